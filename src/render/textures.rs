//! The driver's side of the program's textures: making, binding and deleting them.

use std::collections::hash_map::Entry;

use glow::HasContext;
use rustc_hash::FxHashMap;

use super::driver::Workarounds;
use super::samplers::Samplers;
use crate::base::gl_enum::GlEnum;
use crate::base::shared::Shared;
use crate::model::state::{IMAGE_UNITS, ObjectId, Swizzle, TextureTarget};
use crate::queue::{Binding, DriverCapabilities};

pub const ATLAS_UNIT: u32 = IMAGE_UNITS as u32;
/// Textures are also bound here in order to change them, which disturbs no unit of the program's.
pub const IMAGE_UNIT: u32 = ATLAS_UNIT + 1;
/// What the renderer samples for itself in the middle of a queue is bound here.
pub const SCRATCH_UNIT: u32 = IMAGE_UNIT + 1;

#[derive(Debug)]
pub(super) struct DriverTexture {
    pub handle: glow::Texture,
    /// The parameters that the driver holds. A sampler has the others.
    swizzle: [Swizzle; 4],
    levels: Option<[u32; 2]>,
    /// It counts changes. A change that another context made shows only once the texture is bound again.
    revision: u64,
}

/// What the renderers of driver contexts that share have in common. A clone is the same.
#[derive(Clone, Debug, Default)]
pub struct DriverImages {
    pub(super) textures: Shared<FxHashMap<ObjectId, DriverTexture>>,
    pub(super) renderbuffers: Shared<FxHashMap<ObjectId, glow::Renderbuffer>>,
}

/// What was last bound in a unit.
#[derive(Clone, Copy, PartialEq, Eq)]
struct UnitBinding {
    target: TextureTarget,
    /// The texture's id and its revision.
    texture: Option<(ObjectId, u64)>,
}

pub struct Textures {
    capabilities: DriverCapabilities,
    pub(super) images: DriverImages,
    is_sharing: bool,
    bound: [Option<UnitBinding>; IMAGE_UNITS],
    samplers: Samplers,
    /// What pixel rectangles are read from.
    pub(super) image: Option<glow::Texture>,
}

impl Textures {
    pub fn new(capabilities: DriverCapabilities) -> Self {
        Self {
            capabilities,
            images: DriverImages::default(),
            is_sharing: false,
            bound: Default::default(),
            samplers: Samplers::default(),
            image: None,
        }
    }

    /// glow cannot change part of a 1D texture, so it is an array of one layer. ES has only 2D textures for both
    /// that and a rectangle.
    pub fn driver_target(&self, target: TextureTarget) -> u32 {
        match (target, self.capabilities.contains(DriverCapabilities::ALL_TARGETS)) {
            (TextureTarget::Texture1D, true) => glow::TEXTURE_1D_ARRAY,
            (TextureTarget::Texture1D | TextureTarget::Rectangle, false) => glow::TEXTURE_2D,
            _ => target.to_gl(),
        }
    }

    /// The driver's target for the images of one face.
    pub fn face_target(&self, target: TextureTarget, face: usize) -> u32 {
        match target {
            TextureTarget::CubeMap => glow::TEXTURE_CUBE_MAP_POSITIVE_X + face as u32,
            other => self.driver_target(other),
        }
    }

    /// The renderer must have no textures yet.
    pub fn share(&mut self, images: DriverImages) {
        (self.images, self.is_sharing) = (images, true);
    }

    pub fn forget_bindings(&mut self) {
        self.bound = Default::default();
        self.samplers.forget_bindings();
    }

    pub fn bind(
        &mut self,
        gl: &glow::Context,
        &Binding { unit, target, ref texture }: &Binding,
        workarounds: Workarounds,
    ) {
        let driver_target = self.driver_target(target);
        let (mut textures, held) = (self.images.textures.lock(), &mut self.bound[usize::from(unit)]);
        let Some((wanted, texture)) =
            texture.as_ref().and_then(|wanted| Some((wanted, textures.get_mut(&wanted.id)?)))
        else {
            // The driver's default texture has no image, so it is incomplete too.
            if held.replace(UnitBinding { target, texture: None }) != *held {
                bind(gl, unit.into(), driver_target, None);
            }
            // The unit's sampler still has the last texture's border colour and filters, which would apply.
            return self.samplers.unbind(gl, unit);
        };
        let is_set = texture.swizzle == wanted.swizzle && texture.levels == Some(wanted.levels);
        texture.revision += u64::from(!is_set);
        if held.replace(UnitBinding { target, texture: Some((wanted.id, texture.revision)) }) != *held {
            bind(gl, unit.into(), driver_target, Some(texture.handle));
        }
        if !is_set {
            texture.set_levels(gl, driver_target, wanted.levels);
            texture.set_swizzle(gl, driver_target, wanted.swizzle);
        }
        let mut sampling = wanted.sampling;
        if target == TextureTarget::Texture1D && workarounds.contains(Workarounds::ANISOTROPY_IN_1D) {
            sampling.max_anisotropy = 1.0;
        }
        self.samplers.set(gl, unit, &sampling, self.capabilities);
    }

    /// Binds a texture for changes, and makes it first if it is new. It gets `levels`, if there are any.
    pub(super) fn open(
        &mut self,
        gl: &glow::Context,
        id: ObjectId,
        target: TextureTarget,
        levels: Option<[u32; 2]>,
    ) -> Result<glow::Texture, String> {
        let (mut textures, target) = (self.images.textures.lock(), self.driver_target(target));
        let texture = match textures.entry(id) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => {
                // SAFETY: the context is current.
                let handle = unsafe { gl.create_texture()? };
                slot.insert(DriverTexture { handle, swizzle: Swizzle::NONE, levels: None, revision: 0 })
            }
        };
        texture.revision += 1;
        bind(gl, IMAGE_UNIT, target, Some(texture.handle));
        levels.into_iter().for_each(|levels| texture.set_levels(gl, target, levels));
        Ok(texture.handle)
    }

    /// Deletes a texture or a renderbuffer.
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
        self.samplers.delete_all(gl);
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

/// The texture has to be bound in the active unit.
impl DriverTexture {
    /// ES sets the channels only one at a time.
    fn set_swizzle(&mut self, gl: &glow::Context, target: u32, swizzle: [Swizzle; 4]) {
        let held = std::mem::replace(&mut self.swizzle, swizzle);
        for channel in (0..4).filter(|&channel| held[channel] != swizzle[channel]) {
            let (name, source) = (glow::TEXTURE_SWIZZLE_R + channel as u32, swizzle[channel].to_gl());
            // SAFETY: the context is current; the call takes plain values.
            unsafe { gl.tex_parameter_i32(target, name, source as i32) };
        }
    }

    fn set_levels(&mut self, gl: &glow::Context, target: u32, levels: [u32; 2]) {
        if self.levels.replace(levels) != Some(levels) && target != glow::TEXTURE_RECTANGLE {
            for (name, level) in [glow::TEXTURE_BASE_LEVEL, glow::TEXTURE_MAX_LEVEL].into_iter().zip(levels) {
                // SAFETY: the context is current; the call takes plain values.
                unsafe { gl.tex_parameter_i32(target, name, level as i32) };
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
