//! Walks the calling thread's stack.

use std::ffi::{c_int, c_void};

type Visitor<'a> = &'a mut dyn FnMut(usize, bool) -> bool;

// The unwinder that Rust's own panics use.
unsafe extern "C" {
    fn _Unwind_Backtrace(
        step: unsafe extern "C" fn(*mut c_void, *mut c_void) -> c_int,
        data: *mut c_void,
    ) -> c_int;
    fn _Unwind_GetIPInfo(frame: *mut c_void, was_interrupted: *mut c_int) -> usize;
}

/// Goes on while `visit` says so. It allocates nothing, so a signal handler can use it.
pub fn walk_stack(visit: &mut dyn FnMut(usize) -> bool) {
    // A return address may belong to the line after the call.
    walk(&mut |next, was_interrupted| visit(next.saturating_sub(usize::from(!was_interrupted))));
}

pub fn is_in_signal_handler() -> bool {
    let mut is_found = false;
    walk(&mut |_, was_interrupted| {
        is_found = was_interrupted;
        !is_found
    });
    is_found
}

/// Gives the address at which each frame goes on, and whether a signal stopped it there.
fn walk(mut visit: Visitor) {
    const GO_ON: c_int = 0;
    const END_OF_STACK: c_int = 5;

    unsafe extern "C" fn step(frame: *mut c_void, visit: *mut c_void) -> c_int {
        let mut was_interrupted = 0;
        // SAFETY: the unwinder passes a frame of its own, and the pointer that it was given.
        let (next, visit) =
            unsafe { (_Unwind_GetIPInfo(frame, &mut was_interrupted), &mut *visit.cast::<Visitor>()) };
        if visit(next, was_interrupted != 0) { GO_ON } else { END_OF_STACK }
    }

    // SAFETY: `step` takes the pointer for what it is, and only during this call.
    unsafe { _Unwind_Backtrace(step, (&raw mut visit).cast()) };
}
