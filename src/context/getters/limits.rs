//! The getters of what glassic offers on this driver.

use super::StateView;
use crate::model::list::MAX_NESTING;
use crate::model::pixel::MAX_PIXEL_MAP;
use crate::model::state::*;

getters! { fn limit(|gl, state|) {
    /// The number of lights.
    max_lights: usize = LIGHTS => [GL_MAX_LIGHTS];
    /// The number of clip planes.
    max_clip_planes: usize = CLIP_PLANES => [GL_MAX_CLIP_PLANES];
    /// How deeply lists can call each other.
    max_list_nesting: usize = MAX_NESTING as usize => [GL_MAX_LIST_NESTING];
    /// How many matrices the modelview stack can hold, and the projection stack too.
    max_matrix_stack_depth: usize = MATRIX_STACK_DEPTH => [GL_MAX_MODELVIEW_STACK_DEPTH, GL_MAX_PROJECTION_STACK_DEPTH];
    /// How many matrices each texture stack can hold.
    max_texture_stack_depth: usize = TEXTURE_STACK_DEPTH => [GL_MAX_TEXTURE_STACK_DEPTH];
    /// How many sets of attributes can be saved.
    max_attribute_stack_depth: usize = ATTRIBUTE_STACK_DEPTH => [GL_MAX_ATTRIB_STACK_DEPTH, GL_MAX_CLIENT_ATTRIB_STACK_DEPTH];
    /// How many names the name stack can hold.
    max_name_stack_depth: usize = NAME_STACK_DEPTH => [GL_MAX_NAME_STACK_DEPTH];
    /// How many control points an evaluator's map can have in each direction.
    max_eval_order: usize = MAX_ORDER => [GL_MAX_EVAL_ORDER];
    /// How many entries a pixel map can have.
    max_pixel_map_size: usize = MAX_PIXEL_MAP => [GL_MAX_PIXEL_MAP_TABLE];
    /// The largest width and height of the viewport.
    max_viewport_size: [u32; 2] = gl.device().limits().max_size.to_array() => [GL_MAX_VIEWPORT_DIMS];
    /// How many bits of a vertex's window position lie below one pixel.
    subpixel_bits: u32 = gl.device().limits().subpixel_bits => [GL_SUBPIXEL_BITS];
    /// The smallest and the largest size at which points are drawn.
    point_size_range: [f32; 2] = [1.0, gl.device().limits().max_point_size] => [GL_POINT_SIZE_RANGE, GL_ALIASED_POINT_SIZE_RANGE];
    /// The smallest and the largest width at which lines are drawn.
    line_width_range: [f32; 2] = [1.0, MAX_SIZE] => [GL_LINE_WIDTH_RANGE, GL_ALIASED_LINE_WIDTH_RANGE];
    /// The step between the sizes of smooth points, and between the widths of smooth lines.
    size_granularity: f32 = 0.1 => [GL_POINT_SIZE_GRANULARITY, GL_LINE_WIDTH_GRANULARITY];

    /// The number of texture units that have coordinates, a matrix and an environment.
    max_texture_units: usize = TEXTURE_UNITS => [GL_MAX_TEXTURE_UNITS, GL_MAX_TEXTURE_COORDS];
    /// The number of texture units that shaders can sample.
    max_texture_image_units: usize = IMAGE_UNITS
        => [GL_MAX_TEXTURE_IMAGE_UNITS, GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS, GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS];
    /// The longest side of a texture of one or two dimensions.
    max_texture_size: u32 = gl.max_texture_size(TextureTarget::Texture2D) => [GL_MAX_TEXTURE_SIZE];
    /// The longest side of a texture of three dimensions.
    max_3d_texture_size: u32 = gl.max_texture_size(TextureTarget::Texture3D) => [GL_MAX_3D_TEXTURE_SIZE];
    /// The longest side of a cube map.
    max_cube_map_texture_size: u32 = gl.max_texture_size(TextureTarget::CubeMap) => [GL_MAX_CUBE_MAP_TEXTURE_SIZE];
    /// The longest side of a rectangle texture.
    max_rectangle_texture_size: u32 = gl.max_texture_size(TextureTarget::Rectangle) => [GL_MAX_RECTANGLE_TEXTURE_SIZE];
    /// The largest bias of the level of detail.
    max_texture_lod_bias: f32 = gl.device().limits().max_lod_bias => [GL_MAX_TEXTURE_LOD_BIAS];

    /// The number of colours that a fragment can have.
    max_draw_buffers: usize = gl.device().limits().draw_buffers => [GL_MAX_DRAW_BUFFERS];
    /// The number of a framebuffer object's colour attachments.
    max_color_attachments: usize = DRAW_BUFFERS => [GL_MAX_COLOR_ATTACHMENTS];
    /// The longest side of a renderbuffer.
    max_renderbuffer_size: u32 = gl.device().limits().max_size.min_element() => [GL_MAX_RENDERBUFFER_SIZE];
    /// The most samples that a renderbuffer can have in each pixel.
    max_samples: u32 = gl.device().limits().max_samples => [GL_MAX_SAMPLES];
}}

impl StateView<'_> {
    /// The largest ratio of anisotropic filtering, or `None` if the driver has no such filtering.
    ///
    /// In C: `GL_MAX_TEXTURE_MAX_ANISOTROPY`
    pub fn max_anisotropy(self) -> Option<f32> {
        self.0.device().limits().max_anisotropy
    }

    /// Who makes this implementation: `glGetString`.
    #[doc(alias = "glGetString")]
    pub fn vendor(self) -> &'static str {
        "glassic"
    }

    /// What draws, with the driver's name for the hardware: `glGetString`.
    #[doc(alias = "glGetString")]
    pub fn renderer(self) -> String {
        format!("glassic on {}", self.0.device().limits().renderer)
    }

    /// The version of OpenGL that is implemented, and then that of glassic: `glGetString`.
    #[doc(alias = "glGetString")]
    pub fn version(self) -> &'static str {
        concat!("2.1 glassic ", env!("CARGO_PKG_VERSION"))
    }

    /// The latest version of GLSL that shaders may use: `glGetString`.
    #[doc(alias = "glGetString")]
    pub fn shading_language_version(self) -> &'static str {
        "1.20"
    }
}
