//! From normalised device coordinates to the window, and back.

use glam::{DVec3, DVec4, IVec2, Mat4, UVec2, Vec2, Vec3, Vec4};

use super::classic::WindowBox;
use super::{Error, Result, check, classic};

/// What `glViewport` and `glDepthRange` set. Window coordinates start at the lower left, and the centres
/// of pixels lie at halves.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewport {
    /// The lower left pixel.
    pub origin: IVec2,
    /// The width and the height, in pixels.
    pub size: UVec2,
    /// The depths of the near and the far plane.
    pub depth_range: [f32; 2],
}

impl Viewport {
    /// A viewport with depths from 0 to 1.
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self { origin: IVec2::new(x, y), size: UVec2::new(width, height), depth_range: [0.0, 1.0] }
    }

    /// The matrix from normalised device coordinates to the window.
    #[doc(alias = "glassic_view_viewport_matrix")]
    pub fn matrix(&self) -> Mat4 {
        classic::viewport(self.origin, self.size, self.depth_range)
    }

    /// The window coordinates of a point in normalised device coordinates.
    #[doc(alias = "glassic_view_to_window")]
    pub fn to_window(&self, device: Vec3) -> Vec3 {
        self.matrix().transform_point3(device)
    }

    /// The normalised device coordinates of a point in the window.
    ///
    /// # Errors
    /// [`Error::EmptyViewport`].
    #[doc(alias = "glassic_view_to_device")]
    pub fn to_device(&self, window: Vec3) -> Result<Vec3> {
        divided(self.unmapped(window)?)
    }

    /// The pixel that holds a point in normalised device coordinates, or `None` outside the viewport.
    ///
    /// The edges x = 1 and y = 1 are inside the view volume, so they belong to the last pixels.
    #[doc(alias = "glassic_view_to_pixel")]
    pub fn pixel(&self, device: Vec2) -> Option<IVec2> {
        let last = self.size.checked_sub(UVec2::ONE)?;
        let offset = ((device.as_dvec2() + 1.0) / 2.0 * self.size.as_dvec2()).as_uvec2().min(last);
        self.origin.checked_add_unsigned(offset).filter(|_| device.abs().cmple(Vec2::ONE).all())
    }

    /// The matrix that enlarges `size` pixels around `center` to fill the viewport, as `gluPickMatrix` makes it.
    ///
    /// Put it to the left of the projection.
    ///
    /// # Errors
    /// [`Error::EmptyVolume`] unless both sides of `size` are above 0, or [`Error::EmptyViewport`].
    #[doc(alias = "gluPickMatrix")]
    pub fn pick_matrix(&self, center: Vec2, size: Vec2) -> Result<Mat4> {
        check::finite(&[center.x, center.y, size.x, size.y])?;
        check::in_range(
            self.window_box()?.pick(center.as_dvec2(), size.as_dvec2()).ok_or(Error::EmptyVolume)?,
        )
    }

    /// The window coordinates of a point in clip coordinates.
    pub(super) fn mapped(&self, clip: DVec4) -> Result<Vec3> {
        narrowed(self.window_box()?.to_window(clip))
    }

    fn unmapped(&self, window: Vec3) -> Result<DVec4> {
        check::finite(window.as_ref())?;
        let window_box = self.window_box()?;
        check::in_range(self.matrix())?;
        Error::EmptyViewport.unless(self.depth_range[0] != self.depth_range[1])?;
        Ok(window_box.to_device(window.as_dvec3()).extend(1.0))
    }

    fn window_box(&self) -> Result<WindowBox> {
        check::finite(&self.depth_range)?;
        Error::EmptyViewport.unless(self.size.min_element() > 0)?;
        Ok(WindowBox::new(self.origin.as_dvec2(), self.size.as_dvec2(), self.depth_range.map(f64::from)))
    }
}

/// The window coordinates of a point in object coordinates, as `gluProject` gives them.
///
/// Nothing is clipped, so a point behind the eye comes out mirrored; [`trace`](super::trace()) tells whether
/// a point is in view.
///
/// ```
/// use glassic::glam::{Mat4, vec3};
/// use glassic::view::{Viewport, perspective, project, unproject};
///
/// let (projection, viewport) = (perspective(90.0, 2.0, 1.0, 3.0)?, Viewport::new(0, 0, 200, 100));
/// let point = vec3(2.0, -1.0, -2.0);
/// let window = project(point, Mat4::IDENTITY, projection, viewport)?;
/// assert_eq!(window, vec3(150.0, 25.0, 0.75));
/// assert_eq!(unproject(window, Mat4::IDENTITY, projection, viewport)?, point);
/// # Ok::<(), glassic::view::Error>(())
/// ```
///
/// # Errors
/// [`Error::PointAtInfinity`] for a point level with the eye, or [`Error::EmptyViewport`].
#[doc(alias = "glassic_view_project", alias = "gluProject")]
pub fn project(object: Vec3, modelview: Mat4, projection: Mat4, viewport: Viewport) -> Result<Vec3> {
    check::finite(object.as_ref())?;
    check::finite_matrices(&[modelview, projection])?;
    narrowed(classic::project(
        object.as_dvec3(),
        modelview.as_dmat4(),
        projection.as_dmat4(),
        viewport.window_box()?,
    ))
}

/// The object coordinates of a point in the window, whose z is its depth, as `gluUnProject` gives them.
///
/// # Errors
/// [`Error::SingularMatrix`], [`Error::EmptyViewport`] or [`Error::PointAtInfinity`].
#[doc(alias = "glassic_view_unproject", alias = "gluUnProject")]
pub fn unproject(window: Vec3, modelview: Mat4, projection: Mat4, viewport: Viewport) -> Result<Vec3> {
    check::inverse(modelview).and(check::inverse(projection))?;
    let object = classic::unproject(viewport.unmapped(window)?, modelview.as_dmat4(), projection.as_dmat4());
    divided(object.ok_or(Error::SingularMatrix)?)
}

/// As [`unproject`], for a point whose w in clip coordinates is `clip_w`. The result is not divided by its w.
///
/// As in `gluUnProject4`, the other three clip coordinates are not multiplied by `clip_w`.
///
/// # Errors
/// As [`unproject`].
#[doc(alias = "gluUnProject4")]
pub fn unproject4(
    window: Vec3,
    clip_w: f32,
    modelview: Mat4,
    projection: Mat4,
    viewport: Viewport,
) -> Result<Vec4> {
    check::finite(&[clip_w])?;
    check::inverse(modelview).and(check::inverse(projection))?;
    let clip = viewport.unmapped(window)?.with_w(clip_w.into());
    let object =
        classic::unproject(clip, modelview.as_dmat4(), projection.as_dmat4()).ok_or(Error::SingularMatrix)?;
    Error::PointAtInfinity.unless(object.w != 0.0)?;
    Error::OutOfRange.unless(object.as_vec4().is_finite()).and(Ok(object.as_vec4()))
}

pub(super) fn divided(point: DVec4) -> Result<Vec3> {
    narrowed(classic::divided(point))
}

/// Brings a point to single precision. `None` stands for one at infinity.
fn narrowed(point: Option<DVec3>) -> Result<Vec3> {
    let point = point.ok_or(Error::PointAtInfinity)?.as_vec3();
    Error::OutOfRange.unless(point.is_finite()).and(Ok(point))
}
