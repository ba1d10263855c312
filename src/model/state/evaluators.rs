//! Polynomial maps, and the grids that they are evaluated on (GL 1.5 §5.1).

use std::sync::Arc;

use glam::{BVec4A, Vec2, Vec4};

use super::Capability;
use crate::base::gl_enum::GlEnum;
use crate::{Error, Result};

pub(crate) const MAX_ORDER: usize = 30;

/// What an evaluator's map gives a vertex. Curves and surfaces each have one map of each kind, and a
/// [`Capability`] that switches it on, such as [`Capability::Map1Vertex`] or [`Capability::Map2Color`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MapKind {
    /// Red, green, blue and alpha.
    Color,
    /// A colour index, for colour-index mode.
    Index,
    /// A normal. [`Capability::AutoNormal`] derives a surface's normals instead.
    Normal,
    /// The texture coordinate s.
    TexCoordS,
    /// The texture coordinates s and t.
    TexCoordSt,
    /// The texture coordinates s, t and r.
    TexCoordStr,
    /// The texture coordinates s, t, r and q.
    TexCoordStrq,
    /// The position x, y and z.
    Vertex,
    /// The homogeneous position x, y, z and w, which can describe circles exactly.
    RationalVertex,
}

impl MapKind {
    /// The map of this kind for curves (1) or for surfaces (2).
    pub(crate) fn target(self, dimensions: usize) -> MapTarget {
        MapTarget::ALL[self as usize].with_dimensions(dimensions)
    }
}

gl_enum! {
    /// The maps are in the order of the capabilities that switch them on, and of [`MapKind`].
    pub(crate) enum MapTarget {
        Color1 = GL_MAP1_COLOR_4,
        Index1 = GL_MAP1_INDEX,
        Normal1 = GL_MAP1_NORMAL,
        TexCoordS1 = GL_MAP1_TEXTURE_COORD_1,
        TexCoordSt1 = GL_MAP1_TEXTURE_COORD_2,
        TexCoordStr1 = GL_MAP1_TEXTURE_COORD_3,
        TexCoordStrq1 = GL_MAP1_TEXTURE_COORD_4,
        Vertex1 = GL_MAP1_VERTEX_3,
        RationalVertex1 = GL_MAP1_VERTEX_4,
        Color2 = GL_MAP2_COLOR_4,
        Index2 = GL_MAP2_INDEX,
        Normal2 = GL_MAP2_NORMAL,
        TexCoordS2 = GL_MAP2_TEXTURE_COORD_1,
        TexCoordSt2 = GL_MAP2_TEXTURE_COORD_2,
        TexCoordStr2 = GL_MAP2_TEXTURE_COORD_3,
        TexCoordStrq2 = GL_MAP2_TEXTURE_COORD_4,
        Vertex2 = GL_MAP2_VERTEX_3,
        RationalVertex2 = GL_MAP2_VERTEX_4,
    }
}

impl MapTarget {
    const PER_DIMENSION: usize = Self::ALL.len() / 2;

    /// 1 for a curve, 2 for a surface.
    pub fn dimensions(self) -> usize {
        1 + self as usize / Self::PER_DIMENSION
    }

    /// The same kind of map with that many dimensions.
    pub fn with_dimensions(self, dimensions: usize) -> Self {
        Self::ALL[self as usize % Self::PER_DIMENSION + (dimensions - 1) * Self::PER_DIMENSION]
    }

    pub fn components(self) -> usize {
        [4, 1, 3, 1, 2, 3, 4, 3, 4][self as usize % Self::PER_DIMENSION]
    }

    pub fn capability(self) -> Capability {
        Capability::ALL[Capability::Map1Color as usize + self as usize]
    }
}

/// A Bézier patch. A curve is a patch of order 1 in v.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Map {
    /// The numbers of control points in u and in v.
    pub orders: [usize; 2],
    pub start: Vec2,
    pub end: Vec2,
    /// v varies fastest. Missing components are those of (0, 0, 0, 1).
    pub points: Vec<Vec4>,
}

