//! Attaching textures and renderbuffers to a framebuffer object.

use std::ops::RangeInclusive;

use super::framebuffer_objects::FramebufferTarget;
use super::renderbuffers::Renderbuffer;
use super::texture_images::ImageInfo;
use super::textures::Texture;
use crate::base::gl_enum::GlEnum;
use crate::base::shared::Shared;
use crate::model::state::*;
use crate::{Context, Error, Result};

pub(crate) const WINDOW_IS_BOUND: Error = Error::operation("no framebuffer object is bound");
const OTHER_TARGET: Error = Error::operation("the texture has no images of that target");

/// A place in a framebuffer object that an image can be attached to.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum AttachmentPoint {
    /// Colour buffer 0 to 7, which [`ColorBuffer::Attachment0`] and its like name.
    Color(usize),
    /// The depth buffer.
    Depth,
    /// The stencil buffer.
    Stencil,
    /// The depth buffer and the stencil buffer, in one image.
    DepthStencil,
}

impl AttachmentPoint {
    /// Its places in [`FramebufferObject::attachments`].
    fn indices(self) -> Result<RangeInclusive<usize>> {
        Ok(match self {
            Self::Color(index @ ..DRAW_BUFFERS) => index..=index,
            Self::Color(_) => return Err(Self::TOO_FEW),
            Self::Depth => DEPTH_POINT..=DEPTH_POINT,
            Self::Stencil => STENCIL_POINT..=STENCIL_POINT,
            Self::DepthStencil => DEPTH_POINT..=STENCIL_POINT,
        })
    }

    pub(crate) const TOO_FEW: Error = Error::operation("there are eight colour attachments");
}

/// An image that a framebuffer object can draw into.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Attachment {
    /// An image of a texture. For a 3D texture it means layer 0.
    Texture(Texture, TextureLevel),
    /// One layer of a 3D texture.
    TextureLayer {
        /// The 3D texture.
        texture: Texture,
        /// The mipmap level.
        level: u32,
        /// The layer within that level.
        layer: u32,
    },
    /// A renderbuffer.
    Renderbuffer(Renderbuffer),
}

