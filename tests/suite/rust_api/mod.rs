//! The safe Rust API, in a headless window.

mod geometry;
mod glu;
mod handles;
mod images;
mod layouts;
mod memory;
mod programs;
mod windows;

use glassic::glam::{Mat4, Vec3, vec3};
use glassic::{
    BaseFormat, BitmapFont, Buffers, Capability, Context, Error, ErrorKind, Face, Filter, Image, Light,
    LightProperty, MaterialColor, MaterialProperty, MatrixMode, PixelFormat, Primitive, Result, Shape,
    TextureProperty, TextureTarget, Window, view,
};

const SIDE: u32 = 32;
const BLACK: [u8; 4] = [0, 0, 0, 255];
const RED: [u8; 4] = [255, 0, 0, 255];
const GREEN: [u8; 4] = [0, 255, 0, 255];

fn window() -> Window {
    Window::headless([SIDE; 2]).unwrap()
}

fn everything(gl: &mut Context) -> Vec<[u8; 4]> {
    gl.read_pixels([0, 0], [SIDE; 2]).unwrap()
}

fn centre(gl: &mut Context) -> [u8; 4] {
    gl.read_pixels([SIDE / 2; 2], [1, 1]).unwrap()[0]
}

fn fill(gl: &mut Context, color: Vec3) -> Result {
    gl.color(color);
    gl.rect([-1.0, -1.0], [1.0, 1.0]);
    Ok(())
}

/// A failure that does not come from the context.
fn give_up() -> Result {
    Err(view::Error::ZeroUp.into())
}

/// A picture that depends on the matrices, the viewport, the light, the material and the widths.
fn probe(gl: &mut Context) -> Vec<[u8; 4]> {
    gl.clear(Buffers::COLOR);
    gl.enable(Capability::Lighting);
    gl.solid(Shape::Sphere { radius: 0.6, slices: 12, stacks: 12 }).unwrap();
    gl.disable(Capability::Lighting);
    gl.draw(Primitive::Points, |points| _ = points.vertex([0.7, 0.7]));
    gl.draw(Primitive::Lines, |lines| _ = lines.vertex([-0.9, -0.8]).vertex([0.9, -0.8]));
    everything(gl)
}

#[test]
fn refused_value_is_an_invalid_value_and_changes_nothing() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.enable(Light::L0);
    gl.light(Light::L0, LightProperty::Position([0.0, 0.0, 3.0, 1.0].into()))?;
    gl.light(Light::L0, LightProperty::SpotCutoff(8.0))?;
    gl.material(Face::Front, MaterialProperty::Color(MaterialColor::Specular, [0.5; 4].into()))?;
    gl.material(Face::Front, MaterialProperty::Shininess(4.0))?;
    gl.point_size(4.0)?;
    gl.line_width(3.0)?;
    gl.viewport(2, 2, 28, 28)?;
    gl.translate([0.1, 0.0, 0.0]);
    let before = (probe(gl), gl.matrix(MatrixMode::Modelview));

    const HUGE: Shape = Shape::Sphere { radius: 1.0, slices: 5000, stacks: 5000 };
    let refusals: &[fn(&mut Context) -> Result] = &[
        |gl| gl.point_size(0.0),
        |gl| gl.line_width(-1.0),
        |gl| gl.line_width(f32::NAN),
        |gl| gl.viewport(0, 0, -1, 8),
        |gl| gl.ortho(1.0, 1.0, 0.0, 1.0, 0.0, 1.0),
        |gl| gl.frustum(-1.0, 1.0, -1.0, 1.0, 0.0, 1.0),
        |gl| gl.frustum(-1.0, 1.0, -1.0, 1.0, 2.0, 2.0),
        |gl| gl.look_at(Vec3::X, Vec3::X, Vec3::Y),
        |gl| gl.perspective(45.0, 1.0, 0.0, 9.0),
        |gl| gl.light(Light::L0, LightProperty::SpotCutoff(91.0)),
        |gl| gl.light(Light::L0, LightProperty::SpotExponent(129.0)),
        |gl| gl.light(Light::L0, LightProperty::LinearAttenuation(-1.0)),
        |gl| gl.material(Face::Front, MaterialProperty::Shininess(129.0)),
        |gl| {
            gl.draw(Primitive::Points, |points| {
                points.material(Face::Front, MaterialProperty::Shininess(-1.0)).map(drop)
            })
        },
        |gl| gl.read_pixels([SIDE, 0], [1, 1]).map(drop),
        |gl| gl.read_pixels([1, 1], [u32::MAX; 2]).map(drop),
    ];
    for (index, refusal) in refusals.iter().enumerate() {
        assert_eq!(refusal(gl).map_err(|error| error.kind()), Err(ErrorKind::InvalidValue), "call {index}");
        assert!((probe(gl), gl.matrix(MatrixMode::Modelview)) == before, "call {index} changed something");
    }
    for refused in [gl.solid(HUGE), gl.wire(HUGE)] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::OutOfMemory);
    }
    assert!(everything(gl) == before.0);
    Ok(())
}

