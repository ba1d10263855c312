//! Reads the elements of vertex arrays, in the program's memory or in buffer objects.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use bytemuck::{Pod, pod_read_unaligned};
use glam::Vec4;

use crate::abi::pointers::remembered_bytes;
use crate::abi::prelude::*;
use crate::model::state::{ArrayPointer, NumberType};

/// Bytes that last for the present call.
pub enum Memory<'a> {
    Program(&'a [u8]),
    Buffer(Arc<Vec<u8>>, Range<usize>),
}

impl Memory<'_> {
    /// `range` counts from `address`, which is within `buffer` unless that is 0. `None` for a null pointer.
    pub fn find(gl: &Context, buffer: u32, address: usize, range: Range<usize>) -> Argument<Option<Self>> {
        if buffer == 0 {
            // SAFETY: a draw obliges the program to provide the elements that it uses, and the
            // result is dropped before the call returns.
            return Ok(unsafe { remembered_bytes(address, range) }.map(Self::Program));
        }
        let range = address.saturating_add(range.start)..address.saturating_add(range.end);
        let mut buffers = gl.state.buffers.lock();
        let buffer = buffers.readable(buffer, range.end).map_err(BadArgument)?;
        Ok(Some(Self::Buffer(Arc::clone(&buffer.bytes), range)))
    }

    pub fn bytes(&self) -> &[u8] {
        match self {
            Self::Program(bytes) => bytes,
            Self::Buffer(bytes, range) => &bytes[range.clone()],
        }
    }
}

/// Some consecutive elements of an array.
pub struct Reader<'a> {
    memory: Memory<'a>,
    step: usize,
    decode: fn(&[u8]) -> Vec4,
}

impl Reader<'_> {
    /// `None` for an array that is off, or whose pointer is null.
    pub fn new(
        gl: &Context,
        pointer: &ArrayPointer,
        elements: &RangeInclusive<u32>,
    ) -> Argument<Option<Self>> {
        if !pointer.is_enabled {
            return Ok(None);
        }
        let step = pointer.step();
        let range =
            *elements.start() as usize * step..*elements.end() as usize * step + pointer.element_bytes();
        let decode = if pointer.is_normalized { decoder::<true>(pointer) } else { decoder::<false>(pointer) };
        Ok(Memory::find(gl, pointer.buffer, pointer.address, range)?.map(|memory| Self {
            memory,
            step,
            decode,
        }))
    }

    /// Counted from the first that it holds.
    #[inline]
    pub fn get(&self, index: u32) -> Vec4 {
        (self.decode)(&self.memory.bytes()[index as usize * self.step..])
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
