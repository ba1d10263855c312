//! Asking about shaders, programs and their active variables.

use crate::ShaderStage;
use crate::abi::gl::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::program::{ActiveVariable, Object, ProgramObject, ShaderObject};

entry_points! {
    immediate glGetShaderiv(shader: GLuint, name: GLenum, results: Out<GLint>)
        => |gl| object_value(gl.program_objects().get_shader(shader)?, name)?.write_to(&results);
    immediate glGetProgramiv(program: GLuint, name: GLenum, results: Out<GLint>)
        => |gl| object_value(gl.program_objects().get_program(program)?, name)?.write_to(&results);
    immediate glGetObjectParameterivARB(object: GLhandleARB, name: GLenum, results: Out<GLint>)
        => |gl| extension_value(gl.program_objects().get(object)?, name)?.write_to(&results);
    immediate glGetObjectParameterfvARB(object: GLhandleARB, name: GLenum, results: Out<GLfloat>)
        => |gl| extension_value(gl.program_objects().get(object)?, name)?.write_to(&results);
    immediate glGetHandleARB(name: GLenum) -> GLhandleARB
        => |gl| if name == GL_PROGRAM_OBJECT_ARB { Ok(gl.state().programs.name_in_use()) } else { Err(UNKNOWN_PROPERTY) };

    immediate glGetShaderInfoLog(shader: GLuint, room: GLsizei, len: Out<GLsizei>, log: Out<GLchar>)
        => |gl| write_text(gl.program_objects().get_shader(shader)?.log.as_bytes(), room, &len, &log);
    immediate glGetProgramInfoLog(program: GLuint, room: GLsizei, len: Out<GLsizei>, log: Out<GLchar>)
        => |gl| write_text(gl.program_objects().get_program(program)?.log.as_bytes(), room, &len, &log);
    immediate glGetInfoLogARB(object: GLhandleARB, room: GLsizei, len: Out<GLsizei>, log: Out<GLchar>)
        => |gl| write_text(gl.program_objects().get(object)?.log.as_bytes(), room, &len, &log);
    immediate glGetShaderSource[ARB](shader: GLuint, room: GLsizei, len: Out<GLsizei>, source: Out<GLchar>)
        => |gl| write_text(&gl.program_objects().get(shader)?.shader()?.source, room, &len, &source);
    immediate glGetAttachedShaders(program: GLuint, room: GLsizei, len: Out<GLsizei>, shaders: Out<GLuint>)
        => |gl| write_attached(gl, program, room, &len, &shaders);
    immediate glGetAttachedObjectsARB(program: GLhandleARB, room: GLsizei, len: Out<GLsizei>, shaders: Out<GLhandleARB>)
        => |gl| write_attached(gl, program, room, &len, &shaders);

    immediate glGetActiveUniform[ARB](program: GLuint, index: GLuint, room: GLsizei, len: Out<GLsizei>, size: Out<GLint>, kind: Out<GLenum>, name: Out<GLchar>)
        => |gl| describe(&gl.program_objects().get(program)?.program()?.active_uniforms(), index, room, (len, size, kind, name));
    immediate glGetActiveAttrib[ARB](program: GLuint, index: GLuint, room: GLsizei, len: Out<GLsizei>, size: Out<GLint>, kind: Out<GLenum>, name: Out<GLchar>)
        => |gl| describe(&gl.program_objects().get(program)?.program()?.active_attributes(), index, room, (len, size, kind, name));
}

/// Answers `glGet*` about programs and their limits.
pub fn program_value(gl: &Context, name: GLenum) -> Option<Value> {
    Some(match name {
        GL_CURRENT_PROGRAM => gl.state().programs.name_in_use().into(),
        GL_MAX_VERTEX_ATTRIBS => gl.shader_constants().vertex_attribs.into(),
        GL_MAX_VERTEX_UNIFORM_COMPONENTS => gl.shader_constants().vertex_uniform_components.into(),
        GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => gl.shader_constants().fragment_uniform_components.into(),
        GL_MAX_VARYING_FLOATS => gl.shader_constants().varying_floats.into(),
        _ => return None,
    })
}

