//! Reads the elements of vertex arrays, in the program's memory or in buffer objects.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use bytemuck::{Pod, pod_read_unaligned};
use glam::Vec4;

use super::ClientMemory;
use crate::Components;
use crate::base::error::BadArgument;
use crate::base::memory;
use crate::base::shared::Shared;
use crate::context::SourceBytes;
use crate::model::state::numbers::{Number, floats, normalized};
use crate::model::state::{ArrayPointer, BufferObjects, NumberType};

impl<'a> SourceBytes<'a> {
    /// `range` counts from the start of the array. `None` for a null pointer.
    fn find(
        buffers: &Shared<BufferObjects>,
        memory: &'a impl ClientMemory,
        &ArrayPointer { buffer, address, .. }: &ArrayPointer,
        range: Range<usize>,
    ) -> Result<Option<Self>, BadArgument> {
        if buffer == 0 {
            return Ok(memory.bytes(address, range).map(Self::Client));
        }
        let range = address.saturating_add(range.start)..address.saturating_add(range.end);
        let mut buffers = buffers.lock();
        let buffer = buffers.readable(buffer, range.end).map_err(BadArgument)?;
        Ok(Some(Self::Buffer(Arc::clone(&buffer.bytes), range)))
    }
}

/// Returns the lowest and the highest of `len` indices, and all of them counted from the lowest.
pub(super) fn read_indices(
    buffers: &Shared<BufferObjects>,
    client: &impl ClientMemory,
    pointer: &ArrayPointer,
    len: u32,
) -> Result<(RangeInclusive<u32>, Vec<u32>), BadArgument> {
    let bytes = SourceBytes::find(buffers, client, pointer, 0..len as usize * pointer.element_bytes())?;
    let bytes = bytes.as_deref().unwrap_or_default();
    // The claim also covers the marks of the unused vertices.
    memory::claim_temporary(bytes.len() / pointer.element_bytes() * (size_of::<u32>() + size_of::<bool>()))
        .map_err(BadArgument)?;
    let mut indices: Vec<u32> = match pointer.element_bytes() {
        1 => bytes.iter().map(|&index| index.into()).collect(),
        2 => bytes.as_chunks().0.iter().map(|&index| u16::from_ne_bytes(index).into()).collect(),
        _ => bytes.as_chunks().0.iter().map(|&index| u32::from_ne_bytes(index)).collect(),
    };
    let (first, last) =
        indices.iter().fold((u32::MAX, 0), |(first, last), &index| (first.min(index), last.max(index)));
    indices.iter_mut().for_each(|index| *index -= first);
    Ok((first..=last, indices))
}

/// Some consecutive elements of an array.
pub(super) struct Reader<'a> {
    bytes: SourceBytes<'a>,
    step: usize,
    decode: fn(&[u8]) -> Vec4,
}

impl<'a> Reader<'a> {
    /// `None` for an array that is off, or whose pointer is null.
    pub fn new(
        buffers: &Shared<BufferObjects>,
        memory: &'a impl ClientMemory,
        pointer: &ArrayPointer,
        elements: &RangeInclusive<u32>,
    ) -> Result<Option<Self>, BadArgument> {
        if !pointer.is_enabled {
            return Ok(None);
        }
        let step = pointer.step();
        let range =
            *elements.start() as usize * step..*elements.end() as usize * step + pointer.element_bytes();
        let decode = if pointer.is_normalized { decoder::<true>(pointer) } else { decoder::<false>(pointer) };
        Ok(SourceBytes::find(buffers, memory, pointer, range)?.map(|bytes| Self { bytes, step, decode }))
    }

    /// `index` counts from the first element that the reader holds.
    #[inline]
    pub fn get(&self, index: u32) -> Vec4 {
        (self.decode)(&self.bytes[index as usize * self.step..])
    }
}

fn decoder<const NORMALIZES: bool>(pointer: &ArrayPointer) -> fn(&[u8]) -> Vec4 {
    fn decode<T: Number + Pod, const N: usize, const NORMALIZES: bool>(bytes: &[u8]) -> Vec4 {
        let bytes = &bytes[..N * size_of::<T>()];
        let values: [T; N] =
            std::array::from_fn(|nth| pod_read_unaligned(&bytes[nth * size_of::<T>()..][..size_of::<T>()]));
        if NORMALIZES { normalized(values) } else { floats(values) }.to_vec4()
    }
    macro_rules! of_size {
        ($type:ty) => {
            [
                decode::<$type, 1, NORMALIZES>,
                decode::<$type, 2, NORMALIZES>,
                decode::<$type, 3, NORMALIZES>,
                decode::<$type, 4, NORMALIZES>,
            ][pointer.size - 1]
        };
    }
    match pointer.number {
        NumberType::Byte => of_size!(i8),
        NumberType::UnsignedByte => of_size!(u8),
        NumberType::Short => of_size!(i16),
        NumberType::UnsignedShort => of_size!(u16),
        NumberType::Int => of_size!(i32),
        NumberType::UnsignedInt => of_size!(u32),
        NumberType::Float => of_size!(f32),
        NumberType::Double => of_size!(f64),
    }
}
