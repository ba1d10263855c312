//! Expected values are calculated by hand.

use std::f64::consts::{FRAC_1_SQRT_2, PI};

use glam::{DVec2, DVec4, Vec3};
use proptest::prelude::*;

use super::sampling::{MAX_SAMPLES, MAX_STEPS};
use super::*;
use crate::Primitive;
use crate::glu::Error;

const SQUARE: [[f64; 2]; 5] = [[0.0, 0.0], [1.0, 0.0], [1.0, 1.0], [0.0, 1.0], [0.0, 0.0]];

fn knots(values: &[f64], order: usize) -> Knots {
    Knots::from_values(values.to_vec(), order).unwrap()
}

fn renderer(method: Method, tolerance: f32) -> Renderer {
    let mut renderer = Renderer::default();
    renderer.properties = Properties {
        mode: Mode::Tessellator,
        method,
        sampling_tolerance: tolerance,
        parametric_tolerance: tolerance,
        ..Properties::default()
    };
    renderer
}

fn outcome(mut renderer: Renderer) -> (Tessellation, Option<Error>) {
    match &renderer.take_events()[..] {
        [Event::Finished(job)] => job.tessellate(),
        events => panic!("{events:?}"),
    }
}

fn circle_knots() -> Knots {
    knots(&[0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 3.0, 3.0, 4.0, 4.0, 4.0], 3)
}

/// The direction and weight of a control point of the anticlockwise unit circle.
fn circle_control(index: usize) -> (DVec2, f64) {
    (DVec2::from_angle(index as f64 * PI / 4.0), if index.is_multiple_of(2) { 1.0 } else { FRAC_1_SQRT_2 })
}

/// A negative second radius makes it clockwise.
fn ellipse(centre: DVec2, radii: DVec2) -> Spline {
    let control = |index, _| {
        let (direction, weight) = circle_control(index);
        (centre * weight + direction * radii).extend(0.0).extend(weight)
    };
    Spline::new([circle_knots(), Knots::constant()], control).unwrap()
}

/// The unit square in six unequal patches, on which x is u and y is v.
fn sheet() -> Spline {
    let (u, v) = ([0.0, 0.0, 0.25, 0.5, 1.0, 1.0], [0.0, 0.0, 0.5, 1.0, 1.0]);
    Spline::new([knots(&u, 2), knots(&v, 2)], |i, j| DVec4::new(u[i + 1], v[j + 1], 0.0, 1.0)).unwrap()
}

fn polyline_loop(renderer: &mut Renderer, corners: &[[f64; 2]]) {
    renderer.begin_trim();
    renderer.polyline(Ok(corners.iter().copied().map(DVec2::from).collect()));
    renderer.end_trim();
}

fn trimmed_sheet(trim: impl FnOnce(&mut Renderer)) -> (f64, Option<Error>) {
    let mut renderer = renderer(Method::ObjectPathLength, 0.05);
    renderer.begin_surface();
    renderer.surface(Ok((Target::Position, sheet())));
    trim(&mut renderer);
    renderer.end_surface();
    let (tessellation, error) = outcome(renderer);
    let areas = triangles(&tessellation).into_iter().map(|[a, b, c]| f64::from((b - a).cross(c - a).z) / 2.0);
    (areas.inspect(|area| assert!(*area > -1e-7, "a triangle is clockwise")).sum(), error)
}

fn assert_area(loops: &[&[[f64; 2]]], expected_area: f64, expected_error: Option<Error>) {
    let (area, error) =
        trimmed_sheet(|renderer| loops.iter().for_each(|corners| polyline_loop(renderer, corners)));
    assert_eq!(error, expected_error);
    assert!((area - expected_area).abs() < 1e-5, "{area}");
}

