//! Describes vertex arrays, and holds buffer objects and vertex array objects.
//!
//! An address is only a number here. Nothing in this folder reads the program's memory.

mod buffers;
mod objects;
mod stale;

pub use self::buffers::*;
pub(crate) use self::objects::VertexArrays;
use super::{Attribute, Attributes, GENERIC_ATTRIBUTES, TEXTURE_UNITS};

gl_enum! {
    pub(crate) enum NumberType {
        Byte = GL_BYTE,
        UnsignedByte = GL_UNSIGNED_BYTE,
        Short = GL_SHORT,
        UnsignedShort = GL_UNSIGNED_SHORT,
        Int = GL_INT,
        UnsignedInt = GL_UNSIGNED_INT,
        Float = GL_FLOAT,
        Double = GL_DOUBLE,
    }

    pub(crate) enum ArrayKind {
        Vertex = GL_VERTEX_ARRAY,
        Normal = GL_NORMAL_ARRAY,
        Color = GL_COLOR_ARRAY,
        SecondaryColor = GL_SECONDARY_COLOR_ARRAY,
        FogCoord = GL_FOG_COORD_ARRAY,
        Index = GL_INDEX_ARRAY,
        EdgeFlag = GL_EDGE_FLAG_ARRAY,
        TexCoord = GL_TEXTURE_COORD_ARRAY,
    }
}

impl NumberType {
    pub fn byte_size(self) -> usize {
        [1, 1, 2, 2, 4, 4, 4, 8][self as usize]
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ArrayPointer {
    pub is_enabled: bool,
    pub size: usize,
    pub number: NumberType,
    /// Whether integers stand for numbers from 0, or from −1, to 1.
    pub is_normalized: bool,
    /// The stride as the program gave it: 0 for elements that follow each other.
    pub stride: usize,
    /// An address in the program's memory, or an offset into the buffer.
    pub address: usize,
    /// The buffer's name, or 0 for the program's memory.
    pub buffer: u32,
    /// How many elements `EXT_vertex_array` was promised will not change. It is only reported.
    pub static_count: u32,
}

impl ArrayPointer {
    /// Describes the indices of a draw.
    pub fn of_indices(number: NumberType, address: usize, buffer: u32) -> Self {
        Self {
            is_enabled: true,
            size: 1,
            number,
            is_normalized: false,
            stride: 0,
            address,
            buffer,
            static_count: 0,
        }
    }

    pub fn element_bytes(&self) -> usize {
        self.size * self.number.byte_size()
    }

    pub fn step(&self) -> usize {
        if self.stride == 0 { self.element_bytes() } else { self.stride }
    }
}

const FIRST_GENERIC: usize = ArrayKind::TexCoord as usize + TEXTURE_UNITS;

/// The arrays in the order of [`ArrayKind`], with texture coordinates once for each unit, and then the generic ones.
type Pointers = Box<[ArrayPointer; FIRST_GENERIC + GENERIC_ATTRIBUTES]>;

/// The group that `GL_CLIENT_VERTEX_ARRAY_BIT` saves.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ClientArrays {
    /// The vertex array object that the pointers and the element buffer belong to.
    pub object: u32,
    pub pointers: Pointers,
    pub active_unit: usize,
    /// The name that is bound to each [`BufferTarget`].
    pub bound: [u32; BufferTarget::COUNT],
    /// The first element and the count that `glLockArraysEXT` named.
    pub locked: Option<[i32; 2]>,
}

impl ClientArrays {
    fn slot(&self, kind: ArrayKind) -> usize {
        kind as usize + if kind == ArrayKind::TexCoord { self.active_unit } else { 0 }
    }

    pub fn get(&self, kind: ArrayKind) -> &ArrayPointer {
        &self.pointers[self.slot(kind)]
    }

    pub fn get_mut(&mut self, kind: ArrayKind) -> &mut ArrayPointer {
        &mut self.pointers[self.slot(kind)]
    }

    pub fn generic(&self, index: usize) -> &ArrayPointer {
        &self.pointers[FIRST_GENERIC + index]
    }

    pub fn generic_mut(&mut self, index: usize) -> &mut ArrayPointer {
        &mut self.pointers[FIRST_GENERIC + index]
    }

    /// Generic attribute 0 takes the place of the vertex array.
    pub fn positions(&self) -> &ArrayPointer {
        Some(self.generic(0)).filter(|pointer| pointer.is_enabled).unwrap_or(self.get(ArrayKind::Vertex))
    }

    #[inline]
    pub fn of_attribute(&self, attribute: Attribute) -> &ArrayPointer {
        match attribute {
            Attribute::COLOR => self.get(ArrayKind::Color),
            Attribute::NORMAL => self.get(ArrayKind::Normal),
            Attribute::SECONDARY_COLOR => self.get(ArrayKind::SecondaryColor),
            Attribute::FOG_COORD => self.get(ArrayKind::FogCoord),
            Attribute::EDGE_FLAG => self.get(ArrayKind::EdgeFlag),
            _ => match attribute.index().checked_sub(Attribute::EDGE_FLAG.index()) {
                Some(index) => self.generic(index),
                None => {
                    &self.pointers[ArrayKind::TexCoord as usize..]
                        [attribute.index() - Attribute::tex_coord(0).index()]
                }
            },
        }
    }

    /// The enabled arrays that feed one of `attributes`.
    pub fn enabled(&self, attributes: Attributes) -> impl Iterator<Item = (Attribute, &ArrayPointer)> {
        attributes
            .iter()
            .map(|attribute| (attribute, self.of_attribute(attribute)))
            .filter(|(_, pointer)| pointer.is_enabled)
    }
}

fn initial_pointers() -> Pointers {
    let pointer = |slot: usize| {
        let is = |kind: ArrayKind| slot == kind as usize;
        ArrayPointer {
            is_enabled: false,
            size: [4, 3, 4, 3, 1, 1, 1].get(slot).copied().unwrap_or(4),
            number: if is(ArrayKind::EdgeFlag) { NumberType::UnsignedByte } else { NumberType::Float },
            is_normalized: is(ArrayKind::Normal) || is(ArrayKind::Color) || is(ArrayKind::SecondaryColor),
            stride: 0,
            address: 0,
            buffer: 0,
            static_count: 0,
        }
    };
    Box::new(std::array::from_fn(pointer))
}

impl Default for ClientArrays {
    fn default() -> Self {
        Self {
            object: 0,
            pointers: initial_pointers(),
            active_unit: 0,
            bound: Default::default(),
            locked: None,
        }
    }
}
