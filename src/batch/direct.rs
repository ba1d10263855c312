//! Draws whose arrays the driver reads itself: those in buffer objects, under a vertex shader.

use std::ops::Range;
use std::sync::Arc;

use super::setup::DrawKind;
use super::{Batcher, ObservedEvent};
use crate::Result;
use crate::base::memory;
use crate::model::geometry::{Expansion, Primitive};
use crate::model::program::Input;
use crate::model::state::{
    ArrayKind, ArrayPointer, Buffer, BufferObjects, Capability, ClientArrays, MirrorStatus, NumberType,
    PolygonMode, State,
};
use crate::queue::{
    ArrayFormat, DirectDraw, Draw, DriverCapabilities, Route, Source, Step, Switches, Upload, VertexInput,
};

/// A mirror is brought up to date in steps of this many bytes, so that interleaved arrays take one upload.
const GRAIN: usize = 1024;

fn array_of(arrays: &ClientArrays, input: Input) -> &ArrayPointer {
    match input {
        Input::Position => arrays.positions(),
        Input::Attribute(attribute) => arrays.of_attribute(attribute),
    }
}

fn is_for_driver(pointer: &ArrayPointer, capabilities: DriverCapabilities) -> bool {
    let is_plain = || {
        let is_aligned = |bytes: usize| bytes.is_multiple_of(pointer.number.byte_size());
        pointer.number != NumberType::Double && is_aligned(pointer.address) && is_aligned(pointer.stride)
    };
    pointer.buffer != 0
        && pointer.stride <= capabilities.longest_stride()
        && i32::try_from(pointer.address).is_ok()
        && (capabilities.contains(DriverCapabilities::ALL_ARRAYS) || is_plain())
}

impl Batcher {
    /// Draws the vertices in `range`, or that many indices, and says whether the driver can.
    pub fn draw_from_buffers(
        &mut self,
        state: &mut State,
        primitive: Primitive,
        range: Range<u32>,
        indices: Option<&ArrayPointer>,
    ) -> Result<bool> {
        let Some(executable) = state.programs.executable() else { return Ok(false) };
        let arrays = executable.code.inputs.iter().map(|&input| array_of(&state.arrays, input));
        let capabilities = self.canvas.capabilities;
        if matches!(primitive, Primitive::Quads | Primitive::QuadStrip | Primitive::Polygon)
            || !arrays
                .filter(|pointer| pointer.is_enabled)
                .chain(indices)
                .all(|pointer| is_for_driver(pointer, capabilities))
            || indices.is_some_and(|pointer| self.would_restart(state, pointer, range.len()))
        {
            return Ok(false);
        }
        self.make_room();
        self.take_changes(state);
        let Some(setup) = self.direct_setup(state, primitive) else { return Ok(false) };
        if !range.is_empty() {
            let source = Source::Buffers(self.gather(state, primitive, &range, indices)?);
            self.queue.push_step(Step::Draw(Draw { setup, source, indices: range }), self.optimizations);
            self.notify(state, ObservedEvent::DirectDraw);
        }
        Ok(true)
    }

    /// Whether the driver would take one of `count` indices for the end of a primitive, as WebGL does the greatest.
    fn would_restart(&self, state: &State, indices: &ArrayPointer, count: usize) -> bool {
        if count == 0 || self.canvas.capabilities.contains(DriverCapabilities::ALL_ARRAYS) {
            return false;
        }
        let bytes = indices.address..indices.address + count * indices.element_bytes();
        let greatest = u32::MAX >> (32 - 8 * indices.number.byte_size());
        (state.buffers.lock().readable(indices.buffer, bytes.end))
            .is_ok_and(|buffer| buffer.index_bounds(bytes, indices.number)[1] == greatest)
    }

    /// Returns `None` if we have to read the vertices ourselves.
    fn direct_setup(&mut self, state: &State, primitive: Primitive) -> Option<u32> {
        let index = self.setup(state, primitive.topology().into());
        let setup = Some(&self.queue.setups[index as usize])
            .filter(|setup| matches!(setup.route, Route::Drawn | Route::Streamed) && !setup.has_dashes)?;
        // The renderer emulates these element by element, so it has to know where the elements are.
        let has = |capability: DriverCapabilities| setup.capabilities.contains(capability);
        if setup.needs_ordered_passes()
            || state.pipeline.is_counting_samples && !has(DriverCapabilities::SAMPLE_COUNTS)
        {
            return None;
        }
        match setup.expansion {
            None => Some(index),
            Some(Expansion::Polygons { modes: [PolygonMode::Line, _], uses_quads: false, .. })
                if has(DriverCapabilities::POLYGON_MODES)
                    && !setup.key.switches.contains(Switches::OUTLINE_OFFSET)
                    && !state.pipeline.enabled.contains(Capability::PolygonStipple)
                    && !state.arrays.get(ArrayKind::EdgeFlag).is_enabled
                    && state.current.edge_flag() =>
            {
                Some(self.setup(state, DrawKind::Outlines))
            }
            Some(_) => None,
        }
    }

