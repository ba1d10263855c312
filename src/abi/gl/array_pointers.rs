//! Saying where the vertex arrays are.

use super::objects::{generate, names};
use super::textures::texture_unit;
use super::value::Value;
use crate::abi::prelude::*;
use crate::model::state::{ArrayKind, ArrayPointer, BufferTarget, ClientArrays, NumberType, State};

entry_points! {
    immediate glClientActiveTexture[ARB](unit: GLenum) => |gl| gl.state.arrays.active_unit = texture_unit(unit)?;
    immediate glVertexPointer(size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Vertex, size, kind, stride, pointer.address());
    immediate glNormalPointer(kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Normal, 3, kind, stride, pointer.address());
    immediate glColorPointer(size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Color, size, kind, stride, pointer.address());
    immediate glSecondaryColorPointer[EXT](size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>)
        => |gl| point(gl, ArrayKind::SecondaryColor, size, kind, stride, pointer.address());
    immediate glFogCoordPointer[EXT](kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::FogCoord, 1, kind, stride, pointer.address());
    immediate glIndexPointer(kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::Index, 1, kind, stride, pointer.address());
    immediate glEdgeFlagPointer(stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::EdgeFlag, 1, GL_UNSIGNED_BYTE, stride, pointer.address());
    immediate glTexCoordPointer(size: GLint, kind: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| point(gl, ArrayKind::TexCoord, size, kind, stride, pointer.address());
    immediate glInterleavedArrays(format: GLenum, stride: GLsizei, pointer: In<GLvoid>) => |gl| interleave(gl, format, stride, pointer.address());
    immediate glGetPointerv[EXT](name: GLenum, result: Out<usize>) => |gl| result.write([address(gl, name)?]);

    immediate glGenVertexArrays(n: GLsizei, arrays: Out<GLuint>) => |gl| generate(&mut gl.state.vertex_arrays.names, n, &arrays);
    immediate glDeleteVertexArrays(n: GLsizei, arrays: In<GLuint>)
        => |gl| names(n, arrays)?.try_for_each(|name| gl.state.vertex_arrays.delete(&mut gl.state.arrays, name));
    immediate glIsVertexArray(array: GLuint) -> GLboolean => |gl| GLboolean::from(gl.state.vertex_arrays.exists(&gl.state.arrays, array));
    immediate glBindVertexArray(array: GLuint) => |gl| gl.state.vertex_arrays.bind(&mut gl.state.arrays, array);

    // The extension's count, and locking, promise that elements stay as they are. We have no use for that.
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
    immediate glLockArraysEXT(first: GLint, len: GLsizei) => |gl| {
        Error::value("the range to lock is empty or negative").unless(first >= 0 && len > 0)?;
        Error::operation("the arrays are locked already").unless(gl.state.arrays.locked.is_none()).map(|()| gl.state.arrays.locked = Some([first, len]))
    };
    immediate glUnlockArraysEXT() => |gl| Error::operation("the arrays are not locked").unless(gl.state.arrays.locked.take().is_some());
}

/// The sizes and the types that an array can have (GL 1.5 table 2.4).
fn allowed(kind: ArrayKind) -> (std::ops::RangeInclusive<GLint>, &'static [NumberType]) {
    use NumberType::*;
    match kind {
        ArrayKind::Vertex => (2..=4, &[Short, Int, Float, Double]),
        ArrayKind::Normal => (3..=3, &[Byte, Short, Int, Float, Double]),
        ArrayKind::Color => (3..=4, NumberType::ALL),
        ArrayKind::SecondaryColor => (3..=3, NumberType::ALL),
        ArrayKind::FogCoord => (1..=1, &[Float, Double]),
        ArrayKind::Index => (1..=1, &[UnsignedByte, Short, Int, Float, Double]),
        ArrayKind::EdgeFlag => (1..=1, &[UnsignedByte]),
        ArrayKind::TexCoord => (1..=4, &[Short, Int, Float, Double]),
    }
}

fn point(
    gl: &mut Context,
    kind: ArrayKind,
    size: GLint,
    number: GLenum,
    stride: GLsizei,
    address: usize,
) -> Argument<()> {
    let ((sizes, numbers), stride, number) = (allowed(kind), count(stride)? as usize, typed(number)?);
    Error::enumeration("the array cannot have that type")
        .unless(numbers.contains(&number))
        .map_err(BadArgument)?;
    Error::value("the array cannot have that size").unless(sizes.contains(&size)).map_err(BadArgument)?;
    let buffer = gl.state.arrays.bound[BufferTarget::Array as usize];
    let pointer = gl.state.arrays.get_mut(kind);
    *pointer =
        ArrayPointer { size: size as usize, number, stride, address, buffer, static_count: 0, ..*pointer };
    Ok(())
}

fn point_counted(
    gl: &mut Context,
    kind: ArrayKind,
    len: GLsizei,
    size: GLint,
    number: GLenum,
    stride: GLsizei,
    address: usize,
) -> Argument<()> {
    let len = count(len)?;
    point(gl, kind, size, number, stride, address).map(|()| gl.state.arrays.get_mut(kind).static_count = len)
}

/// GL 1.5 table 2.5.
fn interleave(gl: &mut Context, format: GLenum, stride: GLsizei, mut address: usize) -> Argument<()> {
    const KINDS: [ArrayKind; 4] =
        [ArrayKind::TexCoord, ArrayKind::Color, ArrayKind::Normal, ArrayKind::Vertex];
    count(stride)?;
    let sizes: [GLint; 4] = match format {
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
    let number = |kind: ArrayKind| {
        if kind == ArrayKind::Color && has_byte_colors { NumberType::UnsignedByte } else { NumberType::Float }
    };
    let bytes = |(kind, size): (ArrayKind, GLint)| size as usize * number(kind).byte_size();
    let stride =
        if stride == 0 { KINDS.into_iter().zip(sizes).map(bytes).sum::<usize>() as GLsizei } else { stride };
    // A null pointer has to stay one in every array, so that none is read.
    let is_null = address == 0 && gl.state.arrays.bound[BufferTarget::Array as usize] == 0;
    for &kind in ArrayKind::ALL {
        gl.state.arrays.get_mut(kind).is_enabled = false;
    }
    for (kind, size) in KINDS.into_iter().zip(sizes).filter(|&(_, size)| size > 0) {
        point(gl, kind, size, number(kind).to_gl(), stride, address)?;
        gl.state.arrays.get_mut(kind).is_enabled = true;
        if !is_null {
            address = address.wrapping_add(bytes((kind, size)));
        }
    }
    Ok(())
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

fn address(Context { state, debug_output, .. }: &Context, name: GLenum) -> Argument<usize> {
    match name {
        GL_DEBUG_CALLBACK_FUNCTION => Ok(debug_output.addresses[0]),
        GL_DEBUG_CALLBACK_USER_PARAM => Ok(debug_output.addresses[1]),
        GL_SELECTION_BUFFER_POINTER => Ok(state.selection.records.address()),
        GL_FEEDBACK_BUFFER_POINTER => Ok(state.feedback.report.address()),
        _ => NAMES
            .iter()
            .find(|(_, [.., pointer])| *pointer == name)
            .map(|&(kind, _)| state.arrays.get(kind).address)
            .ok_or(UNKNOWN_PROPERTY),
    }
}
