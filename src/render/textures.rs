//! The driver's textures: the program's, and those that bitmaps and pixel rectangles are read from.

use glam::{UVec2, UVec3};
use glow::{HasContext, PixelPackData, PixelUnpackData};
use rustc_hash::FxHashMap;

use super::Stats;
use crate::batch::{ATLAS_SIZE, AtlasUpload, Binding, Sampling};
use crate::gl_enum::GlEnum;
use crate::pixel::{BaseFormat, Texels};
use crate::state::{ImageShape, ImageTarget, Rect, TEXTURE_UNITS, TextureId, TextureObject, TextureTarget};

pub const ATLAS_UNIT: u32 = TEXTURE_UNITS as u32;
/// Textures are also bound here in order to change them, which disturbs no unit of the program's.
pub const IMAGE_UNIT: u32 = ATLAS_UNIT + 1;

/// The driver is asked whether it had the memory for an image above this many texels.
const LARGE_IMAGE: u64 = 1 << 22;

/// A change to one image of a texture.
pub enum ImageChange<'a> {
    /// Gives it a new shape, and perhaps all its texels.
    Define(Option<&'a Texels>),
    Update {
        first: UVec3,
        texels: &'a Texels,
    },
    /// From the framebuffer that is bound for reading.
    Copy {
        first: UVec3,
        area: Rect,
    },
}

struct DriverTexture {
    handle: glow::Texture,
    target: u32,
    /// The parameters that the driver holds, where that is known.
    sampling: Option<Sampling>,
}

#[derive(Default)]
pub struct Textures {
    textures: FxHashMap<TextureId, DriverTexture>,
    bound: [Option<TextureId>; TEXTURE_UNITS],
    image: Option<glow::Texture>,
}

impl Textures {
    pub fn forget_bindings(&mut self) {
        self.bound = Default::default();
    }

    pub fn bind(&mut self, gl: &glow::Context, binding: &Binding) {
        let Some(texture) = self.textures.get_mut(&binding.texture) else { return };
        let was_bound =
            self.bound[usize::from(binding.unit)].replace(binding.texture) == Some(binding.texture);
        let was_set = texture.sampling.replace(binding.sampling) == Some(binding.sampling);
        if !(was_bound && was_set) {
            bind(gl, binding.unit.into(), texture.target, Some(texture.handle));
        }
        if !was_set {
            set_sampling(gl, texture.target, &binding.sampling);
        }
    }

    /// Binds a texture for changes, and makes it first if it is new.
    fn open(&mut self, gl: &glow::Context, texture: &TextureObject) -> Result<&mut DriverTexture, String> {
        let opened = match self.textures.entry(texture.id) {
            std::collections::hash_map::Entry::Occupied(known) => known.into_mut(),
            std::collections::hash_map::Entry::Vacant(slot) => {
                // SAFETY: the context is current.
                let handle = unsafe { gl.create_texture()? };
                slot.insert(DriverTexture { handle, target: driver_target(texture.target), sampling: None })
            }
        };
        bind(gl, IMAGE_UNIT, opened.target, Some(opened.handle));
        Ok(opened)
    }

    /// The change has to lie within `shape`, which is the image's from now on.
    pub fn change(
        &mut self,
        gl: &glow::Context,
        texture: &TextureObject,
        image: ImageTarget,
        shape: ImageShape,
        change: ImageChange,
    ) -> Result<(), String> {
        self.open(gl, texture)?;
        let (target, level, (storage, format, kind)) =
            (image_target(image), image.level as i32, formats(shape.format.base));
        let is_3d = image.target == TextureTarget::Texture3D;
        // SAFETY: the context is current. Texels are four bytes each, so rows need no padding, and
        // each slice holds as many as the size beside it describes.
        unsafe {
            match change {
                ImageChange::Define(texels) => {
                    let [width, height, depth] = shape.size.as_ivec3().into();
                    let data = PixelUnpackData::Slice(
                        texels
                            .filter(|texels| texels.size == shape.size)
                            .map(|texels| texels.texels.as_flattened()),
                    );
                    match is_3d {
                        true => gl.tex_image_3d(
                            target, level, storage, width, height, depth, 0, format, kind, data,
                        ),
                        false => {
                            gl.tex_image_2d(target, level, storage, width, height, 0, format, kind, data)
                        }
                    }
                    let texel_count: u64 = shape.size.to_array().map(u64::from).iter().product();
                    if texel_count > LARGE_IMAGE && gl.get_error() == glow::OUT_OF_MEMORY {
                        return Err("the driver has no memory for the texture".into());
                    }
                }
                ImageChange::Update { first, texels } => {
                    let ([x, y, z], [width, height, depth]) =
                        (first.as_ivec3().into(), texels.size.as_ivec3().into());
                    let data = PixelUnpackData::Slice(Some(texels.texels.as_flattened()));
                    match is_3d {
                        true => gl.tex_sub_image_3d(
                            target, level, x, y, z, width, height, depth, format, kind, data,
                        ),
                        false => gl.tex_sub_image_2d(target, level, x, y, width, height, format, kind, data),
                    }
                }
                ImageChange::Copy { first, area } => {
                    let ([x, y, z], from, [width, height]) =
                        (first.as_ivec3().into(), area.origin, area.size.as_ivec2().into());
                    match is_3d {
                        true => {
                            gl.copy_tex_sub_image_3d(target, level, x, y, z, from.x, from.y, width, height)
                        }
                        false => gl.copy_tex_sub_image_2d(target, level, x, y, from.x, from.y, width, height),
                    }
                }
            }
        }
        Ok(())
    }

