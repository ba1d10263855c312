//! Cameras and frames. C holds a camera as its frame, which is checked whenever it comes back.

use glam::Mat3;

use super::prelude::*;
use crate::view::{Camera, Frame, StandardView};

const STANDARD_VIEWS: [StandardView; 4] =
    [StandardView::Front, StandardView::Top, StandardView::Side, StandardView::Isometric];

pub fn read_camera(frame: In<Frame>) -> Result<Camera, Status> {
    Ok(Camera::from_frame(read(frame)?)?)
}

entry_points! {
    free glassic_view_look_at(eye: In<Vec3>, target: In<Vec3>, up: In<Vec3>, camera: Out<Frame>) -> Status
        => |_| deliver(camera, || Ok(Camera::look_at(read(eye)?, read(target)?, read(up)?)?.frame()));
    free glassic_view_look_along(eye: In<Vec3>, look: In<Vec3>, up: In<Vec3>, camera: Out<Frame>) -> Status
        => |_| deliver(camera, || Ok(Camera::look_along(read(eye)?, read(look)?, read(up)?)?.frame()));
    free glassic_view_standard_camera(
        view: i32, target: In<Vec3>, distance: f32, camera: Out<Frame>,
    ) -> Status
        => |_| deliver(camera, || {
            Ok(Camera::standard(chosen(view, &STANDARD_VIEWS)?, read(target)?, distance)?.frame())
        });
    free glassic_view_axonometric_camera(
        azimuth: f32, elevation: f32, target: In<Vec3>, distance: f32, camera: Out<Frame>,
    ) -> Status
        => |_| deliver(camera, || {
            Ok(Camera::axonometric(azimuth, elevation, read(target)?, distance)?.frame())
        });
    free glassic_view_view_matrix(camera: In<Frame>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(read_camera(camera)?.view_matrix()));
    free glassic_view_modelview(camera: In<Frame>, model: In<Mat4>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(read_camera(camera)?.modelview(read(model)?)));
    free glassic_view_frame_matrix(frame: In<Frame>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(read(frame)?.matrix()));
    free glassic_view_change_of_basis(from: In<Frame>, to: In<Frame>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(view::change_of_basis(read(from)?, read(to)?)?));
    free glassic_view_normal_matrix(modelview: In<Mat4>, matrix: Out<Mat3>) -> Status
        => |_| deliver(matrix, || Ok(view::normal_matrix(read(modelview)?)?));
}
