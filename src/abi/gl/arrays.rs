//! Drawing from vertex arrays, in the program's memory or in buffer objects.

use std::ops::{Range, RangeInclusive};
use std::sync::Arc;

use bytemuck::{Pod, pod_read_unaligned};
use glam::Vec4;

use crate::Primitive;
use crate::abi::guard::Refusal;
use crate::abi::pointers::remembered_bytes;
use crate::abi::prelude::*;
use crate::batch::Elements;
use crate::state::{
    ArrayKind, ArrayPointer, Attribute, Attributes, BufferTarget, Current, NumberType, index_as_color,
};

entry_points! {
    vertex glArrayElement[EXT](index: GLint) => |gl| array_element(gl, count(index)?);
    compiled glDrawArrays[EXT](mode: GLenum, first: GLint, len: GLsizei) => |gl| draw_arrays(gl, typed(mode)?, count(first)?, count(len)?);
    compiled glDrawElements(mode: GLenum, len: GLsizei, kind: GLenum, indices: In<GLvoid>)
        => |gl| draw_indexed(gl, typed(mode)?, count(len)?, index_size(kind)?, indices);
    // Programs get the range wrong, and drivers draw all the same.
    compiled glDrawRangeElements[EXT](mode: GLenum, start: GLuint, end: GLuint, len: GLsizei, kind: GLenum, indices: In<GLvoid>) => |gl| {
        Error::value("the range ends before it starts").unless(start <= end).map_err(BadArgument)?;
        draw_indexed(gl, typed(mode)?, count(len)?, index_size(kind)?, indices)
    };
    compiled glMultiDrawArrays[EXT](mode: GLenum, firsts: In<GLint>, lens: In<GLsizei>, draws: GLsizei) => |gl| {
        let (primitive, lens) = (typed(mode)?, counts(lens, draws)?);
        counts(firsts, draws)?.into_iter().zip(lens).try_for_each(|(first, len)| draw_arrays(gl, primitive, first, len))
    };
    compiled glMultiDrawElements[EXT](mode: GLenum, lens: In<GLsizei>, kind: GLenum, indices: In<In<GLvoid>>, draws: GLsizei) => |gl| {
        let (primitive, size, lens) = (typed(mode)?, index_size(kind)?, counts(lens, draws)?);
        indices.to_vec(lens.len())?.into_iter().zip(lens).try_for_each(|(indices, len)| draw_indexed(gl, primitive, len, size, indices))
    };
}

fn counts(values: In<GLint>, len: GLsizei) -> Argument<Vec<u32>> {
    values.to_vec(count(len)? as usize)?.into_iter().map(count).collect()
}

fn index_size(kind: GLenum) -> Argument<usize> {
    match typed(kind)? {
        number @ (NumberType::UnsignedByte | NumberType::UnsignedShort | NumberType::UnsignedInt) => {
            Ok(number.byte_size())
        }
        _ => Err(BadArgument(Error::enumeration("indices cannot have that type"))),
    }
}

/// Bytes that last for the present call.
enum Memory<'a> {
    Program(&'a [u8]),
    Buffer(Arc<Vec<u8>>, Range<usize>),
}

impl Memory<'_> {
    /// `range` counts from `address`, which is within `buffer` unless that is 0. `None` for a null pointer.
    fn find(gl: &Context, buffer: u32, address: usize, range: Range<usize>) -> Argument<Option<Self>> {
        if buffer == 0 {
            // SAFETY: a draw obliges the program to provide the elements that it uses, and the
            // result is dropped before the call returns.
            return Ok(unsafe { remembered_bytes(address, range) }.map(Self::Program));
        }
        let range = address.saturating_add(range.start)..address.saturating_add(range.end);
        match gl.state.buffers.objects.get(&buffer) {
            Some(buffer) if buffer.is_mapped => Err(BadArgument(Error::operation("the buffer is mapped"))),
            Some(buffer) if range.end <= buffer.bytes.len() => {
                Ok(Some(Self::Buffer(Arc::clone(&buffer.bytes), range)))
            }
            _ => Err(BadArgument(Error::operation("the draw reaches beyond a buffer's end"))),
        }
    }

    fn bytes(&self) -> &[u8] {
        match self {
            Self::Program(bytes) => bytes,
            Self::Buffer(bytes, range) => &bytes[range.clone()],
        }
    }
}

/// Some consecutive elements of an array.
struct Reader<'a> {
    memory: Memory<'a>,
    step: usize,
    decode: fn(&[u8]) -> Vec4,
}

