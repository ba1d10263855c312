//! The matrix of `glFrustum` at work: five steps turn a lopsided frustum into the cube from −1 to 1.
//!
//! A segment starts behind the eye. The warp sends its point at z = 0 to infinity, which is why GL
//! clips before it divides by w.

mod common;

use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, Stage, draw_house, figures, palette, text};
use glassic::glam::{Mat4, Vec2, Vec3, Vec4, vec3};
use glassic::view::{self, Camera, FrustumStages, Outcode, Planes};
use glassic::{Context, Key, Result};

const PLANES: Planes = Planes { left: -0.4, right: 1.6, bottom: -0.5, top: 1.0, near: 2.0, far: 5.0 };
const STEPS_PER_SECOND: f32 = 1.2;
/// The name of each step, and what it does. Step 0 is the starting point.
const STEPS: [(&str, &str); 6] = [
    ("Eye coordinates", "The frustum is lopsided: the centre of its window is off the z axis."),
    ("Shear", "Slides the centre of the window onto the z axis."),
    ("Scale", "Makes the four sides slope at 45 degrees."),
    ("Warp", "Puts -z into w. Dividing by it shrinks what is far, and the pyramid becomes a box."),
    ("Translate", "Moves the centre of the box to the origin."),
    ("Fit to the cube", "Scales the box to the cube, and flips z so that depth grows with distance."),
];

#[derive(Clone)]
struct FrustumTutor {
    stages: [Mat4; 5],
    projection: Mat4,
    /// In eye coordinates.
    segment: [Vec3; 2],
    /// The step that was asked for, and how far the large picture has come on its way there.
    step: usize,
    progress: f32,
    orbit: Orbit,
}

impl FrustumTutor {
    /// The product of the first `progress` stages. A stage that has only begun is blended with the identity.
    fn matrix_at(&self, progress: f32) -> Mat4 {
        self.stages.iter().enumerate().fold(Mat4::IDENTITY, |so_far, (index, &stage)| {
            let share = (progress - index as f32).clamp(0.0, 1.0);
            (Mat4::IDENTITY * (1.0 - share) + stage * share) * so_far
        })
    }

    fn segment_in_clip_coordinates(&self) -> [Vec4; 2] {
        self.segment.map(|end| self.projection * end.extend(1.0))
    }

    /// Looks at the volume and the origin through a parallel projection, which adds no warp of its own.
    fn frame(&self, gl: &mut Context, panel: Panel, corners: [Vec3; 8]) -> Result<Stage> {
        let (low, high) = corners.iter().fold((Vec3::ZERO, Vec3::ZERO), |(a, b), &c| (a.min(c), b.max(c)));
        let Orbit { azimuth, elevation, distance, .. } = self.orbit;
        let camera = Camera::axonometric(azimuth, elevation, low.midpoint(high), distance)?;
        let size = 1.05 * low.distance(high) * panel.size / panel.size.min_element();
        let projection = view::orthographic(Planes::centered(size.x, size.y, 0.0, 2.0 * distance))?;
        Stage::open(gl, panel, projection, camera.view_matrix())
    }

    fn draw_volume(&self, gl: &mut Context, panel: Panel, progress: f32) -> Result<Stage> {
        let matrix = self.matrix_at(progress);
        let corners = figures::volume_corners(self.projection, Mat4::IDENTITY)?;
        let stage = self.frame(gl, panel, corners.map(|corner| matrix.project_point3(corner)))?;
        figures::lines(gl, palette::GRID, 1.0, Vec3::AXES.map(|axis| [-20.0 * axis, 20.0 * axis]))?;
        gl.with_matrix(|gl| {
            gl.mult_matrix(matrix);
            figures::volume(gl, corners)?;
            self.draw_segment(gl)?;
            gl.translate([0.9, -0.3, -3.6]);
            gl.scale(Vec3::splat(0.7));
            draw_house(gl);
            Ok(())
        })?;
        Ok(stage)
    }

