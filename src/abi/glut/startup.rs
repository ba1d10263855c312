//! `glutInit`, and the settings that the next window is made with.

use std::ffi::{c_char, c_int, c_uint};
use std::sync::atomic::Ordering;

use glam::{IVec2, UVec2};

use super::constants::*;
use super::display_mode::{Geometry, parse_display_string, without_gl_constants};
use super::fonts::DRAWS_JOIN_DOTS;
use super::queries::unknown;
use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::abi::system::glut_windows;
use crate::base::message;
use crate::platform::window::{CoreRequest, WindowSpec, choose_display};
use crate::queue::CanvasFormat;

/// The numbers that `glutGet` reads back, with their initial values.
const OPTIONS: [(GLenum, u32); 11] = [
    (GLUT_ACTION_ON_WINDOW_CLOSE, GLUT_ACTION_EXIT),
    (GLUT_RENDERING_CONTEXT, GLUT_CREATE_NEW_CONTEXT),
    (GLUT_DIRECT_RENDERING, GLUT_TRY_DIRECT_CONTEXT),
    (GLUT_AUX, 1),
    (GLUT_MULTISAMPLE, 4),
    (GLUT_SKIP_STALE_MOTION_EVENTS, 0),
    (GLUT_ALLOW_NEGATIVE_WINDOW_POSITION, 0),
    (GLUT_INIT_MAJOR_VERSION, 1),
    (GLUT_INIT_MINOR_VERSION, 0),
    (GLUT_INIT_FLAGS, 0),
    (GLUT_INIT_PROFILE, 0),
];

pub struct Settings {
    pub size: UVec2,
    pub position: Option<IVec2>,
    pub mode: u32,
    skips_match: bool,
    pub starts_iconic: bool,
    options: [(GLenum, u32); OPTIONS.len()],
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            size: UVec2::splat(300),
            position: None,
            mode: GLUT_RGBA | GLUT_SINGLE | GLUT_DEPTH,
            skips_match: false,
            starts_iconic: false,
            options: OPTIONS,
        }
    }
}

impl Settings {
    pub fn option(&self, name: GLenum) -> Option<c_int> {
        self.options.iter().find(|&&(known, _)| known == name).map(|(_, value)| value.cast_signed())
    }

    /// Returns whether there is such an option.
    fn set(&mut self, name: GLenum, value: c_int) -> bool {
        let (position, size) = (self.position.unwrap_or_default(), self.size.as_ivec2());
        match name {
            GLUT_INIT_WINDOW_X => self.set_position(position.with_x(value)),
            GLUT_INIT_WINDOW_Y => self.set_position(position.with_y(value)),
            GLUT_INIT_WINDOW_WIDTH => self.set_size(size.with_x(value)),
            GLUT_INIT_WINDOW_HEIGHT => self.set_size(size.with_y(value)),
            GLUT_INIT_DISPLAY_MODE => self.set_mode(value.cast_unsigned()),
            GLUT_STROKE_FONT_DRAW_JOIN_DOTS => DRAWS_JOIN_DOTS.store(value != 0, Ordering::Relaxed),
            _ => {
                return self
                    .options
                    .iter_mut()
                    .find(|(known, _)| *known == name)
                    .map(|(_, slot)| *slot = value.cast_unsigned())
                    .is_some();
            }
        }
        true
    }

    fn set_mode(&mut self, mode: u32) {
        (self.mode, self.skips_match) = (mode, false);
    }

    /// Programs count the matches of a display string by asking for the next until there is none.
    pub fn is_mode_possible(&self) -> bool {
        self.mode & GLUT_STEREO == 0 && !self.skips_match
    }

    fn set_size(&mut self, size: IVec2) {
        if size.min_element() > 0 {
            self.size = size.as_uvec2();
        }
    }

    fn set_position(&mut self, position: IVec2) {
        self.position = (position.min_element() >= 0
            || self.option(GLUT_ALLOW_NEGATIVE_WINDOW_POSITION) != Some(0))
        .then_some(position);
    }

    pub fn window_spec(&self) -> WindowSpec {
        let has = |bits: u32| self.mode & bits != 0;
        let format = CanvasFormat {
            is_double_buffered: has(GLUT_DOUBLE),
            has_alpha: has(GLUT_ALPHA),
            depth_bits: has(GLUT_DEPTH).into(),
            stencil_bits: has(GLUT_STENCIL).into(),
            samples: self
                .option(GLUT_MULTISAMPLE)
                .filter(|_| has(GLUT_MULTISAMPLE) && !has(GLUT_INDEX))
                .map_or(0, |samples| samples.max(0).cast_unsigned()),
            has_accumulation: has(GLUT_ACCUM),
            is_indexed: has(GLUT_INDEX),
        };
        WindowSpec {
            size: self.size,
            position: self.position,
            format,
            is_borderless: has(GLUT_BORDERLESS | GLUT_CAPTIONLESS),
            ..WindowSpec::default()
        }
    }

