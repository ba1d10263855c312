//! Finds the value behind a name of `glGet*`. Most come from the getters of the Rust API, whose table has their names.

use super::array_pointers::array_value;
use super::framebuffer_queries::framebuffer_value;
use super::pixel_modes::pixel_store_value;
use super::programs::program_value;
use super::switches::is_enabled;
use super::value::Value;
use crate::abi::prelude::*;
use crate::model::state::*;

pub fn value(gl: &Context, name: GLenum) -> Argument<Value> {
    let state = gl.state();
    if is_about_coordinates(name) {
        state.matrices.coordinate_unit().map_err(BadArgument)?;
    }
    (gl.get().by_name(name).or_else(|| client_value(state, name)))
        .or_else(|| image_value(gl, name))
        .or_else(|| program_value(gl, name))
        .or_else(|| framebuffer_value(gl, name))
        .or_else(|| is_enabled(gl, name).ok().map(Value::from))
        .or_else(|| typed::<HintTarget>(name).ok().map(|target| gl.get().hint(target).into()))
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

/// The state that exists only because C passes pointers.
fn client_value(State { selection, feedback, saved_client, .. }: &State, name: GLenum) -> Option<Value> {
    /// What `glDrawRangeElements` is told to prefer. Any size draws as fast.
    const PREFERRED_ELEMENTS: u32 = 1 << 20;
    Some(match name {
        GL_CLIENT_ATTRIB_STACK_DEPTH => saved_client.len().into(),
        GL_SELECTION_BUFFER_SIZE => selection.records.capacity().into(),
        GL_FEEDBACK_BUFFER_SIZE => feedback.records.capacity().into(),
        GL_FEEDBACK_BUFFER_TYPE => feedback.kind.into(),
        GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => PREFERRED_ELEMENTS.into(),
        _ => return None,
    })
}

/// The state of texture units and of pixel rectangles.
fn image_value(gl: &Context, name: GLenum) -> Option<Value> {
    let State { textures, transfer, matrices: Matrices { active_unit, .. }, .. } = gl.state();
    let bound = |target: TextureTarget| textures.bound_names.get(*active_unit, target).into();
    Some(match name {
        GL_ACTIVE_TEXTURE => (GL_TEXTURE0 + *active_unit as u32).into(),
        GL_SAMPLER_BINDING => textures.bound_sampler(*active_unit).map_or(0, |sampler| sampler.name).into(),
        GL_TEXTURE_BINDING_1D => bound(TextureTarget::Texture1D),
        GL_TEXTURE_BINDING_2D => bound(TextureTarget::Texture2D),
        GL_TEXTURE_BINDING_RECTANGLE => bound(TextureTarget::Rectangle),
        GL_TEXTURE_BINDING_3D => bound(TextureTarget::Texture3D),
        GL_TEXTURE_BINDING_CUBE_MAP => bound(TextureTarget::CubeMap),
        GL_MAX_TEXTURE_MAX_ANISOTROPY => gl.get().max_anisotropy()?.into(),
        GL_NUM_COMPRESSED_TEXTURE_FORMATS => 0.into(),
        GL_COMPRESSED_TEXTURE_FORMATS => [0; 0].into(),

        GL_ZOOM_X => transfer.mode.zoom.x.into(),
        GL_ZOOM_Y => transfer.mode.zoom.y.into(),
        GL_PIXEL_MAP_I_TO_I_SIZE..=GL_PIXEL_MAP_A_TO_A_SIZE => {
            transfer.maps[(name - GL_PIXEL_MAP_I_TO_I_SIZE) as usize].len().into()
        }
        _ => return None,
    })
}
