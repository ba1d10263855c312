//! Each expected value was calculated by hand.

use glam::{Mat4, Vec2, Vec3, Vec4, ivec2, vec2, vec3, vec4};

use super::{IDENTITY, OFF_AXIS, WINDOW, assert_close, side_camera};
use crate::view::clipper::{self, ClipVertex};
use crate::view::*;

#[track_caller]
fn assert_maps(matrix: Mat4, from: [f32; 3], to: [f32; 3]) {
    assert_close(matrix.project_point3(from.into()), to.into());
}

fn standard(view: StandardView) -> Mat4 {
    Camera::standard(view, Vec3::ZERO, 10.0).unwrap().view_matrix()
}

#[test]
fn view_matrix_is_the_transposed_rotation_and_the_rotated_eye() {
    let rows = [[0.0, 0.0, -1.0, 0.0], [0.0, 1.0, 0.0, -1.0], [1.0, 0.0, 0.0, -5.0], [0.0, 0.0, 0.0, 1.0]];
    assert_eq!(side_camera().view_matrix(), Mat4::from_cols_array_2d(&rows).transpose());
    assert_eq!(Camera::look_at(vec3(5.0, 1.0, 0.0), Vec3::Y, vec3(-9.0, 0.5, 0.0)), Ok(side_camera()));
}

#[test]
fn model_acts_before_the_camera() {
    assert_maps(
        side_camera().modelview(Mat4::from_scale(Vec3::splat(2.0))),
        [1.0, 2.0, 3.0],
        [-6.0, 3.0, -3.0],
    );
}

#[test]
fn camera_takes_vectors_of_any_length() {
    for length in [1e-40, 1e-25, 1e25, 3e38] {
        let camera = Camera::look_along(vec3(5.0, 1.0, 0.0), length * Vec3::NEG_X, length * Vec3::Y);
        assert_eq!(camera, Ok(side_camera()));
    }
}

#[test]
fn standard_views_drop_one_coordinate_each() {
    assert_maps(standard(StandardView::Front), [1.0, 2.0, 3.0], [1.0, 2.0, -7.0]);
    assert_maps(standard(StandardView::Top), [1.0, 2.0, 3.0], [1.0, -3.0, -8.0]);
    assert_maps(standard(StandardView::Side), [1.0, 2.0, 3.0], [-3.0, 2.0, -9.0]);
}

#[test]
fn isometric_view_shortens_the_axes_equally() {
    let view = standard(StandardView::Isometric);
    assert_maps(view, [1.0, -1.0, -1.0], [0.0, 0.0, -10.0 - 3_f32.sqrt()]);
    let lengths = Vec3::AXES.map(|axis| view.transform_vector3(axis).truncate().length());
    assert_close(lengths.into(), Vec3::splat((2.0_f32 / 3.0).sqrt()));
    assert_close(Camera::axonometric(-45.0, 35.26439, Vec3::ZERO, 10.0).unwrap().view_matrix(), view);
}

#[test]
fn axonometric_camera_reaches_the_top_view() {
    let overhead = Camera::axonometric(0.0, 90.0, Vec3::ZERO, 10.0).unwrap();
    assert_close(overhead.view_matrix(), standard(StandardView::Top));
}

#[test]
fn oblique_depth_recedes_at_its_angle_and_length() {
    let (cosine, sine) = (3_f32.sqrt() / 2.0, 0.5);
    assert_close(Oblique::cavalier(30.0).unwrap().recession(), vec2(cosine, sine));
    assert_close(Oblique::cabinet(30.0).unwrap().recession(), vec2(cosine, sine) / 2.0);
    assert_close(Oblique::from_angles(180.0, 30.0).unwrap().recession(), vec2(-(3_f32.sqrt()), 0.0));
    assert_eq!(Oblique::from_angles(30.0, 90.0).unwrap().recession(), Vec2::ZERO);

    let shear = Oblique::from_direction(vec3(-2.0, -1.0, -4.0)).unwrap().shear(3.0).unwrap();
    assert_maps(shear, [1.0, 1.0, -3.0], [1.0, 1.0, -3.0]);
    assert_maps(shear, [-1.0, 0.0, -7.0], [1.0, 1.0, -7.0]);
}

#[test]
fn perspective_has_its_centre_anywhere() {
    assert_maps(pinhole(2.0).unwrap(), [3.0, 6.0, -6.0], [1.0, 2.0, -2.0]);
    let lamp = perspective_onto_plane(vec3(1.0, 5.0, 0.0), vec4(0.0, 2.0, 0.0, -2.0)).unwrap();
    assert_maps(lamp, [2.0, 3.0, 1.0], [3.0, 1.0, 2.0]);
}

#[test]
fn frusta_come_from_a_field_of_view_or_a_screen() {
    assert_eq!(Planes::from_field_of_view(90.0, 2.0, 3.0, 9.0), Ok(Planes::centered(12.0, 6.0, 3.0, 9.0)));
    assert_eq!(Planes::off_axis(vec3(-2.0, -2.0, 4.0), vec2(8.0, 4.0), 2.0, 10.0), Ok(OFF_AXIS));
}

