//! Gathers drawing into as few draws as its order allows.
//!
//! Every vertex names a row in a table of matrices, so a new matrix or material never ends a draw.
//! Other state is looked at only when something is drawn, and only if it was touched since.

mod atlas;
mod bulk;
mod capture;
mod combiners;
mod coordinates;
mod direct;
mod fixed;
mod key;
mod meshes;
mod observer;
mod pixels;
mod primitives;
mod programs;
mod queue;
mod reorder;
mod reports;
mod setup;
mod shapes;
mod tables;
mod targets;
mod texturing;

use std::sync::Arc;

pub(crate) use atlas::{ATLAS_SIZE, AtlasUpload};
pub(crate) use bulk::Elements;
pub(crate) use capture::Captured;
pub(crate) use coordinates::CoordinateKey;
pub(crate) use direct::{ArrayFormat, DirectDraw, Supply, Upload};
pub(crate) use fixed::{Fixed, Writes};
use glam::Vec4;
pub(crate) use key::{LightKind, PixelSource, ShaderKey, Shape, Switches, Uniform};
pub(crate) use observer::{CameraCall, Geometry, ObservedEvent, Observer};
pub(crate) use pixels::{ImageUse, Placement};
pub(crate) use queue::{Clear, Draw, QueryId, Queue, QueueSink, Source, Step};
pub(crate) use reports::report_raster;
use rustc_hash::FxHashMap;
pub(crate) use setup::Setup;
pub(crate) use tables::RowLayout;
pub(crate) use texturing::{Binding, Sampling, UnitKey};

use self::atlas::Atlas;
use self::primitives::OpenPrimitive;
use self::setup::{DrawKind, Route};
use crate::base::config::Optimizations;
use crate::base::shared::unique_number;
use crate::model::geometry::{Layout, Shaded, Tag, Vertices};
use crate::model::state::{BoundNames, Current, State};
use crate::queue::Canvas;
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
/// For the values of uniforms and the contents of buffers.
const DATA_CAPACITY: usize = 1 << 20;

pub(crate) struct Batcher {
    sink: Arc<dyn QueueSink>,
    pub canvas: Canvas,
    /// Unique in the process.
    id: u64,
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
    /// The open primitive's vertices, in selection and feedback.
    reported: Vec<Shaded>,
    /// The same, while they wait for a vertex shader.
    unshaded: Vec<(Vec4, Current)>,
    /// Whether memory has run out for those, so that the primitive takes no more.
    is_report_full: bool,
    /// For each kind of draw, its last setup in the queue.
    setups: [Option<u32>; DrawKind::COUNT],
    /// A bit for each kind whose last setup still matches the state.
    fresh_setups: u8,
    /// The setups that were derived since anything but the texture bindings was touched.
    rebound_setups: FxHashMap<(DrawKind, BoundNames), u32>,
    /// Whether only the bindings have changed since a setup was last derived.
    is_only_rebound: bool,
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
    pub observer: Option<Observer>,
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
            reported: Vec::new(),
            unshaded: Vec::new(),
            is_report_full: false,
            setups: Default::default(),
            fresh_setups: 0,
            rebound_setups: FxHashMap::default(),
            is_only_rebound: false,
            row: None,
            material: None,
            atlas: Atlas::default(),
            optimizations,
            has_drawn_in_front: false,
            observer: None,
            deferred_error: None,
        }
    }

    /// For a step that is not a draw. Not within a primitive.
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

    /// Not within a primitive.
    pub fn submit(&mut self) {
        if self.seal_queue() {
            let outcome = self.sink.draw(self.canvas.id, &self.queue);
            self.record_out_of_memory(outcome);
        }
        self.restart_queue();
    }

    /// As [`Self::submit`], but the queue goes to `take`, which may keep it, and not to the sink.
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

    /// `None` if the step ran out of memory, which is noted.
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
        self.rebound_setups.clear();
        self.queue.exchange_stream(&mut self.stream, Some(Layout::default()));
        (self.setups, self.fresh_setups, self.is_only_rebound, self.row, self.material) = Default::default();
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
            || self.queue.meshes.len().max(self.rebound_setups.len()) >= STEP_CAPACITY
            || self.queue.meshes.len() > 1 && self.queue.mesh_bytes >= MESH_CAPACITY
            || self.queue.upload_bytes + size_of_val(self.queue.words.as_slice()) >= DATA_CAPACITY
            || self.queue.tables.fullest() + RowLayout::LONGEST > self.table_capacity
    }

    /// Forgets whatever was derived from state that has been touched since.
    #[inline]
    fn observe(&mut self, state: &mut State) {
        self.repeatable = None;
        if state.programs.in_use.is_some() | state.programs.is_touched() {
            self.observe_program(state);
        }
        if state.textures.bound_names.take_touched() {
            self.fresh_setups = 0;
        }
        if state.textures.take_edited() | state.matrices.texture.take_touched() {
            (self.fresh_setups, self.is_only_rebound) = (0, false);
        }
        if state.pipeline.take_touched() {
            // The pipeline decides how normals are scaled and how many materials a row has.
            (self.fresh_setups, self.is_only_rebound, self.row, self.material) = (0, false, None, None);
        }
        if state.materials.take_touched() {
            (self.row, self.material) = (None, None);
        }
        if state.matrices.modelview.take_touched() | state.matrices.projection.take_touched() {
            self.row = None;
        }
    }

    /// The index in the queue of the setup that draws `kind` under the current state.
    #[inline]
    fn setup(&mut self, state: &State, kind: DrawKind) -> u32 {
        if !self.are_values_queued {
            self.queue_values(state);
        }
        match self.setups[kind as usize] {
            Some(index) if self.fresh_setups >> kind as u8 & 1 == 1 => index,
            _ => self.derive_setup(state, kind),
        }
    }

    #[inline(never)]
    fn derive_setup(&mut self, state: &State, kind: DrawKind) -> u32 {
        let target = self.draw_target();
        let mut derive = || {
            let setup = Setup::new(state, kind, &target);
            self.queue.find_setup(&setup).unwrap_or_else(|| self.queue.push_setup(setup))
        };
        let index = if std::mem::replace(&mut self.is_only_rebound, true) {
            *self.rebound_setups.entry((kind, *state.textures.bound_names)).or_insert_with(derive)
        } else {
            self.rebound_setups.clear();
            derive()
        };
        self.setups[kind as usize] = Some(index);
        self.fresh_setups |= 1 << kind as u8;
        index
    }

    /// Appends a row for the current matrices and material, and returns its address.
    #[inline]
    fn push_row(&mut self, state: &State, layout: RowLayout) -> u16 {
        let material = self.material_address(state, layout);
        self.queue.tables.push_row(state, &state.matrices.modelview_projection(), layout, material)
    }

    /// Of the current material, which is appended unless the table holds it.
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
