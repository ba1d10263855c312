//! What a pixel holds, and how it is stored.

use crate::base::gl_enum::GlEnum;
use crate::base::registry::*;

gl_enum! {
    /// The components of a pixel, in the order in which they are stored.
    #[non_exhaustive]
    pub enum PixelFormat {
        ColorIndex = GL_COLOR_INDEX,
        StencilIndex = GL_STENCIL_INDEX,
        DepthComponent = GL_DEPTH_COMPONENT,
        DepthStencil = GL_DEPTH_STENCIL,
        Red = GL_RED,
        Green = GL_GREEN,
        Blue = GL_BLUE,
        Alpha = GL_ALPHA,
        Rg = GL_RG,
        Rgb = GL_RGB,
        Rgba = GL_RGBA,
        Bgr = GL_BGR,
        Bgra = GL_BGRA,
        Abgr = GL_ABGR_EXT,
        Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA,
    }

    /// How components are stored: one number each, or all of a pixel's packed into one.
    #[non_exhaustive]
    pub enum PixelType {
        Bitmap = GL_BITMAP,
        UnsignedByte = GL_UNSIGNED_BYTE,
        Byte = GL_BYTE,
        UnsignedShort = GL_UNSIGNED_SHORT,
        Short = GL_SHORT,
        UnsignedInt = GL_UNSIGNED_INT,
        Int = GL_INT,
        Float = GL_FLOAT,
        HalfFloat = GL_HALF_FLOAT,
        UnsignedByte332 = GL_UNSIGNED_BYTE_3_3_2,
        UnsignedByte233Rev = GL_UNSIGNED_BYTE_2_3_3_REV,
        UnsignedShort565 = GL_UNSIGNED_SHORT_5_6_5,
        UnsignedShort565Rev = GL_UNSIGNED_SHORT_5_6_5_REV,
        UnsignedShort4444 = GL_UNSIGNED_SHORT_4_4_4_4,
        UnsignedShort4444Rev = GL_UNSIGNED_SHORT_4_4_4_4_REV,
        UnsignedShort5551 = GL_UNSIGNED_SHORT_5_5_5_1,
        UnsignedShort1555Rev = GL_UNSIGNED_SHORT_1_5_5_5_REV,
        UnsignedInt8888 = GL_UNSIGNED_INT_8_8_8_8,
        UnsignedInt8888Rev = GL_UNSIGNED_INT_8_8_8_8_REV,
        UnsignedInt1010102 = GL_UNSIGNED_INT_10_10_10_2,
        UnsignedInt2101010Rev = GL_UNSIGNED_INT_2_10_10_10_REV,
        UnsignedInt10f11f11fRev = GL_UNSIGNED_INT_10F_11F_11F_REV,
        UnsignedInt5999Rev = GL_UNSIGNED_INT_5_9_9_9_REV,
        UnsignedInt248 = GL_UNSIGNED_INT_24_8,
        Float32UnsignedInt248Rev = GL_FLOAT_32_UNSIGNED_INT_24_8_REV,
    }
}

/// The depth of 24 bits that stands for 1.0.
pub(super) const DEPTH_24: f64 = ((1 << 24) - 1) as f64;

/// What one stored component stands for. The first four are indices into a colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Channel {
    Red,
    Green,
    Blue,
    Alpha,
    Luminance,
}

impl Channel {
    /// A luminance is stored from red.
    pub(super) fn index(self) -> usize {
        self as usize % 4
    }
}

/// Each format that can hold whole numbers, with the name that says so.
const INTEGER_NAMES: [(PixelFormat, u32); 11] = [
    (PixelFormat::Red, GL_RED_INTEGER),
    (PixelFormat::Green, GL_GREEN_INTEGER),
    (PixelFormat::Blue, GL_BLUE_INTEGER),
    (PixelFormat::Alpha, GL_ALPHA_INTEGER),
    (PixelFormat::Rg, GL_RG_INTEGER),
    (PixelFormat::Rgb, GL_RGB_INTEGER),
    (PixelFormat::Rgba, GL_RGBA_INTEGER),
    (PixelFormat::Bgr, GL_BGR_INTEGER),
    (PixelFormat::Bgra, GL_BGRA_INTEGER),
    (PixelFormat::Luminance, GL_LUMINANCE_INTEGER_EXT),
    (PixelFormat::LuminanceAlpha, GL_LUMINANCE_ALPHA_INTEGER_EXT),
];

impl PixelFormat {
    pub(crate) fn of_integers(name: u32) -> Option<Self> {
        INTEGER_NAMES.iter().find(|&&(_, known)| known == name).map(|&(format, _)| format)
    }

    pub(super) fn name_for_integers(self) -> Option<u32> {
        INTEGER_NAMES.iter().find(|&&(format, _)| format == self).map(|&(_, name)| name)
    }

    /// The constant that GL calls take for it.
    pub(crate) fn name(self, is_integer: bool) -> u32 {
        self.name_for_integers().filter(|_| is_integer).unwrap_or(self.to_gl())
    }

