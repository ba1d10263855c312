//! Drawing from vertex arrays, in the program's memory or in buffer objects.

use std::ops::Range;

use crate::Primitive;
use crate::abi::guard::Refusal;
use crate::abi::pointers::remembered_bytes;
use crate::abi::prelude::*;
use crate::context::ClientMemory;
use crate::model::state::NumberType;

entry_points! {
    vertex glArrayElement[EXT](index: GLint) => |gl| gl.add_array_element(&ProgramMemory, None, count(index)?);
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

fn draw_arrays(gl: &mut Context, primitive: Primitive, first: u32, len: u32) -> Result<(), Refusal> {
    gl.draw_client_arrays(&ProgramMemory, primitive, first, len, None)
}

fn draw_indexed(
    gl: &mut Context,
    primitive: Primitive,
    len: u32,
    number: NumberType,
    indices: In<GLvoid>,
) -> Result<(), Refusal> {
    gl.draw_client_elements(&ProgramMemory, primitive, len, number, indices.address())
}

/// Follows the pointers that the program gave to `glVertexPointer` and its like. It is private to this file,
/// and is lent to the context only for the time of a drawing call.
struct ProgramMemory;

impl ClientMemory for ProgramMemory {
    #[inline(always)]
    fn bytes(&self, address: usize, range: Range<usize>) -> Option<&[u8]> {
        // SAFETY: a drawing call obliges the program to provide the elements that it uses, and the context
        // reads no others. The result borrows `self`, so the context cannot keep it beyond that call.
        unsafe { remembered_bytes(address, range) }
    }
}
