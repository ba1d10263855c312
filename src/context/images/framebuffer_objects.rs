//! Binding framebuffer objects, attaching to them, and following them with the batcher.

use glam::UVec2;

use crate::Context;
use crate::base::shared::Shared;
use crate::model::state::*;
use crate::queue::{CanvasFormat, ObjectTarget};
use crate::{BaseFormat, Error, ErrorKind, Result};

pub(in crate::context) const INCOMPLETE: Error =
    Error::new(ErrorKind::InvalidFramebufferOperation, "the framebuffer is not complete");
pub(crate) const WINDOW_IS_BOUND: Error = Error::operation("no framebuffer object is bound");

/// A framebuffer object that the driver is ready to draw into and to read.
pub(in crate::context) struct Complete {
    pub id: ObjectId,
    pub images: AttachedImages,
    /// Of the area that all images have.
    pub size: UVec2,
    pub format: CanvasFormat,
}

impl Complete {
    /// The attachment that `buffer` names, unless that point is empty.
    pub fn color(&self, buffer: ColorBuffer) -> Option<(u8, &AttachedImage)> {
        let slot = buffer.attachment()?;
        Some((slot, self.images[usize::from(slot)].as_ref()?))
    }
}

impl Context {
    /// 0 stands for the window. The first binding of any other name makes its object.
    pub(crate) fn bind_framebuffer(&mut self, roles: &[Role], name: u32) {
        let pool = &self.state.textures.pool;
        let make = || FramebufferObject::new(pool.lease());
        let named = (name != 0).then(|| pool.framebuffers.lock().get_or_make(name, make));
        roles.iter().for_each(|&role| self.state.framebuffers.bound[role as usize] = named.clone());
        if roles.contains(&Role::Draw) {
            self.follow_draw_framebuffer();
        }
    }

    pub(crate) fn delete_framebuffer(&mut self, name: u32) {
        let Some(deleted) = self.state.textures.pool.framebuffers.lock().remove(name) else { return };
        for bound in &mut self.state.framebuffers.bound {
            bound.take_if(|bound| bound.object.is(&deleted));
        }
        drop(deleted);
        self.follow_draw_framebuffer();
        self.delete_orphans();
    }

    /// Changes the attachments at `points` of a bound framebuffer object.
    pub(crate) fn attach(&mut self, role: Role, points: &[usize], attachment: Option<Attachment>) -> Result {
        let object = self.state.framebuffers.object(role).ok_or(WINDOW_IS_BOUND)?;
        let id = object.lock().lease.id;
        self.batcher.release(id);
        points.iter().for_each(|&point| object.lock().attachments[point] = attachment.clone());
        self.follow_draw_framebuffer();
        self.delete_orphans();
        Ok(())
    }

    /// For an image that the program has deleted. Framebuffers that are not bound keep it.
    pub(in crate::context) fn detach_from_bound(&mut self, id: ObjectId) {
        if self.state.framebuffers.bound.iter().any(Option::is_some) {
            self.batcher.release(id);
            self.state.framebuffers.bound.iter().flatten().for_each(|bound| bound.object.lock().detach(id));
            self.follow_draw_framebuffer();
        }
        self.delete_orphans();
    }

    /// Frees the driver's side of the objects that nothing refers to any more.
    pub(in crate::context) fn delete_orphans(&mut self) {
        let orphans = std::mem::take(&mut *self.state.textures.pool.orphans.lock());
        for id in orphans {
            self.batcher.release(id);
            self.device().with_renderer(|renderer| renderer.delete_object(id));
        }
    }

    pub(crate) fn incompleteness(&self, role: Role) -> Option<Incompleteness> {
        let object = self.state.framebuffers.object(role)?;
        self.complete(object).err().or_else(|| object.lock().empty_choice())
    }

    pub(in crate::context) fn complete(
        &self,
        object: &Shared<FramebufferObject>,
    ) -> Result<Complete, Incompleteness> {
        let object = object.lock();
        let (id, images) = (object.lease.id, object.images()?);
        if self.device().with_renderer(|renderer| renderer.prepare_framebuffer(id, &images)) != Some(Ok(true))
        {
            return Err(Incompleteness::Unsupported);
        }
        let format = CanvasFormat {
            depth_bits: images[DEPTH_POINT].map_or(0, |image| image.format.depth_bits()),
            stencil_bits: images[STENCIL_POINT].map_or(0, |_| u8::BITS),
            samples: images.iter().flatten().next().map_or(0, |image| image.samples),
            ..CanvasFormat::default()
        };
        let size = images.iter().flatten().fold(UVec2::MAX, |size, image| size.min(image.size));
        Ok(Complete { id, images, size, format })
    }

    /// Comes after anything that may have changed the framebuffer that is bound for drawing.
    pub(in crate::context) fn follow_draw_framebuffer(&mut self) {
        let target = self.state.framebuffers.object(Role::Draw).map(|object| {
            let Ok(complete) = self.complete(object) else { return ObjectTarget::default() };
            let outputs = object.lock().draw_buffers.0.map(|buffer| complete.color(buffer));
            let formats = || outputs.iter().flatten().map(|(_, image)| image.format);
            ObjectTarget {
                id: Some(complete.id),
                size: complete.size,
                format: complete.format,
                slots: outputs.map(|output| output.map(|(slot, _)| slot)),
                precision: formats().map(|format| format.precision.of_fragments()).max().unwrap_or_default(),
                holds_intensities: formats().all(|format| format.base == BaseFormat::Intensity),
            }
        });
        if std::mem::replace(&mut self.batcher.canvas.object, target) != target {
            // Setups depend on the target.
            _ = &mut *self.state.pipeline;
        }
    }

    /// The check that opens every call which makes fragments.
    #[inline]
    pub(crate) fn require_complete_target(&self) -> Result {
        if self.batcher.canvas.object.is_none() { Ok(()) } else { self.require_fragments_in_object() }
    }

    fn require_fragments_in_object(&self) -> Result {
        let has_shader =
            || self.state.programs.executable().is_some_and(|program| program.code.fragment.is_some());
        self.require_complete_draw_framebuffer()?;
        Error::operation("the fixed fragment stage cannot write integers")
            .unless(!self.color_precision().is_integer() || has_shader())
    }

    pub(in crate::context) fn require_complete_draw_framebuffer(&self) -> Result {
        INCOMPLETE.unless(self.batcher.canvas.object.as_ref().is_none_or(|object| object.id.is_some()))
    }

    pub(in crate::context) fn choose_draw_buffers(&mut self, buffers: DrawBuffers) -> Result {
        buffers.0.iter().try_for_each(|&buffer| self.require_color_buffer(Role::Draw, buffer))?;
        match self.state.framebuffers.object(Role::Draw) {
            Some(object) => object.lock().draw_buffers = buffers,
            None => self.state.pipeline.color.draw_buffers = buffers,
        }
        self.follow_draw_framebuffer();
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
