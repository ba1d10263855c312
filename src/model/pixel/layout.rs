//! Where each pixel of an image lies in the program's memory (GL 1.5 §3.6.4).

use std::ops::Range;

use glam::{IVec2, UVec2, UVec3};

use super::PixelStore;
use super::{PixelFormat, PixelType};
use crate::{Error, Result};

/// This many pixels of four bytes take a gibibyte.
pub const MAX_PIXELS: u64 = 1 << 28;

/// The place of each pixel in memory. Offsets are in bits, so that bitmaps need no case of their own.
#[derive(Clone, Copy, Debug)]
pub struct ImageLayout {
    pub format: PixelFormat,
    pub kind: PixelType,
    /// Whether its components are whole numbers, rather than shares of their type's range.
    pub is_integer: bool,
    pub size: UVec3,
    pub swaps_bytes: bool,
    /// The pixels from one row to the next, and the rows from one layer to the next, before alignment.
    pub pitch: UVec2,
    pub alignment: u32,
    is_lsb_first: bool,
    pixel_bits: usize,
    row_bits: usize,
    image_bits: usize,
    first_bit: usize,
    byte_len: usize,
}

impl ImageLayout {
    pub fn new_2d(format: PixelFormat, kind: PixelType, size: IVec2, store: &PixelStore) -> Result<Self> {
        Self::new(format, kind, size.extend(1), &PixelStore { image_height: 0, skip_images: 0, ..*store })
    }

    pub fn tight(format: PixelFormat, kind: PixelType, size: UVec3) -> Result<Self> {
        Self::new(format, kind, size.as_ivec3(), &PixelStore::TIGHT)
    }

    pub fn new(format: PixelFormat, kind: PixelType, size: glam::IVec3, store: &PixelStore) -> Result<Self> {
        let size = UVec3::try_from(size).map_err(|_| Error::value("the image has a negative size"))?;
        Error::enumeration("only indices can be single bits")
            .unless(kind != PixelType::Bitmap || format.is_index())?;
        let numbers = kind.numbers_for(format).ok_or(match format {
            PixelFormat::DepthStencil => {
                Error::enumeration("depths with stencil indices need a type of their own")
            }
            _ => Error::operation("the packed type does not fit the format"),
        })?;

        let pixel_bits = if kind == PixelType::Bitmap { 1 } else { 8 * kind.byte_size() * numbers };
        let or = |stored: u32, actual: u32| if stored == 0 { actual } else { stored };
        let pitch = UVec2::new(or(store.row_length, size.x), or(store.image_height, size.y));
        // No product of these 32-bit factors overflows 128 bits.
        let row_bits =
            (u128::from(pitch.x) * pixel_bits as u128).next_multiple_of(8 * u128::from(store.alignment));
        let image_bits = u128::from(pitch.y) * row_bits;
        let offset = |pixel: UVec3| {
            u128::from(pixel.x) * pixel_bits as u128
                + u128::from(pixel.y) * row_bits
                + u128::from(pixel.z) * image_bits
        };
        let first_bit = offset(UVec3::new(store.skip_pixels, store.skip_rows, store.skip_images));
        let end_bit =
            if size.min_element() == 0 { 0 } else { first_bit + offset(size - UVec3::new(0, 1, 1)) };
        let fit = |bits: u128| {
            isize::try_from(bits)
                .map(isize::cast_unsigned)
                .or(Err(Error::memory("the image is larger than memory")))
        };
        Ok(Self {
            format,
            kind,
            is_integer: false,
            size,
            swaps_bytes: store.swaps_bytes && kind.byte_size() > 1,
            pitch,
            alignment: store.alignment,
            is_lsb_first: store.is_lsb_first,
            pixel_bits,
            row_bits: fit(row_bits)?,
            image_bits: fit(image_bits)?,
            first_bit: fit(first_bit)?,
            byte_len: fit(end_bit)?.div_ceil(8),
        })
    }

