//! The driver's limits, which are asked once.

use glam::{UVec2, Vec4};
use glow::HasContext;

use crate::queue::DriverCapabilities;

/// A slot holds addresses up to this, and no driver is asked for more.
const MAX_TABLE_BYTES: i32 = 1 << 16;
/// The components that our side of a program may need for smoothing and outlines, and for the position.
const OWN_VARYINGS: u32 = 16;
/// The components of each stage's uniforms that our side may need, for clip planes, the stipple and so on.
const OWN_UNIFORMS: u32 = 128;

#[derive(Clone, Debug)]
pub struct Limits {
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
    pub shaders: ShaderLimits,
    /// The driver's name for the hardware.
    pub renderer: String,
}

impl Limits {
    pub(super) fn of(gl: &glow::Context, capabilities: DriverCapabilities) -> Self {
        // SAFETY: the context is current; each query has room for its answer.
        unsafe {
            let mut viewport = [0; 2];
            gl.get_parameter_i32_slice(glow::MAX_VIEWPORT_DIMS, &mut viewport);
            let renderbuffer = gl.get_parameter_i32(glow::MAX_RENDERBUFFER_SIZE);
            let table_bytes = gl.get_parameter_i32(glow::MAX_UNIFORM_BLOCK_SIZE).min(MAX_TABLE_BYTES);
            Self {
                table_entries: table_bytes as usize / size_of::<Vec4>(),
                max_size: viewport.map(|size| size.min(renderbuffer) as u32).into(),
                subpixel_bits: gl.get_parameter_i32(glow::SUBPIXEL_BITS) as u32,
                max_texture_sizes: [
                    glow::MAX_TEXTURE_SIZE,
                    glow::MAX_TEXTURE_SIZE,
                    glow::MAX_RECTANGLE_TEXTURE_SIZE,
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
                shaders: ShaderLimits::of(gl),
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
            capabilities: DriverCapabilities::empty(),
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
    fn of(gl: &glow::Context) -> Self {
        // SAFETY: the context is current; each query returns one integer.
        let limit = |name: u32| unsafe { gl.get_parameter_i32(name) }.cast_unsigned();
        Self {
            uniform_components: [glow::MAX_VERTEX_UNIFORM_COMPONENTS, glow::MAX_FRAGMENT_UNIFORM_COMPONENTS]
                .map(|name| limit(name) - OWN_UNIFORMS),
            varying_components: limit(glow::MAX_VERTEX_OUTPUT_COMPONENTS)
                .min(limit(glow::MAX_FRAGMENT_INPUT_COMPONENTS))
                - OWN_VARYINGS,
        }
    }
}
