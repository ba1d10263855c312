//! Turns trimming loops into closed polygons that have a corner wherever they cross a knot.

use glam::DVec2;

use super::Spline;
use super::bezier::Bezier;
use super::sampling::{MAX_SAMPLES, Measured, budget_share, thin, whole_steps};
use super::spline::{breakpoints, curve_spans};
use crate::glu::Error;

/// Ends are joined across a gap of up to this share of the domain (GLU 1.3 §7.5 leaves it open).
const WIDEST_GAP: f64 = 0.02;

#[derive(Clone, Debug)]
pub enum TrimPath {
    /// As in GLU, its segments are not subdivided.
    Polyline(Vec<DVec2>),
    Spline(Spline),
}

/// Curves that each start where the one before ends.
pub type TrimLoop = Vec<TrimPath>;

/// `rate` is the surface's steps for each unit of u and v, which spline curves keep up with.
pub fn polygons(loops: &[TrimLoop], knots: &[Vec<f64>; 2], rate: DVec2) -> Result<Vec<Vec<DVec2>>, Error> {
    let splines = loops.iter().flatten().filter_map(|curve| match curve {
        TrimPath::Spline(spline) => Some(spline),
        TrimPath::Polyline(_) => None,
    });
    let share = budget_share(
        splines.flat_map(|spline| pieces(spline, rate)).map(|(_, steps)| f64::from(steps)).sum(),
    );
    let size = DVec2::from(knots.each_ref().map(|knots| knots[knots.len() - 1] - knots[0]));
    let mut room = 2 * MAX_SAMPLES;
    let polygon = |curves: &TrimLoop| {
        let paths: Vec<_> = curves.iter().map(|curve| path(curve, rate, share)).collect();
        let corners = join(&paths, size * WIDEST_GAP)?;
        let mut polygon = Vec::new();
        for (&from, &to) in corners.iter().zip(corners.iter().cycle().skip(1)) {
            polygon.push(from);
            polygon.extend(crossings(from, to, knots));
            Error::OutOfMemory.unless(polygon.len() <= room)?;
        }
        room -= polygon.len();
        Ok(polygon)
    };
    loops.iter().map(polygon).collect()
}

/// Each polynomial piece, with the steps that it asks for.
fn pieces(spline: &Spline, rate: DVec2) -> Vec<(Bezier, u32)> {
    let with_steps = |piece: Bezier| {
        let in_steps = piece.map(|point| point * rate.extend(0.0).extend(1.0));
        (piece, whole_steps(Measured::new(&in_steps).map_or(rate.max_element(), |curve| curve.speed(0))))
    };
    curve_spans(&breakpoints([spline], 0)).map(|spans| with_steps(spline.piece(spans))).collect()
}

fn path(curve: &TrimPath, rate: DVec2, share: f64) -> Vec<DVec2> {
    let spline = match curve {
        TrimPath::Polyline(points) => return points.clone(),
        TrimPath::Spline(spline) => spline,
    };
    let mut points = Vec::new();
    for (piece, steps) in pieces(spline, rate) {
        let steps = thin(steps, share);
        let point = |step: u32| piece.point(DVec2::X * f64::from(step) / f64::from(steps));
        // This piece starts where the last one ended. Single precision, which the knots have, puts a curve
        // that runs along a knot exactly on it.
        points.pop();
        points.extend((0..=steps).map(|step| point(step).as_vec3().truncate().as_dvec2()));
    }
    points
}

/// The corners of the closed polygon, in which the start of each path stands for the end of the last.
fn join(paths: &[Vec<DVec2>], widest_gap: DVec2) -> Result<Vec<DVec2>, Error> {
    let is_valid =
        |path: &Vec<DVec2>| !path.is_empty() && path.iter().all(|point| point.as_vec2().is_finite());
    Error::InvalidTrim.unless(paths.iter().all(is_valid))?;
    let mut corners = Vec::new();
    for (path, next) in paths.iter().zip(paths.iter().cycle().skip(1)) {
        let last = path.len() - 1;
        Error::UnconnectedTrim.unless((path[last] - next[0]).abs().cmple(widest_gap).all())?;
        corners.extend(&path[..last]);
    }
    Ok(corners)
}

/// Where a segment crosses the lines of the knots, in order. Each point lies exactly on its line.
fn crossings(from: DVec2, to: DVec2, knots: &[Vec<f64>; 2]) -> Vec<DVec2> {
    let mut found = Vec::new();
    for (axis, knots) in knots.iter().enumerate() {
        let (low, high) = (from[axis].min(to[axis]), from[axis].max(to[axis]));
        let after_low = &knots[knots.partition_point(|&knot| knot <= low)..];
        found.extend(
            (after_low.iter().take_while(|&&knot| knot < high))
                .map(|&knot| ((knot - from[axis]) / (to[axis] - from[axis]), axis, knot)),
        );
    }
    found.sort_by(|a, b| a.0.total_cmp(&b.0));
    // Passing through a patch's corner is one crossing of two lines.
    let at_once = found.chunk_by(|a, b| a.1 != b.1 && b.0 - a.0 < 1e-12);
    let point = |lines: &[(f64, usize, f64)]| {
        let mut point = from + (to - from) * lines[0].0;
        lines.iter().for_each(|&(_, axis, knot)| point[axis] = knot);
        point
    };
    at_once.map(point).collect()
}
