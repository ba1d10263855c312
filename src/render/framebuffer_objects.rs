//! The driver's side of the program's framebuffer objects and renderbuffers.
//!
//! Drivers do not share framebuffers between contexts, so each renderer makes its own from the images.
//!
//! ES draws each output only into the attachment of its own number, and may have as few as four. There the images
//! are attached when they are used, where they are needed.

use std::collections::hash_map::Entry;

use glam::UVec2;
use glow::HasContext;

use super::Renderer;
use super::framebuffer::draw_into_own_points;
use super::targets::{Description, ImageId};
use super::texture_images::check_memory;
use super::textures::Textures;
use crate::base::message;
use crate::model::pixel::InternalFormat;
use crate::model::state::{
    AttachedImage, AttachedImages, Buffers, DEPTH_POINT, ImageShape, ImageTarget, ObjectId,
    RenderbufferShape, STENCIL_POINT, TexturePlace,
};
use crate::queue::{Api, Binding, CanvasId, DriverCapabilities, Slots, Writes};

/// One framebuffer of the driver's.
struct Attached {
    handle: glow::Framebuffer,
    images: AttachedImages,
    /// The attachments that the driver draws into.
    slots: Slots,
}

impl Attached {
    fn new(gl: &glow::Context) -> Result<Self, String> {
        // SAFETY: the context is current.
        let handle = unsafe { gl.create_framebuffer()? };
        Ok(Self {
            handle,
            images: Default::default(),
            slots: std::array::from_fn(|index| (index == 0).then_some(0)),
        })
    }

    /// Binds it to `target`, with these images.
    fn bind(
        &mut self,
        gl: &glow::Context,
        textures: &mut Textures,
        target: u32,
        images: &AttachedImages,
    ) -> Result<(), String> {
        // SAFETY: the context is current, and the handle is alive.
        unsafe { gl.bind_framebuffer(target, Some(self.handle)) };
        for (point, (held, image)) in self.images.iter_mut().zip(images).enumerate() {
            if held != image {
                attach(gl, textures, target, point, *image)?;
                *held = *image;
            }
        }
        Ok(())
    }
}

pub(super) struct DriverFramebuffer {
    pub images: AttachedImages,
    /// What is attached in place of an image, where `stand_ins.rs` has made something.
    pub stand_ins: AttachedImages,
    is_complete: bool,
    drawn: Attached,
    /// Where images are attached as they are used, reading has a framebuffer of its own.
    read: Option<Attached>,
}

impl DriverFramebuffer {
    /// The images that these slots use, each at the point of its output.
    fn arranged(
        &self,
        gl: &glow::Context,
        textures: &mut Textures,
        slots: Slots,
    ) -> Result<AttachedImages, String> {
        let used: AttachedImages = std::array::from_fn(|point| self.stand_ins[point].or(self.images[point]));
        let mut images = used;
        images
            .iter_mut()
            .zip(slots)
            .for_each(|(image, slot)| *image = slot.and_then(|slot| used[usize::from(slot)]));
        // A framebuffer without any image would be incomplete.
        if images.iter().all(Option::is_none) {
            images[0] = used.into_iter().flatten().next();
        }
        for image in images.iter().flatten() {
            image.place.into_iter().try_for_each(|(place, _)| textures.rebase(gl, image.id, place))?;
        }
        // The levels that a texture samples do not matter to its attachment then.
        images
            .iter_mut()
            .flatten()
            .flat_map(|image| &mut image.place)
            .for_each(|(place, levels)| *levels = [place.level; 2]);
        Ok(images)
    }

    pub fn bind_for_drawing(
        &mut self,
        gl: &glow::Context,
        textures: &mut Textures,
        slots: Slots,
    ) -> Result<(), String> {
        let is_arranged = self.read.is_some();
        let images = if is_arranged { &self.arranged(gl, textures, slots)? } else { &self.images };
        self.drawn.bind(gl, textures, glow::DRAW_FRAMEBUFFER, images)?;
        match (std::mem::replace(&mut self.drawn.slots, slots) == slots, is_arranged) {
            (true, _) => {}
            (false, true) => draw_into_own_points(gl, slots),
            // SAFETY: the context is current; the call takes plain values.
            (false, false) => unsafe { gl.draw_buffers(&slots.map(color_attachment)) },
        }
        Ok(())
    }

