//! Stores the value of each setting, once it has passed its checks.

use glam::Vec4;

use super::Context;
use crate::command::Setting;
use crate::gl_enum::GlEnum;
use crate::state::{Capability, Rect};
use crate::{Error, Result, report};

impl Context {
    pub(super) fn apply(&mut self, setting: &Setting) -> Result {
        let state = &mut self.state;
        match *setting {
            Setting::Enable(capability, is_on) => self.switch(capability, is_on),
            Setting::Hint(target, hint) => state.hints[target as usize] = hint,
            Setting::Viewport { origin, size } => {
                let size: glam::UVec2 =
                    size.try_into().or(Err(Error::value("the viewport has a negative size")))?;
                state.pipeline.viewport.area =
                    Rect { origin, size: size.min(self.batcher.device.limits().max_size) };
            }
            Setting::DepthRange(range) => {
                state.pipeline.viewport.depth_range = range.map(|depth| depth.clamp(0.0, 1.0) as f32)
            }
            Setting::Light(light, property) => {
                state.pipeline.lighting.lights[light as usize]
                    .set(property, &state.matrices.modelview.top)?;
            }
            Setting::LightModel(property) => state.pipeline.lighting.set_model(property),
            Setting::ColorMaterial(face, which) => {
                state.settle_color_material();
                state.pipeline.lighting.color_material = (face, which);
            }
            Setting::ShadeModel(model) => state.pipeline.lighting.shade_model = model,
            Setting::PointSize(size) => {
                Error::value("the point size is not positive").unless(size > 0.0)?;
                state.pipeline.point.size = size;
            }
            Setting::LineWidth(width) => {
                Error::value("the line width is not positive").unless(width > 0.0)?;
                state.pipeline.line.width = width;
            }
            Setting::PolygonMode(face, mode) => face.select(&mut state.pipeline.polygon.modes).fill(mode),
            Setting::CullFace(face) => state.pipeline.polygon.culled = face,
            Setting::FrontFace(winding) => state.pipeline.polygon.front = winding,
            Setting::DepthFunc(comparison) => state.pipeline.depth.comparison = comparison,
            Setting::DepthMask(is_writable) => state.pipeline.depth.is_writable = is_writable,
            Setting::ClearDepth(depth) => state.pipeline.depth.clear_value = depth.clamp(0.0, 1.0),
            Setting::BlendFunc(blend) => state.pipeline.color.blend = blend,
            Setting::ClearColor(color) => {
                state.pipeline.color.clear_value = color.clamp(Vec4::ZERO, Vec4::ONE)
            }
            Setting::ListBase(base) => state.list_base = base,
        }
        Ok(())
    }

    fn switch(&mut self, capability: Capability, is_on: bool) {
        if self.is_enabled(capability) == is_on {
            return;
        }
        if is_on && !capability.is_implemented() {
            report::not_implemented(&format!("glEnable({})", capability.gl_name()));
        }
        if capability == Capability::ColorMaterial {
            self.state.settle_color_material();
        }
        self.state.pipeline.enabled.set(capability, is_on);
    }
}
