//! Queues draws of cached geometry: a row of the table each, and no vertices.

use std::sync::Arc;

use super::selection::record_elements;
use super::{Batcher, Geometry, ObservedEvent};
use crate::base::memory::temporary_vec;
use crate::base::optimizations::Optimizations;
use crate::model::geometry::{Layout, Mesh, Shaded, Tag};
use crate::model::state::{Attribute, State};
use crate::queue::{Route, Switches};

/// A part with fewer indices is skipped only together with all the rest of its draw, because a gap
/// would cost a draw.
const LEAST_CULLED_ALONE: usize = 1 << 13;

impl Batcher {
    #[inline]
    pub fn draw_mesh(&mut self, state: &mut State, mesh: &Arc<Mesh>) {
        (0..mesh.parts().len() as u32).for_each(|part| self.draw_part(state, mesh, part));
    }

    pub fn draw_part(&mut self, state: &mut State, mesh: &Arc<Mesh>, part: u32) {
        self.make_room();
        self.take_changes(state);
        let setup_index = self.setup(state, mesh.parts()[part as usize].topology.into());
        let setup = &self.queue.setups[setup_index as usize];
        // The observer learns of streamed geometry where it is streamed.
        if setup.route != Route::Streamed {
            self.observation
                .notify(state, &self.canvas, || ObservedEvent::Draw(Geometry::of_part(mesh, part)));
        }
        if setup.route != Route::Drawn {
            return self.reroute_part(state, mesh, part, setup.route);
        }
        let expanded =
            match setup.expansion.map(|expansion| mesh.expanded(expansion, state.current.edge_flag())) {
                Some(Err(error)) => return self.deferred_error = Some(error),
                expanded => expanded.and_then(Result::ok),
            };
        let mesh = expanded.as_ref().unwrap_or(mesh);
        let (layout, inherited) = (setup.row, setup.attributes & mesh.inherited());

        let (to_clip, shape) = (state.matrices.modelview_projection(), &mesh.parts()[part as usize]);
        let may_cull = expanded.is_none()
            && !setup.key.switches.contains(Switches::USER_VERTEX)
            && self.optimizations.contains(Optimizations::CULLING);
        let is_in_view = !(may_cull && shape.bounds.is_some_and(|bounds| bounds.is_out_of_view(&to_clip)));
        if !is_in_view && shape.indices.len() >= LEAST_CULLED_ALONE {
            return;
        }
        let row_len = layout.len() + inherited.len();
        self.queue.draw_part(setup_index, mesh, part, row_len, is_in_view, self.optimizations);
        if is_in_view {
            let material = self.material_address(state, layout);
            self.queue.tables.push_row(state, &to_clip, layout, material);
            self.queue.tables.extend_row(&state.current, inherited);
        } else {
            self.queue.tables.push_unlit_row(&to_clip, row_len);
        }
    }

    /// Draws a part of a list under a program whose built-in materials follow the colour. They are
    /// uniforms, so each shape's colour has to become the current one first.
    #[cold]
    pub fn draw_part_by_color(&mut self, state: &mut State, mesh: &Arc<Mesh>, part: u32) {
        let (callers, vertices) = (state.current, mesh.vertices());
        let color = |shape: &[u32]| match vertices.get(shape[0]) {
            vertex if Tag::of(vertex).inherited().contains(Attribute::COLOR) => callers.color(),
            vertex => vertex[Layout::COLOR],
        };
        let runs = || mesh.runs(&mesh.parts()[part as usize]).filter(|run| !run.indices.is_empty());
        let shapes = || runs().flat_map(|run| run.shapes().map(move |shape| (run.primitive, shape)));
        let first_color = shapes().next().map_or(callers.color(), |(_, shape)| color(shape));
        let is_uniform = shapes().all(|(_, shape)| color(shape) == first_color);
        // Vertices that inherit the colour have the caller's, which is then the same.
        if is_uniform {
            state.current[Attribute::COLOR] = first_color;
            self.draw_part(state, mesh, part);
        }
        for (primitive, shape) in shapes().filter(|_| !is_uniform) {
            state.current[Attribute::COLOR] = color(shape);
            let vertex =
                |&index: &u32| (vertices.get(index)[Layout::POSITION], vertices.attributes(index, &callers));
            self.stream_elements(state, primitive, shape.iter().map(vertex));
        }
        state.current = callers;
    }

    /// Draws a part on the routes that depend on the view, and so need the vertices one by one.
    #[cold]
    fn reroute_part(&mut self, state: &mut State, mesh: &Mesh, part: u32, route: Route) {
        let callers = state.current;
        for run in mesh.runs(&mesh.parts()[part as usize]) {
            let vertex = |&index: &u32| {
                (run.vertices.get(index)[Layout::POSITION], run.vertices.attributes(index, &callers))
            };
            let vertices = run.indices.iter().map(vertex);
            match route {
                Route::Selection if state.programs.has_vertex_shader() => {
                    let Some(mut given) = self.record_out_of_memory(temporary_vec(run.indices.len())) else {
                        return;
                    };
                    given.extend(vertices);
                    let shaded = self.shade_with_program(state, &given);
                    record_elements(state, run.primitive, shaded.len(), |_, nth| shaded[nth]);
                }
                Route::Selection => record_elements(state, run.primitive, run.indices.len(), |state, nth| {
                    let (position, values) = vertex(&run.indices[nth]);
                    Shaded::new(state, position, &values)
                }),
                Route::Streamed => self.stream_elements(state, run.primitive, vertices),
                Route::Drawn | Route::Dropped => {}
            }
        }
    }
}
