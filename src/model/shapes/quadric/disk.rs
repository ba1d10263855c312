//! `gluDisk` and `gluPartialDisk`. Their rings count from the outer edge.

use glam::Vec2;

use super::{DrawStyle, Pen, Quadric, share};
use crate::Primitive;

pub struct Disk {
    pub quadric: Quadric,
    pub inner: f32,
    pub outer: f32,
    pub start: f32,
    pub sweep: f32,
    pub slices: u32,
    pub loops: u32,
}

impl Disk {
    pub fn draw(&self, pen: &mut Pen) {
        let spokes = 0..self.slices + u32::from(!self.is_whole());
        let has_width = self.inner != self.outer;
        match self.quadric.style {
            DrawStyle::Points => spokes.for_each(|slice| self.spoke(pen, Primitive::Points, slice)),
            DrawStyle::Lines if has_width => {
                (0..=self.loops).for_each(|ring| self.around(pen, Primitive::LineStrip, &[ring]));
                spokes.for_each(|slice| self.spoke(pen, Primitive::LineStrip, slice));
            }
            DrawStyle::Lines => self.around(pen, Primitive::LineStrip, &[0]),
            DrawStyle::Silhouette => {
                if !self.is_whole() {
                    self.spoke(pen, Primitive::LineStrip, 0);
                    self.spoke(pen, Primitive::LineStrip, self.slices);
                }
                self.around(pen, Primitive::LineStrip, &[0]);
                if has_width {
                    self.around(pen, Primitive::LineStrip, &[self.loops]);
                }
            }
            DrawStyle::Fill => self.fill(pen),
        }
    }

    fn is_whole(&self) -> bool {
        self.sweep == 360.0
    }

    fn fill(&self, pen: &mut Pen) {
        let has_hole = self.inner != 0.0;
        let bands = self.loops - u32::from(!has_hole);
        if !has_hole {
            pen.begin(Primitive::TriangleFan);
            self.vertex(pen, 0, self.loops);
            for nth in 0..=self.slices {
                self.vertex(pen, if self.quadric.faces_inwards { nth } else { self.slices - nth }, bands);
            }
        }
        for ring in 0..bands {
            self.around(pen, Primitive::QuadStrip, &self.quadric.strip_order([ring, ring + 1]));
        }
    }

    fn around(&self, pen: &mut Pen, primitive: Primitive, rings: &[u32]) {
        pen.begin(primitive);
        for slice in 0..=self.slices {
            rings.iter().for_each(|&ring| self.vertex(pen, slice, ring));
        }
    }

    fn spoke(&self, pen: &mut Pen, primitive: Primitive, slice: u32) {
        pen.begin(primitive);
        (0..=self.loops).for_each(|ring| self.vertex(pen, slice, ring));
    }

    fn vertex(&self, pen: &mut Pen, slice: u32, ring: u32) {
        let slice = if self.is_whole() { slice % self.slices } else { slice };
        let degrees = f64::from(self.start) + f64::from(self.sweep * share(slice, self.slices));
        let direction = glam::DVec2::from(degrees.to_radians().sin_cos()).as_vec2();
        let place = direction * (self.outer - (self.outer - self.inner) * share(ring, self.loops));
        pen.vertex(place.extend(0.0), place / self.outer / 2.0 + Vec2::splat(0.5));
    }
}
