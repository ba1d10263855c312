//! The textures, samplers, renderbuffers and framebuffer objects of the contexts that share them.
//!
//! An object lives for as long as a name, a binding or an attachment refers to it. Then its id waits
//! among the orphans until a context deletes the driver's object.

use std::num::NonZeroU64;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashMap;

use super::{FramebufferObject, RenderbufferObject, TextureObject, TextureParameters};
use crate::base::names::Names;
use crate::base::shared::{Shared, unique_number};

/// Names an object in the driver. It is unique in the process, unlike the program's names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ObjectId(NonZeroU64);

impl ObjectId {
    /// The framebuffers through which the renderer itself reaches an image, and a second one to copy from. No object
    /// of a program's has these ids.
    pub const RENDERERS: Self = Self(NonZeroU64::MAX);
    pub const RENDERERS_SOURCE: Self = Self(NonZeroU64::new(u64::MAX - 1).unwrap());

    pub fn unique() -> Self {
        Self(NonZeroU64::MIN.saturating_add(unique_number()))
    }
}

/// Owns an object in the driver. Dropping it queues that object for deletion.
#[derive(Debug)]
pub(crate) struct DriverObject {
    pub id: ObjectId,
    orphans: Shared<Vec<ObjectId>>,
}

impl Drop for DriverObject {
    fn drop(&mut self) {
        self.orphans.lock().push(self.id);
    }
}

/// An object, with the name that it was reached by.
#[derive(Debug)]
pub(crate) struct Named<T> {
    pub name: u32,
    pub object: Shared<T>,
}

impl<T> Clone for Named<T> {
    fn clone(&self) -> Self {
        Self { name: self.name, object: self.object.clone() }
    }
}

#[derive(Debug)]
pub(crate) struct ObjectTable<T> {
    pub names: Names,
    /// Only a name that has been bound has an object.
    objects: FxHashMap<u32, Shared<T>>,
}

impl<T> ObjectTable<T> {
    pub fn get(&self, name: u32) -> Option<Named<T>> {
        Some(Named { name, object: self.objects.get(&name)?.clone() })
    }

    /// The first binding of a name makes its object.
    pub fn get_or_make(&mut self, name: u32, make: impl FnOnce() -> T) -> Named<T> {
        let object = self.objects.entry(name).or_insert_with(|| {
            self.names.insert(name..=name);
            Shared::new(make())
        });
        Named { name, object: object.clone() }
    }

    pub fn remove(&mut self, name: u32) -> Option<Shared<T>> {
        self.names.remove(name..=name);
        self.objects.remove(&name)
    }
}

impl<T> Default for ObjectTable<T> {
    fn default() -> Self {
        Self { names: Names::default(), objects: FxHashMap::default() }
    }
}

/// Counts changes, so that a context learns of another's without taking a lock.
#[derive(Debug, Default)]
pub(crate) struct Counter(AtomicU64);

impl Counter {
    #[inline]
    pub fn get(&self) -> u64 {
        self.0.load(Ordering::Relaxed)
    }

    /// Returns the count before.
    pub fn advance(&self) -> u64 {
        self.0.fetch_add(1, Ordering::Relaxed)
    }
}

/// A table is locked before its objects, and a framebuffer before what is attached to it.
#[derive(Debug, Default)]
pub(crate) struct ImagePool {
    pub textures: Shared<ObjectTable<TextureObject>>,
    /// A sampler does not use the parameters that only a texture has.
    pub samplers: Shared<ObjectTable<TextureParameters>>,
    pub renderbuffers: Shared<ObjectTable<RenderbufferObject>>,
    pub framebuffers: Shared<ObjectTable<FramebufferObject>>,
    pub orphans: Shared<Vec<ObjectId>>,
    pub texture_edits: Counter,
    pub texture_deletions: Counter,
}

impl ImagePool {
    pub fn driver_object(&self) -> DriverObject {
        DriverObject { id: ObjectId::unique(), orphans: self.orphans.clone() }
    }
}