#[test]
fn stacks_refuse_to_overflow_and_underflow() {
    let mut window = window();
    let gl = window.gl();
    for (mode, depth) in
        [(MatrixMode::Modelview, 32), (MatrixMode::Projection, 32), (MatrixMode::Texture, 10)]
    {
        gl.matrix_mode(mode);
        for _ in 1..depth {
            gl.push_matrix().unwrap();
            gl.translate(Vec3::X);
        }
        assert_eq!(gl.push_matrix().unwrap_err().kind(), ErrorKind::StackOverflow);
        let scoped: Result = gl.with_matrix(|_| panic!("the body ran without a saved matrix"));
        assert_eq!(scoped.unwrap_err().kind(), ErrorKind::StackOverflow);
        assert_eq!(gl.matrix(mode).w_axis.x, (depth - 1) as f32);
        (1..depth).for_each(|_| gl.pop_matrix().unwrap());
        assert_eq!(gl.pop_matrix().unwrap_err().kind(), ErrorKind::StackUnderflow);
        assert_eq!(gl.matrix(mode), Mat4::IDENTITY);
    }
}

#[test]
fn with_matrix_restores_the_matrix_when_its_body_fails() {
    let mut window = window();
    let gl = window.gl();
    gl.translate(Vec3::Y);
    let outcome = gl.with_matrix(|gl| {
        gl.scale(Vec3::splat(3.0));
        gl.with_matrix(|_| give_up())
    });
    assert_eq!(outcome, give_up());
    assert_eq!(gl.matrix(MatrixMode::Modelview), Mat4::from_translation(Vec3::Y));
    assert!(gl.pop_matrix().is_err(), "nothing is left on the stack");
}

#[test]
fn failed_recording_draws_nothing_and_leaves_no_list_open() -> Result {
    let mut window = window();
    let gl = window.gl();
    assert_eq!(gl.record_list(|gl| fill(gl, Vec3::X).and(give_up())).map(drop), give_up());
    let nested = gl.record_list(|gl| gl.record_list(|gl| fill(gl, Vec3::X)).map(drop));
    assert_eq!(nested.unwrap_err().kind(), ErrorKind::InvalidOperation);
    assert_eq!(centre(gl), BLACK);
    fill(gl, Vec3::Y)?;
    assert_eq!(centre(gl), GREEN);
    Ok(())
}

#[test]
fn calling_list_sees_a_rerecorded_list_but_not_a_failed_rerecording() -> Result {
    let mut window = window();
    let gl = window.gl();
    let inner = gl.record_list(|gl| fill(gl, Vec3::X))?;
    let outer = gl.record_list(|gl| gl.call_list(inner))?;
    let shown = |gl: &mut Context| {
        gl.clear(Buffers::COLOR);
        gl.call_list(outer).map(|()| centre(gl))
    };
    assert_eq!(shown(gl)?, RED);
    gl.rerecord_list(inner, |gl| fill(gl, Vec3::Y))?;
    assert_eq!(shown(gl)?, GREEN);
    assert_eq!(gl.rerecord_list(inner, |gl| fill(gl, Vec3::Z).and(give_up())), give_up());
    assert_eq!(shown(gl)?, GREEN);
    gl.delete_list(inner);
    assert_eq!(shown(gl)?, BLACK);
    Ok(())
}

#[test]
fn refusal_in_a_list_comes_from_calling_it_and_the_rest_still_runs() -> Result {
    let mut window = window();
    let gl = window.gl();
    let list = gl.record_list(|gl| gl.pop_matrix().and(gl.point_size(0.0)).and(fill(gl, Vec3::X)))?;
    assert_eq!(gl.call_list(list).unwrap_err().kind(), ErrorKind::StackUnderflow);
    assert_eq!(centre(gl), RED);
    Ok(())
}

#[test]
fn pixels_are_read_bottom_row_first() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.color(Vec3::X);
    gl.rect([-1.0, -1.0], [0.0, 0.0]);
    gl.color(Vec3::Y);
    gl.rect([0.0, -1.0], [1.0, 0.0]);
    assert_eq!(gl.read_pixels([15, 15], [3, 2])?, [RED, GREEN, GREEN, BLACK, BLACK, BLACK]);
    assert!(gl.read_pixels([4, 4], [0, 3])?.is_empty());
    Ok(())
}

#[test]
fn text_advances_breaks_lines_and_replaces_what_is_not_latin_1() {
    let mut window = window();
    let mut written = |pieces: &[([f32; 2], &str)]| {
        let gl = window.gl();
        gl.clear(Buffers::COLOR);
        for &(pixel, text) in pieces {
            gl.color(Vec3::X);
            gl.window_position(pixel);
            gl.color(Vec3::Y);
            gl.text(BitmapFont::Fixed8x13, text);
        }
        everything(gl)
    };
    let whole = written(&[([2.0, 18.0], "Aé\n→")]);
    assert!(whole.contains(&RED) && !whole.contains(&GREEN), "the colour is that of the position");
    // GLUT's lines of this font are 14 pixels apart.
    assert!(whole == written(&[([2.0, 18.0], "A"), ([10.0, 18.0], "é"), ([2.0, 4.0], "?")]));
    assert!(whole != written(&[([2.0, 18.0], "A?\n?")]));
    assert_eq!(BitmapFont::Fixed8x13.width("Aé\n→"), 16);
}

