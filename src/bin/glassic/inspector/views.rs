//! The two pictures of the scene: in the world, and in normalised device coordinates.

use egui::{Pos2, Rect, pos2};
use glassic::for_command::scene::Shape;
use glassic::glam::{Mat4, Quat, Vec3, Vec4, Vec4Swizzles};
use glassic::{Capability, Comparison, Context, Face, Groups, MatrixMode, PolygonMode, Primitive, view};

use super::egui_bridge::in_pixels;
use super::orbit::Orbit;
use super::selection::Focus;

pub const BACKGROUND: [f32; 3] = [0.2, 0.22, 0.26];
pub const VOLUME: [f32; 3] = [1.0, 0.85, 0.2];
pub const LIGHT: [f32; 3] = [1.0, 1.0, 0.75];
pub const PICKED: [f32; 3] = [1.0, 0.2, 1.0];
const CHOSEN: [f32; 3] = [0.3, 1.0, 1.0];
const AXES: [(&str, Vec3, [f32; 3]); 3] =
    [("x", Vec3::X, [1.0, 0.35, 0.35]), ("y", Vec3::Y, [0.35, 1.0, 0.35]), ("z", Vec3::Z, [0.45, 0.6, 1.0])];
/// The unit is the pixel.
const PICKING_REACH: f32 = 14.0;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Space {
    World,
    Device,
}

/// A line that is drawn into the scene, with the name of its second end.
pub struct Mark {
    pub ends: [Vec3; 2],
    pub color: [f32; 3],
    pub label: Option<String>,
}

pub struct View {
    pub space: Space,
    pub area: Rect,
    /// `None` until it has been fitted to a scene.
    pub orbit: Option<Orbit>,
}

fn corners_of_cube() -> impl Iterator<Item = Vec3> {
    (0..8).map(|bits| Vec3::from_array([1, 2, 4].map(|bit| if bits & bit == 0 { -1.0 } else { 1.0 })))
}

fn edges_of_cube() -> impl Iterator<Item = [Vec3; 2]> {
    let from = |corner: Vec3| {
        Vec3::AXES
            .into_iter()
            .filter(move |axis| axis.dot(corner) < 0.0)
            .map(move |axis| [corner, corner + 2.0 * axis])
    };
    corners_of_cube().flat_map(from)
}

impl View {
    pub fn new(space: Space) -> Self {
        Self { space, area: Rect::NOTHING, orbit: None }
    }

    /// The matrix from a shape's own coordinates to those of this view. A shape under another camera is put where
    /// the focused camera would see it in the same place.
    fn placement(&self, shape: &Shape, focus: &Focus) -> Mat4 {
        let to_clip = shape.projection * shape.view * shape.model;
        let through_camera = focus.camera().inverse() * to_clip;
        match self.space {
            Space::Device => to_clip,
            Space::World
                if shape.projection != focus.draw.shape.projection || !through_camera.is_finite() =>
            {
                shape.model
            }
            Space::World if shape.view == focus.draw.shape.view => shape.model,
            Space::World => through_camera,
        }
    }

