//! Which components a texture or a renderbuffer keeps, and how the driver stores them.
//!
//! Core GL has no alpha, luminance or intensity formats. Their components stay in the channels that
//! they are taken from, so uploads, copies and drawing need no conversion, and a swizzle does the rest.

use glam::{BVec4A, UVec3, Vec4};

use crate::Error;
use crate::base::error::BadArgument;
use crate::base::gl_enum::GlEnum;
use crate::base::registry::*;

gl_enum! {
    /// The components of a texture.
    #[non_exhaustive]
    pub enum BaseFormat {
        Alpha = GL_ALPHA,
        Luminance = GL_LUMINANCE,
        LuminanceAlpha = GL_LUMINANCE_ALPHA,
        Intensity = GL_INTENSITY,
        Rgb = GL_RGB,
        Rgba = GL_RGBA,
        Red = GL_RED,
        Rg = GL_RG,
        Depth = GL_DEPTH_COMPONENT,
        DepthStencil = GL_DEPTH_STENCIL,
        /// (renderbuffers only)
        #[doc(hidden)]
        Stencil = GL_STENCIL_INDEX,
    }
}

impl BaseFormat {
    pub(crate) fn has_color(self) -> bool {
        self != Self::Alpha
    }

    pub(crate) fn has_alpha(self) -> bool {
        matches!(self, Self::Alpha | Self::LuminanceAlpha | Self::Intensity | Self::Rgba)
    }

    pub(crate) fn has_depth(self) -> bool {
        matches!(self, Self::Depth | Self::DepthStencil)
    }

    pub(crate) fn has_stencil(self) -> bool {
        matches!(self, Self::Stencil | Self::DepthStencil)
    }

    /// Whether core GL has it, so that the driver reads it back rightly.
    pub(crate) fn is_core(self) -> bool {
        !matches!(self, Self::Alpha | Self::Luminance | Self::LuminanceAlpha | Self::Intensity)
    }

    /// The stored channels that mean something.
    pub(super) fn own_channels(self) -> [bool; 4] {
        match self {
            Self::Alpha => [false, false, false, true],
            Self::Luminance | Self::Intensity => [true, false, false, false],
            Self::LuminanceAlpha => [true, false, false, true],
            _ => [true; 4],
        }
    }

    /// What reading gives for a stored pixel (GL 2.1 table 6.1).
    pub(crate) fn read_back(self, pixel: Vec4) -> Vec4 {
        Vec4::select(BVec4A::from_array(self.own_channels()), pixel, Vec4::W)
    }
}

/// The numbers that components can be, from the narrowest to the widest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Precision {
    /// From 0 to 1, in at most eight bits.
    #[default]
    Bytes,
    /// From 0 to 1, in more.
    Fine,
    /// From −1 to 1.
    Signed,
    Float,
    Integer,
    UnsignedInteger,
}

impl Precision {
    pub fn clamp(self, color: Vec4) -> Vec4 {
        match self {
            Self::Bytes | Self::Fine => color.clamp(Vec4::ZERO, Vec4::ONE),
            Self::Signed => color.clamp(Vec4::NEG_ONE, Vec4::ONE),
            Self::Float | Self::Integer | Self::UnsignedInteger => color,
        }
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Self::Integer | Self::UnsignedInteger)
    }

    /// Whether pixels can be copied to an image of the `other` precision.
    pub fn converts_to(self, other: Self) -> bool {
        self == other || !(self.is_integer() || other.is_integer())
    }

    /// For a colour on its way into or out of a framebuffer, where only floats can be negative.
    pub fn of_fragments(self) -> Self {
        if self == Self::Signed { Self::Fine } else { self }
    }

    /// As `GL_TEXTURE_RED_TYPE` and its like report it.
    pub fn component_type(self) -> u32 {
        match self {
            Self::Bytes | Self::Fine => GL_UNSIGNED_NORMALIZED,
            Self::Signed => GL_SIGNED_NORMALIZED,
            Self::Float => GL_FLOAT,
            Self::Integer => GL_INT,
            Self::UnsignedInteger => GL_UNSIGNED_INT,
        }
    }
}

/// The sizes of red, green, blue, alpha, depth and stencil.
pub(crate) type ComponentBits = [u32; 6];

