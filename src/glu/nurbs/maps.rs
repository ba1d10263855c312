//! The maps that together describe a curve or surface, and their values at sample points.

use glam::{DVec2, Vec4};
use rustc_hash::FxHashMap;

use super::knots::Span;
use super::spline::breakpoints;
use super::tessellation::Sample;
use super::{Spline, Target, Tessellation};
use crate::Primitive;

/// A primitive whose vertices are pairs of parameters.
pub type DomainPrimitive = (Primitive, Vec<DVec2>);

#[derive(Clone, Debug, Default)]
pub struct Maps {
    pub position: Option<Spline>,
    pub normal: Option<Spline>,
    pub color: Option<Spline>,
    pub tex_coord: Option<Spline>,
    /// In colour-index mode, this map takes the colour's place.
    pub index: Option<Spline>,
}

impl Maps {
    /// As in GLU, a second map for one target is ignored.
    pub fn set(&mut self, target: Target, spline: Spline) {
        let map = match target {
            Target::Position => &mut self.position,
            Target::Normal => &mut self.normal,
            Target::Color => &mut self.color,
            Target::TexCoord => &mut self.tex_coord,
            Target::Index => &mut self.index,
            Target::Trim => return,
        };
        map.get_or_insert(spline);
    }

    fn each(&self) -> [&Option<Spline>; 4] {
        [&self.position, &self.normal, &self.color, &self.tex_coord]
    }

    pub fn is_empty(&self) -> bool {
        self.each().iter().all(|map| map.is_none())
    }

    pub fn breakpoints(&self, axis: usize) -> Vec<f64> {
        breakpoints(self.each().into_iter().flatten(), axis)
    }

    /// Adds primitives that lie within one patch. Derived normals take the place of a normal map.
    pub fn evaluate(
        &self,
        spans: [Span; 2],
        primitives: Vec<DomainPrimitive>,
        derives_normals: bool,
        out: &mut Tessellation,
    ) {
        if primitives.is_empty() {
            return;
        }
        let pieces = self.each().map(|map| map.as_ref().map(|spline| spline.piece(spans)));
        let [Some(position), normal, color, tex_coord] = &pieces else { return };
        let [low, high] = [0, 1].map(|end| DVec2::new(spans[0][end], spans[1][end]));
        let sample = |parameters: DVec2| {
            let at = (parameters - low) / (high - low);
            let [normal, color, tex_coord] =
                [normal, color, tex_coord].map(|piece| piece.as_ref().map(|piece| piece.value(at).as_vec4()));
            let mapped_normal = normal.map(Vec4::truncate);
            let normal = if derives_normals { Some(position.normal(at).as_vec3()) } else { mapped_normal };
            Sample { position: position.point(at).as_vec3(), normal, mapped_normal, color, tex_coord }
        };
        let mut known = FxHashMap::default();
        for (primitive, corners) in primitives {
            let indices = corners.into_iter().map(|corner| {
                *known.entry(exact_key(corner)).or_insert_with(|| {
                    out.samples.push(sample(corner));
                    out.samples.len() as u32 - 1
                })
            });
            out.primitives.push((primitive, indices.collect()));
        }
    }
}

/// Lets points be looked up by value.
pub fn exact_key(point: DVec2) -> [u64; 2] {
    point.to_array().map(f64::to_bits)
}
