//! Declarations inside functions and classes, and how far they reach.
//!
//! Like the outline, this is a reading of the tokens, and a macro can mislead it.

use std::ops::Range;

use super::tokens::{Kind, Token, closing, lists, nesting, text_at, text_before};

const BUILT_IN_TYPES: &str = "void bool char short int long float double signed unsigned auto";
/// Words that can stand before a name without being its type.
const NOT_TYPES: &str =
    "return else case goto new delete sizeof throw do operator using namespace and or not";

/// The tokens of the type, if the name at `at` is being declared there. Stars and `&` are not among them.
pub fn type_of(code: &[Token], at: usize) -> Option<Range<usize>> {
    if code[at].kind != Kind::Word
        || !matches!(text_at(code, at + 1), "=" | "," | ";" | "[" | "(" | ")" | ":" | "{")
    {
        return None;
    }
    let mut end = at;
    while matches!([2, 1].map(|it| text_before(code, end, it)), [_, "*" | "&"] | ["*", "const"]) {
        end -= 1;
    }
    match text_before(code, end, 1) {
        "," => type_of(code, first_declarator(code, end - 1)?),
        _ => type_ending_at(code, end, end < at),
    }
}

fn type_ending_at(code: &[Token], end: usize, has_star: bool) -> Option<Range<usize>> {
    let mut start = end;
    loop {
        start = match start.checked_sub(1).map(|before| &code[before]) {
            Some(word) if word.kind == Kind::Word && lists(NOT_TYPES, word.text) => return None,
            Some(word) if word.kind == Kind::Word || (word.text == "::" && start < end) => start - 1,
            Some(mark) if mark.text == ">" => template_opening(code, start - 1)?,
            _ => break,
        };
    }
    // `a * b` is a product, except where only a declaration can stand.
    let is_sure =
        !has_star || code[start..end].iter().any(|it| lists(BUILT_IN_TYPES, it.text)) || end - start > 1;
    let is_declaration = match text_before(code, start, 1) {
        "" | ";" | "{" | "}" => true,
        "(" | "," => is_sure || enclosing(code, start).is_some_and(|it| is_parameter_list(code, it)),
        ":" | ")" | "\"C\"" => is_sure,
        _ => false,
    };
    (start < end && is_declaration).then_some(start..end)
}

fn template_opening(code: &[Token], end: usize) -> Option<usize> {
    let is_part =
        |at: &usize| code[*at].kind != Kind::Mark || matches!(code[*at].text, "<" | ">" | "::" | "," | "*");
    let mut depth = 0;
    (0..=end).rev().take_while(is_part).find(|&at| {
        depth += i32::from(code[at].text == ">") - i32::from(code[at].text == "<");
        depth == 0
    })
}

/// The `a` of `int a = 1, b`, given the comma. Commas in a list of parameters or of values have none.
fn first_declarator(code: &[Token], comma: usize) -> Option<usize> {
    let (mut at, mut first) = (comma, None);
    while let Some(before) = at.checked_sub(1) {
        at = match code[before].text {
            ";" | "{" => break,
            "(" if text_before(code, before, 1) == "for" => break,
            "(" | "[" => return None,
            ")" | "]" | "}" => enclosing(code, before)?,
            _ => before,
        };
        // A block ends the statement before it, unless it holds values or members.
        if code[before].text == "}" && text_before(code, at, 1) == ")" {
            break;
        }
        if matches!(text_at(code, at + 1), "=" | "," | "[" | "(" | "{" | ":") && first.is_none() {
            let stars = (0..at).rev().take_while(|&it| matches!(code[it].text, "*" | "&")).count();
            first = (code[at].kind == Kind::Word && type_ending_at(code, at - stars, stars > 0).is_some())
                .then_some(at);
        }
        if first.is_some() {
            break;
        }
    }
    first
}

fn is_parameter_list(code: &[Token], opening: usize) -> bool {
    code[opening].text == "("
        && !matches!(text_before(code, opening, 1), "if" | "while" | "switch")
        && (text_before(code, opening, 1) == "for"
            || matches!(text_at(code, closing(code, opening) + 1), "{" | "const"))
}

/// The innermost bracket that is open just before the token at `at`.
pub fn enclosing(code: &[Token], at: usize) -> Option<usize> {
    let mut depth = 0;
    (0..at).rev().find(|&before| {
        depth += nesting(&code[before]);
        depth > 0
    })
}

