//! The geometry of GLUT's shapes, and in `quadric` that of GLU's.
//!
//! Sizes, orientations, diagonals and the order of faces are freeglut's as seen through feedback
//! mode, because flat shading, outlines and blending all show them. Nothing here needs a context, and a
//! shape's size is checked before it is built.

mod polyhedra;
pub mod quadric;
mod revolved;
mod teaset;

use glam::{Vec2, Vec3};

use crate::base::memory;
use crate::model::geometry::Model;
use crate::{Error, Result};

/// A sphere of 2,000 by 2,000, whose triangles are far smaller than pixels.
const MAX_VERTICES: u64 = 1 << 22;
/// This includes a vertex's indices, and the spare room of vectors that grow.
const MODEL_BYTES_PER_VERTEX: usize = 128;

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
    #[doc(alias = "glutSolidCube", alias = "glutWireCube")]
    Cube {
        /// The length of an edge.
        size: f32,
    },
    /// Centred on the origin, with its poles on the z axis.
    #[doc(alias = "glutSolidSphere", alias = "glutWireSphere")]
    Sphere {
        /// The distance from the centre to the surface.
        radius: f32,
        /// The number of divisions around the z axis.
        slices: u32,
        /// The number of divisions along the z axis.
        stacks: u32,
    },
    /// It stands on the plane z = 0, and points along the z axis.
    #[doc(alias = "glutSolidCone", alias = "glutWireCone")]
    Cone {
        /// The radius of the base.
        radius: f32,
        /// The distance from the base to the tip.
        height: f32,
        /// The number of divisions around the z axis.
        slices: u32,
        /// The number of divisions along the z axis.
        stacks: u32,
    },
    /// It stands on the plane z = 0, around the z axis, and is closed at both ends.
    #[doc(alias = "glutSolidCylinder", alias = "glutWireCylinder")]
    Cylinder {
        /// The distance from the axis to the wall.
        radius: f32,
        /// The distance from the base to the top.
        height: f32,
        /// The number of divisions around the z axis.
        slices: u32,
        /// The number of divisions along the z axis.
        stacks: u32,
    },
    /// Centred on the origin, with the z axis through its hole.
    #[doc(alias = "glutSolidTorus", alias = "glutWireTorus")]
    Torus {
        /// The distance from the middle of the tube to its surface.
        tube_radius: f32,
        /// The distance from the origin to the middle of the tube.
        ring_radius: f32,
        /// The number of divisions around the tube.
        sides: u32,
        /// The number of divisions around the z axis.
        rings: u32,
    },
    /// Its corners are 1 from the origin, and one is on the x axis.
    #[doc(alias = "glutSolidTetrahedron", alias = "glutWireTetrahedron")]
    Tetrahedron,
    /// Its corners are on the axes, 1 from the origin.
    #[doc(alias = "glutSolidOctahedron", alias = "glutWireOctahedron")]
    Octahedron,
    /// Its corners are √3 from the origin.
    #[doc(alias = "glutSolidDodecahedron", alias = "glutWireDodecahedron")]
    Dodecahedron,
    /// Its corners are 1 from the origin, and two are on the x axis.
    #[doc(alias = "glutSolidIcosahedron", alias = "glutWireIcosahedron")]
    Icosahedron,
    /// Its six sharp corners are 1 from the origin, and two are on the z axis.
    #[doc(alias = "glutSolidRhombicDodecahedron", alias = "glutWireRhombicDodecahedron")]
    RhombicDodecahedron,
    /// A tetrahedron that is replaced by four of half its size, again and again.
    #[doc(alias = "glutSolidSierpinskiSponge", alias = "glutWireSierpinskiSponge")]
    SierpinskiSponge {
        /// How often it is replaced.
        levels: u32,
        /// The centre of the first tetrahedron.
        center: Vec3,
        /// The distance from the centre to the outermost corners.
        radius: f32,
    },
    /// Martin Newell's teapot, upright along y, with its spout towards +x.
    ///
    /// As in GLUT, the faces of the tea set wind clockwise. A solid piece has texture coordinates.
    #[doc(alias = "glutSolidTeapot", alias = "glutWireTeapot")]
    Teapot {
        /// The radius of its body.
        size: f32,
    },
    /// The teapot's cup and saucer, upright along y.
    #[doc(alias = "glutSolidTeacup", alias = "glutWireTeacup")]
    Teacup {
        /// The size of the teapot that it goes with.
        size: f32,
    },
    /// The teapot's spoon, with its handle towards +z.
    #[doc(alias = "glutSolidTeaspoon", alias = "glutWireTeaspoon")]
    Teaspoon {
        /// The size of the teapot that it goes with.
        size: f32,
    },
}

