//! View volumes, and the projections that take them to GL's cube from −1 to 1.

use glam::{Mat4, Vec2, Vec3};

use super::{Error, Result, check, classic};

/// The six planes of a view volume, in eye coordinates: a box for [`orthographic`], and a pyramid
/// through a window on the near plane for [`frustum`].
///
/// As in GL, swapping two opposite planes mirrors the picture or reverses its depths.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct Planes {
    /// The x of the window's left edge.
    pub left: f32,
    /// The x of its right edge.
    pub right: f32,
    /// The y of its lower edge.
    pub bottom: f32,
    /// The y of its upper edge.
    pub top: f32,
    /// The distance along −z to the near plane.
    pub near: f32,
    /// The distance along −z to the far plane.
    pub far: f32,
}

impl Planes {
    /// A volume whose window is centred on the line of sight.
    #[doc(alias = "glassic_view_centered_planes")]
    pub fn centered(width: f32, height: f32, near: f32, far: f32) -> Self {
        let (right, top) = (width / 2.0, height / 2.0);
        Self { left: -right, right, bottom: -top, top, near, far }
    }

    /// The frustum of [`perspective`].
    ///
    /// # Errors
    /// The errors of [`perspective`].
    #[doc(alias = "glassic_view_field_of_view_planes")]
    pub fn from_field_of_view(fovy: f32, aspect: f32, near: f32, far: f32) -> Result<Self> {
        perspective(fovy, aspect, near, far)?;
        let height = 2.0 * near * half_angle_tangent(fovy)?;
        Self::centered(aspect * height, height, near, far).derived_frustum()
    }

    /// The off-axis frustum through which `eye` sees a fixed screen, as for stereo or head tracking.
    ///
    /// The screen is centred on the origin in the plane z = 0, and the eye is on its +z side. The camera
    /// that goes with the frustum is at `eye` and looks along −z.
    ///
    /// # Errors
    /// [`Error::DistanceNotPositive`] when the eye is not in front of the screen, and those of [`frustum`].
    #[doc(alias = "glassic_view_off_axis_planes")]
    pub fn off_axis(eye: Vec3, screen_size: Vec2, near: f32, far: f32) -> Result<Self> {
        check::finite(eye.as_ref())?;
        frustum(Self::centered(screen_size.x, screen_size.y, near, far))?;
        Error::DistanceNotPositive.unless(eye.z > 0.0)?;
        let [low, high] = [-0.5, 0.5].map(|side| (side * screen_size - eye.truncate()) * (near / eye.z));
        Self { left: low.x, right: high.x, bottom: low.y, top: high.y, near, far }.derived_frustum()
    }

    /// Sound arguments can only have led to an unsound frustum by overflow or rounding.
    fn derived_frustum(self) -> Result<Self> {
        frustum(self).or(Err(Error::OutOfRange)).and(Ok(self))
    }

    fn require_volume(self) -> Result<()> {
        let Self { left, right, bottom, top, near, far } = self;
        check::finite(&[left, right, bottom, top, near, far])?;
        Error::EmptyVolume.unless(self.has_volume())
    }

    pub(crate) fn has_volume(&self) -> bool {
        self.left != self.right && self.bottom != self.top && self.near != self.far
    }
}

/// The matrix of `glOrtho`: a parallel projection along −z. The box may reach behind the eye.
///
/// # Errors
/// [`Error::EmptyVolume`].
#[doc(alias = "glassic_view_orthographic")]
pub fn orthographic(planes: Planes) -> Result<Mat4> {
    planes.require_volume()?;
    check::still_invertible(classic::ortho(planes))
}

/// The matrix of `glFrustum`: a perspective from the origin, which may be off-axis.
///
/// # Errors
/// [`Error::NearNotPositive`], [`Error::FarNotPositive`] or [`Error::EmptyVolume`].
#[doc(alias = "glassic_view_frustum")]
pub fn frustum(planes: Planes) -> Result<Mat4> {
    require_depths(planes.near, planes.far)?;
    planes.require_volume()?;
    check::still_invertible(classic::frustum(planes))
}

/// The matrix of `gluPerspective`. `fovy` is the angle from the bottom of the picture to its top, in
/// degrees, and `aspect` is its width over its height.
///
/// ```
/// use glassic::glam::vec3;
/// use glassic::view::{Error, perspective};
///
/// // The upper right corner of the far plane goes to a corner of the cube.
/// let corner = perspective(90.0, 2.0, 1.0, 3.0)?.project_point3(vec3(6.0, 3.0, -3.0));
/// assert_eq!(corner, vec3(1.0, 1.0, 1.0));
///
/// assert_eq!(perspective(45.0, 1.0, 0.0, 100.0), Err(Error::NearNotPositive));
/// # Ok::<(), Error>(())
/// ```
///
/// # Errors
/// [`Error::FieldOfView`], [`Error::AspectNotPositive`], and those of [`frustum`].
#[doc(alias = "glassic_view_perspective", alias = "gluPerspective")]
pub fn perspective(fovy: f32, aspect: f32, near: f32, far: f32) -> Result<Mat4> {
    half_angle_tangent(fovy)?;
    check::finite(&[aspect])?;
    Error::AspectNotPositive.unless(aspect > 0.0)?;
    require_depths(near, far)?;
    let matrix = classic::perspective(fovy.into(), aspect.into(), near.into(), far.into());
    check::still_invertible(matrix.ok_or(Error::EmptyVolume)?)
}

/// Half the width that a field of view spans at distance 1.
pub(super) fn half_angle_tangent(degrees: f32) -> Result<f32> {
    check::finite(&[degrees])?;
    Error::FieldOfView.unless(degrees > 0.0 && degrees < 180.0)?;
    Ok((f64::from(degrees) / 2.0).to_radians().tan() as f32)
}

pub(super) fn require_depths(near: f32, far: f32) -> Result<()> {
    check::finite(&[near, far])?;
    Error::NearNotPositive.unless(near > 0.0)?;
    Error::FarNotPositive.unless(far > 0.0)
}
