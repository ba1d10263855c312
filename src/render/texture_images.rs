//! Defines and changes the images of the driver's textures.

use glam::UVec3;
use glow::{HasContext, PixelUnpackData};

use super::transfers::unpacking;
use super::{Renderer, text};
use crate::base::gl_enum::GlEnum;
use crate::base::message;
use crate::model::pixel::{ComponentBits, InternalFormat, PixelType, Pixels, Texels};
use crate::model::state::{ImageShape, ImageTarget, ObjectId, TextureTarget};
use crate::queue::DriverCapabilities;

/// The driver is asked whether it had the memory for an image above this many texels.
const LARGE_IMAGE: u64 = 1 << 22;

/// A change to one image of a texture. Its pixels have [a layout for the driver](crate::model::pixel::ImageLayout::is_core).
pub enum ImageChange<'a> {
    /// Gives it a new shape, and perhaps all its texels.
    Define(ImageShape, Option<&'a Pixels<'a>>),
    Update {
        format: InternalFormat,
        first: UVec3,
        pixels: &'a Pixels<'a>,
    },
}

impl Renderer {
    /// The change has to lie within the image.
    pub fn change_texture(
        &mut self,
        id: ObjectId,
        image: ImageTarget,
        change: ImageChange,
    ) -> Result<(), String> {
        self.textures.open(&self.gl, id, image.target, None)?;
        if let ImageChange::Define(shape, _) = change {
            self.complete_cube(id, image, shape)?;
        }
        let (ImageChange::Define(ImageShape { format, .. }, Some(_)) | ImageChange::Update { format, .. }) =
            change
        else {
            return self.change_open_texture(image, change);
        };
        if format.storage != glow::DEPTH32F_STENCIL8
            || self.limits.has(DriverCapabilities::FLOAT_STENCIL_UPLOADS)
        {
            return self.change_open_texture(image, change);
        }
        message::driver_lacks("giving pixels to a GL_DEPTH32F_STENCIL8 texture", "they are left out");
        let ImageChange::Define(shape, _) = change else { return Ok(()) };
        self.change_open_texture(image, ImageChange::Define(shape, None))
    }

    /// ES reaches a face of a cube map only if all the faces of its level are alike. So the first one brings blank
    /// others, which the context never samples.
    fn complete_cube(&mut self, id: ObjectId, image: ImageTarget, shape: ImageShape) -> Result<(), String> {
        if image.target != TextureTarget::CubeMap || self.limits.has(DriverCapabilities::ALL_FORMATS) {
            return Ok(());
        }
        let is_first = self.textures.note_face(id, image, shape);
        (0..image.target.faces()).filter(|&face| is_first && face != image.face).try_for_each(|face| {
            self.change_open_texture(ImageTarget { face, ..image }, ImageChange::Define(shape, None))
        })
    }

    fn change_open_texture(&mut self, image: ImageTarget, change: ImageChange) -> Result<(), String> {
        let gl = &*self.gl;
        self.stats.uploads +=
            u64::from(matches!(change, ImageChange::Define(_, Some(_)) | ImageChange::Update { .. }));
        let (target, level) = (self.textures.face_target(image.target, image.face), image.level as i32);
        let is_3d = image.target == TextureTarget::Texture3D;
        match change {
            ImageChange::Define(shape, pixels) => {
                let ([width, height, depth], storage) =
                    (shape.size.as_ivec3().into(), self.storage_of(shape.format) as i32);
                // SAFETY: the context is current, and any pixels have this size.
                let define = |format: u32, kind: u32, data: PixelUnpackData| unsafe {
                    match is_3d {
                        true => gl.tex_image_3d(
                            target, level, storage, width, height, depth, 0, format, kind, data,
                        ),
                        false => {
                            gl.tex_image_2d(target, level, storage, width, height, 0, format, kind, data)
                        }
                    }
                };
                let (format, kind) = any_source(shape.format);
                match pixels.filter(|pixels| pixels.layout.size == shape.size) {
                    Some(pixels) => unpacking(gl, &self.for_driver(pixels, shape.format)?, define),
                    None => define(format, kind, PixelUnpackData::Slice(None)),
                }
                // A driver may make room for the levels above it too.
                check_memory(gl, shape.size << image.level)?;
            }
            ImageChange::Update { format, first, pixels } => {
                let ([x, y, z], [width, height, depth]) =
                    (first.as_ivec3().into(), pixels.layout.size.as_ivec3().into());
                // SAFETY: the context is current, and the size is that of the pixels.
                unpacking(gl, &self.for_driver(pixels, format)?, |format, kind, data| unsafe {
                    match is_3d {
                        true => gl.tex_sub_image_3d(
                            target, level, x, y, z, width, height, depth, format, kind, data,
                        ),
                        false => gl.tex_sub_image_2d(target, level, x, y, width, height, format, kind, data),
                    }
                });
            }
        }
        Ok(())
    }

