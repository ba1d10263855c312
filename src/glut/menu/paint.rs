//! Draws a menu's panel, with a context of its own, so that the program's is never touched.

use glam::{Mat4, Vec2, Vec3};

use super::popup::{LEFT_MARGIN, PADDING, RIGHT_MARGIN};
use super::{Choice, MenuList, Panel};
use crate::{BitmapFont, Buffers, Context, Primitive};

const BORDER: [f32; 3] = [0.55, 0.57, 0.60];
const BACKGROUND: [f32; 3] = [0.97, 0.97, 0.98];
const TEXT: [f32; 3] = [0.11, 0.12, 0.14];
const HIGHLIGHT: [f32; 3] = [0.16, 0.44, 0.86];
const HIGHLIGHTED_TEXT: [f32; 3] = [1.0; 3];
const ARROW_SIZE: f32 = 4.0;

/// The canvas of `gl` has the panel's size.
pub fn paint(gl: &mut Context, menu: &MenuList, panel: &Panel) {
    let (size, row_height) = (panel.size.as_vec2(), panel.row_height as f32);
    gl.cover_with_viewport();
    // Pixels, from the top left corner.
    gl.load_matrix(
        Mat4::from_translation(Vec3::new(-1.0, 1.0, 0.0))
            * Mat4::from_scale((Vec2::new(2.0, -2.0) / size).extend(1.0)),
    );
    gl.clear_color(BORDER);
    gl.clear(Buffers::COLOR);
    gl.color(BACKGROUND);
    gl.rect(Vec2::ONE, size - 1.0);
    for (index, item) in menu.items.iter().enumerate().skip(panel.first).take(panel.rows) {
        let (top, is_highlighted) = (panel.top_of(index) as f32, panel.highlighted == Some(index));
        if is_highlighted {
            gl.color(HIGHLIGHT);
            gl.rect([4.0, top], [size.x - 4.0, top + row_height]);
        }
        gl.color(if is_highlighted { HIGHLIGHTED_TEXT } else { TEXT });
        let baseline = top + (row_height / 2.0 + menu.font.line_height() as f32 * 0.28).round();
        gl.window_position([LEFT_MARGIN as f32, size.y - baseline]);
        gl.text(menu.font, &shortened(&item.label, menu.font, panel.size.x - LEFT_MARGIN - RIGHT_MARGIN));
        if let Choice::Submenu(_) = item.choice {
            arrow(gl, Vec2::new(size.x - 11.0, top + row_height / 2.0), Vec2::X);
        }
    }
    gl.color(TEXT);
    if panel.first > 0 {
        arrow(gl, Vec2::new(size.x / 2.0, PADDING as f32 - ARROW_SIZE), Vec2::NEG_Y);
    }
    if panel.first + panel.rows < panel.items {
        arrow(gl, Vec2::new(size.x / 2.0, size.y - PADDING as f32 + ARROW_SIZE), Vec2::Y);
    }
}

/// The label, cut to `room` pixels.
fn shortened(label: &str, font: BitmapFont, room: i32) -> String {
    const CUT: &str = "...";
    if font.width(label) as i32 <= room {
        return label.to_owned();
    }
    let mut left = room - font.width(CUT) as i32;
    let fits = |character: &char| {
        left -= font.width(character.encode_utf8(&mut [0; 4])) as i32;
        left >= 0
    };
    label.chars().take_while(fits).chain(CUT.chars()).collect()
}

fn arrow(gl: &mut Context, tip: Vec2, direction: Vec2) {
    let (base, across) = (tip - direction * ARROW_SIZE, direction.perp() * ARROW_SIZE);
    gl.draw(Primitive::Triangles, |arrow| _ = arrow.vertex(tip).vertex(base + across).vertex(base - across));
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_label_that_is_too_wide_ends_in_dots() {
        let fitted = |room| shortened("ab defgh", BitmapFont::Fixed8x13, room);
        assert_eq!([64, 63, 0].map(fitted), ["ab defgh", "ab d...", "..."]);
    }
}