/// What a program asked an image to be stored as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InternalFormat {
    pub base: BaseFormat,
    pub precision: Precision,
    /// As `GL_TEXTURE_INTERNAL_FORMAT` reports it.
    pub name: u32,
    /// The driver's format.
    pub storage: u32,
}

/// The formats of one precision.
struct Family {
    precision: Precision,
    /// The driver's formats of one to four channels.
    storage: [u32; 4],
    /// For each colour format of [`BaseFormat`], in its order.
    names: [&'static [u32]; 8],
}

#[rustfmt::skip]
const FAMILIES: [Family; 13] = [
    Family { precision: Precision::Bytes, storage: [GL_R8, GL_RG8, GL_RGB8, GL_RGBA8], names: [
        &[GL_ALPHA, GL_ALPHA4, GL_ALPHA8],
        &[1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8],
        &[2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8],
        &[GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8],
        &[3, GL_RGB, GL_RGB8], &[4, GL_RGBA, GL_RGBA8], &[GL_RED, GL_R8], &[GL_RG, GL_RG8],
    ] },
    Family { precision: Precision::Fine, storage: [GL_R16, GL_RG16, GL_RGB16, GL_RGBA16], names: [
        &[GL_ALPHA12, GL_ALPHA16],
        &[GL_LUMINANCE12, GL_LUMINANCE16],
        &[GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16],
        &[GL_INTENSITY12, GL_INTENSITY16],
        &[GL_RGB12, GL_RGB16], &[GL_RGBA12, GL_RGBA16], &[GL_R16], &[GL_RG16],
    ] },
    Family { precision: Precision::Bytes, storage: [GL_SRGB8, GL_SRGB8, GL_SRGB8, GL_SRGB8_ALPHA8], names: [
        &[], &[GL_SLUMINANCE, GL_SLUMINANCE8], &[GL_SLUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8], &[],
        &[GL_SRGB, GL_SRGB8], &[GL_SRGB_ALPHA, GL_SRGB8_ALPHA8], &[], &[],
    ] },
    Family { precision: Precision::Signed, storage: [GL_R8_SNORM, GL_RG8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM], names: [
        &[GL_ALPHA_SNORM, GL_ALPHA8_SNORM], &[GL_LUMINANCE_SNORM, GL_LUMINANCE8_SNORM],
        &[GL_LUMINANCE_ALPHA_SNORM, GL_LUMINANCE8_ALPHA8_SNORM], &[GL_INTENSITY_SNORM, GL_INTENSITY8_SNORM],
        &[GL_RGB_SNORM, GL_RGB8_SNORM], &[GL_RGBA_SNORM, GL_RGBA8_SNORM],
        &[GL_RED_SNORM, GL_R8_SNORM], &[GL_RG_SNORM, GL_RG8_SNORM],
    ] },
    Family { precision: Precision::Signed, storage: [GL_R16_SNORM, GL_RG16_SNORM, GL_RGB16_SNORM, GL_RGBA16_SNORM], names: [
        &[GL_ALPHA16_SNORM], &[GL_LUMINANCE16_SNORM], &[GL_LUMINANCE16_ALPHA16_SNORM], &[GL_INTENSITY16_SNORM],
        &[GL_RGB16_SNORM], &[GL_RGBA16_SNORM], &[GL_R16_SNORM], &[GL_RG16_SNORM],
    ] },
    Family { precision: Precision::Float, storage: [GL_R16F, GL_RG16F, GL_RGB16F, GL_RGBA16F], names: [
        &[GL_ALPHA16F_ARB], &[GL_LUMINANCE16F_ARB], &[GL_LUMINANCE_ALPHA16F_ARB], &[GL_INTENSITY16F_ARB],
        &[GL_RGB16F], &[GL_RGBA16F], &[GL_R16F], &[GL_RG16F],
    ] },
    Family { precision: Precision::Float, storage: [GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F], names: [
        &[GL_ALPHA32F_ARB], &[GL_LUMINANCE32F_ARB], &[GL_LUMINANCE_ALPHA32F_ARB], &[GL_INTENSITY32F_ARB],
        &[GL_RGB32F], &[GL_RGBA32F], &[GL_R32F], &[GL_RG32F],
    ] },
    Family { precision: Precision::Integer, storage: [GL_R8I, GL_RG8I, GL_RGB8I, GL_RGBA8I], names: [
        &[GL_ALPHA8I_EXT], &[GL_LUMINANCE8I_EXT], &[GL_LUMINANCE_ALPHA8I_EXT], &[GL_INTENSITY8I_EXT],
        &[GL_RGB8I], &[GL_RGBA8I], &[GL_R8I], &[GL_RG8I],
    ] },
    Family { precision: Precision::Integer, storage: [GL_R16I, GL_RG16I, GL_RGB16I, GL_RGBA16I], names: [
        &[GL_ALPHA16I_EXT], &[GL_LUMINANCE16I_EXT], &[GL_LUMINANCE_ALPHA16I_EXT], &[GL_INTENSITY16I_EXT],
        &[GL_RGB16I], &[GL_RGBA16I], &[GL_R16I], &[GL_RG16I],
    ] },
    Family { precision: Precision::Integer, storage: [GL_R32I, GL_RG32I, GL_RGB32I, GL_RGBA32I], names: [
        &[GL_ALPHA32I_EXT], &[GL_LUMINANCE32I_EXT], &[GL_LUMINANCE_ALPHA32I_EXT], &[GL_INTENSITY32I_EXT],
        &[GL_RGB32I], &[GL_RGBA32I], &[GL_R32I], &[GL_RG32I],
    ] },
    Family { precision: Precision::UnsignedInteger, storage: [GL_R8UI, GL_RG8UI, GL_RGB8UI, GL_RGBA8UI], names: [
        &[GL_ALPHA8UI_EXT], &[GL_LUMINANCE8UI_EXT], &[GL_LUMINANCE_ALPHA8UI_EXT], &[GL_INTENSITY8UI_EXT],
        &[GL_RGB8UI], &[GL_RGBA8UI], &[GL_R8UI], &[GL_RG8UI],
    ] },
    Family { precision: Precision::UnsignedInteger, storage: [GL_R16UI, GL_RG16UI, GL_RGB16UI, GL_RGBA16UI], names: [
        &[GL_ALPHA16UI_EXT], &[GL_LUMINANCE16UI_EXT], &[GL_LUMINANCE_ALPHA16UI_EXT], &[GL_INTENSITY16UI_EXT],
        &[GL_RGB16UI], &[GL_RGBA16UI], &[GL_R16UI], &[GL_RG16UI],
    ] },
    Family { precision: Precision::UnsignedInteger, storage: [GL_R32UI, GL_RG32UI, GL_RGB32UI, GL_RGBA32UI], names: [
        &[GL_ALPHA32UI_EXT], &[GL_LUMINANCE32UI_EXT], &[GL_LUMINANCE_ALPHA32UI_EXT], &[GL_INTENSITY32UI_EXT],
        &[GL_RGB32UI], &[GL_RGBA32UI], &[GL_R32UI], &[GL_RG32UI],
    ] },
];

/// How many channels each colour format of [`BaseFormat`] is stored in.
const CHANNELS: [usize; 8] = [4, 1, 4, 1, 3, 4, 1, 2];

impl InternalFormat {
    /// The most that a driver takes for an image of `size`.
    pub fn most_bytes(self, size: UVec3) -> usize {
        let is_wide = self.precision != Precision::Bytes;
        let texel = if self.base.has_depth() {
            4 + 4 * usize::from(self.base.has_stencil())
        } else if is_wide {
            16
        } else {
            4
        };
        size.to_array().iter().fold(texel, |bytes, &side| bytes.saturating_mul(side as usize))
    }

