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

/// The eight colours that SGI's maps began with, which programs count on, and then a grey ramp.
pub fn initial() -> Palette {
    std::array::from_fn(|index| {
        let level = |bit: usize| if index < 8 { u8::MAX * (index >> bit & 1) as u8 } else { index as u8 };
        [level(0), level(1), level(2), u8::MAX]
    })
}

fn palette_of(glut: &Toolkit, id: usize) -> Option<Palette> {
    glut.windows.get(&id)?.palette.as_deref().copied()
}

/// Gives the current window these colours. What it shows changes with them.
pub fn install(glut: &mut Toolkit, palette: Palette) {
    glut.window().into_iter().for_each(|window| window.palette = Some(Box::new(palette)));
    glut.with_window(|session, id| session.set_palette(id, &palette));
}
