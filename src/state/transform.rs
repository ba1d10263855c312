//! The matrix stacks and the viewport.

use glam::{IVec2, Mat4, UVec2, Vec3, Vec4};

use super::{TEXTURE_UNITS, Tracked};
use crate::view::classic;
use crate::{Error, ErrorKind, Result};

pub(crate) const CLIP_PLANES: usize = 8;
pub(crate) const MATRIX_STACK_DEPTH: usize = 32;
pub(crate) const TEXTURE_STACK_DEPTH: usize = 10;

gl_enum! {
    /// Which stack the matrix calls act on.
    #[derive(Default)]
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

    /// A unit without a stack shows the last one's.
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

    /// From object to clip coordinates.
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

/// A rectangle of pixels. Its origin is its lower left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rect {
    pub origin: IVec2,
    pub size: UVec2,
}

impl Rect {
    pub fn of_size(size: UVec2) -> Self {
        Self { origin: IVec2::ZERO, size }
    }

    /// The pixels that both hold, if any.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let low = self.origin.max(other.origin);
        let end = |rect: Self| rect.origin.saturating_add_unsigned(rect.size);
        let high = end(self).min(end(other));
        low.cmplt(high).all().then(|| Self { origin: low, size: high.wrapping_sub(low).as_uvec2() })
    }
}

/// The mapping from normalised device coordinates to the window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub area: Rect,
    /// The depths of the near and the far plane.
    pub depth_range: [f32; 2],
}

impl Viewport {
    pub fn covering(size: UVec2) -> Self {
        Self { area: Rect::of_size(size), depth_range: [0.0, 1.0] }
    }

    /// The window coordinates of a point in clip coordinates. Its w stays.
    pub fn window_position(&self, clip: Vec4) -> Vec4 {
        let mapping = classic::viewport(self.area.origin, self.area.size, self.depth_range);
        let scale = if clip.w == 0.0 { 1.0 } else { clip.w.recip() };
        mapping.transform_point3(clip.truncate() * scale).extend(clip.w)
    }
}

impl Default for Viewport {
    fn default() -> Self {
        Self::covering(UVec2::ZERO)
    }
}
