//! Measures and shows how two pictures differ.
//!
//! Differences count against the pixels that were drawn, not against the window. Otherwise a thin drawing
//! would match an empty picture.

use serde::Serialize;

use super::image::{Image, Rgb};

const UNLIKE: Rgb = [230, 0, 0];

#[derive(Serialize)]
pub struct Difference {
    pub expected_size: [u32; 2],
    pub actual_size: [u32; 2],
    /// Those that are unlike the background in either picture, or unlike each other.
    pub drawn_pixels: u64,
    pub different_pixels: u64,
    pub different_percent: f64,
    /// In levels of one channel.
    pub largest_difference: u8,
}

fn distance(a: Rgb, b: Rgb) -> u8 {
    (0..3).map(|channel| a[channel].abs_diff(b[channel])).fold(0, u8::max)
}

/// The commonest colour, and the darkest of several.
fn background(image: &Image) -> Rgb {
    let mut counts = vec![0u32; 1 << 24];
    let number = |&[red, green, blue]: &Rgb| u32::from_be_bytes([0, red, green, blue]) as usize;
    image.pixels.iter().for_each(|pixel| counts[number(pixel)] += 1);
    let commonest = image.pixels.iter().min_by_key(|pixel| (u32::MAX - counts[number(pixel)], **pixel));
    commonest.copied().unwrap_or_default()
}

impl Difference {
    /// Pictures of different sizes are laid on each other at their top left corners.
    pub fn between(expected: &Image, actual: &Image, tolerance: u8) -> Self {
        let (background, mut shared, mut drawn, mut different, mut largest) =
            (background(expected), 0, 0, 0, 0);
        for (&a, &b) in expected.rows().zip(actual.rows()).flat_map(|(a, b)| a.iter().zip(b)) {
            shared += 1;
            drawn += u64::from(
                [(a, background), (b, background), (a, b)].iter().any(|&(x, y)| distance(x, y) > tolerance),
            );
            different += u64::from(distance(a, b) > tolerance);
            largest = largest.max(distance(a, b));
        }
        let unshared = (expected.pixels.len() + actual.pixels.len()) as u64 - 2 * shared;
        let (drawn_pixels, different_pixels) = (drawn + unshared, different + unshared);
        Self {
            expected_size: expected.size,
            actual_size: actual.size,
            drawn_pixels,
            different_pixels,
            different_percent: 100.0 * different_pixels as f64 / drawn_pixels.max(1) as f64,
            largest_difference: largest,
        }
    }
}

/// What is alike is a pale grey copy of the expected picture.
pub fn picture(expected: &Image, actual: &Image, tolerance: u8) -> Image {
    let size = [0, 1].map(|axis| expected.size[axis].max(actual.size[axis]));
    let mut pixels = vec![UNLIKE; size[0] as usize * size[1] as usize];
    for (row, (a, b)) in pixels.chunks_mut(size[0] as usize).zip(expected.rows().zip(actual.rows())) {
        for (pixel, (&a, &b)) in
            row.iter_mut().zip(a.iter().zip(b)).filter(|(_, (a, b))| distance(**a, **b) <= tolerance)
        {
            let brightness = (0..3).map(|channel| a[channel].midpoint(b[channel]) / 9).sum::<u8>();
            *pixel = [170 + brightness; 3];
        }
    }
    Image { size, pixels }
}
