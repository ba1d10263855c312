//! A sampled curve or surface, as Rust gets it back.

use glam::{Vec3, Vec4};

use super::Tessellation;
use super::tessellation::Sample;
use crate::Primitive;
use crate::model::geometry::{Piece, Topology};

/// A point of a curve or a surface.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct NurbsVertex {
    /// Where the point is, in object coordinates.
    pub position: Vec3,
    /// The value of the normal attribute. A surface without that attribute has its true unit normal here.
    pub normal: Option<Vec3>,
    /// The value of the colour attribute.
    pub color: Option<Vec4>,
    /// The value of the texture attribute.
    pub tex_coord: Option<Vec4>,
}

/// The segments of a curve or of a surface's outlines, or the triangles of a filled surface.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct NurbsMesh {
    /// A curve's vertices are in the order of its parameter. Those at a knot appear once for each side.
    pub vertices: Vec<NurbsVertex>,
    /// Line segments, as indices of vertices.
    pub segments: Vec<[u32; 2]>,
    /// Triangles, as indices of vertices. They run anticlockwise in u and v.
    pub triangles: Vec<[u32; 3]>,
}

impl NurbsMesh {
    pub(super) fn of(Tessellation { samples, primitives }: Tessellation) -> Self {
        let vertex = |Sample { position, normal, color, tex_coord, .. }| NurbsVertex {
            position,
            normal,
            color,
            tex_coord,
        };
        let mut mesh = Self { vertices: samples.into_iter().map(vertex).collect(), ..Self::default() };
        for (primitive, indices) in primitives {
            mesh.add(primitive, &indices);
        }
        mesh
    }

    fn add(&mut self, primitive: Primitive, indices: &[u32]) {
        let mut corners = Vec::new();
        primitive.assemble(0, indices.len() as u32, Piece::WHOLE, &mut corners);
        corners.iter_mut().for_each(|corner| *corner = indices[*corner as usize]);
        match primitive.topology() {
            Topology::Triangles => self.triangles.extend_from_slice(corners.as_chunks().0),
            _ => self.segments.extend_from_slice(corners.as_chunks().0),
        }
    }
}
