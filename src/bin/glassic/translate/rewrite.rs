//! Edits a file's text so that gcc and clang take it as its own compiler did. No edit adds or removes a line.

use std::ops::Range;

use super::conversions::{self, Cast};
use super::corrections::{Corrections, LVALUE, LineEdit, RENAMED};
use super::counters;
use super::edits::Edits;
use super::longs;
use super::operands::Signatures;
use crate::sources::file::SourceFile;
use crate::sources::unit::Unit;
use crate::syntax::outline::body_after;
use crate::syntax::scopes::{declaration_of, enclosing, is_qualified, list_items, type_of};
use crate::syntax::tokens::{self, Kind, Token, closing, nesting, text_at, text_before};
use crate::syntax::{conditions, literals};

/// A statement with one of these shows its text on the terminal or in a title, or names a file.
const WANTS_UTF_8: [&str; 14] = [
    "printf",
    "printf_s",
    "fprintf",
    "puts",
    "perror",
    "cout",
    "cerr",
    "fopen",
    "ifstream",
    "auxDIBImageLoad",
    "glutCreateWindow",
    "glutSetWindowTitle",
    "MessageBox",
    "MessageBoxA",
];

/// Members of the standard library's classes that are also functions of libc.
const STANDARD_MEMBERS: [&str; 6] = ["open", "close", "read", "write", "remove", "getline"];

/// The corrected text of each of the unit's files.
pub fn apply(unit: &Unit, corrections: &Corrections) -> Vec<String> {
    let mut signatures = corrections.has_operator_overloads.then(Signatures::default);
    if let Some(signatures) = &mut signatures {
        unit.files.iter().for_each(|file| signatures.read(&tokens::code(&file.tokens())));
    }
    // Headers come first, so that an overload follows its function's declaration and not its definition.
    let numbers = (1..unit.files.len()).chain([0]);
    let mut texts =
        Vec::from_iter(numbers.map(|number| corrected(unit, number, corrections, signatures.as_mut())));
    texts.rotate_right(1);
    texts
}

fn corrected(
    unit: &Unit,
    number: usize,
    corrections: &Corrections,
    signatures: Option<&mut Signatures>,
) -> String {
    let file = &unit.files[number];
    let tokens = file.tokens();
    let code = tokens::code(&tokens);
    let mut edits = Edits::default();
    for (index, token) in tokens.iter().enumerate() {
        let (previous, next) = (text_before(&tokens, index, 1), text_at(&tokens, index + 1));
        match (token.kind, token.text) {
            (Kind::HeaderName, written) => {
                unit.respelled(number, written)
                    .into_iter()
                    .for_each(|spelling| edits.replace(token, spelling));
            }
            // clang would pass the name of a Windows library on to the linker.
            (Kind::Word, "comment") if token.directive == Some("pragma") => edits.replace(token, "ignored"),
            (Kind::Word, "GLvoid") if previous == "(" && next == ")" => edits.replace(token, "void  "),
            // These flags are from before the standard. A file that is opened for input is never created.
            (Kind::Word, "nocreate") if is_member_of_ios(&tokens, index) => edits.replace(token, "in"),
            (Kind::Word, name)
                if (corrections.renames(name) && !is_library_header(&tokens, index))
                    || is_font_as_number(&tokens, index, !corrections.narrowed_files.is_empty()) =>
            {
                edits.replace(token, format!("{name}{RENAMED}"));
            }
            (Kind::Word, name)
                if corrections.files_for_linux.contains(&number) && conditions::is_in_condition(token) =>
            {
                as_on_linux(name).into_iter().for_each(|it| edits.replace(token, it));
            }
            // Such characters come with code that was pasted from a web page or a slide.
            (Kind::Mark, "\u{A0}" | "\u{3000}" | "\u{200B}" | "\u{FEFF}") => edits.replace(token, " "),
            _ => {}
        }
    }
    if file.has_code_page_literals() {
        keep_code_page_bytes(file, &tokens, &mut edits);
    }
    drop_unknown_escapes(&tokens, &mut edits);
    make_main_return_int(&code, &mut edits);
    if corrections.narrowed_files.contains(&number) {
        longs::narrow_types(file, &tokens, &mut edits);
        longs::narrow_formats(unit, &tokens, &mut edits);
        if corrections.has_resized_type {
            longs::adapt_times(&code, &mut edits);
        }
    }
    if corrections.widened_files.contains(&number) {
        longs::widen_types(file, &tokens, &mut edits);
        longs::widen_formats(&tokens, &mut edits);
    }
    for (line, edit) in corrections.line_edits(&file.path) {
        edit_line(&tokens, &code, line, edit, &mut edits);
    }
    counters::hoist(&tokens, &code, &corrections.escaping_counters(file, &code), &mut edits);
    if let Some(signatures) = signatures {
        signatures.add_overloads(&code, &mut edits);
    }
    edits.apply(&file.content.text)
}

