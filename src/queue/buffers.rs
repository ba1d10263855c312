//! Draws that read the program's buffer objects, through copies in the driver that are called mirrors.

use std::ops::Range;
use std::sync::Arc;

use glam::Vec4;

use crate::model::geometry::Primitive;
use crate::model::state::{BufferUsage, Mirror, NumberType};

/// Evenly spaced elements in one of the driver's buffers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArrayFormat {
    pub size: u8,
    pub number: NumberType,
    pub is_normalized: bool,
    pub stride: u32,
    pub offset: u32,
}

/// Where one input of a vertex shader comes from.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum VertexInput {
    /// An array in the mirror that has this id.
    Array(u64, ArrayFormat),
    Constant(Vec4),
}

#[derive(Debug, PartialEq, Eq)]
pub struct DirectDraw {
    pub primitive: Primitive,
    /// A range of the queue's inputs.
    pub inputs: Range<usize>,
    /// A mirror's id, the type of the indices, and their offset.
    pub elements: Option<(u64, NumberType, u32)>,
}

/// Brings a mirror up to date.
#[derive(Debug)]
pub enum Upload {
    /// New storage of `len` bytes, and perhaps all that it is to hold.
    Define {
        mirror: Arc<Mirror>,
        len: usize,
        bytes: Option<Arc<Vec<u8>>>,
        usage: BufferUsage,
        /// WebGL keeps indices and vertices in different buffers.
        holds_only_indices: bool,
    },
    Update {
        mirror: u64,
        offset: usize,
        bytes: Vec<u8>,
    },
}
