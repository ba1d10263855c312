//! What can be told of `#if` without a preprocessor: which branches are taken on Linux.

use std::collections::HashSet;

use super::tokens::{Kind, Token, lists, text_at};

const OF_WINDOWS: &str = "_WIN32 WIN32 __WIN32__ __WIN32 _WIN64 WIN64 _WINDOWS __MINGW32__ __CYGWIN__";
const OF_OTHERS: &str = "_MSC_VER __BORLANDC__ __APPLE__ __APPLE_CC__ __MACH__ MACOSX __sgi __EMSCRIPTEN__";
const OF_LINUX: &str = "__linux__ __linux linux __unix__ __unix unix __GNUC__ __LP64__ _LP64";
/// Code under an `#if` that tests one of these macros was written with a `long` of 8 bytes in mind.
const OF_SIZES: &str = "_WIN64 WIN64 __LP64__ _LP64 __x86_64__ __aarch64__ __i386__ __SIZEOF_LONG__ __WORDSIZE \
    LONG_MAX ULONG_MAX UINT_MAX __linux__";

#[derive(Clone, Copy)]
pub struct Branch {
    /// `None` if that depends on a macro that may come from anywhere.
    pub is_taken: Option<bool>,
    /// Whether a conditional around it asks for Linux or for the size of a type.
    pub knows_sizes: bool,
}

struct Conditional {
    branch: Branch,
    /// Whether an earlier branch is taken.
    is_settled: Option<bool>,
}

/// The branch that each token is in.
pub fn branches(tokens: &[Token]) -> Vec<Branch> {
    let (mut open, mut defined) = (Vec::<Conditional>::new(), HashSet::new());
    let mut current = Branch { is_taken: Some(true), knows_sizes: false };
    let mut branches = Vec::with_capacity(tokens.len());
    for (index, token) in tokens.iter().enumerate() {
        if let (Kind::Directive, Some(directive)) = (token.kind, token.directive) {
            let rest = &tokens[index + 1..];
            let (words, after) = rest.split_at(
                rest.iter()
                    .position(|it| it.kind == Kind::Directive || it.directive.is_none())
                    .unwrap_or(rest.len()),
            );
            // An include guard defines the macro that it has just asked for.
            let guard = after.first().filter(|it| it.directive == Some("define")).map(|_| text_at(after, 1));
            let is_defined = |name: &str| match name {
                _ if defined.contains(name) || lists(OF_LINUX, name) => Some(true),
                _ if guard == Some(name) || lists(OF_WINDOWS, name) || lists(OF_OTHERS, name) => Some(false),
                _ => None,
            };
            let value = match directive {
                "ifndef" => not(evaluate(words, &is_defined)),
                "else" => Some(true),
                _ => evaluate(words, &is_defined),
            };
            if matches!(directive, "if" | "ifdef" | "ifndef") {
                let branch = Branch { is_taken: None, knows_sizes: false };
                open.push(Conditional { branch, is_settled: Some(false) });
            }
            match (directive, open.last_mut()) {
                ("if" | "ifdef" | "ifndef" | "elif" | "else", Some(last)) => {
                    last.branch.is_taken = and(not(last.is_settled), value);
                    last.branch.knows_sizes |= words.iter().any(|word| lists(OF_SIZES, word.text));
                    last.is_settled = not(and(not(last.is_settled), not(value)));
                }
                ("endif", _) => drop(open.pop()),
                ("define", _) if current.is_taken == Some(true) => drop(defined.insert(text_at(words, 0))),
                _ => {}
            }
            current = Branch {
                is_taken: open.iter().map(|it| it.branch.is_taken).fold(Some(true), and),
                knows_sizes: open.iter().any(|it| it.branch.knows_sizes),
            };
        }
        branches.push(current);
    }
    branches
}

pub fn is_in_condition(token: &Token) -> bool {
    matches!(token.directive, Some("if" | "ifdef" | "ifndef" | "elif"))
}

/// Whether the token is the macro by which a conditional tests for Windows or for Linux.
pub fn tells_windows_from_linux(token: &Token) -> bool {
    is_in_condition(token)
        && (lists(OF_WINDOWS, token.text) || token.text.contains("linux") || token.text.contains("unix"))
}

/// Evaluates a condition that has only names and numbers, each with or without `!`, that are joined by `||` alone or by `&&` alone.
fn evaluate(words: &[Token], is_defined: &dyn Fn(&str) -> Option<bool>) -> Option<bool> {
    let has = |mark: &str| words.iter().any(|word| word.text == mark);
    if (has("|") && has("&")) || words.windows(2).any(|pair| [pair[0].text, pair[1].text] == ["!", "("]) {
        return None;
    }
    let texts: Vec<_> =
        words.iter().map(|it| it.text).filter(|it| !matches!(*it, "defined" | "(" | ")")).collect();
    let single =
        |text: &str| text.parse::<u32>().map_or_else(|_| is_defined(text), |number| Some(number != 0));
    let terms =
        texts.split(|it| matches!(*it, "|" | "&")).filter(|it| !it.is_empty()).map(|term| match term {
            [name] => single(name),
            ["!", name] => not(single(name)),
            _ => None,
        });
    if has("|") { not(terms.map(not).fold(Some(true), and)) } else { terms.fold(Some(true), and) }
}

fn not(value: Option<bool>) -> Option<bool> {
    value.map(|value| !value)
}

fn and(a: Option<bool>, b: Option<bool>) -> Option<bool> {
    if a == Some(false) || b == Some(false) { Some(false) } else { a.and(b) }
}

#[cfg(test)]
mod tests {
    use super::super::tokens;
    use super::*;

    #[test]
    fn a_branch_is_taken_skipped_or_unknown() {
        let cases = [
            ("here", Some(true)),
            ("#ifndef LAB_H\n#define LAB_H\nhere", Some(true)),
            ("#if !defined(LAB_H)\n#define LAB_H\nhere", Some(true)),
            ("#ifndef DEBUG\nhere", None),
            ("#ifdef _WIN32\nhere", Some(false)),
            ("#define WIN32\n#ifdef WIN32\nhere", Some(true)),
            ("#if defined(_WIN32) || defined WIN32\n#else\nhere", Some(true)),
            ("#if defined(_WIN32) || DEBUG\nhere", None),
            ("#if defined(_WIN32) && DEBUG\nhere", Some(false)),
            ("#if __APPLE__\n#elif DEBUG\n#else\nhere", None),
            ("#if __linux__\n#elif DEBUG\nhere", Some(false)),
            ("#if 0\n#ifndef _WIN32\nhere", Some(false)),
            ("#if !(_WIN32 || __linux__)\nhere", None),
            ("#if 0\n#endif\n#endif\nhere", Some(true)),
        ];
        for (source, expected) in cases {
            assert_eq!(branches(&tokens::split(source)).last().unwrap().is_taken, expected, "{source}");
        }
    }
}
