//! A context of OpenGL 3.3 core or of OpenGL ES 3.0 through EGL, and a framebuffer object for drawing without a window.

use std::error::Error;
use std::sync::Arc;

use glassic::glam::UVec2;
use glassic::glow::{self, HasContext};
use glutin::api::egl::config::Config;
use glutin::api::egl::context::{NotCurrentContext, PossiblyCurrentContext};
use glutin::api::egl::device::Device;
use glutin::api::egl::display::Display;
use glutin::config::{Api, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, Version};
use glutin::prelude::*;
use raw_window_handle::XlibDisplayHandle;

/// A context with a depth buffer, and its configuration. It is of OpenGL ES only if the driver has no OpenGL 3.3.
pub fn create_context(
    display: &Display,
    surfaces: ConfigSurfaceTypes,
) -> Result<(Config, NotCurrentContext), Box<dyn Error>> {
    create_context_of(display, surfaces, Api::OPENGL, ContextApi::OpenGl(Some(Version::new(3, 3)))).or_else(
        |_| create_context_of(display, surfaces, Api::GLES3, ContextApi::Gles(Some(Version::new(3, 0)))),
    )
}

fn create_context_of(
    display: &Display,
    surfaces: ConfigSurfaceTypes,
    api: Api,
    version: ContextApi,
) -> Result<(Config, NotCurrentContext), Box<dyn Error>> {
    let wanted = ConfigTemplateBuilder::new().with_api(api).with_surface_type(surfaces);
    let core = ContextAttributesBuilder::new().with_profile(GlProfile::Core).with_context_api(version);
    // SAFETY: neither the template nor the attributes name a native window or another context.
    unsafe {
        let mut configs = display.find_configs(wanted.with_alpha_size(0).with_depth_size(24).build())?;
        let eight_bits = glutin::config::ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 };
        let config = configs
            .find(|config| config.color_buffer_type() == Some(eight_bits))
            .ok_or("EGL has no configuration with 8-bit colours and a depth buffer")?;
        let context = display.create_context(&config, &core.build(None))?;
        Ok((config, context))
    }
}

/// # Safety
/// A context of `display` has to be current.
pub unsafe fn load_functions(display: &Display) -> Arc<glow::Context> {
    // SAFETY: the caller's promise. EGL gives the driver's functions, never glassic's of the same names.
    Arc::new(unsafe { glow::Context::from_loader_function_cstr(|name| display.get_proc_address(name)) })
}

/// A context that is current on this thread, with a framebuffer object bound. It needs no display.
pub struct Offscreen {
    pub driver: Arc<glow::Context>,
    size: UVec2,
    _context: PossiblyCurrentContext,
}

impl Offscreen {
    /// Uses the first device that works, or the default display of a driver that lists none.
    pub fn new(size: UVec2) -> Result<Self, Box<dyn Error>> {
        let Ok(devices) = Device::query_devices() else {
            // SAFETY: no native display is passed, so none has to stay alive.
            return Self::on(unsafe { Display::new(XlibDisplayHandle::new(None, 0).into()) }?, size);
        };
        let mut outcome = Err("EGL lists no device".into());
        for device in devices {
            // SAFETY: no native display is passed, so none has to stay alive.
            outcome = outcome.or_else(|_| Self::on(unsafe { Display::with_device(&device, None) }?, size));
        }
        outcome
    }

    fn on(display: Display, size: UVec2) -> Result<Self, Box<dyn Error>> {
        let context = create_context(&display, ConfigSurfaceTypes::empty())?.1.make_current_surfaceless()?;
        // SAFETY: the context is current, and the calls take its own objects and plain values.
        unsafe {
            let gl = load_functions(&display);
            gl.bind_framebuffer(glow::FRAMEBUFFER, Some(gl.create_framebuffer()?));
            for (format, attachment) in [
                (glow::RGBA8, glow::COLOR_ATTACHMENT0),
                (glow::DEPTH24_STENCIL8, glow::DEPTH_STENCIL_ATTACHMENT),
            ] {
                let buffer = Some(gl.create_renderbuffer()?);
                gl.bind_renderbuffer(glow::RENDERBUFFER, buffer);
                gl.renderbuffer_storage(glow::RENDERBUFFER, format, size.x as i32, size.y as i32);
                gl.framebuffer_renderbuffer(glow::FRAMEBUFFER, attachment, glow::RENDERBUFFER, buffer);
            }
            Ok(Self { driver: gl, size, _context: context })
        }
    }

    /// RGBA, bottom row first. Pixel storage must have GL's initial values, as `Embedded` leaves it.
    pub fn pixels(&self) -> Vec<[u8; 4]> {
        let mut pixels = vec![[0; 4]; self.size.element_product() as usize];
        let [width, height] = self.size.as_ivec2().into();
        let memory = glow::PixelPackData::Slice(Some(pixels.as_flattened_mut()));
        // SAFETY: the context is current, and the memory has room for every pixel.
        unsafe { self.driver.read_pixels(0, 0, width, height, glow::RGBA, glow::UNSIGNED_BYTE, memory) };
        pixels
    }
}
