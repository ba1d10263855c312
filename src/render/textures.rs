//! The driver's side of the program's textures: making, binding and deleting them.

use std::collections::hash_map::Entry;

use glam::UVec3;
use glow::HasContext;
use rustc_hash::FxHashMap;

use super::driver::Workarounds;
use super::own_textures::set_filters;
use super::samplers::Samplers;
use crate::base::gl_enum::GlEnum;
use crate::base::shared::Shared;
use crate::model::state::{
    IMAGE_UNITS, ImageShape, ImageTarget, ObjectId, Swizzle, TexturePlace, TextureTarget,
};
use crate::queue::{Binding, DriverCapabilities};

pub const ATLAS_UNIT: u32 = IMAGE_UNITS as u32;
/// Pixel rectangles are read from here.
pub const IMAGE_UNIT: u32 = ATLAS_UNIT + 1;
/// Textures are bound here to be changed or copied, which disturbs no unit that a queue relies on.
pub const SCRATCH_UNIT: u32 = IMAGE_UNIT + 1;

#[derive(Debug)]
pub(super) struct DriverTexture {
    pub handle: glow::Texture,
    /// The parameters that the driver holds. A sampler has the others.
    swizzle: [Swizzle; 4],
    levels: Option<[u32; 2]>,
    /// It counts changes. A change that another context made shows only once the texture is bound again.
    revision: u64,
    /// For a cube map in ES, the size and the storage of each face of each level.
    faces: FxHashMap<u32, [(UVec3, u32); 6]>,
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
                slot.insert(DriverTexture {
                    handle,
                    swizzle: Swizzle::NONE,
                    levels: None,
                    revision: 0,
                    faces: FxHashMap::default(),
                })
            }
        };
        texture.revision += 1;
        bind(gl, SCRATCH_UNIT, target, Some(texture.handle));
        levels.into_iter().for_each(|levels| texture.set_levels(gl, target, levels));
        Ok(texture.handle)
    }

    /// Binds a texture so that sampling gives the texels of one level as they are stored.
    pub(super) fn open_plain(
        &mut self,
        gl: &glow::Context,
        id: ObjectId,
        image: ImageTarget,
    ) -> Result<(), String> {
        let target = self.driver_target(image.target);
        self.open(gl, id, image.target, Some([image.level; 2]))?;
        self.images
            .textures
            .lock()
            .entry(id)
            .and_modify(|texture| texture.set_swizzle(gl, target, Swizzle::NONE));
        set_filters(gl, target, glow::NEAREST);
        Ok(())
    }

    /// Makes `level` the texture's base. ES lets no other be drawn into or read, unless all the levels are there.
    pub(super) fn rebase(
        &mut self,
        gl: &glow::Context,
        id: ObjectId,
        place: TexturePlace,
    ) -> Result<(), String> {
        let base = self
            .images
            .textures
            .lock()
            .get(&id)
            .and_then(|texture| texture.levels)
            .map_or(0, |[base, _]| base);
        if base != place.level {
            self.open(gl, id, place.target, Some([place.level; 2]))?;
        }
        Ok(())
    }

    /// Remembers the shape of a cube map's face. The first of a level stands for all, and returns `true`.
    pub(super) fn note_face(&mut self, id: ObjectId, image: ImageTarget, shape: ImageShape) -> bool {
        let mut textures = self.images.textures.lock();
        let Some(texture) = textures.get_mut(&id) else { return false };
        let (is_first, stored) =
            (!texture.faces.contains_key(&image.level), (shape.size, shape.format.for_es().storage));
        texture.faces.entry(image.level).or_insert([stored; 6])[image.face] = stored;
        is_first
    }

    /// Whether the driver can reach the images of a level. It cannot if they are faces that were noted, and differ.
    pub(super) fn can_reach(&self, id: ObjectId, level: u32) -> bool {
        let faces =
            self.images.textures.lock().get(&id).and_then(|texture| texture.faces.get(&level).copied());
        faces.is_none_or(|faces| faces == [faces[0]; 6])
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
