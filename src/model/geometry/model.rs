//! A ready-made shape, as GLU and GLUT produce them.

use std::sync::Arc;

use glam::{Vec2, Vec3};

use super::{Layout, Mesh, MeshBuilder, Primitive, Vertices};
use crate::Result;
use crate::base::memory;
use crate::model::state::{Attribute, Attributes, Current};

#[derive(Clone, Copy, Debug, Default)]
pub struct ModelVertex {
    pub position: Vec3,
    pub normal: Vec3,
    pub tex_coord: Vec2,
}

/// The generic attributes that get a model's position, its normal and its texture coordinates.
pub type Generics = [Option<u8>; 3];

/// Primitives over shared vertices.
#[derive(Debug)]
pub struct Model {
    /// Which of normal and texture coordinate the vertices supply. The rest is the caller's.
    pub supplied: Attributes,
    /// The generic attributes that get copies of those values.
    pub generics: Generics,
    pub vertices: Vec<ModelVertex>,
    /// The primitives all have one topology.
    pub primitives: Vec<(Primitive, Vec<u32>)>,
}

impl Model {
    pub fn supplying(supplied: Attributes) -> Self {
        Self { supplied, generics: [None; 3], vertices: Vec::new(), primitives: Vec::new() }
    }

    pub fn with_normals() -> Self {
        Self::supplying(Attributes::NONE.with(Attribute::NORMAL))
    }

    /// Adds a vertex and returns its index.
    pub fn vertex(&mut self, position: Vec3, normal: Vec3) -> u32 {
        self.vertices.push(ModelVertex { position, normal, tex_coord: Vec2::ZERO });
        self.vertices.len() as u32 - 1
    }

    pub fn primitive(&mut self, primitive: Primitive, indices: impl IntoIterator<Item = u32>) {
        self.primitives.push((primitive, indices.into_iter().collect()));
    }

    /// The vertex that is drawn last.
    pub fn last_vertex(&self) -> Option<ModelVertex> {
        self.primitives.last()?.1.last().map(|&index| self.vertices[index as usize])
    }

    /// A mesh of one part, or of none if the model is empty.
    pub fn into_mesh(self) -> Result<Arc<Mesh>> {
        let mut mesh = MeshBuilder::default();
        let Some((first, _)) = self.primitives.first() else { return Ok(mesh.finish()) };
        let generics = self.generics.map(|index| Attribute::generic(index?.into()));
        let supplied = generics.into_iter().flatten().fold(self.supplied, Attributes::with);
        let uses = self.primitives.iter().map(|(_, indices)| indices.len()).sum();
        memory::claim(MeshBuilder::bytes_to_claim(Layout::holding(supplied), self.vertices.len(), uses)?)?;
        mesh.vertices = Vertices::new(Layout::holding(supplied));
        let part = mesh.begin_part(first.topology());
        let tag = mesh.tag(part, !supplied);
        let mut values = Current::default();
        for vertex in &self.vertices {
            values[Attribute::NORMAL] = vertex.normal.extend(0.0);
            values[Attribute::tex_coord(0)] = vertex.tex_coord.extend(0.0).extend(1.0);
            let given = [vertex.position, vertex.normal, vertex.tex_coord.extend(0.0)];
            for (generic, value) in generics.into_iter().zip(given) {
                generic.into_iter().for_each(|generic| values[generic] = value.extend(1.0));
            }
            mesh.vertices.push(vertex.position.extend(1.0), &values, tag);
        }
        for (primitive, indices) in &self.primitives {
            mesh.add_primitive(*primitive, indices.len() as u32, |nth| indices[nth as usize]);
        }
        Ok(mesh.finish())
    }
}
