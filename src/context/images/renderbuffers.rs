//! Renderbuffers: images that can only be attached to a framebuffer object.

use glam::UVec2;

use super::ImageObject;
use super::texture_images::ImageInfo;
use crate::base::memory;
use crate::model::pixel::{InternalFormat, SizedFormat};
use crate::model::state::{Named, RenderbufferObject, RenderbufferShape};
use crate::{Context, Error, Result};

/// An image that a framebuffer object draws into, but that cannot be sampled. Unlike a texture, it can be
/// multisampled. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Renderbuffer(pub(crate) u32);

impl Context {
    /// Makes a renderbuffer without storage: `glGenRenderbuffers`. It needs no binding, because each method takes it.
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glGenRenderbuffers", alias = "glBindRenderbuffer")]
    pub fn create_renderbuffer(&mut self) -> Result<Renderbuffer> {
        let name = self.reserve_image_handle(ImageObject::Renderbuffer)?;
        Ok(Renderbuffer(self.find_or_make_renderbuffer(name).name))
    }

    /// Whether a renderbuffer exists: `glIsRenderbuffer`.
    #[doc(alias = "glIsRenderbuffer")]
    pub fn is_renderbuffer(&self, renderbuffer: Renderbuffer) -> bool {
        self.renderbuffer_object(renderbuffer).is_ok()
    }

    /// Frees a renderbuffer, and detaches it from the bound framebuffer objects: `glDeleteRenderbuffers`.
    #[doc(alias = "glDeleteRenderbuffers")]
    pub fn delete_renderbuffer(&mut self, renderbuffer: Renderbuffer) {
        let Some(deleted) = self.state.textures.pool.renderbuffers.lock().remove(renderbuffer.0) else {
            return;
        };
        self.state.framebuffers.renderbuffer.take_if(|bound| bound.object.is(&deleted));
        let id = deleted.lock().driver_object.id;
        drop(deleted);
        self.detach_from_bound(id);
    }

    /// Gives a renderbuffer new pixels, which are undefined: `glRenderbufferStorageMultisample`. With 0 `samples`
    /// it is not multisampled; otherwise the driver may give it more than were asked for.
    ///
    /// # Errors
    /// When there is no such renderbuffer, nothing can be drawn in the format, or the size or the samples are more
    /// than the driver allows.
    #[doc(alias = "glRenderbufferStorage", alias = "glRenderbufferStorageMultisample")]
    pub fn renderbuffer_storage(
        &mut self,
        renderbuffer: Renderbuffer,
        format: impl Into<SizedFormat>,
        size: impl Into<UVec2>,
        samples: u32,
    ) -> Result {
        let renderbuffer = self.renderbuffer_object(renderbuffer)?;
        self.store_renderbuffer(renderbuffer, format.into().for_renderbuffer()?, size.into(), samples)
    }

    /// Describes a renderbuffer's storage, if it has any: `glGetRenderbufferParameter`.
    ///
    /// # Errors
    /// When there is no such renderbuffer.
    #[doc(alias = "glGetRenderbufferParameter")]
    pub fn renderbuffer_info(&self, renderbuffer: Renderbuffer) -> Result<Option<ImageInfo>> {
        let shape = self.renderbuffer_object(renderbuffer)?.object.lock().shape;
        Ok(shape.map(|RenderbufferShape { size, format, samples, bits }| {
            ImageInfo::new(size.extend(1), format, bits, samples)
        }))
    }

    /// 0 stands for none. The first binding of any other name makes its renderbuffer.
    pub(crate) fn bind_renderbuffer_name(&mut self, name: u32) {
        self.state.framebuffers.renderbuffer = (name != 0).then(|| self.find_or_make_renderbuffer(name));
    }

    pub(crate) fn bound_renderbuffer(&self) -> Result<Named<RenderbufferObject>> {
        self.state.framebuffers.renderbuffer.clone().ok_or(Error::operation("no renderbuffer is bound"))
    }

    fn find_or_make_renderbuffer(&mut self, name: u32) -> Named<RenderbufferObject> {
        let pool = &self.state.textures.pool;
        pool.renderbuffers
            .lock()
            .get_or_make(name, || RenderbufferObject { driver_object: pool.driver_object(), shape: None })
    }

    pub(super) fn renderbuffer_object(
        &self,
        renderbuffer: Renderbuffer,
    ) -> Result<Named<RenderbufferObject>> {
        let found = self.state.textures.pool.renderbuffers.lock().get(renderbuffer.0);
        found.ok_or(Error::operation("there is no such renderbuffer"))
    }

    pub(crate) fn store_renderbuffer(
        &mut self,
        Named { object: renderbuffer, .. }: Named<RenderbufferObject>,
        format: InternalFormat,
        size: UVec2,
        samples: u32,
    ) -> Result {
        let limits = self.device().limits();
        Error::value("the renderbuffer is larger than the driver allows")
            .unless(size.max_element() <= limits.max_size.min_element())?;
        Error::value("the driver has fewer samples").unless(samples <= limits.max_samples)?;
        // A driver that runs out of memory has dropped the old storage by then.
        memory::claim(format.max_bytes(size.extend(samples.max(1))))?;
        let id = renderbuffer.lock().driver_object.id;
        self.batcher.release(id);
        let stored =
            self.device().with_renderer(|renderer| renderer.store_renderbuffer(id, format, size, samples));
        let shape = stored.and_then(Result::ok);
        renderbuffer.lock().shape = shape;
        self.update_draw_target();
        Error::memory("there is not enough memory for the renderbuffer").unless(shape.is_some())
    }
}
