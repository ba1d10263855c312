//! Where the pictures of parallel lines meet.

use glam::{Mat4, Vec2, Vec3};

use super::check::{self, NEGLIGIBLE_ANGLE};
use super::{Error, Result};

/// The x and y, after `matrix` and the divide by w, at which all lines along `direction` meet.
///
/// `None` when they stay parallel: under a parallel projection, or when they run along the picture plane
/// to within a millionth of a radian. With projection · modelview the direction is in object coordinates,
/// and the result in normalised device coordinates.
///
/// ```
/// use glassic::glam::{vec2, vec3};
/// use glassic::view::{pinhole, vanishing_point};
///
/// // On the plane z = −d, the direction c vanishes at −d·(cx/cz, cy/cz).
/// assert_eq!(vanishing_point(pinhole(2.0)?, vec3(3.0, 1.0, -4.0))?, Some(vec2(1.5, 0.5)));
/// assert_eq!(vanishing_point(pinhole(2.0)?, vec3(3.0, 1.0, 0.0))?, None);
/// # Ok::<(), glassic::view::Error>(())
/// ```
///
/// # Errors
/// [`Error::ZeroDirection`].
#[doc(alias = "glassic_view_vanishing_point")]
pub fn vanishing_point(matrix: Mat4, direction: Vec3) -> Result<Option<Vec2>> {
    check::finite_matrices(&[matrix])?;
    let matrix = matrix.as_dmat4();
    // The lines share one point, at infinity, and this is its image.
    let image = matrix * check::direction(direction)?.extend(0.0);
    if image.w.abs() <= NEGLIGIBLE_ANGLE * matrix.row(3).truncate().length() {
        return Ok(None);
    }
    let point = (image / image.w).as_vec4().truncate().truncate();
    Error::OutOfRange.unless(point.is_finite()).and(Ok(Some(point)))
}

/// The [`vanishing_point`]s of the x, y and z axes.
///
/// # Errors
/// [`Error::NotFinite`].
#[doc(alias = "glassic_view_principal_vanishing_points")]
pub fn principal_vanishing_points(matrix: Mat4) -> Result<[Option<Vec2>; 3]> {
    let [x, y, z] = Vec3::AXES.map(|axis| vanishing_point(matrix, axis));
    Ok([x?, y?, z?])
}

/// How many of the three axes have a vanishing point.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum PerspectiveKind {
    /// None: parallel lines stay parallel.
    Parallel = 0,
    /// One: the picture plane is parallel to two axes.
    OnePoint = 1,
    /// Two: the picture plane is parallel to one axis.
    TwoPoint = 2,
    /// All three.
    ThreePoint = 3,
}

impl PerspectiveKind {
    /// The kind of view that `matrix`, which is projection · modelview, gives of an object's axes.
    ///
    /// # Errors
    /// [`Error::NotFinite`].
    #[doc(alias = "glassic_view_perspective_kind")]
    pub fn of(matrix: Mat4) -> Result<Self> {
        Ok(match principal_vanishing_points(matrix)?.iter().flatten().count() {
            0 => Self::Parallel,
            1 => Self::OnePoint,
            2 => Self::TwoPoint,
            _ => Self::ThreePoint,
        })
    }
}
