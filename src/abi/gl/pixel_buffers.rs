//! Finds the memory of an image: the program's own, or part of a pixel buffer object.

use std::ops::Deref;

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::images::{BufferBytes, Extent};

pub enum Input<'a> {
    Own(&'a [u8]),
    Buffer(BufferBytes),
}

impl Deref for Input<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Own(bytes) => bytes,
            Self::Buffer(bytes) => bytes,
        }
    }
}

/// The bytes that a call is to read, or `None` for a null pointer into the program's memory.
#[inline]
pub fn input<'a, T>(
    gl: &Context,
    pointer: &'a In<T>,
    extent: impl Into<Extent>,
) -> Argument<Option<Input<'a>>> {
    let extent = extent.into();
    Ok(match gl.unpack_buffer_bytes(pointer.address(), extent).map_err(BadArgument)? {
        Some(bytes) => Some(Input::Buffer(bytes)),
        None => pointer.bytes(extent.bytes).map(Input::Own),
    })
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
