//! Starting GLUT, making windows, and asking about them.

use std::ffi::{c_char, c_int, c_uint};

use glam::{IVec2, UVec2};

use super::callbacks::Callbacks;
use super::toolkit::{Toolkit, give_up};
use crate::abi::prelude::*;
use crate::render::CanvasFormat;
use crate::report;
use crate::window::WindowRequest;

const GLUT_INDEX: u32 = 0x1;
const GLUT_DOUBLE: u32 = 0x2;
const GLUT_ACCUM: u32 = 0x4;
const GLUT_ALPHA: u32 = 0x8;
const GLUT_DEPTH: u32 = 0x10;
const GLUT_STENCIL: u32 = 0x20;
const GLUT_MULTISAMPLE: u32 = 0x80;
const GLUT_STEREO: u32 = 0x100;
const DEFAULT_SAMPLES: u32 = 4;
/// Single-buffered RGBA with depth.
pub const DEFAULT_MODE: u32 = GLUT_DEPTH;

const GLUT_WINDOW_X: GLenum = 100;
const GLUT_WINDOW_Y: GLenum = 101;
const GLUT_WINDOW_WIDTH: GLenum = 102;
const GLUT_WINDOW_HEIGHT: GLenum = 103;
const GLUT_WINDOW_BUFFER_SIZE: GLenum = 104;
const GLUT_WINDOW_STENCIL_SIZE: GLenum = 105;
const GLUT_WINDOW_DEPTH_SIZE: GLenum = 106;
const GLUT_WINDOW_RED_SIZE: GLenum = 107;
const GLUT_WINDOW_BLUE_SIZE: GLenum = 109;
const GLUT_WINDOW_ALPHA_SIZE: GLenum = 110;
const GLUT_WINDOW_ACCUM_RED_SIZE: GLenum = 111;
const GLUT_WINDOW_ACCUM_ALPHA_SIZE: GLenum = 114;
const GLUT_WINDOW_DOUBLEBUFFER: GLenum = 115;
const GLUT_WINDOW_RGBA: GLenum = 116;
const GLUT_WINDOW_NUM_SAMPLES: GLenum = 120;
const GLUT_SCREEN_WIDTH: GLenum = 200;
const GLUT_SCREEN_HEIGHT: GLenum = 201;
const GLUT_INIT_WINDOW_X: GLenum = 500;
const GLUT_INIT_WINDOW_Y: GLenum = 501;
const GLUT_INIT_WINDOW_WIDTH: GLenum = 502;
const GLUT_INIT_WINDOW_HEIGHT: GLenum = 503;
const GLUT_INIT_DISPLAY_MODE: GLenum = 504;
const GLUT_ELAPSED_TIME: GLenum = 700;

entry_points! {
    // Reaching the toolkit starts its clock. The screen is opened by the first call that needs it.
    toolkit glutInit(_argc: Out<c_int>, _argv: Out<*mut c_char>) => |_| ();
    toolkit glutInitDisplayMode(mode: c_uint) => |glut| glut.initial_mode = mode;
    toolkit glutInitWindowSize(width: c_int, height: c_int) => |glut| {
        if width > 0 && height > 0 {
            glut.initial_size = IVec2::new(width, height).as_uvec2();
        }
    };
    toolkit glutInitWindowPosition(x: c_int, y: c_int)
        => |glut| glut.initial_position = (x >= 0 && y >= 0).then_some(IVec2::new(x, y));
    toolkit glutCreateWindow(title: Text) -> c_int => |glut| create_window(glut, title.decoded());
    toolkit glutGetWindow() -> c_int => |glut| glut.current_window as c_int;
    toolkit glutSetWindow(window: c_int) => |glut| match usize::try_from(window) {
        Ok(id) if (1..=glut.callbacks.len()).contains(&id) => glut.current_window = id,
        _ => report::warn_once("glutSetWindow", format_args!("glutSetWindow({window}) names no window, and is ignored")),
    };
    toolkit glutSetWindowTitle(title: Text) => |glut| {
        let id = glut.current_window;
        glut.session().set_title(id, &title.decoded());
    };
    toolkit glutPostRedisplay() => |glut| {
        let id = glut.current_window;
        glut.session().request_redraw(id);
    };
    toolkit glutSwapBuffers() => |glut| glut.context().map_or((), Context::swap_buffers);
    toolkit glutGet(name: GLenum) -> c_int => |glut| get(glut, name);
    free glutGetProcAddress(name: Text) -> usize => |_| {
        let entries = crate::abi::ENTRY_POINTS;
        entries.all().iter().find(|entry| entry.name.as_bytes() == name.bytes()).map_or(0, |entry| entry.address.expose_provenance())
    };
}

