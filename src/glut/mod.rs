//! GLUT, on top of `Context`: fonts, menus, and the loop that serves windows.

pub(crate) mod api;
mod font;
#[cfg(feature = "window")]
mod menu;
#[cfg(feature = "window")]
mod session;
#[cfg(feature = "window")]
mod window;

pub use font::{BitmapFont, StrokeFont};
#[cfg(feature = "window")]
pub(crate) use menu::{Choice, Item, Menu, MenuId};
#[cfg(feature = "window")]
pub(crate) use session::{Change, Occurrence, Session, WindowId};
#[cfg(feature = "c-abi")]
pub(crate) use session::{PATIENCE, Pace};
#[cfg(feature = "cli")]
pub use window::open_beside;
#[cfg(feature = "window")]
pub use window::{Window, WindowBuilder};
