//! Compiles shader variants on demand, and keeps their uniforms up to date.

use glam::Vec4;
use glow::HasContext;
use rustc_hash::FxHashMap;

use super::source::ProgramKey;
use super::textures::{ATLAS_UNIT, IMAGE_UNIT};
use crate::batch::{Setup, Uniform};
use crate::report;

/// The binding points of the uniform blocks `Rows` and `Materials`.
pub const TABLE_BINDINGS: [u32; 2] = [0, 1];
/// Far more than a real program uses. Past it, all are dropped and compiled again as needed.
const MAX_PROGRAMS: usize = 512;

/// What the driver's shaders can have.
#[derive(Clone, Copy, Debug)]
pub struct ShaderLimits {
    /// In the vertex and the fragment stage.
    pub uniform_components: [u32; 2],
    pub varying_components: u32,
}

impl ShaderLimits {
    pub fn of(gl: &glow::Context) -> Self {
        // SAFETY: the context is current; each query returns one integer.
        let limit = |name: u32| unsafe { gl.get_parameter_i32(name) }.cast_unsigned();
        Self {
            uniform_components: [glow::MAX_VERTEX_UNIFORM_COMPONENTS, glow::MAX_FRAGMENT_UNIFORM_COMPONENTS]
                .map(limit),
            varying_components: limit(glow::MAX_VERTEX_OUTPUT_COMPONENTS),
        }
    }
}

struct UniformArray {
    location: Option<glow::UniformLocation>,
    values: Vec<Vec4>,
}

pub struct Program {
    handle: glow::Program,
    arrays: [UniformArray; Uniform::NAMES.len()],
    addressing: (Option<glow::UniformLocation>, [i32; 4]),
}

impl Program {
    /// The program has to be in use.
    pub fn set_uniforms(&mut self, gl: &glow::Context, setup: &Setup) {
        for (uniform, values) in setup.uniforms.iter() {
            let array = &mut self.arrays[uniform as usize];
            if array.location.is_some() && array.values != values {
                values.clone_into(&mut array.values);
                // SAFETY: the context is current, and the location is this program's.
                unsafe { gl.uniform_4_f32_slice(array.location.as_ref(), bytemuck::cast_slice(values)) };
            }
        }
    }

    /// The program has to be in use.
    pub fn set_addressing(&mut self, gl: &glow::Context, addressing: [i32; 4]) {
        if std::mem::replace(&mut self.addressing.1, addressing) != addressing {
            // SAFETY: the context is current, and the location is this program's.
            unsafe { gl.uniform_4_i32_slice(self.addressing.0.as_ref(), &addressing) };
        }
    }
}

#[derive(Default)]
pub struct Programs {
    compiled: Vec<Program>,
    /// Into `compiled`. `None` for a variant that the driver refused, so that it is not tried again.
    places: FxHashMap<ProgramKey, Option<usize>>,
    in_use: Option<usize>,
}

impl Programs {
    /// Puts the variant for `key` to use, or none if the driver refuses it.
    pub fn select(&mut self, gl: &glow::Context, key: &ProgramKey, table_entries: usize) {
        if self.places.len() >= MAX_PROGRAMS {
            self.delete_all(gl);
        }
        let compile = || {
            let warn = |log: &String| {
                let message =
                    format_args!("the driver refused one of our shaders, so some drawing is missing: {log}");
                report::warn_once("shader", message)
            };
            self.compiled.push(prepare(gl, link(gl, key.sources(table_entries)).inspect_err(warn).ok()?));
            Some(self.compiled.len() - 1)
        };
        let place = *self.places.entry(*key).or_insert_with(compile);
        if std::mem::replace(&mut self.in_use, place) != place {
            // SAFETY: the context is current, and the program is linked.
            unsafe { gl.use_program(self.in_use().map(|program| program.handle)) };
        }
    }

    pub fn in_use(&mut self) -> Option<&mut Program> {
        self.compiled.get_mut(self.in_use?)
    }

    pub fn forget_binding(&mut self) {
        self.in_use = None;
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        self.in_use = None;
        self.places.clear();
        for program in self.compiled.drain(..) {
            // SAFETY: the context is current, and nothing else holds the handle.
            unsafe { gl.delete_program(program.handle) };
        }
    }
}

/// From the sources of the vertex and the fragment shader. The error is the driver's log.
pub fn link(gl: &glow::Context, sources: [String; 2]) -> Result<glow::Program, String> {
    // SAFETY: the context is current, and every handle used here was just made.
    unsafe {
        let handle = gl.create_program()?;
        let mut log = String::new();
        for (stage, source) in [glow::VERTEX_SHADER, glow::FRAGMENT_SHADER].into_iter().zip(sources) {
            let shader = gl.create_shader(stage)?;
            gl.shader_source(shader, &source);
            gl.compile_shader(shader);
            log += &gl.get_shader_info_log(shader);
            gl.attach_shader(handle, shader);
            gl.delete_shader(shader);
        }
        gl.link_program(handle);
        if !gl.get_program_link_status(handle) {
            log += &gl.get_program_info_log(handle);
            gl.delete_program(handle);
            return Err(log);
        }
        Ok(handle)
    }
}

/// The program is in use afterwards.
fn prepare(gl: &glow::Context, handle: glow::Program) -> Program {
    // SAFETY: the context is current, and the program is linked.
    unsafe {
        for (name, binding) in ["Rows", "Materials"].into_iter().zip(TABLE_BINDINGS) {
            if let Some(block) = gl.get_uniform_block_index(handle, name) {
                gl.uniform_block_binding(handle, block, binding);
            }
        }
        gl.use_program(Some(handle));
        let samplers = (0..ATLAS_UNIT).map(|unit| (format!("u_texture{unit}"), unit));
        for (name, unit) in samplers.chain([("u_atlas".into(), ATLAS_UNIT), ("u_image".into(), IMAGE_UNIT)]) {
            if let Some(location) = gl.get_uniform_location(handle, &name) {
                gl.uniform_1_i32(Some(&location), unit as i32);
            }
        }
        let array =
            |name: &str| UniformArray { location: gl.get_uniform_location(handle, name), values: Vec::new() };
        Program {
            handle,
            arrays: Uniform::NAMES.map(array),
            addressing: (gl.get_uniform_location(handle, "u_addressing"), [0; 4]),
        }
    }
}
