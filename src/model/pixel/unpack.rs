//! Reads colours, depths and indices from the form that the program gave them in.

use bytemuck::pod_read_unaligned as read;
use glam::{UVec3, Vec4};

use super::format::{Channel, DEPTH_24};
use super::small_floats::{from_half, from_packed_floats, from_shared_exponent};
use super::{ImageLayout, PixelType};

impl ImageLayout {
    /// Fills `pixels` from a row, starting at `first`. A depth or an index is in x; where a pixel has
    /// both, the index is in y.
    pub fn unpack_row(&self, first: UVec3, memory: &[u8], pixels: &mut [Vec4]) {
        if self.kind == PixelType::Bitmap {
            for (x, pixel) in (first.x..).zip(pixels) {
                let (byte, mask) = self.bit(first.with_x(x));
                *pixel = Vec4::splat(f32::from(memory[byte] & mask != 0));
            }
            return;
        }
        let mut next = self.number_reader(first, pixels.len(), memory);
        let with_stencil = |depth: f32, index: u32| Vec4::new(depth, (index & 0xff) as f32, 0.0, 1.0);
        for pixel in pixels {
            *pixel = match self.kind {
                PixelType::UnsignedInt248 => {
                    let packed = next();
                    with_stencil((f64::from(packed >> 8) / DEPTH_24) as f32, packed)
                }
                PixelType::Float32UnsignedInt248Rev => with_stencil(f32::from_bits(next()), next()),
                PixelType::UnsignedInt10f11f11fRev => from_packed_floats(next()).extend(1.0),
                PixelType::UnsignedInt5999Rev => from_shared_exponent(next()).extend(1.0),
                _ => self.components(&mut next),
            };
        }
    }

    /// Gives the bits of each stored number of `count` pixels in turn.
    #[inline]
    pub(super) fn number_reader(&self, first: UVec3, count: usize, memory: &[u8]) -> impl FnMut() -> u32 {
        let mut numbers = memory[self.span(first, count)].chunks_exact(self.kind.byte_size());
        move || match numbers.next().unwrap_or(&[0]) {
            &[byte] => u32::from(byte),
            bytes @ [_, _] if self.swaps_bytes => read::<u16>(bytes).swap_bytes().into(),
            bytes @ [_, _] => read::<u16>(bytes).into(),
            bytes if self.swaps_bytes => read::<u32>(bytes).swap_bytes(),
            bytes => read(bytes),
        }
    }

    #[inline]
    fn components(&self, next: &mut impl FnMut() -> u32) -> Vec4 {
        let (mut pixel, fields) = (Vec4::W, self.kind.fields());
        let packed = if fields.is_empty() { 0 } else { next() };
        for (nth, &channel) in self.format.channels().iter().enumerate() {
            let value = match fields.get(nth) {
                Some(&(shift, bits)) => {
                    (packed >> shift & ((1 << bits) - 1)) as f32 / ((1 << bits) - 1) as f32
                }
                None => self.decode(next()),
            };
            match channel {
                Channel::Luminance => pixel = Vec4::splat(value).with_w(pixel.w),
                other => pixel[other as usize] = value,
            }
        }
        pixel
    }

    fn decode(&self, number: u32) -> f32 {
        // An index keeps the bits that a float holds exactly; no table or buffer has use for more.
        const INDEX_BITS: i64 = 0xff_ffff;
        let value = self.kind.whole_number(number);
        match self.kind {
            PixelType::Float => f32::from_bits(number),
            PixelType::HalfFloat => from_half(number),
            _ if self.format.is_index() => (value & INDEX_BITS) as f32,
            // GL 2.1 table 2.9.
            kind if kind.is_signed_integer() && self.format.has_depth() => {
                ((value as f64 + 0.5) / (kind.unit() + 0.5)) as f32
            }
            // Signed colours follow EXT_texture_snorm, as they do in the driver, so that 0 stays 0.
            kind => (value as f64 / kind.unit()).max(-1.0) as f32,
        }
    }
}
