//! Values calculated by hand, laws for random arguments, and each degenerate argument.

mod degenerate;
mod facts;
mod laws;

use glam::{Mat4, Vec3};

use super::{Camera, Planes, Viewport};

const OFF_AXIS: Planes = Planes { left: -1.0, right: 3.0, bottom: 0.0, top: 2.0, near: 2.0, far: 10.0 };
const WINDOW: Viewport = Viewport::new(10, 20, 200, 100);
const IDENTITY: Mat4 = Mat4::IDENTITY;

/// At (5, 1, 0), looking along −x, so that its right is −z.
fn side_camera() -> Camera {
    Camera::look_along(Vec3::new(5.0, 1.0, 0.0), Vec3::NEG_X, Vec3::Y).unwrap()
}

/// The tolerance is relative to the largest expected entry, if that is above 1.
#[track_caller]
fn assert_within<const N: usize, T: AsRef<[f32; N]>>(tolerance: f32, actual: T, expected: T) {
    let (actual, expected) = (actual.as_ref(), expected.as_ref());
    let size = expected.iter().fold(1.0, |size, entry| entry.abs().max(size));
    let is_close = actual.iter().zip(expected).all(|(a, b)| (a - b).abs() <= tolerance * size);
    assert!(is_close, "{actual:?} is not {expected:?}");
}

#[track_caller]
fn assert_close<const N: usize, T: AsRef<[f32; N]>>(actual: T, expected: T) {
    assert_within(1e-5, actual, expected);
}
