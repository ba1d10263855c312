//! The two tables that the vertex shader reads: rows of matrices, and the materials they point to.
//!
//! A row holds the matrix to clip coordinates, then as far as its layout says the normal matrix
//! (with the material's address in the first w) and the modelview, then any inherited attributes.
//! Addresses count `Vec4`s.

use glam::{Mat4, Vec4};

use crate::model::geometry::normal_matrix;
use crate::model::state::{Attribute, Attributes, Current, Material, State};

const MATERIAL_LEN: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct RowLayout {
    pub has_normal_matrix: bool,
    pub has_modelview: bool,
    /// 0 without lighting, 2 when back faces are lit as well.
    pub material_sides: u8,
    /// The matrix takes window coordinates, not the program's.
    pub is_for_window: bool,
}

impl RowLayout {
    pub const WINDOW: Self =
        Self { has_normal_matrix: false, has_modelview: false, material_sides: 0, is_for_window: true };
    /// No row and no pair of materials is longer.
    pub const LONGEST: usize = 4 + 3 + 4 + Attribute::COUNT;
    pub const NORMAL_MATRIX_AT: usize = 4;

    pub fn modelview_at(self) -> usize {
        Self::NORMAL_MATRIX_AT + 3 * usize::from(self.has_normal_matrix)
    }

    /// Without inherited attributes.
    pub fn len(self) -> usize {
        self.modelview_at() + 4 * usize::from(self.has_modelview)
    }
}

#[derive(Debug, Default, PartialEq)]
pub struct Tables {
    pub rows: Vec<Vec4>,
    pub materials: Vec<Vec4>,
}

impl Tables {
    pub fn fullest(&self) -> usize {
        self.rows.len().max(self.materials.len())
    }

    #[inline]
    pub fn push_matrix(&mut self, matrix: &Mat4) -> u16 {
        let address = self.rows.len() as u16;
        self.rows.extend_from_slice(&[matrix.x_axis, matrix.y_axis, matrix.z_axis, matrix.w_axis]);
        address
    }

    #[inline]
    pub fn push_row(&mut self, state: &State, to_clip: &Mat4, layout: RowLayout, material: u16) -> u16 {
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
    pub fn push_unlit_row(&mut self, to_clip: &Mat4, len: usize) {
        let address = self.push_matrix(to_clip);
        self.rows.resize(usize::from(address) + len, Vec4::ZERO);
    }

    /// The matrix to clip coordinates of the row at `address`.
    #[inline]
    pub fn matrix(&self, address: usize) -> Mat4 {
        let row = &self.rows[address..][..4];
        Mat4::from_cols(row[0], row[1], row[2], row[3])
    }

    /// Whether any material has a specular colour.
    pub fn has_highlights(&self) -> bool {
        self.materials
            .as_chunks::<MATERIAL_LEN>()
            .0
            .iter()
            .any(|[.., specular]| specular.truncate() != glam::Vec3::ZERO)
    }

    /// Whether every row that is laid out so has the first material.
    pub fn has_one_material(&self, layout: RowLayout) -> bool {
        self.materials.len() == usize::from(layout.material_sides) * MATERIAL_LEN
    }

    /// Adds to the last row the values that a mesh takes from its caller.
    #[inline]
    pub fn extend_row(&mut self, current: &Current, inherited: Attributes) {
        inherited.iter().for_each(|attribute| self.rows.push(current[attribute]));
    }

    pub fn push_materials(&mut self, materials: &[Material]) -> u16 {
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
    pub fn push_material_entries(&mut self, entries: &[Vec4]) -> u16 {
        if !self.materials.ends_with(entries) {
            self.materials.extend_from_slice(entries);
        }
        (self.materials.len() - entries.len()) as u16
    }

    pub fn materials_of_row(&self, row: u16, layout: RowLayout) -> &[Vec4] {
        match usize::from(layout.material_sides) {
            0 => &[],
            sides => {
                let address = self.rows[usize::from(row) + RowLayout::NORMAL_MATRIX_AT].w as usize;
                &self.materials[address..][..sides * MATERIAL_LEN]
            }
        }
    }
}
