//! How images lie in the program's memory, and what happens to them on their way in and out.

use bytemuck::{Pod, pod_read_unaligned};

use super::pixel_buffers::{Extent, input, output};
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::pixel::{PixelMap, PixelStore};
use crate::model::state::State;

entry_points! {
    immediate glPixelStore{i f}(name: GLenum, value: T) => |gl| set_pixel_store(&mut gl.state, name, Scalar(value));
    compiled glPixelTransfer{i f}(name: GLenum, value: T) => |gl| gl.set(Setting::PixelTransfer(typed(name)?, value.to_f32()));
    compiled glPixelMap{[us ui f] v}(map: GLenum, size: GLsizei, values: In<T>) => |gl| gl.set(pixel_map(gl, typed(map)?, size, values)?);
    immediate glGetPixelMapfv(map: GLenum, values: Out<GLfloat>) => |gl| write_map(gl, typed(map)?, values, None, |entry| entry as _);
    immediate glGetPixelMapuiv(map: GLenum, values: Out<GLuint>) => |gl| write_map(gl, typed(map)?, values, Some(GLuint::MAX), |entry| entry as _);
    immediate glGetPixelMapusv(map: GLenum, values: Out<GLushort>)
        => |gl| write_map(gl, typed(map)?, values, Some(GLushort::MAX.into()), |entry| entry as _);
}

fn pixel_map<T: Number + Pod>(
    gl: &Context,
    map: PixelMap,
    size: GLsizei,
    values: In<T>,
) -> Argument<Setting> {
    let len = count(size)? as usize;
    map.check_len(len).map_err(BadArgument)?;
    let entry = |value: T| match map {
        PixelMap::IndexToIndex => value.to_f32(),
        PixelMap::Stencil => value.to_f32().round(),
        _ => value.to_normalized().clamp(0.0, 1.0),
    };
    let memory = input(gl, &values, Extent::of_numbers::<T>(len))?
        .ok_or(BadArgument(Error::value("a pointer is null")))?;
    Ok(Setting::PixelMap(
        map,
        memory.chunks_exact(size_of::<T>()).map(pod_read_unaligned).map(entry).collect(),
    ))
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
    let entries: Vec<T> = gl.state.transfer.maps[map as usize].iter().map(scaled).map(cast).collect();
    output(gl, values, Extent::of_numbers::<T>(entries.len()), |_, memory| {
        memory.into_iter().for_each(|memory| memory.copy_from_slice(bytemuck::cast_slice(&entries)));
        Ok(())
    })
}

enum Field<'a> {
    Switch(&'a mut bool),
    Count(&'a mut u32),
    Alignment(&'a mut u32),
}

fn field<'a>(pack: &'a mut PixelStore, unpack: &'a mut PixelStore, name: GLenum) -> Option<Field<'a>> {
    let store = if (GL_PACK_SWAP_BYTES..=GL_PACK_ALIGNMENT).contains(&name)
        || matches!(name, GL_PACK_SKIP_IMAGES | GL_PACK_IMAGE_HEIGHT)
    {
        pack
    } else {
        unpack
    };
    Some(match name {
        GL_PACK_SWAP_BYTES | GL_UNPACK_SWAP_BYTES => Field::Switch(&mut store.swaps_bytes),
        GL_PACK_LSB_FIRST | GL_UNPACK_LSB_FIRST => Field::Switch(&mut store.is_lsb_first),
        GL_PACK_ROW_LENGTH | GL_UNPACK_ROW_LENGTH => Field::Count(&mut store.row_length),
        GL_PACK_IMAGE_HEIGHT | GL_UNPACK_IMAGE_HEIGHT => Field::Count(&mut store.image_height),
        GL_PACK_SKIP_PIXELS | GL_UNPACK_SKIP_PIXELS => Field::Count(&mut store.skip_pixels),
        GL_PACK_SKIP_ROWS | GL_UNPACK_SKIP_ROWS => Field::Count(&mut store.skip_rows),
        GL_PACK_SKIP_IMAGES | GL_UNPACK_SKIP_IMAGES => Field::Count(&mut store.skip_images),
        GL_PACK_ALIGNMENT | GL_UNPACK_ALIGNMENT => Field::Alignment(&mut store.alignment),
        _ => return None,
    })
}

fn set_pixel_store(state: &mut State, name: GLenum, value: impl Parameters) -> Argument<()> {
    match field(&mut state.pack, &mut state.unpack, name)
        .ok_or(BadArgument(Error::enumeration("there is no such storage mode")))?
    {
        Field::Switch(switch) => *switch = value.switch()?,
        Field::Count(slot) => *slot = count(value.integer()?)?,
        Field::Alignment(slot) => match value.integer()? {
            bytes @ (1 | 2 | 4 | 8) => *slot = bytes.cast_unsigned(),
            _ => return Err(BadArgument(Error::value("the alignment is not 1, 2, 4 or 8"))),
        },
    }
    Ok(())
}

pub fn pixel_store_value(state: &State, name: GLenum) -> Option<Value> {
    Some(match field(&mut state.pack.clone(), &mut state.unpack.clone(), name)? {
        Field::Switch(switch) => (*switch).into(),
        Field::Count(number) | Field::Alignment(number) => (*number).into(),
    })
}