    /// That of a texture for which only the components were named.
    pub fn of_base(base: BaseFormat) -> crate::Result<Self> {
        Self::from_gl(base.to_gl()).map_err(|BadArgument(error)| error)
    }

    /// That of a texture.
    pub fn from_gl(name: u32) -> Result<Self, BadArgument> {
        let format = Self::named(uncompressed(name)).filter(|format| format.base != BaseFormat::Stencil);
        format.ok_or(BadArgument(Error::value("there is no such internal format")))
    }

    pub fn of_renderbuffer(name: u32) -> Result<Self, BadArgument> {
        let is_renderable =
            |format: &Self| name > 4 && name != GL_RGB9_E5 && (format.base.is_core() || !format.is_srgb());
        (Self::named(name).filter(is_renderable))
            .ok_or(BadArgument(Error::enumeration("nothing can be drawn in that format")))
    }

    /// That of `glTexStorage`, which has to name its sizes.
    pub fn of_fixed_texture(name: u32) -> Result<Self, BadArgument> {
        let is_unsized = matches!(name, 1..=4 | GL_RED_SNORM..=GL_RGBA_SNORM | GL_ALPHA_SNORM..=GL_INTENSITY_SNORM)
            || matches!(name, GL_SRGB | GL_SRGB_ALPHA | GL_SLUMINANCE | GL_SLUMINANCE_ALPHA)
            || BaseFormat::from_gl(name).is_ok();
        (Self::named(name).filter(|format| !is_unsized && format.base != BaseFormat::Stencil))
            .ok_or(BadArgument(Error::enumeration("there is no such sized format")))
    }

