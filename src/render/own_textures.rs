//! The textures that no program sees: those of bitmaps, pixel rectangles and canvases.

use glam::UVec2;
use glow::{HasContext, PixelUnpackData};

use super::Stats;
use super::textures::{ATLAS_UNIT, IMAGE_UNIT, Textures, bind};
use super::transfers::unpacking;
use crate::base::gl_enum::GlEnum;
use crate::model::pixel::{InternalFormat, PixelType, Texels};
use crate::queue::{ATLAS_SIZE, AtlasUpload};

const TARGET: u32 = glow::TEXTURE_2D;

impl Textures {
    /// Makes `texels` what pixel rectangles are read from, and returns that texture.
    pub fn set_image(
        &mut self,
        gl: &glow::Context,
        texels: &Texels,
        holds_depths: bool,
    ) -> Result<Option<glow::Texture>, String> {
        let (storage, format) = match texels.layout.kind {
            _ if holds_depths => (glow::R32F, glow::RED),
            PixelType::Float => (glow::RGBA32F, glow::RGBA),
            _ => (glow::RGBA8, glow::RGBA),
        };
        let handle = self.image.map_or_else(|| create_own(gl, IMAGE_UNIT), Ok)?;
        self.image = Some(handle);
        bind(gl, IMAGE_UNIT, TARGET, self.image);
        if storage != glow::RGBA8 {
            // The copy to a window may have left another filter, under which ES calls floats incomplete.
            set_filters(gl, TARGET, glow::NEAREST);
        }
        let [width, height, _] = texels.layout.size.as_ivec3().into();
        // SAFETY: the context is current. The size is that of the texels, and the format has as many
        // components as theirs.
        unpacking(gl, texels, |_, kind, data| unsafe {
            gl.tex_image_2d(TARGET, 0, storage as i32, width, height, 0, format, kind, data)
        });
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
        *atlas = Some(blank_own(gl, ATLAS_UNIT, UVec2::splat(ATLAS_SIZE), InternalFormat::known(glow::R8))?);
    }
    bind(gl, ATLAS_UNIT, TARGET, *atlas);
    for upload in uploads {
        let ([x, y], [width, height]) = (upload.texel.as_ivec2().into(), upload.size.as_ivec2().into());
        let data = PixelUnpackData::Slice(Some(&upload.coverage));
        // SAFETY: the context is current. Rows are read without padding, so the upload holds all
        // that its size describes.
        unsafe {
            gl.pixel_store_i32(glow::UNPACK_ALIGNMENT, 1);
            gl.tex_sub_image_2d(TARGET, 0, x, y, width, height, glow::RED, glow::UNSIGNED_BYTE, data);
        }
        stats.uploads += 1;
    }
    Ok(())
}

/// A texture whose texels are not yet defined. It is left bound.
pub fn blank_own(
    gl: &glow::Context,
    unit: u32,
    size: UVec2,
    format: InternalFormat,
) -> Result<glow::Texture, String> {
    let (handle, [width, height]) = (create_own(gl, unit)?, size.as_ivec2().into());
    let (stored, nothing) = (format.for_es(), PixelUnpackData::Slice(None));
    let pixels = stored.pixels.name(stored.is_integer);
    // SAFETY: the context is current, and no memory is read.
    unsafe {
        gl.tex_image_2d(
            TARGET,
            0,
            stored.storage as i32,
            width,
            height,
            0,
            pixels,
            stored.kind.to_gl(),
            nothing,
        )
    };
    Ok(handle)
}

fn create_own(gl: &glow::Context, unit: u32) -> Result<glow::Texture, String> {
    // SAFETY: the context is current; the calls take plain values.
    unsafe {
        let handle = gl.create_texture()?;
        bind(gl, unit, TARGET, Some(handle));
        set_filters(gl, TARGET, glow::NEAREST);
        for axis in [glow::TEXTURE_WRAP_S, glow::TEXTURE_WRAP_T] {
            gl.tex_parameter_i32(TARGET, axis, glow::CLAMP_TO_EDGE as i32);
        }
        Ok(handle)
    }
}

/// Sets both filters of the texture that is bound in the active unit.
pub fn set_filters(gl: &glow::Context, target: u32, filter: u32) {
    for name in [glow::TEXTURE_MIN_FILTER, glow::TEXTURE_MAG_FILTER] {
        // SAFETY: the context is current; the call takes plain values.
        unsafe { gl.tex_parameter_i32(target, name, filter as i32) };
    }
}
