//! Framebuffer objects and renderbuffers.
//!
//! The calls of `EXT_framebuffer_object` are those of the ARB extension, but also bind names that were
//! never generated.

use glam::UVec2;

use super::framebuffer_queries::{attachment_value, renderbuffer_value};
use super::objects::names;
use super::texture_images::{image, no_proxy};
use super::textures::generate;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::WINDOW_IS_BOUND;
use crate::context::images::{ImageObject, NO_SUCH_FILTER};
use crate::model::pixel::InternalFormat;
use crate::model::state::{AttachedObject, Buffers, ColorBuffer, ImageTarget, TexturePlace};
use crate::{Attachment, AttachmentPoint, Framebuffer, FramebufferTarget, Renderbuffer, Texture};

/// The registry has names for this many, whatever the implementation offers.
const NAMED_ATTACHMENTS: std::ops::RangeInclusive<GLenum> = GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31;

entry_points! {
    immediate glGenFramebuffers[EXT](n: GLsizei, framebuffers: Out<GLuint>) => |gl| generate(gl, ImageObject::Framebuffer, n, &framebuffers);
    immediate glDeleteFramebuffers[EXT](n: GLsizei, framebuffers: In<GLuint>)
        => |gl| names(n, framebuffers)?.for_each(|name| gl.delete_framebuffer(Framebuffer(name)));
    immediate glIsFramebuffer[EXT](name: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_framebuffer(Framebuffer(name)));
    immediate glBindFramebuffer(target: GLenum, name: GLuint) => |gl| gl.bind_framebuffer(framebuffer_target(target)?, Some(Framebuffer(name)));
    immediate glBindFramebufferEXT(target: GLenum, name: GLuint) => |gl| gl.bind_framebuffer_name(framebuffer_target(target)?, name);
    immediate glCheckFramebufferStatus[EXT](target: GLenum) -> GLenum => |gl| gl.framebuffer_status(framebuffer_target(target)?).to_gl();

    immediate glFramebufferTexture1D[EXT](target: GLenum, point: GLenum, image: GLenum, texture: GLuint, level: GLint)
        => |gl| attach(gl, target, point, texture, |gl| texture_image(gl, texture, (image, 1), level, 0));
    immediate glFramebufferTexture2D[EXT](target: GLenum, point: GLenum, image: GLenum, texture: GLuint, level: GLint)
        => |gl| attach(gl, target, point, texture, |gl| texture_image(gl, texture, (image, 2), level, 0));
    immediate glFramebufferTexture3D[EXT](target: GLenum, point: GLenum, image: GLenum, texture: GLuint, level: GLint, layer: GLint)
        => |gl| attach(gl, target, point, texture, |gl| texture_image(gl, texture, (image, 3), level, layer));
    immediate glFramebufferTextureLayer(target: GLenum, point: GLenum, texture: GLuint, level: GLint, layer: GLint)
        => |gl| attach(gl, target, point, texture, |gl| texture_image(gl, texture, (GL_TEXTURE_3D, 3), level, layer));
    immediate glFramebufferRenderbuffer[EXT](target: GLenum, point: GLenum, kind: GLenum, name: GLuint) => |gl| {
        require_renderbuffer(kind)?;
        attach(gl, target, point, name, |gl| Ok(gl.look_up_attachment(Attachment::Renderbuffer(Renderbuffer(name)))?))
    };
    immediate glGetFramebufferAttachmentParameteriv[EXT](target: GLenum, point: GLenum, name: GLenum, results: Out<GLint>)
        => |gl| results.write([attachment_value(gl, framebuffer_target(target)?, point, name)?.cast_signed()]);

    immediate glGenRenderbuffers[EXT](n: GLsizei, renderbuffers: Out<GLuint>) => |gl| generate(gl, ImageObject::Renderbuffer, n, &renderbuffers);
    immediate glDeleteRenderbuffers[EXT](n: GLsizei, renderbuffers: In<GLuint>)
        => |gl| names(n, renderbuffers)?.for_each(|name| gl.delete_renderbuffer(Renderbuffer(name)));
    immediate glIsRenderbuffer[EXT](name: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_renderbuffer(Renderbuffer(name)));
    immediate glBindRenderbuffer(target: GLenum, name: GLuint) => |gl| {
        require_renderbuffer(target)?;
        gl.require_image_name(ImageObject::Renderbuffer, name).map(|()| gl.bind_renderbuffer_name(name))
    };
    immediate glBindRenderbufferEXT(target: GLenum, name: GLuint) => |gl| require_renderbuffer(target).map(|()| gl.bind_renderbuffer_name(name));
    immediate glRenderbufferStorage[EXT](target: GLenum, internal: GLenum, width: GLsizei, height: GLsizei)
        => |gl| store(gl, target, 0, internal, [width, height]);
    immediate glRenderbufferStorageMultisample[EXT](target: GLenum, samples: GLsizei, internal: GLenum, width: GLsizei, height: GLsizei)
        => |gl| store(gl, target, samples, internal, [width, height]);
    immediate glGetRenderbufferParameteriv[EXT](target: GLenum, name: GLenum, results: Out<GLint>) => |gl| {
        require_renderbuffer(target)?;
        results.write([renderbuffer_value(gl.bound_renderbuffer()?.object.lock().shape, name)?.cast_signed()])
    };

    immediate glGenerateMipmap[EXT](target: GLenum) => |gl| gl.generate_mipmaps_at_once(typed(target)?);
    compiled glBlitFramebuffer[EXT](
        from_x0: GLint, from_y0: GLint, from_x1: GLint, from_y1: GLint, to_x0: GLint, to_y0: GLint, to_x1: GLint, to_y1: GLint,
        mask: GLbitfield, filter: GLenum,
    ) => |gl| {
        let filter = typed(filter).or(Err(BadArgument(NO_SUCH_FILTER)))?;
        gl.blit_framebuffer([[from_x0, from_y0], [from_x1, from_y1]], [[to_x0, to_y0], [to_x1, to_y1]], Buffers::from_bits_retain(mask), filter)
    };
}

