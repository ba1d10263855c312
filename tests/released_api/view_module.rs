//! The module `view`.

use super::*;

const _: fn(view::Result<u8>) -> StdResult<u8, view::Error> = |it| it;
fn boundary_coordinates(clip: Vec4) -> [f32; 6] { view::boundary_coordinates(clip) }
fn change_of_basis(from: view::Frame, to: view::Frame) -> view::Result<Mat4> { view::change_of_basis(from, to) }
fn clip_polygon(vertices: &[Vec4]) -> view::Result<Vec<Vec4>> { view::clip_polygon(vertices) }
fn clip_segment(start: Vec4, end: Vec4) -> view::Result<Option<view::ClippedSegment>> { view::clip_segment(start, end) }
fn frustum(planes: view::Planes) -> view::Result<Mat4> { view::frustum(planes) }
fn normal_matrix(modelview: Mat4) -> view::Result<Mat3> { view::normal_matrix(modelview) }
fn orthographic(planes: view::Planes) -> view::Result<Mat4> { view::orthographic(planes) }
fn parallel_onto_plane(direction: Vec3, plane: Vec4) -> view::Result<Mat4> { view::parallel_onto_plane(direction, plane) }
fn perspective(fovy: f32, aspect: f32, near: f32, far: f32) -> view::Result<Mat4> { view::perspective(fovy, aspect, near, far) }
fn perspective_onto_plane(center: Vec3, plane: Vec4) -> view::Result<Mat4> { view::perspective_onto_plane(center, plane) }
fn pinhole(distance: f32) -> view::Result<Mat4> { view::pinhole(distance) }
fn principal_vanishing_points(matrix: Mat4) -> view::Result<[Option<Vec2>; 3]> { view::principal_vanishing_points(matrix) }
fn project(object: Vec3, modelview: Mat4, projection: Mat4, viewport: view::Viewport) -> view::Result<Vec3> { view::project(object, modelview, projection, viewport) }
fn trace(object: Vec3, model: Mat4, view: Mat4, projection: Mat4, viewport: view::Viewport) -> view::Result<view::Trace> { view::trace(object, model, view, projection, viewport) }
fn unproject(window: Vec3, modelview: Mat4, projection: Mat4, viewport: view::Viewport) -> view::Result<Vec3> { view::unproject(window, modelview, projection, viewport) }
fn vanishing_point(matrix: Mat4, direction: Vec3) -> view::Result<Option<Vec2>> { view::vanishing_point(matrix, direction) }

implements!(view::Camera: Plain + Copy + PartialEq);
mod of_camera {
    use super::*;
    fn look_at(eye: Vec3, target: Vec3, up: Vec3) -> view::Result<view::Camera> { view::Camera::look_at(eye, target, up) }
    fn look_along(eye: Vec3, look: Vec3, up: Vec3) -> view::Result<view::Camera> { view::Camera::look_along(eye, look, up) }
    fn standard(view: view::StandardView, target: Vec3, distance: f32) -> view::Result<view::Camera> { view::Camera::standard(view, target, distance) }
    fn axonometric(azimuth: f32, elevation: f32, target: Vec3, distance: f32) -> view::Result<view::Camera> { view::Camera::axonometric(azimuth, elevation, target, distance) }
    fn from_frame(frame: view::Frame) -> view::Result<view::Camera> { view::Camera::from_frame(frame) }
    fn frame(it: &view::Camera) -> view::Frame { view::Camera::frame(it) }
    fn view_matrix(it: &view::Camera) -> Mat4 { view::Camera::view_matrix(it) }
    fn modelview(it: &view::Camera, model: Mat4) -> Mat4 { view::Camera::modelview(it, model) }
}

implements!(view::ClippedSegment: Plain + Copy + PartialEq);
fields!(view::ClippedSegment { parameters: [f32; 2], ends: [Vec4; 2] } ..);

implements!(view::Convention: Plain + Copy + Eq + Hash + PartialEq);
variants!(view::Convention: Gl | Canonical | Unhinged, ..);
mod of_convention {
    use super::*;
    fn conversion_to(it: view::Convention, other: view::Convention) -> Mat4 { view::Convention::conversion_to(it, other) }
}

implements!(view::Error: Plain + Copy + Display + Eq + Hash + PartialEq + std::error::Error);
variants!(view::Error: NotFinite | OutOfRange | EyeAtTarget | ZeroDirection | ZeroUp | UpAlongView |
    NotOrthonormal | DistanceNotPositive | NearNotPositive | FarNotPositive | EmptyVolume | FieldOfView |
    AspectNotPositive | ProjectorAngle | DirectionInPlane | CenterOnPlane | SingularMatrix |
    PointAtInfinity | EmptyViewport, ..);
implements!(Error: From<view::Error>);

implements!(view::Frame: Plain + Copy + PartialEq);
fields!(view::Frame { origin: Vec3, u: Vec3, v: Vec3, w: Vec3 });
mod of_frame {
    use super::*;
    const _: view::Frame = view::Frame::WORLD;
    fn matrix(it: &view::Frame) -> Mat4 { view::Frame::matrix(it) }
}

