//! Directs a queue's drawing into its framebuffer, and clears that.

use glow::HasContext;

use super::textures::update_atlas;
use super::{CanvasId, Renderer};
use crate::batch::{Clear, Queue, Step, Writes};
use crate::state::Buffers;

impl Renderer {
    /// Readies a canvas for `queue`, and says whether it exists.
    pub(super) fn open_target(&mut self, id: CanvasId, queue: &Queue) -> Result<bool, String> {
        let Some(target) = self.targets.get_mut(&id) else { return Ok(false) };
        let overwrites_back = matches!(
            queue.steps.first(),
            Some(Step::Clear(Clear { buffers, writes: Writes { scissor: None, sides: [_, true], color: [true, true, true, true], .. }, .. }))
                if buffers.contains(Buffers::COLOR)
        );
        if target.framebuffer.is_back_stale && !overwrites_back {
            self.fixed.set_writes(&self.gl, Writes::ANYWHERE);
        }
        target.framebuffer.bind_for_drawing(&self.gl, overwrites_back);
        update_atlas(&self.gl, &mut target.atlas, &queue.atlas_uploads, &mut self.stats)?;
        target.queries.resume(&self.gl)?;
        Ok(true)
    }

    /// Chooses the colour buffers of the open canvas.
    pub(super) fn choose_outputs(&mut self, id: CanvasId, writes: &Writes) {
        self.targets[&id].framebuffer.choose_sides(&self.gl, writes.sides);
    }

    pub(super) fn clear(&mut self, clear: &Clear) {
        self.fixed.set_writes(&self.gl, clear.writes);
        let [red, green, blue, alpha] = clear.color.into();
        // SAFETY: the context is current; the calls take plain values.
        unsafe {
            self.gl.clear_color(red, green, blue, alpha);
            self.gl.clear_depth_f64(clear.depth);
            self.gl.clear_stencil(clear.stencil);
            self.gl.clear(clear.buffers.bits());
        }
    }
}
