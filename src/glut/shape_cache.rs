//! Keeps the meshes of recently drawn shapes and quadrics, so that each is built and uploaded once.

use std::mem::Discriminant;
use std::sync::Arc;

use super::{Shape, Style};
use crate::cache::{Cache, Weighed};
use crate::command::Command;
use crate::geometry::{Generics, Mesh, Model, ModelVertex};
use crate::glu::quadric::QuadricKind;
use crate::{Context, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum ShapeKind {
    Glut(Discriminant<Shape>, Style, Generics),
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

impl Weighed for Entry {
    fn byte_size(&self) -> usize {
        self.mesh.byte_size()
    }
}

#[derive(Debug, Default)]
pub struct ShapeCache(Cache<ShapeKey, Entry>);

impl Context {
    /// Draws the model that `build` makes, which is called only if `key` is not in the cache.
    /// Returns the model's last vertex.
    #[inline]
    pub(crate) fn cached_shape(
        &mut self,
        key: ShapeKey,
        build: impl FnOnce() -> Result<Model>,
    ) -> Result<ModelVertex> {
        let make = || build().map(Entry::from);
        if self.executes_at_once() {
            // A command would have to count itself among the mesh's owners.
            return self.shapes.0.with(&key, make, |entry| {
                self.batcher.draw_mesh(&mut self.state, &entry.mesh);
                entry.last_vertex
            });
        }
        let Entry { mesh, last_vertex } = self.shapes.0.with(&key, make, |entry| entry.clone())?;
        self.run(&Command::Shape(mesh)).and(Ok(last_vertex))
    }
}
