//! `gluSphere`. Its rings count from the pole at +z.

use std::f32::consts::PI;

use glam::{Vec2, Vec3};

use super::{DrawStyle, Normals, Pen, Quadric, share, slice_direction};
use crate::Primitive;

pub struct Sphere {
    pub quadric: Quadric,
    pub radius: f32,
    pub slices: u32,
    pub stacks: u32,
}

impl Sphere {
    pub fn draw(&self, pen: &mut Pen) {
        match self.quadric.style {
            DrawStyle::Points => self.points(pen),
            DrawStyle::Lines | DrawStyle::Silhouette => self.lines(pen),
            // A fan could give its pole only one texture coordinate.
            DrawStyle::Fill if self.quadric.has_tex_coords => {
                (0..self.stacks).for_each(|ring| self.band(pen, ring))
            }
            DrawStyle::Fill => {
                self.cap(pen, 0, 1);
                self.cap(pen, self.stacks, self.stacks - 1);
                (1..self.stacks - 1).for_each(|ring| self.band(pen, ring));
            }
        }
    }

    fn points(&self, pen: &mut Pen) {
        pen.begin(Primitive::Points);
        for ring in 0..=self.stacks {
            (0..self.slices).for_each(|slice| self.vertex_with_normal(pen, slice, ring, Vec2::ZERO));
        }
    }

    fn lines(&self, pen: &mut Pen) {
        let lag = self.quadric.normal_lag();
        for ring in 1..self.stacks {
            pen.begin(Primitive::LineStrip);
            (0..=self.slices).for_each(|slice| self.vertex_with_normal(pen, slice, ring, Vec2::X * -lag));
        }
        for slice in 0..self.slices {
            pen.begin(Primitive::LineStrip);
            (0..=self.stacks).for_each(|ring| self.vertex_with_normal(pen, slice, ring, Vec2::Y * -lag));
        }
    }

    fn cap(&self, pen: &mut Pen, pole: u32, ring: u32) {
        let runs_backwards = (pole == 0) != self.quadric.faces_inwards;
        let towards_pole = if pole == 0 { -0.5 } else { 0.5 };
        pen.begin(Primitive::TriangleFan);
        self.face_vertex(pen, 0, pole, None);
        for nth in 0..=self.slices {
            let (slice, to_face) = if runs_backwards {
                (self.slices - nth, (nth > 0).then_some(Vec2::new(0.5, towards_pole)))
            } else {
                (nth, Some(Vec2::new(-0.5, towards_pole)))
            };
            self.face_vertex(pen, slice, ring, to_face);
        }
    }

    /// The faces between `ring` and the next.
    fn band(&self, pen: &mut Pen, ring: u32) {
        let [first, second] = self.quadric.strip_order([ring + 1, ring]);
        let to_face = Vec2::new(-0.5, if second == ring { 0.5 } else { -0.5 });
        pen.begin(Primitive::QuadStrip);
        for slice in 0..=self.slices {
            self.face_vertex(pen, slice, first, None);
            self.face_vertex(pen, slice, second, Some(to_face));
        }
    }

    /// With flat normals only a vertex that completes a face sets one. `to_face` leads to that face's middle.
    fn face_vertex(&self, pen: &mut Pen, slice: u32, ring: u32, to_face: Option<Vec2>) {
        match (self.quadric.normals, to_face) {
            (Normals::Flat, Some(offset)) => self.vertex_with_normal(pen, slice, ring, offset),
            (Normals::Flat, None) => self.vertex(pen, slice, ring),
            _ => self.vertex_with_normal(pen, slice, ring, Vec2::ZERO),
        }
    }

    /// The normal is that of the place `offset` slices and rings away.
    fn vertex_with_normal(&self, pen: &mut Pen, slice: u32, ring: u32, offset: Vec2) {
        pen.normal = self.direction(slice as f32 + offset.x, ring as f32 + offset.y) * self.quadric.facing();
        self.vertex(pen, slice, ring);
    }

    fn vertex(&self, pen: &mut Pen, slice: u32, ring: u32) {
        let tex_coord = 1.0 - Vec2::new(share(slice, self.slices), share(ring, self.stacks));
        pen.vertex(self.direction(slice as f32, ring as f32) * self.radius, tex_coord);
    }

    fn direction(&self, slice: f32, ring: f32) -> Vec3 {
        let stacks = self.stacks as f32;
        // The sine of π is not quite 0, which would leave a hole.
        let (sine, cosine) = if ring == stacks { (0.0, -1.0) } else { (PI * ring / stacks).sin_cos() };
        (slice_direction(slice, self.slices) * sine).extend(cosine)
    }
}
