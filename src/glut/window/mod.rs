//! Windows for Rust programs, served by the same session as GLUT's.
//!
//! Invariant: the first window lives as long as the [`Window`], and the current window always exists.

mod builder;
mod events;
mod menus;
mod placement;
mod properties;
mod subwindows;

use std::collections::{BTreeMap, BTreeSet};
use std::time::{Duration, Instant};

use glam::{IVec2, UVec2};

pub use self::builder::WindowBuilder;
pub use self::events::OptionalEvents;
pub use self::menus::Menu;
pub use self::properties::WindowFormat;
pub use self::subwindows::WindowId;
use super::session::WindowState;
use super::{MenuNumber, Session, WindowNumber};
use crate::base::shared::unique_number;
use crate::platform::window::WindowRequest;
use crate::platform::{clock, process};
use crate::tools::frames::Role;
use crate::{Context, WindowError};

const FIRST: WindowNumber = 1;

/// A window and its [`Context`]. It is double-buffered and has depth and stencil buffers, unless
/// [`Window::builder`] asks for others.
///
/// It honours the `GLASSIC_*` environment variables, so a program can run headless, end after some
/// frames and save a screenshot without knowing it. A process can open one real `Window`, and any
/// number of headless ones. The screenshot, the recording and the input script are for the one that
/// [`Window::open`] made. Until there is such a one, the pictures are of the oldest from [`Window::headless`].
///
/// [`Window::add_subwindow`] and [`Window::add_window`] give it further windows. As in GLUT, one of them is
/// then *current*, and the methods act on that one. Each event makes the window that it concerns current.
/// [`Event::Timer`](crate::Event::Timer) and [`Event::Idle`](crate::Event::Idle) concern none, and leave the current
/// window as it is.
///
/// ```no_run
/// use glassic::{Buffers, Event, Key, Shape, Window};
///
/// let mut window = Window::open("cube", [640, 480])?;
/// window.set_animating(true);
/// while let Some(event) = window.next_event() {
///     match event {
///         Event::Redraw => {
///             let degrees = 40.0 * window.elapsed().as_secs_f32();
///             let gl = window.gl();
///             gl.clear(Buffers::COLOR);
///             gl.load_identity();
///             gl.rotate(degrees, [1.0, 1.0, 0.0]);
///             gl.wire(Shape::Cube { size: 1.0 })?;
///         }
///         Event::Key { key: Key::Character('q'), .. } => break,
///         _ => {}
///     }
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[doc(alias = "glutInit", alias = "glutExit")]
pub struct Window {
    /// A timer carries the value of its event.
    session: Session<i32>,
    /// Tells this value's [`WindowId`]s from those of another.
    serial: u64,
    current: WindowNumber,
    opened: Instant,
    /// The window whose [`Event::Redraw`](crate::Event::Redraw) the program is answering, until it is swapped.
    redrawing: Option<WindowNumber>,
    animating: BTreeSet<WindowNumber>,
    wants_idle: bool,
    repeats_keys: bool,
    ignoring_key_repeat: BTreeSet<WindowNumber>,
    optional_events: OptionalEvents,
    /// The session's menus that each window and button has, in the order of the lists in its [`Menu`].
    menus: BTreeMap<(WindowNumber, usize), Vec<MenuNumber>>,
}

impl Window {
    /// Opens a window of `size` pixels, or a headless one if `GLASSIC_HEADLESS` is set.
    ///
    /// # Errors
    /// When there is no display or no OpenGL 3.3 driver, or the size is beyond the driver's limit.
    pub fn open(title: &str, size: impl Into<UVec2>) -> Result<Self, WindowError> {
        Self::builder(size).title(title).open()
    }

    /// Opens a window that appears nowhere and needs no display: for tests, and for making pictures.
    ///
    /// # Errors
    /// When there is no OpenGL 3.3 driver, or the size is beyond the driver's limit.
    pub fn headless(size: impl Into<UVec2>) -> Result<Self, WindowError> {
        Self::builder(size).headless()
    }

    fn new(mut builder: WindowBuilder, role: Role, neighbour: Option<[i32; 3]>) -> Result<Self, WindowError> {
        let mut window = Self {
            session: Session::open(role)?,
            serial: unique_number(),
            current: FIRST,
            opened: clock::now(),
            redrawing: None,
            animating: BTreeSet::new(),
            wants_idle: false,
            repeats_keys: true,
            ignoring_key_repeat: BTreeSet::new(),
            optional_events: OptionalEvents::empty(),
            menus: BTreeMap::new(),
        };
        if let Some(neighbour) = neighbour {
            builder.spec.position = Some(place_beside(neighbour, builder.spec.size, window.screen_size()));
        }
        window.add_window(builder)?;
        window.opened = clock::now();
        Ok(window)
    }

    fn state(&self) -> &WindowState {
        self.session.window(self.current).expect("the current window exists")
    }

    fn ask(&mut self, request: WindowRequest) {
        self.session.ask(self.current, request);
    }

    /// The legacy pipeline that draws into this window.
    ///
    /// A context cannot move to another window. If [`std::mem::swap`] puts another in its place, the window drops that
    /// one, with what it has not drawn yet, and starts again from GL's initial state.
    pub fn gl(&mut self) -> &mut Context {
        self.session.context(self.current).expect("the current window exists")
    }

    /// The time since the window was opened, for animation. Under `GLASSIC_HEADLESS` it is virtual.
    #[doc(alias = "glutGet")]
    pub fn elapsed(&self) -> Duration {
        clock::now_for_program() - self.opened
    }
}

/// `neighbour` has the left edge, the top and the width of another window.
#[cfg(feature = "cli")]
pub fn open_beside(title: &str, size: UVec2, neighbour: Option<[i32; 3]>) -> Result<Window, WindowError> {
    Window::new(Window::builder(size).title(title), Role::Main, neighbour)
}

/// Chooses the side that has more room. The window stays on the screen, even if the two then overlap.
fn place_beside([left, top, width]: [i32; 3], size: UVec2, screen: UVec2) -> IVec2 {
    const GAP: i32 = 12;
    let (right, room) = (left.saturating_add(width), screen.saturating_sub(size).as_ivec2());
    let x = if left > (screen.x as i32).saturating_sub(right) {
        left - GAP - size.x as i32
    } else {
        right.saturating_add(GAP)
    };
    IVec2::new(x, top).clamp(IVec2::ZERO, room)
}

/// Saves the screenshot that `GLASSIC_SCREENSHOT` asks for. If the run has failed, the program will end with status 1.
impl Drop for Window {
    fn drop(&mut self) {
        // If the first window could not be made, there has been no run to finish.
        if self.session.window(FIRST).is_none() {
            return;
        }
        self.show_redrawn();
        if !self.session.finish() {
            process::fail_at_exit();
        }
        self.session.screen().device().wait_for_driver();
        // A context that was swapped out of the window must not reach the driver later.
        self.session.screen().device().close();
    }
}

impl std::fmt::Debug for Window {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Window").finish_non_exhaustive()
    }
}
