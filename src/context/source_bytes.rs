//! The bytes that a call reads: the program's own, or part of a buffer object.

use std::ops::{Deref, Range};
use std::sync::Arc;

/// They last for the present call, and can be read while the context is borrowed for something else.
pub(crate) enum SourceBytes<'a> {
    Client(&'a [u8]),
    Buffer(Arc<Vec<u8>>, Range<usize>),
}

impl Deref for SourceBytes<'_> {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Client(bytes) => bytes,
            Self::Buffer(bytes, range) => &bytes[range.clone()],
        }
    }
}