    pub fn generate_mipmaps(&mut self, gl: &glow::Context, texture: &TextureObject) -> Result<(), String> {
        let opened = self.open(gl, texture)?;
        opened.sampling = None;
        set_levels(gl, opened.target, [texture.parameters.base_level, texture.parameters.max_level]);
        // SAFETY: the context is current, and the texture is bound.
        unsafe { gl.generate_mipmap(opened.target) };
        Ok(())
    }

    /// `shape` has to be the image's.
    pub fn read(
        &mut self,
        gl: &glow::Context,
        texture: &TextureObject,
        image: ImageTarget,
        shape: ImageShape,
    ) -> Result<Vec<[u8; 4]>, String> {
        self.open(gl, texture)?;
        let len = shape.size.to_array().iter().map(|&size| size as usize).product();
        let mut texels = crate::error::vec_with_capacity(len).map_err(|error| error.to_string())?;
        texels.resize(len, [0; 4]);
        let (_, format, kind) = formats(shape.format.base);
        let target = PixelPackData::Slice(Some(texels.as_flattened_mut()));
        // SAFETY: the context is current, and the image has this many texels of four bytes.
        unsafe { gl.get_tex_image(image_target(image), image.level as i32, format, kind, target) };
        Ok(texels)
    }

    pub fn delete(&mut self, gl: &glow::Context, id: TextureId) {
        if let Some(texture) = self.textures.remove(&id) {
            // SAFETY: the context is current, and the map held the only copy of the handle.
            unsafe { gl.delete_texture(texture.handle) };
        }
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        for handle in self.textures.drain().map(|(_, texture)| texture.handle).chain(self.image.take()) {
            // SAFETY: the context is current, and nothing else holds the handle.
            unsafe { gl.delete_texture(handle) };
        }
    }

    /// Makes `texels` what pixel rectangles are read from, and returns that texture.
    pub fn set_image(
        &mut self,
        gl: &glow::Context,
        texels: &Texels,
        holds_depths: bool,
    ) -> Result<Option<glow::Texture>, String> {
        let formats = if holds_depths {
            (glow::R32F as i32, glow::RED, glow::FLOAT)
        } else {
            formats(BaseFormat::Rgba)
        };
        define_own(
            gl,
            IMAGE_UNIT,
            &mut self.image,
            texels.size.truncate(),
            formats,
            Some(texels.texels.as_flattened()),
        )?;
        Ok(self.image)
    }
}

/// Binds the atlas, if there is one, and copies new bitmaps into it.
pub fn update_atlas(
    gl: &glow::Context,
    atlas: &mut Option<glow::Texture>,
    uploads: &[AtlasUpload],
    stats: &mut Stats,
) -> Result<(), String> {
    if atlas.is_none() && !uploads.is_empty() {
        define_own(
            gl,
            ATLAS_UNIT,
            atlas,
            UVec2::splat(ATLAS_SIZE),
            (glow::R8 as i32, glow::RED, glow::UNSIGNED_BYTE),
            None,
        )?;
    }
    bind(gl, ATLAS_UNIT, glow::TEXTURE_2D, *atlas);
    for upload in uploads {
        let ([x, y], [width, height]) = (upload.texel.as_ivec2().into(), upload.size.as_ivec2().into());
        let data = PixelUnpackData::Slice(Some(&upload.coverage));
        // SAFETY: the context is current. Rows are read without padding, so the upload holds all
        // that its size describes.
        unsafe {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.tex_sub_image_2d(
                glow::TEXTURE_2D,
                0,
                x,
                y,
                width,
                height,
                glow::RED,
                glow::UNSIGNED_BYTE,
                data,
            );
        }
        stats.uploads += 1;
    }
    Ok(())
}

