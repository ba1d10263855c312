//! What a program's sources, and its data files in turn, say about the names of its files.

use std::collections::BTreeSet;
use std::path::PathBuf;

use crate::base::failure::Failure;
use crate::sources::Reader;
use crate::sources::file::SourceFile;
use crate::syntax::literals;
use crate::syntax::scopes::{declaration_of, enclosing, list_items, type_of};
use crate::syntax::tokens::{self, Kind, Token, lists, text_at, text_before};

/// A text that is given to one of these is not the name of a file that is read at run time.
const TAKE_NO_NAME: &str =
    "glutCreateWindow glutSetWindowTitle glutSetIconTitle puts perror remove include_str include_bytes";
const OPEN: &str = "fopen fopen_s freopen open ifstream fstream auxDIBImageLoad SOIL_load_OGL_texture SOIL_load_image \
    stbi_load ilLoadImage File read_to_string";
const LIST_FOLDERS: &str = "opendir scandir glob directory_iterator recursive_directory_iterator read_dir";
const READ_TEXT: &str = "scanf scanf_s gets gets_s cin stdin";
const PLAY_SOUND: &str = "PlaySound PlaySoundA PlaySoundW sndPlaySound sndPlaySoundA";
const MAX_NAME_LENGTH: usize = 260;
/// A name in a data file may have this many spaces.
const MAX_SPACES: usize = 3;

#[derive(Default)]
pub struct Clues {
    /// Each may be a name, a part of one, or a format that makes one.
    pub texts: BTreeSet<String>,
    pub opens_files: bool,
    pub lists_folders: bool,
    /// Whether it reads a text from standard input that may be a file's name.
    pub reads_a_name: bool,
}

impl Clues {
    /// The tokens of Rust are near enough to those of C for this.
    pub fn gather(files: &[PathBuf], arguments: &[String], reader: &Reader) -> Result<Self, Failure> {
        let mut clues = Self::default();
        let values = arguments.iter().filter_map(|it| Some(it.split_once('=')?.1.to_owned()));
        clues.texts.extend(arguments.iter().cloned().chain(values));
        let (mut opens_by_variable, mut reads_text, mut plays_sound) = (false, false, false);
        for path in BTreeSet::from_iter(files) {
            let file = SourceFile::read(path, reader.code_page, &reader.inputs)?;
            let tokens = file.tokens();
            clues.add_texts(&tokens);
            let code = tokens::code(&tokens);
            for (at, token) in code.iter().enumerate().filter(|(_, it)| it.kind == Kind::Word) {
                clues.lists_folders |= lists(LIST_FOLDERS, token.text);
                plays_sound |= lists(PLAY_SOUND, token.text);
                clues.opens_files |= lists(OPEN, token.text);
                opens_by_variable |= lists(OPEN, token.text) && has_no_literal_name(&code, at);
                reads_text |= lists(READ_TEXT, token.text) && reads_into_text(&code, at);
            }
        }
        clues.reads_a_name = opens_by_variable && reads_text;
        clues.texts.retain(|text| (1..=MAX_NAME_LENGTH).contains(&text.len()));
        // Sounds are large, and glassic plays none.
        clues.texts.retain(|text| !(plays_sound && text.to_lowercase().ends_with(".wav")));
        Ok(clues)
    }

    fn add_texts(&mut self, tokens: &[Token]) {
        let is_text = |at: usize| {
            tokens.get(at).is_some_and(|it| it.kind == Kind::Text && it.directive != Some("pragma"))
        };
        for start in (0..tokens.len()).filter(|&at| is_text(at) && !is_text(at.wrapping_sub(1))) {
            let end = (start..).find(|&at| !is_text(at)).unwrap_or(start);
            let is_first_argument = text_before(tokens, start, 1) == "(";
            // A macro of Rust has a mark after its name.
            let callee = text_before(tokens, start, 2 + usize::from(text_before(tokens, start, 2) == "!"));
            let is_overwritten = callee == "fopen" && text_at(tokens, end + 1).starts_with("\"w");
            if !(is_first_argument && (lists(TAKE_NO_NAME, callee) || is_overwritten)) {
                self.texts.insert(tokens[start..end].iter().map(|it| literals::value(it.text)).collect());
            }
        }
    }
}

