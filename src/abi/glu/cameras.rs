//! Cameras and projections.

use glam::DVec3;

use crate::abi::prelude::*;
use crate::glu::cameras;

entry_points! {
    compiled gluLookAt(
        eye_x: GLdouble, eye_y: GLdouble, eye_z: GLdouble,
        target_x: GLdouble, target_y: GLdouble, target_z: GLdouble,
        up_x: GLdouble, up_y: GLdouble, up_z: GLdouble,
    ) => |gl| cameras::look_at(gl, DVec3::new(eye_x, eye_y, eye_z), DVec3::new(target_x, target_y, target_z), DVec3::new(up_x, up_y, up_z));
    compiled gluPerspective(fovy: GLdouble, aspect: GLdouble, near: GLdouble, far: GLdouble)
        => |gl| cameras::perspective(gl, fovy, aspect, near, far);
    compiled gluOrtho2D(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble)
        => |gl| gl.ortho_2d(left as f32, right as f32, bottom as f32, top as f32);
}
