//! The table of internal formats: each one's name in C, its name in Rust, and how the driver stores it.

use self::ComponentType::*;
use super::{BaseFormat, InternalFormat, Precision};
use crate::base::gl_enum::GlEnum;
use crate::base::registry::*;
use crate::{Error, Result};

/// How each component of a texture or a renderbuffer is stored. The number counts its bits.
///
/// `Unorm` holds numbers from 0 to 1, and `Snorm` from −1 to 1. `Int` and `Uint` hold whole numbers, which only
/// shaders can use. The driver may keep more bits than were asked for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ComponentType {
    /// It suits RGBA.
    Unorm2,
    /// It suits RGB, with three bits for red and for green, and two for blue.
    Unorm3,
    /// It suits RGB and RGBA.
    Unorm4,
    /// It suits RGB, and RGBA with one bit of alpha.
    Unorm5,
    /// It suits any colour format. It is their default.
    Unorm8,
    /// It suits RGB, and RGBA with two bits of alpha.
    Unorm10,
    /// It suits any colour format, and depths.
    Unorm16,
    /// It suits depths, with or without stencil indices. It is their default.
    Unorm24,
    /// It suits depths.
    Unorm32,
    /// It suits RGB, RGBA and the luminance formats. Sampling decodes the colour from sRGB.
    Srgb8,
    /// It suits any colour format.
    Snorm8,
    /// It suits any colour format.
    Snorm16,
    /// It suits RGB: floats without a sign, of 11 bits for red and for green, and 10 for blue.
    Float11,
    /// It suits any colour format.
    Float16,
    /// It suits any colour format, and depths with or without stencil indices.
    Float32,
    /// It suits RGB textures: nine bits for each component, and one exponent for all three.
    SharedExponent,
    /// It suits any colour format.
    Int8,
    /// It suits any colour format.
    Int16,
    /// It suits any colour format.
    Int32,
    /// It suits any colour format, and stencil indices.
    Uint8,
    /// It suits any colour format.
    Uint16,
    /// It suits any colour format.
    Uint32,
}

/// The components of a texture or a renderbuffer, and how they are stored: C's sized internal format.
///
/// `GL_RGBA16F` is `BaseFormat::Rgba.sized(ComponentType::Float16)`. A plain [`BaseFormat`] converts to
/// its default size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SizedFormat {
    /// Which components there are.
    pub base: BaseFormat,
    /// How each is stored.
    pub components: ComponentType,
}

impl BaseFormat {
    /// These components, stored as `components`.
    pub const fn sized(self, components: ComponentType) -> SizedFormat {
        SizedFormat { base: self, components }
    }
}

impl From<BaseFormat> for SizedFormat {
    fn from(base: BaseFormat) -> Self {
        base.sized(match base {
            BaseFormat::Depth | BaseFormat::DepthStencil => Unorm24,
            BaseFormat::Stencil => Uint8,
            _ => Unorm8,
        })
    }
}