/// Whether a font is used as a number, as in `(int)GLUT_BITMAP_9_BY_15`. `compat/font_numbers.h` has those numbers.
pub fn is_font_as_number(tokens: &[Token], index: usize, is_long_narrow: bool) -> bool {
    let name = tokens[index].text;
    let is_font =
        name.starts_with("GLUT_BITMAP_") || matches!(name, "GLUT_STROKE_ROMAN" | "GLUT_STROKE_MONO_ROMAN");
    let is_small = |name: &str| matches!(name, "int" | "GLint") || (is_long_narrow && name == "long");
    is_font
        && match [3, 2, 1].map(|distance| text_before(tokens, index, distance)) {
            [_, _, "case"] => true,
            [_, name, ")"] | [name, _, "="] => is_small(name),
            _ => false,
        }
}

/// A macro that Emscripten defines if Linux defines `name`, and otherwise does not. Defining Linux's own macros
/// would mislead the system's headers. A branch for Emscripten is meant for its own GL, and not for ours.
fn as_on_linux(name: &str) -> Option<&'static str> {
    match name {
        "__linux__" | "__linux" | "linux" | "__gnu_linux__" => Some("__unix__"),
        "__EMSCRIPTEN__" | "EMSCRIPTEN" => Some("GLASSIC_NEVER_DEFINED"),
        _ => None,
    }
}

fn is_member_of_ios(tokens: &[Token], index: usize) -> bool {
    matches!(
        [2, 1].map(|distance| text_before(tokens, index, distance)),
        ["ios" | "ifstream" | "fstream", "::"]
    )
}

fn is_library_header(tokens: &[Token], index: usize) -> bool {
    match text_before(tokens, index, 1) {
        "::" => text_before(tokens, index, 2) == "std",
        "." | "->" => STANDARD_MEMBERS.contains(&tokens[index].text) && text_at(tokens, index + 1) == "(",
        _ => false,
    }
}

/// `'ü'` must stay one byte, and so must each letter of a text for GLUT's fonts, which are Latin-1.
fn keep_code_page_bytes(file: &SourceFile, tokens: &[Token], edits: &mut Edits) {
    for statement in tokens.split(|token| matches!(token.text, ";" | "{" | "}")) {
        let wants_utf_8 = statement.iter().any(|token| WANTS_UTF_8.contains(&token.text));
        for token in statement.iter().filter(|token| !token.text.is_ascii()) {
            let latin_1: Option<Vec<u8>> = token.text.chars().map(|it| u8::try_from(it).ok()).collect();
            let bytes = match token.kind {
                Kind::Character if file.content.encoding.is_single_byte() => {
                    Some(file.content.encoding.encode(token.text).0.into_owned())
                }
                Kind::Character => latin_1,
                Kind::Text if token.text.starts_with('"') && !wants_utf_8 => latin_1,
                _ => None,
            };
            if let Some(bytes) = bytes {
                edits.replace(token, literals::in_ascii(&bytes));
            }
        }
    }
}

