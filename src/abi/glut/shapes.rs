//! GLUT's shapes.

use std::ffi::c_int;

use glam::DVec3;

use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::model::shapes::{Shape, Style};
use crate::model::state::GENERIC_ATTRIBUTES;

/// Declares the solid and the wire call of each shape.
macro_rules! shapes {
    ($($solid:ident $wire:ident $arguments:tt => $shape:expr;)*) => {
        entry_points! {$(
            compiled $solid $arguments => |gl| gl.shape($shape, Style::Solid);
            compiled $wire $arguments => |gl| gl.shape($shape, Style::Wire);
        )*
            toolkit glutSetVertexAttribCoord3(location: GLint) => |glut| use_generic_attribute(glut, 0, location);
            toolkit glutSetVertexAttribNormal(location: GLint) => |glut| use_generic_attribute(glut, 1, location);
            toolkit glutSetVertexAttribTexCoord2(location: GLint) => |glut| use_generic_attribute(glut, 2, location);
        }
    };
}

shapes! {
    glutSolidCube glutWireCube(size: f64) => Shape::Cube { size: size as f32 };
    glutSolidSphere glutWireSphere(radius: f64, slices: c_int, stacks: c_int)
        => Shape::Sphere { radius: radius as f32, slices: divisions(slices), stacks: divisions(stacks) };
    glutSolidCone glutWireCone(radius: f64, height: f64, slices: c_int, stacks: c_int)
        => Shape::Cone { radius: radius as f32, height: height as f32, slices: divisions(slices), stacks: divisions(stacks) };
    glutSolidCylinder glutWireCylinder(radius: f64, height: f64, slices: c_int, stacks: c_int)
        => Shape::Cylinder { radius: radius as f32, height: height as f32, slices: divisions(slices), stacks: divisions(stacks) };
    glutSolidTorus glutWireTorus(tube: f64, ring: f64, sides: c_int, rings: c_int)
        => Shape::Torus { tube_radius: tube as f32, ring_radius: ring as f32, sides: divisions(sides), rings: divisions(rings) };
    glutSolidTetrahedron glutWireTetrahedron() => Shape::Tetrahedron;
    glutSolidOctahedron glutWireOctahedron() => Shape::Octahedron;
    glutSolidDodecahedron glutWireDodecahedron() => Shape::Dodecahedron;
    glutSolidIcosahedron glutWireIcosahedron() => Shape::Icosahedron;
    glutSolidRhombicDodecahedron glutWireRhombicDodecahedron() => Shape::RhombicDodecahedron;
    glutSolidSierpinskiSponge glutWireSierpinskiSponge(levels: c_int, centre: In<f64>, radius: f64) => {
        // A negative number of levels draws nothing.
        let Ok(levels) = levels.try_into() else { return Ok(()) };
        Shape::SierpinskiSponge { levels, center: DVec3::from(centre.array()?).as_vec3(), radius: radius as f32 }
    };
    glutSolidTeapot glutWireTeapot(size: f64) => Shape::Teapot { size: size as f32 };
    glutSolidTeacup glutWireTeacup(size: f64) => Shape::Teacup { size: size as f32 };
    glutSolidTeaspoon glutWireTeaspoon(size: f64) => Shape::Teaspoon { size: size as f32 };
}

/// A negative count draws nothing, as 0 does.
fn divisions(count: c_int) -> u32 {
    count.try_into().unwrap_or(0)
}

/// A location that no attribute has, such as −1, stands for none.
fn use_generic_attribute(glut: &mut Toolkit, role: usize, location: GLint) {
    let index = u8::try_from(location).ok().filter(|&index| usize::from(index) < GENERIC_ATTRIBUTES);
    glut.context().into_iter().for_each(|gl| gl.set_shape_attribute(role, index));
}
