//! What the owner of a window does with its context: swapping, resizing, moving and disposing.

use std::sync::Arc;

use glam::{UVec2, Vec4};

use super::Context;
use crate::Result;
use crate::model::state::Rect;
use crate::queue::Canvas;
use crate::render::Device;

impl Context {
    /// Hands the driver everything that was drawn.
    pub(crate) fn submit(&mut self) {
        self.batcher.submit_all(&mut self.state);
    }

    /// The RGBA pixels that the window shows, with its subwindows and menus, bottom row first.
    pub(crate) fn shown_pixels(&mut self) -> Option<Result<Vec<[u8; 4]>>> {
        self.submit();
        let id = self.canvas().id;
        self.device().with_renderer(|renderer| renderer.picture(id))
    }

    /// Moves to another of the windows that share this context. Its state and its queries stay as they are.
    ///
    /// An accumulation buffer belongs to a window. This takes the new window's, and returns the old one's.
    pub(crate) fn move_to(&mut self, canvas: Canvas, accumulation: Vec<Vec4>) -> Vec<Vec4> {
        self.end_frame();
        self.move_queries_to(canvas.id);
        self.batcher.move_to(canvas);
        std::mem::replace(&mut self.accumulation, accumulation)
    }

    /// Frees what the driver holds for it, the canvas aside.
    pub(crate) fn dispose(self) {
        let (device, orphans) = (Arc::clone(&self.device), self.state.textures.pool.orphans.clone());
        drop(self);
        let orphans = std::mem::take(&mut *orphans.lock());
        device.with_renderer(|renderer| orphans.into_iter().for_each(|id| renderer.delete_object(id)));
    }

    pub(crate) fn swap_buffers(&mut self) {
        self.presentation.swap_buffers(&mut self.batcher, &mut self.state, &self.device);
    }

    pub(crate) fn end_frame(&mut self) {
        self.presentation.end_frame(&mut self.batcher, &mut self.state, &self.device);
    }

    /// How many times the program has put a new picture on show.
    pub(crate) fn pictures(&self) -> u64 {
        self.presentation.pictures
    }

    /// How many times the program has cleared colours, and so begun a new picture.
    pub(crate) fn color_clears(&self) -> u64 {
        self.presentation.color_clears
    }

    pub(crate) fn resize(&mut self, size: UVec2) -> Result<(), String> {
        self.submit();
        let id = self.canvas().id;
        self.device().with_renderer(|renderer| renderer.resize_canvas(id, size)).transpose()?;
        (self.batcher.canvas.size, self.accumulation) = (size, Vec::new());
        Ok(())
    }

    /// Draws into `canvas` from now on. Nothing may be queued.
    pub(crate) fn retarget(&mut self, canvas: Canvas) {
        let canvas = Canvas { object: self.canvas().object, ..canvas };
        if self.size() == UVec2::ZERO {
            self.state.pipeline.scissor = Rect::of_size(canvas.size);
        }
        if std::mem::replace(&mut self.batcher.canvas, canvas).size != canvas.size {
            self.cover_with_viewport();
        }
    }

    pub(crate) fn cover_with_viewport(&mut self) {
        self.state.pipeline.viewport.area = Rect::of_size(self.size());
    }

    pub(crate) fn canvas(&self) -> Canvas {
        self.batcher.canvas
    }

    /// The framebuffer that is bound for drawing, under the id of the window's canvas.
    pub(crate) fn draw_target(&self) -> Canvas {
        self.batcher.draw_target()
    }

    pub(crate) fn device(&self) -> &Device {
        &self.device
    }
}
