//! Lines, dots, axes, the ground and boxes.

use glassic::glam::{Mat4, Quat, Vec3, vec3};
use glassic::view::{self, Frame, Viewport};
use glassic::{Components, Context, Primitive, Result, Shape};

use super::{Stage, palette};

/// Draws segments that are `width` pixels wide.
pub fn lines<P: Components>(
    gl: &mut Context,
    color: Vec3,
    width: f32,
    segments: impl IntoIterator<Item = [P; 2]>,
) -> Result {
    gl.color(color);
    gl.line_width(width)?;
    gl.draw(Primitive::Lines, |lines| {
        for [start, end] in segments {
            lines.vertex(start).vertex(end);
        }
    });
    Ok(())
}

pub fn dot(gl: &mut Context, color: Vec3, point: impl Components) -> Result {
    gl.color(color);
    gl.point_size(7.0)?;
    gl.draw(Primitive::Points, |points| {
        points.vertex(point);
    });
    Ok(())
}

pub fn polygon(gl: &mut Context, primitive: Primitive, corners: &[Vec3]) {
    gl.draw(primitive, |polygon| {
        for &corner in corners {
            polygon.vertex(corner);
        }
    });
}

/// A grid of unit squares just below the plane y = 0, so that what lies in that plane covers it.
pub fn ground(gl: &mut Context, reach: i32) -> Result {
    let (end, y) = (reach as f32, -0.02);
    let segments = (-reach..=reach)
        .map(|step| step as f32)
        .flat_map(|at| [[vec3(at, y, -end), vec3(at, y, end)], [vec3(-end, y, at), vec3(end, y, at)]]);
    lines(gl, palette::GRID, 1.0, segments)
}

/// The three axes of a frame, as named arrows.
pub fn axes(gl: &mut Context, stage: &Stage, frame: Frame, length: f32, names: [&str; 3]) -> Result {
    for ((axis, color), name) in [frame.u, frame.v, frame.w].into_iter().zip(palette::AXES).zip(names) {
        let tip = frame.origin + length * axis;
        lines(gl, color, 2.0, [[frame.origin, tip]])?;
        gl.with_matrix(|gl| {
            gl.mult_matrix(Mat4::from_rotation_translation(Quat::from_rotation_arc(Vec3::Z, axis), tip));
            gl.solid(Shape::Cone { radius: 0.08, height: 0.26, slices: 12, stacks: 1 })
        })?;
        stage.label(gl, [frame.origin, tip + 0.26 * axis], color, name)?;
    }
    Ok(())
}

/// The corners of what a camera sees. Bits 0, 1 and 2 of an index mean right, top and far.
pub fn volume_corners(projection: Mat4, view: Mat4) -> view::Result<[Vec3; 8]> {
    let mut corners = [Vec3::ZERO; 8];
    for (index, corner) in corners.iter_mut().enumerate() {
        let window = Vec3::from([0, 1, 2].map(|bit| (index >> bit & 1) as f32));
        *corner = view::unproject(window, view, projection, Viewport::new(0, 0, 1, 1))?;
    }
    Ok(corners)
}

/// The edges of a view volume, with those of the near plane drawn wider.
pub fn volume(gl: &mut Context, corners: [Vec3; 8]) -> Result {
    // An edge joins two corners whose indices differ in one bit.
    let edges = (0..8).flat_map(|from| [1, 2, 4].map(|bit| [from, from | bit])).filter(|[a, b]| a != b);
    for [from, to] in edges {
        lines(gl, palette::VIOLET, if to < 4 { 3.0 } else { 1.0 }, [[corners[from], corners[to]]])?;
    }
    Ok(())
}
