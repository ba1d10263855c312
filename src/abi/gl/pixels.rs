//! Bitmaps, and drawing, copying and reading pixels.

use glam::{IVec2, UVec2, Vec2};

use crate::Bitmap;
use crate::abi::prelude::*;
use crate::command::{ImageAction, ImageCommand, ImageSource};
use crate::pixel::{ImageLayout, PixelFormat, Pixels};
use crate::state::{PixelStore, Rect};

entry_points! {
    compiled glRasterPos{[2 3 4] [s i f d]}() => |gl, values| gl.raster_position(floats(values));
    compiled glBitmap(width: GLsizei, height: GLsizei, x_origin: GLfloat, y_origin: GLfloat, x_move: GLfloat, y_move: GLfloat, rows: In<GLubyte>)
        => |gl| {
            let layout = Bitmap::layout(IVec2::new(width, height), &gl.state.unpack).map_err(BadArgument)?;
            gl.bitmap(&Bitmap::unpack(&layout, rows.bytes(layout.byte_len()), Vec2::new(x_origin, y_origin), Vec2::new(x_move, y_move)))
        };
    compiled glWindowPos[ARB]{[2 3] [s i f d]}() => |gl, values| gl.window_position(floats(values));
    compiled glDrawPixels(width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>) => |gl| {
        let layout = flat_layout(format, kind, IVec2::new(width, height), &gl.state.unpack)?;
        gl.run_image(&ImageCommand { source: source(layout, &pixels), action: ImageAction::Draw(layout.format) })
    };
    compiled glCopyPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, kind: GLenum) => |gl| {
        let source = framebuffer_source(x, y, width, height)?;
        let format = match kind {
            GL_COLOR => PixelFormat::Rgba,
            GL_DEPTH => PixelFormat::DepthComponent,
            GL_STENCIL => PixelFormat::StencilIndex,
            _ => Err(BadArgument(Error::enumeration("there is no such buffer to copy")))?,
        };
        gl.run_image(&ImageCommand { source, action: ImageAction::Draw(format) })
    };
    immediate glReadPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: Out<GLvoid>) => |gl| {
        let (layout, mut pixels) = (flat_layout(format, kind, IVec2::new(width, height), &gl.state.pack)?, pixels);
        gl.read_into(IVec2::new(x, y), &layout, pixels.bytes(layout.byte_len()))
    };
    compiled glPixelZoom(x: GLfloat, y: GLfloat) => |gl| gl.pixel_zoom([x, y]);
}

fn flat_layout(format: GLenum, kind: GLenum, size: IVec2, store: &PixelStore) -> Argument<ImageLayout> {
    ImageLayout::new_2d(typed(format)?, typed(kind)?, size, store).map_err(BadArgument)
}

pub fn source(layout: ImageLayout, pixels: &In<GLvoid>) -> ImageSource<'_> {
    pixels.bytes(layout.byte_len()).map_or(ImageSource::Absent(layout), |bytes| {
        ImageSource::Memory(Pixels { layout, bytes: bytes.into() })
    })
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
