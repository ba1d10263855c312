//! The GLX functions that concern contexts and frames. The others are only forwarded.

use std::ffi::{CStr, c_char, c_int, c_uint, c_ulong, c_void};

use glam::UVec2;

use super::request::{Dialect, Kind, Request};
use super::window_system::{Binding, WindowSystem};
use super::{contexts, frames, libraries, placeholders, x_font};
use crate::abi::glut;
use crate::abi::prelude::*;
use crate::abi::system::{addresses, pass_through};
use crate::base::message;
use crate::queue::CanvasFormat;

const VENDOR: c_int = 1;
const VERSION: c_int = 2;
const EXTENSIONS: c_int = 3;
const DOUBLEBUFFER: c_int = 5;
const ALPHA_SIZE: c_int = 11;
const DEPTH_SIZE: c_int = 12;
const STENCIL_SIZE: c_int = 13;
const ACCUM_RED_SIZE: c_int = 14;
const VISUAL_ID: c_int = 0x800B;
const SCREEN: c_int = 0x800C;
const FBCONFIG_ID: c_int = 0x8013;
const WIDTH: c_int = 0x801D;
const HEIGHT: c_int = 0x801E;
const SAMPLES: c_int = 100_001;

static DIALECT: Dialect = Dialect {
    end: 0,
    major: 0x2091,
    minor: 0x2092,
    flags: 0x2094,
    profile: 0x9126,
    forward_compatible: None,
};
pub static GLX: WindowSystem = WindowSystem {
    name: "GLX",
    library: &libraries::GLX,
    packages: "libglx0 libglx-mesa0",
    load,
    size,
    format,
};

/// How an `XVisualInfo` starts.
#[derive(Clone, Copy)]
#[repr(C)]
struct VisualInfo {
    visual: usize,
    id: c_ulong,
    screen: c_int,
}

mod real {
    use super::*;

    system_functions! { |name| libraries::symbol(&libraries::GLX, name);
        fn glXGetProcAddressARB(name: *const c_char) -> *const c_void;
    }
    system_functions! { |name| GLX.function(name);
        fn glXCreateContextAttribsARB(display: usize, config: usize, sharing: usize, is_direct: c_int, attributes: *const c_int) -> usize;
        fn glXDestroyContext(display: usize, context: usize);
        fn glXCopyContext(display: usize, source: usize, destination: usize, mask: c_ulong);
        fn glXMakeCurrent(display: usize, drawable: usize, context: usize) -> c_int;
        fn glXMakeContextCurrent(display: usize, draw: usize, read: usize, context: usize) -> c_int;
        fn glXSwapBuffers(display: usize, drawable: usize);
        fn glXSwapBuffersMscOML(display: usize, drawable: usize, target: i64, divisor: i64, remainder: i64) -> i64;
        fn glXCopySubBufferMESA(display: usize, drawable: usize, x: c_int, y: c_int, width: c_int, height: c_int);
        fn glXWaitGL();
        fn glXGetCurrentDisplay() -> usize;
        fn glXGetCurrentContext() -> usize;
        fn glXGetCurrentDrawable() -> usize;
        fn glXQueryVersion(display: usize, major: usize, minor: usize) -> c_int;
        fn glXQueryExtensionsString(display: usize, screen: c_int) -> usize;
        fn glXGetClientString(display: usize, name: c_int) -> usize;
        fn glXQueryServerString(display: usize, screen: c_int, name: c_int) -> usize;
        fn glXSwapIntervalEXT(display: usize, drawable: usize, interval: c_int);
        fn glXSwapIntervalMESA(interval: c_uint) -> c_int;
        fn glXSwapIntervalSGI(interval: c_int) -> c_int;
        fn glXGetSwapIntervalMESA() -> c_int;
        fn glXUseXFont(font: c_ulong, first: c_int, count: c_int, base: c_int);
        fn glXGetFBConfigs(display: usize, screen: c_int, len: *mut c_int) -> *mut usize;
        fn glXGetFBConfigAttrib(display: usize, config: usize, name: c_int, value: *mut c_int) -> c_int;
        fn glXQueryContext(display: usize, context: usize, name: c_int, value: *mut c_int) -> c_int;
        fn glXQueryDrawable(display: usize, drawable: usize, name: c_int, value: *mut c_uint);
    }
}

/// Works like `relay!`, for a call that has another answer on the display of GLUT's windows, or is ignored
/// there.
macro_rules! relay_on {
    ($display:expr, $call:expr) => {
        relay_on!($display, $call, Default::default())
    };
    ($display:expr, $call:expr, $for_glut:expr) => {
        if placeholders::is_placeholder($display) { $for_glut } else { relay!($call) }
    };
}

