//! Visual C++ 6 put the variables of a `for` into the block around the loop, so they outlive it.
//!
//! A file that needs this once was written under that rule, so all of its loops get it.

use super::edits::Edits;
use super::scopes::{enclosing, is_qualified, scope_end, semicolon_after, statement_end, type_of};
use super::tokens::{Kind, Token, closing, nesting, text_at, text_before};

/// A variable of a `for` that is used after its loop.
pub struct Escape<'a> {
    pub name: &'a str,
    pub loop_line: usize,
    pub use_line: usize,
    /// The indices in the code of the `for`, and of the token that ends the variable's life.
    start: usize,
    end: usize,
}

/// `reported` has the names that the compiler missed, with their lines, since a macro can hide a use.
pub fn escapes<'a>(code: &[Token<'a>], reported: &[(&str, usize)]) -> Vec<Escape<'a>> {
    let mut escapes = Vec::new();
    for start in (0..code.len()).filter(|&at| is_loop_of_a_block(code, at)) {
        let Some(block) = enclosing(code, start) else { continue };
        let (after, block_end) = (statement_end(code, start) + 1, closing(code, block));
        let declarators = (start + 2..semicolon_after(code, start + 2))
            .filter(|&at| enclosing(code, at) == Some(start + 1) && type_of(code, at).is_some());
        for name in declarators.map(|at| code[at].text) {
            let uses = uses(code, name, after..block_end, reported);
            if let (Some(&first), Some(&last)) = (uses.first(), uses.last()) {
                // A jump to a later `case` may not pass over the declaration.
                let is_label = |&at: &usize| {
                    matches!(code[at].text, "case" | "default") && enclosing(code, at) == Some(block)
                };
                let end = (last..block_end).find(is_label).unwrap_or(block_end);
                escapes.push(Escape {
                    name,
                    loop_line: code[start].line,
                    use_line: code[first].line,
                    start,
                    end,
                });
            }
        }
    }
    escapes
}

/// Turns `for (int i = 0; ...) ...` into `{ int i = 0; for (; ...) ... }`, where the new block takes in the rest
/// of the old one. So another loop, or the program itself, may still declare the name again.
pub fn hoist(tokens: &[Token], code: &[Token], escapes: &[Escape], edits: &mut Edits) {
    for of_one_loop in escapes.chunk_by(|a, b| a.start == b.start) {
        let start = of_one_loop[0].start;
        // New blocks have to nest, so one lasts as long as any that starts within it.
        let later = escapes.iter().filter(|it| it.start >= start);
        let end =
            later.fold(of_one_loop[0].end, |end, it| if it.start < end { end.max(it.end) } else { end });
        let has_block = are_in_one_branch(tokens, &code[start], &code[end]);
        edits.replace(&code[start], if has_block { "{  " } else { "   " });
        edits.replace(&code[start + 1], " ");
        edits.suffix(&code[semicolon_after(code, start + 2)], " for (;");
        if has_block {
            edits.prefix(&code[end], "} ");
        }
    }
}

/// The body of an `if` or of another loop was a scope of its own then too.
fn is_loop_of_a_block(code: &[Token], at: usize) -> bool {
    code[at].text == "for"
        && text_at(code, at + 1) == "("
        && matches!(text_before(code, at, 1), ";" | "{" | "}" | ":")
        && text_at(code, semicolon_after(code, at + 2)) == ";"
}

/// Where `name` means the variable that it means at the start of `range`.
fn uses(code: &[Token], name: &str, range: std::ops::Range<usize>, reported: &[(&str, usize)]) -> Vec<usize> {
    let (mut uses, mut at) = (Vec::new(), range.start);
    while at < range.end {
        let token = &code[at];
        if token.text == name && type_of(code, at).is_some() {
            let own_loop = enclosing(code, at)
                .and_then(|it| it.checked_sub(1))
                .filter(|&it| is_loop_of_a_block(code, it));
            at = scope_end(code, own_loop.unwrap_or(at)).max(at);
        } else if (token.text == name && !is_qualified(code, at)) || is_hidden_use(code, at, name, reported) {
            uses.push(at);
        }
        at += 1;
    }
    uses
}

fn is_hidden_use(code: &[Token], at: usize, name: &str, reported: &[(&str, usize)]) -> bool {
    let line = code[at].line;
    nesting(&code[at]) == 0
        && reported.contains(&(name, line))
        && !code.iter().any(|token| token.line == line && token.text == name)
}

/// Otherwise the preprocessor could keep one brace of a pair and drop the other.
fn are_in_one_branch(tokens: &[Token], first: &Token, last: &Token) -> bool {
    let between = tokens
        .iter()
        .filter(|it| it.kind == Kind::Directive && (first.start..last.start).contains(&it.start));
    let depth = between.into_iter().try_fold(0_u32, |depth, token| match token.directive {
        Some("if" | "ifdef" | "ifndef") => Some(depth + 1),
        Some("else" | "elif") => (depth > 0).then_some(depth),
        Some("endif") => depth.checked_sub(1),
        _ => Some(depth),
    });
    depth == Some(0)
}
