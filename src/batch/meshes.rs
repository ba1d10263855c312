//! Queues draws of cached geometry: a row of the table each, and no vertices.

use std::sync::Arc;

use super::reports::report_elements;
use super::{Batcher, Route};
use crate::geometry::{Layout, Mesh, Shaded};
use crate::state::State;

impl Batcher {
    pub fn draw_part(&mut self, state: &mut State, mesh: &Arc<Mesh>, part: u32) {
        self.make_room();
        self.observe(state);
        let setup_index = self.setup(state, mesh.parts()[part as usize].topology.into());
        let setup = &self.queue.setups[setup_index as usize];
        if setup.route != Route::Drawn {
            return self.reroute_part(state, mesh, part, setup.route);
        }
        let expanded = setup.expansion.map(|expansion| mesh.expanded(expansion, state.current.edge_flag()));
        let mesh = expanded.as_ref().unwrap_or(mesh);
        let (layout, inherited) = (setup.row, setup.attributes & mesh.inherited());

        let row = self.push_row(state, layout);
        self.queue.tables.extend_row(&state.current, inherited);
        self.queue.draw_part(
            setup_index,
            mesh,
            part,
            row,
            layout.len() + inherited.len(),
            self.optimizations,
        );
    }

    /// For the routes that depend on the view, and so need the vertices one by one.
    #[cold]
    fn reroute_part(&mut self, state: &mut State, mesh: &Mesh, part: u32, route: Route) {
        let callers = state.current;
        for run in mesh.runs(&mesh.parts()[part as usize]) {
            let vertices = run.indices.iter().map(|&index| {
                (run.vertices.get(index)[Layout::POSITION], run.vertices.attributes(index, &callers))
            });
            match route {
                Route::Reported => {
                    let elements: Vec<Shaded> =
                        vertices.map(|(position, values)| Shaded::new(state, position, &values)).collect();
                    report_elements(state, run.primitive, &elements);
                }
                Route::Dashed => self.stream_elements(state, run.primitive, vertices),
                Route::Drawn | Route::Dropped => {}
            }
        }
    }
}
