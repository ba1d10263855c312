//! Has the driver link the program's own shaders, and say which of their variables are active.

use glow::HasContext;

use super::link;
use crate::model::program::{Code, Probe, ReflectedUniform, Reflection};
use crate::render::Renderer;
use crate::render::source::{input_name, probe_sources};

impl Renderer {
    /// The error is the driver's log.
    pub fn reflect(&self, code: &Code, probe: Probe) -> Result<Reflection, String> {
        let gl = &*self.gl;
        let handle = link(gl, probe_sources(code, probe, &self.limits))?;
        // SAFETY: the context is current, the program is linked, and each index is below its count.
        unsafe {
            let is_active = |&input: &usize| gl.get_attrib_location(handle, &input_name(input)).is_some();
            let uniforms = (0..gl.get_active_uniforms(handle))
                .filter_map(|index| gl.get_active_uniform(handle, index))
                .map(|uniform| ReflectedUniform {
                    driver_name: uniform.name,
                    len: uniform.size.max(0) as usize,
                });
            let reflection = Reflection {
                active_inputs: (0..code.inputs.len()).filter(is_active).collect(),
                uniforms: uniforms.collect(),
            };
            gl.delete_program(handle);
            Ok(reflection)
        }
    }
}
