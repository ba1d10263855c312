//! What a program can ask about framebuffers, their attachments and renderbuffers.

use super::framebuffer_objects::attachment_point;
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::images::{window_bits, without_luminance};
use crate::model::state::*;
use crate::queue::CanvasFormat;
use crate::{AttachmentPoint, FramebufferTarget};

const EMPTY_POINT: Error = Error::operation("nothing is attached there");

/// Answers `glGet*` about the bindings, and about the framebuffer that is bound for drawing.
pub fn framebuffer_value(gl: &Context, name: GLenum) -> Option<Value> {
    const LAST_DRAW_BUFFER: GLenum = GL_DRAW_BUFFER0 + DRAW_BUFFERS as GLenum - 1;
    let (Framebuffers { bound, renderbuffer }, format) = (&gl.state().framebuffers, gl.draw_target().format);
    let binding = |role: Role| bound[role as usize].as_ref().map_or(0, |bound| bound.name);
    Some(match name {
        GL_DRAW_FRAMEBUFFER_BINDING => binding(Role::Draw).into(),
        GL_READ_FRAMEBUFFER_BINDING => binding(Role::Read).into(),
        GL_RENDERBUFFER_BINDING => renderbuffer.as_ref().map_or(0, |bound| bound.name).into(),
        GL_DRAW_BUFFER => Value::of(gl.current_draw_buffers()[0]),
        GL_DRAW_BUFFER0..=LAST_DRAW_BUFFER => {
            Value::of(gl.current_draw_buffers()[(name - GL_DRAW_BUFFER0) as usize])
        }
        GL_READ_BUFFER => Value::of(gl.current_read_buffer()),

        GL_RED_BITS..=GL_STENCIL_BITS => gl.drawn_bits((name - GL_RED_BITS) as usize).into(),
        GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => format.accumulation_bits().into(),
        GL_SAMPLE_BUFFERS => (format.samples > 0).into(),
        GL_SAMPLES => format.samples.into(),
        GL_DOUBLEBUFFER => format.is_double_buffered.into(),
        GL_RGBA_MODE => (!format.is_indexed).into(),
        GL_INDEX_MODE => format.is_indexed.into(),
        GL_INDEX_BITS => (8 * u32::from(format.is_indexed)).into(),
        GL_RGBA_INTEGER_MODE_EXT => gl.color_precision().is_integer().into(),
        GL_STEREO | GL_AUX_BUFFERS => 0.into(),
        GL_RGBA_SIGNED_COMPONENTS_EXT => gl.signed_components().into(),
        _ => return None,
    })
}

pub fn renderbuffer_value(shape: Option<RenderbufferShape>, name: GLenum) -> Argument<u32> {
    let of_shape = |value: fn(RenderbufferShape) -> u32| shape.map_or(0, value);
    Ok(match name {
        GL_RENDERBUFFER_WIDTH => of_shape(|shape| shape.size.x),
        GL_RENDERBUFFER_HEIGHT => of_shape(|shape| shape.size.y),
        GL_RENDERBUFFER_SAMPLES => of_shape(|shape| shape.samples),
        GL_RENDERBUFFER_INTERNAL_FORMAT => shape.map_or(GL_RGBA, |shape| shape.format.name),
        GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => shape.map_or(0, |shape| {
            without_luminance(Some(shape.format), shape.bits)[(name - GL_RENDERBUFFER_RED_SIZE) as usize]
        }),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

pub fn attachment_value(
    gl: &Context,
    target: FramebufferTarget,
    point: GLenum,
    name: GLenum,
) -> Result<u32, Refusal> {
    if gl.bound_framebuffer(target).is_none() {
        return window_value(gl.canvas().format, point, name);
    }
    let point = attachment_point(point)?;
    let Some(attachment) = &gl.attached_object(target, point)? else { return empty_value(name) };
    let format = attachment.image().map(|image| image.format);
    Ok(match (name, attachment) {
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, AttachedObject::Texture(..)) => GL_TEXTURE,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE, AttachedObject::Renderbuffer(_)) => GL_RENDERBUFFER,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, AttachedObject::Texture(texture, _)) => texture.name,
        (GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME, AttachedObject::Renderbuffer(renderbuffer)) => {
            renderbuffer.name
        }
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL, AttachedObject::Texture(_, place)) => place.level,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER, AttachedObject::Texture(_, place)) => place.layer,
        (GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_CUBE_MAP_FACE, AttachedObject::Texture(_, place)) => {
            match place.target {
                TextureTarget::CubeMap => GL_TEXTURE_CUBE_MAP_POSITIVE_X + place.face as u32,
                _ => 0,
            }
        }
        (GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE, _) => {
            gl.reported_bits(attachment)[(name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize]
        }
        (GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE, _) => match point {
            AttachmentPoint::Stencil => GL_INDEX,
            AttachmentPoint::DepthStencil => {
                Err(Error::operation("depths and stencil indices are of different types"))?
            }
            _ => format.map_or(GL_NONE, |format| format.precision.component_type()),
        },
        (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) if format.is_some_and(|format| format.is_srgb()) => {
            GL_SRGB
        }
        (GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING, _) => GL_LINEAR,
        _ => Err(UNKNOWN_PROPERTY)?,
    })
}

fn empty_value(name: GLenum) -> Result<u32, Refusal> {
    match name {
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE | GL_FRAMEBUFFER_ATTACHMENT_OBJECT_NAME => Ok(GL_NONE),
        GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LEVEL..=GL_FRAMEBUFFER_ATTACHMENT_TEXTURE_LAYER
        | GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            Err(EMPTY_POINT.into())
        }
        _ => Err(UNKNOWN_PROPERTY.into()),
    }
}

fn window_value(format: CanvasFormat, buffer: GLenum, name: GLenum) -> Result<u32, Refusal> {
    let (exists, components) = match buffer {
        GL_FRONT_LEFT => (true, 0..4),
        GL_BACK_LEFT => (format.is_double_buffered, 0..4),
        GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => (false, 0..4),
        GL_DEPTH => (format.depth_bits > 0, 4..6),
        GL_STENCIL => (format.stencil_bits > 0, 4..6),
        _ => Err(Error::enumeration("a window has no such buffer"))?,
    };
    Ok(match name {
        _ if !exists => empty_value(name)?,
        GL_FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE => GL_FRAMEBUFFER_DEFAULT,
        GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE..=GL_FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE => {
            let component = (name - GL_FRAMEBUFFER_ATTACHMENT_RED_SIZE) as usize;
            window_bits(format)[component] * u32::from(components.contains(&component))
        }
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE if buffer == GL_STENCIL => GL_INDEX,
        GL_FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE => GL_UNSIGNED_NORMALIZED,
        GL_FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING => GL_LINEAR,
        _ => Err(UNKNOWN_PROPERTY)?,
    })
}
