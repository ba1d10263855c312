//! The chain of calls that led to a place. Taking it is cheap; finding its line is left until someone asks.

use std::ffi::{c_int, c_void};

use super::source_line::{self, SourceLine};

/// Enough to get through our own frames, and through a wrapper or two of the program's.
const DEPTH: usize = 20;

/// An address within each call, from the innermost out.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Stack(pub(super) Vec<usize>);

impl Stack {
    pub fn here() -> Self {
        let mut addresses = Vec::with_capacity(DEPTH);
        walk(&mut |address| {
            addresses.push(address);
            addresses.len() < DEPTH
        });
        Self(addresses)
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The innermost line of the user's own source, if the program has debug information.
    pub fn source_line(&self) -> Option<SourceLine> {
        self.0.iter().find_map(|&address| source_line::at(address))
    }
}

type Visitor<'a> = &'a mut dyn FnMut(usize) -> bool;

// The unwinder that Rust's own panics use.
unsafe extern "C" {
    fn _Unwind_Backtrace(
        step: unsafe extern "C" fn(*mut c_void, *mut c_void) -> c_int,
        data: *mut c_void,
    ) -> c_int;
    fn _Unwind_GetIPInfo(frame: *mut c_void, was_interrupted: *mut c_int) -> usize;
}

/// Goes on while `visit` says so. It allocates nothing, so a signal handler can use it.
pub fn walk(mut visit: Visitor) {
    const GO_ON: c_int = 0;
    const END_OF_STACK: c_int = 5;

    unsafe extern "C" fn step(frame: *mut c_void, visit: *mut c_void) -> c_int {
        let mut was_interrupted = 0;
        // SAFETY: the unwinder passes a frame of its own, and the pointer that it was given.
        let (next, visit) =
            unsafe { (_Unwind_GetIPInfo(frame, &mut was_interrupted), &mut *visit.cast::<Visitor>()) };
        // A return address may belong to the line after the call.
        if visit(next.saturating_sub(usize::from(was_interrupted == 0))) { GO_ON } else { END_OF_STACK }
    }

    // SAFETY: `step` takes the pointer for what it is, and only during this call.
    unsafe { _Unwind_Backtrace(step, (&raw mut visit).cast()) };
}
