//! The names that the driver sees, and the way back.
//!
//! Each has a letter for its kind and a number, which make it unique, and then the user's name, which is only
//! there for logs. So no name of a user's can be too long, or collide with a word that some GLSL reserves.

use super::lexer::is_word_byte;

/// How much of a user's name is kept.
const KEPT_CHARACTERS: usize = 40;

#[derive(Clone, Copy)]
pub enum Kind {
    Global = b'G' as isize,
    /// The copy of a uniform, which has the user's type where the driver's uniform cannot.
    Proxy = b'P' as isize,
    Local = b'L' as isize,
    Function = b'F' as isize,
    Structure = b'S' as isize,
    Member = b'M' as isize,
}

/// What every driver still has.
pub const NATIVE: [&str; 4] = ["gl_FragCoord", "gl_FragDepth", "gl_DepthRange", "gl_DepthRangeParameters"];

pub fn driver_name(kind: Kind, number: usize, user: &str) -> String {
    if NATIVE.contains(&user) {
        return user.to_owned();
    }
    // GLSL reserves all names that contain `__`.
    let words: Vec<&str> =
        user[..user.len().min(KEPT_CHARACTERS)].split('_').filter(|word| !word.is_empty()).collect();
    format!("{}{number}_{}", char::from(kind as u8), words.join("_"))
}

/// The global that stands for a built-in variable which the renderer's shaders fill or read.
pub fn built_in_name(name: &str) -> String {
    if NATIVE.contains(&name) { name.to_owned() } else { name.replacen("gl_", "glassic_", 1) }
}

/// The number and the rest of a name that [`driver_name`] has made.
pub fn split(word: &str) -> Option<(usize, &str)> {
    let (number, user) = word.strip_prefix(|letter: char| letter.is_ascii_uppercase())?.split_once('_')?;
    Some((number.parse().ok()?, user))
}

/// Puts the user's names into a driver's log.
pub fn user_text(driver: &str) -> String {
    let is_in_word = |character: char| u8::try_from(character).is_ok_and(is_word_byte);
    let pieces = driver.split_inclusive(|character| !is_in_word(character));
    pieces.map(|piece| split(piece).map_or(piece, |(_, user)| user)).collect()
}
