//! The names of textures, samplers, renderbuffers and framebuffer objects, and the end of their lives.

use crate::base::names::Names;
use crate::model::handles::reserve_unique;
use crate::{Context, Error, Result};

/// A kind of object. Each kind has names of its own.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ImageObject {
    Texture,
    Sampler,
    Renderbuffer,
    Framebuffer,
}

impl Context {
    fn with_names<T>(&self, kind: ImageObject, work: impl FnOnce(&mut Names) -> T) -> T {
        let pool = &self.state.textures.pool;
        match kind {
            ImageObject::Texture => work(&mut pool.textures.lock().names),
            ImageObject::Sampler => work(&mut pool.samplers.lock().names),
            ImageObject::Renderbuffer => work(&mut pool.renderbuffers.lock().names),
            ImageObject::Framebuffer => work(&mut pool.framebuffers.lock().names),
        }
    }

    /// Reserves `count` consecutive names, at least one, and returns the first.
    pub(crate) fn reserve_image_names(&mut self, kind: ImageObject, count: u32) -> Result<u32> {
        self.with_names(kind, |names| names.reserve(count)).ok_or(Error::memory("too few names are free"))
    }

    /// Reserves the name for one of Rust's handles.
    pub(super) fn reserve_image_handle(&mut self, kind: ImageObject) -> Result<u32> {
        self.with_names(kind, |names| reserve_unique(names, 1)).ok_or(Error::memory("no name is free"))
    }

    /// Whether the name is in use. Its object may not exist yet, because the first binding makes that.
    pub(crate) fn is_image_name(&self, kind: ImageObject, name: u32) -> bool {
        self.with_names(kind, |names| names.contains(name))
    }

    /// Refuses a name that was never generated or has been deleted. 0 is always allowed.
    pub(crate) fn require_image_name(&self, kind: ImageObject, name: u32) -> Result {
        Error::operation("the name has not been generated")
            .unless(name == 0 || self.is_image_name(kind, name))
    }

    /// Deletes the driver's objects that nothing refers to any more.
    pub(in crate::context) fn delete_orphans(&mut self) {
        let orphans = std::mem::take(&mut *self.state.textures.pool.orphans.lock());
        for id in orphans {
            self.batcher.release(id);
            self.device().with_renderer(|renderer| renderer.delete_object(id));
        }
    }
}
