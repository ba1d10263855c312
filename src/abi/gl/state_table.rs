//! The one table behind `glGet*`. It never asks the driver about emulated state.

use super::array_pointers::array_value;
use super::framebuffer_queries::framebuffer_value;
use super::limits::limit;
use super::pixel_modes::pixel_store_value;
use super::programs::program_value;
use super::switches::is_enabled;
use super::value::Value;
use crate::abi::prelude::*;
use crate::model::state::*;

pub fn value(gl: &Context, name: GLenum) -> Argument<Value> {
    let state = &gl.state;
    if is_about_coordinates(name) {
        state.matrices.coordinate_unit().map_err(BadArgument)?;
    }
    (vertex_value(state, name).or_else(|| rasterization_value(&state.pipeline, name)))
        .or_else(|| fragment_value(gl, name))
        .or_else(|| stencil_value(gl, name))
        .or_else(|| program_value(gl, name))
        .or_else(|| object_value(gl, name))
        .or_else(|| framebuffer_value(gl, name))
        .or_else(|| limit(gl, name))
        .or_else(|| is_enabled(gl, name).ok().map(Value::from))
        .or_else(|| typed::<HintTarget>(name).ok().map(|target| Value::of(state.hints[target as usize])))
        .or_else(|| typed(name).ok().map(|parameter| state.transfer.mode.get(parameter).into()))
        .or_else(|| pixel_store_value(state, name))
        .or_else(|| array_value(state, name))
        .ok_or(BadArgument(Error::enumeration("there is no state of that name")))
}

/// Whether it is state that only the units with texture coordinates have.
fn is_about_coordinates(name: GLenum) -> bool {
    matches!(
        name,
        GL_CURRENT_TEXTURE_COORDS | GL_CURRENT_RASTER_TEXTURE_COORDS | GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q
    ) || matches!(name, GL_TEXTURE_MATRIX | GL_TRANSPOSE_TEXTURE_MATRIX | GL_TEXTURE_STACK_DEPTH)
}