/// A variable's name. What is not ASCII names nothing, however it is read.
pub fn variable_name(name: In<GLchar>) -> String {
    String::from_utf8_lossy(name.until_zero().unwrap_or_default()).into_owned()
}

/// The size of a text counts its closing zero, unless the text is empty.
fn text_size(len: usize) -> Value {
    (len + usize::from(len > 0)).into()
}

fn object_value(object: &Object, name: GLenum) -> Argument<Value> {
    match name {
        GL_DELETE_STATUS => Some(object.is_deleted.into()),
        GL_INFO_LOG_LENGTH => Some(text_size(object.log.len())),
        _ => match object.shader() {
            Ok(shader) => shader_value(shader, name),
            Err(_) => object.program().ok().and_then(|program| program_object_value(program, name)),
        },
    }
    .ok_or(UNKNOWN_PROPERTY)
}

fn extension_value(object: &Object, name: GLenum) -> Argument<Value> {
    match name {
        GL_OBJECT_TYPE_ARB if object.shader().is_ok() => Ok(GL_SHADER_OBJECT_ARB.into()),
        GL_OBJECT_TYPE_ARB => Ok(GL_PROGRAM_OBJECT_ARB.into()),
        _ => object_value(object, name),
    }
}

fn shader_value(shader: &ShaderObject, name: GLenum) -> Option<Value> {
    Some(match name {
        GL_SHADER_TYPE => Value::of(ShaderStage::of(shader.stage)),
        GL_COMPILE_STATUS => shader.compiled.is_some().into(),
        GL_SHADER_SOURCE_LENGTH => text_size(shader.source.len()),
        _ => return None,
    })
}

fn program_object_value(program: &ProgramObject, name: GLenum) -> Option<Value> {
    let longest = |variables: Vec<ActiveVariable>| {
        text_size(variables.iter().map(|(name, ..)| name.len()).max().unwrap_or(0))
    };
    Some(match name {
        GL_LINK_STATUS => program.linked.is_some().into(),
        GL_VALIDATE_STATUS => program.is_valid.into(),
        GL_ATTACHED_SHADERS => program.shaders.len().into(),
        GL_ACTIVE_ATTRIBUTES => program.active_attributes().len().into(),
        GL_ACTIVE_ATTRIBUTE_MAX_LENGTH => longest(program.active_attributes()),
        GL_ACTIVE_UNIFORMS => program.active_uniforms().len().into(),
        GL_ACTIVE_UNIFORM_MAX_LENGTH => longest(program.active_uniforms()),
        _ => return None,
    })
}

fn describe(
    variables: &[ActiveVariable],
    index: GLuint,
    room: GLsizei,
    (len, size, kind, name): (Out<GLsizei>, Out<GLint>, Out<GLenum>, Out<GLchar>),
) -> Argument<()> {
    const NO_SUCH_VARIABLE: BadArgument =
        BadArgument(Error::value("the program has no variable of that index"));
    let &(text, variable_type, elements) = variables.get(index as usize).ok_or(NO_SUCH_VARIABLE)?;
    write_text(text.as_bytes(), room, &len, &name)?;
    size.write([elements as GLint]);
    kind.write([variable_type.gl]);
    Ok(())
}

/// Writes as much text as fits into `room` bytes with a closing zero. `len` does not count the zero.
fn write_text(text: &[u8], room: GLsizei, len: &Out<GLsizei>, result: &Out<GLchar>) -> Argument<()> {
    let room = count(room)? as usize;
    let text = &text[..text.len().min(room.saturating_sub(1))];
    result.write(text.iter().chain(&[0]).take(room).map(|&byte| byte as GLchar));
    len.write([text.len() as GLsizei]);
    Ok(())
}

fn write_attached(
    gl: &Context,
    program: GLuint,
    room: GLsizei,
    len: &Out<GLsizei>,
    results: &Out<GLuint>,
) -> Result<(), Refusal> {
    let (room, objects) = (count(room)? as usize, gl.program_objects());
    let shaders = objects.get(program)?.program()?.shaders.iter().copied().take(room);
    len.write([shaders.len() as GLsizei]);
    results.write(shaders);
    Ok(())
}
