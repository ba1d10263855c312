//! How OpenGL ES stores each internal format, and the one layout in which it takes that format's pixels.

use glam::Vec4;

use super::{
    BaseFormat, ComponentBits, ComponentType, ImageLayout, InternalFormat, PixelFormat, PixelType, Pixels,
    Precision, Texels,
};
use crate::Result;
use crate::base::registry::*;

/// A row of table 3.2 of OpenGL ES 3.0.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EsFormat {
    pub storage: u32,
    pub pixels: PixelFormat,
    pub kind: PixelType,
    pub is_integer: bool,
}

impl EsFormat {
    /// Whether it is a colour format of 32-bit floats, which ES neither filters nor blends by itself.
    pub fn holds_full_floats(self) -> bool {
        matches!(self.storage, GL_R32F | GL_RG32F | GL_RGBA32F)
    }

    pub fn holds_floats(self) -> bool {
        self.kind == PixelType::Float && self.pixels.is_color()
    }

    fn takes(self, layout: &ImageLayout) -> bool {
        (layout.format, layout.kind) == (self.pixels, self.kind)
    }
}

impl InternalFormat {
    /// ES lacks normalised numbers of 16 bits, so floats hold them. It draws into few formats of three channels, so
    /// the others get a fourth.
    pub fn for_es(self) -> EsFormat {
        use PixelFormat::{DepthComponent, DepthStencil, Red, Rg, Rgb, Rgba};
        let storage = match self.storage {
            GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 => GL_RGB565,
            GL_RGBA2 => GL_RGBA4,
            GL_RGB10 => GL_RGB10_A2,
            GL_SRGB8 => GL_SRGB8_ALPHA8,
            GL_R16 | GL_R16_SNORM => GL_R32F,
            GL_RG16 | GL_RG16_SNORM => GL_RG32F,
            GL_RGB16 | GL_RGB16_SNORM | GL_RGBA16 | GL_RGBA16_SNORM | GL_RGB32F => GL_RGBA32F,
            GL_RGB16F => GL_RGBA16F,
            GL_RGB8I => GL_RGBA8I,
            GL_RGB8UI => GL_RGBA8UI,
            GL_RGB16I => GL_RGBA16I,
            GL_RGB16UI => GL_RGBA16UI,
            GL_RGB32I => GL_RGBA32I,
            GL_RGB32UI => GL_RGBA32UI,
            GL_DEPTH_COMPONENT32 => GL_DEPTH_COMPONENT32F,
            same => same,
        };
        let pixels = match self.base {
            BaseFormat::Depth => DepthComponent,
            BaseFormat::DepthStencil => DepthStencil,
            BaseFormat::Stencil => PixelFormat::StencilIndex,
            _ if matches!(storage, GL_RGB565 | GL_RGB8 | GL_RGB8_SNORM | GL_R11F_G11F_B10F | GL_RGB9_E5) => {
                Rgb
            }
            _ if self.is_srgb() => Rgba,
            BaseFormat::Red | BaseFormat::Luminance | BaseFormat::Intensity => Red,
            BaseFormat::Rg => Rg,
            _ => Rgba,
        };
        let kind = match (pixels, self.components) {
            (DepthStencil, ComponentType::Float32) => PixelType::Float32UnsignedInt248Rev,
            (DepthStencil, _) => PixelType::UnsignedInt248,
            (DepthComponent, ComponentType::Unorm16 | ComponentType::Unorm24) => PixelType::UnsignedInt,
            // Drivers would cut bytes short, where desktop GL rounds them.
            _ if storage == GL_RGB565 => PixelType::UnsignedShort565,
            _ if storage == GL_RGBA4 => PixelType::UnsignedShort4444,
            _ if storage == GL_RGB5_A1 => PixelType::UnsignedShort5551,
            // ANGLE 2.1 garbles large floats that it has to pack itself.
            (_, ComponentType::SharedExponent) => PixelType::UnsignedInt5999Rev,
            (_, ComponentType::Unorm10) => PixelType::UnsignedInt2101010Rev,
            (_, ComponentType::Snorm8 | ComponentType::Int8) => PixelType::Byte,
            (_, ComponentType::Int16) => PixelType::Short,
            (_, ComponentType::Int32) => PixelType::Int,
            (_, ComponentType::Uint16) => PixelType::UnsignedShort,
            (_, ComponentType::Uint32) => PixelType::UnsignedInt,
            _ if matches!(self.precision, Precision::Bytes | Precision::UnsignedInteger) => {
                PixelType::UnsignedByte
            }
            _ => PixelType::Float,
        };
        EsFormat { storage, pixels, kind, is_integer: self.precision.is_integer() }
    }

    /// Whether ES stores an alpha that the format lacks. Drawing may have left any value there.
    pub fn has_spare_alpha_in_es(self) -> bool {
        self.base == BaseFormat::Rgb && self.for_es().pixels == PixelFormat::Rgba
    }

