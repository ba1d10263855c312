//! Each refusal names its cause, and nothing that is accepted spoils a result.

use glam::{Mat4, Vec2, Vec3, Vec4, vec3, vec4};
use proptest::prelude::*;

use super::{IDENTITY, OFF_AXIS, WINDOW, side_camera};
use crate::view::*;

macro_rules! assert_refused {
    ($($cause:ident: $($call:expr),+;)+) => {
        $($(assert_eq!($call.err(), Some(Error::$cause), "{}", stringify!($call));)+)+
    };
}

const O: Vec3 = Vec3::ZERO;
const X: Vec3 = Vec3::X;
const Y: Vec3 = Vec3::Y;
const GROUND: Vec4 = Vec4::Y;

#[test]
fn cameras_need_a_direction_and_an_up() {
    assert_refused! {
        EyeAtTarget: Camera::look_at(X, X, Y);
        ZeroDirection: Camera::look_along(X, O, Y);
        ZeroUp: Camera::look_at(X, O, O);
        UpAlongView:
            Camera::look_at(Y, O, Y),
            Camera::look_along(O, vec3(0.1, 0.2, 0.3), vec3(0.7, 1.4, 2.1));
        DistanceNotPositive:
            Camera::standard(StandardView::Top, O, 0.0),
            Camera::axonometric(1.0, 2.0, O, -1.0);
        NotOrthonormal:
            Camera::from_frame(Frame { u: 2.0 * X, ..Frame::WORLD }),
            Camera::from_frame(Frame { u: -X, ..Frame::WORLD }),
            Camera::from_frame(Frame { u: vec3(0.8, 0.6, 0.0), ..Frame::WORLD });
    }
}

#[test]
fn volumes_need_room() {
    let camera = side_camera();
    assert_refused! {
        NearNotPositive:
            frustum(Planes { near: 0.0, ..OFF_AXIS }),
            FrustumStages::new(Planes { near: -1.0, ..OFF_AXIS }),
            Planes::from_field_of_view(45.0, 1.0, 0.0, 1.0),
            Normalizing::perspective(camera, 45.0, 45.0, 0.0, 1.0);
        FarNotPositive: perspective(45.0, 1.0, 1.0, -1.0), Normalizing::parallel(camera, 1.0, 1.0, 0.0);
        EmptyVolume:
            orthographic(Planes { left: 3.0, ..OFF_AXIS }),
            orthographic(Planes { top: 0.0, ..OFF_AXIS }),
            frustum(Planes { far: 2.0, ..OFF_AXIS }),
            perspective(45.0, 1.0, 2.0, 2.0),
            Planes::off_axis(Vec3::Z, Vec2::X, 1.0, 2.0),
            Normalizing::parallel(camera, 0.0, 1.0, 1.0),
            Normalizing::perspective(camera, 45.0, 45.0, 2.0, 1.0);
        FieldOfView: perspective(0.0, 1.0, 1.0, 2.0), Normalizing::perspective(camera, 180.0, 45.0, 1.0, 2.0);
        AspectNotPositive: perspective(45.0, 0.0, 1.0, 2.0);
        DistanceNotPositive: Planes::off_axis(X, Vec2::ONE, 1.0, 2.0), pinhole(0.0);
    }
}

#[test]
fn projectors_need_to_meet_the_plane() {
    assert_refused! {
        ProjectorAngle: Oblique::from_angles(30.0, 0.0), Oblique::from_angles(30.0, 91.0);
        DirectionInPlane: Oblique::from_direction(X), parallel_onto_plane(X, GROUND);
        CenterOnPlane:
            perspective_onto_plane(X, GROUND),
            perspective_onto_plane(vec3(0.1, 0.2, 0.0), vec4(1.0, 1.0, 0.0, -0.3));
        ZeroDirection:
            Oblique::from_direction(O),
            parallel_onto_plane(Y, Vec4::W),
            perspective_onto_plane(Y, Vec4::W),
            vanishing_point(IDENTITY, O);
    }
}

#[test]
fn the_way_back_needs_inverses() {
    let lens = perspective(90.0, 1.0, 1.0, 3.0).unwrap();
    // Rounding leaves this one's determinant just off 0.
    let slanted_shadow = parallel_onto_plane(vec3(0.3, -1.0, 0.7), vec4(0.2, 0.9, 0.1, 1.0)).unwrap();
    assert_refused! {
        SingularMatrix:
            normal_matrix(Mat4::from_scale(vec3(1.0, 0.0, 1.0))),
            normal_matrix(slanted_shadow),
            change_of_basis(Frame::WORLD, Frame { w: X + Y, ..Frame::WORLD }),
            unproject(O, Mat4::ZERO, lens, WINDOW),
            unproject(O, IDENTITY, pinhole(1.0).unwrap(), WINDOW);
        PointAtInfinity: project(X, IDENTITY, lens, WINDOW), unproject(1.5 * Vec3::Z, IDENTITY, lens, WINDOW);
        EmptyViewport:
            project(O, IDENTITY, IDENTITY, Viewport::new(0, 0, 0, 1)),
            trace(O, IDENTITY, IDENTITY, lens, Viewport::new(0, 0, 1, 0)),
            Viewport { depth_range: [0.5; 2], ..WINDOW }.to_device(O);
    }
    let tiny_and_far = Mat4::from_translation(Vec3::splat(1e9)) * Mat4::from_scale(vec3(1e-6, 1e-6, 1e3));
    assert!(normal_matrix(tiny_and_far).is_ok());
}

