//! Which components a texture or a renderbuffer keeps, and how the driver stores them.
//!
//! Core GL has no alpha, luminance or intensity formats. Their components stay in the channels that
//! they are taken from, so uploads, copies and drawing need no conversion, and a swizzle does the rest.

use glam::{BVec4A, UVec3, Vec4};

use super::{ComponentType, PixelFormat};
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

    /// The pixels that hold all of a texel.
    pub(crate) fn pixel_format(self) -> PixelFormat {
        match self {
            Self::Depth => PixelFormat::DepthComponent,
            Self::DepthStencil => PixelFormat::DepthStencil,
            _ => PixelFormat::Rgba,
        }
    }

    /// The stored channels that mean something.
    pub(super) fn used_channels(self) -> [bool; 4] {
        match self {
            Self::Alpha => [false, false, false, true],
            Self::Luminance | Self::Intensity => [true, false, false, false],
            Self::LuminanceAlpha => [true, false, false, true],
            _ => [true; 4],
        }
    }

    /// What reading gives for a stored pixel (GL 2.1 table 6.1).
    pub(crate) fn read_back(self, pixel: Vec4) -> Vec4 {
        Vec4::select(BVec4A::from_array(self.used_channels()), pixel, Vec4::W)
    }
}

/// The numbers that components can be, from the narrowest to the widest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Precision {
    /// Numbers from 0 to 1, in at most eight bits.
    #[default]
    Bytes,
    /// Numbers from 0 to 1, in more than eight bits.
    Wide,
    /// Numbers from −1 to 1.
    Signed,
    Float,
    Integer,
    UnsignedInteger,
}

impl Precision {
    pub fn clamp(self, color: Vec4) -> Vec4 {
        match self {
            Self::Bytes | Self::Wide => color.clamp(Vec4::ZERO, Vec4::ONE),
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

    /// The precision of a colour on its way into or out of a framebuffer. Only floats can be negative there.
    pub fn of_fragments(self) -> Self {
        if self == Self::Signed { Self::Wide } else { self }
    }

    /// The constant that `GL_TEXTURE_RED_TYPE` and its like report.
    pub fn component_type(self) -> u32 {
        match self {
            Self::Bytes | Self::Wide => GL_UNSIGNED_NORMALIZED,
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
    pub components: ComponentType,
    pub precision: Precision,
    /// The constant that `GL_TEXTURE_INTERNAL_FORMAT` reports.
    pub name: u32,
    /// The driver's format.
    pub storage: u32,
}

impl InternalFormat {
    /// The most memory that a driver takes for an image of `size`.
    pub fn max_bytes(self, size: UVec3) -> usize {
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

    /// The format of a texture for which only the components were named.
    pub fn of_base(base: BaseFormat) -> crate::Result<Self> {
        Self::from_gl(base.to_gl()).map_err(|BadArgument(error)| error)
    }

    /// A format of our own choice. `name` has to be in the table.
    pub fn known(name: u32) -> Self {
        Self::named(name).unwrap_or_else(|| unreachable!("there is no format {name:#x}"))
    }

    /// Looks up a format that a texture can have.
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

    /// Looks up a format for `glTexStorage`, which takes only sized formats.
    pub fn of_immutable_texture(name: u32) -> Result<Self, BadArgument> {
        let is_unsized = matches!(name, 1..=4 | GL_RED_SNORM..=GL_RGBA_SNORM | GL_ALPHA_SNORM..=GL_INTENSITY_SNORM)
            || matches!(name, GL_SRGB | GL_SRGB_ALPHA | GL_SLUMINANCE | GL_SLUMINANCE_ALPHA)
            || BaseFormat::from_gl(name).is_ok();
        (Self::named(name).filter(|format| !is_unsized && format.base != BaseFormat::Stencil))
            .ok_or(BadArgument(Error::enumeration("there is no such sized format")))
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

    /// The bits of depth that were asked for. The driver may keep more.
    pub fn depth_bits(&self) -> u32 {
        match self.storage {
            GL_DEPTH_COMPONENT16 => 16,
            GL_DEPTH_COMPONENT24 | GL_DEPTH24_STENCIL8 => 24,
            _ => 32 * u32::from(self.base.has_depth()),
        }
    }

    /// Keeps the driver's sizes for the components that the format has. Luminance and intensity count as red.
    pub fn used_bits(&self, stored: ComponentBits) -> ComponentBits {
        let is_used = self.base.used_channels();
        std::array::from_fn(|component| stored[component] * u32::from(is_used.get(component) != Some(&false)))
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
