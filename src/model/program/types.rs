//! The types that a uniform or an attribute can have.

use crate::base::registry::*;
use crate::model::texture_target::TextureTarget::{
    self, CubeMap, Rectangle, Texture1D, Texture2D, Texture3D,
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    Float,
    Int,
    Bool,
    Sampler(TextureTarget),
    ShadowSampler(TextureTarget),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct VariableType {
    /// The constant that `glGetActiveUniform` reports.
    pub gl: u32,
    /// The name in GLSL.
    pub name: &'static str,
    pub scalar: Scalar,
    /// Only a matrix has more than one column.
    pub columns: u8,
    pub rows: u8,
}

const fn entry(gl: u32, name: &'static str, scalar: Scalar, columns: u8, rows: u8) -> VariableType {
    VariableType { gl, name, scalar, columns, rows }
}

const TYPES: [VariableType; 29] = {
    use Scalar::*;
    [
        entry(GL_FLOAT, "float", Float, 1, 1),
        entry(GL_FLOAT_VEC2, "vec2", Float, 1, 2),
        entry(GL_FLOAT_VEC3, "vec3", Float, 1, 3),
        entry(GL_FLOAT_VEC4, "vec4", Float, 1, 4),
        entry(GL_INT, "int", Int, 1, 1),
        entry(GL_INT_VEC2, "ivec2", Int, 1, 2),
        entry(GL_INT_VEC3, "ivec3", Int, 1, 3),
        entry(GL_INT_VEC4, "ivec4", Int, 1, 4),
        entry(GL_BOOL, "bool", Bool, 1, 1),
        entry(GL_BOOL_VEC2, "bvec2", Bool, 1, 2),
        entry(GL_BOOL_VEC3, "bvec3", Bool, 1, 3),
        entry(GL_BOOL_VEC4, "bvec4", Bool, 1, 4),
        entry(GL_FLOAT_MAT2, "mat2", Float, 2, 2),
        entry(GL_FLOAT_MAT3, "mat3", Float, 3, 3),
        entry(GL_FLOAT_MAT4, "mat4", Float, 4, 4),
        entry(GL_FLOAT_MAT2x3, "mat2x3", Float, 2, 3),
        entry(GL_FLOAT_MAT2x4, "mat2x4", Float, 2, 4),
        entry(GL_FLOAT_MAT3x2, "mat3x2", Float, 3, 2),
        entry(GL_FLOAT_MAT3x4, "mat3x4", Float, 3, 4),
        entry(GL_FLOAT_MAT4x2, "mat4x2", Float, 4, 2),
        entry(GL_FLOAT_MAT4x3, "mat4x3", Float, 4, 3),
        entry(GL_SAMPLER_1D, "sampler1D", Sampler(Texture1D), 1, 1),
        entry(GL_SAMPLER_2D, "sampler2D", Sampler(Texture2D), 1, 1),
        entry(GL_SAMPLER_3D, "sampler3D", Sampler(Texture3D), 1, 1),
        entry(GL_SAMPLER_CUBE, "samplerCube", Sampler(CubeMap), 1, 1),
        entry(GL_SAMPLER_2D_RECT, "sampler2DRect", Sampler(Rectangle), 1, 1),
        entry(GL_SAMPLER_1D_SHADOW, "sampler1DShadow", ShadowSampler(Texture1D), 1, 1),
        entry(GL_SAMPLER_2D_SHADOW, "sampler2DShadow", ShadowSampler(Texture2D), 1, 1),
        entry(GL_SAMPLER_2D_RECT_SHADOW, "sampler2DRectShadow", ShadowSampler(Rectangle), 1, 1),
    ]
};

impl VariableType {
    pub fn named(name: &str) -> Option<Self> {
        TYPES.into_iter().find(|known| known.name == name)
    }

    pub fn components(self) -> usize {
        usize::from(self.columns * self.rows)
    }
}

impl Scalar {
    /// The kind of texture that a sampler reads.
    pub fn target(self) -> Option<TextureTarget> {
        match self {
            Self::Sampler(target) | Self::ShadowSampler(target) => Some(target),
            Self::Float | Self::Int | Self::Bool => None,
        }
    }
}
