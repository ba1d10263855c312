//! Keeps the meshes of recently drawn shapes and quadrics, so that each is built and uploaded once.

use std::mem::Discriminant;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Shape, Style};
use crate::command::Command;
use crate::geometry::{Mesh, Model, ModelVertex};
use crate::glu::quadric::QuadricKind;
use crate::{Context, Result};

const GENERATION_BYTES: usize = 8 << 20;
/// What a mesh is reckoned to cost beyond its data, here and in the driver.
const MESH_OVERHEAD: usize = 2048;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShapeKind {
    Glut(Discriminant<Shape>, Style),
    Quadric(QuadricKind),
}

/// Everything that a mesh depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ShapeKey {
    kind: ShapeKind,
    /// As bits, so that a size of NaN still finds its entry.
    sizes: [u32; 4],
    counts: [u32; 2],
}

impl ShapeKey {
    #[inline]
    pub fn new(kind: ShapeKind, sizes: [f32; 4], counts: [u32; 2]) -> Self {
        Self { kind, sizes: sizes.map(f32::to_bits), counts }
    }
}

#[derive(Clone, Debug)]
struct Entry {
    mesh: Arc<Mesh>,
    last_vertex: ModelVertex,
}

impl From<Model> for Entry {
    fn from(model: Model) -> Self {
        Self { last_vertex: model.last_vertex().unwrap_or_default(), mesh: model.into_mesh() }
    }
}

/// Two generations: when the young one is full, it becomes the old one, and what was not used
/// during its time is dropped.
#[derive(Debug, Default)]
pub struct ShapeCache {
    young: FxHashMap<ShapeKey, Entry>,
    old: FxHashMap<ShapeKey, Entry>,
    young_bytes: usize,
    /// Whether a mesh was dropped while a queued draw still held it.
    has_dropped_queued_mesh: bool,
}

impl ShapeCache {
    #[inline]
    fn get(&mut self, key: ShapeKey, build: impl FnOnce() -> Result<Model>) -> Result<Entry> {
        match self.young.get(&key) {
            Some(entry) => Ok(entry.clone()),
            None => self.admit(key, build),
        }
    }

    #[cold]
    fn admit(&mut self, key: ShapeKey, build: impl FnOnce() -> Result<Model>) -> Result<Entry> {
        let entry = self.old.remove(&key).map_or_else(|| build().map(Entry::from), Ok)?;
        if self.young_bytes > GENERATION_BYTES {
            self.has_dropped_queued_mesh = self.old.values().any(|entry| Arc::strong_count(&entry.mesh) > 1);
            (self.old, self.young_bytes) = (std::mem::take(&mut self.young), 0);
        }
        self.young_bytes += entry.mesh.byte_size() + MESH_OVERHEAD;
        self.young.insert(key, entry.clone());
        Ok(entry)
    }
}

impl Context {
    /// Draws the model that `build` makes, which is called only if `key` is not in the cache.
    /// Returns the model's last vertex.
    #[inline]
    pub(crate) fn cached_shape(
        &mut self,
        key: ShapeKey,
        build: impl FnOnce() -> Result<Model>,
    ) -> Result<ModelVertex> {
        let Entry { mesh, last_vertex } = self.shapes.get(key, build)?;
        // Otherwise a frame of many different, fine shapes would keep them all in memory until its end.
        if std::mem::take(&mut self.shapes.has_dropped_queued_mesh) {
            self.finish();
        }
        self.run(&Command::Shape(mesh)).and(Ok(last_vertex))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn key(count: u32) -> ShapeKey {
        let kind = ShapeKind::Glut(std::mem::discriminant(&Shape::Octahedron), Style::Solid);
        ShapeKey::new(kind, [f32::NAN; 4], [count, 0])
    }

    #[test]
    fn a_shape_in_use_is_built_once_while_passing_ones_are_dropped() {
        let (mut cache, mut builds) = (ShapeCache::default(), 0);
        let generation = GENERATION_BYTES / MESH_OVERHEAD + 1;
        for passing in 1..5 * generation as u32 {
            cache.get(key(passing), || Ok(Model::with_normals())).unwrap();
            let build = || {
                builds += 1;
                Ok(Model::with_normals())
            };
            cache.get(key(0), build).unwrap();
        }
        assert_eq!(builds, 1);
        assert!(cache.young.len() + cache.old.len() <= 2 * generation);
    }
}
