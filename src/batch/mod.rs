//! Turns state and geometry into queues, with as few draws as the order of drawing allows.
//!
//! Merging never changes a pixel. The batcher calls no driver: it hands each queue to a [`QueueSink`].
//!
//! Every vertex names a row in a table of matrices, so a new matrix or material never ends a draw.
//! Other state is looked at only when something is drawn, and only if it was touched since.

mod atlas;
mod direct;
mod elements;
mod merge;
mod meshes;
mod observer;
mod pixels;
mod primitives;
mod reorder;
mod rows;
mod selection;
mod setup;
mod targets;
#[cfg(test)]
mod tests;
mod transform_feedback;
mod uniform_values;

use std::sync::Arc;

pub(crate) use elements::Elements;
pub(crate) use observer::{CameraCall, Geometry, ObservedEvent, Observer};
pub(crate) use pixels::{ImageUse, Placement};
pub(crate) use selection::feed_back_raster;

use self::atlas::Atlas;
use self::observer::Observation;
use self::primitives::OpenPrimitive;
use self::selection::SelectionVertices;
use self::setup::{DrawKind, SetupCache};
use crate::base::optimizations::Optimizations;
use crate::base::shared::unique_number;
use crate::model::geometry::{Layout, Tag, Vertices};
use crate::model::state::State;
use crate::queue::{Canvas, Queue, QueueSink, RowLayout, Step};
use crate::{Error, Result};

/// A queue is submitted at this many streamed vertices, so that they are still in the CPU's cache.
const STREAM_CAPACITY: u32 = 1 << 12;
/// A primitive is split only here, as that costs more than to finish it.
const STREAM_LIMIT: u32 = 2 * STREAM_CAPACITY;
/// Draws from arrays can have any number of indices for a few vertices.
const INDEX_CAPACITY: usize = 1 << 18;
const STEP_CAPACITY: usize = 1 << 12;
/// A queue keeps its meshes alive, even those that their caches have dropped.
const MESH_CAPACITY: usize = 32 << 20;
/// The bytes that a queue may hold of uniforms and of the contents of buffers.
const DATA_CAPACITY: usize = 1 << 20;

pub(crate) struct Batcher {
    sink: Arc<dyn QueueSink>,
    pub canvas: Canvas,
    /// It names this batcher's mirrors, and is unique in the process.
    id: u64,
    /// It names the mirrors that hold only indices, for a driver that keeps those apart.
    index_id: u64,
    queue: Queue,
    /// How many queues came before this one.
    queue_number: u64,
    /// Whether the queue holds the present values of the program's uniforms.
    are_values_queued: bool,
    /// The stream that is being written. Those of other layouts wait in the queue.
    stream: Vertices,
    open: Option<OpenPrimitive>,
    /// The last primitive, while the stream and the tag are still right for another like it.
    repeatable: Option<OpenPrimitive>,
    /// What the open primitive's next vertex is tagged with.
    tag: Tag,
    /// While the stream is shorter than this, a vertex needs no check at all.
    unchecked_until: u32,
    /// How far the open primitive has come along the line stipple.
    stipple_counter: u32,
    selection: SelectionVertices,
    setups: SetupCache,
    /// The row that holds the current matrices and material, if one does.
    row: Option<(RowLayout, u16)>,
    /// The address of the current material, if the table holds it.
    material: Option<u16>,
    atlas: Atlas,
    /// The entries that each of the two tables can hold.
    table_capacity: usize,
    optimizations: Optimizations,
    /// Whether a queue that has left drew into the front buffer, until that is asked.
    has_drawn_in_front: bool,
    pub observation: Observation,
    /// Why some drawing was dropped after its call had been accepted, until `glGetError` tells.
    pub deferred_error: Option<Error>,
}

impl Batcher {
    pub fn new(
        sink: Arc<dyn QueueSink>,
        canvas: Canvas,
        table_capacity: usize,
        optimizations: Optimizations,
    ) -> Self {
        Self {
            id: unique_number(),
            index_id: unique_number(),
            queue_number: 0,
            are_values_queued: false,
            table_capacity,
            sink,
            canvas,
            queue: Queue::default(),
            stream: Vertices::default(),
            open: None,
            repeatable: None,
            tag: Tag::default(),
            unchecked_until: 0,
            stipple_counter: 0,
            selection: SelectionVertices::default(),
            setups: SetupCache::default(),
            row: None,
            material: None,
            atlas: Atlas::default(),
            optimizations,
            has_drawn_in_front: false,
            observation: Observation::default(),
            deferred_error: None,
        }
    }

    #[inline(always)]
    pub fn notify(&mut self, state: &State, event: ObservedEvent) {
        self.observation.notify(state, &self.canvas, || event);
    }

    /// Queues a step that is not a draw. No primitive may be open.
    pub fn push_step(&mut self, step: Step) {
        self.make_room();
        self.queue.push_step(step, self.optimizations);
    }

    /// Hands the driver everything that can be drawn, even if a primitive was left open.
    pub fn submit_all(&mut self, state: &mut State) {
        match self.open {
            Some(open) => self.continue_in_new_queue(state, open),
            None => self.submit(),
        }
    }

    /// Hands the queue to the sink. No primitive may be open.
    pub fn submit(&mut self) {
        if self.seal_queue() {
            let outcome = self.sink.draw(self.canvas.id, &self.queue);
            self.record_out_of_memory(outcome);
        }
        self.restart_queue();
    }

