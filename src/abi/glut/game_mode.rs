//! Game mode: a window over the whole screen. The screen keeps its mode, and the picture is stretched.

use std::ffi::c_int;

use glam::UVec2;

use super::constants::*;
use super::display_mode::parse_game_mode;
use super::queries::unknown;
use super::toolkit::Toolkit;
use super::windows::{create_window, schedule_destruction};
use crate::abi::prelude::*;
use crate::glut::WindowNumber;
use crate::platform::window::WindowSpec;

#[derive(Default)]
pub struct GameMode {
    /// `None` stands for the screen's size.
    size: Option<UVec2>,
    /// 0 stands for no window.
    window: WindowNumber,
}

entry_points! {
    toolkit glutGameModeString(text: Text) => |glut| glut.game_mode.size = parse_game_mode(&text.decoded()).map(|size| size.as_uvec2());
    toolkit glutEnterGameMode() -> c_int => |glut| if is_possible(glut) { enter(glut) as c_int } else { 0 };
    toolkit glutLeaveGameMode() => |glut| schedule_destruction(glut, glut.game_mode.window);
    toolkit glutGameModeGet(name: GLenum) -> c_int => |glut| match name {
        GLUT_GAME_MODE_ACTIVE | GLUT_GAME_MODE_DISPLAY_CHANGED => glut.is_open(glut.game_mode.window).into(),
        GLUT_GAME_MODE_POSSIBLE => is_possible(glut).into(),
        GLUT_GAME_MODE_WIDTH => size(glut).x as c_int,
        GLUT_GAME_MODE_HEIGHT => size(glut).y as c_int,
        GLUT_GAME_MODE_PIXEL_DEPTH => 24,
        GLUT_GAME_MODE_REFRESH_RATE => glut.session().screen().refresh_interval().as_secs_f32().recip().round() as c_int,
        _ => unknown(glut, "glutGameModeGet", name),
    };
}

fn size(glut: &mut Toolkit) -> UVec2 {
    glut.game_mode.size.unwrap_or_else(|| glut.session().screen().size().max(UVec2::ONE))
}

fn is_possible(glut: &mut Toolkit) -> bool {
    size(glut).cmple(glut.session().screen().device().limits().max_size).all()
}

fn enter(glut: &mut Toolkit) -> WindowNumber {
    schedule_destruction(glut, glut.game_mode.window);
    let spec = WindowSpec {
        title: "Game mode".to_owned(),
        size: size(glut),
        is_stretched: true,
        ..glut.settings.window_spec()
    };
    glut.game_mode.window = create_window(glut, &spec);
    glut.game_mode.window
}
