//! The colours of a window in colour-index mode.

use std::ffi::c_int;

use glam::Vec4;

use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::model::pixel::color_bytes;
use crate::render::Palette;

entry_points! {
    toolkit glutSetColor(index: c_int, red: GLfloat, green: GLfloat, blue: GLfloat) => |glut| {
        match palette_of(glut, glut.current_window) {
            Some(mut palette) => {
                palette.get_mut(index as usize).into_iter().for_each(|cell| *cell = color_bytes(Vec4::new(red, green, blue, 1.0)));
                install(glut, palette);
            }
            None => glut.warn("glutSetColor", "glutSetColor is ignored: the window was not made with GLUT_INDEX"),
        }
    };
    toolkit glutGetColor(index: c_int, component: c_int) -> GLfloat => |glut| {
        let level = palette_of(glut, glut.current_window).and_then(|palette| palette.get(index as usize)?[..3].get(component as usize).copied());
        level.map_or(-1.0, |level| f32::from(level) / 255.0)
    };
    toolkit glutCopyColormap(window: c_int) => |glut| {
        if let (Some(palette), Some(_)) = (palette_of(glut, window as usize), palette_of(glut, glut.current_window)) {
            install(glut, palette);
        }
    };
}

fn palette_of(glut: &Toolkit, id: usize) -> Option<Palette> {
    glut.session.as_ref()?.window(id)?.palette.as_deref().copied()
}

/// Gives the current window these colours. What it shows changes with them.
fn install(glut: &mut Toolkit, palette: Palette) {
    glut.with_window(|session, id| session.set_palette(id, &palette));
}
