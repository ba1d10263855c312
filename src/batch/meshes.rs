//! Queues draws of cached geometry: a row of the table each, and no vertices.

use std::sync::Arc;

use super::Batcher;
use crate::geometry::Mesh;
use crate::state::State;

impl Batcher {
    pub fn draw_part(&mut self, state: &mut State, mesh: &Arc<Mesh>, part: u32) {
        self.make_room();
        self.observe(state);
        let setup_index = self.setup(state, mesh.parts()[part as usize].topology.into());
        let setup = &self.queue.setups[setup_index as usize];
        if setup.is_invisible {
            return;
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
}
