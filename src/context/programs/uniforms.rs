//! Finding, setting and reading uniforms.

use std::sync::Arc;

use glam::{IVec2, IVec3, IVec4, Mat2, Mat3, Mat4, Vec2, Vec3, Vec4};

use super::Program;
use super::current::in_use;
use crate::base::memory::temporary_vec;
use crate::model::program::{ExecutableId, ProgramCommand, UniformShape, UniformWrite};
use crate::{Context, Error, Result};

/// Where a uniform, or an element of one, is in its program. It is refused for any other program, and after its own
/// has been linked again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct UniformLocation {
    pub(crate) number: i32,
    owner: Option<ExecutableId>,
}

impl UniformLocation {
    /// A location as C has it, which suits any program.
    #[inline(always)]
    pub(crate) fn numbered(number: i32) -> Self {
        Self { number, owner: None }
    }
}

/// A value that a uniform can have.
///
/// | GLSL | Rust |
/// |---|---|
/// | `float`, `vec2` to `vec4` | `f32`, [`Vec2`] to [`Vec4`], `[f32; N]` |
/// | `int`, `ivec2` to `ivec4` | `i32`, [`IVec2`] to [`IVec4`], `[i32; N]` |
/// | `bool`, `bvec2` to `bvec4` | any of the above; all but 0 is true |
/// | a sampler | `i32`, the number of its texture unit |
/// | `mat2` to `mat4` | [`Mat2`] to [`Mat4`] |
/// | `matCxR` | `[[f32; R]; C]`, column by column |
pub trait UniformValue: sealed::Sealed {}

mod sealed {
    pub trait Sealed: bytemuck::Pod {
        /// Whether the components are floats, the number of columns, and the number of rows.
        const SHAPE: (bool, u8, u8);
    }
}

macro_rules! uniform_values {
    ($($shape:expr => $($type:ty),*;)*) => {$($(
        impl sealed::Sealed for $type {
            const SHAPE: (bool, u8, u8) = $shape;
        }

        impl UniformValue for $type {}
    )*)*};
}

uniform_values! {
    (true, 1, 1) => f32, [f32; 1];
    (true, 1, 2) => Vec2, [f32; 2];
    (true, 1, 3) => Vec3, [f32; 3];
    (true, 1, 4) => Vec4, [f32; 4];
    (false, 1, 1) => i32, [i32; 1];
    (false, 1, 2) => IVec2, [i32; 2];
    (false, 1, 3) => IVec3, [i32; 3];
    (false, 1, 4) => IVec4, [i32; 4];
    (true, 2, 2) => Mat2, [[f32; 2]; 2];
    (true, 3, 3) => Mat3, [[f32; 3]; 3];
    (true, 4, 4) => Mat4, [[f32; 4]; 4];
    (true, 2, 3) => [[f32; 3]; 2];
    (true, 2, 4) => [[f32; 4]; 2];
    (true, 3, 2) => [[f32; 2]; 3];
    (true, 3, 4) => [[f32; 4]; 3];
    (true, 4, 2) => [[f32; 2]; 4];
    (true, 4, 3) => [[f32; 3]; 4];
}

#[inline(always)]
fn shape_of<T: UniformValue>() -> UniformShape {
    let (is_float, columns, rows) = T::SHAPE;
    UniformShape { is_float, columns, rows }
}

impl Context {
    /// Finds a uniform such as `time`, `lamp.color` or `weights[2]`: `glGetUniformLocation`. It is `None` if the
    /// program has no such uniform, or makes no use of it.
    ///
    /// # Errors
    /// When there is no such program, or its last link failed.
    #[doc(alias = "glGetUniformLocation")]
    pub fn uniform_location(&self, program: Program, name: &str) -> Result<Option<UniformLocation>> {
        let executable = self.executable_of(program)?;
        let found = executable.uniform_location(name);
        Ok(found.map(|number| UniformLocation { number: number as i32, owner: Some(executable.id) }))
    }

    /// Sets a uniform of the program in use: `glUniform` and `glUniformMatrix`. With `None` for the location it
    /// sets nothing, so a uniform that the compiler has dropped needs no care.
    ///
    /// # Errors
    /// When no program is in use, the location is not its own, the uniform has another type, or a sampler is given
    /// no unit from 0 to 15.
    #[doc(alias = "glUniform", alias = "glUniformMatrix")]
    #[inline]
    pub fn uniform(
        &mut self,
        location: impl Into<Option<UniformLocation>>,
        value: impl UniformValue,
    ) -> Result {
        self.uniform_array(location, &[value])
    }

    /// As [`Context::uniform`], for the elements of an array from `location` on. Values beyond its end are ignored.
    ///
    /// # Errors
    /// As for [`Context::uniform`], and when there are several values and the uniform is no array.
    #[doc(alias = "glUniform", alias = "glUniformMatrix")]
    #[inline]
    pub fn uniform_array<T: UniformValue>(
        &mut self,
        location: impl Into<Option<UniformLocation>>,
        values: &[T],
    ) -> Result {
        let UniformLocation { number, owner } =
            location.into().unwrap_or(UniformLocation::numbered(UniformWrite::NO_LOCATION));
        let write = UniformWrite { location: number, owner, shape: shape_of::<T>(), is_transposed: false };
        self.set_uniform(write, bytemuck::cast_slice(values))
    }

    /// The value of a uniform, or of one element of an array: `glGetUniform`. A `bool` gives 0 or 1.
    ///
    /// # Errors
    /// When there is no such program or location, the program's last link failed, or `T` is another type.
    #[doc(alias = "glGetUniform")]
    pub fn uniform_value<T: UniformValue>(&self, program: Program, location: UniformLocation) -> Result<T> {
        let (executable, shape, mut value) = (self.executable_of(program)?, shape_of::<T>(), T::zeroed());
        executable.require_owner(location.owner)?;
        executable.element(location.number)?.0.require_shape(shape)?;
        let words = bytemuck::bytes_of_mut(&mut value).as_chunks_mut().0;
        for (word, number) in words.iter_mut().zip(executable.uniform_value(location.number)?) {
            *word =
                if shape.is_float { (number as f32).to_ne_bytes() } else { (number as i32).to_ne_bytes() };
        }
        Ok(value)
    }

    /// The components of a uniform of any type.
    pub(crate) fn uniform_components(&self, program: Program, location: UniformLocation) -> Result<Vec<f64>> {
        self.executable_of(program)?.uniform_value(location.number)
    }

    /// `bytes` holds whole elements.
    #[inline]
    pub(crate) fn set_uniform(&mut self, write: UniformWrite, bytes: &[u8]) -> Result {
        if self.executes_at_once() {
            return self.store_uniform(write, bytes);
        }
        let mut kept = temporary_vec(bytes.len())?;
        kept.extend_from_slice(bytes);
        self.run_program_command(ProgramCommand::Uniform(write, kept.into()))
    }

    #[inline]
    pub(super) fn store_uniform(&mut self, write: UniformWrite, bytes: &[u8]) -> Result {
        let programs = &mut self.state.programs;
        let executable = programs.executable().ok_or(Error::operation("no program is in use"))?;
        if executable.set_uniform(write, bytes)? {
            *programs.in_use = Some(in_use(programs.name_in_use(), Arc::clone(executable)));
        }
        programs.has_new_values = true;
        Ok(())
    }
}
