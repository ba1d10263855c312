//! Calls that act on whole buffers.

use super::framebuffer_objects::color_buffer;
use crate::abi::prelude::*;
use crate::model::state::{Buffers, ColorBuffer, DrawBuffers};

entry_points! {
    #[before(crate::abi::glut::before_clear(mask))]
    compiled glClear(mask: GLbitfield)
        => |gl| gl.clear(Buffers::from_bits(mask).ok_or(BadArgument(Error::value("the mask has a bit that names no buffer")))?);
    compiled glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) => |gl| gl.clear_color([red, green, blue, alpha]);
    compiled glClearColorIiEXT(red: GLint, green: GLint, blue: GLint, alpha: GLint) => |gl| gl.clear_color_integers([red, green, blue, alpha]);
    compiled glClearColorIuiEXT(red: GLuint, green: GLuint, blue: GLuint, alpha: GLuint)
        => |gl| gl.clear_color_integers([red, green, blue, alpha].map(u32::cast_signed));
    compiled glClearDepth(depth: GLdouble) => |gl| gl.clear_depth(depth);
    compiled glClearStencil(index: GLint) => |gl| gl.clear_stencil(index);
    compiled glClearIndex(index: GLfloat) => |gl| gl.clear_index(index);
    compiled glClearAccum(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) => |gl| gl.clear_accum([red, green, blue, alpha]);
    compiled glAccum(operation: GLenum, value: GLfloat) => |gl| gl.run(&Command::Accumulate(typed(operation)?, value));
    compiled glDrawBuffer(buffer: GLenum) => |gl| gl.draw_buffer(color_buffer(buffer)?);
    compiled glDrawBuffers[ARB ATI](n: GLsizei, buffers: In<GLenum>) => |gl| gl.set_draw_buffers(draw_buffers(n, buffers)?);
    compiled glReadBuffer(buffer: GLenum) => |gl| gl.read_buffer(color_buffer(buffer)?);
    compiled glColorMask(red: GLboolean, green: GLboolean, blue: GLboolean, alpha: GLboolean)
        => |gl| gl.color_mask([red, green, blue, alpha].map(|flag| flag != 0));
    compiled glIndexMask(mask: GLuint) => |gl| gl.index_mask(mask);
    compiled glDepthMask(flag: GLboolean) => |gl| gl.depth_mask(flag != 0);
    compiled glStencilMask(mask: GLuint) => |gl| gl.stencil_mask(mask);
    #[after(crate::abi::system::after_flush())]
    immediate glFlush() => |gl| gl.flush();
    #[after(crate::abi::system::after_flush())]
    immediate glFinish() => |gl| gl.finish();
}

fn draw_buffers(n: GLsizei, names: In<GLenum>) -> Argument<DrawBuffers> {
    let len = count(n)? as usize;
    DrawBuffers::check_len(len).map_err(BadArgument)?;
    let buffers: Vec<ColorBuffer> =
        names.to_vec(len)?.into_iter().map(color_buffer).collect::<Argument<_>>()?;
    DrawBuffers::listing(&buffers).map_err(BadArgument)
}
