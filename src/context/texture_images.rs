//! Defining, changing and reading the images of textures (GL 1.5 §3.8.1, §3.8.2).

use glam::{IVec3, UVec3, Vec4};

use super::Context;
use crate::command::ImageSource;
use crate::pixel::{BaseFormat, ImageLayout, InternalFormat, PixelFormat, Pixels, color_of_bytes, rows};
use crate::render::{ImageChange, Renderer};
use crate::state::{ImageShape, ImageTarget, Rect, TextureObject, TextureTarget};
use crate::{Error, ErrorKind, Result};

/// A gibibyte.
const MAX_TEXELS: u64 = 1 << 28;
const NO_MEMORY: Error = Error::new(ErrorKind::OutOfMemory, "there is not enough memory for the texture");

impl ImageTarget {
    /// The width of a border along each axis.
    fn margin(&self, border: u32) -> UVec3 {
        UVec3::from_array(std::array::from_fn(
            |axis| if axis < self.target.dimensions() { border } else { 0 },
        ))
    }

    /// As the program counts it: with the border.
    pub(crate) fn outer_size(&self, shape: &ImageShape) -> UVec3 {
        shape.size + 2 * self.margin(shape.border)
    }
}

impl Context {
    pub(crate) fn max_texture_size(&self, target: TextureTarget) -> u32 {
        self.device().limits().max_texture_sizes[target as usize]
    }

    /// The shape of an image of the bound texture or of a proxy, if it has been defined.
    pub(crate) fn image_shape(&self, image: ImageTarget) -> Result<Option<ImageShape>> {
        Error::value("no texture has that many levels")
            .unless(image.level <= self.max_texture_size(image.target).ilog2())?;
        Ok(self.texture_of(image).image(image.face, image.level))
    }

    pub(super) fn define_texture(
        &mut self,
        image: ImageTarget,
        format: InternalFormat,
        border: i32,
        source: &ImageSource,
    ) -> Result {
        self.image_shape(image)?;
        let border = u32::try_from(border)
            .ok()
            .filter(|&border| border <= 1)
            .ok_or(Error::value("the border is neither 0 nor 1"))?;
        let (outer, margin) = (source.size(), image.margin(border));
        Error::value("the image is smaller than its border").unless(outer.cmpge(2 * margin).all())?;
        let shape = ImageShape { size: outer - 2 * margin, format, border };
        Error::value("the image has more dimensions than its texture")
            .unless(shape.size.to_array()[image.target.dimensions()..].iter().all(|&size| size == 1))?;
        Error::operation("only 1D and 2D textures can hold depths").unless(
            format.base != BaseFormat::Depth
                || matches!(image.target, TextureTarget::Texture1D | TextureTarget::Texture2D),
        )?;
        self.check_source(source, format.base)?;

        let room = self.check_room(image, &shape);
        if image.is_proxy {
            self.state.textures.proxies[image.target as usize].set_image(
                0,
                image.level,
                room.ok().map(|()| shape),
            );
            return Ok(());
        }
        room?;
        let texels = match source {
            ImageSource::Memory(pixels) => {
                Some(pixels.texels(margin, shape.size, &self.state.transfer, format.base)?)
            }
            _ => None,
        };
        let defined = self.change_image(image, shape, ImageChange::Define(texels.as_ref()));
        self.texture_of_mut(image).set_image(image.face, image.level, defined.ok().map(|()| shape));
        defined?;
        if let &ImageSource::Framebuffer(area) = source {
            self.copy_into_image(image, shape, -margin.as_ivec3(), area)?;
        }
        self.follow_with_mipmaps(image)
    }

    pub(super) fn update_texture(
        &mut self,
        image: ImageTarget,
        offset: IVec3,
        source: &ImageSource,
    ) -> Result {
        let shape =
            self.image_shape(image)?.ok_or(Error::operation("the texture has no such image to change"))?;
        let from_outer_edge = UVec3::try_from(offset.saturating_add_unsigned(image.margin(shape.border)));
        Error::value("the change reaches beyond the image")
            .unless(from_outer_edge.is_ok_and(|first| {
                first.saturating_add(source.size()).cmple(image.outer_size(&shape)).all()
            }))?;
        self.check_source(source, shape.format.base)?;
        match *source {
            ImageSource::Memory(ref pixels) => self.write_into_image(image, shape, offset, pixels)?,
            ImageSource::Framebuffer(area) => self.copy_into_image(image, shape, offset, area)?,
            ImageSource::Absent(_) => return Ok(()),
        }
        self.follow_with_mipmaps(image)
    }

