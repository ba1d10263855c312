//! What happens to a fragment on its way into the framebuffer.

use glam::Vec4;

gl_enum! {
    /// A test of an incoming value against a stored one.
    pub enum Comparison {
        Never = GL_NEVER,
        Less = GL_LESS,
        Equal = GL_EQUAL,
        LessOrEqual = GL_LEQUAL,
        Greater = GL_GREATER,
        NotEqual = GL_NOTEQUAL,
        GreaterOrEqual = GL_GEQUAL,
        Always = GL_ALWAYS,
    }

    /// What a colour is multiplied by in blending.
    pub enum BlendFactor {
        Zero = GL_ZERO,
        One = GL_ONE,
        SrcColor = GL_SRC_COLOR,
        OneMinusSrcColor = GL_ONE_MINUS_SRC_COLOR,
        DstColor = GL_DST_COLOR,
        OneMinusDstColor = GL_ONE_MINUS_DST_COLOR,
        SrcAlpha = GL_SRC_ALPHA,
        OneMinusSrcAlpha = GL_ONE_MINUS_SRC_ALPHA,
        DstAlpha = GL_DST_ALPHA,
        OneMinusDstAlpha = GL_ONE_MINUS_DST_ALPHA,
        ConstantColor = GL_CONSTANT_COLOR,
        OneMinusConstantColor = GL_ONE_MINUS_CONSTANT_COLOR,
        ConstantAlpha = GL_CONSTANT_ALPHA,
        OneMinusConstantAlpha = GL_ONE_MINUS_CONSTANT_ALPHA,
        SrcAlphaSaturate = GL_SRC_ALPHA_SATURATE,
    }
}

bitflags::bitflags! {
    /// The buffers that a clear fills.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Buffers: u32 {
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR = crate::registry::GL_COLOR_BUFFER_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH = crate::registry::GL_DEPTH_BUFFER_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL = crate::registry::GL_STENCIL_BUFFER_BIT;
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM = crate::registry::GL_ACCUM_BUFFER_BIT;
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct DepthState {
    pub comparison: Comparison,
    pub is_writable: bool,
    pub clear_value: f64,
}

impl Default for DepthState {
    fn default() -> Self {
        Self { comparison: Comparison::Less, is_writable: true, clear_value: 1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blend {
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ColorState {
    pub blend: Blend,
    pub clear_value: Vec4,
}

impl Default for ColorState {
    fn default() -> Self {
        Self {
            blend: Blend { source: BlendFactor::One, destination: BlendFactor::Zero },
            clear_value: Vec4::ZERO,
        }
    }
}
