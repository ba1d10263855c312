//! Selection and feedback.

use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::state::{NameChange, RenderMode};

entry_points! {
    immediate glRenderMode(mode: GLenum) -> GLint => |gl| {
        let reported = gl.set_render_mode(typed(mode)?)?;
        // SAFETY: the program has to keep its buffer until the mode ends, and no more words were
        // gathered than it has room for.
        unsafe { Out::<u32>::at(reported.address) }.write(reported.words);
        reported.count
    };
    immediate glSelectBuffer(size: GLsizei, buffer: Out<GLuint>)
        => |gl| gl.state.selection.report.buffer = Some(checked_buffer(gl, RenderMode::Select, size, buffer.address())?);
    immediate glFeedbackBuffer(size: GLsizei, kind: GLenum, buffer: Out<GLfloat>) => |gl| {
        let buffer = checked_buffer(gl, RenderMode::Feedback, size, buffer.address())?;
        (gl.state.feedback.kind, gl.state.feedback.report.buffer) = (typed(kind)?, Some(buffer));
    };
    compiled glInitNames() => |gl| gl.run(&Command::Names(NameChange::Clear));
    compiled glLoadName(name: GLuint) => |gl| gl.run(&Command::Names(NameChange::Load(name)));
    compiled glPushName(name: GLuint) => |gl| gl.run(&Command::Names(NameChange::Push(name)));
    compiled glPopName() => |gl| gl.run(&Command::Names(NameChange::Pop));
    compiled glPassThrough(token: GLfloat) => |gl| gl.run(&Command::PassThrough(token));
}

/// The address and the capacity.
fn checked_buffer(
    gl: &Context,
    mode: RenderMode,
    size: GLsizei,
    address: usize,
) -> Result<(usize, usize), Refusal> {
    let capacity = count(size)? as usize;
    Error::operation("the mode's buffer is in use").unless(gl.state.pipeline.render_mode != mode)?;
    Error::value("the buffer is null").unless(address != 0 || capacity == 0)?;
    Ok((address, capacity))
}
