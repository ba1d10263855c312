//! Bitmaps, and drawing, copying and reading pixels.

use glam::{IVec2, IVec3, UVec2, Vec2};

use super::pixel_buffers::{input, output};
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::context::images::INTEGERS_CANNOT_BE_DRAWN;
use crate::model::command::{ImageAction, ImageCommand, ImageSource};
use crate::model::pixel::{ImageLayout, PixelFormat, PixelStore, Pixels};
use crate::model::state::Rect;
use crate::{Bitmap, Buffers};

entry_points! {
    compiled glRasterPos{[2 3 4] [s i f d]}() => |gl, values| gl.raster_position(floats(values));
    compiled glBitmap(width: GLsizei, height: GLsizei, x_origin: GLfloat, y_origin: GLfloat, x_move: GLfloat, y_move: GLfloat, rows: In<GLubyte>)
        => |gl| {
            let layout = Bitmap::layout(IVec2::new(width, height), &gl.state().unpack).map_err(BadArgument)?;
            gl.bitmap(&Bitmap::unpack(&layout, input(gl, &rows, &layout)?.as_deref(), Vec2::new(x_origin, y_origin), Vec2::new(x_move, y_move)).map_err(BadArgument)?)
        };
    compiled glWindowPos[ARB]{[2 3] [s i f d]}() => |gl, values| gl.window_position(floats(values));
    compiled glDrawPixels(width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>) => |gl| {
        INTEGERS_CANNOT_BE_DRAWN.unless(PixelFormat::of_integers(format).is_none()).map_err(BadArgument)?;
        let layout = image_layout(format, kind, IVec3::new(width, height, 1), 2, &gl.state().unpack)?;
        run_on_image(gl, ImageAction::Draw(layout.format), layout, pixels)
    };
    compiled glCopyPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, kind: GLenum) => |gl| {
        let size = [count(width)?, count(height)?];
        let buffers = match kind {
            GL_COLOR => Buffers::COLOR,
            GL_DEPTH => Buffers::DEPTH,
            GL_STENCIL => Buffers::STENCIL,
            GL_DEPTH_STENCIL => Buffers::DEPTH | Buffers::STENCIL,
            _ => Err(BadArgument(Error::enumeration("there is no such buffer to copy")))?,
        };
        gl.copy_pixels([x, y], size, buffers)
    };
    immediate glReadPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: Out<GLvoid>) => |gl| {
        let layout = image_layout(format, kind, IVec3::new(width, height, 1), 2, &gl.state().pack)?;
        output(gl, pixels, &layout, |gl, memory| gl.read_into(IVec2::new(x, y), &layout, memory))
    };
    compiled glPixelZoom(x: GLfloat, y: GLfloat) => |gl| gl.pixel_zoom([x, y]);
}

/// The storage modes for layers count only for an image of 3 `dimensions`.
pub fn image_layout(
    format: GLenum,
    kind: GLenum,
    size: IVec3,
    dimensions: usize,
    store: &PixelStore,
) -> Argument<ImageLayout> {
    let integers = PixelFormat::of_integers(format);
    let (format, kind) = (integers.map_or_else(|| typed(format), Ok)?, typed(kind)?);
    let layout = match dimensions {
        3 => ImageLayout::new(format, kind, size, store),
        _ => ImageLayout::new_2d(format, kind, size.truncate(), store),
    };
    (if integers.is_some() { layout.and_then(ImageLayout::of_integers) } else { layout }).map_err(BadArgument)
}

pub fn run_on_image(
    gl: &mut Context,
    action: ImageAction,
    layout: ImageLayout,
    pixels: In<GLvoid>,
) -> Result<(), Refusal> {
    let memory = input(gl, &pixels, &layout)?;
    let source = match memory.as_deref() {
        Some(bytes) => ImageSource::Memory(Pixels { layout, bytes: bytes.into() }),
        None => ImageSource::Absent(layout),
    };
    Ok(gl.run_image(&ImageCommand { source, action })?)
}

pub fn framebuffer_source(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) -> Argument<ImageSource<'static>> {
    Ok(ImageSource::Framebuffer(Rect {
        origin: IVec2::new(x, y),
        size: UVec2::new(count(width)?, count(height)?),
    }))
}