entry_points! {
    free glXGetProcAddress[ARB](name: Text) -> usize => |_| addresses::address(name.bytes(), load);
    free glXGetCurrentDisplay() -> usize => |_| placeholders::display().unwrap_or_else(|| relay!(real::glXGetCurrentDisplay()));
    free glXGetCurrentContext() -> usize => |_| placeholders::context().unwrap_or_else(|| relay!(real::glXGetCurrentContext()));
    free glXGetCurrentDrawable() -> usize => |_| placeholders::drawable().unwrap_or_else(|| relay!(real::glXGetCurrentDrawable()));
    free glXQueryVersion(display: usize, major: Out<c_int>, minor: Out<c_int>) -> c_int
        => |_| relay_on!(display, real::glXQueryVersion(display, major.address(), minor.address()), { major.write([1]); minor.write([4]); 1 });
    free glXQueryExtensionsString(display: usize, screen: c_int) -> usize
        => |_| relay_on!(display, real::glXQueryExtensionsString(display, screen), string_for_glut(EXTENSIONS));
    free glXGetClientString(display: usize, name: c_int) -> usize
        => |_| relay_on!(display, real::glXGetClientString(display, name), string_for_glut(name));
    free glXQueryServerString(display: usize, screen: c_int, name: c_int) -> usize
        => |_| relay_on!(display, real::glXQueryServerString(display, screen, name), string_for_glut(name));

    free glXSwapIntervalEXT(display: usize, drawable: usize, interval: c_int)
        => |_| relay_on!(display, real::glXSwapIntervalEXT(display, drawable, interval), glut::set_swap_interval(interval));
    free glXSwapIntervalMESA(interval: c_uint) -> c_int
        => |_| if placeholders::take_swap_interval(interval.cast_signed()) { 0 } else { relay!(real::glXSwapIntervalMESA(interval)) };
    free glXSwapIntervalSGI(interval: c_int) -> c_int
        => |_| if placeholders::take_swap_interval(interval) { 0 } else { relay!(real::glXSwapIntervalSGI(interval)) };
    free glXGetSwapIntervalMESA() -> c_int
        => |_| if placeholders::is_glut_current() { glut::swap_interval() } else { relay!(real::glXGetSwapIntervalMESA()) };

    free glXCreateContext(display: usize, visual: In<VisualInfo>, sharing: usize, _is_direct: c_int) -> usize => |_| {
        let visual = visual.get(0)?;
        config_with(display, visual.screen, VISUAL_ID, visual.id as c_int)
            .map_or(0, |config| create_plain(display, config, sharing))
    };
    free glXCreateNewContext(display: usize, config: usize, _render_type: c_int, sharing: usize, _is_direct: c_int) -> usize
        => |_| create_plain(display, config, sharing);
    free glXCreateContextWithConfigSGIX(display: usize, config: usize, _render_type: c_int, sharing: usize, _is_direct: c_int) -> usize
        => |_| create_plain(display, config, sharing);
    free glXCreateContextAttribsARB(display: usize, config: usize, sharing: usize, is_direct: c_int, attributes: In<c_int>) -> usize => |_| {
        let (request, list) = (Request::read(&DIALECT, attributes), std::ptr::with_exposed_provenance(attributes.address()));
        match request.kind() {
            Kind::Legacy => create_legacy(display, config, sharing, &request),
            kind => contexts::created(display, relay_on!(display, real::glXCreateContextAttribsARB(display, config, sharing, is_direct, list)), kind, sharing),
        }
    };
    free glXDestroyContext(display: usize, context: usize) => |_| {
        contexts::destroyed(context);
        relay_on!(display, real::glXDestroyContext(display, context))
    };
    free glXCopyContext(display: usize, source: usize, destination: usize, mask: c_ulong) => |_| {
        match contexts::is_legacy(source) || contexts::is_legacy(destination) {
            true => message::not_implemented("glXCopyContext"),
            false => relay_on!(display, real::glXCopyContext(display, source, destination, mask)),
        }
    };

    free glXMakeCurrent(display: usize, drawable: usize, context: usize) -> c_int => |_| {
        let binding = Binding { system: &GLX, display, drawable, context };
        contexts::make_current(binding, || relay_on!(display, real::glXMakeCurrent(display, drawable, context)))
    };
    free glXMakeContextCurrent(display: usize, draw: usize, read: usize, context: usize) -> c_int => |_| make_current(display, draw, read, context);
    free glXMakeCurrentReadSGI(display: usize, draw: usize, read: usize, context: usize) -> c_int => |_| make_current(display, draw, read, context);

    free glXSwapBuffers(display: usize, drawable: usize) => |_| match placeholders::is_placeholder(display) {
        true => glut::swap_buffers(),
        false => frames::swap(drawable, || relay!(real::glXSwapBuffers(display, drawable))),
    };
    free glXSwapBuffersMscOML(display: usize, drawable: usize, target: i64, divisor: i64, remainder: i64) -> i64
        => |_| frames::swap(drawable, || relay_on!(display, real::glXSwapBuffersMscOML(display, drawable, target, divisor, remainder)));
    free glXCopySubBufferMESA(display: usize, drawable: usize, x: c_int, y: c_int, width: c_int, height: c_int)
        => |_| frames::swap(drawable, || relay_on!(display, real::glXCopySubBufferMESA(display, drawable, x, y, width, height)));
    free glXWaitGL() => |_| frames::wait(|| relay!(real::glXWaitGL()));
    free glXUseXFont(font: c_ulong, first: c_int, count: c_int, base: c_int) => |_| {
        let display = contexts::binding().filter(|binding| std::ptr::eq(binding.system, &GLX)).map(|binding| binding.display);
        let display = display.or_else(placeholders::xlib_display);
        match pass_through::loader() {
            None => x_font::make_lists(display, font as u32, first, count, base.cast_unsigned()),
            Some(_) => relay!(real::glXUseXFont(font, first, count, base)),
        }
    };
}

