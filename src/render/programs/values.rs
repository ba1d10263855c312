//! Passes the values of a program's own uniforms to one of its variants.

use glow::HasContext;

use crate::model::program::{Executable, Scalar, Uniform, VariableType};

pub struct Values {
    /// The location of each of the executable's uniforms. A variant may have no use for one.
    locations: Vec<Option<glow::UniformLocation>>,
    /// What the driver holds. Empty until the first values have been set.
    held: Vec<u32>,
}

impl Values {
    pub fn new(gl: &glow::Context, handle: glow::Program, executable: &Executable) -> Self {
        // SAFETY: the context is current, and the program is linked.
        let locate = |uniform: &Uniform| unsafe { gl.get_uniform_location(handle, &uniform.driver_name) };
        Self { locations: executable.uniforms.iter().map(locate).collect(), held: Vec::new() }
    }

    /// The variant has to be in use.
    pub fn set(&mut self, gl: &glow::Context, executable: &Executable, words: &[u32]) {
        for (uniform, location) in executable.uniforms.iter().zip(&self.locations) {
            let wanted = &words[uniform.words.clone()];
            if location.is_some() && self.held.get(uniform.words.clone()) != Some(wanted) {
                match uniform.is_packed {
                    true => set_packed(gl, location.as_ref(), uniform.kind, wanted),
                    false => set(gl, location.as_ref(), uniform.kind, wanted),
                }
            }
        }
        words.clone_into(&mut self.held);
    }
}

#[cold]
fn set_packed(
    gl: &glow::Context,
    location: Option<&glow::UniformLocation>,
    kind: VariableType,
    words: &[u32],
) {
    let mut vectors = words.to_vec();
    vectors.resize(words.len().next_multiple_of(4), 0);
    set(gl, location, VariableType { rows: 4, ..kind }, &vectors);
}

#[inline]
fn set(gl: &glow::Context, location: Option<&glow::UniformLocation>, kind: VariableType, words: &[u32]) {
    let (floats, integers) = (bytemuck::cast_slice(words), bytemuck::cast_slice(words));
    // SAFETY: the context is current, and the location is that of this uniform in the program in use.
    // glow takes the number of elements from the slice.
    unsafe {
        match (kind.scalar == Scalar::Float, kind.columns, kind.rows) {
            (false, _, 1) => gl.uniform_1_i32_slice(location, integers),
            (false, _, 2) => gl.uniform_2_i32_slice(location, integers),
            (false, _, 3) => gl.uniform_3_i32_slice(location, integers),
            (false, ..) => gl.uniform_4_i32_slice(location, integers),
            (_, 1, 1) => gl.uniform_1_f32_slice(location, floats),
            (_, 1, 2) => gl.uniform_2_f32_slice(location, floats),
            (_, 1, 3) => gl.uniform_3_f32_slice(location, floats),
            (_, 1, _) => gl.uniform_4_f32_slice(location, floats),
            (_, 2, 2) => gl.uniform_matrix_2_f32_slice(location, false, floats),
            (_, 2, 3) => gl.uniform_matrix_2x3_f32_slice(location, false, floats),
            (_, 2, _) => gl.uniform_matrix_2x4_f32_slice(location, false, floats),
            (_, 3, 2) => gl.uniform_matrix_3x2_f32_slice(location, false, floats),
            (_, 3, 3) => gl.uniform_matrix_3_f32_slice(location, false, floats),
            (_, 3, _) => gl.uniform_matrix_3x4_f32_slice(location, false, floats),
            (_, _, 2) => gl.uniform_matrix_4x2_f32_slice(location, false, floats),
            (_, _, 3) => gl.uniform_matrix_4x3_f32_slice(location, false, floats),
            _ => gl.uniform_matrix_4_f32_slice(location, false, floats),
        }
    }
}
