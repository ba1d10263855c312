//! A value with a dirty flag, which any write sets.

use std::ops::{Deref, DerefMut};

/// Any mutable access counts as a change, so that no setter can forget to report one.
#[derive(Debug, Default)]
pub struct Tracked<T> {
    value: T,
    is_touched: bool,
}

impl<T> Tracked<T> {
    pub fn new(value: T) -> Self {
        Self { value, is_touched: false }
    }

    pub fn is_touched(&self) -> bool {
        self.is_touched
    }

    /// Whether the value may have changed since the last call.
    pub fn take_touched(&mut self) -> bool {
        std::mem::take(&mut self.is_touched)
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
        self.is_touched = true;
        &mut self.value
    }
}
