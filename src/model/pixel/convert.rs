//! Brings the program's images into a form that the driver takes.

use std::borrow::Cow;

use glam::{UVec2, UVec3, Vec4};

use super::{BaseFormat, ImageLayout, InternalFormat, PixelFormat, PixelType, Precision, rows};
use super::{PixelStore, PixelTransfer};
use crate::Result;
use crate::base::memory::{temporary_filled, temporary_vec};

/// An image, and the memory that holds it.
#[derive(Clone, Debug)]
pub struct Pixels<'a> {
    pub layout: ImageLayout,
    /// There are at least `layout.byte_len()` bytes.
    pub bytes: Cow<'a, [u8]>,
}

/// An image of our own, without padding, whose layout is [fit for the driver](ImageLayout::is_core).
pub type Texels = Pixels<'static>;

impl Texels {
    /// Makes an image whose bytes are all 0.
    pub fn blank(format: PixelFormat, kind: PixelType, size: UVec3) -> Result<Self> {
        let layout = ImageLayout::tight(format, kind, size)?;
        let bytes = temporary_filled(0, layout.byte_len())?;
        Ok(Self { layout, bytes: bytes.into() })
    }

    /// Adds a border of `margin` pixels along each axis. The border repeats the pixels beside it.
    pub fn with_margin(self, margin: UVec3) -> Result<Self> {
        if margin == UVec3::ZERO {
            return Ok(self);
        }
        let mut outer = Self::blank(self.layout.format, self.layout.kind, self.layout.size + 2 * margin)?;
        outer.layout.is_integer = self.layout.is_integer;
        let (layout, bytes) = (outer.layout, outer.bytes.to_mut());
        for pixel in rows(layout.size).flat_map(|row| (0..layout.size.x).map(move |x| row.with_x(x))) {
            let inner = pixel.saturating_sub(margin).min(self.layout.size - 1);
            bytes[layout.span(pixel, 1)].copy_from_slice(&self.bytes[self.layout.span(inner, 1)]);
        }
        Ok(outer)
    }

    /// The next mipmap, in the same layout. Each pixel is the mean of those around its centre.
    pub fn halved(&self) -> Result<Self> {
        let (old, size) = (&self.layout, (self.layout.size / 2).max(UVec3::ONE));
        let mut half = Self::blank(old.format, old.kind, size)?;
        // The two pixels on either side of a centre along an axis, and the weight of the second.
        let taps = |place: u32, axis: usize| {
            let first = (place as f32 + 0.5) * old.size[axis] as f32 / size[axis] as f32 - 0.5;
            ([first as u32, (first as u32 + 1).min(old.size[axis] - 1)], first.fract())
        };
        let (mut source, mut sums) =
            (vec![Vec4::ZERO; old.size.x as usize], vec![Vec4::ZERO; size.x as usize]);
        for row in rows(size) {
            let ((ys, y_weight), (zs, z_weight)) = (taps(row.y, 1), taps(row.z, 2));
            sums.fill(Vec4::ZERO);
            for (y, z) in [(0, 0), (1, 0), (0, 1), (1, 1)] {
                let weight = [1.0 - y_weight, y_weight][y] * [1.0 - z_weight, z_weight][z];
                old.unpack_row(UVec3::new(0, ys[y], zs[z]), &self.bytes, &mut source);
                for (x, sum) in (0..).zip(&mut sums) {
                    let ([left, right], x_weight) = taps(x, 0);
                    *sum += weight * source[left as usize].lerp(source[right as usize], x_weight);
                }
            }
            half.layout.pack_row(row, &sums, half.bytes.to_mut());
        }
        Ok(half)
    }

    /// Makes an image from RGBA bytes, bottom row first.
    pub fn of_colors(size: UVec2, colors: Vec<[u8; 4]>) -> Result<Self> {
        let layout = ImageLayout::tight(PixelFormat::Rgba, PixelType::UnsignedByte, size.extend(1))?;
        Ok(Self { layout, bytes: colors.into_flattened().into() })
    }
}

