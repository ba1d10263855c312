//! A knot vector that has passed GLU's checks.

use glam::DVec4;

use super::NurbsError;

/// GLU's limit.
pub const MAX_ORDER: usize = 24;

/// A range of one parameter, from low to high.
pub type Span = [f64; 2];

#[derive(Clone, Debug)]
pub struct Knots {
    values: Vec<f64>,
    order: usize,
}

impl Knots {
    pub fn new(values: Vec<f64>, order: i32) -> Result<Self, NurbsError> {
        let order = usize::try_from(order).unwrap_or(0);
        NurbsError::UnsupportedOrder.unless((1..=MAX_ORDER).contains(&order))?;
        NurbsError::TooFewKnots.unless(values.len() >= 2 * order)?;
        NurbsError::KnotNotFinite.unless(values.iter().all(|knot| knot.is_finite()))?;
        NurbsError::EmptyKnotRange.unless(values[order - 1] < values[values.len() - order])?;
        NurbsError::DecreasingKnots.unless(values.is_sorted())?;
        NurbsError::KnotRepeatedTooOften.unless(values.windows(order + 1).all(|run| run[0] < run[order]))?;
        Ok(Self { values, order })
    }

    /// The second direction of a curve, along which nothing changes.
    pub fn constant() -> Self {
        Self { values: vec![0.0, 1.0], order: 1 }
    }

    pub fn order(&self) -> usize {
        self.order
    }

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
