//! Where a window is, how large it is, and whether it shows.
//!
//! The desktop may decline a request. A new size or position arrives as an event, as one that the user chose does.

use glam::{IVec2, UVec2};

use super::Window;
use crate::platform::window::WindowRequest;

impl Window {
    /// The size in pixels, as the last [`Event::Resized`](crate::Event::Resized) tells it.
    #[doc(alias = "glutGet")]
    pub fn size(&self) -> UVec2 {
        self.state().canvas.size
    }

    /// Asks for a new size, and leaves the full screen. Each side is at least 1, and at most the driver's limit.
    /// The size takes effect with [`Event::Resized`](crate::Event::Resized).
    #[doc(alias = "glutReshapeWindow")]
    pub fn set_size(&mut self, size: impl Into<UVec2>) {
        self.session.resize(self.current, size.into());
    }

    /// The top left corner inside the frame: on the screen, or for a subwindow in its parent.
    #[doc(alias = "glutGet")]
    pub fn position(&self) -> IVec2 {
        self.session.position(self.current).unwrap_or_default()
    }

    /// Asks for a new position, and leaves the full screen. It takes effect while the next events are read.
    /// Wayland moves only subwindows.
    #[doc(alias = "glutPositionWindow")]
    pub fn set_position(&mut self, position: impl Into<IVec2>) {
        self.ask(WindowRequest::Position(position.into()));
    }

    /// The width of the window's frame at its left, and its height at its top, with the title bar.
    #[doc(alias = "glutGet")]
    pub fn frame_size(&self) -> IVec2 {
        self.session.frame_size(self.current).unwrap_or_default()
    }

    /// Whether the window fills the screen, by [`Window::set_full_screen`] or in game mode.
    #[doc(alias = "glutGet", alias = "glutGameModeGet")]
    pub fn is_full_screen(&self) -> bool {
        self.state().is_full_screen()
    }

    /// Makes a top-level window fill the screen, or gives it back its place and size.
    #[doc(alias = "glutFullScreen", alias = "glutLeaveFullScreen", alias = "glutFullScreenToggle")]
    pub fn set_full_screen(&mut self, is_on: bool) {
        self.session.set_full_screen(self.current, is_on);
    }

    /// Shows a window that was hidden or iconified.
    #[doc(alias = "glutShowWindow")]
    pub fn show(&mut self) {
        self.ask(WindowRequest::Show);
    }

    /// Hides the window and its subwindows. They keep their pictures, and get no redraws until they are shown.
    #[doc(alias = "glutHideWindow")]
    pub fn hide(&mut self) {
        self.ask(WindowRequest::Hide);
    }

    /// Minimises a top-level window.
    #[doc(alias = "glutIconifyWindow")]
    pub fn iconify(&mut self) {
        self.ask(WindowRequest::Iconify);
    }

    /// Puts the window above its siblings. Wayland restacks only subwindows.
    #[doc(alias = "glutPopWindow")]
    pub fn raise(&mut self) {
        self.ask(WindowRequest::Raise);
    }

    /// Puts the window below its siblings. Wayland restacks only subwindows.
    #[doc(alias = "glutPushWindow")]
    pub fn lower(&mut self) {
        self.ask(WindowRequest::Lower);
    }
}
