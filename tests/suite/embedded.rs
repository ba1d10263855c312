//! `Embedded` on a context that the test owns, as an application would. `scripts/test es` runs these tests again,
//! where the driver has only OpenGL ES.

#![allow(unsafe_code, reason = "`Embedded::new` and every call of glow are unsafe")]

#[path = "../../examples/embedded/egl.rs"]
mod egl;

use std::num::NonZeroU32;

use glassic::glam::{UVec2, Vec3};
use glassic::glow::{self, *};
use glassic::{BitmapFont, BlendFactor, Buffers, Capability, Embedded, Primitive, Shape};

const SIZE: UVec2 = UVec2::splat(32);

/// What the rustdoc promises to leave disabled.
#[rustfmt::skip]
const DISABLED: [u32; 22] = [
    SCISSOR_TEST, STENCIL_TEST, DEPTH_TEST, BLEND, COLOR_LOGIC_OP, CULL_FACE, RASTERIZER_DISCARD,
    POLYGON_OFFSET_FILL, POLYGON_OFFSET_LINE, POLYGON_OFFSET_POINT, PRIMITIVE_RESTART, PROGRAM_POINT_SIZE,
    CLIP_DISTANCE0, CLIP_DISTANCE7, DEPTH_CLAMP, LINE_SMOOTH, POLYGON_SMOOTH, FRAMEBUFFER_SRGB,
    SAMPLE_COVERAGE, SAMPLE_MASK, SAMPLE_ALPHA_TO_COVERAGE, SAMPLE_ALPHA_TO_ONE,
];

/// What it promises to leave with GL's initial values.
#[rustfmt::skip]
const INITIAL: [u32; 38] = [
    CURRENT_PROGRAM, VERTEX_ARRAY_BINDING, ARRAY_BUFFER_BINDING, COPY_READ_BUFFER, COPY_WRITE_BUFFER,
    PIXEL_PACK_BUFFER_BINDING, PIXEL_UNPACK_BUFFER_BINDING, UNIFORM_BUFFER_BINDING, ACTIVE_TEXTURE,
    TEXTURE_BINDING_2D, SAMPLER_BINDING, UNPACK_ROW_LENGTH, UNPACK_SKIP_PIXELS, UNPACK_ALIGNMENT,
    PACK_ROW_LENGTH, PACK_ALIGNMENT, DEPTH_RANGE, LINE_WIDTH, POLYGON_MODE, FRONT_FACE, CULL_FACE_MODE,
    POLYGON_OFFSET_FACTOR, SAMPLE_COVERAGE_VALUE, STENCIL_FUNC, STENCIL_BACK_FUNC, STENCIL_FAIL, DEPTH_FUNC,
    BLEND_SRC_RGB, BLEND_DST_ALPHA, BLEND_EQUATION_RGB, BLEND_EQUATION_ALPHA, BLEND_COLOR, COLOR_WRITEMASK,
    DEPTH_WRITEMASK, DEPTH_CLEAR_VALUE, STENCIL_CLEAR_VALUE, STENCIL_REF, POLYGON_OFFSET_UNITS,
];

/// What it promises to leave as it found it.
#[rustfmt::skip]
const KEPT: [u32; 8] = [
    DRAW_FRAMEBUFFER_BINDING, READ_FRAMEBUFFER_BINDING, VIEWPORT, COLOR_CLEAR_VALUE, SCISSOR_BOX,
    RENDERBUFFER_BINDING, DITHER, TEXTURE_CUBE_MAP_SEAMLESS,
];

/// What ES lacks of those three lists, or has only with an extension.
#[rustfmt::skip]
const ONLY_ON_DESKTOP: [u32; 15] = [
    COLOR_LOGIC_OP, POLYGON_OFFSET_LINE, POLYGON_OFFSET_POINT, PRIMITIVE_RESTART, PROGRAM_POINT_SIZE, CLIP_DISTANCE0,
    CLIP_DISTANCE7, DEPTH_CLAMP, LINE_SMOOTH, POLYGON_SMOOTH, FRAMEBUFFER_SRGB, SAMPLE_MASK, SAMPLE_ALPHA_TO_ONE,
    POLYGON_MODE, TEXTURE_CUBE_MAP_SEAMLESS,
];

/// Its context is current on the test's thread for as long as it lives, which every `unsafe` block
/// below relies on. An `Embedded` is declared after its application, so it is dropped first.
struct Application(egl::Offscreen);

impl Application {
    fn new() -> Self {
        Self(egl::Offscreen::new(SIZE).unwrap())
    }

    fn embed(&self) -> Embedded {
        // SAFETY: the context is current, and outlives the result.
        unsafe { Embedded::new(self.0.driver.clone()) }.unwrap()
    }

