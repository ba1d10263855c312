//! Directs drawing and reading to a canvas or a framebuffer object, and clears and copies those.

use bytemuck::cast_slice;
use glow::HasContext;

use super::Renderer;
use super::driver_state::set_clear_depth;
use super::framebuffer::Framebuffer;
use super::own_textures::update_atlas;
use super::renderer::Target;
use crate::base::gl_enum::GlEnum;
use crate::model::command::Blit;
use crate::model::pixel::{PixelFormat, Precision};
use crate::model::state::{Buffers, ObjectId, Rect};
use crate::queue::{CanvasId, Clear, Queue, Side, Step, Writes};

/// A framebuffer, with the colour buffer that is read from it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Readable {
    Window(CanvasId, Side),
    Object(ObjectId, Option<u8>),
}

impl Renderer {
    /// Readies a canvas for `queue`, and says whether it exists.
    pub(super) fn open_target(&mut self, id: CanvasId, queue: &Queue) -> Result<bool, String> {
        let is_for_window =
            |step: &&Step| queue.writes_of(step).is_some_and(|writes| writes.object.is_none());
        if let Some(first) = queue.steps.iter().find(is_for_window) {
            let overwrites_back = matches!(
                first,
                Step::Clear(Clear { buffers, writes, .. }) if buffers.contains(Buffers::COLOR) && writes.covers_back()
            );
            self.settle_back(id, overwrites_back);
        }
        let Some(target) = self.targets.get_mut(&id) else { return Ok(false) };
        target.framebuffer.displace_window(&self.gl);
        update_atlas(&self.gl, &mut target.atlas, &queue.atlas_uploads, &mut self.stats)?;
        target.queries.resume(&self.gl)?;
        Ok(true)
    }

    /// Brings a canvas's back buffer up to date, before it is drawn into. `is_overwritten` promises that every pixel of its back
    /// buffer is about to be replaced.
    fn settle_back(&mut self, id: CanvasId, is_overwritten: bool) {
        let Some(Target { framebuffer, .. }) = self.targets.get_mut(&id) else { return };
        if framebuffer.is_back_stale && !is_overwritten {
            self.driver_state.set_writes(&self.gl, Writes::ANYWHERE);
            framebuffer.copy_to(&self.gl, Side::Front, framebuffer, Side::Back);
        }
        framebuffer.is_back_stale = false;
    }

    /// Binds the framebuffer that `writes` go to, which is a framebuffer object or else the open
    /// canvas, and chooses its colour buffers.
    pub(super) fn choose_outputs(&mut self, id: CanvasId, writes: &Writes) {
        match writes.object.and_then(|object| self.framebuffer_objects.get_mut(&object)) {
            Some(object) => object.bind_for_drawing(&self.gl, writes.slots),
            None => self.with_framebuffer(id, |it| it.bind_for_drawing(&self.gl, writes.slots)),
        }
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

    fn clear_integers(&self, Clear { writes, color, .. }: &Clear) {
        for output in 0..writes.outputs().into() {
            // SAFETY: the context is current, and the colour has its four values.
            unsafe {
                match writes.precision {
                    Precision::Integer => {
                        self.gl.clear_buffer_i32_slice(glow::COLOR, output, cast_slice(color.as_ref()))
                    }
                    _ => self.gl.clear_buffer_u32_slice(glow::COLOR, output, cast_slice(color.as_ref())),
                }
            }
        }
    }

    /// Afterwards the pixels of `format` in `area` can be read, with one sample for each.
    pub fn bind_for_reading(&mut self, source: Readable, format: PixelFormat, area: Rect) {
        let Readable::Window(id, side) = source else { return self.bind_samples(source) };
        self.allow_all_writes();
        self.with_framebuffer(id, |it| it.bind_for_reading(&self.gl, side, Buffers::holding(format), area));
    }

    fn bind_samples(&self, source: Readable) {
        match source {
            Readable::Window(id, side) => self.with_framebuffer(id, |it| it.bind_samples(&self.gl, side)),
            Readable::Object(id, slot) => self.framebuffer_objects[&id].bind_for_reading(&self.gl, slot),
        }
    }

    /// Copies to where `writes` go. `fills_target` says whether that reaches every pixel there.
    pub fn blit(&mut self, source: Readable, id: CanvasId, writes: Writes, blit: Blit, fills_target: bool) {
        if writes.object.is_none() {
            let is_from_elsewhere = matches!(source, Readable::Object(..));
            let fills_colors = fills_target && blit.buffers.contains(Buffers::COLOR);
            self.settle_back(id, is_from_elsewhere && fills_colors && writes.covers_back());
        }
        self.driver_state.set_writes(&self.gl, writes);
        self.choose_outputs(id, &writes);
        self.bind_samples(source);
        copy_between_bound(&self.gl, blit);
    }
}

/// Copies from the framebuffer that is bound for reading to the one that is bound for drawing.
pub fn copy_between_bound(gl: &glow::Context, Blit { from: [a, b], to: [c, d], buffers, filter }: Blit) {
    // SAFETY: the context is current; the call takes plain values.
    unsafe { gl.blit_framebuffer(a.x, a.y, b.x, b.y, c.x, c.y, d.x, d.y, buffers.bits(), filter.to_gl()) };
}
