//! Depth of field, by the accumulation buffer.
//!
//! A lens gathers light over its whole opening. So the scene is drawn from many points of that opening, and the
//! pictures are averaged. Each frustum is sheared so that they all share one rectangle on the plane of focus. What
//! lies on that plane lands on the same pixels every time, and stays sharp.

mod common;

use std::process::ExitCode;

use common::{Lesson, Orbit, Panel, Stage, figures, lighting, palette, text};
use glassic::glam::{Mat4, Vec2, Vec3, vec2, vec3};
use glassic::glu::Quadric;
use glassic::{
    Buffers, Capability, Context, DisplayList, FogMode, FogProperty, Key, Primitive, Result, Shape,
    WindowBuilder, view,
};

const PAWNS: [(Vec3, Vec3); 5] = [
    (vec3(-2.1, 0.0, 4.0), palette::RED),
    (vec3(-0.5, 0.0, 1.5), palette::GOLD),
    (vec3(1.5, 0.0, -1.5), palette::GREEN),
    (vec3(3.5, 0.0, -4.5), palette::BLUE),
    (vec3(6.5, 0.0, -8.5), palette::VIOLET),
];

/// The radius and the height of each ring of a pawn, from its foot up.
#[rustfmt::skip]
const PROFILE: [[f32; 2]; 12] = [
    [0.46, 0.0], [0.46, 0.1], [0.4, 0.14], [0.42, 0.2], [0.33, 0.28], [0.22, 0.45],
    [0.16, 0.7], [0.14, 0.92], [0.29, 0.97], [0.29, 1.02], [0.13, 1.08], [0.0, 1.1],
];

fn draw_pawn(gl: &mut Context) -> Result {
    gl.rotate(-90.0, Vec3::X);
    for [[below, start], [above, end]] in PROFILE.windows(2).map(|pair| [pair[0], pair[1]]) {
        Quadric::new().cylinder(gl, [below, above], end - start, 32, 1)?;
        gl.translate((end - start) * Vec3::Z);
    }
    gl.translate(0.2 * Vec3::Z);
    gl.solid(Shape::Sphere { radius: 0.27, slices: 32, stacks: 20 })
}

fn draw_pawns(gl: &mut Context, paint: impl Fn(Vec3) -> Vec3) -> Result {
    PAWNS.iter().try_for_each(|&(place, color)| {
        gl.with_matrix(|gl| {
            gl.translate(place);
            gl.color(paint(color));
            draw_pawn(gl)
        })
    })
}

fn draw_scene(gl: &mut Context) -> Result {
    // The board lies a little lower than the shadows, so that the depth test can tell them apart.
    gl.draw(Primitive::Quads, |squares| {
        for [x, z] in (-20..20).flat_map(|x| (-20..20).map(move |z| [x, z])) {
            squares.color(if (x + z) % 2 == 0 { palette::GRID } else { palette::MUTED });
            for [right, back] in [[0, 0], [0, 1], [1, 1], [1, 0]] {
                squares.vertex([(x + right) as f32, -0.01, (z + back) as f32]);
            }
        }
    });
    gl.with_matrix(|gl| {
        gl.mult_matrix(view::parallel_onto_plane(lighting::TOWARDS_SUN, Vec3::Y.extend(0.0))?);
        draw_pawns(gl, |_| 0.7 * palette::GRID)
    })?;
    lighting::lit(gl, |gl| draw_pawns(gl, |color| color))
}

#[derive(Clone)]
struct Photograph {
    scene: DisplayList,
    /// The distance from the lens to the plane that is sharp.
    focus: f32,
    /// The radius of the lens.
    aperture: f32,
    passes: u32,
    orbit: Orbit,
}

impl Photograph {
    /// Points that cover the lens evenly, as the seeds of a sunflower do.
    fn lens_points(&self) -> impl Iterator<Item = Vec2> {
        const GOLDEN_ANGLE: f32 = 2.399_963;
        (0..self.passes).map(|pass| {
            let radius = ((pass as f32 + 0.5) / self.passes as f32).sqrt();
            self.aperture * radius * Vec2::from_angle(GOLDEN_ANGLE * pass as f32)
        })
    }

    /// In eye coordinates, it moves `offset` on the lens to the eye, and leaves the plane of focus in its place.
    fn shear(&self, offset: Vec2) -> Mat4 {
        let mut shear = Mat4::from_translation(-offset.extend(0.0));
        shear.z_axis = (-offset / self.focus).extend(1.0).extend(0.0);
        shear
    }

