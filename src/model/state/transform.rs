//! The matrix stacks.

use glam::{Mat3A, Mat4, Vec3};

use super::{TEXTURE_UNITS, Tracked};
use crate::view::classic;
use crate::{Error, ErrorKind, Result};

pub(crate) const CLIP_PLANES: usize = 8;
pub(crate) const MATRIX_STACK_DEPTH: usize = 32;
pub(crate) const TEXTURE_STACK_DEPTH: usize = 10;

gl_enum! {
    /// Which stack the matrix calls act on.
    #[derive(Default)]
    #[non_exhaustive]
    pub enum MatrixMode {
        #[default]
        Modelview = GL_MODELVIEW,
        Projection = GL_PROJECTION,
        Texture = GL_TEXTURE,
    }
}

/// A stack that is never empty: `top` is the current matrix.
#[derive(Clone, Debug)]
pub(crate) struct MatrixStack {
    pub top: Mat4,
    saved: Vec<Mat4>,
    max_depth: usize,
}

impl MatrixStack {
    fn new(max_depth: usize) -> Self {
        Self { top: Mat4::IDENTITY, saved: Vec::new(), max_depth }
    }

    pub fn depth(&self) -> usize {
        self.saved.len() + 1
    }

    pub fn push(&mut self) -> Result {
        Error::new(ErrorKind::StackOverflow, "the matrix stack is full")
            .unless(self.depth() < self.max_depth)?;
        self.saved.push(self.top);
        Ok(())
    }

    pub fn pop(&mut self) -> Result {
        self.top = self.saved.pop().ok_or(Error::new(ErrorKind::StackUnderflow, "no matrix was pushed"))?;
        Ok(())
    }

    pub fn translate(&mut self, offset: Vec3) {
        self.top.w_axis = self.top * offset.extend(1.0);
    }

    pub fn scale(&mut self, factors: Vec3) {
        self.top.x_axis *= factors.x;
        self.top.y_axis *= factors.y;
        self.top.z_axis *= factors.z;
    }
}

#[derive(Debug)]
pub(crate) struct Matrices {
    pub mode: MatrixMode,
    pub modelview: Tracked<MatrixStack>,
    pub projection: Tracked<MatrixStack>,
    pub texture: Tracked<[MatrixStack; TEXTURE_UNITS]>,
    /// The unit that texture calls act on, the texture stack's among them.
    pub active_unit: usize,
}

impl Matrices {
    /// The active unit, if it is one that has coordinates and a matrix.
    #[inline]
    pub fn coordinate_unit(&self) -> Result<usize> {
        Error::operation("the active texture unit has no coordinates")
            .unless(self.active_unit < TEXTURE_UNITS)
            .map(|()| self.active_unit)
    }

    /// A texture unit that has no stack shows the last unit's.
    pub fn stack(&self, mode: MatrixMode) -> &MatrixStack {
        match mode {
            MatrixMode::Modelview => &self.modelview,
            MatrixMode::Projection => &self.projection,
            MatrixMode::Texture => &self.texture[self.active_unit.min(TEXTURE_UNITS - 1)],
        }
    }

    #[inline]
    pub fn current_mut(&mut self) -> Result<&mut MatrixStack> {
        match self.mode {
            MatrixMode::Modelview => Ok(&mut self.modelview),
            MatrixMode::Projection => Ok(&mut self.projection),
            MatrixMode::Texture => self.coordinate_unit().map(|unit| &mut self.texture[unit]),
        }
    }

    /// The specification leaves normals undefined under a singular matrix; Mesa passes them through.
    #[inline]
    pub fn normal_matrix(&self) -> Mat3A {
        classic::normal_matrix(&self.modelview.top).unwrap_or(Mat3A::IDENTITY)
    }

    /// The matrix from object to clip coordinates.
    pub fn modelview_projection(&self) -> Mat4 {
        self.projection.top * self.modelview.top
    }
}

impl Default for Matrices {
    fn default() -> Self {
        Self {
            mode: MatrixMode::default(),
            modelview: Tracked::new(MatrixStack::new(MATRIX_STACK_DEPTH)),
            projection: Tracked::new(MatrixStack::new(MATRIX_STACK_DEPTH)),
            texture: Tracked::new(std::array::from_fn(|_| MatrixStack::new(TEXTURE_STACK_DEPTH))),
            active_unit: 0,
        }
    }
}
