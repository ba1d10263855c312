//! Projections, normalising transforms and vanishing points.

use super::cameras::read_camera;
use super::prelude::*;
use crate::view::{Convention, Frame, FrustumStages, Normalizing, Oblique, PerspectiveKind, Planes};

const CONVENTIONS: [Convention; 3] = [Convention::Gl, Convention::Canonical, Convention::Unhinged];

/// `glassic_view_normalizing`
type NormalizingMatrices = [Mat4; 7];

fn matrices(normalizing: Normalizing) -> NormalizingMatrices {
    let [translation, rotation, scale, unhinge] = normalizing.in_order();
    [
        translation,
        rotation,
        scale,
        unhinge,
        normalizing.matrix(),
        normalizing.inverse(),
        normalizing.gl_projection(),
    ]
}

/// `glassic_view_vanishing`
#[derive(Clone, Copy)]
#[repr(C)]
struct Vanishing {
    exists: i32,
    point: Vec2,
}

impl From<Option<Vec2>> for Vanishing {
    fn from(point: Option<Vec2>) -> Self {
        Self { exists: point.is_some().into(), point: point.unwrap_or_default() }
    }
}

entry_points! {
    free glassic_view_centered_planes(
        width: f32, height: f32, near: f32, far: f32, planes: Out<Planes>,
    ) -> Status
        => |_| deliver(planes, || Ok(Planes::centered(width, height, near, far)));
    free glassic_view_field_of_view_planes(
        fovy: f32, aspect: f32, near: f32, far: f32, planes: Out<Planes>,
    ) -> Status
        => |_| deliver(planes, || Ok(Planes::from_field_of_view(fovy, aspect, near, far)?));
    free glassic_view_off_axis_planes(
        eye: In<Vec3>, width: f32, height: f32, near: f32, far: f32, planes: Out<Planes>,
    ) -> Status
        => |_| deliver(planes, || Ok(Planes::off_axis(read(eye)?, Vec2::new(width, height), near, far)?));

    free glassic_view_orthographic(planes: In<Planes>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::orthographic(read(planes)?)?));
    free glassic_view_frustum(planes: In<Planes>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::frustum(read(planes)?)?));
    free glassic_view_perspective(fovy: f32, aspect: f32, near: f32, far: f32, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::perspective(fovy, aspect, near, far)?));
    free glassic_view_frustum_stages(planes: In<Planes>, stages: Out<[Mat4; 5]>) -> Status
        => |_| deliver(stages, || Ok(FrustumStages::new(read(planes)?)?.in_order()));

    free glassic_view_oblique_from_angles(
        angle: f32, projector_angle: f32, distance: f32, shear: Out<Mat4>,
    ) -> Status
        => |_| deliver(shear, || Ok(Oblique::from_angles(angle, projector_angle)?.shear(distance)?));
    free glassic_view_oblique_from_direction(direction: In<Vec3>, distance: f32, shear: Out<Mat4>) -> Status
        => |_| deliver(shear, || Ok(Oblique::from_direction(read(direction)?)?.shear(distance)?));
    free glassic_view_cavalier(angle: f32, distance: f32, shear: Out<Mat4>) -> Status
        => |_| deliver(shear, || Ok(Oblique::cavalier(angle)?.shear(distance)?));
    free glassic_view_cabinet(angle: f32, distance: f32, shear: Out<Mat4>) -> Status
        => |_| deliver(shear, || Ok(Oblique::cabinet(angle)?.shear(distance)?));

    free glassic_view_parallel_onto_plane(direction: In<Vec3>, plane: In<Vec4>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::parallel_onto_plane(read(direction)?, read(plane)?)?));
    free glassic_view_perspective_onto_plane(center: In<Vec3>, plane: In<Vec4>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::perspective_onto_plane(read(center)?, read(plane)?)?));
    free glassic_view_pinhole(distance: f32, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::pinhole(distance)?));

    free glassic_view_normalizing_parallel(
        camera: In<Frame>, width: f32, height: f32, far: f32, normalizing: Out<NormalizingMatrices>,
    ) -> Status
        => |_| deliver(normalizing, || {
            Ok(matrices(Normalizing::parallel(read_camera(camera)?, width, height, far)?))
        });
    free glassic_view_normalizing_perspective(
        camera: In<Frame>, fovx: f32, fovy: f32, near: f32, far: f32, normalizing: Out<NormalizingMatrices>,
    ) -> Status
        => |_| deliver(normalizing, || {
            Ok(matrices(Normalizing::perspective(read_camera(camera)?, fovx, fovy, near, far)?))
        });
    free glassic_view_conversion(from: i32, to: i32, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(chosen(from, &CONVENTIONS)?.conversion_to(chosen(to, &CONVENTIONS)?)));

    free glassic_view_vanishing_point(
        matrix: In<Mat4>, direction: In<Vec3>, vanishing: Out<Vanishing>,
    ) -> Status
        => |_| deliver(vanishing, || Ok(view::vanishing_point(read(matrix)?, read(direction)?)?.into()));
    free glassic_view_principal_vanishing_points(matrix: In<Mat4>, vanishing: Out<[Vanishing; 3]>) -> Status
        => |_| deliver(vanishing, || {
            Ok(view::principal_vanishing_points(read(matrix)?)?.map(Vanishing::from))
        });
    free glassic_view_perspective_kind(matrix: In<Mat4>, points: Out<i32>) -> Status
        => |_| deliver(points, || Ok(PerspectiveKind::of(read(matrix)?)? as i32));
}
