//! The driver's core context, which the renderer draws with.

use std::sync::Arc;

use glutin::config::{Api, ColorBufferType, Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, Version};
use glutin::display::{Display, GetGlDisplay};
use glutin::prelude::*;

use super::host::{GlutinHost, Outputs};
use super::system::{self, no_driver};
use super::{ScreenConfig, WindowError};
use crate::render::{Device, LogicOpFunction};

pub const PLAIN_COLORS: Option<ColorBufferType> =
    Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });

/// The plainest configuration: a window only ever receives a copy of finished colours.
pub fn choose_config(display: &Display, surfaces: ConfigSurfaceTypes) -> Result<Config, WindowError> {
    let template = ConfigTemplateBuilder::new()
        .with_api(Api::OPENGL)
        .with_surface_type(surfaces)
        .with_alpha_size(0)
        .with_depth_size(0)
        .with_stencil_size(0);
    let excess = |config: &Config| {
        (
            config.color_buffer_type() != PLAIN_COLORS,
            config.num_samples(),
            config.alpha_size(),
            config.depth_size(),
        )
    };
    // SAFETY: the template names no native window.
    let configs = unsafe { display.find_configs(template.build()) }.map_err(no_driver)?;
    configs.min_by_key(excess).ok_or_else(|| no_driver("it has no usable configuration"))
}

pub fn create_device(
    config: &Config,
    screen: &ScreenConfig,
    outputs: Option<Outputs>,
) -> Result<Arc<Device>, WindowError> {
    let display = config.display();
    let attributes = ContextAttributesBuilder::new()
        .with_profile(GlProfile::Core)
        .with_context_api(ContextApi::OpenGl(Some(Version::new(3, 3))))
        .build(None);
    // SAFETY: the attributes name no native window and no other context.
    let context = unsafe { display.create_context(config, &attributes) }.map_err(no_driver)?;
    let context = context.treat_as_possibly_current();
    system::make_current_surfaceless(&context).map_err(no_driver)?;
    // SAFETY: the context is current. The display gives the driver's functions, never our exports of the same names.
    let gl = unsafe { glow::Context::from_loader_function_cstr(|name| display.get_proc_address(name)) };
    // SAFETY: The display gives null, or the function of that name, which has this type.
    let logic_op: Option<LogicOpFunction> =
        unsafe { std::mem::transmute(display.get_proc_address(c"glLogicOp")) };
    Device::new(
        Arc::new(gl),
        Box::new(GlutinHost::new(context, outputs, screen.before_present)),
        logic_op,
        screen.device,
    )
    .map_err(no_driver)
}

/// A context on the first of the machine's devices that gives one. It needs no display server.
pub fn headless_device(screen: &ScreenConfig) -> Result<Arc<Device>, WindowError> {
    let mut outcome = Err(no_driver("it lists no device"));
    for display in system::headless_displays()? {
        outcome = display.and_then(|display| {
            create_device(&choose_config(&display, ConfigSurfaceTypes::empty())?, screen, None)
        });
        if outcome.is_ok() {
            break;
        }
    }
    outcome
}
