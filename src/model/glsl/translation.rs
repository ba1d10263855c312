//! What a translation is given, and what it returns.

use super::preprocessor::Dialect;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Stage {
    Vertex,
    Fragment,
}

impl Stage {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Vertex => "vertex",
            Self::Fragment => "fragment",
        }
    }
}

/// The values of the `gl_Max*` constants. `texture_coords` and `draw_buffers` are at most 8.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Constants {
    pub lights: u32,
    pub clip_planes: u32,
    pub texture_units: u32,
    pub texture_coords: u32,
    pub vertex_attribs: u32,
    pub vertex_uniform_components: u32,
    pub varying_floats: u32,
    pub vertex_texture_image_units: u32,
    pub combined_texture_image_units: u32,
    pub texture_image_units: u32,
    pub fragment_uniform_components: u32,
    pub draw_buffers: u32,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Translation {
    pub stage: Stage,
    /// 110 or 120.
    pub version: u32,
    /// A complete shader object, once a [`preamble`](super::preamble) is put before it.
    pub text: String,
    pub warnings: String,
    /// Whether `main` is defined, and not just declared.
    pub has_main: bool,
    /// The built-in variables that the code mentions.
    pub used: BuiltIns,
    /// The built-in variables that are assigned, incremented, or passed to what may be an `out` parameter.
    pub written: BuiltIns,
    /// A bit for each element of `gl_TexCoord` that the code may reach.
    pub tex_coords: u8,
    /// A bit for each `gl_MultiTexCoordN` that is mentioned.
    pub multi_tex_coords: u8,
    /// A bit for each element of `gl_FragData` that the code may reach.
    pub frag_data: u8,
    /// The user's attributes, in the order of their declarations.
    pub attributes: Vec<Variable>,
    /// The user's varyings, in the order of their declarations.
    pub varyings: Vec<Variable>,
    /// The user's outputs of a fragment shader. They are plain globals, and count as `gl_FragData`.
    pub outputs: Vec<Variable>,
}

/// An attribute or a varying that the user declared.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Variable {
    /// The name, as the user spelt it.
    pub name: String,
    /// The type, such as `vec3` or `mat2x3`. A square matrix has its short name, and an array its element's.
    pub type_name: &'static str,
    /// Whether an expression mentions it.
    pub is_used: bool,
    /// The location of an attribute or an output, if the shader chooses it.
    pub location: Option<u32>,
}

bitflags::bitflags! {
    /// Built-in inputs and outputs. `COLOR` and `SECONDARY_COLOR` are inputs of either stage.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct BuiltIns: u32 {
        const VERTEX = 1 << 0;
        const NORMAL = 1 << 1;
        const COLOR = 1 << 2;
        const SECONDARY_COLOR = 1 << 3;
        const FOG_COORD = 1 << 4;
        const POSITION = 1 << 5;
        const POINT_SIZE = 1 << 6;
        const CLIP_VERTEX = 1 << 7;
        const FRONT_COLOR = 1 << 8;
        const BACK_COLOR = 1 << 9;
        const FRONT_SECONDARY_COLOR = 1 << 10;
        const BACK_SECONDARY_COLOR = 1 << 11;
        const FOG_FRAG_COORD = 1 << 12;
        const FRAG_COLOR = 1 << 13;
        const FRAG_DATA = 1 << 14;
        const FRAG_DEPTH = 1 << 15;
        const FRONT_FACING = 1 << 16;
        const POINT_COORD = 1 << 17;
    }
}

/// What is settled about a shader before its code is parsed.
#[derive(Clone, Copy)]
pub(super) struct Shader<'a> {
    pub stage: Stage,
    pub dialect: Dialect,
    pub constants: &'a Constants,
    /// Begins the name of each texture lookup that is defined for this shader.
    pub lookup_prefix: &'a str,
}