#[test]
fn each_stage_moves_the_far_corner_as_it_says() {
    let path = [
        [15.0, 10.0, -10.0],
        [10.0, 5.0, -10.0],
        [10.0, 10.0, -10.0],
        [2.0, 2.0, -10.0],
        [2.0, 2.0, -4.0],
        [1.0, 1.0, 1.0],
    ];
    for (stage, step) in FrustumStages::new(OFF_AXIS).unwrap().in_order().into_iter().zip(path.windows(2)) {
        assert_maps(stage, step[0], step[1]);
    }
}

#[test]
fn parallel_normalising_puts_the_far_plane_at_minus_one() {
    let normalizing = Normalizing::parallel(side_camera(), 4.0, 8.0, 10.0).unwrap();
    assert_eq!(normalizing.in_order()[2], Mat4::from_scale(vec3(0.5, 0.25, 0.1)));
    assert_maps(normalizing.matrix(), [-5.0, 5.0, -2.0], [1.0, 1.0, -1.0]);
    assert_maps(normalizing.matrix(), [5.0, -3.0, 2.0], [-1.0, -1.0, 0.0]);
}

#[test]
fn perspective_normalising_unhinges_to_depths_from_zero_to_one() {
    let fovy = 2.0 * 0.5_f32.atan().to_degrees();
    let normalizing = Normalizing::perspective(side_camera(), 90.0, fovy, 2.0, 10.0).unwrap();
    let [translation, rotation, scale, unhinge] = normalizing.in_order();
    assert_close(scale, Mat4::from_scale(vec3(0.1, 0.2, 0.1)));
    assert_maps(scale * rotation * translation, [-5.0, 6.0, -10.0], [1.0, 1.0, -1.0]);
    // c = −0.2
    assert_maps(unhinge, [0.2, -0.2, -0.2], [1.0, -1.0, 0.0]);
    assert_maps(unhinge, [1.0, 1.0, -1.0], [1.0, 1.0, 1.0]);
}

#[test]
fn conventions_agree_on_a_quarter_of_the_way() {
    let quarters = [(Convention::Gl, -0.5), (Convention::Canonical, -0.25), (Convention::Unhinged, 0.25)];
    for (from, z) in quarters {
        for (to, expected) in quarters {
            assert_eq!(
                from.conversion_to(to) * vec4(1.0, 3.0, 2.0 * z, 2.0),
                vec4(1.0, 3.0, 2.0 * expected, 2.0)
            );
        }
    }
}

#[test]
fn views_are_classified_by_their_principal_vanishing_points() {
    let lens = perspective(90.0, 1.0, 1.0, 50.0).unwrap();
    let view =
        |azimuth, elevation| Camera::axonometric(azimuth, elevation, Vec3::ZERO, 9.0).unwrap().view_matrix();
    assert_eq!(PerspectiveKind::of(lens * view(0.0, 0.0)), Ok(PerspectiveKind::OnePoint));
    assert_eq!(PerspectiveKind::of(lens * view(270.0, 180.0)), Ok(PerspectiveKind::OnePoint));
    assert_eq!(PerspectiveKind::of(lens * view(0.01, 0.0)), Ok(PerspectiveKind::TwoPoint));
    assert_eq!(PerspectiveKind::of(lens * view(30.0, 20.0)), Ok(PerspectiveKind::ThreePoint));
    assert_eq!(
        PerspectiveKind::of(orthographic(OFF_AXIS).unwrap() * view(30.0, 20.0)),
        Ok(PerspectiveKind::Parallel)
    );

    let [x, y, z] = principal_vanishing_points(lens * view(45.0, 0.0)).unwrap();
    assert_close(x.unwrap(), Vec2::NEG_X);
    assert_eq!(y, None);
    assert_close(z.unwrap(), Vec2::X);
}

#[test]
fn outcode_has_a_bit_for_each_negative_boundary_coordinate() {
    let point = vec4(3.0, -4.0, 2.0, 2.0);
    assert_eq!(boundary_coordinates(point), [5.0, -1.0, -2.0, 6.0, 4.0, 0.0]);
    assert_eq!(Outcode::of(point), Outcode::RIGHT | Outcode::BOTTOM);
    assert_eq!(Outcode::of(vec4(-3.0, 4.0, -5.0, 2.0)), Outcode::LEFT | Outcode::TOP | Outcode::NEAR);
    assert_eq!(Outcode::of(vec4(0.0, 0.0, 0.0, -1.0)), Outcode::all());
    assert_eq!(Outcode::of(vec4(f32::NAN, 0.0, 0.0, 1.0)), Outcode::all());
}

