//! Cuts stippled lines into dashes (GL 1.5 §3.4.2), which are then drawn as ordinary segments.

use glam::{Mat4, Vec2, Vec4, Vec4Swizzles};

use crate::model::state::State;
use crate::view::clipper;

/// How many pixels early each dash starts and ends on a line that starts at a pixel's centre. Rounding
/// would otherwise decide whether the pixels at its ends are drawn.
const LEAD: f32 = 1.0 / 64.0;

/// Follows the pattern along the segments of a primitive.
#[derive(Debug)]
pub struct Dasher {
    to_clip: Mat4,
    half_viewport: Vec2,
    factor: u32,
    pattern: u16,
    /// The fragments since the pattern began.
    pub counter: u32,
}

impl Dasher {
    pub fn new(state: &State, to_clip: Mat4, counter: u32) -> Self {
        Self {
            to_clip,
            half_viewport: state.pipeline.viewport.area.size.as_vec2() / 2.0,
            factor: state.pipeline.line.stipple_factor.cast_unsigned(),
            pattern: state.pipeline.line.stipple_pattern,
            counter,
        }
    }

    /// Where each dash starts and ends, as shares of the way between two points that `to_clip` takes.
    pub fn dashes(&mut self, start: Vec4, end: Vec4) -> Vec<[f32; 2]> {
        let clipped = clipper::segment(&clipper::VOLUME, &(self.to_clip * start), &(self.to_clip * end));
        let Some(([enter, leave], [first, last])) = clipped else { return Vec::new() };
        // The ends are rounded to the rasteriser's grid, so that a whole length gains no fragment.
        let extent = ((last.xy() / last.w - first.xy() / first.w) * self.half_viewport).abs();
        let length = (extent.max_element() * 256.0).round() / 256.0;
        if !length.is_finite() {
            return Vec::new();
        }
        let within_pixel = ((first.xy() / first.w + 1.0) * self.half_viewport).fract_gl();
        let lead = if within_pixel.abs_diff_eq(Vec2::splat(0.5), 1.0 / 512.0) { LEAD } else { 0.0 };
        let share = |fragment: u32| {
            let on_screen = ((fragment as f32 - lead) / length).min(1.0);
            let in_space = on_screen * first.w / (on_screen * first.w + (1.0 - on_screen) * last.w);
            (enter + f64::from(in_space) * (leave - enter)) as f32
        };
        let mut spans: Vec<[u32; 2]> = Vec::new();
        for fragment in 0..length.ceil() as u32 {
            match spans.last_mut() {
                _ if self.pattern >> (self.counter / self.factor) & 1 == 0 => {}
                Some([_, end]) if *end == fragment => *end += 1,
                _ => spans.push([fragment, fragment + 1]),
            }
            self.counter = (self.counter + 1) % (u16::BITS * self.factor);
        }
        spans.into_iter().map(|span| span.map(share)).collect()
    }
}
