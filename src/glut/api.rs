//! The public names that belong to GLUT and `Window`, which the crate root exports.

pub use super::font::{BitmapFont, StrokeFont};
#[cfg(feature = "window")]
pub use super::window::{Menu, OptionalEvents, Window, WindowBuilder, WindowFormat, WindowId};
#[cfg(feature = "window")]
pub use crate::platform::window::{Cursor, Event, Key, Modifiers, MouseButton, Visibility, WindowError};
