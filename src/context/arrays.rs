//! Drawing from arrays, directly or into a list.

use glam::Vec4;

use super::Context;
use crate::batch::Elements;
use crate::command::Command;
use crate::geometry::{Layout, MeshBuilder, Vertices};
use crate::state::{Attributes, Current};
use crate::{Primitive, Result};

impl Context {
    /// The attributes whose arrays a draw of `primitive` has to read. Programs leave others enabled
    /// that point at freed memory, and drivers let them.
    pub(crate) fn attributes_needed(&mut self, primitive: Primitive) -> Result<Attributes> {
        if self.recording.is_some() {
            return Ok(Attributes::ALL);
        }
        self.require_outside_primitive()?;
        Ok(self.batcher.attributes_read(&mut self.state, primitive))
    }

    /// Draws one primitive, after [`Context::attributes_needed`] has allowed it. `fetch` returns a
    /// vertex's position and stores its `supplied` attributes.
    pub(crate) fn draw_elements(
        &mut self,
        elements: Elements,
        supplied: Attributes,
        mut fetch: impl FnMut(u32, &mut Current) -> Vec4,
    ) -> Result {
        if self.recording.is_none() {
            self.batcher.draw_elements(&mut self.state, elements, fetch);
            return Ok(());
        }
        let mut mesh = MeshBuilder::default();
        mesh.vertices = Vertices::new(Layout::holding(supplied));
        let (part, mut values) = (mesh.begin_part(elements.primitive.topology()), Current::default());
        let tag = mesh.tag(part, !supplied);
        let mut push = |mesh: &mut MeshBuilder, index: u32| {
            let position = fetch(index, &mut values);
            mesh.vertices.push(position, &values, tag.with_edge_flag(values.edge_flag()));
        };
        match elements.indices {
            Some(indices) if !elements.shares_vertices() => {
                indices.iter().for_each(|&index| push(&mut mesh, index))
            }
            _ => (0..elements.vertex_count).for_each(|index| push(&mut mesh, index)),
        }
        match elements.indices.filter(|_| elements.shares_vertices()) {
            Some(indices) => {
                mesh.add_primitive(elements.primitive, indices.len() as u32, |nth| indices[nth as usize])
            }
            None => mesh.add_primitive(elements.primitive, mesh.vertices.len(), |nth| nth),
        }
        self.record(&Command::Shape(mesh.finish()))
    }
}
