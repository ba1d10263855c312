//! Warns of the corrections that choose between two meanings, since the author may have meant the other.

use std::collections::BTreeMap;

use super::conversions::Cast;
use super::corrections::{Corrections, LineEdit};
use crate::base::log::{Note, Place};
use crate::compiler::Dialect;
use crate::sources::file::SourceFile;
use crate::sources::unit::Unit;
use crate::syntax::tokens;

/// A code, a message and a help.
type Warning = (&'static str, String, &'static str);

/// The warnings for a unit that has compiled with these corrections.
pub fn of(unit: &Unit, corrections: &Corrections, dialect: Dialect) -> Vec<Note> {
    let mut notes = Vec::new();
    for file in &unit.files {
        let mut lines = BTreeMap::<Warning, Vec<usize>>::new();
        in_file(file, corrections).for_each(|(line, warning)| lines.entry(warning).or_default().push(line));
        let mut groups = Vec::from_iter(lines);
        groups.sort_by_key(|(_, lines)| lines[0]);
        for ((code, message, help), mut lines) in groups {
            lines.dedup();
            let others = Vec::from_iter(lines[1..].iter().map(usize::to_string)).join(", ");
            let message =
                if others.is_empty() { message } else { format!("{message} (also at line {others})") };
            notes.push(Note::warning(code, Some(Place::new(&file.path, lines[0])), message, help));
        }
    }
    let source = &unit.files[0].path;
    if dialect != Dialect::Usual {
        let message =
            format!("compiling {} as {}, since it needs that standard", source.display(), dialect.name());
        notes.push(Note::guess("guessed-language", source, None, message));
    }
    if corrections.leaves_glm_uninitialized {
        let message = format!(
            "glm's matrices start without a value in {}, since a union there has one of its types",
            source.display()
        );
        notes.push(Note::warning(
            "glm-without-values",
            None,
            message,
            "give each matrix a value, as in glm::mat4(1.0f)",
        ));
    }
    notes
}

fn in_file(file: &SourceFile, corrections: &Corrections) -> impl Iterator<Item = (usize, Warning)> {
    let mut all = Vec::from_iter(
        corrections.line_edits(&file.path).filter_map(|(line, edit)| Some((line, of_edit(edit)?))),
    );
    for escape in corrections.escaping_counters(file, &tokens::code(&file.tokens())) {
        let message = format!(
            "`{}` is used after the loop at line {} that declares it, and keeps its last value, as in Visual C++ 6",
            escape.name, escape.loop_line
        );
        let help = "if you meant another variable, correct the name; otherwise declare it before the loop";
        all.push((escape.use_line, ("counter-after-loop", message, help)));
    }
    for function in corrections.renamed_functions(file) {
        let message =
            format!("the system has a `{}` too, and every call goes to the program's own", function.name);
        all.push((function.line, ("replaced-function", message, "give the function another name")));
    }
    all.into_iter()
}

fn of_edit(edit: &LineEdit) -> Option<Warning> {
    Some(match edit {
        LineEdit::MeanGlobal(name) => (
            "ambiguous-name",
            format!("`{name}` is taken for the program's own, and not for the standard library's"),
            "give the program's own another name, or write `std::` or `::` before it",
        ),
        LineEdit::AddInt => (
            "missing-type",
            "a declaration without a type is an `int`, which drops any fraction".into(),
            "write its type",
        ),
        LineEdit::BindTemporaries(_) => (
            "temporary-argument",
            "a temporary is passed by a reference that is not `const`, as MSVC allows, so a change to it is lost".into(),
            "make the parameter a `const` reference, or pass a variable",
        ),
        LineEdit::Cast(Cast { to, .. }) => (
            "invalid-conversion",
            format!("a value is cast to `{to}`, which C++ does not do by itself"),
            "give the value that type, or write the cast",
        ),
        // The first has a warning for each loop, and the others leave the program only one meaning.
        LineEdit::CounterAfterLoop(_)
        | LineEdit::ComputeAtRunTime
        | LineEdit::DropDefaults
        | LineEdit::DropStatic
        | LineEdit::ClearArray
        | LineEdit::EmitInline
        | LineEdit::RenameSymbol(_)
        | LineEdit::KeepMember(_) => return None,
    })
}
