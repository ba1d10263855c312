//! How images lie in the program's memory, and what happens to them on their way in and out.

use bytemuck::{Pod, pod_read_unaligned};

use super::pixel_buffers::{input, output};
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::images::{Direction, Extent};
use crate::model::pixel::{PixelMap, StoreProperty};
use crate::model::state::State;

entry_points! {
    immediate glPixelStore{i f}(name: GLenum, value: T) => |gl| gl.set_pixel_store(direction_of(name), store_property(name, Scalar(value))?);
    compiled glPixelTransfer{i f}(name: GLenum, value: T) => |gl| gl.set_transfer_parameter(typed(name)?, value.to_f32());
    compiled glPixelMap{[us ui f] v}(map: GLenum, size: GLsizei, values: In<T>) => |gl| read_map(gl, typed(map)?, size, values);
    immediate glGetPixelMapfv(map: GLenum, values: Out<GLfloat>) => |gl| write_map(gl, typed(map)?, values, None, |entry| entry as _);
    immediate glGetPixelMapuiv(map: GLenum, values: Out<GLuint>) => |gl| write_map(gl, typed(map)?, values, Some(GLuint::MAX), |entry| entry as _);
    immediate glGetPixelMapusv(map: GLenum, values: Out<GLushort>)
        => |gl| write_map(gl, typed(map)?, values, Some(GLushort::MAX.into()), |entry| entry as _);
}

fn read_map<T: Number + Pod>(
    gl: &mut Context,
    map: PixelMap,
    size: GLsizei,
    values: In<T>,
) -> Result<(), Refusal> {
    let len = count(size)? as usize;
    // The program's memory is read only for a length that the map can have.
    map.check_len(len).map_err(BadArgument)?;
    let entry = |value: T| if map.gives_indices() { value.to_f32() } else { value.to_normalized() };
    let memory = input(gl, &values, Extent::of_numbers::<T>(len))?
        .ok_or(BadArgument(Error::value("a pointer is null")))?;
    Ok(gl.set_pixel_map(map, memory.chunks_exact(size_of::<T>()).map(pod_read_unaligned).map(entry))?)
}

/// `full` is the integer that stands for a component of 1, if integers are asked for.
fn write_map<T: Pod>(
    gl: &mut Context,
    map: PixelMap,
    values: Out<T>,
    full: Option<u32>,
    cast: fn(f64) -> T,
) -> Result<(), Refusal> {
    let scaled = |&entry: &f32| match full {
        Some(full) if !map.gives_indices() => (f64::from(entry) * f64::from(full)).round(),
        _ => entry.into(),
    };
    let entries: Vec<T> = gl.pixel_map_entries(map).iter().map(scaled).map(cast).collect();
    output(gl, values, Extent::of_numbers::<T>(entries.len()), |_, memory| {
        memory.into_iter().for_each(|memory| memory.copy_from_slice(bytemuck::cast_slice(&entries)));
        Ok(())
    })
}

fn direction_of(name: GLenum) -> Direction {
    match name {
        GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT | GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT => {
            Direction::Pack
        }
        _ => Direction::Unpack,
    }
}

fn store_property(name: GLenum, value: impl Parameters) -> Argument<StoreProperty> {
    let number = || count(value.integer()?);
    Ok(match name {
        GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => StoreProperty::SwapBytes(value.switch()?),
        GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => StoreProperty::LsbFirst(value.switch()?),
        GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => StoreProperty::RowLength(number()?),
        GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => StoreProperty::ImageHeight(number()?),
        GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => StoreProperty::SkipPixels(number()?),
        GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => StoreProperty::SkipRows(number()?),
        GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => StoreProperty::SkipImages(number()?),
        GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => StoreProperty::Alignment(value.integer()?.cast_unsigned()),
        _ => return Err(BadArgument(Error::enumeration("there is no such storage mode"))),
    })
}

/// The storage modes, for `glGet*`.
pub fn pixel_store_value(state: &State, name: GLenum) -> Option<Value> {
    let store = match direction_of(name) {
        Direction::Pack => &state.pack,
        Direction::Unpack => &state.unpack,
    };
    Some(match name {
        GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => store.swaps_bytes.into(),
        GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => store.is_lsb_first.into(),
        GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => store.row_length.into(),
        GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => store.image_height.into(),
        GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => store.skip_pixels.into(),
        GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => store.skip_rows.into(),
        GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => store.skip_images.into(),
        GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => store.alignment.into(),
        _ => return None,
    })
}
