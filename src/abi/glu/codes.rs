//! The error codes that all parts of GLU share.

use crate::abi::types::GLenum;

pub const GLU_INVALID_ENUM: GLenum = 100900;
pub const GLU_INVALID_VALUE: GLenum = 100901;
pub const GLU_OUT_OF_MEMORY: GLenum = 100902;
pub const GLU_INCOMPATIBLE_GL_VERSION: GLenum = 100903;
pub const GLU_INVALID_OPERATION: GLenum = 100904;
