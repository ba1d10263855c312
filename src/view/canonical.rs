//! The textbooks' normalising transforms, and how their canonical volumes relate to GL's.

use glam::{Mat4, Vec3, Vec4};

use super::projection::{half_angle_tangent, require_depths};
use super::{Camera, Error, Result, check};

/// Where a projection puts the near and the far plane. In each, x and y run from −1 to 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Convention {
    /// GL's cube: near at z = −1 and far at 1.
    Gl,
    /// The canonical parallel volume: near at z = 0 and far at −1.
    Canonical,
    /// The unhinged perspective volume: near at z = 0 and far at 1.
    Unhinged,
}

impl Convention {
    /// The matrix from this convention's clip coordinates to those of `other`. Multiply a projection by
    /// it from the left.
    #[doc(alias = "glassic_view_conversion")]
    pub fn conversion_to(self, other: Self) -> Mat4 {
        let ([near, far], [new_near, new_far]) = (self.depths(), other.depths());
        let scale = (new_far - new_near) / (far - near);
        let offset = Vec4::new(0.0, 0.0, new_near - scale * near, 1.0);
        Mat4::from_cols(Vec4::X, Vec4::Y, scale * Vec4::Z, offset)
    }

    fn depths(self) -> [f32; 2] {
        match self {
            Self::Gl => [-1.0, 1.0],
            Self::Canonical => [0.0, -1.0],
            Self::Unhinged => [0.0, 1.0],
        }
    }
}

/// A normalising transform M·S·R·T, which takes a camera's view volume from the world to a canonical one.
///
/// After S·R·T the far plane is at z = −1, where x and y run from −1 to 1.
///
/// ```
/// use glassic::glam::{Vec3, vec3};
/// use glassic::view::{Camera, Normalizing, perspective};
///
/// let camera = Camera::look_along(vec3(0.0, 0.0, 5.0), -Vec3::Z, Vec3::Y)?;
/// let normalizing = Normalizing::perspective(camera, 90.0, 90.0, 2.0, 4.0)?;
/// let depth = |z| normalizing.matrix().project_point3(vec3(0.0, 0.0, z)).z;
/// assert_eq!([depth(3.0), depth(1.0)], [0.0, 1.0]);
/// assert_eq!(normalizing.gl_projection(), perspective(90.0, 1.0, 2.0, 4.0)?);
/// # Ok::<(), glassic::view::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Normalizing {
    camera: Camera,
    scale: Mat4,
    /// M and its inverse.
    hinge: Option<[Mat4; 2]>,
}

impl Normalizing {
    /// For a box that reaches from the eye to `far`: S is S(2/width, 2/height, 1/far), and there is no M.
    ///
    /// # Errors
    /// [`Error::FarNotPositive`], or [`Error::EmptyVolume`] unless the width and the height are above 0.
    #[doc(alias = "glassic_view_normalizing_parallel")]
    pub fn parallel(camera: Camera, width: f32, height: f32, far: f32) -> Result<Self> {
        check::finite(&[width, height, far])?;
        Error::FarNotPositive.unless(far > 0.0)?;
        Error::EmptyVolume.unless(width > 0.0 && height > 0.0)?;
        Self::new(camera, Vec3::new(width / 2.0, height / 2.0, far), None)
    }

    /// For a frustum with the fields of view θw = `fovx` and θh = `fovy`, in degrees.
    ///
    /// S is S(1/(far·tan(θw/2)), 1/(far·tan(θh/2)), 1/far), which leaves the near plane at
    /// z = c = −near/far. M then unhinges the pyramid into a box, with the near plane at depth 0 and the
    /// far plane at 1.
    ///
    /// # Errors
    /// [`Error::FieldOfView`], [`Error::NearNotPositive`], [`Error::FarNotPositive`], or
    /// [`Error::EmptyVolume`] unless `far` is beyond `near`.
    #[doc(alias = "glassic_view_normalizing_perspective")]
    pub fn perspective(camera: Camera, fovx: f32, fovy: f32, near: f32, far: f32) -> Result<Self> {
        let slopes = Vec3::new(half_angle_tangent(fovx)?, half_angle_tangent(fovy)?, 1.0);
        require_depths(near, far)?;
        Error::EmptyVolume.unless(near < far)?;
        // 1 + c, without the cancellation.
        let (c, gap) = (-near / far, (far - near) / far);
        let with_depth = |z: [f32; 2], w: [f32; 2]| {
            Mat4::from_cols(
                Vec4::X,
                Vec4::Y,
                Vec4::new(0.0, 0.0, z[0], z[1]),
                Vec4::new(0.0, 0.0, w[0], w[1]),
            )
        };
        let unhinge = with_depth([-1.0 / gap, -1.0], [c / gap, 0.0]);
        let rehinge = with_depth([0.0, gap / c], [-1.0, -1.0 / c]);
        Self::new(camera, far * slopes, Some([unhinge, rehinge]))
    }

    /// T, R, S and M, starting with the one that acts first. M is the identity for a parallel view.
    pub fn in_order(&self) -> [Mat4; 4] {
        let translation = Mat4::from_translation(-self.camera.frame().origin);
        [translation, self.camera.rotation(), self.scale, self.unhinge()]
    }

    /// The matrix from the world to the canonical volume: M·S·R·T.
    pub fn matrix(&self) -> Mat4 {
        self.unhinge() * self.scale * self.camera.view_matrix()
    }

    /// The viewing transform, from the canonical volume to the world: T⁻¹·Rᵀ·S⁻¹·M⁻¹.
    pub fn inverse(&self) -> Mat4 {
        let rehinge = self.hinge.map_or(Mat4::IDENTITY, |[_, rehinge]| rehinge);
        self.camera.frame().matrix() * Mat4::from_diagonal(self.scale.diagonal().recip()) * rehinge
    }

    /// Where [`matrix`](Self::matrix) puts the near and the far plane.
    pub fn convention(&self) -> Convention {
        if self.hinge.is_some() { Convention::Unhinged } else { Convention::Canonical }
    }

    /// M·S in GL's convention: the projection that shows the same volume after the camera's view matrix.
    pub fn gl_projection(&self) -> Mat4 {
        let projection = self.convention().conversion_to(Convention::Gl) * self.unhinge() * self.scale;
        // M·S has w = −z/far. The picture is the same with GL's w = −z.
        if self.hinge.is_some() { projection / self.scale.z_axis.z } else { projection }
    }

    fn unhinge(&self) -> Mat4 {
        self.hinge.map_or(Mat4::IDENTITY, |[unhinge, _]| unhinge)
    }

    /// `reach` is half the width and half the height of the far plane, and its distance.
    fn new(camera: Camera, reach: Vec3, hinge: Option<[Mat4; 2]>) -> Result<Self> {
        let normalizing = Self { camera, scale: Mat4::from_diagonal(reach.recip().extend(1.0)), hinge };
        for matrix in [normalizing.matrix(), normalizing.inverse(), normalizing.gl_projection()] {
            check::in_range(matrix)?;
        }
        Ok(normalizing)
    }
}