/// The colour formats that store their components alike.
struct Family {
    components: ComponentType,
    precision: Precision,
    /// The driver's formats of one to four channels.
    storage: [u32; 4],
    /// The names for each colour format of [`BaseFormat`], in its order. The last of each is the exact one.
    names: [&'static [u32]; 8],
}

#[rustfmt::skip]
const FAMILIES: [Family; 13] = [
    Family { components: Unorm8, precision: Precision::Bytes, storage: [GL_R8, GL_RG8, GL_RGB8, GL_RGBA8], names: [
        &[GL_ALPHA, GL_ALPHA4, GL_ALPHA8],
        &[1, GL_LUMINANCE, GL_LUMINANCE4, GL_LUMINANCE8],
        &[2, GL_LUMINANCE_ALPHA, GL_LUMINANCE4_ALPHA4, GL_LUMINANCE6_ALPHA2, GL_LUMINANCE8_ALPHA8],
        &[GL_INTENSITY, GL_INTENSITY4, GL_INTENSITY8],
        &[3, GL_RGB, GL_RGB8], &[4, GL_RGBA, GL_RGBA8], &[GL_RED, GL_R8], &[GL_RG, GL_RG8],
    ] },
    Family { components: Unorm16, precision: Precision::Wide, storage: [GL_R16, GL_RG16, GL_RGB16, GL_RGBA16], names: [
        &[GL_ALPHA12, GL_ALPHA16],
        &[GL_LUMINANCE12, GL_LUMINANCE16],
        &[GL_LUMINANCE12_ALPHA4, GL_LUMINANCE12_ALPHA12, GL_LUMINANCE16_ALPHA16],
        &[GL_INTENSITY12, GL_INTENSITY16],
        &[GL_RGB12, GL_RGB16], &[GL_RGBA12, GL_RGBA16], &[GL_R16], &[GL_RG16],
    ] },
    Family { components: Srgb8, precision: Precision::Bytes, storage: [GL_SRGB8, GL_SRGB8, GL_SRGB8, GL_SRGB8_ALPHA8], names: [
        &[], &[GL_SLUMINANCE, GL_SLUMINANCE8], &[GL_SLUMINANCE_ALPHA, GL_SLUMINANCE8_ALPHA8], &[],
        &[GL_SRGB, GL_SRGB8], &[GL_SRGB_ALPHA, GL_SRGB8_ALPHA8], &[], &[],
    ] },
    Family { components: Snorm8, precision: Precision::Signed, storage: [GL_R8_SNORM, GL_RG8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM], names: [
        &[GL_ALPHA_SNORM, GL_ALPHA8_SNORM], &[GL_LUMINANCE_SNORM, GL_LUMINANCE8_SNORM],
        &[GL_LUMINANCE_ALPHA_SNORM, GL_LUMINANCE8_ALPHA8_SNORM], &[GL_INTENSITY_SNORM, GL_INTENSITY8_SNORM],
        &[GL_RGB_SNORM, GL_RGB8_SNORM], &[GL_RGBA_SNORM, GL_RGBA8_SNORM],
        &[GL_RED_SNORM, GL_R8_SNORM], &[GL_RG_SNORM, GL_RG8_SNORM],
    ] },
    Family { components: Snorm16, precision: Precision::Signed, storage: [GL_R16_SNORM, GL_RG16_SNORM, GL_RGB16_SNORM, GL_RGBA16_SNORM], names: [
        &[GL_ALPHA16_SNORM], &[GL_LUMINANCE16_SNORM], &[GL_LUMINANCE16_ALPHA16_SNORM], &[GL_INTENSITY16_SNORM],
        &[GL_RGB16_SNORM], &[GL_RGBA16_SNORM], &[GL_R16_SNORM], &[GL_RG16_SNORM],
    ] },
    Family { components: Float16, precision: Precision::Float, storage: [GL_R16F, GL_RG16F, GL_RGB16F, GL_RGBA16F], names: [
        &[GL_ALPHA16F_ARB], &[GL_LUMINANCE16F_ARB], &[GL_LUMINANCE_ALPHA16F_ARB], &[GL_INTENSITY16F_ARB],
        &[GL_RGB16F], &[GL_RGBA16F], &[GL_R16F], &[GL_RG16F],
    ] },
    Family { components: Float32, precision: Precision::Float, storage: [GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F], names: [
        &[GL_ALPHA32F_ARB], &[GL_LUMINANCE32F_ARB], &[GL_LUMINANCE_ALPHA32F_ARB], &[GL_INTENSITY32F_ARB],
        &[GL_RGB32F], &[GL_RGBA32F], &[GL_R32F], &[GL_RG32F],
    ] },
    Family { components: Int8, precision: Precision::Integer, storage: [GL_R8I, GL_RG8I, GL_RGB8I, GL_RGBA8I], names: [
        &[GL_ALPHA8I_EXT], &[GL_LUMINANCE8I_EXT], &[GL_LUMINANCE_ALPHA8I_EXT], &[GL_INTENSITY8I_EXT],
        &[GL_RGB8I], &[GL_RGBA8I], &[GL_R8I], &[GL_RG8I],
    ] },
    Family { components: Int16, precision: Precision::Integer, storage: [GL_R16I, GL_RG16I, GL_RGB16I, GL_RGBA16I], names: [
        &[GL_ALPHA16I_EXT], &[GL_LUMINANCE16I_EXT], &[GL_LUMINANCE_ALPHA16I_EXT], &[GL_INTENSITY16I_EXT],
        &[GL_RGB16I], &[GL_RGBA16I], &[GL_R16I], &[GL_RG16I],
    ] },
    Family { components: Int32, precision: Precision::Integer, storage: [GL_R32I, GL_RG32I, GL_RGB32I, GL_RGBA32I], names: [
        &[GL_ALPHA32I_EXT], &[GL_LUMINANCE32I_EXT], &[GL_LUMINANCE_ALPHA32I_EXT], &[GL_INTENSITY32I_EXT],
        &[GL_RGB32I], &[GL_RGBA32I], &[GL_R32I], &[GL_RG32I],
    ] },
    Family { components: Uint8, precision: Precision::UnsignedInteger, storage: [GL_R8UI, GL_RG8UI, GL_RGB8UI, GL_RGBA8UI], names: [
        &[GL_ALPHA8UI_EXT], &[GL_LUMINANCE8UI_EXT], &[GL_LUMINANCE_ALPHA8UI_EXT], &[GL_INTENSITY8UI_EXT],
        &[GL_RGB8UI], &[GL_RGBA8UI], &[GL_R8UI], &[GL_RG8UI],
    ] },
    Family { components: Uint16, precision: Precision::UnsignedInteger, storage: [GL_R16UI, GL_RG16UI, GL_RGB16UI, GL_RGBA16UI], names: [
        &[GL_ALPHA16UI_EXT], &[GL_LUMINANCE16UI_EXT], &[GL_LUMINANCE_ALPHA16UI_EXT], &[GL_INTENSITY16UI_EXT],
        &[GL_RGB16UI], &[GL_RGBA16UI], &[GL_R16UI], &[GL_RG16UI],
    ] },
    Family { components: Uint32, precision: Precision::UnsignedInteger, storage: [GL_R32UI, GL_RG32UI, GL_RGB32UI, GL_RGBA32UI], names: [
        &[GL_ALPHA32UI_EXT], &[GL_LUMINANCE32UI_EXT], &[GL_LUMINANCE_ALPHA32UI_EXT], &[GL_INTENSITY32UI_EXT],
        &[GL_RGB32UI], &[GL_RGBA32UI], &[GL_R32UI], &[GL_RG32UI],
    ] },
];

/// How many channels each colour format of [`BaseFormat`] is stored in.
const CHANNELS: [usize; 8] = [4, 1, 4, 1, 3, 4, 1, 2];

/// The formats that belong to no family. The driver stores each under the same name.
const OTHERS: [(u32, SizedFormat, Precision); 17] = {
    use BaseFormat::{Depth, DepthStencil, Rgb, Rgba, Stencil};
    use Precision::{Bytes, Float, Wide};
    [
        (GL_R3_G3_B2, Rgb.sized(Unorm3), Bytes),
        (GL_RGB4, Rgb.sized(Unorm4), Bytes),
        (GL_RGB5, Rgb.sized(Unorm5), Bytes),
        (GL_RGBA2, Rgba.sized(Unorm2), Bytes),
        (GL_RGBA4, Rgba.sized(Unorm4), Bytes),
        (GL_RGB5_A1, Rgba.sized(Unorm5), Bytes),
        (GL_RGB10, Rgb.sized(Unorm10), Wide),
        (GL_RGB10_A2, Rgba.sized(Unorm10), Wide),
        (GL_R11F_G11F_B10F, Rgb.sized(Float11), Float),
        (GL_RGB9_E5, Rgb.sized(SharedExponent), Float),
        (GL_DEPTH_COMPONENT16, Depth.sized(Unorm16), Wide),
        (GL_DEPTH_COMPONENT24, Depth.sized(Unorm24), Wide),
        (GL_DEPTH_COMPONENT32, Depth.sized(Unorm32), Wide),
        (GL_DEPTH_COMPONENT32F, Depth.sized(Float32), Float),
        (GL_DEPTH24_STENCIL8, DepthStencil.sized(Unorm24), Wide),
        (GL_DEPTH32F_STENCIL8, DepthStencil.sized(Float32), Float),
        (GL_STENCIL_INDEX8, Stencil.sized(Uint8), Bytes),
    ]
};

impl SizedFormat {
    /// Checks that a texture can have this format.
    pub(crate) fn for_texture(self) -> Result<InternalFormat> {
        InternalFormat::from_gl(self.name()?).map_err(|bad| bad.0)
    }

