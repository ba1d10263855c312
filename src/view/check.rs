//! Tests for degenerate numbers. They work in double precision, where products of `f32` cannot overflow.

use glam::{DMat4, DVec3, Mat4, Vec3};

use super::{Error, Result};

/// An angle, in radians, that a few roundings in single precision could have made out of none.
pub const NEGLIGIBLE_ANGLE: f64 = 1e-6;

pub fn finite(numbers: &[f32]) -> Result<()> {
    Error::NotFinite.unless(numbers.iter().all(|number| number.is_finite()))
}

pub fn finite_matrices(matrices: &[Mat4]) -> Result<()> {
    Error::NotFinite.unless(matrices.iter().all(Mat4::is_finite))
}

/// The unit vector along `vector`.
pub fn direction(vector: Vec3) -> Result<DVec3> {
    finite(vector.as_ref())?;
    vector.as_dvec3().try_normalize().ok_or(Error::ZeroDirection)
}

/// Passes a result on, unless it overflowed.
pub fn in_range(matrix: Mat4) -> Result<Mat4> {
    Error::OutOfRange.unless(matrix.is_finite()).and(Ok(matrix))
}

/// Passes on a result that has an inverse in theory, unless overflow or underflow has cost it that.
pub fn still_invertible(matrix: Mat4) -> Result<Mat4> {
    inverse(matrix).or(Err(Error::OutOfRange)).and(Ok(matrix))
}

/// The inverse, unless the rounding of the entries could be all that keeps the determinant from 0.
pub fn inverse(matrix: Mat4) -> Result<DMat4> {
    finite_matrices(&[matrix])?;
    let matrix = matrix.as_dmat4();
    let inverse = matrix.try_inverse().ok_or(Error::SingularMatrix)?;
    // Changing entry (i, j) by a fraction e changes the determinant by the fraction e·m(i, j)·m⁻¹(j, i).
    // Unlike the determinant itself, that does not depend on the units of any axis.
    let sensitivity: f64 = (0..4).map(|index| matrix.row(index).abs().dot(inverse.col(index).abs())).sum();
    Error::SingularMatrix.unless(sensitivity * f64::from(f32::EPSILON) < 1.0).and(Ok(inverse))
}
