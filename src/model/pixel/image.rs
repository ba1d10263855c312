//! Images as the Rust API takes them.

use glam::{UVec2, UVec3};

use super::{ImageLayout, PixelFormat, PixelType, Pixels};
use crate::{Error, Result};

/// Borrowed pixels of one byte for each component, bottom row first, without padding.
#[derive(Clone, Copy, Debug)]
pub struct Image<'a> {
    layout: ImageLayout,
    bytes: &'a [u8],
}

impl<'a> Image<'a> {
    /// A flat image. For a 1D texture, give it a height of 1.
    ///
    /// # Errors
    /// When `bytes` is too short for `size`.
    pub fn new(format: PixelFormat, size: impl Into<UVec2>, bytes: &'a [u8]) -> Result<Self> {
        Self::layered(format, size.into().extend(1), bytes)
    }

    /// The layers of a 3D texture, or the six faces of a cube map: +x, −x, +y, −y, +z, −z.
    ///
    /// # Errors
    /// When `bytes` is too short for `size`.
    pub fn layered(format: PixelFormat, size: impl Into<UVec3>, bytes: &'a [u8]) -> Result<Self> {
        let layout = ImageLayout::tight(format, PixelType::UnsignedByte, size.into())?;
        Error::value("the image has fewer bytes than its size needs")
            .unless(bytes.len() >= layout.byte_len())?;
        Ok(Self { layout, bytes })
    }

    pub(crate) fn pixels(&self) -> Pixels<'a> {
        Pixels { layout: self.layout, bytes: self.bytes.into() }
    }

    /// One of `count` equal stacks of its layers.
    pub(crate) fn part(&self, index: usize, count: usize) -> Result<Self> {
        let size = self.layout.size;
        Error::value("a cube map needs six layers").unless(size.z.is_multiple_of(count as u32))?;
        Self::layered(
            self.layout.format,
            size.with_z(size.z / count as u32),
            &self.bytes[index * self.layout.byte_len() / count..],
        )
    }
}
