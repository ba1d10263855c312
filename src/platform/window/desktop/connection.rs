//! What a system's module hands to the desktop.

use std::rc::Rc;

use glutin::display::Display;
use winit::event_loop::EventLoop;
use winit::window::WindowId;

use super::scale::Monitor;
use crate::platform::window::Visibility;

pub struct Connection {
    pub display: Display,
    pub event_loop: EventLoop<()>,
    pub quirks: Quirks,
    /// The first monitor, if the system tells more about it than winit does.
    pub monitor: Option<Monitor>,
    pub extras: Option<Rc<dyn Extras>>,
}

/// The ways in which a window system differs from the others.
#[derive(Clone, Copy)]
pub struct Quirks {
    /// Wayland measures windows in logical units, and tells their scale late.
    pub has_logical_units: bool,
    /// Wayland cannot hide a window.
    pub cannot_hide_windows: bool,
    /// Wayland blocks a synchronised swap for as long as the window is not seen.
    pub blocks_hidden_swaps: bool,
    /// Weston's software renderer can crash when a window's frame is drawn again at another scale.
    pub needs_scale_before_frame: bool,
    /// On X11, winit's identifier of a window is the number that GLX and Xlib know it by.
    pub has_x11_numbers: bool,
}

#[cfg_attr(not(target_os = "linux"), allow(dead_code, reason = "only X11 has extras so far"))]
pub enum WindowChange {
    Visibility(Visibility),
    Geometry,
}

/// What GLUT needs of a window system and winit leaves out. Each request only refines what winit does, so
/// one that fails is left undone.
pub trait Extras {
    /// Whether a window manager looks after the focus and after windows that fill the screen.
    fn has_manager(&self) -> bool;
    /// Whether the user or the desktop has set a scale. Otherwise winit guesses one from the panel's size.
    fn has_chosen_scale(&self) -> bool;
    /// Makes [`Extras::changes`] tell the window's visibility and place from now on.
    fn watch(&self, window: WindowId);
    /// A retained picture survives being covered even while the program blocks in a callback.
    fn retain(&self, window: WindowId, is_on: bool);
    /// Waits until the server has done all that was asked, and sent all that it has to tell.
    fn catch_up(&self);
    fn changes(&self) -> Vec<(WindowId, WindowChange)>;
    /// `None` if the window no longer exists.
    fn is_mapped(&self, window: WindowId) -> Option<bool>;
    /// The window's top left corner inside its frame.
    fn position(&self, window: WindowId) -> Option<[i32; 2]>;
    fn restack(&self, window: WindowId, is_upward: bool);
    /// The pointer's place, counted from the window's top left corner.
    fn pointer(&self, window: WindowId) -> Option<[f32; 2]>;
    /// Lets the window under the pointer have the keys, where no manager does.
    fn borrow_focus(&self, window: WindowId, is_wanted: bool);
}
