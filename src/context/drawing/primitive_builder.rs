//! Keeps a Rust program from making, between begin and end, a call that GL would refuse.

use glam::{IVec2, Vec2, Vec3};

use crate::context::Context;
use crate::{Components, DisplayList, Face, IndexType, MaterialProperty, Result};

/// The calls that are allowed within a primitive. [`Context::draw`] lends one out.
#[derive(Debug)]
pub struct PrimitiveBuilder<'a> {
    pub(in crate::context) context: &'a mut Context,
}

impl PrimitiveBuilder<'_> {
    /// Adds a vertex with the current attributes: `glVertex`.
    #[doc(alias = "glVertex")]
    #[inline]
    pub fn vertex(&mut self, position: impl Components) -> &mut Self {
        self.context.vertex(position.to_vec4());
        self
    }

    /// Adds the vertex at the parameter `u` of the curve that [`Context::map1`] defined: `glEvalCoord1`.
    #[doc(alias = "glEvalCoord", alias = "glEvalCoord1")]
    pub fn eval_coord1(&mut self, u: f32) -> &mut Self {
        self.context.eval_coord(1, Vec2::new(u, 0.0));
        self
    }

    /// Adds the vertex at the parameters u and v of the surface that [`Context::map2`] defined: `glEvalCoord2`.
    #[doc(alias = "glEvalCoord", alias = "glEvalCoord2")]
    pub fn eval_coord2(&mut self, parameters: impl Into<Vec2>) -> &mut Self {
        self.context.eval_coord(2, parameters.into());
        self
    }

    /// Adds the curve's vertex at a point of [`Context::map_grid1`]: `glEvalPoint1`.
    #[doc(alias = "glEvalPoint1")]
    pub fn eval_point1(&mut self, point: i32) -> &mut Self {
        self.context.eval_point(1, IVec2::new(point, 0));
        self
    }

    /// Adds the surface's vertex at a point of [`Context::map_grid2`]: `glEvalPoint2`.
    #[doc(alias = "glEvalPoint2")]
    pub fn eval_point2(&mut self, point: impl Into<IVec2>) -> &mut Self {
        self.context.eval_point(2, point.into());
        self
    }

    /// As [`Context::color`].
    #[doc(alias = "glColor")]
    #[inline]
    pub fn color(&mut self, color: impl Components) -> &mut Self {
        self.context.color(color);
        self
    }

    /// As [`Context::color_index`].
    #[doc(alias = "glIndex")]
    pub fn color_index(&mut self, index: f32) -> &mut Self {
        self.context.color_index(index);
        self
    }

    /// As [`Context::normal`].
    #[doc(alias = "glNormal")]
    #[inline]
    pub fn normal(&mut self, normal: impl Into<Vec3>) -> &mut Self {
        self.context.normal(normal);
        self
    }

    /// As [`Context::tex_coord`].
    #[doc(alias = "glTexCoord")]
    #[inline]
    pub fn tex_coord(&mut self, coordinates: impl Components) -> &mut Self {
        self.context.tex_coord(coordinates);
        self
    }

    /// As [`Context::multi_tex_coord`].
    ///
    /// # Errors
    /// When there is no such unit.
    #[doc(alias = "glMultiTexCoord")]
    pub fn multi_tex_coord(&mut self, unit: usize, coordinates: impl Components) -> Result<&mut Self> {
        self.context.multi_tex_coord(unit, coordinates)?;
        Ok(self)
    }

    /// As [`Context::secondary_color`].
    #[doc(alias = "glSecondaryColor")]
    pub fn secondary_color(&mut self, color: impl Into<Vec3>) -> &mut Self {
        self.context.secondary_color(color);
        self
    }

    /// As [`Context::fog_coord`].
    #[doc(alias = "glFogCoord")]
    pub fn fog_coord(&mut self, distance: f32) -> &mut Self {
        self.context.fog_coord(distance);
        self
    }

    /// As [`Context::edge_flag`].
    #[doc(alias = "glEdgeFlag")]
    pub fn edge_flag(&mut self, is_drawn: bool) -> &mut Self {
        self.context.edge_flag(is_drawn);
        self
    }

    /// As [`Context::call_list`]. Only the calls that a primitive allows are executed; the others are refused.
    ///
    /// # Errors
    /// As [`Context::call_list`].
    #[doc(alias = "glCallList")]
    pub fn call_list(&mut self, list: DisplayList) -> Result<&mut Self> {
        self.context.call_list(list)?;
        Ok(self)
    }

    /// As [`Context::call_lists`], under the same rule as [`PrimitiveBuilder::call_list`].
    ///
    /// # Errors
    /// As [`Context::call_lists`].
    #[doc(alias = "glCallLists")]
    pub fn call_lists(&mut self, offsets: &[impl IndexType]) -> Result<&mut Self> {
        self.context.call_lists(offsets)?;
        Ok(self)
    }

    /// As [`Context::material`].
    ///
    /// # Errors
    /// When the shininess is not from 0 to 128.
    #[doc(alias = "glMaterial")]
    pub fn material(&mut self, face: Face, property: MaterialProperty) -> Result<&mut Self> {
        self.context.material(face, property)?;
        Ok(self)
    }
}
