//! The matrix stacks and the viewport. Every matrix multiplies the current one from the right.

use glam::{IVec2, Mat4, Vec3};

use crate::batch::{CameraCall, ObservedEvent};
use crate::context::Context;
use crate::model::command::{Command, MatrixCommand, Setting};
use crate::view::{Planes, classic};
use crate::{MatrixMode, Result, view};

impl Context {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn change_matrix(&mut self, command: MatrixCommand) {
        self.run_infallible(&Command::Matrix(command));
    }

    /// Chooses the stack that the other matrix calls act on: `glMatrixMode`.
    #[doc(alias = "glMatrixMode")]
    pub fn matrix_mode(&mut self, mode: MatrixMode) {
        self.change_matrix(MatrixCommand::Mode(mode));
    }

    /// The matrix on top of a stack.
    #[doc(alias = "glGetFloat")]
    pub fn matrix(&self, mode: MatrixMode) -> Mat4 {
        self.state.matrices.stack(mode).top
    }

    /// Resets the current matrix: `glLoadIdentity`.
    #[doc(alias = "glLoadIdentity")]
    pub fn load_identity(&mut self) {
        self.load_matrix(Mat4::IDENTITY);
    }

    /// Replaces the current matrix: `glLoadMatrix`. A `Mat4` can be built from rows as well as from columns, so
    /// this also stands for `glLoadTransposeMatrix`.
    #[doc(alias = "glLoadMatrix", alias = "glLoadTransposeMatrix")]
    #[inline]
    pub fn load_matrix(&mut self, matrix: Mat4) {
        self.change_matrix(MatrixCommand::Load(matrix));
    }

    /// Multiplies the current matrix by `matrix`, which thus acts on vertices first: `glMultMatrix`.
    #[doc(alias = "glMultMatrix", alias = "glMultTransposeMatrix")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn mult_matrix(&mut self, matrix: Mat4) {
        self.change_matrix(MatrixCommand::Multiply(matrix));
    }

    /// Moves what is drawn next by `offset`: `glTranslate`.
    #[doc(alias = "glTranslate")]
    #[inline]
    pub fn translate(&mut self, offset: impl Into<Vec3>) {
        self.change_matrix(MatrixCommand::Translate(offset.into()));
    }

    /// Turns counter-clockwise, as seen from the tip of `axis`: `glRotate`.
    #[doc(alias = "glRotate")]
    #[inline]
    pub fn rotate(&mut self, degrees: f32, axis: impl Into<Vec3>) {
        self.mult_matrix(classic::rotation(degrees, axis.into()));
    }

    /// Stretches what is drawn next along the three axes: `glScale`.
    #[doc(alias = "glScale")]
    #[inline]
    pub fn scale(&mut self, factors: impl Into<Vec3>) {
        self.change_matrix(MatrixCommand::Scale(factors.into()));
    }

    /// Multiplies by a parallel projection of the given box: `glOrtho`.
    ///
    /// # Errors
    /// When two opposite planes coincide.
    #[doc(alias = "glOrtho")]
    pub fn ortho(&mut self, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result {
        self.run(&Command::Matrix(MatrixCommand::Ortho(Planes { left, right, bottom, top, near, far })))
    }

    /// Multiplies by a perspective projection, given by its window on the near plane: `glFrustum`.
    ///
    /// # Errors
    /// When two opposite planes coincide, or `near` or `far` is not positive.
    #[doc(alias = "glFrustum")]
    pub fn frustum(&mut self, left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32) -> Result {
        self.run(&Command::Matrix(MatrixCommand::Frustum(Planes { left, right, bottom, top, near, far })))
    }

    /// Multiplies by the view matrix of a camera at `eye`: `gluLookAt`.
    ///
    /// # Errors
    /// When `eye` is `target`, or `up` lies along the view.
    #[doc(alias = "gluLookAt")]
    pub fn look_at(&mut self, eye: impl Into<Vec3>, target: impl Into<Vec3>, up: impl Into<Vec3>) -> Result {
        let [eye, target, up] = [eye.into(), target.into(), up.into()];
        let matrix = view::Camera::look_at(eye, target, up)?.view_matrix();
        let call = CameraCall::LookAt { eye: eye.into(), target: target.into(), up: up.into() };
        self.as_camera(call, |gl| gl.mult_matrix(matrix));
        Ok(())
    }

    /// Multiplies by a symmetric perspective projection: `gluPerspective`.
    ///
    /// # Errors
    /// As [`view::perspective`].
    #[doc(alias = "gluPerspective")]
    pub fn perspective(&mut self, fovy_degrees: f32, aspect: f32, near: f32, far: f32) -> Result {
        let matrix = view::perspective(fovy_degrees, aspect, near, far)?;
        let [fovy_degrees, aspect, near, far] = [fovy_degrees, aspect, near, far].map(f64::from);
        self.as_camera(CameraCall::Perspective { fovy_degrees, aspect, near, far }, |gl| {
            gl.mult_matrix(matrix)
        });
        Ok(())
    }

    /// An observer is told of `call`, and not of the commands by which `apply` does it.
    pub(crate) fn as_camera(&mut self, call: CameraCall, apply: impl FnOnce(&mut Self)) {
        let observer = if self.executes_at_once() { self.replace_observer(None) } else { None };
        apply(self);
        if observer.is_some() {
            self.replace_observer(observer);
            self.notify(ObservedEvent::Camera(call));
        }
    }

    /// Runs `body` between a push and a pop of the current matrix, which is restored even if it fails or panics.
    ///
    /// If `body` changes the matrix mode, it has to change it back.
    ///
    /// # Errors
    /// When the stack is full, or `body` fails.
    #[doc(alias = "glPushMatrix", alias = "glPopMatrix")]
    pub fn with_matrix<T>(&mut self, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.push_matrix()?;
        self.closing(body, Self::pop_matrix)
    }

    /// Saves a copy of the current matrix: `glPushMatrix`.
    ///
    /// # Errors
    /// When the stack is full. It holds 32 matrices, or 10 for textures.
    #[doc(alias = "glPushMatrix")]
    #[inline]
    pub fn push_matrix(&mut self) -> Result {
        self.run(&Command::Matrix(MatrixCommand::Push))
    }

    /// Returns to the matrix saved last: `glPopMatrix`.
    ///
    /// # Errors
    /// When none is saved.
    #[doc(alias = "glPopMatrix")]
    #[inline]
    pub fn pop_matrix(&mut self) -> Result {
        self.run(&Command::Matrix(MatrixCommand::Pop))
    }

    /// Chooses the pixels that the view volume is drawn into, from the lower left: `glViewport`.
    ///
    /// # Errors
    /// When the size is negative.
    #[doc(alias = "glViewport")]
    pub fn viewport(&mut self, x: i32, y: i32, width: i32, height: i32) -> Result {
        self.try_set(Setting::Viewport { origin: IVec2::new(x, y), size: IVec2::new(width, height) })
    }

    /// Sets the depths, from 0 to 1, of the near and the far plane: `glDepthRange`.
    #[doc(alias = "glDepthRange")]
    pub fn depth_range(&mut self, near: f64, far: f64) {
        self.set(Setting::DepthRange([near, far]));
    }
}
