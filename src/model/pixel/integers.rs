//! Pixels whose components are whole numbers, which no pixel transfer touches (EXT_texture_integer).
//!
//! They bypass the other conversions, as a float does not hold every number of 32 bits.

use glam::UVec3;

use super::format::Channel;
use super::{BaseFormat, ImageLayout, PixelFormat, PixelType, Pixels, Texels, rows};
use crate::Result;

/// Red, green, blue and alpha.
type Integers = [i64; 4];

/// What stands in for the components that a pixel lacks.
const DEFAULTS: Integers = [0, 0, 0, 1];

impl Texels {
    /// Makes an image of zeros, with four integers of 32 bits in each pixel.
    pub fn blank_integers(size: UVec3, is_signed: bool) -> Result<Self> {
        let mut texels = Self::blank(
            PixelFormat::Rgba,
            if is_signed { PixelType::Int } else { PixelType::UnsignedInt },
            size,
        )?;
        texels.layout.is_integer = true;
        Ok(texels)
    }
}

impl Pixels<'_> {
    /// Converts the integers to a layout that the driver takes.
    pub fn widened(&self) -> Result<Texels> {
        let mut texels = Texels::blank_integers(self.layout.size, self.layout.kind.is_signed_integer())?;
        self.map_integers_into(&texels.layout, texels.bytes.to_mut(), |pixel| pixel);
        Ok(texels)
    }

    /// Stores each pixel, after `change`, in an image of the same size, within the range of its type. A
    /// luminance is taken from red.
    pub fn map_integers_into(
        &self,
        layout: &ImageLayout,
        memory: &mut [u8],
        change: impl Fn(Integers) -> Integers,
    ) {
        let width = layout.size.x as usize;
        for row in rows(layout.size) {
            let mut next = self.layout.number_reader(row, width, &self.bytes);
            let mut store = layout.number_writer(row, width, memory);
            (0..width).for_each(|_| {
                layout.store_integers(change(self.layout.take_integers(&mut next)), &mut store)
            });
        }
    }
}

impl ImageLayout {
    fn take_integers(&self, next: &mut impl FnMut() -> u32) -> Integers {
        let (mut pixel, fields) = (DEFAULTS, self.kind.fields());
        let packed = if fields.is_empty() { 0 } else { next() };
        for (nth, &channel) in self.format.channels().iter().enumerate() {
            let value = match fields.get(nth) {
                Some(&(shift, bits)) => (packed >> shift & ((1 << bits) - 1)).into(),
                None => self.kind.whole_number(next()),
            };
            match channel {
                Channel::Luminance => pixel[..3].fill(value),
                other => pixel[other as usize] = value,
            }
        }
        pixel
    }

    fn store_integers(&self, pixel: Integers, store: &mut impl FnMut(u32)) {
        let values = self.format.channels().iter().map(|channel| pixel[channel.index()]);
        let (fields, greatest) = (self.kind.fields(), self.kind.unit() as i64);
        if fields.is_empty() {
            let least = if self.kind.is_signed_integer() { !greatest } else { 0 };
            values.for_each(|value| store(value.clamp(least, greatest) as u32));
        } else {
            store(
                values
                    .zip(fields)
                    .map(|(value, &(shift, bits))| (value.clamp(0, (1 << bits) - 1) as u32) << shift)
                    .sum(),
            );
        }
    }
}

impl BaseFormat {
    /// As [`BaseFormat::read_back`].
    pub(crate) fn read_back_integers(self, pixel: Integers) -> Integers {
        std::array::from_fn(
            |channel| if self.used_channels()[channel] { pixel[channel] } else { DEFAULTS[channel] },
        )
    }
}
