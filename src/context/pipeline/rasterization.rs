//! Switches, and how primitives are clipped and become fragments.

use crate::context::Context;
use crate::model::command::{Command, Setting};
use crate::model::state::PolygonStipple;
use crate::{
    Capability, Face, FogProperty, Groups, Hint, HintTarget, PointProperty, PolygonMode, Result, Winding,
};

impl Context {
    /// `glEnable`. A [`Light`](crate::Light) can be given as it is.
    pub fn enable(&mut self, capability: impl Into<Capability>) {
        self.set_enabled(capability, true);
    }

    /// `glDisable`
    pub fn disable(&mut self, capability: impl Into<Capability>) {
        self.set_enabled(capability, false);
    }

    /// Enables or disables.
    pub fn set_enabled(&mut self, capability: impl Into<Capability>, is_on: bool) {
        self.set(Setting::Enable(capability.into(), is_on));
    }

    /// `glIsEnabled`
    pub fn is_enabled(&self, capability: impl Into<Capability>) -> bool {
        self.state.is_enabled(capability.into())
    }

    /// `glHint`
    pub fn hint(&mut self, target: HintTarget, hint: Hint) {
        self.set(Setting::Hint(target, hint));
    }

    /// Sets the width of points in pixels: `glPointSize`.
    ///
    /// # Errors
    /// When it is not positive.
    pub fn point_size(&mut self, size: f32) -> Result {
        self.try_set(Setting::PointSize(size))
    }

    /// Sets the width of lines in pixels: `glLineWidth`.
    ///
    /// # Errors
    /// When it is not positive.
    pub fn line_width(&mut self, width: f32) -> Result {
        self.try_set(Setting::LineWidth(width))
    }

    /// Chooses whether polygons are filled, outlined or dotted: `glPolygonMode`.
    pub fn polygon_mode(&mut self, face: Face, mode: PolygonMode) {
        self.set(Setting::PolygonMode(face, mode));
    }

    /// Chooses the polygons that [`Capability::CullFace`] drops: `glCullFace`.
    pub fn cull_face(&mut self, face: Face) {
        self.set(Setting::CullFace(face));
    }

    /// Says which way a polygon winds when seen from its front: `glFrontFace`.
    pub fn front_face(&mut self, winding: Winding) {
        self.set(Setting::FrontFace(winding));
    }

    /// Sets plane 0 to 7, which [`Capability::ClipPlane0`] and its like switch on: `glClipPlane`.
    ///
    /// It keeps the points whose product with `plane` is not negative. The modelview matrix of the
    /// moment places it.
    ///
    /// # Errors
    /// When there is no such plane.
    pub fn clip_plane(&mut self, index: usize, plane: impl Into<glam::Vec4>) -> Result {
        self.try_set(Setting::ClipPlane(index, plane.into()))
    }

    /// Sets a property of [`Capability::Fog`]: `glFog`.
    ///
    /// # Errors
    /// When the density is negative.
    pub fn fog(&mut self, property: FogProperty) -> Result {
        self.try_set(Setting::Fog(property))
    }

    /// `glPointParameter`
    ///
    /// # Errors
    /// When a size is negative.
    pub fn point_parameter(&mut self, property: PointProperty) -> Result {
        self.try_set(Setting::Point(property))
    }

    /// Sets the pattern of [`Capability::LineStipple`], lowest bit first, each bit for `factor`
    /// pixels: `glLineStipple`.
    pub fn line_stipple(&mut self, factor: i32, pattern: u16) {
        self.set(Setting::LineStipple { factor, pattern });
    }

    /// Sets the pattern of [`Capability::PolygonStipple`]: rows from the bottom up, each with its
    /// leftmost pixel in the lowest bit. `glPolygonStipple`.
    pub fn polygon_stipple(&mut self, rows: [u32; 32]) {
        self.set(Setting::PolygonStipple(Box::new(PolygonStipple(rows))));
    }

    /// Sets how far [`Capability::PolygonOffsetFill`] and its like push a polygon back: `factor`
    /// times its slope, and `units` steps of the depth buffer. `glPolygonOffset`.
    pub fn polygon_offset(&mut self, factor: f32, units: f32) {
        self.set(Setting::PolygonOffset([factor, units]));
    }

    /// Runs `body`, and restores `groups` of state even if it fails: `glPushAttrib` and `glPopAttrib`.
    ///
    /// # Errors
    /// When such calls nest more than 16 deep, or `body` fails.
    pub fn with_attributes<T>(
        &mut self,
        groups: Groups,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        self.run(&Command::PushAttributes(groups))?;
        self.closing(body, |gl| gl.run(&Command::PopAttributes))
    }
}
