//! The application's own modern drawing: a shader that gives every pixel a colour and a depth.

use glassic::glam::{Mat4, UVec2, Vec3};
use glassic::glow::{self, HasContext};

/// Its objects are freed with the context.
pub struct Planet {
    program: glow::Program,
    no_vertices: glow::VertexArray,
}

impl Planet {
    /// # Safety
    /// `gl` has to be current.
    pub unsafe fn new(gl: &glow::Context) -> Result<Self, String> {
        let sources = [
            (glow::VERTEX_SHADER, include_str!("planet.vert")),
            (glow::FRAGMENT_SHADER, include_str!("planet.frag")),
        ];
        let header = match gl.version().is_embedded {
            true => "#version 300 es\nprecision highp float;",
            false => "#version 330 core",
        };
        // SAFETY: the context is current, and the handles are its own.
        unsafe {
            let program = gl.create_program()?;
            for (kind, source) in sources {
                let shader = gl.create_shader(kind)?;
                gl.shader_source(shader, &format!("{header}\n{source}"));
                gl.compile_shader(shader);
                if !gl.get_shader_compile_status(shader) {
                    return Err(gl.get_shader_info_log(shader));
                }
                gl.attach_shader(program, shader);
            }
            gl.link_program(program);
            if !gl.get_program_link_status(program) {
                return Err(gl.get_program_info_log(program));
            }
            Ok(Self { program, no_vertices: gl.create_vertex_array()? })
        }
    }

    /// # Safety
    /// `gl` has to be current, and the context that made the planet.
    pub unsafe fn draw(&self, gl: &glow::Context, size: UVec2, world_to_clip: Mat4, towards_sun: Vec3) {
        // SAFETY: the context is current, and the shader reads no vertex buffer.
        unsafe {
            // `Embedded` resets the program, the vertex array and the depth test, so each frame sets them.
            gl.use_program(Some(self.program));
            gl.bind_vertex_array(Some(self.no_vertices));
            gl.enable(glow::DEPTH_TEST);
            gl.depth_func(glow::ALWAYS);
            // Every pixel is overwritten, but without a clear Mesa draws for the old height after a resize.
            gl.clear(glow::COLOR_BUFFER_BIT | glow::DEPTH_BUFFER_BIT);
            gl.viewport(0, 0, size.x as i32, size.y as i32);
            let uniform = |name| gl.get_uniform_location(self.program, name);
            gl.uniform_matrix_4_f32_slice(uniform("world_to_clip").as_ref(), false, world_to_clip.as_ref());
            gl.uniform_3_f32_slice(uniform("towards_sun").as_ref(), towards_sun.as_ref());
            gl.draw_arrays(glow::TRIANGLES, 0, 3);
        }
    }
}
