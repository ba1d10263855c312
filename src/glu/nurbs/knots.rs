//! A knot vector that has passed GLU's checks.

use glam::DVec4;

use crate::glu::Error;

/// The highest order that GLU takes.
pub const MAX_ORDER: usize = 24;

/// A range of one parameter, from low to high.
pub type Span = [f64; 2];

/// The most knots of one direction.
pub const MAX_KNOTS: usize = 1 << 20;

/// The order and the knots of a spline in one direction. The order is the degree plus one, so a cubic has 4.
#[derive(Clone, Debug, PartialEq)]
pub struct Knots {
    values: Vec<f64>,
    order: usize,
}

impl Knots {
    /// Checks the knots of a spline that has `values.len() - order` control points.
    ///
    /// # Errors
    /// When `order` is not from 1 to 24, or the knots are too few or too many, are not finite, decrease, or repeat
    /// more than `order` times.
    pub fn new(order: usize, values: &[f32]) -> Result<Self, Error> {
        Error::OutOfMemory.unless(values.len() <= MAX_KNOTS)?;
        Self::from_values(values.iter().copied().map(f64::from).collect(), order)
    }

    /// Even knots from 0 to 1, with which the spline starts at its first control point and ends at its last.
    ///
    /// If `control_count` is `order`, the spline is a Bézier curve.
    ///
    /// # Errors
    /// When `order` is not from 1 to 24, or `control_count` is less than `order` or above a million.
    pub fn clamped(order: usize, control_count: usize) -> Result<Self, Error> {
        Error::UnsupportedOrder.unless((1..=MAX_ORDER).contains(&order))?;
        Error::TooFewKnots.unless(control_count >= order)?;
        Error::OutOfMemory.unless(control_count <= MAX_KNOTS - order)?;
        let spans = control_count + 1 - order;
        let knot = |index: usize| (index + 1).saturating_sub(order).min(spans) as f32 / spans as f32;
        Self::new(order, &Vec::from_iter((0..control_count + order).map(knot)))
    }

    pub(crate) fn from_values(values: Vec<f64>, order: usize) -> Result<Self, Error> {
        Error::UnsupportedOrder.unless((1..=MAX_ORDER).contains(&order))?;
        Error::TooFewKnots.unless(values.len() >= 2 * order)?;
        Error::KnotNotFinite.unless(values.iter().all(|knot| knot.is_finite()))?;
        Error::EmptyKnotRange.unless(values[order - 1] < values[values.len() - order])?;
        Error::DecreasingKnots.unless(values.is_sorted())?;
        Error::KnotRepeatedTooOften.unless(values.windows(order + 1).all(|run| run[0] < run[order]))?;
        Ok(Self { values, order })
    }

    /// The second direction of a curve, along which nothing changes.
    pub(crate) fn constant() -> Self {
        Self { values: vec![0.0, 1.0], order: 1 }
    }

    /// The degree plus one.
    pub fn order(&self) -> usize {
        self.order
    }

    /// How many control points the spline has in this direction.
    pub fn control_count(&self) -> usize {
        self.values.len() - self.order
    }

    /// The knots from the start to the end of the range in which the spline is defined.
    pub(super) fn valid(&self) -> &[f64] {
        &self.values[self.order - 1..=self.control_count()]
    }

    /// The first of the `order` control points that shape `span`, which has no knot inside it.
    pub(super) fn first_control(&self, span: Span) -> usize {
        self.values.partition_point(|&knot| knot <= span[0]) - self.order
    }

    /// Turns the control points that shape `span` into those of the same piece as a Bézier curve.
    pub(super) fn to_bezier(&self, span: Span, controls: &[DVec4]) -> Vec<DVec4> {
        let (knots, degree) = (&self.values[self.first_control(span)..], self.order - 1);
        // De Boor's algorithm, with the span's end for the first `ends` levels and its start for the rest.
        let blossom = |ends: usize| {
            let mut points = controls.to_vec();
            for level in 1..=degree {
                let parameter = span[usize::from(level <= ends)];
                for index in (level..=degree).rev() {
                    let (low, high) = (knots[index], knots[index + self.order - level]);
                    points[index] = points[index - 1].lerp(points[index], (parameter - low) / (high - low));
                }
            }
            points[degree]
        };
        (0..=degree).map(blossom).collect()
    }
}

/// The parameter after `step` of `steps` equal steps. It is exact at both ends.
pub fn step_along([start, end]: Span, step: u32, steps: u32) -> f64 {
    if step == steps { end } else { start + (end - start) * f64::from(step) / f64::from(steps) }
}
