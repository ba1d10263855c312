//! Why there is no window.

use std::fmt;

pub(in crate::platform) const GO_HEADLESS: &str =
    "run it on a desktop, or without a window: --headless --screenshot picture.png (GLASSIC_HEADLESS=1)";

/// A window, or the driver behind it, could not be had. It displays as the cause and the help.
#[derive(Debug)]
pub struct WindowError {
    cause: String,
    help: &'static str,
}

impl WindowError {
    pub(crate) fn new(cause: impl fmt::Display, help: &'static str) -> Self {
        Self { cause: cause.to_string(), help }
    }
}

impl fmt::Display for WindowError {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "{}\n  help: {}", self.cause, self.help)
    }
}

impl std::error::Error for WindowError {}