    fn expose(&self, gl: &mut Context, panel: Panel) -> Result {
        let [projection, view] = self.orbit.matrices(panel.aspect())?;
        // Clearing and accumulating ignore the viewport, but keep to the scissor box.
        gl.scissor(panel.corner.x as i32, panel.corner.y as i32, panel.size.x as i32, panel.size.y as i32)?;
        gl.enable(Capability::ScissorTest);
        gl.enable(Capability::Fog);
        gl.clear_color(palette::CARD);
        gl.clear(Buffers::ACCUM);
        for (pass, offset) in (0..).zip(self.lens_points()) {
            // Moving each picture by a part of a pixel also smooths the edges that are in focus.
            let jitter = (pass as f32 * vec2(0.754_878, 0.569_84)).fract() - 0.5;
            let jitter = Mat4::from_translation((2.0 * jitter / panel.size).extend(0.0));
            gl.clear(Buffers::COLOR);
            Stage::open(gl, panel, jitter * projection * self.shear(offset), view)?;
            gl.call_list(self.scene)?;
            gl.accumulate(1.0 / self.passes as f32)?;
        }
        gl.accum_return(1.0)?;
        gl.disable(Capability::Fog);
        gl.disable(Capability::ScissorTest);
        Ok(())
    }

    /// Shows the rays from the lens through one point in focus, and each pawn at its distance.
    fn draw_rays(&self, gl: &mut Context, panel: Panel) -> Result {
        const LENGTH: f32 = 22.0;
        panel.overlay(gl)?;
        gl.ortho_2d(-0.4, LENGTH, -0.6, 0.6)?;
        let ray = |offset: Vec2| [vec2(0.0, offset.y), vec2(LENGTH, offset.y * (1.0 - LENGTH / self.focus))];
        figures::lines(gl, 1.4 * palette::GRID, 1.0, self.lens_points().map(ray))?;
        figures::lines(
            gl,
            palette::TEXT,
            4.0,
            [[[0.0, -self.aperture - 0.02], [0.0, self.aperture + 0.02]]],
        )?;
        figures::lines(gl, palette::TEXT, 1.0, [[[self.focus, -0.5], [self.focus, 0.5]]])?;
        let view = self.orbit.camera()?.view_matrix();
        PAWNS.iter().try_for_each(|&(place, color)| {
            figures::dot(gl, color, [-view.transform_point3(place + Vec3::Y).z, 0.0])
        })
    }
}

impl Lesson for Photograph {
    const TITLE: &str = "Depth of field";
    const HELP: &str = "up, down: focus     left, right: aperture     +, -: passes";
    const SIZE: [u32; 2] = [900, 600];

    fn window(builder: WindowBuilder) -> WindowBuilder {
        builder.accumulation(true)
    }

    fn draw(&self, gl: &mut Context, area: Panel) -> Result {
        let [picture, below] = area.cut_bottom(120.0);
        let picture = picture.card(
            gl,
            &format!("The average of {} pictures, each from another point of the lens", self.passes),
        )?;
        self.expose(gl, picture)?;

        let [numbers, rays] = below.cut_left(190.0);
        let numbers = numbers.card(gl, "The lens")?;
        let settings = format!(
            "focus     {:5.1}\naperture  {:5.2}\npasses    {:5}",
            self.focus, self.aperture, self.passes
        );
        text::table(gl, numbers, [0, 0], palette::TEXT, &settings);
        let rays = rays.card(gl, "From the side: a pawn is as blurred as the rays are far apart")?;
        self.draw_rays(gl, rays)
    }

    fn press(&mut self, key: Key) {
        match key {
            Key::Up => self.focus = (self.focus + 0.5).min(20.0),
            Key::Down => self.focus = (self.focus - 0.5).max(2.0),
            Key::Right => self.aperture = (self.aperture + 0.04).min(0.4),
            Key::Left => self.aperture = (self.aperture - 0.04).max(0.0),
            Key::Character('+' | '=') => self.passes = (self.passes * 2).min(192),
            Key::Character('-') => self.passes = (self.passes / 2).max(3),
            _ => {}
        }
    }

    fn drag(&mut self, pixels: Vec2) {
        self.orbit.drag(pixels);
    }
}

fn main() -> ExitCode {
    common::run(|gl| {
        lighting::prepare(gl)?;
        for property in [FogProperty::Mode(FogMode::Linear), FogProperty::Start(9.0), FogProperty::End(27.0)]
        {
            gl.fog(property)?;
        }
        gl.fog(FogProperty::Color(palette::CARD.extend(1.0)))?;
        Ok(Photograph {
            scene: gl.record_list(draw_scene)?,
            focus: 7.5,
            aperture: 0.2,
            passes: 24,
            orbit: Orbit { azimuth: 0.0, elevation: 12.0, target: vec3(0.0, 0.15, 1.5), distance: 7.5 },
        })
    })
}
