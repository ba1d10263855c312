//! Finds the casts that clang needs where gcc only warns of an "invalid conversion" in C++.

use std::ops::Range;

use super::diagnostics::Diagnostic;
use crate::sources::file::SourceFile;
use crate::syntax::scopes::{enclosing, list_items};
use crate::syntax::tokens::{Token, closing, lists, nesting, text_at};

const WHOLE_NUMBERS: &str = "char short int long unsigned signed const bool";

/// A cast of some of a file's tokens.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cast {
    /// The indices of the first and the last token.
    pub ends: [usize; 2],
    pub to: String,
}

/// The cast that mends the error, which is on this line, if gcc would convert the value.
pub fn cast_for(error: &Diagnostic, file: &SourceFile, line: usize) -> Option<Cast> {
    let tokens = file.tokens();
    let column =
        |token: &Token| token.start - file.content.text[..token.start].rfind('\n').map_or(0, |it| it + 1);
    let caret = tokens.iter().rposition(|it| it.line == line && column(it) < error.column)?;
    let (operand, to) = if error.says(&["no matching "]) {
        let (number, to) = error.notes.lines().find_map(refused_argument)?;
        let opening = (caret..tokens.len()).find(|&at| tokens[at].text == "(")?;
        (list_items(&tokens, opening).into_iter().nth(number.checked_sub(1)?)?, to)
    } else {
        let [to, from] = &types_in(&error.message)[..] else { return None };
        let operand = match () {
            () if !is_forgiven(from, to) => return None,
            () if error.says(&["cannot initialize a parameter"]) => {
                list_items(&tokens, enclosing(&tokens, caret)?).into_iter().find(|it| it.contains(&caret))?
            }
            () if error.says(&["cannot initialize a variable"]) => {
                expression_after(&tokens, (caret..tokens.len()).find(|&at| tokens[at].text == "=")?)
            }
            () if error.says(&["assigning to", "cannot initialize return object"]) => expression_after(
                &tokens,
                tokens[..=caret].iter().rposition(|it| matches!(it.text, "=" | "return"))?,
            ),
            () => return None,
        };
        (operand, to.to_string())
    };
    (!operand.is_empty()).then(|| Cast { ends: [operand.start, operand.end - 1], to })
}

/// The number of the argument for which a note rules a function out, and the type that the function wants.
fn refused_argument(note: &str) -> Option<(usize, String)> {
    let (before, _) = note.split_once(" argument").filter(|_| note.contains("not viable"))?;
    let number = before.rsplit(' ').next()?.trim_end_matches(char::is_alphabetic).parse().ok()?;
    match &types_in(note)[..] {
        [from] if note.contains("would lose const") && from.ends_with('*') => {
            Some((number, from.replacen("const ", "", 1)))
        }
        [from, to] if note.contains("no known conversion") && is_forgiven(from, to) => {
            Some((number, to.to_string()))
        }
        _ => None,
    }
}

/// The types that a message quotes, without their typedefs.
fn types_in(message: &str) -> Vec<&str> {
    let (mut types, pieces) = (Vec::new(), Vec::from_iter(message.split('\'')));
    for pair in pieces.chunks_exact(2) {
        if pair[0].ends_with("(aka ") {
            types.pop();
        }
        types.push(pair[1]);
    }
    types
}

/// Other conversions, such as from `double *` to `float *`, are mistakes for gcc too.
fn is_forgiven(from: &str, to: &str) -> bool {
    let is_whole_number = |it: &str| it.split(' ').all(|word| lists(WHOLE_NUMBERS, word));
    let is_pointer = |it: &str| it.ends_with(['*', ']', ')']);
    let pointee = |it: &str| {
        let words = it.strip_suffix('*').or(it.split('[').next()).unwrap_or(it);
        String::from_iter(words.split(' ').filter(|word| !lists("const signed unsigned", word)))
    };
    let is_enum = || to.chars().all(|it| it.is_alphanumeric() || "_:".contains(it));
    match (is_pointer(from), is_pointer(to)) {
        _ if from.ends_with(')') && to.ends_with(')') => !from.contains("::*"),
        (true, true) => [pointee(from), pointee(to)].contains(&"void".into()) || pointee(from) == pointee(to),
        (true, false) => is_whole_number(to),
        (false, is_to_pointer) => is_whole_number(from) && (is_to_pointer || is_enum()),
    }
}

/// The tokens from after the one at `at` to the end of their expression.
pub fn expression_after(tokens: &[Token], at: usize) -> Range<usize> {
    let mut end = at + 1;
    while end < tokens.len() && nesting(&tokens[end]) >= 0 && !matches!(text_at(tokens, end), "," | ";") {
        end = 1 + if nesting(&tokens[end]) > 0 { closing(tokens, end) } else { end };
    }
    at + 1..end
}
