//! Gives `long` the 4 bytes that it has on Windows, by making it an `int` in the program's own files.
//! In a web page it gets the 8 bytes that it has on Linux, as a `long long`.
//!
//! All of the program's types change together, so they can disagree only with the system's. The compiler
//! reports those places, except in formats, which are adapted here.

use std::cell::LazyCell;

use super::edits::Edits;
use super::formats;
use crate::catalog::known_names;
use crate::sources::file::SourceFile;
use crate::sources::unit::Unit;
use crate::syntax::Language;
use crate::syntax::conditions;
use crate::syntax::outline::Role;
use crate::syntax::scopes::{class_name, declaration_of, enclosing, is_qualified, list_items, type_of};
use crate::syntax::tokens::{self, Kind, Token, closing, lists, nesting, text_at, text_before};

const SPECIFIERS: &str = "long int signed unsigned const volatile double float";
const TAKE_A_TIME: &str = "time ctime localtime gmtime";
const WITH_LONG_LONG: [(&str, &str); 4] =
    [("labs", "llabs"), ("atol", "atoll"), ("strtol", "strtoll"), ("strtoul", "strtoull")];
const MAX_TYPEDEFS: usize = 3;
const WIDE_MEMBERS: &str = "tv_sec tv_usec tv_nsec st_size st_mtime";
const WIDE_TYPES: &str = "size_t ssize_t ptrdiff_t time_t clock_t off_t intptr_t uintptr_t int64_t uint64_t __int64 LONGLONG ULONGLONG";

/// Changes the type, its constants and its limits.
pub fn narrow_types(file: &SourceFile, tokens: &[Token], edits: &mut Edits) {
    for (at, token) in uses_of_long(file, tokens) {
        match (token.kind, token.text) {
            (Kind::Word, "long") => {
                edits.replace(
                    token,
                    if other_specifiers(tokens, at).contains(&"int") { "    " } else { "int " },
                );
            }
            (Kind::Word, limit) => edits.replace(token, limit.replace("LONG", "INT") + " "),
            (_, number) => edits.replace(token, number.replace(['l', 'L'], "") + " "),
        }
    }
}

/// Changes the type, its constants, its limits and the functions of libc that compute one.
pub fn widen_types(file: &SourceFile, tokens: &[Token], edits: &mut Edits) {
    for (_, token) in uses_of_long(file, tokens) {
        match (token.kind, token.text) {
            (Kind::Word, "long") => edits.replace(token, "long long"),
            (Kind::Word, limit) => edits.replace(token, limit.replace("LONG", "LLONG")),
            (_, number) => edits.replace(token, number.replace(['l', 'L'], "LL")),
        }
    }
    for (at, token) in tokens.iter().enumerate() {
        let is_member = matches!(text_before(tokens, at, 1), "." | "->");
        if let Some((name, wide)) = WITH_LONG_LONG.iter().find(|(name, _)| *name == token.text)
            && !is_member
            && !file.outline.declares(name)
        {
            edits.replace(token, *wide);
        }
    }
}

/// Each `long` that is not part of another type, and each constant and limit of that type, with its index.
fn uses_of_long<'a>(file: &SourceFile, tokens: &'a [Token<'a>]) -> Vec<(usize, &'a Token<'a>)> {
    let is_prototype_of_libc = |line: usize| {
        let mut functions =
            file.outline.declarations.iter().filter(|it| it.line == line && it.role == Role::Function);
        functions
            .any(|it| !it.is_exported && it.class.is_none() && known_names::is_standard_function(&it.name))
    };
    let branches = conditions::branches(tokens);
    let is_use = |&(at, token): &(usize, &Token)| match (token.kind, token.text) {
        _ if branches[at].knows_sizes || !matches!(token.directive, None | Some("define")) => false,
        (Kind::Word, "long") => {
            !is_prototype_of_libc(token.line)
                && !other_specifiers(tokens, at).iter().any(|it| matches!(*it, "long" | "double" | "float"))
        }
        (Kind::Word, "LONG_MAX" | "LONG_MIN" | "ULONG_MAX") => !file.outline.declares(token.text),
        (Kind::Number, number) => has_long_suffix(number),
        _ => false,
    };
    tokens.iter().enumerate().filter(is_use).collect()
}

/// `%ld` then has to mean a `long long`. A `size_t`, which keeps its 4 bytes, is cast if it is printed.
pub fn widen_formats(tokens: &[Token], edits: &mut Edits) {
    let code = tokens::code(tokens);
    let is_size = |argument: &[Token]| {
        let at =
            last_name(argument).and_then(|name| code.binary_search_by_key(&name.start, |it| it.start).ok());
        let words = at.and_then(|at| type_of(&code, declaration_of(&code, at)?));
        words.is_some_and(|words| code[words].iter().any(|it| it.text.ends_with("size_t")))
    };
    for at in 0..tokens.len() {
        let mut printed = Vec::new();
        let widened = formats::respelled(tokens, at, edits, |argument, is_scanned| match argument {
            Some(argument) if is_scanned && is_size(argument) => "l",
            _ => {
                printed.extend(argument.filter(|_| !is_scanned).and_then(|it| it.first().zip(it.last())));
                "ll"
            }
        });
        widened.into_iter().for_each(|text| edits.replace(&tokens[at], text));
        for (first, last) in printed {
            edits.prefix(first, "(long long)(");
            edits.suffix(last, ")");
        }
    }
}

