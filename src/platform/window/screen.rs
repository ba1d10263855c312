//! What the rest of the library asks of windows, whether there are real ones or not.

use std::collections::VecDeque;
use std::sync::{Arc, OnceLock};
use std::thread::{self, Thread};
use std::time::Duration;

use glam::{IVec2, UVec2};

use super::backend::{self, Desktop};
use super::{ScreenEvent, WindowError, WindowRequest, WindowSpec, unasked_depth};
use crate::platform::clock;
use crate::queue::{Canvas, CanvasFormat, CanvasId, Config};
use crate::render::{Device, Renderer};

/// What a round of the loop takes on the virtual clock, so that time passes for a program that never waits.
const VIRTUAL_ROUND: Duration = Duration::from_micros(100);
/// What a headless program is told about its screen.
const HEADLESS_SCREEN_SIZE: UVec2 = UVec2::new(1920, 1080);

static HEADLESS_WAITER: OnceLock<Thread> = OnceLock::new();

/// Ends the present or the next wait for events. Any thread may call it.
pub fn interrupt_wait() {
    backend::interrupt_wait();
    HEADLESS_WAITER.get().into_iter().for_each(Thread::unpark);
}

/// Runs just before a canvas goes on the screen, on whichever thread presents it.
pub type PresentHook = fn(&mut Renderer, CanvasId);

/// What the caller decides for a screen.
pub struct ScreenConfig {
    pub is_headless: bool,
    /// Whether the user wants another frame rate than the display's.
    pub has_chosen_rate: bool,
    pub device: Config,
    /// With this hook, even a headless screen presents its canvases.
    pub before_present: Option<PresentHook>,
}

/// The place where windows appear. A headless one has only canvases.
pub struct Screen {
    device: Arc<Device>,
    desktop: Option<Desktop>,
}

impl Screen {
    pub fn open(config: &ScreenConfig) -> Result<Self, WindowError> {
        if config.is_headless {
            return Ok(Self { device: backend::headless_device(config)?, desktop: None });
        }
        let desktop = Desktop::connect(config)?;
        Ok(Self { device: Arc::clone(&desktop.device), desktop: Some(desktop) })
    }

    pub fn device(&self) -> &Arc<Device> {
        &self.device
    }

    pub(in crate::platform) fn desktop(&self) -> Option<&Desktop> {
        self.desktop.as_ref()
    }

    pub fn is_headless(&self) -> bool {
        self.desktop().is_none()
    }

    /// Whether it gives a window that is to fill the screen its place and size.
    pub fn has_window_manager(&self) -> bool {
        self.desktop.as_ref().is_some_and(Desktop::has_window_manager)
    }

    /// Whether a swap is left to wait for the display.
    pub fn paces_swaps(&self) -> bool {
        self.desktop.as_ref().is_some_and(Desktop::paces_swaps)
    }

    /// Under a chosen rate, no swap waits for the display.
    pub fn set_has_chosen_rate(&mut self, has_chosen_rate: bool) {
        self.desktop.iter_mut().for_each(|desktop| desktop.set_has_chosen_rate(has_chosen_rate));
    }

    /// The number by which X11 knows a window.
    pub fn x_window(&self, canvas: CanvasId) -> Option<u64> {
        self.desktop.as_ref()?.x_window(canvas)
    }

    /// Whether another program has destroyed one of our windows. It costs a round trip for each.
    pub fn has_lost_window(&self) -> bool {
        self.desktop.as_ref().is_some_and(Desktop::has_lost_window)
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

    /// Makes the canvas for one of the program's windows or subwindows.
    pub fn create_window_canvas(&self, size: UVec2, format: CanvasFormat) -> Result<Canvas, WindowError> {
        // The mean of several indices would be another colour.
        let format = CanvasFormat { samples: if format.is_indexed { 0 } else { format.samples }, ..format };
        let granted = unasked_depth::granted(format);
        let canvas = self.create_canvas(size, granted)?;
        if granted != format {
            unasked_depth::note(canvas.id);
        }
        Ok(canvas)
    }

    pub fn create_window(&mut self, spec: &WindowSpec) -> Result<Canvas, WindowError> {
        let canvas = self.create_window_canvas(spec.size, spec.format)?;
        if let Some(desktop) = &mut self.desktop {
            desktop.create_window(canvas.id, spec)?;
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

    pub fn ask(&mut self, canvas: CanvasId, request: WindowRequest) {
        if let Some(desktop) = &mut self.desktop {
            desktop.ask(canvas, request);
        }
    }

    /// The width of a window's frame at its left, and its height at its top.
    pub fn frame(&self, canvas: CanvasId) -> IVec2 {
        self.desktop.as_ref().and_then(|desktop| desktop.frame(canvas)).unwrap_or_default()
    }

    /// The window's top left corner, if the screen tells it.
    pub fn position(&self, canvas: CanvasId) -> Option<IVec2> {
        self.desktop.as_ref()?.position(canvas)
    }

    /// Waits until there is an event, or `timeout` has passed, and appends all that there are.
    pub fn wait(&mut self, timeout: Option<Duration>, events: &mut VecDeque<(CanvasId, ScreenEvent)>) {
        match &mut self.desktop {
            Some(desktop) => desktop.wait(timeout, events),
            None if clock::is_virtual() => clock::sleep(timeout.unwrap_or_default().max(VIRTUAL_ROUND)),
            // A page has no other thread that could end the wait.
            None if cfg!(target_os = "emscripten") => clock::sleep(timeout.unwrap_or_default()),
            None => {
                HEADLESS_WAITER.get_or_init(thread::current);
                thread::park_timeout(timeout.unwrap_or_default())
            }
        }
    }
}
