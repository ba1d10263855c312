//! Reads colours, depths and indices from the form that the program gave them in.

use std::borrow::Cow;

use bytemuck::pod_read_unaligned as read;
use glam::{UVec3, Vec4};

use super::format::Channel;
use super::{BaseFormat, ImageLayout, PixelFormat, PixelType};
use crate::state::{PixelStore, PixelTransfer};

impl ImageLayout {
    /// Fills `pixels` from a row, starting at `first`. A depth or an index is in x.
    pub fn unpack_row(&self, first: UVec3, memory: &[u8], pixels: &mut [Vec4]) {
        if self.kind == PixelType::Bitmap {
            for (x, pixel) in (first.x..).zip(pixels) {
                let (byte, mask) = self.bit(first.with_x(x));
                *pixel = Vec4::splat(f32::from(memory[byte] & mask != 0));
            }
            return;
        }
        let (channels, fields) = (self.format.channels(), self.kind.fields());
        let mut numbers = memory[self.span(first, pixels.len())].chunks_exact(self.kind.byte_size()).map(
            |bytes| match bytes.len() {
                1 => u32::from(bytes[0]),
                2 => u32::from(if self.swaps_bytes { read::<u16>(bytes).swap_bytes() } else { read(bytes) }),
                _ => {
                    if self.swaps_bytes {
                        read::<u32>(bytes).swap_bytes()
                    } else {
                        read(bytes)
                    }
                }
            },
        );
        for pixel in pixels {
            *pixel = Vec4::W;
            let packed = if fields.is_empty() { 0 } else { numbers.next().unwrap_or(0) };
            for (nth, &channel) in channels.iter().enumerate() {
                let value = match fields.get(nth) {
                    Some(&(shift, bits)) => {
                        (packed >> shift & ((1 << bits) - 1)) as f32 / ((1 << bits) - 1) as f32
                    }
                    None => self.decode(numbers.next().unwrap_or(0)),
                };
                match channel {
                    Channel::Luminance => *pixel = Vec4::splat(value).with_w(pixel.w),
                    other => pixel[other as usize] = value,
                }
            }
        }
    }

    fn decode(&self, number: u32) -> f32 {
        // An index keeps the bits that a float holds exactly; no table or buffer has use for more.
        const INDEX_BITS: i64 = 0xff_ffff;
        let value: i64 = match self.kind {
            PixelType::Float => return f32::from_bits(number),
            PixelType::Byte => (number as i8).into(),
            PixelType::Short => (number as i16).into(),
            PixelType::Int => (number as i32).into(),
            _ => number.into(),
        };
        match self.kind {
            _ if self.format.is_index() => (value & INDEX_BITS) as f32,
            // GL 1.5 table 2.9.
            PixelType::Byte | PixelType::Short | PixelType::Int => {
                ((value as f64 + 0.5) / (self.kind.unit() + 0.5)) as f32
            }
            _ => (value as f64 / self.kind.unit()) as f32,
        }
    }
}

/// An image that the program handed over.
#[derive(Clone, Debug)]
pub struct Pixels<'a> {
    pub layout: ImageLayout,
    /// At least `layout.byte_len()` of them.
    pub bytes: Cow<'a, [u8]>,
}

