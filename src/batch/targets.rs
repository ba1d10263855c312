//! What a batcher does to its canvas, to framebuffer objects and to textures as a whole.
//!
//! A queue belongs to the window's canvas. Each of its steps names the framebuffer that it writes to,
//! so binding another submits nothing.

use glam::{IVec2, UVec2};

use super::{Batcher, Clear, Queue, Setup, Step, Writes};
use crate::model::command::Blit;
use crate::model::state::{Buffers, ObjectId, State};
use crate::queue::Canvas;
use crate::render::Readable;

impl Queue {
    /// `None` for a step that writes to no framebuffer.
    pub fn writes_of<'a>(&'a self, step: &'a Step) -> Option<&'a Writes> {
        match step {
            Step::Clear(clear) => Some(&clear.writes),
            Step::Draw(draw) => Some(&self.setups[draw.setup as usize].fixed.writes),
            _ => None,
        }
    }
}

impl Batcher {
    /// The framebuffer that is bound for drawing, under the id of the window's canvas.
    pub fn draw_target(&self) -> Canvas {
        self.canvas.target()
    }

    pub fn clear(&mut self, state: &State, buffers: Buffers) {
        let pipeline = &*state.pipeline.in_colors();
        let clear = Clear {
            buffers: buffers & self.draw_target().format.buffers(),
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

    /// Copies from `source`, which is `size` pixels large. Not within a primitive.
    pub fn blit(&mut self, state: &State, source: Readable, size: UVec2, blit: Blit) {
        self.submit();
        let (writes, target) = (Writes::unmasked(&state.pipeline, &self.canvas), self.draw_target());
        let is_whole =
            |[a, b]: [IVec2; 2], size: UVec2| a.min(b) == IVec2::ZERO && a.max(b) == size.as_ivec2();
        let fills_target = is_whole(blit.from, size) && is_whole(blit.to, target.size);
        self.device.with_renderer(|renderer| renderer.blit(source, target.id, writes, blit, fills_target));
        self.is_front_changed |= writes.sides[0];
    }

    /// Draws whatever may need a texture, a renderbuffer or a framebuffer object as it is now. Not
    /// within a primitive.
    pub fn release(&mut self, id: ObjectId) {
        let needs = |setup: &Setup| {
            setup.fixed.writes.object.is_some()
                || setup
                    .textures
                    .iter()
                    .any(|binding| binding.texture.is_some_and(|texture| texture.id == id))
        };
        let clears_object = |step: &Step| matches!(step, Step::Clear(clear) if clear.writes.object.is_some());
        if self.queue.setups.iter().any(needs) || self.queue.steps.iter().any(clears_object) {
            self.submit();
        }
    }

    /// Nothing may be queued. Each canvas has an atlas of its own.
    pub fn move_to(&mut self, canvas: Canvas) {
        self.canvas = Canvas { object: self.canvas.object, ..canvas };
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
