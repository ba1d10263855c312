//! The one table behind `glGet*`. It never asks the driver about emulated state.

use super::pixels::pixel_store_value;
use super::value::Value;
use crate::abi::prelude::*;
use crate::list::MAX_NESTING;
use crate::state::*;

pub fn value(gl: &Context, name: GLenum) -> Argument<Value> {
    let switch = || typed::<Capability>(name).ok().map(|capability| gl.is_enabled(capability).into());
    let hint = || typed::<HintTarget>(name).ok().map(|target| Value::of(gl.state.hints[target as usize]));
    (state_value(gl, name).or_else(|| limit(gl, name)).or_else(switch).or_else(hint))
        .or_else(|| pixel_store_value(&gl.state, name))
        .ok_or(BadArgument(Error::enumeration("there is no state of that name")))
}

fn state_value(gl: &Context, name: GLenum) -> Option<Value> {
    let State { current, raster, matrices, .. } = &gl.state;
    let Pipeline { viewport, lighting, point, line, polygon, depth, color, .. } = &*gl.state.pipeline;
    Some(match name {
        GL_CURRENT_COLOR => Value::color(current.color()),
        GL_CURRENT_NORMAL => Value::normalized(current.normal().to_array()),
        GL_CURRENT_TEXTURE_COORDS => current[Attribute::tex_coord(0)].to_array().into(),
        GL_EDGE_FLAG => current.edge_flag().into(),
        GL_CURRENT_RASTER_POSITION => raster.position.to_array().into(),
        GL_CURRENT_RASTER_POSITION_VALID => raster.is_valid.into(),
        GL_CURRENT_RASTER_DISTANCE => raster.distance.into(),
        GL_CURRENT_RASTER_COLOR => Value::color(raster.attributes.color()),
        GL_CURRENT_RASTER_TEXTURE_COORDS => raster.attributes[Attribute::tex_coord(0)].to_array().into(),

        GL_MATRIX_MODE => Value::of(matrices.mode),
        GL_MODELVIEW_MATRIX => matrices.modelview.top.into(),
        GL_PROJECTION_MATRIX => matrices.projection.top.into(),
        GL_TEXTURE_MATRIX => matrices.texture.top.into(),
        GL_TRANSPOSE_MODELVIEW_MATRIX => matrices.modelview.top.transpose().into(),
        GL_TRANSPOSE_PROJECTION_MATRIX => matrices.projection.top.transpose().into(),
        GL_TRANSPOSE_TEXTURE_MATRIX => matrices.texture.top.transpose().into(),
        GL_MODELVIEW_STACK_DEPTH => matrices.modelview.depth().into(),
        GL_PROJECTION_STACK_DEPTH => matrices.projection.depth().into(),
        GL_TEXTURE_STACK_DEPTH => matrices.texture.depth().into(),
        GL_VIEWPORT => rectangle(viewport.area),
        GL_DEPTH_RANGE => Value::normalized(viewport.depth_range),

        GL_SHADE_MODEL => Value::of(lighting.shade_model),
        GL_LIGHT_MODEL_AMBIENT => Value::color(lighting.ambient),
        GL_LIGHT_MODEL_LOCAL_VIEWER => lighting.has_local_viewer.into(),
        GL_LIGHT_MODEL_TWO_SIDE => lighting.is_two_sided.into(),
        GL_COLOR_MATERIAL_FACE => Value::of(lighting.color_material.0),
        GL_COLOR_MATERIAL_PARAMETER => Value::of(lighting.color_material.1),

        GL_POINT_SIZE => point.size.into(),
        GL_LINE_WIDTH => line.width.into(),
        GL_POLYGON_MODE => polygon.modes.map(GlEnum::to_gl).into(),
        GL_CULL_FACE_MODE => Value::of(polygon.culled),
        GL_FRONT_FACE => Value::of(polygon.front),

        GL_DEPTH_FUNC => Value::of(depth.comparison),
        GL_DEPTH_WRITEMASK => depth.is_writable.into(),
        GL_DEPTH_CLEAR_VALUE => Value::normalized([depth.clear_value]),
        GL_BLEND_SRC => Value::of(color.blend.source),
        GL_BLEND_DST => Value::of(color.blend.destination),
        GL_COLOR_CLEAR_VALUE => Value::color(color.clear_value),
        GL_DRAW_BUFFER | GL_READ_BUFFER => {
            if gl.canvas().format.is_double_buffered { GL_BACK } else { GL_FRONT }.into()
        }

        GL_LIST_BASE => gl.state.list_base.into(),
        GL_LIST_INDEX => gl.open_list().map_or(0, |(name, _)| name).into(),
        GL_LIST_MODE => gl.open_list().map_or(0, |(_, mode)| mode.to_gl()).into(),
        _ => return None,
    })
}

/// What the implementation and the window offer.
fn limit(gl: &Context, name: GLenum) -> Option<Value> {
    let (limits, format) = (gl.device().limits(), gl.canvas().format);
    Some(match name {
        GL_MAX_LIGHTS => LIGHTS.into(),
        GL_MAX_LIST_NESTING => MAX_NESTING.into(),
        GL_MAX_MODELVIEW_STACK_DEPTH | GL_MAX_PROJECTION_STACK_DEPTH => MATRIX_STACK_DEPTH.into(),
        GL_MAX_TEXTURE_STACK_DEPTH => TEXTURE_STACK_DEPTH.into(),
        GL_MAX_VIEWPORT_DIMS => limits.max_size.to_array().into(),
        GL_SUBPIXEL_BITS => limits.subpixel_bits.into(),
        GL_POINT_SIZE_RANGE
        | GL_ALIASED_POINT_SIZE_RANGE
        | GL_LINE_WIDTH_RANGE
        | GL_ALIASED_LINE_WIDTH_RANGE => [1.0, MAX_SIZE].into(),
        GL_POINT_SIZE_GRANULARITY | GL_LINE_WIDTH_GRANULARITY => 0.1_f32.into(),

        GL_RED_BITS | GL_GREEN_BITS | GL_BLUE_BITS => 8.into(),
        GL_ALPHA_BITS => (8 * u32::from(format.has_alpha)).into(),
        GL_DEPTH_BITS => format.depth_bits.into(),
        GL_STENCIL_BITS => format.stencil_bits.into(),
        GL_DOUBLEBUFFER => format.is_double_buffered.into(),
        GL_RGBA_MODE => true.into(),
        GL_INDEX_MODE | GL_STEREO | GL_INDEX_BITS | GL_AUX_BUFFERS => 0.into(),
        _ => return None,
    })
}

fn rectangle(area: Rect) -> Value {
    Value::list(area.origin.to_array().into_iter().chain(area.size.as_ivec2().to_array()))
}
