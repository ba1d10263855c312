//! The names that a file declares outside its functions and classes.
//!
//! This is a reading of the tokens, not a parse: a macro can mislead it. It only ever proposes what the
//! compiler or the linker then confirms.

use super::tokens::{self, Kind, Token, closing, text_at, text_before};

const ENTRY_POINTS: [&str; 4] = ["main", "_tmain", "WinMain", "_tWinMain"];

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Variable,
    Function,
    /// A type or an enumerator.
    Type,
    Macro,
}

pub struct Declaration {
    pub name: String,
    /// The `Shape` of `Shape::draw`.
    pub class: Option<String>,
    pub role: Role,
    pub line: usize,
    /// Whether it gives the linker a symbol.
    pub is_exported: bool,
}

#[derive(Default)]
pub struct Outline {
    pub declarations: Vec<Declaration>,
    /// Whether it defines `main` or a Windows form of it.
    pub has_entry_point: bool,
    /// Whether it does so only for a macro such as `TEST`, which nothing here defines.
    pub is_entry_point_optional: bool,
}

impl Outline {
    pub fn of(tokens: &[Token]) -> Self {
        let mut outline = Self::default();
        for pair in tokens.windows(2) {
            if pair[0].kind == Kind::Directive && pair[0].directive == Some("define") {
                outline.add(&pair[1], None, Role::Macro, false);
            }
        }
        let code = tokens::code(tokens);
        let mut index = 0;
        while index < code.len() {
            index = outline.read_statement(&code, index) + 1;
        }

        let is_entry_point = |it: &&Declaration| {
            it.is_exported && it.class.is_none() && ENTRY_POINTS.contains(&it.name.as_str())
        };
        let lines: Vec<_> = outline.declarations.iter().filter(is_entry_point).map(|it| it.line).collect();
        outline.has_entry_point = !lines.is_empty();
        outline.is_entry_point_optional = matches!(lines[..], [line] if is_under_ifdef(tokens, line));
        outline
    }

    pub fn declares(&self, name: &str) -> bool {
        self.declarations.iter().any(|it| it.name == name && it.class.is_none())
    }

    /// Returns the index of the statement's last token.
    fn read_statement(&mut self, code: &[Token], start: usize) -> usize {
        let (mut is_type, mut is_static, mut is_extern, mut is_initialiser) = (false, false, false, false);
        let mut index = start;
        while let Some(token) = code.get(index) {
            let (previous, next) = (text_before(code, index, 1), text_at(code, index + 1));
            match token.text {
                ";" | "}" => break,
                // What a namespace or `extern "C"` holds is read as if it stood outside.
                "{" if previous == "\"C\"" || code[start].text == "namespace" => break,
                "{" | "(" | "[" => {
                    let end = closing(code, index);
                    if token.text == "{" && code[start..index].iter().any(|token| token.text == "enum") {
                        self.read_enumerators(&code[index..end]);
                    }
                    // This declares a pointer to a function.
                    if token.text == "(" && text_before(code, end, 2) == "*" && text_at(code, end + 1) == "("
                    {
                        let role = if is_type { Role::Type } else { Role::Variable };
                        self.add(&code[end - 1], None, role, !(is_type || is_static || is_extern));
                    }
                    index = end;
                }
                "typedef" => is_type = true,
                "static" => is_static = true,
                "extern" => is_extern = true,
                "=" if previous != "operator" => is_initialiser = true,
                "," => is_initialiser = false,
                "using" => is_initialiser = true,
                _ if token.kind != Kind::Word || is_initialiser => {}
                "__attribute__" | "__declspec" | "void" | "int" | "float" | "double" | "const" => {}
                _ if matches!(previous, "struct" | "class" | "union" | "enum") => {
                    if matches!(next, "{" | ":" | ";") {
                        self.add(token, None, Role::Type, false);
                    }
                }
                name => {
                    let qualifier = index - usize::from(previous == "~");
                    let class =
                        (text_before(code, qualifier, 1) == "::").then(|| text_before(code, qualifier, 2));
                    if name == "operator" || (next == "(" && text_at(code, index + 2) != "*") {
                        let opening = (index..code.len()).find(|&at| code[at].text == "(").unwrap_or(index);
                        let end = closing(code, opening);
                        let body = body_after(code, end);
                        // Arguments that no parameter list could hold construct an object.
                        let is_object = code[opening..end].get(1).is_some_and(|it| it.kind != Kind::Word);
                        let is_defined = body.is_some() || (is_object && !is_extern);
                        self.add(token, class, Role::Function, is_defined && !is_static && !is_type);
                        if let Some(body) = body {
                            return closing(code, body);
                        }
                        index = end;
                    } else if matches!(next, "=" | "," | ";" | "[") {
                        let role = if is_type { Role::Type } else { Role::Variable };
                        let is_defined = !is_extern || next == "=";
                        self.add(token, class, role, is_defined && !is_static && !is_type);
                    }
                }
            }
            index += 1;
        }
        index
    }

    fn read_enumerators(&mut self, list: &[Token]) {
        for pair in list.windows(2).filter(|pair| matches!(pair[0].text, "{" | ",")) {
            self.add(&pair[1], None, Role::Type, false);
        }
    }

    fn add(&mut self, name: &Token, class: Option<&str>, role: Role, is_exported: bool) {
        let class = class.map(str::to_owned);
        self.declarations.push(Declaration {
            name: name.text.into(),
            class,
            role,
            line: name.line,
            is_exported,
        });
    }
}

/// The `{` of the function whose parameter list ends at `end`, if this is its definition.
pub fn body_after(code: &[Token], end: usize) -> Option<usize> {
    // K&R C declares the parameters between the list and the body.
    let is_k_and_r = code.get(end + 1).is_some_and(|token| token.kind == Kind::Word)
        && matches!(text_before(code, end, 2), "(" | ",")
        && !matches!(text_before(code, end, 1), "void" | "int" | "float" | "double" | "bool" | "char")
        && !matches!(text_at(code, end + 1), "const" | "noexcept" | "throw" | "__attribute__");
    let has_initialisers = text_at(code, end + 1) == ":";
    let mut index = end + 1;
    loop {
        match code.get(index)?.text {
            "{" => return Some(index),
            "(" if is_k_and_r => return None,
            "(" => index = closing(code, index),
            ";" | "," if is_k_and_r => {}
            "," if has_initialisers => {}
            ";" | "," | "=" | "}" => return None,
            _ => {}
        }
        index += 1;
    }
}

fn is_under_ifdef(tokens: &[Token], line: usize) -> bool {
    let mut open = Vec::new();
    for token in tokens.iter().take_while(|token| token.line < line).filter(|it| it.kind == Kind::Directive) {
        match token.directive {
            Some(name @ ("if" | "ifdef" | "ifndef")) => open.push(name == "ifdef"),
            Some("else" | "elif") => open.iter_mut().rev().take(1).for_each(|is_ifdef| *is_ifdef = false),
            Some("endif") => drop(open.pop()),
            _ => {}
        }
    }
    open.contains(&true)
}
