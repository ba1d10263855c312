//! What holds for all arguments.

use glam::{Mat4, Vec2, Vec3, Vec4, Vec4Swizzles};
use proptest::array::{uniform2, uniform3, uniform4};
use proptest::prelude::*;

use super::{IDENTITY, WINDOW, assert_close, assert_within};
use crate::view::*;

fn within(reach: f32) -> impl Strategy<Value = Vec3> {
    uniform3(-reach..reach).prop_map(Vec3::from)
}

fn directions() -> impl Strategy<Value = Vec3> {
    within(3.0).prop_filter("too short", |vector| vector.length() > 0.2)
}

fn cameras() -> impl Strategy<Value = Camera> {
    (within(5.0), directions(), directions())
        .prop_filter_map("no camera", |(eye, look, up)| Camera::look_along(eye, look, up).ok())
}

/// Frames with axes of uneven lengths, askew, and of either handedness.
fn frames() -> impl Strategy<Value = Frame> {
    (within(5.0), uniform3(directions()))
        .prop_map(|(origin, [u, v, w])| Frame { origin, u, v, w })
        .prop_filter("too flat", |frame| frame.matrix().determinant().abs() > 2.0)
}

fn volumes() -> impl Strategy<Value = Planes> {
    (uniform2(-2.0_f32..1.0), uniform4(0.5_f32..4.0)).prop_map(
        |([left, bottom], [width, height, near, depth])| Planes {
            left,
            right: left + width,
            bottom,
            top: bottom + height,
            near,
            far: near + 5.0 * depth,
        },
    )
}

/// Both kinds, each with the projection that GL has for the same volume.
fn normalizings() -> impl Strategy<Value = (Normalizing, Mat4)> {
    (cameras(), volumes(), uniform2(20.0_f32..140.0), any::<bool>()).prop_map(
        |(camera, Planes { near, far, .. }, [fovx, fovy], is_parallel)| {
            let [width, height] = [fovx, fovy].map(|angle| 2.0 * near * (angle / 2.0).to_radians().tan());
            let (normalizing, projection) = if is_parallel {
                (
                    Normalizing::parallel(camera, width, height, far),
                    orthographic(Planes::centered(width, height, 0.0, far)),
                )
            } else {
                (
                    Normalizing::perspective(camera, fovx, fovy, near, far),
                    frustum(Planes::centered(width, height, near, far)),
                )
            };
            (normalizing.unwrap(), projection.unwrap())
        },
    )
}

/// A point in eye coordinates that `projection` shows at `device`, as clip coordinates.
fn seen_at(projection: Mat4, device: Vec3) -> Vec4 {
    projection * projection.inverse().project_point3(device).extend(1.0)
}

fn least_boundary_coordinate(clip: Vec4) -> f32 {
    clip.w - clip.truncate().abs().max_element()
}

