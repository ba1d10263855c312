//! A camera that circles a point.

use glassic::glam::{Mat4, Quat, Vec2, Vec3};
use glassic::view;

const FIELD_OF_VIEW_DEGREES: f32 = 35.0;
const RADIANS_PER_PIXEL: f32 = 0.008;
const ZOOM_PER_PIXEL: f32 = 0.003;

#[derive(Clone, Copy)]
pub struct Orbit {
    target: Vec3,
    /// The radius of the sphere about the target that fills the view.
    pub radius: f32,
    /// The turn that the angles start from, so that what is up for the program is up here.
    base: Quat,
    yaw: f32,
    pitch: f32,
}

impl Orbit {
    /// An orbit around all the points that are finite, which looks from beside the direction of `base`.
    pub fn around(points: impl Iterator<Item = Vec3>, base: Quat, yaw: f32) -> Self {
        let points: Vec<Vec3> = points.filter(|point| point.abs().max_element() < 1e12).collect();
        let bounds = points.iter().fold(None::<[Vec3; 2]>, |bounds, &it| {
            Some(bounds.map_or([it; 2], |[low, high]| [low.min(it), high.max(it)]))
        });
        let target = bounds.map_or(Vec3::ZERO, |[low, high]| low.midpoint(high));
        let radius = points.iter().map(|point| point.distance(target)).fold(1e-3, f32::max);
        Self { target, radius, base, yaw, pitch: -0.4 }
    }

    fn turn(&self) -> Quat {
        self.base * Quat::from_rotation_y(self.yaw) * Quat::from_rotation_x(self.pitch)
    }

    pub fn rotate(&mut self, pixels: Vec2) {
        self.yaw -= pixels.x * RADIANS_PER_PIXEL;
        self.pitch = (self.pitch - pixels.y * RADIANS_PER_PIXEL).clamp(-1.57, 1.57);
    }

    /// `side` is the shorter one of the view, in pixels.
    pub fn pan(&mut self, pixels: Vec2, side: f32) {
        self.target += self.turn() * Vec3::new(-pixels.x, pixels.y, 0.0) * 2.0 * self.radius / side.max(1.0);
    }

    pub fn zoom(&mut self, pixels: f32) {
        self.radius = (self.radius * (-pixels * ZOOM_PER_PIXEL).exp()).clamp(1e-4, 1e13);
    }

    /// The matrix that leads to clip coordinates.
    pub fn matrix(&self, aspect: f32) -> Mat4 {
        let distance = self.radius / (FIELD_OF_VIEW_DEGREES / 2.0).to_radians().sin() / aspect.min(1.0);
        let placement =
            Mat4::from_rotation_translation(self.turn(), self.target + self.turn() * Vec3::Z * distance);
        let lens = view::perspective(FIELD_OF_VIEW_DEGREES, aspect, distance / 50.0, distance * 500.0);
        lens.unwrap_or_default() * placement.inverse()
    }
}