impl Context {
    /// Attaches an image to the bound framebuffer object, or empties the point: `glFramebufferTexture` and
    /// `glFramebufferRenderbuffer`.
    ///
    /// # Errors
    /// When the window is bound, there is no such point, object, level or layer, or the texture has not been bound
    /// to the target that the attachment names.
    #[doc(
        alias = "glFramebufferTexture1D",
        alias = "glFramebufferTexture2D",
        alias = "glFramebufferTexture3D",
        alias = "glFramebufferTextureLayer",
        alias = "glFramebufferRenderbuffer"
    )]
    pub fn attach(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        attachment: Option<Attachment>,
    ) -> Result {
        self.bound_framebuffer_object(target)?;
        let attached = attachment.map(|attachment| self.look_up_attachment(attachment)).transpose()?;
        self.attach_object(target, point, attached)
    }

    /// What is attached to a point of the bound framebuffer object: `glGetFramebufferAttachmentParameter`.
    ///
    /// # Errors
    /// When the window is bound, there is no such point, or [`AttachmentPoint::DepthStencil`] has two images.
    #[doc(alias = "glGetFramebufferAttachmentParameter")]
    pub fn attachment(
        &self,
        target: FramebufferTarget,
        point: AttachmentPoint,
    ) -> Result<Option<Attachment>> {
        Ok(self.attached_object(target, point)?.map(|attached| match attached {
            AttachedObject::Renderbuffer(named) => Attachment::Renderbuffer(Renderbuffer(named.name)),
            AttachedObject::Texture(
                named,
                TexturePlace { target: TextureTarget::Texture3D, level, layer, .. },
            ) => Attachment::TextureLayer { texture: Texture(named.name), level, layer },
            AttachedObject::Texture(named, TexturePlace { target, face, level, .. }) => {
                let face = (target == TextureTarget::CubeMap).then_some(CubeFace::ALL[face]);
                Attachment::Texture(Texture(named.name), TextureLevel { target, face, level })
            }
        }))
    }

    /// Describes the image at a point of the bound framebuffer object, if a defined one is attached.
    ///
    /// # Errors
    /// As for [`Context::attachment`].
    #[doc(alias = "glGetFramebufferAttachmentParameter")]
    pub fn attachment_info(
        &self,
        target: FramebufferTarget,
        point: AttachmentPoint,
    ) -> Result<Option<ImageInfo>> {
        Ok(self.attached_object(target, point)?.and_then(|attached| {
            let AttachedImage { size, format, samples, .. } = attached.image()?;
            Some(ImageInfo::new(size.extend(1), format, self.attachment_bits(&attached), samples))
        }))
    }

    fn bound_framebuffer_object(&self, target: FramebufferTarget) -> Result<&Shared<FramebufferObject>> {
        self.state.framebuffers.object(target.role()).ok_or(WINDOW_IS_BOUND)
    }

    pub(crate) fn attached_object(
        &self,
        target: FramebufferTarget,
        point: AttachmentPoint,
    ) -> Result<Option<AttachedObject>> {
        let object = self.bound_framebuffer_object(target)?.lock();
        let attached = &object.attachments[point.indices()?];
        let id = |attached: &Option<AttachedObject>| attached.as_ref().map(AttachedObject::id);
        Error::operation("the depths and the stencil indices are in different images")
            .unless(attached.iter().all(|other| id(other) == id(&attached[0])))?;
        Ok(attached[0].clone())
    }

    pub(crate) fn look_up_attachment(&self, attachment: Attachment) -> Result<AttachedObject> {
        let (texture, level, layer) = match attachment {
            Attachment::Texture(texture, level) => (texture, level, 0),
            Attachment::TextureLayer { texture, level, layer } => {
                (texture, TextureTarget::Texture3D.level(level), layer)
            }
            Attachment::Renderbuffer(renderbuffer) => {
                return self.renderbuffer_object(renderbuffer).map(AttachedObject::Renderbuffer);
            }
        };
        let ImageTarget { target, face, level, .. } = level.image()?;
        let texture = self.texture_to_attach(texture, Some(target))?;
        self.attachment_of_texture(texture, TexturePlace { target, face, level, layer })
    }

    /// `target` is `None` if the call named something that is no target.
    pub(crate) fn texture_to_attach(
        &self,
        texture: Texture,
        target: Option<TextureTarget>,
    ) -> Result<Named<TextureObject>> {
        let texture = self.state.textures.pool.textures.lock().get(texture.0);
        let texture = texture.ok_or(Error::operation("there is no such texture"))?;
        let is_of_target = Some(texture.object.lock().target) == target;
        OTHER_TARGET.unless(is_of_target).map(|()| texture)
    }

    pub(crate) fn attachment_of_texture(
        &self,
        texture: Named<TextureObject>,
        place: TexturePlace,
    ) -> Result<AttachedObject> {
        self.require_level(place.target, place.level)?;
        Error::value("no texture has that many layers")
            .unless(place.layer < self.max_texture_size(TextureTarget::Texture3D))?;
        Ok(AttachedObject::Texture(texture, place))
    }

    pub(crate) fn attach_object(
        &mut self,
        target: FramebufferTarget,
        point: AttachmentPoint,
        attached: Option<AttachedObject>,
    ) -> Result {
        let (object, indices) = (self.bound_framebuffer_object(target)?.clone(), point.indices()?);
        let id = object.lock().driver_object.id;
        self.batcher.release(id);
        object.lock().attachments[indices].fill(attached);
        self.update_draw_target();
        self.delete_orphans();
        Ok(())
    }

    /// Detaches an image that the program has deleted. Framebuffers that are not bound keep it.
    pub(super) fn detach_from_bound(&mut self, id: ObjectId) {
        if self.state.framebuffers.bound.iter().any(Option::is_some) {
            self.batcher.release(id);
            self.state.framebuffers.bound.iter().flatten().for_each(|bound| bound.object.lock().detach(id));
            self.update_draw_target();
        }
        self.delete_orphans();
    }
}
