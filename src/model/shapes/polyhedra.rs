//! The shapes with flat faces. Each face has vertices of its own, which carry its normal.

use std::f32::consts::{FRAC_1_SQRT_2, SQRT_2, TAU};

use glam::{Vec2, Vec3, Vec3Swizzles, vec3};

use super::Style;
use crate::Primitive;
use crate::model::geometry::Model;

/// Adds a triangle, quadrilateral or pentagon whose corners run anticlockwise.
fn face<const N: usize>(model: &mut Model, style: Style, corners: [Vec3; N], normal: Vec3) {
    let indices = corners.map(|corner| model.vertex(corner, normal));
    let triangles: &[usize] = match N {
        3 => &[0, 1, 2],
        4 => &[0, 1, 2, 0, 2, 3],
        _ => &[0, 1, 2, 0, 2, 4, 4, 2, 3],
    };
    match style {
        Style::Solid => {
            model.primitive(Primitive::Triangles, triangles.iter().map(|&corner| indices[corner]))
        }
        Style::Wire => model.primitive(Primitive::LineLoop, indices),
    }
}

/// The cross product of the edges at a face's first corner.
fn edge_product<const N: usize>(corners: [Vec3; N]) -> Vec3 {
    (corners[1] - corners[0]).cross(corners[N - 1] - corners[0])
}

/// The image of a face under a change of `signs`, with the same first corner, and still anticlockwise.
fn mirrored<const N: usize>(corners: [Vec3; N], signs: Vec3) -> [Vec3; N] {
    let mut image = corners.map(|corner| corner * signs);
    if signs.element_product() < 0.0 {
        image[1..].reverse();
    }
    image
}

/// Every choice of signs. That of z changes fastest, then that of y.
fn octants() -> impl Iterator<Item = Vec3> {
    (0..8).map(|bits| Vec3::from([4, 2, 1].map(|bit| if bits & bit == 0 { 1.0 } else { -1.0 })))
}

pub fn cube(model: &mut Model, style: Style, size: f32) {
    const X: Vec3 = Vec3::X;
    const Y: Vec3 = Vec3::Y;
    const Z: Vec3 = Vec3::Z;
    // Each face's normal, and the way from its centre to its first corner.
    for (normal, first) in [(Z, X + Y), (X, Y + Z), (Y, X + Z), (-X, Y + Z), (-Y, -X - Z), (-Z, X - Y)] {
        let second = normal.cross(first);
        face(model, style, [first, second, -first, -second].map(|way| (normal + way) * (size / 2.0)), normal);
    }
}

/// With no levels it is a tetrahedron.
pub fn sponge(model: &mut Model, style: Style, levels: u32, centre: Vec3, radius: f32) {
    let (y, z) = (SQRT_2 / 3.0, (2.0_f32 / 3.0).sqrt());
    let ways = [Vec3::X, vec3(-1.0 / 3.0, 2.0 * y, 0.0), vec3(-1.0 / 3.0, -y, z), vec3(-1.0 / 3.0, -y, -z)];
    if levels == 0 {
        // Each face lies opposite one corner.
        for (corners, opposite) in [[1, 3, 2], [0, 2, 3], [0, 3, 1], [0, 1, 2]].into_iter().zip(ways) {
            face(model, style, corners.map(|corner| centre + ways[corner] * radius), -opposite);
        }
    } else {
        for way in ways {
            sponge(model, style, levels - 1, centre + way * (radius / 2.0), radius / 2.0);
        }
    }
}

pub fn octahedron(model: &mut Model, style: Style) {
    for signs in octants() {
        face(model, style, mirrored(Vec3::AXES, signs), signs.normalize());
    }
}

pub fn dodecahedron(model: &mut Model, style: Style) {
    let golden = 5.0_f32.sqrt().midpoint(1.0);
    let (long, short) = (golden, golden - 1.0);
    let pentagon = [
        vec3(0.0, long, short),
        vec3(-1.0, 1.0, 1.0),
        vec3(-short, 0.0, long),
        vec3(short, 0.0, long),
        Vec3::ONE,
    ];
    for turn in [|corner| corner, Vec3::zxy, Vec3::yzx] {
        for signs in octants().take(4) {
            let corners = mirrored(pentagon, signs).map(turn);
            face(model, style, corners, edge_product(corners).normalize());
        }
    }
}

/// Its normals are 4% short, as freeglut's are.
pub fn icosahedron(model: &mut Model, style: Style) {
    // Between the poles the corners zigzag, a tenth of a turn at a time.
    let corner = |step: u32| {
        let Vec2 { x: y, y: z } = Vec2::from_angle(TAU / 10.0 * (step % 10) as f32) * 2.0;
        vec3(if step.is_multiple_of(2) { 1.0 } else { -1.0 }, y, z) / 5.0_f32.sqrt()
    };
    let rows: [&dyn Fn(u32) -> [Vec3; 3]; 4] = [
        &|step| [Vec3::X, corner(step), corner(step + 2)],
        &|step| [step, step + 1, step + 2].map(corner),
        &|step| [step, step + 9, step + 1].map(corner),
        &|step| [Vec3::NEG_X, corner(step + 9), corner(step + 7)],
    ];
    for corners in rows.into_iter().flat_map(|row| (0..10).step_by(2).map(row)) {
        face(model, style, corners, edge_product(corners));
    }
}

/// The normals of the faces at its poles are 29% short, as freeglut's are.
pub fn rhombic_dodecahedron(model: &mut Model, style: Style) {
    const H: f32 = FRAC_1_SQRT_2;
    let upper = [Vec3::Z, vec3(H, 0.0, 0.5), vec3(H, H, 0.0), vec3(0.0, H, 0.5)];
    let upright = [vec3(H, H, 0.0), vec3(0.0, H, -0.5), vec3(-H, H, 0.0), vec3(0.0, H, 0.5)];
    let lower = [vec3(H, H, 0.0), vec3(H, 0.0, -0.5), Vec3::NEG_Z, vec3(0.0, H, -0.5)];
    for (corners, normal) in [(upper, edge_product(upper)), (upright, Vec3::Y), (lower, edge_product(lower))]
    {
        for quarter in [Vec2::X, Vec2::Y, Vec2::NEG_X, Vec2::NEG_Y] {
            let turned = |vector: Vec3| quarter.rotate(vector.xy()).extend(vector.z);
            face(model, style, corners.map(turned), turned(normal));
        }
    }
}