#[test]
fn results_need_to_fit_single_precision() {
    assert_refused! {
        OutOfRange:
            orthographic(Planes { left: -3e38, right: 3e38, ..OFF_AXIS }),
            frustum(Planes { near: 1e-30, far: 2e-30, ..OFF_AXIS }),
            normal_matrix(Mat4::from_scale(Vec3::splat(1e15))),
            project(3e38 * X, IDENTITY, IDENTITY, WINDOW);
    }
}

/// Every checked function, as whether its result is finite. Each uses all of `numbers`.
fn outcomes(numbers: [f32; 4]) -> Vec<Result<bool>> {
    let [a, b, c, d] = numbers;
    let (vector, four) = (vec3(a, b, c), Vec4::from(numbers));
    let (planes, diagonal) = (Planes::centered(a, b, c, d), Mat4::from_diagonal(four));
    let camera = |camera: Result<Camera>| camera.map(|camera| camera.view_matrix());
    let normalizing = |both: Result<Normalizing>| {
        both.map(|both| both.matrix().abs().mul_scalar(0.5) + both.inverse().mul_scalar(0.5))
    };
    let matrices = [
        camera(Camera::look_at(vector, d * X, Y)),
        camera(Camera::look_along(d * X, Y, vector)),
        camera(Camera::standard(StandardView::Isometric, vector, d)),
        camera(Camera::axonometric(a, b, c * X, d)),
        change_of_basis(Frame { origin: vector, ..Frame::WORLD }, Frame { u: d * X, ..Frame::WORLD }),
        normal_matrix(diagonal).map(Mat4::from_mat3),
        orthographic(planes),
        frustum(planes),
        perspective(a, b, c, d),
        Planes::from_field_of_view(a, b, c, d).and_then(frustum),
        Planes::off_axis(vector, Vec2::splat(d), 1.0, 2.0).and_then(frustum),
        FrustumStages::new(planes).map(|stages| stages.product()),
        Oblique::from_angles(a, b).and_then(|oblique| oblique.shear(c.midpoint(d))),
        Oblique::from_direction(vector).and_then(|oblique| oblique.shear(d)),
        parallel_onto_plane(vector, Y.extend(d)),
        perspective_onto_plane(X, four),
        normalizing(Normalizing::parallel(side_camera(), a, b, c.midpoint(d))),
        normalizing(Normalizing::perspective(side_camera(), a, b, c, d)),
    ];
    let others = [
        vanishing_point(Mat4 { z_axis: four, ..IDENTITY }, Vec3::Z)
            .map(|point| point.is_none_or(Vec2::is_finite)),
        clip_segment(Vec4::W, four).map(|inside| inside.is_none_or(|inside| inside.ends[1].is_finite())),
        clip_polygon(&[Vec4::W, Vec4::ONE, four])
            .map(|inside| inside.iter().all(|vertex| vertex.is_finite())),
        project(X, diagonal, IDENTITY, WINDOW).map(Vec3::is_finite),
        unproject(vector, IDENTITY, IDENTITY, Viewport { depth_range: [0.0, d], ..WINDOW })
            .map(Vec3::is_finite),
        trace(X, IDENTITY, diagonal, IDENTITY, WINDOW).map(|trace| trace.window.is_none_or(Vec3::is_finite)),
    ];
    matrices.into_iter().map(|matrix| matrix.map(|matrix| matrix.is_finite())).chain(others).collect()
}

#[test]
fn any_argument_that_is_not_finite_is_refused() {
    let sound = [40.0, 30.0, 2.0, 5.0];
    assert!(outcomes(sound).iter().all(|outcome| *outcome == Ok(true)));
    for index in 0..4 {
        for poison in [f32::NAN, f32::INFINITY, f32::NEG_INFINITY] {
            let mut numbers = sound;
            numbers[index] = poison;
            let outcomes = outcomes(numbers);
            assert!(
                outcomes.iter().all(|outcome| *outcome == Err(Error::NotFinite)),
                "{numbers:?}: {outcomes:?}"
            );
        }
    }
}

proptest! {
    #[test]
    fn extreme_arguments_give_a_finite_result_or_an_error(
        numbers in prop::array::uniform4(prop_oneof![any::<f32>(), 0.0_f32..180.0,
            Just(f32::MAX), Just(1e-45)]),
    ) {
        let outcomes = outcomes(numbers);
        prop_assert!(!outcomes.contains(&Ok(false)), "{outcomes:?}");
    }
}
