//! Turns a script's bytes into the words of each line.

use encoding_rs::Encoding;

use crate::tools::text::{self, Decoded};

const BYTE_ORDER_MARK: char = '\u{feff}';
/// Each opening quote and its closing one. Word processors make the curved ones.
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    pub text: &'a str,
    pub is_quoted: bool,
}

pub fn decode(bytes: &[u8], code_page: Option<&'static Encoding>) -> Decoded {
    // The format lets UTF-16 go without its mark, and stored scripts must open. As a script starts with a
    // Latin-1 character, the place of the zero byte stands for the mark.
    let implied_mark: &[u8] = match bytes {
        [1..=255, 0, ..] => &[0xff, 0xfe],
        [0, 1..=255, ..] => &[0xfe, 0xff],
        _ => &[],
    };
    let decoded = text::decode(&[implied_mark, bytes].concat(), code_page);
    // Files that were joined have marks in their middle too.
    Decoded { text: decoded.text.replace(BYTE_ORDER_MARK, ""), ..decoded }
}

/// Splits a line up to its comment, which may hold anything.
pub fn words(line: &str) -> Result<Vec<Word<'_>>, String> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() && !rest.starts_with('#') {
        let (word, after) = first_word(rest)?;
        if word.text.contains(char::REPLACEMENT_CHARACTER) {
            return Err("this has bytes that the file's encoding lacks: save the file as UTF-8".to_owned());
        }
        words.push(word);
        rest = after.trim_start();
    }
    Ok(words)
}

fn first_word(text: &str) -> Result<(Word<'_>, &str), String> {
    let (bare, after) = text.split_at(text.find(char::is_whitespace).unwrap_or(text.len()));
    let opened = QUOTES.iter().find_map(|&(open, close)| Some((text.strip_prefix(open)?, close)));
    let Some((inside, close)) = opened else { return Ok((Word { text: bare, is_quoted: false }, after)) };
    // A quote closes only at the end of a word, so that 'it's' is one.
    let ends_word = |&(at, _): &(usize, &str)| {
        inside[at + close.len_utf8()..].chars().next().is_none_or(char::is_whitespace)
    };
    match inside.match_indices(close).find(ends_word) {
        Some((at, _)) => {
            Ok((Word { text: &inside[..at], is_quoted: true }, &inside[at + close.len_utf8()..]))
        }
        None if bare.chars().count() == 1 => Ok((Word { text: bare, is_quoted: false }, after)),
        None => Err(format!("the quote before {:?} is never closed", inside.trim_end())),
    }
}
