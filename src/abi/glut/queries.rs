//! Asking GLUT about windows, the screen and itself.

use std::ffi::c_int;
use std::sync::atomic::Ordering;

use glam::{IVec2, UVec2};

use super::constants::*;
use super::fonts::DRAWS_JOIN_DOTS;
use super::toolkit::Toolkit;
use crate::abi::gl::extensions;
use crate::abi::prelude::*;
use crate::abi::system;
use crate::queue::CanvasFormat;

/// The version of freeglut whose interface this is.
const VERSION: c_int = 30400;
/// A program's pixel is taken to be 1/96 inch.
const MILLIMETRES_PER_PIXEL: f32 = 25.4 / 96.0;

entry_points! {
    toolkit glutGet(name: GLenum) -> c_int
        => |glut| global_value(glut, name).or_else(|| window_value(glut, name)).unwrap_or_else(|| unknown(glut, "glutGet", name));
    toolkit glutGetModeValues(name: GLenum, len: Out<c_int>) -> usize => |glut| {
        let most = glut.session().screen().device().limits().max_samples as c_int;
        let values: Vec<c_int> = match name {
            GLUT_MULTISAMPLE => [2, 4, 8, 16].into_iter().filter(|&samples| samples <= most).collect(),
            _ => Vec::new(),
        };
        len.write([values.len() as c_int]);
        allocated(&values)
    };
    toolkit glutExtensionSupported(name: Text) -> c_int => |glut| {
        // A core context has no extensions, as in freeglut, which reads a string that such a context lacks.
        let gl = glut.context().filter(|_| !system::glut_windows::has_core_context());
        c_int::from(gl.is_some_and(|gl| extensions(gl).any(|extension| extension.as_bytes() == name.bytes())))
    };
    toolkit glutReportErrors() => |glut| {
        if let Some(code) = system::glut_windows::error_of_core_context() {
            crate::base::message::say(format_args!("GL error: {code:#06x}"));
        } else if let Some(error) = glut.context().and_then(Context::take_error) {
            crate::base::message::say(format_args!("GL error: {error}"));
        }
    };
    free glutGetProcAddress(name: Text) -> usize => |_| system::address_for_glut(name.bytes());
}

/// Says that `call` has no such parameter, and returns GLUT's answer for that.
pub fn unknown(glut: &mut Toolkit, call: &str, name: GLenum) -> c_int {
    glut.warn(call, format_args!("{call} does not know the parameter {name}"));
    -1
}

/// The address of a copy that the program will `free`, or 0 for no values.
fn allocated(values: &[c_int]) -> usize {
    if values.is_empty() {
        return 0;
    }
    // SAFETY: the block is null, which is never written through, or has room for the values.
    let copy = unsafe { Out::<c_int>::at(libc::malloc(size_of_val(values)).expose_provenance()) };
    copy.write(values.iter().copied());
    copy.address()
}

fn global_value(glut: &mut Toolkit, name: GLenum) -> Option<c_int> {
    let millimetres = |pixels: u32| (pixels as f32 * MILLIMETRES_PER_PIXEL).round() as c_int;
    let position = glut.settings.position.unwrap_or(IVec2::NEG_ONE);
    Some(match name {
        GLUT_INIT_STATE => glut.is_initialized.into(),
        GLUT_ELAPSED_TIME => (crate::platform::clock::now_for_program() - glut.started).as_millis() as c_int,
        GLUT_VERSION => VERSION,
        GLUT_SCREEN_WIDTH => glut.session().screen().size().x as c_int,
        GLUT_SCREEN_HEIGHT => glut.session().screen().size().y as c_int,
        GLUT_SCREEN_WIDTH_MM => millimetres(glut.session().screen().size().x),
        GLUT_SCREEN_HEIGHT_MM => millimetres(glut.session().screen().size().y),
        GLUT_INIT_WINDOW_X => position.x,
        GLUT_INIT_WINDOW_Y => position.y,
        GLUT_INIT_WINDOW_WIDTH => glut.settings.size.x as c_int,
        GLUT_INIT_WINDOW_HEIGHT => glut.settings.size.y as c_int,
        GLUT_INIT_DISPLAY_MODE => glut.settings.mode as c_int,
        GLUT_DISPLAY_MODE_POSSIBLE => glut.settings.is_mode_possible().into(),
        GLUT_MENU_NUM_ITEMS => glut
            .session
            .as_ref()
            .and_then(|session| session.menus().get(&glut.current_menu))
            .map_or(0, |menu| menu.items.len() as c_int),
        GLUT_GEOMETRY_VISUALIZE_NORMALS => glut.context().is_some_and(|gl| gl.shows_normals()).into(),
        GLUT_STROKE_FONT_DRAW_JOIN_DOTS => DRAWS_JOIN_DOTS.load(Ordering::Relaxed).into(),
        _ => glut.settings.option(name)?,
    })
}

/// Without a window, every answer is 0.
fn window_value(glut: &Toolkit, name: GLenum) -> Option<c_int> {
    let (id, session) = (glut.current_window, glut.session.as_ref());
    let window = session.and_then(|session| session.window(id));
    let (size, format) = window
        .map_or((UVec2::ZERO, CanvasFormat::default()), |window| (window.canvas.size, window.canvas.format));
    let position = || session.and_then(|session| session.position(id)).unwrap_or_default();
    let frame = || session.and_then(|session| session.frame_size(id)).unwrap_or_default();
    let (color_bits, alpha_bits) = (8 * c_int::from(!format.is_indexed), 8 * c_int::from(format.has_alpha));
    let value = match name {
        GLUT_WINDOW_X => position().x,
        GLUT_WINDOW_Y => position().y,
        GLUT_WINDOW_WIDTH => size.x as c_int,
        GLUT_WINDOW_HEIGHT => size.y as c_int,
        GLUT_WINDOW_BORDER_WIDTH => frame().x,
        GLUT_WINDOW_HEADER_HEIGHT => frame().y,
        GLUT_WINDOW_BUFFER_SIZE => (3 * color_bits + alpha_bits).max(8),
        GLUT_WINDOW_STENCIL_SIZE => format.stencil_bits as c_int,
        GLUT_WINDOW_DEPTH_SIZE => format.depth_bits as c_int,
        GLUT_WINDOW_RED_SIZE..=GLUT_WINDOW_BLUE_SIZE => color_bits,
        GLUT_WINDOW_ALPHA_SIZE => alpha_bits,
        GLUT_WINDOW_ACCUM_RED_SIZE..=GLUT_WINDOW_ACCUM_ALPHA_SIZE => format.accumulation_bits() as c_int,
        GLUT_WINDOW_DOUBLEBUFFER => format.is_double_buffered.into(),
        GLUT_WINDOW_RGBA => (!format.is_indexed).into(),
        GLUT_WINDOW_COLORMAP_SIZE => 256 * c_int::from(format.is_indexed),
        GLUT_WINDOW_NUM_SAMPLES => format.samples as c_int,
        GLUT_WINDOW_PARENT => window.and_then(|window| window.parent).unwrap_or(0) as c_int,
        GLUT_WINDOW_NUM_CHILDREN => window.map_or(0, |window| window.children.len()) as c_int,
        GLUT_WINDOW_CURSOR => glut.windows.get(&id).map_or(0, |window| window.cursor) as c_int,
        GLUT_FULL_SCREEN => window.is_some_and(|window| window.is_full_screen()).into(),
        GLUT_WINDOW_STEREO | GLUT_WINDOW_SRGB | GLUT_WINDOW_FORMAT_ID => 0,
        _ => return None,
    };
    Some(if window.is_some() { value } else { 0 })
}
