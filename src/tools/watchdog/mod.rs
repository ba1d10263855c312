//! A thread that acts for the program when the program cannot: it has crashed, hangs, waits for standard
//! input, or leaves without its exit handlers.
//!
//! Invariant: the thread starts only if an option needs it, and it never uses a context.

#[cfg(not(target_os = "linux"))]
mod fallback;
#[cfg(target_os = "linux")]
mod linux;

#[cfg(not(target_os = "linux"))]
pub use fallback::start;
#[cfg(target_os = "linux")]
pub use linux::start;
