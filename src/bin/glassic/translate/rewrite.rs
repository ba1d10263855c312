//! Edits a file's text so that gcc and clang take it as its own compiler did. No edit adds or removes a line.

use std::collections::{BTreeMap, HashMap};
use std::ops::Range;

use super::file::SourceFile;
use super::outline::body_after;
use super::remedies::{LVALUE, LineEdit, RENAMED, Remedies};
use super::tokens::{self, Kind, Token, closing, nesting, text_at, text_before};
use crate::c_text;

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

/// The new text of each token that changes, by where it starts, with where it ends.
#[derive(Default)]
struct Edits(BTreeMap<usize, (usize, String)>);

impl Edits {
    fn replace(&mut self, token: &Token, text: impl Into<String>) {
        self.0.insert(token.start, (token.end(), text.into()));
    }

    fn prefix(&mut self, token: &Token, text: &str) {
        self.0.entry(token.start).or_insert_with(|| (token.end(), token.text.into())).1.insert_str(0, text);
    }
}

pub fn apply(file: &SourceFile, respellings: &HashMap<String, String>, remedies: &Remedies) -> String {
    let tokens = file.tokens();
    let code = tokens::code(&tokens);
    let mut edits = Edits::default();
    for (index, token) in tokens.iter().enumerate() {
        let (previous, next) = (text_before(&tokens, index, 1), text_at(&tokens, index + 1));
        match (token.kind, token.text) {
            (Kind::HeaderName, written) => {
                respellings.get(written).into_iter().for_each(|spelling| edits.replace(token, spelling));
            }
            // clang would pass the name of a Windows library on to the linker.
            (Kind::Word, "comment") if token.directive == Some("pragma") => edits.replace(token, "ignored"),
            (Kind::Word, "GLvoid") if previous == "(" && next == ")" => edits.replace(token, "void  "),
            // From before the standard. A file that is opened for input is never created.
            (Kind::Word, "nocreate") if is_member_of_ios(&tokens, index) => edits.replace(token, "in"),
            (Kind::Word, name)
                if (remedies.renames(name) && !is_librarys(&tokens, index))
                    || is_font_as_number(&tokens, index) =>
            {
                edits.replace(token, format!("{name}{RENAMED}"));
            }
            // Code that was pasted from a web page or a slide.
            (Kind::Mark, "\u{A0}" | "\u{3000}" | "\u{200B}" | "\u{FEFF}") => edits.replace(token, " "),
            _ => {}
        }
    }
    if file.content.has_code_page_literals {
        keep_code_page_bytes(file, &tokens, &mut edits);
    }
    make_main_return_int(&code, &mut edits);
    if remedies.has_const_operands {
        make_operands_const(&code, &mut edits);
    }
    for (line, edit) in remedies.line_edits(&file.path) {
        edit_line(&tokens, &code, line, edit, &mut edits);
    }

    let original = &file.content.text;
    let (mut text, mut done) = (String::with_capacity(original.len()), 0);
    for (start, (end, replacement)) in edits.0 {
        text += &original[done..start];
        text += &replacement;
        done = end;
    }
    text + &original[done..]
}

/// As in `(int)GLUT_BITMAP_9_BY_15`, for which `compat/font_numbers.h` has an enumerator.
pub fn is_font_as_number(tokens: &[Token], index: usize) -> bool {
    let name = tokens[index].text;
    let is_font =
        name.starts_with("GLUT_BITMAP_") || matches!(name, "GLUT_STROKE_ROMAN" | "GLUT_STROKE_MONO_ROMAN");
    is_font
        && matches!(
            [3, 2, 1].map(|distance| text_before(tokens, index, distance)),
            [_, _, "case"] | [_, "int" | "GLint", ")"] | ["int" | "GLint", _, "="]
        )
}

fn is_member_of_ios(tokens: &[Token], index: usize) -> bool {
    matches!(
        [2, 1].map(|distance| text_before(tokens, index, distance)),
        ["ios" | "ifstream" | "fstream", "::"]
    )
}

fn is_librarys(tokens: &[Token], index: usize) -> bool {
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
                edits.replace(token, c_text::in_ascii(&bytes));
            }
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
            let is_bare = |index| !matches!(text_before(tokens, index, 1), "." | "->" | "::");
            for index in on_line.filter(|&index| tokens[index].text == name && is_bare(index)) {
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
        LineEdit::BindTemporaries => {
            for argument in computed_arguments(tokens, line) {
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
        LineEdit::HoistCounter(name) => {
            if let Some(index) = loop_declaring(code, name, line) {
                edits.replace(&code[index], format!("{} {name}; for", code[index + 2].text));
                edits.replace(&code[index + 2], "");
            }
        }
    }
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

/// The arguments that hold a call or arithmetic, of the calls that start on `line`.
pub fn computed_arguments(tokens: &[Token], line: usize) -> Vec<Range<usize>> {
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
        .flat_map(|index| list_items(tokens, index))
        .filter(is_computed)
        .collect()
}

/// What the commas separate in the brackets that open at `opening`.
fn list_items(tokens: &[Token], opening: usize) -> Vec<Range<usize>> {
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

fn make_operands_const(code: &[Token], edits: &mut Edits) {
    for opening in (0..code.len()).filter(|&index| code[index].text == "(") {
        let before = |distance| text_before(code, opening, distance);
        let is_arithmetic = |mark| matches!(mark, "+" | "-" | "*" | "/" | "=" | "^" | "%" | "!");
        let is_plain = before(2) == "operator" && is_arithmetic(before(1));
        // Such as `+=`, which changes its left operand.
        let is_compound = before(3) == "operator" && is_arithmetic(before(2)) && before(1) == "=";
        let is_copy = before(1) == text_at(code, opening + 1)
            && code.get(opening + 1).is_some_and(|it| it.kind == Kind::Word);
        if is_plain || is_compound || is_copy {
            let parameters = list_items(code, opening);
            for parameter in parameters.iter().rev().take(if is_plain { 2 } else { 1 }) {
                if text_at(code, parameter.start + 1) == "&" {
                    edits.prefix(&code[parameter.start], "const ");
                }
            }
        }
    }
}

/// The first `for (int name` before `line` that stands in the innermost block around that line to have one.
pub fn loop_declaring(code: &[Token], name: &str, line: usize) -> Option<usize> {
    let mut blocks = vec![None];
    for (index, token) in code.iter().enumerate().take_while(|(_, token)| token.line < line) {
        let declares = || {
            [1, 3, 4].map(|offset| text_at(code, index + offset)) == ["(", name, "="]
                && matches!(text_before(code, index, 1), ";" | "{" | "}")
        };
        match token.text {
            "{" => blocks.push(None),
            "}" => drop(blocks.pop()),
            "for" if declares() => drop(blocks.last_mut()?.get_or_insert(index)),
            _ => {}
        }
    }
    blocks.into_iter().flatten().next_back()
}
