//! Whether a framebuffer object can be used, and keeping the batcher's target in step with the bound one.

use glam::UVec2;

use super::framebuffer_objects::FramebufferTarget;
use crate::base::registry::GL_RGB9_E5;
use crate::base::shared::Shared;
use crate::model::state::*;
use crate::queue::{CanvasFormat, ObjectTarget};
use crate::{BaseFormat, Context, Error, ErrorKind, Result};

pub(super) const INCOMPLETE: Error =
    Error::new(ErrorKind::InvalidFramebufferOperation, "the framebuffer is not complete");

gl_enum! {
    /// Whether a framebuffer can be drawn into and read, or else why not.
    #[non_exhaustive]
    pub enum FramebufferStatus {
        Complete = GL_FRAMEBUFFER_COMPLETE,
        /// (an attached image is undefined, or its format does not suit its point)
        IncompleteAttachment = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
        /// (nothing is attached)
        MissingAttachment = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
        /// (a draw buffer names an empty point; drawing still works)
        IncompleteDrawBuffer = GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
        /// (the read buffer names an empty point; drawing still works)
        IncompleteReadBuffer = GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
        /// (the images have different numbers of samples)
        IncompleteMultisample = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
        /// (the driver refuses this combination of formats)
        Unsupported = GL_FRAMEBUFFER_UNSUPPORTED,
    }
}

/// A framebuffer object that the driver is ready to draw into and to read.
pub(super) struct Complete {
    pub id: ObjectId,
    pub images: AttachedImages,
    /// The size of the area that all images have.
    pub size: UVec2,
    pub format: CanvasFormat,
}

impl Complete {
    /// The attachment that `buffer` names, unless that point is empty.
    pub fn color(&self, buffer: ColorBuffer) -> Option<(u8, &AttachedImage)> {
        let slot = buffer.attachment()?;
        Some((slot, self.images[usize::from(slot)].as_ref()?))
    }
}

impl Context {
    /// Whether the bound framebuffer can be used: `glCheckFramebufferStatus`. The window always can.
    #[doc(alias = "glCheckFramebufferStatus")]
    pub fn framebuffer_status(&self, target: FramebufferTarget) -> FramebufferStatus {
        let Some(object) = self.state.framebuffers.object(target.role()) else {
            return FramebufferStatus::Complete;
        };
        self.complete_for_use(object).err().unwrap_or_else(|| status_of_chosen_buffers(&object.lock()))
    }

    /// As [`Context::complete`], where the program asks or uses the framebuffer. It may pass through any state while
    /// it attaches images, so only this says why a driver refuses them.
    pub(super) fn complete_for_use(
        &self,
        object: &Shared<FramebufferObject>,
    ) -> Result<Complete, FramebufferStatus> {
        self.complete(object).inspect_err(|&status| {
            if status == FramebufferStatus::Unsupported {
                let id = object.lock().driver_object.id;
                self.device().with_renderer(|renderer| renderer.explain_refusal(id));
            }
        })
    }

    pub(super) fn complete(&self, object: &Shared<FramebufferObject>) -> Result<Complete, FramebufferStatus> {
        let object = object.lock();
        let (id, images) = (object.driver_object.id, attached_images(&object)?);
        if self.device().with_renderer(|renderer| renderer.prepare_framebuffer(id, &images)) != Some(Ok(true))
        {
            return Err(FramebufferStatus::Unsupported);
        }
        let format = CanvasFormat {
            depth_bits: images[DEPTH_POINT].map_or(0, |image| image.format.depth_bits()),
            stencil_bits: images[STENCIL_POINT].map_or(0, |_| u8::BITS),
            samples: images.iter().flatten().next().map_or(0, |image| image.samples),
            ..CanvasFormat::default()
        };
        let size = images.iter().flatten().fold(UVec2::MAX, |size, image| size.min(image.size));
        Ok(Complete { id, images, size, format })
    }