    fn is_es(&self) -> bool {
        self.0.driver.version().is_embedded
    }

    fn known(&self, names: impl IntoIterator<Item = u32>) -> impl Iterator<Item = u32> {
        names.into_iter().filter(|name| !(self.is_es() && ONLY_ON_DESKTOP.contains(name)))
    }

    fn clear_depth(&self, depth: f32) {
        // SAFETY: the context is current, and has the function.
        unsafe {
            match self.is_es() {
                true => self.0.driver.clear_depth_f32(depth),
                false => self.0.driver.clear_depth_f64(depth.into()),
            }
        }
    }

    fn values(&self, names: impl IntoIterator<Item = u32>) -> Vec<(u32, [f32; 4])> {
        let value = |name: u32| {
            let mut value = [0.0; 4];
            // SAFETY: the context is current, and none of these has more than four numbers.
            unsafe { self.0.driver.get_parameter_f32_slice(name, &mut value) };
            (name, value)
        };
        self.known(names).map(value).collect()
    }

    #[track_caller]
    fn assert_no_error(&self) {
        // SAFETY: the context is current.
        assert_eq!(unsafe { self.0.driver.get_error() }, NO_ERROR);
    }

    /// Gives everything in the three lists a value that is not the initial one, but for the draw framebuffer.
    fn leave_hostile_state(&self) -> std::result::Result<(), String> {
        let gl = &self.0.driver;
        // SAFETY: the context is current; the calls take its own objects and plain values, and draw nothing.
        unsafe {
            let (program, version) = (gl.create_program()?, if self.is_es() { "300 es" } else { "330 core" });
            for (stage, body) in [(VERTEX_SHADER, "gl_Position = vec4(0);"), (FRAGMENT_SHADER, "")] {
                let shader = gl.create_shader(stage)?;
                gl.shader_source(shader, &format!("#version {version}\nvoid main() {{ {body} }}"));
                gl.compile_shader(shader);
                gl.attach_shader(program, shader);
            }
            gl.link_program(program);
            gl.use_program(Some(program));
            gl.bind_vertex_array(Some(gl.create_vertex_array()?));
            let buffer = Some(gl.create_buffer()?);
            for target in
                [ARRAY_BUFFER, COPY_READ_BUFFER, COPY_WRITE_BUFFER, PIXEL_PACK_BUFFER, PIXEL_UNPACK_BUFFER]
            {
                gl.bind_buffer(target, buffer);
            }
            gl.bind_buffer_base(UNIFORM_BUFFER, 0, buffer);
            for unit in 0..19 {
                gl.active_texture(TEXTURE0 + unit);
                gl.bind_texture(TEXTURE_2D, Some(gl.create_texture()?));
                gl.bind_sampler(unit, Some(gl.create_sampler()?));
            }
            for name in
                [UNPACK_ROW_LENGTH, UNPACK_SKIP_PIXELS, UNPACK_ALIGNMENT, PACK_ROW_LENGTH, PACK_ALIGNMENT]
            {
                gl.pixel_store_i32(name, 2);
            }
            self.known(DISABLED.into_iter().chain([TEXTURE_CUBE_MAP_SEAMLESS]))
                .for_each(|switch| gl.enable(switch));
            gl.disable(DITHER);
            gl.bind_framebuffer(READ_FRAMEBUFFER, Some(gl.create_framebuffer()?));
            gl.viewport(1, 2, 3, 4);
            gl.scissor(5, 6, 1, 1);
            if self.is_es() {
                gl.depth_range_f32(0.8, 0.9);
            } else {
                gl.depth_range_f64(0.9, 0.8);
                gl.polygon_mode(FRONT_AND_BACK, LINE);
            }
            gl.polygon_offset(9.0, 9.0);
            gl.front_face(CW);
            gl.cull_face(FRONT_AND_BACK);
            gl.sample_coverage(0.25, true);
            gl.stencil_func(NEVER, 1, 1);
            gl.stencil_op(INVERT, INVERT, INVERT);
            gl.depth_func(NEVER);
            gl.depth_mask(false);
            gl.blend_func(DST_COLOR, SRC_COLOR);
            gl.blend_equation(FUNC_REVERSE_SUBTRACT);
            gl.blend_color(0.5, 0.5, 0.5, 0.5);
            gl.color_mask(false, false, false, false);
            gl.clear_color(0.25, 0.5, 0.75, 1.0);
            self.clear_depth(0.0);
            gl.clear_stencil(3);
            gl.line_width(0.5);
        }
        self.assert_no_error();
        Ok(())
    }

