//! Windows on Wayland and X11, with contexts from EGL.

mod egl;
mod program;
mod servers;
mod wayland;
mod x11;

pub use egl::{headless_displays, make_current_surfaceless, no_driver, suited_to};
pub use program::is_written_for_windows;
pub use servers::connect;