/// Gives a texture of our own a new image, and leaves it bound. `bytes` has four for each texel.
pub fn define_own(
    gl: &glow::Context,
    unit: u32,
    handle: &mut Option<glow::Texture>,
    size: UVec2,
    (storage, format, kind): (i32, u32, u32),
    bytes: Option<&[u8]>,
) -> Result<(), String> {
    const TARGET: u32 = glow::TEXTURE_2D;
    // SAFETY: the context is current, and the bytes are as many as the size describes.
    unsafe {
        bind(gl, unit, TARGET, Some(*handle.insert(handle.map_or_else(|| gl.create_texture(), Ok)?)));
        gl.tex_image_2d(
            TARGET,
            0,
            storage,
            size.x as i32,
            size.y as i32,
            0,
            format,
            kind,
            PixelUnpackData::Slice(bytes),
        );
        gl.tex_parameter_i32(TARGET, glow::TEXTURE_MIN_FILTER, glow::NEAREST as i32);
        for axis in [glow::TEXTURE_WRAP_S, glow::TEXTURE_WRAP_T] {
            gl.tex_parameter_i32(TARGET, axis, glow::CLAMP_TO_EDGE as i32);
        }
    }
    Ok(())
}

fn bind(gl: &glow::Context, unit: u32, target: u32, handle: Option<glow::Texture>) {
    // SAFETY: the context is current, and the handle is alive.
    unsafe {
        gl.active_texture(glow::TEXTURE0 + unit);
        gl.bind_texture(target, handle);
    }
}

/// A 1D texture is a 2D texture of one row.
fn driver_target(target: TextureTarget) -> u32 {
    if target == TextureTarget::Texture1D { glow::TEXTURE_2D } else { target.to_gl() }
}

fn image_target(image: ImageTarget) -> u32 {
    match image.target {
        TextureTarget::CubeMap => glow::TEXTURE_CUBE_MAP_POSITIVE_X + image.face as u32,
        other => driver_target(other),
    }
}

/// How the driver stores an image, and the format and the type of its texels on the way there.
fn formats(format: BaseFormat) -> (i32, u32, u32) {
    match format {
        BaseFormat::Depth => (glow::DEPTH_COMPONENT24 as i32, glow::DEPTH_COMPONENT, glow::FLOAT),
        BaseFormat::Rgb => (glow::RGB8 as i32, glow::RGBA, glow::UNSIGNED_BYTE),
        _ => (glow::RGBA8 as i32, glow::RGBA, glow::UNSIGNED_BYTE),
    }
}

fn set_levels(gl: &glow::Context, target: u32, [base, last]: [u32; 2]) {
    // SAFETY: the context is current; the calls take plain values.
    unsafe {
        gl.tex_parameter_i32(target, glow::TEXTURE_BASE_LEVEL, base as i32);
        gl.tex_parameter_i32(target, glow::TEXTURE_MAX_LEVEL, last as i32);
    }
}

fn set_sampling(gl: &glow::Context, target: u32, sampling: &Sampling) {
    use glow::*;
    let filters =
        [TEXTURE_MIN_FILTER, TEXTURE_MAG_FILTER].into_iter().zip(sampling.filters.map(GlEnum::to_gl));
    let wraps =
        [TEXTURE_WRAP_S, TEXTURE_WRAP_T, TEXTURE_WRAP_R].into_iter().zip(sampling.wrap.map(GlEnum::to_gl));
    let compare_mode = (TEXTURE_COMPARE_MODE, sampling.comparison.map_or(NONE, |_| COMPARE_REF_TO_TEXTURE));
    let comparison = sampling.comparison.map(|comparison| (TEXTURE_COMPARE_FUNC, comparison.to_gl()));
    set_levels(gl, target, sampling.levels);
    // SAFETY: the context is current; the border colour has its four values.
    unsafe {
        for (name, value) in filters.chain(wraps).chain([compare_mode]).chain(comparison) {
            gl.tex_parameter_i32(target, name, value as i32);
        }
        for (name, value) in
            [TEXTURE_MIN_LOD, TEXTURE_MAX_LOD, TEXTURE_LOD_BIAS].into_iter().zip(sampling.lod)
        {
            gl.tex_parameter_f32(target, name, value);
        }
        gl.tex_parameter_f32_slice(target, TEXTURE_BORDER_COLOR, &sampling.border_color);
    }
}
