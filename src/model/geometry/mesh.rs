//! Geometry that never changes, so that the renderer uploads it once.

use std::ops::Range;
use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use super::{Bounds, Cuts, Expansion, Layout, Piece, Primitive, Run, Tag, Topology, Vertices};
use crate::base::memory;
use crate::base::shared::unique_number;
use crate::model::state::Attributes;
use crate::{Error, Result};

/// Geometry that is drawn under one matrix and one material.
///
/// Its vertices have the part's number, modulo 2¹⁶, as their slot. The parts' indices follow each
/// other without gaps, which is what lets one draw cover several.
#[derive(Clone, Debug)]
pub struct Part {
    pub topology: Topology,
    pub indices: Range<u32>,
    pub bounds: Option<Bounds>,
    runs: Range<usize>,
}

#[derive(Debug, Default)]
pub struct MeshBuilder {
    pub vertices: Vertices,
    indices: Vec<u32>,
    /// Each primitive, with its range of indices.
    runs: Vec<(Primitive, Range<u32>)>,
    parts: Vec<Part>,
    inherited: Attributes,
}

impl MeshBuilder {
    /// The most that one use of a vertex adds to the indices: three of them, in both forms of a quad.
    pub const INDEX_BYTES_PER_USE: usize = 6 * size_of::<u32>();

    /// The memory to claim for building a mesh of `vertices`, which its primitives name `uses` times.
    pub fn bytes_to_claim(layout: Layout, vertices: usize, uses: usize) -> Result<usize> {
        let (vertex_bytes, index_bytes) = (vertices * layout.byte_size(), uses * Self::INDEX_BYTES_PER_USE);
        Error::memory("the mesh takes 2 GiB or more")
            .unless(vertex_bytes.max(index_bytes) <= memory::MAX_BYTES)?;
        // A vector that grows can take twice its length.
        Ok(2 * (vertex_bytes + index_bytes))
    }

    /// Starts a part and returns its number.
    pub fn begin_part(&mut self, topology: Topology) -> u32 {
        let (index, run) = (self.indices.len() as u32, self.runs.len());
        self.parts.push(Part { topology, indices: index..index, bounds: None, runs: run..run });
        self.parts.len() as u32 - 1
    }

    pub fn part_count(&self) -> u32 {
        self.parts.len() as u32
    }

    pub fn last_topology(&self) -> Option<Topology> {
        self.parts.last().map(|part| part.topology)
    }

    /// The tag for vertices of part `part` that take `inherited` from whoever draws the mesh.
    pub fn tag(&mut self, part: u32, inherited: Attributes) -> Tag {
        self.inherited = self.inherited | inherited;
        Tag::new(part as u16, inherited)
    }

    /// Adds a primitive of `count` vertices to the last part; `vertex` gives the index of each.
    pub fn add_primitive(&mut self, primitive: Primitive, count: u32, vertex: impl Fn(u32) -> u32) {
        let start = self.indices.len();
        primitive.assemble(0, count, Piece::WHOLE, &mut self.indices);
        self.indices[start..].iter_mut().for_each(|index| *index = vertex(*index));
        self.close_run(primitive, start as u32);
    }

    /// Adds to the last part a primitive of another mesh, whose vertices were copied to `first`.
    pub fn add_run(&mut self, run: &Run, first: u32) {
        let start = self.indices.len() as u32;
        self.indices.extend(run.indices.iter().map(|index| first + index));
        self.close_run(run.primitive, start);
    }

    fn close_run(&mut self, primitive: Primitive, start: u32) {
        let end = self.indices.len() as u32;
        let part = self.parts.last_mut().expect("a part was begun");
        match self.runs[part.runs.start..].last_mut() {
            Some((last, range)) if *last == primitive && primitive.independent_size().is_some() => {
                range.end = end
            }
            _ => self.runs.push((primitive, start..end)),
        }
        (part.indices.end, part.runs.end) = (end, self.runs.len());
    }

