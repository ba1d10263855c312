//! The only user of winit and glutin: a driver context, and windows to show its canvases in.

#![allow(unsafe_code)]

mod connection;
mod core_context;
mod desktop;
mod driver;
mod error;
mod event;
mod handler;
mod host;
mod input;
mod native;
#[cfg(target_os = "linux")]
#[path = "linux/mod.rs"]
mod platform;
#[cfg(not(target_os = "linux"))]
#[path = "elsewhere.rs"]
mod platform;
mod readback;
mod scale;
mod screen;
mod unasked_depth;

pub(crate) use core_context::{CoreContext, CoreRequest};
pub use error::WindowError;
pub use event::{Event, Key, Modifiers, MouseButton};
use glam::{IVec2, UVec2};
pub(crate) use readback::{Loader, read_default_framebuffer};
pub(crate) use screen::Screen;
pub(crate) use screen::interrupt_wait;
pub(crate) use unasked_depth::has_unasked_depth;

use crate::queue::CanvasFormat;

/// Sizes and positions, here and in all that follows, are in a program's pixels. On a dense screen
/// each is several of the screen's.
#[derive(Clone, Debug, Default)]
pub(crate) struct WindowAttributes {
    pub title: String,
    pub size: UVec2,
    pub position: Option<IVec2>,
    pub format: CanvasFormat,
    pub is_borderless: bool,
    /// The picture keeps its size, and is stretched over the whole screen.
    pub is_stretched: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Cursor {
    Hidden,
    /// By its name in CSS.
    Named(&'static str),
}

impl Cursor {
    pub const ARROW: Self = Self::Named("default");
}

/// Something that the screen is asked to do with a window. It may decline.
#[derive(Clone, Copy, Debug)]
pub(crate) enum WindowRequest<'a> {
    Title(&'a str),
    Size(UVec2),
    Position(IVec2),
    Show,
    Hide,
    Iconify,
    Raise,
    Lower,
    FullScreen(bool),
    Cursor(Cursor),
    Pointer(IVec2),
    /// Report when other windows cover it, even if the screen then cannot retain its picture.
    ReportCovering,
}

/// In the order of GLUT's numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Visibility {
    Hidden,
    Visible,
    PartlyCovered,
    Covered,
}

/// What the screen has to tell about one window.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Notice {
    Event(Event),
    /// The screen has lost the window's picture.
    Exposed,
    Visibility(Visibility),
    /// Its top left corner inside the frame is here now.
    Moved(IVec2),
    /// The pointer came in, or left.
    Crossed(bool),
    CloseRequested,
}
