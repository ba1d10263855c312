//! The driver's side of the program's textures: making, binding and deleting them, and their parameters.

use std::collections::hash_map::Entry;

use glow::HasContext;
use rustc_hash::FxHashMap;

use crate::batch::{Binding, Sampling};
use crate::gl_enum::GlEnum;
use crate::shared::Shared;
use crate::state::{IMAGE_UNITS, ObjectId, TextureTarget};

pub const ATLAS_UNIT: u32 = IMAGE_UNITS as u32;
/// Textures are also bound here in order to change them, which disturbs no unit of the program's.
pub const IMAGE_UNIT: u32 = ATLAS_UNIT + 1;

#[derive(Debug)]
pub(super) struct DriverTexture {
    pub handle: glow::Texture,
    /// The parameters that the driver holds, where they are known.
    sampling: Option<Sampling>,
    levels: Option<[u32; 2]>,
    /// Counts changes. One that another context made shows only once the texture is bound again.
    revision: u64,
}

/// What the renderers of driver contexts that share have in common. A clone is the same.
#[derive(Clone, Debug, Default)]
pub struct DriverImages {
    pub(super) textures: Shared<FxHashMap<ObjectId, DriverTexture>>,
    pub(super) renderbuffers: Shared<FxHashMap<ObjectId, glow::Renderbuffer>>,
}

#[derive(Default)]
pub struct Textures {
    pub(super) images: DriverImages,
    is_sharing: bool,
    /// What was last bound in each unit, with its revision.
    bound: [Option<(TextureTarget, Option<(ObjectId, u64)>)>; IMAGE_UNITS],
    /// What pixel rectangles are read from.
    pub(super) image: Option<glow::Texture>,
}

impl Textures {
    /// For a renderer that has no textures yet.
    pub fn share(&mut self, images: DriverImages) {
        (self.images, self.is_sharing) = (images, true);
    }

    pub fn forget_bindings(&mut self) {
        self.bound = Default::default();
    }

    pub fn bind(&mut self, gl: &glow::Context, binding: &Binding) {
        let &Binding { unit, target, texture, ref sampling } = binding;
        let (mut textures, bound) = (self.images.textures.lock(), &mut self.bound[usize::from(unit)]);
        let Some((id, texture)) = texture.and_then(|id| Some((id, textures.get_mut(&id)?))) else {
            // The driver's default texture has no image, so it is incomplete too.
            if bound.replace((target, None)) != Some((target, None)) {
                bind(gl, unit.into(), driver_target(target), None);
            }
            return;
        };
        let is_set = texture.sampling.as_ref() == Some(sampling) && texture.levels == Some(sampling.levels);
        texture.revision += u64::from(!is_set);
        let wanted = (target, Some((id, texture.revision)));
        if bound.replace(wanted) != Some(wanted) {
            bind(gl, unit.into(), driver_target(target), Some(texture.handle));
        }
        if !is_set {
            texture.set_levels(gl, target, sampling.levels);
            set_sampling(gl, driver_target(target), texture.sampling.replace(*sampling), sampling);
        }
    }

    /// Binds a texture for changes, and makes it first if it is new. It gets `levels`, if there are any.
    pub(super) fn open(
        &mut self,
        gl: &glow::Context,
        id: ObjectId,
        target: TextureTarget,
        levels: Option<[u32; 2]>,
    ) -> Result<glow::Texture, String> {
        let mut textures = self.images.textures.lock();
        let texture = match textures.entry(id) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => {
                // SAFETY: the context is current.
                let handle = unsafe { gl.create_texture()? };
                slot.insert(DriverTexture { handle, sampling: None, levels: None, revision: 0 })
            }
        };
        texture.revision += 1;
        bind(gl, IMAGE_UNIT, driver_target(target), Some(texture.handle));
        levels.into_iter().for_each(|levels| texture.set_levels(gl, target, levels));
        Ok(texture.handle)
    }

    /// Of a texture or a renderbuffer.
    pub fn delete(&mut self, gl: &glow::Context, id: ObjectId) {
        let DriverImages { textures, renderbuffers } = &self.images;
        // SAFETY: the context is current, and the maps held the only copies of the handles.
        unsafe {
            textures.lock().remove(&id).into_iter().for_each(|texture| gl.delete_texture(texture.handle));
            renderbuffers.lock().remove(&id).into_iter().for_each(|handle| gl.delete_renderbuffer(handle));
        }
    }

    /// What is shared stays for the others.
    pub fn delete_all(&mut self, gl: &glow::Context) {
        if !self.is_sharing {
            let DriverImages { textures, renderbuffers } = &self.images;
            let ids: Vec<ObjectId> =
                textures.lock().keys().chain(renderbuffers.lock().keys()).copied().collect();
            ids.into_iter().for_each(|id| self.delete(gl, id));
        }
        // SAFETY: the context is current, and nothing else holds the handle.
        self.image.take().into_iter().for_each(|handle| unsafe { gl.delete_texture(handle) });
    }
}

