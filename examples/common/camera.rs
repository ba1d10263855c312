//! The reader's own camera, which the mouse turns, and the panel that it looks into.

use glassic::glam::{Mat4, Vec2, Vec3, vec2};
use glassic::view::{self, Camera, Outcode};
use glassic::{Buffers, Capability, Context, Result};

use super::{Panel, text};

/// A camera that circles a target. Angles are in degrees.
#[derive(Clone, Copy)]
pub struct Orbit {
    pub azimuth: f32,
    pub elevation: f32,
    pub target: Vec3,
    pub distance: f32,
}

impl Orbit {
    pub fn drag(&mut self, pixels: Vec2) {
        self.azimuth -= 0.4 * pixels.x;
        self.elevation = (self.elevation + 0.4 * pixels.y).clamp(2.0, 88.0);
    }

    pub fn camera(self) -> view::Result<Camera> {
        Camera::axonometric(self.azimuth, self.elevation, self.target, self.distance)
    }

    /// The projection and the view matrix for a picture of this shape.
    pub fn matrices(self, aspect: f32) -> view::Result<[Mat4; 2]> {
        // A narrow picture gets a taller field of view, so that the scene still fits across it.
        let half_height = 0.28 * (1.3 / aspect).clamp(1.0, 10.0);
        let planes = view::Planes::centered(2.0 * half_height * aspect, 2.0 * half_height, 1.0, 100.0);
        Ok([view::frustum(planes)?, self.camera()?.view_matrix()])
    }

    pub fn look_into(self, gl: &mut Context, panel: Panel) -> Result<Stage> {
        let [projection, view] = self.matrices(panel.aspect())?;
        Stage::open(gl, panel, projection, view)
    }
}

/// A panel that shows a scene in depth.
pub struct Stage {
    panel: Panel,
    projection: Mat4,
    view: Mat4,
}

impl Stage {
    /// Draws in world coordinates from now on, with a fresh depth buffer.
    pub fn open(gl: &mut Context, panel: Panel, projection: Mat4, view: Mat4) -> Result<Self> {
        panel.enter(gl, projection, view)?;
        gl.clear(Buffers::DEPTH);
        gl.enable(Capability::DepthTest);
        Ok(Self { panel, projection, view })
    }

    /// The pixel of a point of the world, if that is in view.
    fn pixel(&self, point: Vec3) -> Result<Option<Vec2>> {
        let trace = view::trace(point, Mat4::IDENTITY, self.view, self.projection, self.panel.viewport())?;
        Ok(trace.window.filter(|_| Outcode::of(trace.clip).is_empty()).map(Vec3::truncate))
    }

    /// Writes just beyond the tip of an arrow, as that appears in the picture.
    pub fn label(&self, gl: &mut Context, [tail, tip]: [Vec3; 2], color: Vec3, label: &str) -> Result {
        if let (Some(tail), Some(tip)) = (self.pixel(tail)?, self.pixel(tip)?) {
            let size = vec2(text::LABEL.width(label) as f32, 8.0);
            let start = tip + 12.0 * (tip - tail).normalize_or(Vec2::Y) - size / 2.0;
            let last = self.panel.corner + self.panel.size - size;
            text::at(gl, start.min(last).max(self.panel.corner), text::LABEL, color, label);
        }
        Ok(())
    }
}