    /// Stores equal vertices once, so that the driver shades them once.
    pub fn share_vertices(&mut self) {
        let (mut shared, mut known) =
            (Vertices::new(self.vertices.layout()), FxHashMap::<&[u8], u32>::default());
        known.reserve(self.vertices.len() as usize / 2);
        let renumber = |index: u32| {
            let vertex = self.vertices.get(index);
            *known.entry(bytemuck::cast_slice(vertex)).or_insert_with(|| {
                shared.push_copy(vertex, &[]);
                shared.len() - 1
            })
        };
        let numbers: Vec<u32> = (0..self.vertices.len()).map(renumber).collect();
        self.indices.iter_mut().for_each(|index| *index = numbers[*index as usize]);
        self.vertices = shared;
    }

    pub fn finish(mut self) -> Arc<Mesh> {
        for part in &mut self.parts {
            let indices = &self.indices[part.indices.start as usize..part.indices.end as usize];
            part.bounds =
                Bounds::around(indices.iter().map(|&index| self.vertices.get(index)[Layout::POSITION]));
        }
        let has_quads = self.runs.iter().any(|(primitive, _)| *primitive == Primitive::Quads);
        let smooth_fill_offset = if has_quads { self.indices.len() } else { 0 };
        self.indices.extend_from_within(..smooth_fill_offset);
        for (primitive, range) in self.runs.iter().filter(|_| has_quads) {
            primitive.resplit_for_smooth_fill(
                &mut self.indices[smooth_fill_offset..][range.start as usize..range.end as usize],
            );
        }
        self.vertices.shrink_to_fit();
        self.indices.shrink_to_fit();
        Arc::new(Mesh { id: unique_number(), data: self, smooth_fill_offset, expansions: Mutex::default() })
    }
}

#[derive(Debug)]
pub struct Mesh {
    id: u64,
    data: MeshBuilder,
    /// A mesh with quads has its indices twice. This is where those for smooth filling start.
    pub smooth_fill_offset: usize,
    expansions: Mutex<Vec<Expanded>>,
}

#[derive(Debug)]
struct Expanded {
    key: (Expansion, bool),
    mesh: Arc<Mesh>,
}

impl Mesh {
    /// This many are enough for a scene that draws one list filled, outlined and dotted, from either side.
    const CACHED_EXPANSIONS: usize = 6;

    /// No other mesh in the process has this number.
    pub fn id(&self) -> u64 {
        self.id
    }

    pub fn vertices(&self) -> &Vertices {
        &self.data.vertices
    }

    pub fn indices(&self) -> &[u32] {
        &self.data.indices
    }

    pub fn parts(&self) -> &[Part] {
        &self.data.parts
    }

    /// The attributes that at least one vertex takes from the caller.
    pub fn inherited(&self) -> Attributes {
        self.data.inherited
    }

    pub fn byte_size(&self) -> usize {
        size_of_val(self.vertices().entries()) + size_of_val(self.indices())
    }

    pub fn runs(&self, part: &Part) -> impl Iterator<Item = Run<'_>> {
        self.data.runs[part.runs.clone()].iter().map(|(primitive, range)| Run {
            primitive: *primitive,
            piece: Piece::WHOLE,
            vertices: self.vertices(),
            indices: &self.indices()[range.start as usize..range.end as usize],
        })
    }

    /// This mesh after `expansion`, with the same part numbers. Parts of another topology are empty.
    pub fn expanded(&self, expansion: Expansion, caller_edge_flag: bool) -> Result<Arc<Mesh>> {
        let key = (expansion, caller_edge_flag);
        let mut cache = self.expansions.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(found) = cache.iter().find(|entry| entry.key == key) {
            return Ok(Arc::clone(&found.mesh));
        }
        let mut built = MeshBuilder {
            vertices: Vertices::new(self.vertices().layout().with_auxiliaries(Expansion::AUXILIARIES)),
            inherited: self.inherited(),
            ..MeshBuilder::default()
        };
        for part in self.parts() {
            let number = built.begin_part(expansion.output());
            for run in self.runs(part).filter(|_| part.topology == expansion.input()) {
                expansion.apply(
                    &run,
                    caller_edge_flag,
                    &mut Cuts::default(),
                    &mut built.vertices,
                    &mut built.indices,
                )?;
            }
            built.parts[number as usize].indices.end = built.indices.len() as u32;
        }
        if cache.len() == Self::CACHED_EXPANSIONS {
            cache.remove(0);
        }
        let mesh = built.finish();
        cache.push(Expanded { key, mesh: Arc::clone(&mesh) });
        Ok(mesh)
    }
}
