//! Cameras: where the eye is and which way it is turned. A camera's frame is always orthonormal.

use glam::{DVec3, Mat3, Mat4, Vec3};

use super::check::{self, NEGLIGIBLE_ANGLE};
use super::{Error, Frame, Result, classic};

/// A right-handed orthonormal [`Frame`] at the eye, which looks along −w with v up.
///
/// ```
/// use glassic::glam::{Vec3, vec3, vec4};
/// use glassic::view::{Camera, Error};
///
/// // Up need not be unit, nor perpendicular to the line of sight.
/// let camera = Camera::look_at(vec3(5.0, 0.0, 0.0), Vec3::ZERO, vec3(3.0, 7.0, 0.0))?;
/// assert_eq!((camera.frame().u, camera.frame().v), (-Vec3::Z, Vec3::Y));
/// // The last column is −R·eye, not −eye.
/// assert_eq!(camera.view_matrix().w_axis, vec4(0.0, 0.0, -5.0, 1.0));
///
/// assert_eq!(Camera::look_at(Vec3::Y, Vec3::ZERO, Vec3::Y), Err(Error::UpAlongView));
/// # Ok::<(), Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera(Frame);

/// The directions from which technical drawings show an object.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StandardView {
    /// Along −z, with x to the right and y up.
    Front,
    /// Along −y, with x to the right and −z up.
    Top,
    /// Along −x, with −z to the right and y up.
    Side,
    /// Along (1, −1, −1), with y upright. All three axes are shortened equally.
    Isometric,
}

impl Camera {
    /// The camera of `gluLookAt`.
    ///
    /// # Errors
    /// [`Error::EyeAtTarget`], [`Error::ZeroUp`] or [`Error::UpAlongView`].
    #[doc(alias = "glassic_view_look_at", alias = "gluLookAt")]
    pub fn look_at(eye: Vec3, target: Vec3, up: Vec3) -> Result<Self> {
        check::finite(target.as_ref())?;
        Error::EyeAtTarget.unless(eye != target)?;
        Self::aimed(eye, target.as_dvec3() - eye.as_dvec3(), up)
    }

    /// A camera at `eye` that looks along `look`, which may have any length.
    ///
    /// # Errors
    /// [`Error::ZeroDirection`], [`Error::ZeroUp`] or [`Error::UpAlongView`].
    #[doc(alias = "glassic_view_look_along")]
    pub fn look_along(eye: Vec3, look: Vec3, up: Vec3) -> Result<Self> {
        check::direction(look)?;
        Self::aimed(eye, look.as_dvec3(), up)
    }

    /// A camera that sees `target` from `distance` away, in a standard view. Use it with
    /// [`orthographic`](super::orthographic).
    ///
    /// # Errors
    /// [`Error::DistanceNotPositive`].
    #[doc(alias = "glassic_view_standard_camera")]
    pub fn standard(view: StandardView, target: Vec3, distance: f32) -> Result<Self> {
        let (backward, up) = match view {
            StandardView::Front => (DVec3::Z, Vec3::Y),
            StandardView::Top => (DVec3::Y, Vec3::NEG_Z),
            StandardView::Side => (DVec3::X, Vec3::Y),
            StandardView::Isometric => (DVec3::new(-1.0, 1.0, 1.0).normalize(), Vec3::Y),
        };
        Self::backed_off(target, distance, backward, up)
    }

    /// A camera that starts at the front view of `target`, circles by `azimuth` degrees toward +x, and
    /// rises by `elevation` degrees toward +y. It may pass over the top.
    ///
    /// With [`orthographic`](super::orthographic) this gives any axonometric view: the isometric one
    /// has an azimuth of −45° and an elevation of 35.26°.
    ///
    /// # Errors
    /// [`Error::DistanceNotPositive`].
    #[doc(alias = "glassic_view_axonometric_camera")]
    pub fn axonometric(azimuth: f32, elevation: f32, target: Vec3, distance: f32) -> Result<Self> {
        check::finite(&[azimuth, elevation])?;
        let turn = classic::rotation(azimuth, Vec3::Y) * classic::rotation(-elevation, Vec3::X);
        Self::backed_off(target, distance, turn.z_axis.truncate().as_dvec3(), turn.y_axis.truncate())
    }

