//! Runs the program's own vertex shader for results that we need back: the raster position, selection,
//! feedback, and the ends of lines. The driver draws the vertices as points, and keeps the outputs.

use glam::Vec4;

use super::{Batcher, STREAM_CAPACITY};
use crate::base::memory::temporary_vec;
use crate::model::geometry::{Shaded, Tag, Vertices};
use crate::model::glsl::BuiltIns;
use crate::model::state::{Attribute, Capability, Current, RasterPosition, State};
use crate::queue::{Draw, Queue, Setup, Source, Step, VertexOutputs};

impl VertexOutputs {
    fn shaded(&self, state: &State, edge_flag: bool) -> Shaded {
        let vertex_stage = state.programs.executable().and_then(|executable| executable.code.vertex.as_ref());
        let eye = match vertex_stage.is_some_and(|stage| stage.written.contains(BuiltIns::CLIP_VERTEX)) {
            true => self.clip_vertex,
            false => state.matrices.projection.top.try_inverse().unwrap_or_default() * self.position,
        };
        let back = usize::from(state.pipeline.enabled.contains(Capability::VertexProgramTwoSide));
        let colors = [self.colors[0], self.colors[back]];
        Shaded { eye, clip: self.position, colors, tex_coord: self.tex_coords[0], edge_flag }
    }
}

impl Batcher {
    /// A vertex shader has to be in use, and no primitive open. The result is empty if memory runs out.
    pub(super) fn shade_with_program(
        &mut self,
        state: &mut State,
        vertices: &[(Vec4, Current)],
    ) -> Vec<Shaded> {
        let Some(mut shaded) = self.record_out_of_memory(temporary_vec(vertices.len())) else {
            return Vec::new();
        };
        for vertices in vertices.chunks(STREAM_CAPACITY as usize) {
            let outputs = self.vertex_outputs(state, vertices);
            shaded.extend(
                outputs
                    .iter()
                    .zip(vertices)
                    .map(|(output, (_, given))| output.shaded(state, given.edge_flag())),
            );
        }
        shaded
    }

    /// The raster position after `glRasterPos(object)` under a vertex shader.
    pub fn raster_position_of_program(&mut self, state: &mut State, object: Vec4) -> RasterPosition {
        let outputs = self.vertex_outputs(state, &[(object, state.current)]);
        let mut raster = RasterPosition { is_valid: false, ..state.raster };
        if outputs[0].shaded(state, true).is_in_view(state) {
            let VertexOutputs { position, colors, fog_coord, tex_coords, .. } = outputs[0];
            (raster.position, raster.is_valid) = (state.pipeline.viewport.window_position(position), true);
            [raster.attributes[Attribute::COLOR], raster.attributes[Attribute::SECONDARY_COLOR]] = colors[0];
            raster.attributes[Attribute::FOG_COORD] = fog_coord;
            (0..)
                .zip(tex_coords)
                .for_each(|(unit, value)| raster.attributes[Attribute::tex_coord(unit)] = value);
        }
        raster
    }

    /// The stream's vertices from `first` on, each with its place in clip coordinates as an auxiliary.
    pub(super) fn placed_vertices(&self, state: &State, first: u32) -> Vertices {
        let given = || self.stream.range(first..self.stream.len());
        let (mut vertices, mut placed) =
            (Vertices::new(self.stream.layout()), Vertices::new(self.stream.layout().with_auxiliaries(1)));
        given().for_each(|vertex| _ = vertices.push_copy(vertex, &[]));
        let outputs = self.run_shader(Setup::for_transform_feedback(state, &self.draw_target()), vertices);
        given().zip(outputs).for_each(|(vertex, output)| _ = placed.push_copy(vertex, &[output.position]));
        placed
    }

    /// What is queued is drawn first, as the shader may sample it.
    fn vertex_outputs(&mut self, state: &mut State, given: &[(Vec4, Current)]) -> Vec<VertexOutputs> {
        self.submit();
        self.take_changes(state);
        self.queue_values(state);
        let setup = Setup::for_transform_feedback(state, &self.draw_target());
        let mut vertices = Vertices::new(setup.layout);
        given.iter().for_each(|(position, values)| vertices.push(*position, values, Tag::default()));
        self.run_shader(setup, vertices)
    }

    /// The shader gets the uniforms that were queued last. Each vertex has a result, even if the driver fails.
    fn run_shader(&self, setup: Setup, vertices: Vertices) -> Vec<VertexOutputs> {
        let (words, count) = (self.queue.words[self.queue.last_values..].to_vec(), vertices.len());
        let draw = Draw { setup: 0, source: Source::Stream(vertices.layout()), indices: 0..count };
        let queue = Queue {
            steps: vec![Step::Values(0..words.len()), Step::Draw(draw)],
            setups: vec![setup],
            streams: vec![vertices],
            indices: (0..count).collect(),
            words,
            ..Queue::default()
        };
        let mut outputs = self.sink.run_vertex_shader(self.canvas.id, &queue);
        outputs.resize(count as usize, VertexOutputs::default());
        outputs
    }
}