    /// Checks that a renderbuffer can have this format.
    pub(crate) fn for_renderbuffer(self) -> Result<InternalFormat> {
        InternalFormat::of_renderbuffer(self.name()?).map_err(|bad| bad.0)
    }

    fn name(self) -> Result<u32> {
        let in_family = || {
            let family = FAMILIES.iter().find(|family| family.components == self.components)?;
            family.names.get(self.base as usize)?.last().copied()
        };
        let other = OTHERS.iter().find(|&&(_, format, _)| format == self).map(|&(name, ..)| name);
        other.or_else(in_family).ok_or(Error::value("those components cannot be stored in that way"))
    }
}

impl InternalFormat {
    /// Looks up any of C's names for a format.
    pub(super) fn named(name: u32) -> Option<Self> {
        let exact = match name {
            GL_DEPTH_COMPONENT => GL_DEPTH_COMPONENT24,
            GL_DEPTH_STENCIL => GL_DEPTH24_STENCIL8,
            GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => GL_STENCIL_INDEX8,
            _ => name,
        };
        let in_families =
            FAMILIES.iter().find_map(|&Family { components, precision, storage, ref names }| {
                let index = names.iter().position(|names| names.contains(&name))?;
                Some((storage[CHANNELS[index] - 1], BaseFormat::ALL[index].sized(components), precision))
            });
        let (storage, SizedFormat { base, components }, precision) =
            in_families.or_else(|| OTHERS.iter().copied().find(|&(known, ..)| known == exact))?;
        Some(Self { base, components, precision, name, storage })
    }

