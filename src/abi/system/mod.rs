//! The way to the driver's own functions, and what stands in for the system's GL libraries.
//!
//! Invariant: a context that is not a legacy one *passes through*: while it is current, each export calls the driver's.

#[macro_use]
mod functions;

mod addresses;
pub mod glut_windows;
mod pass_through;
#[cfg(target_os = "linux")]
#[path = "linux/mod.rs"]
mod platform;
#[cfg(not(target_os = "linux"))]
#[path = "fallback.rs"]
mod platform;
mod wgl;

pub use self::addresses::address_for_glut;
pub use self::pass_through::{passed_on, warn_of_no_legacy_context};
pub use self::platform::{has_current, warn_if_behind_renderdoc};
use super::glut;
use super::guard::contain_panic;
pub use crate::platform::function_slot::{Function, Slot};

/// The hook of `glFlush` and `glFinish`. It tells whoever has the current window: GLUT, or the stand-in
/// that made the context current.
pub fn after_flush() {
    contain_panic("glFlush", || {
        if has_current() {
            return platform::after_flush();
        }
        if glut_windows::has_core_context() {
            glut::flush_core_window();
        }
        glut::after_flush();
    });
}
