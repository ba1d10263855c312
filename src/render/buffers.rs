//! Vertex data on the driver's side: rings for what is streamed, meshes, and mirrors of buffer objects.

mod auxiliaries;
mod inputs;
mod meshes;
mod mirrors;
mod owned;
mod places;

use glam::Vec4;
use glow::HasContext;

pub use self::auxiliaries::{Auxiliaries, has_room_for_auxiliaries};
pub use self::inputs::{DriverBuffer, Inputs};
pub use self::meshes::MeshCache;
pub use self::mirrors::Mirrors;
pub use self::places::VertexPlaces;
use super::{Limits, Stats};
use crate::base::memory;
use crate::model::geometry::Layout;
use crate::model::state::{Attribute, Attributes};
use crate::queue::DriverCapabilities;

const ENTRY_BYTES: usize = size_of::<Vec4>();
const FIRST_AUXILIARY_LOCATION: u32 = 13;

/// A buffer that is written from front to back and then replaced, so that a write never has to wait
/// for draws that still read it.
pub struct Ring {
    pub handle: glow::Buffer,
    target: u32,
    /// Whether the driver has the capability `BUFFER_REUSE`. Then one small buffer is never replaced.
    is_reused: bool,
    size: usize,
    largest: usize,
    used: usize,
}

impl Ring {
    const USUAL_SIZE: usize = 8 << 20;
    const SMALL_SIZE: usize = 256 << 10;

    pub fn new(gl: &glow::Context, target: u32, is_reused: bool) -> Result<Self, String> {
        // SAFETY: the context is current.
        let handle = unsafe { gl.create_buffer()? };
        Ok(Self { handle, target, is_reused, size: 0, largest: 0, used: 0 })
    }

    /// Binds the buffer, and makes sure that `bytes` more can be written without replacing it.
    pub fn reserve(&mut self, gl: &glow::Context, bytes: usize) -> Result<(), String> {
        // SAFETY: the context is current.
        unsafe { gl.bind_buffer(self.target, Some(self.handle)) };
        if self.used + bytes <= self.size {
            return Ok(());
        }
        if !(self.is_reused && (bytes..Self::USUAL_SIZE).contains(&self.size)) {
            let size = bytes.max(if self.is_reused { Self::SMALL_SIZE } else { Self::USUAL_SIZE });
            self.replace_storage(gl, size)?;
        }
        self.used = 0;
        Ok(())
    }

    /// The driver keeps the old storage for as long as a draw needs it.
    fn replace_storage(&mut self, gl: &glow::Context, size: usize) -> Result<(), String> {
        // A busy program comes here in every frame, so only growth is worth a look at the free memory.
        if size > self.largest {
            memory::claim_for_driver(size)?;
            self.largest = size;
        }
        // SAFETY: the context is current, and no data is passed.
        let has_failed = unsafe {
            gl.buffer_data_size(self.target, size as i32, glow::STREAM_DRAW);
            // A question makes a threaded driver wait, so only a process that can run out asks. The error is asked
            // for last, as it might be one that an embedding application has yet to see.
            memory::limits_address_space()
                && gl.get_buffer_parameter_i32(self.target, glow::BUFFER_SIZE) != size as i32
                && gl.get_error() != glow::NO_ERROR
        };
        self.size = if has_failed { 0 } else { size };
        if has_failed { Err(memory::EXHAUSTED.to_string()) } else { Ok(()) }
    }

    /// Writes into reserved space at the next multiple of `alignment`, and returns that offset.
    pub fn write(&mut self, gl: &glow::Context, bytes: &[u8], alignment: usize, stats: &mut Stats) -> usize {
        let offset = self.used.next_multiple_of(alignment);
        if !bytes.is_empty() {
            // SAFETY: the context is current, and `reserve` bound the buffer and made the room.
            unsafe { gl.buffer_sub_data_u8_slice(self.target, offset as i32, bytes) };
            stats.uploads += 1;
        }
        self.used = offset + bytes.len();
        offset
    }
}

/// The ring of streamed indices. Most queues have the same kinds of shapes as the one before, and so
/// the same indices, which then stay where they are.
pub struct IndexRing {
    pub ring: Ring,
    last: Vec<u32>,
    last_offset: usize,
}

