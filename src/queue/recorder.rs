//! A sink for unit tests, which keeps what each queue would have drawn.

use std::sync::Arc;

use glam::{UVec2, Vec4};

use super::{Canvas, CanvasFormat, CanvasId, Draw, Queue, QueueSink, Setup, Source, Step, VertexOutputs};
use crate::Result;
use crate::base::memory;
use crate::base::shared::Shared;
use crate::model::geometry::{Layout, Tag};

#[derive(Debug)]
pub struct RecordedDraw {
    /// How many queues came before this draw's.
    pub queue: usize,
    pub setup: Setup,
    pub is_streamed: bool,
    pub instances: usize,
    /// The clip coordinates of each index of each instance.
    pub positions: Vec<Vec4>,
}

#[derive(Debug, Default)]
pub struct Recorder {
    draws: Shared<Vec<RecordedDraw>>,
    queues: Shared<usize>,
    /// Whether it answers as a driver does that has no memory left.
    pub is_exhausted: Shared<bool>,
}

impl Recorder {
    pub fn new() -> Arc<Self> {
        Arc::default()
    }

    /// A double-buffered canvas of 64 by 64 pixels, with a depth buffer.
    pub fn canvas() -> Canvas {
        Canvas {
            id: CanvasId(1),
            size: UVec2::splat(64),
            format: CanvasFormat { is_double_buffered: true, depth_bits: 24, ..CanvasFormat::default() },
            replaces_window: true,
            is_callers_object: false,
            object: None,
            capabilities: super::DriverCapabilities::OF_DESKTOP,
        }
    }

    pub fn take_draws(&self) -> Vec<RecordedDraw> {
        std::mem::take(&mut self.draws.lock())
    }
}

impl QueueSink for Recorder {
    fn draw(&self, _: CanvasId, queue: &Queue) -> Result {
        let mut number = self.queues.lock();
        for step in &queue.steps {
            if let Step::Draw(draw) = step {
                self.draws.lock().push(record(queue, *number, draw));
            }
        }
        *number += 1;
        memory::EXHAUSTED.unless(!*self.is_exhausted.lock())
    }

    fn run_vertex_shader(&self, _: CanvasId, _: &Queue) -> Vec<VertexOutputs> {
        panic!("only a driver can run a shader")
    }
}

/// Finds each vertex's row as `rows.glsl` does.
fn record(queue: &Queue, number: usize, draw: &Draw) -> RecordedDraw {
    let (vertices, indices, first_rows, first_slot, row_len) = match &draw.source {
        Source::Stream(layout) => {
            let stream = queue.streams.iter().find(|stream| stream.layout() == *layout).unwrap();
            (stream, queue.indices.as_slice(), vec![0], 0, 1)
        }
        Source::Mesh { mesh, parts, rows, row_len, .. } => {
            let (mesh, instance_len) = (&queue.meshes[*mesh as usize], parts.len() * *row_len as usize);
            (
                mesh.vertices(),
                mesh.indices(),
                rows.clone().step_by(instance_len).collect(),
                parts.start,
                *row_len,
            )
        }
        Source::Buffers(_) => panic!("only a driver can run a shader"),
    };
    let indices = &indices[draw.indices.start as usize..draw.indices.end as usize];
    let position = |first_row: u32, index: u32| {
        let vertex = vertices.get(index);
        let row = first_row + (u32::from(Tag::of(vertex).slot()) - first_slot) * row_len;
        queue.tables.matrix(row as usize) * vertex[Layout::POSITION]
    };
    RecordedDraw {
        queue: number,
        setup: queue.setups[draw.setup as usize].clone(),
        is_streamed: matches!(draw.source, Source::Stream(_)),
        instances: first_rows.len(),
        positions: first_rows
            .iter()
            .flat_map(|&row| indices.iter().map(move |&index| position(row, index)))
            .collect(),
    }
}
