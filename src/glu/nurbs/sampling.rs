//! Chooses how many steps each piece gets, and which pieces are out of view.

use glam::{DMat4, DVec2, DVec4, Mat4, Vec2};

use super::bezier::Bezier;
use super::knots::Span;
use super::{Method, Properties};
use crate::Context;

/// The most steps from one knot to the next.
pub const MAX_STEPS: u32 = 1024;
/// A curve, a surface or its trimming that asks for more samples is thinned to about this many.
pub const MAX_SAMPLES: usize = 1 << 20;
/// The steps for a piece that passes the eye or infinity, and so has no size.
const UNMEASURED_STEPS: f64 = 32.0;

/// The way from object coordinates to pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct View {
    to_clip: DMat4,
    half_viewport: DVec2,
}

impl View {
    pub fn new(modelview: Mat4, projection: Mat4, viewport_size: Vec2) -> Self {
        Self {
            to_clip: projection.as_dmat4() * modelview.as_dmat4(),
            half_viewport: viewport_size.as_dvec2() / 2.0,
        }
    }

    pub(super) fn of(gl: &Context) -> Self {
        let (modelview, projection, viewport) = gl.matrices_and_viewport();
        Self::new(modelview, projection, viewport.size.as_vec2())
    }

    /// Whether all control points lie beyond one plane of the view volume.
    fn hides(&self, piece: &Bezier) -> bool {
        let clip = piece.map(|point| self.to_clip * point).points;
        let is_beyond = |axis: usize, side: f64| clip.iter().all(|point| point[axis] * side > point.w);
        (0..3).any(|axis| is_beyond(axis, 1.0) || is_beyond(axis, -1.0))
    }

    /// Homogeneous pixels, without depth.
    fn project(&self, point: DVec4) -> DVec4 {
        self.to_clip * point * self.half_viewport.extend(0.0).extend(1.0)
    }
}

impl Default for View {
    fn default() -> Self {
        Self { to_clip: DMat4::IDENTITY, half_viewport: DVec2::ONE }
    }
}

/// A piece with its weights divided out, whose derivatives estimate those of the rational piece.
/// That can fall short where weights differ greatly, but it gives the rates that GLU has.
pub struct Measured(Bezier);

impl Measured {
    /// `None` unless all weights are positive.
    pub fn new(piece: &Bezier) -> Option<Self> {
        piece.points.iter().all(|point| point.w > 0.0).then(|| Self(piece.map(|point| point / point.w)))
    }

    pub fn speed(&self, axis: usize) -> f64 {
        self.0.derivative(axis).bound()
    }

    fn acceleration(&self, first: usize, second: usize) -> f64 {
        self.0.derivative(first).derivative(second).bound()
    }
}

impl Properties {
    pub(super) fn is_culled(&self, piece: &Bezier) -> bool {
        self.culls && self.view.hides(piece)
    }

    pub(super) fn curve_steps(&self, curve: &Bezier, span: Span) -> u32 {
        self.steps(curve, 0, 1.0).unwrap_or_else(|| self.domain_steps(span, 0))
    }

    /// The steps for a patch's edge along `axis`. They depend on that edge alone, so that surfaces which
    /// share it meet without cracks.
    pub(super) fn edge_steps(&self, edge: &Bezier, span: Span, axis: usize) -> u32 {
        // For a given error, GLU takes twice the steps of a curve.
        let share = if self.method.limits_length() { 1.0 } else { 0.25 };
        self.steps(edge, 0, share).unwrap_or_else(|| self.domain_steps(span, axis))
    }

    /// The steps along u and v inside a patch.
    pub(super) fn interior_steps(&self, patch: &Bezier, spans: [Span; 2]) -> [u32; 2] {
        // A cell's diagonal is a step in both directions, so each gets half the tolerance.
        let steps =
            |axis| self.steps(patch, axis, 0.5).unwrap_or_else(|| self.domain_steps(spans[axis], axis));
        // GLU's grids have one more column than they need.
        [(steps(0) + 1).min(MAX_STEPS), steps(1)]
    }

    /// The steps of a plain grid, which an untrimmed surface gets when it is sampled by domain distance.
    pub(super) fn grid_steps(&self, spans: [Span; 2]) -> [u32; 2] {
        [0, 1].map(|axis| ((length(spans[axis]) * self.step_rates[axis]) as u32).clamp(1, MAX_STEPS))
    }

    /// This is calculated in single precision, whose rounding decides GLU's count when the rate is whole.
    fn domain_steps(&self, span: Span, axis: usize) -> u32 {
        whole_steps(f64::from(length(span) / self.step_rates[axis].recip()))
    }

    /// How many steps keep within `share` of the tolerance, for the methods that have one.
    fn steps(&self, piece: &Bezier, axis: usize, share: f64) -> Option<u32> {
        (self.method != Method::DomainDistance).then(|| whole_steps(self.demand(piece, axis, share)))
    }

    fn demand(&self, piece: &Bezier, axis: usize, share: f64) -> f64 {
        let limits_length = self.method.limits_length();
        let tolerance = if limits_length { self.sampling_tolerance } else { self.parametric_tolerance };
        let piece =
            piece.map(|point| if self.method.measures_pixels() { self.view.project(point) } else { point });
        let is_behind_eye = self.method.measures_pixels() && piece.points.iter().all(|point| point.w <= 0.0);
        if tolerance <= 0.0 || is_behind_eye {
            return 0.0;
        }
        let Some(piece) = Measured::new(&piece) else { return UNMEASURED_STEPS };
        let tolerance = f64::from(tolerance) * share;
        let steps = if limits_length {
            piece.speed(axis) / tolerance
        } else {
            // A chord of length h strays by at most h²/8 times the second derivative.
            ((piece.acceleration(axis, axis) + piece.acceleration(0, 1)) / (8.0 * tolerance)).sqrt()
        };
        // Round scenes ask for whole numbers, which rounding errors must not tip either way.
        steps + 1e-4
    }
}

fn length([start, end]: Span) -> f32 {
    (end - start) as f32
}

/// The next whole number above `demand`, within the limits.
pub fn whole_steps(demand: f64) -> u32 {
    (demand as u32).clamp(1, MAX_STEPS - 1) + 1
}

/// The share of `wanted` samples that fits within [`MAX_SAMPLES`].
pub fn budget_share(wanted: f64) -> f64 {
    (MAX_SAMPLES as f64 / wanted).min(1.0)
}

/// Scales a number of steps down, but not below two.
pub fn thin(steps: u32, share: f64) -> u32 {
    ((f64::from(steps) * share) as u32).max(steps.min(2))
}
