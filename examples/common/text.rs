//! Labels, tables and matrices. Text that does not fit its panel is cut short.

use glassic::glam::{Mat4, Vec2, Vec3, vec2};
use glassic::{BitmapFont, Capability, Context};

use super::Panel;

pub const TITLE: BitmapFont = BitmapFont::Helvetica18;
pub const LABEL: BitmapFont = BitmapFont::Helvetica12;
const TABLE: BitmapFont = BitmapFont::Fixed8x13;
const MARGIN: f32 = 10.0;
const LINE_HEIGHT: f32 = 16.0;

/// `pixel` is the left end of the baseline.
pub fn at(gl: &mut Context, pixel: Vec2, font: BitmapFont, color: Vec3, text: &str) {
    let tests_depth = gl.is_enabled(Capability::DepthTest);
    gl.disable(Capability::DepthTest);
    gl.color(color);
    gl.window_position(pixel.round());
    gl.text(font, text);
    gl.set_enabled(Capability::DepthTest, tests_depth);
}

/// Drops whole words, because part of a number would read as another number.
fn shortened(font: BitmapFont, mut text: &str, room: f32) -> &str {
    while font.width(text) as f32 > room.max(0.0) {
        text = text.rsplit_once(' ').map_or("", |(start, _)| start);
    }
    text
}

/// Writes halfway up a strip.
pub fn one_line(gl: &mut Context, strip: Panel, font: BitmapFont, color: Vec3, text: &str) {
    let start = strip.corner + vec2(MARGIN, strip.size.y / 2.0 - 6.0);
    at(gl, start, font, color, shortened(font, text, strip.size.x - MARGIN));
}

/// Writes in a font of fixed width, from a row and a column of the panel.
pub fn table(gl: &mut Context, panel: Panel, [row, column]: [usize; 2], color: Vec3, text: &str) {
    let x = MARGIN + column as f32 * TABLE.width(" ") as f32;
    for (index, line) in text.lines().enumerate() {
        let y = panel.size.y - LINE_HEIGHT * (row + index + 1) as f32;
        if y > 2.0 {
            at(gl, panel.corner + vec2(x, y), TABLE, color, shortened(TABLE, line, panel.size.x - x));
        }
    }
}

/// Breaks a sentence into lines of at most `columns` characters.
pub fn wrapped(sentence: &str, columns: usize) -> String {
    let mut lines: Vec<String> = Vec::new();
    for word in sentence.split(' ') {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < columns => *line += &format!(" {word}"),
            _ => lines.push(word.to_owned()),
        }
    }
    lines.join("\n")
}

/// Four rows, as a textbook prints them.
pub fn matrix(matrix: Mat4) -> String {
    // Rounding first and adding 0 keeps a tiny negative entry from printing as -0.00.
    let cell = |entry: f32| format!("{:7.2}", (entry * 100.0).round() / 100.0 + 0.0);
    [0, 1, 2, 3].map(|row| matrix.row(row).to_array().map(cell).concat()).join("\n")
}
