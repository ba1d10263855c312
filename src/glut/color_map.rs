//! The colours of a window in colour-index mode.

use glam::Vec3;

use crate::model::pixel::color_bytes;
use crate::render::Palette;

#[derive(Clone, Copy)]
pub struct ColorMap(Palette);

impl Default for ColorMap {
    /// The eight colours that SGI's maps began with, which programs count on, and then a grey ramp.
    fn default() -> Self {
        Self(std::array::from_fn(|index| {
            let level = |bit: usize| if index < 8 { u8::MAX * (index >> bit & 1) as u8 } else { index as u8 };
            [level(0), level(1), level(2), u8::MAX]
        }))
    }
}

impl ColorMap {
    pub fn color(&self, index: u8) -> Vec3 {
        let [red, green, blue, _] = self.0[usize::from(index)].map(|level| f32::from(level) / 255.0);
        Vec3::new(red, green, blue)
    }

    pub fn set_color(&mut self, index: u8, color: Vec3) {
        self.0[usize::from(index)] = color_bytes(color.extend(1.0));
    }

    pub fn palette(&self) -> &Palette {
        &self.0
    }
}
