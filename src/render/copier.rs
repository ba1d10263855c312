//! Fills a rectangle from an image: a window from its picture, and whatever a driver cannot copy or read itself.
//!
//! For a window a blit would do, but llvmpipe compiles its shaders for that anew in every process, which takes
//! as long as all the rest of a program's start. Ours come from its cache.

use glam::Vec4;
use glow::HasContext;

use super::Renderer;
use super::programs::link;
use super::source::{header, variants};
use super::textures::SCRATCH_UNIT;
use crate::queue::{Api, DriverState};

/// What each fragment does. Some take a number.
#[derive(Clone, Copy, Debug)]
pub enum Work {
    Colors,
    /// It takes its depth from the red of the image.
    Depths,
    /// It exists where the red byte of the image has the bits of the number.
    StencilBit,
    /// Each of its channels is the number, out of 255. There is no image.
    Level,
    /// The same, only in the part of the viewport that the texture coordinates stand for.
    LevelInPart,
    /// It is the bits of a texel's four floats.
    Bits,
    /// The same, at the number's place between the layers.
    BitsOf3D,
    /// The same, on the number's face.
    BitsOfCube,
}

impl Work {
    const ALL: [Self; 8] = [
        Self::Colors,
        Self::Depths,
        Self::StencilBit,
        Self::Level,
        Self::LevelInPart,
        Self::Bits,
        Self::BitsOf3D,
        Self::BitsOfCube,
    ];
}

struct Program {
    handle: glow::Program,
    part: Option<glow::UniformLocation>,
    number: Option<glow::UniformLocation>,
}

impl Program {
    fn new(gl: &glow::Context, api: Api, work: Work) -> Result<Self, String> {
        let prelude =
            format!("{}{}#define WORK {}\n", header(api, []), variants("Work", &Work::ALL), work as u8);
        let source = include_str!("shaders/copier.glsl");
        let handle =
            link(gl, [1, 0].map(|flag| format!("{prelude}#define IS_VERTEX_STAGE {flag}\n{source}")))?;
        // SAFETY: the context is current, and the program is linked.
        unsafe {
            gl.use_program(Some(handle));
            gl.uniform_1_i32(gl.get_uniform_location(handle, "u_image").as_ref(), SCRATCH_UNIT as i32);
            let [part, number] = ["u_part", "u_number"].map(|name| gl.get_uniform_location(handle, name));
            Ok(Self { handle, part, number })
        }
    }
}

#[derive(Default)]
pub struct Copier {
    programs: [Option<Program>; Work::ALL.len()],
    /// It has no attributes, but a draw needs one.
    array: Option<glow::VertexArray>,
}

impl Copier {
    pub fn delete_all(&mut self, gl: &glow::Context) {
        // SAFETY: the context is current, and nothing else holds the handles.
        unsafe {
            self.programs
                .iter_mut()
                .filter_map(Option::take)
                .for_each(|program| gl.delete_program(program.handle));
            self.array.take().into_iter().for_each(|array| gl.delete_vertex_array(array));
        }
    }
}

impl Renderer {
    /// Fills the viewport of `state` in the bound framebuffer, from the image in [`SCRATCH_UNIT`]. `part` is the
    /// corner and the size of what is read, in texture coordinates. Another vertex array is bound afterwards.
    pub(super) fn fill(
        &mut self,
        state: &DriverState,
        work: Work,
        part: Vec4,
        number: f32,
    ) -> Result<(), String> {
        let (gl, Copier { programs, array }) = (&*self.gl, &mut self.copier);
        self.driver_state.set(gl, state);
        self.programs.forget_binding();
        let slot = &mut programs[work as usize];
        let program = slot.take().map_or_else(|| Program::new(gl, self.limits.api, work), Ok)?;
        let program = slot.insert(program);
        // SAFETY: the context is current, the handles are alive, and the draw reads no buffer.
        unsafe {
            *array = Some(array.map_or_else(|| gl.create_vertex_array(), Ok)?);
            gl.use_program(Some(program.handle));
            program.part.iter().for_each(|location| gl.uniform_4_f32_slice(Some(location), part.as_ref()));
            program.number.iter().for_each(|location| gl.uniform_1_f32(Some(location), number));
            gl.bind_vertex_array(*array);
            gl.draw_arrays(glow::TRIANGLE_STRIP, 0, 4);
        }
        Ok(())
    }
}
