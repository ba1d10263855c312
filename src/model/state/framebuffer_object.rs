//! Framebuffer objects and renderbuffers (ARB_framebuffer_object). The pixels are the driver's.

use glam::UVec2;

use super::{
    ColorBuffer, DRAW_BUFFERS, DrawBuffers, DriverObject, Named, ObjectId, TextureObject, TextureTarget,
};
use crate::base::shared::Shared;
use crate::model::pixel::{ComponentBits, InternalFormat};

/// The attachment points that follow those for colours.
pub(crate) const DEPTH_POINT: usize = DRAW_BUFFERS;
pub(crate) const STENCIL_POINT: usize = DEPTH_POINT + 1;
pub(crate) const ATTACHMENT_POINTS: usize = STENCIL_POINT + 1;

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
    /// The driver chooses the samples and the bits.
    pub samples: u32,
    pub bits: ComponentBits,
}

#[derive(Debug)]
pub(crate) struct RenderbufferObject {
    pub driver_object: DriverObject,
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
pub(crate) enum AttachedObject {
    Texture(Named<TextureObject>, TexturePlace),
    Renderbuffer(Named<RenderbufferObject>),
}

/// What an attachment stands for at one moment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct AttachedImage {
    pub id: ObjectId,
    /// The place in the texture, with the texture's base level and its last level. A renderbuffer has none.
    pub place: Option<(TexturePlace, [u32; 2])>,
    pub size: UVec2,
    pub format: InternalFormat,
    pub samples: u32,
}

/// The image at each attachment point.
pub(crate) type AttachedImages = [Option<AttachedImage>; ATTACHMENT_POINTS];

impl AttachedObject {
    pub fn id(&self) -> ObjectId {
        match self {
            Self::Texture(texture, _) => texture.object.lock().driver_object.id,
            Self::Renderbuffer(renderbuffer) => renderbuffer.object.lock().driver_object.id,
        }
    }

    /// `None` if it has not been defined.
    pub fn image(&self) -> Option<AttachedImage> {
        match *self {
            Self::Texture(ref texture, place) => {
                let texture = texture.object.lock();
                let shape =
                    texture.image(place.face, place.level).filter(|shape| place.layer < shape.size.z)?;
                let (id, size) = (texture.driver_object.id, shape.size.truncate());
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
                Some(AttachedImage { id: renderbuffer.driver_object.id, place: None, size, format, samples })
            }
        }
    }
}

#[derive(Debug)]
pub(crate) struct FramebufferObject {
    pub driver_object: DriverObject,
    pub attachments: [Option<AttachedObject>; ATTACHMENT_POINTS],
    pub draw_buffers: DrawBuffers,
    pub read_buffer: ColorBuffer,
}

impl FramebufferObject {
    pub fn new(driver_object: DriverObject) -> Self {
        let first = ColorBuffer::Attachment0;
        Self {
            driver_object,
            attachments: Default::default(),
            draw_buffers: first.into(),
            read_buffer: first,
        }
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
    /// The framebuffer for each [`Role`]. `None` is the window.
    pub bound: [Option<Named<FramebufferObject>>; 2],
    pub renderbuffer: Option<Named<RenderbufferObject>>,
}

impl Framebuffers {
    pub fn object(&self, role: Role) -> Option<&Shared<FramebufferObject>> {
        self.bound[role as usize].as_ref().map(|bound| &bound.object)
    }
}
