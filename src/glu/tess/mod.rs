//! GLU's tessellator (GLU 1.3 §5), generic over the data that the caller attaches to a vertex.
//!
//! ```text
//! calls ─▶ input ─▶ polygon ─▶ plane ─┬▶ fan
//!                                     └▶ snap ─▶ regions
//! ```
//!
//! Vertices are projected onto a fine integer grid, where every decision is exact. That, and not
//! a tolerance, is what makes degenerate contours safe.

mod box_tree;
mod fan;
mod input;
mod plane;
mod polygon;
mod regions;
mod snap;
mod tessellator;
#[cfg(test)]
mod tests;

use glam::DVec3;

pub(crate) use self::input::PolygonBuilder;
pub use self::tessellator::{Blend, Boundary, TessVertex, Tessellator, Triangle, Triangulation};
use crate::Primitive;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TessError {
    MissingBeginPolygon,
    MissingBeginContour,
    MissingEndPolygon,
    MissingEndContour,
    CoordinateTooLarge,
    NeedCombine,
    OutOfMemory,
}

/// Which regions of a polygon are inside. A region's winding number counts the contours that run anticlockwise
/// around it, less those that run clockwise.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum WindingRule {
    /// The winding number is odd, so each contour within another cuts a hole.
    #[default]
    Odd,
    /// The winding number is not zero. For anticlockwise contours, that is their union.
    NonZero,
    /// The winding number is above zero, so a clockwise contour is subtracted.
    Positive,
    /// The winding number is below zero.
    Negative,
    /// The winding number is at least 2 or at most −2. For two anticlockwise contours, that is their intersection.
    AtLeastTwo,
}

impl WindingRule {
    /// The variants are in the order of GLU's constants.
    pub(crate) const ALL: [Self; 5] =
        [Self::Odd, Self::NonZero, Self::Positive, Self::Negative, Self::AtLeastTwo];

    fn includes(self, winding: i32) -> bool {
        match self {
            Self::Odd => winding % 2 != 0,
            Self::NonZero => winding != 0,
            Self::Positive => winding > 0,
            Self::Negative => winding < 0,
            Self::AtLeastTwo => winding.abs() >= 2,
        }
    }
}

#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Properties {
    pub winding_rule: WindingRule,
    pub boundary_only: bool,
    /// The tolerance is only a hint (§5.4). Like other GLUs, we merge no vertices because of it.
    pub tolerance: f64,
    /// With zero, the normal is computed from the vertices.
    pub normal: DVec3,
}

/// Receives the result. Every call to `combine` comes before the first `begin`.
pub(crate) trait Client<V> {
    /// Runs a step that makes no other call of the client. `None` abandons the polygon.
    fn compute<T>(work: impl FnOnce() -> T) -> Option<T> {
        Some(work())
    }
    /// Makes the data of a vertex at `position`, which is the weighted sum of `sources`.
    fn combine(&mut self, position: DVec3, sources: [V; 4], weights: [f32; 4]) -> Option<V>;
    /// A client that wants edge flags gets only separate triangles, and no fan.
    fn wants_edge_flags(&self) -> bool;
    fn begin(&mut self, primitive: Primitive);
    /// Says whether the edges that start at the following vertices separate inside from outside.
    fn edge_flag(&mut self, is_boundary: bool);
    fn vertex(&mut self, data: V);
    fn end(&mut self);
}