    /// Captions and backdrops have a projection of their own, and no place in the world.
    fn shapes<'a>(&'a self, focus: &'a Focus) -> impl Iterator<Item = (usize, &'a Shape, Mat4)> {
        let belongs =
            |shape: &Shape| self.space == Space::Device || shape.projection == focus.draw.shape.projection;
        let shapes = focus.shown.iter().map(|draw| &*draw.shape).enumerate();
        shapes
            .filter(move |(_, shape)| belongs(shape))
            .map(|(number, shape)| (number, shape, self.placement(shape, focus)))
    }

    pub fn fit(&mut self, focus: &Focus) {
        self.orbit = Some(match self.space {
            Space::Device => Orbit::around(corners_of_cube(), Quat::IDENTITY, 0.6),
            Space::World => {
                let to_world = focus.draw.shape.view.inverse();
                let vertices = self.shapes(focus).flat_map(|(_, shape, placement)| {
                    shape.positions.iter().map(move |&position| placement.project_point3(position))
                });
                let near_corners =
                    corners_of_cube().take(4).map(|corner| focus.camera().inverse().project_point3(corner));
                let base =
                    Some(to_world.to_scale_rotation_translation().1).filter(|turn| turn.is_normalized());
                let level = base.map_or(Quat::IDENTITY, levelled);
                Orbit::around(vertices.chain(near_corners).chain([to_world.w_axis.xyz()]), level, 1.0)
            }
        });
    }

    /// Device coordinates are left-handed: z grows away from the eye.
    fn matrix(&self) -> Option<Mat4> {
        let mirror =
            Mat4::from_scale(Vec3::new(1.0, 1.0, if self.space == Space::Device { -1.0 } else { 1.0 }));
        Some(self.orbit.filter(|_| self.area.is_positive())?.matrix(self.area.aspect_ratio()) * mirror)
    }

    /// `None` for a point that is not in this view.
    pub fn on_screen(&self, point: Vec3) -> Option<Pos2> {
        self.to_pixels(self.matrix()? * point.extend(1.0))
    }

    fn to_pixels(&self, clip: Vec4) -> Option<Pos2> {
        let (device, centre, half) = (clip.xy() / clip.w, self.area.center(), self.area.size() / 2.0);
        view::Outcode::of(clip)
            .is_empty()
            .then(|| pos2(centre.x + device.x * half.x, centre.y - device.y * half.y))
    }

    pub fn picked_point(&self, focus: &Focus) -> Option<Vec3> {
        let shape = &focus.draw.shape;
        let point = self.placement(shape, focus) * shape.positions[focus.vertex?].extend(1.0);
        (point.w > 0.0).then(|| point.xyz() / point.w)
    }

    /// The draw and the vertex at a pixel. Of those that are about as close to it, the nearest to the viewer.
    pub fn pick(&self, focus: &Focus, pixel: Pos2) -> Option<(usize, usize)> {
        let matrix = self.matrix()?;
        let candidates = self.shapes(focus).flat_map(|(draw, shape, placement)| {
            let to_clip = matrix * placement;
            shape.positions.iter().enumerate().filter_map(move |(vertex, position)| {
                let clip = to_clip * position.extend(1.0);
                let miss =
                    Some(self.to_pixels(clip)?.distance(pixel)).filter(|&miss| miss <= PICKING_REACH)?;
                Some(((miss / 4.0).floor(), clip.z / clip.w, (draw, vertex)))
            })
        });
        candidates.min_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1))).map(|(_, _, found)| found)
    }

    /// The view volume, the axes and the lights.
    pub fn marks(&self, focus: &Focus) -> Vec<Mark> {
        let (shape, size) = (&focus.draw.shape, self.orbit.map_or(1.0, |orbit| orbit.radius));
        let is_world = self.space == Space::World;
        let (from_device, from_eye) =
            if is_world { (focus.camera().inverse(), shape.view.inverse()) } else { Default::default() };
        let line = |from: Vec3, to: Vec3, color: [f32; 3], label: Option<String>| Mark {
            ends: [from, to],
            color,
            label,
        };
        let corners: Vec<Vec3> = corners_of_cube().map(|corner| from_device.project_point3(corner)).collect();
        let edges = edges_of_cube().map(|ends| ends.map(|end| from_device.project_point3(end)));
        let mut marks: Vec<_> = edges.map(|[from, to]| line(from, to, VOLUME, None)).collect();
        marks.extend(
            [(2, "near"), (7, "far")]
                .map(|(corner, name)| line(corners[corner], corners[corner], VOLUME, Some(name.into()))),
        );

        let origin = from_eye.transform_point3(Vec3::ZERO);
        let (prefix, length) = if is_world { ("eye ", size / 5.0) } else { ("", 1.4) };
        for (name, axis, color) in AXES {
            let tip = origin + from_eye.transform_vector3(axis).normalize_or_zero() * length;
            marks.push(line(origin, tip, color, Some(format!("{prefix}{name}"))));
        }
        if !is_world {
            return marks;
        }
        if shape.projection.row(3).z != 0.0 {
            marks.extend(
                corners[..4].iter().map(|&corner| line(origin, corner, VOLUME.map(|it| it * 0.6), None)),
            );
        }
        let centre = shape.model.transform_point3(Vec3::ZERO);
        for light in &shape.lights {
            let (place, name) = (from_eye * light.position, format!("GL_LIGHT{}", light.number));
            marks.push(match light.spot_direction {
                _ if place.w == 0.0 => line(
                    centre,
                    centre + place.xyz().normalize_or_zero() * size * 0.7,
                    LIGHT,
                    Some(name + ", far away"),
                ),
                spot => {
                    let beam =
                        from_eye.transform_vector3(spot.unwrap_or_default()).normalize_or_zero() * size / 4.0;
                    line(place.xyz() / place.w + beam, place.xyz() / place.w, LIGHT, Some(name))
                }
            });
        }
        marks
    }

    pub fn draw(&self, gl: &mut Context, focus: &Focus) -> glassic::Result {
        let Some(matrix) = self.matrix() else { return Ok(()) };
        gl.with_attributes(Groups::all(), |gl| {
            let [x, y, width, height] = in_pixels(self.area, gl.size());
            gl.viewport(x, y, width, height)?;
            gl.matrix_mode(MatrixMode::Projection);
            gl.load_matrix(matrix);
            gl.matrix_mode(MatrixMode::Modelview);
            gl.enable(Capability::DepthTest);
            // As in a flat drawing, what comes later lies on top.
            gl.depth_func(Comparison::LessOrEqual);
            gl.point_size(2.0)?;

            gl.load_identity();
            gl.draw(Primitive::Lines, |lines| {
                for Mark { ends: [from, to], color, .. } in self.marks(focus) {
                    lines.color(color).vertex(from).vertex(to);
                }
            });
            // What the program's volume cuts off has no device coordinates worth showing.
            for (index, plane) in
                (0..6).filter(|_| self.space == Space::Device).map(|index| (index, side_of_cube(index)))
            {
                gl.clip_plane(index, plane)?;
                gl.enable(CLIP_PLANES[index]);
            }
            for (_, shape, placement) in self.shapes(focus) {
                gl.load_matrix(placement);
                draw_shape(gl, shape);
            }
            if focus.is_chosen {
                gl.disable(Capability::DepthTest);
                gl.load_matrix(self.placement(&focus.draw.shape, focus));
                draw_bounds(gl, &focus.draw.shape);
            }
            Ok(())
        })
    }
}

