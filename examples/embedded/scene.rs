//! One frame: first the application's shader, then the legacy pipeline, with one camera for both.

use std::sync::Arc;

use glassic::glam::{UVec2, Vec3, vec3, vec4};
use glassic::{
    Buffers, Capability, Context, Embedded, Light, LightModel, LightProperty, Result, Shape, glow,
};

use crate::Outcome;
use crate::common::{Orbit, Panel, draw_bars, palette};
use crate::planet::Planet;

pub const TITLE: &str = "A legacy ring around a modern planet";
const HELP: &str = "left, right: tilt the ring     d: share the depth buffer or clear it";
const TOWARDS_SUN: Vec3 = vec3(-0.48, 0.6, 0.64);

/// What the reader can change.
#[derive(Clone, Copy)]
pub struct Controls {
    pub orbit: Orbit,
    pub tilt: f32,
    pub shares_depth: bool,
}

impl Default for Controls {
    fn default() -> Self {
        let orbit = Orbit { azimuth: 0.0, elevation: 17.0, target: Vec3::ZERO, distance: 9.0 };
        Self { orbit, tilt: 12.0, shares_depth: true }
    }
}

pub struct Scene {
    driver: Arc<glow::Context>,
    planet: Planet,
    legacy: Embedded,
}

impl Scene {
    /// # Safety
    /// `driver` has to be current on this thread until the scene is dropped.
    pub unsafe fn new(driver: Arc<glow::Context>) -> Outcome<Self> {
        // SAFETY: the caller's promise is all that these two ask for.
        let (planet, legacy) = unsafe { (Planet::new(&driver)?, Embedded::new(driver.clone())?) };
        Ok(Self { driver, planet, legacy })
    }

    pub fn draw(&mut self, size: UVec2, controls: Controls) -> Result {
        let [projection, view] = controls.orbit.matrices(size.x as f32 / size.y as f32)?;
        // SAFETY: the context is current, as `new` was promised.
        unsafe { self.planet.draw(&self.driver, size, projection * view, TOWARDS_SUN) };

        self.legacy.draw(size, |gl| {
            if !controls.shares_depth {
                gl.clear(Buffers::DEPTH);
            }
            Panel::window(gl).enter(gl, projection, view)?;
            draw_ring(gl, controls.tilt)?;
            draw_bars(gl, TITLE, HELP)
        })
    }
}

fn draw_ring(gl: &mut Context, tilt: f32) -> Result {
    for capability in
        [Capability::DepthTest, Capability::Lighting, Capability::Light0, Capability::ColorMaterial]
    {
        gl.enable(capability);
    }
    gl.light(Light::L0, LightProperty::Position(TOWARDS_SUN.extend(0.0)))?;
    gl.light(Light::L0, LightProperty::Diffuse(vec4(0.6, 0.6, 0.6, 1.0)))?;
    gl.light_model(LightModel::Ambient(vec4(0.5, 0.5, 0.5, 1.0)));
    gl.color(palette::GOLD);
    gl.rotate(tilt, Vec3::Z);
    for _ in 0..36 {
        gl.rotate(10.0, Vec3::Y);
        gl.with_matrix(|gl| {
            gl.translate([2.8, 0.0, 0.0]);
            gl.solid(Shape::Cube { size: 0.3 })
        })?;
    }
    gl.disable(Capability::Lighting);
    Ok(())
}
