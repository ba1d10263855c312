//! What a batcher does to its canvas, to framebuffer objects and to textures as a whole.
//!
//! A queue belongs to the window's canvas. Each of its steps names the framebuffer that it writes to,
//! so binding another submits nothing.

use super::Batcher;
use super::setup::stored_clear_color;
use crate::model::state::{Buffers, ObjectId, State};
use crate::queue::{Canvas, Clear, Setup, Step, Writes};

impl Batcher {
    /// The framebuffer that is bound for drawing, under the id of the window's canvas.
    pub fn draw_target(&self) -> Canvas {
        self.canvas.target()
    }

    pub fn clear(&mut self, state: &State, buffers: Buffers) {
        let pipeline = &*state.pipeline.as_rgba();
        let clear = Clear {
            buffers: buffers & self.draw_target().format.buffers(),
            writes: Writes::new(pipeline, &self.canvas),
            color: stored_clear_color(pipeline.color.clear_value, &self.canvas),
            depth: pipeline.depth.clear_value,
            stencil: pipeline.stencil.clear_value,
        };
        if !clear.buffers.is_empty() {
            let is_in_front = clear.writes.sides[0];
            self.push_step(Step::Clear(clear));
            self.queue.draws_in_front |= is_in_front;
        }
    }

    /// Draws whatever may need a texture, a renderbuffer or a framebuffer object as it is now. No
    /// primitive may be open.
    pub fn release(&mut self, id: ObjectId) {
        let needs = |setup: &Setup| {
            setup.driver_state.writes.object.is_some()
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
}
