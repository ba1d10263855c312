//! Sets the driver up for one draw of a queue, and makes it.

use glow::HasContext;

use super::Renderer;
use super::shortcuts::{nearer_winding, needless_work};
use super::source::ProgramKey;
use crate::batch::{Draw, Queue, Source, Switches};
use crate::gl_enum::GlEnum;
use crate::options::{self, Optimizations};
use crate::state::{Attributes, Face, Winding};

/// What decides the driver's state for a draw, within one queue.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Choice {
    setup: u32,
    inherited: Attributes,
    shortcuts: Switches,
    culled: Option<Face>,
    front: Winding,
}

impl Renderer {
    pub(super) fn draw(
        &mut self,
        queue: &Queue,
        draw: &Draw,
        first_index_byte: usize,
        last_choice: &mut Option<Choice>,
    ) -> Result<(), String> {
        let (gl, setup) = (&*self.gl, &queue.setups[draw.setup as usize]);
        let (mut fixed, mut indices, mut index_byte) = (setup.fixed, draw.indices.clone(), 0);
        let (inherited, addressing, instances) = match &draw.source {
            Source::Stream(layout) => {
                let array =
                    self.stream_arrays.iter().find(|(known, _)| known == layout).map(|&(_, array)| array);
                // SAFETY: the context is current, and the array is this renderer's.
                unsafe { gl.bind_vertex_array(array) };
                index_byte = first_index_byte;
                (Attributes::NONE, [0, 0, 1, 0], 1)
            }
            Source::Mesh { mesh, parts, rows, row_len, .. } => {
                let mesh = &queue.meshes[*mesh as usize];
                let solid_starts = self.meshes.bind(gl, mesh, &mut self.stats)?;
                let addresses = rows.clone().step_by(*row_len as usize);
                if !solid_starts.is_empty()
                    && setup.is_opaque
                    && let Some(front) = nearer_winding(queue, setup, mesh, parts, addresses)
                {
                    (fixed.culled, fixed.front) = (Some(Face::Back), front);
                    indices = solid_starts[parts.start as usize]..solid_starts[parts.end as usize];
                    index_byte = size_of_val(mesh.indices());
                } else if setup.is_smooth_fill {
                    index_byte = mesh.smooth_fill_offset * size_of::<u32>();
                }
                let instance_len = parts.len() as u32 * row_len;
                let addressing = [rows.start, parts.start & 0xffff, *row_len, instance_len];
                (setup.attributes & mesh.inherited(), addressing, rows.len() as u32 / instance_len)
            }
        };
        let shortcuts = match options::get().optimizations.contains(Optimizations::VARIANTS) {
            true => needless_work(queue, draw, instances),
            false => Switches::empty(),
        };
        let choice =
            Choice { setup: draw.setup, inherited, shortcuts, culled: fixed.culled, front: fixed.front };
        if last_choice.replace(choice) != Some(choice) {
            self.fixed.set(gl, &fixed);
            setup.textures.iter().for_each(|binding| self.textures.bind(gl, binding));
            let mut key = ProgramKey { shader: setup.key, row: setup.row, inherited };
            key.shader.switches |= shortcuts;
            self.programs.select(gl, &key, self.limits.table_entries);
            self.programs.in_use().into_iter().for_each(|program| program.set_uniforms(gl, setup));
        }
        let Some(program) = self.programs.in_use() else { return Ok(()) };
        let size = setup.topology.vertices() as u32;
        for (elements, instances) in self.overlap.pieces(indices.len() as u32 / size, instances) {
            let [first_row, first_slot, row_len, instance_len] = addressing;
            let addressing = [first_row + instances.start * instance_len, first_slot, row_len, instance_len];
            program.set_addressing(gl, addressing.map(u32::cast_signed));
            let offset = index_byte + (indices.start + elements.start * size) as usize * size_of::<u32>();
            // SAFETY: the context is current; the bound array holds these indices and their vertices.
            unsafe {
                gl.draw_elements_instanced(
                    setup.topology.to_gl(),
                    elements.len() as i32 * size as i32,
                    glow::UNSIGNED_INT,
                    offset as i32,
                    instances.len() as i32,
                )
            };
            self.stats.draws += 1;
            self.overlap.note(gl, elements.len() * instances.len());
        }
        Ok(())
    }
}
