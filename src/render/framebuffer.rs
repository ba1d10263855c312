//! The framebuffer of our own that stands in for a window's.
//!
//! It gives single buffering, a picture that outlasts being covered, and headless runs.

use std::cell::Cell;

use glam::UVec2;
use glow::HasContext;

use super::own_textures::blank_own;
use super::targets::copy_between_bound;
use super::textures::{IMAGE_UNIT, bind};
use crate::base::message;
use crate::model::command::Blit;
use crate::model::state::{Buffers, Filter, Rect};
use crate::queue::{CanvasFormat, Side, Slots};

pub(super) struct Framebuffer {
    handle: Option<glow::Framebuffer>,
    /// The colour attachments, unless they are multisampled.
    images: Vec<glow::Texture>,
    /// The other attachments. An application's framebuffer has neither kind here.
    renderbuffers: Vec<glow::Renderbuffer>,
    pub size: UVec2,
    pub format: CanvasFormat,
    /// The colour attachment that is the front buffer. A swap exchanges the roles.
    front: u32,
    /// Programs expect a swap to leave their picture in the back buffer. It is copied there only if
    /// the next thing done is not a clear.
    pub is_back_stale: bool,
    /// The sides that the driver draws into, where that is known.
    sides: Cell<Option<Slots>>,
    /// What a multisampled framebuffer is copied to, in order to be read.
    resolved: Option<Box<Self>>,
    /// Whether it is the window system's, and no application draws into it beside us.
    is_systems: bool,
}

impl Framebuffer {
    /// A framebuffer that is cleared to black, and bound.
    pub fn new(gl: &glow::Context, size: UVec2, mut format: CanvasFormat) -> Result<Self, String> {
        let single_sampled = CanvasFormat { samples: 0, is_double_buffered: false, ..format };
        let resolved =
            (format.samples > 0).then(|| Self::new(gl, size, single_sampled).map(Box::new)).transpose()?;
        let color = if format.has_alpha { glow::RGBA8 } else { glow::RGB8 };
        let attachments = [
            Some((glow::COLOR_ATTACHMENT0, color)),
            format.is_double_buffered.then_some((glow::COLOR_ATTACHMENT1, color)),
            match (format.depth_bits, format.stencil_bits) {
                (0, 0) => None,
                // With 32 bits, one unit of polygon offset is less than a float resolves, and a decal stays hidden.
                (_, 0) => Some((glow::DEPTH_ATTACHMENT, glow::DEPTH_COMPONENT24)),
                _ => Some((glow::DEPTH_STENCIL_ATTACHMENT, glow::DEPTH24_STENCIL8)),
            },
        ];
        // SAFETY: the context is current, and every handle used here was just made.
        unsafe {
            let handle = Some(gl.create_framebuffer()?);
            gl.bind_framebuffer(glow::FRAMEBUFFER, handle);
            let (mut images, mut renderbuffers) = (Vec::new(), Vec::new());
            for (attachment, storage) in attachments.into_iter().flatten() {
                if storage == color && format.samples == 0 {
                    let image = Some(blank_own(gl, IMAGE_UNIT, size, color)?);
                    gl.framebuffer_texture_2d(glow::FRAMEBUFFER, attachment, glow::TEXTURE_2D, image, 0);
                    images.extend(image);
                    continue;
                }
                let renderbuffer = gl.create_renderbuffer()?;
                renderbuffers.push(renderbuffer);
                gl.bind_renderbuffer(glow::RENDERBUFFER, Some(renderbuffer));
                gl.renderbuffer_storage_multisample(
                    glow::RENDERBUFFER,
                    format.samples as i32,
                    storage,
                    size.x as i32,
                    size.y as i32,
                );
                gl.framebuffer_renderbuffer(
                    glow::FRAMEBUFFER,
                    attachment,
                    glow::RENDERBUFFER,
                    Some(renderbuffer),
                );
            }
            // The depth and stencil buffer is bound last; a colour buffer answers 0 to both.
            let bits = |name: u32| {
                renderbuffers
                    .last()
                    .map_or(0, |_| gl.get_renderbuffer_parameter_i32(glow::RENDERBUFFER, name) as u32)
            };
            (format.depth_bits, format.stencil_bits) =
                (bits(glow::RENDERBUFFER_DEPTH_SIZE), bits(glow::RENDERBUFFER_STENCIL_SIZE));
            format.samples = bits(glow::RENDERBUFFER_SAMPLES);
            let framebuffer =
                Self { images, renderbuffers, resolved, ..Self::borrowed(handle, size, format) };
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
        Self {
            handle,
            images: Vec::new(),
            renderbuffers: Vec::new(),
            size,
            format,
            front: 0,
            is_back_stale: false,
            sides: Cell::new(None),
            resolved: None,
            is_systems: false,
        }
    }

    pub fn of_system(format: CanvasFormat) -> Self {
        Self { is_systems: true, ..Self::borrowed(None, UVec2::ZERO, format) }
    }

    /// We leave an application's choice of buffers alone.
    fn is_ours(&self) -> bool {
        !(self.images.is_empty() && self.renderbuffers.is_empty())
    }

    fn attachment(&self, side: Side) -> u32 {
        let is_other = side == Side::Back && self.format.is_double_buffered;
        match self.is_systems {
            true => [glow::FRONT_LEFT, glow::BACK_LEFT][usize::from(is_other)],
            false => glow::COLOR_ATTACHMENT0 + (self.front ^ u32::from(is_other)),
        }
    }

    /// Keeps the driver from looking at the window's own framebuffer while we draw. On Wayland it would
    /// take a buffer for the next picture too early, before the window has its new size.
    pub fn displace_window(&self, gl: &glow::Context) {
        // SAFETY: the context is current.
        unsafe { gl.bind_framebuffer(glow::READ_FRAMEBUFFER, self.handle) };
    }

    /// Each slot is the number of a side.
    pub fn bind_for_drawing(&self, gl: &glow::Context, slots: Slots) {
        // SAFETY: the context is current.
        unsafe { gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, self.handle) };
        if (self.is_ours() || self.is_systems) && self.sides.replace(Some(slots)) != Some(slots) {
            let attachment = |slot: u8| self.attachment([Side::Front, Side::Back][usize::from(slot)]);
            let attachments = slots.map(|slot| slot.map_or(glow::NONE, attachment));
            let count = slots.iter().rposition(Option::is_some).map_or(1, |last| last + 1);
            // SAFETY: the context is current, and the attachments exist.
            unsafe { gl.draw_buffers(&attachments[..count]) };
        }
    }