fn triangles(tessellation: &Tessellation) -> Vec<[Vec3; 3]> {
    let mut corners = Vec::new();
    for (primitive, indices) in &tessellation.primitives {
        match primitive {
            Primitive::Triangles => corners.extend(indices),
            Primitive::QuadStrip => {
                corners.extend(
                    indices.windows(4).step_by(2).flat_map(|quad| [0, 1, 3, 0, 3, 2].map(|k| quad[k])),
                );
            }
            other => panic!("{other:?}"),
        }
    }
    corners
        .as_chunks()
        .0
        .iter()
        .map(|triangle| triangle.map(|k: u32| tessellation.samples[k as usize].position))
        .collect()
}

#[test]
fn rational_circle_is_exact_and_keeps_each_tolerance() {
    // A chord of length c on the unit circle strays from it by about c²/8.
    for (method, tolerance, longest) in
        [(Method::ObjectPathLength, 0.1, 0.1), (Method::ObjectParametricError, 0.005, 0.2)]
    {
        let mut renderer = renderer(method, tolerance);
        renderer.curve(Ok((Target::Position, ellipse(DVec2::ZERO, DVec2::ONE))));
        let points: Vec<_> = outcome(renderer).0.samples.iter().map(|sample| sample.position).collect();
        assert!(points.iter().all(|point| (point.length() - 1.0).abs() < 1e-6));
        let chords: Vec<_> = points.windows(2).map(|pair| pair[0].distance(pair[1])).collect();
        assert!(chords.iter().all(|&chord| chord <= longest));
        assert!((f64::from(chords.iter().sum::<f32>()) - 2.0 * PI).abs() < 0.02);
    }
}

#[test]
fn basis_functions_sum_to_one_and_reproduce_the_parameter() {
    let values = [-3.0, -1.0, 0.0, 0.5, 1.0, 1.0, 2.5, 4.0, 4.5, 7.0, 8.0];
    // The mean of a cubic control point's three inner knots is its share of the identity.
    let control = |i: usize, _| DVec4::new(values[i + 1..i + 4].iter().sum::<f64>() / 3.0, 0.0, 0.0, 1.0);
    let spline = Spline::new([knots(&values, 4), Knots::constant()], control).unwrap();
    let breakpoints = spline::breakpoints([&spline], 0);
    assert_eq!(breakpoints, [0.5, 1.0, 2.5, 4.0]);
    for spans in spline::curve_spans(&breakpoints) {
        for step in 0..=4 {
            let value = spline.piece(spans).value(DVec2::X * f64::from(step) / 4.0);
            assert!(
                value.abs_diff_eq(DVec4::new(knots::step_along(spans[0], step, 4), 0.0, 0.0, 1.0), 1e-12)
            );
        }
    }
}

#[test]
fn sphere_has_its_area_and_radial_normals_even_at_the_poles() {
    let control = |i, j| {
        let ((around, first), (meridian, second)) = (circle_control(i), circle_control(j + 6));
        (around * meridian.x).extend(meridian.y * first).extend(first * second)
    };
    let half_circle = knots(&[0.0, 0.0, 0.0, 1.0, 1.0, 2.0, 2.0, 2.0], 3);
    let mut renderer = renderer(Method::ObjectParametricError, 0.002);
    renderer.surface(Ok((Target::Position, Spline::new([circle_knots(), half_circle], control).unwrap())));
    let sphere = outcome(renderer).0;
    assert!(sphere.samples.iter().all(|sample| sample.normal.unwrap().distance(sample.position) < 1e-3));
    let area: f32 = triangles(&sphere).into_iter().map(|[a, b, c]| (b - a).cross(c - a).length() / 2.0).sum();
    assert!((f64::from(area) - 4.0 * PI).abs() < 0.02, "{area}");
}

#[test]
fn polyline_loops_leave_the_area_that_they_enclose() {
    let hole = [[0.1, 0.1], [0.5, 0.9], [0.9, 0.1], [0.1, 0.1]];
    let island = [[0.4, 0.2], [0.6, 0.2], [0.6, 0.4], [0.4, 0.4], [0.4, 0.2]];
    assert_area(&[], 1.0, None);
    assert_area(&[&SQUARE], 1.0, None);
    assert_area(&[&SQUARE, &hole], 1.0 - 0.32, None);
    assert_area(&[&SQUARE, &hole, &island], 1.0 - 0.32 + 0.04, None);
    // It leaves the domain, and passes through corners of patches.
    assert_area(&[&[[-1.0, -1.0], [2.0, -1.0], [2.0, 2.0], [-1.0, -1.0]]], 0.5, None);
}

