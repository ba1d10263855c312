//! Buffer objects. Their bytes stay in our memory, where draws read them as they read the program's.

use std::ops::Range;
use std::sync::Arc;

use super::objects::{generate, names};
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::error::vec_with_capacity;
use crate::state::{Buffer, BufferAccess, BufferTarget, State};

const MAPPED: Error = Error::operation("the buffer is mapped");

entry_points! {
    immediate glGenBuffers[ARB](n: GLsizei, buffers: Out<GLuint>) => |gl| generate(&mut gl.state.buffers.lock().names, n, &buffers);
    immediate glDeleteBuffers[ARB](n: GLsizei, buffers: In<GLuint>) => |gl| names(n, buffers)?.for_each(|name| delete(&mut gl.state, name));
    immediate glIsBuffer[ARB](buffer: GLuint) -> GLboolean => |gl| GLboolean::from(gl.state.buffers.lock().exists(buffer));
    immediate glBindBuffer[ARB](target: GLenum, buffer: GLuint) => |gl| bind(&mut gl.state, typed(target)?, buffer);
    immediate glBufferData[ARB](target: GLenum, size: GLsizeiptr, data: In<GLvoid>, usage: GLenum) => |gl| with_bound(gl, target, |buffer| {
        let (len, usage) = (byte_count(size)?, typed(usage)?);
        let mut bytes = vec_with_capacity(len)?;
        bytes.extend_from_slice(data.bytes(len).unwrap_or_default());
        bytes.resize(len, 0);
        buffer.define(bytes, usage);
        Ok(())
    });
    immediate glBufferSubData[ARB](target: GLenum, offset: GLintptr, size: GLsizeiptr, data: In<GLvoid>) => |gl| with_bound(gl, target, |buffer| {
        let range = part(buffer, offset, size)?;
        data.bytes(range.len()).into_iter().for_each(|data| buffer.bytes_mut(range.clone()).copy_from_slice(data));
        Ok(())
    });
    immediate glGetBufferSubData[ARB](target: GLenum, offset: GLintptr, size: GLsizeiptr, data: Out<GLvoid>) => |gl| with_bound(gl, target, |buffer| {
        let (range, mut data) = (part(buffer, offset, size)?, data);
        data.bytes(range.len()).into_iter().for_each(|data| data.copy_from_slice(&buffer.bytes[range.clone()]));
        Ok(())
    });
    immediate glMapBuffer[ARB](target: GLenum, access: GLenum) -> Out<GLvoid> => |gl| {
        let access = typed(access)?;
        let address = with_bound(gl, target, |buffer| {
            MAPPED.unless(!buffer.is_mapped)?;
            (buffer.access, buffer.is_mapped) = (access, true);
            if access != BufferAccess::ReadOnly {
                buffer.bytes_mut(0..buffer.bytes.len());
            }
            Ok(mapping(buffer))
        })?;
        // SAFETY: nothing is written through it here, and the program knows the buffer's size.
        unsafe { Out::<GLvoid>::at(address) }
    };
    immediate glUnmapBuffer[ARB](target: GLenum) -> GLboolean => |gl| with_bound(gl, target, |buffer| {
        Error::operation("the buffer is not mapped").unless(std::mem::take(&mut buffer.is_mapped))?;
        Ok(GLboolean::from(true))
    });
    immediate glGetBufferParameteriv[ARB](target: GLenum, name: GLenum, results: Out<GLint>)
        => |gl| with_bound(gl, target, |buffer| Ok(parameter_value(buffer, name)?))?.write_to(&results);
    immediate glGetBufferPointerv[ARB](target: GLenum, name: GLenum, result: Out<usize>)
        => |gl| if name == GL_BUFFER_MAP_POINTER { result.write([with_bound(gl, target, |buffer| Ok(mapping(buffer)))?]) } else { Err(UNKNOWN_PROPERTY)? };
}

fn bind(state: &mut State, target: BufferTarget, name: u32) {
    let mut buffers = state.buffers.lock();
    if name != 0 && !buffers.exists(name) {
        buffers.names.insert(name..=name);
        buffers.objects.insert(name, Buffer::default());
    }
    state.arrays.bound[target as usize] = name;
}

fn delete(state: &mut State, name: u32) {
    state.programs.vertex_arrays.delete_buffer(&mut state.arrays, &mut state.buffers.lock(), name);
}

fn with_bound<T>(
    gl: &Context,
    target: GLenum,
    work: impl FnOnce(&mut Buffer) -> Result<T, Refusal>,
) -> Result<T, Refusal> {
    let name = gl.state.arrays.bound[typed::<BufferTarget>(target)? as usize];
    work(gl.state.buffers.lock().objects.get_mut(&name).ok_or(Error::operation("no buffer is bound"))?)
}

fn byte_count(size: isize) -> crate::Result<usize> {
    usize::try_from(size).or(Err(Error::value("a size or an offset is negative")))
}

fn part(buffer: &Buffer, offset: GLintptr, size: GLsizeiptr) -> crate::Result<Range<usize>> {
    let range = byte_count(offset)?..byte_count(offset)? + byte_count(size)?;
    Error::value("the range reaches beyond the buffer's end").unless(range.end <= buffer.bytes.len())?;
    MAPPED.unless(!buffer.is_mapped).map(|()| range)
}

/// The address at which the program finds a mapped buffer, and else 0.
fn mapping(buffer: &mut Buffer) -> usize {
    if buffer.is_mapped { Arc::make_mut(&mut buffer.bytes).as_mut_ptr().expose_provenance() } else { 0 }
}

fn parameter_value(buffer: &Buffer, name: GLenum) -> Argument<Value> {
    Ok(match name {
        GL_BUFFER_SIZE => buffer.bytes.len().into(),
        GL_BUFFER_USAGE => Value::of(buffer.usage),
        GL_BUFFER_ACCESS => Value::of(buffer.access),
        GL_BUFFER_MAPPED => buffer.is_mapped.into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
