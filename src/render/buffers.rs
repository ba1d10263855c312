//! Vertex data on the driver's side: rings for what is streamed, and a cache for meshes.

use std::borrow::Cow;
use std::sync::{Arc, Weak};

use glam::Vec4;
use glow::HasContext;
use rustc_hash::FxHashMap;

use super::Stats;
use crate::geometry::{Layout, Mesh, Solids};
use crate::state::{Attribute, Attributes};

const ENTRY_BYTES: usize = size_of::<Vec4>();
const FIRST_AUXILIARY_LOCATION: u32 = 13;

/// A buffer that is written from front to back and then replaced, so that a write never has to wait
/// for draws that still read it.
pub struct Ring {
    pub handle: glow::Buffer,
    target: u32,
    /// Whether a draw has read all its vertices by the time it returns. Then nothing is ever waited
    /// for, and a small buffer is used over and over.
    is_read_at_once: bool,
    size: usize,
    used: usize,
}

impl Ring {
    const USUAL_SIZE: usize = 8 << 20;
    const SMALL_SIZE: usize = 256 << 10;

    pub fn new(gl: &glow::Context, target: u32, is_read_at_once: bool) -> Result<Self, String> {
        // SAFETY: the context is current.
        let handle = unsafe { gl.create_buffer()? };
        Ok(Self { handle, target, is_read_at_once, size: 0, used: 0 })
    }

    /// Binds the buffer, and makes sure that `bytes` more can be written without replacing it.
    pub fn reserve(&mut self, gl: &glow::Context, bytes: usize) {
        // SAFETY: the context is current.
        unsafe { gl.bind_buffer(self.target, Some(self.handle)) };
        if self.used + bytes <= self.size {
            return;
        }
        self.used = 0;
        if !(self.is_read_at_once && (bytes..Self::USUAL_SIZE).contains(&self.size)) {
            self.size = bytes.max(if self.is_read_at_once { Self::SMALL_SIZE } else { Self::USUAL_SIZE });
            // SAFETY: the context is current, and no data is passed.
            unsafe { gl.buffer_data_size(self.target, self.size as i32, glow::STREAM_DRAW) };
        }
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
    pub fn new(gl: &glow::Context, is_read_at_once: bool) -> Result<Self, String> {
        // Not the element target, whose binding belongs to whichever vertex array is bound.
        Ok(Self {
            ring: Ring::new(gl, glow::COPY_WRITE_BUFFER, is_read_at_once)?,
            last: Vec::new(),
            last_offset: 0,
        })
    }

    /// Returns their offset in the buffer.
    pub fn write(&mut self, gl: &glow::Context, indices: &[u32], stats: &mut Stats) -> usize {
        if !self.last.starts_with(indices) {
            self.ring.reserve(gl, size_of_val(indices));
            self.last_offset = self.ring.write(gl, bytemuck::cast_slice(indices), 1, stats);
            indices.clone_into(&mut self.last);
        }
        self.last_offset
    }
}

/// Where the vertex shader reads an attribute.
pub fn location(attribute: Attribute) -> u32 {
    attribute.index() as u32 + 1
}

/// Points the bound vertex array at vertices that start at `offset` in the bound array buffer.
/// `previous` is the layout that the array was last pointed at. The locations are `vertex.glsl`'s.
pub fn point_at_vertices(gl: &glow::Context, layout: Layout, previous: Option<Layout>, offset: usize) {
    let locations = |layout: Layout| {
        let auxiliaries = FIRST_AUXILIARY_LOCATION..FIRST_AUXILIARY_LOCATION + u32::from(layout.auxiliaries);
        (0..3).chain(Attributes::iter(layout.extras()).map(location)).chain(auxiliaries)
    };
    let stride = (layout.stride() * ENTRY_BYTES) as i32;
    // SAFETY: the context is current and a buffer is bound, so the pointers are offsets into it.
    unsafe {
        if previous != Some(layout) {
            previous
                .into_iter()
                .flat_map(locations)
                .for_each(|location| gl.disable_vertex_attrib_array(location));
            locations(layout).for_each(|location| gl.enable_vertex_attrib_array(location));
        }
        for (entry, location) in locations(layout).enumerate() {
            let offset = (offset + entry * ENTRY_BYTES) as i32;
            if entry == Layout::NORMAL {
                // Read as integers, so that the tag's bits arrive unchanged.
                gl.vertex_attrib_pointer_i32(location, 4, glow::UNSIGNED_INT, stride, offset);
            } else {
                gl.vertex_attrib_pointer_f32(location, 4, glow::FLOAT, false, stride, offset);
            }
        }
    }
}

struct UploadedMesh {
    source: Weak<Mesh>,
    array: glow::VertexArray,
    buffers: [glow::Buffer; 2],
    /// Of its [`Solids`], whose indices follow the mesh's own. Empty if it has none.
    solid_starts: Vec<u32>,
    cost: usize,
}

/// Holds each mesh's buffers for as long as the mesh lives, and a little longer.
#[derive(Default)]
pub struct MeshCache {
    /// Whether meshes are searched for [`Solids`].
    pub finds_solids: bool,
    uploaded: FxHashMap<u64, UploadedMesh>,
    cost: usize,
    /// Dead meshes are looked for whenever the cost has doubled, which bounds both waste and time.
    cost_after_sweep: usize,
}

impl MeshCache {
    /// What a mesh is reckoned to cost the driver beyond its data.
    const OVERHEAD: usize = 4096;
    const SMALLEST_SWEEP: usize = 1 << 20;