    pub fn bind_for_reading(
        &mut self,
        gl: &glow::Context,
        textures: &mut Textures,
        slot: Option<u8>,
    ) -> Result<(), String> {
        let slots = std::array::from_fn(|output| slot.filter(|_| output == 0));
        let images = self.read.as_ref().map(|_| self.arranged(gl, textures, slots)).transpose()?;
        match self.read.as_mut().zip(images) {
            Some((read, images)) => read.bind(gl, textures, glow::READ_FRAMEBUFFER, &images)?,
            // SAFETY: the context is current, and the handle is alive.
            None => unsafe {
                gl.bind_framebuffer(glow::READ_FRAMEBUFFER, Some(self.drawn.handle));
                gl.read_buffer(color_attachment(slot));
            },
        }
        Ok(())
    }

    /// Describes the colour buffer `slot`, or else the image of the depths or the stencil indices.
    pub fn describe(&self, buffers: Buffers, slot: Option<u8>) -> Description {
        let points = [
            (Buffers::COLOR, slot.map(usize::from)),
            (Buffers::DEPTH, Some(DEPTH_POINT)),
            (Buffers::STENCIL, Some(STENCIL_POINT)),
        ];
        let found = || {
            let wanted = points.into_iter().filter(|&(buffer, _)| buffers.contains(buffer));
            wanted.filter_map(|(buffer, point)| Some((buffer, self.images[point?]?)))
        };
        let (image, all) = (found().next().map(|(_, image)| image), || self.images.iter().flatten());
        Description {
            size: self.size(),
            samples: all().next().map_or(0, |image| image.samples),
            id: image.map(|image| ImageId::Object(image.id)),
            format: image.map(|image| image.format),
            buffers: found().map(|(buffer, _)| buffer).collect(),
        }
    }

    /// The size of the area that all images have.
    pub fn size(&self) -> UVec2 {
        self.images.iter().flatten().map(|image| image.size).reduce(UVec2::min).unwrap_or_default()
    }

    pub fn delete(self, gl: &glow::Context, textures: &mut Textures) {
        self.stand_ins.into_iter().flatten().for_each(|image| textures.delete(gl, image.id));
        // SAFETY: the context is current, and nothing else holds the handles.
        self.read.into_iter().chain([self.drawn]).for_each(|it| unsafe { gl.delete_framebuffer(it.handle) });
    }
}

fn is_bound_complete(gl: &glow::Context) -> bool {
    // SAFETY: the context is current.
    unsafe { gl.check_framebuffer_status(glow::DRAW_FRAMEBUFFER) == glow::FRAMEBUFFER_COMPLETE }
}

fn color_attachment(slot: Option<u8>) -> u32 {
    slot.map_or(glow::NONE, |slot| glow::COLOR_ATTACHMENT0 + u32::from(slot))
}

/// Attaches an image to the framebuffer that is bound to `target`.
fn attach(
    gl: &glow::Context,
    textures: &mut Textures,
    target: u32,
    point: usize,
    image: Option<AttachedImage>,
) -> Result<(), String> {
    let point = match point {
        DEPTH_POINT => glow::DEPTH_ATTACHMENT,
        STENCIL_POINT => glow::STENCIL_ATTACHMENT,
        color => glow::COLOR_ATTACHMENT0 + color as u32,
    };
    let Some(AttachedImage { id, place: Some((place, levels)), .. }) = image else {
        let handle = image.and_then(|image| textures.images.renderbuffers.lock().get(&image.id).copied());
        // SAFETY: the context is current, and the handle is alive.
        unsafe { gl.framebuffer_renderbuffer(target, point, glow::RENDERBUFFER, handle) };
        return Ok(());
    };
    let (handle, level) = (Some(textures.open(gl, id, place.target, Some(levels))?), place.level as i32);
    // SAFETY: the context is current, and the handle is alive.
    unsafe {
        match textures.face_target(place.target, place.face) {
            glow::TEXTURE_1D_ARRAY | glow::TEXTURE_3D => {
                gl.framebuffer_texture_layer(target, point, handle, level, place.layer as i32)
            }
            flat => gl.framebuffer_texture_2d(target, point, flat, handle, level),
        }
    }
    Ok(())
}

