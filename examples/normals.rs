//! Normals do not transform as points do, and a light is fixed to whatever space it was placed in.
//!
//! GL applies the normal matrix by itself. To show the mistake as well, this program stretches the
//! sphere's points and normals on its own, and hands GL the results.

mod common;

use std::f32::consts::{PI, TAU};
use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, figures, palette, text};
use glassic::glam::{Mat3, Mat4, Vec2, Vec3, vec3, vec4};
use glassic::{Capability, Context, Key, Light, LightModel, LightProperty, Primitive, Result, view};

const SLICES: u8 = 48;
const STACKS: u8 = 24;
const TOWARDS_LIGHT: Vec3 = vec3(0.75, 0.6, 0.45);

#[derive(Clone)]
struct NormalTutor {
    scale: Vec3,
    light_follows_camera: bool,
    orbit: Orbit,
}

/// A point of the unit sphere, which is also the normal there. The poles are on the z axis.
fn on_sphere(slice: u8, stack: u8) -> Vec3 {
    let (radius, z) = (PI * f32::from(stack) / f32::from(STACKS)).sin_cos();
    (radius * Vec2::from_angle(TAU * f32::from(slice) / f32::from(SLICES))).extend(z)
}

impl NormalTutor {
    /// A light's position passes through the modelview matrix of the moment when it is set.
    fn place_light(&self, gl: &mut Context) -> Result {
        gl.with_matrix(|gl| {
            if self.light_follows_camera {
                gl.load_identity();
            }
            gl.light(Light::L0, LightProperty::Position(TOWARDS_LIGHT.extend(0.0)))
        })
    }

    fn draw_surface(&self, gl: &mut Context, for_normals: Mat3) {
        gl.enable(Capability::Lighting);
        gl.color(palette::GABLE);
        for stack in 0..STACKS {
            gl.draw(Primitive::QuadStrip, |strip| {
                for point in (0..=SLICES).flat_map(|slice| [stack, stack + 1].map(|at| on_sphere(slice, at)))
                {
                    strip.normal((for_normals * point).normalize()).vertex(self.scale * point);
                }
            });
        }
        gl.disable(Capability::Lighting);
    }

    /// Draws the normals around the equator, and returns by how many degrees the worst one leans.
    fn draw_needles(&self, gl: &mut Context, for_normals: Mat3, color: Vec3) -> Result<f32> {
        let mut worst = 0.0_f32;
        for point in (0..SLICES).step_by(2).map(|slice| on_sphere(slice, STACKS / 2)) {
            let (foot, normal) = (self.scale * point, (for_normals * point).normalize());
            figures::lines(gl, color, 2.0, [[foot, foot + 0.55 * normal]])?;
            // A tangent is a difference of points, so the model matrix is the right one for it.
            let tangent = self.scale * Vec3::Z.cross(point);
            worst = worst.max((90.0 - normal.angle_between(tangent).to_degrees()).abs());
        }
        Ok(worst)
    }

    fn draw_case(
        &self,
        gl: &mut Context,
        panel: Panel,
        name: &str,
        for_normals: Mat3,
        color: Vec3,
    ) -> Result {
        let [picture, numbers] = panel.cut_bottom(110.0);
        let picture = picture.card(gl, name)?;
        self.orbit.look_into(gl, picture)?;
        self.place_light(gl)?;
        self.draw_surface(gl, for_normals);
        let lean = self.draw_needles(gl, for_normals, color)?;
        gl.translate([0.0, -2.0, 0.0]);
        figures::ground(gl, 3)?;

        let numbers = numbers.card(gl, "The matrix for normals")?;
        for row in 0..3 {
            let entries = for_normals.row(row).to_array().map(|entry| format!("{:6.2}", entry + 0.0));
            text::table(gl, numbers, [row, 0], palette::TEXT, &entries.concat());
        }
        text::table(gl, numbers, [0, 22], color, &format!("Normals lean by\nup to {lean:.0} degrees."));
        Ok(())
    }
}

impl Lesson for NormalTutor {
    const TITLE: &str = "Normals under an uneven scale";
    const HELP: &str =
        "left, right: width     up, down: height     l: fix the light to the world or the camera";

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [cases, note] = area.cut_bottom(28.0);
        let [left, right] = cases.columns();
        let model = Mat4::from_scale(self.scale);
        self.draw_case(gl, left, "Wrong: the model matrix", Mat3::from_mat4(model), palette::RED)?;
        let name = "Right: the transpose of its inverse";
        self.draw_case(gl, right, name, view::normal_matrix(model)?, palette::GREEN)?;
        let light = if self.light_follows_camera {
            "The light is fixed to the camera: its position is set before the view matrix is loaded."
        } else {
            "The light is fixed to the world: its position is set after the view matrix is loaded."
        };
        text::one_line(gl, note, text::LABEL, palette::GOLD, light);
        Ok(())
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Left => self.scale.x -= 0.125,
            Key::Right => self.scale.x += 0.125,
            Key::Down => self.scale.y -= 0.125,
            Key::Up => self.scale.y += 0.125,
            Key::Character('l') => self.light_follows_camera = !self.light_follows_camera,
            _ => {}
        }
        self.scale = self.scale.clamp(Vec3::splat(0.25), vec3(2.5, 1.5, 1.0));
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }
}

fn main() -> ExitCode {
    common::run(|gl| {
        gl.enable(Light::L0);
        gl.enable(Capability::ColorMaterial);
        gl.light(Light::L0, LightProperty::Diffuse(vec4(0.8, 0.78, 0.72, 1.0)))?;
        gl.light_model(LightModel::Ambient(vec4(0.26, 0.29, 0.38, 1.0)));
        Ok(NormalTutor {
            scale: vec3(2.25, 0.75, 1.0),
            light_follows_camera: false,
            orbit: Orbit { azimuth: 10.0, elevation: 12.0, target: vec3(0.0, -0.4, 0.0), distance: 9.5 },
        })
    })
}
