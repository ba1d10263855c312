//! A window for Rust programs, served by the same session as GLUT's.

mod builder;

use std::convert::Infallible;
use std::time::{Duration, Instant};

use glam::{IVec2, UVec2};

pub use self::builder::WindowBuilder;
use super::{Change, Occurrence, Session, WindowId};
use crate::platform::clock;
use crate::platform::window::WindowRequest;
use crate::{Context, Event, WindowError};

/// A double-buffered window with depth and stencil buffers, and its [`Context`].
///
/// It honours the `GLASSIC_*` environment variables, so a program can run headless, end after some
/// frames and save a screenshot without knowing it. A process can open one real window, and any
/// number of headless ones.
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
pub struct Window {
    session: Session<Infallible>,
    id: WindowId,
    opened: Instant,
    is_redrawing: bool,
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

    fn new(
        builder: WindowBuilder,
        is_headless: bool,
        neighbour: Option<[i32; 3]>,
    ) -> Result<Self, WindowError> {
        let mut attributes = builder.attributes;
        let mut session = Session::open(is_headless)?;
        if let Some(neighbour) = neighbour {
            attributes.position = Some(place_beside(neighbour, attributes.size, session.screen().size()));
        }
        let id = session.create_window(&attributes, None)?;
        Ok(Self { session, id, opened: clock::now(), is_redrawing: false })
    }

    /// The legacy pipeline that draws into this window.
    pub fn gl(&mut self) -> &mut Context {
        self.session.context(self.id).expect("the window lives as long as its session")
    }

    /// Waits for the next event. What was drawn in answer to [`Event::Redraw`] is shown first.
    ///
    /// The viewport already covers the window when [`Event::Resized`] arrives. `None` means that the
    /// program should end: `GLASSIC_FRAMES` frames are drawn, a headless window has nothing more to
    /// draw, or the user closed the window.
    pub fn next_event(&mut self) -> Option<Event> {
        self.show_redrawn();
        loop {
            match self.session.next()? {
                Occurrence::Idle => self.request_redraw(),
                Occurrence::Change(_, Change::CloseRequested) => return None,
                Occurrence::Change(..) | Occurrence::EndOfRound => {}
                Occurrence::Window(_, event) => {
                    self.is_redrawing = event == Event::Redraw;
                    if let Event::Resized(_) = event {
                        self.gl().cover_with_viewport();
                    }
                    return Some(event);
                }
            }
        }
    }

    fn show_redrawn(&mut self) {
        if std::mem::take(&mut self.is_redrawing) {
            self.session.swap_buffers(self.id);
        }
    }

    /// Asks for one [`Event::Redraw`].
    pub fn request_redraw(&mut self) {
        self.session.request_redraw(self.id);
    }

    /// While this is on, [`Event::Redraw`] arrives at the display's rate.
    pub fn set_animating(&mut self, is_animating: bool) {
        self.session.wants_idle = is_animating;
    }

    /// Changes the text in the title bar.
    pub fn set_title(&mut self, title: &str) {
        self.session.ask(self.id, WindowRequest::Title(title));
    }

    /// The time since the window was opened, for animation. Under `GLASSIC_HEADLESS` it is virtual.
    pub fn elapsed(&self) -> Duration {
        clock::glance() - self.opened
    }
}

/// `neighbour` has the left edge, the top and the width of another window.
#[cfg(feature = "cli")]
pub fn open_beside(title: &str, size: UVec2, neighbour: Option<[i32; 3]>) -> Result<Window, WindowError> {
    Window::new(Window::builder(size).title(title), false, neighbour)
}

/// On the side that has more room, and on the screen even if the two then overlap.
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

/// Saves the screenshot that `GLASSIC_SCREENSHOT` asks for.
impl Drop for Window {
    fn drop(&mut self) {
        self.show_redrawn();
        self.session.finish();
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
