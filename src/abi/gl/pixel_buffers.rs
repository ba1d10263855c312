//! Finds the memory of an image: the program's own, or part of a pixel buffer object.

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::SourceBytes;
use crate::context::images::Extent;

/// The bytes that a call is to read, or `None` for a null pointer into the program's memory.
#[inline]
pub fn input<'a, T>(
    gl: &Context,
    pointer: &'a In<T>,
    extent: impl Into<Extent>,
) -> Argument<Option<SourceBytes<'a>>> {
    let extent = extent.into();
    let in_buffer = gl.unpack_buffer_bytes(pointer.address(), extent).map_err(BadArgument)?;
    Ok(in_buffer.or_else(|| pointer.bytes(extent.bytes).map(SourceBytes::Client)))
}

/// Gives `write` the memory that a call is to fill, or `None` for a null pointer into the program's memory.
pub fn output<T>(
    gl: &mut Context,
    mut pointer: Out<T>,
    extent: impl Into<Extent>,
    write: impl FnOnce(&mut Context, Option<&mut [u8]>) -> crate::Result,
) -> Result<(), Refusal> {
    let extent = extent.into();
    Ok(match gl.has_pack_buffer() {
        true => gl.fill_pack_buffer(pointer.address(), extent, |gl, bytes| write(gl, Some(bytes))),
        false => write(gl, pointer.bytes(extent.bytes)),
    }?)
}