#[test]
fn segment_is_cut_where_it_enters_and_leaves() {
    let clipped =
        |from: Vec2, to: Vec2| clip_segment(from.extend(0.0).extend(1.0), to.extend(0.0).extend(1.0));
    let ends = [vec4(-1.0, 0.0, 0.0, 1.0), vec4(1.0, 1.0, 0.0, 1.0)];
    assert_eq!(
        clipped(vec2(-3.0, -1.0), vec2(5.0, 3.0)),
        Ok(Some(ClippedSegment { parameters: [0.25, 0.5], ends }))
    );
    // It misses a corner, although its ends share no outcode bit.
    assert_eq!(clipped(vec2(0.0, 3.0), vec2(3.0, 0.0)), Ok(None));
    assert_eq!(clipped(vec2(-3e38, 0.0), vec2(3e38, 0.0)).unwrap().unwrap().parameters, [0.5, 0.5]);
}

#[test]
fn polygon_loses_the_corner_that_sticks_out() {
    let polygon =
        |corners: &[[f32; 2]]| corners.iter().map(|&[x, y]| vec4(x, y, 0.0, 1.0)).collect::<Vec<_>>();
    let clipped = |corners| clip_polygon(&polygon(corners)).unwrap();
    assert_eq!(
        clipped(&[[0.0, 0.0], [2.0, 0.0], [0.0, 1.0]]),
        polygon(&[[0.0, 0.0], [1.0, 0.0], [1.0, 0.5], [0.0, 1.0]])
    );
    assert_eq!(clipped(&[[2.0, 0.0], [3.0, 0.0], [2.0, 1.0]]), []);
    assert_eq!(clipped(&[]), []);
}

#[test]
fn clipper_interpolates_any_vertex_at_any_plane() {
    #[derive(Clone, Debug, PartialEq)]
    struct Shaded(Vec4, f64);
    impl ClipVertex for Shaded {
        fn position(&self) -> Vec4 {
            self.0
        }

        fn toward(&self, other: &Self, t: f64) -> Self {
            Self(self.0.toward(&other.0, t), self.1 + t * (other.1 - self.1))
        }
    }
    let at = |x, y, shade| Shaded(vec4(x, y, 0.0, 1.0), shade);
    let x_plus_y_up_to_one = [vec4(-1.0, -1.0, 0.0, 1.0)];
    let triangle = [at(0.0, 0.0, 0.0), at(4.0, 0.0, 8.0), at(0.0, 2.0, 6.0)];
    let kept = [at(0.0, 0.0, 0.0), at(1.0, 0.0, 2.0), at(0.0, 1.0, 3.0)];
    assert_eq!(clipper::polygon(&x_plus_y_up_to_one, &triangle), kept);
    let segment = clipper::segment(&x_plus_y_up_to_one, &triangle[1], &triangle[0]);
    assert_eq!(segment, Some(([0.75, 1.0], [kept[1].clone(), kept[0].clone()])));
    assert_eq!(clipper::segment(&x_plus_y_up_to_one, &kept[0], &at(f32::NAN, 0.0, 0.0)), None);
}

#[test]
fn edge_of_the_volume_lands_in_the_last_pixel() {
    assert_eq!(WINDOW.to_window(Vec3::ONE), vec3(210.0, 120.0, 1.0));
    assert_eq!(WINDOW.pixel(Vec2::ONE), Some(ivec2(209, 119)));
    assert_eq!(WINDOW.pixel(Vec2::NEG_ONE), Some(ivec2(10, 20)));
    assert_eq!(WINDOW.pixel(vec2(0.0, -0.001)), Some(ivec2(110, 69)));
    for outside in [vec2(1.001, 0.0), vec2(0.0, -1.001), Vec2::NAN] {
        assert_eq!(WINDOW.pixel(outside), None);
    }
    assert_eq!(Viewport::new(0, 0, 0, 5).pixel(Vec2::ZERO), None);
}

#[test]
fn depth_range_may_be_reversed() {
    let viewport = Viewport { depth_range: [1.0, 0.5], ..WINDOW };
    assert_eq!(viewport.to_window(vec3(0.5, 0.0, -0.5)), vec3(160.0, 70.0, 0.875));
    assert_eq!(viewport.to_device(vec3(160.0, 70.0, 0.875)), Ok(vec3(0.5, 0.0, -0.5)));
}

#[test]
fn trace_of_a_point_level_with_the_eye_says_so() {
    let lens = perspective(90.0, 1.0, 1.0, 3.0).unwrap();
    let table = format!("{:.1}", trace(vec3(-123456.0, 0.0, 0.0), IDENTITY, IDENTITY, lens, WINDOW).unwrap());
    let expected = [
        "space           x          y          z          w",
        "object  -123456.0        0.0        0.0        1.0",
        "world   -123456.0        0.0        0.0        1.0",
        "eye     -123456.0        0.0        0.0        1.0",
        "clip    -123456.0        0.0       -3.0        0.0  outside: left, near",
        "device  at infinity",
        "window  at infinity",
    ];
    assert_eq!(table, expected.join("\n"));
}
