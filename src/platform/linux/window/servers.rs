//! Connects to Wayland or to X11.

use std::ffi::c_void;
use std::ptr::{self, NonNull};
use std::rc::Rc;
use std::sync::atomic::AtomicPtr;
use std::{env, thread};

use glutin::api::egl::display::Display;
use raw_window_handle::{HasDisplayHandle, XlibDisplayHandle};
use winit::event_loop::EventLoop;
use winit::platform::x11::EventLoopBuilderExtX11;

use super::egl;
use super::wayland::Compositor;
use super::x11::X11;
use crate::platform::linux::linker::symbols::{is_loadable, is_under_renderdoc};
use crate::platform::window::WindowError;
use crate::platform::window::desktop::connection::{Connection, Extras, Quirks};
use crate::platform::window::error::GO_HEADLESS;

pub fn connect() -> Result<Connection, WindowError> {
    let is_set = |name: &str| env::var_os(name).is_some_and(|value| !value.is_empty());
    let compositor = (is_set("WAYLAND_DISPLAY") && !is_set("WAYLAND_SOCKET")).then(Compositor::connect);
    // A terminal multiplexer or a container keeps the variable after its compositor has gone.
    let is_wayland = match &compositor {
        Some(connected) => connected.is_ok() || !is_set("DISPLAY"),
        None => is_set("WAYLAND_SOCKET"),
    };
    if !is_wayland && !is_set("DISPLAY") {
        return Err(WindowError::new(
            "there is no display: neither DISPLAY nor WAYLAND_DISPLAY is set",
            GO_HEADLESS,
        ));
    }
    // winit panics when this library is absent.
    if !is_wayland && !is_loadable(c"libxkbcommon-x11.so.0") {
        let help = "install it; on Debian: apt install libxkbcommon-x11-0";
        return Err(WindowError::new(
            "libxkbcommon-x11.so.0, which reads the keyboard, is not installed",
            help,
        ));
    }
    // Loading the driver takes a while, and so does reading the keyboard's tables. On X11 the driver can
    // have a connection of its own, so both happen at once. But RenderDoc reads its capture key from the
    // connection that the driver is given.
    let x11 = (!is_wayland).then(X11::connect).flatten();
    let loading = x11.as_ref().filter(|_| !is_under_renderdoc()).and_then(|&X11 { screen, .. }| {
        let native = AtomicPtr::new(connect_for_driver()?.as_ptr());
        let handle = move || XlibDisplayHandle::new(NonNull::new(native.into_inner()), screen as _);
        // SAFETY: the native display is never closed.
        let open = move || unsafe { Display::new(handle().into()) };
        thread::Builder::new().spawn(open).ok()
    });
    let event_loop = create_event_loop(is_wayland);
    let (loaded, event_loop) = (loading.and_then(|thread| thread.join().ok()?.ok()), event_loop?);
    let handle = event_loop.display_handle().map_err(|cause| WindowError::new(cause, GO_HEADLESS))?;
    // SAFETY: the event loop, which owns the native display, lives as long as the desktop.
    let display =
        loaded.map_or_else(|| unsafe { Display::new(handle.as_raw()) }, Ok).map_err(egl::no_driver)?;
    let extras = x11.map(|x11| Rc::new(x11) as Rc<dyn Extras>);
    let (monitor, is_weston) =
        compositor.and_then(|connected| connected.ok()?.describe()).unwrap_or_default();
    let quirks = Quirks {
        has_logical_units: is_wayland,
        cannot_hide_windows: is_wayland,
        blocks_hidden_swaps: is_wayland,
        needs_scale_before_frame: is_weston,
        has_x11_numbers: !is_wayland,
    };
    Ok(Connection { display: glutin::display::Display::Egl(display), quirks, monitor, event_loop, extras })
}

/// Makes [`connect`] use the X11 display of this name.
///
/// # Safety
/// No other thread may be using the environment.
pub unsafe fn choose_display(name: &str) {
    // SAFETY: the caller vouches for the other threads.
    unsafe { env::set_var("DISPLAY", name) }
}

/// The driver must not make it on its own thread: two threads that connect at once corrupt the heap, as
/// libXau has one buffer for the name of its file.
fn connect_for_driver() -> Option<NonNull<c_void>> {
    let xlib = x11_dl::xlib::Xlib::open().ok()?;
    // SAFETY: nothing of ours has used Xlib yet, and a null name stands for `DISPLAY`.
    NonNull::new(unsafe {
        (xlib.XInitThreads)();
        (xlib.XOpenDisplay)(ptr::null()).cast()
    })
}

fn create_event_loop(is_wayland: bool) -> Result<EventLoop<()>, WindowError> {
    let mut builder = EventLoop::builder();
    if !is_wayland {
        builder.with_x11();
    }
    builder.with_any_thread(true).build().map_err(|cause| {
        // winit prefixes the place in its own sources, which helps nobody.
        let cause = cause.to_string();
        let reason = cause
            .strip_prefix("os error at ")
            .and_then(|rest| rest.split_once(": "))
            .map_or(&*cause, |(_, reason)| reason);
        WindowError::new(format_args!("the display could not be opened: {reason}"), GO_HEADLESS)
    })
}
