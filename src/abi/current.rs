//! The context that this thread's GL calls go to.
//!
//! In a shared library, reading a thread-local is a call into the dynamic linker, which would be a
//! third of a `glVertex`. So one thread, the first with a context, also keeps it in a static.
//!
//! `--explain` costs nothing when it is off. Each export already has a slow path for a missing context. A watched
//! context is stored apart, so its calls take that path, where they are logged.

use std::cell::Cell;
use std::ptr::{self, NonNull};
use std::sync::atomic::Ordering::{AcqRel, Relaxed, Release};
use std::sync::atomic::{AtomicPtr, AtomicUsize};

use crate::Context;
use crate::platform::process::thread_number;
use crate::tools::observer;

const NO_THREAD: usize = 0;

/// The thread that may use [`FAST_PATH_CONTEXT`].
static FAST_PATH_THREAD: AtomicUsize = AtomicUsize::new(NO_THREAD);
static FAST_PATH_CONTEXT: AtomicPtr<Context> = AtomicPtr::new(ptr::null_mut());

/// Gives up the static when its thread ends, because the next thread may get the same number.
struct FastPathOwner;

impl Drop for FastPathOwner {
    fn drop(&mut self) {
        let _ =
            thread_number().map(|own| FAST_PATH_THREAD.compare_exchange(own, NO_THREAD, Release, Relaxed));
    }
}

thread_local! {
    /// This cell has no destructor, so `atexit` handlers and C++ destructors can still call GL.
    static CURRENT: Cell<Option<NonNull<Context>>> = const { Cell::new(None) };
    static WATCHED: Cell<Option<NonNull<Context>>> = const { Cell::new(None) };
    static FAST_PATH_OWNER: FastPathOwner = const { FastPathOwner };
}

pub fn watched() -> Option<NonNull<Context>> {
    WATCHED.get()
}

/// The current context, or `None` if that one is watched.
#[inline(always)]
pub fn get() -> Option<NonNull<Context>> {
    #[cold]
    #[inline(never)]
    fn of_other_thread() -> Option<NonNull<Context>> {
        CURRENT.get()
    }
    match thread_number() == Some(FAST_PATH_THREAD.load(Relaxed)) {
        true => NonNull::new(FAST_PATH_CONTEXT.load(Relaxed)),
        false => of_other_thread(),
    }
}

/// # Safety
/// The context has to stay where it is until another is chosen, and whenever anything else has used
/// it, it has to be chosen again before the next GL call.
pub unsafe fn set(context: Option<&mut Context>) {
    let is_watched = context.as_ref().is_some_and(|context| context.is_observed() && observer::is_on());
    let context = context.map(NonNull::from);
    WATCHED.set(context.filter(|_| is_watched));
    let context = context.filter(|_| !is_watched);
    CURRENT.set(context);
    let owns_fast_path = |own: usize| {
        FAST_PATH_THREAD.load(Relaxed) == own
            || FAST_PATH_OWNER.try_with(|_| ()).is_ok()
                && FAST_PATH_THREAD.compare_exchange(NO_THREAD, own, AcqRel, Relaxed).is_ok()
    };
    if thread_number().is_some_and(owns_fast_path) {
        FAST_PATH_CONTEXT.store(context.map_or(ptr::null_mut(), NonNull::as_ptr), Relaxed);
    }
}
