//! A field of 36 snowmen, drawn in three ways that give one picture. `c/snowmen.c` is the same in C.
//!
//! Run it with `GLASSIC_STATS=1` to see what each way sends to the driver.

mod common;

use std::f32::consts::TAU;
use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, Stage, palette, text};
use glassic::glam::{Vec2, Vec3, Vec4, vec2, vec4};
use glassic::{
    BlendFactor, Buffers, Capability, Context, DisplayList, Key, Light, LightModel, LightProperty, Primitive,
    Result, Shape, view,
};

const SNOWMEN_PER_SIDE: u8 = 6;
const SPACING: f32 = 3.0;
const DEGREES_PER_SECOND: f32 = 7.0;

#[derive(Clone, Copy)]
enum Mode {
    Immediate,
    OneList,
    NestedLists,
}

#[derive(Clone)]
struct Snowmen {
    mode: Mode,
    orbit: Orbit,
    is_circling: bool,
    ground: DisplayList,
    snowman: DisplayList,
    field: DisplayList,
}

fn ball(gl: &mut Context, radius: f32, divisions: u32) -> Result {
    gl.solid(Shape::Sphere { radius, slices: divisions, stacks: divisions })
}

/// Stands on the origin and looks along +z.
fn draw_snowman(gl: &mut Context) -> Result {
    gl.with_matrix(|gl| {
        gl.color(Vec3::ONE);
        gl.translate([0.0, 0.7, 0.0]);
        ball(gl, 0.75, 20)?;
        gl.translate([0.0, 0.95, 0.0]);
        ball(gl, 0.25, 20)?;

        gl.color(Vec3::splat(0.05));
        for x in [-0.09, 0.09] {
            gl.with_matrix(|gl| {
                gl.translate([x, 0.1, 0.19]);
                ball(gl, 0.05, 10)
            })?;
        }

        gl.color([1.0, 0.45, 0.05]);
        gl.solid(Shape::Cone { radius: 0.08, height: 0.5, slices: 10, stacks: 2 })
    })
}

fn draw_field(gl: &mut Context, draw_one: impl Fn(&mut Context) -> Result) -> Result {
    let middle = f32::from(SNOWMEN_PER_SIDE - 1) / 2.0;
    let places = (0..SNOWMEN_PER_SIDE).map(|index| (f32::from(index) - middle) * SPACING);
    for z in places.clone() {
        for x in places.clone() {
            gl.with_matrix(|gl| {
                gl.translate([x, 0.0, z]);
                // Each faces away from the centre, so the camera always sees faces in front.
                gl.rotate(x.atan2(z).to_degrees(), Vec3::Y);
                draw_one(gl)
            })?;
        }
    }
    Ok(())
}

/// Lies on the ground, and fades from one colour at its centre to another at its rim.
fn draw_disc(gl: &mut Context, radius: f32, centre: Vec4, rim: Vec4) {
    const SIDES: u8 = 32;
    gl.draw(Primitive::TriangleFan, |fan| {
        fan.color(centre).vertex(Vec3::ZERO).color(rim);
        for step in 0..=SIDES {
            let (sine, cosine) = (f32::from(step % SIDES) * TAU / f32::from(SIDES)).sin_cos();
            fan.vertex([radius * sine, 0.0, radius * cosine]);
        }
    });
}

fn draw_ground(gl: &mut Context) -> Result {
    let shade = vec4(0.25, 0.35, 0.6, 0.9);
    // Snow and shadows lie in one plane, where the depth test could not tell them apart.
    gl.disable(Capability::DepthTest);
    draw_disc(gl, 150.0, vec4(0.86, 0.9, 0.97, 1.0), vec4(0.66, 0.78, 0.94, 1.0));
    gl.enable(Capability::Blend);
    draw_field(gl, |gl| {
        draw_disc(gl, 1.1, shade, shade.with_w(0.0));
        Ok(())
    })?;
    gl.disable(Capability::Blend);
    gl.enable(Capability::DepthTest);
    Ok(())
}

impl Snowmen {
    fn new(gl: &mut Context) -> Result<Self> {
        gl.blend_func(BlendFactor::SrcAlpha, BlendFactor::OneMinusSrcAlpha);
        gl.enable(Capability::CullFace);
        gl.enable(Capability::ColorMaterial);
        gl.enable(Light::L0);
        gl.light(Light::L0, LightProperty::Diffuse(vec4(0.6, 0.5, 0.32, 1.0)))?;
        gl.light_model(LightModel::Ambient(vec4(0.5, 0.57, 0.72, 1.0)));

        let snowman = gl.record_list(draw_snowman)?;
        // How far out the eye is, and how high.
        let eye = vec2(17.5, 4.5);
        Ok(Self {
            mode: Mode::NestedLists,
            orbit: Orbit {
                azimuth: 0.4_f32.to_degrees(),
                elevation: eye.to_angle().to_degrees(),
                target: Vec3::ZERO,
                distance: eye.length(),
            },
            is_circling: false,
            ground: gl.record_list(draw_ground)?,
            snowman,
            field: gl.record_list(|gl| draw_field(gl, |gl| gl.call_list(snowman)))?,
        })
    }
}

impl Lesson for Snowmen {
    const TITLE: &str = "Snowmen";
    const HELP: &str = "space: next way of drawing     c: circle the field";
    const SIZE: [u32; 2] = [800, 500];

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        gl.clear_color([0.33, 0.55, 0.85]);
        gl.clear(Buffers::COLOR);
        let window = Panel::window(gl);
        let projection = view::perspective(42.0, window.aspect(), 1.0, 200.0)?;
        Stage::open(gl, window, projection, self.orbit.camera()?.view_matrix())?;
        // After the view matrix, so that the sun stays fixed to the world.
        gl.light(Light::L0, LightProperty::Position(vec4(0.8, 0.55, 0.3, 0.0)))?;
        gl.call_list(self.ground)?;

        gl.enable(Capability::Lighting);
        let description = match self.mode {
            Mode::Immediate => draw_field(gl, draw_snowman).and(Ok("immediate mode")),
            Mode::OneList => {
                draw_field(gl, |gl| gl.call_list(self.snowman)).and(Ok("one list, called 36 times"))
            }
            Mode::NestedLists => gl.call_list(self.field).and(Ok("nested lists, called once")),
        }?;
        gl.disable(Capability::Lighting);
        text::table(gl, area, [0, 0], palette::BACKGROUND, description);
        Ok(())
    }

    fn press(&mut self, key: Key) {
        match (key, self.mode) {
            (Key::Character(' '), Mode::Immediate) => self.mode = Mode::OneList,
            (Key::Character(' '), Mode::OneList) => self.mode = Mode::NestedLists,
            (Key::Character(' '), Mode::NestedLists) => self.mode = Mode::Immediate,
            (Key::Character('c'), _) => self.is_circling = !self.is_circling,
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }

    fn is_moving(&self) -> bool {
        self.is_circling
    }

    fn advance(&mut self, seconds: f32) {
        self.orbit.azimuth += DEGREES_PER_SECOND * seconds;
    }
}

fn main() -> ExitCode {
    common::run(Snowmen::new)
}
