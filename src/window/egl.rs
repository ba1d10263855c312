//! The driver's core context, through EGL, and the surfaces that it presents to.

use std::ffi::CStr;
use std::num::NonZeroU32;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use glam::UVec2;
use glutin::api::egl::config::Config;
use glutin::api::egl::context::PossiblyCurrentContext;
use glutin::api::egl::device::Device as EglDevice;
use glutin::api::egl::display::Display;
use glutin::api::egl::surface::Surface;
use glutin::config::{Api, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, Version};
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{SwapInterval, WindowSurface};
use rustc_hash::FxHashMap;

use super::WindowError;
use crate::capture::{self, Picture};
use crate::render::{CanvasId, Device, Fit, Host, LogicOpFunction, Renderer};
use crate::report;

const INSTALL_DRIVER: &str =
    "install EGL and an OpenGL 3.3 driver; on Debian: apt install libegl1 libgl1-mesa-dri";

pub fn no_driver(cause: impl std::fmt::Display) -> WindowError {
    let cause = if is_loadable(c"libEGL.so.1") {
        cause.to_string()
    } else {
        "libEGL.so.1 is not installed".to_owned()
    };
    WindowError::new(format_args!("no EGL driver offers OpenGL 3.3 core: {cause}"), INSTALL_DRIVER)
}

pub fn is_loadable(library: &CStr) -> bool {
    // SAFETY: the name is a C string. The library stays loaded, as it is about to be used.
    !unsafe { libc::dlopen(library.as_ptr(), libc::RTLD_LAZY) }.is_null()
}

pub fn is_under_renderdoc() -> bool {
    // SAFETY: the name is a C string.
    !unsafe { libc::dlsym(libc::RTLD_DEFAULT, c"RENDERDOC_GetAPI".as_ptr()) }.is_null()
}

pub struct Output {
    pub surface: Surface<WindowSurface>,
    pub size: UVec2,
    /// The size that the surface was last given.
    pub surface_size: UVec2,
    pub fit: Fit,
    /// The interval that the surface has yet to be given, which needs it to be current.
    pub pending_interval: Option<SwapInterval>,
    /// The surface must not outlive it.
    pub _window: Arc<winit::window::Window>,
}

/// The surface of each canvas. The desktop adds them, and the host presents to them.
#[derive(Clone, Default)]
pub struct Outputs(Arc<Mutex<FxHashMap<CanvasId, Output>>>);

impl Outputs {
    pub fn lock(&self) -> MutexGuard<'_, FxHashMap<CanvasId, Output>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Binding {
    Released,
    Surfaceless,
    Surface(CanvasId),
}

struct EglHost {
    context: PossiblyCurrentContext,
    binding: Binding,
    /// `None` when headless.
    outputs: Option<Outputs>,
}

// SAFETY: the device's lock lets one thread at a time use the host, and the device releases the
// context before another thread may acquire it.
unsafe impl Send for EglHost {}

impl EglHost {
    fn bind(
        &mut self,
        binding: Binding,
        call: impl FnOnce(&PossiblyCurrentContext) -> glutin::error::Result<()>,
    ) {
        match call(&self.context) {
            Ok(()) => self.binding = binding,
            Err(cause) => {
                report::warn_once("make-current", format_args!("the driver's context was lost: {cause}"))
            }
        }
    }
}

impl Host for EglHost {
    fn acquire(&mut self) {
        // Asking EGL as well covers a program that has made a context of its own current since.
        if self.binding == Binding::Released || !self.context.is_current() {
            self.bind(Binding::Surfaceless, PossiblyCurrentContext::make_current_surfaceless);
        }
    }

    fn release(&mut self) {
        if self.binding != Binding::Released {
            self.bind(Binding::Released, PossiblyCurrentContext::make_not_current_in_place);
        }
    }

    fn forget(&mut self, canvas: CanvasId) {
        self.bind(Binding::Surfaceless, PossiblyCurrentContext::make_current_surfaceless);
        self.outputs.iter().for_each(|outputs| drop(outputs.lock().remove(&canvas)));
    }

    fn has_screen(&self) -> bool {
        self.outputs.is_some() || capture::is_wanted()
    }

