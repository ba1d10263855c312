//! Writes the current matrices and materials into a queue's [`Tables`].

use glam::{Mat4, Vec4};

use crate::model::geometry::normal_matrix;
use crate::model::state::{Attributes, Current, Material, State};
use crate::queue::{MATERIAL_LEN, RowLayout, Tables};

impl Tables {
    #[inline]
    pub(super) fn push_matrix(&mut self, matrix: &Mat4) -> u16 {
        let address = self.rows.len() as u16;
        self.rows.extend_from_slice(&[matrix.x_axis, matrix.y_axis, matrix.z_axis, matrix.w_axis]);
        address
    }

    #[inline]
    pub(super) fn push_row(
        &mut self,
        state: &State,
        to_clip: &Mat4,
        layout: RowLayout,
        material: u16,
    ) -> u16 {
        let address = self.push_matrix(to_clip);
        if layout.has_normal_matrix {
            let matrix = normal_matrix(state);
            let columns =
                [matrix.x_axis.extend(material.into()), matrix.y_axis.extend(0.0), matrix.z_axis.extend(0.0)];
            self.rows.extend_from_slice(&columns);
        }
        if layout.has_modelview {
            self.push_matrix(&state.matrices.modelview.top);
        }
        address
    }

    /// A row of `len` entries for geometry that is out of view, and needs only its place.
    #[inline]
    pub(super) fn push_unlit_row(&mut self, to_clip: &Mat4, len: usize) {
        let address = self.push_matrix(to_clip);
        self.rows.resize(usize::from(address) + len, Vec4::ZERO);
    }

    /// Adds to the last row the values that a mesh takes from its caller.
    #[inline]
    pub(super) fn extend_row(&mut self, current: &Current, inherited: Attributes) {
        inherited.iter().for_each(|attribute| self.rows.push(current[attribute]));
    }

    pub(super) fn push_materials(&mut self, materials: &[Material]) -> u16 {
        let mut entries = [[Vec4::ZERO; MATERIAL_LEN]; 2];
        for (slot, material) in entries.iter_mut().zip(materials) {
            *slot = [
                material.emission,
                material.ambient,
                material.diffuse,
                material.specular.with_w(material.shininess),
            ];
        }
        self.push_material_entries(entries[..materials.len()].as_flattened())
    }

    /// Programs set the same material over and over; it is stored once.
    pub(super) fn push_material_entries(&mut self, entries: &[Vec4]) -> u16 {
        if !self.materials.ends_with(entries) {
            self.materials.extend_from_slice(entries);
        }
        (self.materials.len() - entries.len()) as u16
    }

    pub(super) fn materials_of_row(&self, row: u16, layout: RowLayout) -> &[Vec4] {
        match usize::from(layout.material_sides) {
            0 => &[],
            sides => {
                let address = self.rows[usize::from(row) + RowLayout::NORMAL_MATRIX_AT].w as usize;
                &self.materials[address..][..sides * MATERIAL_LEN]
            }
        }
    }
}
