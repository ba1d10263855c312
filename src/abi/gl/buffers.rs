//! Buffer objects.

use super::objects::{give_names, names};
use super::value::Value;
use crate::BufferObject;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::state::{Buffer, MapFlags};

entry_points! {
    immediate glGenBuffers[ARB](n: GLsizei, buffers: Out<GLuint>) => |gl| give_names(n, &buffers, |n| gl.generate_buffers(n));
    immediate glDeleteBuffers[ARB](n: GLsizei, buffers: In<GLuint>) => |gl| names(n, buffers)?.for_each(|name| gl.delete_buffer(BufferObject(name)));
    immediate glIsBuffer[ARB](buffer: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_buffer(BufferObject(buffer)));
    immediate glBindBuffer[ARB](target: GLenum, buffer: GLuint) => |gl| gl.bind_buffer(typed(target)?, buffer);
    immediate glBufferData[ARB](target: GLenum, size: GLsizeiptr, data: In<GLvoid>, usage: GLenum) => |gl| {
        let (buffer, len, usage) = (bound(gl, target)?, byte_count(size)?, typed(usage)?);
        gl.define_buffer(buffer, len, data.bytes(len), usage)
    };
    immediate glBufferSubData[ARB](target: GLenum, offset: GLintptr, size: GLsizeiptr, data: In<GLvoid>) => |gl| {
        gl.write_buffer_bytes(bound(gl, target)?, byte_count(offset)?, byte_count(size)?, |bytes| {
            data.bytes(bytes.len()).into_iter().for_each(|data| bytes.copy_from_slice(data))
        })
    };
    immediate glGetBufferSubData[ARB](target: GLenum, offset: GLintptr, size: GLsizeiptr, data: Out<GLvoid>) => |gl| {
        let mut data = data;
        gl.read_buffer_bytes(bound(gl, target)?, byte_count(offset)?, byte_count(size)?, |bytes| {
            data.bytes(bytes.len()).into_iter().for_each(|data| data.copy_from_slice(bytes))
        })
    };
    immediate glMapBuffer[ARB](target: GLenum, access: GLenum) -> Out<GLvoid> => |gl| {
        let access = typed(access)?;
        mapped(gl.map_buffer(bound(gl, target)?, access)?)
    };
    immediate glMapBufferRange(target: GLenum, offset: GLintptr, size: GLsizeiptr, flags: GLbitfield) -> Out<GLvoid>
        => |gl| mapped(gl.map_buffer_range(bound(gl, target)?, byte_count(offset)?, byte_count(size)?, MapFlags::from_bits_retain(flags))?);
    immediate glFlushMappedBufferRange(target: GLenum, offset: GLintptr, size: GLsizeiptr)
        => |gl| gl.flush_mapped_buffer(bound(gl, target)?, byte_count(offset)? + byte_count(size)?);
    immediate glUnmapBuffer[ARB](target: GLenum) -> GLboolean => |gl| gl.unmap_buffer(bound(gl, target)?).map(|()| GLboolean::from(true));
    immediate glGetBufferParameteriv[ARB](target: GLenum, name: GLenum, results: Out<GLint>)
        => |gl| gl.inspect_buffer(bound(gl, target)?, |buffer| parameter_value(buffer, name))??.write_to(&results);
    immediate glGetBufferPointerv[ARB](target: GLenum, name: GLenum, result: Out<usize>)
        => |gl| if name == GL_BUFFER_MAP_POINTER { result.write([gl.mapped_address(bound(gl, target)?)?]) } else { Err(UNKNOWN_PROPERTY)? };
}

fn bound(gl: &Context, target: GLenum) -> Result<BufferObject, Refusal> {
    Ok(gl.bound_buffer(typed(target)?)?)
}

fn byte_count(size: isize) -> crate::Result<usize> {
    usize::try_from(size).or(Err(Error::value("a size or an offset is negative")))
}

fn mapped(address: usize) -> Out<GLvoid> {
    // SAFETY: nothing is written through it here, and the program knows the mapping's size.
    unsafe { Out::at(address) }
}

fn parameter_value(buffer: &Buffer, name: GLenum) -> Argument<Value> {
    let mapping = buffer.mapping.clone().unwrap_or_default();
    Ok(match name {
        GL_BUFFER_SIZE => buffer.bytes.len().into(),
        GL_BUFFER_USAGE => Value::of(buffer.usage),
        GL_BUFFER_ACCESS => Value::of(buffer.access),
        GL_BUFFER_MAPPED => buffer.is_mapped().into(),
        GL_BUFFER_ACCESS_FLAGS => mapping.flags.bits().into(),
        GL_BUFFER_MAP_OFFSET => mapping.range.start.into(),
        GL_BUFFER_MAP_LENGTH => mapping.range.len().into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
