//! Translate, rotate and scale do not commute: the same three calls in two orders, side by side.
//!
//! Each call multiplies the current matrix from the right, so the last call moves the vertices first.

mod common;

use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, draw_house, figures, outline_house, palette, text};
use glassic::glam::{Mat4, Vec2, Vec3, vec3};
use glassic::view::Frame;
use glassic::{Context, Key, MatrixMode, Result};

#[derive(Clone, Copy)]
enum Call {
    Translate { x: f32 },
    Rotate { degrees: f32 },
    Scale { x: f32 },
}

impl Call {
    fn make(self, gl: &mut Context) {
        match self {
            Self::Translate { x } => gl.translate([x, 0.0, 0.0]),
            Self::Rotate { degrees } => gl.rotate(degrees, Vec3::Y),
            Self::Scale { x } => gl.scale([x, 1.0, 1.0]),
        }
    }

    fn change(&mut self, direction: f32) {
        match self {
            Self::Translate { x } | Self::Scale { x } => *x += 0.25 * direction,
            Self::Rotate { degrees } => *degrees += 15.0 * direction,
        }
    }

    fn letter(self) -> &'static str {
        match self {
            Self::Translate { .. } => "T",
            Self::Rotate { .. } => "R",
            Self::Scale { .. } => "S",
        }
    }

    fn in_c(self) -> String {
        match self {
            Self::Translate { x } => format!("glTranslatef({x}, 0, 0);"),
            Self::Rotate { degrees } => format!("glRotatef({degrees}, 0, 1, 0);"),
            Self::Scale { x } => format!("glScalef({x}, 1, 1);"),
        }
    }
}

fn draw_after(gl: &mut Context, calls: &[Call], draw: impl FnOnce(&mut Context) -> Result) -> Result {
    gl.with_matrix(|gl| {
        calls.iter().for_each(|call| call.make(gl));
        draw(gl)
    })
}

/// The matrix that GL builds from these calls.
fn product(gl: &mut Context, calls: &[Call]) -> Result<Mat4> {
    gl.with_matrix(|gl| {
        gl.load_identity();
        calls.iter().for_each(|call| call.make(gl));
        Ok(gl.matrix(MatrixMode::Modelview))
    })
}

#[derive(Clone)]
struct TransformTutor {
    calls: [Call; 3],
    selected: usize,
    orbit: Orbit,
}

impl TransformTutor {
    fn draw_order(&self, gl: &mut Context, panel: Panel, calls: [Call; 3], selected: usize) -> Result {
        let [picture, numbers] = panel.cut_bottom(130.0);
        let [third, second, first] = calls.map(Call::letter);
        let heading =
            format!("{third} · {second} · {first}:  a vertex meets {first}, then {second}, then {third}");
        let picture = picture.card(gl, &heading)?;
        let stage = self.orbit.look_into(gl, picture)?;
        figures::ground(gl, 5)?;
        // The house on its way: after the last call alone, after the last two, and after all three.
        draw_after(gl, &calls[2..], |gl| outline_house(gl, palette::MUTED))?;
        draw_after(gl, &calls[1..], |gl| outline_house(gl, palette::VIOLET))?;
        draw_after(gl, &calls, |gl| {
            draw_house(gl);
            Ok(())
        })?;
        figures::axes(gl, &stage, Frame::WORLD, 1.7, ["x", "y", "z"])?;
        text::table(gl, picture, [0, 0], palette::MUTED, &format!("after {first}"));
        text::table(gl, picture, [1, 0], palette::VIOLET, &format!("after {first} and {second}"));

        let [code, matrix] = numbers.columns();
        let code = code.card(gl, "The program")?;
        for (row, call) in calls.into_iter().enumerate() {
            let color = if row == selected { palette::GOLD } else { palette::TEXT };
            text::table(gl, code, [row, 0], color, &call.in_c());
        }
        text::table(gl, code, [3, 0], palette::MUTED, "draw_house();");
        let matrix = matrix.card(gl, "The model matrix")?;
        let entries = text::matrix(product(gl, &calls)?);
        text::table(gl, matrix, [0, 0], palette::TEXT, &entries);
        Ok(())
    }
}

impl Lesson for TransformTutor {
    const TITLE: &str = "The order of transformations";
    const HELP: &str = "up, down: choose a call     left, right: change it     space: swap it with the next";

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [left, right] = area.columns();
        let [a, b, c] = self.calls;
        self.draw_order(gl, left, [a, b, c], self.selected)?;
        self.draw_order(gl, right, [c, b, a], 2 - self.selected)
    }

    fn press(&mut self, key: Key) {
        let next = (self.selected + 1) % 3;
        match key {
            Key::Up => self.selected = (self.selected + 2) % 3,
            Key::Down => self.selected = next,
            Key::Left => self.calls[self.selected].change(-1.0),
            Key::Right => self.calls[self.selected].change(1.0),
            Key::Character(' ') => {
                self.calls.swap(self.selected, next);
                self.selected = next;
            }
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }
}

fn main() -> ExitCode {
    common::run(|_| {
        Ok(TransformTutor {
            calls: [Call::Translate { x: 3.5 }, Call::Rotate { degrees: 60.0 }, Call::Scale { x: 0.5 }],
            selected: 0,
            orbit: Orbit { azimuth: -8.0, elevation: 42.0, target: vec3(1.5, 0.7, -0.7), distance: 12.5 },
        })
    })
}