/// The last token of the statement that starts at `start`.
pub fn statement_end(code: &[Token], start: usize) -> usize {
    // Statements that hold another are counted and not recursed into, as a chain of `else if` can be long.
    let (mut at, mut around) = (start, Vec::new());
    loop {
        let mut end = match text_at(code, at) {
            "" => return code.len() - 1,
            "{" => closing(code, at),
            word @ ("if" | "for" | "while" | "switch" | "do") => {
                around.push(word);
                at = if word == "do" { at + 1 } else { closing(code, at + 1) + 1 };
                continue;
            }
            _ => semicolon_after(code, at),
        };
        at = loop {
            match around.pop() {
                None => return end,
                Some("do") => end = semicolon_after(code, end + 1),
                Some("if") if text_at(code, end + 1) == "else" => break end + 2,
                Some(_) => {}
            }
        };
    }
}

/// The first `;` from `start` on that is outside brackets, or the token before the block's end.
pub fn semicolon_after(code: &[Token], start: usize) -> usize {
    let mut at = start;
    while at < code.len() && code[at].text != ";" {
        at = match nesting(&code[at]) {
            1 => closing(code, at) + 1,
            -1 => return at.saturating_sub(1),
            _ => at + 1,
        };
    }
    at.min(code.len() - 1)
}

/// The last token that can see the name which is declared at `declarator`.
pub fn scope_end(code: &[Token], declarator: usize) -> usize {
    match enclosing(code, declarator) {
        None => code.len() - 1,
        Some(opening) if code[opening].text == "{" => closing(code, opening),
        Some(opening) => {
            let after = closing(code, opening) + 1;
            statement_end(code, after + usize::from(text_at(code, after) == "const"))
        }
    }
}

/// The declarator in this file that the name at `at` refers to. That is `at` itself if it is being declared.
pub fn declaration_of(code: &[Token], at: usize) -> Option<usize> {
    let declares = |&other: &usize| {
        code[other].text == code[at].text && type_of(code, other).is_some() && scope_end(code, other) >= at
    };
    (0..=at).rev().find(declares).filter(|_| !is_qualified(code, at))
}

pub fn is_qualified(tokens: &[Token], at: usize) -> bool {
    matches!(text_before(tokens, at, 1), "." | "->" | "::")
}

/// The name of the class or structure whose body opens at `opening`. It is empty for one that has none.
pub fn class_name<'a>(code: &[Token<'a>], opening: usize) -> Option<&'a str> {
    let mut head = (0..opening).rev().take_while(|&at| !matches!(code[at].text, ";" | "{" | "}" | ")" | "="));
    let keyword = head.find(|&at| matches!(code[at].text, "struct" | "class" | "union"))?;
    (code[opening].text == "{").then(|| if keyword + 1 == opening { "" } else { code[keyword + 1].text })
}

/// What the commas separate in the brackets that open at `opening`.
pub fn list_items(tokens: &[Token], opening: usize) -> Vec<Range<usize>> {
    let (mut items, mut start, mut depth) = (Vec::new(), opening + 1, 0);
    for (index, token) in tokens.iter().enumerate().take(closing(tokens, opening) + 1).skip(opening) {
        depth += nesting(token);
        if depth == 0 || (depth == 1 && token.text == ",") {
            items.push(start..index);
            start = index + 1;
        }
    }
    items
}

#[cfg(test)]
mod tests {
    use super::super::tokens;
    use super::*;

    /// The type that the last `x` is declared with.
    fn type_of_x(source: &str) -> Option<String> {
        let code = tokens::split(source);
        let declarator = declaration_of(&code, code.iter().rposition(|it| it.text == "x").unwrap())?;
        Some(Vec::from_iter(code[type_of(&code, declarator)?].iter().map(|it| it.text)).join(" "))
    }

    #[test]
    fn a_name_leads_to_the_declaration_that_is_in_scope() {
        let cases = [
            ("unsigned long a[2] = {1, 2}, *x; f(x);", Some("unsigned long")),
            ("void f() {} std::vector<Point *> &x = y; x;", Some("std :: vector < Point * >")),
            ("int x; void f(Point *x) { g(x); }", Some("Point")),
            ("int x; void f(char x) {} void g() { x; }", Some("int")),
            ("char x; void f() { for (int i = 0, x = 1;;) if (i) x; else do x; while (x); }", Some("int")),
            ("char x; void f() { for (int x;;) if (a) b; else { c; } x; }", Some("char")),
            ("void f() { g(a * x, b); return x; }", None),
            ("void f() { a = 1, x = 2; if (a < b && c > x) x; }", None),
            ("int x; void f() { point.x; }", None),
        ];
        for (source, expected) in cases {
            assert_eq!(type_of_x(source).as_deref(), expected, "{source}");
        }
    }
}