impl Pixels<'_> {
    /// The `size` pixels from `first` on, which have to exist.
    pub fn part(&self, first: UVec3, size: UVec3) -> Pixels<'_> {
        Pixels { layout: self.layout.part(first, size), bytes: (*self.bytes).into() }
    }

    /// A copy without padding, for a display list to keep.
    pub fn to_packed(&self) -> Result<Pixels<'static>> {
        let old = &self.layout;
        old.require_bounded()?;
        let kind = if old.kind == PixelType::Bitmap { PixelType::UnsignedByte } else { old.kind };
        let store = PixelStore { swaps_bytes: old.swaps_bytes, ..PixelStore::TIGHT };
        let mut layout = ImageLayout::new(old.format, kind, old.size.as_ivec3(), &store)?;
        layout.is_integer = old.is_integer;
        let mut bytes = temporary_vec(layout.byte_len())?;
        for row in rows(old.size) {
            if old.kind == PixelType::Bitmap {
                bytes.extend(
                    (0..old.size.x)
                        .map(|x| old.bit(row.with_x(x)))
                        .map(|(byte, mask)| u8::from(self.bytes[byte] & mask != 0)),
                );
            } else {
                bytes.extend_from_slice(&self.bytes[old.span(row, old.size.x as usize)]);
            }
        }
        Ok(Pixels { layout, bytes: bytes.into() })
    }

    /// The pixels to give the driver for a texture of `format`. They are the program's own memory where possible.
    pub fn for_texture(&self, transfer: &PixelTransfer, format: InternalFormat) -> Result<Pixels<'_>> {
        let mut layout = self.layout;
        if layout.format == PixelFormat::Luminance
            && matches!(format.base, BaseFormat::Luminance | BaseFormat::Intensity | BaseFormat::Red)
        {
            layout.format = PixelFormat::Red;
        }
        if layout.is_core() && (layout.is_integer || transfer.keeps(layout.format)) {
            return Ok(Pixels { layout, bytes: (*self.bytes).into() });
        }
        match layout.format {
            _ if layout.is_integer => self.widened(),
            PixelFormat::DepthComponent => self.depths(transfer),
            PixelFormat::DepthStencil => {
                self.mapped(layout.format, PixelType::Float32UnsignedInt248Rev, |pixel| {
                    transfer.depth_and_stencil(pixel)
                })
            }
            _ => self.colors(transfer, format.precision),
        }
    }

    /// Converts to RGBA, with the pixel transfer. The result has bytes if they suffice for `precision`, or else
    /// floats.
    pub fn colors(&self, transfer: &PixelTransfer, precision: Precision) -> Result<Texels> {
        let layout = &self.layout;
        if layout.kind == PixelType::UnsignedByte && layout.format.is_color() && transfer.keeps(layout.format)
        {
            return self.build_rgba_bytes(|row, texels| {
                append_byte_row(&self.bytes[layout.span(row, layout.size.x as usize)], layout.format, texels)
            });
        }
        let color = |pixel: Vec4| match layout.format {
            PixelFormat::ColorIndex => transfer.color_of_index(pixel.x),
            _ => precision.clamp(transfer.color(pixel)),
        };
        match precision {
            Precision::Bytes => self.mapped_to_bytes(|pixel| color_bytes(color(pixel))),
            _ => self.mapped(PixelFormat::Rgba, PixelType::Float, color),
        }
    }

    /// Converts depths to floats, with the pixel transfer.
    pub fn depths(&self, transfer: &PixelTransfer) -> Result<Texels> {
        self.mapped(PixelFormat::DepthComponent, PixelType::Float, |pixel| {
            Vec4::splat(transfer.depth(pixel.x))
        })
    }

    /// Converts stencil indices, with the pixel transfer, to colours whose red byte holds the index.
    pub fn stencil_indices(&self, transfer: &PixelTransfer) -> Result<Texels> {
        let channel = usize::from(self.layout.format == PixelFormat::DepthStencil);
        self.mapped_to_bytes(|pixel| [transfer.stencil(pixel[channel]) as i64 as u8, 0, 0, 0])
    }

    /// Converts colour indices in the same way. In colour-index mode, the red of a colour counts as an index.
    pub fn color_indices(&self, transfer: &PixelTransfer) -> Result<Texels> {
        let scale = if self.layout.format.is_index() { 1.0 } else { 255.0 };
        self.mapped_to_bytes(|pixel| [transfer.index((pixel.x * scale).round()) as i64 as u8, 0, 0, u8::MAX])
    }

    /// Stores each pixel, after `change`, in an image of the same size.
    pub fn map_into(&self, layout: &ImageLayout, memory: &mut [u8], change: impl Fn(Vec4) -> Vec4) {
        let mut pixels = vec![Vec4::ZERO; self.layout.size.x as usize];
        for row in rows(self.layout.size) {
            self.layout.unpack_row(row, &self.bytes, &mut pixels);
            pixels.iter_mut().for_each(|pixel| *pixel = change(*pixel));
            layout.pack_row(row, &pixels, memory);
        }
    }

    /// Stores the same pixels in another layout of the same size, as a desktop driver would.
    pub fn convert_into(&self, layout: &ImageLayout, memory: &mut [u8]) {
        let (old, width) = (&self.layout, self.layout.size.x as usize);
        let is_bytes = |layout: &ImageLayout| {
            layout.kind == PixelType::UnsignedByte && layout.format.is_color() && !layout.is_integer
        };
        if (old.format, old.kind, old.swaps_bytes) == (layout.format, layout.kind, layout.swaps_bytes) {
            for row in rows(old.size) {
                memory[layout.span(row, width)].copy_from_slice(&self.bytes[old.span(row, width)]);
            }
        } else if is_bytes(old) && is_bytes(layout) {
            let (channels, mut colors) = (layout.format.channels(), Vec::new());
            for row in rows(old.size) {
                colors.clear();
                append_byte_row(&self.bytes[old.span(row, width)], old.format, &mut colors);
                for (pixel, color) in
                    memory[layout.span(row, width)].chunks_exact_mut(channels.len()).zip(&colors)
                {
                    pixel.iter_mut().zip(channels).for_each(|(byte, channel)| *byte = color[channel.index()]);
                }
            }
        } else if layout.is_integer {
            self.map_integers_into(layout, memory, |pixel| pixel);
        } else {
            self.map_into(layout, memory, |pixel| pixel);
        }
    }

    pub fn mapped(
        &self,
        format: PixelFormat,
        kind: PixelType,
        change: impl Fn(Vec4) -> Vec4,
    ) -> Result<Texels> {
        let mut texels = Texels::blank(format, kind, self.layout.size)?;
        self.map_into(&texels.layout, texels.bytes.to_mut(), change);
        Ok(texels)
    }

    fn mapped_to_bytes(&self, change: impl Fn(Vec4) -> [u8; 4]) -> Result<Texels> {
        let mut pixels = vec![Vec4::ZERO; self.layout.size.x as usize];
        self.build_rgba_bytes(|row, texels| {
            self.layout.unpack_row(row, &self.bytes, &mut pixels);
            texels.extend(pixels.iter().map(|&pixel| change(pixel)));
        })
    }

    /// Builds an image of RGBA bytes. `append` gets the first pixel of each row, and adds that row.
    fn build_rgba_bytes(&self, mut append: impl FnMut(UVec3, &mut Vec<[u8; 4]>)) -> Result<Texels> {
        let layout = ImageLayout::tight(PixelFormat::Rgba, PixelType::UnsignedByte, self.layout.size)?;
        let mut texels = temporary_vec(layout.byte_len() / 4)?;
        rows(layout.size).for_each(|row| append(row, &mut texels));
        Ok(Texels { layout, bytes: texels.into_flattened().into() })
    }
}

