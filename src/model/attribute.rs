//! Names the attributes of a vertex. Both the state and the programs refer to them.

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
