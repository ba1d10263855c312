//! GLUT's two stroke fonts. `data/fonts/README.md` describes the files that are read here.
//!
//! A glyph is a dozen vertices, so it is streamed and not cached: any amount of text then joins one
//! draw, where a mesh for each glyph would be a draw for each character.

use std::sync::LazyLock;

use glam::{Vec2, Vec3};

use super::{latin1, latin1_code};
use crate::{Context, Primitive};

const FIRST_CODE: u8 = b' ';
/// One step of Hershey's grid. A capital is 21 steps high.
const STEP: f32 = 100.0 / 21.0;
const MONO_ADVANCE: f32 = 104.762;
const LINE_HEIGHT: f32 = 152.381;

static GLYPHS: LazyLock<Vec<Glyph>> = LazyLock::new(|| {
    let outlines = include_str!("../../../data/fonts/stroke-glyphs.jhf").lines();
    let metrics = include_str!("../../../data/fonts/stroke-metrics.txt").lines();
    outlines.zip(metrics).map(|(outline, metrics)| Glyph::read(outline, metrics)).collect()
});

/// One of GLUT's stroke fonts, whose glyphs are lines. A capital is 100 units high.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum StrokeFont {
    /// Each character has its own width.
    Roman,
    /// The same glyphs, each 104.762 units wide.
    MonoRoman,
}

struct Glyph {
    /// The leftmost point has x = 0.
    strokes: Vec<Vec<Vec2>>,
    /// These two have a value for each font.
    left_margins: [f32; 2],
    advances: [f32; 2],
}

impl Glyph {
    fn read(outline: &str, metrics: &str) -> Self {
        const HEADER_AND_MARGINS: usize = 10;
        const BASELINE: f32 = 9.0;
        /// A glyph is scaled about this height.
        const MIDDLE: f32 = 8.0;
        let numbers: Vec<f32> = metrics.split_whitespace().filter_map(|word| word.parse().ok()).collect();
        let [_, advance, left, mono_left, scale] = numbers.try_into().expect("a glyph has five numbers");

        let (pairs, _) = outline.as_bytes()[HEADER_AND_MARGINS..].as_chunks::<2>();
        let strokes = || pairs.split(|pair| pair == b" R").filter(|stroke| !stroke.is_empty());
        let leftmost = strokes().flatten().map(|[x, _]| *x).min().unwrap_or(0);
        let point = |&[x, y]: &[u8; 2]| {
            let height = BASELINE - (f32::from(y) - f32::from(b'R'));
            (Vec2::new((x - leftmost).into(), height - MIDDLE) * scale + Vec2::Y * MIDDLE) * STEP
        };
        Self {
            strokes: strokes().map(|stroke| stroke.iter().map(point).collect()).collect(),
            left_margins: [left, mono_left],
            advances: [advance, MONO_ADVANCE],
        }
    }

    /// Control codes and those beyond ASCII have none, and take no room.
    fn of(code: u8) -> Option<&'static Self> {
        GLYPHS.get(usize::from(code.checked_sub(FIRST_CODE)?))
    }
}

impl StrokeFont {
    /// The distance between two baselines, as `glutStrokeHeight` gives it.
    #[doc(alias = "glutStrokeHeight")]
    pub fn line_height(self) -> f32 {
        LINE_HEIGHT
    }

    /// The width of the longest line of `text`.
    #[doc(alias = "glutStrokeWidth", alias = "glutStrokeLength")]
    pub fn width(self, text: &str) -> f32 {
        self.latin1_width(&latin1(text))
    }

    pub(crate) fn latin1_width(self, text: &[u8]) -> f32 {
        text.split(|&code| code == b'\n').map(|line| self.line_width(line)).fold(0.0, f32::max)
    }

    pub(crate) fn advance(self, code: u8) -> f32 {
        Glyph::of(code).map_or(0.0, |glyph| glyph.advances[self as usize])
    }

    fn line_width(self, line: &[u8]) -> f32 {
        line.iter().fold(0.0, |width, &code| width + self.advance(code))
    }
}

impl Context {
    /// Draws `text` as lines in the plane z = 0, and translates the current matrix to its end.
    ///
    /// A line feed starts a new line below. The rest of Latin-1 beyond ASCII is left out, and any other
    /// character is drawn as `?`.
    #[doc(alias = "glutStrokeString")]
    pub fn stroke_text(&mut self, font: StrokeFont, text: &str) {
        self.latin1_stroke_text(font, &latin1(text));
    }

    /// Draws one character as [`Context::stroke_text`] does. `has_join_dots` adds a point at each vertex, which
    /// fills the gaps at the corners of wide lines.
    #[doc(alias = "glutStrokeCharacter")]
    pub fn stroke_character(&mut self, font: StrokeFont, character: char, has_join_dots: bool) {
        self.latin1_stroke_character(font, latin1_code(character), has_join_dots);
    }

    pub(crate) fn latin1_stroke_text(&mut self, font: StrokeFont, text: &[u8]) {
        for line in text.split_inclusive(|&code| code == b'\n') {
            line.iter().for_each(|&code| self.latin1_stroke_character(font, code, false));
            if line.ends_with(b"\n") {
                self.translate([-font.line_width(line), -LINE_HEIGHT, 0.0]);
            }
        }
    }

    pub(crate) fn latin1_stroke_character(&mut self, font: StrokeFont, code: u8, has_join_dots: bool) {
        let Some(glyph) = Glyph::of(code) else { return };
        let margin = Vec2::X * glyph.left_margins[font as usize];
        for stroke in &glyph.strokes {
            for &primitive in &[Primitive::LineStrip, Primitive::Points][..1 + usize::from(has_join_dots)] {
                self.draw(primitive, |line| stroke.iter().for_each(|&point| _ = line.vertex(point + margin)));
            }
        }
        self.translate(Vec3::X * glyph.advances[font as usize]);
    }
}
