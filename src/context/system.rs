//! A context whose framebuffer is the window system's, for programs that open their own windows.

use std::sync::Arc;

use glam::{IVec2, UVec2};

use super::{Context, ShareGroup};
use crate::model::state::Rect;
use crate::queue::{CanvasFormat, Config};
use crate::render::{CallersHost, Device, LogicOpFunction};

/// Asks the window system how large the current drawable is.
pub(crate) type SizeSource = Box<dyn Fn() -> UVec2>;

impl Context {
    /// The driver's context has to be current, now and whenever the result is used.
    pub(crate) fn on_system_framebuffer(
        gl: Arc<glow::Context>,
        logic_op: Option<LogicOpFunction>,
        format: CanvasFormat,
        size: SizeSource,
        group: &ShareGroup,
        config: Config,
    ) -> Result<Self, String> {
        let device = Device::new(gl, Box::new(CallersHost), logic_op, config)?;
        let canvas = device.with_renderer(|renderer| renderer.adopt_system_framebuffer(format));
        let mut context = Self::new(device, canvas.ok_or("the driver has been unloaded")?);
        context.join(group);
        context.size_source = Some(size);
        Ok(context)
    }

    /// Follows the drawable's size. The first one is also that of the viewport and the scissor box.
    pub(crate) fn refresh_size(&mut self) {
        let Some(size) = self.size_source.as_ref().map(|ask| ask()) else { return };
        let previous = self.batcher.canvas.size;
        if size == previous || size.min_element() == 0 {
            return;
        }
        self.submit();
        self.batcher.canvas.size = size;
        let id = self.batcher.canvas.id;
        self.device().with_renderer(|renderer| renderer.note_size(id, size));
        if previous == UVec2::ZERO {
            let pipeline = &mut *self.state.pipeline;
            (pipeline.viewport.area, pipeline.scissor) = (Rect::of_size(size), Rect::of_size(size));
        }
    }

    /// Programs set the viewport when their window has grown. Asking for the size is a round trip to
    /// the server, so it waits for the next swap unless the viewport ends beyond the known one.
    pub(super) fn follow_viewport(&mut self, end: IVec2) {
        let canvas = &self.batcher.canvas;
        if canvas.object.is_none() && end.cmpgt(canvas.size.as_ivec2()).any() {
            self.refresh_size();
        }
    }

    /// Nothing of ours presents such a framebuffer, so a flush has to reach the driver.
    pub(super) fn flush_system_framebuffer(&mut self) {
        if self.size_source.is_some() {
            self.submit();
            self.device().with_renderer(|renderer| renderer.flush());
        }
    }
}
