//! One polynomial piece of a spline, over the unit square.

use glam::{DVec2, DVec3, DVec4, Vec4Swizzles};

use super::knots::MAX_ORDER;

/// A curve has one point in each row.
#[derive(Clone, Debug)]
pub struct Bezier {
    /// The orders along u and along v.
    pub orders: [usize; 2],
    /// One row along v for each step in u.
    pub points: Vec<DVec4>,
}

/// The Bernstein polynomials of one order at one parameter.
struct Basis {
    values: [f64; MAX_ORDER],
    slopes: [f64; MAX_ORDER],
}

impl Basis {
    fn new(order: usize, t: f64) -> Self {
        let (mut values, mut slopes) = ([0.0; MAX_ORDER], [0.0; MAX_ORDER]);
        values[0] = 1.0;
        for degree in 1..order {
            let mut before = 0.0;
            for (value, slope) in values[..=degree].iter_mut().zip(&mut slopes) {
                *slope = degree as f64 * (before - *value);
                (before, *value) = (*value, t * before + (1.0 - t) * *value);
            }
        }
        Self { values, slopes }
    }
}

impl Bezier {
    fn bases(&self, at: DVec2) -> [Basis; 2] {
        [0, 1].map(|axis| Basis::new(self.orders[axis], at[axis]))
    }

    fn blend(&self, along_u: &[f64], along_v: &[f64]) -> DVec4 {
        let blend_row =
            |row: &[DVec4]| row.iter().zip(along_v).map(|(point, weight)| point * weight).sum::<DVec4>();
        self.points.chunks(self.orders[1]).zip(along_u).map(|(row, weight)| blend_row(row) * weight).sum()
    }

    pub fn value(&self, at: DVec2) -> DVec4 {
        let [u, v] = self.bases(at);
        self.blend(&u.values, &v.values)
    }

    /// The value as a homogeneous point.
    pub fn point(&self, at: DVec2) -> DVec3 {
        let value = self.value(at);
        value.xyz() / value.w
    }

    /// The unit normal, or zero if the patch has no area.
    pub fn normal(&self, at: DVec2) -> DVec3 {
        // An edge that is collapsed to a point, like a sphere's pole, has its normal only as a limit.
        const NUDGE: f64 = 1e-5;
        let beside = || self.normal_if_regular(at.lerp(DVec2::splat(0.5), NUDGE));
        self.normal_if_regular(at).or_else(beside).unwrap_or_default()
    }

    fn normal_if_regular(&self, at: DVec2) -> Option<DVec3> {
        let [u, v] = self.bases(at);
        let value = self.blend(&u.values, &v.values);
        // The quotient rule without its denominator, which is positive.
        let tangent = |slope: DVec4| slope.xyz() * value.w - value.xyz() * slope.w;
        let (du, dv) = (tangent(self.blend(&u.slopes, &v.values)), tangent(self.blend(&u.values, &v.slopes)));
        let normal = du.cross(dv);
        (normal.length() > 1e-6 * (du.length_squared() + dv.length_squared())).then(|| normal.normalize())
    }

    /// The curve along `axis` at the low or the high end of the other parameter.
    pub fn edge(&self, axis: usize, is_high: bool) -> Self {
        let strides = [self.orders[1], 1];
        let first = usize::from(is_high) * (self.orders[1 - axis] - 1) * strides[1 - axis];
        let points = (0..self.orders[axis]).map(|index| self.points[first + index * strides[axis]]);
        Self { orders: [self.orders[axis], 1], points: points.collect() }
    }

    /// The partial derivative along `axis`.
    pub fn derivative(&self, axis: usize) -> Self {
        let mut orders = self.orders;
        orders[axis] = orders[axis].saturating_sub(1);
        let (degree, stride) = (orders[axis] as f64, [self.orders[1], 1][axis]);
        let indices = (0..orders[0]).flat_map(|u| (0..orders[1]).map(move |v| u * self.orders[1] + v));
        let points =
            indices.map(|index| (self.points[index + stride] - self.points[index]) * degree).collect();
        Self { orders, points }
    }

    /// No value is longer than this, as the piece lies in the hull of its points.
    pub fn bound(&self) -> f64 {
        self.points.iter().map(|point| point.length()).fold(0.0, f64::max)
    }

    pub fn map(&self, change: impl Fn(DVec4) -> DVec4) -> Self {
        Self { orders: self.orders, points: self.points.iter().copied().map(change).collect() }
    }
}
