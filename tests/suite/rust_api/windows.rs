//! Menus, timers, cursors and subwindows.

use super::*;

#[test]
fn window_stores_alpha_only_if_the_builder_asks_for_it() {
    for (has_alpha, alpha) in [(true, 51), (false, 255)] {
        let mut window = Window::builder([SIDE; 2]).alpha(has_alpha).headless().unwrap();
        let gl = window.gl();
        gl.clear_color([1.0, 0.0, 0.0, 0.2]);
        gl.clear(Buffers::COLOR);
        assert_eq!(centre(gl), [255, 0, 0, alpha]);
    }
}
