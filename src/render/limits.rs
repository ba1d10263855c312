//! The driver's limits, which are asked once.

use glam::{UVec2, Vec4};
use glow::HasContext;

use super::driver::Driver;
use crate::model::pixel::{ComponentType, InternalFormat};
use crate::model::state::{DRAW_BUFFERS, IMAGE_UNITS, MAX_SIZE};
use crate::queue::{Api, DriverCapabilities};

/// A slot holds addresses up to this, and no driver is asked for more.
const MAX_TABLE_BYTES: i32 = 1 << 16;
/// The components that our side of a program may need for smoothing and outlines, and for the position.
const OWN_VARYINGS: u32 = 16;
/// The components of each stage's uniforms that our side may need, for clip planes, the stipple and so on.
const OWN_UNIFORMS: u32 = 128;
/// The further components that it needs where it clips in the fragment stage.
const CLIP_VARYINGS: u32 = 8;
/// The further components that it needs for lines on a coarse rasteriser.
const LINE_VARYINGS: u32 = 4;
/// ANGLE counts the driver's own clip distances too, and gives each of the six a vector.
const CLIP_DISTANCE_VARYINGS: u32 = 24;
/// OpenGL 2.1 promises these.
const LEAST_VARYINGS: u32 = 32;
/// The further components that it needs where a shader does a part of a sampler's work.
const SAMPLING_UNIFORMS: u32 = 8 * IMAGE_UNITS as u32;

#[derive(Clone, Debug)]
pub struct Limits {
    pub api: Api,
    /// The extension that a shader has to enable for clip distances, if any.
    pub(super) clip_extension: Option<&'static str>,
    /// The capabilities that the driver has and the configuration allows.
    pub capabilities: DriverCapabilities,
    pub table_entries: usize,
    /// The largest canvas and viewport.
    pub max_size: UVec2,
    pub subpixel_bits: u32,
    /// There is one size for each target.
    pub max_texture_sizes: [u32; 5],
    pub max_lod_bias: f32,
    /// `None` if the driver has no anisotropic filtering.
    pub max_anisotropy: Option<f32>,
    pub max_samples: u32,
    pub max_point_size: f32,
    /// How many colours a fragment can have.
    pub draw_buffers: usize,
    pub shaders: ShaderLimits,
    /// The driver's name for the hardware.
    pub renderer: String,
}

impl Limits {
    pub fn has(&self, capabilities: DriverCapabilities) -> bool {
        self.capabilities.contains(capabilities)
    }

    /// Whether the driver can draw into an image of `format`.
    pub fn can_draw_into(&self, format: InternalFormat) -> bool {
        let stored = format.for_es();
        self.has(DriverCapabilities::ALL_FORMATS)
            || match format.components {
                ComponentType::Snorm8 | ComponentType::SharedExponent => false,
                _ => !stored.holds_floats() || self.has(DriverCapabilities::FLOAT_TARGETS),
            }
    }

    /// `allowed` are the capabilities that the configuration allows.
    pub(super) fn of(gl: &glow::Context, driver: &Driver, allowed: DriverCapabilities) -> Self {
        let (api, capabilities) = (driver.api, (driver.capabilities & allowed).consistent());
        let rectangle_size = match capabilities.contains(DriverCapabilities::ALL_TARGETS) {
            true => glow::MAX_RECTANGLE_TEXTURE_SIZE,
            false => glow::MAX_TEXTURE_SIZE,
        };
        // SAFETY: the context is current; each query has room for its answer.
        unsafe {
            let mut viewport = [0; 2];
            gl.get_parameter_i32_slice(glow::MAX_VIEWPORT_DIMS, &mut viewport);
            let renderbuffer = gl.get_parameter_i32(glow::MAX_RENDERBUFFER_SIZE);
            let table_bytes = gl.get_parameter_i32(glow::MAX_UNIFORM_BLOCK_SIZE).min(MAX_TABLE_BYTES);
            let mut point_sizes = [1.0, MAX_SIZE];
            if api == Api::Es {
                gl.get_parameter_f32_slice(glow::ALIASED_POINT_SIZE_RANGE, &mut point_sizes);
            }
            Self {
                api,
                clip_extension: driver.clip_extension,
                max_point_size: point_sizes[1].min(MAX_SIZE),
                draw_buffers: DRAW_BUFFERS.min(gl.get_parameter_i32(glow::MAX_DRAW_BUFFERS) as usize),
                table_entries: table_bytes as usize / size_of::<Vec4>(),
                max_size: viewport.map(|size| size.min(renderbuffer) as u32).into(),
                subpixel_bits: gl.get_parameter_i32(glow::SUBPIXEL_BITS) as u32,
                max_texture_sizes: [
                    glow::MAX_TEXTURE_SIZE,
                    glow::MAX_TEXTURE_SIZE,
                    rectangle_size,
                    glow::MAX_3D_TEXTURE_SIZE,
                    glow::MAX_CUBE_MAP_TEXTURE_SIZE,
                ]
                .map(|name| gl.get_parameter_i32(name) as u32),
                max_lod_bias: gl.get_parameter_f32(glow::MAX_TEXTURE_LOD_BIAS),
                capabilities,
                max_anisotropy: capabilities
                    .contains(DriverCapabilities::ANISOTROPY)
                    .then(|| gl.get_parameter_f32(glow::MAX_TEXTURE_MAX_ANISOTROPY)),
                max_samples: gl.get_parameter_i32(glow::MAX_SAMPLES) as u32,
                shaders: ShaderLimits::of(gl, api, capabilities),
                renderer: gl.get_parameter_string(glow::RENDERER),
            }
        }
    }
}