#[test]
fn camera_errors_name_their_cause() {
    let mut window = window();
    let gl = window.gl();
    let refusals: [(Result<(), Error>, &str); 8] = [
        (gl.look_at(Vec3::Z, Vec3::Z, Vec3::Y), "the eye is at the target"),
        (gl.look_at(Vec3::Y, Vec3::ZERO, Vec3::Y), "along the line of sight"),
        (gl.look_at(Vec3::Z, Vec3::ZERO, Vec3::ZERO), "up vector has no length"),
        (gl.look_at(vec3(f32::NAN, 0.0, 0.0), Vec3::ZERO, Vec3::Y), "not a number"),
        (gl.perspective(180.0, 1.0, 1.0, 2.0), "field of view"),
        (gl.perspective(45.0, 0.0, 1.0, 2.0), "aspect ratio"),
        (gl.perspective(45.0, 1.0, 0.0, 2.0), "near plane"),
        (gl.perspective(45.0, 1.0, 2.0, 2.0), "no depth"),
    ];
    for (refusal, cause) in refusals {
        let message = refusal.unwrap_err().to_string();
        assert!(message.contains(cause), "{message:?} does not say {cause:?}");
    }
}

#[test]
fn a_torus_has_a_hole_as_wide_as_its_radii_say() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.clear(Buffers::COLOR);
    gl.solid(Shape::Torus { tube_radius: 0.25, ring_radius: 0.5, sides: 8, rings: 32 })?;
    let row = gl.read_pixels([0, SIDE / 2], [SIDE, 1])?;
    let eighths: Vec<_> = row.chunks(SIDE as usize / 8).map(|eighth| eighth[1][0] == 255).collect();
    assert_eq!(eighths, [false, true, true, false, false, true, true, false]);
    Ok(())
}

#[test]
fn stroke_text_moves_the_matrix_to_its_end() {
    let mut window = window();
    let gl = window.gl();
    let font = glassic::StrokeFont::MonoRoman;
    gl.stroke_text(font, "four\nab");
    let end = gl.matrix(MatrixMode::Modelview).w_axis.truncate();
    assert!(end.abs_diff_eq(Vec3::new(2.0 * 104.762, -font.line_height(), 0.0), 1e-3), "{end}");
    assert_eq!(font.width("four\nab"), 4.0 * 104.762);
}

#[test]
fn image_is_drawn_at_the_raster_position() {
    let mut window = window();
    let gl = window.gl();
    gl.window_position([4.0, 2.0]);
    gl.draw_pixels(&Image::new(PixelFormat::Rgb, [2, 1], &[255, 0, 0, 0, 255, 0]).unwrap()).unwrap();
    assert_eq!(gl.read_pixels([3, 2], [4, 1]).unwrap(), [BLACK, RED, GREEN, BLACK]);
}

#[test]
fn second_unit_picks_a_layer_by_its_own_coordinates() -> Result {
    let mut window = window();
    let (gl, target) = (window.gl(), TextureTarget::Texture3D);
    assert_eq!(gl.active_texture(8).unwrap_err().kind(), ErrorKind::InvalidEnum);
    gl.active_texture(1)?;
    gl.texture_image(
        target,
        0,
        BaseFormat::Rgb,
        &Image::layered(PixelFormat::Rgb, [1, 1, 2], &[255, 0, 0, 0, 255, 0])?,
    )?;
    gl.texture_parameter(target, TextureProperty::MinFilter(Filter::Nearest))?;
    gl.enable(Capability::Texture3D);
    for (depth, expected) in [(0.25, RED), (0.75, GREEN)] {
        gl.multi_tex_coord(1, [0.5, 0.5, depth])?;
        fill(gl, Vec3::ONE)?;
        assert_eq!(centre(gl), expected);
    }
    Ok(())
}

#[test]
fn pairs_of_calls_are_closed_when_their_closure_panics() -> Result {
    fn fail() -> ! {
        // Unlike `panic!`, this prints nothing.
        std::panic::resume_unwind(Box::new(()))
    }
    let mut window = window();
    let gl = window.gl();
    let list = gl.record_list(|gl| fill(gl, Vec3::Y))?;
    let bodies: [&dyn Fn(&mut Context) -> Result; 4] = [
        &|gl| {
            gl.with_matrix(|gl| {
                gl.translate([9.0, 0.0, 0.0]);
                fail()
            })
        },
        &|gl| gl.draw(Primitive::Points, |_| fail()),
        &|gl| gl.record_list(|_| fail()).map(drop),
        &|gl| gl.rerecord_list(list, |_| fail()),
    ];
    for body in bodies {
        assert!(std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| body(gl))).is_err());
        gl.clear(Buffers::COLOR);
        gl.call_list(list)?;
        assert_eq!(centre(gl), GREEN);
    }
    Ok(())
}
