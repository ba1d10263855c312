//! Decides when what a context has drawn goes on the screen, and counts its pictures.

use std::sync::Arc;

use crate::batch::Batcher;
use crate::model::state::State;
use crate::render::Device;

#[derive(Debug, Default)]
pub(super) struct Presentation {
    /// Whether the front buffer has changed since it was last shown.
    pub is_front_changed: bool,
    /// How many swaps, and flushes with something to show, there have been.
    pub pictures: u64,
    /// How many times the colours were cleared, which begins a new picture.
    pub color_clears: u64,
}

impl Presentation {
    /// Makes sure that what was drawn into the front buffer reaches the screen soon.
    pub fn flush(&mut self, batcher: &mut Batcher, device: &Arc<Device>) {
        self.is_front_changed |= batcher.take_has_drawn_in_front();
        let (canvas, has_queued) = (batcher.canvas.id, batcher.has_queued_for_front());
        self.pictures += u64::from(has_queued || self.is_front_changed);
        if !device.has_screen() {
            return;
        }
        if has_queued {
            batcher.submit_to(|queue| device.show_soon(canvas, Some(queue)));
        } else if self.is_front_changed {
            device.show_soon(canvas, None);
        }
        self.take_is_front_changed(batcher);
    }

    /// Puts the finished picture on the screen now.
    pub fn swap_buffers(&mut self, batcher: &mut Batcher, state: &mut State, device: &Arc<Device>) {
        if !batcher.canvas.format.is_double_buffered && !batcher.is_in_primitive() {
            return self.flush(batcher, device);
        }
        batcher.submit_all(state);
        self.take_is_front_changed(batcher);
        self.pictures += 1;
        device.swap_buffers(batcher.canvas.id);
    }

    /// Shows at once whatever a frame left in the front buffer, flushed or not.
    pub fn end_frame(&mut self, batcher: &mut Batcher, state: &mut State, device: &Device) {
        batcher.submit_all(state);
        if self.take_is_front_changed(batcher) {
            device.show(batcher.canvas.id);
        }
    }

    fn take_is_front_changed(&mut self, batcher: &mut Batcher) -> bool {
        std::mem::take(&mut self.is_front_changed) | batcher.take_has_drawn_in_front()
    }
}
