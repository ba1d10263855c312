//! Drawing that the renderer has yet to see, as plain data, and the rules by which draws merge.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;

use super::tables::Tables;
use super::{AtlasUpload, Captured, DirectDraw, Setup, Supply, Upload, Writes};
use crate::Result;
use crate::base::config::Optimizations;
use crate::model::geometry::{Layout, Mesh, Vertices};
use crate::model::pixel::Texels;
use crate::model::state::{Buffers, Mirror};
use crate::queue::CanvasId;

/// How far back a queue is searched for a mesh or a setup that it already holds.
const RECENT_MESHES: usize = 8;
const RECENT_SETUPS: usize = 32;

/// Takes a batcher's finished queues. In a program that is the device, and in unit tests a recorder.
pub trait QueueSink {
    /// Fails if the driver lacked the resources for some of it.
    fn draw(&self, canvas: CanvasId, queue: &Queue) -> Result;
    /// For a queue of one draw into the transform feedback buffer. Returns fewer outputs if the driver fails.
    fn run_vertex_shader(&self, canvas: CanvasId, queue: &Queue) -> Vec<Captured>;
}

#[derive(Debug)]
pub enum Step {
    Clear(Clear),
    Draw(Draw),
    /// What the draws of pixel rectangles read from now on.
    Image {
        texels: Texels,
        holds_depths: bool,
    },
    BeginQuery(QueryId),
    EndQuery,
    /// The uniforms of the program that the next draws use, within the queue's words.
    Values(Range<usize>),
    Upload(Upload),
}

/// Names the driver's side of an occlusion query, within one canvas.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct QueryId(pub u32);

#[derive(Debug)]
pub struct Clear {
    pub buffers: Buffers,
    pub writes: Writes,
    pub color: Vec4,
    pub depth: f64,
    pub stencil: i32,
}

#[derive(Debug)]
pub struct Draw {
    /// An index into the queue's setups.
    pub setup: u32,
    pub source: Source,
    /// Within the source's indices.
    pub indices: Range<u32>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum Source {
    /// The queue's stream of this layout. Each vertex's slot is the address of its row.
    Stream(Layout),
    /// Consecutive parts of a mesh, drawn one or more times. Each part of each instance has a row,
    /// and these rows follow each other.
    Mesh {
        /// An index into the queue's meshes.
        mesh: u32,
        parts: Range<u32>,
        rows: Range<u32>,
        row_len: u32,
        /// Whether any of it may show.
        is_in_view: bool,
    },
    /// The draw's range counts vertices, unless there are indices.
    Buffers(DirectDraw),
}

#[derive(Debug, Default)]
pub struct Queue {
    pub steps: Vec<Step>,
    pub setups: Vec<Setup>,
    pub tables: Tables,
    /// At most one of each layout.
    pub streams: Vec<Vertices>,
    pub indices: Vec<u32>,
    pub meshes: Vec<Arc<Mesh>>,
    pub atlas_uploads: Vec<AtlasUpload>,
    pub words: Vec<u32>,
    /// Where the latest values start among the words.
    pub last_values: usize,
    pub supplies: Vec<Supply>,
    /// Those that the draws read, which have to outlive them.
    pub mirrors: Vec<Arc<Mirror>>,
    pub upload_bytes: usize,
    pub image_bytes: usize,
    pub mesh_bytes: usize,
    pub draws_in_front: bool,
}

impl Queue {
    /// Empties the queue and keeps its memory.
    pub fn reset(&mut self) {
        self.steps.clear();
        self.setups.clear();
        self.tables.rows.clear();
        self.tables.materials.clear();
        self.streams.iter_mut().for_each(|stream| stream.truncate(0));
        self.indices.clear();
        self.meshes.clear();
        self.atlas_uploads.clear();
        self.words.clear();
        self.supplies.clear();
        self.mirrors.clear();
        (self.last_values, self.upload_bytes) = (0, 0);
        (self.image_bytes, self.mesh_bytes, self.draws_in_front) = (0, 0, false);
    }

    /// Roughly how much memory it holds.
    pub fn byte_size(&self) -> usize {
        const BOOKKEEPING: usize = 2048;
        let vertices: usize = self.streams.iter().map(|stream| size_of_val(stream.entries())).sum();
        BOOKKEEPING
            + vertices
            + self.image_bytes
            + self.upload_bytes
            + size_of_val(self.words.as_slice())
            + size_of_val(self.indices.as_slice())
            + size_of_val(self.tables.rows.as_slice())
    }

    /// Appends a sealed queue that only continues this one's single draw, and says whether it was such.
    pub fn absorb(&mut self, next: &Self) -> bool {
        let ([Step::Draw(draw @ Draw { source: Source::Stream(_), .. })], [Step::Draw(more)]) =
            (self.steps.as_mut_slice(), next.steps.as_slice())
        else {
            return false;
        };
        let is_source = |stream: &Vertices| more.source == Source::Stream(stream.layout());
        let (Some(stream), Some(added)) = (
            self.streams.iter_mut().find(|stream| is_source(stream)),
            next.streams.iter().find(|stream| is_source(stream)),
        ) else {
            return false;
        };
        let continues = self.setups[draw.setup as usize] == next.setups[more.setup as usize]
            && self.tables == next.tables
            && draw.indices.end as usize == self.indices.len()
            && next.atlas_uploads.is_empty();
        if continues {
            let indices = &next.indices[more.indices.start as usize..more.indices.end as usize];
            self.indices.extend(indices.iter().map(|index| stream.len() + index));
            added.range(0..added.len()).for_each(|vertex| _ = stream.push_copy(vertex, &[]));
            draw.indices.end = self.indices.len() as u32;
        }
        continues
    }

    pub fn take_stream(&mut self, layout: Layout) -> Vertices {
        match self.streams.iter().position(|stream| stream.layout() == layout) {
            Some(index) => self.streams.swap_remove(index),
            None => Vertices::new(layout),
        }
    }

    /// Puts `stream` into the queue and replaces it by that of `layout`, or by a placeholder.
    pub fn exchange_stream(&mut self, stream: &mut Vertices, layout: Option<Layout>) {
        let held = std::mem::take(stream);
        if held.has_memory() {
            self.streams.push(held);
        }
        if let Some(layout) = layout {
            *stream = self.take_stream(layout);
        }
    }

    pub fn push_step(&mut self, step: Step, allowed: Optimizations) {
        self.finish_draw(allowed);
        self.steps.push(step);
    }

    /// Returns its index.
    pub fn push_setup(&mut self, setup: Setup) -> u32 {
        self.draws_in_front |= setup.fixed.writes.sides[0];
        self.setups.push(setup);
        self.setups.len() as u32 - 1
    }

    /// Draws the queue's indices from `start` on. It extends the last draw if that has the same setup.
    #[inline]
    pub fn draw_streamed(&mut self, setup: u32, layout: Layout, start: usize, allowed: Optimizations) {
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
    pub fn draw_part(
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
    pub fn find_setup(&self, setup: &Setup) -> Option<u32> {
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
    pub fn finish_draw(&mut self, allowed: Optimizations) {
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
