//! Subwindows, further top-level windows, and the choice of the current one.

use super::{FIRST, Window, WindowBuilder};
use crate::glut::WindowNumber;
use crate::model::state::Rect;
use crate::{Error, Result, WindowError};

const UNKNOWN: &str = "the window has been closed, or belongs to another `Window`";

/// Names one of the windows of a [`Window`]. No later window ever gets the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct WindowId {
    serial: u64,
    number: WindowNumber,
}

impl Window {
    fn id_of(&self, number: WindowNumber) -> WindowId {
        WindowId { serial: self.serial, number }
    }

    fn number_of(&self, id: WindowId) -> Option<WindowNumber> {
        Some(id.number).filter(|&number| id.serial == self.serial && self.session.window(number).is_some())
    }

    fn require(&self, id: WindowId) -> Result<WindowNumber, WindowError> {
        self.number_of(id)
            .ok_or_else(|| WindowError::new(UNKNOWN, "name one of this `Window`'s open windows"))
    }

    fn start_using(&mut self, number: WindowNumber) -> WindowId {
        self.current = number;
        self.watch_covering(number);
        self.id()
    }

    /// The current window. After any event but a timer or idle time, it is the one that the event concerns.
    #[doc(alias = "glutGetWindow")]
    pub fn id(&self) -> WindowId {
        self.id_of(self.current)
    }

    /// Makes a window the current one.
    ///
    /// # Errors
    /// When the window has been closed, or belongs to another `Window`.
    #[doc(alias = "glutSetWindow")]
    pub fn make_current(&mut self, id: WindowId) -> Result {
        self.current = self.number_of(id).ok_or(Error::value(UNKNOWN))?;
        Ok(())
    }

    /// Opens another top-level window, and makes it current. It is headless if the first one is.
    ///
    /// # Errors
    /// When the size is beyond the driver's limit, or the window whose context is to be shared is not open or
    /// [does not match](WindowBuilder::share_context).
    #[doc(alias = "glutCreateWindow")]
    pub fn add_window(&mut self, builder: WindowBuilder) -> Result<WindowId, WindowError> {
        let sharing = builder.sharing.map(|id| self.require(id)).transpose()?;
        self.session.require_same_buffering(builder.spec.format, sharing)?;
        let number = self.session.create_window(&builder.spec, sharing)?;
        Ok(self.start_using(number))
    }

    /// Opens a window within `parent`, above its other subwindows, and makes it current. A subwindow has its
    /// own picture and events, and its own [`Context`](crate::Context) unless it shares one.
    ///
    /// ```
    /// use glassic::{Buffers, Event, Window};
    ///
    /// let mut window = Window::headless([200, 100])?;
    /// let map = window.add_subwindow(window.id(), Window::builder([50, 50]).position([140, 10]))?;
    /// while let Some(event) = window.next_event() {
    ///     if event == Event::Redraw {
    ///         let color = if window.id() == map { [0.0, 0.5, 0.0] } else { [0.0, 0.0, 0.3] };
    ///         window.gl().clear_color(color);
    ///         window.gl().clear(Buffers::COLOR);
    ///     }
    /// }
    /// # Ok::<(), glassic::WindowError>(())
    /// ```
    ///
    /// # Errors
    /// When the size is beyond the driver's limit, a window that is named is not open, or the one whose context is
    /// to be shared [does not match](WindowBuilder::share_context).
    #[doc(alias = "glutCreateSubWindow")]
    pub fn add_subwindow(
        &mut self,
        parent: WindowId,
        builder: WindowBuilder,
    ) -> Result<WindowId, WindowError> {
        let WindowBuilder { spec, sharing } = builder;
        let (parent, sharing) = (self.require(parent)?, sharing.map(|id| self.require(id)).transpose()?);
        self.session.require_same_buffering(spec.format, sharing)?;
        let area = Rect { origin: spec.position.unwrap_or_default(), size: spec.size };
        let number = self.session.create_subwindow(parent, area, spec.format, sharing)?;
        Ok(self.start_using(number))
    }

    /// Closes a window and its subwindows. If one of them was current, the first window becomes so.
    ///
    /// # Errors
    /// When the window is not open, or is the first one, which closes when the `Window` is dropped.
    #[doc(alias = "glutDestroyWindow", alias = "glutLeaveGameMode")]
    pub fn close(&mut self, id: WindowId) -> Result {
        let number = self.number_of(id).ok_or(Error::value(UNKNOWN))?;
        Error::operation("the first window closes only when the `Window` is dropped")
            .unless(number != FIRST)?;
        for number in self.session.subtree(number).into_iter().rev() {
            self.session.destroy_window(number);
            self.animating.remove(&number);
            self.ignoring_key_repeat.remove(&number);
            self.drop_menus_of(number);
            if self.current == number {
                self.current = FIRST;
            }
        }
        Ok(())
    }

    /// The window that this subwindow lies in. A top-level window has none.
    #[doc(alias = "glutGet")]
    pub fn parent(&self) -> Option<WindowId> {
        self.state().parent.map(|parent| self.id_of(parent))
    }

    /// The subwindows that lie directly in this window, from the bottom up.
    #[doc(alias = "glutGet")]
    pub fn children(&self) -> Vec<WindowId> {
        self.state().children.iter().map(|&child| self.id_of(child)).collect()
    }
}
