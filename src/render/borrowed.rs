//! Shares a driver context with an application's own drawing. `Embedded` states the rule.

use glam::UVec2;
use glow::HasContext;

use super::driver_state::{set_clear_depth, set_depth_range};
use super::{Host, Limits, Renderer};
use crate::model::pixel::InternalFormat;
use crate::queue::{Api, CanvasFormat, CanvasId, DriverCapabilities};

/// The caller keeps its context current, and presents for itself.
pub struct CallersHost;

impl Host for CallersHost {
    fn acquire(&mut self) {}

    fn release(&mut self) {}

    fn has_screen(&self) -> bool {
        false
    }

    fn present(&mut self, _: &mut Renderer, _: CanvasId) {}
}

/// What the caller gets back as it was.
pub struct CallersState {
    pub draw_framebuffer: Option<glow::Framebuffer>,
    read_framebuffer: Option<glow::Framebuffer>,
    renderbuffer: Option<glow::Renderbuffer>,
    viewport: [i32; 4],
    scissor: [i32; 4],
    clear_color: [f32; 4],
}

impl CallersState {
    pub fn save(gl: &glow::Context) -> Self {
        let (mut viewport, mut scissor, mut clear_color) = ([0; 4], [0; 4], [0.0; 4]);
        // SAFETY: the context is current, and each array has room for its answer.
        unsafe {
            gl.get_parameter_i32_slice(glow::VIEWPORT, &mut viewport);
            gl.get_parameter_i32_slice(glow::SCISSOR_BOX, &mut scissor);
            gl.get_parameter_f32_slice(glow::COLOR_CLEAR_VALUE, &mut clear_color);
            Self {
                draw_framebuffer: gl.get_parameter_framebuffer(glow::DRAW_FRAMEBUFFER_BINDING),
                read_framebuffer: gl.get_parameter_framebuffer(glow::READ_FRAMEBUFFER_BINDING),
                renderbuffer: gl.get_parameter_renderbuffer(glow::RENDERBUFFER_BINDING),
                viewport,
                scissor,
                clear_color,
            }
        }
    }

    pub fn restore(&self, gl: &glow::Context) {
        let ([x, y, width, height], [red, green, blue, alpha]) = (self.viewport, self.clear_color);
        // SAFETY: the context is current, and the framebuffers were bound a moment ago.
        unsafe {
            gl.bind_framebuffer(glow::DRAW_FRAMEBUFFER, self.draw_framebuffer);
            gl.bind_framebuffer(glow::READ_FRAMEBUFFER, self.read_framebuffer);
            gl.bind_renderbuffer(glow::RENDERBUFFER, self.renderbuffer);
            gl.viewport(x, y, width, height);
            gl.scissor(self.scissor[0], self.scissor[1], self.scissor[2], self.scissor[3]);
            gl.clear_color(red, green, blue, alpha);
        }
    }

    /// The format of the caller's first colour buffer, or else the one that is most like it.
    pub fn color_format(&self, gl: &glow::Context, api: Api) -> InternalFormat {
        let attachment = match (self.draw_framebuffer, api) {
            (Some(_), _) => glow::COLOR_ATTACHMENT0,
            (None, Api::Gl) => glow::FRONT_LEFT,
            (None, Api::Es) => glow::BACK,
        };
        let [red, alpha, numbers, encoding] = [
            glow::FRAMEBUFFER_ATTACHMENT_RED_SIZE,
            glow::FRAMEBUFFER_ATTACHMENT_ALPHA_SIZE,
            glow::FRAMEBUFFER_ATTACHMENT_COMPONENT_TYPE,
            glow::FRAMEBUFFER_ATTACHMENT_COLOR_ENCODING,
        ]
        .map(|name| attachment_parameter(gl, attachment, name));
        InternalFormat::known(match (numbers, red, alpha) {
            (glow::FLOAT, 11, _) => glow::R11F_G11F_B10F,
            (glow::FLOAT, 16, _) => glow::RGBA16F,
            (glow::FLOAT, ..) => glow::RGBA32F,
            (_, 10, _) => glow::RGB10_A2,
            (_, 5, 0) => glow::RGB5,
            (_, _, 0) => glow::RGB8,
            _ if encoding == glow::SRGB && api == Api::Es => glow::SRGB8_ALPHA8,
            _ => glow::RGBA8,
        })
    }

    /// The buffers of the caller's framebuffer, which is `size` pixels large.
    pub fn format(&self, gl: &glow::Context, size: UVec2) -> CanvasFormat {
        let (depth, stencil) = match self.draw_framebuffer {
            Some(_) => (glow::DEPTH_ATTACHMENT, glow::STENCIL_ATTACHMENT),
            None => (glow::DEPTH, glow::STENCIL),
        };
        let bits = |attachment: u32, name: u32| {
            if size == UVec2::ZERO { 0 } else { attachment_parameter(gl, attachment, name) }
        };
        CanvasFormat {
            depth_bits: bits(depth, glow::FRAMEBUFFER_ATTACHMENT_DEPTH_SIZE),
            stencil_bits: bits(stencil, glow::FRAMEBUFFER_ATTACHMENT_STENCIL_SIZE),
            samples: if size == UVec2::ZERO {
                0
            } else {
                // SAFETY: the context is current; the query returns one integer.
                unsafe { gl.get_parameter_i32(glow::SAMPLES) }.cast_unsigned()
            },
            ..CanvasFormat::default()
        }
    }
}

