//! Picking by selection: which objects lie under the pointer, and which of them is in front.
//!
//! The pick matrix narrows the view volume to a few pixels. The scene is then drawn once more, without changing
//! the picture, and GL reports the names that were on its name stack whenever something fell into that volume.

mod common;

use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, Stage, figures, lighting, palette, text};
use glassic::glam::{Vec2, Vec3, vec2};
use glassic::glu::Quadric;
use glassic::{Context, Hit, Key, Primitive, Result, Shape, WindowBuilder, view};

struct Exhibit {
    name: &'static str,
    shape: Shape,
    scale: f32,
    /// How far its origin is above its pedestal.
    lift: f32,
    color: Vec3,
}

const RING: Shape = Shape::Torus { tube_radius: 0.3, ring_radius: 0.7, sides: 24, rings: 48 };
const BALL: Shape = Shape::Sphere { radius: 1.0, slices: 48, stacks: 32 };

/// The first stands in the middle, and the others around it.
#[rustfmt::skip]
const EXHIBITS: [Exhibit; 7] = [
    Exhibit { name: "teapot",       shape: Shape::Teapot { size: 1.0 }, scale: 0.85, lift: 0.67, color: palette::GABLE },
    Exhibit { name: "ring",         shape: RING,                        scale: 0.62, lift: 0.62, color: palette::RED },
    Exhibit { name: "ball",         shape: BALL,                        scale: 0.55, lift: 0.55, color: palette::BLUE },
    Exhibit { name: "octahedron",   shape: Shape::Octahedron,           scale: 0.7,  lift: 0.7,  color: palette::VIOLET },
    Exhibit { name: "cube",         shape: Shape::Cube { size: 1.0 },   scale: 0.8,  lift: 0.4,  color: palette::GREEN },
    Exhibit { name: "icosahedron",  shape: Shape::Icosahedron,          scale: 0.64, lift: 0.56, color: palette::BLUE },
    Exhibit { name: "dodecahedron", shape: Shape::Dodecahedron,         scale: 0.36, lift: 0.58, color: palette::VIOLET },
];

/// The second name on the stack says which part of an exhibit was hit.
const PEDESTAL: u32 = 0;
const PIECE: u32 = 1;

/// Draws a solid cylinder that stands on the origin.
fn draw_drum(gl: &mut Context, radius: f32, height: f32) -> Result {
    gl.with_matrix(|gl| {
        gl.rotate(-90.0, Vec3::X);
        Quadric::new().cylinder(gl, [radius; 2], height, 64, 1)?;
        gl.translate(height * Vec3::Z);
        Quadric::new().disk(gl, [0.0, radius], 64, 1)
    })
}

/// One function serves the picture, the shadows and selection. `color` gets the two names of each part.
fn draw_exhibits(gl: &mut Context, color: impl Fn([u32; 2]) -> Vec3) -> Result {
    (0..).zip(&EXHIBITS).try_for_each(|(number, exhibit)| {
        let (distance, radius, height) = if number == 0 { (0.0, 0.95, 0.9) } else { (3.0, 0.62, 0.3) };
        gl.with_matrix(|gl| {
            gl.rotate(60.0 * number as f32 - 30.0, Vec3::Y);
            gl.translate(distance * Vec3::Z);
            gl.with_name(number, |gl| {
                gl.color(color([number, PEDESTAL]));
                gl.with_name(PEDESTAL, |gl| draw_drum(gl, radius, height))?;
                gl.translate((height + exhibit.lift) * Vec3::Y);
                gl.scale(Vec3::splat(exhibit.scale));
                gl.color(color([number, PIECE]));
                gl.with_name(PIECE, |gl| gl.solid(exhibit.shape))
            })
        })
    })
}