impl Reader<'_> {
    /// `attribute` is `None` for an array whose integers are taken as they are. The result is `None`
    /// for an array that is off, or whose pointer is null.
    fn new(
        gl: &Context,
        pointer: &ArrayPointer,
        attribute: Option<Attribute>,
        elements: &RangeInclusive<u32>,
    ) -> Argument<Option<Self>> {
        if !pointer.is_enabled {
            return Ok(None);
        }
        let step = pointer.step();
        let range =
            *elements.start() as usize * step..*elements.end() as usize * step + pointer.element_bytes();
        let decode = match attribute {
            Some(Attribute::COLOR | Attribute::SECONDARY_COLOR | Attribute::NORMAL) => {
                decoder::<true>(pointer)
            }
            _ => decoder::<false>(pointer),
        };
        Ok(Memory::find(gl, pointer.buffer, pointer.address, range)?.map(|memory| Self {
            memory,
            step,
            decode,
        }))
    }

    /// Counted from the first that it holds.
    #[inline]
    fn get(&self, index: u32) -> Vec4 {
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

fn array_element(gl: &mut Context, index: u32) -> Result<(), Refusal> {
    let element = |gl: &Context, pointer: &ArrayPointer, attribute: Option<Attribute>| {
        Reader::new(gl, pointer, attribute, &(index..=index)).map(|reader| reader.map(|reader| reader.get(0)))
    };
    let mut values = [None; Attribute::COUNT];
    for (attribute, pointer) in gl.state.arrays.enabled_attributes() {
        values[attribute.index()] = element(gl, pointer, Some(attribute))?.map(|value| (attribute, value));
    }
    let [color_index, position] =
        [ArrayKind::Index, ArrayKind::Vertex].map(|kind| element(gl, gl.state.arrays.get(kind), None));
    let (color_index, position) = (color_index?, position?);
    values.into_iter().flatten().for_each(|(attribute, value)| gl.attribute(attribute, value));
    color_index.map_or(Ok(()), |value| gl.run(&Command::Index(value.x)))?;
    position.into_iter().for_each(|position| gl.vertex(position));
    Ok(())
}

fn draw_arrays(gl: &mut Context, primitive: Primitive, first: u32, len: u32) -> Result<(), Refusal> {
    draw(gl, first, Elements { primitive, vertex_count: len, indices: None, run_len: usize::MAX })
}

fn draw_indexed(
    gl: &mut Context,
    primitive: Primitive,
    len: u32,
    size: usize,
    indices: In<GLvoid>,
) -> Result<(), Refusal> {
    let buffer = gl.state.arrays.bound[BufferTarget::ElementArray as usize];
    let memory =
        if len == 0 { None } else { Memory::find(gl, buffer, indices.address(), 0..len as usize * size)? };
    let bytes = memory.as_ref().map_or(&[][..], Memory::bytes);
    let mut indices: Vec<u32> = match size {
        1 => bytes.iter().map(|&index| index.into()).collect(),
        2 => bytes.as_chunks().0.iter().map(|&index| u16::from_ne_bytes(index).into()).collect(),
        _ => bytes.as_chunks().0.iter().map(|&index| u32::from_ne_bytes(index)).collect(),
    };
    let (first, last) =
        indices.iter().fold((u32::MAX, 0), |(first, last), &index| (first.min(index), last.max(index)));
    indices.iter_mut().for_each(|index| *index -= first);
    let vertex_count = last.checked_sub(first).map_or(0, |span| span.saturating_add(1));
    draw(gl, first, Elements { primitive, vertex_count, indices: Some(&indices), run_len: usize::MAX })
}

/// Marks the vertices that sharing would fetch though no index names them: their memory need not exist.
fn unused_vertices(elements: &Elements) -> Vec<bool> {
    let Some(indices) = elements.indices.filter(|_| elements.shares_vertices()) else { return Vec::new() };
    let mut is_unused = vec![true; elements.vertex_count as usize];
    indices.iter().for_each(|&index| is_unused[index as usize] = false);
    is_unused
}

/// The vertices of `elements` count from the arrays' element `first`.
fn draw(gl: &mut Context, first: u32, elements: Elements) -> Result<(), Refusal> {
    let needed = gl.attributes_needed(elements.primitive)?;
    let Some(span) = elements.vertex_count.checked_sub(1) else { return Ok(()) };
    let (arrays, range) = (&gl.state.arrays, first..=first + span);
    let Some(positions) = Reader::new(gl, arrays.get(ArrayKind::Vertex), None, &range)? else {
        return Ok(());
    };
    let mut readers = Vec::new();
    let is_used = |attribute| {
        needed.contains(attribute) && !(gl.state.pipeline.is_indexed && attribute == Attribute::COLOR)
    };
    for (attribute, pointer) in arrays.enabled_attributes().filter(|&(attribute, _)| is_used(attribute)) {
        readers.extend(Reader::new(gl, pointer, Some(attribute), &range)?.map(|reader| (attribute, reader)));
    }
    let index_array = Some(arrays.get(ArrayKind::Index)).filter(|_| gl.state.pipeline.is_indexed);
    let indices = index_array.map_or(Ok(None), |pointer| Reader::new(gl, pointer, None, &range))?;
    let own = if indices.is_some() { Attributes::NONE.with(Attribute::COLOR) } else { Attributes::NONE };
    let supplied = readers.iter().fold(own, |supplied, &(attribute, _)| supplied.with(attribute));
    let is_unused = unused_vertices(&elements);
    let fetch = |index: u32, values: &mut Current| {
        if is_unused.get(index as usize) == Some(&true) {
            return Vec4::W;
        }
        readers.iter().for_each(|(attribute, reader)| values[*attribute] = reader.get(index));
        indices.iter().for_each(|reader| values[Attribute::COLOR] = index_as_color(reader.get(index).x));
        positions.get(index)
    };
    Ok(gl.draw_elements(elements, supplied, fetch)?)
}