/// Asks about an attachment of the framebuffer that is bound for drawing. An empty point answers 0.
fn attachment_parameter(gl: &glow::Context, attachment: u32, name: u32) -> u32 {
    // SAFETY: the context is current; the query returns one integer.
    let ask = |name: u32| unsafe {
        gl.get_framebuffer_attachment_parameter_i32(glow::DRAW_FRAMEBUFFER, attachment, name).cast_unsigned()
    };
    if ask(glow::FRAMEBUFFER_ATTACHMENT_OBJECT_TYPE) == glow::NONE { 0 } else { ask(name) }
}

/// Gives GL's initial value to everything that the renderer changes or assumes.
pub fn reset_driver_state(gl: &glow::Context, limits: &Limits) {
    use glow::*;
    let is_desktop = limits.api == Api::Gl;
    // SAFETY: the context is current; the calls take plain values and unbind objects.
    unsafe {
        gl.use_program(None);
        gl.bind_vertex_array(None);
        for binding in super::programs::TABLE_BINDINGS {
            gl.bind_buffer_base(UNIFORM_BUFFER, binding, None);
        }
        for target in
            [ARRAY_BUFFER, COPY_READ_BUFFER, COPY_WRITE_BUFFER, PIXEL_PACK_BUFFER, PIXEL_UNPACK_BUFFER]
        {
            gl.bind_buffer(target, None);
        }
        for unit in (0..=super::textures::SCRATCH_UNIT).rev() {
            gl.active_texture(TEXTURE0 + unit);
            gl.bind_sampler(unit, None);
            let targets = [TEXTURE_2D, TEXTURE_3D, TEXTURE_CUBE_MAP, TEXTURE_1D_ARRAY, TEXTURE_RECTANGLE];
            for &target in if is_desktop { &targets[..] } else { &targets[..3] } {
                gl.bind_texture(target, None);
            }
        }
        let layout = (UNPACK_ROW_LENGTH..UNPACK_ALIGNMENT).chain(PACK_ROW_LENGTH..PACK_ALIGNMENT);
        layout.chain([UNPACK_SKIP_IMAGES, UNPACK_IMAGE_HEIGHT]).for_each(|name| gl.pixel_store_i32(name, 0));
        gl.pixel_store_i32(PACK_ALIGNMENT, 4);
        gl.pixel_store_i32(UNPACK_ALIGNMENT, 4);

        let switches: [&[u32]; 2] = [
            &[CULL_FACE, RASTERIZER_DISCARD, POLYGON_OFFSET_FILL, SAMPLE_COVERAGE, SAMPLE_ALPHA_TO_COVERAGE],
            &[SCISSOR_TEST, STENCIL_TEST, DEPTH_TEST, BLEND],
        ];
        switches.into_iter().flatten().for_each(|&capability| gl.disable(capability));
        if is_desktop || limits.has(DriverCapabilities::CLIP_DISTANCES) {
            (CLIP_DISTANCE0..=CLIP_DISTANCE7).for_each(|capability| gl.disable(capability));
        }
        if is_desktop || limits.has(DriverCapabilities::MULTISAMPLE_SWITCHES) {
            gl.disable(SAMPLE_ALPHA_TO_ONE);
            gl.enable(MULTISAMPLE);
        }
        if is_desktop {
            reset_desktop_state(gl);
        } else if limits.has(DriverCapabilities::SRGB_CONTROL) {
            gl.enable(FRAMEBUFFER_SRGB);
        }
        gl.line_width(1.0);
        gl.sample_coverage(1.0, false);
        set_depth_range(gl, limits.api, [0.0, 1.0]);
        gl.cull_face(BACK);
        gl.front_face(CCW);
        gl.polygon_offset(0.0, 0.0);
        gl.stencil_func(ALWAYS, 0, u32::MAX);
        gl.stencil_op(KEEP, KEEP, KEEP);
        gl.stencil_mask(u32::MAX);
        gl.depth_func(LESS);
        gl.depth_mask(true);
        gl.blend_func(ONE, ZERO);
        gl.blend_equation(FUNC_ADD);
        gl.blend_color(0.0, 0.0, 0.0, 0.0);
        gl.color_mask(true, true, true, true);
        set_clear_depth(gl, limits.api, 1.0);
        gl.clear_stencil(0);
    }
}

/// Resets the state that ES lacks.
fn reset_desktop_state(gl: &glow::Context) {
    use glow::*;
    let layout = [UNPACK_SWAP_BYTES, UNPACK_LSB_FIRST, PACK_SWAP_BYTES, PACK_LSB_FIRST];
    let switches: [&[u32]; 2] = [
        &[DEPTH_CLAMP, PRIMITIVE_RESTART, PROGRAM_POINT_SIZE, COLOR_LOGIC_OP, FRAMEBUFFER_SRGB, SAMPLE_MASK],
        &[POLYGON_OFFSET_LINE, POLYGON_OFFSET_POINT, LINE_SMOOTH, POLYGON_SMOOTH],
    ];
    // SAFETY: the context is current; the calls take plain values.
    unsafe {
        layout
            .into_iter()
            .chain([PACK_SKIP_IMAGES, PACK_IMAGE_HEIGHT])
            .for_each(|name| gl.pixel_store_i32(name, 0));
        switches.into_iter().flatten().for_each(|&capability| gl.disable(capability));
        gl.polygon_mode(FRONT_AND_BACK, FILL);
    }
}
