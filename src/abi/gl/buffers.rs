//! Buffer objects. Their bytes stay in our memory, where draws read them as they read the program's.

use std::ops::Range;
use std::sync::Arc;

use super::objects::{generate, names};
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::state::{Buffer, BufferAccess, BufferTarget, Mapping, State};

const MAPPED: Error = Error::operation("the buffer is mapped");
/// For each [`BufferAccess`].
const ACCESS_FLAGS: [u32; 3] = [GL_MAP_READ_BIT, GL_MAP_WRITE_BIT, GL_MAP_READ_BIT | GL_MAP_WRITE_BIT];

entry_points! {
    immediate glGenBuffers[ARB](n: GLsizei, buffers: Out<GLuint>) => |gl| generate(&mut gl.state.buffers.lock().names, n, &buffers);
    immediate glDeleteBuffers[ARB](n: GLsizei, buffers: In<GLuint>) => |gl| names(n, buffers)?.for_each(|name| delete(&mut gl.state, name));
    immediate glIsBuffer[ARB](buffer: GLuint) -> GLboolean => |gl| GLboolean::from(gl.state.buffers.lock().exists(buffer));
    immediate glBindBuffer[ARB](target: GLenum, buffer: GLuint) => |gl| bind(&mut gl.state, typed(target)?, buffer);
    immediate glBufferData[ARB](target: GLenum, size: GLsizeiptr, data: In<GLvoid>, usage: GLenum) => |gl| with_bound(gl, target, |buffer| {
        let (len, usage) = (byte_count(size)?, typed(usage)?);
        Ok(buffer.define(len, data.bytes(len), usage)?)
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
        let flags = ACCESS_FLAGS[typed::<BufferAccess>(access)? as usize];
        with_bound(gl, target, |buffer| map(buffer, Mapping { range: 0..buffer.bytes.len(), flags }))
    };
    immediate glMapBufferRange(target: GLenum, offset: GLintptr, size: GLsizeiptr, flags: GLbitfield) -> Out<GLvoid> => |gl| with_bound(gl, target, |buffer| {
        let range = part(buffer, offset, size)?;
        check_flags(flags)?;
        Error::operation("the range is empty").unless(!range.is_empty())?;
        map(buffer, Mapping { range, flags })
    });
    // The whole mapping counts as written, so there is nothing to pass on.
    immediate glFlushMappedBufferRange(target: GLenum, offset: GLintptr, size: GLsizeiptr) => |gl| with_bound(gl, target, |buffer| {
        let end = byte_count(offset)? + byte_count(size)?;
        let mapping = buffer.mapping.as_ref().filter(|mapping| mapping.flags & GL_MAP_FLUSH_EXPLICIT_BIT != 0);
        let mapping = mapping.ok_or(Error::operation("the buffer is not mapped for explicit flushing"))?;
        Ok(Error::value("the range reaches beyond the mapping's end").unless(end <= mapping.range.len())?)
    });
    immediate glUnmapBuffer[ARB](target: GLenum) -> GLboolean => |gl| with_bound(gl, target, |buffer| {
        buffer.mapping.take().ok_or(Error::operation("the buffer is not mapped"))?;
        Ok(GLboolean::from(true))
    });
    immediate glGetBufferParameteriv[ARB](target: GLenum, name: GLenum, results: Out<GLint>)
        => |gl| with_bound(gl, target, |buffer| Ok(parameter_value(buffer, name)?))?.write_to(&results);
    immediate glGetBufferPointerv[ARB](target: GLenum, name: GLenum, result: Out<usize>)
        => |gl| if name == GL_BUFFER_MAP_POINTER { result.write([with_bound(gl, target, |buffer| Ok(mapped_address(buffer)))?]) } else { Err(UNKNOWN_PROPERTY)? };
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
    state.vertex_arrays.delete_buffer(&mut state.arrays, &mut state.buffers.lock(), name);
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
    MAPPED.unless(!buffer.is_mapped()).map(|()| range)
}

fn check_flags(flags: GLbitfield) -> crate::Result {
    const NOT_FOR_READING: u32 =
        GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
    const KNOWN: u32 = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT | NOT_FOR_READING;
    let has = |bits: u32| flags & bits != 0;
    Error::value("the access has a bit that means nothing").unless(!has(!KNOWN))?;
    Error::operation("the access is neither for reading nor for writing")
        .unless(has(GL_MAP_READ_BIT | GL_MAP_WRITE_BIT))?;
    Error::operation("that access cannot be for reading")
        .unless(!(has(GL_MAP_READ_BIT) && has(NOT_FOR_READING)))?;
    Error::operation("only writing can be flushed")
        .unless(has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT))
}

fn map(buffer: &mut Buffer, mapping: Mapping) -> Result<Out<GLvoid>, Refusal> {
    MAPPED.unless(!buffer.is_mapped())?;
    let access =
        ACCESS_FLAGS.iter().position(|&known| known == mapping.flags & (GL_MAP_READ_BIT | GL_MAP_WRITE_BIT));
    buffer.access = access.map_or(buffer.access, |index| BufferAccess::ALL[index]);
    if buffer.access != BufferAccess::ReadOnly {
        buffer.bytes_mut(mapping.range.clone());
    }
    buffer.mapping = Some(mapping);
    // SAFETY: nothing is written through it here, and the program knows the mapping's size.
    Ok(unsafe { Out::at(mapped_address(buffer)) })
}

/// Where the program finds the mapped bytes, and else 0.
fn mapped_address(buffer: &mut Buffer) -> usize {
    let Some(Mapping { range, .. }) = &buffer.mapping else { return 0 };
    Arc::make_mut(&mut buffer.bytes)[range.clone()].as_mut_ptr().expose_provenance()
}

fn parameter_value(buffer: &Buffer, name: GLenum) -> Argument<Value> {
    let mapping = buffer.mapping.clone().unwrap_or_default();
    Ok(match name {
        GL_BUFFER_SIZE => buffer.bytes.len().into(),
        GL_BUFFER_USAGE => Value::of(buffer.usage),
        GL_BUFFER_ACCESS => Value::of(buffer.access),
        GL_BUFFER_MAPPED => buffer.is_mapped().into(),
        GL_BUFFER_ACCESS_FLAGS => mapping.flags.into(),
        GL_BUFFER_MAP_OFFSET => mapping.range.start.into(),
        GL_BUFFER_MAP_LENGTH => mapping.range.len().into(),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
