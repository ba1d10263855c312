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
#[cfg(test)]
mod tests;

use glam::DVec3;

pub(crate) use self::input::Tessellator;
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

/// Which winding numbers count as inside.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum WindingRule {
    #[default]
    Odd,
    NonZero,
    Positive,
    Negative,
    AtLeastTwo,
}

impl WindingRule {
    /// In the order of GLU's constants.
    pub const ALL: [Self; 5] = [Self::Odd, Self::NonZero, Self::Positive, Self::Negative, Self::AtLeastTwo];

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
    /// Only a hint (§5.4). Like other GLUs, we merge nothing on account of it.
    pub tolerance: f64,
    /// Zero asks for it to be computed.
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
    /// If so, triangles are always separate.
    fn wants_edge_flags(&self) -> bool;
    fn begin(&mut self, primitive: Primitive);
    /// Says whether the edges that start at the following vertices separate inside from outside.
    fn edge_flag(&mut self, is_boundary: bool);
    fn vertex(&mut self, data: V);
    fn end(&mut self);
}
