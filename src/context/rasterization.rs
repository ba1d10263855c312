//! Switches, and how primitives become fragments and are tested and blended.

use super::Context;
use crate::command::Setting;
use crate::state::Blend;
use crate::{BlendFactor, Capability, Comparison, Face, Hint, HintTarget, PolygonMode, Result, Winding};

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
        self.state.pipeline.enabled.contains(capability.into())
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

    /// Chooses the test of [`Capability::DepthTest`]: `glDepthFunc`.
    pub fn depth_func(&mut self, comparison: Comparison) {
        self.set(Setting::DepthFunc(comparison));
    }

    /// Allows or forbids writing depths: `glDepthMask`.
    pub fn depth_mask(&mut self, is_writable: bool) {
        self.set(Setting::DepthMask(is_writable));
    }

    /// Chooses the factors of [`Capability::Blend`] for the new and the stored colour: `glBlendFunc`.
    pub fn blend_func(&mut self, source: BlendFactor, destination: BlendFactor) {
        self.set(Setting::BlendFunc(Blend { source, destination }));
    }
}
