//! Asking about state, errors and the implementation.

use std::ffi::{CStr, CString};
use std::sync::OnceLock;

use super::limits::is_offered;
use super::state_table::value;
use crate::abi::prelude::*;

/// Programs look for this name, which the registry lacks. It is the same as the ARB's.
const UNREGISTERED: &str = "GL_EXT_texture_rectangle";
const VERSION: &str = concat!("2.1 glassic ", env!("CARGO_PKG_VERSION"));

/// A name on each line. The headers announce the same ones.
pub const EXTENSIONS: &str = include_str!("extensions.txt");

entry_points! {
    immediate glGetBooleanv(name: GLenum, results: Out<GLboolean>) => |gl| value(gl, name)?.write_to(&results);
    immediate glGetIntegerv(name: GLenum, results: Out<GLint>) => |gl| value(gl, name)?.write_to(&results);
    immediate glGetFloatv(name: GLenum, results: Out<GLfloat>) => |gl| value(gl, name)?.write_to(&results);
    immediate glGetDoublev(name: GLenum, results: Out<GLdouble>) => |gl| value(gl, name)?.write_to(&results);
    immediate glGetError() -> GLenum => |gl| gl.take_error().map_or(GL_NO_ERROR, |error| error.kind().to_gl());
    immediate glGetString(name: GLenum) -> Text => |gl| Text::from_static(string(gl, name)?);
}

fn string(gl: &Context, name: GLenum) -> Argument<&'static CStr> {
    static RENDERER: OnceLock<CString> = OnceLock::new();
    static VERSION_TEXT: OnceLock<CString> = OnceLock::new();
    static EXTENSIONS_TEXT: OnceLock<CString> = OnceLock::new();
    let text = |text: String| CString::new(text).unwrap_or_default();
    Ok(match name {
        GL_VENDOR => c"glassic",
        GL_RENDERER => RENDERER.get_or_init(|| text(format!("glassic on {}", gl.device().limits().renderer))),
        GL_VERSION => VERSION_TEXT.get_or_init(|| text(VERSION.to_owned())),
        GL_SHADING_LANGUAGE_VERSION => c"1.20",
        GL_EXTENSIONS => {
            EXTENSIONS_TEXT.get_or_init(|| text(extensions(gl).flat_map(|name| [name, " "]).collect()))
        }
        _ => return Err(BadArgument(Error::enumeration("there is no such string"))),
    })
}

/// Those that work on this driver.
pub fn extensions(gl: &Context) -> impl Iterator<Item = &'static str> {
    EXTENSIONS.lines().filter(|name| is_offered(gl, name)).chain([UNREGISTERED])
}
