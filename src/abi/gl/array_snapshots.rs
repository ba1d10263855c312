//! Copies what a draw reads from its arrays, and finds out later whether that has changed.
//!
//! Only the elements that the draw uses are read: what lies between them need not exist.

use std::ops::Range;
use std::sync::Arc;

use crate::abi::pointers::remembered_bytes;
use crate::batch::Elements;
use crate::context::{ArrayDraw, Snapshot, Span};
use crate::model::state::{ArrayPointer, BufferObjects};

/// For a draw that has been found legal. The vertices of `elements` count from the element `first`.
pub fn take_snapshot(draw: &ArrayDraw, first: u32, elements: &Elements, buffers: &BufferObjects) -> Snapshot {
    let mut snapshot = Snapshot::default();
    let mut add = |pointer: &ArrayPointer, first: u32, runs: &[Range<u32>]| {
        if let Some(buffer) = buffers.objects.get(&pointer.buffer) {
            return snapshot.buffers.push((pointer.buffer, Arc::downgrade(&buffer.bytes)));
        }
        for run in runs.iter().filter(|_| pointer.address != 0) {
            let span = span_of(pointer, first as usize + run.start as usize, run.len());
            snapshot.bytes.extend(elements_of(&span).flatten());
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

/// For a draw that names the same arrays as the snapshot's did.
pub fn is_unchanged(snapshot: &Snapshot, buffers: &BufferObjects) -> bool {
    let mut rest = snapshot.bytes.as_slice();
    snapshot.buffers.iter().all(|(name, bytes)| {
        buffers.objects.get(name).is_some_and(|buffer| Arc::as_ptr(&buffer.bytes) == bytes.as_ptr())
    }) && snapshot.spans.iter().all(|span| {
        rest.split_off(..span.count * span.width).is_some_and(|copy| match span.width {
            // With a constant width, an element takes a few instructions and no call.
            8 => holds(span, 8, copy),
            12 => holds(span, 12, copy),
            16 => holds(span, 16, copy),
            width => holds(span, width, copy),
        })
    })
}

#[inline(always)]
fn holds(span: &Span, width: usize, copy: &[u8]) -> bool {
    elements_of(&Span { width, ..*span }).zip(copy.chunks_exact(width)).all(|(now, then)| now == then)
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
fn elements_of(span: &Span) -> impl Iterator<Item = &[u8]> {
    (0..span.count).map(|nth| {
        // SAFETY: the present draw uses this element, as its arrays are the snapshot's and its indices
        // were compared first. So the program has to provide it, and the bytes go with the call.
        unsafe { remembered_bytes(span.address + nth * span.step, 0..span.width) }.unwrap_or_default()
    })
}

/// The numbers that occur, as runs of consecutive ones.
fn runs_of(indices: &[u32]) -> Vec<Range<u32>> {
    let mut sorted = indices.to_vec();
    sorted.sort_unstable();
    sorted.chunk_by(|a, b| b - a <= 1).map(|run| run[0]..run[run.len() - 1].saturating_add(1)).collect()
}
