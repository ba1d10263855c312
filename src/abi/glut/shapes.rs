//! GLUT's shapes.

use std::ffi::c_int;

use crate::abi::prelude::*;
use crate::glut::{Shape, Style};

entry_points! {
    compiled glutSolidCube(size: f64) => |gl| gl.shape(Shape::Cube { size: size as f32 }, Style::Solid);
    compiled glutWireCube(size: f64) => |gl| gl.shape(Shape::Cube { size: size as f32 }, Style::Wire);
    compiled glutSolidSphere(radius: f64, slices: c_int, stacks: c_int) => |gl| gl.shape(sphere(radius, slices, stacks), Style::Solid);
    compiled glutWireSphere(radius: f64, slices: c_int, stacks: c_int) => |gl| gl.shape(sphere(radius, slices, stacks), Style::Wire);
    compiled glutSolidCone(base: f64, height: f64, slices: c_int, stacks: c_int)
        => |gl| gl.shape(cone(base, height, slices, stacks), Style::Solid);
    compiled glutWireCone(base: f64, height: f64, slices: c_int, stacks: c_int)
        => |gl| gl.shape(cone(base, height, slices, stacks), Style::Wire);
}

/// A negative count draws nothing, as 0 does.
fn divisions(count: c_int) -> u32 {
    count.try_into().unwrap_or(0)
}

fn sphere(radius: f64, slices: c_int, stacks: c_int) -> Shape {
    Shape::Sphere { radius: radius as f32, slices: divisions(slices), stacks: divisions(stacks) }
}

fn cone(base: f64, height: f64, slices: c_int, stacks: c_int) -> Shape {
    Shape::Cone {
        radius: base as f32,
        height: height as f32,
        slices: divisions(slices),
        stacks: divisions(stacks),
    }
}
