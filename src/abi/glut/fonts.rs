//! GLUT's fonts. A program names a font by the address of a symbol.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use crate::abi::prelude::*;
use crate::base::message;
use crate::{BitmapFont, StrokeFont};

/// `GLUT_STROKE_FONT_DRAW_JOIN_DOTS`. As in freeglut, only single characters heed it.
pub static DRAWS_JOIN_DOTS: AtomicBool = AtomicBool::new(false);

/// Declares the handles of one kind of font, and the function that finds a font by its handle. Each number is
/// the address that `GL/glut.h` gives the handle in a web page.
macro_rules! font_handles {
    ($find:ident -> $kind:ident, $constants:literal; $($symbol:ident $in_page:literal => $font:ident,)*) => {
        $(
            // SAFETY: the symbol is GLUT's own name for this handle, and is defined here alone.
            #[unsafe(no_mangle)]
            #[allow(non_upper_case_globals, reason = "the name is part of the C interface")]
            static $symbol: AtomicUsize = AtomicUsize::new($kind::$font as usize + 1);
        )*

        /// The linker may give the program a copy of a handle; our own references then lead there too.
        #[inline]
        pub(super) fn $find(handle: In<GLvoid>) -> Option<$kind> {
            $(if handle.address() == if cfg!(target_os = "emscripten") { $in_page } else { $symbol.as_ptr().addr() } {
                return Some($kind::$font);
            })*
            message::warn_once($constants, concat!("a font is not one of the ", $constants, " constants, so its text is not drawn"));
            None
        }
    };
}

font_handles! {
    stroke_font -> StrokeFont, "GLUT_STROKE_*";
    glutStrokeRoman 44 => Roman,
    glutStrokeMonoRoman 48 => MonoRoman,
}

font_handles! {
    bitmap_font -> BitmapFont, "GLUT_BITMAP_*";
    glutBitmap8By13 16 => Fixed8x13,
    glutBitmap9By15 20 => Fixed9x15,
    glutBitmapTimesRoman10 24 => TimesRoman10,
    glutBitmapTimesRoman24 28 => TimesRoman24,
    glutBitmapHelvetica10 32 => Helvetica10,
    glutBitmapHelvetica12 36 => Helvetica12,
    glutBitmapHelvetica18 40 => Helvetica18,
}

entry_points! {
    compiled glutBitmapCharacter(font: In<GLvoid>, character: c_int) => |gl| {
        if let (Some(font), Ok(code)) = (bitmap_font(font), u8::try_from(character)) {
            gl.bitmap(font.bitmap(code));
        }
    };
    compiled glutBitmapString(font: In<GLvoid>, text: Text) => |gl| bitmap_font(font).map_or((), |font| gl.latin1_text(font, text.bytes()));
    free glutBitmapWidth(font: In<GLvoid>, character: c_int) -> c_int
        => |_| bitmap_font(font).zip(u8::try_from(character).ok()).map_or(0, |(font, code)| font.bitmap(code).advance.x as c_int);
    free glutBitmapLength(font: In<GLvoid>, text: Text) -> c_int => |_| bitmap_font(font).map_or(0, |font| font.latin1_width(text.bytes()) as c_int);
    free glutBitmapHeight(font: In<GLvoid>) -> c_int => |_| bitmap_font(font).map_or(0, |font| font.line_height() as c_int);

    compiled glutStrokeCharacter(font: In<GLvoid>, character: c_int) => |gl| {
        if let (Some(font), Ok(code)) = (stroke_font(font), u8::try_from(character)) {
            gl.latin1_stroke_character(font, code, DRAWS_JOIN_DOTS.load(Ordering::Relaxed));
        }
    };
    compiled glutStrokeString(font: In<GLvoid>, text: Text) => |gl| stroke_font(font).map_or((), |font| gl.latin1_stroke_text(font, text.bytes()));
    free glutStrokeWidth(font: In<GLvoid>, character: c_int) -> c_int => |_| stroke_width(font, character).round() as c_int;
    free glutStrokeWidthf(font: In<GLvoid>, character: c_int) -> GLfloat => |_| stroke_width(font, character);
    free glutStrokeLength(font: In<GLvoid>, text: Text) -> c_int => |_| stroke_length(font, &text).round() as c_int;
    free glutStrokeLengthf(font: In<GLvoid>, text: Text) -> GLfloat => |_| stroke_length(font, &text);
    free glutStrokeHeight(font: In<GLvoid>) -> GLfloat => |_| stroke_font(font).map_or(0.0, StrokeFont::line_height);
}

fn stroke_width(font: In<GLvoid>, character: c_int) -> f32 {
    stroke_font(font).zip(u8::try_from(character).ok()).map_or(0.0, |(font, code)| font.advance(code))
}

fn stroke_length(font: In<GLvoid>, text: &Text) -> f32 {
    stroke_font(font).map_or(0.0, |font| font.latin1_width(text.bytes()))
}