    /// Checks that the buffers hold all that the draw reads, and queues what the driver lacks of them.
    fn gather(
        &mut self,
        state: &State,
        primitive: Primitive,
        range: &Range<u32>,
        indices: Option<&ArrayPointer>,
    ) -> Result<DirectDraw> {
        let buffers: &mut BufferObjects = &mut state.buffers.lock();
        let (mut used, mut elements) = ([range.start, range.end - 1], None);
        if let Some(pointer) = indices {
            let bytes = pointer.address..pointer.address + range.len() * pointer.element_bytes();
            let buffer = buffers.readable(pointer.buffer, bytes.end)?;
            used = buffer.index_bounds(bytes.clone(), pointer.number);
            let is_shared = self.canvas.capabilities.contains(DriverCapabilities::ALL_ARRAYS);
            let owner = if is_shared { self.id } else { self.index_id };
            elements = Some((self.mirror(buffer, owner, bytes)?, pointer.number, pointer.address as u32));
        }
        let start = self.queue.inputs.len();
        for &input in state.programs.executable().iter().flat_map(|executable| &executable.code.inputs) {
            let input = match (array_of(&state.arrays, input), input) {
                (pointer, _) if pointer.is_enabled => {
                    let [first, last] = used.map(|index| pointer.address + index as usize * pointer.step());
                    let end = last + pointer.element_bytes();
                    let format = ArrayFormat {
                        size: pointer.size as u8,
                        number: pointer.number,
                        is_normalized: pointer.is_normalized,
                        stride: pointer.step() as u32,
                        offset: pointer.address as u32,
                    };
                    VertexInput::Array(
                        self.mirror(buffers.readable(pointer.buffer, end)?, self.id, first..end)?,
                        format,
                    )
                }
                (_, Input::Position) => VertexInput::Constant(state.programs.constant_position()),
                (_, Input::Attribute(attribute)) => VertexInput::Constant(state.current[attribute]),
            };
            self.queue.inputs.push(input);
        }
        Ok(DirectDraw { primitive, inputs: start..self.queue.inputs.len(), elements })
    }

    /// The id of a mirror that will hold the buffer's present bytes in `needed` when the next step runs.
    #[inline]
    fn mirror(&mut self, buffer: &mut Buffer, owner: u64, needed: Range<usize>) -> Result<u64> {
        let len = buffer.bytes.len();
        let mirror_status = buffer.mirror_status(owner);
        if mirror_status.queue.replace(self.queue_number) != Some(self.queue_number) {
            self.queue.mirrors.push(Arc::clone(&mirror_status.mirror));
        }
        let id = mirror_status.mirror.id;
        if !mirror_status.stale.is_empty() {
            // The queue holds a copy of what is needed. The driver's storage is kept, and may be new.
            let storage = if mirror_status.is_allocated { 0 } else { len };
            memory::claim_replacement(
                needed.len() + mirror_status.storage_len.min(storage),
                needed.len() + storage,
            )?;
            mirror_status.storage_len = len;
            self.refresh_mirror(
                buffer,
                owner,
                needed.start / GRAIN * GRAIN..needed.end.next_multiple_of(GRAIN),
            );
        }
        Ok(id)
    }

    #[inline(never)]
    fn refresh_mirror(&mut self, buffer: &mut Buffer, owner: u64, needed: Range<usize>) {
        let (bytes, usage) = (Arc::clone(&buffer.bytes), buffer.usage);
        let (MirrorStatus { mirror, is_allocated, stale, .. }, len) =
            (buffer.mirror_status(owner), bytes.len());
        let holds_only_indices = owner == self.index_id;
        let mut push = |upload: Upload, size: usize| {
            self.queue.upload_bytes += size;
            self.queue.push_step(Step::Upload(upload), self.optimizations);
        };
        if !std::mem::replace(is_allocated, true) {
            let is_whole = 2 * needed.len() >= len && stale.take_within(&(0..len)).is_some();
            let define = Upload::Define {
                mirror: Arc::clone(mirror),
                len,
                bytes: is_whole.then(|| Arc::clone(&bytes)),
                usage,
                holds_only_indices,
            };
            push(define, if is_whole { len } else { 0 });
        }
        while let Some(range) = stale.take_within(&needed) {
            let size = range.len();
            push(
                Upload::Update { mirror: mirror.id, offset: range.start, bytes: bytes[range].to_vec() },
                size,
            );
        }
    }

    /// Drops the mirrors of a context that is destroyed.
    pub fn forget_mirrors(&self, state: &State) {
        for buffer in state.buffers.lock().objects.values_mut() {
            [self.id, self.index_id].into_iter().for_each(|owner| buffer.forget_mirror(owner));
        }
    }
}
