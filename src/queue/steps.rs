//! Drawing that the renderer has yet to see: a list of steps, and the data that they read.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;

use super::{AtlasUpload, DirectDraw, Setup, Tables, Upload, VertexInput, Writes};
use crate::model::geometry::{Layout, Mesh, Vertices};
use crate::model::pixel::Texels;
use crate::model::state::{Buffers, Mirror};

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
    /// The range lies within the source's indices.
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
    /// There is at most one stream of each layout.
    pub streams: Vec<Vertices>,
    pub indices: Vec<u32>,
    pub meshes: Vec<Arc<Mesh>>,
    pub atlas_uploads: Vec<AtlasUpload>,
    pub words: Vec<u32>,
    /// Where the latest values start among the words.
    pub last_values: usize,
    pub inputs: Vec<VertexInput>,
    /// The mirrors that the draws read, which have to outlive them.
    pub mirrors: Vec<Arc<Mirror>>,
    pub upload_bytes: usize,
    pub image_bytes: usize,
    pub mesh_bytes: usize,
    pub draws_in_front: bool,
}

impl Queue {
    /// Empties the queue and keeps its memory.
    pub fn reset(&mut self) {
        let Self {
            steps,
            setups,
            tables: Tables { rows, materials },
            streams,
            indices,
            meshes,
            atlas_uploads,
            words,
            last_values,
            inputs,
            mirrors,
            upload_bytes,
            image_bytes,
            mesh_bytes,
            draws_in_front,
        } = self;
        steps.clear();
        setups.clear();
        rows.clear();
        materials.clear();
        streams.iter_mut().for_each(|stream| stream.truncate(0));
        indices.clear();
        meshes.clear();
        atlas_uploads.clear();
        words.clear();
        inputs.clear();
        mirrors.clear();
        (*last_values, *upload_bytes, *image_bytes, *mesh_bytes, *draws_in_front) = Default::default();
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

    /// `None` for a step that writes to no framebuffer.
    pub fn writes_of<'a>(&'a self, step: &'a Step) -> Option<&'a Writes> {
        match step {
            Step::Clear(clear) => Some(&clear.writes),
            Step::Draw(draw) => Some(&self.setups[draw.setup as usize].driver_state.writes),
            _ => None,
        }
    }
}
