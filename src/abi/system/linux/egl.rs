//! The EGL functions that concern contexts and frames. The others are only forwarded.

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};

use glam::UVec2;

use super::request::{Dialect, Kind, Request};
use super::window_system::{Binding, WindowSystem};
use super::{contexts, frames, libraries, placeholders};
use crate::abi::prelude::*;
use crate::abi::system::{addresses, glut_windows};
use crate::queue::CanvasFormat;

const ALPHA_SIZE: c_int = 0x3021;
const DEPTH_SIZE: c_int = 0x3025;
const STENCIL_SIZE: c_int = 0x3026;
const CONFIG_ID: c_int = 0x3028;
const SAMPLES: c_int = 0x3031;
const NONE: c_int = 0x3038;
const HEIGHT: c_int = 0x3056;
const WIDTH: c_int = 0x3057;
const OPENGL_API: c_uint = 0x30A2;

static DIALECT: Dialect = Dialect {
    end: NONE,
    major: 0x3098,
    minor: 0x30FB,
    flags: 0x30FC,
    profile: 0x30FD,
    forward_compatible: Some(0x31B1),
};
pub static EGL: WindowSystem = WindowSystem {
    name: "EGL",
    library: &libraries::EGL,
    packages: "libegl1 libegl-mesa0",
    load,
    size,
    format,
};

mod real {
    use super::*;

    system_functions! { |name| libraries::symbol(&libraries::EGL, name);
        fn eglGetProcAddress(name: *const c_char) -> *const c_void;
    }
    system_functions! { |name| EGL.function(name);
        fn eglQueryAPI() -> c_uint;
        fn eglCreateContext(display: usize, config: usize, sharing: usize, attributes: *const c_int) -> usize;
        fn eglDestroyContext(display: usize, context: usize) -> c_int;
        fn eglTerminate(display: usize) -> c_int;
        fn eglMakeCurrent(display: usize, draw: usize, read: usize, context: usize) -> c_int;
        fn eglGetCurrentContext() -> usize;
        fn eglSwapInterval(display: usize, interval: c_int) -> c_int;
        fn eglReleaseThread() -> c_int;
        fn eglSwapBuffers(display: usize, surface: usize) -> c_int;
        fn eglSwapBuffersWithDamageKHR(display: usize, surface: usize, areas: usize, len: c_int) -> c_int;
        fn eglSwapBuffersWithDamageEXT(display: usize, surface: usize, areas: usize, len: c_int) -> c_int;
        fn eglWaitClient() -> c_int;
        fn eglWaitGL() -> c_int;
        fn eglCopyBuffers(display: usize, surface: usize, pixmap: usize) -> c_int;
        fn eglCreateSync(display: usize, kind: c_uint, attributes: usize) -> usize;
        fn eglCreateSyncKHR(display: usize, kind: c_uint, attributes: usize) -> usize;
        fn eglChooseConfig(display: usize, attributes: *const c_int, configs: *mut usize, room: c_int, len: *mut c_int) -> c_int;
        fn eglGetConfigAttrib(display: usize, config: usize, name: c_int, value: *mut c_int) -> c_int;
        fn eglQueryContext(display: usize, context: usize, name: c_int, value: *mut c_int) -> c_int;
        fn eglQuerySurface(display: usize, surface: usize, name: c_int, value: *mut c_int) -> c_int;
    }
    system_functions! { load; fn glGetIntegerv(name: GLenum, value: *mut c_int); }
}

