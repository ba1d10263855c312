//! A thread that acts for the program when the program cannot: it has crashed, hangs, waits for standard
//! input, or leaves without its exit handlers.
//!
//! Invariant: the thread starts only if an option needs it, and it never uses a context.

#[cfg(not(any(target_os = "linux", target_os = "emscripten")))]
mod fallback;
#[cfg(target_os = "linux")]
mod linux;

#[cfg(not(any(target_os = "linux", target_os = "emscripten")))]
pub use fallback::start;
#[cfg(target_os = "linux")]
pub use linux::start;

/// A page reports a crash itself, and shows when the program waits for input.
#[cfg(target_os = "emscripten")]
pub fn start() {}
