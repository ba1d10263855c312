//! Framebuffer objects and renderbuffers (ARB_framebuffer_object). The pixels are the driver's.

use glam::UVec2;

use super::{ColorBuffer, DRAW_BUFFERS, DrawBuffers, Lease, Named, ObjectId, TextureObject, TextureTarget};
use crate::base::registry::GL_RGB9_E5;
use crate::base::shared::Shared;
use crate::model::pixel::{ComponentBits, InternalFormat};

/// The attachment points that follow those for colours.
pub(crate) const DEPTH_POINT: usize = DRAW_BUFFERS;
pub(crate) const STENCIL_POINT: usize = DEPTH_POINT + 1;
pub(crate) const ATTACHMENT_POINTS: usize = STENCIL_POINT + 1;

gl_enum! {
    /// Why a framebuffer object cannot be used.
    pub(crate) enum Incompleteness {
        UnfitAttachment = GL_FRAMEBUFFER_INCOMPLETE_ATTACHMENT,
        NoAttachment = GL_FRAMEBUFFER_INCOMPLETE_MISSING_ATTACHMENT,
        EmptyDrawBuffer = GL_FRAMEBUFFER_INCOMPLETE_DRAW_BUFFER,
        EmptyReadBuffer = GL_FRAMEBUFFER_INCOMPLETE_READ_BUFFER,
        MixedSamples = GL_FRAMEBUFFER_INCOMPLETE_MULTISAMPLE,
        Unsupported = GL_FRAMEBUFFER_UNSUPPORTED,
    }
}

/// What a framebuffer is bound for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Draw,
    Read,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RenderbufferShape {
    pub size: UVec2,
    pub format: InternalFormat,
    /// Both as the driver has chosen them.
    pub samples: u32,
    pub bits: ComponentBits,
}

#[derive(Debug)]
pub(crate) struct Renderbuffer {
    pub lease: Lease,
    pub shape: Option<RenderbufferShape>,
}

/// A flat image within a texture.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct TexturePlace {
    pub target: TextureTarget,
    pub face: usize,
    pub level: u32,
    pub layer: u32,
}

#[derive(Clone, Debug)]
pub(crate) enum Attachment {
    Texture(Named<TextureObject>, TexturePlace),
    Renderbuffer(Named<Renderbuffer>),
}

/// What an attachment stands for at one moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AttachedImage {
    pub id: ObjectId,
    /// With the texture's base level and its last. `None` for a renderbuffer.
    pub place: Option<(TexturePlace, [u32; 2])>,
    pub size: UVec2,
    pub format: InternalFormat,
    pub samples: u32,
}

/// By attachment point.
pub(crate) type AttachedImages = [Option<AttachedImage>; ATTACHMENT_POINTS];

impl Attachment {
    pub fn id(&self) -> ObjectId {
        match self {
            Self::Texture(texture, _) => texture.object.lock().lease.id,
            Self::Renderbuffer(renderbuffer) => renderbuffer.object.lock().lease.id,
        }
    }

    /// `None` if it has not been defined.
    pub fn image(&self) -> Option<AttachedImage> {
        match *self {
            Self::Texture(ref texture, place) => {
                let texture = texture.object.lock();
                let shape =
                    texture.image(place.face, place.level).filter(|shape| place.layer < shape.size.z)?;
                let (id, size) = (texture.lease.id, shape.size.truncate());
                // The base level can be any number, and Mesa looks up its image unchecked.
                let has_base = |&[base, _]: &[u32; 2]| texture.image(place.face, base).is_some();
                let levels = Some(texture.levels()).filter(has_base).unwrap_or([place.level; 2]);
                Some(AttachedImage {
                    id,
                    place: Some((place, levels)),
                    size,
                    format: shape.format,
                    samples: 0,
                })
            }
            Self::Renderbuffer(ref renderbuffer) => {
                let renderbuffer = renderbuffer.object.lock();
                let RenderbufferShape { size, format, samples, .. } = renderbuffer.shape?;
                Some(AttachedImage { id: renderbuffer.lease.id, place: None, size, format, samples })
            }
        }
    }
}

impl AttachedImage {
    fn fits(&self, point: usize) -> bool {
        let base = self.format.base;
        let has_components = match point {
            DEPTH_POINT => base.has_depth(),
            STENCIL_POINT => base.has_stencil(),
            _ => !base.has_depth() && !base.has_stencil() && self.format.storage != GL_RGB9_E5,
        };
        has_components && self.size.min_element() > 0
    }
}

#[derive(Debug)]
pub(crate) struct FramebufferObject {
    pub lease: Lease,
    pub attachments: [Option<Attachment>; ATTACHMENT_POINTS],
    pub draw_buffers: DrawBuffers,
    pub read_buffer: ColorBuffer,
}

impl FramebufferObject {
    pub fn new(lease: Lease) -> Self {
        let first = ColorBuffer::Attachment0;
        Self { lease, attachments: Default::default(), draw_buffers: first.into(), read_buffer: first }
    }

    /// Its images, if they go together as far as the specification can tell.
    pub fn images(&self) -> Result<AttachedImages, Incompleteness> {
        let mut images = AttachedImages::default();
        for (point, attachment) in self.attachments.iter().enumerate() {
            let Some(attachment) = attachment else { continue };
            let image = attachment.image().filter(|image| image.fits(point));
            images[point] = Some(image.ok_or(Incompleteness::UnfitAttachment)?);
        }
        let mut samples = images.iter().flatten().map(|image| image.samples);
        let first = samples.next().ok_or(Incompleteness::NoAttachment)?;
        if samples.all(|count| count == first) { Ok(images) } else { Err(Incompleteness::MixedSamples) }
    }

    /// Whether a draw or read buffer names an empty point. That shows only in the status: drivers have
    /// allowed it since GL 4.1, and programs that never ask rely on that.
    pub fn empty_choice(&self) -> Option<Incompleteness> {
        let is_empty = |buffer: &ColorBuffer| {
            buffer.attachment().is_some_and(|point| self.attachments[usize::from(point)].is_none())
        };
        let is_drawn = self.draw_buffers.0.iter().any(is_empty);
        is_drawn
            .then_some(Incompleteness::EmptyDrawBuffer)
            .or(is_empty(&self.read_buffer).then_some(Incompleteness::EmptyReadBuffer))
    }

    pub fn detach(&mut self, id: ObjectId) {
        for attachment in &mut self.attachments {
            attachment.take_if(|attachment| attachment.id() == id);
        }
    }
}

/// One context's bindings.
#[derive(Debug, Default)]
pub(crate) struct Framebuffers {
    /// For each [`Role`]. `None` is the window.
    pub bound: [Option<Named<FramebufferObject>>; 2],
    pub renderbuffer: Option<Named<Renderbuffer>>,
}

impl Framebuffers {
    pub fn object(&self, role: Role) -> Option<&Shared<FramebufferObject>> {
        self.bound[role as usize].as_ref().map(|bound| &bound.object)
    }
}
