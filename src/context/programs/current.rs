//! The program in use: choosing it, and checking that it can draw.

use std::sync::Arc;

use glam::Vec4;

use super::Program;
use crate::model::command::Command;
use crate::model::geometry::raster_position;
use crate::model::program::{Executable, ProgramCommand, ProgramObjects};
use crate::model::state::{InUse, RasterPosition, TEXTURE_UNITS};
use crate::{Context, Error, Result};

impl Context {
    /// Chooses the program that draws from now on, or the fixed function: `glUseProgram`.
    ///
    /// # Errors
    /// When there is no such program, or its last link failed.
    #[doc(alias = "glUseProgram", alias = "glUseProgramObject")]
    #[inline]
    pub fn use_program(&mut self, program: Option<Program>) -> Result {
        self.run_program_command(ProgramCommand::Use(program.map_or(0, |program| program.0)))
    }

    /// The program in use: `GL_CURRENT_PROGRAM`.
    #[doc(alias = "glGetHandle")]
    pub fn current_program(&self) -> Option<Program> {
        self.state.programs.in_use.as_ref().map(|in_use| Program(in_use.name))
    }

    /// Runs `body` with `program` in use. The earlier program returns even if it fails or panics.
    ///
    /// # Errors
    /// As for [`Context::use_program`], and when `body` fails. It is also refused while a list is being recorded,
    /// because a list cannot know the program of its caller.
    #[doc(alias = "glUseProgram")]
    pub fn with_program<T>(
        &mut self,
        program: Program,
        body: impl FnOnce(&mut Self) -> Result<T>,
    ) -> Result<T> {
        Error::operation("a list cannot restore the program of its caller")
            .unless(self.recording.is_none())?;
        let (name, executable) =
            (self.state.programs.name_in_use(), self.state.programs.executable().cloned());
        // The earlier program has to outlive `body`, even if it is deleted.
        self.state.programs.objects.lock().hold(name);
        let restore = |gl: &mut Self| {
            // If it has been linked again and that failed, the old executable stays in use.
            let latest = gl.executable_of(Program(name)).ok().or_else(|| executable.clone());
            gl.switch_program(name, latest);
            gl.state.programs.objects.lock().release(name);
        };
        let result =
            self.undoing_on_panic(|gl| gl.use_program(Some(program)).and_then(|()| body(gl)), restore);
        restore(self);
        result
    }

    #[inline(never)]
    pub(super) fn run_program_command(&mut self, command: ProgramCommand) -> Result {
        self.run(&Command::Program(command))
    }

    pub(in crate::context) fn execute_program(&mut self, command: &ProgramCommand) -> Result {
        match *command {
            ProgramCommand::Use(name) => self.execute_use(name),
            ProgramCommand::Uniform(write, ref bytes) => self.store_uniform(write, bytes),
        }
    }

    fn execute_use(&mut self, name: u32) -> Result {
        let programs = &mut self.state.programs;
        let mut objects = programs.objects.lock();
        let executable = match name {
            0 => None,
            _ => Some(objects.get(name)?.program()?.executable()?),
        };
        // Another context may have set its uniforms.
        programs.has_new_values = true;
        if executable != programs.executable() {
            let executable = executable.cloned();
            replace_in_use(&mut programs.in_use, &mut objects, name, executable);
        }
        Ok(())
    }

    fn switch_program(&mut self, name: u32, executable: Option<Arc<Executable>>) {
        let programs = &mut self.state.programs;
        programs.has_new_values = true;
        if executable.as_ref() != programs.executable() {
            replace_in_use(&mut programs.in_use, &mut programs.objects.lock(), name, executable);
        }
    }

    /// What the program's last link made, if it succeeded.
    pub(super) fn executable_of(&self, program: Program) -> Result<Arc<Executable>> {
        self.state.programs.objects.lock().get(program.0)?.program()?.executable().cloned()
    }

    /// The raster position after `glRasterPos(object)`.
    pub(in crate::context) fn transformed_raster(&mut self, object: Vec4) -> RasterPosition {
        match self.state.programs.has_vertex_shader() {
            true => self.batcher.raster_position_of_program(&mut self.state, object),
            false => raster_position(&self.state, object),
        }
    }

    /// The check that opens all drawing.
    #[inline(always)]
    pub(crate) fn require_drawable(&self) -> Result {
        self.require_complete_target()?;
        Error::operation("samplers of different types use the same texture unit").unless(
            !self.state.programs.in_use.as_ref().is_some_and(|in_use| {
                in_use.has_conflict
                    || !in_use.samplers_beside_fixed.is_empty() && self.conflicts_with_fixed(in_use)
            }),
        )
    }

    /// Whether a vertex shader samples a unit on which another target is enabled (GL 2.1 §2.15.4).
    #[cold]
    fn conflicts_with_fixed(&self, in_use: &InUse) -> bool {
        in_use.samplers_beside_fixed.iter().any(|&(unit, target)| {
            self.state.textures.enabled(unit).is_some_and(|texture| texture.lock().target != target)
        })
    }
}

fn replace_in_use(
    slot: &mut Option<InUse>,
    objects: &mut ProgramObjects,
    name: u32,
    executable: Option<Arc<Executable>>,
) {
    objects.hold(name);
    objects.release(slot.as_ref().map_or(0, |earlier| earlier.name));
    *slot = executable.map(|executable| in_use(name, executable));
}

pub(super) fn in_use(name: u32, executable: Arc<Executable>) -> InUse {
    let units = executable.sampled_units();
    let shared =
        units.into_iter().flatten().take(TEXTURE_UNITS).filter(|_| executable.code.fragment.is_none());
    let samplers_beside_fixed =
        shared.enumerate().filter_map(|(unit, target)| Some((unit, target?))).collect();
    InUse { name, has_conflict: units.is_err(), samplers_beside_fixed, executable }
}
