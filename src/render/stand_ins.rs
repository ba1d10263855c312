//! Lets the images of a framebuffer object have different sizes, which WebGL forbids.
//!
//! Only the area that all images have can be drawn or read. So a renderbuffer of that size stands in for each larger
//! image. It is filled from the image before the framebuffer is used, and copied back after drawing.

use super::{Readable, Renderer};
use crate::model::command::Blit;
use crate::model::state::{AttachedImage, AttachedImages, Buffers, ObjectId, Rect};
use crate::queue::{CanvasId, DriverCapabilities, Writes};

impl Renderer {
    /// Call it before a framebuffer object is drawn into or read. Other framebuffers are bound afterwards.
    #[inline]
    pub(super) fn fill_stand_ins(&mut self, object: Option<ObjectId>) -> Result<(), String> {
        let Some(id) = object.filter(|_| !self.limits.has(DriverCapabilities::MIXED_SIZES)) else {
            return Ok(());
        };
        self.choose_stand_ins(id)?;
        self.pairs(id).into_iter().try_for_each(|[image, stand_in]| self.copy_image(image, stand_in))
    }

    /// Call it after drawing into a framebuffer object.
    #[inline]
    pub(super) fn empty_stand_ins(&mut self, object: Option<ObjectId>) -> Result<(), String> {
        let Some(id) = object.filter(|_| !self.limits.has(DriverCapabilities::MIXED_SIZES)) else {
            return Ok(());
        };
        self.pairs(id).into_iter().try_for_each(|[image, stand_in]| self.copy_image(stand_in, image))
    }

    /// Each image that has a stand-in, with that.
    fn pairs(&self, id: ObjectId) -> Vec<[AttachedImage; 2]> {
        let Some(framebuffer) = self.framebuffer_objects.get(&id) else { return Vec::new() };
        let points = framebuffer.images.iter().zip(&framebuffer.stand_ins);
        let mut pairs: Vec<_> =
            points.filter_map(|(image, stand_in)| Some([(*image)?, (*stand_in)?])).collect();
        // Depths and stencil indices share an image.
        pairs.dedup();
        pairs
    }

    fn choose_stand_ins(&mut self, id: ObjectId) -> Result<(), String> {
        let Some(framebuffer) = self.framebuffer_objects.get(&id) else { return Ok(()) };
        let (images, held, size) = (framebuffer.images, framebuffer.stand_ins, framebuffer.size());
        let mut chosen = AttachedImages::default();
        for (point, image) in images.iter().enumerate() {
            let Some(image) = image.filter(|image| image.size != size) else { continue };
            let like = |id: ObjectId| AttachedImage { id, place: None, size, ..image };
            let shared =
                (0..point).find(|&other| images[other] == Some(image)).and_then(|other| chosen[other]);
            chosen[point] = shared.or(held[point].filter(|held| *held == like(held.id)));
            if chosen[point].is_none() {
                let new = chosen[point].insert(like(ObjectId::unique()));
                self.store_renderbuffer(new.id, image.format, size, image.samples)?;
            }
        }
        for unused in held.into_iter().flatten().filter(|&old| !chosen.contains(&Some(old))) {
            self.textures.delete(&self.gl, unused.id);
        }
        self.framebuffer_objects.entry(id).and_modify(|framebuffer| framebuffer.stand_ins = chosen);
        Ok(())
    }

    /// Copies the area that both have.
    fn copy_image(&mut self, from: AttachedImage, to: AttachedImage) -> Result<(), String> {
        self.attach_alone(ObjectId::RENDERERS_SOURCE, from)?;
        self.attach_alone(ObjectId::RENDERERS, to)?;
        let (buffers, area) =
            (Buffers::holding(from.format.for_es().pixels), Rect::of_size(from.size.min(to.size)));
        let source = Readable::Object(ObjectId::RENDERERS_SOURCE, Some(0));
        self.copy(
            source,
            CanvasId::UNUSED,
            Writes::of_own_framebuffer(buffers),
            Blit::in_place(area, buffers),
        )
    }
}
