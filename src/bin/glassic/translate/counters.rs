//! Visual C++ 6 put the variables of a `for` into the block around the loop, so they outlive it.
//!
//! A file that needs this once was written under that rule, so all of its loops get it.

use std::ops::Range;

use super::edits::Edits;
use crate::catalog::known_names;
use crate::sources::unit::Unit;
use crate::syntax::scopes::{
    class_name, declaration_of, enclosing, is_qualified, scope_end, semicolon_after, statement_end, type_of,
};
use crate::syntax::tokens::{self, Kind, Token, closing, lists, nesting, text_at, text_before};

const NUMBERS: &str = "int unsigned signed short long char float double size_t GLint GLuint GLfloat GLdouble";
/// Functions of `std` whose names make good counters.
const OF_STD: &str = "count size next prev distance begin end rank";

/// A variable of a `for` that is used after its loop.
pub struct Escape<'a> {
    pub name: &'a str,
    pub loop_line: usize,
    pub use_line: usize,
    /// The indices in the code of the `for`, of that use, and of the token that ends the variable's life.
    start: usize,
    first_use: usize,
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
                    first_use: first,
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
        let semicolon = semicolon_after(code, start + 2);
        edits.prefix(&code[start], if has_block { "{ " } else { "" });
        match plain_numbers(code, start + 2..semicolon) {
            // A `goto` may pass over a declaration that gives no value.
            Some((words, names)) => {
                let kind = edits.spelled(&code[words.clone()]);
                edits.replace(&code[start], format!("{kind} {}; for", names.join(", ")));
                code[words].iter().for_each(|word| edits.replace(word, ""));
            }
            None => {
                edits.replace(&code[start], "   ");
                edits.replace(&code[start + 1], " ");
                edits.suffix(&code[semicolon], " for (;");
            }
        }
        if has_block {
            edits.prefix(&code[end], "} ");
        }
    }
}

/// The type and the names of a declaration such as `unsigned i = 0, n = 3`, which can be split from its values.
fn plain_numbers<'a>(code: &[Token<'a>], declaration: Range<usize>) -> Option<(Range<usize>, Vec<&'a str>)> {
    let first = declaration.clone().find(|&at| !lists(NUMBERS, code[at].text))?;
    let commas = declaration
        .clone()
        .filter(|&at| code[at].text == "," && enclosing(code, at) == Some(declaration.start - 1));
    let name = |at: usize| {
        (code[at].kind == Kind::Word && text_at(code, at + 1) == "=" && text_at(code, at + 2) != "{")
            .then_some(code[at].text)
    };
    let names = [first].into_iter().chain(commas.map(|at| at + 1)).map(name).collect::<Option<_>>()?;
    Some((declaration.start..first, names))
}

/// The uses after a loop that the compiler may take for something else without a word: a function of the
/// library, or in a header, a global of one of the sources that include it.
pub fn unreported(unit: &Unit, number: usize) -> Vec<(usize, String)> {
    let is_library_header = |name: &str| known_names::is_function_of_libc(name) || lists(OF_STD, name);
    let tokens = unit.files[number].tokens();
    let has_candidate =
        |it: &[Token]| it[0].text == "for" && (number > 0 || it.iter().any(|it| is_library_header(it.text)));
    if !tokens.windows(5).any(has_candidate) {
        return Vec::new();
    }
    let code = tokens::code(&tokens);
    let others = &unit.files[usize::from(number > 0)..];
    let is_member = |name: &str| {
        others.iter().map(|file| tokens::code(&file.tokens())).any(|code| {
            let is_in_class =
                |at: usize| enclosing(&code, at).is_some_and(|it| class_name(&code, it).is_some());
            (0..code.len()).any(|at| code[at].text == name && type_of(&code, at).is_some() && is_in_class(at))
        })
    };
    let has_no_other_meaning = |it: &Escape| {
        (number > 0 || is_library_header(it.name))
            && text_at(&code, it.first_use + 1) != "("
            && declaration_of(&code, it.first_use).is_none()
            && !others
                .iter()
                .any(|file| file.path != unit.files[number].path && file.outline.declares(it.name))
            && !is_member(it.name)
    };
    escapes(&code, &[])
        .into_iter()
        .filter(has_no_other_meaning)
        .map(|it| (it.use_line, it.name.into()))
        .collect()
}

/// The body of an `if` or of another loop was a scope of its own then too.
fn is_loop_of_a_block(code: &[Token], at: usize) -> bool {
    code[at].text == "for"
        && text_at(code, at + 1) == "("
        && matches!(text_before(code, at, 1), ";" | "{" | "}" | ":")
        && text_at(code, semicolon_after(code, at + 2)) == ";"
}

/// Where `name` means the variable that it means at the start of `range`.
fn uses(code: &[Token], name: &str, range: Range<usize>, reported: &[(&str, usize)]) -> Vec<usize> {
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
