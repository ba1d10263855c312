//! What the implementation and the window offer, for `glGet*`.

use super::value::Value;
use crate::abi::prelude::*;
use crate::list::MAX_NESTING;
use crate::state::*;

/// What `glDrawRangeElements` is told to prefer. Any size draws as fast.
const PREFERRED_ELEMENTS: u32 = 1 << 20;

pub fn limit(gl: &Context, name: GLenum) -> Option<Value> {
    let (limits, format) = (gl.device().limits(), gl.canvas().format);
    Some(match name {
        GL_MAX_LIGHTS => LIGHTS.into(),
        GL_MAX_CLIP_PLANES => CLIP_PLANES.into(),
        GL_MAX_LIST_NESTING => MAX_NESTING.into(),
        GL_MAX_MODELVIEW_STACK_DEPTH | GL_MAX_PROJECTION_STACK_DEPTH => MATRIX_STACK_DEPTH.into(),
        GL_MAX_TEXTURE_STACK_DEPTH => TEXTURE_STACK_DEPTH.into(),
        GL_MAX_ATTRIB_STACK_DEPTH | GL_MAX_CLIENT_ATTRIB_STACK_DEPTH => ATTRIBUTE_STACK_DEPTH.into(),
        GL_MAX_NAME_STACK_DEPTH => NAME_STACK_DEPTH.into(),
        GL_MAX_EVAL_ORDER => MAX_ORDER.into(),
        GL_MAX_PIXEL_MAP_TABLE => MAX_PIXEL_MAP.into(),
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => PREFERRED_ELEMENTS.into(),
        GL_MAX_VIEWPORT_DIMS => limits.max_size.to_array().into(),
        GL_SUBPIXEL_BITS => limits.subpixel_bits.into(),
        GL_POINT_SIZE_RANGE
        | GL_ALIASED_POINT_SIZE_RANGE
        | GL_LINE_WIDTH_RANGE
        | GL_ALIASED_LINE_WIDTH_RANGE => [1.0, MAX_SIZE].into(),
        GL_POINT_SIZE_GRANULARITY | GL_LINE_WIDTH_GRANULARITY => 0.1_f32.into(),

        GL_MAX_TEXTURE_UNITS => TEXTURE_UNITS.into(),
        GL_MAX_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::Texture2D).into(),
        GL_MAX_3D_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::Texture3D).into(),
        GL_MAX_CUBE_MAP_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::CubeMap).into(),
        GL_MAX_TEXTURE_LOD_BIAS => limits.max_lod_bias.into(),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => 0.into(),
        GL_COMPRESSED_TEXTURE_FORMATS => [0; 0].into(),

        GL_RED_BITS | GL_GREEN_BITS | GL_BLUE_BITS => (8 * u32::from(!format.is_indexed)).into(),
        GL_ALPHA_BITS => (8 * u32::from(format.has_alpha)).into(),
        GL_DEPTH_BITS => format.depth_bits.into(),
        GL_STENCIL_BITS => format.stencil_bits.into(),
        GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => format.accumulation_bits().into(),
        GL_SAMPLE_BUFFERS => (format.samples > 0).into(),
        GL_SAMPLES => format.samples.into(),
        GL_DOUBLEBUFFER => format.is_double_buffered.into(),
        GL_RGBA_MODE => (!format.is_indexed).into(),
        GL_INDEX_MODE => format.is_indexed.into(),
        GL_INDEX_BITS => (8 * u32::from(format.is_indexed)).into(),
        GL_STEREO | GL_AUX_BUFFERS => 0.into(),
        _ => return None,
    })
}
