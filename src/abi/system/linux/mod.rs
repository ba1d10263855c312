//! Stands in for the GL libraries of Linux: GLX and EGL.
//!
//! A program that asks for a legacy context gets a core context with a [`Context`](crate::Context) on
//! top.
//!
//! Invariant: displays, configurations, drawables and contexts are all the driver's own, held here as numbers.

/// Calls the system's function with arguments that the program gave for it.
macro_rules! relay {
    ($call:expr) => {{
        // SAFETY: the program vouches for them, as it would to the system's library.
        unsafe { $call }
    }};
}

mod at_load;
mod contexts;
mod egl;
mod frames;
mod glx;
mod placeholders;
mod request;
#[cfg(has_forwarders)]
mod trampolines;
mod window_system;
mod x_font;

pub use self::contexts::has_current;
pub use self::egl::load;
pub use self::frames::after_flush;
use crate::abi::declare::Entries;
use crate::platform::linux::linker::libraries;
pub use crate::platform::linux::linker::libraries::forwarder;
pub use crate::platform::linux::linker::symbols::warn_if_behind_renderdoc;

pub const ENTRY_POINTS: Entries = Entries::Group(&[glx::ENTRY_POINTS, egl::ENTRY_POINTS]);
pub const NO_CONTEXT_HELP: &str = "call glutCreateWindow before any GL function, or make a context current";
