//! Where finished queues go, and what comes back from there.

use glam::Vec4;

use super::{CanvasId, Queue};
use crate::Result;
use crate::model::state::TEXTURE_UNITS;

/// Takes a batcher's finished queues. In a program that is the device, and in unit tests a recorder.
pub trait QueueSink {
    /// Fails if the driver lacked the resources for some of it.
    fn draw(&self, canvas: CanvasId, queue: &Queue) -> Result;
    /// Runs a queue of one draw into the transform feedback buffer. Returns fewer outputs if the driver fails.
    fn run_vertex_shader(&self, canvas: CanvasId, queue: &Queue) -> Vec<VertexOutputs>;
}

/// What the shader made of one vertex, in the order of `v_outputs` in `user_vertex.glsl`.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct VertexOutputs {
    pub position: Vec4,
    pub clip_vertex: Vec4,
    /// Front and back, each a primary and a secondary colour.
    pub colors: [[Vec4; 2]; 2],
    pub fog_coord: Vec4,
    pub tex_coords: [Vec4; TEXTURE_UNITS],
}
