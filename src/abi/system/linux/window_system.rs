//! GLX and EGL, as far as they can be treated alike.

use std::ffi::{CStr, c_void};
use std::sync::LazyLock;

use glam::UVec2;

use super::libraries::{self, Library};
use crate::base::message;
use crate::platform::window::Loader;
use crate::queue::CanvasFormat;

/// What differs between GLX and EGL.
pub struct WindowSystem {
    pub name: &'static str,
    pub library: &'static LazyLock<Option<Library>>,
    /// The Debian packages that have that library.
    pub packages: &'static str,
    pub load: Loader,
    pub size: fn(Binding) -> UVec2,
    pub format: fn(Binding) -> CanvasFormat,
}

impl WindowSystem {
    /// The system's function of this interface, or of an extension of it.
    pub fn function(&self, name: &CStr) -> *const c_void {
        let Self { name: interface, library, packages, load, .. } = *self;
        if library.is_none() {
            message::warn_once(
                interface,
                format_args!(
                    "the system has no {interface} library\n  help: on Debian: apt install {packages}"
                ),
            );
        }
        Some(libraries::symbol(library, name)).filter(|it| !it.is_null()).unwrap_or_else(|| load(name))
    }
}

/// A current context, with what it draws into. `drawable` is 0 if that is nothing.
#[derive(Clone, Copy)]
pub struct Binding {
    pub system: &'static WindowSystem,
    pub display: usize,
    pub drawable: usize,
    pub context: usize,
}
