//! What a window shows.

use std::io;
use std::path::Path;

use glam::{UVec2, Vec3};

use crate::whole_file;

/// Colours that differ by no more than this many levels of 255 look alike. It covers the dim grey of
/// geometry that no light reaches.
pub const UNNOTICEABLE: u8 = 12;

#[derive(Clone)]
pub struct Picture {
    pub size: UVec2,
    /// From the bottom row up. Alpha means nothing, as on a screen.
    pub pixels: Vec<[u8; 4]>,
}

impl Picture {
    /// From the top.
    pub fn rows(&self) -> impl Iterator<Item = &[[u8; 4]]> {
        self.pixels.chunks(self.size.x.max(1) as usize).rev()
    }

    /// Its one colour, if there is nothing else to see.
    pub fn flat_color(&self) -> Option<Vec3> {
        let first = self.pixels.first()?;
        let is_alike = |pixel: &[u8; 4]| {
            pixel == first || (0..3).all(|channel| pixel[channel].abs_diff(first[channel]) <= UNNOTICEABLE)
        };
        let color = Vec3::new(first[0].into(), first[1].into(), first[2].into()) / 255.0;
        self.pixels.iter().all(is_alike).then_some(color)
    }

    pub fn save_png(&self, path: &Path) -> io::Result<()> {
        let rgb: Vec<u8> =
            self.rows().flatten().flat_map(|&[red, green, blue, _]| [red, green, blue]).collect();
        save_png(path, self.size, &rgb)
    }
}

/// `rgb` runs from the top row down.
pub fn save_png(path: &Path, size: UVec2, rgb: &[u8]) -> io::Result<()> {
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, size.x, size.y);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(rgb)?;
    writer.finish()?;
    whole_file::write(path, &bytes)
}
