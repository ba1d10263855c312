//! What the implementation offers, for `glGet*`.

use super::value::Value;
use crate::abi::prelude::*;
use crate::model::list::MAX_NESTING;
use crate::model::pixel::MAX_PIXEL_MAP;
use crate::model::state::*;

/// What `glDrawRangeElements` is told to prefer. Any size draws as fast.
const PREFERRED_ELEMENTS: u32 = 1 << 20;

/// Whether an extension of `extensions.txt` works on this driver.
pub fn is_offered(gl: &Context, extension: &str) -> bool {
    extension != "GL_EXT_texture_filter_anisotropic" || gl.device().limits().max_anisotropy.is_some()
}

pub fn limit(gl: &Context, name: GLenum) -> Option<Value> {
    let limits = gl.device().limits();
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

        GL_MAX_TEXTURE_UNITS | GL_MAX_TEXTURE_COORDS => TEXTURE_UNITS.into(),
        GL_MAX_TEXTURE_IMAGE_UNITS
        | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS
        | GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => IMAGE_UNITS.into(),
        GL_MAX_RECTANGLE_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::Rectangle).into(),
        GL_MAX_TEXTURE_MAX_ANISOTROPY => limits.max_anisotropy?.into(),
        GL_MAX_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::Texture2D).into(),
        GL_MAX_3D_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::Texture3D).into(),
        GL_MAX_CUBE_MAP_TEXTURE_SIZE => gl.max_texture_size(TextureTarget::CubeMap).into(),
        GL_MAX_TEXTURE_LOD_BIAS => limits.max_lod_bias.into(),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => 0.into(),
        GL_COMPRESSED_TEXTURE_FORMATS => [0; 0].into(),

        GL_MAX_DRAW_BUFFERS | GL_MAX_COLOR_ATTACHMENTS => DRAW_BUFFERS.into(),
        GL_MAX_RENDERBUFFER_SIZE => limits.max_size.min_element().into(),
        GL_MAX_SAMPLES => limits.max_samples.into(),
        _ => return None,
    })
}
