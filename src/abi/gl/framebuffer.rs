//! Calls that act on whole buffers.

use crate::Buffers;
use crate::abi::prelude::*;

entry_points! {
    compiled glClear(mask: GLbitfield)
        => |gl| gl.clear(Buffers::from_bits(mask).ok_or(BadArgument(Error::value("the mask has a bit that names no buffer")))?);
    compiled glClearColor(red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) => |gl| gl.clear_color([red, green, blue, alpha]);
    compiled glClearDepth(depth: GLdouble) => |gl| gl.clear_depth(depth);
    immediate glFlush() => |gl| gl.flush();
    immediate glFinish() => |gl| gl.finish();
}