    /// The camera that has this frame.
    ///
    /// # Errors
    /// [`Error::NotOrthonormal`] when the axes are off by more than 0.0001, or are left-handed.
    pub fn from_frame(frame: Frame) -> Result<Self> {
        check::finite_matrices(&[frame.matrix()])?;
        let axes = Mat3::from_cols(frame.u, frame.v, frame.w);
        let is_orthonormal = (axes.transpose() * axes).abs_diff_eq(Mat3::IDENTITY, 1e-4);
        Error::NotOrthonormal.unless(is_orthonormal && axes.determinant() > 0.0)?;
        check::in_range(Self(frame).view_matrix()).and(Ok(Self(frame)))
    }

    /// The eye and the axes. [`Frame::matrix`] places the camera in the world.
    pub fn frame(&self) -> Frame {
        self.0
    }

    /// The matrix from world to eye coordinates: the inverse of the frame's matrix.
    ///
    /// As the frame is rigid, that is the transposed rotation R, with −R·eye as the last column.
    #[doc(alias = "glassic_view_view_matrix")]
    pub fn view_matrix(&self) -> Mat4 {
        let rotation = self.rotation();
        Mat4 { w_axis: rotation * (-self.0.origin).extend(1.0), ..rotation }
    }

    /// The matrix from object to eye coordinates: camera⁻¹ · model.
    #[doc(alias = "glassic_view_modelview")]
    pub fn modelview(&self, model: Mat4) -> Mat4 {
        self.view_matrix() * model
    }

    /// The matrix whose rows are u, v and w.
    pub(super) fn rotation(&self) -> Mat4 {
        Frame { origin: Vec3::ZERO, ..self.0 }.matrix().transpose()
    }

    fn backed_off(target: Vec3, distance: f32, backward: DVec3, up: Vec3) -> Result<Self> {
        check::finite(target.extend(distance).as_ref())?;
        Error::DistanceNotPositive.unless(distance > 0.0)?;
        let eye = target + distance * backward.as_vec3();
        Error::OutOfRange.unless(eye.is_finite())?;
        Self::aimed(eye, -backward, up)
    }

    fn aimed(eye: Vec3, look: DVec3, up: Vec3) -> Result<Self> {
        /// Below this sine, GLU's right axis points the wrong way even where it happens to be square.
        const STEEP: f64 = 0.01;
        check::finite(eye.as_ref())?;
        Error::ZeroUp.unless(up != Vec3::ZERO)?;
        let across = check::direction(up)?.reject_from(look);
        Error::UpAlongView.unless(across.length() > NEGLIGIBLE_ANGLE)?;
        let axes = |up: DVec3| {
            let rotation = classic::look_rotation(near_unit_length(look), near_unit_length(up));
            [0, 1, 2].map(|index| rotation.row(index).truncate())
        };
        // The steeper the view is, the more GLU's cross product in single precision leaves the axes askew.
        let is_square = |[u, _, w]: &[Vec3; 3]| {
            across.length() > STEEP && u.as_dvec3().dot(w.as_dvec3()).abs() < NEGLIGIBLE_ANGLE / 2.0
        };
        let [u, v, w] = Some(axes(up.as_dvec3())).filter(is_square).unwrap_or_else(|| axes(across));
        Self::from_frame(Frame { origin: eye, u, v, w })
    }
}

/// Scales by a power of two, which changes no digit, so that squares neither overflow nor vanish.
fn near_unit_length(vector: DVec3) -> DVec3 {
    vector * 0.5_f64.powi(vector.length().log2() as i32)
}
