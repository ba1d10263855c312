//! Generic vertex attributes: their locations, their current values and their arrays.

use super::queries::variable_name;
use crate::Program;
use crate::abi::gl::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::ArraySource;
use crate::context::programs::{checked_attribute, checked_attribute_size};

entry_points! {
    immediate glBindAttribLocation[ARB](program: GLuint, index: GLuint, name: In<GLchar>)
        => |gl| gl.bind_attribute_location(Program(program), index as usize, &variable_name(name));
    immediate glGetAttribLocation[ARB](program: GLuint, name: In<GLchar>) -> Location
        => |gl| Location::from(gl.attribute_location(Program(program), &variable_name(name))?.map(|location| location as u32));

    vertex glVertexAttrib[ARB]{[1 2 3 4] [s f d]}(index: GLuint) => |gl, values| set(gl, index, floats(values));
    vertex glVertexAttrib4[ARB]{[b i ub us ui] v}(index: GLuint, values: In<T>) => |gl| set(gl, index, floats(values.array::<4>()?));
    vertex glVertexAttrib4N[ARB]{[b s i ub us ui] v}(index: GLuint, values: In<T>) => |gl| set(gl, index, normalized(values.array::<4>()?));
    vertex glVertexAttrib4Nub[ARB](index: GLuint, x: GLubyte, y: GLubyte, z: GLubyte, w: GLubyte) => |gl| set(gl, index, normalized([x, y, z, w]));

    immediate glVertexAttribPointer[ARB](index: GLuint, size: GLint, kind: GLenum, normalizes: GLboolean, stride: GLsizei, pointer: In<GLvoid>) => |gl| {
        let (index, stride, size) = (checked(index)?, count(stride)? as usize, checked_attribute_size(size as usize)?);
        gl.set_attribute_array(index, ArraySource { size, number: typed(kind)?, stride, address: pointer.address() }, normalizes != 0)
    };
    immediate glEnableVertexAttribArray[ARB](index: GLuint) => |gl| gl.enable_attribute_array(index as usize, true);
    immediate glDisableVertexAttribArray[ARB](index: GLuint) => |gl| gl.enable_attribute_array(index as usize, false);
    immediate glGetVertexAttrib[ARB]{[i f d] v}(index: GLuint, name: GLenum, results: Out<T>) => |gl| value(gl, checked(index)?, name)?.write_to(&results);
    immediate glGetVertexAttribPointerv[ARB](index: GLuint, name: GLenum, result: Out<usize>) => |gl| {
        let array = gl.state().arrays.generic(checked(index)?);
        if name == GL_VERTEX_ATTRIB_ARRAY_POINTER { result.write([array.address]) } else { Err(UNKNOWN_PROPERTY)? }
    };
}

#[inline(always)]
fn checked(index: GLuint) -> Argument<usize> {
    checked_attribute(index as usize).map_err(BadArgument)
}

/// The only error is a bad index, which a list has to record.
#[inline]
fn set(gl: &mut Context, index: GLuint, value: impl Components) -> Argument<()> {
    gl.vertex_attribute(index as usize, value).map_err(BadArgument)
}

fn value(gl: &Context, index: usize, name: GLenum) -> Result<Value, Refusal> {
    let array = gl.state().arrays.generic(index);
    Ok(match name {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => array.is_enabled.into(),
        GL_VERTEX_ATTRIB_ARRAY_SIZE => array.size.into(),
        GL_VERTEX_ATTRIB_ARRAY_STRIDE => array.stride.into(),
        GL_VERTEX_ATTRIB_ARRAY_TYPE => Value::of(array.number),
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => array.is_normalized.into(),
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => array.buffer.into(),
        GL_CURRENT_VERTEX_ATTRIB => gl.current_vertex_attribute(index)?.to_array().into(),
        _ => return Err(UNKNOWN_PROPERTY.into()),
    })
}
