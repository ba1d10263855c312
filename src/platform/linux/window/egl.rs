//! What only EGL has, and glutin's interface for all systems therefore lacks.

#![allow(irrefutable_let_patterns, reason = "another crate may switch on glutin's GLX")]

use std::fmt;

use glutin::api::egl;
use glutin::config::Config;
use glutin::context::PossiblyCurrentContext;
use glutin::display::Display;
use glutin::error::ErrorKind;
use raw_window_handle::XlibDisplayHandle;
use winit::platform::x11::WindowAttributesExtX11;
use winit::window::WindowAttributes;

use crate::platform::linux::linker::symbols::is_loadable;
use crate::platform::window::WindowError;

const INSTALL_DRIVER: &str = "install EGL and a driver for OpenGL 3.3 or OpenGL ES 3.0; on Debian: apt install libegl1 libgl1-mesa-dri";

pub fn no_driver(cause: impl fmt::Display) -> WindowError {
    let cause: &dyn fmt::Display =
        if is_loadable(c"libEGL.so.1") { &cause } else { &"libEGL.so.1 is not installed" };
    WindowError::new(
        format_args!("no EGL driver offers OpenGL 3.3 core or OpenGL ES 3.0: {cause}"),
        INSTALL_DRIVER,
    )
}

/// A display for each of the machine's devices, or else the driver's default one. Each is opened only when it is taken.
pub fn headless_displays() -> Result<impl Iterator<Item = Result<Display, WindowError>>, WindowError> {
    // SAFETY: no native display is passed, so none has to stay alive.
    let open = |device: Option<egl::device::Device>| unsafe {
        match device {
            Some(device) => egl::display::Display::with_device(&device, None),
            None => egl::display::Display::new(XlibDisplayHandle::new(None, 0).into()),
        }
    };
    let devices = match egl::device::Device::query_devices() {
        Ok(devices) => devices.map(Some).collect(),
        // ANGLE and the drivers of many small boards list no devices.
        Err(cause) if matches!(cause.error_kind(), ErrorKind::NotSupported(_)) => vec![None],
        Err(cause) => return Err(no_driver(cause)),
    };
    Ok(devices.into_iter().map(move |device| open(device).map(Display::Egl).map_err(no_driver)))
}

pub fn make_current_surfaceless(context: &PossiblyCurrentContext) -> glutin::error::Result<()> {
    let PossiblyCurrentContext::Egl(context) = context else { return Err(ErrorKind::BadContext.into()) };
    context.make_current_surfaceless()
}

/// A window of X11 needs the configuration's visual. Wayland ignores it.
pub fn suited_to(config: &Config, window: WindowAttributes) -> WindowAttributes {
    let Config::Egl(config) = config else { return window };
    window.with_x11_visual(config.native_visual())
}
