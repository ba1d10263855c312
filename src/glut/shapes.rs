//! The geometry of GLUT's shapes.
//!
//! Sizes, orientations, diagonals and the order of faces are freeglut's as seen through feedback
//! mode, because flat shading, outlines and blending all show them.

use std::f32::consts::{PI, TAU};

use glam::{Vec2, Vec3};

use crate::Primitive;
use crate::geometry::Model;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Style {
    Solid,
    Wire,
}

/// One of GLUT's shapes, for [`Context::solid`](crate::Context::solid) and
/// [`Context::wire`](crate::Context::wire). It has normals, and takes the current colour.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Shape {
    /// Centred on the origin.
    Cube {
        /// The length of an edge.
        size: f32,
    },
    /// Centred on the origin, with its poles on the z axis.
    Sphere {
        /// From the centre to the surface.
        radius: f32,
        /// The number of divisions around the z axis.
        slices: u32,
        /// The number of divisions along the z axis.
        stacks: u32,
    },
    /// It stands on the plane z = 0, and points along the z axis.
    Cone {
        /// Of the base.
        radius: f32,
        /// From the base to the tip.
        height: f32,
        /// The number of divisions around the z axis.
        slices: u32,
        /// The number of divisions along the z axis.
        stacks: u32,
    },
}

impl Shape {
    /// An upper bound, known before anything is built.
    pub(crate) fn vertex_count(self) -> u64 {
        match self {
            Self::Cube { .. } => 24,
            Self::Sphere { slices, stacks, .. } | Self::Cone { slices, stacks, .. } => {
                (u64::from(slices) + 1) * (u64::from(stacks) + 2)
            }
        }
    }

    pub(crate) fn model(self, style: Style) -> Model {
        let mut model = Model::with_normals();
        match self {
            Self::Cube { size } => cube(&mut model, style, size),
            Self::Sphere { radius, slices: slices @ 1.., stacks: stacks @ 2.. } => {
                sphere(&mut model, style, radius, slices, stacks)
            }
            Self::Cone { radius, height, slices: slices @ 1.., stacks: stacks @ 1.. } => {
                cone(&mut model, style, Vec2::new(radius, height), slices, stacks);
            }
            _ => {}
        }
        model
    }
}

fn cube(model: &mut Model, style: Style, size: f32) {
    const X: Vec3 = Vec3::X;
    const Y: Vec3 = Vec3::Y;
    const Z: Vec3 = Vec3::Z;
    // Each face's normal, and the way from its centre to its first corner.
    for (normal, first) in [(Z, X + Y), (X, Y + Z), (Y, X + Z), (-X, Y + Z), (-Y, -X - Z), (-Z, X - Y)] {
        let second = normal.cross(first);
        let corners =
            [first, second, -first, -second].map(|way| model.vertex((normal + way) * (size / 2.0), normal));
        match style {
            Style::Solid => model.primitive(Primitive::Triangles, [0, 1, 2, 0, 2, 3].map(|k| corners[k])),
            Style::Wire => model.primitive(Primitive::LineLoop, corners),
        }
    }
}

/// The vertices at one height of a surface of revolution: a ring, or a single point on the axis.
#[derive(Clone, Copy)]
struct Ring {
    first: u32,
    len: u32,
}

impl Ring {
    /// `place` and `normal` are a distance from the z axis and a height. It runs clockwise from +x.
    fn new(model: &mut Model, len: u32, place: Vec2, normal: Vec2) -> Self {
        let first = model.vertices.len() as u32;
        for slice in 0..len {
            let direction = Vec2::from_angle(-TAU / len as f32 * slice as f32);
            model.vertex((direction * place.x).extend(place.y), (direction * normal.x).extend(normal.y));
        }
        Self { first, len }
    }

    fn at(self, slice: u32) -> u32 {
        self.first + slice % self.len
    }

    fn outline(self, model: &mut Model) {
        model.primitive(Primitive::LineLoop, self.first..self.first + self.len);
    }

    /// Fills the band between two rings. It faces outwards if `self` is the lower.
    fn join(self, other: Self, model: &mut Model) {
        let slices = self.len.max(other.len);
        model.primitive(
            Primitive::TriangleStrip,
            (0..=slices).flat_map(|slice| [self.at(slice), other.at(slice)]),
        );
    }
}

fn sphere(model: &mut Model, style: Style, radius: f32, slices: u32, stacks: u32) {
    let rings: Vec<Ring> = (0..=stacks)
        .map(|stack| {
            let (len, normal) = match stack {
                0 => (1, Vec2::Y),
                _ if stack == stacks => (1, Vec2::NEG_Y),
                _ => (slices, Vec2::from((PI / stacks as f32 * stack as f32).sin_cos())),
            };
            Ring::new(model, len, normal * radius, normal)
        })
        .collect();
    match style {
        Style::Solid => rings.windows(2).for_each(|pair| pair[1].join(pair[0], model)),
        Style::Wire => {
            for slice in 0..slices {
                model.primitive(Primitive::LineStrip, rings.iter().map(|ring| ring.at(slice)));
            }
            rings[1..rings.len() - 1].iter().for_each(|ring| ring.outline(model));
        }
    }
}

/// `extent` is the base's radius and the height.
fn cone(model: &mut Model, style: Style, extent: Vec2, slices: u32, stacks: u32) {
    let normal = Vec2::new(extent.y, extent.x) / extent.length();
    let rings: Vec<Ring> = (0..=stacks)
        .map(|stack| stack as f32 / stacks as f32)
        .map(|share| Ring::new(model, slices, extent * Vec2::new(1.0 - share, share), normal))
        .collect();
    let (base, tip) = (rings[0], rings[rings.len() - 1]);
    match style {
        Style::Solid => {
            let centre = Ring::new(model, 1, Vec2::ZERO, Vec2::NEG_Y);
            centre.join(Ring::new(model, slices, extent.with_y(0.0), Vec2::NEG_Y), model);
            rings.windows(2).for_each(|pair| pair[0].join(pair[1], model));
        }
        Style::Wire => {
            model.primitive(Primitive::Lines, (0..slices).flat_map(|slice| [base.at(slice), tip.at(slice)]));
            rings[..rings.len() - 1].iter().for_each(|ring| ring.outline(model));
        }
    }
}
