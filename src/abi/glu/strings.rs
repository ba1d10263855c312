//! The names of errors, and what GLU says about itself.
//!
//! Programs print these texts, so they are the ones that other GLUs give, slips included.

use std::ffi::CStr;

use super::codes::*;
use crate::abi::prelude::*;

const GLU_VERSION: GLenum = 100800;
const GLU_EXTENSIONS: GLenum = 100801;
const GLU_TESS_ERROR1: GLenum = 100151;
const GLU_NURBS_ERROR1: GLenum = 100251;

const TESS_ERRORS: [&CStr; 6] = [
    c"gluTessBeginPolygon() must precede a gluTessEndPolygon()",
    c"gluTessBeginContour() must precede a gluTessEndContour()",
    c"gluTessEndPolygon() must follow a gluTessBeginPolygon()",
    c"gluTessEndContour() must follow a gluTessBeginContour()",
    c"a coordinate is too large",
    c"need combine callback",
];

const NURBS_ERRORS: [&CStr; 37] = [
    c"spline order un-supported",
    c"too few knots",
    c"valid knot range is empty",
    c"decreasing knot sequence knot",
    c"knot multiplicity greater than order of spline",
    c"gluEndCurve() must follow gluBeginCurve()",
    c"gluBeginCurve() must precede gluEndCurve()",
    c"missing or extra geometric data",
    c"can't draw piecewise linear trimming curves",
    c"missing or extra domain data",
    c"missing or extra domain data",
    c"gluEndTrim() must precede gluEndSurface()",
    c"gluBeginSurface() must precede gluEndSurface()",
    c"curve of improper type passed as trim curve",
    c"gluBeginSurface() must precede gluBeginTrim()",
    c"gluEndTrim() must follow gluBeginTrim()",
    c"gluBeginTrim() must precede gluEndTrim()",
    c"invalid or missing trim curve",
    c"gluBeginTrim() must precede gluPwlCurve()",
    c"piecewise linear trimming curve referenced twice",
    c"piecewise linear trimming curve and nurbs curve mixed",
    c"improper usage of trim data type",
    c"nurbs curve referenced twice",
    c"nurbs curve and piecewise linear trimming curve mixed",
    c"nurbs surface referenced twice",
    c"invalid property",
    c"gluEndSurface() must follow gluBeginSurface()",
    c"intersecting or misoriented trim curves",
    c"intersecting trim curves",
    c"UNUSED",
    c"unconnected trim curves",
    c"unknown knot error",
    c"negative vertex count encountered",
    c"negative byte-stride encounteed",
    c"unknown type descriptor",
    c"null control point reference",
    c"duplicate point on piecewise linear trimming curve",
];

entry_points! {
    free gluErrorString(error: GLenum) -> Text => |_| error_text(error).map_or_else(Text::default, Text::from_static);
    free gluGetString(name: GLenum) -> Text => |_| match name {
        GLU_VERSION => Text::from_static(c"1.3"),
        GLU_EXTENSIONS => Text::from_static(c"GLU_EXT_nurbs_tessellator GLU_EXT_object_space_tess "),
        _ => Text::default(),
    };
    free gluCheckExtension(name: Text, extensions: Text) -> GLboolean => |_| {
        let mut listed = extensions.bytes().split(|&byte| byte == b' ').filter(|word| !word.is_empty());
        GLboolean::from(listed.any(|word| word == name.bytes()))
    };
}

fn error_text(error: GLenum) -> Option<&'static CStr> {
    Some(match error {
        GL_NO_ERROR => c"no error",
        GL_INVALID_ENUM | GLU_INVALID_ENUM => c"invalid enumerant",
        GL_INVALID_VALUE | GLU_INVALID_VALUE => c"invalid value",
        GL_INVALID_OPERATION | GLU_INVALID_OPERATION => c"invalid operation",
        GL_STACK_OVERFLOW => c"stack overflow",
        GL_STACK_UNDERFLOW => c"stack underflow",
        GL_OUT_OF_MEMORY | GLU_OUT_OF_MEMORY => c"out of memory",
        GL_INVALID_FRAMEBUFFER_OPERATION => c"invalid framebuffer operation",
        GL_TABLE_TOO_LARGE => c"table too large",
        GLU_INCOMPATIBLE_GL_VERSION => c"incompatible gl version",
        GLU_TESS_ERROR1..GLU_NURBS_ERROR1 => TESS_ERRORS.get((error - GLU_TESS_ERROR1) as usize)?,
        GLU_NURBS_ERROR1.. => NURBS_ERRORS.get((error - GLU_NURBS_ERROR1) as usize)?,
        _ => return None,
    })
}
