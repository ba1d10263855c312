//! Logs each call into a context that `--explain` or `--inspect` watches.

use std::ptr::NonNull;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;

use super::current;
use super::guard::contain_panic;
use crate::Context;
use crate::tools::calls::call;
use crate::tools::observer;

/// A context may be watched until the options are known to say otherwise. Calls that go to the driver pass here
/// too.
static IS_POSSIBLE: AtomicBool = AtomicBool::new(true);

#[inline(always)]
pub fn is_possible() -> bool {
    IS_POSSIBLE.load(Relaxed)
}

/// Takes note of the call, and returns its context if that is watched.
#[cold]
#[inline(never)]
pub fn enter(name: &'static str, types: &'static str, arguments: Option<&[f64]>) -> Option<NonNull<Context>> {
    contain_panic(name, || match observer::is_on() {
        true => call::enter(name, types, arguments),
        false => IS_POSSIBLE.store(false, Relaxed),
    });
    current::watched()
}

/// An argument, for a message. A message shows only whether a pointer is null.
pub trait Shown {
    fn number(&self) -> f64;
}

macro_rules! shown_as_itself {
    ($($type:ty)*) => {$(
        impl Shown for $type {
            #[inline(always)]
            fn number(&self) -> f64 {
                *self as f64
            }
        }
    )*};
}

shown_as_itself!(i8 u8 i16 u16 i32 u32 isize f32 f64);

impl<T> Shown for *const T {
    fn number(&self) -> f64 {
        self.addr() as f64
    }
}

impl<T> Shown for *mut T {
    fn number(&self) -> f64 {
        self.addr() as f64
    }
}