implements!(view::FrustumStages: Plain + Copy + PartialEq);
fields!(view::FrustumStages { shear: Mat4, scale: Mat4, warp: Mat4, translate: Mat4, fit: Mat4 });
mod of_frustum_stages {
    use super::*;
    fn new(planes: view::Planes) -> view::Result<view::FrustumStages> { view::FrustumStages::new(planes) }
    fn in_order(it: &view::FrustumStages) -> [Mat4; 5] { view::FrustumStages::in_order(it) }
    fn product(it: &view::FrustumStages) -> Mat4 { view::FrustumStages::product(it) }
}

implements!(view::Normalizing: Plain + Copy + PartialEq);
mod of_normalizing {
    use super::*;
    fn parallel(camera: view::Camera, width: f32, height: f32, far: f32) -> view::Result<view::Normalizing> { view::Normalizing::parallel(camera, width, height, far) }
    fn perspective(camera: view::Camera, fovx: f32, fovy: f32, near: f32, far: f32) -> view::Result<view::Normalizing> { view::Normalizing::perspective(camera, fovx, fovy, near, far) }
    fn in_order(it: &view::Normalizing) -> [Mat4; 4] { view::Normalizing::in_order(it) }
    fn matrix(it: &view::Normalizing) -> Mat4 { view::Normalizing::matrix(it) }
    fn inverse(it: &view::Normalizing) -> Mat4 { view::Normalizing::inverse(it) }
    fn convention(it: &view::Normalizing) -> view::Convention { view::Normalizing::convention(it) }
    fn gl_projection(it: &view::Normalizing) -> Mat4 { view::Normalizing::gl_projection(it) }
}

implements!(view::Oblique: Plain + Copy + PartialEq);
mod of_oblique {
    use super::*;
    fn from_angles(angle: f32, projector_angle: f32) -> view::Result<view::Oblique> { view::Oblique::from_angles(angle, projector_angle) }
    fn from_direction(direction: Vec3) -> view::Result<view::Oblique> { view::Oblique::from_direction(direction) }
    fn cavalier(angle: f32) -> view::Result<view::Oblique> { view::Oblique::cavalier(angle) }
    fn cabinet(angle: f32) -> view::Result<view::Oblique> { view::Oblique::cabinet(angle) }
    fn recession(it: &view::Oblique) -> Vec2 { view::Oblique::recession(it) }
    fn shear(it: &view::Oblique, distance: f32) -> view::Result<Mat4> { view::Oblique::shear(it, distance) }
}

implements!(view::Outcode: Plain + FlagSet + Copy + Default + Eq + Hash + PartialEq);
const _: view::Outcode = view::Outcode::LEFT;
const _: view::Outcode = view::Outcode::RIGHT;
const _: view::Outcode = view::Outcode::BOTTOM;
const _: view::Outcode = view::Outcode::TOP;
const _: view::Outcode = view::Outcode::NEAR;
const _: view::Outcode = view::Outcode::FAR;

implements!(view::PerspectiveKind: Plain + Copy + Eq + Hash + PartialEq);
variants!(view::PerspectiveKind: Parallel | OnePoint | TwoPoint | ThreePoint);
mod of_perspective_kind {
    use super::*;
    fn of(matrix: Mat4) -> view::Result<view::PerspectiveKind> { view::PerspectiveKind::of(matrix) }
}

implements!(view::Planes: Plain + Copy + PartialEq);
fields!(view::Planes { left: f32, right: f32, bottom: f32, top: f32, near: f32, far: f32 });
mod of_planes {
    use super::*;
    fn centered(width: f32, height: f32, near: f32, far: f32) -> view::Planes { view::Planes::centered(width, height, near, far) }
    fn from_field_of_view(fovy: f32, aspect: f32, near: f32, far: f32) -> view::Result<view::Planes> { view::Planes::from_field_of_view(fovy, aspect, near, far) }
    fn off_axis(eye: Vec3, screen_size: Vec2, near: f32, far: f32) -> view::Result<view::Planes> { view::Planes::off_axis(eye, screen_size, near, far) }
}

implements!(view::StandardView: Plain + Copy + Eq + Hash + PartialEq);
variants!(view::StandardView: Front | Top | Side | Isometric, ..);

implements!(view::Trace: Plain + Copy + Display + PartialEq);
fields!(view::Trace { object: Vec4, world: Vec4, eye: Vec4, clip: Vec4, device: Option<Vec3>, window: Option<Vec3> } ..);

implements!(view::Viewport: Plain + Copy + PartialEq);
fields!(view::Viewport { origin: IVec2, size: UVec2, depth_range: [f32; 2] });
mod of_viewport {
    use super::*;
    const fn new(x: i32, y: i32, width: u32, height: u32) -> view::Viewport { view::Viewport::new(x, y, width, height) }
    fn matrix(it: &view::Viewport) -> Mat4 { view::Viewport::matrix(it) }
    fn to_window(it: &view::Viewport, device: Vec3) -> Vec3 { view::Viewport::to_window(it, device) }
    fn to_device(it: &view::Viewport, window: Vec3) -> view::Result<Vec3> { view::Viewport::to_device(it, window) }
    fn pixel(it: &view::Viewport, device: Vec2) -> Option<IVec2> { view::Viewport::pixel(it, device) }
}
