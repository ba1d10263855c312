//! The driver's context, of OpenGL 3.3 core or of OpenGL ES 3.0, which the renderer draws with.

use std::sync::Arc;

use glutin::config::{Api, ColorBufferType, Config, ConfigSurfaceTypes, ConfigTemplateBuilder};
use glutin::context::{ContextApi, ContextAttributesBuilder, GlProfile, NotCurrentContext, Version};
use glutin::display::{Display, GetGlDisplay};
use glutin::prelude::*;

use super::host::{GlutinHost, Outputs};
use super::system::{self, no_driver};
use super::{ScreenConfig, WindowError};
use crate::queue;
use crate::render::{Device, LogicOpFunction};

pub const PLAIN_COLORS: Option<ColorBufferType> =
    Some(ColorBufferType::Rgb { r_size: 8, g_size: 8, b_size: 8 });

/// The plainest configuration: a window only ever receives a copy of finished colours.
pub fn choose_config(display: &Display, surfaces: ConfigSurfaceTypes) -> Result<Config, WindowError> {
    let find = |api: Api| {
        let template = ConfigTemplateBuilder::new()
            .with_api(api)
            .with_surface_type(surfaces)
            .with_alpha_size(0)
            .with_depth_size(0)
            .with_stencil_size(0);
        // SAFETY: the template names no native window.
        unsafe { display.find_configs(template.build()) }.ok()?.min_by_key(excess)
    };
    // Which kind of context the driver gives shows only when one is made, so both should stay possible.
    let apis = [Api::OPENGL | Api::GLES3, Api::OPENGL, Api::GLES3];
    apis.into_iter().find_map(find).ok_or_else(|| no_driver("it has no usable configuration"))
}

fn excess(config: &Config) -> (bool, u8, u8, u8) {
    (
        config.color_buffer_type() != PLAIN_COLORS,
        config.num_samples(),
        config.alpha_size(),
        config.depth_size(),
    )
}

/// Without a choice it is a context of OpenGL, or else of OpenGL ES.
fn create_context(config: &Config, choice: Option<queue::Api>) -> Result<NotCurrentContext, WindowError> {
    let create = |api: ContextApi| {
        let attributes = ContextAttributesBuilder::new().with_profile(GlProfile::Core).with_context_api(api);
        // SAFETY: the attributes name no native window and no other context.
        unsafe { config.display().create_context(config, &attributes.build(None)) }
    };
    let (gl, es) = (ContextApi::OpenGl(Some(Version::new(3, 3))), ContextApi::Gles(Some(Version::new(3, 0))));
    let refused = |name: &str, cause| {
        WindowError::new(
            format_args!("GLASSIC_API asks for {name}, which the driver does not offer: {cause}"),
            "unset GLASSIC_API",
        )
    };
    match choice {
        Some(queue::Api::Gl) => create(gl).map_err(|cause| refused("OpenGL 3.3 core", cause)),
        Some(queue::Api::Es) => create(es).map_err(|cause| refused("OpenGL ES 3.0", cause)),
        None => create(gl).or_else(|cause| create(es).or(Err(cause))).map_err(no_driver),
    }
}

pub fn create_device(
    config: &Config,
    screen: &ScreenConfig,
    outputs: Option<Outputs>,
) -> Result<Arc<Device>, WindowError> {
    let display = config.display();
    let context = create_context(config, screen.device.api)?.treat_as_possibly_current();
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
