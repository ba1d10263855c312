//! Splits C or C++ into tokens, without preprocessing. Any text is accepted: errors are the compiler's.

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Word,
    Number,
    Text,
    Character,
    /// What follows `#include`, with its quotes or angle brackets.
    HeaderName,
    /// The `#` and the name that open a directive.
    Directive,
    Mark,
}

#[derive(Clone, Copy)]
pub struct Token<'a> {
    pub kind: Kind,
    pub text: &'a str,
    pub start: usize,
    pub line: usize,
    /// The name of the directive that the token is part of.
    pub directive: Option<&'a str>,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.start + self.text.len()
    }
}

pub fn split(source: &str) -> Vec<Token<'_>> {
    let mut tokens: Vec<Token> = Vec::new();
    let (mut start, mut line, mut directive, mut is_line_start) = (0, 1, None, true);
    while start < source.len() {
        let rest = &source[start..];
        let length = if rest.starts_with('\n') {
            (directive, is_line_start) = (None, true);
            1
        } else if let Some(length) = blank_length(rest) {
            length
        } else {
            let follows_include = matches!(directive, Some("include" | "import"))
                && tokens.last().is_some_and(|token| token.kind == Kind::Directive);
            let (kind, length) = if is_line_start && rest.starts_with('#') {
                let name = rest[1..].trim_start_matches([' ', '\t']);
                directive = Some(&name[..word_length(name)]);
                (Kind::Directive, rest.len() - name.len() + word_length(name))
            } else {
                header_name(rest).filter(|_| follows_include).unwrap_or_else(|| next_token(rest))
            };
            tokens.push(Token { kind, text: &rest[..length], start, line, directive });
            is_line_start = false;
            length
        };
        line += rest.as_bytes()[..length].iter().filter(|&&byte| byte == b'\n').count();
        start += length;
    }
    tokens
}

/// The tokens outside directives and `#if 0`. Of the branches of a conditional that leaves a bracket
/// open, only the first is kept, so that brackets pair up.
pub fn code<'a>(tokens: &[Token<'a>]) -> Vec<Token<'a>> {
    struct Conditional {
        start: usize,
        is_skipped: bool,
    }
    let mut code: Vec<Token> = Vec::new();
    let mut open: Vec<Conditional> = Vec::new();
    for (index, token) in tokens.iter().enumerate() {
        match (token.kind, token.directive) {
            (Kind::Directive, Some(name @ ("if" | "ifdef" | "ifndef"))) => {
                let is_zero = |next: &Token| next.text == "0";
                let is_skipped = name == "if" && tokens.get(index + 1).is_some_and(is_zero);
                open.push(Conditional { start: code.len(), is_skipped });
            }
            (Kind::Directive, Some("else" | "elif")) => {
                if let Some(last) = open.last_mut() {
                    last.is_skipped = code[last.start..].iter().map(nesting).sum::<i32>() != 0;
                }
            }
            (Kind::Directive, Some("endif")) => drop(open.pop()),
            (_, None) if !open.iter().any(|conditional| conditional.is_skipped) => code.push(*token),
            _ => {}
        }
    }
    code
}

/// The index of the bracket that closes the one at `opening`, or else of the last token.
pub fn closing(code: &[Token], opening: usize) -> usize {
    let mut depth = 0;
    let closes = |index: &usize| {
        depth += nesting(&code[*index]);
        depth <= 0
    };
    (opening..code.len()).find(closes).unwrap_or(code.len() - 1)
}

/// The text of the token at `index`, which may lie beyond either end.
pub fn text_at<'a>(tokens: &[Token<'a>], index: usize) -> &'a str {
    tokens.get(index).map_or("", |token| token.text)
}

pub fn text_before<'a>(tokens: &[Token<'a>], index: usize, distance: usize) -> &'a str {
    text_at(tokens, index.wrapping_sub(distance))
}

/// Whether `name` is one of the words of `names`.
pub fn lists(names: &str, name: &str) -> bool {
    names.split_whitespace().any(|listed| listed == name)
}

pub fn is_word_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '_' | '$')
}

pub fn nesting(token: &Token) -> i32 {
    match token.text {
        "(" | "[" | "{" => 1,
        ")" | "]" | "}" => -1,
        _ => 0,
    }
}

fn blank_length(rest: &str) -> Option<usize> {
    if let Some(comment) = rest.strip_prefix("/*") {
        Some(comment.find("*/").map_or(rest.len(), |end| end + 4))
    } else if rest.starts_with("//") {
        let mut ends = rest.match_indices('\n').map(|(end, _)| end);
        Some(ends.find(|&end| !rest[..end].ends_with('\\')).unwrap_or(rest.len()))
    } else if rest.starts_with("\\\n") {
        Some(2)
    } else {
        rest.starts_with([' ', '\t', '\x0B', '\x0C']).then_some(1)
    }
}

fn header_name(rest: &str) -> Option<(Kind, usize)> {
    let closer = match rest.as_bytes()[0] {
        b'<' => '>',
        b'"' => '"',
        _ => return None,
    };
    Some((Kind::HeaderName, rest[1..].lines().next()?.find(closer)? + 2))
}

fn next_token(rest: &str) -> (Kind, usize) {
    let word = word_length(rest);
    match rest.as_bytes() {
        [b'"', ..] => (Kind::Text, literal_length(rest)),
        [b'\'', ..] => (Kind::Character, literal_length(rest)),
        [b'0'..=b'9', ..] => {
            let ends = |character| !is_word_character(character) && !matches!(character, '.' | '\'');
            (Kind::Number, rest.find(ends).unwrap_or(rest.len()))
        }
        [b':', b':', ..] | [b'-', b'>', ..] => (Kind::Mark, 2),
        _ if word == 0 => (Kind::Mark, rest.chars().next().map_or(1, char::len_utf8)),
        // A literal keeps its prefix.
        _ => match (&rest[..word], rest.as_bytes().get(word)) {
            ("R" | "LR" | "uR" | "UR" | "u8R", Some(b'"')) => {
                (Kind::Text, raw_length(rest, word).unwrap_or(word))
            }
            ("L" | "u" | "U" | "u8", Some(b'"' | b'\'')) => {
                (Kind::Text, word + literal_length(&rest[word..]))
            }
            _ => (Kind::Word, word),
        },
    }
}

fn word_length(rest: &str) -> usize {
    rest.find(|character| !is_word_character(character)).unwrap_or(rest.len())
}

/// A literal that is not closed, such as an apostrophe in `#if 0`, ends with its line.
fn literal_length(rest: &str) -> usize {
    let mut bytes = rest.bytes().enumerate().skip(1);
    while let Some((index, byte)) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'\n' => return index,
            _ if byte == rest.as_bytes()[0] => return index + 1,
            _ => {}
        }
    }
    rest.len()
}

fn raw_length(rest: &str, prefix_length: usize) -> Option<usize> {
    let (delimiter, _) = rest[prefix_length + 1..].split_once('(')?;
    let closer = format!("){delimiter}\"");
    Some(rest.find(&closer)? + closer.len())
}