    /// `None` if the program may use the legacy functions. It then gets ours, whatever version it names.
    pub fn core_request(&self) -> Option<CoreRequest> {
        let value = |name| self.option(name).unwrap_or(0).cast_unsigned();
        let version =
            [GLUT_INIT_MAJOR_VERSION, GLUT_INIT_MINOR_VERSION].map(|name| value(name).min(255) as u8);
        let flags = value(GLUT_INIT_FLAGS);
        // As in GLX, the core profile is the default from 3.2 on.
        let is_core = match value(GLUT_INIT_PROFILE) {
            GLUT_COMPATIBILITY_PROFILE => false,
            GLUT_CORE_PROFILE => true,
            _ => version >= [3, 2] || (version >= [3, 0] && flags & GLUT_FORWARD_COMPATIBLE != 0),
        };
        is_core.then(|| CoreRequest {
            version: version.max([3, 2]),
            is_debug: flags & GLUT_DEBUG != 0,
            format: self.window_spec().format,
            load: glut_windows::LOADER,
        })
    }

    pub fn warn_of_missing_features(&self) {
        if self.mode & GLUT_STEREO != 0 {
            message::not_implemented("GLUT_STEREO");
        }
    }
}

entry_points! {
    // Reaching the toolkit starts its clock. The screen is opened by the first call that needs it.
    toolkit glutInit(argc: Out<c_int>, argv: Out<*const c_char>) => |glut| {
        glut.is_initialized = true;
        take_arguments(glut, &argc, &argv)
    };
    toolkit glutInitDisplayMode(mode: c_uint) => |glut| {
        let (meant, mistake) = without_gl_constants(mode);
        if let Some((name, help)) = mistake {
            glut.warn("display-mode", format_args!("glutInitDisplayMode seems to have been given {name}\n  help: write {help}"));
        }
        glut.settings.set_mode(meant)
    };
    toolkit glutInitDisplayString(text: Text) => |glut| {
        let wanted = parse_display_string(&text.decoded());
        (glut.settings.mode, glut.settings.skips_match) = (wanted.mode, wanted.skips_match);
        wanted.samples.into_iter().for_each(|samples| _ = glut.settings.set(GLUT_MULTISAMPLE, samples));
        wanted.unknown.iter().for_each(|word| glut.warn(word, format_args!("glutInitDisplayString ignores the unknown word {word:?}")))
    };
    toolkit glutInitWindowSize(width: c_int, height: c_int) => |glut| glut.settings.set_size(IVec2::new(width, height));
    toolkit glutInitWindowPosition(x: c_int, y: c_int) => |glut| glut.settings.set_position(IVec2::new(x, y));
    toolkit glutInitContextVersion(major: c_int, minor: c_int)
        => |glut| _ = glut.settings.set(GLUT_INIT_MAJOR_VERSION, major) & glut.settings.set(GLUT_INIT_MINOR_VERSION, minor);
    toolkit glutInitContextFlags(flags: c_int) => |glut| _ = glut.settings.set(GLUT_INIT_FLAGS, flags);
    toolkit glutInitContextProfile(profile: c_int) => |glut| _ = glut.settings.set(GLUT_INIT_PROFILE, profile);
    toolkit glutSetOption(name: GLenum, value: c_int) => |glut| {
        if name == GLUT_GEOMETRY_VISUALIZE_NORMALS {
            glut.context().into_iter().for_each(|gl| gl.show_normals(value != 0));
        } else if !glut.settings.set(name, value) {
            unknown(glut, "glutSetOption", name);
        }
    };
    free glutLeaveMainLoop() => |_| super::main_loop::leave();
}

/// Acts on the options that belong to GLUT, and takes them off the program's command line.
fn take_arguments(glut: &mut Toolkit, argc: &Out<c_int>, argv: &Out<*const c_char>) {
    let len = argc.as_input().get(0).map_or(0, |len| len.max(0) as usize);
    // A program without arguments may pass any pointer, and constant memory too.
    let Some(arguments) = (len > 1).then(|| argv.as_input().to_vec(len).ok()).flatten() else { return };
    // SAFETY: the program's arguments are C strings, or null.
    let text = |pointer: *const c_char| unsafe { Text::at(pointer) }.decoded();
    let (mut kept, mut rest) = (vec![arguments[0]], arguments[1..].iter().copied().peekable());
    while let Some(argument) = rest.next() {
        match text(argument).as_str() {
            "-direct" | "-indirect" | "-gldebug" | "-sync" => {}
            "-iconic" => glut.settings.starts_iconic = true,
            "-display" if rest.peek().is_some() => {
                // SAFETY: `glutInit` comes before the threads of a GLUT program, and before the driver's.
                rest.next().into_iter().for_each(|name| unsafe { choose_display(&text(name)) })
            }
            "-geometry" if rest.peek().is_some() => {
                rest.next().into_iter().for_each(|geometry| set_geometry(glut, &text(geometry)))
            }
            _ => kept.push(argument),
        }
    }
    if kept.len() < len {
        argc.write([kept.len() as c_int]);
        argv.write(kept.into_iter().chain([std::ptr::null()]));
    }
}

fn set_geometry(glut: &mut Toolkit, text: &str) {
    let Some(Geometry { size, offsets }) = Geometry::parse(text) else {
        return glut
            .warn("geometry", format_args!("-geometry {text:?} is ignored: it takes WIDTHxHEIGHT+X+Y"));
    };
    size.into_iter().for_each(|size| glut.settings.set_size(size));
    if let Some(offsets) = offsets {
        let room = glut.session().screen().size().as_ivec2() - glut.settings.size.as_ivec2();
        let place = |axis: usize| {
            if offsets[axis].0 { room[axis].saturating_sub(offsets[axis].1) } else { offsets[axis].1 }
        };
        glut.settings.position = Some(IVec2::new(place(0), place(1)));
    }
}
