//! Writes colours, depths and indices in the form that the program asked for.

use glam::{UVec3, Vec4};

use super::format::Channel;
use super::{ImageLayout, PixelFormat, PixelType};

impl ImageLayout {
    /// Stores `pixels` along a row, from `first`. A depth or an index is in x.
    pub fn pack_row(&self, first: UVec3, pixels: &[Vec4], memory: &mut [u8]) {
        if self.kind == PixelType::Bitmap {
            for (x, pixel) in (first.x..).zip(pixels) {
                let (byte, mask) = self.bit(first.with_x(x));
                memory[byte] = memory[byte] & !mask | if pixel.x as u32 & 1 == 1 { mask } else { 0 };
            }
            return;
        }
        let (channels, fields) = (self.format.channels(), self.kind.fields());
        let component = |pixel: &Vec4, channel: Channel| match channel {
            Channel::Luminance => (pixel.x + pixel.y + pixel.z).min(1.0),
            other => pixel[other as usize],
        };
        let mut slots = memory[self.span(first, pixels.len())].chunks_exact_mut(self.kind.byte_size());
        let mut store = |number: u32| {
            let Some(slot) = slots.next() else { return };
            match slot.len() {
                1 => slot[0] = number as u8,
                2 => slot.copy_from_slice(&(number as u16).to_ne_bytes()),
                _ => slot.copy_from_slice(&number.to_ne_bytes()),
            }
            if self.swaps_bytes {
                slot.reverse();
            }
        };
        for pixel in pixels {
            if fields.is_empty() {
                channels.iter().for_each(|&channel| store(self.encode(component(pixel, channel))));
            } else {
                store(channels.iter().zip(fields).fold(0, |packed, (&channel, &(shift, bits))| {
                    packed | ((component(pixel, channel) * ((1 << bits) - 1) as f32 + 0.5) as u32) << shift
                }));
            }
        }
    }

    /// Stores RGBA bytes along a row, if that takes no arithmetic. Returns whether it did.
    pub fn try_pack_bytes(&self, first: UVec3, pixels: &[[u8; 4]], memory: &mut [u8]) -> bool {
        fn store<const N: usize>(pixels: &[[u8; 4]], bytes: &mut [u8], order: [usize; N]) {
            bytes
                .as_chunks_mut()
                .0
                .iter_mut()
                .zip(pixels)
                .for_each(|(slot, pixel)| *slot = order.map(|channel| pixel[channel]));
        }
        if self.kind != PixelType::UnsignedByte {
            return false;
        }
        let bytes = &mut memory[self.span(first, pixels.len())];
        match self.format {
            PixelFormat::Rgba => bytes.copy_from_slice(pixels.as_flattened()),
            PixelFormat::Bgra => store(pixels, bytes, [2, 1, 0, 3]),
            PixelFormat::Rgb => store(pixels, bytes, [0, 1, 2]),
            PixelFormat::Bgr => store(pixels, bytes, [2, 1, 0]),
            _ => return false,
        }
        true
    }

    fn encode(&self, value: f32) -> u32 {
        match self.kind {
            PixelType::Float => value.to_bits(),
            // An index keeps as many of its low bits as the type's positive range holds.
            kind if self.format.is_index() => value as i64 as u32 & kind.unit() as u32,
            kind => (f64::from(value) * kind.unit() + 0.5) as u32,
        }
    }
}