fn create_window(glut: &mut Toolkit, title: String) -> c_int {
    let has = |bit: u32| glut.initial_mode & bit != 0;
    for (bit, name) in [(GLUT_INDEX, "GLUT_INDEX"), (GLUT_STEREO, "GLUT_STEREO")] {
        if has(bit) {
            report::not_implemented(name);
        }
    }
    let format = CanvasFormat {
        is_double_buffered: has(GLUT_DOUBLE),
        has_alpha: has(GLUT_ALPHA),
        depth_bits: has(GLUT_DEPTH).into(),
        stencil_bits: has(GLUT_STENCIL).into(),
        samples: if has(GLUT_MULTISAMPLE) { DEFAULT_SAMPLES } else { 0 },
        has_accumulation: has(GLUT_ACCUM),
    };
    let request = WindowRequest { title, size: glut.initial_size, position: glut.initial_position, format };
    glut.current_window = glut.session().create_window(&request).unwrap_or_else(|error| give_up(&error));
    glut.callbacks.push(Callbacks::default());
    glut.current_window as c_int
}

fn get(glut: &mut Toolkit, name: GLenum) -> c_int {
    let canvas = glut.context().map(|context| context.canvas());
    let (size, format) =
        canvas.map_or((UVec2::ZERO, CanvasFormat::default()), |canvas| (canvas.size, canvas.format));
    let initial_position = glut.initial_position.unwrap_or(IVec2::NEG_ONE);
    let mut position = || {
        canvas
            .and_then(|canvas| glut.session().screen().position(canvas.id))
            .unwrap_or(initial_position.max(IVec2::ZERO))
    };
    let alpha_bits = 8 * c_int::from(format.has_alpha);
    match name {
        GLUT_WINDOW_X => position().x,
        GLUT_WINDOW_Y => position().y,
        GLUT_WINDOW_WIDTH => size.x as c_int,
        GLUT_WINDOW_HEIGHT => size.y as c_int,
        GLUT_WINDOW_BUFFER_SIZE => 24 + alpha_bits,
        GLUT_WINDOW_STENCIL_SIZE => format.stencil_bits as c_int,
        GLUT_WINDOW_DEPTH_SIZE => format.depth_bits as c_int,
        GLUT_WINDOW_RED_SIZE..=GLUT_WINDOW_BLUE_SIZE => 8,
        GLUT_WINDOW_ALPHA_SIZE => alpha_bits,
        GLUT_WINDOW_ACCUM_RED_SIZE..=GLUT_WINDOW_ACCUM_ALPHA_SIZE => format.accumulation_bits() as c_int,
        GLUT_WINDOW_NUM_SAMPLES => format.samples as c_int,
        GLUT_WINDOW_DOUBLEBUFFER => format.is_double_buffered.into(),
        GLUT_WINDOW_RGBA => 1,
        GLUT_SCREEN_WIDTH => glut.session().screen().size().x as c_int,
        GLUT_SCREEN_HEIGHT => glut.session().screen().size().y as c_int,
        GLUT_INIT_WINDOW_X => initial_position.x,
        GLUT_INIT_WINDOW_Y => initial_position.y,
        GLUT_INIT_WINDOW_WIDTH => glut.initial_size.x as c_int,
        GLUT_INIT_WINDOW_HEIGHT => glut.initial_size.y as c_int,
        GLUT_INIT_DISPLAY_MODE => glut.initial_mode as c_int,
        GLUT_ELAPSED_TIME => glut.started.elapsed().as_millis() as c_int,
        _ => {
            report::not_implemented(&format!("glutGet({name})"));
            -1
        }
    }
}