impl Pixels<'_> {
    /// A copy without padding, for a display list to keep.
    pub fn to_packed(&self) -> crate::Result<Pixels<'static>> {
        let old = &self.layout;
        let kind = if old.kind == PixelType::Bitmap { PixelType::UnsignedByte } else { old.kind };
        let store = PixelStore { swaps_bytes: old.swaps_bytes, ..PixelStore::TIGHT };
        let layout = ImageLayout::new(old.format, kind, old.size.as_ivec3(), &store)?;
        let mut bytes = crate::error::vec_with_capacity(layout.byte_len())?;
        for row in rows(UVec3::ZERO, old.size) {
            if old.kind == PixelType::Bitmap {
                bytes.extend(
                    (0..old.size.x)
                        .map(|x| old.bit(row.with_x(x)))
                        .map(|(byte, mask)| u8::from(self.bytes[byte] & mask != 0)),
                );
            } else {
                bytes.extend_from_slice(&self.bytes[old.span(row, old.size.x as usize)]);
            }
        }
        Ok(Pixels { layout, bytes: bytes.into() })
    }

    /// As [`Pixels::texels`], for colour-index mode. The red of a colour counts as an index.
    pub fn indices(&self, first: UVec3, size: UVec3, transfer: &PixelTransfer) -> Texels {
        let (mut pixels, mut texels) = (vec![Vec4::ZERO; size.x as usize], Vec::new());
        let scale = if self.layout.format.is_index() { 1.0 } else { 255.0 };
        for row in rows(first, size) {
            self.layout.unpack_row(row, &self.bytes, &mut pixels);
            texels.extend(
                pixels
                    .iter()
                    .map(|pixel| [transfer.index((pixel.x * scale).round()) as i64 as u8, 0, 0, u8::MAX]),
            );
        }
        Texels { size, texels }
    }

    /// The part of `size` pixels from `first`, after the pixel transfer, as texels of `format`.
    /// Stencil indices become the first byte.
    pub fn texels(
        &self,
        first: UVec3,
        size: UVec3,
        transfer: &PixelTransfer,
        format: BaseFormat,
    ) -> crate::Result<Texels> {
        let layout = &self.layout;
        let mut texels =
            crate::error::vec_with_capacity(size.x as usize * size.y as usize * size.z as usize)?;
        let is_plain_bytes =
            layout.kind == PixelType::UnsignedByte && layout.format.is_color() && transfer.keeps_colors();
        let mut row_pixels = vec![Vec4::ZERO; if is_plain_bytes { 0 } else { size.x as usize }];
        for row in rows(first, size) {
            if is_plain_bytes {
                append_byte_row(
                    &self.bytes[layout.span(row, size.x as usize)],
                    layout.format,
                    format,
                    &mut texels,
                );
            } else {
                layout.unpack_row(row, &self.bytes, &mut row_pixels);
                texels.extend(row_pixels.iter().map(|&pixel| texel(pixel, layout.format, transfer, format)));
            }
        }
        Ok(Texels { size, texels })
    }
}

/// Four bytes for each pixel, bottom row first: RGBA, or the bits of a depth.
#[derive(Debug)]
pub struct Texels {
    pub size: UVec3,
    pub texels: Vec<[u8; 4]>,
}

/// A pixel of `source` format after the pixel transfer, as a texel of `format`.
fn texel(pixel: Vec4, source: PixelFormat, transfer: &PixelTransfer, format: BaseFormat) -> [u8; 4] {
    let color = match source {
        PixelFormat::DepthComponent => return transfer.depth(pixel.x).to_ne_bytes(),
        PixelFormat::StencilIndex => return [transfer.stencil(pixel.x) as i64 as u8, 0, 0, 0],
        PixelFormat::ColorIndex => transfer.color_of_index(pixel.x),
        _ => transfer.color(pixel),
    };
    format.sampled(color_bytes(color), 0, u8::MAX)
}

pub fn color_of_bytes(bytes: [u8; 4]) -> Vec4 {
    Vec4::from_array(bytes.map(f32::from)) / 255.0
}

pub fn color_bytes(color: Vec4) -> [u8; 4] {
    (color * 255.0 + 0.5).to_array().map(|level| level as u8)
}

/// The first pixel of each row of a box.
pub fn rows(first: UVec3, size: UVec3) -> impl Iterator<Item = UVec3> {
    let layers = if size.min_element() == 0 { 0 } else { size.z };
    (0..layers).flat_map(move |z| (0..size.y).map(move |y| first + UVec3::new(0, y, z)))
}

/// Most images are bytes that need no arithmetic.
fn append_byte_row(bytes: &[u8], source: PixelFormat, format: BaseFormat, texels: &mut Vec<[u8; 4]>) {
    fn append<const N: usize>(
        bytes: &[u8],
        format: BaseFormat,
        texels: &mut Vec<[u8; 4]>,
        rgba: impl Fn([u8; N]) -> [u8; 4],
    ) {
        texels.extend(bytes.as_chunks().0.iter().map(|&pixel| format.sampled(rgba(pixel), 0, u8::MAX)));
    }
    match source {
        PixelFormat::Rgba => append(bytes, format, texels, |pixel| pixel),
        PixelFormat::Bgra => {
            append(bytes, format, texels, |[blue, green, red, alpha]| [red, green, blue, alpha])
        }
        PixelFormat::Rgb => append(bytes, format, texels, |[red, green, blue]| [red, green, blue, u8::MAX]),
        PixelFormat::Bgr => append(bytes, format, texels, |[blue, green, red]| [red, green, blue, u8::MAX]),
        PixelFormat::LuminanceAlpha => {
            append(bytes, format, texels, |[level, alpha]| [level, level, level, alpha])
        }
        PixelFormat::Luminance => append(bytes, format, texels, |[level]| [level, level, level, u8::MAX]),
        single => append(bytes, format, texels, |[level]| {
            let mut pixel = [0, 0, 0, u8::MAX];
            pixel[single.channels()[0] as usize] = level;
            pixel
        }),
    }
}
