//! GLU, as a client of the safe API.

pub(crate) mod cameras;
pub(crate) mod nurbs;
pub(crate) mod quadric;
pub(crate) mod tess;
