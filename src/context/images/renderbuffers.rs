//! Renderbuffers: images that can only be attached to a framebuffer object.

use glam::UVec2;

use crate::Context;
use crate::base::memory;
use crate::model::pixel::{ComponentBits, InternalFormat};
use crate::model::state::{Attachment, Named, Renderbuffer};
use crate::{Error, Result};

impl Context {
    /// The first binding of a name makes its renderbuffer.
    pub(crate) fn bind_renderbuffer(&mut self, name: u32) {
        let pool = &self.state.textures.pool;
        let make = || Renderbuffer { lease: pool.lease(), shape: None };
        self.state.framebuffers.renderbuffer =
            (name != 0).then(|| pool.renderbuffers.lock().get_or_make(name, make));
    }

    pub(crate) fn bound_renderbuffer(&self) -> Result<&Named<Renderbuffer>> {
        self.state.framebuffers.renderbuffer.as_ref().ok_or(Error::operation("no renderbuffer is bound"))
    }

    pub(crate) fn delete_renderbuffer(&mut self, name: u32) {
        let Some(deleted) = self.state.textures.pool.renderbuffers.lock().remove(name) else { return };
        self.state.framebuffers.renderbuffer.take_if(|bound| bound.object.is(&deleted));
        let id = deleted.lock().lease.id;
        drop(deleted);
        self.detach_from_bound(id);
    }

    pub(crate) fn store_renderbuffer(&mut self, format: InternalFormat, size: UVec2, samples: u32) -> Result {
        let (renderbuffer, limits) = (self.bound_renderbuffer()?.object.clone(), self.device().limits());
        Error::value("the renderbuffer is larger than the driver allows")
            .unless(size.max_element() <= limits.max_size.min_element())?;
        Error::value("the driver has fewer samples").unless(samples <= limits.max_samples)?;
        // A driver that runs out of memory has dropped the old storage by then.
        memory::claim(format.most_bytes(size.extend(samples.max(1))))?;
        let id = renderbuffer.lock().lease.id;
        self.batcher.release(id);
        let stored =
            self.device().with_renderer(|renderer| renderer.store_renderbuffer(id, format, size, samples));
        let shape = stored.and_then(Result::ok);
        renderbuffer.lock().shape = shape;
        self.follow_draw_framebuffer();
        Error::memory("there is not enough memory for the renderbuffer").unless(shape.is_some())
    }

    /// What the driver keeps of a texture of `format`.
    pub(crate) fn texture_bits(&self, format: InternalFormat) -> ComponentBits {
        format.own_bits(
            self.device().with_renderer(|renderer| renderer.texture_bits(format)).unwrap_or_default(),
        )
    }

    pub(crate) fn attachment_bits(&self, attachment: &Attachment) -> ComponentBits {
        match attachment {
            Attachment::Texture(..) => attachment.image().map(|image| self.texture_bits(image.format)),
            Attachment::Renderbuffer(renderbuffer) => {
                renderbuffer.object.lock().shape.map(|shape| shape.bits)
            }
        }
        .unwrap_or_default()
    }
}
