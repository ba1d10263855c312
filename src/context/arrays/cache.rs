//! Decides when arrays that are drawn again and again are worth a mesh, and keeps those meshes.
//!
//! A program changes its arrays without telling, so each use of a mesh is preceded by a comparison
//! with a snapshot. Arrays that do change are compared ever more rarely.

use std::convert::Infallible;
use std::sync::Arc;

use super::snapshots::Snapshot;
use crate::Primitive;
use crate::base::cache::{Cache, Weighed};
use crate::model::geometry::Mesh;
use crate::model::state::{ArrayPointer, Attribute};

/// The most draws that pass between two comparisons of arrays that keep changing.
const MAX_BACKOFF: u32 = 1024;

/// All that a draw from arrays depends on, apart from the bytes that it reads.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct ArrayDraw {
    pub primitive: Primitive,
    /// The first vertex, if there are no indices.
    pub first: u32,
    /// The number of indices, or else of vertices.
    pub len: u32,
    pub indices: Option<ArrayPointer>,
    pub positions: ArrayPointer,
    pub attributes: Vec<(Attribute, ArrayPointer)>,
}

/// What the cache wants done with a draw.
pub(super) enum CacheAction {
    Stream,
    /// Stream the vertices, and give the cache a snapshot.
    TakeSnapshot,
    /// Build a mesh, give it to the cache, and draw it.
    BuildMesh,
    Draw(Arc<Mesh>),
}

#[derive(Debug)]
struct Entry {
    snapshot: Option<Snapshot>,
    mesh: Option<Arc<Mesh>>,
    /// The draws that are streamed before the next comparison.
    draws_to_skip: u32,
    /// How many draws are skipped after a change. Each change multiplies it, and each reuse lowers it.
    backoff: u32,
}

impl Entry {
    fn choose_action(&mut self, is_unchanged: impl FnOnce(&Snapshot) -> bool) -> CacheAction {
        if let Some(draws_to_skip) = self.draws_to_skip.checked_sub(1) {
            self.draws_to_skip = draws_to_skip;
            return CacheAction::Stream;
        }
        match (self.snapshot.as_ref().map(is_unchanged), &self.mesh) {
            (None, _) => CacheAction::TakeSnapshot,
            (Some(true), None) => CacheAction::BuildMesh,
            (Some(true), Some(mesh)) => {
                self.backoff = (self.backoff - 1).max(1);
                CacheAction::Draw(Arc::clone(mesh))
            }
            (Some(false), _) => {
                let backoff = (4 * self.backoff).min(MAX_BACKOFF);
                *self = Self { snapshot: None, mesh: None, draws_to_skip: backoff, backoff };
                CacheAction::Stream
            }
        }
    }
}

impl Weighed for Entry {
    fn byte_size(&self) -> usize {
        self.snapshot.as_ref().map_or(0, Snapshot::byte_size)
            + self.mesh.as_deref().map_or(0, Mesh::byte_size)
    }
}

#[derive(Debug, Default)]
pub(in crate::context) struct ArrayCache(Cache<ArrayDraw, Entry>);

impl ArrayCache {
    fn with<T>(&mut self, draw: &ArrayDraw, visit: impl FnOnce(&mut Entry) -> T) -> T {
        // What is drawn only once costs no snapshot.
        let new = || Ok::<_, Infallible>(Entry { snapshot: None, mesh: None, draws_to_skip: 1, backoff: 1 });
        let Ok(result) = self.0.with(draw, new, visit);
        result
    }

    pub(super) fn choose_action(
        &mut self,
        draw: &ArrayDraw,
        is_unchanged: impl FnOnce(&Snapshot) -> bool,
    ) -> CacheAction {
        self.with(draw, |entry| entry.choose_action(is_unchanged))
    }

    pub(super) fn keep_snapshot(&mut self, draw: &ArrayDraw, snapshot: Snapshot) {
        self.with(draw, |entry| (entry.snapshot, entry.draws_to_skip) = (Some(snapshot), entry.backoff - 1));
    }

    pub(super) fn keep_mesh(&mut self, draw: &ArrayDraw, mesh: Arc<Mesh>) {
        self.with(draw, |entry| entry.mesh = Some(mesh));
    }
}