    /// Afterwards `area` of `buffers` can be read, with one sample for each pixel.
    pub fn bind_for_reading(&self, gl: &glow::Context, side: Side, buffers: Buffers, area: Rect) {
        self.bind_samples(gl, side);
        if let Some(resolved) = &self.resolved {
            resolved.bind_side(gl, Side::Front);
            blit(gl, area, buffers);
            resolved.bind_samples(gl, Side::Front);
        }
    }

    /// A texture that holds `area` of the front buffer, in its place.
    pub fn front_image(&self, gl: &glow::Context, area: Rect) -> Option<glow::Texture> {
        let Some(resolved) = &self.resolved else { return self.images.get(self.front as usize).copied() };
        self.bind_for_reading(gl, Side::Front, Buffers::COLOR, area);
        resolved.front_image(gl, area)
    }

    pub fn bind_samples(&self, gl: &glow::Context, side: Side) {
        // SAFETY: the context is current, and the attachment exists.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, self.handle);
            if self.is_ours() || self.is_systems {
                gl.read_buffer(self.attachment(if self.is_back_stale { Side::Front } else { side }));
            }
        }
    }

    fn bind_side(&self, gl: &glow::Context, side: Side) {
        self.bind_for_drawing(gl, std::array::from_fn(|output| (output == 0).then_some(side as u8)));
    }

    /// Copies the pixels that both framebuffers have.
    pub fn copy_to(&self, gl: &glow::Context, side: Side, target: &Self, target_side: Side) {
        self.bind_samples(gl, side);
        target.bind_side(gl, target_side);
        blit(gl, Rect::of_size(self.size.min(target.size)), Buffers::COLOR);
    }

    /// Takes RGBA bytes for every pixel.
    pub fn replace_colors(&self, gl: &glow::Context, side: Side, colors: &[u8]) {
        let Some(&image) =
            self.images.get((self.attachment(side).wrapping_sub(glow::COLOR_ATTACHMENT0)) as usize)
        else {
            return message::not_implemented(
                "a glIndexMask that protects only some bits of a multisampled window",
            );
        };
        let [width, height] = self.size.as_ivec2().into();
        bind(gl, IMAGE_UNIT, glow::TEXTURE_2D, Some(image));
        let data = glow::PixelUnpackData::Slice(Some(colors));
        // SAFETY: the context is current, and the bytes are as many as the image's pixels take.
        unsafe {
            gl.tex_sub_image_2d(
                glow::TEXTURE_2D,
                0,
                0,
                0,
                width,
                height,
                glow::RGBA,
                glow::UNSIGNED_BYTE,
                data,
            )
        };
    }

    pub fn swap(&mut self) {
        if self.format.is_double_buffered && !self.is_back_stale {
            (self.front, self.is_back_stale) = (self.front ^ 1, true);
            self.sides.set(None);
        }
    }

    pub fn delete(&self, gl: &glow::Context) {
        self.resolved.iter().for_each(|resolved| resolved.delete(gl));
        // SAFETY: the context is current; the owner does not use the handles again.
        unsafe {
            if let Some(handle) = self.handle.filter(|_| self.is_ours()) {
                gl.delete_framebuffer(handle);
            }
            self.images.iter().for_each(|&image| gl.delete_texture(image));
            self.renderbuffers.iter().for_each(|&renderbuffer| gl.delete_renderbuffer(renderbuffer));
        }
    }
}

/// Copies `area` of the framebuffer that is bound for reading to its place in the one bound for drawing.
fn blit(gl: &glow::Context, area: Rect, buffers: Buffers) {
    let corners = [area.origin, area.origin + area.size.as_ivec2()];
    copy_between_bound(gl, Blit { from: corners, to: corners, buffers, filter: Filter::Nearest });
}
