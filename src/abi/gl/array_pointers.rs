//! Saying where the vertex arrays are, and asking about them.

use super::objects::{give_names, names};
use super::textures::texture_unit;
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::{ArraySource, InterleavedFormat};
use crate::model::state::{ArrayKind, BufferTarget, ClientArrays, State};

entry_points! {
    immediate glClientActiveTexture[ARB](unit: GLenum) => |gl| gl.set_client_active_texture(texture_unit(unit)?);
    immediate glVertexPointer(size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Vertex, size, kind, stride, pointer.address());
    immediate glNormalPointer(kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Normal, 3, kind, stride, pointer.address());
    immediate glColorPointer(size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Color, size, kind, stride, pointer.address());
    immediate glSecondaryColorPointer[EXT](size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>)
        => |gl| point(gl, ArrayKind::SecondaryColor, size, kind, stride, pointer.address());
    immediate glFogCoordPointer[EXT](kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::FogCoord, 1, kind, stride, pointer.address());
    immediate glIndexPointer(kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Index, 1, kind, stride, pointer.address());
    immediate glEdgeFlagPointer(stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::EdgeFlag, 1, GL_UNSIGNED_BYTE, stride, pointer.address());
    immediate glTexCoordPointer(size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::TexCoord, size, kind, stride, pointer.address());
    immediate glInterleavedArrays(format: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| {
        let stride = count(stride)? as usize;
        gl.set_interleaved_arrays(interleaved_format(format)?, stride, pointer.address())
    };
    immediate glGetPointerv[EXT](name: GLenum, result: Out<usize>) => |gl| result.write([address(gl, name)?]);

    immediate glGenVertexArrays(n: GLsizei, arrays: Out<GLuint>) => |gl| give_names(n, &arrays, |n| gl.generate_vertex_arrays(n));
    immediate glDeleteVertexArrays(n: GLsizei, arrays: In<GLuint>) => |gl| names(n, arrays)?.try_for_each(|name| gl.delete_vertex_array(name));
    immediate glIsVertexArray(array: GLuint) -> GLboolean => |gl| GLboolean::from(gl.is_vertex_array(array));
    immediate glBindVertexArray(array: GLuint) => |gl| gl.bind_vertex_array(array);

    // The extension's count promises that elements stay as they are. It is only remembered.
    immediate glVertexPointerEXT(size: GLint, kind: GLenum, stride: GLsizei, len: GLsizei, pointer: In<GLvoid>)
        => |gl| point_counted(gl, ArrayKind::Vertex, len, size, kind, stride, pointer.address());
    immediate glNormalPointerEXT(kind: GLenum, stride: GLsizei, len: GLsizei, pointer: In<GLvoid>) => |gl| point_counted(gl, ArrayKind::Normal, len, 3, kind, stride, pointer.address());
    immediate glColorPointerEXT(size: GLint, kind: GLenum, stride: GLsizei, len: GLsizei, pointer: In<GLvoid>)
        => |gl| point_counted(gl, ArrayKind::Color, len, size, kind, stride, pointer.address());
    immediate glIndexPointerEXT(kind: GLenum, stride: GLsizei, len: GLsizei, pointer: In<GLvoid>) => |gl| point_counted(gl, ArrayKind::Index, len, 1, kind, stride, pointer.address());
    immediate glEdgeFlagPointerEXT(stride: GLsizei, len: GLsizei, pointer: In<GLboolean>)
        => |gl| point_counted(gl, ArrayKind::EdgeFlag, len, 1, GL_UNSIGNED_BYTE, stride, pointer.address());
    immediate glTexCoordPointerEXT(size: GLint, kind: GLenum, stride: GLsizei, len: GLsizei, pointer: In<GLvoid>)
        => |gl| point_counted(gl, ArrayKind::TexCoord, len, size, kind, stride, pointer.address());
    immediate glLockArraysEXT(first: GLint, len: GLsizei) => |gl| gl.lock_arrays(first, len);
    immediate glUnlockArraysEXT() => |gl| gl.unlock_arrays();
}

fn point(
    gl: &mut Context,
    kind: ArrayKind,
    size: GLint,
    number: GLenum,
    stride: GLsizei,
    address: usize,
) -> Result<(), Refusal> {
    point_counted(gl, kind, 0, size, number, stride, address)
}

fn point_counted(
    gl: &mut Context,
    kind: ArrayKind,
    len: GLsizei,
    size: GLint,
    number: GLenum,
    stride: GLsizei,
    address: usize,
) -> Result<(), Refusal> {
    let (len, stride, number) = (count(len)?, count(stride)? as usize, typed(number)?);
    Ok(gl.set_array(kind, ArraySource { size: size as usize, number, stride, address }, len)?)
}

fn interleaved_format(format: GLenum) -> Argument<InterleavedFormat> {
    let sizes = match format {
        GL_V2F => [0, 0, 0, 2],
        GL_V3F => [0, 0, 0, 3],
        GL_C4UB_V2F => [0, 4, 0, 2],
        GL_C4UB_V3F => [0, 4, 0, 3],
        GL_C3F_V3F => [0, 3, 0, 3],
        GL_N3F_V3F => [0, 0, 3, 3],
        GL_C4F_N3F_V3F => [0, 4, 3, 3],
        GL_T2F_V3F => [2, 0, 0, 3],
        GL_T4F_V4F => [4, 0, 0, 4],
        GL_T2F_C4UB_V3F => [2, 4, 0, 3],
        GL_T2F_C3F_V3F => [2, 3, 0, 3],
        GL_T2F_N3F_V3F => [2, 0, 3, 3],
        GL_T2F_C4F_N3F_V3F => [2, 4, 3, 3],
        GL_T4F_C4F_N3F_V4F => [4, 4, 3, 4],
        _ => return Err(BadArgument(Error::enumeration("there is no such interleaved format"))),
    };
    let has_byte_colors = matches!(format, GL_C4UB_V2F | GL_C4UB_V3F | GL_T2F_C4UB_V3F);
    Ok(InterleavedFormat { sizes, has_byte_colors })
}

/// What `glGet*` calls each array's size, type, stride, count, buffer and pointer; 0 where it has no name.
#[rustfmt::skip]
const NAMES: [(ArrayKind, [GLenum; 6]); 8] = [
    (ArrayKind::Vertex, [GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE,
        GL_VERTEX_ARRAY_COUNT_EXT, GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_POINTER]),
    (ArrayKind::Normal, [0, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE,
        GL_NORMAL_ARRAY_COUNT_EXT, GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_POINTER]),
    (ArrayKind::Color, [GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE,
        GL_COLOR_ARRAY_COUNT_EXT, GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_POINTER]),
    (ArrayKind::SecondaryColor, [GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE, GL_SECONDARY_COLOR_ARRAY_STRIDE,
        0, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_SECONDARY_COLOR_ARRAY_POINTER]),
    (ArrayKind::FogCoord, [0, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE,
        0, GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_FOG_COORD_ARRAY_POINTER]),
    (ArrayKind::Index, [0, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE,
        GL_INDEX_ARRAY_COUNT_EXT, GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_POINTER]),
    (ArrayKind::EdgeFlag, [0, 0, GL_EDGE_FLAG_ARRAY_STRIDE,
        GL_EDGE_FLAG_ARRAY_COUNT_EXT, GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_POINTER]),
    (ArrayKind::TexCoord, [GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
        GL_TEXTURE_COORD_ARRAY_COUNT_EXT, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_POINTER]),
];

pub fn array_value(State { arrays, .. }: &State, name: GLenum) -> Option<Value> {
    Some(match name {
        GL_CLIENT_ACTIVE_TEXTURE => (GL_TEXTURE0 + arrays.active_unit as u32).into(),
        GL_VERTEX_ARRAY_BINDING => arrays.object.into(),
        GL_ARRAY_BUFFER_BINDING => arrays.bound[BufferTarget::Array as usize].into(),
        GL_ELEMENT_ARRAY_BUFFER_BINDING => arrays.bound[BufferTarget::ElementArray as usize].into(),
        GL_PIXEL_PACK_BUFFER_BINDING => arrays.bound[BufferTarget::PixelPack as usize].into(),
        GL_PIXEL_UNPACK_BUFFER_BINDING => arrays.bound[BufferTarget::PixelUnpack as usize].into(),
        GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => arrays.locked.unwrap_or_default()[0].into(),
        GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => arrays.locked.unwrap_or_default()[1].into(),
        _ => return pointer_value(arrays, name),
    })
}

fn pointer_value(arrays: &ClientArrays, name: GLenum) -> Option<Value> {
    NAMES.iter().filter(|_| name != 0).find_map(|(kind, names)| {
        let pointer = arrays.get(*kind);
        let values = [
            pointer.size as u32,
            pointer.number.to_gl(),
            pointer.stride as u32,
            pointer.static_count,
            pointer.buffer,
        ];
        names.iter().zip(values).find(|(known, _)| **known == name).map(|(_, value)| value.into())
    })
}

fn address(gl: &Context, name: GLenum) -> Argument<usize> {
    let (state, debug_output) = (gl.state(), gl.debug_output());
    match name {
        GL_DEBUG_CALLBACK_FUNCTION => Ok(debug_output.addresses[0]),
        GL_DEBUG_CALLBACK_USER_PARAM => Ok(debug_output.addresses[1]),
        GL_SELECTION_BUFFER_POINTER => Ok(state.selection.records.address()),
        GL_FEEDBACK_BUFFER_POINTER => Ok(state.feedback.records.address()),
        _ => NAMES
            .iter()
            .find(|(_, [.., pointer])| *pointer == name)
            .map(|&(kind, _)| state.arrays.get(kind).address)
            .ok_or(UNKNOWN_PROPERTY),
    }
}
