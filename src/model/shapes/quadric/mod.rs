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

/// Other GLUs stop at this many slices, and at as many stacks of a sphere.
const MAX_CURVED_DIVISIONS: u32 = 239;
/// Of stacks and loops along a straight line, where more would not change the shape.
const MAX_STRAIGHT_DIVISIONS: u32 = 1024;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum DrawStyle {
    Points,
    Lines,
    #[default]
    Fill,
    /// Lines, except those between faces that lie in one plane.
    Silhouette,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Normals {
    #[default]
    Smooth,
    Flat,
    None,
}

/// How surfaces are drawn.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Quadric {
    pub style: DrawStyle,
    pub normals: Normals,
    pub faces_inwards: bool,
    pub has_tex_coords: bool,
}

/// Each is made by turning a line about the z axis, clockwise from +y.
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

/// What is drawn. The constructors give `None` for the arguments that GLU refuses.
#[derive(Clone, Copy, Debug)]
pub struct Surface {
    form: Form,
    slices: u32,
    stacks: u32,
}

impl Surface {
    pub fn sphere(radius: f32, slices: i32, stacks: i32) -> Option<Self> {
        Self::new(Form::Sphere { radius }, radius < 0.0, slices, stacks.min(MAX_CURVED_DIVISIONS as i32))
    }

    pub fn cylinder([base, top]: [f32; 2], height: f32, slices: i32, stacks: i32) -> Option<Self> {
        let is_refused = base < 0.0 || top < 0.0 || height < 0.0 || (base == top && height == 0.0);
        Self::new(Form::Cylinder { base, top, height }, is_refused, slices, stacks)
    }

    pub fn disk([inner, outer]: [f32; 2], start: f32, sweep: f32, slices: i32, loops: i32) -> Option<Self> {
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

    fn new(form: Form, is_refused: bool, slices: i32, stacks: i32) -> Option<Self> {
        (!is_refused && slices >= 2 && stacks >= 1).then(|| Self {
            form,
            slices: slices.cast_unsigned().min(MAX_CURVED_DIVISIONS),
            stacks: stacks.cast_unsigned().min(MAX_STRAIGHT_DIVISIONS),
        })
    }
}

/// What tells quadrics' meshes apart, besides their numbers.
pub type QuadricKind = (Discriminant<Form>, Quadric);

impl Quadric {
    pub fn kind(self, surface: Surface) -> QuadricKind {
        (discriminant(&surface.form), self)
    }

    pub fn model(self, Surface { form, slices, stacks }: Surface) -> Model {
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
