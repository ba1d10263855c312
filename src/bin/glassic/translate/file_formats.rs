//! Finds where a program depends on the size of `long` to read or write a file.

use std::collections::HashSet;
use std::ops::Range;

use super::longs::{last_name, other_specifiers};
use crate::base::log::Place;
use crate::sources::file::SourceFile;
use crate::syntax::scopes::{class_name, declaration_of, list_items, type_of};
use crate::syntax::tokens::{self, Kind, Token, closing, lists, nesting, text_at, text_before};

/// The first two arguments of these may be the memory whose bytes they move.
const MOVE_BYTES: &str =
    "fread fwrite fread_s read write _read _write readsome sgetn sputn ReadFile WriteFile memcpy memmove";

/// The first place where the bytes of a `long`, alone or in a structure, may come from a file or go to one.
pub fn first_use_of_long(files: &[&SourceFile]) -> Option<Place> {
    let tokens = Vec::from_iter(files.iter().map(|file| file.tokens()));
    let holders = holders(&tokens);
    // A macro that calls one of them takes a variable where they take its address.
    let is_macro = |name: &str| {
        let defines = |pair: &[Token]| pair[0].directive == Some("define") && pair[1].text == name;
        tokens.iter().any(|file| {
            let body = file
                .windows(2)
                .position(|it| it[0].kind == Kind::Directive && defines(it))
                .map(|at| &file[at + 1..]);
            let mut words = body
                .into_iter()
                .flatten()
                .take_while(|it| it.directive.is_some() && it.kind != Kind::Directive);
            words.any(|it| lists(MOVE_BYTES, it.text))
        })
    };
    files.iter().zip(&tokens).find_map(|(file, tokens)| {
        let reader = Reader { code: &tokens::code(tokens), holders: &holders };
        let is_macro_call = |at: usize| {
            text_at(reader.code, at + 1) == "("
                && !reader.code[at].text.contains(char::is_lowercase)
                && reader.arguments(at).any(|it| reader.names_holder(it))
                && is_macro(reader.code[at].text)
        };
        let mut words = (0..reader.code.len()).filter(|&at| reader.code[at].kind == Kind::Word);
        let at =
            words.find(|&at| reader.is_pointer_cast(at) || reader.is_transfer(at) || is_macro_call(at))?;
        Some(Place::new(&file.path, reader.code[at].line))
    })
}

struct Reader<'a> {
    code: &'a [Token<'a>],
    holders: &'a HashSet<&'a str>,
}

impl Reader<'_> {
    /// Whether the word is a type or a variable that has a `long` in it.
    fn holds(&self, at: usize) -> bool {
        let is_holder = |at: usize| self.holders.contains(self.code[at].text) && is_lone(self.code, at);
        // Another variable may have its name.
        let own_type = || type_of(self.code, declaration_of(self.code, at)?);
        is_holder(at) && own_type().is_none_or(|mut words| words.any(is_holder))
    }

    fn names_holder(&self, expression: Range<usize>) -> bool {
        let name = last_name(&self.code[expression.clone()]);
        expression
            .into_iter()
            .any(|at| name.is_some_and(|it| it.start == self.code[at].start) && self.holds(at))
    }

    fn arguments(&self, callee: usize) -> impl Iterator<Item = Range<usize>> {
        let is_call = text_at(self.code, callee + 1) == "(" && type_of(self.code, callee).is_none();
        is_call.then(|| list_items(self.code, callee + 1)).into_iter().flatten()
    }

    /// Whether this is a cast such as `*(long *)(bytes + 18)`. New memory has no bytes of a file yet.
    fn is_pointer_cast(&self, at: usize) -> bool {
        let star = at + 1 + usize::from(text_at(self.code, at + 1) == "int");
        let is_cast = match [text_at(self.code, star), text_at(self.code, star + 1)] {
            ["*", ")"] => !matches!(text_at(self.code, star + 2), ";" | "{" | "const" | ")" | ","),
            ["*", ">"] => (1..5).any(|it| text_before(self.code, at, it) == "reinterpret_cast"),
            _ => false,
        };
        is_cast && self.holds(at) && !(star + 2..star + 5).any(|it| text_at(self.code, it).ends_with("alloc"))
    }

    /// A call of one of [`MOVE_BYTES`], or of a function of the program's that looks like one.
    fn is_transfer(&self, at: usize) -> bool {
        let name = self.code[at].text;
        let has = |argument: &Range<usize>, word: &str| {
            self.code[argument.clone()].iter().any(|it| it.text == word)
        };
        let passes = |word: &str| self.arguments(at).any(|it| has(&it, word) && self.names_holder(it));
        if lists(MOVE_BYTES, name) {
            let memory =
                if name.starts_with('f') || name.starts_with('s') || text_before(self.code, at, 1) == "." {
                    1
                } else {
                    2
                };
            return self.arguments(at).take(memory).any(|it| self.names_holder(it)) || passes("sizeof");
        }
        let is_named_so =
            ["read", "write"].iter().any(|it| name.to_lowercase().replace("thread", "").contains(it));
        let is_template = is_named_so && text_at(self.code, at + 1) == "<";
        (is_template && (at + 2..self.code.len().min(at + 4)).any(|it| self.holds(it)))
            || (passes("&")
                && (is_named_so
                    || self.arguments(at).any(|it| has(&it, "sizeof") || (it.len() == 1 && has(&it, "4")))
                        && name != "memset"))
    }
}

