//! Streams the vertices between begin and end straight into the queue.

use glam::{Mat4, Vec4};

use super::{Batcher, Geometry, ObservedEvent, STREAM_CAPACITY, STREAM_LIMIT};
use crate::base::memory;
use crate::base::optimizations::Optimizations;
use crate::model::geometry::{Cuts, Dasher, Expansion, Layout, Piece, Primitive, Run, Tag, Topology};
use crate::model::state::{Attributes, Current, State};
use crate::queue::{Route, Switches};

#[derive(Clone, Copy, Debug)]
pub struct OpenPrimitive {
    primitive: Primitive,
    /// Its first vertex in the stream.
    pub(super) first: u32,
    pub(super) setup: u32,
    /// Whether nothing of it has been drawn yet.
    is_first_piece: bool,
}

impl Batcher {
    pub fn is_in_primitive(&self) -> bool {
        self.open.is_some()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn begin(&mut self, state: &mut State, primitive: Primitive) {
        // Programs plot pixel after pixel, each between a begin and an end of its own.
        if let Some(last) = self.repeatable
            && last.primitive == primitive
            && self.stream.len() < STREAM_CAPACITY
            && !state.is_dirty()
        {
            self.open = Some(OpenPrimitive { first: self.stream.len(), ..last });
            self.unchecked_until = STREAM_LIMIT;
        } else {
            self.begin_anew(state, primitive);
        }
    }

    #[inline(never)]
    fn begin_anew(&mut self, state: &mut State, primitive: Primitive) {
        self.make_room();
        self.open_piece(state, primitive, true);
        self.retag(state);
        let is_plain = |open: &OpenPrimitive| {
            let setup = &self.queue.setups[open.setup as usize];
            setup.route == Route::Drawn && setup.expansion.is_none() && setup.program.is_none()
        };
        let may_repeat = self.optimizations.contains(Optimizations::BATCHING) && !self.observation.is_on();
        self.repeatable = self.open.filter(|open| may_repeat && is_plain(open));
    }

    /// Outside a primitive a vertex draws nothing.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn vertex(&mut self, state: &mut State, position: Vec4) {
        if !(self.stream.len() < self.unchecked_until
            && self.stream.try_push_plain(position, &state.current, self.tag))
        {
            self.checked_vertex(state, position);
        }
    }

