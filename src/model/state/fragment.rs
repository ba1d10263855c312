//! What happens to a fragment on its way into the framebuffer.

use glam::Vec4;

use super::{ColorBuffer, DrawBuffers};
use crate::PixelFormat;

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
    #[non_exhaustive]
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

    /// How blending joins the new and the stored colour.
    #[non_exhaustive]
    pub enum BlendEquation {
        Add = GL_FUNC_ADD,
        Subtract = GL_FUNC_SUBTRACT,
        ReverseSubtract = GL_FUNC_REVERSE_SUBTRACT,
        Min = GL_MIN,
        Max = GL_MAX,
    }

    /// How the bits of the new and the stored colour are joined.
    pub enum LogicOp {
        Clear = GL_CLEAR,
        And = GL_AND,
        AndReverse = GL_AND_REVERSE,
        Copy = GL_COPY,
        AndInverted = GL_AND_INVERTED,
        Noop = GL_NOOP,
        Xor = GL_XOR,
        Or = GL_OR,
        Nor = GL_NOR,
        Equiv = GL_EQUIV,
        Invert = GL_INVERT,
        OrReverse = GL_OR_REVERSE,
        CopyInverted = GL_COPY_INVERTED,
        OrInverted = GL_OR_INVERTED,
        Nand = GL_NAND,
        Set = GL_SET,
    }

    /// What happens to a stored stencil value.
    pub enum StencilOp {
        Keep = GL_KEEP,
        Zero = GL_ZERO,
        Replace = GL_REPLACE,
        Increment = GL_INCR,
        Decrement = GL_DECR,
        Invert = GL_INVERT,
        IncrementWrap = GL_INCR_WRAP,
        DecrementWrap = GL_DECR_WRAP,
    }

    /// What to do with the accumulation buffer.
    pub(crate) enum AccumOp {
        Accumulate = GL_ACCUM,
        Load = GL_LOAD,
        Return = GL_RETURN,
        Multiply = GL_MULT,
        Add = GL_ADD,
    }
}

bitflags::bitflags! {
    /// The buffers that a clear fills.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub struct Buffers: u32 {
        /// `GL_COLOR_BUFFER_BIT`
        const COLOR = crate::base::registry::GL_COLOR_BUFFER_BIT;
        /// `GL_DEPTH_BUFFER_BIT`
        const DEPTH = crate::base::registry::GL_DEPTH_BUFFER_BIT;
        /// `GL_STENCIL_BUFFER_BIT`
        const STENCIL = crate::base::registry::GL_STENCIL_BUFFER_BIT;
        /// `GL_ACCUM_BUFFER_BIT`
        const ACCUM = crate::base::registry::GL_ACCUM_BUFFER_BIT;
    }
}

impl Buffers {
    /// The buffers that pixels of `format` are drawn into and read from.
    pub(crate) fn holding(format: PixelFormat) -> Self {
        match format {
            PixelFormat::DepthComponent => Self::DEPTH,
            PixelFormat::StencilIndex => Self::STENCIL,
            PixelFormat::DepthStencil => Self::DEPTH | Self::STENCIL,
            _ => Self::COLOR,
        }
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StencilTest {
    pub comparison: Comparison,
    pub reference: i32,
    pub value_mask: u32,
    /// What happens when the stencil test fails, when the depth test fails, and when both pass.
    pub operations: [StencilOp; 3],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StencilState {
    /// The tests and the masks are for front and for back faces.
    pub tests: [StencilTest; 2],
    pub write_masks: [u32; 2],
    pub clear_value: i32,
}

impl Default for StencilState {
    fn default() -> Self {
        let test = StencilTest {
            comparison: Comparison::Always,
            reference: 0,
            value_mask: u8::MAX.into(),
            operations: [StencilOp::Keep; 3],
        };
        Self { tests: [test; 2], write_masks: [u8::MAX.into(); 2], clear_value: 0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Blend {
    /// The source and destination factors of the colour, and then those of alpha.
    pub factors: [BlendFactor; 4],
    /// The equations of the colour and of alpha.
    pub equations: [BlendEquation; 2],
    pub color: Vec4,
}

impl Blend {
    /// Adds the new colour to the stored one.
    pub const ADDING: Self =
        Self { factors: [BlendFactor::One; 4], equations: [BlendEquation::Add; 2], color: Vec4::ZERO };

    /// Finishes a logic op whose source has all or none of the bits of each channel. The new colour has to be the
    /// result for a stored 0, and the constant is the result for a stored 1.
    pub fn of_logic_op(operation: LogicOp, source: [bool; 4]) -> Self {
        use BlendFactor::{ConstantColor, OneMinusDstColor};
        // The number of an op is its truth table.
        let result = |has_bits: bool| f32::from(operation as u8 >> if has_bits { 0 } else { 2 } & 1);
        let factors = [OneMinusDstColor, ConstantColor, OneMinusDstColor, ConstantColor];
        Self { factors, color: source.map(result).into(), ..Self::ADDING }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct ColorState {
    pub alpha_test: (Comparison, f32),
    pub blend: Blend,
    pub logic_op: LogicOp,
    /// The window's draw buffers. A framebuffer object has its own.
    pub draw_buffers: DrawBuffers,
    pub write_mask: [bool; 4],
    /// The colour is not clamped, for the sake of float buffers. Integers are kept as the bits of its floats.
    pub clear_value: Vec4,
    pub index_write_mask: u32,
    pub index_clear_value: f32,
}

impl Default for ColorState {
    fn default() -> Self {
        use BlendFactor::{One, Zero};
        Self {
            alpha_test: (Comparison::Always, 0.0),
            blend: Blend {
                factors: [One, Zero, One, Zero],
                equations: [BlendEquation::Add; 2],
                color: Vec4::ZERO,
            },
            logic_op: LogicOp::Copy,
            draw_buffers: ColorBuffer::Front.into(),
            write_mask: [true; 4],
            clear_value: Vec4::ZERO,
            index_write_mask: u32::MAX,
            index_clear_value: 0.0,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct SampleCoverage {
    pub value: f32,
    pub is_inverted: bool,
}

impl Default for SampleCoverage {
    fn default() -> Self {
        Self { value: 1.0, is_inverted: false }
    }
}
