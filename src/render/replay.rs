//! Replays queues through glow.

use glam::Vec4;
use glow::HasContext;

use super::Renderer;
use super::buffers::{VertexPlaces, point_at_vertices};
use super::draw::QueuePosition;
use super::index_mask::Protected;
use super::programs::TABLE_BINDINGS;
use crate::base::{memory, message};
use crate::queue::{CanvasId, Queue, Step};

impl Renderer {
    /// Says whether the driver had the resources for all of it.
    pub fn run(&mut self, id: CanvasId, queue: &Queue) -> bool {
        let outcome = self.try_run(id, queue);
        self.targets.entry(id).and_modify(|target| target.queries.suspend(&self.gl));
        if let Err(cause) = &outcome {
            message::warn_once(
                "driver",
                format_args!("the driver ran out of resources, so some drawing is missing: {cause}"),
            );
        }
        outcome.is_ok()
    }

    fn try_run(&mut self, id: CanvasId, queue: &Queue) -> Result<(), String> {
        if !self.open_target(id, queue)? {
            return Ok(());
        }
        self.upload_tables(queue)?;
        let (mut position, mut last_writes) = (self.upload_streams(queue)?, None);
        let (mut drawn, mut protected) = (Ok(()), Protected::default());
        let mut object = None;
        for step in &queue.steps {
            if let Some(writes) =
                queue.writes_of(step).filter(|&writes| last_writes.replace(writes) != Some(writes))
            {
                if object != writes.object {
                    self.empty_stand_ins(std::mem::replace(&mut object, writes.object))?;
                    self.fill_stand_ins(object)?;
                }
                self.restore(id, protected)?;
                protected = self.protect(id, writes)?;
                position.draw_state = None;
                self.choose_outputs(id, writes)?;
            }
            match step {
                Step::Clear(clear) => {
                    self.clear(clear);
                    position.draw_state = None;
                }
                Step::Draw(draw) => drawn = drawn.and(self.draw(id, queue, draw, &mut position)),
                Step::Values(words) => {
                    (position.values, position.has_new_values) = (&queue.words[words.clone()], true)
                }
                Step::Upload(upload) => {
                    self.mirrors.upload(&self.gl, upload)?;
                    self.stats.uploads += 1;
                }
                Step::Image { texels, holds_depths } => {
                    self.textures.set_image(&self.gl, texels, *holds_depths)?;
                    self.stats.uploads += 1;
                }
                &Step::BeginQuery(query) => self.targets.get_mut(&id).map_or(Ok(()), |target| {
                    target.queries.begin(&self.gl, query, self.limits.capabilities)
                })?,
                Step::EndQuery => {
                    _ = self.targets.entry(id).and_modify(|target| target.queries.end(&self.gl))
                }
            }
        }
        self.empty_stand_ins(object)?;
        self.restore(id, protected).and(drawn)
    }

    fn upload_tables(&mut self, queue: &Queue) -> Result<(), String> {
        if queue.tables.rows.is_empty() {
            return Ok(());
        }
        // A bound range has to be as long as the block that the shader declares.
        let block_bytes = self.limits.table_entries * size_of::<Vec4>();
        self.tables.reserve(&self.gl, 2 * (block_bytes + self.table_alignment))?;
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
        Ok(())
    }

    fn upload_streams<'a>(&mut self, queue: &Queue) -> Result<QueuePosition<'a>, String> {
        let mut position = QueuePosition::default();
        if queue.indices.is_empty() {
            return Ok(position);
        }
        let gl = &*self.gl;
        let bytes = queue.streams.iter().map(|stream| size_of_val(stream.entries())).sum();
        if bytes > memory::MAX_BYTES {
            return Err("the vertices of one draw take 2 GiB or more".into());
        }
        self.vertices.reserve(gl, bytes)?;
        position.first_index_byte = self.indices.write(gl, &queue.indices, &mut self.stats)?;
        for stream in queue.streams.iter().filter(|stream| stream.len() > 0) {
            let (entries, mut places) = VertexPlaces::of(stream, self.limits.capabilities)?;
            places.offset = self.vertices.write(gl, bytemuck::cast_slice(&entries), 1, &mut self.stats);
            position.streams.push(places);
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
            point_at_vertices(gl, places, known.map(|(layout, _)| layout));
        }
        Ok(position)
    }
}
