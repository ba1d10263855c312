//! Directs drawing and reading to a canvas or a framebuffer object, and clears those.

use bytemuck::cast_slice;
use glam::UVec2;
use glow::HasContext;

use super::Renderer;
use super::driver_state::set_clear_depth;
use super::framebuffer::Framebuffer;
use super::own_textures::update_atlas;
use super::renderer::Target;
use crate::base::gl_enum::GlEnum;
use crate::model::command::Blit;
use crate::model::pixel::{InternalFormat, PixelFormat, Precision};
use crate::model::state::{Buffers, ObjectId, Rect};
use crate::queue::{CanvasId, Clear, Queue, Side, Step, Writes};

/// A framebuffer, with the colour buffer that is read from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readable {
    Window(CanvasId, Side),
    Object(ObjectId, Option<u8>),
}

impl Readable {
    pub(super) fn object(self) -> Option<ObjectId> {
        match self {
            Self::Window(..) => None,
            Self::Object(id, _) => Some(id),
        }
    }

    /// The framebuffer that `writes` go to, with the colour buffer of one of their slots.
    pub(super) fn drawn_by(id: CanvasId, writes: &Writes, slot: Option<u8>) -> Self {
        match writes.object {
            Some(object) => Self::Object(object, slot),
            None => Self::Window(id, if slot == Some(Side::Back as u8) { Side::Back } else { Side::Front }),
        }
    }
}

/// Tells one image from every other.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum ImageId {
    /// A colour buffer, or else the depths.
    OfCanvas(CanvasId, Option<usize>),
    Object(ObjectId),
}

/// One image of a framebuffer.
#[derive(Clone, Copy)]
pub(super) struct Description {
    /// The size and the samples are those of the whole framebuffer.
    pub size: UVec2,
    pub samples: u32,
    /// The others are empty if there is no such image.
    pub id: Option<ImageId>,
    pub format: Option<InternalFormat>,
    /// Which of the buffers that were asked about it holds.
    pub buffers: Buffers,
}

impl Renderer {
    /// Describes the image of the colours, or else that of the depths or the stencil indices.
    pub(super) fn describe(&self, framebuffer: Readable, buffers: Buffers) -> Description {
        let is_color = buffers == Buffers::COLOR;
        let described = match framebuffer {
            Readable::Window(id, side) => {
                self.targets.get(&id).map(|Target { framebuffer, .. }| Description {
                    size: framebuffer.size,
                    samples: framebuffer.format.samples,
                    id: Some(ImageId::OfCanvas(id, is_color.then(|| framebuffer.color_index(side)))),
                    format: if is_color { Some(framebuffer.color_format) } else { framebuffer.depth_format },
                    buffers: buffers & framebuffer.format.buffers(),
                })
            }
            Readable::Object(id, slot) => {
                self.framebuffer_objects.get(&id).map(|object| object.describe(buffers, slot))
            }
        };
        described.unwrap_or(Description {
            size: UVec2::ZERO,
            samples: 0,
            id: None,
            format: None,
            buffers: Buffers::empty(),
        })
    }

    /// Readies a canvas for `queue`, and says whether it exists.
    pub(super) fn open_target(&mut self, id: CanvasId, queue: &Queue) -> Result<bool, String> {
        let is_for_window =
            |step: &&Step| queue.writes_of(step).is_some_and(|writes| writes.object.is_none());
        if let Some(first) = queue.steps.iter().find(is_for_window) {
            let overwrites_back = matches!(
                first,
                Step::Clear(Clear { buffers, writes, .. }) if buffers.contains(Buffers::COLOR) && writes.covers_back()
            );
            self.settle_back(id, overwrites_back)?;
        }
        let Some(target) = self.targets.get_mut(&id) else { return Ok(false) };
        target.framebuffer.displace_window(&self.gl);
        update_atlas(&self.gl, &mut target.atlas, &queue.atlas_uploads, &mut self.stats)?;
        target.queries.resume(&self.gl)?;
        Ok(true)
    }

    /// Brings a canvas's back buffer up to date, before it is drawn into. `is_overwritten` promises that every pixel of its back
    /// buffer is about to be replaced.
    pub(super) fn settle_back(&mut self, id: CanvasId, is_overwritten: bool) -> Result<(), String> {
        let Some(Target { framebuffer, .. }) = self.targets.get_mut(&id) else { return Ok(()) };
        if !std::mem::take(&mut framebuffer.is_back_stale) || is_overwritten {
            return Ok(());
        }
        let whole = Blit::in_place(Rect::of_size(framebuffer.size), Buffers::COLOR);
        self.copy(Readable::Window(id, Side::Front), id, Writes::of_side(Side::Back), whole)
    }

