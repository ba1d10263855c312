//! Keeps the outputs of a vertex shader, by transform feedback.

use glow::HasContext;

use crate::queue::VertexOutputs;
use crate::render::Renderer;
use crate::render::buffers::read_back;

const TARGET: u32 = glow::TRANSFORM_FEEDBACK_BUFFER;

impl Renderer {
    /// `draw` has to draw `count` points with the variant that is in use.
    pub(in crate::render) fn keep_vertex_outputs(
        &mut self,
        count: usize,
        draw: impl FnOnce(&mut Self),
    ) -> Result<(), String> {
        if self.programs.in_use.is_none() {
            return Ok(());
        }
        let mut vertex_outputs = vec![VertexOutputs::default(); count];
        // SAFETY: the context is current, the buffer was just made, and it is as large as the results.
        unsafe {
            let buffer = self.gl.create_buffer()?;
            self.gl.bind_buffer_base(TARGET, 0, Some(buffer));
            self.gl.buffer_data_u8_slice(TARGET, bytemuck::cast_slice(&vertex_outputs), glow::STREAM_READ);
            self.gl.enable(glow::RASTERIZER_DISCARD);
            self.gl.begin_transform_feedback(glow::POINTS);
            draw(self);
            self.gl.end_transform_feedback();
            self.gl.disable(glow::RASTERIZER_DISCARD);
            read_back(&self.gl, &self.limits, TARGET, bytemuck::cast_slice_mut(&mut vertex_outputs));
            self.gl.delete_buffer(buffer);
        }
        self.programs.vertex_outputs = vertex_outputs;
        Ok(())
    }

    pub fn take_vertex_outputs(&mut self) -> Vec<VertexOutputs> {
        std::mem::take(&mut self.programs.vertex_outputs)
    }
}
