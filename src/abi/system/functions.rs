//! Functions of the system's libraries, each looked up when it is first called.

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

/// Declares functions that `$find` looks up by name. One that is missing returns zero.
macro_rules! system_functions {
    ($find:expr; $(fn $name:ident($($argument:ident: $type:ty),*) $(-> $result:ty)?;)*) => {$(
        /// # Safety
        /// The arguments have to be as the function's specification demands.
        #[allow(non_snake_case, reason = "it is the function's name in C")]
        pub unsafe fn $name($($argument: $type),*) $(-> $result)? {
            use $crate::abi::system::{Function, Slot};
            static SLOT: Slot = Slot::new();
            let Some(function) = SLOT.get_or_find(stringify!($name), $find) else { return Default::default() };
            // SAFETY: the declaration is that of the function of this name; the caller vouches for the rest.
            unsafe { std::mem::transmute::<Function, extern "C" fn($($type),*) $(-> $result)?>(function)($($argument),*) }
        }
    )*};
}
