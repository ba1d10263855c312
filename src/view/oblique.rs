//! Parallel projections whose projectors meet the picture plane at a slant.

use glam::{DVec2, Mat4, Vec2, Vec3};

use super::{Error, Result, check, parallel_onto_plane};

/// An oblique projection. Faces parallel to the picture keep their shape, and depth is drawn along a
/// slanted line.
///
/// ```
/// use glassic::glam::vec3;
/// use glassic::view::{Oblique, Planes, orthographic};
///
/// // Depth recedes straight up at half its length, and the plane z = −5 stays in place.
/// let shear = Oblique::cabinet(90.0)?.shear(5.0)?;
/// assert!(shear.transform_point3(vec3(1.0, 0.0, -7.0)).abs_diff_eq(vec3(1.0, 1.0, -7.0), 1e-6));
///
/// let projection = orthographic(Planes::centered(8.0, 6.0, 1.0, 10.0))? * shear;
/// # Ok::<(), glassic::view::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Oblique {
    recession: Vec2,
}

impl Oblique {
    /// Depth recedes at `angle` degrees counter-clockwise from +x, and the projectors meet the picture
    /// plane at `projector_angle` degrees. Depths are drawn at its cotangent times their length, so 90°
    /// is an orthographic view.
    ///
    /// # Errors
    /// [`Error::ProjectorAngle`].
    #[doc(alias = "glassic_view_oblique_from_angles")]
    pub fn from_angles(angle: f32, projector_angle: f32) -> Result<Self> {
        check::finite(&[projector_angle])?;
        Error::ProjectorAngle.unless(projector_angle > 0.0 && projector_angle <= 90.0)?;
        Self::receding(angle, (90.0 - f64::from(projector_angle)).to_radians().tan())
    }

    /// The projectors run along `direction`, in eye coordinates, or against it.
    ///
    /// # Errors
    /// [`Error::ZeroDirection`], or [`Error::DirectionInPlane`] when its z is 0.
    #[doc(alias = "glassic_view_oblique_from_direction")]
    pub fn from_direction(direction: Vec3) -> Result<Self> {
        let flatten = parallel_onto_plane(direction, Vec3::Z.extend(0.0))?;
        Ok(Self { recession: flatten.transform_vector3(Vec3::NEG_Z).truncate() })
    }

    /// Depth recedes at `angle` degrees, at its full length. The projectors slant at 45°.
    ///
    /// # Errors
    /// [`Error::NotFinite`].
    #[doc(alias = "glassic_view_cavalier")]
    pub fn cavalier(angle: f32) -> Result<Self> {
        Self::receding(angle, 1.0)
    }

    /// Depth recedes at `angle` degrees, at half its length. The projectors slant at 63.4°.
    ///
    /// # Errors
    /// [`Error::NotFinite`].
    #[doc(alias = "glassic_view_cabinet")]
    pub fn cabinet(angle: f32) -> Result<Self> {
        Self::receding(angle, 0.5)
    }

    /// How far the picture of a point moves when the point moves one unit away from the eye.
    pub fn recession(&self) -> Vec2 {
        self.recession
    }

    /// The shear that turns the projectors onto the z axis, and leaves the plane z = −`distance` in
    /// place. It keeps z, so [`orthographic`](super::orthographic) times this is the projection.
    ///
    /// # Errors
    /// [`Error::NotFinite`].
    pub fn shear(&self, distance: f32) -> Result<Mat4> {
        check::finite(&[distance])?;
        check::in_range(Mat4 {
            z_axis: (-self.recession).extend(1.0).extend(0.0),
            w_axis: (-distance * self.recession).extend(0.0).extend(1.0),
            ..Mat4::IDENTITY
        })
    }

    fn receding(angle: f32, length: f64) -> Result<Self> {
        check::finite(&[angle])?;
        Ok(Self { recession: (length * DVec2::from_angle(f64::from(angle).to_radians())).as_vec2() })
    }
}
