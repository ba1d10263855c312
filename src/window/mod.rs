//! The only user of winit and glutin: a driver context, and windows to show its canvases in.

#![allow(unsafe_code)]

mod core_context;
mod desktop;
mod egl;
mod error;
mod input;
mod native;
mod readback;
mod x11;

use std::collections::VecDeque;
use std::sync::Arc;
use std::time::Duration;

pub(crate) use core_context::{CoreContext, CoreRequest};
pub(crate) use desktop::interrupt_wait;
pub use error::WindowError;
use glam::{IVec2, UVec2};
pub use input::{Event, Key, Modifiers, MouseButton};
pub(crate) use readback::{Loader, read_default_framebuffer};

use self::desktop::Desktop;
use crate::clock;
use crate::render::{Canvas, CanvasFormat, CanvasId, Device};

/// What a round of the loop takes on the virtual clock, so that time passes for a program that never waits.
const VIRTUAL_ROUND: Duration = Duration::from_micros(100);
/// What a headless program is told about its screen.
const HEADLESS_SCREEN_SIZE: UVec2 = UVec2::new(1920, 1080);

/// Sizes and positions, here and in all that follows, are in a program's pixels. On a dense screen
/// each is several of the screen's.
#[derive(Clone, Debug, Default)]
pub(crate) struct WindowRequest {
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
pub(crate) enum Wish<'a> {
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

/// The place where windows appear. A headless one has only canvases.
pub(crate) struct Screen {
    device: Arc<Device>,
    desktop: Option<Desktop>,
}

impl Screen {
    pub fn open(is_headless: bool) -> Result<Self, WindowError> {
        if is_headless {
            return Ok(Self { device: egl::headless_device()?, desktop: None });
        }
        let desktop = Desktop::connect()?;
        Ok(Self { device: Arc::clone(&desktop.device), desktop: Some(desktop) })
    }

    pub fn device(&self) -> &Arc<Device> {
        &self.device
    }

    pub fn is_headless(&self) -> bool {
        self.desktop.is_none()
    }

    /// Whether it gives a window that is to fill the screen its place and size.
    pub fn has_window_manager(&self) -> bool {
        self.desktop.as_ref().is_some_and(Desktop::has_window_manager)
    }

    /// Whether a swap is left to wait for the display.
    pub fn paces_swaps(&self) -> bool {
        self.desktop.as_ref().is_some_and(Desktop::paces_swaps)
    }

    /// Whether the display has gone away.
    pub fn is_lost(&self) -> bool {
        self.desktop.as_ref().is_some_and(|desktop| desktop.is_lost)
    }

    pub fn size(&self) -> UVec2 {
        self.desktop.as_ref().map_or(HEADLESS_SCREEN_SIZE, Desktop::size)
    }

    /// The time between two frames of the display.
    pub fn refresh_interval(&self) -> Duration {
        self.desktop.as_ref().and_then(Desktop::refresh_interval).unwrap_or(clock::USUAL_FRAME)
    }

    pub fn create_canvas(&self, size: UVec2, format: CanvasFormat) -> Result<Canvas, WindowError> {
        (self.device.with_renderer(|renderer| renderer.create_canvas(size, format)))
            .ok_or_else(|| WindowError::new("the program is ending", "make windows before it does"))?
            .map_err(|cause| WindowError::new(cause, "ask for a smaller window"))
    }

    pub fn create_window(&mut self, request: &WindowRequest) -> Result<Canvas, WindowError> {
        let canvas = self.create_canvas(request.size, request.format)?;
        if let Some(desktop) = &mut self.desktop {
            desktop.create_window(canvas.id, request)?;
        }
        Ok(canvas)
    }

    /// Frees a canvas, and closes its window if it has one.
    pub fn delete(&mut self, canvas: CanvasId) {
        if let Some(desktop) = &mut self.desktop {
            desktop.close_window(canvas);
        }
        self.device.with_renderer(|renderer| renderer.delete_canvas(canvas));
    }

    pub fn ask(&mut self, canvas: CanvasId, wish: Wish) {
        if let Some(desktop) = &mut self.desktop {
            desktop.ask(canvas, wish);
        }
    }

    /// The width of a window's frame at its left, and its height at its top.
    pub fn frame(&self, canvas: CanvasId) -> IVec2 {
        self.desktop.as_ref().and_then(|desktop| desktop.window(canvas)?.frame()).unwrap_or_default()
    }

    /// Of the window's top left corner, where the screen tells.
    pub fn position(&self, canvas: CanvasId) -> Option<IVec2> {
        self.desktop.as_ref()?.window(canvas)?.position()
    }

    /// Waits until there is a notice, or `timeout` has passed, and appends all that there are.
    pub fn wait(&mut self, timeout: Option<Duration>, notices: &mut VecDeque<(CanvasId, Notice)>) {
        match &mut self.desktop {
            Some(desktop) => desktop.wait(timeout, notices),
            None if clock::is_virtual() => clock::sleep(timeout.unwrap_or_default().max(VIRTUAL_ROUND)),
            None => clock::sleep(timeout.unwrap_or_default()),
        }
    }
}
