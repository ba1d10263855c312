//! Draws vertices that can be fetched by number: arrays, and the grids of evaluators.

use std::sync::Arc;

use glam::Vec4;

use super::Batcher;
use crate::Result;
use crate::base::memory;
use crate::model::geometry::{Layout, Mesh, MeshBuilder, Piece, Primitive, Vertices};
use crate::model::state::{Attribute, Attributes, Current, State};
use crate::queue::Route;

/// Primitives of one kind over the vertices from 0 to `vertex_count`.
#[derive(Clone, Copy, Debug)]
pub struct Elements<'a> {
    pub primitive: Primitive,
    pub vertex_count: u32,
    /// `None` for one primitive of all the vertices in turn.
    pub indices: Option<&'a [u32]>,
    /// A new primitive begins after this many indices. It is above 0.
    pub run_len: usize,
}

impl Elements<'_> {
    /// Whether fetching each vertex once is less work than fetching it for each use.
    pub fn shares_vertices(&self) -> bool {
        self.indices.is_some_and(|indices| self.vertex_count as usize <= indices.len())
    }

    pub fn claim_mesh(&self, supplied: Attributes) -> Result {
        memory::claim(self.bytes_to_claim(supplied)?)
    }

    /// The memory that a mesh of them takes, or a queue that holds them all at once.
    fn bytes_to_claim(&self, supplied: Attributes) -> Result<usize> {
        let uses = self.indices.map_or(self.vertex_count as usize, <[u32]>::len);
        MeshBuilder::bytes_to_claim(Layout::holding(supplied), uses.min(self.vertex_count as usize), uses)
    }

    /// A mesh of one primitive. `fetch` returns a vertex's position and stores its `supplied` attributes.
    pub fn to_mesh(
        self,
        supplied: Attributes,
        mut fetch: impl FnMut(u32, &mut Current) -> Vec4,
    ) -> Arc<Mesh> {
        let mut mesh = MeshBuilder::default();
        mesh.vertices = Vertices::new(Layout::holding(supplied));
        let (part, mut values) = (mesh.begin_part(self.primitive.topology()), Current::default());
        let tag = mesh.tag(part, !supplied);
        let mut push = |mesh: &mut MeshBuilder, index: u32| {
            let position = fetch(index, &mut values);
            mesh.vertices.push(position, &values, tag.with_edge_flag(values.edge_flag()));
        };
        match self.indices {
            Some(indices) if !self.shares_vertices() => {
                indices.iter().for_each(|&index| push(&mut mesh, index))
            }
            _ => (0..self.vertex_count).for_each(|index| push(&mut mesh, index)),
        }
        match self.indices.filter(|_| self.shares_vertices()) {
            Some(indices) => {
                mesh.add_primitive(self.primitive, indices.len() as u32, |nth| indices[nth as usize])
            }
            None => mesh.add_primitive(self.primitive, mesh.vertices.len(), |nth| nth),
        }
        mesh.finish()
    }
}

impl Batcher {
    /// The attributes that a draw of `primitive` depends on.
    pub fn attributes_read(&mut self, state: &mut State, primitive: Primitive) -> Attributes {
        self.make_room();
        self.take_changes(state);
        let index = self.setup(state, primitive.topology().into());
        match &self.queue.setups[index as usize] {
            setup if setup.route == Route::Selection => Attributes::ALL,
            setup if setup.expansion.is_some() => setup.attributes.with(Attribute::EDGE_FLAG),
            setup => setup.attributes,
        }
    }

    /// `fetch` returns a vertex's position, and stores the attributes that it has. The current
    /// attributes serve for the rest, and stay as they are.
    pub fn draw_elements(
        &mut self,
        state: &mut State,
        elements: Elements,
        mut fetch: impl FnMut(u32, &mut Current) -> Vec4,
    ) {
        let read = self.attributes_read(state, elements.primitive);
        let needs_edges = read.contains(Attribute::EDGE_FLAG);
        // Shared vertices have to be in one queue. Without memory for that they are streamed, which needs none.
        let fits = || elements.bytes_to_claim(read).and_then(memory::claim_temporary).is_ok();
        if let Some(indices) =
            elements.indices.filter(|_| elements.shares_vertices() && !needs_edges && fits())
        {
            return self.draw_shared(state, elements, indices, fetch);
        }
        let saved = state.current;
        let mut draw_run = |vertices: &mut dyn Iterator<Item = u32>| {
            self.begin(state, elements.primitive);
            for index in vertices {
                let position = fetch(index, &mut state.current);
                if needs_edges {
                    self.check_next_vertex();
                }
                self.vertex(state, position);
            }
            self.end(state);
        };
        match elements.indices {
            Some(indices) => {
                indices.chunks(elements.run_len).for_each(|run| draw_run(&mut run.iter().copied()))
            }
            None => draw_run(&mut (0..elements.vertex_count)),
        }
        state.current = saved;
    }

    fn draw_shared(
        &mut self,
        state: &mut State,
        elements: Elements,
        indices: &[u32],
        mut fetch: impl FnMut(u32, &mut Current) -> Vec4,
    ) {
        self.begin(state, elements.primitive);
        let (Some(open), mut values) = (self.take_open(), state.current) else { return };
        for index in 0..elements.vertex_count {
            let position = fetch(index, &mut values);
            self.stream.push(position, &values, self.tag);
        }
        let (start, assembled) = (self.queue.indices.len(), &mut self.queue.indices);
        for run in indices.chunks(elements.run_len) {
            if let Some(size) =
                elements.primitive.independent_size().filter(|_| elements.primitive != Primitive::Quads)
            {
                assembled.extend(
                    run[..run.len() - run.len() % size as usize].iter().map(|index| open.first + index),
                );
                continue;
            }
            let run_start = assembled.len();
            elements.primitive.assemble(0, run.len() as u32, Piece::WHOLE, assembled);
            assembled[run_start..].iter_mut().for_each(|index| *index = open.first + run[*index as usize]);
        }
        self.queue_elements(state, open, Piece::WHOLE, start);
    }
}
