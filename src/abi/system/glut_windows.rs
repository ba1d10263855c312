//! What GLX says while one of GLUT's windows is current.
//!
//! Those windows have nothing to do with GLX. Yet GLEW refuses to start without a current display, and
//! PyOpenGL keeps its data by the current context, so both are given placeholders.

use std::cell::Cell;

use glam::UVec2;

use super::{egl, pass_through};
use crate::glut::WindowId;
use crate::window::Loader;

/// Xlib's macros read a display's fields directly, and find zeros here.
static PLACEHOLDER: [usize; 64] = [0; _];

thread_local! {
    /// 0 for none.
    static WINDOW: Cell<WindowId> = const { Cell::new(0) };
}

/// For the core contexts of GLUT's windows.
pub const LOADER: Loader = egl::load;

system_functions! { LOADER;
    fn glGetError() -> u32;
    fn glViewport(x: i32, y: i32, width: u32, height: u32);
}

pub fn set_current(window: WindowId, has_core_context: bool) {
    WINDOW.set(window);
    pass_through::set_loader(has_core_context.then_some(LOADER));
}

/// A call that is given this display is ignored.
pub(super) fn is_placeholder(display: usize) -> bool {
    display == PLACEHOLDER.as_ptr().addr()
}

pub(super) fn display() -> Option<usize> {
    (WINDOW.get() != 0).then(|| PLACEHOLDER.as_ptr().expose_provenance())
}

pub(super) fn context() -> Option<usize> {
    display().map(|display| display + WINDOW.get())
}

pub fn has_core_context() -> bool {
    WINDOW.get() != 0 && pass_through::loader().is_some()
}

/// Takes the driver's error, if there is one and the context is the program's.
pub fn error_of_core_context() -> Option<u32> {
    // SAFETY: the call takes no arguments.
    has_core_context().then(|| unsafe { glGetError() }).filter(|&code| code != 0)
}

/// GLUT's default answer to a new size. The window's core context has to be current.
pub fn set_core_viewport(size: UVec2) {
    // SAFETY: the call takes plain values.
    unsafe { glViewport(0, 0, size.x, size.y) }
}
