//! Clipping to GL's view volume, −w ≤ x, y, z ≤ w, before the divide.

use glam::{Vec3, Vec4};

use super::clipper::{self, VOLUME};
use super::{Result, check};

/// w + x, w − x, w + y, w − y, w + z and w − z. Each is 0 on a plane of the view volume (left, right,
/// bottom, top, near, far), and negative outside it.
#[doc(alias = "glassic_view_boundary_coordinates")]
pub fn boundary_coordinates(clip: Vec4) -> [f32; 6] {
    VOLUME.map(|plane| plane.dot(clip))
}

bitflags::bitflags! {
    /// The planes of the view volume that a point is outside. It is empty for a point inside.
    ///
    /// A primitive is wholly inside if the union of its vertices' codes is empty, and wholly outside if
    /// their intersection is not.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    pub struct Outcode: u8 {
        /// w + x < 0
        const LEFT = 1;
        /// w − x < 0
        const RIGHT = 2;
        /// w + y < 0
        const BOTTOM = 4;
        /// w − y < 0
        const TOP = 8;
        /// w + z < 0
        const NEAR = 16;
        /// w − z < 0
        const FAR = 32;
    }
}

impl Outcode {
    /// The code of a point in clip coordinates. A point that is not a number is outside every plane.
    #[doc(alias = "glassic_view_outcode")]
    pub fn of(clip: Vec4) -> Self {
        let planes = Self::all().iter().zip(boundary_coordinates(clip));
        planes.filter(|(_, height)| *height < 0.0 || height.is_nan()).map(|(plane, _)| plane).collect()
    }
}

/// The part of a segment that is inside the view volume.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct ClippedSegment {
    /// Where it enters and where it leaves, from 0 at the segment's start to 1 at its end. The same
    /// parameters hold in eye, world and object coordinates, but not after the divide.
    pub parameters: [f32; 2],
    /// Those two points, in clip coordinates. Their [`Outcode`]s are empty.
    pub ends: [Vec4; 2],
}

/// Clips a segment in clip coordinates, by Cyrus and Beck's method. `None` when all of it is outside.
///
/// ```
/// use glassic::glam::vec4;
/// use glassic::view::{clip_segment, perspective};
///
/// // From 2 in front of the eye to 2 behind it: the near plane cuts it after a quarter.
/// let projection = perspective(90.0, 1.0, 1.0, 3.0)?;
/// let [start, end] = [-2.0, 2.0].map(|z| projection * vec4(0.5, 0.0, z, 1.0));
/// let inside = clip_segment(start, end)?.unwrap();
/// assert_eq!(inside.parameters, [0.0, 0.25]);
/// assert_eq!(inside.ends[1], vec4(0.5, 0.0, -1.0, 1.0));
/// # Ok::<(), glassic::view::Error>(())
/// ```
///
/// # Errors
/// [`Error::NotFinite`](super::Error::NotFinite).
#[doc(alias = "glassic_view_clip_segment")]
pub fn clip_segment(start: Vec4, end: Vec4) -> Result<Option<ClippedSegment>> {
    check::finite(bytemuck::cast_slice(&[start, end]))?;
    Ok(clipper::segment(&VOLUME, &start, &end).map(|(span, ends)| ClippedSegment {
        parameters: span.map(|t| t as f32),
        ends: ends.map(nudged_inside),
    }))
}

/// Clips a polygon in clip coordinates, by Sutherland and Hodgman's method.
///
/// The result has the same winding, and its [`Outcode`]s are empty. It has no vertices when all of the
/// polygon is outside, and fewer than three when it only touches the volume. The pieces of a concave
/// polygon stay joined by edges along the boundary.
///
/// # Errors
/// [`Error::NotFinite`](super::Error::NotFinite).
#[doc(alias = "glassic_view_clip_polygon")]
pub fn clip_polygon(vertices: &[Vec4]) -> Result<Vec<Vec4>> {
    check::finite(bytemuck::cast_slice(vertices))?;
    Ok(clipper::polygon(&VOLUME, vertices).into_iter().map(nudged_inside).collect())
}

/// Rounding can leave a point of intersection just outside its plane.
fn nudged_inside(point: Vec4) -> Vec4 {
    let w = point.w.max(0.0);
    point.truncate().clamp(Vec3::splat(-w), Vec3::splat(w)).extend(w)
}
