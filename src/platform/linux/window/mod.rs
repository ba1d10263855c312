//! Windows on Wayland and X11, with contexts from EGL.
//!
//! Invariant: shared code never asks which of the two is in use. It reads the connection's quirks.

mod egl;
mod servers;
mod wayland;
mod x11;

pub use egl::{headless_displays, make_current_surfaceless, no_driver, suited_to};
pub use servers::{choose_display, connect};
pub use x11::is_wheel_release;

pub use super::linker::symbols::is_written_for_windows;
