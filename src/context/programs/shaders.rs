//! Making, compiling and deleting shaders.

use std::sync::Arc;

use super::ShaderError;
use crate::model::glsl::{Constants, Stage, translate};
use crate::model::handles::{Naming, reserve_unique};
use crate::model::state::{CLIP_PLANES, GENERIC_ATTRIBUTES, IMAGE_UNITS, LIGHTS, TEXTURE_UNITS};
use crate::{Context, Result};

/// GLSL 1.10 or 1.20 for one stage of a [`Program`](crate::Program). It belongs to the context that made it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Shader(pub(crate) u32);

gl_enum! {
    /// The part of the pipeline that a shader replaces.
    #[non_exhaustive]
    pub enum ShaderStage {
        Vertex = GL_VERTEX_SHADER,
        Fragment = GL_FRAGMENT_SHADER,
    }
}

impl ShaderStage {
    pub(crate) fn of(stage: Stage) -> Self {
        match stage {
            Stage::Vertex => Self::Vertex,
            Stage::Fragment => Self::Fragment,
        }
    }
}

impl Context {
    /// Makes a shader without source: `glCreateShader`. [`Context::build_program`] does all the steps at once.
    ///
    /// # Errors
    /// When all four billion names are in use.
    #[doc(alias = "glCreateShader", alias = "glCreateShaderObject")]
    pub fn create_shader(&mut self, stage: ShaderStage) -> Result<Shader> {
        self.create_named_shader(stage, reserve_unique).map(Shader)
    }

    pub(crate) fn create_named_shader(&mut self, stage: ShaderStage, naming: Naming) -> Result<u32> {
        let stage = match stage {
            ShaderStage::Vertex => Stage::Vertex,
            ShaderStage::Fragment => Stage::Fragment,
        };
        self.state.programs.objects.lock().create_shader(stage, naming)
    }

    /// Whether a shader exists: `glIsShader`.
    #[doc(alias = "glIsShader")]
    pub fn is_shader(&self, shader: Shader) -> bool {
        self.require_shader(shader).is_ok()
    }

    pub(crate) fn require_shader(&self, shader: Shader) -> Result {
        self.state.programs.objects.lock().get_shader(shader.0).map(drop)
    }

    /// Frees a shader as soon as no program has it attached: `glDeleteShader`.
    #[doc(alias = "glDeleteShader", alias = "glDeleteObject")]
    pub fn delete_shader(&mut self, shader: Shader) {
        _ = self.try_delete_shader(shader);
    }

    /// In C it is an error if there is no such shader.
    pub(crate) fn try_delete_shader(&mut self, shader: Shader) -> Result {
        let mut objects = self.state.programs.objects.lock();
        objects.get_shader(shader.0)?;
        objects.delete(shader.0)
    }

    /// Replaces a shader's source: `glShaderSource`. It takes effect when the shader is compiled.
    ///
    /// # Errors
    /// When there is no such shader.
    #[doc(alias = "glShaderSource")]
    pub fn shader_source(&mut self, shader: Shader, source: impl Into<Vec<u8>>) -> Result {
        let source = source.into();
        self.state.programs.objects.lock().get_mut(shader.0)?.shader_mut()?.source = source;
        Ok(())
    }

    /// Compiles a shader's source: `glCompileShader`. [`Context::shader_info`] has the warnings.
    ///
    /// # Errors
    /// When the source has errors, or there is no such shader.
    #[doc(alias = "glCompileShader")]
    pub fn compile_shader(&mut self, shader: Shader) -> Result<(), ShaderError> {
        let mut objects = self.state.programs.objects.lock();
        let object = objects.get_mut(shader.0)?;
        let shader = object.shader_mut()?;
        let checked = translate(shader.stage, &shader.source, &self.shader_constants()).map(Arc::new);
        shader.compiled = checked.as_ref().ok().cloned();
        object.log = checked.as_ref().map_or_else(String::clone, |translation| translation.warnings.clone());
        checked.map(drop).map_err(ShaderError::Compile)
    }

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
            draw_buffers: self.device().limits().draw_buffers as u32,
        }
    }
}