/// False for a `long` that is part of `long long` or `long double`.
fn is_lone(tokens: &[Token], at: usize) -> bool {
    tokens[at].text != "long"
        || !other_specifiers(tokens, at).iter().any(|it| matches!(*it, "long" | "double"))
}

/// The names of the types, variables and members that are a `long` or have one in them.
fn holders<'a>(files: &[Vec<Token<'a>>]) -> HashSet<&'a str> {
    // Each pair says that the second name holds a `long` if the first does.
    let mut implications = Vec::new();
    for tokens in files {
        let is_macro =
            |at: &usize| tokens[*at].kind == Kind::Directive && tokens[*at].directive == Some("define");
        for at in (0..tokens.len()).filter(is_macro) {
            let body = (at + 2..tokens.len()).take_while(|&it| tokens[it].line == tokens[at].line);
            implications.extend(
                body.filter(|&it| is_lone(tokens, it)).map(|it| (tokens[it].text, text_at(tokens, at + 1))),
            );
        }
        let code = tokens::code(tokens);
        let mut open = Vec::new();
        for at in 0..code.len() {
            match nesting(&code[at]) {
                1 => open.push(at),
                -1 => drop(open.pop()),
                _ => {}
            }
            // A list of values declares nothing, and can be very long.
            let is_list = |it: &usize| {
                text_before(&code, *it, 1) == "="
                    || (1..3).any(|back| text_before(&code, *it, back) == "enum")
            };
            let is_candidate = text_at(&code, at + 1) != "(" && !open.iter().any(is_list);
            let Some(range) = is_candidate.then(|| type_of(&code, at)).flatten() else { continue };
            let mut names = vec![code[at].text];
            if let Some((body, name)) = open.last().and_then(|&it| Some((it, class_name(&code, it)?))) {
                // A structure's names can follow its body, as in `typedef struct tag { ... } Name, *Pointer;`.
                let after = code[closing(&code, body)..].iter().take_while(|it| it.text != ";");
                names.extend(after.filter(|it| it.kind == Kind::Word).map(|it| it.text).chain([name]));
            }
            for word in range.filter(|&it| is_lone(&code, it)) {
                implications.extend(names.iter().map(|name| (code[word].text, *name)));
            }
        }
    }
    let mut holders = HashSet::from(["long"]);
    loop {
        let count = holders.len();
        for (part, whole) in &implications {
            if holders.contains(part) {
                holders.insert(whole);
            }
        }
        if holders.len() == count {
            return holders;
        }
    }
}