#[test]
fn circular_hole_removes_the_area_of_its_disc() {
    let (area, error) = trimmed_sheet(|renderer| {
        polyline_loop(renderer, &SQUARE);
        renderer.begin_trim();
        renderer.curve(Ok((Target::Trim, ellipse(DVec2::splat(0.5), DVec2::new(0.25, -0.25)))));
        renderer.end_trim();
    });
    assert_eq!(error, None);
    assert!((area - (1.0 - PI / 16.0)).abs() < 1e-3, "{area}");
}

#[test]
fn trimmed_triangles_are_small_however_narrow_a_span_is() {
    let (u, v) = (knots(&[0.0, 0.0, 1.0, 1.0], 2), knots(&[0.0, 0.0, 1e-3, 1.0, 1.0], 2));
    let square = Spline::new([u, v], |i, j| DVec4::new(i as f64, j as f64 / 2.0, 0.0, 1.0)).unwrap();
    let mut renderer = renderer(Method::ObjectPathLength, 0.05);
    renderer.begin_surface();
    renderer.surface(Ok((Target::Position, square)));
    polyline_loop(&mut renderer, &SQUARE);
    renderer.end_surface();
    let sides = triangles(&outcome(renderer).0).into_iter().flat_map(|[a, b, c]| [a - b, b - c, c - a]);
    let longest = sides.map(Vec3::length).reduce(f32::max).unwrap();
    assert!(longest < 0.08, "{longest}");
}

#[test]
fn bad_loops_are_reported() {
    use Error::*;
    assert_area(&[&SQUARE[..4]], 0.0, Some(UnconnectedTrim));
    assert_area(&[&[[0.0, 0.0], [0.0, 1.0], [1.0, 0.0], [0.0, 0.0]]], 0.0, Some(MisorientedTrim));
    assert_area(
        &[&[[0.1, 0.1], [0.9, 0.8], [0.9, 0.1], [0.1, 0.7], [0.1, 0.1]]],
        0.0,
        Some(IntersectingTrim),
    );
    assert_area(&[&[[0.0, 0.0], [f64::NAN, 1.0], [0.0, 0.0]]], 0.0, Some(InvalidTrim));
}

#[test]
fn sampling_is_capped() {
    let mut curve = renderer(Method::ObjectPathLength, 1e-30);
    curve.curve(Ok((Target::Position, ellipse(DVec2::ZERO, DVec2::ONE))));
    assert_eq!(outcome(curve).0.samples.len(), 4 * (MAX_STEPS as usize + 1));

    let mut surface = renderer(Method::ObjectPathLength, 1e-30);
    surface.surface(Ok((Target::Position, sheet())));
    assert!(outcome(surface).0.samples.len().abs_diff(MAX_SAMPLES) < MAX_SAMPLES / 20);
}

/// Sixteenths put corners on knots and samples, and edges through the corners of patches.
fn lattice_point() -> impl Strategy<Value = DVec2> {
    [0..=16, 0..=16].prop_map(|steps| DVec2::from(steps.map(f64::from)) / 16.0)
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 200, failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_triangle_is_kept_or_cut_out_exactly(
        [a, b, c] in [lattice_point(), lattice_point(), lattice_point()],
        scale in prop_oneof![Just(1.0), Just(f64::from(0.8f32)), 0.1..1.0],
    ) {
        let turn = (b - a).perp_dot(c - a);
        prop_assume!(turn != 0.0);
        let area = turn.abs() * scale * scale / 2.0;
        let mut corners = if turn > 0.0 { [a, b, c, a] } else { [a, c, b, a] }.map(|p| (p * scale).to_array());
        assert_area(&[&corners], area, None);
        corners.reverse();
        assert_area(&[&SQUARE, &corners], 1.0 - area, None);
    }
}
