//! What a translation is given, and what it returns.

use super::preprocessor::Dialect;
use super::tree::{Statement, Tree};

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

/// A shader that has been checked, and can be linked.
#[derive(Debug)]
pub struct Translation {
    pub stage: Stage,
    pub warnings: String,
    pub usage: Usage,
    pub(super) tree: Tree,
    /// The assignments that initialize globals with what is not constant.
    pub(super) initializers: Vec<Statement>,
    /// Whether `#pragma STDGL invariant(all)` holds.
    pub(super) is_all_invariant: bool,
    /// Whether `?:` or a comma has an operand of type `void`.
    pub(super) has_void_operands: bool,
}

/// What a shader or a stage does with the built-in variables, even in code that never runs.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Usage {
    pub used: BuiltIns,
    /// Those that are assigned, incremented, or passed to an `out` parameter.
    pub written: BuiltIns,
    /// A bit for each element of `gl_TexCoord` that the code may reach.
    pub tex_coords: u8,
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
}