/// Older compilers take `\o` and `\N` for plain letters. C++23 has made them the start of an escape with braces.
fn drop_unknown_escapes(tokens: &[Token], edits: &mut Edits) {
    for token in tokens
        .iter()
        .filter(|it| it.text.starts_with('"') && (it.text.contains("\\o") || it.text.contains("\\N")))
    {
        let without_backslash = |piece: &str| {
            let is_letter = |(at, _): &(usize, char)| {
                piece[at + 1..].starts_with(['o', 'N']) && !piece[at + 2..].starts_with('{')
            };
            String::from_iter(piece.char_indices().filter(|it| it.1 != '\\' || !is_letter(it)).map(|it| it.1))
        };
        if token.kind == Kind::Text {
            edits.replace(
                token,
                Vec::from_iter(edits.text(token).split("\\\\").map(without_backslash)).join("\\\\"),
            );
        }
    }
}

/// C++ refuses `void main`, and in C its exit status is whatever a register held.
fn make_main_return_int(code: &[Token], edits: &mut Edits) {
    let mut depth = 0;
    for (index, token) in code.iter().enumerate() {
        depth += nesting(token);
        if depth != 0 || token.text != "main" || text_at(code, index + 1) != "(" {
            continue;
        }
        match text_before(code, index, 1) {
            "void" | "GLvoid" => edits.replace(&code[index - 1], "int "),
            "" | ";" | "}" => edits.prefix(token, "int "),
            _ => continue,
        }
        let Some(mut inner) = body_after(code, closing(code, index + 1)) else { continue };
        let end = closing(code, inner);
        while inner < end {
            let is_lambda = code[inner].text == "[" && matches!(text_before(code, inner, 1), "(" | "," | "=");
            if is_lambda {
                inner = (inner..end).find(|&at| code[at].text == "{").map_or(end, |body| closing(code, body));
            } else if code[inner].text == "return" && text_at(code, inner + 1) == ";" {
                edits.replace(&code[inner], "return 0");
            }
            inner += 1;
        }
    }
}

fn edit_line(tokens: &[Token], code: &[Token], line: usize, edit: &LineEdit, edits: &mut Edits) {
    let mut on_line = (0..tokens.len()).filter(|&index| tokens[index].line == line);
    match edit {
        LineEdit::MeanGlobal(name) => {
            // The line may also declare the name, or use a local variable that has it.
            let is_in_doubt =
                |index: usize| match code.binary_search_by_key(&tokens[index].start, |it| it.start) {
                    _ if is_qualified(tokens, index) => false,
                    Ok(at) => !is_being_declared(code, at) && !is_local(code, at),
                    Err(_) => true,
                };
            for index in on_line.filter(|&index| tokens[index].text == name && is_in_doubt(index)) {
                edits.prefix(&tokens[index], " ::");
            }
        }
        LineEdit::AddInt => {
            let is_name =
                |&index: &usize| !matches!(tokens[index].text, "static" | "const" | "extern" | "inline");
            on_line.find(is_name).into_iter().for_each(|index| edits.prefix(&tokens[index], "int "));
        }
        LineEdit::DropStatic => {
            on_line
                .find(|&index| tokens[index].text == "static")
                .into_iter()
                .for_each(|index| edits.replace(&tokens[index], ""));
        }
        LineEdit::EmitInline => {
            let keyword = on_line.find(|&index| matches!(tokens[index].text, "inline" | "__inline"));
            keyword.into_iter().for_each(|index| edits.replace(&tokens[index], "__attribute__((weak))"));
        }
        LineEdit::BindTemporaries(named) => {
            let arguments = computed_arguments(tokens, line).into_iter();
            for (_, argument) in arguments.filter(|(callee, _)| named.as_ref().is_none_or(|it| it == callee))
            {
                edits.prefix(&tokens[argument.start], &format!("{LVALUE}("));
                edits.prefix(&tokens[argument.end], ")");
            }
        }
        LineEdit::RenameSymbol(name) => {
            if let Some(end) = end_of_global_declarator(code, name, line) {
                edits.prefix(end, &format!(" __asm__(\"{name}{RENAMED}\")"));
            }
        }
        LineEdit::KeepMember(name) => {
            let is_member = |index| matches!(text_before(tokens, index, 1), "." | "->");
            for index in on_line.filter(|&index| tokens[index].text == name && is_member(index)) {
                edits.replace(&tokens[index], name);
            }
        }
        LineEdit::Cast(Cast { ends: [first, last], to }) => {
            edits.prefix(&tokens[*first], &format!("({to})("));
            edits.suffix(&tokens[*last], ")");
        }
        LineEdit::ClearArray => on_line.for_each(|index| _ = clear_array(tokens, index, edits)),
        LineEdit::DropDefaults => {
            let is_default = |&index: &usize| {
                tokens[index].text == "="
                    && enclosing(tokens, index)
                        .is_some_and(|list| tokens[list].text == "(" && enclosing(tokens, list).is_none())
            };
            for index in on_line.filter(is_default) {
                let value = &tokens[index..conversions::expression_after(tokens, index).end];
                value.iter().filter(|it| !it.text.contains('\n')).for_each(|token| edits.replace(token, ""));
            }
        }
        LineEdit::ComputeAtRunTime => {
            on_line
                .filter(|&index| tokens[index].text == "constexpr")
                .for_each(|index| edits.replace(&tokens[index], "const"));
        }
        // The whole file is read for these.
        LineEdit::CounterAfterLoop(_) => {}
    }
}

