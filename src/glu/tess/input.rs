//! Collects contours, and recovers from a missing begin or end by supplying it (GLU 1.3 §5.3).

use std::mem::take;

use glam::DVec3;

use super::polygon::Polygon;
use super::{Properties, TessError};

/// `GLU_TESS_MAX_COORD`
pub(super) const MAX_COORDINATE: f64 = 1e150;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Nesting {
    Outside,
    Polygon,
    Contour,
}

/// The state behind a `GLUtesselator`. It never calls the program, so a callback may use or delete it.
pub(crate) struct PolygonBuilder<V> {
    pub properties: Properties,
    nesting: Nesting,
    polygon: Polygon<V>,
    errors: Vec<TessError>,
}

impl<V> Default for PolygonBuilder<V> {
    fn default() -> Self {
        Self {
            properties: Properties::default(),
            nesting: Nesting::Outside,
            polygon: Polygon::default(),
            errors: Vec::new(),
        }
    }
}

impl<V> PolygonBuilder<V> {
    pub fn begin_polygon(&mut self) {
        self.step(Nesting::Outside, Nesting::Polygon);
    }

    pub fn begin_contour(&mut self) {
        self.step(Nesting::Polygon, Nesting::Contour);
    }

    /// Clamps a coordinate that is too large, and leaves out a vertex that is not a number.
    pub fn vertex(&mut self, position: DVec3, data: V) {
        self.require(Nesting::Contour);
        if position.to_array().iter().any(|coordinate| coordinate.abs() > MAX_COORDINATE) {
            self.errors.push(TessError::CoordinateTooLarge);
        }
        if !position.is_nan() {
            let limit = DVec3::splat(MAX_COORDINATE);
            self.polygon.add_vertex(position.clamp(-limit, limit), data);
        }
    }

    pub fn end_contour(&mut self) {
        self.step(Nesting::Contour, Nesting::Polygon);
    }

    /// GLU 1.3 §5.7 defines `gluNextContour` by the newer calls.
    pub fn next_contour(&mut self) {
        self.end_contour();
        self.begin_contour();
    }

    pub fn end_polygon(&mut self) -> Polygon<V> {
        self.require(Nesting::Polygon);
        self.nesting = Nesting::Outside;
        take(&mut self.polygon)
    }

    /// Discards a polygon that is still open, which is an error.
    pub fn abandon(&mut self) {
        self.require(Nesting::Outside);
    }

    /// The errors since the last time, oldest first.
    pub fn take_errors(&mut self) -> Vec<TessError> {
        take(&mut self.errors)
    }

    fn step(&mut self, from: Nesting, to: Nesting) {
        self.require(from);
        self.enter(to);
    }

    fn require(&mut self, wanted: Nesting) {
        while self.nesting != wanted {
            let (error, next) = match (self.nesting, wanted) {
                (Nesting::Outside, _) => (TessError::MissingBeginPolygon, Nesting::Polygon),
                (Nesting::Contour, _) => (TessError::MissingEndContour, Nesting::Polygon),
                (Nesting::Polygon, Nesting::Contour) => (TessError::MissingBeginContour, wanted),
                (Nesting::Polygon, _) => (TessError::MissingEndPolygon, wanted),
            };
            self.errors.push(error);
            self.enter(next);
        }
    }

    fn enter(&mut self, nesting: Nesting) {
        match (self.nesting, nesting) {
            (Nesting::Contour, _) => self.polygon.close_contour(),
            (_, Nesting::Outside) => self.polygon = Polygon::default(),
            _ => {}
        }
        self.nesting = nesting;
    }
}
