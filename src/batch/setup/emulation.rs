//! Moves state that the driver cannot take into the shaders, or into other state that has the same effect.

use glam::Vec4;

use crate::base::message;
use crate::model::geometry::Topology;
use crate::model::pixel::{Precision, decode_srgb};
use crate::model::state::{Blend, BlendEquation, BlendFactor, LogicOp};
use crate::queue::{Canvas, DriverCapabilities, ObjectTarget, Setup, Switches, Uniform};

impl Setup {
    pub(super) fn emulate_missing_state(&mut self, canvas: &Canvas) {
        let missing = DriverCapabilities::OF_DESKTOP - canvas.capabilities;
        if missing.is_empty() {
            return;
        }
        let [near, far] = self.driver_state.viewport.depth_range;
        let reverses = near > far && missing.contains(DriverCapabilities::REVERSED_DEPTHS);
        self.key.switches.set(Switches::REVERSES_DEPTH, reverses);
        self.key.switches.set(Switches::DECODES_SRGB, encodes_srgb(canvas));
        let is_fill = self.topology == Topology::Triangles && self.expansion.is_none();
        let is_coarse = missing.contains(DriverCapabilities::FINE_RASTERIZER);
        self.key.switches.set(Switches::AVOIDS_CENTRES, is_coarse && is_fill && canvas.format.samples == 0);
        if self.key.switches.contains(Switches::AVOIDS_CENTRES) || self.places_lines_in_fragments() {
            self.uniforms.set(Uniform::Viewport, [self.viewport_centre_and_half()]);
        }
        if missing.contains(DriverCapabilities::MULTISAMPLE_SWITCHES) && canvas.format.samples > 0 {
            self.emulate_multisample_switches();
        }
        if let Some(object) = &canvas.object {
            self.adapt_to_formats(object, missing);
        }
        if missing.contains(DriverCapabilities::MIXED_BLEND_CONSTANTS) {
            self.unmix_blend_constants();
        }
        if let Some(operation) =
            self.driver_state.logic_op.take_if(|_| missing.contains(DriverCapabilities::LOGIC_OPS))
        {
            self.emulate_logic_op(operation);
        }
    }

    /// Whether the fragment stage knows where a line's middle is, and so ends the line at the edge of the view.
    pub(super) fn places_lines_in_fragments(&self) -> bool {
        self.key.switches.intersects(Switches::EXACT_LINES | Switches::SMOOTH_LINES)
            && !self.capabilities.contains(DriverCapabilities::FINE_RASTERIZER)
    }

    fn replace_blend_factors(&mut self, replace: impl Fn(BlendFactor) -> BlendFactor) {
        self.driver_state.blend.iter_mut().for_each(|blend| blend.factors = blend.factors.map(&replace));
    }

    fn emulate_multisample_switches(&mut self) {
        match self.driver_state.multisample {
            // Coverage needs the fragment's own alpha, so only blending can be told that it is 1.
            Some(multisample) if multisample.alpha_to_one && multisample.alpha_to_coverage => self
                .replace_blend_factors(|factor| match factor {
                    BlendFactor::SrcAlpha => BlendFactor::One,
                    BlendFactor::OneMinusSrcAlpha => BlendFactor::Zero,
                    other => other,
                }),
            Some(multisample) => self.key.switches.set(Switches::ALPHA_TO_ONE, multisample.alpha_to_one),
            // Pixel rectangles cover whole pixels either way.
            None if self.topology == Topology::Triangles && !self.row.is_for_window => {
                message::driver_lacks("glDisable(GL_MULTISAMPLE)", "edges stay smooth")
            }
            None => {}
        }
    }

    fn adapt_to_formats(&mut self, object: &ObjectTarget, missing: DriverCapabilities) {
        if missing.contains(DriverCapabilities::ALL_FORMATS) {
            if object.has_spare_alpha {
                self.replace_blend_factors(|factor| match factor {
                    BlendFactor::DstAlpha => BlendFactor::One,
                    BlendFactor::OneMinusDstAlpha | BlendFactor::SrcAlphaSaturate => BlendFactor::Zero,
                    other => other,
                });
            }
            // The colours of GLSL 1.20 are floats. What they leave among integers is undefined, and WebGL refuses it.
            if object.precision.is_integer() {
                (self.driver_state.writes.color, self.driver_state.blend) = ([false; 4], None);
            }
        }
        let cannot_blend = object.holds_full_floats && missing.contains(DriverCapabilities::FLOAT_BLENDING);
        if self.driver_state.blend.take_if(|_| cannot_blend).is_some() {
            message::driver_lacks("blending into floats of 32 bits", "colours are stored unblended");
        }
    }

    /// The source's factor is a constant then, which the shader can apply.
    fn unmix_blend_constants(&mut self) {
        use BlendFactor::*;
        let Some(Blend { factors: [source, destination, ..], equations, color }) =
            &mut self.driver_state.blend
        else {
            return;
        };
        let factor = match (*source, *destination) {
            (ConstantColor, ConstantAlpha | OneMinusConstantAlpha) => *color,
            (OneMinusConstantColor, ConstantAlpha | OneMinusConstantAlpha) => 1.0 - *color,
            (ConstantAlpha, ConstantColor | OneMinusConstantColor) => Vec4::splat(color.w),
            (OneMinusConstantAlpha, ConstantColor | OneMinusConstantColor) => Vec4::splat(1.0 - color.w),
            _ => return,
        };
        *source = One;
        if !matches!(equations[0], BlendEquation::Min | BlendEquation::Max) {
            self.key.switches |= Switches::SCALES_COLOR;
            self.uniforms.set(Uniform::SourceFactor, [factor]);
        }
    }

    fn emulate_logic_op(&mut self, operation: LogicOp) {
        // Floats have no bits to combine (GL 3.3, section 4.1.10).
        if operation == LogicOp::Copy || self.driver_state.writes.precision >= Precision::Float {
            return;
        }
        self.key.logic_op = Some(operation);
        match operation {
            LogicOp::CopyInverted => {}
            LogicOp::Clear | LogicOp::Noop | LogicOp::Invert | LogicOp::Set => {
                self.driver_state.blend = Some(Blend::of_logic_op(operation, [false; 4]))
            }
            _ => self.key.switches |= Switches::READS_DESTINATION,
        }
    }
}

/// Whether the driver encodes what is drawn into `canvas` as sRGB, where OpenGL 2.1 stores it as it is.
fn encodes_srgb(canvas: &Canvas) -> bool {
    !canvas.capabilities.contains(DriverCapabilities::SRGB_CONTROL)
        && canvas.object.is_some_and(|object| object.is_srgb)
}

/// The colour to clear with, so that `color` is what gets stored.
pub fn stored_clear_color(color: Vec4, canvas: &Canvas) -> Vec4 {
    if encodes_srgb(canvas) { color.truncate().map(decode_srgb).extend(color.w) } else { color }
}
