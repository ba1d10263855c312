//! Bitmaps, reading pixels, and the layout of images in the program's memory.

use glam::{IVec2, Vec2};

use super::value::Value;
use crate::Bitmap;
use crate::abi::prelude::*;
use crate::pixel::ImageLayout;
use crate::state::{PixelStore, State};

entry_points! {
    compiled glRasterPos{[2 3 4] [s i f d]}() => |gl, values| gl.raster_position(floats(values));
    compiled glBitmap(width: GLsizei, height: GLsizei, x_origin: GLfloat, y_origin: GLfloat, x_move: GLfloat, y_move: GLfloat, rows: In<GLubyte>)
        => |gl| {
            let layout = Bitmap::layout(IVec2::new(width, height), &gl.state.unpack).map_err(BadArgument)?;
            gl.bitmap(&Bitmap::unpack(&layout, rows.bytes(layout.byte_len()), Vec2::new(x_origin, y_origin), Vec2::new(x_move, y_move)))
        };
    immediate glReadPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: Out<GLvoid>)
        => |gl| {
            let layout = ImageLayout::new_2d(typed(format)?, typed(kind)?, IVec2::new(width, height), &gl.state.pack)?;
            let mut pixels = pixels;
            pixels.bytes(layout.byte_len()).map_or(Ok(()), |memory| gl.read_into(IVec2::new(x, y), &layout, memory))
        };
    immediate glPixelStore{i f}(name: GLenum, value: T) => |gl| set_pixel_store(&mut gl.state, name, Scalar(value));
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
