//! One house in the nine classic projections.
//!
//! The three perspectives differ only in how the camera is turned: an axis has a vanishing point
//! unless it is parallel to the picture plane.

mod common;

use std::process::ExitCode;

use common::{Lesson, Panel, Stage, draw_house, figures, house_corners, palette, text};
use glassic::glam::{Mat4, Vec2, Vec3, vec2, vec3};
use glassic::view::{self, Camera, Oblique, PerspectiveKind, Planes, StandardView};
use glassic::{Context, Key, Result};

const CENTRE: Vec3 = vec3(0.0, 1.0, 0.0);
const DISTANCE: f32 = 4.2;
const NEAR: f32 = 1.0;
const FAR: f32 = 10.0;

#[derive(Clone)]
struct Gallery {
    /// The azimuth and the elevation of the perspective cameras. Oblique depth recedes at the azimuth.
    angles: Vec2,
    shows_lines: bool,
}

/// A window on the near plane that has the panel's shape and holds all the points, with a margin.
fn window_around(points: impl Iterator<Item = Vec2> + Clone, aspect: f32) -> Planes {
    let (low, high) = (points.clone().fold(Vec2::MAX, Vec2::min), points.fold(Vec2::MIN, Vec2::max));
    let half = 0.58 * ((high - low) / vec2(aspect, 1.0)).max_element() * vec2(aspect, 1.0);
    let (low, high) = (low.midpoint(high) - half, low.midpoint(high) + half);
    Planes { left: low.x, right: high.x, bottom: low.y, top: high.y, near: NEAR, far: FAR }
}

/// All the parallel views have one scale, so that lengths can be compared between them.
fn draw_parallel(gl: &mut Context, panel: Panel, name: &str, side: StandardView, shear: Mat4) -> Result {
    let panel = panel.card(gl, name)?;
    let size = 4.3 * panel.size / panel.size.min_element();
    let projection = view::orthographic(Planes::centered(size.x, size.y, NEAR, FAR))? * shear;
    Stage::open(gl, panel, projection, Camera::standard(side, CENTRE, DISTANCE)?.view_matrix())?;
    draw_house(gl);
    Ok(())
}

impl Gallery {
    fn draw_perspective(&self, gl: &mut Context, panel: Panel, camera: Camera) -> Result {
        let view = camera.view_matrix();
        let onto_near_plane = view::pinhole(NEAR)? * view;
        let name = match PerspectiveKind::of(onto_near_plane)? {
            PerspectiveKind::Parallel => "Parallel",
            PerspectiveKind::OnePoint => "One-point perspective",
            PerspectiveKind::TwoPoint => "Two-point perspective",
            PerspectiveKind::ThreePoint => "Three-point perspective",
        };
        let panel = panel.card(gl, name)?;

        // An off-axis frustum frames the vanishing points without turning the camera, which would move them.
        let house = house_corners().map(|corner| onto_near_plane.project_point3(corner).truncate());
        let vanishing = view::principal_vanishing_points(onto_near_plane)?.into_iter().flatten();
        let projection = view::frustum(window_around(house.chain(vanishing), panel.aspect()))?;

        if self.shows_lines {
            draw_vanishing_lines(gl, panel, projection * view)?;
        }
        Stage::open(gl, panel, projection, view)?;
        draw_house(gl);
        Ok(())
    }

    /// Much closer to 0 or 90 degrees, a vanishing point is so far off that the house becomes a speck.
    fn turn(&mut self, degrees: Vec2) {
        self.angles = (self.angles + degrees).clamp(Vec2::splat(15.0), Vec2::splat(75.0));
    }
}

/// From each corner of the house, follows each axis to the point where all lines along it meet.
fn draw_vanishing_lines(gl: &mut Context, panel: Panel, matrix: Mat4) -> Result {
    panel.overlay(gl)?;
    for (index, point) in view::principal_vanishing_points(matrix)?.into_iter().enumerate() {
        let Some(point) = point else { continue };
        let color = palette::AXES[index];
        let lines = house_corners().map(|corner| [matrix.project_point3(corner).truncate(), point]);
        figures::lines(gl, color.lerp(palette::CARD, 0.4), 1.0, lines)?;
        figures::dot(gl, color, point)?;
        let pixel = panel.viewport().to_window(point.extend(0.0)).truncate();
        let offset = if index == 1 { vec2(9.0, -8.0) } else { vec2(-3.0, 9.0) };
        text::at(gl, pixel + offset, text::LABEL, color, ["x", "y", "z"][index]);
    }
    Ok(())
}

impl Lesson for Gallery {
    const TITLE: &str = "A gallery of projections";
    const HELP: &str = "arrows: move the cameras and the oblique angle     v: vanishing lines";

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [parallel, perspective] = area.cut_top(0.36 * area.size.y);
        let [azimuth, elevation] = self.angles.into();
        let views = [
            ("Front", StandardView::Front, Mat4::IDENTITY),
            ("Top", StandardView::Top, Mat4::IDENTITY),
            ("Side", StandardView::Side, Mat4::IDENTITY),
            ("Isometric", StandardView::Isometric, Mat4::IDENTITY),
            ("Cavalier: full depth", StandardView::Front, Oblique::cavalier(azimuth)?.shear(DISTANCE)?),
            ("Cabinet: half depth", StandardView::Front, Oblique::cabinet(azimuth)?.shear(DISTANCE)?),
        ];
        for (panel, (name, side, shear)) in parallel.columns::<6>().into_iter().zip(views) {
            draw_parallel(gl, panel, name, side, shear)?;
        }

        let tilted = Camera::axonometric(azimuth, elevation, CENTRE, DISTANCE)?;
        let eye = tilted.frame().origin;
        // The other two step back, so that the house is beyond the near plane however high they rise.
        let level_eye = (DISTANCE * eye.with_y(0.0).normalize()).with_y(eye.y);
        let level = Camera::look_at(level_eye, CENTRE.with_y(eye.y), Vec3::Y)?;
        let head_on = Camera::look_along(eye.with_z(DISTANCE), Vec3::NEG_Z, Vec3::Y)?;
        for (panel, camera) in perspective.columns::<3>().into_iter().zip([head_on, level, tilted]) {
            self.draw_perspective(gl, panel, camera)?;
        }
        Ok(())
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Left => self.turn(vec2(-5.0, 0.0)),
            Key::Right => self.turn(vec2(5.0, 0.0)),
            Key::Up => self.turn(vec2(0.0, 5.0)),
            Key::Down => self.turn(vec2(0.0, -5.0)),
            Key::Character('v') => self.shows_lines = !self.shows_lines,
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.turn(vec2(-0.2, 0.2) * pixels);
    }
}

fn main() -> ExitCode {
    common::run(|_| Ok(Gallery { angles: vec2(40.0, 30.0), shows_lines: true }))
}
