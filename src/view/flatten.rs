//! Projections onto a plane. They keep no depth, which suits shadows and drawings on paper.

use glam::{DMat4, DVec4, Mat4, Vec3, Vec4};

use super::check::{self, NEGLIGIBLE_ANGLE};
use super::{Error, Result};

/// Slides every point along `direction` until it lies on `plane`. The projection is orthogonal when
/// the direction is the plane's normal.
///
/// ```
/// use glassic::glam::{vec3, vec4};
///
/// let ground = vec4(0.0, 1.0, 0.0, 0.0);
/// let shadow = glassic::view::parallel_onto_plane(vec3(1.0, -2.0, 0.0), ground)?;
/// assert_eq!(shadow.transform_point3(vec3(0.0, 4.0, 7.0)), vec3(2.0, 0.0, 7.0));
/// # Ok::<(), glassic::view::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroDirection`] or [`Error::DirectionInPlane`].
#[doc(alias = "glassic_view_parallel_onto_plane")]
pub fn parallel_onto_plane(direction: Vec3, plane: Vec4) -> Result<Mat4> {
    let cosine = check::direction(direction)?.dot(check::direction(plane.truncate())?);
    check::finite(&[plane.w])?;
    Error::DirectionInPlane.unless(cosine.abs() > NEGLIGIBLE_ANGLE)?;
    from_center(direction.extend(0.0).as_dvec4(), plane.as_dvec4())
}

/// Slides every point along its line through `center` until it lies on `plane`, once divided by w.
///
/// w is 1 on the plane, 0 level with the centre, and negative behind it.
///
/// # Errors
/// [`Error::ZeroDirection`] or [`Error::CenterOnPlane`].
#[doc(alias = "glassic_view_perspective_onto_plane")]
pub fn perspective_onto_plane(center: Vec3, plane: Vec4) -> Result<Mat4> {
    check::finite(center.extend(plane.w).as_ref())?;
    check::direction(plane.truncate())?;
    let (center, plane) = (center.extend(1.0).as_dvec4(), plane.as_dvec4());
    let rounding = f64::from(f32::EPSILON) * plane.abs().dot(center.abs());
    Error::CenterOnPlane.unless(plane.dot(center).abs() > rounding)?;
    from_center(center, plane)
}

/// The perspective from the origin onto the plane z = −`distance`. It only sets w to −z / `distance`.
///
/// # Errors
/// [`Error::DistanceNotPositive`].
#[doc(alias = "glassic_view_pinhole")]
pub fn pinhole(distance: f32) -> Result<Mat4> {
    check::finite(&[distance])?;
    Error::DistanceNotPositive.unless(distance > 0.0)?;
    perspective_onto_plane(Vec3::ZERO, Vec3::Z.extend(distance))
}

/// Takes from each point as much of `center` as puts it on the plane. A direction is a centre with w = 0.
fn from_center(center: DVec4, plane: DVec4) -> Result<Mat4> {
    let [x, y, z, w] = (plane / plane.dot(center)).to_array().map(|share| share * center);
    check::in_range((DMat4::IDENTITY - DMat4::from_cols(x, y, z, w)).as_mat4())
}
