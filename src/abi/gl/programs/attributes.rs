//! Generic vertex attributes: their locations, their current values and their arrays.

use super::objects::table;
use super::queries::{executable, variable_name};
use crate::abi::gl::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::state::{ArrayPointer, Attribute, BufferTarget, GENERIC_ATTRIBUTES};

entry_points! {
    immediate glBindAttribLocation[ARB](program: GLuint, index: GLuint, name: In<GLchar>) => |gl| {
        let (mut objects, name) = (table(gl), variable_name(name));
        let program = objects.get(program)?.program()?;
        Error::operation("a built-in attribute has no location").unless(!name.starts_with("gl_"))?;
        program.bindings.insert(name, checked(index)? as u32);
    };
    immediate glGetAttribLocation[ARB](program: GLuint, name: In<GLchar>) -> Location => |gl| {
        let (executable, name) = (executable(gl, program)?, variable_name(name));
        Location::from(executable.attributes.iter().find(|attribute| attribute.name == name).and_then(|attribute| attribute.location))
    };

    vertex glVertexAttrib[ARB]{[1 2 3 4] [s f d]}(index: GLuint) => |gl, values| set(gl, index, floats(values));
    vertex glVertexAttrib4[ARB]{[b i ub us ui] v}(index: GLuint, values: In<T>) => |gl| set(gl, index, floats(values.array::<4>()?));
    vertex glVertexAttrib4N[ARB]{[b s i ub us ui] v}(index: GLuint, values: In<T>) => |gl| set(gl, index, normalized(values.array::<4>()?));
    vertex glVertexAttrib4Nub[ARB](index: GLuint, x: GLubyte, y: GLubyte, z: GLubyte, w: GLubyte) => |gl| set(gl, index, normalized([x, y, z, w]));

    immediate glVertexAttribPointer[ARB](index: GLuint, size: GLint, kind: GLenum, normalizes: GLboolean, stride: GLsizei, pointer: In<GLvoid>) => |gl| {
        let (index, stride, buffer) = (checked(index)?, count(stride)? as usize, gl.state.arrays.bound[BufferTarget::Array as usize]);
        Error::value("an attribute has 1 to 4 components").unless((1..=4).contains(&size))?;
        let (number, is_normalized, array) = (typed(kind)?, normalizes != 0, gl.state.arrays.generic_mut(index));
        *array = ArrayPointer { size: size as usize, number, is_normalized, stride, address: pointer.address(), buffer, ..*array };
    };
    immediate glEnableVertexAttribArray[ARB](index: GLuint) => |gl| gl.state.arrays.generic_mut(checked(index)?).is_enabled = true;
    immediate glDisableVertexAttribArray[ARB](index: GLuint) => |gl| gl.state.arrays.generic_mut(checked(index)?).is_enabled = false;
    immediate glGetVertexAttrib[ARB]{[i f d] v}(index: GLuint, name: GLenum, results: Out<T>) => |gl| value(gl, checked(index)?, name)?.write_to(&results);
    immediate glGetVertexAttribPointerv[ARB](index: GLuint, name: GLenum, result: Out<usize>) => |gl| {
        let array = gl.state.arrays.generic(checked(index)?);
        if name == GL_VERTEX_ATTRIB_ARRAY_POINTER { result.write([array.address]) } else { Err(UNKNOWN_PROPERTY)? }
    };
}

#[inline(always)]
fn checked(index: GLuint) -> Argument<usize> {
    let exists = (index as usize) < GENERIC_ATTRIBUTES;
    Error::value("there are 16 generic attributes")
        .unless(exists)
        .map(|()| index as usize)
        .map_err(BadArgument)
}

#[inline]
fn set(gl: &mut Context, index: GLuint, value: impl Components) -> Argument<()> {
    gl.generic_attribute(checked(index)?, value.to_vec4());
    Ok(())
}

fn value(gl: &Context, index: usize, name: GLenum) -> Result<Value, Refusal> {
    let array = gl.state.arrays.generic(index);
    Ok(match name {
        GL_VERTEX_ATTRIB_ARRAY_ENABLED => array.is_enabled.into(),
        GL_VERTEX_ATTRIB_ARRAY_SIZE => array.size.into(),
        GL_VERTEX_ATTRIB_ARRAY_STRIDE => array.stride.into(),
        GL_VERTEX_ATTRIB_ARRAY_TYPE => Value::of(array.number),
        GL_VERTEX_ATTRIB_ARRAY_NORMALIZED => array.is_normalized.into(),
        GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING => array.buffer.into(),
        GL_CURRENT_VERTEX_ATTRIB => {
            let attribute =
                Attribute::generic(index).ok_or(Error::operation("attribute 0 has no current value"))?;
            gl.state.current[attribute].to_array().into()
        }
        _ => return Err(UNKNOWN_PROPERTY.into()),
    })
}
