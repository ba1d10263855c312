//! Copies knots, control points and trimming polylines out of the program's arrays.

use glam::{DVec2, DVec4, Vec4Swizzles};

use crate::abi::prelude::*;
use crate::glu::Error;
use crate::glu::nurbs::{Knots, MAX_KNOTS, NurbsError, Spline, Target};

const GLU_MAP1_TRIM_2: GLenum = 100210;
const GLU_MAP1_TRIM_3: GLenum = 100211;

/// The type for curves and for surfaces, its target, and the components that its numbers go to.
const TYPES: [([GLenum; 2], Target, &[usize]); 11] = [
    ([GL_MAP1_VERTEX_3, GL_MAP2_VERTEX_3], Target::Position, &[0, 1, 2]),
    ([GL_MAP1_VERTEX_4, GL_MAP2_VERTEX_4], Target::Position, &[0, 1, 2, 3]),
    ([GL_MAP1_NORMAL, GL_MAP2_NORMAL], Target::Normal, &[0, 1, 2]),
    ([GL_MAP1_COLOR_4, GL_MAP2_COLOR_4], Target::Color, &[0, 1, 2, 3]),
    ([GL_MAP1_INDEX, GL_MAP2_INDEX], Target::Index, &[0]),
    ([GL_MAP1_TEXTURE_COORD_1, GL_MAP2_TEXTURE_COORD_1], Target::TexCoord, &[0]),
    ([GL_MAP1_TEXTURE_COORD_2, GL_MAP2_TEXTURE_COORD_2], Target::TexCoord, &[0, 1]),
    ([GL_MAP1_TEXTURE_COORD_3, GL_MAP2_TEXTURE_COORD_3], Target::TexCoord, &[0, 1, 2]),
    ([GL_MAP1_TEXTURE_COORD_4, GL_MAP2_TEXTURE_COORD_4], Target::TexCoord, &[0, 1, 2, 3]),
    ([GLU_MAP1_TRIM_2; 2], Target::Trim, &[0, 1]),
    ([GLU_MAP1_TRIM_3; 2], Target::Trim, &[0, 1, 3]),
];

/// The arguments that describe one parameter of a map.
pub struct Direction {
    pub knot_count: GLint,
    pub knots: In<GLfloat>,
    pub stride: GLint,
    pub order: GLint,
}

impl Direction {
    fn knots(&self) -> Result<Knots, NurbsError> {
        let values = (0..bounded(self.knot_count)?).map(|index| self.knots.get(index).ok().map(f64::from));
        let order = self.order.try_into().unwrap_or(0);
        Ok(Knots::from_values(values.collect::<Option<_>>().ok_or(NurbsError::NullPointer)?, order)?)
    }
}

struct Points {
    array: In<GLfloat>,
    target: Target,
    components: &'static [usize],
}

impl Points {
    fn new(array: In<GLfloat>, kind: GLenum, dimensions: usize) -> Result<Self, NurbsError> {
        let found = TYPES.into_iter().find(|(kinds, ..)| kinds[dimensions - 1] == kind);
        let (_, target, components) = found.ok_or(NurbsError::UnknownType)?;
        NurbsError::NullPointer.unless(array.address() != 0)?;
        Ok(Self { array, target, components })
    }

    fn at(&self, offset: usize) -> DVec4 {
        let mut point = DVec4::W;
        for (index, &component) in self.components.iter().enumerate() {
            point[component] = self.array.get(offset + index).ok().map_or(0.0, f64::from);
        }
        point
    }
}

/// Checks a number of knots, or of the points of a polyline, before any of them is read.
fn bounded(count: GLint) -> Result<usize, NurbsError> {
    let count = count.try_into().or(Err(NurbsError::NegativeCount))?;
    Error::OutOfMemory.unless(count <= MAX_KNOTS)?;
    Ok(count)
}

fn checked_stride(stride: GLint) -> Result<usize, NurbsError> {
    stride.try_into().or(Err(NurbsError::NegativeStride))
}

pub fn read_curve(u: Direction, controls: In<GLfloat>, kind: GLenum) -> Result<(Target, Spline), NurbsError> {
    let (points, stride) = (Points::new(controls, kind, 1)?, checked_stride(u.stride)?);
    let spline = Spline::new([u.knots()?, Knots::constant()], |index, _| points.at(index * stride))?;
    Ok((points.target, spline))
}

pub fn read_surface(
    u: Direction,
    v: Direction,
    controls: In<GLfloat>,
    kind: GLenum,
) -> Result<(Target, Spline), NurbsError> {
    let points = Points::new(controls, kind, 2)?;
    let (u_stride, v_stride) = (checked_stride(u.stride)?, checked_stride(v.stride)?);
    let spline = Spline::new([u.knots()?, v.knots()?], |u, v| points.at(u * u_stride + v * v_stride))?;
    Ok((points.target, spline))
}

pub fn read_polyline(
    count: GLint,
    array: In<GLfloat>,
    stride: GLint,
    kind: GLenum,
) -> Result<Vec<DVec2>, NurbsError> {
    let (points, stride) = (Points::new(array, kind, 1)?, checked_stride(stride)?);
    NurbsError::MisusedTrimType.unless(points.target == Target::Trim)?;
    Ok((0..bounded(count)?)
        .map(|index| points.at(index * stride))
        .map(|point| point.xy() / point.w)
        .collect())
}