/// Turns `name[size] = {0};` into a declaration and a call, if `at` is its `=`.
fn clear_array(tokens: &[Token], at: usize, edits: &mut Edits) -> Option<()> {
    let length = match [0, 1, 2, 3, 4].map(|it| text_at(tokens, at + it)) {
        ["=", "{", "}", ";", _] => 3,
        ["=", "{", "0" | "0.0" | "0.0f" | "false" | "NULL", "}", ";"] => 4,
        _ => return None,
    };
    let mut end = at;
    while text_before(tokens, end, 1) == "]" {
        end = (0..end).rfind(|&it| tokens[it].text == "[" && closing(tokens, it) == end - 1)?;
    }
    let name = text_before(tokens, end, 1);
    (end < at).then(|| {
        tokens[at..at + length].iter().for_each(|token| edits.replace(token, ""));
        edits.suffix(&tokens[at], &format!("; __builtin_memset({name}, 0, sizeof {name})"));
    })
}

fn is_being_declared(code: &[Token], at: usize) -> bool {
    type_of(code, at).is_some() || (text_before(code, at, 1) == "}" && text_at(code, at + 1) == ";")
}

fn is_local(code: &[Token], at: usize) -> bool {
    declaration_of(code, at).is_some_and(|declarator| enclosing(code, declarator).is_some())
}

/// The token after `name` and its dimensions. In a namespace, the symbol is not that of libc anyway.
fn end_of_global_declarator<'a>(code: &'a [Token<'a>], name: &str, line: usize) -> Option<&'a Token<'a>> {
    let is_global = |index: usize| {
        let mut around = (0..index).filter(|&at| nesting(&code[at]) > 0 && closing(code, at) > index);
        around.all(|at| text_before(code, at, 1) == "\"C\"")
    };
    let mut end =
        1 + (0..code.len()).find(|&at| code[at].line == line && code[at].text == name && is_global(at))?;
    while text_at(code, end) == "[" {
        end = closing(code, end) + 1;
    }
    code.get(end).filter(|token| matches!(token.text, "=" | "," | ";"))
}

/// The arguments that hold a call or arithmetic, of the calls that start on `line`, each with its callee.
pub fn computed_arguments<'a>(tokens: &[Token<'a>], line: usize) -> Vec<(&'a str, Range<usize>)> {
    let is_call = |&index: &usize| {
        let name = &tokens[index - 1];
        tokens[index].line == line
            && tokens[index].text == "("
            && name.kind == Kind::Word
            && !matches!(name.text, "if" | "for" | "while" | "switch" | "sizeof" | "return")
            && !matches!(text_at(tokens, closing(tokens, index) + 1), "{" | "const" | ":")
    };
    let is_computed = |range: &Range<usize>| {
        tokens[range.clone()].iter().skip(1).any(|it| matches!(it.text, "(" | "+" | "-" | "*" | "/"))
    };
    (1..tokens.len())
        .filter(is_call)
        .flat_map(|index| list_items(tokens, index).into_iter().map(move |it| (tokens[index - 1].text, it)))
        .filter(|(_, argument)| is_computed(argument))
        .collect()
}