    pub fn sized(&self) -> SizedFormat {
        self.base.sized(self.components)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sized_formats_have_the_names_of_the_specification() {
        use BaseFormat::*;
        let known = [
            (Rgba.into(), GL_RGBA8),
            (LuminanceAlpha.sized(Unorm16), GL_LUMINANCE16_ALPHA16),
            (Rgba.sized(Srgb8), GL_SRGB8_ALPHA8),
            (Rg.sized(Snorm8), GL_RG8_SNORM),
            (Intensity.sized(Float16), GL_INTENSITY16F_ARB),
            (Red.sized(Int16), GL_R16I),
            (Rgb.sized(Uint32), GL_RGB32UI),
            (Rgba.sized(Unorm5), GL_RGB5_A1),
            (Depth.into(), GL_DEPTH_COMPONENT24),
            (DepthStencil.sized(Float32), GL_DEPTH32F_STENCIL8),
            (Stencil.into(), GL_STENCIL_INDEX8),
        ];
        for (format, name) in known {
            assert_eq!(SizedFormat::name(format), Ok(name));
            assert_eq!(InternalFormat::named(name).map(|found| found.sized()), Some(format));
        }
        assert!(Depth.sized(Unorm8).name().is_err() && Alpha.sized(Srgb8).name().is_err());
    }
}
