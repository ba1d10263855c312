//! The methods of [`Quadric`]. Its meshes are made in `model/shapes/quadric`.

use super::{DrawStyle, Normals, Quadric};
use crate::model::shapes::quadric::Surface;
use crate::{Context, Result};

/// A count that is too large for C is cut to the same limit as any other large one.
fn signed(count: u32) -> i32 {
    count.try_into().unwrap_or(i32::MAX)
}

impl Quadric {
    /// A quadric that is filled and faces outwards, with smooth normals and no texture coordinates.
    #[doc(alias = "gluNewQuadric")]
    pub fn new() -> Self {
        Self::default()
    }

    /// Chooses between faces, lines and points.
    #[doc(alias = "gluQuadricDrawStyle")]
    pub fn style(self, style: DrawStyle) -> Self {
        Self { style, ..self }
    }

    /// Chooses the normals.
    #[doc(alias = "gluQuadricNormals")]
    pub fn normals(self, normals: Normals) -> Self {
        Self { normals, ..self }
    }

    /// With `true`, the normals and the front faces point inwards. A disk then faces −z.
    #[doc(alias = "gluQuadricOrientation")]
    pub fn faces_inwards(self, faces_inwards: bool) -> Self {
        Self { faces_inwards, ..self }
    }

    /// With `true`, the vertices have texture coordinates.
    #[doc(alias = "gluQuadricTexture")]
    pub fn tex_coords(self, has_tex_coords: bool) -> Self {
        Self { has_tex_coords, ..self }
    }

    /// Draws a sphere around the origin, with `slices` around the z axis and `stacks` along it.
    ///
    /// # Errors
    /// When `radius` is negative, or there are fewer than two slices or no stack.
    #[doc(alias = "gluSphere")]
    pub fn sphere(self, gl: &mut Context, radius: f32, slices: u32, stacks: u32) -> Result {
        gl.quadric(self, Surface::sphere(radius, signed(slices), signed(stacks))?)
    }

    /// Draws an open tube from z = 0 to `height`. `radii` are those of its base and its top, so it can be a cone.
    ///
    /// # Errors
    /// When a length is negative, the tube has no area, or there are fewer than two slices or no stack.
    #[doc(alias = "gluCylinder")]
    pub fn cylinder(
        self,
        gl: &mut Context,
        radii: [f32; 2],
        height: f32,
        slices: u32,
        stacks: u32,
    ) -> Result {
        gl.quadric(self, Surface::cylinder(radii, height, signed(slices), signed(stacks))?)
    }

    /// Draws a disk in the plane z = 0. `radii` are those of its hole and of its edge, and `loops` counts its rings.
    ///
    /// # Errors
    /// When the inner radius is negative or the larger one, the outer radius is 0, or there are fewer than two
    /// slices or no loop.
    #[doc(alias = "gluDisk")]
    pub fn disk(self, gl: &mut Context, radii: [f32; 2], slices: u32, loops: u32) -> Result {
        self.partial_disk(gl, radii, slices, loops, 0.0, 360.0)
    }

    /// Draws a sector of a [disk](Self::disk). Its angles are in degrees, clockwise from +y.
    ///
    /// # Errors
    /// As [`Quadric::disk`].
    #[doc(alias = "gluPartialDisk")]
    pub fn partial_disk(
        self,
        gl: &mut Context,
        radii: [f32; 2],
        slices: u32,
        loops: u32,
        start: f32,
        sweep: f32,
    ) -> Result {
        gl.quadric(self, Surface::disk(radii, start, sweep, signed(slices), signed(loops))?)
    }
}
