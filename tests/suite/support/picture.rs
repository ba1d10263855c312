//! Pictures: reading, saving and comparing them.

#[allow(dead_code)]
#[path = "../../../src/bin/glassic/compare/rule/mod.rs"]
mod rule;

use std::fs::{self, File};
use std::io::BufReader;
use std::ops::Range;
use std::path::Path;

use rule::{Cause, Pair, Rgb, USUAL_PERCENT, USUAL_TOLERANCE};

/// How closely two pictures must agree.
#[derive(Clone, Copy)]
pub enum Rule {
    /// What `glassic compare` calls the same by default.
    Tolerant,
    /// No pixel differs by more than 4 levels in a channel.
    Close,
    /// No pixel differs at all.
    Exact,
}

/// Rows run from the top down.
#[derive(Clone, PartialEq)]
pub struct Picture {
    width: usize,
    pixels: Vec<Rgb>,
}

impl Picture {
    pub fn from_fn(width: usize, height: usize, color: impl Fn(usize, usize) -> Rgb) -> Self {
        Self { width, pixels: (0..width * height).map(|i| color(i % width, i / width)).collect() }
    }

    /// What `draw_bars(count)` of `tests/c/programs/bars.h` shows.
    pub fn bars(count: usize) -> Self {
        Self::from_fn(128, 64, |x, y| match x / 16 {
            bar if bar < count && 63 - y < 8 * bar + 8 => [255, if bar % 2 == 1 { 255 } else { 0 }, 0],
            _ => [0, 0, 255],
        })
    }

    /// Reads a binary PPM with the three-line header that our C programs write.
    pub fn read_ppm(path: &Path) -> Option<Self> {
        let file = fs::read(path).ok()?;
        let mut parts = file.splitn(4, |&byte| byte == b'\n');
        let (width, _) = str::from_utf8(parts.nth(1)?).ok()?.split_once(' ')?;
        Some(Self { width: width.parse().ok()?, pixels: parts.nth(1)?.as_chunks().0.to_vec() })
    }

    /// Reads an opaque PNG.
    pub fn read_png(path: &Path) -> Self {
        Self::read_png_if_opaque(path)
            .unwrap_or_else(|| panic!("{} is not an opaque colour picture", path.display()))
    }

    pub fn read_png_if_opaque(path: &Path) -> Option<Self> {
        let file = File::open(path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let mut reader = png::Decoder::new(BufReader::new(file)).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let info = reader.next_frame(&mut bytes).unwrap();
        let pixels = bytes.chunks(info.color_type.samples()).map(|pixel| match *pixel {
            [r, g, b] | [r, g, b, 255] => Some([r, g, b]),
            _ => None,
        });
        Some(Self { width: info.width as usize, pixels: pixels.collect::<Option<_>>()? })
    }

    /// Decodes what `xwd` prints for a 24-bit screen.
    pub fn from_xwd(dump: &[u8]) -> Self {
        let field = |index: usize| u32::from_be_bytes(dump.as_chunks().0[index]) as usize;
        let (width, height, big_endian, pixel_bytes, row_bytes) =
            (field(4), field(5), field(7) == 1, field(11) / 8, field(12));
        let image = &dump[dump.len() - height * row_bytes..];
        Self::from_fn(width, height, |x, y| {
            let pixel = &image[y * row_bytes + x * pixel_bytes..][..pixel_bytes];
            [2, 1, 0].map(|byte| pixel[if big_endian { pixel_bytes - 1 - byte } else { byte }])
        })
    }

    pub fn write_png(&self, path: &Path) {
        let mut encoder =
            png::Encoder::new(File::create(path).unwrap(), self.width as u32, self.height() as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header().unwrap().write_image_data(self.pixels.as_flattened()).unwrap();
    }

    fn height(&self) -> usize {
        self.pixels.len() / self.width
    }

    /// The left, top, width and height of the box around the pixels of this colour.
    pub fn extent_of(&self, color: Rgb) -> Option<[usize; 4]> {
        let places = self.places(|pixel| pixel == color);
        let along = |axis: usize| places.iter().map(move |place| place[axis]);
        let (left, top) = (along(0).min()?, along(1).min()?);
        Some([left, top, along(0).max()? + 1 - left, along(1).max()? + 1 - top])
    }

    pub fn doubled(&self) -> Self {
        Self::from_fn(2 * self.width, 2 * self.height(), |x, y| self.pixels[y / 2 * self.width + x / 2])
    }

    /// Cuts a column of square pictures apart.
    pub fn squares(&self) -> impl Iterator<Item = Self> {
        self.pixels
            .chunks(self.width * self.width)
            .map(|pixels| Self { width: self.width, pixels: pixels.to_vec() })
    }

    pub fn cropped(&self, columns: Range<usize>, rows: Range<usize>) -> Self {
        let pixel = |x, y| self.pixels[(rows.start + y) * self.width + columns.start + x];
        Self::from_fn(columns.len(), rows.len(), pixel)
    }

    /// The column and the row of each pixel that is wanted.
    pub fn places(&self, is_wanted: impl Fn(Rgb) -> bool) -> Vec<[usize; 2]> {
        let indices = (0..self.pixels.len()).filter(|&index| is_wanted(self.pixels[index]));
        indices.map(|index| [index % self.width, index / self.width]).collect()
    }

    pub fn is_blank(&self) -> bool {
        self.pixels.iter().all(|&pixel| pixel == self.pixels[0])
    }

    /// How `actual` breaks the rule, with `self` as the expected picture.
    pub fn fault(&self, actual: &Self, rule: Rule) -> Option<String> {
        let [wanted, got] = [self, actual].map(|picture| (picture.width, picture.height()));
        if wanted != got {
            return Some(format!("the picture's size is {got:?}, not {wanted:?}"));
        }
        if self == actual {
            return None;
        }
        let (tolerance, allowed_percent) = match rule {
            Rule::Tolerant => (USUAL_TOLERANCE, USUAL_PERCENT),
            Rule::Close => (4, 0.0),
            Rule::Exact => (0, 0.0),
        };
        let measures = rule::Rule { tolerance, allowed_percent, forgives_shifts: false }
            .measure(&Pair::new([&self.pixels, &actual.pixels], [self.width; 2]));
        measures.fault.map(|(cause, area)| match cause {
            Cause::Share => format!(
                "{} of {} drawn pixels differ by more than {tolerance} levels, and {allowed_percent}% may",
                measures.unlike, measures.drawn
            ),
            Cause::Thing => format!("a thing differs within {area}"),
            Cause::Text => format!("text differs within {area}"),
        })
    }
}
