//! From a script's bytes to the words of each line.

const BYTE_ORDER_MARK: char = '\u{feff}';
/// Each opening quote and its closing one. Word processors make the curved ones.
const QUOTES: [(char, char); 4] = [('"', '"'), ('\'', '\''), ('“', '”'), ('‘', '’')];

#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    pub text: &'a str,
    pub is_quoted: bool,
}

/// UTF-8 or UTF-16, with every kind of line end as `\n`. What is neither becomes U+FFFD.
pub fn decode(bytes: &[u8]) -> String {
    let wide = |unit: fn([u8; 2]) -> u16| {
        let (pairs, rest) = bytes.as_chunks();
        let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units) + if rest.is_empty() { "" } else { "\u{fffd}" }
    };
    // A script starts with a Latin-1 character, so a zero byte there gives UTF-16 away.
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=255, 0, ..] => wide(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=255, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into_owned(),
    };
    // Files that were joined have marks in their middle too.
    text.replace(BYTE_ORDER_MARK, "").replace("\r\n", "\n").replace('\r', "\n")
}

/// Up to a comment, which may hold anything.
pub fn words(line: &str) -> Result<Vec<Word<'_>>, String> {
    let (mut words, mut rest) = (Vec::new(), line.trim_start());
    while !rest.is_empty() && !rest.starts_with('#') {
        let (word, after) = first_word(rest)?;
        if word.text.contains(char::REPLACEMENT_CHARACTER) {
            return Err("this is neither UTF-8 nor UTF-16: save the file as UTF-8".to_owned());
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
