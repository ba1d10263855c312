//! The framebuffer of our own that stands in for a window's.
//!
//! It gives single buffering, a picture that outlasts being covered, and headless runs.

use std::cell::{Cell, RefCell};

use glam::UVec2;
use glow::HasContext;

use super::Limits;
use super::driver_state::set_clear_depth;
use super::storage::{Storage, depth_point};
use super::targets::copy_in_place;
use super::textures::{IMAGE_UNIT, bind};
use super::transfers::unpacking;
use crate::base::message;
use crate::model::pixel::{InternalFormat, Pixels};
use crate::model::state::{Buffers, Rect};
use crate::queue::{CanvasFormat, DriverCapabilities, Side, Slots};

pub(super) struct Framebuffer {
    handle: Option<glow::Framebuffer>,
    /// The colour attachments, which are textures unless they are multisampled. An application's framebuffer has
    /// none here.
    colors: Vec<Storage>,
    /// The image of depths and stencil indices, and its attachment point.
    depths: Option<(Storage, u32)>,
    /// ES draws each output only into the attachment of its own number. There, each choice of attachments gets a
    /// framebuffer that has them in those places.
    arrangements: Option<RefCell<Vec<(Slots, glow::Framebuffer)>>>,
    pub size: UVec2,
    pub format: CanvasFormat,
    pub color_format: InternalFormat,
    /// The format that was asked for, which a copy has to match even if the driver keeps more bits.
    pub depth_format: Option<InternalFormat>,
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
    /// A framebuffer that is cleared to black.
    pub fn new(
        gl: &glow::Context,
        limits: &Limits,
        size: UVec2,
        mut format: CanvasFormat,
    ) -> Result<Self, String> {
        let single_sampled = CanvasFormat { samples: 0, is_double_buffered: false, ..format };
        let resolved = (format.samples > 0)
            .then(|| Self::new(gl, limits, size, single_sampled).map(Box::new))
            .transpose()?;
        // With 32 bits, one unit of polygon offset is less than a float resolves, and a decal stays hidden.
        format.depth_bits = 24 * u32::from(format.depth_bits + format.stencil_bits > 0);
        // SAFETY: the context is current, and every handle used here was just made.
        unsafe {
            let handle = Some(gl.create_framebuffer()?);
            gl.bind_framebuffer(glow::FRAMEBUFFER, handle);
            let mut colors = Vec::new();
            for point in
                glow::COLOR_ATTACHMENT0..=glow::COLOR_ATTACHMENT0 + u32::from(format.is_double_buffered)
            {
                let image = match format.samples {
                    0 => Storage::texture(gl, size, format.colors())?,
                    samples => Storage::renderbuffer(gl, size, format.colors(), samples)?,
                };
                image.attach(gl, point);
                colors.push(image);
            }
            let make = |depths| {
                Storage::renderbuffer(gl, size, depths, format.samples).map(|it| (it, depth_point(depths)))
            };
            let depth_format = format.depths();
            let depths = depth_format.map(make).transpose()?;
            depths.into_iter().for_each(|(image, point)| image.attach(gl, point));
            // The depth and stencil buffer is bound last; a colour buffer answers 0 to both.
            if depths.is_some() || format.samples > 0 {
                [format.depth_bits, format.stencil_bits, format.samples] = [
                    glow::RENDERBUFFER_DEPTH_SIZE,
                    glow::RENDERBUFFER_STENCIL_SIZE,
                    glow::RENDERBUFFER_SAMPLES,
                ]
                .map(|name| gl.get_renderbuffer_parameter_i32(glow::RENDERBUFFER, name) as u32);
            }
            let arrangements = (!limits.has(DriverCapabilities::OUTPUT_ROUTING)).then(RefCell::default);
            let framebuffer = Self {
                colors,
                depths,
                depth_format,
                arrangements,
                resolved,
                ..Self::borrowed(handle, size, format)
            };
            if gl.check_framebuffer_status(glow::FRAMEBUFFER) != glow::FRAMEBUFFER_COMPLETE {
                framebuffer.delete(gl);
                return Err(format!(
                    "the driver cannot make a framebuffer of {} by {} pixels",
                    size.x, size.y
                ));
            }
            gl.clear_color(0.0, 0.0, 0.0, 0.0);
            set_clear_depth(gl, limits.api, 1.0);
            gl.clear_stencil(0);
            for side in [Side::Front, Side::Back] {
                framebuffer.bind_side(gl, side);
                gl.clear(format.buffers().bits());
            }
            Ok(framebuffer)
        }
    }

