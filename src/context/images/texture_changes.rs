//! Carries out the calls that define, change and read the images of textures (GL 2.1 §3.8.1, §3.8.2).

use glam::{IVec3, UVec3};

use super::reading::ReadSource;
use crate::Context;
use crate::base::memory;
use crate::model::command::ImageSource;
use crate::model::pixel::{
    BaseFormat, ImageLayout, InternalFormat, MAX_PIXELS, PixelFormat, PixelType, Pixels, Precision, Texels,
};
use crate::model::state::{ImageShape, ImageTarget, ObjectId, Rect, TextureTarget};
use crate::render::{ImageChange, Renderer};
use crate::{Error, Result};

const NO_MEMORY: Error = Error::memory("there is not enough memory for the texture");

impl Context {
    pub(crate) fn require_level(&self, target: TextureTarget, level: u32) -> Result {
        let last = if target == TextureTarget::Rectangle { 0 } else { self.max_texture_size(target).ilog2() };
        Error::value("no such texture has that many levels").unless(level <= last)
    }

    /// The shape of an image of the bound texture or of a proxy, if it has been defined.
    pub(crate) fn image_shape(&self, image: ImageTarget) -> Result<Option<ImageShape>> {
        self.require_level(image.target, image.level)?;
        Ok(match image.is_proxy {
            true => self.state.textures.proxies[image.target as usize].image(0, image.level),
            false => self.bound_texture_object(image.target).lock().image(image.face, image.level),
        })
    }

    /// Cuts `size` down to one that is still too large, and says whether the pixels are needed. Those of an image
    /// that is sure to be refused are never looked at, not even to copy them into a list.
    pub(crate) fn size_to_upload(&self, image: ImageTarget, size: IVec3) -> (IVec3, bool) {
        // A border adds two texels.
        let too_large = (self.max_texture_size(image.target) + 3) as i32;
        (size.min(IVec3::splat(too_large)), !image.is_proxy && size.max_element() < too_large)
    }

    pub(super) fn define_texture(
        &mut self,
        image: ImageTarget,
        format: InternalFormat,
        border: i32,
        source: &ImageSource,
    ) -> Result {
        self.require_level(image.target, image.level)?;
        let shape = image.shape_within(source.size(), format, border)?;
        let framebuffer = self.check_source(source, format)?;
        let room = self.check_size(image, &shape);
        if image.is_proxy {
            let proxy = &mut self.state.textures.proxies[image.target as usize];
            proxy.set_image(0, image.level, room.ok().map(|()| shape));
            return Ok(());
        }
        self.require_mutable_storage(image.target)?;
        room?;
        claim_texture(image.target, self.image_shape(image)?, &shape)?;
        let margin = image.margin(shape.border);
        match (source, framebuffer) {
            (ImageSource::Memory(pixels), _) => {
                let inner = pixels.part(margin, shape.size);
                self.replace_image(image, shape, Some(&inner.for_texture(&self.state.transfer, format)?))?
            }
            (&ImageSource::Framebuffer(area), Some(framebuffer)) => {
                self.copy_into_image(image, shape, -margin.as_ivec3(), (&framebuffer, area), true)?
            }
            _ => self.replace_image(image, shape, None)?,
        }
        self.update_mipmaps(image)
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
        match (source, self.check_source(source, shape.format)?) {
            (ImageSource::Memory(pixels), _) => self.write_into_image(image, shape, offset, pixels)?,
            (&ImageSource::Framebuffer(area), Some(framebuffer)) => {
                self.copy_into_image(image, shape, offset, (&framebuffer, area), false)?
            }
            _ => return Ok(()),
        }
        self.update_mipmaps(image)
    }

