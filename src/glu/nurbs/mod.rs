//! GLU's NURBS curves and trimmed surfaces (GLU 1.3 §7), evaluated on the CPU.
//!
//! A [`NurbsCurve`] or a [`NurbsSurface`] becomes a [`Job`], and so do the C calls that a [`Renderer`] collects.
//! A job is cut at its knots into Bézier patches, each of which is sampled at its own rate, and the result is a
//! [`Tessellation`]. Nothing here calls the program: errors and geometry are returned.

mod bezier;
mod error;
mod job;
mod knots;
mod maps;
mod mesh;
mod options;
mod patch;
mod properties;
mod renderer;
mod ruler;
mod sampling;
mod shapes;
mod spline;
mod surface;
mod tessellation;
#[cfg(test)]
mod tests;
mod trim_loop;
mod trim_region;

pub(crate) use error::NurbsError;
pub(crate) use job::Job;
pub use knots::Knots;
pub(crate) use knots::MAX_KNOTS;
pub use mesh::{NurbsMesh, NurbsVertex};
pub use options::{NurbsOptions, Sampling};
pub use properties::DisplayMode;
pub(crate) use properties::{Method, Mode, Properties};
pub(crate) use renderer::{Event, Renderer};
pub(crate) use sampling::View;
pub use shapes::{NurbsAttribute, NurbsCurve, NurbsSurface, TrimCurve};
pub(crate) use spline::{Spline, Target};
pub(crate) use tessellation::Tessellation;
