//! The two tables that the vertex shader reads: rows of matrices, and the materials they point to.
//!
//! A row holds the matrix to clip coordinates, then as far as its layout says the normal matrix
//! (with the material's address in the first w) and the modelview, then any inherited attributes.
//! Addresses count `Vec4`s.

use glam::{Mat4, Vec4};

use crate::model::state::Attribute;

/// The entries of one side's material.
pub const MATERIAL_LEN: usize = 4;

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

    /// The length leaves out inherited attributes.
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
}