    fn present(&mut self, renderer: &mut Renderer, canvas: CanvasId) {
        if capture::follows(canvas) {
            capture::keep(Picture { size: renderer.size_of(canvas), pixels: renderer.picture(canvas) });
        }
        let Some(outputs) = self.outputs.clone() else { return };
        let mut outputs = outputs.lock();
        let Some(output) = outputs.get_mut(&canvas) else { return };
        if std::mem::replace(&mut output.surface_size, output.size) != output.size
            && let [Some(width), Some(height)] = output.size.to_array().map(NonZeroU32::new)
        {
            // On Wayland, a surface that stays current keeps a buffer of its old size.
            self.bind(Binding::Surfaceless, PossiblyCurrentContext::make_current_surfaceless);
            output.surface.resize(&self.context, width, height);
        }
        if self.binding != Binding::Surface(canvas) {
            self.bind(Binding::Surface(canvas), |context| context.make_current(&output.surface));
            // A context's first surface sets its viewport and its scissor box.
            renderer.forget_fixed_state();
        }
        if let Some(interval) = output.pending_interval.take() {
            // A driver that refuses keeps its own interval, which shows the same pictures.
            let _ = output.surface.set_swap_interval(&self.context, interval);
        }
        let copied = renderer.copy_to_window(canvas, output.size, output.fit);
        if let Err(cause) = copied
            .and_then(|()| output.surface.swap_buffers(&self.context).map_err(|cause| cause.to_string()))
        {
            report::warn_once("swap", format_args!("the window could not be updated: {cause}"));
        }
    }
}

/// The plainest configuration: a window only ever receives a copy of finished colours.
pub fn choose_config(display: &Display, surfaces: ConfigSurfaceTypes) -> Result<Config, WindowError> {
    let template = ConfigTemplateBuilder::new()
        .with_api(Api::OPENGL)
        .with_surface_type(surfaces)
        .with_alpha_size(0)
        .with_depth_size(0)
        .with_stencil_size(0);
    let extravagance = |config: &Config| {
        let plain = glutin::config::ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 };
        (
            config.color_buffer_type() != Some(plain),
            config.num_samples(),
            config.alpha_size(),
            config.depth_size(),
        )
    };
    // SAFETY: the template names no native window.
    let configs = unsafe { display.find_configs(template.build()) }.map_err(no_driver)?;
    configs.min_by_key(extravagance).ok_or_else(|| no_driver("it has no usable configuration"))
}

pub fn create_device(config: &Config, outputs: Option<Outputs>) -> Result<Arc<Device>, WindowError> {
    let display = config.display();
    let attributes = ContextAttributesBuilder::new()
        .with_profile(GlProfile::Core)
        .with_context_api(ContextApi::OpenGl(Some(Version::new(3, 3))))
        .build(None);
    // SAFETY: the attributes name no native window and no other context.
    let context = unsafe { display.create_context(config, &attributes) }.map_err(no_driver)?;
    let context = context.make_current_surfaceless().map_err(no_driver)?;
    // SAFETY: the context is current. EGL gives the driver's functions, never our exports of the same names.
    let gl = unsafe { glow::Context::from_loader_function_cstr(|name| display.get_proc_address(name)) };
    // SAFETY: EGL gives null, or the function of that name, which has this type.
    let logic_op: Option<LogicOpFunction> =
        unsafe { std::mem::transmute(display.get_proc_address(c"glLogicOp")) };
    Device::new(Arc::new(gl), Box::new(EglHost { context, binding: Binding::Surfaceless, outputs }), logic_op)
        .map_err(no_driver)
}

/// A context on the first EGL device that gives one. It needs no display server.
pub fn headless_device() -> Result<Arc<Device>, WindowError> {
    let mut outcome = Err(no_driver("it lists no device"));
    for device in EglDevice::query_devices().map_err(no_driver)? {
        // SAFETY: no native display is passed, so none has to stay alive.
        outcome = unsafe { Display::with_device(&device, None) }
            .map_err(no_driver)
            .and_then(|display| create_device(&choose_config(&display, ConfigSurfaceTypes::empty())?, None));
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}