    /// The bits that ES keeps at least. It has no query for those of a texture.
    pub fn bits_in_es(self) -> ComponentBits {
        use ComponentType::*;
        let stored = self.for_es();
        let [red, green, blue, alpha] = match (stored.storage, self.components) {
            _ if !stored.pixels.is_color() => [0; 4],
            (GL_RGB565, _) => [5, 6, 5, 0],
            (GL_RGBA4, _) => [4; 4],
            (GL_RGB5_A1, _) => [5, 5, 5, 1],
            (_, Unorm10) => [10, 10, 10, 2],
            (_, Float11) => [11, 11, 10, 0],
            (_, SharedExponent) => [9; 4],
            (_, Unorm16 | Snorm16 | Float16 | Int16 | Uint16) => [16; 4],
            (_, Float32 | Int32 | Uint32) => [32; 4],
            _ => [8; 4],
        };
        let channels = if self.base == BaseFormat::Rgb { 3 } else { stored.pixels.channels().len() };
        let color = |channel: usize, bits: u32| if channel < channels { bits } else { 0 };
        let stencil = u8::BITS * u32::from(self.base.has_stencil());
        [red, color(1, green), color(2, blue), color(3, alpha), self.depth_bits(), stencil]
    }
}

impl Texels {
    /// Sets alpha to 1, in an image of RGBA bytes, floats or integers of 32 bits, or of ten bits for each colour.
    pub fn make_opaque(&mut self) {
        let (kind, bytes) = (self.layout.kind, self.bytes.to_mut());
        let (pixel_words, mask, bits) = match kind {
            PixelType::UnsignedByte => {
                return bytes.iter_mut().skip(3).step_by(4).for_each(|alpha| *alpha = u8::MAX);
            }
            PixelType::UnsignedInt2101010Rev => (1, u32::MAX, 3 << 30),
            PixelType::Float => (4, 0, 1.0_f32.to_bits()),
            _ => (4, 0, 1),
        };
        for word in bytes.as_chunks_mut().0.iter_mut().skip(pixel_words - 1).step_by(pixel_words) {
            *word = (u32::from_ne_bytes(*word) & mask | bits).to_ne_bytes();
        }
    }
}

impl Pixels<'_> {
    /// The same pixels, as ES takes them for an image of `format`.
    pub fn for_es(&self, format: InternalFormat) -> Result<Pixels<'_>> {
        let stored = format.for_es();
        // ES would store floats as they come, where a normalised format has to clamp and round them.
        let needs_clamp = stored.holds_floats() && format.precision != Precision::Float;
        // WebGL takes numbers only from addresses that are multiples of their size.
        let is_aligned =
            self.bytes[self.layout.extent()].as_ptr().addr().is_multiple_of(stored.kind.byte_size());
        if stored.takes(&self.layout) && is_aligned && !needs_clamp {
            return Ok(Pixels { layout: self.layout, bytes: (*self.bytes).into() });
        }
        let steps = f32::from(if format.precision == Precision::Signed { i16::MAX as u16 } else { u16::MAX });
        let normalised = |pixel: Vec4| (format.precision.clamp(pixel) * steps).round() / steps;
        let mut texels = Texels::blank(stored.pixels, stored.kind, self.layout.size)?;
        texels.layout.is_integer = stored.is_integer;
        match needs_clamp {
            true => self.map_into(&texels.layout, texels.bytes.to_mut(), normalised),
            false => self.convert_into(&texels.layout, texels.bytes.to_mut()),
        }
        Ok(texels)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn formats_become_rows_of_the_table_of_es() {
        use PixelFormat::*;
        let known = [
            (GL_LUMINANCE, GL_R8, Red, PixelType::UnsignedByte, [8, 0, 0, 0, 0, 0]),
            (GL_RGB, GL_RGB8, Rgb, PixelType::UnsignedByte, [8, 8, 8, 0, 0, 0]),
            (GL_RGB16F, GL_RGBA16F, Rgba, PixelType::Float, [16, 16, 16, 0, 0, 0]),
            (GL_RG16, GL_RG32F, Rg, PixelType::Float, [16, 16, 0, 0, 0, 0]),
            (GL_RGB16I, GL_RGBA16I, Rgba, PixelType::Short, [16, 16, 16, 0, 0, 0]),
            (
                GL_DEPTH_COMPONENT32,
                GL_DEPTH_COMPONENT32F,
                DepthComponent,
                PixelType::Float,
                [0, 0, 0, 0, 32, 0],
            ),
            (
                GL_DEPTH_STENCIL,
                GL_DEPTH24_STENCIL8,
                DepthStencil,
                PixelType::UnsignedInt248,
                [0, 0, 0, 0, 24, 8],
            ),
        ];
        for (name, storage, pixels, kind, bits) in known {
            let format = InternalFormat::named(name).unwrap();
            let found = format.for_es();
            assert_eq!(
                (found.storage, found.pixels, found.kind, format.bits_in_es()),
                (storage, pixels, kind, bits)
            );
        }
    }
}
