//! Copies what a draw reads from its arrays, and finds out later whether that has changed.
//!
//! Only the elements that the draw uses are read: what lies between them need not exist.

use std::ops::Range;
use std::sync::{Arc, Weak};

use super::ClientMemory;
use super::cache::ArrayDraw;
use crate::batch::Elements;
use crate::model::state::{ArrayPointer, BufferObjects};

/// Evenly spaced elements in the program's memory.
#[derive(Clone, Copy, Debug)]
struct Span {
    address: usize,
    count: usize,
    width: usize,
    step: usize,
}

/// What a draw has read. The indices come first, as they decide which elements have to exist.
#[derive(Debug, Default)]
pub(super) struct Snapshot {
    /// Each buffer's name and contents.
    buffers: Vec<(u32, Weak<Vec<u8>>)>,
    spans: Vec<Span>,
    /// The elements of all the spans, without gaps.
    bytes: Vec<u8>,
}

impl Snapshot {
    /// `draw` has passed its checks. The vertices of `elements` count from the element `first`.
    pub fn take(
        draw: &ArrayDraw,
        first: u32,
        elements: &Elements,
        buffers: &BufferObjects,
        memory: &impl ClientMemory,
    ) -> Self {
        let mut snapshot = Self::default();
        let mut add = |pointer: &ArrayPointer, first: u32, runs: &[Range<u32>]| {
            if let Some(buffer) = buffers.objects.get(&pointer.buffer) {
                return snapshot.buffers.push((pointer.buffer, Arc::downgrade(&buffer.bytes)));
            }
            for run in runs.iter().filter(|_| pointer.address != 0) {
                let span = span_of(pointer, first as usize + run.start as usize, run.len());
                snapshot.bytes.extend(elements_of(span, memory).flatten());
                snapshot.spans.push(span);
            }
        };
        let whole = Vec::from_iter(std::iter::once(0..draw.len));
        draw.indices.iter().for_each(|indices| add(indices, 0, &whole));
        let used = elements.indices.map_or(whole, runs_of);
        add(&draw.positions, first, &used);
        draw.attributes.iter().for_each(|(_, pointer)| add(pointer, first, &used));
        snapshot
    }

    /// The present draw has to name the same arrays as the snapshot's draw did. It then uses each element that
    /// is read here, because the comparison starts with the indices and stops at the first difference.
    pub fn is_unchanged(&self, buffers: &BufferObjects, memory: &impl ClientMemory) -> bool {
        let mut rest = self.bytes.as_slice();
        self.buffers.iter().all(|(name, bytes)| {
            buffers.objects.get(name).is_some_and(|buffer| Arc::as_ptr(&buffer.bytes) == bytes.as_ptr())
        }) && self.spans.iter().all(|span| {
            rest.split_off(..span.count * span.width).is_some_and(|copy| match span.width {
                // With a constant width, an element takes a few instructions and no call.
                8 => equals_copy(span, 8, copy, memory),
                12 => equals_copy(span, 12, copy, memory),
                16 => equals_copy(span, 16, copy, memory),
                width => equals_copy(span, width, copy, memory),
            })
        })
    }

    pub fn byte_size(&self) -> usize {
        self.bytes.len() + size_of_val(self.spans.as_slice())
    }
}

#[inline(always)]
fn equals_copy(span: &Span, width: usize, copy: &[u8], memory: &impl ClientMemory) -> bool {
    elements_of(Span { width, ..*span }, memory).zip(copy.chunks_exact(width)).all(|(now, then)| now == then)
}

/// Elements that follow each other become one.
fn span_of(pointer: &ArrayPointer, first: usize, count: usize) -> Span {
    let (width, step) = (pointer.element_bytes(), pointer.step());
    let address = pointer.address + first * step;
    if width == step {
        Span { address, count: 1, width: count * width, step }
    } else {
        Span { address, count, width, step }
    }
}

#[inline(always)]
fn elements_of(span: Span, memory: &impl ClientMemory) -> impl Iterator<Item = &[u8]> {
    (0..span.count)
        .map(move |nth| memory.bytes(span.address + nth * span.step, 0..span.width).unwrap_or_default())
}

/// The numbers that occur, as runs of consecutive ones.
fn runs_of(indices: &[u32]) -> Vec<Range<u32>> {
    let mut sorted = indices.to_vec();
    sorted.sort_unstable();
    sorted.chunk_by(|a, b| b - a <= 1).map(|run| run[0]..run[run.len() - 1].saturating_add(1)).collect()
}
