//! Buffer objects. Their bytes stay in our memory; the driver gets a copy if it is to read them itself.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use rustc_hash::FxHashMap;

use super::NumberType;
use crate::gl_enum::GlEnum;
use crate::names::Names;
use crate::{Error, Result};

/// Beyond this many ranges of indices in one buffer, all are forgotten.
const MOST_INDEX_RANGES: usize = 1 << 14;
const EVERYTHING: Range<usize> = 0..usize::MAX;

gl_enum! {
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

/// Names the driver's copy of a buffer, which is deleted some time after this is dropped.
#[derive(Debug)]
pub(crate) struct Mirror {
    /// Unique in the process.
    pub id: u64,
}

/// How far one context has kept its mirror up to date.
#[derive(Debug)]
pub(crate) struct Mirroring {
    owner: u64,
    pub mirror: Arc<Mirror>,
    /// The bytes that have changed since.
    pub stale: Option<Range<usize>>,
    /// The owner's last queue that keeps the mirror alive.
    pub queue: Option<u64>,
}

#[derive(Debug)]
pub(crate) struct Buffer {
    /// Shared only while a draw reads it. Any change parts it from its weak references.
    pub bytes: Arc<Vec<u8>>,
    pub usage: BufferUsage,
    /// Of the last mapping.
    pub access: BufferAccess,
    pub mapping: Option<Mapping>,
    /// Its name is gone, and it lives on because a vertex array object may still need it.
    pub is_deleted: bool,
    mirrorings: Vec<Mirroring>,
    /// The highest index in each range that has been drawn from.
    highest_indices: FxHashMap<(Range<usize>, NumberType), u32>,
}

/// The part of a buffer that the program reads or writes in place.
#[derive(Clone, Debug, Default)]
pub(crate) struct Mapping {
    pub range: Range<usize>,
    /// The `GL_MAP_*` bits that it was asked for with.
    pub flags: u32,
}

impl Buffer {
    #[inline]
    pub fn is_mapped(&self) -> bool {
        self.mapping.is_some()
    }

    pub fn define(&mut self, bytes: Vec<u8>, usage: BufferUsage) {
        (self.bytes, self.usage) = (Arc::new(bytes), usage);
        (self.access, self.mapping) = (BufferAccess::ReadWrite, None);
        self.note_change(EVERYTHING);
    }

    /// For changing the bytes in `range`, which has to exist.
    pub fn bytes_mut(&mut self, range: Range<usize>) -> &mut [u8] {
        self.note_change(range.clone());
        &mut Arc::make_mut(&mut self.bytes)[range]
    }

    fn note_change(&mut self, range: Range<usize>) {
        self.highest_indices.clear();
        for Mirroring { stale, .. } in &mut self.mirrorings {
            let earlier = stale.take().unwrap_or(range.clone());
            *stale = Some(earlier.start.min(range.start)..earlier.end.max(range.end));
        }
    }

    /// Of the indices in `range`, which has to exist.
    pub fn highest_index(&mut self, range: Range<usize>, number: NumberType) -> u32 {
        if self.highest_indices.len() >= MOST_INDEX_RANGES {
            self.highest_indices.clear();
        }
        let bytes = &self.bytes[range.clone()];
        *self.highest_indices.entry((range, number)).or_insert_with(|| match number.byte_size() {
            1 => bytes.iter().copied().fold(0, u8::max).into(),
            2 => bytes.as_chunks().0.iter().copied().map(u16::from_ne_bytes).fold(0, u16::max).into(),
            _ => bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes).fold(0, u32::max),
        })
    }

    /// `owner` stands for a context.
    #[inline]
    pub fn mirroring(&mut self, owner: u64) -> &mut Mirroring {
        static NEXT_ID: AtomicU64 = AtomicU64::new(0);
        let index = self.mirrorings.iter().position(|known| known.owner == owner).unwrap_or_else(|| {
            let mirror = Arc::new(Mirror { id: NEXT_ID.fetch_add(1, Ordering::Relaxed) });
            self.mirrorings.push(Mirroring { owner, mirror, stale: Some(EVERYTHING), queue: None });
            self.mirrorings.len() - 1
        });
        &mut self.mirrorings[index]
    }
}

impl Default for Buffer {
    fn default() -> Self {
        Self {
            bytes: Arc::default(),
            usage: BufferUsage::StaticDraw,
            access: BufferAccess::ReadWrite,
            mapping: None,
            is_deleted: false,
            mirrorings: Vec::new(),
            highest_indices: FxHashMap::default(),
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct BufferObjects {
    pub names: Names,
    /// Those that have been bound.
    pub objects: FxHashMap<u32, Buffer>,
}

impl BufferObjects {
    /// For a draw that reads the bytes up to `end`.
    #[inline]
    pub fn readable(&mut self, name: u32, end: usize) -> Result<&mut Buffer> {
        let buffer = self.objects.get_mut(&name).filter(|buffer| end <= buffer.bytes.len());
        let buffer = buffer.ok_or(Error::operation("the draw reaches beyond a buffer's end"))?;
        Error::operation("the buffer is mapped").unless(!buffer.is_mapped()).map(|()| buffer)
    }

    pub fn exists(&self, name: u32) -> bool {
        self.objects.get(&name).is_some_and(|buffer| !buffer.is_deleted)
    }
}
