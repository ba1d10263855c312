//! A value with a dirty flag, which any write sets.

use std::ops::{Deref, DerefMut};

/// Any mutable access counts as a change, so that no setter can forget to report one.
#[derive(Debug, Default)]
pub struct Tracked<T> {
    value: T,
    is_dirty: bool,
}

impl<T> Tracked<T> {
    pub fn new(value: T) -> Self {
        Self { value, is_dirty: false }
    }

    pub fn is_dirty(&self) -> bool {
        self.is_dirty
    }

    /// Whether the value may have changed since the last call.
    pub fn take_dirty(&mut self) -> bool {
        std::mem::take(&mut self.is_dirty)
    }
}

impl<T> Deref for Tracked<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.value
    }
}

impl<T> DerefMut for Tracked<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.is_dirty = true;
        &mut self.value
    }
}
