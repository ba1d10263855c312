//! Writes colours, depths and indices in the form that the program asked for.

use glam::{UVec3, Vec4};

use super::format::{Channel, DEPTH_24};
use super::small_floats::{to_half, to_packed_floats, to_shared_exponent};
use super::{ImageLayout, PixelType};

impl ImageLayout {
    /// Stores `pixels` along a row, from `first`. A luminance, a depth or an index is in x; where a
    /// pixel has the last two, the index is in y.
    pub fn pack_row(&self, first: UVec3, pixels: &[Vec4], memory: &mut [u8]) {
        if self.kind == PixelType::Bitmap {
            for (x, pixel) in (first.x..).zip(pixels) {
                let (byte, mask) = self.bit(first.with_x(x));
                memory[byte] = memory[byte] & !mask | if pixel.x as i64 & 1 == 1 { mask } else { 0 };
            }
            return;
        }
        let (channels, fields) = (self.format.channels(), self.kind.fields());
        let mut store = self.number_writer(first, pixels.len(), memory);
        for pixel in pixels {
            let component = |channel: Channel| pixel[channel.index()];
            let stencil = || u32::from(pixel.y as i64 as u8);
            match self.kind {
                PixelType::UnsignedInt248 => store(level(pixel.x, DEPTH_24) << 8 | stencil()),
                PixelType::Float32UnsignedInt248Rev => {
                    [pixel.x.to_bits(), stencil()].into_iter().for_each(&mut store)
                }
                PixelType::UnsignedInt10f11f11fRev => store(to_packed_floats(pixel.truncate())),
                PixelType::UnsignedInt5999Rev => store(to_shared_exponent(pixel.truncate())),
                _ if fields.is_empty() => {
                    channels.iter().for_each(|&channel| store(self.encode(component(channel))))
                }
                _ => store(channels.iter().zip(fields).fold(0, |packed, (&channel, &(shift, bits))| {
                    packed
                        | ((component(channel).clamp(0.0, 1.0) * ((1 << bits) - 1) as f32 + 0.5) as u32)
                            << shift
                })),
            }
        }
    }

    /// Takes the bits of each stored number of `count` pixels in turn.
    #[inline]
    pub(super) fn number_writer(&self, first: UVec3, count: usize, memory: &mut [u8]) -> impl FnMut(u32) {
        let mut slots = memory[self.span(first, count)].chunks_exact_mut(self.kind.byte_size());
        move |number: u32| {
            let Some(slot) = slots.next() else { return };
            match slot.len() {
                1 => slot[0] = number as u8,
                2 => slot.copy_from_slice(&(number as u16).to_ne_bytes()),
                _ => slot.copy_from_slice(&number.to_ne_bytes()),
            }
            if self.swaps_bytes {
                slot.reverse();
            }
        }
    }

    fn encode(&self, value: f32) -> u32 {
        match self.kind {
            PixelType::Float => value.to_bits(),
            PixelType::HalfFloat => to_half(value),
            // An index keeps as many of its low bits as the type's positive range holds.
            kind if self.format.is_index() => value as i64 as u32 & kind.unit() as u32,
            kind if kind.is_signed_integer() => ((f64::from(value.clamp(-1.0, 1.0)) * kind.unit()
                + 0.5_f64.copysign(value.into())) as i32)
                .cast_unsigned(),
            kind => level(value, kind.unit()),
        }
    }
}

/// `unit` is the number that stands for 1.0.
fn level(value: f32, unit: f64) -> u32 {
    (f64::from(value.clamp(0.0, 1.0)) * unit + 0.5) as u32
}
