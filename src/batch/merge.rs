//! Adds steps to a queue, by the rules under which draws merge.

use std::sync::Arc;

use crate::base::optimizations::Optimizations;
use crate::model::geometry::{Layout, Mesh, Vertices};
use crate::queue::{Draw, Queue, Setup, Source, Step};

/// How far back a queue is searched for a mesh or a setup that it already holds.
const RECENT_MESHES: usize = 8;
const RECENT_SETUPS: usize = 32;

impl Queue {
    pub(super) fn take_stream(&mut self, layout: Layout) -> Vertices {
        match self.streams.iter().position(|stream| stream.layout() == layout) {
            Some(index) => self.streams.swap_remove(index),
            None => Vertices::new(layout),
        }
    }

    /// Puts `stream` into the queue and replaces it by that of `layout`, or by a placeholder.
    pub(super) fn exchange_stream(&mut self, stream: &mut Vertices, layout: Option<Layout>) {
        let held = std::mem::take(stream);
        if held.has_memory() {
            self.streams.push(held);
        }
        if let Some(layout) = layout {
            *stream = self.take_stream(layout);
        }
    }

    pub(super) fn push_step(&mut self, step: Step, allowed: Optimizations) {
        self.finish_draw(allowed);
        self.steps.push(step);
    }

    /// Returns its index.
    pub(super) fn push_setup(&mut self, setup: Setup) -> u32 {
        self.draws_in_front |= setup.driver_state.writes.sides[0];
        self.setups.push(setup);
        self.setups.len() as u32 - 1
    }

    /// Draws the queue's indices from `start` on. It extends the last draw if that has the same setup.
    #[inline]
    pub(super) fn draw_streamed(&mut self, setup: u32, layout: Layout, start: usize, allowed: Optimizations) {
        let indices = start as u32..self.indices.len() as u32;
        match self.steps.last_mut() {
            Some(Step::Draw(last @ Draw { source: Source::Stream(_), .. }))
                if last.setup == setup && allowed.contains(Optimizations::BATCHING) =>
            {
                last.indices.end = indices.end;
            }
            _ => self.push_draw(Draw { setup, source: Source::Stream(layout), indices }, allowed),
        }
    }

    /// Draws one part under the row that the caller appends next. It extends the last draw if that
    /// ends with the part before.
    #[inline]
    pub(super) fn draw_part(
        &mut self,
        setup: u32,
        mesh: &Arc<Mesh>,
        part: u32,
        row_len: usize,
        is_in_view: bool,
        allowed: Optimizations,
    ) {
        let indices = mesh.parts()[part as usize].indices.clone();
        let (mesh, row_len) = (self.mesh_index(mesh), row_len as u32);
        if let Some(Step::Draw(last)) = self.steps.last_mut()
            && let Source::Mesh { mesh: last_mesh, parts, rows, is_in_view: any_in_view, .. } =
                &mut last.source
            && (last.setup, *last_mesh, parts.end, rows.end as usize)
                == (setup, mesh, part, self.tables.rows.len())
            && allowed.contains(Optimizations::BATCHING)
        {
            (last.indices.end, parts.end, rows.end) = (indices.end, part + 1, rows.end + row_len);
            *any_in_view |= is_in_view;
        } else if !indices.is_empty() {
            self.finish_draw(allowed);
            let row = self.tables.rows.len() as u32;
            let source =
                Source::Mesh { mesh, parts: part..part + 1, rows: row..row + row_len, row_len, is_in_view };
            self.steps.push(Step::Draw(Draw { setup, source, indices }));
        }
    }

    #[inline]
    fn mesh_index(&mut self, mesh: &Arc<Mesh>) -> u32 {
        let mut recent = self.meshes.iter().enumerate().rev().take(RECENT_MESHES);
        let known = recent.find(|(_, known)| Arc::ptr_eq(known, mesh)).map(|(index, _)| index);
        known.unwrap_or_else(|| {
            self.mesh_bytes += mesh.byte_size();
            self.meshes.push(Arc::clone(mesh));
            self.meshes.len() - 1
        }) as u32
    }

    /// The index of an equal setup, if one of the latest is.
    pub(super) fn find_setup(&self, setup: &Setup) -> Option<u32> {
        let mut recent = self.setups.iter().enumerate().rev().take(RECENT_SETUPS);
        // What differs most often is compared first.
        let found = recent.find(|(_, known)| {
            known.textures == setup.textures && known.uniforms == setup.uniforms && *known == setup
        });
        found.map(|(index, _)| index as u32)
    }

    #[inline(never)]
    fn push_draw(&mut self, draw: Draw, allowed: Optimizations) {
        if !draw.indices.is_empty() {
            self.push_step(Step::Draw(draw), allowed);
        }
    }

    /// The last draw is complete. It is dropped if it is out of view, and becomes one more instance
    /// of the draw before if it repeats that.
    #[inline]
    pub(super) fn finish_draw(&mut self, allowed: Optimizations) {
        if let Some(Step::Draw(Draw { source: Source::Mesh { rows, is_in_view: false, .. }, .. })) =
            self.steps.last()
        {
            if rows.end as usize == self.tables.rows.len() {
                self.tables.rows.truncate(rows.start as usize);
            }
            self.steps.pop();
        }
        if let [.., Step::Draw(earlier), Step::Draw(last)] = self.steps.as_mut_slice()
            && let Source::Mesh { mesh, parts, rows, .. } = &mut earlier.source
            && let Source::Mesh { mesh: last_mesh, parts: last_parts, rows: last_rows, .. } = &last.source
            && (earlier.setup, *mesh, &*parts, rows.end)
                == (last.setup, *last_mesh, last_parts, last_rows.start)
            && allowed.contains(Optimizations::BATCHING | Optimizations::INSTANCING)
        {
            rows.end = last_rows.end;
            self.steps.pop();
        }
    }
}
