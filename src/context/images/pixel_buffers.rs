//! Images that lie in a pixel buffer object, where C passes an offset in place of a pointer (GL 2.1 §3.6.4).
//!
//! The bytes of every buffer are in our memory, so Rust passes them as a slice and needs none of this.

use std::ops::Range;
use std::sync::Arc;

use crate::context::SourceBytes;
use crate::model::pixel::ImageLayout;
use crate::model::state::{Buffer, BufferTarget};
use crate::{Context, Error, Result};

const DELETED: Error = Error::operation("another context has deleted the pixel buffer");

/// How much memory a call takes.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub bytes: usize,
    /// An offset into a buffer has to be a multiple of this.
    number_size: usize,
}

impl Extent {
    pub fn of_numbers<T>(count: usize) -> Self {
        Self { bytes: count * size_of::<T>(), number_size: size_of::<T>() }
    }

    fn within(self, buffer: &Buffer, offset: usize) -> Result<Range<usize>> {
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

impl Context {
    /// The bytes at `offset` in the buffer that images are read from, or `None` if no buffer is bound.
    #[inline]
    pub(crate) fn unpack_buffer_bytes(
        &self,
        offset: usize,
        extent: Extent,
    ) -> Result<Option<SourceBytes<'static>>> {
        let name = self.state.arrays.bound[BufferTarget::PixelUnpack as usize];
        if name == 0 {
            return Ok(None);
        }
        let buffers = self.state.buffers.lock();
        let buffer = buffers.objects.get(&name).ok_or(DELETED)?;
        Ok(Some(SourceBytes::Buffer(Arc::clone(&buffer.bytes), extent.within(buffer, offset)?)))
    }

    pub(crate) fn has_pack_buffer(&self) -> bool {
        self.state.arrays.bound[BufferTarget::PixelPack as usize] != 0
    }

    /// Lets `write` fill the bytes at `offset` in the buffer that images are written to.
    pub(crate) fn fill_pack_buffer(
        &mut self,
        offset: usize,
        extent: Extent,
        write: impl FnOnce(&mut Self, &mut [u8]) -> Result,
    ) -> Result {
        // Queued drawing may need the buffers, which are about to be locked.
        self.submit();
        let (shared, name) =
            (self.state.buffers.clone(), self.state.arrays.bound[BufferTarget::PixelPack as usize]);
        let mut buffers = shared.lock();
        let buffer = buffers.objects.get_mut(&name).ok_or(DELETED)?;
        let range = extent.within(buffer, offset)?;
        write(self, buffer.bytes_mut(range))
    }
}
