//! A core context that a GLUT program draws with itself. Its default framebuffer is a pbuffer.

use std::num::NonZeroU32;
use std::rc::Rc;

use glam::UVec2;
use glutin::config::{Api, ConfigSurfaceTypes, ConfigTemplateBuilder, GetGlConfig};
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, PossiblyCurrentContext, Version};
use glutin::display::{Display, GetGlDisplay};
use glutin::error::ErrorKind;
use glutin::prelude::*;
use glutin::surface::{PbufferSurface, Surface, SurfaceAttributesBuilder};

use super::driver::PLAIN_COLORS;
use super::{Desktop, WindowError, system};
use crate::platform::window::{CoreRequest, Loader, Screen, read_default_framebuffer, unasked_depth};

/// One window's part of a context.
pub struct CoreContext {
    surface: Option<(Surface<PbufferSurface>, UVec2)>,
    context: Rc<PossiblyCurrentContext>,
    load: Loader,
}

impl CoreContext {
    pub fn new(screen: &Screen, request: &CoreRequest) -> Result<Self, WindowError> {
        // Wayland's display may have no pbuffers.
        let of_devices = std::iter::once_with(system::headless_displays).flatten().flatten().flatten();
        let mut displays = screen.desktop().map(Desktop::display).into_iter().chain(of_devices);
        let context = displays.find_map(|display| create(&display, request).ok()).ok_or_else(|| {
            let [major, minor] = request.version;
            WindowError::new(
                format_args!("the driver has no OpenGL {major}.{minor} core context"),
                "ask glutInitContextVersion for an earlier version",
            )
        })?;
        Ok(Self { surface: None, context: Rc::new(context), load: request.load })
    }

    /// The same context, for another window.
    pub fn shared(&self) -> Self {
        Self { surface: None, context: Rc::clone(&self.context), load: self.load }
    }

    /// Makes the context current, with a framebuffer of this size. A new size loses the picture.
    pub fn make_current(&mut self, size: UVec2) -> glutin::error::Result<()> {
        if self.surface.as_ref().is_none_or(|(_, present)| *present != size) {
            let [width, height] =
                size.to_array().map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN));
            let attributes = SurfaceAttributesBuilder::<PbufferSurface>::new().build(width, height);
            // SAFETY: a pbuffer depends on no native object.
            let surface = unsafe {
                self.context.display().create_pbuffer_surface(&self.context.config(), &attributes)
            }?;
            self.context.make_current(&surface)?;
            self.surface = Some((surface, size));
        }
        let stale = self.surface.iter().find(|(surface, _)| !surface.is_current(&self.context));
        stale.map_or(Ok(()), |(surface, _)| self.context.make_current(surface))
    }

    /// What the program has drawn, bottom row first.
    pub fn picture(&mut self, size: UVec2) -> Option<crate::Result<Vec<[u8; 4]>>> {
        self.make_current(size).ok()?;
        read_default_framebuffer(self.load, size)
    }
}

fn create(display: &Display, request: &CoreRequest) -> glutin::error::Result<PossiblyCurrentContext> {
    let format = unasked_depth::granted(request.format);
    let template = ConfigTemplateBuilder::new()
        .with_api(Api::OPENGL)
        .with_surface_type(ConfigSurfaceTypes::PBUFFER)
        .with_alpha_size(8 * u8::from(format.has_alpha))
        .with_depth_size(24 * u8::from(format.depth_bits > 0))
        .with_stencil_size(8 * u8::from(format.stencil_bits > 0));
    // SAFETY: the template names no native window.
    let configs = unsafe { display.find_configs(template.build()) }?;
    let config = configs.min_by_key(|config| {
        let samples = format.samples.abs_diff(config.num_samples().into());
        (config.color_buffer_type() != PLAIN_COLORS, samples, config.alpha_size(), config.depth_size())
    });
    let attributes = ContextAttributesBuilder::new()
        .with_profile(GlProfile::Core)
        .with_debug(request.is_debug)
        .with_context_api(ContextApi::OpenGl(Some(Version::new(request.version[0], request.version[1]))))
        .build(None);
    // SAFETY: the attributes name no native window and no other context.
    let context = unsafe { display.create_context(&config.ok_or(ErrorKind::BadConfig)?, &attributes) }?;
    Ok(context.treat_as_possibly_current())
}
