//! Clips segments and polygons against any planes, with any data on their vertices.
//!
//! A plane keeps the points whose product with it is at least 0. Nothing is divided by w, so points
//! behind the eye need no special care. A position that is not a number is outside every plane.

use glam::Vec4;

/// The planes of the view volume in clip coordinates, in the order of an outcode's bits.
pub const VOLUME: [Vec4; 6] = [
    Vec4::new(1.0, 0.0, 0.0, 1.0),
    Vec4::new(-1.0, 0.0, 0.0, 1.0),
    Vec4::new(0.0, 1.0, 0.0, 1.0),
    Vec4::new(0.0, -1.0, 0.0, 1.0),
    Vec4::new(0.0, 0.0, 1.0, 1.0),
    Vec4::new(0.0, 0.0, -1.0, 1.0),
];

/// What clipping needs of a vertex.
pub trait ClipVertex: Clone {
    /// The position, in the same coordinates as the planes.
    fn position(&self) -> Vec4;

    /// The vertex at the fraction `t` of the way to `other`.
    fn toward(&self, other: &Self, t: f64) -> Self;
}

impl ClipVertex for Vec4 {
    fn position(&self) -> Vec4 {
        *self
    }

    fn toward(&self, other: &Self, t: f64) -> Self {
        self.as_dvec4().lerp(other.as_dvec4(), t).as_vec4()
    }
}

/// The product is taken in double precision, where it cannot overflow.
fn height_above(plane: Vec4, vertex: &impl ClipVertex) -> f64 {
    plane.as_dvec4().dot(vertex.position().as_dvec4())
}

/// The parameters, from 0 at `start` to 1 at `end`, between which a segment is inside (Cyrus–Beck).
fn span<V: ClipVertex>(planes: &[Vec4], start: &V, end: &V) -> Option<[f64; 2]> {
    let (mut enter, mut leave) = (0.0_f64, 1.0_f64);
    for &plane in planes {
        let (from, to) = (height_above(plane, start), height_above(plane, end));
        let crossing = from / (from - to);
        match (from >= 0.0, to >= 0.0) {
            (true, true) => {}
            (false, true) if !crossing.is_nan() => enter = enter.max(crossing),
            (true, false) if !crossing.is_nan() => leave = leave.min(crossing),
            _ => return None,
        }
    }
    (enter <= leave).then_some([enter, leave])
}

/// The part of a segment that is inside, as its [`span`] and its ends. An end that is inside is unchanged.
pub fn segment<V: ClipVertex>(planes: &[Vec4], start: &V, end: &V) -> Option<([f64; 2], [V; 2])> {
    let [enter, leave] = span(planes, start, end)?;
    let first = if enter == 0.0 { start.clone() } else { start.toward(end, enter) };
    let last = if leave == 1.0 { end.clone() } else { start.toward(end, leave) };
    Some(([enter, leave], [first, last]))
}

/// The part of a polygon that is inside, with the same winding (Sutherland–Hodgman).
pub fn polygon<V: ClipVertex>(planes: &[Vec4], vertices: &[V]) -> Vec<V> {
    let (mut kept, mut previous) = (vertices.to_vec(), Vec::new());
    for &plane in planes {
        std::mem::swap(&mut kept, &mut previous);
        kept.clear();
        for (start, end) in previous.iter().zip(previous.iter().cycle().skip(1)) {
            let (from, to) = (height_above(plane, start), height_above(plane, end));
            if from >= 0.0 {
                kept.push(start.clone());
            }
            // An edge is always cut from the inside out, so that two polygons cut their shared edge at the same point.
            if from > 0.0 && to < 0.0 {
                kept.push(start.toward(end, from / (from - to)));
            } else if to > 0.0 && from < 0.0 {
                kept.push(end.toward(start, to / (to - from)));
            }
        }
    }
    kept
}
