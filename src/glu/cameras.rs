//! GLU's cameras. Like the original they report nothing: arguments that describe no camera leave
//! the matrix as it is, or make it singular.

use glam::DVec3;

use crate::Context;
use crate::batch::CameraCall;
use crate::view::classic;

pub fn look_at(gl: &mut Context, eye: DVec3, target: DVec3, up: DVec3) {
    gl.as_camera(CameraCall::LookAt { eye, target, up }, |gl| {
        gl.mult_matrix(classic::look_rotation(target - eye, up));
        gl.translate(-eye.as_vec3());
    });
}

pub fn perspective(gl: &mut Context, fovy_degrees: f64, aspect: f64, near: f64, far: f64) {
    gl.as_camera(CameraCall::Perspective { fovy_degrees, aspect, near, far }, |gl| {
        classic::perspective(fovy_degrees, aspect, near, far)
            .into_iter()
            .for_each(|matrix| gl.mult_matrix(matrix))
    });
}