fn load(name: &CStr) -> *const c_void {
    // SAFETY: the name is a C string.
    unsafe { real::glXGetProcAddressARB(name.as_ptr()) }
}

/// The address of what GLX says of itself on the display of GLUT's windows, or 0.
fn string_for_glut(name: c_int) -> usize {
    let text = match name {
        VENDOR => c"glassic",
        VERSION => c"1.4",
        EXTENSIONS => {
            c"GLX_ARB_get_proc_address GLX_EXT_swap_control GLX_MESA_swap_control GLX_SGI_swap_control"
        }
        _ => return 0,
    };
    text.as_ptr().expose_provenance()
}

/// Makes the context for the calls that take no attributes.
fn create_plain(display: usize, config: usize, sharing: usize) -> usize {
    create_legacy(display, config, sharing, &Request::plain(&DIALECT))
}

/// The context is always direct, because the protocol of indirect contexts has no core profile.
fn create_legacy(display: usize, config: usize, sharing: usize, request: &Request) -> usize {
    let context = relay_on!(
        display,
        real::glXCreateContextAttribsARB(display, config, sharing, 1, request.for_core().as_ptr())
    );
    contexts::created(display, context, Kind::Legacy, sharing)
}

fn make_current(display: usize, drawable: usize, read: usize, context: usize) -> c_int {
    let binding = Binding { system: &GLX, display, drawable, context };
    contexts::make_current(binding, || {
        relay_on!(display, real::glXMakeContextCurrent(display, drawable, read, context))
    })
}

fn attribute(display: usize, config: usize, name: c_int) -> c_int {
    let mut value = 0;
    // SAFETY: the configuration is one of the display's, and the answer is one integer.
    unsafe { real::glXGetFBConfigAttrib(display, config, name, &mut value) };
    value
}

fn config_with(display: usize, screen: c_int, name: c_int, value: c_int) -> Option<usize> {
    system_functions! { |name| libraries::symbol(&libraries::XLIB, name); fn XFree(memory: *mut usize) -> c_int; }
    if placeholders::is_placeholder(display) {
        return None;
    }
    let mut len = 0;
    // SAFETY: the display is open. The list has `len` configurations, which outlive it, and is ours to free.
    unsafe {
        let list = std::ptr::NonNull::new(real::glXGetFBConfigs(display, screen, &mut len))?.as_ptr();
        let mut configs = (0..len as usize).map(|nth| *list.add(nth));
        let found = configs.find(|&config| attribute(display, config, name) == value);
        XFree(list);
        found
    }
}

fn size(binding: Binding) -> UVec2 {
    UVec2::from_array([WIDTH, HEIGHT].map(|name| {
        let mut value = 0;
        // SAFETY: the drawable is current, and the answer is one integer.
        unsafe { real::glXQueryDrawable(binding.display, binding.drawable, name, &mut value) };
        value
    }))
}

fn format(Binding { display, context, .. }: Binding) -> CanvasFormat {
    let [screen, id] = [SCREEN, FBCONFIG_ID].map(|name| {
        let mut value = 0;
        // SAFETY: the context is current, and the answer is one integer.
        unsafe { real::glXQueryContext(display, context, name, &mut value) };
        value
    });
    let config = config_with(display, screen, FBCONFIG_ID, id);
    let ask = |name| config.map_or(0, |config| attribute(display, config, name).cast_unsigned());
    CanvasFormat {
        is_double_buffered: ask(DOUBLEBUFFER) != 0,
        has_alpha: ask(ALPHA_SIZE) > 0,
        depth_bits: ask(DEPTH_SIZE),
        stencil_bits: ask(STENCIL_SIZE),
        samples: ask(SAMPLES),
        has_accumulation: ask(ACCUM_RED_SIZE) > 0,
        ..CanvasFormat::default()
    }
}