impl Shape {
    /// Its lengths and its counts.
    #[inline]
    pub(crate) fn numbers(self) -> ([f32; 4], [u32; 2]) {
        match self {
            Self::Cube { size } | Self::Teapot { size } | Self::Teacup { size } | Self::Teaspoon { size } => {
                ([size, 0.0, 0.0, 0.0], [0, 0])
            }
            Self::Sphere { radius, slices, stacks } => ([radius, 0.0, 0.0, 0.0], [slices, stacks]),
            Self::Cone { radius, height, slices, stacks }
            | Self::Cylinder { radius, height, slices, stacks } => {
                ([radius, height, 0.0, 0.0], [slices, stacks])
            }
            Self::Torus { tube_radius, ring_radius, sides, rings } => {
                ([tube_radius, ring_radius, 0.0, 0.0], [sides, rings])
            }
            Self::SierpinskiSponge { levels, center, radius } => (center.extend(radius).into(), [levels, 0]),
            Self::Tetrahedron
            | Self::Octahedron
            | Self::Dodecahedron
            | Self::Icosahedron
            | Self::RhombicDodecahedron => Default::default(),
        }
    }

    /// A bound that is known before anything is built.
    fn max_vertices(self) -> u64 {
        match (self, self.numbers().1) {
            (Self::SierpinskiSponge { levels, .. }, _) => 4_u64.saturating_pow(levels).saturating_mul(12),
            (_, [around, along]) => (u64::from(around) + 1).saturating_mul(u64::from(along) + 2),
        }
    }

    pub(crate) fn model(self, style: Style) -> Result<Model> {
        Error::memory("the shape has more than four million vertices")
            .unless(self.max_vertices() <= MAX_VERTICES)?;
        memory::claim(self.max_vertices() as usize * MODEL_BYTES_PER_VERTEX)?;
        let mut built = Model::with_normals();
        let model = &mut built;
        match self {
            Self::Sphere { radius, slices: slices @ 1.., stacks: stacks @ 2.. } => {
                revolved::sphere(model, style, radius, slices, stacks);
            }
            Self::Cone { radius, height, slices: slices @ 1.., stacks: stacks @ 1.. } => {
                revolved::cone(model, style, Vec2::new(radius, height), slices, stacks);
            }
            Self::Cylinder { radius, height, slices: slices @ 1.., stacks: stacks @ 1.. } => {
                revolved::cylinder(model, style, Vec2::new(radius, height), slices, stacks);
            }
            Self::Torus { tube_radius, ring_radius, sides: sides @ 2.., rings: rings @ 2.. } => {
                revolved::torus(model, style, [tube_radius, ring_radius], sides, rings);
            }
            // Too few divisions draw nothing.
            Self::Sphere { .. } | Self::Cone { .. } | Self::Cylinder { .. } | Self::Torus { .. } => {}
            Self::Cube { size } => polyhedra::cube(model, style, size),
            Self::Tetrahedron => polyhedra::sponge(model, style, 0, Vec3::ZERO, 1.0),
            Self::Octahedron => polyhedra::octahedron(model, style),
            Self::Dodecahedron => polyhedra::dodecahedron(model, style),
            Self::Icosahedron => polyhedra::icosahedron(model, style),
            Self::RhombicDodecahedron => polyhedra::rhombic_dodecahedron(model, style),
            Self::SierpinskiSponge { levels, center, radius } => {
                polyhedra::sponge(model, style, levels, center, radius)
            }
            Self::Teapot { size } => teaset::TEAPOT.build(model, style, size),
            Self::Teacup { size } => teaset::TEACUP.build(model, style, size),
            Self::Teaspoon { size } => teaset::TEASPOON.build(model, style, size),
        }
        Ok(built)
    }
}
