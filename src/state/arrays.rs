//! Where a C program's vertex arrays are, and its buffer objects.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Attribute, TEXTURE_UNITS};
use crate::gl_enum::GlEnum;
use crate::names::Names;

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

    pub(crate) enum BufferTarget {
        Array = GL_ARRAY_BUFFER,
        ElementArray = GL_ELEMENT_ARRAY_BUFFER,
        PixelPack = GL_PIXEL_PACK_BUFFER,
        PixelUnpack = GL_PIXEL_UNPACK_BUFFER,
    }

    pub(crate) enum BufferUsage {
        StreamDraw = GL_STREAM_DRAW,
        StreamRead = GL_STREAM_READ,
        StreamCopy = GL_STREAM_COPY,
        StaticDraw = GL_STATIC_DRAW,
        StaticRead = GL_STATIC_READ,
        StaticCopy = GL_STATIC_COPY,
        DynamicDraw = GL_DYNAMIC_DRAW,
        DynamicRead = GL_DYNAMIC_READ,
        DynamicCopy = GL_DYNAMIC_COPY,
    }

    pub(crate) enum BufferAccess {
        ReadOnly = GL_READ_ONLY,
        WriteOnly = GL_WRITE_ONLY,
        ReadWrite = GL_READ_WRITE,
    }
}

impl BufferTarget {
    pub const COUNT: usize = Self::ALL.len();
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
    /// As the program gave it: 0 for elements that follow each other.
    pub stride: usize,
    /// In the program's memory, or within the buffer.
    pub address: usize,
    /// 0 for none.
    pub buffer: u32,
    /// How many elements `EXT_vertex_array` was promised will not change. It is only reported.
    pub static_count: u32,
}

impl ArrayPointer {
    pub fn element_bytes(&self) -> usize {
        self.size * self.number.byte_size()
    }

    pub fn step(&self) -> usize {
        if self.stride == 0 { self.element_bytes() } else { self.stride }
    }
}

/// The group that `GL_CLIENT_VERTEX_ARRAY_BIT` saves.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct ClientArrays {
    /// In the order of [`ArrayKind`], the last kind once for each unit.
    pub pointers: [ArrayPointer; ArrayKind::TexCoord as usize + TEXTURE_UNITS],
    pub active_unit: usize,
    /// For each [`BufferTarget`].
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

    /// The enabled arrays that feed an attribute.
    pub fn enabled_attributes(&self) -> impl Iterator<Item = (Attribute, &ArrayPointer)> {
        let fixed = [
            (Attribute::NORMAL, ArrayKind::Normal),
            (Attribute::COLOR, ArrayKind::Color),
            (Attribute::SECONDARY_COLOR, ArrayKind::SecondaryColor),
            (Attribute::FOG_COORD, ArrayKind::FogCoord),
            (Attribute::EDGE_FLAG, ArrayKind::EdgeFlag),
        ];
        let tex_coords = (0..).map(Attribute::tex_coord).zip(&self.pointers[ArrayKind::TexCoord as usize..]);
        fixed
            .into_iter()
            .map(|(attribute, kind)| (attribute, self.get(kind)))
            .chain(tex_coords)
            .filter(|(_, pointer)| pointer.is_enabled)
    }
}

impl Default for ClientArrays {
    fn default() -> Self {
        let pointer = |slot: usize| {
            let size = [4, 3, 4, 3, 1, 1, 1].get(slot).copied().unwrap_or(4);
            let number = if slot == ArrayKind::EdgeFlag as usize {
                NumberType::UnsignedByte
            } else {
                NumberType::Float
            };
            ArrayPointer {
                is_enabled: false,
                size,
                number,
                stride: 0,
                address: 0,
                buffer: 0,
                static_count: 0,
            }
        };
        Self {
            pointers: std::array::from_fn(pointer),
            active_unit: 0,
            bound: Default::default(),
            locked: None,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Buffer {
    /// Shared only while a draw reads it. Any change parts it from its weak references.
    pub bytes: Arc<Vec<u8>>,
    pub usage: BufferUsage,
    pub access: BufferAccess,
    pub is_mapped: bool,
}

impl Buffer {
    /// For changing the bytes in `range`, which has to exist.
    pub fn bytes_mut(&mut self, range: std::ops::Range<usize>) -> &mut [u8] {
        &mut Arc::make_mut(&mut self.bytes)[range]
    }
}

impl Default for Buffer {
    fn default() -> Self {
        Self {
            bytes: Arc::default(),
            usage: BufferUsage::StaticDraw,
            access: BufferAccess::ReadWrite,
            is_mapped: false,
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct BufferObjects {
    pub names: Names,
    /// Those that have been bound.
    pub objects: FxHashMap<u32, Buffer>,
}