    /// An index or a depth travels in the red channel, and an index beside a depth in the green one.
    pub(crate) fn channels(self) -> &'static [Channel] {
        use Channel::*;
        match self {
            Self::ColorIndex | Self::StencilIndex | Self::DepthComponent | Self::Red => &[Red],
            Self::DepthStencil | Self::Rg => &[Red, Green],
            Self::Green => &[Green],
            Self::Blue => &[Blue],
            Self::Alpha => &[Alpha],
            Self::Rgb => &[Red, Green, Blue],
            Self::Rgba => &[Red, Green, Blue, Alpha],
            Self::Bgr => &[Blue, Green, Red],
            Self::Bgra => &[Blue, Green, Red, Alpha],
            Self::Abgr => &[Alpha, Blue, Green, Red],
            Self::Luminance => &[Luminance],
            Self::LuminanceAlpha => &[Luminance, Alpha],
        }
    }

    pub(crate) fn is_color(self) -> bool {
        !self.is_index() && !self.has_depth()
    }

    pub(crate) fn has_depth(self) -> bool {
        matches!(self, Self::DepthComponent | Self::DepthStencil)
    }

    pub(crate) fn has_stencil(self) -> bool {
        matches!(self, Self::StencilIndex | Self::DepthStencil)
    }

    pub(crate) fn is_index(self) -> bool {
        matches!(self, Self::ColorIndex | Self::StencilIndex)
    }
}

impl PixelType {
    /// The size of one stored number.
    pub(crate) fn byte_size(self) -> usize {
        match self {
            Self::Bitmap | Self::UnsignedByte | Self::Byte => 1,
            Self::UnsignedShort | Self::Short | Self::HalfFloat => 2,
            unpacked if unpacked.fields().is_empty() => 4,
            packed => packed.fields().iter().map(|&(_, bits)| bits as usize).sum::<usize>() / 8,
        }
    }

    pub(crate) fn is_signed_integer(self) -> bool {
        matches!(self, Self::Byte | Self::Short | Self::Int)
    }

    /// The value of a stored integer, from its bits.
    pub(super) fn whole_number(self, bits: u32) -> i64 {
        match self {
            Self::Byte => (bits as i8).into(),
            Self::Short => (bits as i16).into(),
            Self::Int => (bits as i32).into(),
            _ => bits.into(),
        }
    }

    /// How many stored numbers a pixel of `format` takes, if the two go together.
    pub(crate) fn numbers_for(self, format: PixelFormat) -> Option<usize> {
        let channels = format.channels().len();
        match self {
            Self::UnsignedInt10f11f11fRev | Self::UnsignedInt5999Rev => {
                (format == PixelFormat::Rgb).then_some(1)
            }
            Self::UnsignedInt248 => (format == PixelFormat::DepthStencil).then_some(1),
            Self::Float32UnsignedInt248Rev => (format == PixelFormat::DepthStencil).then_some(2),
            _ if format == PixelFormat::DepthStencil => None,
            _ if self.fields().is_empty() => Some(channels),
            _ => (self.fields().len() == channels && format != PixelFormat::Bgr).then_some(1),
        }
    }

    /// The shift and the width in bits of each component of a type that packs levels; else empty.
    pub(crate) fn fields(self) -> &'static [(u32, u32)] {
        match self {
            Self::UnsignedByte332 => &[(5, 3), (2, 3), (0, 2)],
            Self::UnsignedByte233Rev => &[(0, 3), (3, 3), (6, 2)],
            Self::UnsignedShort565 => &[(11, 5), (5, 6), (0, 5)],
            Self::UnsignedShort565Rev => &[(0, 5), (5, 6), (11, 5)],
            Self::UnsignedShort4444 => &[(12, 4), (8, 4), (4, 4), (0, 4)],
            Self::UnsignedShort4444Rev => &[(0, 4), (4, 4), (8, 4), (12, 4)],
            Self::UnsignedShort5551 => &[(11, 5), (6, 5), (1, 5), (0, 1)],
            Self::UnsignedShort1555Rev => &[(0, 5), (5, 5), (10, 5), (15, 1)],
            Self::UnsignedInt8888 => &[(24, 8), (16, 8), (8, 8), (0, 8)],
            Self::UnsignedInt8888Rev => &[(0, 8), (8, 8), (16, 8), (24, 8)],
            Self::UnsignedInt1010102 => &[(22, 10), (12, 10), (2, 10), (0, 2)],
            Self::UnsignedInt2101010Rev => &[(0, 10), (10, 10), (20, 10), (30, 2)],
            _ => &[],
        }
    }

    /// The stored number that stands for 1.0.
    pub(crate) fn unit(self) -> f64 {
        match self {
            Self::UnsignedByte => u8::MAX.into(),
            Self::Byte => i8::MAX.into(),
            Self::UnsignedShort => u16::MAX.into(),
            Self::Short => i16::MAX.into(),
            Self::UnsignedInt => u32::MAX.into(),
            Self::Int => i32::MAX.into(),
            _ => 1.0,
        }
    }
}
