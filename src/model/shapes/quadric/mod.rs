//! GLU's quadrics (GLU 1.3 §6).
//!
//! The specification leaves the primitives open. Their order and their normals are those that
//! Debian's GLU is seen to send, because flat shading, outlines and blending all show them.

mod cylinder;
mod disk;
mod pen;
mod sphere;

use std::mem::{Discriminant, discriminant};

use self::pen::Pen;
use crate::model::geometry::Model;
use crate::{Error, Result};

/// Other GLUs stop at this many slices, and at as many stacks of a sphere.
const MAX_CURVED_DIVISIONS: u32 = 239;
/// The most stacks and loops along a straight line, where more would not change the shape.
const MAX_STRAIGHT_DIVISIONS: u32 = 1024;

/// The primitives that a [`Quadric`] is drawn with.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DrawStyle {
    /// A point at each vertex.
    Points,
    /// The edges of the faces.
    Lines,
    /// Filled faces.
    #[default]
    Fill,
    /// Lines, except those between faces that lie in one plane.
    Silhouette,
}

/// The normals that a [`Quadric`] supplies.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Normals {
    /// One for each vertex.
    #[default]
    Smooth,
    /// One for each face.
    Flat,
    /// None, so the current normal applies.
    None,
}

/// Draws spheres, cylinders and disks around the z axis, in one style. Their meshes are cached.
///
/// A surface has at most 239 slices. It leaves the normal and the texture coordinates of its last vertex current.
///
/// ```
/// # fn example(gl: &mut glassic::Context) -> glassic::Result {
/// use glassic::glu::Quadric;
///
/// let sky = Quadric::new().faces_inwards(true).tex_coords(true);
/// sky.sphere(gl, 50.0, 32, 16)
/// # }
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct Quadric {
    pub(crate) style: DrawStyle,
    pub(crate) normals: Normals,
    pub(crate) faces_inwards: bool,
    pub(crate) has_tex_coords: bool,
}

/// Each form is made by turning a line about the z axis, clockwise from +y.
#[derive(Clone, Copy, Debug)]
pub enum Form {
    Sphere {
        radius: f32,
    },
    Cylinder {
        base: f32,
        top: f32,
        height: f32,
    },
    /// The angles are in degrees, and `sweep` is from 0 to 360.
    Disk {
        inner: f32,
        outer: f32,
        start: f32,
        sweep: f32,
    },
}

/// A form with its divisions. The constructors refuse the arguments that GLU refuses.
#[derive(Clone, Copy, Debug)]
pub struct Surface {
    form: Form,
    slices: u32,
    stacks: u32,
}

impl Surface {
    pub fn sphere(radius: f32, slices: i32, stacks: i32) -> Result<Self> {
        Self::new(Form::Sphere { radius }, radius < 0.0, slices, stacks.min(MAX_CURVED_DIVISIONS as i32))
    }

    pub fn cylinder([base, top]: [f32; 2], height: f32, slices: i32, stacks: i32) -> Result<Self> {
        let is_refused = base < 0.0 || top < 0.0 || height < 0.0 || (base == top && height == 0.0);
        Self::new(Form::Cylinder { base, top, height }, is_refused, slices, stacks)
    }

    pub fn disk([inner, outer]: [f32; 2], start: f32, sweep: f32, slices: i32, loops: i32) -> Result<Self> {
        let sweep = if sweep.abs() > 360.0 { 360.0 } else { sweep };
        let form = Form::Disk { inner, outer, start: start + sweep.min(0.0), sweep: sweep.abs() };
        Self::new(form, outer <= 0.0 || inner < 0.0 || inner > outer, slices, loops)
    }

    /// Its lengths and angles, and its counts.
    pub fn numbers(self) -> ([f32; 4], [u32; 2]) {
        let sizes = match self.form {
            Form::Sphere { radius } => [radius, 0.0, 0.0, 0.0],
            Form::Cylinder { base, top, height } => [base, top, height, 0.0],
            Form::Disk { inner, outer, start, sweep } => [inner, outer, start, sweep],
        };
        (sizes, [self.slices, self.stacks])
    }

    fn new(form: Form, is_refused: bool, slices: i32, stacks: i32) -> Result<Self> {
        Error::value("a length of the quadric is negative, or its lengths leave no surface")
            .unless(!is_refused)?;
        Error::value("a quadric needs at least two slices, and one stack or loop")
            .unless(slices >= 2 && stacks >= 1)?;
        Ok(Self {
            form,
            slices: slices.cast_unsigned().min(MAX_CURVED_DIVISIONS),
            stacks: stacks.cast_unsigned().min(MAX_STRAIGHT_DIVISIONS),
        })
    }
}

/// What tells quadrics' meshes apart, besides their numbers.
pub type QuadricKind = (Discriminant<Form>, Quadric);

impl Quadric {
    pub(crate) fn kind(self, surface: Surface) -> QuadricKind {
        (discriminant(&surface.form), self)
    }

    pub(crate) fn model(self, Surface { form, slices, stacks }: Surface) -> Model {
        let mut pen = Pen::new(self);
        match form {
            Form::Sphere { radius } => {
                sphere::Sphere { quadric: self, radius, slices, stacks }.draw(&mut pen)
            }
            Form::Cylinder { base, top, height } => {
                cylinder::Cylinder { quadric: self, base, top, height, slices, stacks }.draw(&mut pen);
            }
            Form::Disk { inner, outer, start, sweep } => {
                disk::Disk { quadric: self, inner, outer, start, sweep, slices, loops: stacks }
                    .draw(&mut pen);
            }
        }
        pen.finish()
    }

    /// The factor for a normal that points outwards.
    fn facing(self) -> f32 {
        if self.faces_inwards { -1.0 } else { 1.0 }
    }

    /// Two neighbouring rings in the order of a quad strip, given that order for the outside.
    fn strip_order(self, [first, second]: [u32; 2]) -> [u32; 2] {
        if self.faces_inwards { [second, first] } else { [first, second] }
    }

    /// How far, in slices or stacks, a vertex's normal lags behind it: a flat one is that of the face before.
    fn normal_lag(self) -> f32 {
        if self.normals == Normals::Flat { 0.5 } else { 0.0 }
    }
}

/// The way from the z axis to a slice of a whole turn. The last slice meets the first exactly.
fn slice_direction(slice: f32, slices: u32) -> glam::Vec2 {
    let slices = slices as f32;
    (std::f32::consts::TAU * (slice % slices) / slices).sin_cos().into()
}

fn share(part: u32, whole: u32) -> f32 {
    part as f32 / whole as f32
}