    /// The format in which the driver stores `format`.
    pub(super) fn storage_of(&self, format: InternalFormat) -> u32 {
        if self.limits.has(DriverCapabilities::ALL_FORMATS) {
            format.storage
        } else {
            format.for_es().storage
        }
    }

    /// Converts pixels for an image of `format`, unless the driver does that.
    fn for_driver<'a>(&self, pixels: &'a Pixels, format: InternalFormat) -> Result<Pixels<'a>, String> {
        match self.limits.has(DriverCapabilities::ALL_FORMATS) {
            true => Ok(pixels.part(UVec3::ZERO, pixels.layout.size)),
            false => pixels.for_es(format).map_err(text),
        }
    }

    /// Makes the images after the first of `levels`, which has the shape `base`, up to the second.
    pub fn generate_mipmaps(
        &mut self,
        id: ObjectId,
        target: TextureTarget,
        base: ImageShape,
        [first, last]: [u32; 2],
    ) -> Result<(), String> {
        let (format, stored) = (base.format, base.format.for_es());
        let can_filter = !stored.holds_full_floats() || self.limits.has(DriverCapabilities::FLOAT_FILTERING);
        let is_for_driver = self.limits.has(DriverCapabilities::ALL_FORMATS)
            || self.limits.can_draw_into(format) && can_filter && !format.base.has_depth();
        let shapes = || (first..=last).zip(std::iter::successors(Some(base), ImageShape::halved)).skip(1);
        let images =
            |level| (0..target.faces()).map(move |face| ImageTarget { target, face, level, is_proxy: false });
        if is_for_driver {
            self.textures.open(&self.gl, id, target, Some([first, last]))?;
            // SAFETY: the context is current, and the texture is bound.
            unsafe { self.gl.generate_mipmap(self.textures.driver_target(target)) };
            for (level, shape) in shapes().filter(|_| target == TextureTarget::CubeMap) {
                images(level).for_each(|image| _ = self.textures.note_face(id, image, shape));
            }
            return Ok(());
        }
        for image in images(first) {
            let mut texels =
                Texels::blank(format.base.pixel_format(), PixelType::Float, base.size).map_err(text)?;
            self.read_texture(id, image, base, &texels.layout, texels.bytes.to_mut())?;
            for (level, shape) in shapes() {
                texels = texels.halved().map_err(text)?;
                self.change_texture(
                    id,
                    ImageTarget { level, ..image },
                    ImageChange::Define(shape, Some(&texels)),
                )?;
            }
        }
        Ok(())
    }

    /// What the driver keeps of a texture of `format`.
    pub fn texture_bits(&mut self, format: InternalFormat) -> ComponentBits {
        use glow::*;
        const PROXY: u32 = PROXY_TEXTURE_2D;
        if !self.limits.has(DriverCapabilities::ALL_FORMATS) {
            return format.bits_in_es();
        }
        let (source, kind) = any_source(format);
        // SAFETY: the context is current, no memory is read, and each query returns one integer.
        unsafe {
            self.gl.tex_image_2d(
                PROXY,
                0,
                format.storage as i32,
                1,
                1,
                0,
                source,
                kind,
                PixelUnpackData::Slice(None),
            );
            [
                TEXTURE_RED_SIZE,
                TEXTURE_GREEN_SIZE,
                TEXTURE_BLUE_SIZE,
                TEXTURE_ALPHA_SIZE,
                TEXTURE_DEPTH_SIZE,
                TEXTURE_STENCIL_SIZE,
            ]
            .map(|name| self.gl.get_tex_level_parameter_i32(PROXY, 0, name).cast_unsigned())
        }
    }
}

/// Asks whether the driver had the memory for the image of `size` that it was just given.
pub(super) fn check_memory(gl: &glow::Context, size: UVec3) -> Result<(), String> {
    let is_large = size.to_array().map(u64::from).iter().product::<u64>() > LARGE_IMAGE;
    // SAFETY: the context is current.
    let has_failed = is_large && unsafe { gl.get_error() } == glow::OUT_OF_MEMORY;
    if has_failed { Err("the driver has no memory for the image".into()) } else { Ok(()) }
}

/// A pixel format and a type that the driver accepts for `format`, where there are no pixels.
fn any_source(format: InternalFormat) -> (u32, u32) {
    let stored = format.for_es();
    (stored.pixels.name(stored.is_integer), stored.kind.to_gl())
}
