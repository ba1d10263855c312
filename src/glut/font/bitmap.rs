//! GLUT's seven bitmap fonts, each with a glyph for every Latin-1 code.
//! `data/fonts/README.md` describes the files that are read here.

const RECORD_SIZE: usize = 7;
const TABLE_START: usize = 1;
const ROWS_START: usize = TABLE_START + 256 * RECORD_SIZE;

/// One of GLUT's bitmap fonts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BitmapFont {
    /// Fixed width, 8 by 13 pixels.
    Fixed8x13,
    /// Fixed width, 9 by 15 pixels.
    Fixed9x15,
    /// Times Roman, 10 points.
    TimesRoman10,
    /// Times Roman, 24 points.
    TimesRoman24,
    /// Helvetica, 10 points.
    Helvetica10,
    /// Helvetica, 12 points.
    Helvetica12,
    /// Helvetica, 18 points.
    Helvetica18,
}

/// The arguments of the `glBitmap` call that draws one character.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Glyph {
    pub width: u32,
    pub height: u32,
    /// Where the raster position lies, measured from the lower left corner.
    pub origin: [f32; 2],
    pub advance: f32,
    /// The rows run from the bottom up, with the most significant bit first. Each is padded to whole bytes.
    pub rows: &'static [u8],
}

impl BitmapFont {
    /// Every font, in the order of declaration.
    pub(crate) const ALL: [Self; 7] = [
        Self::Fixed8x13,
        Self::Fixed9x15,
        Self::TimesRoman10,
        Self::TimesRoman24,
        Self::Helvetica10,
        Self::Helvetica12,
        Self::Helvetica18,
    ];

    /// The distance between two baselines in pixels, as `glutBitmapHeight` gives it.
    #[doc(alias = "glutBitmapHeight")]
    pub fn line_height(self) -> u32 {
        self.file()[0].into()
    }

    /// Code 0 neither draws nor advances; any other code that the font lacks is a space.
    pub(crate) fn glyph(self, code: u8) -> Glyph {
        let (table, all_rows) = self.file().split_at(ROWS_START);
        let (records, _) = table[TABLE_START..].as_chunks::<RECORD_SIZE>();
        let [width, height, origin_x, origin_y, advance, start @ ..] = records[usize::from(code)];
        let start = usize::from(u16::from_le_bytes(start));
        let size = usize::from(width).div_ceil(8) * usize::from(height);
        Glyph {
            width: width.into(),
            height: height.into(),
            origin: [origin_x, origin_y].map(|byte| byte.cast_signed().into()),
            advance: advance.into(),
            rows: &all_rows[start..start + size],
        }
    }

    fn file(self) -> &'static [u8] {
        match self {
            Self::Fixed8x13 => include_bytes!("../../../data/fonts/fixed-8x13.bin"),
            Self::Fixed9x15 => include_bytes!("../../../data/fonts/fixed-9x15.bin"),
            Self::TimesRoman10 => include_bytes!("../../../data/fonts/times-roman-10.bin"),
            Self::TimesRoman24 => include_bytes!("../../../data/fonts/times-roman-24.bin"),
            Self::Helvetica10 => include_bytes!("../../../data/fonts/helvetica-10.bin"),
            Self::Helvetica12 => include_bytes!("../../../data/fonts/helvetica-12.bin"),
            Self::Helvetica18 => include_bytes!("../../../data/fonts/helvetica-18.bin"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn has_ink(glyph: Glyph) -> bool {
        glyph.rows.iter().any(|&byte| byte != 0)
    }

    #[test]
    fn line_heights_are_those_of_freeglut() {
        assert_eq!(BitmapFont::ALL.map(BitmapFont::line_height), [14, 16, 14, 29, 14, 16, 23]);
    }

    #[test]
    fn minus_sign_is_as_wide_as_in_freeglut() {
        let advances = BitmapFont::ALL.map(|font| font.glyph(b'-').advance);
        assert_eq!(advances, [8.0, 9.0, 7.0, 14.0, 7.0, 8.0, 11.0]);
    }

    #[test]
    fn every_printable_code_has_ink() {
        for font in BitmapFont::ALL {
            for code in (b'!'..=b'~').chain(161..=255) {
                assert!(has_ink(font.glyph(code)), "{font:?} {code}");
            }
        }
    }

    #[test]
    fn code_zero_is_nothing_and_missing_codes_are_spaces() {
        for font in BitmapFont::ALL {
            assert!(!has_ink(font.glyph(0)) && font.glyph(0).advance == 0.0);
            assert!(!has_ink(font.glyph(b' ')));
            assert!((127..160).all(|code| font.glyph(code) == font.glyph(b' ')));
        }
    }

    #[test]
    fn rows_run_upwards_from_below_the_baseline() {
        let letter = BitmapFont::Fixed8x13.glyph(b'L');
        assert_eq!(letter.origin, [0.0, 2.0]);
        assert_eq!(letter.rows[..4], [0, 0, 0b0111_1110, 0b0100_0000]);
    }
}
