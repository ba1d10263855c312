//! Clearing and flushing the framebuffer.

use glam::UVec2;

use crate::batch::ObservedEvent;
use crate::context::Context;
use crate::model::command::{Command, FragmentSetting};
use crate::model::state::RenderMode;
use crate::{Buffers, Components, Result};

impl Context {
    /// The width and the height in pixels of the window, or of what an [`Embedded`](crate::Embedded) draws into.
    ///
    /// A bound framebuffer object does not change them; [`Context::framebuffer_info`] has its size.
    pub fn size(&self) -> UVec2 {
        self.canvas().size
    }

    /// Fills buffers with their clear values: `glClear`.
    #[doc(alias = "glClear")]
    pub fn clear(&mut self, buffers: Buffers) {
        self.run_infallible(&Command::Clear(buffers));
    }

    /// Sets the colour that a clear stores: `glClearColor`.
    #[doc(alias = "glClearColor")]
    pub fn clear_color(&mut self, color: impl Components) {
        self.set_for_fragments(FragmentSetting::ClearColor(color.to_vec4()));
    }

    /// Sets the colour index that a clear stores, in colour-index mode: `glClearIndex`.
    #[doc(alias = "glClearIndex")]
    pub fn clear_index(&mut self, index: f32) {
        self.set_for_fragments(FragmentSetting::ClearIndex(index));
    }

    /// Sets the depth that a clear stores, from 0 to 1: `glClearDepth`.
    #[doc(alias = "glClearDepth")]
    pub fn clear_depth(&mut self, depth: f64) {
        self.set_for_fragments(FragmentSetting::ClearDepth(depth));
    }

    /// Sets the stencil value that a clear stores: `glClearStencil`.
    #[doc(alias = "glClearStencil")]
    pub fn clear_stencil(&mut self, index: i32) {
        self.set_for_fragments(FragmentSetting::ClearStencil(index));
    }

    pub(in crate::context) fn fill_buffers(&mut self, buffers: Buffers) -> Result {
        self.require_complete_draw_framebuffer()?;
        if self.state.pipeline.render_mode != RenderMode::Render {
            return Ok(());
        }
        self.batcher.clear(&self.state, buffers);
        self.notify(ObservedEvent::Clear(buffers));
        if buffers.contains(Buffers::ACCUM) { self.clear_accumulation() } else { Ok(()) }
    }

    /// Makes sure that everything drawn so far will take effect: `glFlush`.
    #[doc(alias = "glFlush")]
    pub fn flush(&mut self) {
        self.presentation.flush(&mut self.batcher, &self.device);
        self.flush_system_framebuffer();
    }

    /// Waits until everything drawn so far has taken effect: `glFinish`.
    #[doc(alias = "glFinish")]
    pub fn finish(&mut self) {
        self.submit();
        self.presentation.flush(&mut self.batcher, &self.device);
        self.device().with_renderer(|renderer| renderer.finish());
    }
}
