//! Reading from the framebuffer that is bound for reading (GL 2.1 §4.3).

use bytemuck::Zeroable;
use glam::{IVec2, UVec2, Vec3Swizzles, Vec4};

use super::completeness::INCOMPLETE;
use crate::Context;
use crate::base::memory::temporary_filled;
use crate::model::pixel::{
    BaseFormat, ImageLayout, PixelElement, PixelFormat, PixelLayout, PixelType, Precision, Texels,
};
use crate::model::state::*;
use crate::queue::{CanvasFormat, Side};
use crate::render::Readable;
use crate::{Error, Result};

/// The read framebuffer, once it is known to be complete.
pub(super) struct ReadSource {
    pub readable: Readable,
    pub size: UVec2,
    pub format: CanvasFormat,
    /// The format of the colour buffer that is read, if there is one.
    color: Option<(BaseFormat, Precision)>,
    /// The attached images. A window has none.
    pub images: AttachedImages,
}

impl ReadSource {
    /// The part of `area` that the framebuffer has, and where that begins within `area`.
    pub fn visible_part(&self, area: Rect) -> Option<(Rect, UVec2)> {
        let visible = area.intersection(Rect::of_size(self.size))?;
        Some((visible, visible.origin.wrapping_sub(area.origin).as_uvec2()))
    }

    /// Whether the driver can read pixels of `format` from it with no conversion by us.
    pub fn is_core(&self, format: PixelFormat) -> bool {
        !format.is_color() || self.color.is_some_and(|(base, _)| base.is_core())
    }

    pub fn precision(&self) -> Precision {
        self.color.map(|(_, precision)| precision).unwrap_or_default()
    }

    pub fn holds(&self, id: ObjectId) -> bool {
        self.images.iter().flatten().any(|image| image.id == id)
    }

    pub fn buffers(&self) -> Buffers {
        if self.color.is_some() { self.format.buffers() } else { self.format.buffers() - Buffers::COLOR }
    }
}

impl Context {
    /// The RGBA bytes of a rectangle, bottom row first: `glReadPixels`. `origin` is its lower left pixel.
    ///
    /// # Errors
    /// When the rectangle reaches beyond the framebuffer, or that is a multisampled framebuffer object.
    #[doc(alias = "glReadPixels")]
    pub fn read_pixels(&mut self, origin: impl Into<UVec2>, size: impl Into<UVec2>) -> Result<Vec<[u8; 4]>> {
        self.read_rectangle(origin.into(), size.into(), PixelFormat::Rgba, PixelType::UnsignedByte)
    }

    /// As [`Context::read_pixels`], for depths from 0 to 1.
    ///
    /// # Errors
    /// As for [`Context::read_pixels`], and when there is no depth buffer.
    #[doc(alias = "glReadPixels")]
    pub fn read_depths(&mut self, origin: impl Into<UVec2>, size: impl Into<UVec2>) -> Result<Vec<f32>> {
        self.read_rectangle(origin.into(), size.into(), PixelFormat::DepthComponent, PixelType::Float)
    }

    /// As [`Context::read_pixels`], for stencil indices.
    ///
    /// # Errors
    /// As for [`Context::read_pixels`], and when there is no stencil buffer.
    #[doc(alias = "glReadPixels")]
    pub fn read_stencil_indices(
        &mut self,
        origin: impl Into<UVec2>,
        size: impl Into<UVec2>,
    ) -> Result<Vec<u8>> {
        self.read_rectangle(origin.into(), size.into(), PixelFormat::StencilIndex, PixelType::UnsignedByte)
    }

    /// Reads a rectangle of the size of `layout`, in any format. Where it reaches beyond the framebuffer, `data`
    /// stays as it is.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context) -> glassic::Result {
    /// use glassic::{PixelFormat, PixelLayout, PixelType};
    /// let mut colors = [[0.0_f32; 3]; 4];
    /// gl.read_pixels_into([10, 20], PixelLayout::new(PixelFormat::Rgb, PixelType::Float, [2, 2]), &mut colors)
    /// # }
    /// ```
    ///
    /// # Errors
    /// When `data` is too short or [of another type](PixelElement), `layout` does not have one layer, the
    /// framebuffer has no such pixels, or it is a multisampled framebuffer object.
    #[doc(alias = "glReadPixels")]
    pub fn read_pixels_into<T: PixelElement>(
        &mut self,
        origin: impl Into<IVec2>,
        layout: PixelLayout,
        data: &mut [T],
    ) -> Result {
        let layout = layout.checked_for(data)?;
        Error::value("a framebuffer has one layer").unless(layout.size.z == 1)?;
        self.read_into(origin.into(), &layout, Some(bytemuck::cast_slice_mut(data)))
    }

    /// `T` is one pixel of `format` and `kind`.
    fn read_rectangle<T: PixelElement>(
        &mut self,
        origin: UVec2,
        size: UVec2,
        format: PixelFormat,
        kind: PixelType,
    ) -> Result<Vec<T>> {
        Error::value("the rectangle reaches beyond the framebuffer")
            .unless(origin.saturating_add(size).cmple(self.read_source()?.size).all())?;
        let mut pixels = temporary_filled(Zeroable::zeroed(), size.x as usize * size.y as usize)?;
        self.read_pixels_into(origin.as_ivec2(), PixelLayout::new(format, kind, size), &mut pixels)
            .map(|()| pixels)
    }

