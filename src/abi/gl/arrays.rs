//! Drawing from vertex arrays, in the program's memory or in buffer objects.

use std::ops::RangeInclusive;

use glam::Vec4;

use super::array_readers::{Memory, Reader};
use super::array_snapshots::{is_unchanged, take_snapshot};
use crate::Primitive;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::base::config::Optimizations;
use crate::base::memory;
use crate::batch::Elements;
use crate::context::{Advice, ArrayDraw};
use crate::model::geometry::MeshBuilder;
use crate::model::state::{
    ArrayKind, ArrayPointer, Attribute, Attributes, BufferTarget, Current, NumberType, index_as_color,
};

/// A shorter draw is always streamed, so that it can join others.
const LEAST_CACHED: u32 = 256;
/// Of one draw. Under a vertex shader it needs no array, so memory alone would not bound it.
const MAX_VERTICES: u32 = 1 << 28;

entry_points! {
    vertex glArrayElement[EXT](index: GLint) => |gl| array_element(gl, count(index)?);
    compiled glDrawArrays[EXT](mode: GLenum, first: GLint, len: GLsizei) => |gl| draw_arrays(gl, typed(mode)?, count(first)?, count(len)?);
    compiled glDrawElements(mode: GLenum, len: GLsizei, kind: GLenum, indices: In<GLvoid>)
        => |gl| draw_indexed(gl, typed(mode)?, count(len)?, index_type(kind)?, indices);
    // Programs get the range wrong, and drivers draw all the same.
    compiled glDrawRangeElements[EXT](mode: GLenum, start: GLuint, end: GLuint, len: GLsizei, kind: GLenum, indices: In<GLvoid>) => |gl| {
        Error::value("the range ends before it starts").unless(start <= end).map_err(BadArgument)?;
        draw_indexed(gl, typed(mode)?, count(len)?, index_type(kind)?, indices)
    };
    compiled glMultiDrawArrays[EXT](mode: GLenum, firsts: In<GLint>, lens: In<GLsizei>, draws: GLsizei) => |gl| {
        let (primitive, lens) = (typed(mode)?, counts(lens, draws)?);
        counts(firsts, draws)?.into_iter().zip(lens).try_for_each(|(first, len)| draw_arrays(gl, primitive, first, len))
    };
    compiled glMultiDrawElements[EXT](mode: GLenum, lens: In<GLsizei>, kind: GLenum, indices: In<In<GLvoid>>, draws: GLsizei) => |gl| {
        let (primitive, number, lens) = (typed(mode)?, index_type(kind)?, counts(lens, draws)?);
        indices.to_vec(lens.len())?.into_iter().zip(lens).try_for_each(|(indices, len)| draw_indexed(gl, primitive, len, number, indices))
    };
}

fn counts(values: In<GLint>, len: GLsizei) -> Argument<Vec<u32>> {
    values.to_vec(item_count(len)? as usize)?.into_iter().map(count).collect()
}

fn index_type(kind: GLenum) -> Argument<NumberType> {
    match typed(kind)? {
        number @ (NumberType::UnsignedByte | NumberType::UnsignedShort | NumberType::UnsignedInt) => {
            Ok(number)
        }
        _ => Err(BadArgument(Error::enumeration("indices cannot have that type"))),
    }
}

fn array_element(gl: &mut Context, index: u32) -> Result<(), Refusal> {
    let element = |gl: &Context, pointer: &ArrayPointer| {
        Reader::new(gl, pointer, &(index..=index)).map(|reader| reader.map(|reader| reader.get(0)))
    };
    let (mut values, mut supplied) = (gl.state.current, Attributes::NONE);
    for (attribute, pointer) in gl.state.arrays.enabled(Attributes::ALL) {
        if let Some(value) = element(gl, pointer)? {
            (values[attribute], supplied) = (value, supplied.with(attribute));
        }
    }
    let color_index = element(gl, gl.state.arrays.get(ArrayKind::Index))?;
    let position = element(gl, gl.state.arrays.positions())?;
    supplied.iter().for_each(|attribute| gl.attribute(attribute, values[attribute]));
    color_index.map_or(Ok(()), |value| gl.run(&Command::Index(value.x)))?;
    position.into_iter().for_each(|position| gl.vertex(position));
    Ok(())
}

fn draw_arrays(gl: &mut Context, primitive: Primitive, first: u32, len: u32) -> Result<(), Refusal> {
    draw(gl, primitive, first, len, None)
}

fn draw_indexed(
    gl: &mut Context,
    primitive: Primitive,
    len: u32,
    number: NumberType,
    indices: In<GLvoid>,
) -> Result<(), Refusal> {
    let (address, buffer) = (indices.address(), gl.state.arrays.bound[BufferTarget::ElementArray as usize]);
    draw(gl, primitive, 0, len, Some(ArrayPointer::of_indices(number, address, buffer)))
}

