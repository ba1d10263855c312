//! Compiling shaders, linking and choosing programs, and setting their uniforms.

use std::sync::Arc;

use glam::Vec4;

use super::Context;
use crate::base::memory::vec_with_capacity;
use crate::model::command::Command;
use crate::model::geometry::raster_position;
use crate::model::glsl::{Constants, translate, user_text};
use crate::model::program::{self, Executable, InUse, ProgramCommand, UniformWrite};
use crate::model::state::{
    CLIP_PLANES, DRAW_BUFFERS, GENERIC_ATTRIBUTES, IMAGE_UNITS, LIGHTS, RasterPosition, TEXTURE_UNITS,
};
use crate::{Error, Result};

const NO_DRIVER: &str = "error: the driver has been unloaded\n";

impl Context {
    /// The limits that shaders have to keep to.
    pub(crate) fn shader_constants(&self) -> Constants {
        let limits = self.device().limits().shaders;
        Constants {
            lights: LIGHTS as u32,
            clip_planes: CLIP_PLANES as u32,
            texture_units: TEXTURE_UNITS as u32,
            texture_coords: TEXTURE_UNITS as u32,
            vertex_attribs: GENERIC_ATTRIBUTES as u32,
            vertex_uniform_components: limits.uniform_components[0],
            varying_floats: limits.varying_components,
            vertex_texture_image_units: IMAGE_UNITS as u32,
            combined_texture_image_units: IMAGE_UNITS as u32,
            texture_image_units: IMAGE_UNITS as u32,
            fragment_uniform_components: limits.uniform_components[1],
            draw_buffers: DRAW_BUFFERS as u32,
        }
    }

    pub(crate) fn compile_shader(&mut self, name: u32) -> Result {
        let mut objects = self.state.programs.objects.lock();
        let object = objects.get(name)?;
        let shader = object.shader()?;
        let checked =
            translate(shader.stage, &shader.source, &self.shader_constants()).and_then(|translation| {
                let outcome = self.device().with_renderer(|renderer| renderer.check_shader(&translation));
                match outcome.unwrap_or(Err(NO_DRIVER.into())) {
                    Ok(()) => Ok(Arc::new(translation)),
                    Err(log) => Err(translation.warnings + &user_text(&log)),
                }
            });
        shader.compiled = checked.as_ref().ok().cloned();
        object.log = checked.map_or_else(|log| log, |translation| translation.warnings.clone());
        Ok(())
    }

    pub(crate) fn link_program(&mut self, name: u32) -> Result {
        let mut objects = self.state.programs.objects.lock();
        let mut shaders = Vec::new();
        for shader in objects.get(name)?.program()?.shaders.clone() {
            shaders.push(objects.get(shader)?.shader()?.compiled.clone());
        }
        let object = objects.get(name)?;
        let program = object.program()?;
        let reflect = |code: &program::Code, probe: program::Probe| {
            let outcome = self.device().with_renderer(|renderer| renderer.reflect(code, probe));
            outcome.unwrap_or(Err(NO_DRIVER.into())).map_err(|log| user_text(&log))
        };
        let linked = match shaders.into_iter().collect::<Option<Vec<_>>>() {
            Some(shaders) => program::link(&shaders, &program.bindings, reflect).map(Arc::new),
            None => Err("error: an attached shader has not been compiled successfully\n".into()),
        };
        (program.linked, program.is_valid) = (linked.as_ref().ok().cloned(), false);
        object.log = linked.as_ref().err().cloned().unwrap_or_default();
        if let Some(executable) = linked.ok().filter(|_| self.state.programs.name_in_use() == name) {
            *self.state.programs.in_use = Some(in_use(name, executable));
        }
        Ok(())
    }

    pub(crate) fn validate_program(&mut self, name: u32) -> Result {
        let mut objects = self.state.programs.objects.lock();
        let object = objects.get(name)?;
        let program = object.program()?;
        let conflict = program.linked.as_ref().map(|executable| executable.sampled_units().err());
        program.is_valid = conflict == Some(None);
        if let Some(Some(unit)) = conflict {
            object.log = format!("error: samplers of different types use texture unit {unit}\n");
        }
        Ok(())
    }

    /// `bytes` holds whole elements.
    #[inline]
    pub(crate) fn set_uniform(&mut self, write: UniformWrite, bytes: &[u8]) -> Result {
        if self.executes_at_once() {
            return self.store_uniform(write, bytes);
        }
        let mut kept = vec_with_capacity(bytes.len())?;
        kept.extend_from_slice(bytes);
        self.run_program_command(ProgramCommand::Uniform(write, kept.into()))
    }

    #[inline(never)]
    pub(crate) fn run_program_command(&mut self, command: ProgramCommand) -> Result {
        self.run(&Command::Program(command))
    }

    pub(super) fn execute_program(&mut self, command: &ProgramCommand) -> Result {
        match *command {
            ProgramCommand::Use(name) => self.use_program(name),
            ProgramCommand::Uniform(write, ref bytes) => self.store_uniform(write, bytes),
        }
    }

    fn use_program(&mut self, name: u32) -> Result {
        let programs = &mut self.state.programs;
        let mut objects = programs.objects.lock();
        let executable = match name {
            0 => None,
            _ => Some(objects.get(name)?.program()?.executable()?),
        };
        // Another context may have set its uniforms.
        programs.has_new_values = true;
        if executable != programs.executable() {
            let chosen = executable.map(|executable| in_use(name, Arc::clone(executable)));
            objects.hold(name);
            objects.release(programs.name_in_use());
            *programs.in_use = chosen;
        }
        Ok(())
    }

    #[inline]
    fn store_uniform(&mut self, write: UniformWrite, bytes: &[u8]) -> Result {
        let programs = &mut self.state.programs;
        let executable = programs.executable().ok_or(Error::operation("no program is in use"))?;
        if executable.set_uniform(write, bytes)? {
            *programs.in_use = Some(in_use(programs.name_in_use(), Arc::clone(executable)));
        }
        programs.has_new_values = true;
        Ok(())
    }

    /// The raster position after `glRasterPos(object)`.
    pub(super) fn transformed_raster(&mut self, object: Vec4) -> RasterPosition {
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

fn in_use(name: u32, executable: Arc<Executable>) -> InUse {
    let units = executable.sampled_units();
    let shared =
        units.into_iter().flatten().take(TEXTURE_UNITS).filter(|_| executable.code.fragment.is_none());
    let samplers_beside_fixed =
        shared.enumerate().filter_map(|(unit, target)| Some((unit, target?))).collect();
    InUse { name, has_conflict: units.is_err(), samplers_beside_fixed, executable }
}
