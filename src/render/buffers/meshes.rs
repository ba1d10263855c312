//! The driver's copies of meshes.

use std::borrow::Cow;
use std::sync::Arc;

use glow::HasContext;

use super::owned::OwnedObjects;
use super::{VertexPlaces, point_at_vertices};
use crate::base::memory;
use crate::model::geometry::{Mesh, Solids};
use crate::queue::DriverCapabilities;
use crate::render::Stats;

pub struct UploadedMesh {
    /// The vertex array that feeds the fixed vertex stage.
    pub array: glow::VertexArray,
    /// Its vertices and its indices.
    pub buffers: [glow::Buffer; 2],
    pub places: VertexPlaces,
    /// Where each part starts in the indices of its [`Solids`], which follow the mesh's own. It may have none.
    pub solid_starts: Vec<u32>,
}

impl UploadedMesh {
    fn delete(self, gl: &glow::Context) {
        // SAFETY: the context is current, and this was the only copy of the handles.
        unsafe {
            gl.delete_vertex_array(self.array);
            self.buffers.into_iter().for_each(|buffer| gl.delete_buffer(buffer));
        }
    }
}

#[derive(Default)]
pub struct MeshCache {
    /// Whether meshes are searched for [`Solids`].
    pub finds_solids: bool,
    uploaded: OwnedObjects<Mesh, UploadedMesh>,
}

impl MeshCache {
    /// A new mesh is uploaded first, which binds its vertex array.
    pub fn get(
        &mut self,
        gl: &glow::Context,
        mesh: &Arc<Mesh>,
        capabilities: DriverCapabilities,
        stats: &mut Stats,
    ) -> Result<&UploadedMesh, String> {
        if self.uploaded.get(mesh.id()).is_none() {
            self.upload(gl, mesh, capabilities, stats)?;
        }
        self.uploaded.get(mesh.id()).ok_or_else(|| "a mesh was lost".to_owned())
    }

    #[cold]
    fn upload(
        &mut self,
        gl: &glow::Context,
        mesh: &Arc<Mesh>,
        capabilities: DriverCapabilities,
        stats: &mut Stats,
    ) -> Result<(), String> {
        // The indices of solids come on top, here and in the driver.
        memory::claim_for_driver(mesh.byte_size() + 4 * size_of_val(mesh.indices()))?;
        let (mut indices, mut solid_starts) = (Cow::Borrowed(mesh.indices()), Vec::new());
        if let Some(solids) = self.finds_solids.then(|| Solids::of(mesh)).flatten() {
            indices.to_mut().extend(solids.indices);
            solid_starts = solids.starts;
        }
        let (entries, places) = VertexPlaces::of(mesh.vertices(), capabilities)?;
        let contents: [(u32, &[u8]); 2] = [
            (glow::ARRAY_BUFFER, bytemuck::cast_slice(&entries)),
            (glow::ELEMENT_ARRAY_BUFFER, bytemuck::cast_slice(&indices)),
        ];
        // SAFETY: the context is current; glow takes each buffer's size from its slice.
        let (array, buffers) = unsafe {
            let (array, buffers) = (gl.create_vertex_array()?, [gl.create_buffer()?, gl.create_buffer()?]);
            gl.bind_vertex_array(Some(array));
            for (buffer, (target, bytes)) in buffers.into_iter().zip(contents) {
                gl.bind_buffer(target, Some(buffer));
                gl.buffer_data_u8_slice(target, bytes, glow::STATIC_DRAW);
            }
            (array, buffers)
        };
        point_at_vertices(gl, places, None);
        stats.uploads += 2;
        stats.vertices += u64::from(mesh.vertices().len());
        let uploaded = UploadedMesh { array, buffers, places, solid_starts };
        self.uploaded.insert(mesh.id(), mesh, uploaded, mesh.byte_size(), |dead| dead.delete(gl));
        Ok(())
    }

    /// Gives up every buffer, without a call to the driver.
    pub fn abandon(&mut self, handles: &mut Vec<glow::Buffer>) {
        self.uploaded.remove_all(|uploaded| handles.extend(uploaded.buffers));
    }

    pub fn delete_all(&mut self, gl: &glow::Context) {
        self.uploaded.remove_all(|dead| dead.delete(gl));
    }
}