fn draw(
    gl: &mut Context,
    primitive: Primitive,
    first: u32,
    len: u32,
    indices: Option<ArrayPointer>,
) -> Result<(), Refusal> {
    Error::memory("a draw takes at most 268,435,456 vertices")
        .unless(len <= MAX_VERTICES)
        .map_err(BadArgument)?;
    if gl.state.programs.has_vertex_shader()
        && gl.draw_from_buffers(primitive, first, len, indices.as_ref())?
    {
        return Ok(());
    }
    let (needed, is_indexed) = (gl.attributes_needed(primitive)?, gl.state.pipeline.is_indexed);
    // There the colour holds the index.
    let needed = if is_indexed { needed.without(Attribute::COLOR) } else { needed };
    let attributes =
        gl.state.arrays.enabled(needed).map(|(attribute, pointer)| (attribute, *pointer)).collect();
    let positions = *gl.state.arrays.positions();
    let request = ArrayDraw { primitive, first, len, indices, positions, attributes };
    let is_cached = len >= LEAST_CACHED
        && !is_indexed
        && positions.is_enabled
        && gl.open_list().is_none()
        && gl.optimizations().contains(Optimizations::ARRAYS);
    let advice = match is_cached {
        true => gl.array_cache.advise(&request, |snapshot| is_unchanged(snapshot, &gl.state.buffers.lock())),
        false => Advice::Stream,
    };
    match advice {
        Advice::Draw(mesh) => Ok(gl.run(&Command::Shape(mesh))?),
        _ => read_and_draw(gl, &request, &advice),
    }
}

/// The lowest and the highest index, and all indices counted from the lowest.
fn read_indices(gl: &Context, pointer: &ArrayPointer, len: u32) -> Argument<(RangeInclusive<u32>, Vec<u32>)> {
    let range = 0..len as usize * pointer.element_bytes();
    let memory = Memory::find(gl, pointer.buffer, pointer.address, range)?;
    let bytes = memory.as_ref().map_or(&[][..], Memory::bytes);
    // Also for the marks of `unused_vertices`.
    memory::claim(bytes.len() / pointer.element_bytes() * (size_of::<u32>() + size_of::<bool>()))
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

/// Marks the vertices that sharing would fetch though no index names them: their memory need not exist.
fn unused_vertices(elements: &Elements) -> Vec<bool> {
    let Some(indices) = elements.indices.filter(|_| elements.shares_vertices()) else { return Vec::new() };
    let mut is_unused = vec![true; elements.vertex_count as usize];
    indices.iter().for_each(|&index| is_unused[index as usize] = false);
    is_unused
}

/// A list keeps even such a draw, as it is refused if the list is called between begin and end.
fn draw_nothing(gl: &mut Context) -> Result<(), Refusal> {
    match gl.open_list() {
        Some(_) => Ok(gl.run(&Command::Shape(MeshBuilder::default().finish()))?),
        None => Ok(()),
    }
}

fn read_and_draw(gl: &mut Context, request: &ArrayDraw, advice: &Advice) -> Result<(), Refusal> {
    let Some(span) = request.len.checked_sub(1) else { return draw_nothing(gl) };
    let (range, indices) = match &request.indices {
        Some(pointer) => read_indices(gl, pointer, request.len)?,
        None => (request.first..=request.first + span, Vec::new()),
    };
    // The indices were a null pointer.
    if range.is_empty() {
        return draw_nothing(gl);
    }
    let (first, vertex_count) = (*range.start(), (range.end() - range.start()).saturating_add(1));
    let indices = request.indices.and(Some(indices.as_slice()));
    let elements = Elements { primitive: request.primitive, vertex_count, indices, run_len: usize::MAX };
    let positions = Reader::new(gl, &request.positions, &range)?;
    // A vertex shader may take the position from any attribute.
    if positions.is_none() && !gl.state.programs.has_vertex_shader() {
        return draw_nothing(gl);
    }
    let mut readers = Vec::new();
    for &(attribute, ref pointer) in &request.attributes {
        readers.extend(Reader::new(gl, pointer, &range)?.map(|reader| (attribute, reader)));
    }
    let index_array = Some(gl.state.arrays.get(ArrayKind::Index)).filter(|_| gl.state.pipeline.is_indexed);
    let color_indices = index_array.map_or(Ok(None), |pointer| Reader::new(gl, pointer, &range))?;
    let own =
        if color_indices.is_some() { Attributes::NONE.with(Attribute::COLOR) } else { Attributes::NONE };
    let supplied = readers.iter().fold(own, |supplied, &(attribute, _)| supplied.with(attribute));
    let (is_unused, constant_position) = (unused_vertices(&elements), gl.state.programs.constant_position());
    let fetch = |index: u32, values: &mut Current| {
        if is_unused.get(index as usize) == Some(&true) {
            return Vec4::W;
        }
        readers.iter().for_each(|(attribute, reader)| values[*attribute] = reader.get(index));
        color_indices
            .iter()
            .for_each(|reader| values[Attribute::COLOR] = index_as_color(reader.get(index).x));
        positions.as_ref().map_or(constant_position, |reader| reader.get(index))
    };
    match advice {
        // The cache only saves time, so a draw that it has no room for is streamed.
        Advice::BuildMesh | Advice::TakeSnapshot if elements.claim_mesh(supplied).is_err() => {}
        Advice::BuildMesh => {
            let mesh = elements.to_mesh(supplied, fetch);
            gl.array_cache.keep_mesh(request, mesh.clone());
            return Ok(gl.run(&Command::Shape(mesh))?);
        }
        Advice::TakeSnapshot => {
            let snapshot = take_snapshot(request, first, &elements, &gl.state.buffers.lock());
            gl.array_cache.keep_snapshot(request, snapshot);
        }
        Advice::Stream | Advice::Draw(_) => {}
    }
    Ok(gl.draw_elements(elements, supplied, fetch)?)
}
