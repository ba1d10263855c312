//! Setting and reading uniforms.

use bytemuck::Pod;

use super::queries::variable_name;
use crate::abi::gl::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::program::{UniformShape, UniformWrite};
use crate::{Program, UniformLocation};

entry_points! {
    immediate glGetUniformLocation[ARB](program: GLuint, name: In<GLchar>) -> Location
        => |gl| Location::from(gl.uniform_location(Program(program), &variable_name(name))?.map(|location| location.number.cast_unsigned()));
    immediate glGetUniform[ARB]{[i f] v}(program: GLuint, location: GLint, results: Out<T>)
        => |gl| Value::list(gl.uniform_components(Program(program), UniformLocation::numbered(location))?).write_to(&results);

    compiled glUniform1[ARB]{i f}(location: GLint, x: T) => |gl| gl.uniform(UniformLocation::numbered(location), [x]);
    compiled glUniform2[ARB]{i f}(location: GLint, x: T, y: T) => |gl| gl.uniform(UniformLocation::numbered(location), [x, y]);
    compiled glUniform3[ARB]{i f}(location: GLint, x: T, y: T, z: T) => |gl| gl.uniform(UniformLocation::numbered(location), [x, y, z]);
    compiled glUniform4[ARB]{i f}(location: GLint, x: T, y: T, z: T, w: T) => |gl| gl.uniform(UniformLocation::numbered(location), [x, y, z, w]);
    compiled glUniform1[ARB]{[i f] v}(location: GLint, len: GLsizei, values: In<T>) => |gl| elements(gl, location, len, [1, 1], 0, values);
    compiled glUniform2[ARB]{[i f] v}(location: GLint, len: GLsizei, values: In<T>) => |gl| elements(gl, location, len, [1, 2], 0, values);
    compiled glUniform3[ARB]{[i f] v}(location: GLint, len: GLsizei, values: In<T>) => |gl| elements(gl, location, len, [1, 3], 0, values);
    compiled glUniform4[ARB]{[i f] v}(location: GLint, len: GLsizei, values: In<T>) => |gl| elements(gl, location, len, [1, 4], 0, values);
    compiled glUniformMatrix2fv[ARB](at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [2, 2], transpose, values);
    compiled glUniformMatrix3fv[ARB](at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [3, 3], transpose, values);
    compiled glUniformMatrix4fv[ARB](at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [4, 4], transpose, values);
    compiled glUniformMatrix2x3fv(at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [2, 3], transpose, values);
    compiled glUniformMatrix2x4fv(at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [2, 4], transpose, values);
    compiled glUniformMatrix3x2fv(at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [3, 2], transpose, values);
    compiled glUniformMatrix3x4fv(at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [3, 4], transpose, values);
    compiled glUniformMatrix4x2fv(at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [4, 2], transpose, values);
    compiled glUniformMatrix4x3fv(at: GLint, len: GLsizei, transpose: GLboolean, values: In<GLfloat>) => |gl| elements(gl, at, len, [4, 3], transpose, values);
}

trait Component: Pod {
    const IS_FLOAT: bool;
}

impl Component for GLint {
    const IS_FLOAT: bool = false;
}

impl Component for GLfloat {
    const IS_FLOAT: bool = true;
}

fn elements<T: Component>(
    gl: &mut Context,
    location: GLint,
    len: GLsizei,
    [columns, rows]: [u8; 2],
    transpose: GLboolean,
    values: In<T>,
) -> Result<(), Refusal> {
    let shape = UniformShape { is_float: T::IS_FLOAT, columns, rows };
    let bytes = values.bytes(item_count(len)? as usize * shape.byte_size()).unwrap_or_default();
    Ok(gl.set_uniform(UniformWrite { location, owner: None, shape, is_transposed: transpose != 0 }, bytes)?)
}
