//! Writes pictures as PNG files.

use std::io;
use std::path::Path;

use glam::UVec2;

/// `pixels` run from the bottom row up. Alpha is dropped, as a screen drops it.
pub fn save_png(path: &Path, size: UVec2, pixels: &[[u8; 4]]) -> io::Result<()> {
    let rows = pixels.chunks(size.x as usize).rev();
    let rgb: Vec<u8> = rows.flatten().flat_map(|&[red, green, blue, _]| [red, green, blue]).collect();
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, size.x, size.y);
    encoder.set_color(png::ColorType::Rgb);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&rgb)?;
    writer.finish()?;
    std::fs::write(path, bytes)
}
