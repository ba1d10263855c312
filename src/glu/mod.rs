//! GLU, as a client of the safe API.

pub(crate) mod cameras;
pub(crate) mod mipmaps;
pub(crate) mod nurbs;
pub(crate) mod quadric;
pub(crate) mod scale;
pub(crate) mod tess;
