//! Vertex arrays and buffer objects: describing them, reading them and drawing from them.
//!
//! C and Rust share one path. C keeps its arrays in the context's state; Rust passes [`Arrays`] to each draw,
//! because a slice cannot be kept. Either way this folder never follows a pointer: it gets the program's bytes
//! from a [`ClientMemory`].

mod buffers;
mod cache;
mod drawing;
mod element_types;
mod pointers;
mod readers;
mod snapshots;
mod typed;
mod typed_drawing;

use std::ops::Range;

pub use self::buffers::BufferObject;
pub(super) use self::cache::ArrayCache;
pub use self::element_types::{ArrayElement, IndexType};
pub(crate) use self::pointers::{ArraySource, InterleavedFormat};
pub use self::typed::{Array, Arrays, Indices};

/// The program's own memory, for the time of one draw.
///
/// The context asks only about the arrays that the draw uses. It reads only the elements that the draw names,
/// as the bytes between them need not exist.
pub(crate) trait ClientMemory {
    /// The bytes in `range`, which counts from `address`. `None` for a null pointer.
    fn bytes(&self, address: usize, range: Range<usize>) -> Option<&[u8]>;
}
