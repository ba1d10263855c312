//! The corrections for the faults that draw no diagnostic from the compiler. The first attempt starts with them.

use std::collections::BTreeSet;

use super::{Corrections, GLEW, LineEdit};
use crate::catalog::known_names;
use crate::sources::file::SourceFile;
use crate::sources::unit::{self, Unit};
use crate::syntax::Language;
use crate::syntax::outline::Role;
use crate::syntax::scopes;
use crate::syntax::tokens::{self, Kind, Token};
use crate::translate::counters;
use crate::translate::rewrite;

impl Corrections {
    /// A variable named like a function of libc is renamed at once. Otherwise a unit that only declares
    /// it `extern` would compile, and be linked to the function.
    pub fn initial(unit: &Unit, language: Language, narrowed_files: BTreeSet<usize>) -> Self {
        let is_called = |name: &str| {
            let calls = |file: &SourceFile| {
                file.tokens().windows(2).any(|it| it[0].text == name && it[1].text == "(")
            };
            unit.files.iter().any(calls)
        };
        let (mut renamed, mut relabelled) = (BTreeSet::new(), Vec::new());
        for file in &unit.files {
            let globals =
                file.outline.declarations.iter().filter(|it| it.role == Role::Variable && it.class.is_none());
            for global in globals.filter(|it| known_names::is_function_of_libc(&it.name)) {
                if is_called(&global.name) {
                    relabelled.push((
                        file.path.clone(),
                        global.line,
                        LineEdit::RenameSymbol(global.name.clone()),
                    ));
                } else {
                    renamed.insert(global.name.clone());
                }
            }
        }
        let c_files = unit.files.iter().filter(|_| language == Language::C);
        let line_edits = c_files.flat_map(|file| {
            bodiless_inlines(file, unit)
                .into_iter()
                .map(|line| (file.path.clone(), line, LineEdit::EmitInline))
        });
        let numbers_fonts = unit.files.iter().any(|file| {
            let tokens = file.tokens();
            (0..tokens.len())
                .any(|index| rewrite::is_font_as_number(&tokens, index, !narrowed_files.is_empty()))
        });
        let headers = numbers_fonts.then(|| unit::our_include("compat/font_numbers.h")).into_iter().collect();
        let counters = unit.files.iter().enumerate().flat_map(|(number, file)| {
            let uses = counters::unreported(unit, number).into_iter();
            uses.map(|(line, name)| (file.path.clone(), line, LineEdit::CounterAfterLoop(name)))
        });
        let line_edits = line_edits.chain(relabelled).chain(counters).collect();
        let mut corrections = Self { renamed, headers, line_edits, narrowed_files, ..Self::default() };
        // After `using namespace std`, it would be taken for `std::byte` without a word.
        if unit.includes_ours("compat/windows.h") && uses_as_type(unit, "byte") {
            corrections.windows_types.insert("byte");
        }
        if unit.includes_ours(GLEW) {
            corrections.gl_pointers = assigned_gl_functions(unit);
        }
        corrections
    }
}

/// The lines of the `inline` functions of C that no other declaration makes external.
fn bodiless_inlines(file: &SourceFile, unit: &Unit) -> Vec<usize> {
    let code = tokens::code(&file.tokens());
    let is_lone = |line: &usize| {
        let mut functions = file.outline.declarations.iter().filter(|it| it.line == *line && it.is_exported);
        functions
            .next()
            .is_some_and(|it| unit.declarations().filter(|other| other.name == it.name).count() == 1)
    };
    let is_plain = |index: &usize| {
        matches!(code[*index].text, "inline" | "__inline")
            && matches!(tokens::text_before(&code, *index, 1), "" | ";" | "}")
    };
    (0..code.len()).filter(is_plain).map(|index| code[index].line).filter(is_lone).collect()
}

/// The GL functions that the unit assigns to, as in `if (!glFoo) glFoo = glFooEXT;`.
fn assigned_gl_functions(unit: &Unit) -> BTreeSet<String> {
    let mut names = BTreeSet::new();
    for code in unit.files.iter().map(|file| tokens::code(&file.tokens())) {
        let is_assigned = |&at: &usize| {
            code[at].text.starts_with("gl")
                && tokens::text_at(&code, at + 1) == "="
                && tokens::text_at(&code, at + 2) != "="
                && !scopes::is_qualified(&code, at)
                && known_names::is_gl_function(code[at].text)
                && !unit.declares(code[at].text)
        };
        names.extend((0..code.len()).filter(is_assigned).map(|at| code[at].text.to_owned()));
    }
    names
}

/// Whether the unit has `name` as a type that it does not declare, and that is not `std`'s.
fn uses_as_type(unit: &Unit, name: &str) -> bool {
    let is_type = |[before, word, after]: &[Token; 3]| {
        word.text == name
            && !matches!(before.text, "::" | "." | "->")
            && (after.kind == Kind::Word || "*&>)".contains(after.text))
    };
    let is_lean = unit.declares("WIN32_LEAN_AND_MEAN");
    !is_lean
        && !unit.declares(name)
        && unit.files.iter().any(|file| file.tokens().array_windows().any(is_type))
}
