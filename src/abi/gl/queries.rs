//! Asking about state, errors and the implementation.

use std::ffi::{CStr, CString};
use std::sync::OnceLock;

use super::state_table::value;
use crate::abi::prelude::*;

/// Programs look for this name, which the registry lacks. It is the same as the ARB's.
const UNREGISTERED: &str = "GL_EXT_texture_rectangle";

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
    const NAMES: [GLenum; 5] =
        [GL_VENDOR, GL_RENDERER, GL_VERSION, GL_SHADING_LANGUAGE_VERSION, GL_EXTENSIONS];
    /// Programs keep the pointers, so each text is made once and never freed.
    static TEXTS: OnceLock<[CString; NAMES.len()]> = OnceLock::new();
    let index = NAMES.iter().position(|&known| known == name);
    let index = index.ok_or(BadArgument(Error::enumeration("there is no such string")))?;
    let texts = TEXTS.get_or_init(|| {
        let (get, extensions) = (gl.get(), String::from_iter(extensions(gl).flat_map(|name| [name, " "])));
        [get.vendor(), &get.renderer(), get.version(), get.shading_language_version(), &extensions]
            .map(|text| CString::new(text).unwrap_or_default())
    });
    Ok(&texts[index])
}

/// The extensions that work on this driver.
pub fn extensions(gl: &Context) -> impl Iterator<Item = &'static str> {
    let has_anisotropy = gl.get().max_anisotropy().is_some();
    let is_offered = move |&name: &&str| has_anisotropy || name != "GL_EXT_texture_filter_anisotropic";
    EXTENSIONS.lines().filter(is_offered).chain([UNREGISTERED])
}
