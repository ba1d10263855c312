//! Reads the picture of a context whose state is someone else's, and leaves that state as it was.
//!
//! The context may be of any version of OpenGL ES, which glow does not allow for.

use std::ffi::{CStr, c_char, c_void};
use std::mem::transmute;

use glam::UVec2;

use crate::Result;
use crate::base::memory;
use crate::base::registry::*;

/// Gives the driver's function of a name, or null.
pub type Loader = fn(&CStr) -> *const c_void;

/// A query, the call that sets what it answers, and the value that reading needs.
type Setting = (u32, Box<dyn Fn(u32)>, u32);

/// What the next swap of the current context would show, bottom row first. `None` if the context cannot
/// be read.
pub fn read_default_framebuffer(load: Loader, size: UVec2) -> Option<Result<Vec<[u8; 4]>>> {
    type Bind = extern "C" fn(u32, u32);
    type Read = extern "C" fn(i32, i32, u32, u32, u32, u32, *mut [u8; 4]);
    macro_rules! function {
        ($name:literal as $type:ty) => {
            // SAFETY: the loader gives null, or the function of that name, which has this type.
            unsafe { transmute::<*const c_void, Option<$type>>(load($name)) }?
        };
    }
    let get_integer = function!(c"glGetIntegerv" as extern "C" fn(u32, &mut u32));
    let (bind_framebuffer, bind_buffer) =
        (function!(c"glBindFramebuffer" as Bind), function!(c"glBindBuffer" as Bind));
    let (store, read) = (function!(c"glPixelStorei" as Bind), function!(c"glReadPixels" as Read));
    let read_buffer = function!(c"glReadBuffer" as extern "C" fn(u32));
    let version = function!(c"glGetString" as extern "C" fn(u32) -> *const c_char)(GL_VERSION);
    if version.is_null() || size.min_element() == 0 {
        return None;
    }
    // SAFETY: the version is a C string, which lasts as long as the context.
    let version = unsafe { CStr::from_ptr(version) }.to_bytes();
    let get = |name: u32| {
        let mut value = 0;
        get_integer(name, &mut value);
        value
    };

    let mut settings: Vec<Setting> = Vec::new();
    let stored = |name: u32, value: u32| (name, Box::new(move |value| store(name, value)) as _, value);
    let bound =
        |query: u32, bind: Bind, target: u32| (query, Box::new(move |name| bind(target, name)) as _, 0);
    settings.push(stored(GL_PACK_ALIGNMENT, 4));
    if version.starts_with(b"OpenGL ES 2") {
        settings.push(bound(GL_FRAMEBUFFER_BINDING, bind_framebuffer, GL_FRAMEBUFFER));
    } else if !version.starts_with(b"OpenGL ES-") {
        settings
            .extend([GL_PACK_ROW_LENGTH, GL_PACK_SKIP_ROWS, GL_PACK_SKIP_PIXELS].map(|name| stored(name, 0)));
        settings.push(bound(GL_PIXEL_PACK_BUFFER_BINDING, bind_buffer, GL_PIXEL_PACK_BUFFER));
        settings.push(bound(GL_READ_FRAMEBUFFER_BINDING, bind_framebuffer, GL_READ_FRAMEBUFFER));
    }
    let apply = |(query, set, value): Setting| {
        let previous = get(query);
        set(value);
        (set, previous)
    };
    let mut changed: Vec<_> = settings.into_iter().map(apply).collect();
    if !version.starts_with(b"OpenGL ES") {
        // Double buffering is asked of the framebuffer that is bound for drawing.
        changed.push(apply(bound(GL_DRAW_FRAMEBUFFER_BINDING, bind_framebuffer, GL_DRAW_FRAMEBUFFER)));
        let side = if get(GL_DOUBLEBUFFER) != 0 { GL_BACK } else { GL_FRONT };
        changed.push(apply((GL_READ_BUFFER, Box::new(move |side| read_buffer(side)), side)));
    }

    let mut pixels = memory::try_filled([0; 4], size.x as usize * size.y as usize);
    if let Ok(pixels) = &mut pixels {
        read(0, 0, size.x, size.y, GL_RGBA, GL_UNSIGNED_BYTE, pixels.as_mut_ptr());
    }
    changed.into_iter().rev().for_each(|(set, previous)| set(previous));
    Some(pixels)
}