entry_points! {
    free eglGetProcAddress(name: Text) -> usize => |_| addresses::address(name.bytes(), load);
    // A core window's context is the driver's own, and always current.
    free eglGetCurrentContext() -> usize
        => |_| placeholders::context().filter(|_| !glut_windows::has_core_context()).unwrap_or_else(|| relay!(real::eglGetCurrentContext()));
    free eglSwapInterval(display: usize, interval: c_int) -> c_int
        => |_| if placeholders::take_swap_interval(interval.max(0)) { 1 } else { relay!(real::eglSwapInterval(display, interval)) };

    free eglCreateContext(display: usize, config: usize, sharing: usize, attributes: In<c_int>) -> usize => |_| {
        let request = Request::read(&DIALECT, attributes);
        let kind = if relay!(real::eglQueryAPI()) == OPENGL_API { request.kind() } else { Kind::PassedThrough };
        let core = request.for_core();
        let list = if kind == Kind::Legacy { core.as_ptr() } else { std::ptr::with_exposed_provenance(attributes.address()) };
        contexts::created(display, relay!(real::eglCreateContext(display, config, sharing, list)), kind, sharing)
    };
    free eglDestroyContext(display: usize, context: usize) -> c_int => |_| {
        contexts::destroyed(context);
        relay!(real::eglDestroyContext(display, context))
    };
    free eglTerminate(display: usize) -> c_int => |_| {
        contexts::submit();
        frames::before_release();
        contexts::display_closed(display);
        relay!(real::eglTerminate(display))
    };

    free eglMakeCurrent(display: usize, drawable: usize, read: usize, context: usize) -> c_int => |_| {
        let binding = Binding { system: &EGL, display, drawable, context };
        contexts::make_current(binding, || relay!(real::eglMakeCurrent(display, drawable, read, context)))
    };
    free eglReleaseThread() -> c_int
        => |_| contexts::make_current(Binding { system: &EGL, display: 0, drawable: 0, context: 0 }, || relay!(real::eglReleaseThread()));

    free eglSwapBuffers(display: usize, surface: usize) -> c_int => |_| frames::swap(surface, || relay!(real::eglSwapBuffers(display, surface)));
    free eglSwapBuffersWithDamageKHR(display: usize, surface: usize, areas: usize, len: c_int) -> c_int
        => |_| frames::swap(surface, || relay!(real::eglSwapBuffersWithDamageKHR(display, surface, areas, len)));
    free eglSwapBuffersWithDamageEXT(display: usize, surface: usize, areas: usize, len: c_int) -> c_int
        => |_| frames::swap(surface, || relay!(real::eglSwapBuffersWithDamageEXT(display, surface, areas, len)));

    free eglWaitClient() -> c_int => |_| frames::wait(|| relay!(real::eglWaitClient()));
    free eglWaitGL() -> c_int => |_| frames::wait(|| relay!(real::eglWaitGL()));
    free eglCopyBuffers(display: usize, surface: usize, pixmap: usize) -> c_int
        => |_| frames::wait(|| relay!(real::eglCopyBuffers(display, surface, pixmap)));
    // The two take different lists of attributes, so neither is an alias.
    free eglCreateSync(display: usize, kind: c_uint, attributes: usize) -> usize
        => |_| contexts::after_submitting(|| relay!(real::eglCreateSync(display, kind, attributes)));
    free eglCreateSyncKHR(display: usize, kind: c_uint, attributes: usize) -> usize
        => |_| contexts::after_submitting(|| relay!(real::eglCreateSyncKHR(display, kind, attributes)));
}

pub fn load(name: &CStr) -> *const c_void {
    // SAFETY: the name is a C string.
    unsafe { real::eglGetProcAddress(name.as_ptr()) }
}

fn surface_attribute(binding: Binding, name: c_int) -> c_int {
    let mut value = 0;
    // SAFETY: EGL checks the handles, and the answer is one integer.
    unsafe { real::eglQuerySurface(binding.display, binding.drawable, name, &mut value) };
    value
}

fn size(binding: Binding) -> UVec2 {
    UVec2::from_array([WIDTH, HEIGHT].map(|name| surface_attribute(binding, name).cast_unsigned()))
}

/// Reads the format from the surface, since a context need not have a configuration.
fn format(binding: Binding) -> CanvasFormat {
    // A context that starts without a surface may get a window later.
    let (mut id, mut is_double_buffered, mut config, mut len) = (0, 1, 0, 0);
    // SAFETY: EGL checks the handles. The context is current, and each answer is one value.
    unsafe {
        if binding.drawable == 0 {
            real::eglQueryContext(binding.display, binding.context, CONFIG_ID, &mut id);
        } else {
            id = surface_attribute(binding, CONFIG_ID);
            if real::eglQueryAPI() == OPENGL_API {
                real::glGetIntegerv(GL_DOUBLEBUFFER, &mut is_double_buffered);
            }
        }
        real::eglChooseConfig(binding.display, [CONFIG_ID, id, NONE].as_ptr(), &mut config, 1, &mut len);
    }
    let ask = |name| {
        let mut value = 0;
        // SAFETY: EGL checks the handles, and the answer is one integer.
        (len > 0).then(|| unsafe { real::eglGetConfigAttrib(binding.display, config, name, &mut value) });
        value.cast_unsigned()
    };
    CanvasFormat {
        is_double_buffered: is_double_buffered != 0,
        has_alpha: ask(ALPHA_SIZE) > 0,
        depth_bits: ask(DEPTH_SIZE),
        stencil_bits: ask(STENCIL_SIZE),
        samples: ask(SAMPLES),
        ..CanvasFormat::default()
    }
}
