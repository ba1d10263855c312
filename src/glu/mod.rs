//! GLU, on top of `Context`.

pub(crate) mod cameras;
pub(crate) mod mipmaps;
pub(crate) mod nurbs;
pub(crate) mod scale;
pub(crate) mod tess;
