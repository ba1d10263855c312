//! Making, compiling, linking and deleting shaders and programs.
//!
//! `ARB_shader_objects` has names of its own for some of these calls, and one for each that takes either kind.

use std::sync::MutexGuard;

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::base::memory::vec_with_capacity;
use crate::model::glsl::Stage;
use crate::model::program::{ProgramCommand, ProgramObjects};

entry_points! {
    immediate glCreateShader(kind: GLenum) -> GLuint => |gl| table(gl).create_shader(stage(kind)?);
    immediate glCreateShaderObjectARB(kind: GLenum) -> GLhandleARB => |gl| table(gl).create_shader(stage(kind)?);
    immediate glCreateProgram() -> GLuint => |gl| table(gl).create_program();
    immediate glCreateProgramObjectARB() -> GLhandleARB => |gl| table(gl).create_program();
    immediate glIsShader(name: GLuint) -> GLboolean => |gl| GLboolean::from(table(gl).get(name).is_ok_and(|object| object.shader().is_ok()));
    immediate glIsProgram(name: GLuint) -> GLboolean => |gl| GLboolean::from(table(gl).get(name).is_ok_and(|object| object.program().is_ok()));
    immediate glDeleteShader(name: GLuint) => |gl| delete(&mut table(gl), name, |objects| objects.get(name)?.shader().map(drop));
    immediate glDeleteProgram(name: GLuint) => |gl| delete(&mut table(gl), name, |objects| objects.get(name)?.program().map(drop));
    immediate glDeleteObjectARB(name: GLhandleARB) => |gl| delete(&mut table(gl), name, |_| Ok(()));
    immediate glAttachShader(program: GLuint, shader: GLuint) => |gl| table(gl).attach(program, shader);
    immediate glAttachObjectARB(program: GLhandleARB, shader: GLhandleARB) => |gl| table(gl).attach(program, shader);
    immediate glDetachShader(program: GLuint, shader: GLuint) => |gl| table(gl).detach(program, shader);
    immediate glDetachObjectARB(program: GLhandleARB, shader: GLhandleARB) => |gl| table(gl).detach(program, shader);
    immediate glShaderSource[ARB](shader: GLuint, len: GLsizei, strings: In<In<GLchar>>, lengths: In<GLint>) => |gl| {
        let mut objects = table(gl);
        let shader = objects.get(shader)?.shader()?;
        shader.source = joined(strings.to_vec(item_count(len)? as usize)?, lengths)?;
    };
    immediate glCompileShader[ARB](shader: GLuint) => |gl| gl.compile_shader(shader);
    immediate glLinkProgram[ARB](program: GLuint) => |gl| gl.link_program(program);
    immediate glValidateProgram[ARB](program: GLuint) => |gl| gl.validate_program(program);
    compiled glUseProgram(program: GLuint) => |gl| gl.run_program_command(ProgramCommand::Use(program));
    compiled glUseProgramObjectARB(program: GLhandleARB) => |gl| gl.run_program_command(ProgramCommand::Use(program));
}

pub fn table(gl: &Context) -> MutexGuard<'_, ProgramObjects> {
    gl.state.programs.objects.lock()
}

fn stage(kind: GLenum) -> Argument<Stage> {
    match kind {
        GL_VERTEX_SHADER => Ok(Stage::Vertex),
        GL_FRAGMENT_SHADER => Ok(Stage::Fragment),
        _ => Err(BadArgument(Error::enumeration("there are only vertex and fragment shaders"))),
    }
}

fn delete(
    objects: &mut ProgramObjects,
    name: u32,
    check_kind: impl FnOnce(&mut ProgramObjects) -> crate::Result,
) -> crate::Result {
    if name == 0 { Ok(()) } else { check_kind(objects).and_then(|()| objects.delete(name)) }
}

/// A string without a length ends with a zero. So does the whole, as programs count the zero in.
fn joined(strings: Vec<In<GLchar>>, lengths: In<GLint>) -> Result<Vec<u8>, Refusal> {
    let mut pieces = vec_with_capacity(strings.len())?;
    for (index, string) in strings.iter().enumerate() {
        let piece = match lengths.get(index).ok().and_then(|len| usize::try_from(len).ok()) {
            Some(len) => string.bytes(len),
            None => string.until_zero(),
        };
        pieces.push(piece.ok_or(Error::operation("one of the strings is null"))?);
    }
    let mut source = vec_with_capacity(pieces.iter().map(|piece| piece.len()).sum())?;
    pieces.into_iter().for_each(|piece| source.extend_from_slice(piece));
    source.truncate(source.iter().position(|&byte| byte == 0).unwrap_or(source.len()));
    Ok(source)
}
