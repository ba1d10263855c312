//! The driver's side of the program's framebuffer objects and renderbuffers.
//!
//! Drivers do not share framebuffers between contexts, so each renderer makes its own from the images.

use std::collections::hash_map::Entry;

use glam::UVec2;
use glow::HasContext;

use super::Renderer;
use super::texture_images::check_memory;
use crate::model::pixel::InternalFormat;
use crate::model::state::{
    AttachedImage, AttachedImages, DEPTH_POINT, ObjectId, RenderbufferShape, STENCIL_POINT, TextureTarget,
};
use crate::queue::Slots;

pub(super) struct DriverFramebuffer {
    handle: glow::Framebuffer,
    images: AttachedImages,
    is_complete: bool,
    /// The attachments that the driver draws into.
    slots: Slots,
}

impl DriverFramebuffer {
    pub fn bind_for_drawing(&mut self, gl: &glow::Context, slots: Slots) {
        // SAFETY: the context is current, and the handle is alive.
        unsafe {
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, Some(self.handle));
            if std::mem::replace(&mut self.slots, slots) != slots {
                gl.draw_buffers(&slots.map(color_attachment));
            }
        }
    }

    pub fn bind_for_reading(&self, gl: &glow::Context, slot: Option<u8>) {
        // SAFETY: the context is current, and the handle is alive.
        unsafe {
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.handle));
            gl.read_buffer(color_attachment(slot));
        }
    }

    pub fn delete(self, gl: &glow::Context) {
        // SAFETY: the context is current, and nothing else holds the handle.
        unsafe { gl.delete_framebuffer(self.handle) };
    }
}

fn is_bound_complete(gl: &glow::Context) -> bool {
    // SAFETY: the context is current.
    unsafe { gl.check_framebuffer_status(glow::DRAW_FRAMEBUFFER) == glow::FRAMEBUFFER_COMPLETE }
}

fn color_attachment(slot: Option<u8>) -> u32 {
    slot.map_or(glow::NONE, |slot| glow::COLOR_ATTACHMENT0 + u32::from(slot))
}

impl Renderer {
    /// Gives a framebuffer these images, and says whether the driver can use it so.
    pub fn prepare_framebuffer(&mut self, id: ObjectId, images: &AttachedImages) -> Result<bool, String> {
        let gl = &*self.gl;
        let framebuffer = match self.framebuffer_objects.entry(id) {
            Entry::Occupied(known) if known.get().images == *images => return Ok(known.get().is_complete),
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => {
                // SAFETY: the context is current.
                let handle = unsafe { gl.create_framebuffer()? };
                let slots = std::array::from_fn(|index| (index == 0).then_some(0));
                slot.insert(DriverFramebuffer {
                    handle,
                    images: Default::default(),
                    is_complete: false,
                    slots,
                })
            }
        };
        // Older drivers call a framebuffer incomplete that draws into or reads an empty point.
        framebuffer.bind_for_drawing(gl, Slots::default());
        framebuffer.bind_for_reading(gl, None);
        let held = std::mem::replace(&mut framebuffer.images, *images);
        for (point, image) in images.iter().enumerate().filter(|&(point, image)| held[point] != *image) {
            self.attach(point, *image)?;
        }
        let mut is_complete = is_bound_complete(&self.gl);
        // Later versions of GL let no level but the base be attached unless all the others are there.
        for (id, (place, _)) in images.iter().flatten().filter_map(|image| Some((image.id, image.place?))) {
            if !is_complete && place.level > 0 {
                self.textures.open(&self.gl, id, place.target, Some([place.level; 2]))?;
                is_complete = is_bound_complete(&self.gl);
            }
        }
        self.framebuffer_objects.entry(id).and_modify(|framebuffer| framebuffer.is_complete = is_complete);
        Ok(is_complete)
    }

    /// Attaches an image to the framebuffer that is bound for drawing.
    fn attach(&mut self, point: usize, image: Option<AttachedImage>) -> Result<(), String> {
        const TARGET: u32 = glow::DRAW_FRAMEBUFFER;
        let gl = &*self.gl;
        let point = match point {
            DEPTH_POINT => glow::DEPTH_ATTACHMENT,
            STENCIL_POINT => glow::STENCIL_ATTACHMENT,
            color => glow::COLOR_ATTACHMENT0 + color as u32,
        };
        let Some(AttachedImage { id, place: Some((place, levels)), .. }) = image else {
            let handle =
                image.and_then(|image| self.textures.images.renderbuffers.lock().get(&image.id).copied());
            // SAFETY: the context is current, and the handle is alive.
            unsafe { gl.framebuffer_renderbuffer(TARGET, point, glow::RENDERBUFFER, handle) };
            return Ok(());
        };
        let (handle, level) =
            (Some(self.textures.open(gl, id, place.target, Some(levels))?), place.level as i32);
        // SAFETY: the context is current, and the handle is alive.
        unsafe {
            match place.target {
                TextureTarget::Texture1D | TextureTarget::Texture3D => {
                    gl.framebuffer_texture_layer(TARGET, point, handle, level, place.layer as i32)
                }
                flat => gl.framebuffer_texture_2d(
                    TARGET,
                    point,
                    self.textures.face_target(flat, place.face),
                    handle,
                    level,
                ),
            }
        }
        Ok(())
    }

    /// Gives a renderbuffer new storage, of at least `samples`.
    pub fn store_renderbuffer(
        &mut self,
        id: ObjectId,
        format: InternalFormat,
        size: UVec2,
        samples: u32,
    ) -> Result<RenderbufferShape, String> {
        use glow::*;
        let (gl, mut renderbuffers) = (&*self.gl, self.textures.images.renderbuffers.lock());
        // SAFETY: the context is current, the handle is alive, and each query returns one integer.
        unsafe {
            let handle = renderbuffers.get(&id).copied().map_or_else(|| gl.create_renderbuffer(), Ok)?;
            renderbuffers.insert(id, handle);
            gl.bind_renderbuffer(RENDERBUFFER, Some(handle));
            let [width, height] = size.as_ivec2().into();
            gl.renderbuffer_storage_multisample(RENDERBUFFER, samples as i32, format.storage, width, height);
            check_memory(gl, size.extend(samples.max(1)))?;
            let ask = |name: u32| gl.get_renderbuffer_parameter_i32(RENDERBUFFER, name).cast_unsigned();
            let bits = std::array::from_fn(|component| ask(RENDERBUFFER_RED_SIZE + component as u32));
            Ok(RenderbufferShape {
                size,
                format,
                samples: ask(RENDERBUFFER_SAMPLES),
                bits: format.used_bits(bits),
            })
        }
    }

    /// Deletes a texture, a renderbuffer or a framebuffer object.
    pub fn delete_object(&mut self, id: ObjectId) {
        match self.framebuffer_objects.remove(&id) {
            Some(framebuffer) => framebuffer.delete(&self.gl),
            None => self.textures.delete(&self.gl, id),
        }
    }
}
