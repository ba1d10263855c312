//! Windows as parts of a page, which takes the place of the desktop and its window manager.

mod context;
mod events;

use std::collections::VecDeque;
use std::convert::Infallible;
use std::sync::Arc;
use std::time::Duration;

use glam::{IVec2, UVec2};
use rustc_hash::FxHashMap;

use self::context::PacedWindows;
pub use self::context::headless_device;
use super::{page, turns};
use crate::base::message;
use crate::platform::window::input::InputState;
use crate::platform::window::{
    CoreRequest, Cursor, Event, Screen, ScreenConfig, ScreenEvent, WindowError, WindowRequest, WindowSpec,
};
use crate::queue::CanvasId;
use crate::render::Device;

/// A page runs at one speed on every display. This is a little less than a frame at 60 Hz, so that such a display
/// sets the pace itself.
const FRAME_INTERVAL: Duration = Duration::from_millis(16);

struct PageWindow {
    input: InputState,
    title: String,
    is_double_buffered: bool,
}

pub struct Desktop {
    pub device: Arc<Device>,
    /// A page that loses its context stops the program itself.
    pub is_lost: bool,
    has_chosen_rate: bool,
    windows: FxHashMap<CanvasId, PageWindow>,
    paced: PacedWindows,
    /// The answers to requests that the page has no part in.
    answers: Vec<(CanvasId, ScreenEvent)>,
}

impl Desktop {
    pub fn connect(screen: &ScreenConfig) -> Result<Self, WindowError> {
        let paced = PacedWindows::default();
        let device = context::create_device(screen, Some(paced.clone()))?;
        turns::show_before_waits(&device);
        let (windows, answers) = Default::default();
        Ok(Self { device, is_lost: false, has_chosen_rate: screen.has_chosen_rate, windows, paced, answers })
    }

    pub fn has_window_manager(&self) -> bool {
        true
    }

    /// Where the program cannot be suspended, the page waits for the display between the rounds of the loop.
    pub fn paces_swaps(&self) -> bool {
        !page::glassic_can_suspend() && !self.has_chosen_rate
    }

    pub fn set_has_chosen_rate(&mut self, has_chosen_rate: bool) {
        self.has_chosen_rate = has_chosen_rate;
        let waits = |window: &PageWindow| window.is_double_buffered && !has_chosen_rate;
        self.paced.set(self.windows.iter().filter(|(_, window)| waits(window)).map(|(&canvas, _)| canvas));
    }

    pub fn size(&self) -> UVec2 {
        let mut size = [0; 2];
        page::glassic_screen_size(&mut size);
        size.into()
    }

    pub fn has_lost_window(&self) -> bool {
        false
    }

    pub fn x_window(&self, _: CanvasId) -> Option<u64> {
        None
    }

    pub fn refresh_interval(&self) -> Option<Duration> {
        Some(FRAME_INTERVAL)
    }

    pub fn frame(&self, _: CanvasId) -> Option<IVec2> {
        None
    }

    /// The page lays the windows out, and each believes that it is where it asked to be.
    pub fn position(&self, _: CanvasId) -> Option<IVec2> {
        None
    }

    pub fn create_window(&mut self, canvas: CanvasId, spec: &WindowSpec) -> Result<(), WindowError> {
        page::glassic_open_window(canvas.0, spec.size.x, spec.size.y, spec.is_stretched);
        let (input, title) = Default::default();
        self.windows
            .insert(canvas, PageWindow { input, title, is_double_buffered: spec.format.is_double_buffered });
        self.set_has_chosen_rate(self.has_chosen_rate);
        self.ask(canvas, WindowRequest::Title(&spec.title));
        Ok(())
    }

    /// Does nothing for a canvas without a window.
    pub fn close_window(&mut self, canvas: CanvasId) {
        if self.windows.remove(&canvas).is_some() {
            page::ask(canvas.0, "close", "", [0; 2]);
        }
    }

    pub fn ask(&mut self, canvas: CanvasId, request: WindowRequest) {
        let Some(window) = self.windows.get_mut(&canvas) else { return };
        let (name, text, numbers) = match request {
            // Programs set it in every frame.
            WindowRequest::Title(title) if title == window.title => return,
            WindowRequest::Title(title) => {
                window.title = title.to_owned();
                ("title", title, [0; 2])
            }
            WindowRequest::Size(size) => ("resize", "", size.as_ivec2().into()),
            WindowRequest::Position(position) => {
                return self.answers.push((canvas, ScreenEvent::Event(Event::Moved(position))));
            }
            WindowRequest::Show => ("show", "", [0; 2]),
            WindowRequest::Hide => ("hide", "", [0; 2]),
            WindowRequest::Iconify => ("iconify", "", [0; 2]),
            // No window covers another.
            WindowRequest::Raise | WindowRequest::Lower | WindowRequest::WatchCovering => return,
            WindowRequest::FullScreen(is_on) => ("fill", "", [is_on.into(), 0]),
            WindowRequest::Cursor(Cursor::Hidden) => ("cursor", "none", [0; 2]),
            WindowRequest::Cursor(cursor) => ("cursor", cursor.icon().name(), [0; 2]),
            WindowRequest::Pointer(position) => ("warp", "", position.into()),
        };
        page::ask(canvas.0, name, text, numbers);
    }

    pub fn wait(&mut self, timeout: Option<Duration>, events: &mut VecDeque<(CanvasId, ScreenEvent)>) {
        let before = events.len();
        self.take_events(events);
        turns::wait_for_events(if events.len() == before { timeout } else { Some(Duration::ZERO) });
        self.take_events(events);
    }

    fn take_events(&mut self, events: &mut VecDeque<(CanvasId, ScreenEvent)>) {
        events.extend(self.answers.drain(..));
        let mut raw = page::RawEvent::default();
        while page::glassic_next_event(&mut raw) {
            let canvas = CanvasId(raw.window);
            if let Some(window) = self.windows.get_mut(&canvas) {
                events::translate(&raw, &mut window.input, &mut |event| events.push_back((canvas, event)));
            }
        }
    }
}

/// No other thread can be waiting.
pub fn interrupt_wait() {}

/// The `glassic` command gives a page this variable if its program was written for Windows.
pub fn is_written_for_windows() -> bool {
    std::env::var_os("_glassic_written_for_windows").is_some()
}

/// # Safety
/// The function is unsafe only on other systems.
pub unsafe fn choose_display(_: &str) {
    message::only_on_linux("-display");
}

/// A browser has no desktop OpenGL that a program could draw with itself.
pub struct CoreContext(Infallible);

impl CoreContext {
    pub fn new(_: &Screen, request: &CoreRequest) -> Result<Self, WindowError> {
        let [major, minor] = request.version;
        Err(WindowError::new(
            format_args!("a web page has no OpenGL {major}.{minor} core context"),
            "only programs that use a legacy context can be pages",
        ))
    }

    pub fn shared(&self) -> Self {
        Self(self.0)
    }

    pub fn make_current(&mut self, _: UVec2) -> Result<(), Infallible> {
        Err(self.0)
    }

    pub fn picture(&mut self, _: UVec2) -> Option<crate::Result<Vec<[u8; 4]>>> {
        match self.0 {}
    }
}