    /// `glGetTexImage`. `layout` has the image's outer size; a border repeats the texels beside it.
    pub(crate) fn read_texture(
        &mut self,
        image: ImageTarget,
        layout: &ImageLayout,
        memory: Option<&mut [u8]>,
    ) -> Result {
        Error::enumeration("a texture holds no indices").unless(!layout.format.is_index())?;
        let shape = self
            .image_shape(image)?
            .filter(|shape| !shape.is_empty() && image.outer_size(shape) == layout.size);
        let Some(shape @ ImageShape { format: InternalFormat { base, precision, .. }, .. }) = shape else {
            return Ok(());
        };
        Error::operation("the texture holds no such pixels").unless(
            (layout.format.has_depth(), layout.is_integer) == (base.has_depth(), precision.is_integer())
                && (base.has_stencil() || !layout.format.has_stencil()),
        )?;
        let Some(memory) = memory else { return Ok(()) };
        let id = self.submit_draws_using(image.target);
        if layout.is_core() && base.is_core() && shape.border == 0 {
            return self.run_in_renderer(|renderer| renderer.read_texture(id, image, shape, layout, memory));
        }
        let mut stored = match base {
            _ if layout.is_integer => Texels::blank_integers(shape.size, precision == Precision::Integer),
            BaseFormat::DepthStencil => {
                Texels::blank(base.pixel_format(), PixelType::Float32UnsignedInt248Rev, shape.size)
            }
            _ => Texels::blank(base.pixel_format(), PixelType::Float, shape.size),
        }?;
        self.run_in_renderer(|renderer| {
            renderer.read_texture(id, image, shape, &stored.layout, stored.bytes.to_mut())
        })?;
        let stored = stored.with_margin(image.margin(shape.border))?;
        match layout.is_integer {
            true => stored.map_integers_into(layout, memory, |texel| base.read_back_integers(texel)),
            false => stored.map_into(layout, memory, |texel| base.read_back(texel)),
        }
        Ok(())
    }

    /// Returns the read framebuffer, if that is the source.
    fn check_source(&self, source: &ImageSource, format: InternalFormat) -> Result<Option<ReadSource>> {
        const OTHER_NUMBERS: Error =
            Error::operation("the image and the texture hold different kinds of numbers");
        let Some(layout) = source.layout() else {
            let framebuffer = self.source_of(format.base.pixel_format())?;
            OTHER_NUMBERS
                .unless(format.base.has_depth() || framebuffer.precision().converts_to(format.precision))?;
            return Ok(Some(framebuffer));
        };
        Error::enumeration("a texture holds no stencil indices")
            .unless(layout.format != PixelFormat::StencilIndex)?;
        let is_alike = (layout.format.has_depth(), layout.is_integer)
            == (format.base.has_depth(), format.precision.is_integer());
        OTHER_NUMBERS.unless(is_alike).map(|()| None)
    }

    pub(super) fn check_size(&self, image: ImageTarget, shape: &ImageShape) -> Result {
        Error::value("the texture is larger than the driver allows")
            .unless(shape.size.max_element() <= self.max_texture_size(image.target) >> image.level)?;
        Error::value("a cube map's faces have to be square")
            .unless(image.target != TextureTarget::CubeMap || shape.size.x == shape.size.y)?;
        let is_wide = shape.format.precision != Precision::Bytes && !shape.format.base.has_depth();
        let most = if is_wide { MAX_PIXELS / 4 } else { MAX_PIXELS };
        NO_MEMORY.unless(shape.size.to_array().map(u64::from).iter().product::<u64>() <= most)
    }

    pub(super) fn replace_image(
        &mut self,
        image: ImageTarget,
        shape: ImageShape,
        pixels: Option<&Pixels>,
    ) -> Result {
        let defined = self.change_image(image, ImageChange::Define(shape, pixels));
        let shape = defined.ok().map(|()| shape);
        self.state.textures.edit(self.bound_texture_object(image.target)).set_image(
            image.face,
            image.level,
            shape,
        );
        self.update_draw_target();
        defined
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
        let inner = pixels.part((first - offset).as_uvec3(), (end - first).as_uvec3());
        let pixels = inner.for_texture(&self.state.transfer, shape.format)?;
        self.change_image(
            image,
            ImageChange::Update { format: shape.format, first: first.as_uvec3(), pixels: &pixels },
        )
    }

