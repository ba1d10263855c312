//! A jointed figure as a scene graph of nested display lists.
//!
//! Each part's list pushes the matrix, moves to its joint, draws its shape, calls its children's lists
//! and pops. Those lists are recorded once. A list looks up the lists that it calls only when it runs,
//! so posing the figure rerecords nothing but one tiny list for each joint.

mod common;

use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, figures, palette, text};
use glassic::glam::{Vec2, Vec3, vec3, vec4};
use glassic::{
    Capability, Context, DisplayList, Face, Key, Light, LightModel, LightProperty, MaterialColor,
    MaterialProperty, Result, Shape, view,
};

const TOWARDS_SUN: Vec3 = vec3(-0.3, 1.0, 0.6);
const BALL: Shape = Shape::Sphere { radius: 1.0, slices: 24, stacks: 16 };

struct Part {
    name: &'static str,
    /// An index into [`PARTS`]. Parents come before their children.
    parent: Option<usize>,
    /// Where its joint is, in the parent's coordinates.
    joint: [f32; 3],
    /// Half its width, and how far it reaches up from the joint; negative for down.
    shape: [f32; 2],
    /// Its angle about x at rest, and how far walking swings it, in degrees.
    angles: [f32; 2],
}

#[rustfmt::skip]
const PARTS: [Part; 12] = [
    Part { name: "torso",         parent: None,     joint: [0.0, 1.85, 0.0],   shape: [0.38, 1.35],  angles: [4.0, 0.0] },
    Part { name: "head",          parent: Some(0),  joint: [0.0, 1.38, 0.0],   shape: [0.26, 0.62],  angles: [0.0, 0.0] },
    Part { name: "right arm",     parent: Some(0),  joint: [-0.42, 1.1, 0.0],  shape: [0.12, -0.7],  angles: [0.0, -40.0] },
    Part { name: "right forearm", parent: Some(2),  joint: [0.0, -0.7, 0.0],   shape: [0.1, -0.68],  angles: [-45.0, -20.0] },
    Part { name: "left arm",      parent: Some(0),  joint: [0.42, 1.1, 0.0],   shape: [0.12, -0.7],  angles: [0.0, 40.0] },
    Part { name: "left forearm",  parent: Some(4),  joint: [0.0, -0.7, 0.0],   shape: [0.1, -0.68],  angles: [-45.0, 20.0] },
    Part { name: "right thigh",   parent: Some(0),  joint: [-0.2, 0.05, 0.0],  shape: [0.16, -0.9],  angles: [-14.0, 26.0] },
    Part { name: "right shin",    parent: Some(6),  joint: [0.0, -0.9, 0.0],   shape: [0.12, -0.85], angles: [20.0, 10.0] },
    Part { name: "right foot",    parent: Some(7),  joint: [0.0, -0.85, 0.0],  shape: [0.09, -0.42], angles: [-95.0, 0.0] },
    Part { name: "left thigh",    parent: Some(0),  joint: [0.2, 0.05, 0.0],   shape: [0.16, -0.9],  angles: [-14.0, -26.0] },
    Part { name: "left shin",     parent: Some(9),  joint: [0.0, -0.9, 0.0],   shape: [0.12, -0.85], angles: [20.0, -10.0] },
    Part { name: "left foot",     parent: Some(10), joint: [0.0, -0.85, 0.0],  shape: [0.09, -0.42], angles: [-95.0, 0.0] },
];

/// A part, its parent, and so on up to the root.
fn lineage(index: usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(index), |&index| PARTS[index].parent)
}

fn draw_ellipsoid(gl: &mut Context, centre: Vec3, radii: Vec3) -> Result {
    gl.with_matrix(|gl| {
        gl.translate(centre);
        gl.scale(radii);
        gl.solid(BALL)
    })
}

/// Records the list of a part, after those of its children.
fn record_part(gl: &mut Context, index: usize, poses: &[DisplayList]) -> Result<DisplayList> {
    let children = (0..PARTS.len()).filter(|&child| PARTS[child].parent == Some(index));
    let children = children.map(|child| record_part(gl, child, poses)).collect::<Result<Vec<_>>>()?;
    let Part { joint, shape: [radius, reach], .. } = PARTS[index];
    gl.record_list(|gl| {
        gl.with_matrix(|gl| {
            gl.translate(joint);
            gl.call_list(poses[index])?;
            draw_ellipsoid(gl, Vec3::ZERO, Vec3::splat(0.6 * radius + 0.03))?;
            draw_ellipsoid(gl, reach / 2.0 * Vec3::Y, vec3(radius, reach.abs() / 2.0, radius))?;
            children.iter().try_for_each(|&child| gl.call_list(child))
        })
    })
}

