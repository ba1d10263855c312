//! Rectangles of the window. A layout is cut from the whole window, so it follows the window's size.

use glassic::glam::{Mat4, Vec2, Vec3, vec2};
use glassic::view::Viewport;
use glassic::{Capability, Context, MatrixMode, Result};

use super::{palette, text};

const CARD_MARGIN: Vec2 = Vec2::splat(4.0);

/// In pixels, from the window's lower left corner.
#[derive(Clone, Copy)]
pub struct Panel {
    pub corner: Vec2,
    pub size: Vec2,
}

impl Panel {
    /// It keeps at least one pixel, so that even a tiny window has an aspect ratio.
    fn new(corner: Vec2, size: Vec2) -> Self {
        Self { corner: corner.round(), size: size.round().max(Vec2::ONE) }
    }

    pub fn window(gl: &Context) -> Self {
        Self::new(Vec2::ZERO, gl.size().as_vec2())
    }

    pub fn aspect(self) -> f32 {
        self.size.x / self.size.y
    }

    pub fn center(self) -> Vec2 {
        self.corner + self.size / 2.0
    }

    pub fn contains(self, pixel: Vec2) -> bool {
        pixel.cmpge(self.corner).all() && pixel.cmplt(self.corner + self.size).all()
    }

    pub fn viewport(self) -> Viewport {
        Viewport::new(self.corner.x as i32, self.corner.y as i32, self.size.x as u32, self.size.y as u32)
    }

    pub fn inset(self, margin: Vec2) -> Self {
        Self::new(self.corner + margin, self.size - 2.0 * margin)
    }

    /// The left part, which is `width` wide if there is room, and the rest.
    pub fn cut_left(self, width: f32) -> [Self; 2] {
        let cut = vec2(width.min(self.size.x), 0.0);
        [Self::new(self.corner, self.size.with_x(cut.x)), Self::new(self.corner + cut, self.size - cut)]
    }

    /// The upper part, which is `height` high if there is room, and the rest.
    pub fn cut_top(self, height: f32) -> [Self; 2] {
        let rest = self.size.with_y((self.size.y - height).max(0.0));
        let top = Self::new(self.corner + rest.with_x(0.0), self.size - rest.with_x(0.0));
        [top, Self::new(self.corner, rest)]
    }

    /// The rest, and the lower part.
    pub fn cut_bottom(self, height: f32) -> [Self; 2] {
        self.cut_top((self.size.y - height).max(0.0))
    }

    pub fn columns<const N: usize>(self) -> [Self; N] {
        let width = (self.size.x / N as f32).floor();
        std::array::from_fn(|index| {
            Self::new(self.corner + vec2(index as f32 * width, 0.0), self.size.with_x(width))
        })
    }

    /// Draws here from now on, through these matrices.
    pub fn enter(self, gl: &mut Context, projection: Mat4, modelview: Mat4) -> Result {
        gl.viewport(self.corner.x as i32, self.corner.y as i32, self.size.x as i32, self.size.y as i32)?;
        gl.matrix_mode(MatrixMode::Projection);
        gl.load_matrix(projection);
        gl.matrix_mode(MatrixMode::Modelview);
        gl.load_matrix(modelview);
        Ok(())
    }

    /// Draws on top of this panel from now on, in normalised device coordinates.
    pub fn overlay(self, gl: &mut Context) -> Result {
        gl.disable(Capability::DepthTest);
        self.enter(gl, Mat4::IDENTITY, Mat4::IDENTITY)
    }

    /// Draws on top of this panel from now on, in the window's pixels.
    pub fn overlay_in_pixels(self, gl: &mut Context) -> Result {
        let (low, high) = (self.corner, self.corner + self.size);
        self.overlay(gl)?;
        gl.ortho_2d(low.x, high.x, low.y, high.y)
    }

    pub fn fill(self, gl: &mut Context, color: Vec3) -> Result {
        self.overlay(gl)?;
        gl.color(color);
        gl.rect([-1.0, -1.0], [1.0, 1.0]);
        Ok(())
    }

    /// Draws a card with a heading, and returns the room below the heading.
    pub fn card(self, gl: &mut Context, heading: &str) -> Result<Self> {
        self.inset(CARD_MARGIN).fill(gl, palette::CARD)?;
        let [top, body] = self.card_parts();
        text::one_line(gl, top, text::LABEL, palette::TEXT, heading);
        Ok(body)
    }

    /// The room that [`Panel::card`] returns.
    pub fn card_body(self) -> Self {
        self.card_parts()[1]
    }

    fn card_parts(self) -> [Self; 2] {
        self.inset(CARD_MARGIN).cut_top(26.0)
    }
}
