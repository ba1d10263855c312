//! What GLX and EGL say while one of GLUT's windows is current.
//!
//! Those windows have nothing to do with GLX, and their context of EGL is ours. Yet GLEW refuses to start
//! without a current display, programs load fonts from it, and PyOpenGL keeps its data by the current context.

use std::ffi::{c_char, c_int};
use std::ptr;
use std::sync::OnceLock;

use super::{contexts, libraries};
use crate::abi::glut;
use crate::abi::system::glut_windows;

system_functions! { |name| libraries::symbol(&libraries::XLIB, name);
    fn XOpenDisplay(name: *const c_char) -> usize;
}

/// The display on a system without X11. Xlib's macros read a display's fields directly, and find zeros here.
static BLANK_DISPLAY: [usize; 64] = [0; _];
/// A connection that only the program uses, so that it cannot take our events. It is opened on demand.
static XLIB_DISPLAY: OnceLock<Option<usize>> = OnceLock::new();

pub fn is_glut_current() -> bool {
    glut_windows::current().is_some() && !contexts::has_current()
}

/// A call that is given this display never reaches the system's GLX.
pub fn is_placeholder(display: usize) -> bool {
    display == BLANK_DISPLAY.as_ptr().addr() || xlib_display() == Some(display)
}

/// The real display, if the program has been given one.
pub fn xlib_display() -> Option<usize> {
    *XLIB_DISPLAY.get()?
}

pub fn display() -> Option<usize> {
    // SAFETY: a null name stands for `DISPLAY`.
    let open = || Some(unsafe { XOpenDisplay(ptr::null()) }).filter(|&display| display != 0);
    is_glut_current()
        .then(|| XLIB_DISPLAY.get_or_init(open).unwrap_or(BLANK_DISPLAY.as_ptr().expose_provenance()))
}

pub fn context() -> Option<usize> {
    Some(BLANK_DISPLAY.as_ptr().addr() + glut_windows::current().filter(|_| is_glut_current())?)
}

/// Without X11 the drawable is GLUT's number, because programs take 0 to mean that they have no window.
pub fn drawable() -> Option<usize> {
    let window = glut_windows::current().filter(|_| is_glut_current())?;
    Some(glut::x_window().map_or(window, |number| number as usize))
}

/// Returns whether the interval was for GLUT's windows.
pub fn take_swap_interval(interval: c_int) -> bool {
    is_glut_current().then(|| glut::set_swap_interval(interval)).is_some()
}