    /// Copies from the framebuffer. If `is_new`, the image is first defined with `shape`.
    fn copy_into_image(
        &mut self,
        image: ImageTarget,
        shape: ImageShape,
        offset: IVec3,
        (source, area): (&ReadSource, Rect),
        is_new: bool,
    ) -> Result {
        let define_if_new =
            |gl: &mut Self| if is_new { gl.replace_image(image, shape, None) } else { Ok(()) };
        let Some((area, skipped)) = source.visible_part(area) else { return define_if_new(self) };
        let (format, offset) =
            (shape.format.base.pixel_format(), offset.saturating_add_unsigned(skipped.extend(0)));
        self.submit();
        let id = self.submit_draws_using(image.target);
        let is_plain = shape.border == 0 && source.is_core(format) && self.state.transfer.keeps(format);
        let pixels = if is_plain && !source.holds(id) {
            define_if_new(self)?;
            let copy = |renderer: &mut Renderer| {
                renderer.copy_to_texture((source.readable, area), id, (image, shape), offset.as_uvec3())
            };
            if self.run_in_renderer(copy)? {
                return Ok(());
            }
            self.read_image(source, format, area)?
        } else {
            let pixels = self.read_image(source, format, area)?;
            define_if_new(self)?;
            pixels
        };
        self.write_into_image(image, shape, offset, &pixels)
    }

    fn change_image(&mut self, image: ImageTarget, change: ImageChange) -> Result {
        let id = self.submit_draws_using(image.target);
        self.run_in_renderer(|renderer| renderer.change_texture(id, image, change))
    }

    fn update_mipmaps(&mut self, image: ImageTarget) -> Result {
        let texture = self.bound_texture_object(image.target).lock();
        let is_due = texture.parameters.generates_mipmaps && texture.levels()[0] == image.level;
        drop(texture);
        if is_due { self.add_mipmaps(image.target) } else { Ok(()) }
    }

    pub(super) fn add_mipmaps(&mut self, target: TextureTarget) -> Result {
        let texture = self.bound_texture_object(target).lock();
        let replaced = texture.complete_base(crate::Filter::LinearMipmapLinear);
        let Some(base) = texture.base_on_every_face() else { return Ok(()) };
        claim_texture(target, replaced, &base)?;
        drop(texture);
        let Some(levels) = self.state.textures.edit(self.bound_texture_object(target)).add_mipmaps() else {
            return Ok(());
        };
        let id = self.submit_draws_using(target);
        self.run_in_renderer(|renderer| renderer.generate_mipmaps(id, target, base, levels))?;
        self.update_draw_target();
        Ok(())
    }

    fn run_in_renderer<T>(&self, work: impl FnOnce(&mut Renderer) -> Result<T, String>) -> Result<T> {
        self.device().with_renderer(work).and_then(Result::ok).ok_or(NO_MEMORY)
    }

    /// Submits the queued draws that use the bound texture, and returns its id.
    fn submit_draws_using(&mut self, target: TextureTarget) -> ObjectId {
        let id = self.bound_texture_object(target).lock().driver_object.id;
        self.batcher.release(id);
        id
    }
}

/// Checks that memory is free before any change, because a driver that runs out has already dropped the old
/// image.
pub(super) fn claim_texture(
    target: TextureTarget,
    replaced: Option<ImageShape>,
    shape: &ImageShape,
) -> Result {
    // Drivers make every face and the smaller levels at once. Those add a third, in two dimensions.
    let bytes = |shape: &ImageShape| target.faces() * shape.format.max_bytes(shape.size) / 3 * 4;
    memory::claim_replacement(replaced.as_ref().map_or(0, bytes), bytes(shape))
}
