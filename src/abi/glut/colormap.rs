//! The colours of a window in colour-index mode.

use std::ffi::c_int;

use glam::Vec3;

use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::glut::{ColorMap, WindowNumber};

entry_points! {
    toolkit glutSetColor(index: c_int, red: GLfloat, green: GLfloat, blue: GLfloat) => |glut| {
        if !change(glut, |map| u8::try_from(index).map_or((), |index| map.set_color(index, Vec3::new(red, green, blue)))) {
            glut.warn("glutSetColor", "glutSetColor is ignored: the window was not made with GLUT_INDEX");
        }
    };
    toolkit glutGetColor(index: c_int, component: c_int) -> GLfloat => |glut| {
        let color = map_of(glut, glut.current_window).zip(u8::try_from(index).ok()).map(|(map, index)| map.color(index));
        color.and_then(|color| color.to_array().get(component as usize).copied()).unwrap_or(-1.0)
    };
    toolkit glutCopyColormap(window: c_int) => |glut| {
        if let Some(&source) = map_of(glut, window as usize) {
            change(glut, |map| *map = source);
        }
    };
}

fn map_of(glut: &Toolkit, id: WindowNumber) -> Option<&ColorMap> {
    glut.session.as_ref()?.window(id)?.color_map.as_deref()
}

/// Returns whether the current window has a colour map.
fn change(glut: &mut Toolkit, edit: impl FnOnce(&mut ColorMap)) -> bool {
    glut.session.as_mut().is_some_and(|session| session.change_color_map(glut.current_window, edit))
}