    /// `glGetTexImage`. `layout` has the image's outer size; a border repeats the texels beside it.
    pub(crate) fn read_texture(
        &mut self,
        image: ImageTarget,
        layout: &ImageLayout,
        memory: Option<&mut [u8]>,
    ) -> Result {
        Error::enumeration("a texture holds no indices").unless(!layout.format.is_index())?;
        let Some(shape) = self.image_shape(image)?.filter(|shape| !shape.is_empty()) else { return Ok(()) };
        self.check_source(&ImageSource::Absent(*layout), shape.format.base)?;
        let Some(memory) = memory else { return Ok(()) };
        let texels =
            self.ask_renderer(|renderer| renderer.read_texture(self.texture_of(image), image, shape))?;
        let pixel = |outer: UVec3| {
            let inner = outer.saturating_sub(image.margin(shape.border)).min(shape.size - 1);
            let texel = texels[(inner.x + shape.size.x * (inner.y + shape.size.y * inner.z)) as usize];
            let color = shape.format.base.read_back(color_of_bytes(texel));
            match layout.format {
                PixelFormat::DepthComponent => Vec4::splat(f32::from_ne_bytes(texel)),
                PixelFormat::Luminance | PixelFormat::LuminanceAlpha => color.with_y(0.0).with_z(0.0),
                _ => color,
            }
        };
        for first in rows(UVec3::ZERO, layout.size) {
            layout.pack_row(
                first,
                &(0..layout.size.x).map(|x| pixel(first.with_x(x))).collect::<Vec<_>>(),
                memory,
            );
        }
        Ok(())
    }

    fn check_source(&self, source: &ImageSource, format: BaseFormat) -> Result {
        let Some(layout) = source.layout() else { return self.plane_of(pixel_format(format)).map(drop) };
        Error::enumeration("a texture holds no stencil indices")
            .unless(layout.format != PixelFormat::StencilIndex)?;
        Error::operation("only one of the image and the texture holds depths")
            .unless((layout.format == PixelFormat::DepthComponent) == (format == BaseFormat::Depth))
    }

    fn check_room(&self, image: ImageTarget, shape: &ImageShape) -> Result {
        Error::value("the texture is larger than the driver allows")
            .unless(shape.size.max_element() <= self.max_texture_size(image.target) >> image.level)?;
        Error::value("a cube map's faces have to be square")
            .unless(image.target != TextureTarget::CubeMap || shape.size.x == shape.size.y)?;
        NO_MEMORY.unless(shape.size.to_array().map(u64::from).iter().product::<u64>() <= MAX_TEXELS)
    }

    /// `offset` is from the first texel inside the border. What falls on the border is dropped.
    fn write_into_image(
        &mut self,
        image: ImageTarget,
        shape: ImageShape,
        offset: IVec3,
        pixels: &Pixels,
    ) -> Result {
        let (first, end) = (
            offset.max(IVec3::ZERO),
            offset.saturating_add_unsigned(pixels.layout.size).min(shape.size.as_ivec3()),
        );
        if first.cmpge(end).any() {
            return Ok(());
        }
        let texels = pixels.texels(
            (first - offset).as_uvec3(),
            (end - first).as_uvec3(),
            &self.state.transfer,
            shape.format.base,
        )?;
        self.change_image(image, shape, ImageChange::Update { first: first.as_uvec3(), texels: &texels })
    }

    fn copy_into_image(
        &mut self,
        image: ImageTarget,
        shape: ImageShape,
        offset: IVec3,
        area: Rect,
    ) -> Result {
        let Some((area, skipped)) = self.visible_part(area) else { return Ok(()) };
        let (plane, offset) = (
            self.plane_of(pixel_format(shape.format.base))?,
            offset.saturating_add_unsigned(skipped.extend(0)),
        );
        if matches!(shape.format.base, BaseFormat::Rgb | BaseFormat::Rgba)
            && shape.border == 0
            && self.state.transfer.keeps_colors()
        {
            self.batcher.submit_all(&mut self.state);
            let (canvas, change) = (self.canvas().id, ImageChange::Copy { first: offset.as_uvec3(), area });
            return self.ask_renderer(|renderer| {
                renderer.bind_for_reading(canvas, plane, area);
                renderer.change_texture(self.texture_of(image), image, shape, change)
            });
        }
        let pixels = self.read_image(plane, area)?;
        self.write_into_image(image, shape, offset, &pixels)
    }

    fn change_image(&mut self, image: ImageTarget, shape: ImageShape, change: ImageChange) -> Result {
        self.batcher.release_texture(self.texture_of(image).id);
        self.ask_renderer(|renderer| renderer.change_texture(self.texture_of(image), image, shape, change))
    }

    fn follow_with_mipmaps(&mut self, image: ImageTarget) -> Result {
        let parameters = self.texture_of(image).parameters;
        if parameters.generates_mipmaps
            && parameters.base_level == image.level
            && self.texture_of_mut(image).add_mipmaps()
        {
            self.batcher.release_texture(self.texture_of(image).id);
            self.ask_renderer(|renderer| renderer.generate_mipmaps(self.texture_of(image)))?;
        }
        Ok(())
    }

    fn ask_renderer<T>(&self, work: impl FnOnce(&mut Renderer) -> Result<T, String>) -> Result<T> {
        self.device().with_renderer(work).and_then(Result::ok).ok_or(NO_MEMORY)
    }

    fn texture_of(&self, image: ImageTarget) -> &TextureObject {
        match image.is_proxy {
            true => &self.state.textures.proxies[image.target as usize],
            false => self.state.textures.bound(self.state.matrices.active_unit, image.target),
        }
    }

    fn texture_of_mut(&mut self, image: ImageTarget) -> &mut TextureObject {
        self.state.textures.bound_mut(self.state.matrices.active_unit, image.target)
    }
}

/// What a texture of this format takes from the framebuffer.
fn pixel_format(format: BaseFormat) -> PixelFormat {
    if format == BaseFormat::Depth { PixelFormat::DepthComponent } else { PixelFormat::Rgba }
}
