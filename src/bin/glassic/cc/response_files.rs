//! `@FILE` on a compiler's command line stands for the words in that file.

use std::ffi::{OsStr, OsString};
use std::fs;
use std::os::unix::ffi::{OsStrExt, OsStringExt};

/// More files than this can only mean that they name each other in a circle.
const MAX_FILES: usize = 2000;

/// A word whose file cannot be read stays as it is, for the compiler to complain of.
pub fn expand(words: &[OsString]) -> Vec<OsString> {
    let (mut expanded, mut files) = (Vec::new(), 0);
    let mut waiting: Vec<OsString> = words.iter().rev().cloned().collect();
    while let Some(word) = waiting.pop() {
        let name = word.as_bytes().strip_prefix(b"@").filter(|_| files < MAX_FILES);
        let text = name.and_then(|name| fs::read(OsStr::from_bytes(name)).ok());
        match text.map(|text| split(&text)) {
            Some(inner) => {
                files += 1;
                waiting.extend(inner.into_iter().rev());
            }
            None => expanded.push(word),
        }
    }
    expanded
}

/// Splits the text by gcc's rules, which unlike a shell's have no comments, and let a backslash act within any quotes.
fn split(text: &[u8]) -> Vec<OsString> {
    let (mut words, mut word, mut quote) = (Vec::new(), None::<Vec<u8>>, None);
    let mut bytes = text.iter().copied();
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => word.get_or_insert_default().extend(bytes.next()),
            _ if quote == Some(byte) => quote = None,
            b'"' | b'\'' if quote.is_none() => {
                word.get_or_insert_default();
                quote = Some(byte);
            }
            _ if quote.is_none() && byte.is_ascii_whitespace() => words.extend(word.take()),
            _ => word.get_or_insert_default().push(byte),
        }
    }
    words.into_iter().chain(word).map(OsString::from_vec).collect()
}
