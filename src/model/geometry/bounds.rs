//! A box around geometry, and where that lies in the view volume.

use glam::{Mat4, Vec3, Vec4, Vec4Swizzles};

/// The margin, as a share of w. It is far more than rounding can move a vertex.
const MARGIN: f32 = 1e-4;

#[derive(Clone, Copy, Debug)]
pub struct Bounds {
    pub centre: Vec3,
    half_size: Vec3,
}

impl Bounds {
    /// `None` unless there are points, and all are finite with a w of 1.
    pub fn around(points: impl Iterator<Item = Vec4>) -> Option<Self> {
        let start = (Vec4::INFINITY, Vec4::NEG_INFINITY, Vec4::ZERO);
        let (low, high, sum) =
            points.fold(start, |(low, high, sum), point| (low.min(point), high.max(point), sum + point));
        (low.w == 1.0 && high.w == 1.0 && sum.is_finite())
            .then(|| Self { centre: ((low + high) / 2.0).xyz(), half_size: ((high - low) / 2.0).xyz() })
    }

    /// The centre's heights above the planes w + sign·x, w + sign·y and w + sign·z, and how much
    /// higher or lower the box can reach.
    #[inline]
    fn heights(&self, to_clip: &Mat4, sign: f32) -> (Vec4, Vec4) {
        let [x, y, z, w] = [to_clip.x_axis, to_clip.y_axis, to_clip.z_axis, to_clip.w_axis]
            .map(|column| column.wwww() + column * sign);
        let reach = x.abs() * self.half_size.x + y.abs() * self.half_size.y + z.abs() * self.half_size.z;
        let margin = MARGIN * (*to_clip * self.centre.extend(1.0)).wwww().abs();
        (x * self.centre.x + y * self.centre.y + z * self.centre.z + w, reach + margin)
    }

    #[inline]
    pub fn is_out_of_view(&self, to_clip: &Mat4) -> bool {
        let is_below =
            |(height, reach): (Vec4, Vec4)| (height + reach).cmplt(Vec4::ZERO).bitmask() & 0b111 != 0;
        is_below(self.heights(to_clip, 1.0)) || is_below(self.heights(to_clip, -1.0))
    }

    /// Whether all of it is in front of the eye and beyond the near plane.
    pub fn is_beyond_near_plane(&self, to_clip: &Mat4) -> bool {
        let (height, reach) = self.heights(to_clip, 1.0);
        height.zw().cmpgt(reach.zw()).all()
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::view::Outcode;

    proptest! {
        #[test]
        fn it_never_misjudges_a_point_that_it_holds(points in prop::collection::vec(prop::array::uniform3(-3.0f32..3.0), 1..4), matrix in prop::array::uniform16(-2.0f32..2.0)) {
            let (points, matrix) = (points.into_iter().map(|point| Vec3::from(point).extend(1.0)), Mat4::from_cols_array(&matrix));
            let bounds = Bounds::around(points.clone()).unwrap();
            for clip in points.map(|point| matrix * point) {
                prop_assert!(!(bounds.is_out_of_view(&matrix) && Outcode::of(clip).is_empty()));
                prop_assert!(!bounds.is_beyond_near_plane(&matrix) || clip.w > 0.0 && clip.z > -clip.w);
            }
        }
    }

    #[test]
    fn only_plain_finite_points_have_bounds() {
        for odd in [Vec4::new(f32::NAN, 0.0, 0.0, 1.0), Vec4::new(0.0, f32::INFINITY, 0.0, 1.0), Vec4::X] {
            assert!(Bounds::around([Vec4::W, odd, Vec4::ONE].into_iter()).is_none(), "{odd}");
        }
    }
}
