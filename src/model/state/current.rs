//! The values that the next vertex or bitmap will carry.

use glam::{Vec3, Vec4};

pub(crate) const TEXTURE_UNITS: usize = 8;
/// Attribute 0 is the position.
pub(crate) const GENERIC_ATTRIBUTES: usize = 16;

/// Something that a vertex carries besides its position.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Attribute(u8);

impl Attribute {
    pub const COLOR: Self = Self(0);
    pub const NORMAL: Self = Self(1);
    pub const SECONDARY_COLOR: Self = Self(2);
    pub const FOG_COORD: Self = Self(3);
    /// The value's x is 1 when the edge that starts at the vertex is drawn, and else 0.
    pub const EDGE_FLAG: Self = Self(4 + TEXTURE_UNITS as u8);
    pub const COUNT: usize = Self::EDGE_FLAG.0 as usize + GENERIC_ATTRIBUTES;

    pub const fn tex_coord(unit: usize) -> Self {
        Self(4 + unit as u8)
    }

    /// `None` for attribute 0.
    pub const fn generic(index: usize) -> Option<Self> {
        if index == 0 { None } else { Some(Self(Self::EDGE_FLAG.0 + index as u8)) }
    }

    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// A set of attributes. It iterates in the order of their indices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Attributes(u32);

impl Attributes {
    pub const NONE: Self = Self(0);
    pub const ALL: Self = Self((1 << Attribute::COUNT) - 1);
    /// The attributes of the fixed function.
    pub const CONVENTIONAL: Self = Self((2 << Attribute::EDGE_FLAG.0) - 1);
    pub const GENERIC: Self = Self(Self::ALL.0 & !Self::CONVENTIONAL.0);

    pub const fn from_bits(bits: u32) -> Self {
        Self(bits & Self::ALL.0)
    }

    pub const fn bits(self) -> u32 {
        self.0
    }

    pub const fn with(self, attribute: Attribute) -> Self {
        Self(self.0 | 1 << attribute.0)
    }

    pub const fn without(self, attribute: Attribute) -> Self {
        Self(self.0 & !(1 << attribute.0))
    }

    pub const fn contains(self, attribute: Attribute) -> bool {
        self.0 >> attribute.0 & 1 == 1
    }

    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    /// How many members come before `attribute`.
    pub const fn rank(self, attribute: Attribute) -> usize {
        (self.0 & ((1 << attribute.0) - 1)).count_ones() as usize
    }

    pub fn iter(self) -> impl Iterator<Item = Attribute> {
        let mut rest = self.0;
        std::iter::from_fn(move || {
            (rest != 0).then(|| {
                let lowest = rest.trailing_zeros() as u8;
                rest &= rest - 1;
                Attribute(lowest)
            })
        })
    }
}

impl std::ops::BitOr for Attributes {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl std::ops::BitAnd for Attributes {
    type Output = Self;

    fn bitand(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }
}

impl std::ops::Not for Attributes {
    type Output = Self;

    fn not(self) -> Self {
        Self::from_bits(!self.0)
    }
}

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