/// `%ld` then has to mean an `int`, unless its argument is one that still has 8 bytes.
pub fn narrow_formats(unit: &Unit, tokens: &[Token], edits: &mut Edits) {
    let code = tokens::code(tokens);
    let all_files =
        LazyCell::new(|| Vec::from_iter(unit.files.iter().map(|file| tokens::code(&file.tokens()))));
    let is_wide = |argument: &[Token]| {
        // A cast or a call gives a value of another type than its last name has.
        let name = last_name(argument).filter(|_| argument.iter().all(|it| it.text != "("));
        let Some(at) = name.and_then(|name| code.binary_search_by_key(&name.start, |it| it.start).ok())
        else {
            return false;
        };
        match declaration_of(&code, at).and_then(|it| type_of(&code, it)) {
            Some(words) => is_wide_type(&code[words], &all_files, MAX_TYPEDEFS),
            None => {
                lists(WIDE_MEMBERS, code[at].text)
                    || is_declared_wide(code[at].text, &all_files, MAX_TYPEDEFS)
            }
        }
    };
    let is_own = |(at, branch): (usize, conditions::Branch)| (!branch.knows_sizes).then_some(at);
    let places = conditions::branches(tokens).into_iter().enumerate().filter_map(is_own);
    let length = |argument: Option<&[Token]>, _| if argument.is_some_and(is_wide) { "l" } else { "" };
    let changes =
        Vec::from_iter(places.filter_map(|at| Some((at, formats::respelled(tokens, at, edits, length)?))));
    changes.into_iter().for_each(|(at, text)| edits.replace(&tokens[at], text));
}

fn is_wide_type(words: &[Token], files: &[Vec<Token>], typedefs: usize) -> bool {
    let is_typedef = |it: &Token| {
        typedefs > 0 && !lists(SPECIFIERS, it.text) && is_declared_wide(it.text, files, typedefs - 1)
    };
    words.iter().filter(|it| it.text == "long").count() > 1
        || words.iter().any(|it| lists(WIDE_TYPES, it.text))
        || words.last().is_some_and(is_typedef)
}

/// Whether a member, a type or a global has 8 bytes. It may be declared in any file.
fn is_declared_wide(name: &str, files: &[Vec<Token>], typedefs: usize) -> bool {
    files.iter().any(|code| {
        let is_shared = |at: &usize| enclosing(code, *at).is_none_or(|it| class_name(code, it).is_some());
        let mut types = (0..code.len())
            .filter(|&at| code[at].text == name)
            .filter_map(|at| Some((at, type_of(code, at)?)));
        types.any(|(at, words)| is_shared(&at) && is_wide_type(&code[words], files, typedefs))
    })
}

pub fn other_specifiers<'a>(tokens: &[Token<'a>], at: usize) -> Vec<&'a str> {
    let is_specifier = |it: &&Token| lists(SPECIFIERS, it.text) && it.directive == tokens[at].directive;
    let before = tokens[..at].iter().rev().take_while(is_specifier);
    before.chain(tokens[at + 1..].iter().take_while(is_specifier)).map(|it| it.text).collect()
}

fn has_long_suffix(number: &str) -> bool {
    let digits = number.trim_end_matches(['u', 'U', 'l', 'L']);
    let is_whole = !digits.contains('.') && (digits.contains(['x', 'X']) || !digits.contains(['e', 'E']));
    is_whole && number[digits.len()..].matches(['l', 'L']).count() == 1
}

/// Lets `time` and its like take the address of a `long`, as they did until Visual C++ 2005. The new calls work
/// for a `time_t` too.
pub fn adapt_times(code: &[Token], edits: &mut Edits) {
    let is_call = |&at: &usize| {
        lists(TAKE_A_TIME, code[at].text)
            && [1, 2].map(|it| text_at(code, at + it)) == ["(", "&"]
            && (!is_qualified(code, at) || text_before(code, at, 2) == "std")
            && list_items(code, at + 1).len() == 1
    };
    for at in (0..code.len()).filter(is_call) {
        let end = closing(code, at + 1);
        if code[at].text == "time" {
            let variable = edits.spelled(&code[at + 3..end]);
            code[at + 2..end].iter().for_each(|token| edits.replace(token, ""));
            edits.prefix(&code[at - 2 * usize::from(is_qualified(code, at))], &format!("({variable} = "));
            edits.replace(&code[end], "0))");
        } else {
            edits.replace(&code[at + 2], "GLASSIC_AS_TIME(");
            edits.suffix(&code[end], ")");
        }
    }
}

/// The macro that [`adapt_times`] uses: the address of a temporary `time_t`.
pub fn time_macro(language: Language) -> &'static str {
    match language {
        Language::C => "#define GLASSIC_AS_TIME(value) (__extension__ &(time_t){value})\n",
        Language::Cpp => "#define GLASSIC_AS_TIME(value) (&static_cast<const time_t &>(value))\n",
    }
}

/// The `width` of `&image->width` and of `(char *)width[i]`.
pub fn last_name<'a>(expression: &'a [Token<'a>]) -> Option<&'a Token<'a>> {
    let mut depth = 0;
    let is_outside_index = |token: &&Token| {
        depth += if matches!(token.text, "[" | "]") { nesting(token) } else { 0 };
        depth == 0 && token.kind == Kind::Word
    };
    expression.iter().filter(is_outside_index).last()
}
