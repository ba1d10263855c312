//! What a setup holds of the program that is in use.

use std::sync::Arc;

use super::DrawKind;
use crate::model::geometry::{Layout, Topology};
use crate::model::glsl::{BuiltIns, Usage};
use crate::model::program::{Executable, Scalar};
use crate::model::state::{Capability, GENERIC_ATTRIBUTES, IMAGE_UNITS, Pipeline, State, plane_in_eye_space};
use crate::queue::{Canvas, DriverState, LookupMode, Route, RowLayout, Setup, Switches, Uniform, Writes};

impl Setup {
    pub(super) fn add_program(
        &mut self,
        state: &State,
        pipeline: &Pipeline,
        executable: &Arc<Executable>,
        kind: DrawKind,
    ) {
        let code = &executable.code;
        match &code.fragment {
            Some(fragment) => self.add_fragment_shader(pipeline, fragment),
            None => self.add_fixed_fragment_stage(state, pipeline),
        }
        // Pixels have passed the vertex stage as the raster position.
        match code.vertex.as_ref().filter(|_| !self.row.is_for_window) {
            Some(vertex) => {
                self.add_vertex_shader(state, vertex, code.fragment.as_ref(), kind);
                self.attributes = code.attributes();
                self.choose_route(executable);
            }
            None => self.add_fixed_vertex_stage(state, pipeline, kind),
        }
        if self.key.switches.intersects(Switches::USER_VERTEX | Switches::USER_FRAGMENT) {
            self.add_executable(state, executable);
        }
    }

    /// Runs the vertex shader that is in use, and draws nothing.
    pub(in crate::batch) fn for_transform_feedback(state: &State, canvas: &Canvas) -> Self {
        let mut writes = Writes::new(&state.pipeline, canvas);
        writes.sides = [false; 2];
        let mut setup = Self::plain(DriverState::plain(state.pipeline.viewport, writes), canvas);
        (setup.topology, setup.key.tex_coords) = (Topology::Points, u8::MAX);
        setup.key.switches = Switches::USER_VERTEX | Switches::TRANSFORM_FEEDBACK;
        if let Some(executable) = state.programs.executable() {
            setup.add_executable(state, executable);
            setup.layout = Layout::holding(executable.code.attributes());
        }
        setup
    }

    /// A mesh cannot serve where the vertex shader has to place the vertices before they
    /// are expanded, or where it leaves no location for their tags.
    fn choose_route(&mut self, executable: &Executable) {
        let is_placed_first =
            self.expansion.is_some() && (self.has_dashes || executable.moves_by_other_inputs);
        self.key.switches.set(Switches::PLACED_NEIGHBOURS, is_placed_first);
        if self.route != Route::Dropped {
            let is_streamed = is_placed_first || executable.code.inputs.len() == GENERIC_ATTRIBUTES;
            self.route = if is_streamed { Route::Streamed } else { Route::Drawn };
        }
    }

    fn add_executable(&mut self, state: &State, executable: &Arc<Executable>) {
        (self.key.program, self.program) = (Some(executable.id), Some(Arc::clone(executable)));
        let Ok(units) = executable.sampled_units() else { return self.route = Route::Dropped };
        let mut is_shadow = [false; IMAGE_UNITS];
        executable
            .for_each_sampler(|sampler, unit| is_shadow[unit] = matches!(sampler, Scalar::ShadowSampler(_)));
        let modes: [LookupMode; IMAGE_UNITS] = std::array::from_fn(|unit| {
            units[unit]
                .map(|target| self.add_sampler(state, unit, target, is_shadow[unit]))
                .unwrap_or_default()
        });
        let mut slots = self.key.sampler_modes.iter_mut();
        executable.for_each_sampler(|_, unit| slots.next().into_iter().for_each(|slot| *slot = modes[unit]));
    }

    fn add_fragment_shader(&mut self, pipeline: &Pipeline, code: &Usage) {
        self.key.switches |= Switches::USER_FRAGMENT;
        let is_separate = code.written.contains(BuiltIns::FRAG_DATA) && self.driver_state.writes.is_listed;
        self.key.switches.set(Switches::SEPARATE_OUTPUTS, is_separate);
        self.key.tex_coords = code.tex_coords;
        if code.used.contains(BuiltIns::SECONDARY_COLOR) {
            self.add_secondary_color(pipeline, true);
        }
        if code.used.contains(BuiltIns::FOG_FRAG_COORD) {
            self.add_fog(pipeline);
        }
    }

    fn add_vertex_shader(&mut self, state: &State, code: &Usage, fragment: Option<&Usage>, kind: DrawKind) {
        let (pipeline, switches) = (&*state.pipeline, &mut self.key.switches);
        let is_on = |capability: Capability| pipeline.enabled.contains(capability);
        *switches = (*switches - Switches::ATTENUATION) | Switches::USER_VERTEX;
        switches.set(
            Switches::USER_POINT_SIZE,
            is_on(Capability::VertexProgramPointSize) && code.written.contains(BuiltIns::POINT_SIZE),
        );
        switches.set(Switches::USER_BACK_COLORS, is_on(Capability::VertexProgramTwoSide) && kind.has_faces());
        // Under a vertex shader, the colour sum needs no enabling (GL 2.1 §3.9).
        switches.set(
            Switches::COLOR_SUM,
            code.written.intersects(BuiltIns::FRONT_SECONDARY_COLOR | BuiltIns::BACK_SECONDARY_COLOR)
                && fragment.is_none_or(|fragment| fragment.used.contains(BuiltIns::SECONDARY_COLOR)),
        );
        // Only the driver learns where the vertices go.
        (self.row, self.margin) = (RowLayout::default(), f32::INFINITY);
        // Clipping is undefined then. Programs that do so expect that of the fixed function.
        if self.key.clip_planes > 0 && !code.written.contains(BuiltIns::CLIP_VERTEX) {
            let projection = &state.matrices.projection.top;
            let planes = pipeline.enabled_clip_planes().map(|plane| plane_in_eye_space(plane, projection));
            self.uniforms.set(Uniform::ProjectedPlanes, planes);
        }
    }
}
