//! Choosing a program, and setting its uniforms.

use super::Context;
use crate::program::ProgramCommand;
use crate::{Error, Result};

impl Context {
    pub(super) fn execute_program(&mut self, command: &ProgramCommand) -> Result {
        let ProgramCommand::Use(name) = *command;
        let exists = name == 0 || self.state.programs.objects.lock().names.contains(name);
        Error::value("there is no such program").unless(exists).map(|()| *self.state.programs.current = name)
    }
}
