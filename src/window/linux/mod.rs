//! Windows on Wayland and X11, with contexts from EGL.

mod egl;
mod servers;
mod x11;

pub use egl::{headless_displays, make_current_surfaceless, no_driver, suited_to};
pub use servers::connect;
