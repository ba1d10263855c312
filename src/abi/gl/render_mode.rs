//! Selection and feedback.

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::state::{RenderMode, ResultBuffer};

entry_points! {
    immediate glRenderMode(mode: GLenum) -> GLint => |gl| {
        let results = gl.set_render_mode(typed(mode)?)?;
        // SAFETY: the program has to keep its buffer until the mode ends, and no more words were
        // gathered than it has room for. The growing buffer of the Rust API has the null address.
        unsafe { Out::<u32>::at(results.address) }.write(results.words);
        results.count.map_or(-1, u32::cast_signed)
    };
    immediate glSelectBuffer(size: GLsizei, buffer: Out<GLuint>)
        => |gl| gl.set_selection_buffer(checked_buffer(gl, RenderMode::Select, size, buffer.address())?);
    immediate glFeedbackBuffer(size: GLsizei, kind: GLenum, buffer: Out<GLfloat>)
        => |gl| gl.set_feedback_buffer(checked_buffer(gl, RenderMode::Feedback, size, buffer.address())?, typed(kind)?);
    compiled glInitNames() => |gl| gl.init_names();
    compiled glLoadName(name: GLuint) => |gl| gl.load_name(name);
    compiled glPushName(name: GLuint) => |gl| gl.push_name(name);
    compiled glPopName() => |gl| gl.pop_name();
    compiled glPassThrough(token: GLfloat) => |gl| gl.pass_through(token);
}

fn checked_buffer(
    gl: &Context,
    mode: RenderMode,
    size: GLsizei,
    address: usize,
) -> Result<ResultBuffer, Refusal> {
    let buffer = ResultBuffer { address, capacity: count(size)? as usize };
    gl.check_result_buffer(mode, buffer)?;
    Ok(buffer)
}
