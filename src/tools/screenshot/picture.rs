//! What a window shows.

use std::io;
use std::path::Path;

use glam::{UVec2, Vec3};

use crate::base::memory;
use crate::platform::whole_file;

/// Colours that differ by no more than this many levels of 255 look alike. It covers the dim grey of
/// geometry that no light reaches.
pub const UNNOTICEABLE: u8 = 12;

#[derive(Clone)]
pub struct Picture {
    pub size: UVec2,
    /// The rows run from the bottom up. Alpha means nothing, as on a screen.
    pub pixels: Vec<[u8; 4]>,
}

impl Picture {
    /// The rows from the top down.
    pub fn rows(&self) -> impl Iterator<Item = &[[u8; 4]]> {
        self.pixels.chunks(self.size.x.max(1) as usize).rev()
    }

    /// The picture's only colour, if it shows nothing else but so many stray pixels.
    pub fn flat_color(&self, strays: usize) -> Option<Vec3> {
        let is_ground = |ground: &&[u8; 4]| {
            let differs = |pixel: &&[u8; 4]| {
                pixel != ground
                    && (0..3).any(|channel| pixel[channel].abs_diff(ground[channel]) > UNNOTICEABLE)
            };
            self.pixels.iter().filter(differs).nth(strays).is_none()
        };
        // The first pixel is the origin of most programs, and so a likely place for a stray one.
        let ground = [self.pixels.last()?, self.pixels.first()?].into_iter().find(is_ground)?;
        Some(Vec3::new(ground[0].into(), ground[1].into(), ground[2].into()) / 255.0)
    }

    pub fn save_png(&self, path: &Path) -> io::Result<()> {
        // The colours, and their compressed form in a vector that grows.
        memory::claim(12 * self.pixels.len()).map_err(io::Error::other)?;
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
