//! The lists of headers that compilers write for make.

use std::ffi::OsString;
use std::os::unix::ffi::{OsStrExt, OsStringExt};
use std::path::{Path, PathBuf};

/// The files that the first target of a make rule depends on.
pub fn files(rule: &[u8]) -> Vec<PathBuf> {
    let mut files = Vec::new();
    respell(rule, |file| {
        files.push(file.to_owned());
        None
    });
    files.into_iter().skip(1).collect()
}

/// The same rules, with each file for which `replacement` has another replaced.
pub fn respell(rules: &[u8], mut replacement: impl FnMut(&Path) -> Option<PathBuf>) -> Vec<u8> {
    let (mut result, mut rest) = (Vec::new(), rules);
    while !rest.is_empty() {
        let (word, length) = read_word(rest);
        let new = (length > 0).then(|| replacement(Path::new(&OsString::from_vec(word)))).flatten();
        let (old, after) = rest.split_at(length.max(1));
        result.extend(new.map_or_else(|| old.to_vec(), |path| escaped(&path)));
        rest = after;
    }
    result
}

/// The file name that `text` starts with, and the length of its spelling.
fn read_word(text: &[u8]) -> (Vec<u8>, usize) {
    let (mut word, mut rest) = (Vec::new(), text);
    loop {
        rest = match rest {
            [] | [b' ' | b'\n', ..] | [b'\\', b'\n', ..] | [b':', b' ' | b'\n', ..] => {
                return (word, text.len() - rest.len());
            }
            [b'\\', byte @ (b' ' | b'#' | b':'), after @ ..]
            | [b'$', byte @ b'$', after @ ..]
            | [byte, after @ ..] => {
                word.push(*byte);
                after
            }
        };
    }
}

fn escaped(path: &Path) -> Vec<u8> {
    let escape = |&byte: &u8| match byte {
        b' ' | b'#' | b':' => vec![b'\\', byte],
        b'$' => vec![byte; 2],
        _ => vec![byte],
    };
    path.as_os_str().as_bytes().iter().flat_map(escape).collect()
}
