//! What a batcher does to its canvas and to textures as a whole.

use super::{Batcher, Clear, Step, Writes};
use crate::render::Canvas;
use crate::state::{Buffers, State, TextureId};

impl Batcher {
    pub fn clear(&mut self, state: &State, buffers: Buffers) {
        let pipeline = &*state.pipeline.in_colors();
        let clear = Clear {
            buffers: buffers & self.canvas.format.buffers(),
            writes: Writes::new(pipeline, &self.canvas),
            color: pipeline.color.clear_value,
            depth: pipeline.depth.clear_value,
            stencil: pipeline.stencil.clear_value,
        };
        if !clear.buffers.is_empty() {
            let is_in_front = clear.writes.sides[0];
            self.push_step(Step::Clear(clear));
            self.queue.draws_in_front |= is_in_front;
        }
    }

    /// Draws whatever still needs a texture as it is now. Not within a primitive.
    pub fn release_texture(&mut self, texture: TextureId) {
        if self
            .queue
            .setups
            .iter()
            .flat_map(|setup| &setup.textures)
            .any(|binding| binding.texture == texture)
        {
            self.submit();
        }
    }

    /// Nothing may be queued. Each canvas has an atlas of its own.
    pub fn move_to(&mut self, canvas: Canvas) {
        self.canvas = canvas;
        self.atlas.empty();
    }

    /// Makes sure that what was drawn into the front buffer reaches the screen soon.
    pub fn flush(&mut self) {
        let draws_in_front = self.queue.draws_in_front && !self.queue.steps.is_empty();
        self.pictures += u64::from(draws_in_front || self.is_front_changed);
        if !self.device.has_screen() {
            return;
        }
        let has_steps = draws_in_front && self.seal_queue();
        if std::mem::take(&mut self.is_front_changed) {
            self.device.show_soon(self.canvas.id, has_steps.then_some(&mut self.queue));
        }
        if has_steps {
            self.restart_queue();
        }
    }

    /// Puts the finished picture on the screen now.
    pub fn swap_buffers(&mut self, state: &mut State) {
        if !self.canvas.format.is_double_buffered && !self.is_in_primitive() {
            return self.flush();
        }
        self.submit_all(state);
        (self.is_front_changed, self.pictures) = (false, self.pictures + 1);
        self.device.swap_buffers(self.canvas.id);
    }

    /// Shows at once whatever a frame left in the front buffer, flushed or not.
    pub fn end_frame(&mut self, state: &mut State) {
        self.submit_all(state);
        if std::mem::take(&mut self.is_front_changed) {
            self.device.show(self.canvas.id);
        }
    }
}