    /// Binds the vertex array of `mesh`, which is uploaded first if it is new. Returns where the
    /// parts of its solids start.
    pub fn bind(
        &mut self,
        gl: &glow::Context,
        mesh: &Arc<Mesh>,
        stats: &mut Stats,
    ) -> Result<&[u32], String> {
        if !self.uploaded.contains_key(&mesh.id()) {
            self.upload(gl, mesh, stats)?;
        }
        let uploaded = &self.uploaded[&mesh.id()];
        // SAFETY: the context is current, and the array is alive while it is in the map.
        unsafe { gl.bind_vertex_array(Some(uploaded.array)) };
        Ok(&uploaded.solid_starts)
    }

    #[cold]
    fn upload(&mut self, gl: &glow::Context, mesh: &Arc<Mesh>, stats: &mut Stats) -> Result<(), String> {
        let (mut indices, mut solid_starts) = (Cow::Borrowed(mesh.indices()), Vec::new());
        if let Some(solids) = self.finds_solids.then(|| Solids::of(mesh)).flatten() {
            indices.to_mut().extend(solids.indices);
            solid_starts = solids.starts;
        }
        let cost = mesh.byte_size() + Self::OVERHEAD;
        if self.cost + cost > 2 * self.cost_after_sweep + Self::SMALLEST_SWEEP {
            self.delete_where(gl, |uploaded| uploaded.source.strong_count() == 0);
        }
        // SAFETY: the context is current; glow takes each buffer's size from its slice.
        let (array, buffers) = unsafe {
            let (array, buffers) = (gl.create_vertex_array()?, [gl.create_buffer()?, gl.create_buffer()?]);
            gl.bind_vertex_array(Some(array));
            gl.bind_buffer(glow::ARRAY_BUFFER, Some(buffers[0]));
            gl.buffer_data_u8_slice(
                glow::ARRAY_BUFFER,
                bytemuck::cast_slice(mesh.vertices().entries()),
                glow::STATIC_DRAW,
            );
            gl.bind_buffer(glow::ELEMENT_ARRAY_BUFFER, Some(buffers[1]));
            gl.buffer_data_u8_slice(
                glow::ELEMENT_ARRAY_BUFFER,
                bytemuck::cast_slice(&indices),
                glow::STATIC_DRAW,
            );
            (array, buffers)
        };
        point_at_vertices(gl, mesh.vertices().layout(), None, 0);
        stats.uploads += 2;
        stats.vertices += u64::from(mesh.vertices().len());
        self.cost += cost;
        self.uploaded.insert(
            mesh.id(),
            UploadedMesh { source: Arc::downgrade(mesh), array, buffers, solid_starts, cost },
        );
        Ok(())
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        self.delete_where(gl, |_| true);
    }

    fn delete_where(&mut self, gl: &glow::Context, is_dead: impl Fn(&UploadedMesh) -> bool) {
        for (_, dead) in self.uploaded.extract_if(|_, uploaded| is_dead(uploaded)) {
            self.cost -= dead.cost;
            // SAFETY: the context is current, and the map held the only copy of the handles.
            unsafe {
                gl.delete_vertex_array(dead.array);
                dead.buffers.into_iter().for_each(|buffer| gl.delete_buffer(buffer));
            }
        }
        self.cost_after_sweep = self.cost;
    }
}
