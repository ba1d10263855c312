//! Switches, hints, and saving groups of state.

use crate::abi::prelude::*;
use crate::model::state::{Capability, Groups};

entry_points! {
    compiled glEnable(cap: GLenum) => |gl| switch(gl, cap, true);
    compiled glDisable(cap: GLenum) => |gl| switch(gl, cap, false);
    immediate glIsEnabled(cap: GLenum) -> GLboolean => |gl| GLboolean::from(is_enabled(gl, cap)?);
    immediate glEnableClientState(array: GLenum) => |gl| gl.set_array_enabled(typed(array)?, true);
    immediate glDisableClientState(array: GLenum) => |gl| gl.set_array_enabled(typed(array)?, false);
    compiled glHint(target: GLenum, mode: GLenum) => |gl| gl.hint(typed(target)?, typed(mode)?);
    compiled glPushAttrib(mask: GLbitfield) => |gl| gl.push_attributes(Groups::from_bits_truncate(mask));
    compiled glPopAttrib() => |gl| gl.pop_attributes();
    immediate glPushClientAttrib(mask: GLbitfield)
        => |gl| gl.push_client_attributes(mask & GL_CLIENT_PIXEL_STORE_BIT != 0, mask & GL_CLIENT_VERTEX_ARRAY_BIT != 0);
    immediate glPopClientAttrib() => |gl| gl.pop_client_attributes();
}

/// Drivers let `glEnable` switch arrays too, and programs rely on it.
#[inline]
fn switch(gl: &mut Context, name: GLenum, is_on: bool) -> Argument<()> {
    match typed::<Capability>(name) {
        Ok(capability) => gl.set_enabled(capability, is_on),
        Err(_) if name == GL_DEBUG_OUTPUT => gl.set_debug_output_enabled(is_on),
        Err(_) if name == GL_DEBUG_OUTPUT_SYNCHRONOUS => gl.set_debug_output_synchronous(is_on),
        Err(unknown) => gl.set_array_enabled(typed(name).or(Err(unknown))?, is_on),
    }
    Ok(())
}

pub fn is_enabled(gl: &Context, name: GLenum) -> Argument<bool> {
    if typed(name).is_ok_and(Capability::generates_coordinates) {
        gl.state().matrices.coordinate_unit().map_err(BadArgument)?;
    }
    match name {
        GL_DEBUG_OUTPUT => Ok(gl.debug_output().is_enabled),
        GL_DEBUG_OUTPUT_SYNCHRONOUS => Ok(gl.debug_output().is_synchronous),
        _ => typed(name)
            .map(|array| gl.state().arrays.get(array).is_enabled)
            .or_else(|_| Ok(gl.is_enabled(typed::<Capability>(name)?))),
    }
}