/// Whether the call at `at`, or the stream that is declared there, is given no literal as its file's name.
fn has_no_literal_name(code: &[Token], at: usize) -> bool {
    let Some(opening) = (at + 1..at + 3).find(|&it| text_at(code, it) == "(") else { return false };
    let name = list_items(code, opening).into_iter().nth(usize::from(code[at].text == "fopen_s"));
    name.is_some_and(|name| code[name].iter().any(|it| it.kind != Kind::Text))
}

/// Whether the statement around `at` has an array of characters or a string.
fn reads_into_text(code: &[Token], at: usize) -> bool {
    let is_call_of_others = code[at].text == "stdin" || text_before(code, at, 1) == "(";
    let start = enclosing(code, at).filter(|_| is_call_of_others).unwrap_or(at);
    let is_text = |it: usize| match code[it].kind {
        Kind::Text => ["%s", "%["].iter().any(|conversion| code[it].text.contains(conversion)),
        Kind::Word => declaration_of(code, it).is_some_and(|declarator| {
            let has_type = |name| {
                type_of(code, declarator).is_some_and(|words| code[words].iter().any(|it| it.text == name))
            };
            has_type("string") || (has_type("char") && text_at(code, declarator + 1) == "[")
        }),
        _ => false,
    };
    (start..code.len()).take_while(|&it| !matches!(code[it].text, ";" | "{")).any(is_text)
}

/// The pieces of a format between its conversions, which are those of `printf` or of Rust. Any other text is one piece.
pub fn pieces(text: &str) -> Vec<&str> {
    let (mut pieces, mut rest) = (Vec::new(), text);
    while let Some(start) = rest.find(['%', '{']) {
        let after = &rest[start + 1..];
        let length = match rest.as_bytes()[start] {
            b'%' => after
                .find(|it: char| !it.is_ascii_digit() && !"-+ #.*lhz".contains(it))
                .filter(|&at| after.is_char_boundary(at + 1)),
            _ => after.find('}'),
        };
        let Some(length) = length else { break };
        pieces.push(&rest[..start]);
        rest = &after[length + 1..];
    }
    pieces.push(rest);
    pieces
}

/// The name on a line of a list, which only numbers may follow. A sentence has none.
pub fn entry_of_list(line: &str) -> Option<&str> {
    let mut words = line.split_whitespace();
    words.next().filter(|_| words.all(|word| word.parse::<f64>().is_ok()))
}

/// What may be a file's name in the bytes of a data file: words that end in an extension, alone and with those before them.
pub fn names_in(content: &[u8]) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    // This is quick for the millions of numbers in a model.
    let dots = (1..content.len().saturating_sub(1)).filter(|&at| content[at] == b'.');
    for dot in
        dots.filter(|&at| content[at + 1].is_ascii_alphabetic() || content[at + 1..].starts_with(b"3d"))
    {
        let end = dot + 1 + content[dot + 1..].iter().take_while(|it| it.is_ascii_alphanumeric()).count();
        let is_in_name = |byte: &&u8| !byte.is_ascii_control() && !b"\"'<>=,;|*".contains(byte);
        let start = dot - content[..dot].iter().rev().take(MAX_NAME_LENGTH).take_while(is_in_name).count();
        let run = String::from_utf8_lossy(&content[start..end]);
        let run = run.rsplit(char::REPLACEMENT_CHARACTER).next().unwrap_or_default();
        // A comment in a model names the files that it was made from.
        if run.trim_start().starts_with('#') {
            continue;
        }
        let starts = run.rmatch_indices(' ').map(|(at, _)| at + 1).chain([0]).take(MAX_SPACES + 1);
        names.extend(starts.map(|at| run[at..].to_owned()));
    }
    names
}
