//! The frustum matrix taken apart into steps that can each be pictured.

use glam::{Mat4, Vec3, Vec4};

use super::{Planes, Result, check, frustum};

/// The factors of [`frustum`], in the order in which they act.
///
/// ```
/// use glassic::view::{FrustumStages, Planes, frustum};
///
/// let planes = Planes { left: -1.0, right: 3.0, bottom: 0.0, top: 2.0, near: 2.0, far: 10.0 };
/// let FrustumStages { shear, scale, warp, translate, fit } = FrustumStages::new(planes)?;
/// assert_eq!(fit * translate * warp * scale * shear, frustum(planes)?);
/// # Ok::<(), glassic::view::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct FrustumStages {
    /// Slides the centre of the window onto the z axis.
    pub shear: Mat4,
    /// Scales x and y so that the sides slope at 45°.
    pub scale: Mat4,
    /// Turns the pyramid into a box. The near plane stays as it is, and the far plane keeps its z.
    pub warp: Mat4,
    /// Moves the centre of the box to the origin.
    pub translate: Mat4,
    /// Scales the box to the cube from −1 to 1, and flips z so that depth grows with distance.
    pub fit: Mat4,
}

impl FrustumStages {
    /// The stages for a frustum.
    ///
    /// # Errors
    /// The errors of [`frustum`].
    #[doc(alias = "glassic_view_frustum_stages")]
    pub fn new(planes: Planes) -> Result<Self> {
        frustum(planes)?;
        let Planes { left, right, bottom, top, near, far } = planes;
        let slope = |low: f32, high: f32| low.midpoint(high) / near;
        let stretch = |low: f32, high: f32| 2.0 * near / (high - low);
        let stages = Self {
            shear: Mat4 {
                z_axis: Vec4::new(slope(left, right), slope(bottom, top), 1.0, 0.0),
                ..Mat4::IDENTITY
            },
            scale: Mat4::from_scale(Vec3::new(stretch(left, right), stretch(bottom, top), 1.0)),
            // With w = −z, this z row is the only one that leaves both −near and −far in place.
            warp: Mat4::from_cols(
                near * Vec4::X,
                near * Vec4::Y,
                Vec4::new(0.0, 0.0, near + far, -1.0),
                near * far * Vec4::Z,
            ),
            translate: Mat4::from_translation(near.midpoint(far) * Vec3::Z),
            fit: Mat4::from_scale(Vec3::new(near.recip(), near.recip(), -2.0 / (far - near))),
        };
        check::in_range(stages.product()).and(Ok(stages))
    }

    /// The five matrices, starting with the one that acts first.
    pub fn in_order(&self) -> [Mat4; 5] {
        [self.shear, self.scale, self.warp, self.translate, self.fit]
    }

    /// All the stages as one matrix, which is [`frustum`]'s but for rounding.
    pub fn product(&self) -> Mat4 {
        self.in_order().iter().rev().product()
    }
}
