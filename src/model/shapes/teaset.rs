//! Martin Newell's teapot, teacup and teaspoon, from their bicubic Bézier patches.
//! `data/teaset/README.md` describes the files that are read here.

use std::str::FromStr;
use std::sync::OnceLock;

use glam::{DVec2, DVec3, dvec3};

use super::Style;
use crate::Primitive;
use crate::model::geometry::{Model, ModelVertex};
use crate::model::state::Attribute;

/// One piece of the set, and how freeglut presents it.
pub struct Piece {
    file: &'static str,
    /// Places a point of the file for a size of 1.
    place: fn(DVec3) -> DVec3,
    /// The file's patches in the order of drawing.
    order: &'static [usize],
    /// Whether u and v run backwards on a patch of the file.
    reversed: fn(usize) -> [bool; 2],
    patches: OnceLock<Vec<Patch>>,
}

/// The cup and the spoon are scaled to suit the pot.
const CROCKERY_SCALE: f64 = 0.705;

pub static TEAPOT: Piece = Piece {
    file: include_str!("../../../data/teaset/teapot.txt"),
    place: |point| dvec3(point.x, point.z - 1.575, -point.y) / 2.0,
    order: &[
        0, 3, 2, 1, 4, 7, 6, 5, 8, 11, 10, 9, 20, 23, 22, 21, 24, 27, 26, 25, 31, 28, 29, 30, 12, 13, 14, 15,
        16, 17, 18, 19,
    ],
    reversed: |patch| [matches!(patch, 13 | 15 | 17 | 19); 2],
    patches: OnceLock::new(),
};

pub static TEACUP: Piece = Piece {
    file: include_str!("../../../data/teaset/teacup.txt"),
    place: |point| dvec3(point.x, point.y, -point.z) * CROCKERY_SCALE - DVec3::Y * 0.30242,
    order: &[0, 3, 2, 1, 4, 7, 6, 5, 8, 11, 10, 9, 14, 17, 16, 15, 18, 21, 20, 19, 22, 25, 24, 23, 12, 13],
    reversed: |patch| [patch == 13; 2],
    patches: OnceLock::new(),
};

pub static TEASPOON: Piece = Piece {
    file: include_str!("../../../data/teaset/teaspoon.txt"),
    place: |point| dvec3(point.x, point.z, -point.y) * CROCKERY_SCALE + DVec3::Y * 0.0063,
    order: &[0, 1, 3, 2, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15],
    reversed: |_| [true, false],
    patches: OnceLock::new(),
};

impl Piece {
    pub fn build(&self, model: &mut Model, style: Style, size: f32) {
        let patches = self.patches.get_or_init(|| self.read());
        // Each patch becomes a square grid with this many vertices along a side.
        let side: u32 = if style == Style::Solid { 8 } else { 10 };
        let grid = |side: u32| (0..side).flat_map(move |u| (0..side).map(move |v| (u, v)));
        for patch in patches {
            let at = grid(side).map(|(u, v)| DVec2::new(u.into(), v.into()) / f64::from(side - 1));
            model.vertices.extend(at.map(|at| patch.vertex(at, size)));
        }
        let firsts = (0..patches.len() as u32).map(|patch| patch * side * side);
        match style {
            Style::Solid => {
                model.supplied = model.supplied.with(Attribute::tex_coord(0));
                let cells = firsts.flat_map(|first| grid(side - 1).map(move |(u, v)| first + u * side + v));
                let triangles = [0, side, side + 1, 0, side + 1, 1];
                model.primitive(
                    Primitive::Triangles,
                    cells.flat_map(|cell| triangles.map(|step| cell + step)),
                );
            }
            Style::Wire => {
                for (along, across) in [(side, 1), (1, side)] {
                    for start in
                        firsts.clone().flat_map(|first| (0..side).map(move |line| first + line * across))
                    {
                        model.primitive(Primitive::LineStrip, (0..side).map(|nth| start + nth * along));
                    }
                }
            }
        }
    }

    fn read(&self) -> Vec<Patch> {
        let lines: Vec<&str> = self.file.lines().collect();
        let (patch_lines, rest) = lines[1..].split_at(self.order.len());
        let point = |number: usize| (self.place)(numbers(rest[number]).into());
        let patch = |&index: &usize| {
            let mut points = numbers::<usize, 16>(patch_lines[index]).map(point);
            let (rows, [reverses_u, reverses_v]) = (points.as_chunks_mut::<4>().0, (self.reversed)(index));
            if reverses_u {
                rows.reverse();
            }
            if reverses_v {
                rows.iter_mut().for_each(|row| row.reverse());
            }
            Patch(std::array::from_fn(|row| rows[row]))
        };
        self.order.iter().map(patch).collect()
    }
}

fn numbers<T: FromStr, const N: usize>(line: &str) -> [T; N] {
    let mut parsed = line.split(',').filter_map(|word| word.trim().parse().ok());
    std::array::from_fn(|_| parsed.next().expect("the line has all its numbers"))
}

/// Control points, by u and then by v.
struct Patch([[DVec3; 4]; 4]);

impl Patch {
    fn vertex(&self, at: DVec2, size: f32) -> ModelVertex {
        let (position, normal) = self.point_and_normal(at);
        // Where an edge shrinks to a point, as on the lid, the normal is that of the surface close by.
        let normal = normal
            .unwrap_or_else(|| self.point_and_normal(at.lerp(DVec2::splat(0.5), 1e-4)).1.unwrap_or_default());
        ModelVertex { position: position.as_vec3() * size, normal: normal.as_vec3(), tex_coord: at.as_vec2() }
    }

    fn point_and_normal(&self, at: DVec2) -> (DVec3, Option<DVec3>) {
        let rows = self.0.map(|row| point_and_tangent(row, at.y));
        let (position, along_u) = point_and_tangent(rows.map(|row| row.0), at.x);
        let (along_v, _) = point_and_tangent(rows.map(|row| row.1), at.x);
        (position, along_v.cross(along_u).try_normalize())
    }
}

/// De Casteljau's construction on a cubic curve. Points that coincide give a tangent of exactly zero.
fn point_and_tangent([a, b, c, d]: [DVec3; 4], t: f64) -> (DVec3, DVec3) {
    let between = |from: DVec3, to: DVec3| if t == 1.0 { to } else { from + (to - from) * t };
    let middle = between(b, c);
    let (from, to) = (between(between(a, b), middle), between(middle, between(c, d)));
    (between(from, to), to - from)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_normal_has_unit_length_even_where_a_patch_is_degenerate() {
        for (piece, style) in [&TEAPOT, &TEACUP, &TEASPOON]
            .into_iter()
            .flat_map(|piece| [(piece, Style::Solid), (piece, Style::Wire)])
        {
            let mut model = Model::with_normals();
            piece.build(&mut model, style, 1.0);
            assert!(model.vertices.len() >= 16 * 64);
            assert!(model.vertices.iter().all(|vertex| vertex.normal.is_normalized()));
        }
    }
}