impl IndexRing {
    pub fn new(gl: &glow::Context, is_reused: bool) -> Result<Self, String> {
        // The element target will not do, because its binding belongs to whichever vertex array is bound.
        let ring = Ring::new(gl, glow::COPY_WRITE_BUFFER, is_reused)?;
        dedicate_to_indices(gl, ring.handle)?;
        Ok(Self { ring, last: Vec::new(), last_offset: 0 })
    }

    /// Returns their offset in the buffer.
    pub fn write(&mut self, gl: &glow::Context, indices: &[u32], stats: &mut Stats) -> Result<usize, String> {
        if !self.last.starts_with(indices) {
            self.last.clear();
            self.ring.reserve(gl, size_of_val(indices))?;
            self.last_offset = self.ring.write(gl, bytemuck::cast_slice(indices), 1, stats);
            // Without memory for the copy, the next queue uploads its indices again.
            if self.last.try_reserve_exact(indices.len()).is_ok() {
                self.last.extend_from_slice(indices);
            }
        }
        Ok(self.last_offset)
    }
}

/// WebGL lets a buffer hold indices only if it was first bound as such. No vertex array is bound afterwards.
fn dedicate_to_indices(gl: &glow::Context, buffer: glow::Buffer) -> Result<(), String> {
    // SAFETY: the context is current, and the handles are alive.
    unsafe {
        let array = gl.create_vertex_array()?;
        gl.bind_vertex_array(Some(array));
        gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffer));
        gl.bind_vertex_array(None);
        gl.delete_vertex_array(array);
    }
    Ok(())
}

/// Where the vertex shader reads an attribute.
pub fn location(attribute: Attribute) -> u32 {
    attribute.index() as u32 + 1
}

/// Fills `bytes` from the start of the buffer that is bound to `target`.
pub fn read_back(gl: &glow::Context, limits: &Limits, target: u32, bytes: &mut [u8]) {
    // SAFETY: the context is current. A mapping that succeeds has as many bytes as were asked for.
    unsafe {
        if limits.has(DriverCapabilities::BUFFER_READS) {
            return gl.get_buffer_sub_data(target, 0, bytes);
        }
        let mapped = gl.map_buffer_range(target, 0, bytes.len() as i32, glow::MAP_READ_BIT);
        if !mapped.is_null() {
            bytes.copy_from_slice(std::slice::from_raw_parts(mapped, bytes.len()));
            gl.unmap_buffer(target);
        }
    }
}

/// Points the bound vertex array at vertices in the bound array buffer. `previous` is the layout that the array was
/// last pointed at. The locations are `vertex.glsl`'s.
pub fn point_at_vertices(gl: &glow::Context, places: VertexPlaces, previous: Option<Layout>) {
    let layout = places.layout;
    let locations = |layout: Layout| {
        let auxiliaries = FIRST_AUXILIARY_LOCATION..FIRST_AUXILIARY_LOCATION + u32::from(layout.auxiliaries);
        // The fixed stage has no location for a generic attribute, which a list may hold all the same.
        let conventional = (layout.extras() & Attributes::CONVENTIONAL).iter().map(location);
        let entries = (0..).zip((0..3).chain(conventional));
        entries.chain((layout.first_auxiliary()..).zip(auxiliaries))
    };
    let stride = places.stride() as i32;
    // SAFETY: the context is current and a buffer is bound, so the pointers are offsets into it.
    unsafe {
        if previous != Some(layout) {
            previous
                .into_iter()
                .flat_map(locations)
                .for_each(|(_, location)| gl.disable_vertex_attrib_array(location));
            locations(layout).for_each(|(_, location)| gl.enable_vertex_attrib_array(location));
        }
        for (entry, location) in locations(layout) {
            let offset = places.offset_of(entry) as i32;
            if entry == Layout::NORMAL {
                // Read as integers, so that the tag's bits arrive unchanged.
                gl.vertex_attrib_pointer_i32(location, 4, glow::UNSIGNED_INT, stride, offset);
            } else {
                gl.vertex_attrib_pointer_f32(location, 4, glow::FLOAT, false, stride, offset);
            }
        }
    }
}
