//! Gives a vertex shader the neighbours of expanded vertices when its own attributes leave no locations for them.

use glow::HasContext;

use super::{DriverBuffer, ENTRY_BYTES};
use crate::model::geometry::{Expansion, Layout};
use crate::model::program::Input;
use crate::model::state::GENERIC_ATTRIBUTES;
use crate::render::textures::{IMAGE_UNIT, bind};

pub fn has_room_for_auxiliaries(inputs: &[Input], has_tag: bool) -> bool {
    inputs.len() + usize::from(has_tag) + usize::from(Expansion::AUXILIARIES) <= GENERIC_ATTRIBUTES
}

/// Where the auxiliaries lie in a vertex buffer.
#[derive(Clone, Copy)]
pub struct Auxiliaries {
    buffer: DriverBuffer,
    /// The value of `u_auxiliaries` in `user_vertex.glsl`.
    entries: [i32; 2],
}

impl Auxiliaries {
    pub fn new((buffer, offset): (DriverBuffer, usize), layout: Layout) -> Self {
        Self {
            buffer,
            entries: [offset / ENTRY_BYTES + layout.first_auxiliary(), layout.stride()].map(|it| it as i32),
        }
    }

    /// Shows the buffer to `program`, which is in use, as a texture. The caller deletes that after its draw.
    #[cold]
    pub fn bind(self, gl: &glow::Context, program: glow::Program) -> Result<glow::Texture, String> {
        // SAFETY: the context is current, the program is linked and in use, and the buffer is alive.
        unsafe {
            let texture = gl.create_texture()?;
            bind(gl, IMAGE_UNIT, glow::TEXTURE_BUFFER, Some(texture));
            gl.tex_buffer(glow::TEXTURE_BUFFER, glow::RGBA32F, Some(self.buffer.handle));
            gl.uniform_1_i32(gl.get_uniform_location(program, "u_vertices").as_ref(), IMAGE_UNIT as i32);
            gl.uniform_2_i32_slice(gl.get_uniform_location(program, "u_auxiliaries").as_ref(), &self.entries);
            Ok(texture)
        }
    }
}
