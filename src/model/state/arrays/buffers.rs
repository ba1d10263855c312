//! Buffer objects. Their bytes stay in our memory; the driver gets a copy if it is to read them itself.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::NumberType;
use super::stale::StaleRanges;
use crate::base::gl_enum::GlEnum;
use crate::base::memory::{MAX_BYTES, claim_replacement, try_vec};
use crate::base::names::Names;
use crate::base::registry;
use crate::base::shared::unique_number;
use crate::{Error, Result};

/// Beyond this many ranges of indices in one buffer, all are forgotten.
const MAX_INDEX_RANGES: usize = 1 << 14;

const MAPPED: Error = Error::operation("the buffer is mapped");

gl_enum! {
    pub(crate) enum BufferTarget {
        Array = GL_ARRAY_BUFFER,
        ElementArray = GL_ELEMENT_ARRAY_BUFFER,
        PixelPack = GL_PIXEL_PACK_BUFFER,
        PixelUnpack = GL_PIXEL_UNPACK_BUFFER,
    }

    /// How often a buffer object's contents will change, and who will use them. It is only a hint.
    pub enum BufferUsage {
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
    /// The id is unique in the process.
    pub id: u64,
}

/// How far one context has kept its mirror up to date.
#[derive(Debug)]
pub(crate) struct MirrorStatus {
    owner: u64,
    pub mirror: Arc<Mirror>,
    /// Whether the driver has storage of the buffer's present size.
    pub is_allocated: bool,
    /// The size of the storage that the driver was last given.
    pub storage_len: usize,
    pub stale: StaleRanges,
    /// The owner's last queue that keeps the mirror alive.
    pub queue: Option<u64>,
}

#[derive(Debug)]
pub(crate) struct Buffer {
    /// The bytes are shared only while a draw reads them. Any change detaches their weak references, which is
    /// how the array cache notices it.
    pub bytes: Arc<Vec<u8>>,
    pub usage: BufferUsage,
    /// The access of the last mapping.
    pub access: BufferAccess,
    pub mapping: Option<Mapping>,
    /// Whether the buffer has lost its name, and is only kept because a vertex array object may need it.
    pub is_deleted: bool,
    mirrors: Vec<MirrorStatus>,
    /// The lowest and the highest index in each range that has been drawn from.
    index_bounds: FxHashMap<(Range<usize>, NumberType), [u32; 2]>,
}

bitflags::bitflags! {
    /// What a mapping is asked for.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub(crate) struct MapFlags: u32 {
        const READ = registry::GL_MAP_READ_BIT;
        const WRITE = registry::GL_MAP_WRITE_BIT;
        const INVALIDATE_RANGE = registry::GL_MAP_INVALIDATE_RANGE_BIT;
        const INVALIDATE_BUFFER = registry::GL_MAP_INVALIDATE_BUFFER_BIT;
        const FLUSH_EXPLICIT = registry::GL_MAP_FLUSH_EXPLICIT_BIT;
        const UNSYNCHRONIZED = registry::GL_MAP_UNSYNCHRONIZED_BIT;
    }
}

impl BufferAccess {
    pub fn flags(self) -> MapFlags {
        match self {
            Self::ReadOnly => MapFlags::READ,
            Self::WriteOnly => MapFlags::WRITE,
            Self::ReadWrite => MapFlags::READ | MapFlags::WRITE,
        }
    }
}

impl MapFlags {
    /// Checks that the flags go together (GL 3.0 §2.9).
    pub fn access(self) -> Result<BufferAccess> {
        let not_for_reading = Self::INVALIDATE_RANGE | Self::INVALIDATE_BUFFER | Self::UNSYNCHRONIZED;
        Error::value("the access has a bit that means nothing").unless(Self::all().contains(self))?;
        let access =
            BufferAccess::ALL.iter().find(|access| access.flags() == self & (Self::READ | Self::WRITE));
        let access = access.ok_or(Error::operation("the access is neither for reading nor for writing"))?;
        Error::operation("that access cannot be for reading")
            .unless(!(self.contains(Self::READ) && self.intersects(not_for_reading)))?;
        Error::operation("only writing can be flushed")
            .unless(self.contains(Self::WRITE) || !self.contains(Self::FLUSH_EXPLICIT))?;
        Ok(*access)
    }
}

/// The part of a buffer that the program reads or writes in place.
#[derive(Clone, Debug, Default)]
pub(crate) struct Mapping {
    pub range: Range<usize>,
    pub flags: MapFlags,
}

impl Buffer {
    #[inline]
    pub fn is_mapped(&self) -> bool {
        self.mapping.is_some()
    }

    /// Checks that `len` bytes from `offset` on exist, and are not mapped.
    pub fn unmapped_range(&self, offset: usize, len: usize) -> Result<Range<usize>> {
        let range = offset..offset.saturating_add(len);
        Error::value("the range reaches beyond the buffer's end").unless(range.end <= self.bytes.len())?;
        MAPPED.unless(!self.is_mapped()).map(|()| range)
    }

