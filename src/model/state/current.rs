//! The values that the next vertex or bitmap will carry.

use glam::{Vec3, Vec4};

use super::Attribute;

/// One value for each attribute. A normal's w is 0.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Current([Vec4; Attribute::COUNT]);

impl Current {
    pub fn color(&self) -> Vec4 {
        self[Attribute::COLOR]
    }

    pub fn normal(&self) -> Vec3 {
        self[Attribute::NORMAL].truncate()
    }

    pub fn edge_flag(&self) -> bool {
        self[Attribute::EDGE_FLAG].x != 0.0
    }
}

impl Default for Current {
    fn default() -> Self {
        let mut current = Self([Vec4::W; Attribute::COUNT]);
        current[Attribute::COLOR] = Vec4::ONE;
        current[Attribute::NORMAL] = Vec4::Z;
        current[Attribute::EDGE_FLAG] = Vec4::X;
        current
    }
}

impl std::ops::Index<Attribute> for Current {
    type Output = Vec4;

    fn index(&self, attribute: Attribute) -> &Vec4 {
        &self.0[attribute.index()]
    }
}

impl std::ops::IndexMut<Attribute> for Current {
    fn index_mut(&mut self, attribute: Attribute) -> &mut Vec4 {
        &mut self.0[attribute.index()]
    }
}

/// Where the next bitmap goes, and with what.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct RasterPosition {
    /// The window's x and y, the depth, and the clip coordinate w.
    pub position: Vec4,
    /// The colours are lit, the texture coordinates are transformed, and the fog coordinate is the raster distance.
    pub attributes: Current,
    pub is_valid: bool,
}

impl Default for RasterPosition {
    fn default() -> Self {
        Self { position: Vec4::W, attributes: Current::default(), is_valid: true }
    }
}