    /// Marks the components as whole numbers.
    pub fn of_integers(self) -> Result<Self> {
        Error::enumeration("the format cannot hold whole numbers")
            .unless(self.format.name_for_integers().is_some())?;
        // Only a plain integer type has a unit other than 1.
        Error::enumeration("whole numbers cannot be floats")
            .unless(self.kind.unit() > 1.0 || !self.kind.fields().is_empty())?;
        Ok(Self { is_integer: true, ..self })
    }

    /// Limits a call that visits every pixel. Rows can overlap, so the size of the program's memory is no limit.
    pub fn require_bounded(&self) -> Result {
        let pixels: u128 = self.size.to_array().map(u128::from).iter().product();
        Error::memory("the image has more than 268,435,456 pixels").unless(pixels <= MAX_PIXELS.into())
    }

    /// The constant that GL calls take for the format.
    pub fn format_name(&self) -> u32 {
        self.format.name(self.is_integer)
    }

    /// The bytes from the program's pointer to the end of the last pixel. The padding after that may not exist.
    pub fn byte_len(&self) -> usize {
        self.byte_len
    }

    /// The bytes from the first pixel to the end of the last. The image must not be a bitmap.
    pub fn extent(&self) -> Range<usize> {
        (self.first_bit / 8).min(self.byte_len)..self.byte_len
    }

    /// The `size` pixels from `first` on, which have to exist, in the same memory.
    pub fn part(&self, first: UVec3, size: UVec3) -> Self {
        if size.min_element() == 0 {
            return Self { size, byte_len: 0, ..*self };
        }
        let end_bit = self.bit_offset(first + size - UVec3::new(0, 1, 1));
        Self { size, first_bit: self.bit_offset(first), byte_len: end_bit.div_ceil(8), ..*self }
    }

    /// Whether a core driver can be left to read and write such an image.
    pub fn is_core(&self) -> bool {
        use PixelFormat::*;
        // Drivers find a pixel with 32-bit arithmetic, and not all cope with rows that overlap.
        let is_plain = i32::try_from(self.byte_len.max(self.image_bits / 8)).is_ok()
            && self.pitch.cmpge(self.size.truncate()).all();
        is_plain
            && !self.swaps_bytes
            && matches!(self.format, Red | Rg | Rgb | Rgba | Bgr | Bgra | DepthComponent | DepthStencil)
    }

    fn bit_offset(&self, pixel: UVec3) -> usize {
        self.first_bit
            + pixel.x as usize * self.pixel_bits
            + pixel.y as usize * self.row_bits
            + pixel.z as usize * self.image_bits
    }

    /// The bytes of `count` pixels in a row, from `first`. The image must not be a bitmap.
    pub fn span(&self, first: UVec3, count: usize) -> Range<usize> {
        let start = self.bit_offset(first) / 8;
        start..start + count * self.pixel_bits / 8
    }

    /// The byte that holds a bitmap's pixel, and the pixel's mask in it.
    pub fn bit(&self, pixel: UVec3) -> (usize, u8) {
        let offset = self.bit_offset(pixel);
        (offset / 8, if self.is_lsb_first { 1 << (offset % 8) } else { 0x80 >> (offset % 8) })
    }
}

/// The first pixel of each row of an image.
pub fn rows(size: UVec3) -> impl Iterator<Item = UVec3> {
    let layers = if size.min_element() == 0 { 0 } else { size.z };
    (0..layers).flat_map(move |z| (0..size.y).map(move |y| UVec3::new(0, y, z)))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_row_needs_no_padding() {
        let store = PixelStore { skip_rows: 1, skip_pixels: 2, row_length: 7, ..PixelStore::default() };
        let layout =
            ImageLayout::new_2d(PixelFormat::Rgb, PixelType::UnsignedByte, IVec2::new(3, 2), &store).unwrap();
        // Rows of 21 bytes are padded to 24. The last row is the third, and ends after 5 pixels.
        assert_eq!(layout.byte_len(), 2 * 24 + 15);
        assert_eq!(layout.span(UVec3::ZERO, 3), 30..39);
    }
}