const CLIP_PLANES: [Capability; 6] = [
    Capability::ClipPlane0,
    Capability::ClipPlane1,
    Capability::ClipPlane2,
    Capability::ClipPlane3,
    Capability::ClipPlane4,
    Capability::ClipPlane5,
];

fn side_of_cube(index: usize) -> Vec4 {
    (Vec3::AXES[index / 2] * if index.is_multiple_of(2) { 1.0 } else { -1.0 }).extend(1.0)
}

/// A camera's turn about whichever of the world's axes is most nearly up for it.
fn levelled(turn: Quat) -> Quat {
    let up = turn * Vec3::Y;
    let axis = Vec3::AXES[up.abs().max_position()];
    Quat::from_rotation_arc(up, axis * axis.dot(up).signum()) * turn
}

fn draw_shape(gl: &mut Context, shape: &Shape) {
    gl.polygon_mode(
        Face::FrontAndBack,
        if shape.is_outlined { PolygonMode::Line } else { PolygonMode::Fill },
    );
    gl.draw([Primitive::Points, Primitive::Lines, Primitive::Triangles][shape.corners - 1], |elements| {
        for index in shape.indices.iter().map(|&index| index as usize) {
            elements
                .color(shape.colors[index].map(|level| f32::from(level) / 255.0))
                .vertex(shape.positions[index]);
        }
    });
}

fn draw_bounds(gl: &mut Context, shape: &Shape) {
    let [low, high] = [Vec3::min, Vec3::max]
        .map(|extreme| shape.positions.iter().copied().reduce(extreme).unwrap_or_default());
    gl.draw(Primitive::Lines, |lines| {
        for corner in edges_of_cube().flatten() {
            lines.color(CHOSEN).vertex(Vec3::select(corner.cmplt(Vec3::ZERO), low, high));
        }
    });
}
