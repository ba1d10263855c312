//! The mathematics of viewing. Nothing here needs a context, or uses another part of glassic.
//!
//! A point passes through six coordinate systems on its way to the screen:
//!
//! | Into | By | See |
//! |---|---|---|
//! | object | | [`Frame`], [`normal_matrix`] |
//! | world | the model matrix | [`change_of_basis`] |
//! | eye | the view matrix | [`Camera`] |
//! | clip | the projection | [`orthographic`], [`Oblique`], [`perspective`], [`frustum`], [`FrustumStages`] |
//! | normalised device | clipping, then dividing by w | [`Outcode`], [`clip_segment`], [`clip_polygon`] |
//! | window | the viewport | [`Viewport`], [`project`], [`unproject`] |
//!
//! [`trace()`] follows a point through all of them:
//!
//! ```
//! use glassic::glam::{Mat4, Vec3, vec3};
//! use glassic::view::{self, Camera, Viewport};
//!
//! let model = Mat4::from_translation(vec3(2.0, 0.0, 0.0));
//! let camera = Camera::look_at(vec3(0.0, 0.0, 4.0), Vec3::ZERO, Vec3::Y)?;
//! let projection = view::perspective(90.0, 1.0, 2.0, 6.0)?;
//! let trace = view::trace(Vec3::Y, model, camera.view_matrix(), projection, Viewport::new(0, 0, 400, 400))?;
//! assert_eq!(trace.to_string(), "\
//! space           x          y          z          w
//! object      0.000      1.000      0.000      1.000
//! world       2.000      1.000      0.000      1.000
//! eye         2.000      1.000     -4.000      1.000
//! clip        2.000      1.000      2.000      4.000  inside
//! device      0.500      0.250      0.500
//! window    300.000    250.000      0.750");
//! # Ok::<(), view::Error>(())
//! ```
//!
//! [`Normalizing`] is the textbooks' route to their canonical volume, [`vanishing_point`] says where
//! parallel lines meet, and [`parallel_onto_plane`] and [`perspective_onto_plane`] flatten space.
//!
//! # Conventions
//!
//! They are GL's. Angles are in degrees. Matrices act on column vectors, so the rightmost factor acts
//! first. The eye looks along −z with y up, and `near` and `far` are distances along that direction.
//! A plane (a, b, c, d) holds the points with ax + by + cz + d = 0.
//!
//! The GL and GLU calls use the same formulas, but accept whatever Mesa accepts. Here, arguments that
//! describe nothing are an [`Error`] that names the cause. C has all this in `<glassic/view.h>`.

mod basis;
mod camera;
mod canonical;
mod check;
pub(crate) mod classic;
mod clip;
pub(crate) mod clipper;
mod error;
mod flatten;
mod oblique;
mod projection;
mod stages;
#[cfg(test)]
mod tests;
mod trace;
mod vanishing;
mod viewport;

pub use basis::{Frame, change_of_basis, normal_matrix};
pub use camera::{Camera, StandardView};
pub use canonical::{Convention, Normalizing};
pub use clip::{ClippedSegment, Outcode, boundary_coordinates, clip_polygon, clip_segment};
pub use error::{Error, Result};
pub use flatten::{parallel_onto_plane, perspective_onto_plane, pinhole};
pub use oblique::Oblique;
pub use projection::{Planes, frustum, orthographic, perspective};
pub use stages::FrustumStages;
pub use trace::{Trace, trace};
pub use vanishing::{PerspectiveKind, principal_vanishing_points, vanishing_point};
pub use viewport::{Viewport, project, unproject, unproject4};
