//! Projects a polygon onto an integer grid, on which anticlockwise is anticlockwise about its normal.

use std::ops::{Range, Sub};

use glam::{DVec2, DVec3};

/// The grid has at most twice this many steps each way, so a product of three differences fits an `i128`.
const GRID_STEPS: f64 = (1u64 << 39) as f64;
/// Vertices this near to a plane, as a fraction of the polygon's size, lie in it.
const FLATNESS: f64 = 1e-6;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Point {
    pub x: i64,
    pub y: i64,
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Point {
    /// Positive if `other` points to the left of `self`.
    pub fn cross(self, other: Self) -> i128 {
        i128::from(self.x) * i128::from(other.y) - i128::from(self.y) * i128::from(other.x)
    }

    pub fn dot(self, other: Self) -> i128 {
        i128::from(self.x) * i128::from(other.x) + i128::from(self.y) * i128::from(other.y)
    }

    pub fn as_dvec2(self) -> DVec2 {
        DVec2::new(self.x as f64, self.y as f64)
    }
}

/// The indices at which each edge of a closed contour starts and ends.
pub(super) fn edges_of(contour: &Range<usize>) -> impl Iterator<Item = [usize; 2]> {
    contour.clone().zip(contour.clone().cycle().skip(1)).map(Into::into)
}

pub(super) struct Projection {
    /// The positions in the plane before rounding. They may be mirrored.
    pub flat: Vec<DVec2>,
    pub points: Vec<Point>,
}

/// Gives `None` if the vertices lie on one line, and so enclose nothing.
pub(super) fn project(positions: &[DVec3], contours: &[Range<usize>], normal: DVec3) -> Option<Projection> {
    let first = *positions.first()?;
    let size = positions.iter().map(|&position| (position - first).abs().max_element()).fold(0.0, f64::max);
    // Offsets of about unit size can be multiplied without overflow or underflow.
    let offsets = positions.iter().map(|&position| (position - first) / size.max(f64::MIN_POSITIVE));

    let given = scaled_to_unit(normal);
    let normal = given.or_else(|| fitted_normal(offsets.clone()))?;
    let depth = normal.abs().max_position();
    let [across, up] = [(depth + 1) % 3, (depth + 2) % 3];
    // Dropping a coordinate is exact, and keeps the shape of a polygon that lies square to the normal.
    let is_askew = given.is_some() && offsets.clone().any(|offset| offset.dot(normal).abs() > FLATNESS);
    let slope = if is_askew { normal / normal[depth] } else { DVec3::ZERO };
    let sheared = positions.iter().map(|&position| position - slope * position[depth]);
    let flat: Vec<_> = sheared.map(|position| DVec2::new(position[across], position[up])).collect();
    let mut points = onto_grid(flat.iter().copied());

    let direction = points.iter().map(|&point| point - points[0]).find(|&step| step != Point::default())?;
    points.iter().find(|&&point| direction.cross(point - points[0]) != 0)?;

    // A computed normal points the way that makes the sum of the signed areas positive (§5.4).
    let area = || contours.iter().flat_map(edges_of).map(|[from, to]| points[from].cross(points[to])).sum();
    let facing: i128 = if given.is_some() { normal[depth] as i128 } else { area() };
    if facing < 0 {
        points.iter_mut().for_each(|point| point.y = -point.y);
    }
    Some(Projection { flat, points })
}

/// The same direction, with a largest component of exactly 1 or -1.
fn scaled_to_unit(direction: DVec3) -> Option<DVec3> {
    Some(direction / direction.abs().max_element()).filter(|scaled| scaled.is_finite())
}

/// The normal of a large triangle of vertices. A sum over the edges would cancel out for a bow tie.
fn fitted_normal(offsets: impl Iterator<Item = DVec3> + Clone) -> Option<DVec3> {
    let by_size = |a: &DVec3, b: &DVec3| a.abs().max_element().total_cmp(&b.abs().max_element());
    let farthest = offsets.clone().max_by(by_size)?;
    scaled_to_unit(offsets.map(|offset| farthest.cross(offset)).max_by(by_size)?)
}

/// Each axis is scaled by a power of two, so that round numbers that line up still do.
fn onto_grid(flat: impl Iterator<Item = DVec2> + Clone) -> Vec<Point> {
    let low = flat.clone().fold(DVec2::INFINITY, DVec2::min);
    let high = flat.clone().fold(DVec2::NEG_INFINITY, DVec2::max);
    // Infinity has every bit of the exponent set, and no other.
    let power_of_two_below = |extent: f64| f64::from_bits(extent.to_bits() & f64::INFINITY.to_bits());
    let unit = (high - low).map(|extent| power_of_two_below(extent).max(f64::MIN_POSITIVE));
    flat.map(|position| ((position - low) / unit * GRID_STEPS).round())
        .map(|steps| Point { x: steps.x as i64, y: steps.y as i64 })
        .collect()
}
