//! GLU's cameras.
//!
//! The two functions serve C. Unlike [`Context::look_at`] and [`Context::perspective`], they report nothing:
//! arguments that describe no camera leave the matrix as it is, or make it singular.

use glam::DVec3;

use crate::batch::CameraCall;
use crate::view::classic;
use crate::{Context, Result};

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

impl Context {
    /// Multiplies by a parallel projection for flat drawing, which shows z from −1 to 1: `gluOrtho2D`.
    ///
    /// # Errors
    /// When the rectangle has no width or no height.
    #[doc(alias = "gluOrtho2D")]
    pub fn ortho_2d(&mut self, left: f32, right: f32, bottom: f32, top: f32) -> Result {
        self.ortho(left, right, bottom, top, -1.0, 1.0)
    }
}