/// The part that `nearest` names is gold.
fn draw_scene(gl: &mut Context, nearest: Option<&Hit>) -> Result {
    gl.with_matrix(|gl| {
        // The floor lies a little lower than the shadows, so that the depth test can tell them apart.
        gl.translate(-0.01 * Vec3::Y);
        gl.rotate(-90.0, Vec3::X);
        gl.color(palette::GRID);
        Quadric::new().disk(gl, [0.0, 4.6], 128, 1)
    })?;
    gl.with_matrix(|gl| {
        gl.mult_matrix(view::parallel_onto_plane(lighting::TOWARDS_SUN, Vec3::Y.extend(0.0))?);
        draw_exhibits(gl, |_| 0.7 * palette::GRID)
    })?;
    lighting::lit(gl, |gl| {
        draw_exhibits(gl, |names| match names {
            _ if nearest.is_some_and(|hit| hit.names == names) => palette::GOLD,
            [_, PEDESTAL] => 0.75 * palette::MUTED,
            [number, _] => EXHIBITS[number as usize].color,
        })
    })
}

#[derive(Clone)]
struct Gallery {
    /// The middle of the picked square, in picture heights from the middle of the picture.
    place: Vec2,
    /// The side of that square, in pixels.
    side: f32,
    orbit: Orbit,
}

/// The cards for the scene, for the magnified square, and for the hits.
fn cards(area: Panel) -> [Panel; 3] {
    let [scene, rest] = area.cut_left(area.size.x - 300.0);
    let [magnified, hits] = rest.cut_top(326.0);
    [scene, magnified, hits]
}

fn write_hits(gl: &mut Context, panel: Panel, hits: &[Hit]) {
    text::table(gl, panel, [0, 0], palette::MUTED, "names   part          near  far");
    for (row, hit) in (1..).zip(hits) {
        let part = if hit.names[1] == PIECE { EXHIBITS[hit.names[0] as usize].name } else { "pedestal" };
        let line = format!("{:?}  {part:12} {:.3} {:.3}", hit.names, hit.near, hit.far);
        text::table(gl, panel, [row, 0], if row == 1 { palette::GOLD } else { palette::TEXT }, &line);
    }
    if hits.is_empty() {
        text::table(gl, panel, [1, 0], palette::TEXT, "nothing with a name is there");
    }
}

impl Lesson for Gallery {
    const TITLE: &str = "Picking by selection";
    const HELP: &str = "click: pick     up, down: size of the picked square";

    fn window(builder: WindowBuilder) -> WindowBuilder {
        builder.samples(4)
    }

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [scene, magnified, list] = cards(area);
        let scene = scene.card(gl, "The nearest hit in the white square is gold")?;
        let [projection, view] = self.orbit.matrices(scene.aspect())?;
        let pixel = scene.center() + self.place * scene.size.y;
        let narrowed = scene.viewport().pick_matrix(pixel, Vec2::splat(self.side))? * projection;

        scene.enter(gl, narrowed, view)?;
        let mut hits = gl.select(|gl| draw_exhibits(gl, |_| Vec3::ZERO))?;
        hits.sort_by(|a, b| a.near.total_cmp(&b.near));

        Stage::open(gl, scene, projection, view)?;
        draw_scene(gl, hits.first())?;
        scene.overlay_in_pixels(gl)?;
        let corners = [[-1.0, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
        gl.color(Vec3::ONE);
        gl.line_width(2.0)?;
        let square =
            corners.map(|corner| (pixel + Vec2::from(corner) * (self.side / 2.0 + 1.0)).round().extend(0.0));
        figures::polygon(gl, Primitive::LineLoop, &square);

        let magnified = magnified.card(gl, "The view volume under the pick matrix")?;
        Stage::open(gl, magnified.inset(Vec2::splat(8.0)), narrowed, view)?;
        draw_scene(gl, hits.first())?;

        let list = list.card(gl, "The hits, sorted by depth")?;
        write_hits(gl, list, &hits);
        Ok(())
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Up => self.side = (2.0 * self.side).min(128.0),
            Key::Down => self.side = (self.side / 2.0).max(1.0),
            _ => {}
        }
    }

    fn click(&mut self, area: Panel, pixel: Vec2) -> Result {
        let scene = cards(area)[0].card_body();
        if scene.contains(pixel) {
            self.place = (pixel - scene.center()) / scene.size.y;
        }
        Ok(())
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }
}

fn main() -> ExitCode {
    common::run(|gl| {
        lighting::prepare(gl)?;
        let orbit = Orbit { azimuth: 0.0, elevation: 28.0, target: Vec3::ZERO, distance: 13.5 };
        Ok(Gallery { place: vec2(0.145, 0.195), side: 32.0, orbit })
    })
}
