//! Shaders, programs and their variables.

use super::value::Value;
use crate::abi::prelude::*;
use crate::program::ProgramCommand;

entry_points! {
    compiled glUseProgram(program: GLuint) => |gl| gl.run(&Command::Program(ProgramCommand::Use(program)));
}

/// For `glGet*`.
pub fn program_value(gl: &Context, name: GLenum) -> Option<Value> {
    (name == GL_CURRENT_PROGRAM).then(|| (*gl.state.programs.current).into())
}
