//! Framebuffer objects and renderbuffers.
//!
//! The calls of `EXT_framebuffer_object` are those of the ARB extension, but also bind names that were
//! never generated.

use glam::{IVec2, UVec2};

use super::framebuffer_queries::{attachment_value, renderbuffer_value};
use super::objects::{generate, names};
use super::texture_images::{image, real};
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::base::shared::Shared;
use crate::context::WINDOW_IS_BOUND;
use crate::model::command::Blit;
use crate::model::pixel::InternalFormat;
use crate::model::state::*;

/// The registry has names for this many, whatever the implementation offers.
const NAMED_ATTACHMENTS: std::ops::RangeInclusive<GLenum> = GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31;
const TOO_FEW_ATTACHMENTS: BadArgument = BadArgument(Error::operation("there are eight colour attachments"));

entry_points! {
    immediate glGenFramebuffers[EXT](n: GLsizei, framebuffers: Out<GLuint>) => |gl| generate(&mut pool(gl).framebuffers.lock().names, n, &framebuffers);
    immediate glDeleteFramebuffers[EXT](n: GLsizei, framebuffers: In<GLuint>) => |gl| names(n, framebuffers)?.for_each(|name| gl.delete_framebuffer(name));
    immediate glIsFramebuffer[EXT](name: GLuint) -> GLboolean => |gl| GLboolean::from(pool(gl).framebuffers.lock().get(name).is_some());
    immediate glBindFramebuffer(target: GLenum, name: GLuint) => |gl| gl.bind_framebuffer(roles(target)?, generated(&pool(gl).framebuffers, name)?);
    immediate glBindFramebufferEXT(target: GLenum, name: GLuint) => |gl| gl.bind_framebuffer(roles(target)?, name);
    immediate glCheckFramebufferStatus[EXT](target: GLenum) -> GLenum
        => |gl| gl.incompleteness(roles(target)?[0]).map_or(GL_FRAMEBUFFER_COMPLETE, GlEnum::to_gl);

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
        attach(gl, target, point, name, |gl| {
            let renderbuffer = pool(gl).renderbuffers.lock().get(name);
            Ok(Attachment::Renderbuffer(renderbuffer.ok_or(Error::operation("there is no such renderbuffer"))?))
        })
    };
    immediate glGetFramebufferAttachmentParameteriv[EXT](target: GLenum, point: GLenum, name: GLenum, results: Out<GLint>)
        => |gl| results.write([attachment_value(gl, roles(target)?[0], point, name)?.cast_signed()]);

    immediate glGenRenderbuffers[EXT](n: GLsizei, renderbuffers: Out<GLuint>) => |gl| generate(&mut pool(gl).renderbuffers.lock().names, n, &renderbuffers);
    immediate glDeleteRenderbuffers[EXT](n: GLsizei, renderbuffers: In<GLuint>) => |gl| names(n, renderbuffers)?.for_each(|name| gl.delete_renderbuffer(name));
    immediate glIsRenderbuffer[EXT](name: GLuint) -> GLboolean => |gl| GLboolean::from(pool(gl).renderbuffers.lock().get(name).is_some());
    immediate glBindRenderbuffer(target: GLenum, name: GLuint)
        => |gl| gl.bind_renderbuffer(require_renderbuffer(target).and_then(|()| generated(&pool(gl).renderbuffers, name))?);
    immediate glBindRenderbufferEXT(target: GLenum, name: GLuint) => |gl| require_renderbuffer(target).map(|()| gl.bind_renderbuffer(name));
    immediate glRenderbufferStorage[EXT](target: GLenum, internal: GLenum, width: GLsizei, height: GLsizei)
        => |gl| store(gl, target, 0, internal, [width, height]);
    immediate glRenderbufferStorageMultisample[EXT](target: GLenum, samples: GLsizei, internal: GLenum, width: GLsizei, height: GLsizei)
        => |gl| store(gl, target, samples, internal, [width, height]);
    immediate glGetRenderbufferParameteriv[EXT](target: GLenum, name: GLenum, results: Out<GLint>) => |gl| {
        require_renderbuffer(target)?;
        results.write([renderbuffer_value(gl.bound_renderbuffer()?.object.lock().shape, name)?.cast_signed()])
    };

    immediate glGenerateMipmap[EXT](target: GLenum) => |gl| gl.generate_mipmaps(typed(target)?);
    compiled glBlitFramebuffer[EXT](
        from_x0: GLint, from_y0: GLint, from_x1: GLint, from_y1: GLint, to_x0: GLint, to_y0: GLint, to_x1: GLint, to_y1: GLint,
        mask: GLbitfield, filter: GLenum,
    ) => |gl| gl.run(&blit([from_x0, from_y0, from_x1, from_y1], [to_x0, to_y0, to_x1, to_y1], mask, filter)?);
}

