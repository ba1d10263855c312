//! The calls that define, change, read and describe the images of textures.

use bytemuck::Zeroable;
use glam::{IVec2, UVec2, UVec3};

use crate::base::memory::temporary_filled;
use crate::model::command::{ImageAction, ImageCommand, ImageSource};
use crate::model::pixel::{
    ComponentBits, ImageLayout, InternalFormat, PixelElement, PixelLayout, PixelType, SizedFormat,
};
use crate::model::state::{ImageTarget, Rect, TextureLevel};
use crate::{BaseFormat, Context, Error, Image, PixelFormat, Result, TextureTarget};

const NO_IMAGE: Error = Error::operation("the texture has no such image");

/// What an image of a texture, or a renderbuffer, is like. The bits are those that the driver keeps.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ImageInfo {
    /// The width, the height and the number of layers.
    pub size: UVec3,
    /// The format that was asked for.
    pub format: SizedFormat,
    /// The bits of red, green and blue, or 0 for those that it lacks. A luminance or an intensity counts as red.
    pub color_bits: [u32; 3],
    /// The bits of alpha, or 0.
    pub alpha_bits: u32,
    /// The bits of depth, or 0.
    pub depth_bits: u32,
    /// The bits of the stencil index, or 0.
    pub stencil_bits: u32,
    /// The samples in each pixel of a multisampled renderbuffer, and otherwise 0.
    pub samples: u32,
}

impl ImageInfo {
    pub(super) fn new(size: UVec3, format: InternalFormat, bits: ComponentBits, samples: u32) -> Self {
        let [color_bits @ .., alpha_bits, depth_bits, stencil_bits] = bits;
        Self { size, format: format.sized(), color_bits, alpha_bits, depth_bits, stencil_bits, samples }
    }
}

impl Context {
    /// Gives the bound texture its image of mipmap `level`, keeping the components of `format`:
    /// `glTexImage1D`, `2D` and `3D`.
    ///
    /// Unless [`TextureProperty::MinFilter`](crate::TextureProperty::MinFilter) is changed, a texture shows only once it has every
    /// level, which [`TextureProperty::GenerateMipmap`](crate::TextureProperty::GenerateMipmap) provides. [`Context::define_texture_image`] offers more formats.
    ///
    /// # Errors
    /// When the size or the level does not suit the target or the driver, or only one of the image
    /// and `format` holds depths.
    #[doc(alias = "glTexImage1D", alias = "glTexImage2D", alias = "glTexImage3D")]
    pub fn texture_image(
        &mut self,
        target: TextureTarget,
        level: u32,
        format: BaseFormat,
        image: &Image,
    ) -> Result {
        (0..target.faces()).try_for_each(|face| {
            let action = ImageAction::DefineTexture {
                image: ImageTarget { target, face, level, is_proxy: false },
                format: InternalFormat::of_base(format)?,
                border: 0,
            };
            self.run_image(&ImageCommand {
                source: ImageSource::Memory(image.part(face, target.faces())?.pixels()),
                action,
            })
        })
    }