    /// Updates the batcher's target. Call it after anything that may have changed the draw framebuffer.
    pub(in crate::context) fn update_draw_target(&mut self) {
        let target = self.state.framebuffers.object(Role::Draw).map(|object| {
            let Ok(complete) = self.complete(object) else { return ObjectTarget::default() };
            let outputs = object.lock().draw_buffers.0.map(|buffer| complete.color(buffer));
            let formats = || outputs.iter().flatten().map(|(_, image)| image.format);
            ObjectTarget {
                id: Some(complete.id),
                size: complete.size,
                format: complete.format,
                slots: outputs.map(|output| output.map(|(slot, _)| slot)),
                precision: formats().map(|format| format.precision.of_fragments()).max().unwrap_or_default(),
                holds_intensities: formats().all(|format| format.base == BaseFormat::Intensity),
                has_spare_alpha: formats().all(|format| format.has_spare_alpha_in_es()),
                is_srgb: formats().all(|format| format.is_srgb()),
                holds_full_floats: formats().any(|format| format.for_es().holds_full_floats()),
            }
        });
        if std::mem::replace(&mut self.batcher.canvas.object, target) != target {
            // Setups depend on the target, so this sets the pipeline's dirty flag.
            _ = &mut *self.state.pipeline;
        }
    }

    /// The check that opens every call which makes fragments.
    #[inline]
    pub(crate) fn require_complete_target(&self) -> Result {
        if self.batcher.canvas.object.is_none() { Ok(()) } else { self.require_fragments_in_object() }
    }

    fn require_fragments_in_object(&self) -> Result {
        let has_shader =
            || self.state.programs.executable().is_some_and(|program| program.code.fragment.is_some());
        self.require_complete_draw_framebuffer()?;
        Error::operation("the fixed fragment stage cannot write integers")
            .unless(!self.color_precision().is_integer() || has_shader())
    }

    pub(in crate::context) fn require_complete_draw_framebuffer(&self) -> Result {
        if self.batcher.canvas.object.as_ref().is_none_or(|object| object.id.is_some()) {
            return Ok(());
        }
        _ = self.state.framebuffers.object(Role::Draw).map(|object| self.complete_for_use(object));
        Err(INCOMPLETE)
    }
}

/// The images of `object`, if the specification allows them together. The driver may still refuse them.
fn attached_images(object: &FramebufferObject) -> Result<AttachedImages, FramebufferStatus> {
    let mut images = AttachedImages::default();
    for (point, attachment) in object.attachments.iter().enumerate() {
        let Some(attachment) = attachment else { continue };
        let image = attachment.image().filter(|image| suits_point(image, point));
        images[point] = Some(image.ok_or(FramebufferStatus::IncompleteAttachment)?);
    }
    let mut samples = images.iter().flatten().map(|image| image.samples);
    let first = samples.next().ok_or(FramebufferStatus::MissingAttachment)?;
    if samples.all(|count| count == first) {
        Ok(images)
    } else {
        Err(FramebufferStatus::IncompleteMultisample)
    }
}

fn suits_point(image: &AttachedImage, point: usize) -> bool {
    let base = image.format.base;
    let has_components = match point {
        DEPTH_POINT => base.has_depth(),
        STENCIL_POINT => base.has_stencil(),
        _ => !base.has_depth() && !base.has_stencil() && image.format.storage != GL_RGB9_E5,
    };
    has_components && image.size.min_element() > 0
}

/// A draw or read buffer that names an empty point shows only in the status. Drivers have allowed it since
/// GL 4.1, and programs that never ask for the status rely on that.
fn status_of_chosen_buffers(object: &FramebufferObject) -> FramebufferStatus {
    let is_empty = |buffer: &ColorBuffer| {
        buffer.attachment().is_some_and(|point| object.attachments[usize::from(point)].is_none())
    };
    if object.draw_buffers.0.iter().any(is_empty) {
        FramebufferStatus::IncompleteDrawBuffer
    } else if is_empty(&object.read_buffer) {
        FramebufferStatus::IncompleteReadBuffer
    } else {
        FramebufferStatus::Complete
    }
}