    /// Makes the next vertex look at the material and the edge flag again.
    pub fn check_next_vertex(&mut self) {
        (self.unchecked_until, self.repeatable) = (0, None);
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn end(&mut self, state: &mut State) {
        let Some(open) = self.take_open() else { return };
        if open.primitive == Primitive::Points
            && self.stream.len() == open.first + 1
            && self.repeatable.is_some()
        {
            let start = self.queue.indices.len();
            self.queue.indices.push(open.first);
            self.queue.draw_streamed(open.setup, self.stream.layout(), start, self.optimizations);
        } else {
            self.close(state, open);
        }
    }

    #[inline(never)]
    fn close(&mut self, state: &mut State, open: OpenPrimitive) {
        let piece = Piece { is_first: open.is_first_piece, is_last: true };
        self.queue_piece(state, open, self.stream.len() - open.first, piece);
        if self.selection.is_in_use() {
            self.finish_selection(state, open.primitive);
        }
    }

    #[cold]
    fn finish_selection(&mut self, state: &mut State, primitive: Primitive) {
        let mut selection = std::mem::take(&mut self.selection);
        let outcome =
            selection.finish(state, primitive, |state, given| self.shade_with_program(state, given));
        self.record_out_of_memory(outcome);
        self.selection = selection;
    }

    /// Draws a primitive that is already assembled: `vertices` has each element's in turn.
    pub(super) fn stream_elements(
        &mut self,
        state: &mut State,
        primitive: Primitive,
        vertices: impl ExactSizeIterator<Item = (Vec4, Current)>,
    ) {
        self.begin(state, primitive);
        let Some(open) = self.take_open() else { return };
        let room =
            self.stream.reserve(vertices.len()).and(memory::reserve(&mut self.queue.indices, vertices.len()));
        if self.record_out_of_memory(room).is_none() {
            return;
        }
        for (position, values) in vertices {
            self.stream.push(position, &values, self.tag.with_edge_flag(values.edge_flag()));
        }
        let start = self.queue.indices.len();
        self.queue.indices.extend(open.first..self.stream.len());
        self.queue_elements(state, open, Piece::WHOLE, start);
    }

    /// Leaves the primitive that was just begun to the caller.
    pub(super) fn take_open(&mut self) -> Option<OpenPrimitive> {
        self.unchecked_until = 0;
        self.open.take()
    }

    #[inline]
    fn open_piece(&mut self, state: &mut State, primitive: Primitive, is_first_piece: bool) {
        self.take_changes(state);
        let setup = self.setup(state, primitive.topology().into());
        self.select_stream(self.queue.setups[setup as usize].layout);
        self.open = Some(OpenPrimitive { primitive, first: self.stream.len(), setup, is_first_piece });
    }

    #[inline]
    fn retag(&mut self, state: &State) {
        let Some(open) = self.open else { return };
        let setup = &self.queue.setups[open.setup as usize];
        if setup.route == Route::Selection {
            return;
        }
        let layout = setup.row;
        let row = match self.row {
            Some((held, address)) if held == layout => address,
            _ => self.push_row(state, layout),
        };
        self.row = Some((layout, row));
        self.tag = Tag::new(row, Attributes::NONE).with_edge_flag(state.current.edge_flag());
        self.unchecked_until = STREAM_LIMIT;
    }

    #[inline(never)]
    fn checked_vertex(&mut self, state: &mut State, position: Vec4) {
        if self.stream.len() < self.unchecked_until {
            return self.stream.push(position, &state.current, self.tag);
        }
        let Some(open) = self.open else { return state.programs.attribute_zero = Some(position) };
        if self.queue.setups[open.setup as usize].route == Route::Selection {
            let outcome = self.selection.push(state, position);
            return self.record_out_of_memory(outcome).unwrap_or_default();
        }
        if self.is_full() {
            self.continue_in_new_queue(state, open);
        }
        self.take_changes(state);
        self.retag(state);
        self.stream.push(position, &state.current, self.tag);
    }

    /// Draws what can be drawn of the open primitive, and carries the rest over to a new queue.
    #[cold]
    pub(super) fn continue_in_new_queue(&mut self, state: &mut State, open: OpenPrimitive) {
        let (drawn, kept) = open.primitive.split(self.stream.len() - open.first);
        let row = self.queue.setups[open.setup as usize].row;
        let kept: Vec<_> = (kept.into_iter().map(|index| self.stream.get(open.first + index)))
            .map(|vertex| {
                (vertex.to_vec(), self.queue.tables.materials_of_row(Tag::of(vertex).slot(), row).to_vec())
            })
            .collect();
        self.queue_piece(state, open, drawn, Piece { is_first: open.is_first_piece, is_last: false });
        self.submit();

        self.open_piece(state, open.primitive, open.is_first_piece && drawn == 0);
        for (vertex, materials) in kept {
            // Of all that a row holds, only the material can change within a primitive.
            let material = self.queue.tables.push_material_entries(&materials);
            let address =
                self.queue.tables.push_row(state, &state.matrices.modelview_projection(), row, material);
            Tag::of(&vertex).with_slot(address).write_to(self.stream.push_copy(&vertex, &[]));
        }
    }

    #[inline]
    fn queue_piece(&mut self, state: &State, open: OpenPrimitive, count: u32, piece: Piece) {
        let start = self.queue.indices.len();
        if self.queue.setups[open.setup as usize].is_smooth_fill {
            open.primitive.assemble_for_smooth_fill(open.first, count, piece, &mut self.queue.indices);
            self.notify_of_stream(state, open.primitive.topology(), start);
            self.queue.draw_streamed(open.setup, self.stream.layout(), start, self.optimizations);
        } else {
            open.primitive.assemble(open.first, count, piece, &mut self.queue.indices);
            self.queue_elements(state, open, piece, start);
        }
    }

    /// Draws the elements whose indices begin at `start`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn queue_elements(&mut self, state: &State, open: OpenPrimitive, piece: Piece, start: usize) {
        self.notify_of_stream(state, open.primitive.topology(), start);
        let setup = &self.queue.setups[open.setup as usize];
        if setup.is_smooth_fill {
            open.primitive.resplit_for_smooth_fill(&mut self.queue.indices[start..]);
        } else if setup.route == Route::Dropped {
            self.queue.indices.truncate(start);
            return self.stream.truncate(open.first);
        } else if let Some(expansion) = setup.expansion {
            self.expand_piece(state, open, piece, start, expansion);
        }
        self.queue.draw_streamed(open.setup, self.stream.layout(), start, self.optimizations);
    }

    /// Notifies the observer of the streamed elements whose indices begin at `start`.
    #[inline(always)]
    fn notify_of_stream(&mut self, state: &State, topology: Topology, start: usize) {
        self.observation.notify(state, &self.canvas, || {
            ObservedEvent::Draw(Geometry {
                topology,
                vertices: &self.stream,
                indices: &self.queue.indices[start..],
            })
        });
    }

    /// Replaces the piece whose indices begin at `start` by its expansion, in another stream.
    #[inline(never)]
    fn expand_piece(
        &mut self,
        state: &State,
        open: OpenPrimitive,
        piece: Piece,
        start: usize,
        expansion: Expansion,
    ) {
        let (setup, mut cuts, mut placed) = (&self.queue.setups[open.setup as usize], Cuts::default(), None);
        let mut indices = self.queue.indices.split_off(start);
        if setup.key.switches.contains(Switches::PLACED_NEIGHBOURS) && !indices.is_empty() {
            placed = Some(self.placed_vertices(state, open.first));
            indices.iter_mut().for_each(|index| *index -= open.first);
        } else if setup.route == Route::Streamed {
            let to_object = state.matrices.modelview.top.transpose();
            cuts.planes.extend(state.pipeline.enabled_clip_planes().map(|plane| to_object * plane));
        }
        if setup.has_dashes {
            let to_clip =
                placed.as_ref().map_or_else(|| state.matrices.modelview_projection(), |_| Mat4::IDENTITY);
            cuts.dasher = Some(Dasher::new(state, to_clip, self.stipple_counter));
        }
        let layout: Layout = self.stream.layout();
        let mut source = std::mem::take(&mut self.stream);
        self.stream = self.queue.take_stream(layout.with_auxiliaries(Expansion::AUXILIARIES));
        let run = Run {
            primitive: open.primitive,
            piece,
            vertices: placed.as_ref().unwrap_or(&source),
            indices: &indices,
        };
        let expanded = expansion.apply(&run, true, &mut cuts, &mut self.stream, &mut self.queue.indices);
        self.record_out_of_memory(expanded);
        self.stipple_counter = cuts.dasher.map_or(0, |dasher| dasher.counter);
        source.truncate(open.first);
        self.queue.streams.push(source);
    }
}
