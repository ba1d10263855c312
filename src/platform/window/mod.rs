//! A driver context, and windows to show its canvases in.
//!
//! The *back end* has the real windows: `desktop`, through winit and glutin, or the page of `platform::web`.
//!
//! Invariant: no type of winit or glutin leaves `platform`. Sizes and positions are in a program's pixels,
//! each of which is several of the screen's on a dense screen.

#![allow(unsafe_code)]

mod cursor;
#[cfg(not(target_os = "emscripten"))]
pub(super) mod desktop;
pub(super) mod error;
mod event;
pub(super) mod input;
mod readback;
mod screen;
mod unasked_depth;

pub(crate) use backend::CoreContext;
pub use cursor::Cursor;
pub use error::WindowError;
pub use event::{Event, Key, Modifiers, MouseButton, Visibility};
use glam::{IVec2, UVec2};
pub(crate) use readback::{Loader, read_default_framebuffer};
pub(crate) use screen::{PresentHook, Screen, ScreenConfig, interrupt_wait};
pub(crate) use system::choose_display;
pub(crate) use unasked_depth::has_unasked_depth;

#[cfg(not(target_os = "emscripten"))]
use self::desktop as backend;
use super::system::window as system;
#[cfg(target_os = "emscripten")]
use super::system::window as backend;
use crate::queue::CanvasFormat;

/// What a new window is to be like.
#[derive(Clone, Debug, Default)]
pub(crate) struct WindowSpec {
    pub title: String,
    pub size: UVec2,
    pub position: Option<IVec2>,
    pub format: CanvasFormat,
    pub is_borderless: bool,
    /// The picture keeps its size, and is stretched over the whole screen.
    pub is_stretched: bool,
}

/// What a core context that a GLUT program draws with itself is to be like.
#[derive(Clone, Copy, Debug)]
pub(crate) struct CoreRequest {
    pub version: [u8; 2],
    pub is_debug: bool,
    pub format: CanvasFormat,
    pub load: Loader,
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
    /// Asks for an event when other windows cover it, even if the screen then cannot retain its picture.
    WatchCovering,
}

/// What the screen has to tell about one window.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ScreenEvent {
    Event(Event),
    /// The screen has lost the window's picture.
    Exposed,
}
