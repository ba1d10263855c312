//! `gluCylinder`. Its rings count from the base at z = 0.

use glam::{Vec2, Vec3};

use super::{DrawStyle, Pen, Quadric, share, slice_direction};
use crate::Primitive;

pub struct Cylinder {
    pub quadric: Quadric,
    pub base: f32,
    pub top: f32,
    pub height: f32,
    pub slices: u32,
    pub stacks: u32,
}

impl Cylinder {
    pub fn draw(&self, pen: &mut Pen) {
        match self.quadric.style {
            DrawStyle::Points => {
                pen.begin(Primitive::Points);
                (0..self.slices).for_each(|slice| self.lengthwise(pen, slice, self.normal(slice as f32)));
            }
            DrawStyle::Lines => {
                (1..self.stacks).for_each(|ring| self.around(pen, Primitive::LineStrip, &[ring]));
                self.silhouette(pen);
            }
            DrawStyle::Silhouette => self.silhouette(pen),
            DrawStyle::Fill => {
                for ring in 0..self.stacks {
                    self.around(pen, Primitive::QuadStrip, &self.quadric.strip_order([ring, ring + 1]));
                }
            }
        }
    }

    fn silhouette(&self, pen: &mut Pen) {
        for ring in [0, self.stacks] {
            self.around(pen, Primitive::LineStrip, &[ring]);
        }
        for slice in 0..self.slices {
            pen.begin(Primitive::LineStrip);
            self.lengthwise(pen, slice, self.normal(slice as f32).with_z(0.0));
        }
    }

    fn around(&self, pen: &mut Pen, primitive: Primitive, rings: &[u32]) {
        pen.begin(primitive);
        for slice in 0..=self.slices {
            pen.normal = self.normal(slice as f32 - self.quadric.normal_lag());
            rings.iter().for_each(|&ring| self.vertex(pen, slice, ring));
        }
    }

    fn lengthwise(&self, pen: &mut Pen, slice: u32, normal: Vec3) {
        pen.normal = normal;
        (0..=self.stacks).for_each(|ring| self.vertex(pen, slice, ring));
    }

    /// As in other GLUs, facing inwards leaves the normal's z alone.
    fn normal(&self, slice: f32) -> Vec3 {
        let slope = Vec2::new(self.height, self.base - self.top).as_dvec2().normalize_or_zero().as_vec2();
        (slice_direction(slice, self.slices) * slope.x * self.quadric.facing()).extend(slope.y)
    }

    fn vertex(&self, pen: &mut Pen, slice: u32, ring: u32) {
        let rise = share(ring, self.stacks);
        let radius = self.base - (self.base - self.top) * rise;
        let position = (slice_direction(slice as f32, self.slices) * radius).extend(self.height * rise);
        pen.vertex(position, Vec2::new(1.0 - share(slice, self.slices), rise));
    }
}
