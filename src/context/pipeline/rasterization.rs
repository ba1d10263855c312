//! How primitives are clipped and become fragments.

use crate::context::Context;
use crate::model::command::Setting;
use crate::model::state::PolygonStipple;
use crate::{Face, FogProperty, PointProperty, PolygonMode, Result, Winding};

impl Context {
    /// Sets the width of points in pixels: `glPointSize`.
    ///
    /// # Errors
    /// When it is not positive.
    #[doc(alias = "glPointSize")]
    pub fn point_size(&mut self, size: f32) -> Result {
        self.try_set(Setting::PointSize(size))
    }

    /// Sets the width of lines in pixels: `glLineWidth`.
    ///
    /// # Errors
    /// When it is not positive.
    #[doc(alias = "glLineWidth")]
    pub fn line_width(&mut self, width: f32) -> Result {
        self.try_set(Setting::LineWidth(width))
    }

    /// Chooses whether polygons are filled, outlined or dotted: `glPolygonMode`.
    #[doc(alias = "glPolygonMode")]
    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) {
        self.set(Setting::PolygonMode(face, mode));
    }

    /// Chooses the polygons that [`Capability::CullFace`](crate::Capability) drops: `glCullFace`.
    #[doc(alias = "glCullFace")]
    pub fn cull_face(&mut self, face: Face) {
        self.set(Setting::CullFace(face));
    }

    /// Says which way a polygon winds when seen from its front: `glFrontFace`.
    #[doc(alias = "glFrontFace")]
    pub fn front_face(&mut self, winding: Winding) {
        self.set(Setting::FrontFace(winding));
    }

    /// Sets plane 0 to 7, which [`Capability::ClipPlane0`](crate::Capability) and its like switch on: `glClipPlane`.
    ///
    /// It keeps the points whose product with `plane` is not negative. The modelview matrix of the
    /// moment places it.
    ///
    /// # Errors
    /// When there is no such plane.
    #[doc(alias = "glClipPlane")]
    pub fn clip_plane(&mut self, index: usize, plane: impl Into<glam::Vec4>) -> Result {
        self.try_set(Setting::ClipPlane(index, plane.into()))
    }

    /// Sets a property of [`Capability::Fog`](crate::Capability): `glFog`.
    ///
    /// # Errors
    /// When the density is negative.
    #[doc(alias = "glFog")]
    pub fn fog(&mut self, property: FogProperty) -> Result {
        self.try_set(Setting::Fog(property))
    }

    /// Sets a property of points: `glPointParameter`.
    ///
    /// # Errors
    /// When a size is negative.
    #[doc(alias = "glPointParameter")]
    pub fn point_parameter(&mut self, property: PointProperty) -> Result {
        self.try_set(Setting::Point(property))
    }

    /// Sets the pattern of [`Capability::LineStipple`](crate::Capability), lowest bit first, each bit for `factor`
    /// pixels: `glLineStipple`.
    #[doc(alias = "glLineStipple")]
    pub fn line_stipple(&mut self, factor: i32, pattern: u16) {
        self.set(Setting::LineStipple { factor, pattern });
    }

    /// Sets the pattern of [`Capability::PolygonStipple`](crate::Capability): rows from the bottom up, each with its
    /// leftmost pixel in the lowest bit. `glPolygonStipple`.
    #[doc(alias = "glPolygonStipple")]
    pub fn polygon_stipple(&mut self, rows: [u32; 32]) {
        self.set(Setting::PolygonStipple(Box::new(PolygonStipple(rows))));
    }

    /// Sets how far [`Capability::PolygonOffsetFill`](crate::Capability) and its like push a polygon back: `factor`
    /// times its slope, and `units` steps of the depth buffer. `glPolygonOffset`.
    #[doc(alias = "glPolygonOffset")]
    pub fn polygon_offset(&mut self, factor: f32, units: f32) {
        self.set(Setting::PolygonOffset([factor, units]));
    }
}