    /// How many buffers, textures, programs, shaders and vertex arrays there are.
    fn count_objects(&self) -> [usize; 5] {
        let gl = &self.0.driver;
        if gl.supports_debug() {
            // SAFETY: the context is current. The errors below are meant, so no driver should print them.
            unsafe { gl.disable(DEBUG_OUTPUT) };
        }
        // SAFETY: the context is current, and GL answers for any name, if only with an error.
        let kinds = |name| unsafe {
            // glow lacks `glIsVertexArray`, but only an array that exists can be bound.
            gl.bind_vertex_array(Some(NativeVertexArray(name)));
            let is_array = gl.get_error() == NO_ERROR;
            let (buffer, texture) = (gl.is_buffer(NativeBuffer(name)), gl.is_texture(NativeTexture(name)));
            [buffer, texture, gl.is_program(NativeProgram(name)), gl.is_shader(NativeShader(name)), is_array]
        };
        let names: Vec<_> = (1..500).filter_map(NonZeroU32::new).map(kinds).collect();
        std::array::from_fn(|kind| names.iter().filter(|is_a| is_a[kind]).count())
    }
}

/// Uses a clear, streamed and cached geometry, depth, blending, lines, the far plane, text and reading.
fn draw_sampler(gl: &mut glassic::Context) -> Vec<[u8; 4]> {
    gl.clear_color(Vec3::Z);
    gl.clear(Buffers::COLOR | Buffers::DEPTH);
    gl.enable(Capability::DepthTest);
    gl.color(Vec3::X);
    gl.solid(Shape::Cube { size: 1.0 }).unwrap();
    gl.enable(Capability::Blend);
    gl.blend_func(BlendFactor::One, BlendFactor::One);
    gl.color(Vec3::Y);
    gl.rect([-1.0, -1.0], [0.0, 0.0]);
    gl.disable(Capability::Blend);
    gl.draw(Primitive::Lines, |line| _ = line.vertex([0.7, -0.9, 0.0]).vertex([0.9, 0.9, -2.0]));
    gl.color(Vec3::ONE);
    gl.window_position([1.0, 22.0]);
    gl.text(BitmapFont::Fixed8x13, "Hi");
    gl.read_pixels([0, 0], SIZE).unwrap()
}

#[test]
fn picture_is_the_same_whatever_state_the_caller_left() {
    let expected = {
        let application = Application::new();
        application.embed().draw(SIZE, draw_sampler);
        application.0.pixels()
    };
    let [corner, cube, sky] = [[2, 2], [12, 12], [24, 2]].map(|[x, y]| expected[32 * y + x]);
    assert_eq!([corner, cube, sky], [[0, 255, 255, 255], [255, 0, 0, 255], [0, 0, 255, 255]]);
    assert!(expected.contains(&[255; 4]), "there is text");

    let application = Application::new();
    application.leave_hostile_state().unwrap();
    let mut legacy = application.embed();
    for frame in 0..2 {
        application.leave_hostile_state().unwrap();
        assert!(legacy.draw(SIZE, draw_sampler) == expected, "frame {frame}");
        application.assert_no_error();
    }
}

#[test]
fn state_afterwards_is_what_the_documentation_promises() {
    let application = Application::new();
    let initial = application.values(INITIAL);
    let mut legacy = None;
    // The first round checks `new`, and the second `draw`.
    for _ in 0..2 {
        application.leave_hostile_state().unwrap();
        for (hostile, initial) in application.values(INITIAL).iter().zip(&initial) {
            assert_ne!(hostile, initial);
        }
        let kept = application.values(KEPT);
        match &mut legacy {
            None => legacy = Some(application.embed()),
            Some(legacy) => drop(legacy.draw(SIZE, draw_sampler)),
        }
        assert_eq!(application.values(KEPT), kept);
        assert_eq!(application.values(INITIAL), initial);
        assert_eq!(
            application.values(DISABLED),
            Vec::from_iter(application.known(DISABLED).map(|name| (name, [0.0; 4])))
        );
        application.assert_no_error();
    }
}

