//! Cuts a source into lines of preprocessing tokens. A comment counts as one space.

use std::collections::VecDeque;
use std::rc::Rc;

use super::limits;
use super::log::{Location, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Word,
    /// Anything that begins like a number. Its form is checked where its value matters.
    Number,
    Punctuation,
    /// A character outside the language, which is harmless in code that `#if` skips.
    Stray,
    /// Follows the last token of a preprocessed shader.
    End,
}

#[derive(Clone, Debug)]
pub struct Token {
    pub kind: Kind,
    pub text: Rc<str>,
    pub at: Location,
    pub follows_space: bool,
    /// The name of a macro, met inside that macro's own expansion, is never expanded.
    pub is_final: bool,
}

impl Token {
    pub fn new(kind: Kind, text: &str, at: Location) -> Self {
        Self { kind, text: text.into(), at, follows_space: true, is_final: false }
    }

    pub fn is(&self, text: &str) -> bool {
        &*self.text == text
    }
}

pub struct Lexer {
    /// The source with continued lines joined, and every line ending as `\n`.
    text: Vec<u8>,
    /// The offsets at which lines were joined, from the current one on.
    joints: VecDeque<usize>,
    offset: usize,
    line_start: usize,
    line: u32,
    source: u32,
}

impl Lexer {
    pub fn new(source: &[u8]) -> Result<Self> {
        if source.len() > limits::SOURCE_BYTES {
            return Location::START.fail(format!("the source is longer than {} bytes", limits::SOURCE_BYTES));
        }
        let mut rest = source.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(source);
        let mut text = Vec::with_capacity(rest.len());
        let mut joints = VecDeque::new();
        // Programs often count the terminator of a C string in its length.
        while let [byte @ 1..=u8::MAX, tail @ ..] = rest {
            if let (b'\\', Some(next_line)) = (byte, strip_line_ending(tail)) {
                joints.push_back(text.len());
                rest = next_line;
            } else if let Some(next_line) = strip_line_ending(rest) {
                text.push(b'\n');
                rest = next_line;
            } else {
                text.push(*byte);
                rest = tail;
            }
        }
        Ok(Self { text, joints, offset: 0, line_start: 0, line: 1, source: 0 })
    }

    /// Numbers the next line, as `#line` does.
    pub fn renumber(&mut self, line: u32, source: Option<u32>) {
        self.line = line;
        self.source = source.unwrap_or(self.source);
    }

    pub fn next_line(&mut self) -> Result<Option<Vec<Token>>> {
        if self.offset == self.text.len() {
            return Ok(None);
        }
        let mut tokens = Vec::new();
        let mut follows_space = true;
        loop {
            let at = self.locate();
            let rest = &self.text[self.offset..];
            match rest {
                [] => break,
                [b'\n', ..] => {
                    self.pass_line_ending();
                    break;
                }
                [b' ' | b'\t' | 0x0B | 0x0C, ..] => self.offset += 1,
                [b'/', b'/', ..] => self.offset += rest.iter().take_while(|&&byte| byte != b'\n').count(),
                [b'/', b'*', ..] => self.pass_block_comment(at)?,
                _ => {
                    let token = first_token(rest, at);
                    self.offset += if token.kind == Kind::Stray { 1 } else { token.text.len() };
                    tokens.push(Token { follows_space, ..token });
                    follows_space = false;
                    continue;
                }
            }
            follows_space = true;
        }
        Ok(Some(tokens))
    }

    fn locate(&mut self) -> Location {
        while let Some(joint) = self.joints.pop_front_if(|joint| *joint <= self.offset) {
            self.line += 1;
            self.line_start = self.line_start.max(joint);
        }
        Location { source: self.source, line: self.line, column: (self.offset - self.line_start) as u32 + 1 }
    }

    fn pass_line_ending(&mut self) {
        self.offset += 1;
        self.line += 1;
        self.line_start = self.offset;
    }

    fn pass_block_comment(&mut self, start: Location) -> Result<()> {
        self.offset += 2;
        loop {
            match self.text[self.offset..] {
                [] => return start.fail("this comment has no `*/'"),
                [b'*', b'/', ..] => {
                    self.offset += 2;
                    return Ok(());
                }
                [b'\n', ..] => self.pass_line_ending(),
                _ => self.offset += 1,
            }
        }
    }
}

fn strip_line_ending(text: &[u8]) -> Option<&[u8]> {
    match text {
        [b'\r', b'\n', rest @ ..] | [b'\n', b'\r', rest @ ..] | [b'\r' | b'\n', rest @ ..] => Some(rest),
        _ => None,
    }
}

pub fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// The longest token at the start of `text`.
pub fn first_token(text: &[u8], at: Location) -> Token {
    let (kind, length) = match text {
        [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..] => (Kind::Number, number_length(text)),
        [byte, ..] if is_word_byte(*byte) => {
            (Kind::Word, text.iter().take_while(|&&byte| is_word_byte(byte)).count())
        }
        [b'<', b'<', b'=', ..] | [b'>', b'>', b'=', ..] => (Kind::Punctuation, 3),
        [first, b'=', ..] if b"+-*/%<>=!&|^".contains(first) => (Kind::Punctuation, 2),
        [first, second, ..] if first == second && b"+-<>&|^#".contains(first) => (Kind::Punctuation, 2),
        [first, ..] if b"+-*/%<>=!&|^#~?:;,.()[]{}".contains(first) => (Kind::Punctuation, 1),
        [first @ b'!'..=b'~', ..] => return Token::new(Kind::Stray, &char::from(*first).to_string(), at),
        [first, ..] => return Token::new(Kind::Stray, &format!("\\x{first:02X}"), at),
        [] => (Kind::End, 0),
    };
    Token::new(kind, &String::from_utf8_lossy(&text[..length]), at)
}

fn number_length(text: &[u8]) -> usize {
    let is_hexadecimal = matches!(text, [b'0', b'x' | b'X', ..]);
    let continues = |pair: &&[u8]| match pair {
        [b'e' | b'E', b'+' | b'-'] => !is_hexadecimal,
        _ => is_word_byte(pair[1]) || pair[1] == b'.',
    };
    1 + text.windows(2).take_while(continues).count()
}