    /// Hands the queue to `take`, which may keep it, in place of the sink.
    pub fn submit_to(&mut self, take: impl FnOnce(&mut Queue)) {
        if self.seal_queue() {
            take(&mut self.queue);
        }
        self.restart_queue();
    }

    /// Whether the queue holds drawing for the front buffer.
    pub fn has_queued_for_front(&self) -> bool {
        self.queue.draws_in_front && !self.queue.steps.is_empty()
    }

    /// Whether any queue that was submitted since the last call drew into the front buffer.
    pub fn take_has_drawn_in_front(&mut self) -> bool {
        std::mem::take(&mut self.has_drawn_in_front)
    }

    /// Keeps the error of a step that ran out of memory for `glGetError`, and returns `None` then.
    #[inline]
    fn record_out_of_memory<T>(&mut self, outcome: Result<T>) -> Option<T> {
        outcome.inspect_err(|&error| self.deferred_error = Some(error)).ok()
    }

    /// Completes the queue for the renderer, and says whether it holds anything.
    fn seal_queue(&mut self) -> bool {
        if self.queue.steps.is_empty() {
            return false;
        }
        self.queue.finish_draw(self.optimizations);
        self.queue.exchange_stream(&mut self.stream, None);
        if self.optimizations.contains(Optimizations::BATCHING | Optimizations::REORDERING) {
            self.queue.reorder(self.canvas.size.max(self.draw_target().size));
        }
        self.has_drawn_in_front |= self.queue.draws_in_front;
        true
    }

    fn restart_queue(&mut self) {
        // The tag of an open primitive names a row of the old queue.
        self.check_next_vertex();
        self.stream.truncate(0);
        self.queue.reset();
        (self.queue_number, self.are_values_queued) = (self.queue_number + 1, false);
        self.setups.note_new_queue();
        self.queue.exchange_stream(&mut self.stream, Some(Layout::default()));
        (self.row, self.material) = (None, None);
    }

    /// Submits the queue unless it can take another draw, with its row and material.
    #[inline]
    fn make_room(&mut self) {
        if self.is_full() {
            self.submit();
        }
    }

    #[inline]
    fn is_full(&self) -> bool {
        self.stream.len() >= if self.is_in_primitive() { STREAM_LIMIT } else { STREAM_CAPACITY }
            || self.queue.indices.len() >= INDEX_CAPACITY
            || self.queue.steps.len().max(self.queue.setups.len()) >= STEP_CAPACITY
            || self.queue.meshes.len().max(self.setups.len()) >= STEP_CAPACITY
            || self.queue.meshes.len() > 1 && self.queue.mesh_bytes >= MESH_CAPACITY
            || self.queue.upload_bytes + size_of_val(self.queue.words.as_slice()) >= DATA_CAPACITY
            || self.queue.tables.fullest() + RowLayout::LONGEST > self.table_capacity
    }

    /// Takes the state's dirty flags, and forgets whatever was derived from the state that has changed.
    #[inline]
    fn take_changes(&mut self, state: &mut State) {
        self.repeatable = None;
        if state.programs.in_use.is_some() | state.programs.is_dirty() {
            self.take_program_changes(state);
        }
        if state.textures.bound_names.take_dirty() {
            self.setups.note_new_bindings();
        }
        if state.textures.take_edited() | state.matrices.texture.take_dirty() {
            self.setups.note_new_state();
        }
        if state.pipeline.take_dirty() {
            self.setups.note_new_state();
            // The pipeline decides how normals are scaled and how many materials a row has.
            (self.row, self.material) = (None, None);
        }
        if state.materials.take_dirty() {
            (self.row, self.material) = (None, None);
        }
        if state.matrices.modelview.take_dirty() | state.matrices.projection.take_dirty() {
            self.row = None;
        }
    }

    /// The index in the queue of the setup that draws `kind` under the current state.
    #[inline]
    fn setup(&mut self, state: &State, kind: DrawKind) -> u32 {
        if !self.are_values_queued {
            self.queue_values(state);
        }
        self.setups
            .get(kind)
            .unwrap_or_else(|| self.setups.derive(&mut self.queue, state, kind, &self.canvas))
    }

    /// Appends a row for the current matrices and material, and returns its address.
    #[inline]
    fn push_row(&mut self, state: &State, layout: RowLayout) -> u16 {
        let material = self.material_address(state, layout);
        self.queue.tables.push_row(state, &state.matrices.modelview_projection(), layout, material)
    }

    /// The address of the current material, which is appended unless the table holds it.
    #[inline]
    fn material_address(&mut self, state: &State, layout: RowLayout) -> u16 {
        let tables = &mut self.queue.tables;
        match usize::from(layout.material_sides) {
            0 => 0,
            sides => *self.material.get_or_insert_with(|| match state.pipeline.is_indexed {
                true => {
                    tables.push_materials(&state.materials.map(|material| material.for_indices())[..sides])
                }
                false => tables.push_materials(&state.materials[..sides]),
            }),
        }
    }

    #[inline]
    fn select_stream(&mut self, layout: Layout) {
        if self.stream.layout() != layout {
            self.queue.exchange_stream(&mut self.stream, Some(layout));
        }
    }
}
