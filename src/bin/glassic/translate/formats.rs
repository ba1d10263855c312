//! The formats of `printf` and `scanf`, in a program whose `long` has become another type.

use super::edits::Edits;
use crate::syntax::scopes::{enclosing, list_items};
use crate::syntax::tokens::{Kind, Token, text_at, text_before};

/// The literal at `at` with another length in each `%ld`, and `%lld` for Microsoft's `%I64d`, if it is a format and has any.
/// `new_length` gets the argument of the conversion, if that is known, and whether it is scanned into.
pub fn respelled<'a>(
    tokens: &'a [Token<'a>],
    at: usize,
    edits: &Edits,
    mut new_length: impl FnMut(Option<&'a [Token<'a>]>, bool) -> &'static str,
) -> Option<String> {
    let literal = edits.text(&tokens[at]);
    if tokens[at].kind != Kind::Text || !literal.contains('%') {
        return None;
    }
    let call = enclosing(tokens, at).filter(|&it| tokens[it].text == "(");
    let items = call.map(|call| list_items(tokens, call)).unwrap_or_default();
    let arguments = Vec::from_iter(items.iter().filter(|it| it.start > at).map(|it| &tokens[it.clone()]));
    // A text that is kept for later may be a format, and one that is passed on alone is none.
    let is_kept = call.is_none() && text_before(tokens, at, 1) != "<";
    if arguments.is_empty() && !is_kept {
        return None;
    }
    let callee = call.map_or("", |call| text_before(tokens, call, 1));
    let is_surely_format = callee.contains("printf") || callee.contains("scanf");
    // The arguments cannot be counted off if the format comes in pieces.
    let is_whole = matches!(text_before(tokens, at, 1), "(" | ",") && text_at(tokens, at + 1) == ",";
    let mut arguments = arguments.into_iter().filter(|_| is_whole);

    let (mut result, mut rest) = (String::new(), literal);
    while let Some((before, after)) = rest.split_once('%') {
        let flags = &after
            [..after.find(|it: char| !it.is_ascii_digit() && !"-+ #.*".contains(it)).unwrap_or(after.len())];
        result.extend([before, "%", flags]);
        rest = &after[flags.len()..];
        if let Some(after) = rest.strip_prefix('%') {
            result.push('%');
            rest = after;
            continue;
        }
        let stars = flags.matches('*').count();
        let argument = if callee.contains("scanf") && stars > 0 { None } else { arguments.nth(stars) };
        if callee.ends_with("scanf_s") && argument.is_some() && rest.starts_with(['s', 'c', '[']) {
            arguments.next();
        }
        let ends_in_whole_number = |length: &str| {
            let after = rest.strip_prefix(length)?.strip_prefix(['d', 'i', 'o', 'u', 'x', 'X', 'n'])?;
            // "50% lower" and "100%long" are plain words.
            let is_word = flags.contains(' ') || after.starts_with(char::is_alphabetic);
            (is_surely_format || !is_word).then_some(&rest[length.len()..])
        };
        if let Some(after) = ends_in_whole_number("I64") {
            result.push_str("ll");
            rest = after;
        } else if let Some(after) = ends_in_whole_number("l") {
            result.push_str(new_length(argument, callee.contains("scanf") || after.starts_with('n')));
            rest = after;
        }
    }
    result.push_str(rest);
    (result != literal).then_some(result)
}
