//! Text in GLUT's fonts.
//!
//! Invariant: text is drawn with ordinary GL calls, so a display list records it like any other drawing.

mod bitmap;
mod stroke;

use std::sync::OnceLock;

use glam::{UVec2, Vec2};

pub use bitmap::BitmapFont;
pub use stroke::StrokeFont;

use crate::model::pixel::PixelStore;
use crate::{Bitmap, Context};

impl BitmapFont {
    /// The bitmap of a Latin-1 code, made on first use.
    pub(crate) fn bitmap(self, code: u8) -> &'static Bitmap {
        const FONTS: usize = BitmapFont::ALL.len();
        static BITMAPS: [[OnceLock<Bitmap>; 256]; FONTS] =
            [const { [const { OnceLock::new() }; 256] }; FONTS];
        BITMAPS[self as usize][usize::from(code)].get_or_init(|| {
            let glyph = self.glyph(code);
            let layout = Bitmap::layout(UVec2::new(glyph.width, glyph.height).as_ivec2(), &PixelStore::TIGHT)
                .expect("a glyph's size is not negative");
            Bitmap::unpack_unclaimed(
                &layout,
                Some(glyph.rows),
                glyph.origin.into(),
                Vec2::new(glyph.advance, 0.0),
            )
        })
    }

    /// The width in pixels of the longest line of `text`.
    #[doc(alias = "glutBitmapWidth", alias = "glutBitmapLength")]
    pub fn width(self, text: &str) -> u32 {
        self.latin1_width(&latin1(text))
    }

    /// The width in pixels of the longest line of Latin-1 text.
    pub(crate) fn latin1_width(self, text: &[u8]) -> u32 {
        let width = |line: &[u8]| line.iter().map(|&code| self.glyph(code).advance as u32).sum();
        text.split(|&code| code == b'\n').map(width).max().unwrap_or(0)
    }
}

fn latin1(text: &str) -> Vec<u8> {
    text.chars().map(latin1_code).collect()
}

fn latin1_code(character: char) -> u8 {
    character.try_into().unwrap_or(b'?')
}

impl Context {
    /// Draws `text` at the raster position, in the colour that was current when that was set.
    ///
    /// A line feed starts a new line below. A character beyond Latin-1 is drawn as `?`.
    #[doc(alias = "glutBitmapCharacter", alias = "glutBitmapString")]
    pub fn text(&mut self, font: BitmapFont, text: &str) {
        self.latin1_text(font, &latin1(text));
    }

    /// Draws Latin-1 text at the raster position. A line feed starts a new line below.
    pub(crate) fn latin1_text(&mut self, font: BitmapFont, text: &[u8]) {
        let mut column = 0.0;
        for &code in text {
            if code == b'\n' {
                let advance = glam::Vec2::new(-std::mem::take(&mut column), -(font.line_height() as f32));
                self.bitmap(&Bitmap { mask: None, origin: glam::Vec2::ZERO, advance });
            } else {
                column += font.bitmap(code).advance.x;
                self.bitmap(font.bitmap(code));
            }
        }
    }
}