#[cfg(test)]
impl Limits {
    /// The least that OpenGL 3.3 promises, for tests without a driver.
    pub fn minimal() -> Self {
        Self {
            api: Api::Gl,
            clip_extension: None,
            max_point_size: MAX_SIZE,
            draw_buffers: DRAW_BUFFERS,
            capabilities: DriverCapabilities::OF_DESKTOP,
            table_entries: (16 << 10) / size_of::<Vec4>(),
            max_size: UVec2::splat(1024),
            subpixel_bits: 4,
            max_texture_sizes: [1024, 1024, 1024, 256, 1024],
            max_lod_bias: 2.0,
            max_anisotropy: None,
            max_samples: 4,
            shaders: ShaderLimits {
                uniform_components: [1024 - OWN_UNIFORMS; 2],
                varying_components: 64 - OWN_VARYINGS,
            },
            renderer: String::new(),
        }
    }
}

/// What the driver's shaders can have.
#[derive(Clone, Copy, Debug)]
pub struct ShaderLimits {
    /// The first number is the vertex stage's, and the second the fragment stage's.
    pub uniform_components: [u32; 2],
    pub varying_components: u32,
}

impl ShaderLimits {
    fn of(gl: &glow::Context, api: Api, capabilities: DriverCapabilities) -> Self {
        let unless =
            |needed: DriverCapabilities, count: u32| if capabilities.contains(needed) { 0 } else { count };
        let whole_samplers = DriverCapabilities::BORDER_COLORS
            | DriverCapabilities::LOD_BIAS
            | DriverCapabilities::DEPTH_FILTERING
            | DriverCapabilities::FLOAT_FILTERING;
        let clip_varyings = match api == Api::Es && capabilities.contains(DriverCapabilities::CLIP_DISTANCES)
        {
            true => CLIP_DISTANCE_VARYINGS,
            false => unless(DriverCapabilities::CLIP_DISTANCES, CLIP_VARYINGS),
        };
        // SAFETY: the context is current; each query returns one integer.
        let limit = |name: u32| unsafe { gl.get_parameter_i32(name) }.cast_unsigned();
        Self {
            uniform_components: [glow::MAX_VERTEX_UNIFORM_COMPONENTS, glow::MAX_FRAGMENT_UNIFORM_COMPONENTS]
                .map(|name| limit(name) - OWN_UNIFORMS - unless(whole_samplers, SAMPLING_UNIFORMS)),
            varying_components: (limit(glow::MAX_VERTEX_OUTPUT_COMPONENTS)
                .min(limit(glow::MAX_FRAGMENT_INPUT_COMPONENTS))
                .min(if api == Api::Es { limit(glow::MAX_VARYING_COMPONENTS) } else { u32::MAX })
                - OWN_VARYINGS
                - clip_varyings
                - unless(DriverCapabilities::FINE_RASTERIZER, LINE_VARYINGS))
            .max(LEAST_VARYINGS),
        }
    }
}
