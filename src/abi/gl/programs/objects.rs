//! Making, compiling, linking and deleting shaders and programs.
//!
//! `ARB_shader_objects` has names of its own for some of these calls, and one for each that takes either kind.

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::base::memory::vec_with_capacity;
use crate::base::names::Names;
use crate::{Program, Shader, ShaderError, ShaderStage};

entry_points! {
    immediate glCreateShader(kind: GLenum) -> GLuint => |gl| gl.create_named_shader(stage(kind)?, Names::reserve)?;
    immediate glCreateShaderObjectARB(kind: GLenum) -> GLhandleARB => |gl| gl.create_named_shader(stage(kind)?, Names::reserve)?;
    immediate glCreateProgram() -> GLuint => |gl| gl.create_named_program(Names::reserve)?;
    immediate glCreateProgramObjectARB() -> GLhandleARB => |gl| gl.create_named_program(Names::reserve)?;
    immediate glIsShader(name: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_shader(Shader(name)));
    immediate glIsProgram(name: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_program(Program(name)));
    immediate glDeleteShader(name: GLuint) => |gl| if name == 0 { Ok(()) } else { gl.try_delete_shader(Shader(name)) };
    immediate glDeleteProgram(name: GLuint) => |gl| if name == 0 { Ok(()) } else { gl.try_delete_program(Program(name)) };
    immediate glDeleteObjectARB(name: GLhandleARB) => |gl| match name {
        0 => Ok(()),
        _ if gl.is_shader(Shader(name)) => gl.try_delete_shader(Shader(name)),
        _ => gl.try_delete_program(Program(name)),
    };
    immediate glAttachShader(program: GLuint, shader: GLuint) => |gl| gl.attach_shader(Program(program), Shader(shader));
    immediate glAttachObjectARB(program: GLhandleARB, shader: GLhandleARB) => |gl| gl.attach_shader(Program(program), Shader(shader));
    immediate glDetachShader(program: GLuint, shader: GLuint) => |gl| gl.detach_shader(Program(program), Shader(shader));
    immediate glDetachObjectARB(program: GLhandleARB, shader: GLhandleARB) => |gl| gl.detach_shader(Program(program), Shader(shader));
    immediate glShaderSource[ARB](shader: GLuint, len: GLsizei, strings: In<In<GLchar>>, lengths: In<GLint>) => |gl| {
        // A bad name is reported before the strings are read.
        gl.require_shader(Shader(shader))?;
        gl.shader_source(Shader(shader), joined(strings.to_vec(item_count(len)? as usize)?, lengths)?)
    };
    immediate glCompileShader[ARB](shader: GLuint) => |gl| refusal_only(gl.compile_shader(Shader(shader)));
    immediate glLinkProgram[ARB](program: GLuint) => |gl| refusal_only(gl.link_program(Program(program)));
    immediate glValidateProgram[ARB](program: GLuint) => |gl| refusal_only(gl.validate_program(Program(program)));
    compiled glUseProgram(program: GLuint) => |gl| gl.use_program(Some(Program(program)));
    compiled glUseProgramObjectARB(program: GLhandleARB) => |gl| gl.use_program(Some(Program(program)));
}

fn stage(kind: GLenum) -> Argument<ShaderStage> {
    typed(kind).or(Err(BadArgument(Error::enumeration("there are only vertex and fragment shaders"))))
}

/// In C, a failure to compile, link or validate is no GL error: the program asks for the status and the log.
fn refusal_only(outcome: Result<(), ShaderError>) -> crate::Result {
    match outcome {
        Err(ShaderError::Refused(error)) => Err(error),
        _ => Ok(()),
    }
}

/// A string without a length ends with a zero. The joined source also ends at its first zero,
/// because programs count the closing zero in a length.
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
