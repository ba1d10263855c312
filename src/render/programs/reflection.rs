//! Has the driver check the program's own shaders, and say which of their variables are active.

use glow::HasContext;

use super::{compile, link_sources};
use crate::model::glsl::{Stage, Translation, preamble};
use crate::model::program::{Code, Probe, ReflectedUniform, Reflection, Scalar, VariableType};
use crate::render::Renderer;
use crate::render::source::{input_name, is_own_uniform, probe_sources};

impl Renderer {
    /// The error is the driver's log.
    pub fn check_shader(&self, shader: &Translation) -> Result<(), String> {
        let stage = if shader.stage == Stage::Vertex { glow::VERTEX_SHADER } else { glow::FRAGMENT_SHADER };
        let handle = compile(&self.gl, stage, &(preamble(shader.stage, false, false) + &shader.text))?;
        // SAFETY: the context is current, and the handle was just made.
        unsafe { self.gl.delete_shader(handle) };
        Ok(())
    }

    /// The error is the driver's log.
    pub fn reflect(&self, code: &Code, probe: Probe) -> Result<Reflection, String> {
        let gl = &*self.gl;
        let handle = link_sources(gl, &probe_sources(code, probe, &self.limits))?;
        // SAFETY: the context is current, the program is linked, and each index is below its count.
        unsafe {
            let is_active = |&input: &usize| gl.get_attrib_location(handle, &input_name(input)).is_some();
            let uniforms = (0..gl.get_active_uniforms(handle))
                .filter_map(|index| gl.get_active_uniform(handle, index))
                .filter(|uniform| !is_own_uniform(&uniform.name));
            let reflection = Reflection {
                active_inputs: (0..code.inputs.len()).filter(is_active).collect(),
                uniforms: uniforms.filter_map(|uniform| with_values(gl, handle, uniform)).collect(),
            };
            gl.delete_program(handle);
            Ok(reflection)
        }
    }
}

/// GLSL 1.20 lets a uniform have an initializer, which the driver has evaluated.
fn with_values(
    gl: &glow::Context,
    handle: glow::Program,
    uniform: glow::ActiveUniform,
) -> Option<ReflectedUniform> {
    let kind = VariableType::from_driver(uniform.utype)?;
    let mut words = vec![0; usize::try_from(uniform.size).ok()? * kind.components()];
    for (nth, element) in words.chunks_exact_mut(kind.components()).enumerate() {
        let name =
            uniform.name.strip_suffix("[0]").map_or(uniform.name.clone(), |array| format!("{array}[{nth}]"));
        // SAFETY: the context is current, the program is linked, and `element` has room for a value
        // of the type that the driver reported.
        unsafe {
            match gl.get_uniform_location(handle, &name) {
                Some(at) if kind.scalar == Scalar::Float => {
                    gl.get_uniform_f32(handle, &at, bytemuck::cast_slice_mut(element))
                }
                Some(at) => gl.get_uniform_i32(handle, &at, bytemuck::cast_slice_mut(element)),
                None => {}
            }
        }
    }
    Some(ReflectedUniform { driver_name: uniform.name, kind, words })
}
