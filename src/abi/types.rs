//! GL's names for C types.

pub type GLenum = u32;
pub type GLbitfield = u32;
pub type GLboolean = u8;
pub type GLbyte = i8;
pub type GLubyte = u8;
pub type GLshort = i16;
pub type GLushort = u16;
pub type GLint = i32;
pub type GLuint = u32;
pub type GLsizei = i32;
pub type GLfloat = f32;
pub type GLdouble = f64;
pub type GLvoid = std::ffi::c_void;
pub type GLintptr = isize;
pub type GLsizeiptr = isize;
pub type GLchar = std::ffi::c_char;
pub type GLhandleARB = u32;

/// The `GLint` that says where a variable is. A refused call returns −1, as for an unknown name.
#[repr(transparent)]
pub struct Location(GLint);

impl Default for Location {
    fn default() -> Self {
        Self(-1)
    }
}

impl From<Option<u32>> for Location {
    fn from(location: Option<u32>) -> Self {
        location.map_or_else(Self::default, |location| Self(location.cast_signed()))
    }
}