impl Map {
    /// Each of `axes` has a domain and an order. `point` gives the control point at an index in u and in v.
    pub fn new(
        target: MapTarget,
        axes: &[([f32; 2], usize)],
        point: impl Fn([usize; 2]) -> Result<Vec4>,
    ) -> Result<Self> {
        Error::enumeration("the map has another number of dimensions")
            .unless(target.dimensions() == axes.len())?;
        let mut map = Self { orders: [1, 1], start: Vec2::ZERO, end: Vec2::ONE, points: Vec::new() };
        for (nth, &([start, end], order)) in axes.iter().enumerate() {
            Error::value("the map's domain is empty").unless(start != end)?;
            Error::value("the map's order is not from 1 to 30").unless((1..=MAX_ORDER).contains(&order))?;
            (map.orders[nth], map.start[nth], map.end[nth]) = (order, start, end);
        }
        let is_given = BVec4A::from_array(std::array::from_fn(|nth| nth < target.components()));
        for indices in (0..map.orders[0]).flat_map(|u| (0..map.orders[1]).map(move |v| [u, v])) {
            map.points.push(Vec4::select(is_given, point(indices)?, Vec4::W));
        }
        Ok(map)
    }

    pub fn value(&self, at: Vec2) -> Vec4 {
        let t = (at - self.start) / (self.end - self.start);
        self.weighted(&bernstein(self.orders[0], t.x), &bernstein(self.orders[1], t.y))
    }

    /// The value, and its derivatives by u and by v.
    pub fn value_and_slopes(&self, at: Vec2) -> [Vec4; 3] {
        let extent = self.end - self.start;
        let t = (at - self.start) / extent;
        let (u, v) = (bernstein(self.orders[0], t.x), bernstein(self.orders[1], t.y));
        let (slope_u, slope_v) =
            (bernstein_slopes(self.orders[0], t.x), bernstein_slopes(self.orders[1], t.y));
        [
            self.weighted(&u, &v),
            self.weighted(&slope_u, &v) / extent.x,
            self.weighted(&u, &slope_v) / extent.y,
        ]
    }

    fn weighted(&self, u: &Weights, v: &Weights) -> Vec4 {
        let along_v = |row: &[Vec4]| row.iter().zip(v).map(|(point, weight)| *point * *weight).sum::<Vec4>();
        self.points.chunks(self.orders[1]).zip(u).map(|(row, weight)| along_v(row) * *weight).sum()
    }
}

type Weights = [f32; MAX_ORDER];

fn bernstein(order: usize, t: f32) -> Weights {
    let mut weights = [0.0; MAX_ORDER];
    weights[0] = 1.0;
    for degree in 1..order {
        for index in (1..=degree).rev() {
            weights[index] = (1.0 - t) * weights[index] + t * weights[index - 1];
        }
        weights[0] *= 1.0 - t;
    }
    weights
}

fn bernstein_slopes(order: usize, t: f32) -> Weights {
    let (degree, lower) = (order - 1, bernstein(order - 1, t));
    let before = |index: usize| index.checked_sub(1).map_or(0.0, |index| lower[index]);
    std::array::from_fn(|index| degree as f32 * (before(index) - lower[index]))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct GridAxis {
    pub segments: i32,
    pub start: f32,
    pub end: f32,
}

impl GridAxis {
    const UNIT: Self = Self { segments: 1, start: 0.0, end: 1.0 };

    /// The last line of the grid is exactly at the end, so that neighbouring patches meet.
    pub fn at(self, line: i32) -> f32 {
        if line == self.segments {
            self.end
        } else {
            self.start + line as f32 * ((self.end - self.start) / self.segments as f32)
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Grids {
    pub curve: GridAxis,
    pub surface: [GridAxis; 2],
}

#[derive(Debug)]
pub(crate) struct Evaluators {
    pub maps: [Arc<Map>; MapTarget::ALL.len()],
    pub grids: Grids,
}

impl Default for Evaluators {
    fn default() -> Self {
        let constant = |index: usize| {
            let point = match MapTarget::ALL[index].with_dimensions(1) {
                MapTarget::Color1 => Vec4::ONE,
                MapTarget::Index1 => Vec4::X + Vec4::W,
                MapTarget::Normal1 => Vec4::Z + Vec4::W,
                _ => Vec4::W,
            };
            Arc::new(Map { orders: [1, 1], start: Vec2::ZERO, end: Vec2::ONE, points: vec![point] })
        };
        Self {
            maps: std::array::from_fn(constant),
            grids: Grids { curve: GridAxis::UNIT, surface: [GridAxis::UNIT; 2] },
        }
    }
}
