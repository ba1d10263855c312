//! Making, linking, validating and deleting programs.

use std::sync::Arc;

use super::current::in_use;
use super::{NO_DRIVER, Shader, ShaderError, ShaderStage};
use crate::model::glsl::user_text;
use crate::model::handles::{Naming, reserve_unique};
use crate::model::program;
use crate::{Context, Result};

/// Linked shaders, with the values of their uniforms. It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Program(pub(crate) u32);

impl Context {
    /// Compiles each source and links them into a new program. Its shaders are freed when it is.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut window = glassic::Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let source = "uniform vec3 tint; void main() { gl_FragColor = vec4(tint, 1.0); }";
    /// let program = gl.build_program(&[(glassic::ShaderStage::Fragment, source)])?;
    /// let tint = gl.uniform_location(program, "tint")?;
    /// gl.with_program(program, |gl| {
    ///     gl.uniform(tint, [0.0, 0.0, 1.0])?;
    ///     gl.rect([-1.0, -1.0], [1.0, 1.0]);
    ///     Ok(())
    /// })?;
    /// assert_eq!(gl.read_pixels([4, 4], [1, 1])?, [[0, 0, 255, 255]]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The log of the first shader that does not compile, or that of linking. No object is left then.
    pub fn build_program(&mut self, sources: &[(ShaderStage, &str)]) -> Result<Program, ShaderError> {
        let program = self.create_program()?;
        let compiled = sources.iter().try_for_each(|&(stage, source)| {
            let shader = self.create_shader(stage)?;
            self.attach_shader(program, shader)?;
            self.delete_shader(shader);
            self.shader_source(shader, source)?;
            self.compile_shader(shader)
        });
        let linked = compiled.and_then(|()| self.link_program(program));
        if linked.is_err() {
            self.delete_program(program);
        }
        linked.map(|()| program)
    }

    /// Makes a program without shaders: `glCreateProgram`.
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glCreateProgram", alias = "glCreateProgramObject")]
    pub fn create_program(&mut self) -> Result<Program> {
        self.create_named_program(reserve_unique).map(Program)
    }

    pub(crate) fn create_named_program(&mut self, naming: Naming) -> Result<u32> {
        self.state.programs.objects.lock().create_program(naming)
    }

    /// Whether a program exists: `glIsProgram`.
    #[doc(alias = "glIsProgram")]
    pub fn is_program(&self, program: Program) -> bool {
        self.state.programs.objects.lock().get_program(program.0).is_ok()
    }

    /// Frees a program as soon as it is not in use: `glDeleteProgram`.
    #[doc(alias = "glDeleteProgram", alias = "glDeleteObject")]
    pub fn delete_program(&mut self, program: Program) {
        _ = self.try_delete_program(program);
    }

    /// In C it is an error if there is no such program.
    pub(crate) fn try_delete_program(&mut self, program: Program) -> Result {
        let mut objects = self.state.programs.objects.lock();
        objects.get_program(program.0)?;
        objects.delete(program.0)
    }

    /// Adds a shader for the program's next link: `glAttachShader`. A stage can have several.
    ///
    /// # Errors
    /// When there is no such program or shader, or it is attached already.
    #[doc(alias = "glAttachShader", alias = "glAttachObject")]
    pub fn attach_shader(&mut self, program: Program, shader: Shader) -> Result {
        self.state.programs.objects.lock().attach(program.0, shader.0)
    }

    /// Removes a shader from the program's next link: `glDetachShader`.
    ///
    /// # Errors
    /// When there is no such program or shader, or it is not attached.
    #[doc(alias = "glDetachShader", alias = "glDetachObject")]
    pub fn detach_shader(&mut self, program: Program, shader: Shader) -> Result {
        self.state.programs.objects.lock().detach(program.0, shader.0)
    }

    /// Joins the attached shaders into a program that can be used: `glLinkProgram`. Its uniforms get their
    /// initial values. The fixed function supplies a stage that has no shader.
    ///
    /// # Errors
    /// When a shader has not been compiled, the shaders do not go together, or there is no such program.
    #[doc(alias = "glLinkProgram")]
    pub fn link_program(&mut self, program: Program) -> Result<(), ShaderError> {
        let (name, mut objects) = (program.0, self.state.programs.objects.lock());
        let mut shaders = Vec::new();
        for shader in objects.get(name)?.program()?.shaders.clone() {
            shaders.push(objects.get(shader)?.shader()?.compiled.clone());
        }
        let object = objects.get_mut(name)?;
        let program = object.program_mut()?;
        let reflect = |code: &program::Code, probe: program::Probe| {
            let outcome = self.device().with_renderer(|renderer| renderer.reflect(code, probe));
            outcome.unwrap_or(Err(NO_DRIVER.into())).map_err(|log| user_text(&log))
        };
        let linked = match shaders.into_iter().collect::<Option<Vec<_>>>() {
            Some(shaders) => {
                program::link(&shaders, &program.bindings, &self.shader_constants(), reflect).map(Arc::new)
            }
            None => Err("error: an attached shader has not been compiled successfully\n".into()),
        };
        (program.linked, program.is_valid) = (linked.as_ref().ok().cloned(), false);
        object.log = linked.as_ref().err().cloned().unwrap_or_default();
        let executable = linked.map_err(ShaderError::Link)?;
        if self.state.programs.name_in_use() == name {
            *self.state.programs.in_use = Some(in_use(name, executable));
        }
        Ok(())
    }

    /// Checks that a program can draw as its uniforms are now: `glValidateProgram`.
    ///
    /// # Errors
    /// When it is not linked, samplers of different types use one texture unit, or there is no such program.
    #[doc(alias = "glValidateProgram")]
    pub fn validate_program(&mut self, program: Program) -> Result<(), ShaderError> {
        let mut objects = self.state.programs.objects.lock();
        let object = objects.get_mut(program.0)?;
        let program = object.program_mut()?;
        let conflict = program.linked.as_ref().map(|executable| executable.sampled_units().err());
        program.is_valid = conflict == Some(None);
        match conflict {
            None => {
                Err(ShaderError::Validate("error: the program has not been linked successfully\n".into()))
            }
            Some(None) => Ok(()),
            Some(Some(unit)) => {
                object.log = format!("error: samplers of different types use texture unit {unit}\n");
                Err(ShaderError::Validate(object.log.clone()))
            }
        }
    }
}
