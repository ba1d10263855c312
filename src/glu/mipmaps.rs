//! Makes the levels of a mipmap from one image (GLU 1.3 §4.2).

use std::ops::RangeInclusive;

use glam::UVec3;

use super::scale::{Enlarging, scaled};
use crate::Result;
use crate::model::pixel::Pixels;

/// Which levels of a mipmap to make.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Levels {
    /// The level that the image becomes, and that level's size.
    top: (i32, UVec3),
    wanted: RangeInclusive<i32>,
}

impl Levels {
    /// All of them, from the powers of two that are nearest to `size`. Those are halved together until
    /// none exceeds `max_side`.
    pub fn all(size: UVec3, max_side: u32) -> Self {
        let nearest = size.map(nearest_power_of_two);
        let excess = nearest.max_element().ilog2().saturating_sub(max_side.ilog2());
        let size = halved(nearest, excess);
        Self { top: (0, size), wanted: 0..=size.max_element().ilog2().cast_signed() }
    }

    /// Some of them, where the image is `level`. `None` if the image cannot give those.
    pub fn some(size: UVec3, level: i32, wanted: RangeInclusive<i32>) -> Option<Self> {
        let last = level.saturating_add_unsigned(size.max_element().ilog2());
        let is_possible = level.max(0) <= *wanted.start() && !wanted.is_empty() && *wanted.end() <= last;
        (is_possible && size.to_array().iter().all(|side| side.is_power_of_two()))
            .then_some(Self { top: (level, size), wanted })
    }

    /// Hands each wanted level to `load`, largest first.
    pub fn build(self, image: Pixels, enlarging: Enlarging, mut load: impl FnMut(i32, &Pixels)) -> Result {
        let (mut image, (top_level, mut size)) = (image, self.top);
        for level in top_level..=*self.wanted.end() {
            if image.layout.size != size {
                image = scaled(&image, size, enlarging)?;
            }
            if self.wanted.contains(&level) {
                load(level, &image);
            }
            size = halved(size, 1);
        }
        Ok(())
    }
}

/// A side that lies halfway goes up.
fn nearest_power_of_two(side: u32) -> u32 {
    let below = 1 << side.ilog2();
    if 2 * (side - below) >= below { 2 * below } else { below }
}

fn halved(size: UVec3, times: u32) -> UVec3 {
    (size >> times).max(UVec3::ONE)
}