#[derive(Clone)]
struct Figure {
    root: DisplayList,
    /// For each part, the list that turns its joint and sets its material.
    poses: Vec<DisplayList>,
    /// What the reader has added to each angle.
    bends: [f32; PARTS.len()],
    selected: usize,
    /// The phase of the walk, in radians.
    stride: f32,
    is_walking: bool,
    orbit: Orbit,
}

impl Figure {
    fn new(gl: &mut Context) -> Result<Self> {
        gl.enable(Light::L0);
        gl.enable(Capability::Normalize);
        gl.light(Light::L0, LightProperty::Diffuse(vec4(0.65, 0.63, 0.58, 1.0)))?;
        gl.light_model(LightModel::Ambient(vec4(0.42, 0.44, 0.5, 1.0)));
        let poses = PARTS.iter().map(|_| gl.record_list(|_| Ok(()))).collect::<Result<Vec<_>>>()?;
        Ok(Self {
            root: record_part(gl, 0, &poses)?,
            poses,
            bends: [0.0; PARTS.len()],
            selected: 2,
            stride: 0.0,
            is_walking: false,
            orbit: Orbit { azimuth: -52.0, elevation: 14.0, target: vec3(0.0, 1.8, 0.0), distance: 8.5 },
        })
    }

    fn angle(&self, index: usize) -> f32 {
        let [rest, swing] = PARTS[index].angles;
        rest + swing * self.stride.cos() + self.bends[index]
    }

    /// Gold for everything that the selected joint moves.
    fn color(&self, index: usize) -> Vec3 {
        if lineage(index).any(|part| part == self.selected) { palette::GOLD } else { palette::BLUE }
    }

    fn pose(&self, gl: &mut Context) -> Result {
        self.poses.iter().enumerate().try_for_each(|(index, &pose)| {
            gl.rerecord_list(pose, |gl| {
                gl.rotate(self.angle(index), Vec3::X);
                let color = self.color(index).extend(1.0);
                gl.material(Face::Front, MaterialProperty::Color(MaterialColor::AmbientAndDiffuse, color))
            })
        })
    }

    fn write_tree(&self, gl: &mut Context, panel: Panel) {
        for (index, part) in PARTS.iter().enumerate() {
            let marker = if index == self.selected { '>' } else { ' ' };
            let name = "  ".repeat(lineage(index).count() - 1) + part.name;
            let line = format!("{marker} {name:20}{:5.0}°", self.angle(index));
            text::table(gl, panel, [2 * index, 0], self.color(index), &line);
        }
    }
}

impl Lesson for Figure {
    const TITLE: &str = "A scene graph of nested lists";
    const HELP: &str = "up, down: choose a joint     left, right: bend it     space: walk";
    const SIZE: [u32; 2] = [900, 560];

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [tree, picture] = area.cut_left(270.0);
        let tree = tree.card(gl, "Each list calls those indented below it")?;
        self.write_tree(gl, tree);

        let picture = picture.card(gl, "One call draws the figure, and one more its shadow")?;
        self.orbit.look_into(gl, picture)?;
        self.pose(gl)?;
        figures::ground(gl, 3)?;
        // Materials count only under lighting, so the flattened figure takes the current colour.
        gl.with_matrix(|gl| {
            gl.mult_matrix(view::parallel_onto_plane(TOWARDS_SUN, Vec3::Y.extend(0.0))?);
            gl.color(palette::BACKGROUND);
            gl.call_list(self.root)
        })?;
        gl.light(Light::L0, LightProperty::Position(TOWARDS_SUN.extend(0.0)))?;
        gl.enable(Capability::Lighting);
        gl.call_list(self.root)?;
        gl.disable(Capability::Lighting);
        Ok(())
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Up => self.selected = (self.selected + PARTS.len() - 1) % PARTS.len(),
            Key::Down => self.selected = (self.selected + 1) % PARTS.len(),
            Key::Left => self.bends[self.selected] += 10.0,
            Key::Right => self.bends[self.selected] -= 10.0,
            Key::Character(' ') => self.is_walking = !self.is_walking,
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }

    fn is_moving(&self) -> bool {
        self.is_walking
    }

    fn advance(&mut self, seconds: f32) {
        self.stride += 4.0 * seconds;
    }
}

fn main() -> ExitCode {
    common::run(Figure::new)
}
