//! Turns contours into edges that meet only at their ends, by snap rounding.
//!
//! Each grid point that is a vertex, or is nearest to a crossing, is a *site*. Each edge is bent
//! through every site whose square it passes. Unlike splitting at rounded crossings, that cannot make
//! new crossings, so one pass is enough.

use std::collections::hash_map::Entry;
use std::ops::Range;

use rustc_hash::FxHashMap;

use super::TessError;
use super::box_tree::BoxTree;
use super::plane::{Point, edges_of};
use crate::base::memory;

/// Crossings can number the square of the vertices.
const MAX_CROSSINGS: usize = 1 << 20;
/// About what a vertex or a crossing takes by the end of the triangulation.
const BYTES_PER_SITE: usize = 450;

/// Where two edges cross.
pub(super) struct Crossing {
    /// The ends of one edge, then of the other.
    pub vertices: [usize; 4],
    pub weights: [f64; 4],
}

#[derive(Default)]
pub(super) struct Arrangement {
    /// The sites of the vertices in order of appearance, then one for each crossing.
    pub sites: Vec<Point>,
    /// Each vertex that is in use, and its site.
    pub vertex_sites: Vec<(usize, usize)>,
    pub crossings: Vec<Crossing>,
    /// For each edge, lower site first: the winding number on its left less that on its right.
    steps: FxHashMap<[usize; 2], i32>,
    site_at: FxHashMap<Point, usize>,
}

impl Arrangement {
    pub fn new(points: &[Point], contours: &[Range<usize>]) -> Result<Self, TessError> {
        let mut arrangement = Self::default();
        let mut edges = Vec::with_capacity(points.len());
        for contour in contours {
            let with_length = || edges_of(contour).filter(|&[from, to]| points[from] != points[to]);
            if with_length().count() >= 3 {
                edges.extend(with_length());
                for vertex in contour.clone() {
                    let (site, _) = arrangement.site(points[vertex]);
                    arrangement.vertex_sites.push((vertex, site));
                }
            }
        }
        let segments: Vec<_> = edges.iter().map(|edge| edge.map(|vertex| points[vertex])).collect();
        arrangement.add_crossings(&edges, &segments)?;
        arrangement.add_edges(&segments);
        Ok(arrangement)
    }

    pub fn edges(&self) -> impl Iterator<Item = [usize; 2]> {
        self.steps.keys().copied()
    }

    /// The winding number on the left of the way between two neighbouring sites, less that on the right.
    pub fn winding_step(&self, from: usize, to: usize) -> i32 {
        let (edge, sign) = undirected(from, to);
        self.steps.get(&edge).map_or(0, |step| sign * step)
    }

    /// The site at `point`, and whether it is new.
    fn site(&mut self, point: Point) -> (usize, bool) {
        match self.site_at.entry(point) {
            Entry::Occupied(known) => (*known.get(), false),
            Entry::Vacant(place) => {
                self.sites.push(point);
                (*place.insert(self.sites.len() - 1), true)
            }
        }
    }

    fn add_crossings(&mut self, edges: &[[usize; 2]], segments: &[[Point; 2]]) -> Result<(), TessError> {
        let tree = BoxTree::new(segments.iter().copied());
        for (one, &segment) in segments.iter().enumerate() {
            let known = self.crossings.len();
            tree.visit_along(segment, |other| {
                if other > one
                    && let Some((point, [s, t])) = crossing(segment, segments[other])
                    && let (_, true) = self.site(point)
                {
                    let ([a, b], [c, d]) = (edges[one], edges[other]);
                    let weights = [1.0 - s, s, 1.0 - t, t].map(|weight| weight / 2.0);
                    self.crossings.push(Crossing { vertices: [a, b, c, d], weights });
                }
            });
            // The tables of crossings may have to double.
            let has_room = self.crossings.len() == known
                || memory::claim_temporary(size_of_val(self.crossings.as_slice())).is_ok();
            if self.crossings.len() > MAX_CROSSINGS || !has_room {
                return Err(TessError::OutOfMemory);
            }
        }
        memory::claim_temporary((segments.len() + self.crossings.len()) * BYTES_PER_SITE)
            .or(Err(TessError::OutOfMemory))
    }

    fn add_edges(&mut self, segments: &[[Point; 2]]) {
        let tree = BoxTree::new(self.sites.iter().map(|&site| [site; 2]));
        let mut route = Vec::new();
        for &segment in segments {
            let direction = segment[1] - segment[0];
            route.clear();
            tree.visit_along(segment, |site| {
                let point = self.sites[site];
                if passes_square(segment, point) {
                    route.push((point.x * direction.x.signum() + point.y * direction.y.signum(), site));
                }
            });
            route.sort_unstable();
            for pair in route.windows(2) {
                let (edge, sign) = undirected(pair[0].1, pair[1].1);
                *self.steps.entry(edge).or_default() += sign;
            }
        }
    }
}

fn undirected(from: usize, to: usize) -> ([usize; 2], i32) {
    if from < to { ([from, to], 1) } else { ([to, from], -1) }
}

/// The grid point nearest to where two segments cross, and how far along each that is. Touching does not count.
fn crossing([a, b]: [Point; 2], [c, d]: [Point; 2]) -> Option<(Point, [f64; 2])> {
    let (one, other) = (b - a, d - c);
    let sign = one.cross(other).signum();
    let [whole, s, t] = [one.cross(other), (c - a).cross(other), (c - a).cross(one)].map(|area| area * sign);
    (0 < s && s < whole && 0 < t && t < whole).then(|| {
        let rounded = |length: i64| (2 * i128::from(length) * s + whole).div_euclid(2 * whole) as i64;
        let point = Point { x: a.x + rounded(one.x), y: a.y + rounded(one.y) };
        (point, [s, t].map(|part| part as f64 / whole as f64))
    })
}

/// Whether any point of the segment rounds to `centre`. Halves round up, as they do in `crossing`,
/// so the lower left corner is the only one that belongs to the square.
fn passes_square([from, to]: [Point; 2], centre: Point) -> bool {
    let is_between = |a: i64, b: i64, value: i64| a.min(b) <= value && value <= a.max(b);
    let direction = to - from;
    let twice_offset = 2 * direction.cross(centre - from);
    is_between(from.x, to.x, centre.x)
        && is_between(from.y, to.y, centre.y)
        && (twice_offset.abs() < i128::from(direction.x.abs() + direction.y.abs())
            || twice_offset == i128::from(direction.x - direction.y))
}
