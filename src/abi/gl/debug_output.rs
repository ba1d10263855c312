//! The callback for errors, from `GL_KHR_debug`. PyOpenGL learns of errors in no other way.

use std::ffi::{CString, c_char, c_void};

use crate::abi::prelude::*;

type Callback = extern "C" fn(GLenum, GLenum, GLuint, GLenum, GLsizei, *const c_char, *const c_void);

entry_points! {
    immediate glDebugMessageCallback(callback: In<GLvoid>, data: In<GLvoid>)
        => |gl| gl.set_debug_callback(caller(callback.address(), data.address()), [callback.address(), data.address()]);
    immediate glDebugMessageControl(source: GLenum, kind: GLenum, severity: GLenum, len: GLsizei, messages: In<GLuint>, is_wanted: GLboolean) => |gl| {
        let messages = messages.to_vec(item_count(len)? as usize)?;
        control(gl, [source, kind, severity], &messages, is_wanted != 0)
    };
}

/// Every message that we send has these.
const SOURCE_KIND_SEVERITY: [GLenum; 3] = [GL_DEBUG_SOURCE_API, GL_DEBUG_TYPE_ERROR, GL_DEBUG_SEVERITY_HIGH];

fn caller(function: usize, data: usize) -> Option<Box<dyn Fn(Error)>> {
    // SAFETY: the program vouches that it is null or such a function. The specification forbids that
    // function to call GL, so the context may stay borrowed while it runs.
    let function = unsafe {
        std::mem::transmute::<*const c_void, Option<Callback>>(std::ptr::with_exposed_provenance(function))
    }?;
    Some(Box::new(move |error| {
        let text = CString::new(error.to_string()).unwrap_or_default();
        let ([source, kind, severity], len) = (SOURCE_KIND_SEVERITY, text.count_bytes() as GLsizei);
        let data = std::ptr::with_exposed_provenance(data);
        function(source, kind, error.kind().to_gl(), severity, len, text.as_ptr(), data);
    }))
}

fn control(gl: &mut Context, chosen: [GLenum; 3], messages: &[GLuint], is_wanted: bool) -> crate::Result {
    let [source, kind, severity] = chosen;
    Error::enumeration("there is no such source, type or severity").unless(
        matches!(source, GL_DONT_CARE | GL_DEBUG_SOURCE_API..=GL_DEBUG_SOURCE_OTHER)
            && matches!(kind, GL_DONT_CARE | GL_DEBUG_TYPE_ERROR..=GL_DEBUG_TYPE_OTHER | GL_DEBUG_TYPE_MARKER..=GL_DEBUG_TYPE_POP_GROUP)
            && matches!(severity, GL_DONT_CARE | GL_DEBUG_SEVERITY_HIGH..=GL_DEBUG_SEVERITY_LOW | GL_DEBUG_SEVERITY_NOTIFICATION),
    )?;
    Error::operation("a list of messages needs a source and a type, and no severity")
        .unless(messages.is_empty() || chosen.map(|it| it == GL_DONT_CARE) == [false, false, true])?;
    if chosen
        .into_iter()
        .zip(SOURCE_KIND_SEVERITY)
        .all(|(chosen, ours)| [ours, GL_DONT_CARE].contains(&chosen))
    {
        match messages {
            [] => gl.debug_message_control(None, is_wanted),
            _ => messages.iter().for_each(|&message| gl.set_debug_message_wanted(message, is_wanted)),
        }
    }
    Ok(())
}
