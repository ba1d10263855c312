//! Compiles shader variants on demand, and keeps their uniforms up to date.

mod compile;
mod reflection;
mod transform_feedback;
mod values;

use std::sync::{Arc, Weak};

use glam::Vec4;
use glow::HasContext;
use rustc_hash::FxHashMap;

pub use self::compile::link;
use self::compile::link_keeping;
use self::values::Values;
use super::Limits;
use super::source::{ProgramKey, kept_outputs};
use super::textures::{ATLAS_UNIT, IMAGE_UNIT, SCRATCH_UNIT};
use crate::base::message;
use crate::model::glsl::user_text;
use crate::model::program::Executable;
use crate::queue::{Setup, Uniform, VertexOutputs};

/// The binding points of the uniform blocks `Rows` and `Materials`.
pub const TABLE_BINDINGS: [u32; 2] = [0, 1];
/// This is far more than a real program uses. Past it, all variants are dropped and compiled again as needed.
const MAX_PROGRAMS: usize = 2048;

struct UniformArray {
    location: Option<glow::UniformLocation>,
    values: Vec<Vec4>,
}

pub struct Program {
    pub(super) handle: glow::Program,
    arrays: [UniformArray; Uniform::NAMES.len()],
    addressing: (Option<glow::UniformLocation>, [i32; 4]),
    /// It is set where the variant includes the program's own shaders.
    user: Option<(Weak<Executable>, Values)>,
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

    /// The program has to be in use, and to be a variant of `executable`.
    pub fn set_values(&mut self, gl: &glow::Context, executable: &Executable, words: &[u32]) {
        self.user.iter_mut().for_each(|(_, values)| values.set(gl, executable, words));
    }

    /// The program has to be in use.
    pub fn set_addressing(&mut self, gl: &glow::Context, addressing: [i32; 4]) {
        if self.addressing.0.is_some() && std::mem::replace(&mut self.addressing.1, addressing) != addressing
        {
            // SAFETY: the context is current, and the location is this program's.
            unsafe { gl.uniform_4_i32_slice(self.addressing.0.as_ref(), &addressing) };
        }
    }
}

#[derive(Default)]
pub struct Programs {
    /// The results of the last draw into the transform feedback buffer.
    vertex_outputs: Vec<VertexOutputs>,
    compiled: Vec<Program>,
    /// Indices into `compiled`. `None` stands for a variant that the driver refused, so that it is not tried again.
    places: FxHashMap<ProgramKey, Option<usize>>,
    in_use: Option<usize>,
}

impl Programs {
    /// Puts the variant for `key` to use, or none if the driver refuses it.
    pub fn select(
        &mut self,
        gl: &glow::Context,
        key: &ProgramKey,
        user: Option<&Arc<Executable>>,
        limits: &Limits,
    ) {
        let place = self.places.get(key).copied().unwrap_or_else(|| self.compile(gl, key, user, limits));
        if std::mem::replace(&mut self.in_use, place) != place {
            // SAFETY: the context is current, and the program is linked.
            unsafe { gl.use_program(self.in_use().map(|program| program.handle)) };
        }
    }

    #[cold]
    fn compile(
        &mut self,
        gl: &glow::Context,
        key: &ProgramKey,
        user: Option<&Arc<Executable>>,
        limits: &Limits,
    ) -> Option<usize> {
        let is_full = self.places.len() >= MAX_PROGRAMS;
        self.delete_where(gl, |program| {
            is_full || program.user.as_ref().is_some_and(|(owner, _)| owner.strong_count() == 0)
        });
        if is_full {
            self.places.clear();
        }
        let warn = |log: &String| {
            let message =
                format_args!("the driver refused a shader, so some drawing is missing: {}", user_text(log));
            message::warn_once("shader", message)
        };
        let kept = kept_outputs(key);
        let kept: Vec<&str> = kept.iter().map(String::as_str).collect();
        let linked = link_keeping(gl, key.sources(user.map(Arc::as_ref), limits), &kept).inspect_err(warn);
        let place = linked.ok().map(|handle| {
            let user =
                user.map(|executable| (Arc::downgrade(executable), Values::new(gl, handle, executable)));
            self.compiled.push(Program { user, ..prepare(gl, handle) });
            self.compiled.len() - 1
        });
        self.places.insert(*key, place);
        place
    }

    pub fn in_use(&mut self) -> Option<&mut Program> {
        self.compiled.get_mut(self.in_use?)
    }

    pub fn forget_binding(&mut self) {
        self.in_use = None;
    }

    /// Gives up every handle, without a call to the driver.
    pub fn abandon(&mut self, handles: &mut Vec<glow::Program>) {
        handles.extend(std::mem::take(self).compiled.into_iter().map(|program| program.handle));
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        self.delete_where(gl, |_| true);
        self.places.clear();
    }

    fn delete_where(&mut self, gl: &glow::Context, is_dead: impl Fn(&Program) -> bool) {
        self.in_use = None;
        let (mut moved, mut kept) = (Vec::new(), Vec::new());
        for program in self.compiled.drain(..) {
            let is_dead = is_dead(&program);
            moved.push((!is_dead).then_some(kept.len()));
            match is_dead {
                // SAFETY: the context is current, and nothing else holds the handle.
                true => unsafe { gl.delete_program(program.handle) },
                false => kept.push(program),
            }
        }
        self.compiled = kept;
        self.places.retain(|_, place| {
            place.is_none_or(|old| moved[old].inspect(|&new| *place = Some(new)).is_some())
        });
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
        for (name, unit) in samplers.chain([
            ("u_atlas".into(), ATLAS_UNIT),
            ("u_image".into(), IMAGE_UNIT),
            ("u_destination".into(), SCRATCH_UNIT),
        ]) {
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
            user: None,
        }
    }
}
