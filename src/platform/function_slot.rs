//! Keeps the address of a function that is looked up when it is first called.

use std::ffi::{CStr, CString, c_void};
use std::ptr::{self, NonNull};
use std::sync::atomic::AtomicPtr;
use std::sync::atomic::Ordering::{Acquire, Release};

pub type Function = NonNull<c_void>;

/// Where a function's address is kept. The forwarders have theirs in zeroed memory.
#[repr(transparent)]
pub struct Slot(AtomicPtr<c_void>);

impl Slot {
    pub const fn new() -> Self {
        Self(AtomicPtr::new(ptr::null_mut()))
    }

    #[inline]
    pub fn get(&self) -> Option<Function> {
        NonNull::new(self.0.load(Acquire))
    }

    pub fn get_or_find(&self, name: &str, find: impl FnOnce(&CStr) -> *const c_void) -> Option<Function> {
        self.get().or_else(|| {
            self.0.store(find(&CString::new(name).ok()?).cast_mut(), Release);
            self.get()
        })
    }
}
