//! Cuts a surface into patches and covers each as the display mode asks.

use glam::DVec2;
use rustc_hash::FxHashSet;

use super::maps::{DomainPrimitive, Maps, exact_key};
use super::patch::Patch;
use super::sampling::{MAX_SAMPLES, budget_share, thin};
use super::trim_loop::{self, TrimLoop};
use super::trim_region::Region;
use super::{DisplayMode, Method, Properties, Spline, Tessellation};
use crate::Primitive;
use crate::base::memory;
use crate::glu::Error;

/// Every patch has at least 12 samples, which thinning cannot remove.
const MAX_PATCHES: usize = MAX_SAMPLES / 4;

pub struct Surface<'a> {
    pub maps: &'a Maps,
    pub loops: &'a [TrimLoop],
    pub properties: &'a Properties,
    pub derives_normals: bool,
}

impl Surface<'_> {
    /// Misoriented trimming is an error that still leaves what it encloses in `out`.
    pub fn tessellate(&self, position: &Spline, out: &mut Tessellation) -> Result<(), Error> {
        let breakpoints = [0, 1].map(|axis| self.maps.breakpoints(axis));
        let patches = self.patches(position, &breakpoints)?;
        if patches.iter().all(|patch| patch.is_culled) {
            return Ok(());
        }
        let samples = patches
            .iter()
            .filter(|patch| !patch.is_culled)
            .map(|patch| {
                (patch.steps[0] * patch.steps[1] + patch.edge_steps.as_flattened().iter().sum::<u32>())
                    as usize
            })
            .sum();
        claim_samples(samples)?;
        let display_mode = self.properties.display_mode;
        let is_border_only = display_mode == DisplayMode::OutlinePatch;
        let mut region = None;
        if !self.loops.is_empty() {
            let polygons = trim_loop::polygons(self.loops, &breakpoints, densest_rate(&patches))?;
            claim_samples(samples + polygons.iter().map(Vec::len).sum::<usize>())?;
            region = Some(Region::new(&polygons, &breakpoints, &patches)?);
        }
        for (index, patch) in patches.iter().enumerate().filter(|(_, patch)| !patch.is_culled) {
            let mut primitives = match &region {
                Some(region) if is_border_only => region.border(index),
                Some(region) => region.cover(index),
                None if is_border_only => patch.border(),
                None if self.is_plain_grid() => patch.grid(0),
                None => patch.stitched(),
            };
            if display_mode == DisplayMode::OutlinePolygon {
                primitives = edges(&primitives);
            }
            primitives.retain(|(_, corners)| !corners.is_empty());
            self.maps.evaluate(patch.spans, primitives, self.derives_normals, out);
        }
        Error::MisorientedTrim.unless(region.is_none_or(|region| region.is_well_oriented))
    }

    fn is_plain_grid(&self) -> bool {
        self.properties.method == Method::DomainDistance && self.loops.is_empty()
    }

    /// One row along v for each span of u.
    fn patches(&self, position: &Spline, [u, v]: &[Vec<f64>; 2]) -> Result<Vec<Patch>, Error> {
        let (rows, columns) = (u.len().saturating_sub(1), v.len().saturating_sub(1));
        Error::OutOfMemory.unless(rows.saturating_mul(columns) <= MAX_PATCHES)?;
        claim_samples(rows * columns)?;
        let (properties, mut patches) = (self.properties, Vec::<Patch>::new());
        for index in 0..rows * columns {
            let (row, column) = (index / columns, index % columns);
            let spans = [[u[row], u[row + 1]], [v[column], v[column + 1]]];
            let piece = position.piece(spans);
            let edge = |axis, is_high| properties.edge_steps(&piece.edge(axis, is_high), spans[axis], axis);
            // Neighbours have to agree on their common edge whatever the rounding.
            let low_edges = [
                if column > 0 { patches[index - 1].edge_steps[0][1] } else { edge(0, false) },
                if row > 0 { patches[index - columns].edge_steps[1][1] } else { edge(1, false) },
            ];
            let is_culled = properties.is_culled(&piece);
            let steps = match is_culled {
                true => [2, 2],
                false if self.is_plain_grid() => properties.grid_steps(spans),
                false => properties.interior_steps(&piece, spans),
            };
            let edge_steps = [0, 1].map(|axis| [low_edges[axis], edge(axis, true)]);
            patches.push(Patch { spans, steps, edge_steps, is_culled });
        }
        thin_to_budget(&mut patches);
        Ok(patches)
    }
}

pub(super) fn claim_samples(count: usize) -> Result<(), Error> {
    // A sample, its place in the primitives and the triangulation, and the tables that find equal ones.
    const BYTES_PER_SAMPLE: usize = 512;
    memory::claim_temporary(count * BYTES_PER_SAMPLE).or(Err(Error::OutOfMemory))
}

fn thin_to_budget(patches: &mut [Patch]) {
    let share = |count: fn(&Patch) -> u32| {
        budget_share(patches.iter().filter(|patch| !patch.is_culled).map(count).map(f64::from).sum())
    };
    let grid_share = share(|patch| patch.steps[0] * patch.steps[1]).sqrt();
    let edge_share = share(|patch| patch.edge_steps.as_flattened().iter().sum());
    for patch in patches.iter_mut() {
        patch.steps = patch.steps.map(|steps| thin(steps, grid_share));
        patch.edge_steps = patch.edge_steps.map(|pair| pair.map(|steps| thin(steps, edge_share)));
    }
    // A grid that is two steps wide shrinks in one direction only, so the budget can still be exceeded.
    let total: f64 = patches.iter().map(|patch| f64::from(patch.steps[0] * patch.steps[1])).sum();
    for patch in patches {
        patch.steps = patch.steps.map(|steps| thin(steps, budget_share(total / 2.0)));
    }
}

/// The most steps for each unit of u and of v.
fn densest_rate(patches: &[Patch]) -> DVec2 {
    let rate = |patch: &Patch| {
        DVec2::from(
            [0, 1].map(|axis| f64::from(patch.steps[axis]) / (patch.spans[axis][1] - patch.spans[axis][0])),
        )
    };
    patches.iter().map(rate).fold(DVec2::ZERO, DVec2::max)
}

/// The edges of quad strips and triangles, once each.
fn edges(polygons: &[DomainPrimitive]) -> Vec<DomainPrimitive> {
    let (mut seen, mut ends) = (FxHashSet::default(), Vec::new());
    for (primitive, corners) in polygons {
        let (size, stride, sides): (_, _, &[_]) = match primitive {
            Primitive::QuadStrip => (4, 2, &[[0, 1], [0, 2], [1, 3], [2, 3]]),
            _ => (3, 3, &[[0, 1], [1, 2], [2, 0]]),
        };
        for polygon in corners.windows(size).step_by(stride) {
            for edge in sides.iter().map(|side| side.map(|corner| polygon[corner])) {
                let [from, to] = edge.map(exact_key);
                if seen.insert((from.min(to), from.max(to))) {
                    ends.extend(edge);
                }
            }
        }
    }
    vec![(Primitive::Lines, ends)]
}
