//! The framebuffer of our own that stands in for a window's.
//!
//! It gives single buffering, a picture that outlasts being covered, and headless runs.

use glam::{UVec2, Vec4};
use glow::HasContext;

use crate::state::{Buffers, Rect};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct CanvasId(pub(super) u32);

/// The buffers of a canvas. In a request, any depth or stencil size above 0 asks for that buffer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct CanvasFormat {
    pub is_double_buffered: bool,
    pub has_alpha: bool,
    pub depth_bits: u32,
    pub stencil_bits: u32,
}

impl CanvasFormat {
    pub fn buffers(&self) -> Buffers {
        let mut buffers = Buffers::COLOR;
        buffers.set(Buffers::DEPTH, self.depth_bits > 0);
        buffers.set(Buffers::STENCIL, self.stencil_bits > 0);
        buffers
    }
}

/// What the rest of the library knows about a framebuffer.
#[derive(Clone, Copy, Debug)]
pub struct Canvas {
    pub id: CanvasId,
    pub size: UVec2,
    pub format: CanvasFormat,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

/// Something that can be read from a canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Plane {
    Color(Side),
    Depth,
    Stencil,
}

pub(super) struct Framebuffer {
    handle: Option<glow::Framebuffer>,
    /// Empty if the framebuffer is an application's, whose choice of buffers we leave alone.
    renderbuffers: Vec<glow::Renderbuffer>,
    pub size: UVec2,
    pub format: CanvasFormat,
    /// The colour attachment that is the front buffer. A swap exchanges the roles.
    front: u32,
    /// Programs expect a swap to leave their picture in the back buffer. It is copied there only if
    /// the next thing done is not a clear.
    is_back_stale: bool,
}

