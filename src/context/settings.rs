//! Stores the value of each setting, once it has passed its checks.

use glam::Vec4;

use super::Context;
use crate::model::command::{FragmentSetting, Setting, TextureSetting};
use crate::model::state::*;
use crate::{Error, Result};

impl Context {
    pub(super) fn apply(&mut self, setting: &Setting) -> Result {
        if let Setting::Viewport { origin, size } = *setting {
            self.follow_viewport(origin.saturating_add(size));
        }
        let state = &mut self.state;
        match *setting {
            Setting::Enable(capability, is_on) => {
                if capability.generates_coordinates() {
                    state.matrices.coordinate_unit()?;
                }
                state.set_enabled(capability, is_on)
            }
            Setting::Hint(target, hint) => state.hints[target as usize] = hint,
            Setting::Viewport { origin, size } => {
                let size: glam::UVec2 =
                    size.try_into().or(Err(Error::value("the viewport has a negative size")))?;
                state.pipeline.viewport.area = Rect { origin, size: size.min(self.device.limits().max_size) };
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
                state.store_color_material();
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
            Setting::ClipPlane(index, plane) => {
                let slot = state
                    .pipeline
                    .clip_planes
                    .get_mut(index)
                    .ok_or(Error::enumeration("there are eight clip planes"))?;
                *slot = plane_in_eye_space(plane, &state.matrices.modelview.top);
            }
            Setting::Fog(property) => state.pipeline.fog.set(property)?,
            Setting::Point(property) => state.pipeline.point.set(property)?,
            Setting::LineStipple { factor, pattern } => {
                (state.pipeline.line.stipple_factor, state.pipeline.line.stipple_pattern) =
                    (factor.clamp(1, 256), pattern);
            }
            Setting::PolygonOffset(offset) => state.pipeline.polygon.offset = offset,
            Setting::PolygonStipple(ref stipple) => state.pipeline.polygon_stipple = **stipple,
            Setting::Fragment(setting) => self.apply_to_fragments(setting)?,
            Setting::Texture(setting) => self.apply_to_textures(setting)?,
            Setting::PixelTransfer(parameter, value) => state.transfer.mode.set(parameter, value),
            Setting::PixelMap(map, ref entries) => state.transfer.maps[map as usize] = entries.clone(),
            Setting::PixelZoom(zoom) => state.transfer.mode.zoom = zoom,
            Setting::ReadBuffer(buffer) => self.choose_read_buffer(buffer)?,
            Setting::Map(target, ref map) => {
                Error::operation("evaluators serve the first texture unit alone")
                    .unless(state.matrices.active_unit == 0)?;
                state.evaluators.maps[target as usize] = map.clone();
            }
            Setting::CurveGrid(axis) => [state.evaluators.grids.curve] = with_segments([axis])?,
            Setting::SurfaceGrid(axes) => state.evaluators.grids.surface = with_segments(axes)?,
            Setting::ListBase(base) => state.list_base = base,
        }
        Ok(())
    }

    fn apply_to_fragments(&mut self, setting: FragmentSetting) -> Result {
        let clamped = |color: Vec4| color.clamp(Vec4::ZERO, Vec4::ONE);
        let Pipeline { scissor, sample_coverage, stencil, depth, color, accum_clear_value, .. } =
            &mut *self.state.pipeline;
        match setting {
            FragmentSetting::Scissor { origin, size } => {
                *scissor = Rect {
                    origin,
                    size: size.try_into().or(Err(Error::value("the scissor box has a negative size")))?,
                };
            }
            FragmentSetting::SampleCoverage(coverage) => {
                *sample_coverage = SampleCoverage { value: coverage.value.clamp(0.0, 1.0), ..coverage }
            }
            FragmentSetting::AlphaFunc(comparison, reference) => {
                color.alpha_test = (comparison, reference.clamp(0.0, 1.0))
            }
            FragmentSetting::StencilFunc { face, comparison, reference, value_mask } => {
                for test in face.select(&mut stencil.tests) {
                    *test = StencilTest { comparison, reference, value_mask, ..*test }
                }
            }
            FragmentSetting::StencilOp(face, operations) => {
                face.select(&mut stencil.tests).iter_mut().for_each(|test| test.operations = operations)
            }
            FragmentSetting::DepthFunc(comparison) => depth.comparison = comparison,
            FragmentSetting::BlendFunc(factors) => color.blend.factors = factors,
            FragmentSetting::BlendEquations(equations) => color.blend.equations = equations,
            FragmentSetting::BlendColor(constant) => color.blend.color = clamped(constant),
            FragmentSetting::LogicOp(operation) => color.logic_op = operation,
            FragmentSetting::DrawBuffers(buffers) => self.choose_draw_buffers(buffers)?,
            FragmentSetting::ColorMask(mask) => color.write_mask = mask,
            FragmentSetting::IndexMask(mask) => color.index_write_mask = mask,
            FragmentSetting::DepthMask(is_writable) => depth.is_writable = is_writable,
            FragmentSetting::StencilMask(face, mask) => face.select(&mut stencil.write_masks).fill(mask),
            FragmentSetting::ClearColor(value) => color.clear_value = value,
            FragmentSetting::ClearIndex(value) => color.index_clear_value = value,
            FragmentSetting::ClearDepth(value) => depth.clear_value = value.clamp(0.0, 1.0),
            FragmentSetting::ClearStencil(value) => stencil.clear_value = value,
            FragmentSetting::ClearAccumulation(value) => {
                *accum_clear_value = value.clamp(Vec4::NEG_ONE, Vec4::ONE)
            }
        }
        Ok(())
    }

    fn apply_to_textures(&mut self, setting: TextureSetting) -> Result {
        let State { textures, matrices, pipeline, .. } = &mut self.state;
        let unit = matrices.active_unit;
        let limited = |property: TextureProperty| match (property, self.device.limits().max_anisotropy) {
            (TextureProperty::MaxAnisotropy(ratio), most) if ratio > 1.0 => {
                TextureProperty::MaxAnisotropy(ratio.min(most.unwrap_or(1.0)))
            }
            _ => property,
        };
        match setting {
            TextureSetting::ActiveUnit(unit) => {
                Error::enumeration("there are sixteen texture units").unless(unit < IMAGE_UNITS)?;
                matrices.active_unit = unit;
            }
            TextureSetting::Bind(target, name) => {
                textures.bind(unit, target, name)?;
                if !textures.retired.is_empty() {
                    self.free_retired_textures();
                }
            }
            TextureSetting::Parameter(target, property) => {
                textures.edit(textures.bound(unit, target)).set(limited(property))?
            }
            TextureSetting::BindSampler(unit, name) => textures.bind_sampler(unit, name)?,
            TextureSetting::SamplerParameter(name, property) => {
                textures.edit(&textures.sampler(name)?.object).set(None, limited(property))?
            }
            TextureSetting::Swizzle(target, sources) => {
                let swizzle = &mut textures.edit(textures.bound(unit, target)).parameters.swizzle;
                *swizzle = std::array::from_fn(|component| sources[component].unwrap_or(swizzle[component]));
            }
            TextureSetting::Priority(name, priority) => {
                let texture = textures.pool.textures.lock().get(name);
                texture
                    .iter()
                    .for_each(|texture| texture.object.lock().parameters.priority = priority.clamp(0.0, 1.0));
            }
            TextureSetting::Environment(EnvironmentProperty::CoordReplace(is_on)) => {
                let (unit, bits) = (matrices.coordinate_unit()?, &mut pipeline.point.replaced_coordinates);
                *bits = *bits & !(1 << unit) | u8::from(is_on) << unit;
            }
            TextureSetting::Environment(property) => textures.units[unit].environment.set(property)?,
            TextureSetting::Generation(coordinate, property) => textures.units[matrices.coordinate_unit()?]
                .set_tex_gen(
                coordinate,
                property,
                &matrices.modelview.top,
            )?,
        }
        Ok(())
    }
}

fn with_segments<const N: usize>(axes: [GridAxis; N]) -> Result<[GridAxis; N]> {
    Error::value("a grid needs at least one segment")
        .unless(axes.iter().all(|axis| axis.segments > 0))
        .map(|()| axes)
}
