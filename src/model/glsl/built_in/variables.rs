//! The built-in inputs and outputs of each stage (GLSL 1.20, sections 7.1 to 7.3 and 7.6).

use super::super::translation::{BuiltIns, Constants, Stage};

pub const TEX_COORD: &str = "gl_TexCoord";
pub const FRAG_DATA: &str = "gl_FragData";

#[derive(Debug)]
pub struct BuiltInVariable {
    pub name: &'static str,
    pub type_name: &'static str,
    pub flag: BuiltIns,
    pub is_output: bool,
}

const fn input(type_name: &'static str, name: &'static str, flag: BuiltIns) -> BuiltInVariable {
    BuiltInVariable { name, type_name, flag, is_output: false }
}

const fn output(type_name: &'static str, name: &'static str, flag: BuiltIns) -> BuiltInVariable {
    BuiltInVariable { name, type_name, flag, is_output: true }
}

const NO_FLAG: BuiltIns = BuiltIns::empty();

const OF_VERTICES: &[BuiltInVariable] = &[
    input("vec4", "gl_Vertex", BuiltIns::VERTEX),
    input("vec3", "gl_Normal", BuiltIns::NORMAL),
    input("vec4", "gl_Color", BuiltIns::COLOR),
    input("vec4", "gl_SecondaryColor", BuiltIns::SECONDARY_COLOR),
    input("float", "gl_FogCoord", BuiltIns::FOG_COORD),
    input("vec4", "gl_MultiTexCoord0", NO_FLAG),
    input("vec4", "gl_MultiTexCoord1", NO_FLAG),
    input("vec4", "gl_MultiTexCoord2", NO_FLAG),
    input("vec4", "gl_MultiTexCoord3", NO_FLAG),
    input("vec4", "gl_MultiTexCoord4", NO_FLAG),
    input("vec4", "gl_MultiTexCoord5", NO_FLAG),
    input("vec4", "gl_MultiTexCoord6", NO_FLAG),
    input("vec4", "gl_MultiTexCoord7", NO_FLAG),
    output("vec4", "gl_Position", BuiltIns::POSITION),
    output("float", "gl_PointSize", BuiltIns::POINT_SIZE),
    output("vec4", "gl_ClipVertex", BuiltIns::CLIP_VERTEX),
    output("vec4", "gl_FrontColor", BuiltIns::FRONT_COLOR),
    output("vec4", "gl_BackColor", BuiltIns::BACK_COLOR),
    output("vec4", "gl_FrontSecondaryColor", BuiltIns::FRONT_SECONDARY_COLOR),
    output("vec4", "gl_BackSecondaryColor", BuiltIns::BACK_SECONDARY_COLOR),
    output("vec4", TEX_COORD, NO_FLAG),
    output("float", "gl_FogFragCoord", BuiltIns::FOG_FRAG_COORD),
];

const OF_FRAGMENTS: &[BuiltInVariable] = &[
    input("vec4", "gl_Color", BuiltIns::COLOR),
    input("vec4", "gl_SecondaryColor", BuiltIns::SECONDARY_COLOR),
    input("vec4", TEX_COORD, NO_FLAG),
    input("float", "gl_FogFragCoord", BuiltIns::FOG_FRAG_COORD),
    input("vec4", "gl_FragCoord", NO_FLAG),
    input("bool", "gl_FrontFacing", BuiltIns::FRONT_FACING),
    input("vec2", "gl_PointCoord", BuiltIns::POINT_COORD),
    output("vec4", "gl_FragColor", BuiltIns::FRAG_COLOR),
    output("vec4", FRAG_DATA, BuiltIns::FRAG_DATA),
    output("float", "gl_FragDepth", BuiltIns::FRAG_DEPTH),
];

impl BuiltInVariable {
    pub fn find(name: &str, stage: Stage) -> Option<&'static Self> {
        let table = match stage {
            Stage::Vertex => OF_VERTICES,
            Stage::Fragment => OF_FRAGMENTS,
        };
        table.iter().find(|variable| variable.name == name)
    }

    /// The length of an array, or the largest that it can be given.
    pub fn array_length(&self, constants: &Constants) -> Option<u32> {
        match self.name {
            TEX_COORD => Some(constants.texture_coords),
            FRAG_DATA => Some(constants.draw_buffers),
            _ => None,
        }
    }
}
