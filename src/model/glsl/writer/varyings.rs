//! Decides which varyings pass from one stage to the other, and how. The rest are plain globals.

use std::collections::BTreeSet;

use super::super::linked::Varying;
use super::super::translation::{Stage, Usage};
use super::super::tree::{Storage, Variable};
use super::super::types::Basic;
use super::Writer;

const PACKED: &str = "glassic_packed";

/// The varyings that the fragment stage reads.
#[derive(Default)]
pub struct Interface {
    direct: BTreeSet<usize>,
    /// These share the vectors of one array.
    packed: BTreeSet<usize>,
    pub unwritten: BTreeSet<usize>,
}

impl Interface {
    pub fn passed(&self) -> impl Iterator<Item = usize> {
        self.direct.iter().chain(&self.packed).copied()
    }

    /// Whether [`Writer::varyings`] has that global.
    pub fn declares(&self, global: usize, stage: Stage) -> bool {
        self.direct.contains(&global) || stage == Stage::Fragment && self.unwritten.contains(&global)
    }
}

impl Writer<'_> {
    /// OpenGL 2.1 counts varyings by their components. ES gives each column of each element a row of its own,
    /// so `float weights[32]` fits only if we pack it.
    pub(super) fn interface(&self, usage: Usage) -> Interface {
        let read = self
            .used
            .globals
            .iter()
            .filter(|&&place| self.global(place).qualifiers.storage == Storage::Varying);
        let (written, unwritten): (BTreeSet<usize>, _) =
            read.partition(|&&place| self.program.globals[place].is_used_by_vertices);
        let total = |of_element: fn(Basic) -> usize| {
            let types = written.iter().map(|&place| self.global(place).of_type);
            let sizes = types
                .filter_map(|it| Some(it.count().saturating_mul(of_element(it.element_type().basic()?))));
            sizes.fold(0, usize::saturating_add)
        };
        let room = self.constants.varying_floats as usize;
        let packs = total(|basic| basic.columns.into())
            .saturating_add(usage.tex_coords.count_ones() as usize)
            > room / 4
            && total(Basic::components) <= room;
        let (packed, direct) =
            written.iter().partition(|&&place| packs && !self.global(place).qualifiers.is_centroid);
        Interface { direct, packed, unwritten }
    }

    pub(super) fn varyings(&mut self, interface: &Interface) -> Vec<Varying> {
        let mut varyings = Vec::new();
        for &place in interface.direct.union(&interface.unwritten) {
            let Variable { of_type, qualifiers, .. } = self.global(place);
            if interface.declares(place, self.stage()) {
                varyings.push(Varying {
                    declaration: self.declarator(*of_type, &self.global_name(place)),
                    is_centroid: qualifiers.is_centroid,
                    is_invariant: qualifiers.is_invariant,
                    is_written: interface.direct.contains(&place),
                });
            }
        }
        if !interface.packed.is_empty() {
            varyings.push(Varying {
                declaration: format!(
                    "vec4 {PACKED}[{}]",
                    self.packed_components(interface).len().div_ceil(4)
                ),
                is_centroid: false,
                is_invariant: interface
                    .packed
                    .iter()
                    .any(|&place| self.global(place).qualifiers.is_invariant),
                is_written: true,
            });
        }
        varyings
    }

    /// An expression for each of them.
    fn packed_components(&self, interface: &Interface) -> Vec<String> {
        let mut all = Vec::new();
        for &place in &interface.packed {
            let of_type = self.global(place).of_type;
            let Some(basic) = of_type.element_type().basic() else { continue };
            let lengths = [
                of_type.is_array().then_some(of_type.count()),
                basic.is_matrix().then_some(basic.columns.into()),
                (!basic.is_scalar()).then_some(basic.rows.into()),
            ];
            all.extend(lengths.into_iter().flatten().fold(
                vec![self.global_name(place)],
                |wholes, length| {
                    wholes
                        .iter()
                        .flat_map(|whole| (0..length).map(move |index| format!("{whole}[{index}]")))
                        .collect()
                },
            ));
        }
        all
    }

    /// Statements that pack in a vertex stage, and unpack in a fragment stage.
    pub(super) fn copy_packed(&self, interface: &Interface) -> String {
        let copy = |(nth, own): (usize, &String)| match self.stage() {
            Stage::Vertex => format!("{PACKED}[{}][{}] = {own};\n", nth / 4, nth % 4),
            Stage::Fragment => format!("{own} = {PACKED}[{}][{}];\n", nth / 4, nth % 4),
        };
        self.packed_components(interface).iter().enumerate().map(copy).collect()
    }
}