    /// Binds the framebuffer that `writes` go to, which is a framebuffer object or else the open
    /// canvas, and chooses its colour buffers.
    pub(super) fn choose_outputs(&mut self, id: CanvasId, writes: &Writes) -> Result<(), String> {
        match writes.object.and_then(|object| self.framebuffer_objects.get_mut(&object)) {
            Some(object) => object.bind_for_drawing(&self.gl, &mut self.textures, writes.slots)?,
            None => self.with_framebuffer(id, |it| it.bind_for_drawing(&self.gl, writes.slots)),
        }
        Ok(())
    }

    /// A context that was swapped out of its window can outlive its canvas.
    fn with_framebuffer(&self, id: CanvasId, work: impl FnOnce(&Framebuffer)) {
        if let Some(target) = self.targets.get(&id) {
            work(&target.framebuffer);
        }
    }

    pub(super) fn clear(&mut self, clear: &Clear) {
        self.driver_state.set_writes(&self.gl, clear.writes);
        let ([red, green, blue, alpha], mut buffers) = (clear.color.into(), clear.buffers);
        if clear.writes.precision.is_integer() && buffers.contains(Buffers::COLOR) {
            buffers -= Buffers::COLOR;
            self.clear_integers(clear);
        }
        // SAFETY: the context is current; the calls take plain values.
        unsafe {
            self.gl.clear_color(red, green, blue, alpha);
            set_clear_depth(&self.gl, self.limits.api, clear.depth);
            self.gl.clear_stencil(clear.stencil);
            self.gl.clear(buffers.bits());
        }
    }

    /// Each colour buffer takes the bits as its own kind of numbers.
    fn clear_integers(&self, Clear { writes, color, .. }: &Clear) {
        let Some(object) = writes.object else { return };
        for (output, slot) in (0..).zip(writes.slots) {
            let Some(format) = self.describe(Readable::Object(object, slot), Buffers::COLOR).format else {
                continue;
            };
            // SAFETY: the context is current, and the colour has its four values.
            unsafe {
                match format.precision {
                    Precision::Integer => {
                        self.gl.clear_buffer_i32_slice(glow::COLOR, output, cast_slice(color.as_ref()))
                    }
                    Precision::UnsignedInteger => {
                        self.gl.clear_buffer_u32_slice(glow::COLOR, output, cast_slice(color.as_ref()))
                    }
                    _ => self.gl.clear_buffer_f32_slice(glow::COLOR, output, color.as_ref()),
                }
            }
        }
    }

    /// Afterwards the pixels of `format` in `area` can be read, with one sample for each.
    pub(super) fn bind_for_reading(
        &mut self,
        source: Readable,
        format: PixelFormat,
        area: Rect,
    ) -> Result<(), String> {
        let Readable::Window(id, side) = source else { return self.bind_samples(source) };
        self.allow_all_writes();
        self.with_framebuffer(id, |it| it.bind_for_reading(&self.gl, side, Buffers::holding(format), area));
        Ok(())
    }

    pub(super) fn bind_samples(&mut self, source: Readable) -> Result<(), String> {
        match source {
            Readable::Window(id, side) => self.with_framebuffer(id, |it| it.bind_samples(&self.gl, side)),
            Readable::Object(id, slot) => {
                let object = self.framebuffer_objects.get_mut(&id).ok_or("a framebuffer was lost")?;
                object.bind_for_reading(&self.gl, &mut self.textures, slot)?
            }
        }
        Ok(())
    }
}

/// Copies from the framebuffer that is bound for reading to the one that is bound for drawing.
pub fn copy_between_bound(gl: &glow::Context, Blit { from: [a, b], to: [c, d], buffers, filter }: Blit) {
    // SAFETY: the context is current; the call takes plain values.
    unsafe { gl.blit_framebuffer(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y, buffers.bits(), filter.to_gl()) };
}

/// Does the same for `area`, which keeps its place.
pub fn copy_in_place(gl: &glow::Context, area: Rect, buffers: Buffers) {
    copy_between_bound(gl, Blit::in_place(area, buffers));
}