/// Current values, transformation and lighting.
fn vertex_value(state: &State, name: GLenum) -> Option<Value> {
    let State { current, raster, matrices, evaluators: Evaluators { grids, .. }, .. } = state;
    let Pipeline { viewport, lighting, .. } = &*state.pipeline;
    let (tex_coord, texture_stack) =
        (Attribute::tex_coord(matrices.coordinate_unit().unwrap_or(0)), matrices.stack(MatrixMode::Texture));
    Some(match name {
        GL_CURRENT_COLOR => Value::color(current.color()),
        GL_CURRENT_NORMAL => Value::normalized(current.normal().to_array()),
        GL_CURRENT_TEXTURE_COORDS => current[tex_coord].to_array().into(),
        GL_CURRENT_SECONDARY_COLOR => Value::color(current[Attribute::SECONDARY_COLOR]),
        GL_CURRENT_FOG_COORD => current[Attribute::FOG_COORD].x.into(),
        GL_CURRENT_INDEX => state.index.into(),
        GL_EDGE_FLAG => current.edge_flag().into(),
        GL_CURRENT_RASTER_POSITION => raster.position.to_array().into(),
        GL_CURRENT_RASTER_POSITION_VALID => raster.is_valid.into(),
        GL_CURRENT_RASTER_DISTANCE => raster.attributes[Attribute::FOG_COORD].x.into(),
        // In RGBA mode it keeps its initial value (GL 1.5 §2.13).
        GL_CURRENT_RASTER_INDEX => 1.into(),
        GL_CURRENT_RASTER_COLOR => Value::color(raster.attributes.color()),
        GL_CURRENT_RASTER_SECONDARY_COLOR => Value::color(raster.attributes[Attribute::SECONDARY_COLOR]),
        GL_CURRENT_RASTER_TEXTURE_COORDS => raster.attributes[tex_coord].to_array().into(),

        GL_MATRIX_MODE => Value::of(matrices.mode),
        GL_MODELVIEW_MATRIX => matrices.modelview.top.into(),
        GL_PROJECTION_MATRIX => matrices.projection.top.into(),
        GL_TEXTURE_MATRIX => texture_stack.top.into(),
        GL_TRANSPOSE_MODELVIEW_MATRIX => matrices.modelview.top.transpose().into(),
        GL_TRANSPOSE_PROJECTION_MATRIX => matrices.projection.top.transpose().into(),
        GL_TRANSPOSE_TEXTURE_MATRIX => texture_stack.top.transpose().into(),
        GL_MODELVIEW_STACK_DEPTH => matrices.modelview.depth().into(),
        GL_PROJECTION_STACK_DEPTH => matrices.projection.depth().into(),
        GL_TEXTURE_STACK_DEPTH => texture_stack.depth().into(),
        GL_VIEWPORT => rectangle(viewport.area),
        GL_DEPTH_RANGE => Value::normalized(viewport.depth_range),

        GL_SHADE_MODEL => Value::of(lighting.shade_model),
        GL_LIGHT_MODEL_AMBIENT => Value::color(lighting.ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer.into(),
        GL_LIGHT_MODEL_TWO_SIDE => lighting.is_two_sided.into(),
        GL_LIGHT_MODEL_COLOR_CONTROL => {
            if lighting.separates_specular { GL_SEPARATE_SPECULAR_COLOR } else { GL_SINGLE_COLOR }.into()
        }
        GL_COLOR_MATERIAL_FACE => Value::of(lighting.color_material.0),
        GL_COLOR_MATERIAL_PARAMETER => Value::of(lighting.color_material.1),

        GL_MAP1_GRID_DOMAIN => [grids.curve.start, grids.curve.end].into(),
        GL_MAP1_GRID_SEGMENTS => grids.curve.segments.into(),
        GL_MAP2_GRID_DOMAIN => Value::list(grids.surface.iter().flat_map(|axis| [axis.start, axis.end])),
        GL_MAP2_GRID_SEGMENTS => grids.surface.map(|axis| axis.segments).into(),
        _ => return None,
    })
}

fn rasterization_value(Pipeline { point, line, polygon, fog, .. }: &Pipeline, name: GLenum) -> Option<Value> {
    Some(match name {
        GL_POINT_SIZE => point.size.into(),
        GL_POINT_SIZE_MIN => point.min_size.into(),
        GL_POINT_SIZE_MAX => point.max_size.into(),
        GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold.into(),
        GL_POINT_DISTANCE_ATTENUATION => point.attenuation.to_array().into(),
        GL_POINT_SPRITE_COORD_ORIGIN => Value::of(point.sprite_origin),
        GL_LINE_WIDTH => line.width.into(),
        GL_LINE_STIPPLE_PATTERN => [line.stipple_pattern].into(),
        GL_LINE_STIPPLE_REPEAT => line.stipple_factor.into(),
        GL_POLYGON_MODE => polygon.modes.map(GlEnum::to_gl).into(),
        GL_CULL_FACE_MODE => Value::of(polygon.culled),
        GL_FRONT_FACE => Value::of(polygon.front),
        GL_POLYGON_OFFSET_FACTOR => polygon.offset[0].into(),
        GL_POLYGON_OFFSET_UNITS => polygon.offset[1].into(),

        GL_FOG_MODE => Value::of(fog.mode),
        GL_FOG_DENSITY => fog.density.into(),
        GL_FOG_START => fog.start.into(),
        GL_FOG_END => fog.end.into(),
        GL_FOG_COLOR => Value::color(fog.color),
        GL_FOG_INDEX => fog.index.into(),
        GL_FOG_COORD_SRC => Value::of(fog.source),
        _ => return None,
    })
}

/// The operations on fragments, on pixels and on whole buffers.
fn fragment_value(gl: &Context, name: GLenum) -> Option<Value> {
    let Pipeline { scissor, sample_coverage, stencil, depth, color, accum_clear_value, .. } =
        &*gl.state.pipeline;
    let transfer = &gl.state.transfer;
    Some(match name {
        GL_SCISSOR_BOX => rectangle(*scissor),
        GL_SAMPLE_COVERAGE_VALUE => sample_coverage.value.into(),
        GL_SAMPLE_COVERAGE_INVERT => sample_coverage.is_inverted.into(),
        GL_ALPHA_TEST_FUNC => Value::of(color.alpha_test.0),
        GL_ALPHA_TEST_REF => Value::normalized([color.alpha_test.1]),
        GL_DEPTH_FUNC => Value::of(depth.comparison),
        GL_BLEND_SRC | GL_BLEND_SRC_RGB => Value::of(color.blend.factors[0]),
        GL_BLEND_DST | GL_BLEND_DST_RGB => Value::of(color.blend.factors[1]),
        GL_BLEND_SRC_ALPHA => Value::of(color.blend.factors[2]),
        GL_BLEND_DST_ALPHA => Value::of(color.blend.factors[3]),
        GL_BLEND_EQUATION => Value::of(color.blend.equations[0]),
        GL_BLEND_EQUATION_ALPHA => Value::of(color.blend.equations[1]),
        GL_BLEND_COLOR => Value::color(color.blend.color),
        GL_LOGIC_OP_MODE => Value::of(color.logic_op),

        GL_COLOR_WRITEMASK => color.write_mask.into(),
        GL_INDEX_WRITEMASK => color.index_write_mask.cast_signed().into(),
        GL_DEPTH_WRITEMASK => depth.is_writable.into(),
        GL_COLOR_CLEAR_VALUE => Value::color(gl.color_precision().clamp(color.clear_value)),
        GL_INDEX_CLEAR_VALUE => color.index_clear_value.into(),
        GL_DEPTH_CLEAR_VALUE => Value::normalized([depth.clear_value]),
        GL_STENCIL_CLEAR_VALUE => stencil.clear_value.into(),
        GL_ACCUM_CLEAR_VALUE => Value::color(*accum_clear_value),

        GL_ZOOM_X => transfer.mode.zoom.x.into(),
        GL_ZOOM_Y => transfer.mode.zoom.y.into(),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            transfer.maps[(name - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len().into()
        }
        _ => return None,
    })
}

fn stencil_value(gl: &Context, name: GLenum) -> Option<Value> {
    #[rustfmt::skip]
    const NAMES: [[GLenum; 7]; 2] = [
        [GL_STENCIL_FAIL, GL_STENCIL_PASS_DEPTH_FAIL, GL_STENCIL_PASS_DEPTH_PASS,
            GL_STENCIL_FUNC, GL_STENCIL_REF, GL_STENCIL_VALUE_MASK, GL_STENCIL_WRITEMASK],
        [GL_STENCIL_BACK_FAIL, GL_STENCIL_BACK_PASS_DEPTH_FAIL, GL_STENCIL_BACK_PASS_DEPTH_PASS,
            GL_STENCIL_BACK_FUNC, GL_STENCIL_BACK_REF, GL_STENCIL_BACK_VALUE_MASK, GL_STENCIL_BACK_WRITEMASK],
    ];
    let place = NAMES.as_flattened().iter().position(|&known| known == name)?;
    let (stencil, side) = (&gl.state.pipeline.stencil, place / NAMES[0].len());
    let test = stencil.tests[side];
    Some(match place % NAMES[0].len() {
        outcome @ 0..3 => Value::of(test.operations[outcome]),
        3 => Value::of(test.comparison),
        4 => test.reference.clamp(0, (1 << gl.draw_target().format.stencil_bits) - 1).into(),
        5 => test.value_mask.cast_signed().into(),
        _ => stencil.write_masks[side].cast_signed().into(),
    })
}

/// Bindings, stacks and modes.
fn object_value(gl: &Context, name: GLenum) -> Option<Value> {
    let State { selection, feedback, .. } = &gl.state;
    let bound = |target: TextureTarget| {
        gl.state.textures.bound_names.get(gl.state.matrices.active_unit, target).into()
    };
    Some(match name {
        GL_ACTIVE_TEXTURE => (GL_TEXTURE0 + gl.state.matrices.active_unit as u32).into(),
        GL_SAMPLER_BINDING => gl
            .state
            .textures
            .bound_sampler(gl.state.matrices.active_unit)
            .map_or(0, |sampler| sampler.name)
            .into(),
        GL_TEXTURE_BINDING_1D => bound(TextureTarget::Texture1D),
        GL_TEXTURE_BINDING_2D => bound(TextureTarget::Texture2D),
        GL_TEXTURE_BINDING_RECTANGLE => bound(TextureTarget::Rectangle),
        GL_TEXTURE_BINDING_3D => bound(TextureTarget::Texture3D),
        GL_TEXTURE_BINDING_CUBE_MAP => bound(TextureTarget::CubeMap),

        GL_ATTRIB_STACK_DEPTH => gl.state.saved.len().into(),
        GL_CLIENT_ATTRIB_STACK_DEPTH => gl.state.saved_client.len().into(),
        GL_RENDER_MODE => Value::of(gl.state.pipeline.render_mode),
        GL_NAME_STACK_DEPTH => selection.names.len().into(),
        GL_SELECTION_BUFFER_SIZE => selection.records.capacity().into(),
        GL_FEEDBACK_BUFFER_SIZE => feedback.report.capacity().into(),
        GL_FEEDBACK_BUFFER_TYPE => Value::of(feedback.kind),

        GL_LIST_BASE => gl.state.list_base.into(),
        GL_LIST_INDEX => gl.open_list().map_or(0, |(name, _)| name).into(),
        GL_LIST_MODE => gl.open_list().map_or(0, |(_, mode)| mode.to_gl()).into(),
        _ => return None,
    })
}

fn rectangle(area: Rect) -> Value {
    Value::list(area.origin.to_array().into_iter().chain(area.size.as_ivec2().to_array()))
}