impl Framebuffer {
    /// A framebuffer that is cleared to black, and bound.
    pub fn new(gl: &glow::Context, size: UVec2, mut format: CanvasFormat) -> Result<Self, String> {
        let color = if format.has_alpha { glow::RGBA8 } else { glow::RGB8 };
        let attachments = [
            Some((glow::COLOR_ATTACHMENT0, color)),
            format.is_double_buffered.then_some((glow::COLOR_ATTACHMENT1, color)),
            match (format.depth_bits, format.stencil_bits) {
                (0, 0) => None,
                (_, 0) => Some((glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT32)),
                _ => Some((glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8)),
            },
        ];
        // SAFETY: the context is current, and every handle used here was just made.
        unsafe {
            let handle = Some(gl.create_framebuffer()?);
            gl.bind_framebuffer(glow::FRAMEBUFFER, handle);
            let mut renderbuffers = Vec::new();
            for (attachment, storage) in attachments.into_iter().flatten() {
                let renderbuffer = gl.create_renderbuffer()?;
                renderbuffers.push(renderbuffer);
                gl.bind_renderbuffer(glow::RENDERBUFFER, Some(renderbuffer));
                gl.renderbuffer_storage(glow::RENDERBUFFER, storage, size.x as i32, size.y as i32);
                gl.framebuffer_renderbuffer(
                    glow::FRAMEBUFFER,
                    attachment,
                    glow::RENDERBUFFER,
                    Some(renderbuffer),
                );
            }
            // The depth and stencil buffer is bound last; a colour buffer answers 0 to both.
            let bits = |name: u32| gl.get_renderbuffer_parameter_i32(glow::RENDERBUFFER, name) as u32;
            (format.depth_bits, format.stencil_bits) =
                (bits(glow::RENDERBUFFER_DEPTH_SIZE), bits(glow::RENDERBUFFER_STENCIL_SIZE));
            let framebuffer = Self { handle, renderbuffers, size, format, front: 0, is_back_stale: false };
            if gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
                framebuffer.delete(gl);
                return Err(format!(
                    "the driver cannot make a framebuffer of {} by {} pixels",
                    size.x, size.y
                ));
            }
            gl.clear_color(0.0, 0.0, 0.0, 0.0);
            gl.clear_depth_f64(1.0);
            gl.clear_stencil(0);
            for side in [Side::Front, Side::Back] {
                gl.draw_buffer(framebuffer.attachment(side));
                gl.clear(format.buffers().bits());
            }
            Ok(framebuffer)
        }
    }

    pub fn borrowed(handle: Option<glow::Framebuffer>, size: UVec2, format: CanvasFormat) -> Self {
        Self { handle, renderbuffers: Vec::new(), size, format, front: 0, is_back_stale: false }
    }

    fn is_ours(&self) -> bool {
        !self.renderbuffers.is_empty()
    }

    fn attachment(&self, side: Side) -> u32 {
        let is_other = side == Side::Back && self.format.is_double_buffered;
        glow::COLOR_ATTACHMENT0 + (self.front ^ u32::from(is_other))
    }

    /// `overwrites_all` promises that every pixel of `side` is about to be replaced.
    pub fn bind_for_drawing(&mut self, gl: &glow::Context, side: Side, overwrites_all: bool) {
        if !(overwrites_all && side == Side::Back) {
            self.refresh_back(gl);
        }
        self.is_back_stale = false;
        // SAFETY: the context is current, and the attachment exists.
        unsafe {
            gl.bind_framebuffer(glow::FRAMEBUFFER, self.handle);
            if self.is_ours() {
                gl.draw_buffer(self.attachment(side));
            }
        }
    }

    fn bind_for_reading(&self, gl: &glow::Context, side: Side) {
        // SAFETY: the context is current, and the attachment exists.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, self.handle);
            if self.is_ours() {
                gl.read_buffer(self.attachment(if self.is_back_stale { Side::Front } else { side }));
            }
        }
    }

    fn refresh_back(&self, gl: &glow::Context) {
        if self.is_back_stale {
            self.copy_to(gl, Side::Front, self, Side::Back);
        }
    }

    /// Copies the pixels that both framebuffers have.
    pub fn copy_to(&self, gl: &glow::Context, side: Side, target: &Self, target_side: Side) {
        let [width, height] = self.size.min(target.size).as_ivec2().into();
        self.bind_for_reading(gl, side);
        // SAFETY: the context is current, and the attachments exist.
        unsafe {
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, target.handle);
            gl.draw_buffer(target.attachment(target_side));
            gl.blit_framebuffer(
                0,
                0,
                width,
                height,
                0,
                0,
                width,
                height,
                glow::COLOR_BUFFER_BIT,
                glow::NEAREST,
            );
        }
    }

    /// Copies the front buffer to the top left of the window's own framebuffer, of size `window`.
    pub fn copy_to_window(&self, gl: &glow::Context, window: UVec2) {
        let ([width, height], top) = (self.size.as_ivec2().into(), window.y as i32);
        self.bind_for_reading(gl, Side::Front);
        // SAFETY: the context is current, on the window's surface.
        unsafe {
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, None);
            gl.draw_buffer(glow::BACK_LEFT);
            gl.blit_framebuffer(
                0,
                0,
                width,
                height,
                0,
                top - height,
                width,
                top,
                glow::COLOR_BUFFER_BIT,
                glow::NEAREST,
            );
        }
    }

    pub fn swap(&mut self) {
        if self.format.is_double_buffered && !self.is_back_stale {
            (self.front, self.is_back_stale) = (self.front ^ 1, true);
        }
    }

    /// The RGBA bytes of `area`, which lies within the framebuffer, bottom row first.
    pub fn read_colors(&self, gl: &glow::Context, side: Side, area: Rect) -> Vec<[u8; 4]> {
        self.bind_for_reading(gl, side);
        read(gl, area, glow::RGBA, glow::UNSIGNED_BYTE)
    }

    /// The pixels of `area`, which lies within the framebuffer. A depth or a stencil index is in x.
    pub fn read(&self, gl: &glow::Context, plane: Plane, area: Rect) -> Vec<Vec4> {
        let Plane::Color(side) = plane else {
            self.bind_for_reading(gl, Side::Front);
            let format = if plane == Plane::Depth { glow::DEPTH_COMPONENT } else { glow::STENCIL_INDEX };
            return read::<f32>(gl, area, format, glow::FLOAT).into_iter().map(Vec4::splat).collect();
        };
        let color = |bytes: [u8; 4]| Vec4::from_array(bytes.map(f32::from)) / 255.0;
        self.read_colors(gl, side, area).into_iter().map(color).collect()
    }

    pub fn delete(&self, gl: &glow::Context) {
        // SAFETY: the context is current; the owner does not use the handles again.
        unsafe {
            if let Some(handle) = self.handle.filter(|_| self.is_ours()) {
                gl.delete_framebuffer(handle);
            }
            self.renderbuffers.iter().for_each(|&renderbuffer| gl.delete_renderbuffer(renderbuffer));
        }
    }
}

/// `T` is one pixel of `format` and `kind`, four bytes long.
fn read<T: bytemuck::Pod>(gl: &glow::Context, area: Rect, format: u32, kind: u32) -> Vec<T> {
    let mut pixels = vec![T::zeroed(); area.size.x as usize * area.size.y as usize];
    let target = glow::PixelPackData::Slice(Some(bytemuck::cast_slice_mut(&mut pixels)));
    // SAFETY: the context is current, and rows of four-byte pixels need no padding, so they fit.
    unsafe {
        gl.read_pixels(
            area.origin.x,
            area.origin.y,
            area.size.x as i32,
            area.size.y as i32,
            format,
            kind,
            target,
        )
    };
    pixels
}