fn pool(gl: &Context) -> &ImagePool {
    &gl.state.textures.pool
}

/// A call that acts on one framebuffer takes the first.
fn roles(target: GLenum) -> Argument<&'static [Role]> {
    match target {
        GL_FRAMEBUFFER => Ok(&[Role::Draw, Role::Read]),
        GL_DRAW_FRAMEBUFFER => Ok(&[Role::Draw]),
        GL_READ_FRAMEBUFFER => Ok(&[Role::Read]),
        _ => Err(BadArgument(Error::enumeration("there is no such framebuffer target"))),
    }
}

fn require_renderbuffer(target: GLenum) -> Argument<()> {
    Error::enumeration("there is no such renderbuffer target")
        .unless(target == GL_RENDERBUFFER)
        .map_err(BadArgument)
}

fn generated<T>(table: &Shared<ObjectTable<T>>, name: GLuint) -> Argument<GLuint> {
    let is_generated = name == 0 || table.lock().names.contains(name);
    Error::operation("the name has not been generated")
        .unless(is_generated)
        .map(|()| name)
        .map_err(BadArgument)
}

/// For `glDrawBuffer` and its like.
pub fn color_buffer(name: GLenum) -> Argument<ColorBuffer> {
    typed(name)
        .map_err(|unknown| if NAMED_ATTACHMENTS.contains(&name) { TOO_FEW_ATTACHMENTS } else { unknown })
}

/// One, or that for depths and that for stencil indices.
pub fn attachment_points(name: GLenum) -> Argument<Vec<usize>> {
    Ok(match name {
        GL_DEPTH_ATTACHMENT => vec![DEPTH_POINT],
        GL_STENCIL_ATTACHMENT => vec![STENCIL_POINT],
        GL_DEPTH_STENCIL_ATTACHMENT => vec![DEPTH_POINT, STENCIL_POINT],
        _ => {
            let unknown = BadArgument(Error::enumeration("there is no such attachment point"));
            vec![color_buffer(name)?.attachment().ok_or(unknown)?.into()]
        }
    })
}

/// The name 0 detaches, and then the arguments that `find` takes are not looked at.
fn attach(
    gl: &mut Context,
    target: GLenum,
    point: GLenum,
    name: GLuint,
    find: impl FnOnce(&Context) -> Result<Attachment, Refusal>,
) -> Result<(), Refusal> {
    let role = roles(target)?[0];
    gl.state.framebuffers.object(role).ok_or(WINDOW_IS_BOUND)?;
    let attachment = (name != 0).then(|| find(gl)).transpose()?;
    Ok(gl.attach(role, &attachment_points(point)?, attachment)?)
}

fn texture_image(
    gl: &Context,
    name: GLuint,
    (target, dimensions): (GLenum, usize),
    level: GLint,
    layer: GLint,
) -> Result<Attachment, Refusal> {
    const OTHER_TARGET: Error = Error::operation("the texture has no images of that target");
    let texture = pool(gl).textures.lock().get(name).ok_or(Error::operation("there is no such texture"))?;
    let ImageTarget { target, face, .. } =
        image(target, 0, dimensions).and_then(real).or(Err(OTHER_TARGET))?;
    OTHER_TARGET.unless(texture.object.lock().target == target)?;
    let (level, layer) = (count(level)?, count(layer)?);
    gl.require_level(target, level)?;
    Error::value("no texture has that many layers")
        .unless(layer < gl.max_texture_size(TextureTarget::Texture3D))?;
    Ok(Attachment::Texture(texture, TexturePlace { target, face, level, layer }))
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
    Ok(gl.store_renderbuffer(format, UVec2::new(count(width)?, count(height)?), count(samples)?)?)
}

fn blit(from: [GLint; 4], to: [GLint; 4], mask: GLbitfield, filter: GLenum) -> Argument<Command> {
    let corners = |[x0, y0, x1, y1]: [GLint; 4]| [IVec2::new(x0, y0), IVec2::new(x1, y1)];
    let filter = typed(filter).ok().filter(|filter: &Filter| !filter.uses_mipmaps());
    let buffers = Buffers::from_bits(mask).filter(|buffers| !buffers.contains(Buffers::ACCUM));
    Ok(Command::Blit(Blit {
        from: corners(from),
        to: corners(to),
        filter: filter.ok_or(BadArgument(Error::enumeration("a copy has no such filter")))?,
        buffers: buffers
            .ok_or(BadArgument(Error::value("the mask has a bit that names no buffer to copy")))?,
    }))
}
