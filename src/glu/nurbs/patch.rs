//! Covers the rectangle between neighbouring knots with primitives that wind anticlockwise.

use glam::DVec2;

use super::knots::{Span, step_along};
use super::maps::DomainPrimitive;
use crate::Primitive;

#[derive(Clone, Copy, Debug)]
pub struct Patch {
    pub spans: [Span; 2],
    /// The steps of the grid along u and v.
    pub steps: [u32; 2],
    /// For each axis, the steps of the two edges along it: at the low and the high end of the other.
    pub edge_steps: [[u32; 2]; 2],
    pub is_culled: bool,
}

impl Patch {
    fn point(&self, step: [u32; 2], steps: [u32; 2]) -> DVec2 {
        [0, 1].map(|axis| step_along(self.spans[axis], step[axis], steps[axis])).into()
    }

    fn grid_point(&self, step: [u32; 2]) -> DVec2 {
        self.point(step, self.steps)
    }

    fn edge(&self, axis: usize, end: usize) -> Vec<DVec2> {
        let steps = oriented(axis, self.edge_steps[axis][end], 1);
        (0..=steps[axis]).map(|step| self.point(oriented(axis, step, end as u32), steps)).collect()
    }

    /// The vertices of [`Self::stitched`].
    pub fn points(&self) -> impl Iterator<Item = DVec2> {
        let inside = (1..self.steps[0]).flat_map(|u| (1..self.steps[1]).map(move |v| [u, v]));
        let edges = SIDES.into_iter().flat_map(|(axis, end)| self.edge(axis, end));
        inside.map(|step| self.grid_point(step)).chain(edges)
    }

    /// The four edges, clockwise from the origin.
    pub fn border(&self) -> Vec<DomainPrimitive> {
        let strip = |(axis, end)| {
            let mut points = self.edge(axis, end);
            if runs_anticlockwise(axis, end) {
                points.reverse();
            }
            (Primitive::LineStrip, points)
        };
        SIDES.map(strip).into()
    }

    /// The grid without `margin` cells on each side.
    pub fn grid(&self, margin: u32) -> Vec<DomainPrimitive> {
        let [columns, rows] = self.steps.map(|steps| margin..steps - margin);
        let strip = |u: u32| {
            let rungs = (rows.start..=rows.end).flat_map(|v| [[u, v], [u + 1, v]]);
            (Primitive::QuadStrip, rungs.map(|step| self.grid_point(step)).collect())
        };
        columns.filter(|_| !rows.is_empty()).map(strip).collect()
    }

    /// The inner grid, and a ring of triangles that joins it to edges with steps of their own.
    pub fn stitched(&self) -> Vec<DomainPrimitive> {
        let ring = SIDES.into_iter().flat_map(|(axis, end)| self.seam(axis, end)).flatten();
        let mut primitives = self.grid(1);
        primitives.push((Primitive::Triangles, ring.collect()));
        primitives
    }

    fn seam(&self, axis: usize, end: usize) -> Vec<[DVec2; 3]> {
        let across = [1, self.steps[1 - axis] - 1][end];
        let inner: Vec<_> =
            (1..self.steps[axis]).map(|step| self.grid_point(oriented(axis, step, across))).collect();
        let (mut outer, mut inner, mut triangles) = (&self.edge(axis, end)[..], &inner[..], Vec::new());
        while outer.len() > 1 || inner.len() > 1 {
            let (from, to) = (outer[0], inner[0]);
            let is_outer_behind = inner.len() == 1 || (outer.len() > 1 && from[axis] <= to[axis]);
            let side = if is_outer_behind { &mut outer } else { &mut inner };
            *side = &side[1..];
            triangles.push(if runs_anticlockwise(axis, end) {
                [from, side[0], to]
            } else {
                [to, side[0], from]
            });
        }
        triangles
    }
}

/// Each edge as its axis and the end of the other axis.
const SIDES: [(usize, usize); 4] = [(1, 0), (0, 1), (1, 1), (0, 0)];

/// Whether the parameter grows in the anticlockwise direction along this edge.
fn runs_anticlockwise(axis: usize, end: usize) -> bool {
    axis == end
}

fn oriented<T>(axis: usize, along: T, across: T) -> [T; 2] {
    if axis == 0 { [along, across] } else { [across, along] }
}