    pub fn borrowed(handle: Option<glow::Framebuffer>, size: UVec2, format: CanvasFormat) -> Self {
        Self {
            handle,
            colors: Vec::new(),
            depths: None,
            arrangements: None,
            size,
            format,
            color_format: format.colors(),
            depth_format: format.depths(),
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
        !self.colors.is_empty()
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
        if let Some(arrangements) = &self.arrangements {
            let attachment = |slot: u8| self.color_index([Side::Front, Side::Back][usize::from(slot)]) as u8;
            return self.bind_arranged(
                gl,
                &mut arrangements.borrow_mut(),
                slots.map(|slot| slot.map(attachment)),
            );
        }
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

    /// `slots` name colour attachments.
    fn bind_arranged(&self, gl: &glow::Context, known: &mut Vec<(Slots, glow::Framebuffer)>, slots: Slots) {
        let found = known.iter().find(|(arranged, _)| *arranged == slots).map(|&(_, handle)| handle);
        // SAFETY: the context is current, and the handles are alive.
        unsafe {
            let Some(handle) = found.or_else(|| gl.create_framebuffer().ok()) else { return };
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, Some(handle));
            if found.is_some() {
                return;
            }
            known.push((slots, handle));
            // A framebuffer without any image would be incomplete.
            self.colors[0].attach(gl, glow::COLOR_ATTACHMENT0);
            self.depths.into_iter().for_each(|(image, point)| image.attach(gl, point));
            if slots != Slots::default() {
                gl.framebuffer_renderbuffer(
                    glow::DRAW_FRAMEBUFFER,
                    glow::COLOR_ATTACHMENT0,
                    glow::RENDERBUFFER,
                    None,
                );
            }
            for (point, slot) in (glow::COLOR_ATTACHMENT0..).zip(slots) {
                slot.into_iter().for_each(|slot| self.colors[usize::from(slot)].attach(gl, point));
            }
            draw_into_own_points(gl, slots);
        }
    }

    pub fn color_index(&self, side: Side) -> usize {
        self.attachment(side).wrapping_sub(glow::COLOR_ATTACHMENT0) as usize
    }

    /// Afterwards `area` of `buffers` can be read, with one sample for each pixel.
    pub fn bind_for_reading(&self, gl: &glow::Context, side: Side, buffers: Buffers, area: Rect) {
        self.bind_samples(gl, side);
        if let Some(resolved) = &self.resolved {
            resolved.bind_side(gl, Side::Front);
            copy_in_place(gl, area, buffers);
            resolved.bind_samples(gl, Side::Front);
        }
    }

    /// A texture that holds `area` of the front buffer, in its place.
    pub fn front_image(&self, gl: &glow::Context, area: Rect) -> Option<glow::Texture> {
        let Some(resolved) = &self.resolved else {
            return self.colors.get(self.front as usize)?.as_texture();
        };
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

    /// Takes a colour for every pixel.
    pub fn replace_colors(&self, gl: &glow::Context, side: Side, colors: &Pixels) -> crate::Result {
        let Some(image) = self.colors.get(self.color_index(side)).and_then(|image| image.as_texture()) else {
            message::not_implemented("a glIndexMask that protects only some bits of a multisampled window");
            return Ok(());
        };
        let [width, height] = self.size.as_ivec2().into();
        bind(gl, IMAGE_UNIT, glow::TEXTURE_2D, Some(image));
        let converted = self.arrangements.as_ref().map(|_| colors.for_es(self.color_format)).transpose()?;
        // SAFETY: the context is current, and the pixels are as many as the image has.
        unpacking(gl, converted.as_ref().unwrap_or(colors), |format, kind, data| unsafe {
            gl.tex_sub_image_2d(glow::TEXTURE_2D, 0, 0, 0, width, height, format, kind, data)
        });
        Ok(())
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
            let arrangements = self.arrangements.iter().flat_map(RefCell::take);
            arrangements.for_each(|(_, handle)| gl.delete_framebuffer(handle));
        }
        self.colors
            .iter()
            .chain(self.depths.iter().map(|(image, _)| image))
            .for_each(|image| image.delete(gl));
    }
}

/// Sends each output that has a slot to the attachment of the output's own number.
pub fn draw_into_own_points(gl: &glow::Context, slots: Slots) {
    let points: Vec<u32> = (glow::COLOR_ATTACHMENT0..)
        .zip(slots)
        .map(|(point, slot)| slot.map_or(glow::NONE, |_| point))
        .collect();
    let count = slots.iter().rposition(Option::is_some).map_or(1, |last| last + 1);
    // SAFETY: the context is current; the call takes plain values.
    unsafe { gl.draw_buffers(&points[..count]) };
}
