//! The public names that belong to GLUT and `Window`, which the crate root exports.

pub use super::{BitmapFont, StrokeFont};
#[cfg(feature = "window")]
pub use super::{Window, WindowBuilder};
#[cfg(feature = "window")]
pub use crate::platform::window::{Event, Key, Modifiers, MouseButton, WindowError};
