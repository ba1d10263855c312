//! Between object and window coordinates, under a context's own matrices and viewport.

use glam::{Mat4, Vec2, Vec3};

use crate::view::{self, Viewport};
use crate::{Context, MatrixMode, Result};

impl Context {
    /// Multiplies by the matrix that enlarges `size` pixels around `center` to fill the viewport: `gluPickMatrix`.
    ///
    /// It has to come before the projection. Window coordinates start at the lower left, and those of events at
    /// the top left.
    ///
    /// ```
    /// # use glassic::{Context, MatrixMode, Result, glam::Vec2};
    /// # fn pick(gl: &mut Context, pointer: Vec2, draw_scene: fn(&mut Context) -> Result) -> Result {
    /// gl.matrix_mode(MatrixMode::Projection);
    /// gl.load_identity();
    /// gl.pick_matrix(pointer, [3.0, 3.0])?;
    /// gl.perspective(45.0, 1.5, 1.0, 20.0)?;
    /// gl.matrix_mode(MatrixMode::Modelview);
    /// let hits = gl.select(draw_scene)?;
    /// # Ok(())
    /// # }
    /// ```
    ///
    /// # Errors
    /// As [`Viewport::pick_matrix`].
    #[doc(alias = "gluPickMatrix")]
    pub fn pick_matrix(&mut self, center: impl Into<Vec2>, size: impl Into<Vec2>) -> Result {
        let (.., viewport) = self.matrices_and_viewport();
        self.mult_matrix(viewport.pick_matrix(center.into(), size.into())?);
        Ok(())
    }

    /// The window coordinates that a vertex at `object` would get now, with its depth as z: `gluProject`.
    ///
    /// # Errors
    /// As [`view::project`].
    #[doc(alias = "gluProject")]
    pub fn project(&self, object: impl Into<Vec3>) -> Result<Vec3> {
        let (modelview, projection, viewport) = self.matrices_and_viewport();
        Ok(view::project(object.into(), modelview, projection, viewport)?)
    }

    /// The vertex that would now land at `window`, whose z is a depth: `gluUnProject`.
    ///
    /// # Errors
    /// As [`view::unproject`].
    #[doc(alias = "gluUnProject")]
    pub fn unproject(&self, window: impl Into<Vec3>) -> Result<Vec3> {
        let (modelview, projection, viewport) = self.matrices_and_viewport();
        Ok(view::unproject(window.into(), modelview, projection, viewport)?)
    }

    /// The modelview matrix, the projection and the viewport.
    pub(super) fn matrices_and_viewport(&self) -> (Mat4, Mat4, Viewport) {
        let mapping = self.state().pipeline.viewport;
        let viewport = Viewport {
            origin: mapping.area.origin,
            size: mapping.area.size,
            depth_range: mapping.depth_range,
        };
        (self.matrix(MatrixMode::Modelview), self.matrix(MatrixMode::Projection), viewport)
    }
}