    /// As [`Context::texture_image`], in any format.
    ///
    /// It defines one image, so a cube map takes one call for each [`CubeFace`](crate::CubeFace).
    /// [`TextureTarget::CubeMap`] itself is refused here, and by each other method that takes a [`TextureLevel`].
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context, sky: &glassic::Image) -> glassic::Result {
    /// use glassic::{BaseFormat, ComponentType, CubeFace};
    /// gl.define_texture_image(CubeFace::PositiveY.level(0), BaseFormat::Rgb.sized(ComponentType::Srgb8), sky)
    /// # }
    /// ```
    ///
    /// # Errors
    /// As for [`Context::texture_image`], and when there is no such format, or only one of the image and
    /// `format` holds integers.
    #[doc(alias = "glTexImage1D", alias = "glTexImage2D", alias = "glTexImage3D")]
    pub fn define_texture_image(
        &mut self,
        level: impl Into<TextureLevel>,
        format: impl Into<SizedFormat>,
        image: &Image,
    ) -> Result {
        self.run_definition(level.into(), format.into().for_texture()?, ImageSource::Memory(image.pixels()))
    }

    /// Gives the bound texture an image with undefined texels, to be drawn into or filled later: `glTexImage`
    /// with a null pointer. A flat image has one layer.
    ///
    /// # Errors
    /// When there is no such format, or the size or the level does not suit the target or the driver.
    #[doc(alias = "glTexImage1D", alias = "glTexImage2D", alias = "glTexImage3D")]
    pub fn allocate_texture_image(
        &mut self,
        level: impl Into<TextureLevel>,
        format: impl Into<SizedFormat>,
        size: impl Into<UVec3>,
    ) -> Result {
        let format = format.into().for_texture()?;
        let pixels = if format.base.has_depth() { PixelFormat::DepthComponent } else { PixelFormat::Rgba };
        let mut layout = ImageLayout::tight(pixels, PixelType::UnsignedByte, size.into())?;
        layout.is_integer = format.precision.is_integer();
        self.run_definition(level.into(), format, ImageSource::Absent(layout))
    }

    /// Whether a texture can have such an image. C asks this through a proxy target.
    pub fn is_texture_image_supported(
        &self,
        level: impl Into<TextureLevel>,
        format: impl Into<SizedFormat>,
        size: impl Into<UVec3>,
    ) -> bool {
        let check = || {
            let image = level.into().image()?;
            self.require_level(image.target, image.level)?;
            self.check_size(image, &image.shape_within(size.into(), format.into().for_texture()?, 0)?)
        };
        check().is_ok()
    }

    /// The longest side that the driver allows for such a texture: `GL_MAX_TEXTURE_SIZE` and its like.
    pub(crate) fn max_texture_size(&self, target: TextureTarget) -> u32 {
        self.device().limits().max_texture_sizes[target as usize]
    }

    /// Replaces part of an image of the bound texture, from the column, row and layer `first` on:
    /// `glTexSubImage`.
    ///
    /// # Errors
    /// When the texture has no such image, `image` reaches beyond it, or only one of the two holds depths or
    /// integers.
    #[doc(alias = "glTexSubImage1D", alias = "glTexSubImage2D", alias = "glTexSubImage3D")]
    pub fn texture_sub_image(
        &mut self,
        level: impl Into<TextureLevel>,
        first: impl Into<UVec3>,
        image: &Image,
    ) -> Result {
        self.run_update(level.into(), first.into(), ImageSource::Memory(image.pixels()))
    }

    /// Gives the bound texture an image from a rectangle of the read framebuffer: `glCopyTexImage`. A format of
    /// depths copies the depth buffer.
    ///
    /// # Errors
    /// As for [`Context::allocate_texture_image`], and when the texture is 3D, or the framebuffer has no such pixels.
    #[doc(alias = "glCopyTexImage1D", alias = "glCopyTexImage2D")]
    pub fn copy_texture_image(
        &mut self,
        level: impl Into<TextureLevel>,
        format: impl Into<SizedFormat>,
        origin: impl Into<IVec2>,
        size: impl Into<UVec2>,
    ) -> Result {
        let (level, area) = (level.into(), Rect { origin: origin.into(), size: size.into() });
        Error::enumeration("a 3D texture can only be copied into, one layer at a time")
            .unless(level.target != TextureTarget::Texture3D)?;
        self.run_definition(level, format.into().for_texture()?, ImageSource::Framebuffer(area))
    }

    /// As [`Context::texture_sub_image`], from a rectangle of the read framebuffer: `glCopyTexSubImage`.
    ///
    /// # Errors
    /// When the texture has no such image, the rectangle reaches beyond it, or the framebuffer has no such pixels.
    #[doc(alias = "glCopyTexSubImage1D", alias = "glCopyTexSubImage2D", alias = "glCopyTexSubImage3D")]
    pub fn copy_texture_sub_image(
        &mut self,
        level: impl Into<TextureLevel>,
        first: impl Into<UVec3>,
        origin: impl Into<IVec2>,
        size: impl Into<UVec2>,
    ) -> Result {
        let area = Rect { origin: origin.into(), size: size.into() };
        self.run_update(level.into(), first.into(), ImageSource::Framebuffer(area))
    }

    /// Makes the smaller levels of the bound texture from its base level: `glGenerateMipmap`.
    ///
    /// # Errors
    /// When the texture is a rectangle, holds integers or stencil indices, or is a cube map whose faces differ.
    /// A list cannot hold the call, so it is also refused within [`Context::record_list`].
    #[doc(alias = "glGenerateMipmap")]
    pub fn generate_mipmaps(&mut self, target: TextureTarget) -> Result {
        self.require_executing()?;
        self.generate_mipmaps_at_once(target)
    }

    /// C's call acts even while a list only compiles.
    pub(crate) fn generate_mipmaps_at_once(&mut self, target: TextureTarget) -> Result {
        Error::enumeration("a rectangle has no mipmaps").unless(target != TextureTarget::Rectangle)?;
        let base = self.bound_texture_object(target).lock().base_on_every_face();
        Error::operation("the faces of the cube map differ")
            .unless(base.is_some() || target != TextureTarget::CubeMap)?;
        Error::operation("integers and stencil indices cannot be averaged")
            .unless(base.is_none_or(|base| base.format.can_be_averaged()))?;
        self.add_mipmaps(target)
    }

    /// The RGBA bytes of an image of the bound texture, bottom row first: `glGetTexImage`.
    ///
    /// # Errors
    /// When the texture has no such image, or it holds depths or integers.
    #[doc(alias = "glGetTexImage")]
    pub fn read_texture_image(&mut self, level: impl Into<TextureLevel>) -> Result<Vec<[u8; 4]>> {
        let level = level.into();
        let size = self.texture_image_info(level)?.ok_or(NO_IMAGE)?.size;
        let layout = PixelLayout::layered(PixelFormat::Rgba, PixelType::UnsignedByte, size);
        let mut texels = temporary_filled(Zeroable::zeroed(), size.element_product() as usize)?;
        self.read_texture_image_into(level, layout, &mut texels).map(|()| texels)
    }

    /// As [`Context::read_texture_image`], in any format and layout. `layout` has the size of the image.
    ///
    /// # Errors
    /// When the texture has no such image, `layout` has another size or kind of pixels, or `data` is too short
    /// or [of another type](PixelElement).
    #[doc(alias = "glGetTexImage")]
    pub fn read_texture_image_into<T: PixelElement>(
        &mut self,
        level: impl Into<TextureLevel>,
        layout: PixelLayout,
        data: &mut [T],
    ) -> Result {
        let image = level.into().image()?;
        let (layout, shape) = (layout.checked_for(data)?, self.image_shape(image)?.ok_or(NO_IMAGE)?);
        Error::value("the layout does not have the size of the texture's image")
            .unless(layout.size == image.outer_size(&shape))?;
        self.read_texture(image, &layout, Some(bytemuck::cast_slice_mut(data)))
    }

    /// Describes an image of the bound texture, if it has been defined: `glGetTexLevelParameter`.
    ///
    /// # Errors
    /// When no such texture can have that level.
    #[doc(alias = "glGetTexLevelParameter")]
    pub fn texture_image_info(&self, level: impl Into<TextureLevel>) -> Result<Option<ImageInfo>> {
        let image = level.into().image()?;
        Ok(self.image_shape(image)?.map(|shape| {
            ImageInfo::new(image.outer_size(&shape), shape.format, self.texture_bits(shape.format), 0)
        }))
    }

    fn run_definition(&mut self, level: TextureLevel, format: InternalFormat, source: ImageSource) -> Result {
        let action = ImageAction::DefineTexture { image: level.image()?, format, border: 0 };
        self.run_image(&ImageCommand { source, action })
    }

    fn run_update(&mut self, level: TextureLevel, first: UVec3, source: ImageSource) -> Result {
        // A place beyond the signed range stays beyond every image.
        let offset = first.min(UVec3::splat(i32::MAX.cast_unsigned())).as_ivec3();
        self.run_image(&ImageCommand {
            source,
            action: ImageAction::UpdateTexture { image: level.image()?, offset },
        })
    }
}