#[test]
fn depths_pass_from_the_caller_and_back() {
    let application = Application::new();
    let (gl, mut legacy) = (&application.0.driver, application.embed());
    // SAFETY: the context is current, and the calls take plain values.
    unsafe {
        gl.clear(COLOR_BUFFER_BIT | DEPTH_BUFFER_BIT);
        gl.enable(SCISSOR_TEST);
        gl.scissor(0, 0, 16, 32);
        application.clear_depth(0.25);
        gl.clear(DEPTH_BUFFER_BIT);
    }
    legacy.draw(SIZE, |gl| {
        gl.enable(Capability::DepthTest);
        gl.rect([-1.0, -1.0], [1.0, 1.0]);
    });
    assert_eq!(application.0.pixels()[15..17], [[0; 4], [255; 4]]);

    let mut depths = legacy.draw(SIZE, |gl| gl.read_depths([15, 0], [2, 1])).unwrap();
    if !application.is_es() {
        let memory = PixelPackData::Slice(Some(glassic::bytemuck::cast_slice_mut(&mut depths)));
        // SAFETY: the context is current, and the memory has room for two floats.
        unsafe { gl.read_pixels(15, 0, 2, 1, DEPTH_COMPONENT, glow::FLOAT, memory) };
    }
    assert_eq!([0, 1].map(|x| (100.0 * depths[x]).round()), [25.0, 50.0]);
    application.assert_no_error();
}

#[test]
fn dropping_frees_its_objects_and_none_of_the_callers() {
    let application = Application::new();
    application.leave_hostile_state().unwrap();
    let callers = application.count_objects();
    let mut legacy = application.embed();
    legacy.draw(SIZE, draw_sampler);
    let [buffers, textures, programs, _, arrays] = application.count_objects();
    assert!(buffers > callers[0] && textures > callers[1] && programs > callers[2] && arrays > callers[4]);
    drop(legacy);
    application.assert_no_error();
    assert_eq!(application.count_objects(), callers);
}

#[test]
fn context_that_was_swapped_out_is_cut_off_when_its_own_lender_is_dropped() {
    let application = Application::new();
    let (mut first, mut second) = (application.embed(), application.embed());
    first.draw(SIZE, |one| {
        one.clear(Buffers::COLOR);
        one.finish();
        second.draw(SIZE, |other| std::mem::swap(one, other));
    });
    drop(first);
    second.draw(SIZE, |gl| gl.rect([-1.0, -1.0], [1.0, 1.0]));
    assert_eq!(application.0.pixels()[0], [0; 4]);
}

#[test]
fn multisampled_framebuffer_of_the_caller_refuses_reading() {
    let application = Application::new();
    let gl = &application.0.driver;
    // SAFETY: the context is current, and the calls take its own objects and plain values.
    unsafe {
        let buffer = gl.create_renderbuffer().ok();
        gl.bind_framebuffer(FRAMEBUFFER, gl.create_framebuffer().ok());
        gl.bind_renderbuffer(RENDERBUFFER, buffer);
        gl.renderbuffer_storage_multisample(RENDERBUFFER, 4, RGBA8, 32, 32);
        gl.framebuffer_renderbuffer(FRAMEBUFFER, COLOR_ATTACHMENT0, RENDERBUFFER, buffer);
    }
    let read = application.embed().draw(SIZE, |gl| gl.read_pixels([0, 0], [1, 1]));
    assert_eq!(read.unwrap_err().kind(), glassic::ErrorKind::InvalidOperation);
    application.assert_no_error();
}

#[test]
fn logic_op_is_drawn_with_the_applications_loader() {
    use glutin::prelude::*;
    let application = Application::new();
    if application.is_es() {
        return draw_logic_op(&application, application.embed());
    }
    // SAFETY: no native display is passed. Any display of EGL gives the functions of the current context.
    let display = glutin::api::egl::device::Device::query_devices()
        .unwrap()
        .find_map(|device| unsafe { glutin::api::egl::display::Display::with_device(&device, None).ok() });
    let load = |name: &std::ffi::CStr| display.as_ref().unwrap().get_proc_address(name);
    // SAFETY: the context is current, and outlives the result; the addresses are its driver's.
    let legacy = unsafe { Embedded::with_loader(application.0.driver.clone(), load) }.unwrap();
    draw_logic_op(&application, legacy);
}

#[test]
fn logic_op_is_drawn_without_a_loader_too() {
    let application = Application::new();
    draw_logic_op(&application, application.embed());
}

fn draw_logic_op(application: &Application, mut legacy: Embedded) {
    legacy.draw(SIZE, |gl| {
        gl.color([1.0, 1.0, 0.0]);
        gl.rect([-1.0, -1.0], [1.0, 1.0]);
        gl.enable(Capability::ColorLogicOp);
        gl.logic_op(glassic::LogicOp::Xor);
        gl.color([0.0, 1.0, 1.0]);
        gl.rect([-1.0, -1.0], [1.0, 1.0]);
        gl.color([0.2, 0.4, 0.6]);
        gl.rect([0.0, -1.0], [1.0, 1.0]);
    });
    assert_eq!(application.0.pixels()[15..17], [[255, 0, 255, 0], [255 ^ 51, 102, 255 ^ 153, 255]]);
    application.assert_no_error();
}
