//! How two pictures differ, for the report and as a picture. They may have different sizes.

use serde::Serialize;

use super::image::Image;
use super::rule::{Area, Cause, Pair, Rgb, Rule, percent};

const UNLIKE: Rgb = [230, 0, 0];
const FRAME: Rgb = [0, 80, 255];
const FRAME_MARGIN: usize = 4;

#[derive(Serialize)]
pub struct Difference {
    pub expected_size: [u32; 2],
    pub actual_size: [u32; 2],
    pub drawn_pixels: u64,
    pub different_pixels: u64,
    pub different_percent: f64,
    largest_difference: u8,
    #[serde(skip_serializing_if = "Option::is_none")]
    cause: Option<&'static str>,
    /// The left, top, width and height.
    #[serde(skip_serializing_if = "Option::is_none")]
    area: Option<[usize; 4]>,
    /// The fault is looked for only in the part that both pictures have.
    #[serde(skip)]
    pub fault: Option<(Cause, Area)>,
}

fn pair<'a>(expected: &'a Image, actual: &'a Image) -> Pair<'a> {
    Pair::new([&expected.pixels, &actual.pixels], [expected, actual].map(|image| image.size[0] as usize))
}

impl Difference {
    pub fn between(expected: &Image, actual: &Image, rule: &Rule) -> Self {
        let pair = pair(expected, actual);
        let (measures, [width, height]) = (rule.measure(&pair), pair.size());
        let unshared = (expected.pixels.len() + actual.pixels.len() - 2 * width * height) as u64;
        let (drawn_pixels, different_pixels) = (measures.drawn + unshared, measures.unlike + unshared);
        let fault = measures.fault.filter(|_| unshared == 0);
        let cause = fault.map(|(cause, _)| match cause {
            Cause::Share => "share",
            Cause::Thing => "thing",
            Cause::Text => "text",
        });
        Self {
            expected_size: expected.size,
            actual_size: actual.size,
            drawn_pixels,
            different_pixels,
            different_percent: percent(different_pixels, drawn_pixels),
            largest_difference: measures.largest_difference,
            cause: cause.or((unshared > 0).then_some("size")),
            area: fault.map(|(_, area)| [area.first[0], area.first[1], area.size()[0], area.size()[1]]),
            fault,
        }
    }

    pub fn is_none(&self) -> bool {
        self.cause.is_none()
    }

    /// What is alike is a pale grey copy of the pictures. A small thing that decided the verdict gets a frame.
    pub fn picture(&self, expected: &Image, actual: &Image, rule: &Rule) -> Image {
        let (pair, size) = (pair(expected, actual), [0, 1].map(|it| expected.size[it].max(actual.size[it])));
        let mut pixels = vec![UNLIKE; size[0] as usize * size[1] as usize];
        for (y, row) in pixels.chunks_mut(size[0] as usize).enumerate().take(pair.size()[1]) {
            for (x, pixel) in row.iter_mut().enumerate().take(pair.size()[0]) {
                if !rule.counts(&pair, [x, y]) {
                    let [a, b] = pair.colors([x, y]);
                    *pixel = [170 + (0..3).map(|channel| a[channel].midpoint(b[channel]) / 9).sum::<u8>(); 3];
                }
            }
        }
        if let Some((Cause::Thing | Cause::Text, area)) = self.fault {
            let frame = area.grown([FRAME_MARGIN; 2], pair.size());
            let is_on_frame = |place: &[usize; 2]| {
                (0..2).any(|axis| place[axis] == frame.first[axis] || place[axis] == frame.last[axis])
            };
            for [x, y] in frame.places().filter(is_on_frame).filter(|&place| !rule.counts(&pair, place)) {
                pixels[y * size[0] as usize + x] = FRAME;
            }
        }
        Image { size, pixels }
    }
}
