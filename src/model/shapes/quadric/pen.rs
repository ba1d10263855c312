//! Builds a model from calls like those of immediate mode. Equal vertices are stored once.

use glam::{Vec2, Vec3};
use rustc_hash::FxHashMap;

use super::{Normals, Quadric};
use crate::Primitive;
use crate::model::geometry::{Model, ModelVertex};
use crate::model::state::{Attribute, Attributes};

pub struct Pen {
    /// The normal of the vertices that follow.
    pub normal: Vec3,
    model: Model,
    known: FxHashMap<[u32; 8], u32>,
}

impl Pen {
    pub fn new(quadric: Quadric) -> Self {
        let supplied = [
            (Attribute::NORMAL, quadric.normals != Normals::None),
            (Attribute::tex_coord(0), quadric.has_tex_coords),
        ]
        .into_iter()
        .filter(|&(_, is_supplied)| is_supplied)
        .fold(Attributes::NONE, |set, (attribute, _)| set.with(attribute));
        Self {
            normal: Vec3::Z * quadric.facing(),
            model: Model::supplying(supplied),
            known: FxHashMap::default(),
        }
    }

    /// Starts a primitive, which lasts until the next.
    pub fn begin(&mut self, primitive: Primitive) {
        self.model.primitive(primitive, []);
    }

    #[inline]
    pub fn vertex(&mut self, position: Vec3, tex_coord: Vec2) {
        let Model { supplied, vertices, primitives, .. } = &mut self.model;
        // What the mesh will not hold must not keep vertices apart.
        let normal = if supplied.contains(Attribute::NORMAL) { self.normal } else { Vec3::ZERO };
        let tex_coord = if supplied.contains(Attribute::tex_coord(0)) { tex_coord } else { Vec2::ZERO };
        let bits = bytemuck::cast([position.extend(tex_coord.x), normal.extend(tex_coord.y)]);
        let index = *self.known.entry(bits).or_insert_with(|| {
            vertices.push(ModelVertex { position, normal, tex_coord });
            vertices.len() as u32 - 1
        });
        primitives.last_mut().expect("a primitive was begun").1.push(index);
    }

    pub fn finish(self) -> Model {
        self.model
    }
}
