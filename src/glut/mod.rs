//! GLUT, on top of `Context`: fonts, menus, the session that serves windows, and `Window`, its safe interface.
//!
//! Invariant: C programs and Rust programs use the same session, so both get the same events in the same order.

#[cfg(feature = "window")]
mod color_map;
mod font;
#[cfg(feature = "window")]
mod menu;
#[cfg(feature = "window")]
mod session;
#[cfg(feature = "window")]
mod window;

#[cfg(feature = "window")]
pub(crate) use color_map::ColorMap;
pub use font::{BitmapFont, StrokeFont};
#[cfg(feature = "window")]
pub(crate) use menu::{Choice, Item, MenuNumber};
#[cfg(feature = "window")]
pub(crate) use session::{Session, SessionEvent, WindowNumber};
#[cfg(feature = "cli")]
pub use window::open_beside;
#[cfg(feature = "window")]
pub use window::{Menu, OptionalEvents, Window, WindowBuilder, WindowFormat, WindowId};
