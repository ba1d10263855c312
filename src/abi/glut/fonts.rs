//! GLUT's fonts. A program names a font by the address of a symbol.

use std::ffi::c_int;
use std::sync::atomic::AtomicUsize;

use crate::abi::prelude::*;
use crate::{BitmapFont, report};

macro_rules! font_handles {
    ($($symbol:ident => $font:ident,)*) => {
        $(
            // SAFETY: the symbol is GLUT's own name for this handle, and is defined here alone.
            #[unsafe(no_mangle)]
            #[allow(non_upper_case_globals, reason = "the name is part of the C interface")]
            static $symbol: AtomicUsize = AtomicUsize::new(BitmapFont::$font as usize + 1);
        )*

        /// The linker may give the program a copy of a handle; our own references then lead there too.
        #[inline]
        fn bitmap_font(handle: In<GLvoid>) -> Option<BitmapFont> {
            $(if handle.address() == $symbol.as_ptr().addr() {
                return Some(BitmapFont::$font);
            })*
            report::warn_once("font", "a font is not one of the GLUT_BITMAP_* constants, so its text is not drawn");
            None
        }
    };
}

font_handles! {
    glutBitmap8By13 => Fixed8x13,
    glutBitmap9By15 => Fixed9x15,
    glutBitmapTimesRoman10 => TimesRoman10,
    glutBitmapTimesRoman24 => TimesRoman24,
    glutBitmapHelvetica10 => Helvetica10,
    glutBitmapHelvetica12 => Helvetica12,
    glutBitmapHelvetica18 => Helvetica18,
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
}
