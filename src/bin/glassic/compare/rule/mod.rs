//! The rule by which two pictures of one size are the same. The test suite includes this folder, so it
//! uses nothing but `std`.
//!
//! A small share of the drawn pixels may be unlike, because drivers round differently along edges. The
//! share counts against what was drawn, or else a thin drawing would match an empty picture. A small thing
//! fits within any share of a large picture, so `patches` and `glyphs` look for what rounding cannot explain.

mod glyphs;
mod patches;
mod pixels;

pub use self::pixels::{Area, Pair, Rgb};
use self::pixels::{PixelSet, Place, distance};

/// The default allowance. Whoever allows more accepts small things that differ, too.
pub const USUAL_PERCENT: f64 = 2.0;
pub const USUAL_TOLERANCE: u8 = 8;

#[derive(Clone, Copy)]
pub struct Rule {
    /// This is measured in levels of one channel.
    pub tolerance: u8,
    pub allowed_percent: f64,
    /// Whether a pixel is alike if each picture has the other's colour within one pixel.
    pub forgives_shifts: bool,
}

/// Why two pictures are different.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Cause {
    /// Too many of the drawn pixels are unlike.
    Share,
    /// Something is missing, extra or of another colour.
    Thing,
    /// A letter, or something as small and thin, has another shape.
    Text,
}

pub struct Measures {
    /// The pixels that are unlike the background in either picture, or unlike each other.
    pub drawn: u64,
    pub unlike: u64,
    /// This is measured in levels of one channel.
    pub largest_difference: u8,
    /// `None` if the pictures are the same.
    pub fault: Option<(Cause, Area)>,
}

pub fn percent(part: u64, whole: u64) -> f64 {
    100.0 * part as f64 / whole.max(1) as f64
}

/// The commonest colour, and the darkest of several.
fn background(pixels: &[Rgb]) -> Rgb {
    // Pages that no colour touches are never mapped.
    let mut counts = vec![0u32; 1 << 24];
    let mut commonest = (0, 0);
    for run in pixels.chunk_by(PartialEq::eq) {
        let number = u32::from_be_bytes([0, run[0][0], run[0][1], run[0][2]]);
        counts[number as usize] += run.len() as u32;
        commonest = commonest.max((counts[number as usize], !number));
    }
    let [_, color @ ..] = (!commonest.1).to_be_bytes();
    color
}

impl Rule {
    /// Whether the pixel counts towards the allowance.
    pub fn counts(&self, pair: &Pair, place: Place) -> bool {
        let [expected, actual] = pair.colors(place);
        distance(expected, actual) > self.tolerance
            && (!self.forgives_shifts || patches::is_stray(pair, place, self))
    }

    pub fn measure(&self, pair: &Pair) -> Measures {
        let background = background(pair.expected());
        let mut measures = Measures { drawn: 0, unlike: 0, largest_difference: 0, fault: None };
        let (mut changed, mut extent) = (PixelSet::new(pair.size()), None);
        for y in 0..pair.size()[1] {
            for (x, (expected, actual)) in pair.row(y).enumerate() {
                let difference = distance(expected, actual);
                let from_background = distance(expected, background).max(distance(actual, background));
                measures.drawn += u64::from(difference.max(from_background) > self.tolerance);
                measures.largest_difference = measures.largest_difference.max(difference);
                if difference > self.tolerance {
                    changed.insert([x, y]);
                    if self.counts(pair, [x, y]) {
                        measures.unlike += 1;
                        extent.get_or_insert(Area::at([x, y])).include([x, y]);
                    }
                }
            }
        }
        measures.fault = if percent(measures.unlike, measures.drawn) > self.allowed_percent {
            extent.map(|area| (Cause::Share, area))
        } else if self.allowed_percent > USUAL_PERCENT {
            None
        } else {
            let thing = patches::largest(pair, &changed, self).map(|area| (Cause::Thing, area));
            thing.or_else(|| Some((Cause::Text, glyphs::first_changed(pair, &changed, self.tolerance)?)))
        };
        measures
    }
}
