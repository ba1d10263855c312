//! Which components a texture keeps (GL 1.5 tables 3.15 to 3.17).

use glam::{Vec4, Vec4Swizzles};

use crate::Error;
use crate::error::BadArgument;
use crate::gl_enum::GlEnum;
use crate::registry::*;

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
        Depth = GL_DEPTH_COMPONENT,
    }
}

impl BaseFormat {
    pub(crate) fn has_color(self) -> bool {
        self != Self::Alpha
    }

    pub(crate) fn has_alpha(self) -> bool {
        !matches!(self, Self::Luminance | Self::Rgb)
    }

    /// What sampling gives for a texel that was made from this RGBA. Textures are stored in this form.
    #[inline]
    pub(crate) fn sampled<T: Copy>(self, [red, green, blue, alpha]: [T; 4], zero: T, one: T) -> [T; 4] {
        match self {
            Self::Alpha => [zero, zero, zero, alpha],
            Self::Luminance => [red, red, red, one],
            Self::LuminanceAlpha => [red, red, red, alpha],
            Self::Intensity | Self::Depth => [red; 4],
            Self::Rgb => [red, green, blue, one],
            Self::Rgba => [red, green, blue, alpha],
        }
    }

    /// What `glGetTexImage` gives for a stored texel (GL 1.5 table 6.1).
    pub(crate) fn read_back(self, texel: Vec4) -> Vec4 {
        match self {
            Self::Luminance | Self::Intensity => Vec4::new(texel.x, 0.0, 0.0, 1.0),
            Self::LuminanceAlpha => texel.xxxw().with_y(0.0).with_z(0.0),
            _ => texel,
        }
    }
}

/// What a program asked a texture to be stored as. Colours get 8 bits each, whatever the request.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct InternalFormat {
    pub base: BaseFormat,
    /// As `GL_TEXTURE_INTERNAL_FORMAT` reports it.
    pub name: u32,
}

impl From<BaseFormat> for InternalFormat {
    fn from(base: BaseFormat) -> Self {
        Self { base, name: base.to_gl() }
    }
}

impl InternalFormat {
    pub fn from_gl(name: u32) -> Result<Self, BadArgument> {
        let base = match name {
            GL_ALPHA4..=GL_ALPHA16 => BaseFormat::Alpha,
            1 | GL_LUMINANCE4..=GL_LUMINANCE16 => BaseFormat::Luminance,
            2 | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => BaseFormat::LuminanceAlpha,
            GL_INTENSITY4..=GL_INTENSITY16 => BaseFormat::Intensity,
            3 | GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 => BaseFormat::Rgb,
            4 | GL_RGBA2..=GL_RGBA16 => BaseFormat::Rgba,
            GL_DEPTH_COMPONENT16..=GL_DEPTH_COMPONENT32 => BaseFormat::Depth,
            // With no compressed format on offer, these stand for their base formats, in this order.
            GL_COMPRESSED_ALPHA..=GL_COMPRESSED_RGBA => {
                return Ok(BaseFormat::ALL[(name - GL_COMPRESSED_ALPHA) as usize].into());
            }
            _ => BaseFormat::from_gl(name)
                .or(Err(BadArgument(Error::value("there is no such internal format"))))?,
        };
        Ok(Self { base, name })
    }
}
