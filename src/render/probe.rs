//! Finds out by drawing how fine a rasteriser is. Chromium reports four subpixel bits, whatever lies underneath.

use glam::{IVec2, UVec2, Vec4};

use super::copier::Work;
use super::reading::read_bound;
use super::scratch::{Purpose, Shape};
use super::{Renderer, text};
use crate::model::pixel::{InternalFormat, PixelFormat, PixelType, Texels};
use crate::model::state::Rect;
use crate::queue::{DriverState, Writes};

impl Renderer {
    /// Draws two pixels but for a gap of 1/256 pixel on either side of the first one's centre. A coarse rasteriser
    /// closes the gap. The driver's state has to be the initial one.
    pub(super) fn keeps_eight_subpixel_bits(&mut self) -> Result<bool, String> {
        let area = Rect::of_size(UVec2::new(2, 1));
        let color = Some(InternalFormat::known(glow::RGBA8));
        let shape = Shape { size: area.size, color, depths: None, samples: 0 };
        let scratch = self.scratches.get(&self.gl, Purpose::Colors, shape)?;
        self.clear_scratch_colors(scratch, area);
        let (centre, gap) = (0.25, 1.0 / 512.0);
        for [left, right] in [[0.0, centre - gap], [centre + gap, 1.0]] {
            let part = Vec4::new(left, 0.0, right - left, 1.0);
            self.fill(
                &DriverState::filling(area, Writes::ANYWHERE),
                Work::LevelInPart,
                part,
                u8::MAX.into(),
            )?;
        }
        let mut pixels =
            Texels::blank(PixelFormat::Rgba, PixelType::UnsignedByte, area.size.extend(1)).map_err(text)?;
        scratch.bind_for_reading(&self.gl);
        read_bound(&self.gl, IVec2::ZERO, &pixels.layout, pixels.bytes.to_mut());
        Ok([pixels.bytes[0], pixels.bytes[4]] == [0, u8::MAX])
    }
}
