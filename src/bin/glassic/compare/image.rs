//! PNG files of any kind, as 8-bit colours.

use std::fs::File;
use std::io::BufReader;
use std::path::Path;

use glassic::for_command::save_png;

use super::rule::Rgb;
use crate::base::failure::Failure;

const LONGEST_SIDE: u32 = 8192;

pub struct Image {
    pub size: [u32; 2],
    /// The pixels run from the top row down.
    pub pixels: Vec<Rgb>,
}

fn check_size(size @ [width, height]: [u32; 2], name: &str) -> Result<(), Failure> {
    match size.iter().all(|&side| side <= LONGEST_SIDE) {
        true => Ok(()),
        false => Err(Failure::new(
            format!(
                "{name} is {width} by {height} pixels, and the limit is {LONGEST_SIDE} by {LONGEST_SIDE}"
            ),
            "use a smaller window",
        )),
    }
}

impl Image {
    /// Transparent pixels are laid on black. The size is checked before any pixel is decoded.
    pub fn read(path: &Path) -> Result<Self, Failure> {
        let file = File::open(path).map_err(|error| {
            Failure::new(
                format!("cannot read {}: {error}", path.display()),
                "check the path and its permissions",
            )
        })?;
        let broken = |error: png::DecodingError| {
            Failure::new(
                format!("{} is not a whole PNG file: {error}", path.display()),
                "save the picture as PNG",
            )
        };
        let mut decoder = png::Decoder::new(BufReader::new(file));
        decoder.set_transformations(png::Transformations::normalize_to_color8());
        let size = decoder.read_header_info().map_err(broken)?.size().into();
        check_size(size, &path.to_string_lossy())?;

        let mut reader = decoder.read_info().map_err(broken)?;
        let mut bytes = vec![0; reader.output_buffer_size().unwrap_or_default()];
        let frame = reader.next_frame(&mut bytes).map_err(broken)?;
        let over_black =
            |color: Rgb, alpha: u8| color.map(|it| ((u32::from(it) * u32::from(alpha) + 127) / 255) as u8);
        let pixels =
            bytes[..frame.buffer_size()].chunks(frame.color_type.samples()).map(|samples| match *samples {
                [grey, alpha] => over_black([grey; 3], alpha),
                [red, green, blue] => [red, green, blue],
                [red, green, blue, alpha] => over_black([red, green, blue], alpha),
                _ => [samples[0]; 3],
            });
        Ok(Self { size: [frame.width, frame.height], pixels: pixels.collect() })
    }

    pub fn write(&self, path: &Path) -> Result<(), Failure> {
        save_png(path, self.size.into(), self.pixels.as_flattened()).map_err(|error| {
            Failure::new(
                format!("cannot write {}: {error}", path.display()),
                "check the folder's permissions, and that its disk has room",
            )
        })
    }
}