pub fn color_bytes(color: Vec4) -> [u8; 4] {
    (color * 255.0 + 0.5).to_array().map(|level| level as u8)
}

/// The linear value of a colour's component (EXT_texture_sRGB).
pub fn decode_srgb(level: f32) -> f32 {
    if level <= 0.04045 { level / 12.92 } else { ((level + 0.055) / 1.055).powf(2.4) }
}

/// Most images are bytes that need no arithmetic.
fn append_byte_row(bytes: &[u8], source: PixelFormat, texels: &mut Vec<[u8; 4]>) {
    fn append<const N: usize>(bytes: &[u8], texels: &mut Vec<[u8; 4]>, rgba: impl Fn([u8; N]) -> [u8; 4]) {
        texels.extend(bytes.as_chunks().0.iter().map(|&pixel| rgba(pixel)));
    }
    match source {
        PixelFormat::Rgba => texels.extend_from_slice(bytes.as_chunks().0),
        PixelFormat::Bgra => append(bytes, texels, |[blue, green, red, alpha]| [red, green, blue, alpha]),
        PixelFormat::Abgr => append(bytes, texels, |[alpha, blue, green, red]| [red, green, blue, alpha]),
        PixelFormat::Rgb => append(bytes, texels, |[red, green, blue]| [red, green, blue, u8::MAX]),
        PixelFormat::Bgr => append(bytes, texels, |[blue, green, red]| [red, green, blue, u8::MAX]),
        PixelFormat::Rg => append(bytes, texels, |[red, green]| [red, green, 0, u8::MAX]),
        PixelFormat::LuminanceAlpha => append(bytes, texels, |[level, alpha]| [level, level, level, alpha]),
        PixelFormat::Luminance => append(bytes, texels, |[level]| [level, level, level, u8::MAX]),
        single => append(bytes, texels, |[level]| {
            let mut pixel = [0, 0, 0, u8::MAX];
            pixel[single.channels()[0] as usize] = level;
            pixel
        }),
    }
}
