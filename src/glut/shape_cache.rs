//! Keeps the meshes of recently drawn shapes, so that a shape is built and uploaded once.

use std::hash::{Hash, Hasher};
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Shape, Style};
use crate::command::Command;
use crate::geometry::Mesh;
use crate::{Context, Error, ErrorKind, Result};

/// A sphere of 2,000 by 2,000, whose triangles are far smaller than pixels.
const MAX_VERTICES: u64 = 1 << 22;
const GENERATION_BYTES: usize = 8 << 20;
/// What a mesh is reckoned to cost beyond its data, here and in the driver.
const MESH_OVERHEAD: usize = 2048;

#[derive(Clone, Copy, Debug)]
struct Key(Shape, Style);

impl Key {
    /// Compared as bits, so that a size of NaN still finds its entry.
    fn words(self) -> (u8, [u32; 4], Style) {
        match self.0 {
            Shape::Cube { size } => (0, [size.to_bits(), 0, 0, 0], self.1),
            Shape::Sphere { radius, slices, stacks } => (1, [radius.to_bits(), 0, slices, stacks], self.1),
            Shape::Cone { radius, height, slices, stacks } => {
                (2, [radius.to_bits(), height.to_bits(), slices, stacks], self.1)
            }
        }
    }
}

impl PartialEq for Key {
    fn eq(&self, other: &Self) -> bool {
        self.words() == other.words()
    }
}

impl Eq for Key {}

impl Hash for Key {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.words().hash(hasher);
    }
}

/// Two generations: when the young one is full, it becomes the old one, and what was not used
/// during its time is dropped.
#[derive(Debug, Default)]
pub struct ShapeCache {
    young: FxHashMap<Key, Arc<Mesh>>,
    old: FxHashMap<Key, Arc<Mesh>>,
    young_bytes: usize,
}

impl ShapeCache {
    #[inline]
    fn get(&mut self, key: Key) -> Result<Arc<Mesh>> {
        match self.young.get(&key) {
            Some(mesh) => Ok(Arc::clone(mesh)),
            None => self.admit(key),
        }
    }

    #[cold]
    fn admit(&mut self, key: Key) -> Result<Arc<Mesh>> {
        Error::new(ErrorKind::OutOfMemory, "the shape has more than four million vertices")
            .unless(key.0.vertex_count() <= MAX_VERTICES)?;
        let mesh = self.old.remove(&key).unwrap_or_else(|| key.0.model(key.1).into_mesh());
        if self.young_bytes > GENERATION_BYTES {
            (self.old, self.young_bytes) = (std::mem::take(&mut self.young), 0);
        }
        self.young_bytes += mesh.byte_size() + MESH_OVERHEAD;
        self.young.insert(key, Arc::clone(&mesh));
        Ok(mesh)
    }
}

impl Context {
    /// Draws a shape's faces, as `glutSolidSphere` and its like do. Its mesh is cached.
    ///
    /// # Errors
    /// When the shape has more than four million vertices.
    pub fn solid(&mut self, shape: Shape) -> Result {
        self.shape(shape, Style::Solid)
    }

    /// Draws a shape's edges, as `glutWireSphere` and its like do. Its mesh is cached.
    ///
    /// # Errors
    /// When the shape has more than four million vertices.
    pub fn wire(&mut self, shape: Shape) -> Result {
        self.shape(shape, Style::Wire)
    }

    #[inline]
    pub(crate) fn shape(&mut self, shape: Shape, style: Style) -> Result {
        let mesh = self.shapes.get(Key(shape, style))?;
        self.run(&Command::Shape(mesh))
    }
}