proptest! {
    #[test]
    fn camera_is_rigid_and_faces_its_target(eye in within(5.0), look in directions(), up in directions()) {
        prop_assume!(look.cross(up).length() > 0.01);
        let camera = Camera::look_at(eye, eye + look, up).unwrap();
        let view = camera.view_matrix();
        assert_within(1e-4, view * camera.frame().matrix(), IDENTITY);
        assert_within(1e-4, view.transform_point3(eye + look), look.length() * Vec3::NEG_Z);
        let up = view.transform_vector3(up);
        prop_assert!(up.x.abs() < 1e-4 && up.y > 0.0);
    }

    #[test]
    fn camera_stays_orthonormal_when_up_is_nearly_along_the_view(
        look in directions(), exponent in -5.5_f32..-1.0,
    ) {
        let up = look.normalize() + 10_f32.powf(exponent) * look.normalize().any_orthonormal_vector();
        let camera = Camera::look_along(Vec3::ZERO, look, up).unwrap();
        assert_close(camera.view_matrix() * camera.frame().matrix(), IDENTITY);
        let matrix = pinhole(1.0).unwrap() * camera.view_matrix();
        for axis in [camera.frame().u, camera.frame().v] {
            prop_assert_eq!(vanishing_point(matrix, axis), Ok(None::<Vec2>));
        }
    }

    #[test]
    fn change_of_basis_keeps_the_point(from in frames(), to in frames(), point in within(3.0)) {
        let place = |frame: Frame, at: Vec3| frame.origin + at.x * frame.u + at.y * frame.v + at.z * frame.w;
        let changed = change_of_basis(from, to).unwrap().transform_point3(point);
        assert_within(1e-3, place(to, changed), place(from, point));
    }

    #[test]
    fn normals_stay_perpendicular_and_on_their_side(
        frame in frames(), normal in directions(), other in directions(),
    ) {
        let (model, tangent) = (frame.matrix(), normal.cross(other));
        let carried = (normal_matrix(model).unwrap() * normal).normalize();
        prop_assert!(carried.dot(model.transform_vector3(tangent)).abs() < 1e-4);
        prop_assert!(carried.dot(model.transform_vector3(normal)) > 0.0);
    }

    #[test]
    fn flattened_point_is_on_the_plane_and_its_projector(
        normal in directions(), offset in -3.0_f32..3.0, source in directions(), point in within(3.0),
    ) {
        let plane = normal.extend(offset);
        prop_assume!(normal.dot(source).abs() > 0.5 && plane.dot(source.extend(1.0)).abs() > 0.5);
        let shadows = [
            (parallel_onto_plane(source, plane), source),
            (perspective_onto_plane(source, plane), point - source),
        ];
        for (matrix, projector) in shadows {
            let image = matrix.unwrap() * point.extend(1.0);
            prop_assert!(plane.dot(image).abs() < 1e-3);
            assert_within(1e-3, (image.xyz() - image.w * point).cross(projector), Vec3::ZERO);
        }
    }

    #[test]
    fn oblique_projector_is_drawn_as_a_point(direction in directions(), distance in -5.0_f32..5.0) {
        prop_assume!(direction.z.abs() > 0.1);
        let shear = Oblique::from_direction(direction).unwrap().shear(distance).unwrap();
        assert_close(shear.transform_vector3(direction), direction.z * Vec3::Z);
    }

    #[test]
    fn stages_multiply_to_the_frustum(planes in volumes()) {
        assert_close(FrustumStages::new(planes).unwrap().product(), frustum(planes).unwrap());
    }

    #[test]
    fn viewing_transform_undoes_the_normalising_one((normalizing, _) in normalizings()) {
        assert_within(1e-3, normalizing.inverse() * normalizing.matrix(), IDENTITY);
        assert_close(normalizing.in_order().iter().rev().product(), normalizing.matrix());
    }

    #[test]
    fn normalising_converts_to_gl_and_back((normalizing, projection) in normalizings()) {
        // A homogeneous matrix means the same at any scale.
        let rescaled = |matrix: Mat4| matrix / matrix.row(3).length();
        assert_close(normalizing.gl_projection(), projection);
        let [_, _, scale, unhinge] = normalizing.in_order();
        assert_close(Convention::Gl.conversion_to(normalizing.convention()) * projection,
            rescaled(unhinge * scale));
    }

    #[test]
    fn parallel_lines_meet_at_their_vanishing_point(
        camera in cameras(), planes in volumes(), direction in directions(), starts in uniform2(within(5.0)),
    ) {
        prop_assume!(direction.normalize().dot(camera.frame().w).abs() > 0.1);
        let matrix = frustum(planes).unwrap() * camera.view_matrix();
        let vanishing = vanishing_point(matrix, direction).unwrap().unwrap();
        for start in starts {
            let far_along = matrix.project_point3(start + 1e8 * direction.normalize());
            assert_within(1e-3, far_along.truncate(), vanishing);
        }
        prop_assert_eq!(vanishing_point(matrix, camera.frame().u), Ok(None::<Vec2>));
    }

    /// Half of the ends are behind the eye.
    #[test]
    fn clipping_keeps_exactly_the_inside_of_a_segment(planes in volumes(), ends in uniform2(within(8.0))) {
        let [start, end] = ends.map(|end| frustum(planes).unwrap() * end.extend(1.0));
        let clipped = clip_segment(start, end).unwrap();
        for t in (0..=50).map(|step| step as f32 / 50.0) {
            let is_kept =
                clipped.is_some_and(|ClippedSegment { parameters: [from, to], .. }| (from..=to).contains(&t));
            let margin = least_boundary_coordinate(start.lerp(end, t));
            prop_assert!(margin.abs() < 1e-3 || is_kept == (margin > 0.0));
        }
        for (t, point) in clipped.iter().flat_map(|part| part.parameters.into_iter().zip(part.ends)) {
            prop_assert!(least_boundary_coordinate(point) >= 0.0);
            assert_within(1e-4, point, start.lerp(end, t));
        }
    }

    #[test]
    fn segment_that_passes_behind_the_eye_ends_on_the_boundary(
        planes in volumes(), device in within(0.9), beyond in within(8.0),
    ) {
        let projection = frustum(planes).unwrap();
        let (start, end) =
            (seen_at(projection, device), projection * beyond.with_z(beyond.z.max(0.0)).extend(1.0));
        let [first, last] = clip_segment(start, end).unwrap().unwrap().ends;
        prop_assert_eq!(first, start);
        prop_assert!(last.w > 0.999 * planes.near && (0.0..1e-4).contains(&least_boundary_coordinate(last)));
    }

    #[test]
    fn clipped_triangle_is_inside_and_still_covers_what_was_visible(
        planes in volumes(), device in within(0.9), [a, b] in uniform2(within(8.0)),
    ) {
        let projection = frustum(planes).unwrap();
        let middle = seen_at(projection, device);
        let triangle = [a, b, -a - b].map(|offset| middle + projection * offset.extend(0.0));
        let [p, q, r] = triangle.map(Vec4Swizzles::xyw);
        let winding = p.cross(q).dot(r);
        prop_assume!(winding.abs() > 1.0);

        let clipped = clip_polygon(&triangle).unwrap();
        prop_assert!((3..=9).contains(&clipped.len()));
        for (from, to) in clipped.iter().zip(clipped.iter().cycle().skip(1)) {
            prop_assert!(least_boundary_coordinate(*from) >= 0.0);
            prop_assert!(winding.signum() * from.xyw().cross(to.xyw()).dot(middle.xyw()) > -1e-3);
            // A vertex is one of the triangle's, or was made on the boundary.
            prop_assert!(triangle.contains(from) || least_boundary_coordinate(*from) < 1e-4);
        }
    }

    #[test]
    fn unproject_undoes_project(
        model in frames(), camera in cameras(), planes in volumes(), device in within(1.0),
    ) {
        let (modelview, window) = (camera.modelview(model.matrix()), WINDOW.to_window(device));
        for projection in [frustum(planes).unwrap(), orthographic(planes).unwrap()] {
            let object = unproject(window, modelview, projection, WINDOW).unwrap();
            let again = project(object, modelview, projection, WINDOW).unwrap();
            assert_within(1e-3, WINDOW.to_device(again).unwrap(), device);
            let traced = trace(object, model.matrix(), camera.view_matrix(), projection, WINDOW).unwrap();
            assert_within(1e-3, traced.device.unwrap(), device);
        }
    }
}
