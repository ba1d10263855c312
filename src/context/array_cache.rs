//! Decides when arrays that are drawn again and again are worth a mesh, and keeps those meshes.
//!
//! A program changes its arrays without telling, so each use of a mesh is preceded by a comparison
//! with a snapshot. Arrays that do change are looked at ever more rarely.

use std::convert::Infallible;
use std::sync::{Arc, Weak};

use crate::Primitive;
use crate::base::cache::{Cache, Weighed};
use crate::model::geometry::Mesh;
use crate::model::state::{ArrayPointer, Attribute};

/// The most draws that pass between two looks at arrays that keep changing.
const MOST_PATIENCE: u32 = 1024;

/// All that a draw from arrays depends on, apart from the bytes that it reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ArrayDraw {
    pub primitive: Primitive,
    /// Of the vertices, if there are no indices.
    pub first: u32,
    /// The number of indices, or else of vertices.
    pub len: u32,
    pub indices: Option<ArrayPointer>,
    pub positions: ArrayPointer,
    pub attributes: Vec<(Attribute, ArrayPointer)>,
}

/// Evenly spaced elements in the program's memory.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span {
    pub address: usize,
    pub count: usize,
    pub width: usize,
    pub step: usize,
}

/// What a draw has read. The indices come first, as they decide which elements have to exist.
#[derive(Debug, Default)]
pub(crate) struct Snapshot {
    /// Each buffer's name and contents.
    pub buffers: Vec<(u32, Weak<Vec<u8>>)>,
    pub spans: Vec<Span>,
    /// The elements of all the spans, without gaps.
    pub bytes: Vec<u8>,
}

pub(crate) enum Advice {
    Stream,
    /// Stream, and hand in a snapshot.
    TakeSnapshot,
    /// Hand in a mesh, and draw that.
    BuildMesh,
    Draw(Arc<Mesh>),
}

#[derive(Debug)]
struct Entry {
    snapshot: Option<Snapshot>,
    mesh: Option<Arc<Mesh>>,
    /// The draws that are streamed before the next look.
    wait: u32,
    patience: u32,
}

impl Entry {
    fn advise(&mut self, is_unchanged: impl FnOnce(&Snapshot) -> bool) -> Advice {
        if let Some(wait) = self.wait.checked_sub(1) {
            self.wait = wait;
            return Advice::Stream;
        }
        match (self.snapshot.as_ref().map(is_unchanged), &self.mesh) {
            (None, _) => Advice::TakeSnapshot,
            (Some(true), None) => Advice::BuildMesh,
            (Some(true), Some(mesh)) => {
                self.patience = (self.patience - 1).max(1);
                Advice::Draw(Arc::clone(mesh))
            }
            (Some(false), _) => {
                let patience = (4 * self.patience).min(MOST_PATIENCE);
                *self = Self { snapshot: None, mesh: None, wait: patience, patience };
                Advice::Stream
            }
        }
    }
}

impl Weighed for Entry {
    fn byte_size(&self) -> usize {
        let of_snapshot = |snapshot: &Snapshot| snapshot.bytes.len() + size_of_val(snapshot.spans.as_slice());
        self.snapshot.as_ref().map_or(0, of_snapshot) + self.mesh.as_deref().map_or(0, Mesh::byte_size)
    }
}

#[derive(Debug, Default)]
pub(crate) struct ArrayCache(Cache<ArrayDraw, Entry>);

impl ArrayCache {
    fn with<T>(&mut self, draw: &ArrayDraw, visit: impl FnOnce(&mut Entry) -> T) -> T {
        // What is drawn only once costs no snapshot.
        let new = || Ok::<_, Infallible>(Entry { snapshot: None, mesh: None, wait: 1, patience: 1 });
        let Ok(result) = self.0.with(draw, new, visit);
        result
    }

    pub fn advise(&mut self, draw: &ArrayDraw, is_unchanged: impl FnOnce(&Snapshot) -> bool) -> Advice {
        self.with(draw, |entry| entry.advise(is_unchanged))
    }

    pub fn keep_snapshot(&mut self, draw: &ArrayDraw, snapshot: Snapshot) {
        self.with(draw, |entry| (entry.snapshot, entry.wait) = (Some(snapshot), entry.patience - 1));
    }

    pub fn keep_mesh(&mut self, draw: &ArrayDraw, mesh: Arc<Mesh>) {
        self.with(draw, |entry| entry.mesh = Some(mesh));
    }
}
