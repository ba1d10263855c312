//! Asking about shaders, programs and their active variables.

use std::ops::Deref;

use super::{Program, Shader, ShaderStage};
use crate::model::program::{ActiveVariable, ProgramObjects};
use crate::{Context, Result};

/// The state of a shader.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShaderInfo {
    /// The stage that it is for.
    pub stage: ShaderStage,
    /// The source that it was given last.
    pub source: String,
    /// The errors and warnings of its last compilation.
    pub log: String,
    /// Whether that compilation succeeded.
    pub is_compiled: bool,
    /// Whether it has been deleted, and only exists because it is attached.
    pub is_deleted: bool,
}

/// The state of a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ProgramInfo {
    /// The shaders that are attached.
    pub shaders: Vec<Shader>,
    /// The errors of its last link or validation.
    pub log: String,
    /// Whether its last link succeeded.
    pub is_linked: bool,
    /// Whether it has been validated successfully since then.
    pub is_valid: bool,
    /// Whether it has been deleted, and only exists because it is in use.
    pub is_deleted: bool,
    /// The attributes that it makes use of, the built-in ones included.
    pub attributes: Vec<ShaderVariable>,
    /// The uniforms that it makes use of, the built-in ones included. A structure has one for each member.
    pub uniforms: Vec<ShaderVariable>,
}

/// An active attribute or uniform.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct ShaderVariable {
    /// Its name. The name of an array ends in `[0]`.
    pub name: String,
    /// Its type as GLSL spells it, such as `vec3` or `sampler2D`.
    pub type_name: &'static str,
    /// The number of elements in an array, and otherwise 1.
    pub len: usize,
}

impl Context {
    /// A read-only view for C's getters, because a copy of a whole source or log would be wasted on one number.
    pub(crate) fn program_objects(&self) -> impl Deref<Target = ProgramObjects> {
        self.state.programs.objects.lock()
    }

    /// Describes a shader: `glGetShader`, `glGetShaderSource` and `glGetShaderInfoLog`.
    ///
    /// # Errors
    /// When there is no such shader.
    #[doc(
        alias = "glGetShader",
        alias = "glGetShaderSource",
        alias = "glGetShaderInfoLog",
        alias = "glGetObjectParameter",
        alias = "glGetInfoLog"
    )]
    pub fn shader_info(&self, shader: Shader) -> Result<ShaderInfo> {
        let objects = self.state.programs.objects.lock();
        let object = objects.get(shader.0)?;
        let (log, is_deleted, shader) = (object.log.clone(), object.is_deleted, object.shader()?);
        Ok(ShaderInfo {
            stage: ShaderStage::of(shader.stage),
            source: String::from_utf8_lossy(&shader.source).into_owned(),
            log,
            is_compiled: shader.compiled.is_some(),
            is_deleted,
        })
    }

    /// Describes a program and its variables: `glGetProgram`, `glGetActiveUniform` and their like.
    ///
    /// # Errors
    /// When there is no such program.
    #[doc(
        alias = "glGetProgram",
        alias = "glGetProgramInfoLog",
        alias = "glGetAttachedShaders",
        alias = "glGetActiveAttrib",
        alias = "glGetActiveUniform",
        alias = "glGetAttachedObjects",
        alias = "glGetObjectParameter",
        alias = "glGetInfoLog"
    )]
    pub fn program_info(&self, program: Program) -> Result<ProgramInfo> {
        let objects = self.state.programs.objects.lock();
        let object = objects.get(program.0)?;
        let (log, is_deleted) = (object.log.clone(), object.is_deleted);
        let program = object.program()?;
        let owned = |(name, kind, len): ActiveVariable| ShaderVariable {
            name: name.to_owned(),
            type_name: kind.name,
            len,
        };
        Ok(ProgramInfo {
            shaders: program.shaders.iter().copied().map(Shader).collect(),
            log,
            is_linked: program.linked.is_some(),
            is_valid: program.is_valid,
            is_deleted,
            attributes: program.active_attributes().into_iter().map(owned).collect(),
            uniforms: program.active_uniforms().into_iter().map(owned).collect(),
        })
    }
}
