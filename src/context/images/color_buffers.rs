//! Choosing the colour buffers that are drawn into and read, and clearing those that hold integers.

use glam::{IVec4, Vec4};

use crate::model::command::{FragmentSetting, Setting};
use crate::model::state::{ColorBuffer, DRAW_BUFFERS, DrawBuffers, Role};
use crate::{Context, Error, Result};

impl Context {
    /// Chooses the buffer for each element of a shader's `gl_FragData`: `glDrawBuffers`. A single colour goes to
    /// all of them.
    ///
    /// # Errors
    /// When there are more than eight, or one is listed twice, stands for several, or is not in the framebuffer.
    #[doc(alias = "glDrawBuffers")]
    pub fn draw_buffers(&mut self, buffers: &[ColorBuffer]) -> Result {
        self.set_draw_buffers(DrawBuffers::listing(buffers)?)
    }

    pub(crate) fn set_draw_buffers(&mut self, buffers: DrawBuffers) -> Result {
        self.try_set(Setting::Fragment(FragmentSetting::DrawBuffers(buffers)))
    }

    /// The buffer that each colour of a fragment goes to: `GL_DRAW_BUFFER0` and its like.
    pub fn current_draw_buffers(&self) -> [ColorBuffer; DRAW_BUFFERS] {
        self.state.draw_buffers().0
    }

    /// Chooses the colour buffer that is read: `glReadBuffer`.
    ///
    /// # Errors
    /// When the framebuffer has no such buffer.
    #[doc(alias = "glReadBuffer")]
    pub fn read_buffer(&mut self, buffer: ColorBuffer) -> Result {
        self.try_set(Setting::ReadBuffer(buffer))
    }

    /// The colour buffer that is read: `GL_READ_BUFFER`.
    pub fn current_read_buffer(&self) -> ColorBuffer {
        self.state.read_buffer()
    }

    /// As [`Context::clear_color`], for colour buffers that hold integers: `glClearColorIiEXT`. For unsigned
    /// numbers, convert with `as_ivec4`.
    #[doc(alias = "glClearColorI")]
    pub fn clear_color_integers(&mut self, color: impl Into<IVec4>) {
        // Drivers also keep the integers as the bits of the floats.
        self.clear_color(bytemuck::cast::<IVec4, Vec4>(color.into()));
    }

    pub(in crate::context) fn choose_draw_buffers(&mut self, buffers: DrawBuffers) -> Result {
        let beyond_limit = &buffers.0[self.device().limits().draw_buffers..];
        Error::value("the driver has fewer draw buffers")
            .unless(beyond_limit.iter().all(|&buffer| buffer == ColorBuffer::None))?;
        buffers.0.iter().try_for_each(|&buffer| self.require_color_buffer(Role::Draw, buffer))?;
        match self.state.framebuffers.object(Role::Draw) {
            Some(object) => object.lock().draw_buffers = buffers,
            None => self.state.pipeline.color.draw_buffers = buffers,
        }
        self.update_draw_target();
        Ok(())
    }

    pub(in crate::context) fn choose_read_buffer(&mut self, buffer: ColorBuffer) -> Result {
        self.require_color_buffer(Role::Read, buffer)?;
        match self.state.framebuffers.object(Role::Read) {
            Some(object) => object.lock().read_buffer = buffer,
            None => self.state.window_read_buffer = buffer,
        }
        Ok(())
    }

    fn require_color_buffer(&self, role: Role, buffer: ColorBuffer) -> Result {
        let exists = match self.state.framebuffers.object(role) {
            Some(_) => buffer.attachment().is_some(),
            None => buffer.sides(self.canvas().format.is_double_buffered) != [false; 2],
        };
        Error::operation("the framebuffer has no such colour buffer")
            .unless(exists || buffer == ColorBuffer::None)
    }
}
