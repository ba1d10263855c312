//! Runs the program's own vertex shader for results that the program reads back: the raster position,
//! selection and feedback. The driver draws the vertices as points, and keeps the shader's outputs.

use glam::Vec4;

use super::{Batcher, STREAM_CAPACITY, Setup};
use crate::geometry::{Shaded, Tag};
use crate::glsl::BuiltIns;
use crate::state::{Attribute, Capability, Current, RasterPosition, State, TEXTURE_UNITS};

/// What the shader made of one vertex, in the order of `v_captured` in `user_vertex.glsl`.
#[derive(Clone, Copy, Debug, Default, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Captured {
    position: Vec4,
    clip_vertex: Vec4,
    /// Front and back, each a primary and a secondary colour.
    colors: [[Vec4; 2]; 2],
    fog_coord: Vec4,
    tex_coords: [Vec4; TEXTURE_UNITS],
}

impl Captured {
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
    /// Under a vertex shader, and not within a primitive.
    pub(super) fn shade_with_program(
        &mut self,
        state: &mut State,
        vertices: &[(Vec4, Current)],
    ) -> Vec<Shaded> {
        let mut shaded = Vec::with_capacity(vertices.len());
        for vertices in vertices.chunks(STREAM_CAPACITY as usize) {
            let outputs = self.capture(state, vertices);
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
        let outputs = self.capture(state, &[(object, state.current)]);
        let mut raster = RasterPosition { is_valid: false, ..state.raster };
        if outputs[0].shaded(state, true).is_in_view(state) {
            let Captured { position, colors, fog_coord, tex_coords, .. } = outputs[0];
            (raster.position, raster.is_valid) = (state.pipeline.viewport.window_position(position), true);
            [raster.attributes[Attribute::COLOR], raster.attributes[Attribute::SECONDARY_COLOR]] = colors[0];
            raster.attributes[Attribute::FOG_COORD] = fog_coord;
            (0..)
                .zip(tex_coords)
                .for_each(|(unit, value)| raster.attributes[Attribute::tex_coord(unit)] = value);
        }
        raster
    }

    /// One result for each vertex, even if the driver fails.
    fn capture(&mut self, state: &mut State, vertices: &[(Vec4, Current)]) -> Vec<Captured> {
        self.submit();
        self.observe(state);
        self.queue_values(state);
        let setup = Setup::capturing(state, &self.draw_target());
        let (layout, index) = (setup.layout, self.queue.push_setup(setup));
        self.select_stream(layout);
        vertices.iter().for_each(|(position, values)| self.stream.push(*position, values, Tag::default()));
        self.queue.indices.extend(0..self.stream.len());
        self.queue.draw_streamed(index, layout, 0, self.optimizations);
        self.submit();
        let mut outputs = self.device.with_renderer(|renderer| renderer.take_captured()).unwrap_or_default();
        outputs.resize(vertices.len(), Captured::default());
        outputs
    }
}