fn framebuffer_target(target: GLenum) -> Argument<FramebufferTarget> {
    typed(target).or(Err(BadArgument(Error::enumeration("there is no such framebuffer target"))))
}

fn require_renderbuffer(target: GLenum) -> Argument<()> {
    Error::enumeration("there is no such renderbuffer target")
        .unless(target == GL_RENDERBUFFER)
        .map_err(BadArgument)
}

/// Converts the argument of `glDrawBuffer` and its like.
pub fn color_buffer(name: GLenum) -> Argument<ColorBuffer> {
    let too_few = BadArgument(AttachmentPoint::TOO_FEW);
    typed(name).map_err(|unknown| if NAMED_ATTACHMENTS.contains(&name) { too_few } else { unknown })
}

pub fn attachment_point(name: GLenum) -> Argument<AttachmentPoint> {
    Ok(match name {
        GL_DEPTH_ATTACHMENT => AttachmentPoint::Depth,
        GL_STENCIL_ATTACHMENT => AttachmentPoint::Stencil,
        GL_DEPTH_STENCIL_ATTACHMENT => AttachmentPoint::DepthStencil,
        _ => {
            let unknown = BadArgument(Error::enumeration("there is no such attachment point"));
            AttachmentPoint::Color(color_buffer(name)?.attachment().ok_or(unknown)?.into())
        }
    })
}

/// The name 0 detaches, and then `find` is not called. The arguments are converted in the order in which their
/// errors are reported.
fn attach(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    find: impl FnOnce(&Context) -> Result<AttachedObject, Refusal>,
) -> Result<(), Refusal> {
    let target = framebuffer_target(target)?;
    gl.bound_framebuffer(target).ok_or(WINDOW_IS_BOUND)?;
    let attached = (name != 0).then(|| find(gl)).transpose()?;
    Ok(gl.attach_object(target, attachment_point(point)?, attached)?)
}

fn texture_image(
    gl: &Context,
    name: GLuint,
    (target, dimensions): (GLenum, usize),
    level: GLint,
    layer: GLint,
) -> Result<AttachedObject, Refusal> {
    let image = image(target, 0, dimensions).and_then(no_proxy);
    let texture = gl.texture_to_attach(Texture(name), image.ok().map(|image| image.target))?;
    let ImageTarget { target, face, .. } = image?;
    Ok(gl.attachment_of_texture(
        texture,
        TexturePlace { target, face, level: count(level)?, layer: count(layer)? },
    )?)
}

fn store(
    gl: &mut Context,
    target: GLenum,
    samples: GLsizei,
    internal: GLenum,
    [width, height]: [GLsizei; 2],
) -> Result<(), Refusal> {
    require_renderbuffer(target)?;
    let format = InternalFormat::of_renderbuffer(internal)?;
    let (size, samples) = (UVec2::new(count(width)?, count(height)?), count(samples)?);
    Ok(gl.store_renderbuffer(gl.bound_renderbuffer()?, format, size, samples)?)
}