impl DriverTexture {
    /// The texture has to be bound in the active unit.
    fn set_levels(&mut self, gl: &glow::Context, target: TextureTarget, levels: [u32; 2]) {
        if self.levels.replace(levels) != Some(levels) && target != TextureTarget::Rectangle {
            for (name, level) in [glow::TEXTURE_BASE_LEVEL, glow::TEXTURE_MAX_LEVEL].into_iter().zip(levels) {
                // SAFETY: the context is current; the call takes plain values.
                unsafe { gl.tex_parameter_i32(driver_target(target), name, level as i32) };
            }
        }
    }
}

pub fn bind(gl: &glow::Context, unit: u32, target: u32, handle: Option<glow::Texture>) {
    // SAFETY: the context is current, and the handle is alive.
    unsafe {
        gl.active_texture(glow::TEXTURE0 + unit);
        gl.bind_texture(target, handle);
    }
}

/// glow cannot change part of a 1D texture, so it is an array of one layer.
pub fn driver_target(target: TextureTarget) -> u32 {
    if target == TextureTarget::Texture1D { glow::TEXTURE_1D_ARRAY } else { target.to_gl() }
}

/// Sets what differs from `held`, the levels aside.
fn set_sampling(gl: &glow::Context, target: u32, held: Option<Sampling>, wanted: &Sampling) {
    use glow::*;
    let enums = |sampling: &Sampling| {
        let ([min, mag], [s, t, r]) = (sampling.filters.map(GlEnum::to_gl), sampling.wrap.map(GlEnum::to_gl));
        [
            (TEXTURE_MIN_FILTER, min),
            (TEXTURE_MAG_FILTER, mag),
            (TEXTURE_WRAP_S, s),
            (TEXTURE_WRAP_T, t),
            (TEXTURE_WRAP_R, r),
            (TEXTURE_COMPARE_MODE, sampling.comparison.map_or(NONE, |_| COMPARE_REF_TO_TEXTURE)),
            (TEXTURE_COMPARE_FUNC, sampling.comparison.map_or(LEQUAL, GlEnum::to_gl)),
        ]
    };
    let held_enums = held.as_ref().map(enums);
    // SAFETY: the context is current; the swizzle and the border colour have their four values.
    unsafe {
        for (index, (name, value)) in enums(wanted).into_iter().enumerate() {
            if held_enums.is_none_or(|held| held[index].1 != value) {
                gl.tex_parameter_i32(target, name, value as i32);
            }
        }
        if held.is_none_or(|held| held.lod != wanted.lod) {
            for (name, value) in
                [TEXTURE_MIN_LOD, TEXTURE_MAX_LOD, TEXTURE_LOD_BIAS].into_iter().zip(wanted.lod)
            {
                gl.tex_parameter_f32(target, name, value);
            }
        }
        if held.is_none_or(|held| held.border_color != wanted.border_color) {
            gl.tex_parameter_f32_slice(target, TEXTURE_BORDER_COLOR, &wanted.border_color);
        }
        if held.is_none_or(|held| held.swizzle != wanted.swizzle) {
            gl.tex_parameter_i32_slice(
                target,
                TEXTURE_SWIZZLE_RGBA,
                &wanted.swizzle.map(|source| source.to_gl() as i32),
            );
        }
        // It stays 1 on a driver that does not know it.
        if held.map_or(1.0, |held| held.max_anisotropy) != wanted.max_anisotropy {
            gl.tex_parameter_f32(target, TEXTURE_MAX_ANISOTROPY, wanted.max_anisotropy);
        }
    }
}