    fn named(name: u32) -> Option<Self> {
        use {BaseFormat::*, Precision::*};
        let (base, precision, storage) = match name {
            GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 => (Rgb, Bytes, name),
            GL_RGBA2 | GL_RGBA4 | GL_RGB5_A1 => (Rgba, Bytes, name),
            GL_RGB10 => (Rgb, Fine, name),
            GL_RGB10_A2 => (Rgba, Fine, name),
            GL_R11F_G11F_B10F | GL_RGB9_E5 => (Rgb, Float, name),
            GL_DEPTH_COMPONENT => (Depth, Fine, GL_DEPTH_COMPONENT24),
            GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => (Depth, Fine, name),
            GL_DEPTH_COMPONENT32F => (Depth, Float, name),
            GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => (DepthStencil, Fine, GL_DEPTH24_STENCIL8),
            GL_DEPTH32F_STENCIL8 => (DepthStencil, Float, name),
            GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => (Stencil, Bytes, GL_STENCIL_INDEX8),
            _ => FAMILIES.iter().find_map(|family| {
                let index = family.names.iter().position(|names| names.contains(&name))?;
                Some((BaseFormat::ALL[index], family.precision, family.storage[CHANNELS[index] - 1]))
            })?,
        };
        Some(Self { base, precision, name, storage })
    }

    pub fn can_be_averaged(&self) -> bool {
        !self.base.has_stencil() && !self.precision.is_integer()
    }

    pub fn is_srgb(&self) -> bool {
        matches!(self.storage, GL_SRGB8 | GL_SRGB8_ALPHA8)
    }

    pub fn has_signs(&self) -> bool {
        matches!(self.precision, Precision::Signed | Precision::Float | Precision::Integer)
            && !matches!(self.storage, GL_R11F_G11F_B10F | GL_RGB9_E5)
    }

    /// As it was asked for. The driver may keep more.
    pub fn depth_bits(&self) -> u32 {
        match self.storage {
            GL_DEPTH_COMPONENT16 => 16,
            GL_DEPTH_COMPONENT24 | GL_DEPTH24_STENCIL8 => 24,
            _ => 32 * u32::from(self.base.has_depth()),
        }
    }

    /// Of the driver's sizes, those that the format has. Luminance and intensity count as red.
    pub fn own_bits(&self, stored: ComponentBits) -> ComponentBits {
        let is_own = self.base.own_channels();
        std::array::from_fn(|component| stored[component] * u32::from(is_own.get(component) != Some(&false)))
    }
}

/// With no compressed format on offer, the generic ones stand for their base formats.
fn uncompressed(name: u32) -> u32 {
    match name {
        GL_COMPRESSED_ALPHA..=GL_COMPRESSED_RGBA => {
            BaseFormat::ALL[(name - GL_COMPRESSED_ALPHA) as usize].to_gl()
        }
        GL_COMPRESSED_RED => GL_RED,
        GL_COMPRESSED_RG => GL_RG,
        GL_COMPRESSED_SRGB => GL_SRGB,
        GL_COMPRESSED_SRGB_ALPHA => GL_SRGB_ALPHA,
        GL_COMPRESSED_SLUMINANCE => GL_SLUMINANCE,
        GL_COMPRESSED_SLUMINANCE_ALPHA => GL_SLUMINANCE_ALPHA,
        _ => name,
    }
}
