//! Gives a vertex shader the neighbours of expanded vertices when its own attributes leave no locations for them.

use glam::{UVec2, Vec4};
use glow::HasContext;

use super::{DriverBuffer, ENTRY_BYTES, VertexPlaces};
use crate::base::memory::temporary_vec;
use crate::model::geometry::{Expansion, Vertices};
use crate::model::pixel::InternalFormat;
use crate::model::program::Input;
use crate::model::state::GENERIC_ATTRIBUTES;
use crate::queue::DriverCapabilities;
use crate::render::own_textures::blank_own;
use crate::render::text;
use crate::render::textures::{IMAGE_UNIT, bind};

/// Every driver's textures can be this wide.
const ROW: usize = 2048;

pub fn has_room_for_auxiliaries(inputs: &[Input], has_tag: bool) -> bool {
    inputs.len() + usize::from(has_tag) + usize::from(Expansion::AUXILIARIES) <= GENERIC_ATTRIBUTES
}

/// Vertices that are in a buffer, and whose auxiliaries a shader has to fetch.
#[derive(Clone, Copy)]
pub struct Auxiliaries<'a> {
    pub vertices: &'a Vertices,
    pub buffer: DriverBuffer,
    pub places: VertexPlaces,
}

impl Auxiliaries<'_> {
    /// Shows them to `program`, which is in use, as a texture. The caller deletes that after its draw.
    #[cold]
    pub fn bind(
        self,
        gl: &glow::Context,
        program: glow::Program,
        capabilities: DriverCapabilities,
    ) -> Result<glow::Texture, String> {
        let layout = self.places.layout;
        // SAFETY: the context is current, the program is linked and in use, and the buffer is alive.
        unsafe {
            let (texture, entries) = if capabilities.contains(DriverCapabilities::BUFFER_TEXTURES) {
                let texture = gl.create_texture()?;
                bind(gl, IMAGE_UNIT, glow::TEXTURE_BUFFER, Some(texture));
                gl.tex_buffer(glow::TEXTURE_BUFFER, glow::RGBA32F, Some(self.buffer.handle));
                (texture, [self.places.offset_of(layout.first_auxiliary()) / ENTRY_BYTES, layout.stride()])
            } else {
                (self.upload(gl)?, [0, layout.auxiliaries.into()])
            };
            gl.uniform_1_i32(gl.get_uniform_location(program, "u_vertices").as_ref(), IMAGE_UNIT as i32);
            let location = gl.get_uniform_location(program, "u_auxiliaries");
            gl.uniform_2_i32_slice(location.as_ref(), &entries.map(|entry| entry as i32));
            Ok(texture)
        }
    }

    /// Copies the auxiliaries into the rows of a 2D texture, which is left bound.
    fn upload(self, gl: &glow::Context) -> Result<glow::Texture, String> {
        let (vertices, layout) = (self.vertices, self.places.layout);
        let rows = (vertices.len() as usize * usize::from(layout.auxiliaries)).div_ceil(ROW);
        let mut entries = temporary_vec(rows * ROW).map_err(text)?;
        entries
            .extend(vertices.range(0..vertices.len()).flat_map(|vertex| &vertex[layout.first_auxiliary()..]));
        entries.resize(rows * ROW, Vec4::ZERO);
        let size = UVec2::new(ROW as u32, rows as u32);
        let texture = blank_own(gl, IMAGE_UNIT, size, InternalFormat::known(glow::RGBA32F))?;
        let data = glow::PixelUnpackData::Slice(Some(bytemuck::cast_slice(&entries)));
        // SAFETY: the context is current, and there is an entry for each texel.
        unsafe {
            gl.tex_sub_image_2d(
                glow::TEXTURE_2D,
                0,
                0,
                0,
                ROW as i32,
                rows as i32,
                glow::RGBA,
                glow::FLOAT,
                data,
            )
        };
        Ok(texture)
    }
}