    /// Where the program finds the mapped bytes, and else 0.
    pub fn mapped_address(&mut self) -> usize {
        let Some(Mapping { range, .. }) = &self.mapping else { return 0 };
        Arc::make_mut(&mut self.bytes)[range.clone()].as_mut_ptr().expose_provenance()
    }

    /// Gives the buffer `len` bytes, which are undefined without `data`.
    pub fn define(&mut self, len: usize, data: Option<&[u8]>, usage: BufferUsage) -> Result {
        Error::memory("the buffer takes 2 GiB or more").unless(len <= MAX_BYTES)?;
        // Programs that stream define the same buffer over and over.
        if len == self.bytes.len() && Arc::strong_count(&self.bytes) == 1 {
            let bytes = Arc::make_mut(&mut self.bytes);
            data.into_iter().for_each(|data| bytes.copy_from_slice(data));
        } else {
            claim_replacement(self.bytes.len(), len)?;
            let mut bytes = try_vec(len)?;
            bytes.extend_from_slice(data.unwrap_or_default());
            bytes.resize(len, 0);
            self.bytes = Arc::new(bytes);
        }
        (self.usage, self.access, self.mapping) = (usage, BufferAccess::ReadWrite, None);
        for mirror_status in &mut self.mirrors {
            (mirror_status.is_allocated, mirror_status.stale) = (false, StaleRanges::default());
        }
        self.note_change(0..len);
        Ok(())
    }

    /// Lends out the bytes in `range`, which has to exist, and notes that they change.
    pub fn bytes_mut(&mut self, range: Range<usize>) -> &mut [u8] {
        self.note_change(range.clone());
        &mut Arc::make_mut(&mut self.bytes)[range]
    }

    fn note_change(&mut self, range: Range<usize>) {
        self.index_bounds.clear();
        self.mirrors.iter_mut().for_each(|mirror_status| mirror_status.stale.insert(range.clone()));
    }

    /// The lowest and the highest of the indices in `range`, which has to exist and to hold some.
    pub fn index_bounds(&mut self, range: Range<usize>, number: NumberType) -> [u32; 2] {
        fn bounds(indices: impl Iterator<Item = impl Into<u32>>) -> [u32; 2] {
            indices
                .map(Into::into)
                .fold([u32::MAX, 0], |[low, high], index: u32| [low.min(index), high.max(index)])
        }
        if self.index_bounds.len() >= MAX_INDEX_RANGES {
            self.index_bounds.clear();
        }
        let bytes = &self.bytes[range.clone()];
        *self.index_bounds.entry((range, number)).or_insert_with(|| match number.byte_size() {
            1 => bounds(bytes.iter().copied()),
            2 => bounds(bytes.as_chunks().0.iter().copied().map(u16::from_ne_bytes)),
            _ => bounds(bytes.as_chunks().0.iter().copied().map(u32::from_ne_bytes)),
        })
    }

    pub fn forget_mirror(&mut self, owner: u64) {
        self.mirrors.retain(|mirror_status| mirror_status.owner != owner);
    }

    /// `owner` stands for a context.
    #[inline]
    pub fn mirror_status(&mut self, owner: u64) -> &mut MirrorStatus {
        let index = self.mirrors.iter().position(|known| known.owner == owner).unwrap_or_else(|| {
            let mirror = Arc::new(Mirror { id: unique_number() });
            let mut stale = StaleRanges::default();
            stale.insert(0..self.bytes.len());
            self.mirrors.push(MirrorStatus {
                owner,
                mirror,
                is_allocated: false,
                storage_len: 0,
                stale,
                queue: None,
            });
            self.mirrors.len() - 1
        });
        &mut self.mirrors[index]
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
            mirrors: Vec::new(),
            index_bounds: FxHashMap::default(),
        }
    }
}

#[derive(Debug, Default)]
pub(crate) struct BufferObjects {
    pub names: Names,
    /// The buffers that exist. In C, a name gets its buffer when it is first bound.
    pub objects: FxHashMap<u32, Buffer>,
}

impl BufferObjects {
    /// Finds a buffer, and checks that a draw may read its bytes up to `end`.
    #[inline]
    pub fn readable(&mut self, name: u32, end: usize) -> Result<&mut Buffer> {
        let buffer = self.objects.get_mut(&name).filter(|buffer| end <= buffer.bytes.len());
        let buffer = buffer.ok_or(Error::operation("the draw reaches beyond a buffer's end"))?;
        MAPPED.unless(!buffer.is_mapped()).map(|()| buffer)
    }

    pub fn exists(&self, name: u32) -> bool {
        self.objects.get(&name).is_some_and(|buffer| !buffer.is_deleted)
    }
}
