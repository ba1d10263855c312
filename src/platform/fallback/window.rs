//! On a system that has no port yet there is no display, and so neither a window nor a headless context.

use std::{fmt, iter};

use glutin::config::Config;
use glutin::context::PossiblyCurrentContext;
use glutin::display::Display;
use glutin::error::ErrorKind;
use winit::event::DeviceEvent;
use winit::window::WindowAttributes;

use crate::base::message;
use crate::platform::window::WindowError;
use crate::platform::window::desktop::connection::Connection;

const HELP: &str = "make a context of your own, and draw on it with glassic::Embedded";

pub fn no_driver(cause: impl fmt::Display) -> WindowError {
    WindowError::new(cause, HELP)
}

pub fn connect() -> Result<Connection, WindowError> {
    Err(no_driver("glassic can open windows only on Linux"))
}

pub fn headless_displays() -> Result<iter::Empty<Result<Display, WindowError>>, WindowError> {
    Err(no_driver("glassic can run headless only on Linux"))
}

pub fn make_current_surfaceless(_: &PossiblyCurrentContext) -> glutin::error::Result<()> {
    Err(ErrorKind::NotSupported("a context without a surface is available only on Linux").into())
}

pub fn suited_to(_: &Config, window: WindowAttributes) -> WindowAttributes {
    window
}

pub fn is_written_for_windows() -> bool {
    false
}

pub fn is_wheel_release(_: &DeviceEvent) -> bool {
    false
}

/// # Safety
/// No other thread may be using the environment.
#[allow(unsafe_code, reason = "the function is unsafe on other systems")]
pub unsafe fn choose_display(_: &str) {
    message::only_on_linux("-display");
}
