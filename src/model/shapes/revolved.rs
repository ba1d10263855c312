//! The shapes that are made by turning a line about the z axis.

use std::f32::consts::{PI, TAU};

use glam::Vec2;

use super::Style;
use crate::Primitive;
use crate::model::geometry::Model;

/// The vertices at one height of a surface of revolution: a ring, or a single point on the axis.
#[derive(Clone, Copy)]
struct Ring {
    first: u32,
    len: u32,
}

impl Ring {
    /// `place` and `normal` are a distance from the z axis and a height. It runs clockwise from +x.
    fn new(model: &mut Model, len: u32, place: Vec2, normal: Vec2) -> Self {
        Self::turning(-TAU, model, len, place, normal)
    }

    /// `turn` is a whole turn, in the ring's direction.
    fn turning(turn: f32, model: &mut Model, len: u32, place: Vec2, normal: Vec2) -> Self {
        let first = model.vertices.len() as u32;
        for slice in 0..len {
            let direction = Vec2::from_angle(turn / len as f32 * slice as f32);
            model.vertex((direction * place.x).extend(place.y), (direction * normal.x).extend(normal.y));
        }
        Self { first, len }
    }

    fn at(self, slice: u32) -> u32 {
        self.first + slice % self.len
    }

    fn outline(self, model: &mut Model) {
        model.primitive(Primitive::LineLoop, self.first..self.first + self.len);
    }

    /// Fills the band between two rings. It faces outwards if `self` is the lower.
    fn join(self, other: Self, model: &mut Model) {
        let slices = self.len.max(other.len);
        model.primitive(
            Primitive::TriangleStrip,
            (0..=slices).flat_map(|slice| [self.at(slice), other.at(slice)]),
        );
    }
}

pub fn sphere(model: &mut Model, style: Style, radius: f32, slices: u32, stacks: u32) {
    let rings: Vec<Ring> = (0..=stacks)
        .map(|stack| {
            let (len, normal) = match stack {
                0 => (1, Vec2::Y),
                _ if stack == stacks => (1, Vec2::NEG_Y),
                _ => (slices, Vec2::from((PI / stacks as f32 * stack as f32).sin_cos())),
            };
            Ring::new(model, len, normal * radius, normal)
        })
        .collect();
    match style {
        Style::Solid => rings.windows(2).for_each(|pair| pair[1].join(pair[0], model)),
        Style::Wire => {
            for slice in 0..slices {
                model.primitive(Primitive::LineStrip, rings.iter().map(|ring| ring.at(slice)));
            }
            rings[1..rings.len() - 1].iter().for_each(|ring| ring.outline(model));
        }
    }
}

/// `extent` is the base's radius and the height.
pub fn cone(model: &mut Model, style: Style, extent: Vec2, slices: u32, stacks: u32) {
    let normal = Vec2::new(extent.y, extent.x) / extent.length();
    let rings = wall(model, slices, stacks, normal, |share| extent * Vec2::new(1.0 - share, share));
    match style {
        Style::Solid => fill_base_and_wall(model, extent.x, &rings),
        Style::Wire => outline_wall(model, &rings, &rings[..rings.len() - 1]),
    }
}

/// `extent` is the radius and the height.
pub fn cylinder(model: &mut Model, style: Style, extent: Vec2, slices: u32, stacks: u32) {
    let rings = wall(model, slices, stacks, Vec2::X, |share| extent * Vec2::new(1.0, share));
    match style {
        Style::Solid => {
            fill_base_and_wall(model, extent.x, &rings);
            let centre = Ring::new(model, 1, extent.with_x(0.0), Vec2::Y);
            Ring::new(model, slices, extent, Vec2::Y).join(centre, model);
        }
        Style::Wire => outline_wall(model, &rings, &rings),
    }
}

/// The rings of a straight wall, from the base up. `place` is given each one's share of the height.
fn wall(model: &mut Model, slices: u32, stacks: u32, normal: Vec2, place: impl Fn(f32) -> Vec2) -> Vec<Ring> {
    (0..=stacks).map(|stack| Ring::new(model, slices, place(stack as f32 / stacks as f32), normal)).collect()
}

fn fill_base_and_wall(model: &mut Model, radius: f32, rings: &[Ring]) {
    let centre = Ring::new(model, 1, Vec2::ZERO, Vec2::NEG_Y);
    centre.join(Ring::new(model, rings[0].len, Vec2::new(radius, 0.0), Vec2::NEG_Y), model);
    rings.windows(2).for_each(|pair| pair[0].join(pair[1], model));
}

fn outline_wall(model: &mut Model, rings: &[Ring], outlined: &[Ring]) {
    let (base, top) = (rings[0], rings[rings.len() - 1]);
    model.primitive(Primitive::Lines, (0..base.len).flat_map(|slice| [base.at(slice), top.at(slice)]));
    outlined.iter().for_each(|ring| ring.outline(model));
}

pub fn torus(model: &mut Model, style: Style, [tube_radius, ring_radius]: [f32; 2], sides: u32, rings: u32) {
    let circles: Vec<Ring> = (0..sides)
        .map(|side| Vec2::from_angle(-TAU / sides as f32 * side as f32))
        .map(|normal| Ring::turning(TAU, model, rings, normal * tube_radius + Vec2::X * ring_radius, normal))
        .collect();
    match style {
        Style::Solid => {
            for (circle, next) in circles.iter().zip(circles.iter().cycle().skip(1)) {
                circle.join(*next, model);
            }
        }
        Style::Wire => {
            for ring in 0..rings {
                model.primitive(Primitive::LineLoop, circles.iter().map(|circle| circle.at(ring)));
            }
            circles.iter().for_each(|circle| circle.outline(model));
        }
    }
}
