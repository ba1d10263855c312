//! What GLX says while one of GLUT's windows is current.
//!
//! Those windows have nothing to do with GLX. Yet GLEW refuses to start without a current display, and
//! PyOpenGL keeps its data by the current context, so both are given placeholders.

use super::contexts;
use crate::abi::system::glut_windows;

/// Xlib's macros read a display's fields directly, and find zeros here.
static DISPLAY: [usize; 64] = [0; _];

/// A call that is given this display is ignored.
pub fn is_placeholder(display: usize) -> bool {
    display == DISPLAY.as_ptr().addr()
}

pub fn display() -> Option<usize> {
    let is_gluts = glut_windows::current().is_some() && !contexts::has_current();
    is_gluts.then(|| DISPLAY.as_ptr().expose_provenance())
}

pub fn context() -> Option<usize> {
    Some(display()? + glut_windows::current()?)
}
