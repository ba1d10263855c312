//! Where the entries of our vertices lie in a buffer of the driver's.

use std::borrow::Cow;

use glam::Vec4;

use super::ENTRY_BYTES;
use crate::base::memory::temporary_vec;
use crate::model::geometry::{Layout, Vertices};
use crate::queue::DriverCapabilities;
use crate::render::text;

#[derive(Clone, Copy, Debug)]
pub struct VertexPlaces {
    pub layout: Layout,
    /// The first byte of the first vertex.
    pub offset: usize,
    /// Vertices that are too long for the driver have an array for each entry, of this many elements.
    separate_len: Option<usize>,
}

impl VertexPlaces {
    /// The entries to upload, and their places if they come first in the buffer.
    pub fn of(
        vertices: &Vertices,
        capabilities: DriverCapabilities,
    ) -> Result<(Cow<'_, [Vec4]>, Self), String> {
        let layout = vertices.layout();
        let mut places = Self { layout, offset: 0, separate_len: None };
        if layout.byte_size() <= capabilities.longest_stride() {
            return Ok((vertices.entries().into(), places));
        }
        places.separate_len = Some(vertices.len() as usize);
        let mut entries = temporary_vec(vertices.entries().len()).map_err(text)?;
        for entry in 0..layout.stride() {
            entries.extend(vertices.entries().iter().skip(entry).step_by(layout.stride()));
        }
        Ok((entries.into(), places))
    }

    pub fn stride(self) -> usize {
        self.separate_len.map_or(self.layout.byte_size(), |_| ENTRY_BYTES)
    }

    /// The first byte of one of the first vertex's entries.
    pub fn offset_of(self, entry: usize) -> usize {
        self.offset + entry * self.separate_len.unwrap_or(1) * ENTRY_BYTES
    }
}
