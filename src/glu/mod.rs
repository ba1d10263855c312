//! GLU: quadrics, polygon tessellation, NURBS, mipmaps and picking, on top of [`Context`].
//!
//! Nothing here calls back into the program. Where C's GLU has a callback, the geometry or the error is returned.
//!
//! | To | Use |
//! |---|---|
//! | draw a sphere, a cylinder or a disk | [`Quadric`] |
//! | fill a polygon that is concave, has holes or crosses itself | [`Tessellator`] |
//! | draw or sample a NURBS curve or a trimmed surface | [`NurbsCurve`], [`NurbsSurface`], [`NurbsOptions`] |
//! | make mipmaps, or resize an image | [`Context::build_mipmaps`], [`scale_image`] |
//! | set up a camera | [`Context::look_at`], [`Context::perspective`], [`Context::ortho_2d`] |
//! | find what is under the pointer | [`Context::pick_matrix`] with [`Context::select`] |
//! | go between object and window coordinates | [`Context::project`], [`Context::unproject`] |
//!
//! [`view`](crate::view) has the cameras and the projecting for any matrices, without a context.

pub(crate) mod cameras;
mod error;
pub(crate) mod mipmaps;
pub(crate) mod nurbs;
mod projecting;
mod quadrics;
pub(crate) mod scale;
pub(crate) mod tess;

pub use self::error::{Error, Result};
pub use self::nurbs::{
    DisplayMode, Knots, NurbsAttribute, NurbsCurve, NurbsMesh, NurbsOptions, NurbsSurface, NurbsVertex,
    Sampling, TrimCurve,
};
pub use self::scale::scale_image;
pub use self::tess::{Blend, Boundary, TessVertex, Tessellator, Triangle, Triangulation, WindingRule};
#[cfg(doc)]
use crate::Context;
pub use crate::model::shapes::quadric::{DrawStyle, Normals, Quadric};
