//! A camera seen from outside, beside what it sees, with its arguments and its matrices.
//!
//! Try to break it: put the eye on the target, or the near plane at 0.

mod common;

use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, Stage, draw_house, figures, palette, text};
use glassic::glam::{Mat4, Vec2, Vec3, vec3};
use glassic::view::{self, Camera, Planes};
use glassic::{Context, Key, Result};

/// The point that is followed down the pipeline: the front of the ridge, in the house's coordinates.
const RIDGE: Vec3 = vec3(0.0, 2.0, 1.0);
const HOUSE_POSITION: Vec3 = vec3(0.0, 0.0, -1.0);

#[derive(Clone)]
struct CameraTutor {
    eye: Vec3,
    target: Vec3,
    up: Vec3,
    /// fovy, near and far.
    perspective: Vec3,
    /// Height, near and far.
    orthographic: Vec3,
    is_perspective: bool,
    /// The row and the column of the argument that + and - change.
    selected: [usize; 2],
    onlooker: Orbit,
}

impl CameraTutor {
    fn camera_and_projection(&self, aspect: f32) -> view::Result<(Camera, Mat4)> {
        let projection = if self.is_perspective {
            let [fovy, near, far] = self.perspective.into();
            view::perspective(fovy, aspect, near, far)
        } else {
            let [height, near, far] = self.orthographic.into();
            view::orthographic(Planes::centered(aspect * height, height, near, far))
        };
        Ok((Camera::look_at(self.eye, self.target, self.up)?, projection?))
    }

    fn change_selected(&mut self, direction: f32) {
        let [row, column] = self.selected;
        let is_angle = self.is_perspective && self.selected == [3, 0];
        let lens = if self.is_perspective { &mut self.perspective } else { &mut self.orthographic };
        let rows = [&mut self.eye, &mut self.target, &mut self.up, lens];
        rows[row][column] += direction * if is_angle { 5.0 } else { 0.5 };
    }

    fn write_arguments(&self, gl: &mut Context, panel: Panel) {
        let (heading, lens) = if self.is_perspective {
            ("gluPerspective\n         fovy   near    far", self.perspective)
        } else {
            ("glOrtho\n       height   near    far", self.orthographic)
        };
        text::table(
            gl,
            panel,
            [0, 0],
            palette::MUTED,
            "gluLookAt\n            x      y      z\neye\ntarget\nup",
        );
        text::table(gl, panel, [6, 0], palette::MUTED, heading);
        let rows = [(2, self.eye), (3, self.target), (4, self.up), (8, lens)];
        for (row, (line, values)) in rows.into_iter().enumerate() {
            for column in 0..3 {
                let color = if [row, column] == self.selected { palette::GOLD } else { palette::TEXT };
                text::table(gl, panel, [line, 6 + 7 * column], color, &format!("{:7.1}", values[column]));
            }
        }
    }

    fn draw_camera(&self, gl: &mut Context, stage: &Stage, camera: Camera, projection: Mat4) -> Result {
        let corners = figures::volume_corners(projection, camera.view_matrix())?;
        figures::volume(gl, corners)?;
        if self.is_perspective {
            figures::lines(gl, palette::MUTED, 1.0, corners[..4].iter().map(|&near| [self.eye, near]))?;
        }
        figures::axes(gl, stage, camera.frame(), 1.0, ["u", "v", "w"])?;
        figures::dot(gl, palette::TEXT, self.eye)
    }
}

fn model() -> Mat4 {
    Mat4::from_translation(HOUSE_POSITION)
}

fn draw_world(gl: &mut Context) -> Result {
    figures::ground(gl, 5)?;
    gl.with_matrix(|gl| {
        gl.mult_matrix(model());
        draw_house(gl);
        figures::dot(gl, palette::GOLD, RIDGE)
    })
}

impl Lesson for CameraTutor {
    const TITLE: &str = "The camera";
    const HELP: &str = "arrows: choose a number     + -: change it     p: perspective or parallel";

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [pictures, numbers] = area.cut_bottom(220.0);
        let [outside, inside] = pictures.cut_left(0.58 * area.size.x);
        let [arguments, rest] = numbers.cut_left(250.0);
        let [matrices, journey] = rest.cut_left(260.0);
        let outside = outside.card(gl, "The world from outside")?;
        let inside = inside.card(gl, "What the camera sees")?;
        let arguments = arguments.card(gl, "Arguments")?;
        let matrices = matrices.card(gl, "Matrices")?;
        let journey = journey.card(gl, "The gold point, from the house to its pixel")?;
        self.write_arguments(gl, arguments);

        let stage = self.onlooker.look_into(gl, outside)?;
        draw_world(gl)?;
        let (camera, projection) = match self.camera_and_projection(inside.aspect()) {
            Ok(both) => both,
            Err(cause) => {
                let message = text::wrapped(&format!("There is no picture: {cause}."), 38);
                text::table(gl, inside, [0, 0], palette::RED, &message);
                return Ok(());
            }
        };
        self.draw_camera(gl, &stage, camera, projection)?;

        let view = camera.view_matrix();
        Stage::open(gl, inside, projection, view)?;
        draw_world(gl)?;

        for (row, name, matrix) in [(0, "view", view), (6, "projection", projection)] {
            text::table(gl, matrices, [row, 0], palette::MUTED, name);
            text::table(gl, matrices, [row + 1, 0], palette::TEXT, &text::matrix(matrix));
        }
        let trace = view::trace(RIDGE, model(), view, projection, inside.viewport())?;
        text::table(gl, journey, [0, 0], palette::TEXT, &format!("{trace:.2}"));
        Ok(())
    }

    fn press(&mut self, key: Key) {
        let [row, column] = &mut self.selected;
        match key {
            Key::Up => *row = (*row + 3) % 4,
            Key::Down => *row = (*row + 1) % 4,
            Key::Left => *column = (*column + 2) % 3,
            Key::Right => *column = (*column + 1) % 3,
            Key::Character('+' | '=') => self.change_selected(1.0),
            Key::Character('-') => self.change_selected(-1.0),
            Key::Character('p') => self.is_perspective = !self.is_perspective,
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.onlooker.drag(pixels);
    }
}

fn main() -> ExitCode {
    common::run(|_| {
        Ok(CameraTutor {
            eye: vec3(2.5, 2.5, 4.0),
            target: vec3(0.0, 1.0, -1.0),
            up: Vec3::Y,
            perspective: vec3(35.0, 2.0, 8.0),
            orthographic: vec3(4.0, 2.0, 8.0),
            is_perspective: true,
            selected: [0, 0],
            onlooker: Orbit { azimuth: 88.0, elevation: 26.0, target: vec3(0.0, 0.9, 0.4), distance: 15.0 },
        })
    })
}
