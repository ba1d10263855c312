//! Coordinate frames, and how points and normals pass between them.

use glam::{Mat3, Mat4, Vec3};

use super::{Error, Result, check, classic};

/// A coordinate system, given in the world's coordinates. Its axes need not be unit or perpendicular.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Frame {
    /// The point whose coordinates in this frame are all 0.
    pub origin: Vec3,
    /// The first axis. A camera's points to its right.
    pub u: Vec3,
    /// The second axis. A camera's points up.
    pub v: Vec3,
    /// The third axis. A camera's points backward, away from what it sees.
    pub w: Vec3,
}

impl Frame {
    /// The world's own frame.
    pub const WORLD: Self = Self { origin: Vec3::ZERO, u: Vec3::X, v: Vec3::Y, w: Vec3::Z };

    /// From this frame's coordinates to the world's. The columns are u, v, w and the origin.
    #[doc(alias = "glassic_view_frame_matrix")]
    pub fn matrix(&self) -> Mat4 {
        Mat4::from_cols(self.u.extend(0.0), self.v.extend(0.0), self.w.extend(0.0), self.origin.extend(1.0))
    }
}

/// The matrix that turns a point's coordinates in `from` into the same point's coordinates in `to`.
///
/// ```
/// use glassic::glam::{Vec3, vec3};
/// use glassic::view::{Frame, change_of_basis};
///
/// let turned = Frame { origin: vec3(5.0, 0.0, 0.0), u: Vec3::Y, v: -Vec3::X, w: Vec3::Z };
/// let matrix = change_of_basis(Frame::WORLD, turned)?;
/// assert_eq!(matrix.transform_point3(vec3(5.0, 2.0, 0.0)), vec3(2.0, 0.0, 0.0));
/// # Ok::<(), glassic::view::Error>(())
/// ```
///
/// # Errors
/// [`Error::SingularMatrix`] when the axes of `to` lie in one plane.
#[doc(alias = "glassic_view_change_of_basis")]
pub fn change_of_basis(from: Frame, to: Frame) -> Result<Mat4> {
    check::finite_matrices(&[from.matrix()])?;
    check::in_range((check::inverse(to.matrix())? * from.matrix().as_dmat4()).as_mat4())
}

/// The matrix that keeps normals perpendicular to surfaces that `modelview` moves: the transpose of
/// its inverse. It does not keep their length.
///
/// ```
/// use glassic::glam::{Mat4, vec3};
///
/// // Stretch the plane x − y = 0 along x.
/// let stretch = Mat4::from_scale(vec3(2.0, 1.0, 1.0));
/// let (tangent, normal) = (stretch.transform_vector3(vec3(1.0, 1.0, 0.0)), vec3(1.0, -1.0, 0.0));
/// assert_eq!(tangent.dot(stretch.transform_vector3(normal)), 3.0);
/// assert_eq!(tangent.dot(glassic::view::normal_matrix(stretch)? * normal), 0.0);
/// # Ok::<(), glassic::view::Error>(())
/// ```
///
/// # Errors
/// [`Error::SingularMatrix`] when `modelview` flattens space.
#[doc(alias = "glassic_view_normal_matrix")]
pub fn normal_matrix(modelview: Mat4) -> Result<Mat3> {
    check::inverse(modelview)?;
    let matrix = classic::normal_matrix(&modelview).map(Mat3::from);
    // A determinant that overflows leaves a matrix of zeros.
    matrix.filter(|matrix| matrix.is_finite() && *matrix != Mat3::ZERO).ok_or(Error::OutOfRange)
}
