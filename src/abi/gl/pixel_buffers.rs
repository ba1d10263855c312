//! Finds the memory of an image: the program's own, or part of a pixel buffer object (GL 2.1 §3.6.4).

use std::ops::{Deref, Range};
use std::sync::Arc;

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::pixel::ImageLayout;
use crate::model::state::{Buffer, BufferTarget};

/// How much memory a call takes.
#[derive(Clone, Copy)]
pub struct Extent {
    bytes: usize,
    /// An offset into a buffer has to be a multiple of it.
    number_size: usize,
}

impl Extent {
    pub fn of_numbers<T>(count: usize) -> Self {
        Self { bytes: count * size_of::<T>(), number_size: size_of::<T>() }
    }

    fn within(self, buffer: &Buffer, offset: usize) -> crate::Result<Range<usize>> {
        Error::operation("the pixel buffer is mapped").unless(!buffer.is_mapped())?;
        Error::operation("the offset into the pixel buffer splits a number")
            .unless(offset.is_multiple_of(self.number_size))?;
        let range = if self.bytes == 0 { 0..0 } else { offset..offset.saturating_add(self.bytes) };
        Error::operation("the image reaches beyond the pixel buffer's end")
            .unless(range.end <= buffer.bytes.len())
            .map(|()| range)
    }
}

impl From<&ImageLayout> for Extent {
    fn from(layout: &ImageLayout) -> Self {
        Self { bytes: layout.byte_len(), number_size: layout.kind.byte_size() }
    }
}

pub enum Input<'a> {
    Own(&'a [u8]),
    Buffer(Arc<Vec<u8>>, Range<usize>),
}

impl Deref for Input<'_> {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        match self {
            Self::Own(bytes) => bytes,
            Self::Buffer(bytes, range) => &bytes[range.clone()],
        }
    }
}

/// What a call is to read. `None` for a null pointer into the program's memory.
#[inline]
pub fn input<'a, T>(
    gl: &Context,
    pointer: &'a In<T>,
    extent: impl Into<Extent>,
) -> Argument<Option<Input<'a>>> {
    let (name, extent) = (gl.state.arrays.bound[BufferTarget::PixelUnpack as usize], extent.into());
    if name == 0 {
        return Ok(pointer.bytes(extent.bytes).map(Input::Own));
    }
    let buffers = gl.state.buffers.lock();
    let buffer = buffers.objects.get(&name).ok_or(BadArgument(DELETED))?;
    let range = extent.within(buffer, pointer.address()).map_err(BadArgument)?;
    Ok(Some(Input::Buffer(Arc::clone(&buffer.bytes), range)))
}

/// Gives `write` the memory that a call is to fill, or `None` for a null pointer into the program's.
pub fn output<T>(
    gl: &mut Context,
    mut pointer: Out<T>,
    extent: impl Into<Extent>,
    write: impl FnOnce(&mut Context, Option<&mut [u8]>) -> crate::Result,
) -> Result<(), Refusal> {
    let (name, extent) = (gl.state.arrays.bound[BufferTarget::PixelPack as usize], extent.into());
    if name == 0 {
        return Ok(write(gl, pointer.bytes(extent.bytes))?);
    }
    // Queued drawing may need the buffers, which are about to be locked.
    gl.submit();
    let shared = gl.state.buffers.clone();
    let mut buffers = shared.lock();
    let buffer = buffers.objects.get_mut(&name).ok_or(DELETED)?;
    let range = extent.within(buffer, pointer.address())?;
    Ok(write(gl, Some(buffer.bytes_mut(range)))?)
}

const DELETED: Error = Error::operation("another context has deleted the pixel buffer");