impl Renderer {
    /// Gives a framebuffer these images, and says whether the driver can use it so.
    pub fn prepare_framebuffer(&mut self, id: ObjectId, images: &AttachedImages) -> Result<bool, String> {
        let is_arranged = !self.limits.has(DriverCapabilities::OUTPUT_ROUTING);
        let obstacle = is_arranged.then(|| self.obstacle_in_es(images)).flatten();
        let gl = &*self.gl;
        let framebuffer = match self.framebuffer_objects.entry(id) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(slot) => slot.insert(DriverFramebuffer {
                images: Default::default(),
                stand_ins: Default::default(),
                is_complete: false,
                drawn: Attached::new(gl)?,
                read: is_arranged.then(|| Attached::new(gl)).transpose()?,
            }),
        };
        let is_known = std::mem::replace(&mut framebuffer.images, *images) == *images;
        if is_arranged {
            return Ok(obstacle.is_none());
        }
        if is_known {
            return Ok(framebuffer.is_complete);
        }
        // Older drivers call a framebuffer incomplete that draws into or reads an empty point.
        framebuffer.bind_for_drawing(gl, &mut self.textures, Slots::default())?;
        framebuffer.bind_for_reading(gl, &mut self.textures, None)?;
        framebuffer.is_complete = is_bound_complete(gl);
        // Later versions of GL let no level but the base be attached unless all the others are there.
        for (id, (place, _)) in images.iter().flatten().filter_map(|image| Some((image.id, image.place?))) {
            if !framebuffer.is_complete && place.level > 0 {
                self.textures.open(gl, id, place.target, Some([place.level; 2]))?;
                framebuffer.is_complete = is_bound_complete(gl);
            }
        }
        Ok(framebuffer.is_complete)
    }

    /// Says once why ES refuses the images that a framebuffer was last given, if it does.
    pub fn explain_refusal(&self, id: ObjectId) {
        let arranged = self.framebuffer_objects.get(&id).filter(|framebuffer| framebuffer.read.is_some());
        if let Some(feature) = arranged.and_then(|framebuffer| self.obstacle_in_es(&framebuffer.images)) {
            message::driver_lacks(feature, "the framebuffer is GL_FRAMEBUFFER_UNSUPPORTED");
        }
    }

    /// Why ES or WebGL would refuse these images. Both specify it fully, and asking would make a browser wait.
    fn obstacle_in_es(&self, images: &AttachedImages) -> Option<&'static str> {
        let all = || images.iter().flatten();
        let identity = |image: &AttachedImage| (image.id, image.place.map(|(place, _)| place));
        let level = |image: &AttachedImage| image.place.map(|(place, _)| place.level);
        let colors = || images[..DEPTH_POINT].iter().flatten();
        let is_webgl = !self.limits.has(DriverCapabilities::MIXED_SIZES);
        let obstacles = [
            (
                all().any(|image| !self.limits.can_draw_into(image.format)),
                "drawing into floats, signed numbers or normalised numbers of 16 bits",
            ),
            (
                images[DEPTH_POINT]
                    .zip(images[STENCIL_POINT])
                    .is_some_and(|(a, b)| identity(&a) != identity(&b)),
                "attaching depths and stencil indices that are not in one image",
            ),
            (
                all()
                    .any(|image| level(image).is_some_and(|level| !self.textures.can_reach(image.id, level))),
                "attaching a cube map whose faces differ",
            ),
            (
                all().any(|a| all().any(|b| a.id == b.id && level(a) != level(b))),
                "attaching two levels of one texture",
            ),
            (
                is_webgl && colors().any(|a| colors().filter(|b| identity(a) == identity(b)).count() > 1),
                "attaching one image at two points",
            ),
        ];
        obstacles.into_iter().find_map(|(is_there, feature)| is_there.then_some(feature))
    }

    /// Gives the framebuffer [`ObjectId::RENDERERS`] one layer of a texture's image, and says whether it can be used.
    pub(super) fn attach_own(
        &mut self,
        id: ObjectId,
        image: ImageTarget,
        shape: ImageShape,
        layer: u32,
    ) -> Result<bool, String> {
        let (ImageTarget { target, face, level, .. }, format) = (image, shape.format);
        let place = Some((TexturePlace { target, face, level, layer }, [level; 2]));
        let image = AttachedImage { id, place, size: shape.size.truncate(), format, samples: 0 };
        let is_usable = self.attach_alone(ObjectId::RENDERERS, image)?;
        if !is_usable || level == 0 {
            return Ok(is_usable);
        }
        // Mesa 22.3 refuses a later level of a texture that has no base yet, until that level has been sampled.
        let buffers = Buffers::holding(format.base.pixel_format());
        self.choose_outputs(CanvasId::UNUSED, &Writes::of_own_framebuffer(buffers))?;
        Ok(is_bound_complete(&self.gl))
    }

    /// Gives one of our own framebuffers this image and no other, and says whether it can be used.
    pub(super) fn attach_alone(&mut self, id: ObjectId, image: AttachedImage) -> Result<bool, String> {
        let (base, mut images) = (image.format.base, AttachedImages::default());
        images[0] = (!base.has_depth() && !base.has_stencil()).then_some(image);
        images[DEPTH_POINT] = base.has_depth().then_some(image);
        images[STENCIL_POINT] = base.has_stencil().then_some(image);
        self.prepare_framebuffer(id, &images)
    }

    /// Whether a texture that is to be sampled is attached where `writes` go. WebGL would drop the whole draw, even
    /// if the shader never looks at the texture.
    pub(super) fn would_feed_back(&self, binding: &Binding, writes: &Writes) -> bool {
        let object = writes.object.and_then(|object| self.framebuffer_objects.get(&object));
        let Some((object, texture)) = object.zip(binding.texture) else { return false };
        let attached = object.drawn.images.iter().flatten().find(|image| image.id == texture.id);
        let Some((place, _)) = attached.and_then(|image| image.place) else { return false };
        // Reading the very level that is drawn into is undefined anyway.
        if !(texture.levels[0]..=texture.levels[1]).contains(&place.level) {
            message::driver_lacks(
                "sampling one level of a texture while drawing into another",
                "the texture reads as black",
            );
        }
        true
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
        let (storage, is_es) = (self.storage_of(format), !self.limits.has(DriverCapabilities::ALL_FORMATS));
        let mut shape =
            RenderbufferShape { size, format, samples, bits: format.used_bits(format.bits_in_es()) };
        // No framebuffer with such an image is complete, so it needs no storage.
        if !self.limits.can_draw_into(format) {
            return Ok(shape);
        }
        // SAFETY: the context is current, the handle is alive, and each query returns one integer.
        unsafe {
            if self.limits.api == Api::Es && samples > 0 {
                let mut most = [0];
                if !format.precision.is_integer() {
                    gl.get_internal_format_i32_slice(RENDERBUFFER, storage, SAMPLES, &mut most);
                }
                shape.samples = samples.min(most[0].cast_unsigned());
                if shape.samples == 0 {
                    message::driver_lacks("multisampling in that format", "the renderbuffer has one sample");
                }
            }
            let handle = renderbuffers.get(&id).copied().map_or_else(|| gl.create_renderbuffer(), Ok)?;
            renderbuffers.insert(id, handle);
            gl.bind_renderbuffer(RENDERBUFFER, Some(handle));
            let [width, height] = size.as_ivec2().into();
            gl.renderbuffer_storage_multisample(RENDERBUFFER, shape.samples as i32, storage, width, height);
            check_memory(gl, size.extend(samples.max(1)))?;
            let ask = |name: u32| gl.get_renderbuffer_parameter_i32(RENDERBUFFER, name).cast_unsigned();
            if !is_es || shape.samples > 0 {
                shape.samples = ask(RENDERBUFFER_SAMPLES);
            }
            if !is_es {
                shape.bits = format.used_bits(std::array::from_fn(|component| {
                    ask(RENDERBUFFER_RED_SIZE + component as u32)
                }));
            }
        }
        Ok(shape)
    }

    /// Deletes a texture, a renderbuffer or a framebuffer object.
    pub fn delete_object(&mut self, id: ObjectId) {
        // Our own framebuffers would keep a texture's memory.
        for own in [ObjectId::RENDERERS, ObjectId::RENDERERS_SOURCE] {
            self.framebuffer_objects
                .remove(&own)
                .into_iter()
                .for_each(|own| own.delete(&self.gl, &mut self.textures));
        }
        match self.framebuffer_objects.remove(&id) {
            Some(framebuffer) => framebuffer.delete(&self.gl, &mut self.textures),
            None => self.textures.delete(&self.gl, id),
        }
    }
}
