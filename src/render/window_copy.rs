//! Draws a picture into a window.
//!
//! A blit would do, but llvmpipe compiles its shaders for that anew in every process, which takes
//! as long as all the rest of a program's start. Ours come from its cache.

use glam::Vec4;
use glow::HasContext;

use super::own_textures::set_filters;
use super::programs::link;
use super::source::header;
use super::textures::IMAGE_UNIT;
use crate::queue::Api;

pub struct WindowCopy {
    program: glow::Program,
    part: Option<glow::UniformLocation>,
    /// It has no attributes, but a draw needs one.
    array: glow::VertexArray,
}

impl WindowCopy {
    pub fn new(gl: &glow::Context, api: Api) -> Result<Self, String> {
        let (header, source) = (header(api, []), include_str!("shaders/window_copy.glsl"));
        let program =
            link(gl, [1, 0].map(|flag| format!("{header}#define IS_VERTEX_STAGE {flag}\n{source}")))?;
        // SAFETY: the context is current, and the program is linked.
        unsafe {
            gl.use_program(Some(program));
            gl.uniform_1_i32(gl.get_uniform_location(program, "u_image").as_ref(), IMAGE_UNIT as i32);
            Ok(Self {
                program,
                part: gl.get_uniform_location(program, "u_part"),
                array: gl.create_vertex_array()?,
            })
        }
    }

    /// Fills the viewport with `part` of `image`: its corner and its size, in texture coordinates.
    pub fn draw(&self, gl: &glow::Context, image: Option<glow::Texture>, part: Vec4, filter: u32) {
        // SAFETY: the context is current, the handles are alive, and the draw reads no buffer.
        unsafe {
            gl.active_texture(glow::TEXTURE0 + IMAGE_UNIT);
            gl.bind_texture(glow::TEXTURE_2D, image);
            set_filters(gl, glow::TEXTURE_2D, filter);
            gl.use_program(Some(self.program));
            gl.uniform_4_f32_slice(self.part.as_ref(), part.as_ref());
            gl.bind_vertex_array(Some(self.array));
            gl.draw_arrays(glow::TRIANGLE_STRIP, 0, 4);
        }
    }
}
