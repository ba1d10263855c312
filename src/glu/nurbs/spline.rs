//! One map of a curve or surface: control points over two knot vectors.

use glam::DVec4;

use super::Knots;
use super::bezier::Bezier;
use super::knots::Span;
use crate::base::memory;
use crate::glu::Error;

/// With strides of zero, a small array can stand for any number of control points.
const MAX_CONTROL_POINTS: usize = 1 << 22;

/// What a map's values are for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Position,
    Normal,
    Color,
    TexCoord,
    /// A colour index, which counts only in colour-index mode.
    Index,
    /// A homogeneous point in a surface's parameters: u, v, 0 and the weight.
    Trim,
}

/// A curve is a spline whose second knots are [`Knots::constant`].
#[derive(Clone, Debug)]
pub struct Spline {
    pub(super) knots: [Knots; 2],
    points: Vec<DVec4>,
}

impl Spline {
    /// Asks `control` for each point by its index along u and along v.
    pub fn new(knots: [Knots; 2], control: impl Fn(usize, usize) -> DVec4) -> Result<Self, Error> {
        let [rows, columns] = knots.each_ref().map(Knots::control_count);
        Error::OutOfMemory.unless(rows.saturating_mul(columns) <= MAX_CONTROL_POINTS)?;
        memory::claim_temporary(rows * columns * size_of::<DVec4>()).or(Err(Error::OutOfMemory))?;
        let points = (0..rows * columns).map(|index| control(index / columns, index % columns)).collect();
        Ok(Self { knots, points })
    }

    /// The piece over two spans that have no knot inside them.
    pub(super) fn piece(&self, spans: [Span; 2]) -> Bezier {
        let [u, v] = &self.knots;
        let first = u.first_control(spans[0]) * v.control_count() + v.first_control(spans[1]);
        let rows: Vec<_> = (0..u.order())
            .map(|row| v.to_bezier(spans[1], &self.points[first + row * v.control_count()..][..v.order()]))
            .collect();
        let columns: Vec<_> = (0..v.order())
            .map(|column| u.to_bezier(spans[0], &rows.iter().map(|row| row[column]).collect::<Vec<_>>()))
            .collect();
        let points = (0..u.order()).flat_map(|row| columns.iter().map(move |column| column[row])).collect();
        Bezier { orders: [u.order(), v.order()], points }
    }
}

/// The knots along `axis` of all the splines, once each, in the range where all of them are defined.
pub fn breakpoints<'a>(splines: impl IntoIterator<Item = &'a Spline>, axis: usize) -> Vec<f64> {
    let (mut all, mut low, mut high) = (Vec::new(), f64::MIN, f64::MAX);
    for knots in splines.into_iter().map(|spline| spline.knots[axis].valid()) {
        (low, high) = (low.max(knots[0]), high.min(knots[knots.len() - 1]));
        all.extend(knots);
    }
    all.retain(|knot| (low..=high).contains(knot));
    all.sort_by(f64::total_cmp);
    all.dedup();
    all
}

/// The spans of a curve between its breakpoints, each with the span of its unused second direction.
pub fn curve_spans(breakpoints: &[f64]) -> impl Iterator<Item = [Span; 2]> + Clone {
    breakpoints.windows(2).map(|pair| [[pair[0], pair[1]], [0.0, 1.0]])
}
