//! GLU's NURBS curves and trimmed surfaces (GLU 1.3 §7), evaluated on the CPU.
//!
//! A [`Renderer`] collects the program's calls into a [`Job`]. That is cut at its knots into Bézier
//! patches, each of which is sampled at its own rate, and the result is a [`Tessellation`]. Nothing
//! here calls the program: errors and geometry are returned.

mod bezier;
mod error;
mod job;
mod knots;
mod maps;
mod patch;
mod properties;
mod renderer;
mod ruler;
mod sampling;
mod spline;
mod surface;
mod tessellation;
#[cfg(test)]
mod tests;
mod trim_loop;
mod trim_region;

pub(crate) use error::NurbsError;
pub(crate) use job::Job;
pub(crate) use knots::Knots;
pub(crate) use properties::{DisplayMode, Method, Mode, Properties};
pub(crate) use renderer::{Event, Renderer};
pub(crate) use sampling::View;
pub(crate) use spline::{Spline, Target};
pub(crate) use tessellation::Tessellation;