    /// `glReadPixels`. Memory that belongs to pixels outside the framebuffer is left as it is.
    pub(crate) fn read_into(
        &mut self,
        origin: IVec2,
        layout: &ImageLayout,
        memory: Option<&mut [u8]>,
    ) -> Result {
        let (source, format) = (self.source_of(layout.format)?, layout.format);
        Error::operation("only one of the image and the framebuffer holds integers")
            .unless(!format.is_color() || layout.is_integer == source.precision().is_integer())?;
        Error::operation("the window holds no colour indices")
            .unless(format != PixelFormat::ColorIndex || self.state.pipeline.is_indexed)?;
        let (Some((area, first)), Some(memory)) =
            (source.visible_part(Rect { origin, size: layout.size.xy() }), memory)
        else {
            return Ok(());
        };
        let layout = layout.part(first.extend(0), area.size.extend(1));
        if layout.is_core()
            && source.is_core(format)
            && (layout.is_integer || self.state.transfer.keeps(format))
        {
            self.read_from_driver(&source, area.origin, &layout, memory);
            return Ok(());
        }
        let (pixels, transfer) = (self.read_image(&source, format, area)?, &self.state.transfer);
        let is_luminance = matches!(format, PixelFormat::Luminance | PixelFormat::LuminanceAlpha);
        if layout.is_integer {
            let summed = |[red, green, blue, alpha]: [i64; 4]| {
                [if is_luminance { red + green + blue } else { red }, green, blue, alpha]
            };
            pixels.map_integers_into(&layout, memory, summed);
            return Ok(());
        }
        let precision = source.precision().of_fragments();
        let color = |pixel: Vec4| precision.clamp(transfer.color(pixel));
        pixels.map_into(&layout, memory, |pixel| match format {
            PixelFormat::ColorIndex => Vec4::splat(transfer.index((pixel.x * 255.0).round())),
            PixelFormat::StencilIndex => Vec4::splat(transfer.stencil(pixel.x)),
            PixelFormat::DepthComponent | PixelFormat::DepthStencil => transfer.depth_and_stencil(pixel),
            _ if is_luminance => precision.clamp(color(pixel).with_x(color(pixel).truncate().element_sum())),
            _ => color(pixel),
        });
        Ok(())
    }

    /// The read framebuffer, if single pixels of `format` can be taken from it.
    pub(super) fn source_of(&self, format: PixelFormat) -> Result<ReadSource> {
        let source = self.read_source()?;
        let is_object = matches!(source.readable, Readable::Object(..)) || self.canvas().is_callers_object;
        Error::operation("a multisampled framebuffer object has to be copied to another before it is read")
            .unless(source.format.samples == 0 || !is_object)?;
        Error::operation("a framebuffer of integers holds no colour indices")
            .unless(format != PixelFormat::ColorIndex || !source.precision().is_integer())?;
        Error::operation("the framebuffer has no buffer of that format")
            .unless(source.buffers().contains(Buffers::holding(format)))
            .map(|()| source)
    }

    pub(super) fn read_source(&self) -> Result<ReadSource> {
        let (canvas, buffer) = (self.canvas(), self.state.read_buffer());
        let Some(object) = self.state.framebuffers.object(Role::Read) else {
            let [reads_front, _] = buffer.sides(canvas.format.is_double_buffered);
            return Ok(ReadSource {
                readable: Readable::Window(canvas.id, if reads_front { Side::Front } else { Side::Back }),
                size: canvas.size,
                format: canvas.format,
                color: (buffer != ColorBuffer::None).then_some((BaseFormat::Rgba, Precision::Bytes)),
                images: AttachedImages::default(),
            });
        };
        let complete = self.complete_for_use(object).or(Err(INCOMPLETE))?;
        let color = complete.color(buffer);
        Ok(ReadSource {
            readable: Readable::Object(complete.id, color.map(|(slot, _)| slot)),
            size: complete.size,
            format: complete.format,
            color: color.map(|(_, image)| (image.format.base, image.format.precision)),
            images: complete.images,
        })
    }

    /// Reads `area` of the buffers for `format`, without loss. The area has to lie within the framebuffer.
    pub(super) fn read_image(
        &mut self,
        source: &ReadSource,
        format: PixelFormat,
        area: Rect,
    ) -> Result<Texels> {
        let (base, precision) = source.color.unwrap_or((BaseFormat::Rgba, Precision::Bytes));
        if format.is_color() && precision.is_integer() {
            let mut stored = Texels::blank_integers(area.size.extend(1), precision == Precision::Integer)?;
            self.read_from_driver(source, area.origin, &stored.layout, stored.bytes.to_mut());
            let mut pixels = stored.to_packed()?;
            stored.map_integers_into(&stored.layout, pixels.bytes.to_mut(), |pixel| {
                base.read_back_integers(pixel)
            });
            return Ok(pixels);
        }
        let (format, kind) = match format {
            PixelFormat::DepthComponent | PixelFormat::StencilIndex => (format, PixelType::Float),
            PixelFormat::DepthStencil => (format, PixelType::Float32UnsignedInt248Rev),
            _ if precision == Precision::Bytes => (PixelFormat::Rgba, PixelType::UnsignedByte),
            _ => (PixelFormat::Rgba, PixelType::Float),
        };
        let mut pixels = Texels::blank(format, kind, area.size.extend(1))?;
        self.read_from_driver(source, area.origin, &pixels.layout, pixels.bytes.to_mut());
        if source.is_core(format) {
            Ok(pixels)
        } else {
            pixels.mapped(format, kind, |pixel| base.read_back(pixel))
        }
    }

    fn read_from_driver(
        &mut self,
        source: &ReadSource,
        origin: IVec2,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) {
        self.submit();
        self.device().read(source.readable, source.size, origin, layout, memory);
    }
}
