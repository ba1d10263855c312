//! The names that the driver sees, and the way back.
//!
//! No prefix begins another, so the user's names collide neither with ours nor with those of GLSL 3.30.
//! None ends in `_` before a user's name, because drivers may refuse a name that contains `__`.

use std::hash::{DefaultHasher, Hasher};

use super::built_in::state;
use super::lexer::is_word_byte;

const OURS: &str = "glassic_";
const USER_NAME: &str = "glassicN";
/// GLSL 1.10 lets a function and a variable share a name, and 3.30 does not.
const USER_FUNCTION: &str = "glassicF";
const LOOKUP: &str = "glassicT";
const SAMPLER_MODE: &str = "glassicM";
const HASH_DIGITS: usize = 16;

pub const MAIN: &str = "glassic_main";
pub const FTRANSFORM: &str = "glassic_ftransform";
/// Runs the initializers of globals that are not constant.
pub const INITIALIZE: &str = "glassic_initialize";

const NATIVE: [&str; 4] = ["gl_FragCoord", "gl_FragDepth", "gl_DepthRange", "gl_DepthRangeParameters"];

/// The renderer stores a 1D texture as an array of one layer.
const SAMPLERS: [(&str, &str); 2] =
    [("sampler1D", "sampler1DArray"), ("sampler1DShadow", "sampler1DArrayShadow")];

/// The driver's name for a variable, a structure or a field.
///
/// What follows a dot cannot be told apart without types. So a name that is spelt like a swizzle, or like a
/// member of a built-in structure (`position`, `color`), stays as it is.
pub fn driver_name(user: &str) -> String {
    if is_swizzle(user) || state::is_member(user) || NATIVE.contains(&user) {
        user.to_owned()
    } else if let Some(built_in) = user.strip_prefix("gl_") {
        format!("{OURS}{built_in}")
    } else {
        format!("{USER_NAME}{user}")
    }
}

pub fn function_name(user: &str) -> String {
    if user == "main" { MAIN.to_owned() } else { format!("{USER_FUNCTION}{user}") }
}

pub fn type_name(user: &str) -> &str {
    SAMPLERS.iter().find(|(legacy, _)| *legacy == user).map_or(user, |(_, core)| core)
}

/// The prefix differs between shaders, so that each can define the lookups it calls and still link with the others.
pub fn lookup_prefix(source: &[u8]) -> String {
    hashed(LOOKUP, source)
}

/// The name of a lookup in the shader that has that prefix. Each uniform that it is called with has a function of its own.
pub fn lookup_name(prefix: &str, lookup: &str, uniform: Option<&str>) -> String {
    let prefix = uniform
        .map_or_else(|| prefix.to_owned(), |uniform| hashed(LOOKUP, [prefix, uniform].concat().as_bytes()));
    prefix + lookup
}

/// The macro that holds the [`SamplerMode`](super::SamplerMode) of the samplers in one uniform, or of all those of one type.
pub fn sampler_mode_macro(uniform_or_type: &str) -> String {
    hashed(SAMPLER_MODE, uniform_or_type.as_bytes())
}

fn hashed(prefix: &str, text: &[u8]) -> String {
    let mut hasher = DefaultHasher::new();
    hasher.write(text);
    format!("{prefix}{:0HASH_DIGITS$x}", hasher.finish())
}

/// Undoes every renaming in a driver's log or in a reflected name.
pub fn user_text(driver: &str) -> String {
    let is_in_word = |character: char| u8::try_from(character).is_ok_and(is_word_byte);
    let mut text = String::with_capacity(driver.len());
    for piece in driver.split_inclusive(|character| !is_in_word(character)) {
        let word = piece.trim_end_matches(|character| !is_in_word(character));
        text.extend(user_word(word));
        text.push_str(&piece[word.len()..]);
    }
    text
}

fn user_word(word: &str) -> [&str; 2] {
    if let Some(ours) = word.strip_prefix(OURS) {
        return [if ours.starts_with(char::is_uppercase) { "gl_" } else { "" }, ours];
    }
    let user = (word.strip_prefix(USER_NAME))
        .or_else(|| word.strip_prefix(USER_FUNCTION))
        .or_else(|| word.strip_prefix(LOOKUP)?.get(HASH_DIGITS..))
        .or_else(|| SAMPLERS.iter().find(|(_, core)| *core == word).map(|(legacy, _)| *legacy));
    ["", user.unwrap_or(word)]
}

fn is_swizzle(name: &str) -> bool {
    name.len() <= 4
        && ["xyzw", "rgba", "stpq"].iter().any(|set| name.chars().all(|letter| set.contains(letter)))
}
