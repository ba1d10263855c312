//! The model that most examples show. It stands on the origin, is 2 wide, high and deep, and faces +z.

use glassic::glam::{Vec3, vec3};
use glassic::{Context, Primitive, Result};

use super::figures::polygon;
use super::palette;

/// The corners of a gable, as x and y.
const GABLE: [[f32; 2]; 5] = [[-1.0, 0.0], [1.0, 0.0], [1.0, 1.2], [0.0, 2.0], [-1.0, 1.2]];
/// Doors and windows stand a little proud of their walls, so that the depth test can tell them apart.
const PROUD: f32 = 1.01;

pub fn house_corners() -> impl Iterator<Item = Vec3> + Clone {
    [1.0, -1.0].into_iter().flat_map(gable)
}

fn gable(z: f32) -> [Vec3; 5] {
    GABLE.map(|[x, y]| vec3(x, y, z))
}

fn faces() -> Vec<(Vec3, Vec<Vec3>)> {
    let (front, back) = (gable(1.0), gable(-1.0));
    let colors = [palette::WALL, palette::WALL, palette::ROOF, 0.8 * palette::ROOF, palette::WALL];
    let mut faces = vec![(palette::GABLE, front.to_vec()), (palette::GABLE, back.to_vec())];
    for (index, color) in colors.into_iter().enumerate() {
        let next = (index + 1) % GABLE.len();
        faces.push((color, vec![front[index], back[index], back[next], front[next]]));
    }
    faces
}

pub fn outline_house(gl: &mut Context, color: Vec3) -> Result {
    gl.color(color);
    gl.line_width(1.0)?;
    for (_, corners) in faces() {
        polygon(gl, Primitive::LineLoop, &corners);
    }
    Ok(())
}

/// Each face has a colour of its own and needs no light, so the house looks right under any matrix.
pub fn draw_house(gl: &mut Context) {
    let door = [[-0.6, 0.0], [-0.1, 0.0], [-0.1, 0.9], [-0.6, 0.9]].map(|[x, y]| vec3(x, y, PROUD));
    let windows = [PROUD, -PROUD]
        .map(|x| [[-0.5, 0.45], [0.5, 0.45], [0.5, 0.9], [-0.5, 0.9]].map(|[z, y]| vec3(x, y, z)));
    let openings = windows.into_iter().chain([door]).map(|corners| (palette::DOOR, corners.to_vec()));
    for (color, corners) in faces().into_iter().chain(openings) {
        gl.color(color);
        polygon(gl, Primitive::Polygon, &corners);
    }
}