    fn draw_segment(&self, gl: &mut Context) -> Result {
        let ([start, end], [clip_start, clip_end]) = (self.segment, self.segment_in_clip_coordinates());
        let Some(inside) = view::clip_segment(clip_start, clip_end)? else {
            return figures::lines(gl, palette::RED, 1.0, [self.segment]);
        };
        // Parameters that were found in clip coordinates hold in eye coordinates too.
        let [enter, leave] = inside.parameters.map(|t| start.lerp(end, t));
        figures::lines(gl, palette::RED, 1.0, [[start, enter], [leave, end]])?;
        figures::lines(gl, palette::GOLD, 3.0, [[enter, leave]])?;
        figures::dot(gl, palette::GOLD, enter)?;
        figures::dot(gl, palette::GOLD, leave)
    }

    fn write_step(&self, gl: &mut Context, panel: Panel) {
        text::table(gl, panel, [0, 0], palette::TEXT, &text::wrapped(STEPS[self.step].1, 46));
        let stage = self.step.checked_sub(1).map_or(Mat4::IDENTITY, |index| self.stages[index]);
        text::table(gl, panel, [3, 0], palette::MUTED, "this step\n\n\n\n\nall so far");
        text::table(gl, panel, [3, 12], palette::TEXT, &text::matrix(stage));
        text::table(gl, panel, [8, 12], palette::TEXT, &text::matrix(self.matrix_at(self.step as f32)));
    }

    fn write_clipping(&self, gl: &mut Context, panel: Panel) -> Result {
        let [start, end] = self.segment_in_clip_coordinates();
        for (row, (name, point)) in [("start", start), ("end", end)].into_iter().enumerate() {
            let planes: Vec<_> =
                Outcode::of(point).iter_names().map(|(name, _)| name.to_lowercase()).collect();
            let line = format!("{name:5} w = {:5.2}, outside", point.w);
            text::table(gl, panel, [2 * row, 0], palette::TEXT, &line);
            text::table(gl, panel, [2 * row + 1, 6], palette::RED, &planes.join(", "));
        }
        let verdict = match view::clip_segment(start, end)?.map(|inside| inside.parameters) {
            Some([enter, leave]) => format!("inside from t = {enter:.2} to {leave:.2}"),
            None => "nothing is inside".to_owned(),
        };
        text::table(gl, panel, [4, 0], palette::GOLD, &verdict);
        Ok(())
    }
}

impl Lesson for FrustumTutor {
    const TITLE: &str = "From the frustum to the cube";
    const HELP: &str = "left, right: previous and next step     up, down: move the end of the segment";

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [strip, rest] = area.cut_top(0.33 * area.size.y);
        for (step, panel) in strip.columns::<6>().into_iter().enumerate() {
            if step == self.step {
                panel.inset(Vec2::splat(3.0)).fill(gl, palette::MUTED)?;
            }
            let panel = panel.card(gl, &format!("{step}  {}", STEPS[step].0))?;
            self.draw_volume(gl, panel, step as f32)?;
        }

        let [picture, numbers] = rest.cut_left((rest.size.x - 400.0).max(rest.size.x / 2.0));
        let picture = picture.card(gl, "The near plane has the wide edges")?;
        let stage = self.draw_volume(gl, picture, self.progress)?;
        figures::axes(gl, &stage, view::Frame::WORLD, 0.6, ["x", "y", "z"])?;

        let [step, clipping] = numbers.cut_bottom(130.0);
        let step = step.card(gl, STEPS[self.step].0)?;
        self.write_step(gl, step);
        let clipping = clipping.card(gl, "The segment, in clip coordinates")?;
        self.write_clipping(gl, clipping)
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Left => self.step = self.step.saturating_sub(1),
            Key::Right => self.step = (self.step + 1).min(self.stages.len()),
            Key::Up => self.segment[1].y += 0.25,
            Key::Down => self.segment[1].y -= 0.25,
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }

    fn is_moving(&self) -> bool {
        self.progress != self.step as f32
    }

    fn advance(&mut self, seconds: f32) {
        let stride = STEPS_PER_SECOND * seconds;
        self.progress = (self.step as f32).clamp(self.progress - stride, self.progress + stride);
    }
}

fn main() -> ExitCode {
    common::run(|_| {
        Ok(FrustumTutor {
            stages: FrustumStages::new(PLANES)?.in_order(),
            projection: view::frustum(PLANES)?,
            segment: [vec3(0.2, -1.0, 0.5), vec3(3.0, 2.25, -6.0)],
            step: 0,
            progress: 0.0,
            orbit: Orbit { azimuth: 62.0, elevation: 22.0, target: Vec3::ZERO, distance: 30.0 },
        })
    })
}
