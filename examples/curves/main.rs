//! An editor for a curve and a surface. Drag their control points, and change a point's weight.
//!
//! The same points make either a cubic NURBS, which GLU draws, or a Bézier curve or surface, which GL's evaluators
//! draw. A point moves only a part of a NURBS, but all of a Bézier curve: the plot of the shares shows why.

#[path = "../common/mod.rs"]
mod common;
mod curve;
mod surface;

use std::process::ExitCode;

use common::{Lesson, Panel, lighting, palette};
use curve::Curve;
use glassic::glam::{Vec2, Vec3, Vec4};
use glassic::glu::{self, Knots, Quadric};
use glassic::{Context, Key, Result, WindowBuilder};
use surface::Surface;

/// How near to a control point a click has to be, in pixels.
const REACH: f32 = 14.0;

#[derive(Clone, Copy, PartialEq)]
enum Basis {
    Nurbs,
    Bezier,
}

impl Basis {
    /// A Bézier curve is the NURBS whose order is its number of points.
    fn knots(self, points: usize) -> glu::Result<Knots> {
        Knots::clamped(if self == Self::Nurbs { 4 } else { points }, points)
    }
}

#[derive(Clone, Copy)]
struct ControlPoint {
    position: Vec3,
    weight: f32,
}

impl ControlPoint {
    fn at(position: Vec3) -> Self {
        Self { position, weight: 1.0 }
    }

    fn homogeneous(self) -> Vec4 {
        self.weight * self.position.extend(1.0)
    }

    /// Draws it at a pixel, as a disk that grows with its weight.
    fn draw(self, gl: &mut Context, pixel: Vec2, color: Vec3, is_chosen: bool) -> Result {
        let radius = 5.0 * self.weight.powf(0.25);
        gl.with_matrix(|gl| {
            gl.translate(pixel.extend(0.0));
            gl.color(palette::BACKGROUND);
            Quadric::new().disk(gl, [0.0, radius + 1.5], 24, 1)?;
            gl.color(if is_chosen { palette::GOLD } else { color });
            Quadric::new().disk(gl, [0.0, radius], 24, 1)?;
            if is_chosen { Quadric::new().disk(gl, [radius + 3.0, radius + 5.0], 32, 1) } else { Ok(()) }
        })
    }
}

/// The colour at `share` of the way from blue through violet to red.
fn ramp(share: f32) -> Vec3 {
    palette::BLUE
        .lerp(palette::VIOLET, (2.0 * share).clamp(0.0, 1.0))
        .lerp(palette::RED, (2.0 * share - 1.0).clamp(0.0, 1.0))
}

/// The index of the nearest of `pixels` that is within reach of `pointer`.
fn nearest(pixels: impl IntoIterator<Item = Vec2>, pointer: Vec2) -> Option<usize> {
    let distances = pixels.into_iter().map(|pixel| pixel.distance(pointer)).enumerate();
    distances
        .filter(|&(_, distance)| distance <= REACH)
        .min_by(|a, b| a.1.total_cmp(&b.1))
        .map(|(index, _)| index)
}

/// A control point, by its index.
#[derive(Clone, Copy, PartialEq)]
enum Choice {
    OfCurve(usize),
    OfSurface(usize),
}

#[derive(Clone)]
struct Editor {
    curve: Curve,
    surface: Surface,
    basis: Basis,
    chosen: Choice,
    /// Whether the last click was on the chosen point, so that dragging moves it.
    is_held: bool,
}

/// The cards for the curve, for its plot, and for the surface.
fn cards(area: Panel) -> [Panel; 3] {
    let [left, surface] = area.cut_left(0.44 * area.size.x);
    let [curve, plot] = left.cut_bottom(170.0);
    [curve, plot, surface]
}

impl Editor {
    fn scale_weight(&mut self, factor: f32) {
        let point = match self.chosen {
            Choice::OfCurve(index) => &mut self.curve.points[index],
            Choice::OfSurface(index) => &mut self.surface.points.as_flattened_mut()[index],
        };
        point.weight = (point.weight * factor).clamp(0.125, 16.0);
    }
}

impl Lesson for Editor {
    const TITLE: &str = "Curves and surfaces";
    const HELP: &str =
        "drag a point: move it     up, down: its weight     b: NURBS or Bézier     t: trim     m: mesh";

    fn window(builder: WindowBuilder) -> WindowBuilder {
        builder.samples(4)
    }

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [curve, plot, surface] = cards(area);
        let name = if self.basis == Basis::Nurbs { "A cubic NURBS" } else { "A Bézier" };
        let (on_curve, on_surface) = match self.chosen {
            Choice::OfCurve(index) => (Some(index), None),
            Choice::OfSurface(index) => (None, Some(index)),
        };
        let curve = curve.card(gl, &format!("{name} curve"))?;
        self.curve.draw(gl, curve, self.basis, on_curve)?;
        let plot = plot.card(gl, "The share that each point has, from the curve's start to its end")?;
        self.curve.plot_shares(gl, plot.inset(Vec2::splat(12.0)), self.basis, on_curve)?;
        let surface = surface.card(gl, &format!("{name} surface"))?;
        self.surface.draw(gl, surface, self.basis, on_surface)
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Up => self.scale_weight(2.0),
            Key::Down => self.scale_weight(0.5),
            Key::Character('b') if self.basis == Basis::Nurbs => self.basis = Basis::Bezier,
            Key::Character('b') => self.basis = Basis::Nurbs,
            Key::Character('t') => self.surface.is_trimmed = !self.surface.is_trimmed,
            Key::Character('m') => self.surface.shows_mesh = !self.surface.shows_mesh,
            _ => {}
        }
    }

    fn click(&mut self, area: Panel, pixel: Vec2) -> Result {
        let [curve, _, surface] = cards(area).map(Panel::card_body);
        let on_curve = nearest(self.curve.pixels(curve), pixel).map(Choice::OfCurve);
        let on_surface = nearest(self.surface.pixels(surface)?, pixel).map(Choice::OfSurface);
        let clicked = on_curve.or(on_surface);
        (self.chosen, self.is_held) = (clicked.unwrap_or(self.chosen), clicked.is_some());
        Ok(())
    }

    fn pull(&mut self, area: Panel, pixel: Vec2) -> Result<bool> {
        let [curve, _, surface] = cards(area).map(Panel::card_body);
        match self.chosen {
            _ if !self.is_held => {}
            Choice::OfCurve(index) => self.curve.move_point(index, curve, pixel),
            Choice::OfSurface(index) => self.surface.move_point(index, surface, pixel)?,
        }
        Ok(self.is_held)
    }

    fn drag(&mut self, pixels: Vec2) {
        self.surface.orbit.drag(pixels);
    }
}

fn main() -> ExitCode {
    common::run(|gl| {
        lighting::prepare(gl)?;
        Ok(Editor {
            curve: Curve::new(),
            surface: Surface::new(),
            basis: Basis::Nurbs,
            chosen: Choice::OfCurve(2),
            is_held: false,
        })
    })
}
