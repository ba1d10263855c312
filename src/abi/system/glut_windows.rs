//! Which of GLUT's windows is current on this thread, and the driver's functions for one with a core context.

use std::cell::Cell;

use glam::UVec2;

use super::{pass_through, platform};
use crate::glut::WindowNumber;
use crate::platform::window::Loader;

thread_local! {
    /// 0 stands for no window.
    static WINDOW: Cell<WindowNumber> = const { Cell::new(0) };
}

/// Finds the driver's functions for the core contexts of GLUT's windows.
pub const LOADER: Loader = platform::load;

system_functions! { LOADER;
    fn glGetError() -> u32;
    fn glViewport(x: i32, y: i32, width: u32, height: u32);
}

pub fn set_current(window: WindowNumber, has_core_context: bool) {
    WINDOW.set(window);
    pass_through::set_loader(has_core_context.then_some(LOADER));
}

pub(super) fn current() -> Option<WindowNumber> {
    Some(WINDOW.get()).filter(|&window| window != 0)
}

pub fn has_core_context() -> bool {
    current().is_some() && pass_through::loader().is_some()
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
