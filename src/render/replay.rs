//! Replays queues through glow.

use glam::Vec4;
use glow::HasContext;

use super::buffers::point_at_vertices;
use super::programs::TABLE_BINDINGS;
use super::shortcuts::{nearer_winding, needless_work};
use super::source::ProgramKey;
use super::textures::update_atlas;
use super::{CanvasId, Renderer};
use crate::batch::{Clear, Draw, Queue, Source, Step, Switches, Writes};
use crate::gl_enum::GlEnum;
use crate::options::{self, Optimizations};
use crate::report;
use crate::state::{Attributes, Buffers, Face, Winding};

/// What decides the driver's state for a draw, within one queue.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Choice {
    setup: u32,
    inherited: Attributes,
    shortcuts: Switches,
    culled: Option<Face>,
    front: Winding,
}

impl Renderer {
    pub fn run(&mut self, id: CanvasId, queue: &Queue) {
        let outcome = self.try_run(id, queue);
        self.targets.entry(id).and_modify(|target| target.queries.suspend(&self.gl));
        if let Err(cause) = outcome {
            report::warn_once(
                "driver",
                format_args!("the driver ran out of resources, so some drawing is missing: {cause}"),
            );
        }
    }

    fn try_run(&mut self, id: CanvasId, queue: &Queue) -> Result<(), String> {
        let Some(target) = self.targets.get_mut(&id) else { return Ok(()) };
        let overwrites_back = matches!(
            queue.steps.first(),
            Some(Step::Clear(Clear { buffers, writes: Writes { scissor: None, sides: [_, true], color: [true, true, true, true], .. }, .. }))
                if buffers.contains(Buffers::COLOR)
        );
        if target.framebuffer.is_back_stale && !overwrites_back {
            self.fixed.set_writes(&self.gl, Writes::ANYWHERE);
        }
        target.framebuffer.bind_for_drawing(&self.gl, overwrites_back);
        update_atlas(&self.gl, &mut target.atlas, &queue.atlas_uploads, &mut self.stats)?;
        target.queries.resume(&self.gl)?;
        self.upload_tables(queue);
        let first_index_byte = self.upload_streams(queue)?;
        let (mut sides, mut last_choice) = (None, None);
        for step in &queue.steps {
            let writes = match step {
                Step::Clear(clear) => Some(&clear.writes),
                Step::Draw(draw) => Some(&queue.setups[draw.setup as usize].fixed.writes),
                _ => None,
            };
            if let Some(writes) = writes.filter(|writes| sides.replace(writes.sides) != Some(writes.sides)) {
                self.targets[&id].framebuffer.choose_sides(&self.gl, writes.sides);
            }
            match step {
                Step::Clear(clear) => {
                    self.clear(clear);
                    last_choice = None;
                }
                Step::Draw(draw) => self.draw(queue, draw, first_index_byte, &mut last_choice)?,
                Step::Image { texels, holds_depths } => {
                    self.textures.set_image(&self.gl, texels, *holds_depths)?;
                    self.stats.uploads += 1;
                }
                &Step::BeginQuery(query) => self
                    .targets
                    .get_mut(&id)
                    .map_or(Ok(()), |target| target.queries.begin(&self.gl, query))?,
                Step::EndQuery => {
                    _ = self.targets.entry(id).and_modify(|target| target.queries.end(&self.gl))
                }
            }
        }
        Ok(())
    }

    fn upload_tables(&mut self, queue: &Queue) {
        if queue.tables.rows.is_empty() {
            return;
        }
        // A bound range has to be as long as the block that the shader declares.
        let block_bytes = self.limits.table_entries * size_of::<Vec4>();
        self.tables.reserve(&self.gl, 2 * (block_bytes + self.table_alignment));
        for (binding, entries) in
            TABLE_BINDINGS.into_iter().zip([&queue.tables.rows, &queue.tables.materials])
        {
            let offset = self.tables.write(
                &self.gl,
                bytemuck::cast_slice(entries),
                self.table_alignment,
                &mut self.stats,
            );
            // SAFETY: the context is current, and the range lies within the reserved space.
            unsafe {
                self.gl.bind_buffer_range(
                    glow::UNIFORM_BUFFER,
                    binding,
                    Some(self.tables.handle),
                    offset as i32,
                    block_bytes as i32,
                )
            };
        }
    }

    /// Returns where the queue's indices start in their buffer.
    fn upload_streams(&mut self, queue: &Queue) -> Result<usize, String> {
        if queue.indices.is_empty() {
            return Ok(0);
        }
        let gl = &*self.gl;
        self.vertices.reserve(gl, queue.streams.iter().map(|stream| size_of_val(stream.entries())).sum());
        let first_index_byte = self.indices.write(gl, &queue.indices, &mut self.stats);
        for stream in queue.streams.iter().filter(|stream| stream.len() > 0) {
            let offset = self.vertices.write(gl, bytemuck::cast_slice(stream.entries()), 1, &mut self.stats);
            self.stats.vertices += u64::from(stream.len());
            let known = self.stream_arrays.iter().find(|(layout, _)| *layout == stream.layout()).copied();
            // SAFETY: the context is current, and the handles are this renderer's.
            unsafe {
                let array = known.map_or_else(|| gl.create_vertex_array(), |(_, array)| Ok(array))?;
                gl.bind_vertex_array(Some(array));
                if known.is_none() {
                    gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(self.indices.ring.handle));
                    self.stream_arrays.push((stream.layout(), array));
                }
            }
            point_at_vertices(gl, stream.layout(), known.map(|(layout, _)| layout), offset);
        }
        Ok(first_index_byte)
    }

    fn clear(&mut self, clear: &Clear) {
        self.fixed.set_writes(&self.gl, clear.writes);
        let [red, green, blue, alpha] = clear.color.into();
        // SAFETY: the context is current; the calls take plain values.
        unsafe {
            self.gl.clear_color(red, green, blue, alpha);
            self.gl.clear_depth_f64(clear.depth);
            self.gl.clear_stencil(clear.stencil);
            self.gl.clear(clear.buffers.bits());
        }
    }

    fn draw(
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
