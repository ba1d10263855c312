//! The functions and constants that our headers declare.

use std::collections::BTreeSet;
use std::process::Command;

use crate::support::ROOT;

pub struct Function {
    pub name: String,
    pub result: String,
    pub parameters: Vec<Parameter>,
}

pub struct Parameter {
    pub name: String,
    /// Without `const` and stars. `callback` for any pointer to a function.
    pub base: String,
    pub stars: usize,
    pub is_const: bool,
}

fn preprocessed(option: &str) -> String {
    let mut cc = Command::new("cc");
    cc.args(["-E", option, "-xc", "-DGL_GLEXT_PROTOTYPES=", "-Iinclude", "/dev/null"]).current_dir(ROOT);
    let output = cc.args(["-include", "GL/freeglut.h", "-include", "glassic/view.h"]).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Those that are whole numbers.
pub fn constants() -> BTreeSet<String> {
    let constant = |line: &str| {
        let (name, value) = line.strip_prefix("#define ")?.split_once(' ')?;
        let is_ours = ["GL_", "GLU_", "GLUT_"].iter().any(|prefix| name.starts_with(prefix));
        (is_ours && value.starts_with(|first: char| first.is_ascii_digit()) && !value.contains('.'))
            .then(|| name.to_owned())
    };
    preprocessed("-dM").lines().filter_map(constant).collect()
}

pub fn functions() -> Vec<Function> {
    let function = |declaration: &str| {
        let (head, rest) = declaration.split_once('(').filter(|_| !declaration.contains("typedef"))?;
        let name = words(head).last().filter(|name| name.starts_with("gl"))?;
        let parameters = items_in_parentheses(rest)?.into_iter().filter(|&item| item != "void");
        Some(Function {
            name: name.to_owned(),
            result: head.trim().strip_suffix(name)?.trim().to_owned(),
            parameters: parameters.map(parameter).collect(),
        })
    };
    preprocessed("-P").split(';').filter_map(function).collect()
}

fn parameter(text: &str) -> Parameter {
    if text.contains('(') || text.contains("_GLUfuncptr") || text.contains("GLDEBUGPROC") {
        return Parameter { name: "callback".into(), base: "callback".into(), stars: 1, is_const: true };
    }
    let unsized_text = text.split('[').next().unwrap();
    let mut base: Vec<&str> = words(unsized_text).filter(|&word| word != "const").collect();
    Parameter {
        name: base.pop().unwrap().to_owned(),
        base: base.join(" "),
        stars: text.matches(['*', '[']).count(),
        is_const: text.starts_with("const"),
    }
}

pub fn is_in_word(character: char) -> bool {
    character.is_ascii_alphanumeric() || character == '_'
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|character| !is_in_word(character)).filter(|word| !word.is_empty())
}

/// `text` follows an opening parenthesis. `None` if that is never closed.
pub fn items_in_parentheses(text: &str) -> Option<Vec<&str>> {
    let (mut items, mut start, mut depth) = (Vec::new(), 0, 0);
    for (index, character) in text.char_indices() {
        match (character, depth) {
            (',' | ')', 0) => {
                items.push(text[start..index].trim());
                start = index + 1;
                if character == ')' {
                    return Some(items);
                }
            }
            ('(' | '{', _) => depth += 1,
            (')' | '}', _) => depth -= 1,
            _ => {}
        }
    }
    None
}

impl Function {
    /// The name without its vendor, and without the letters that give the size and the type of its numbers.
    pub fn family(&self) -> &str {
        let name =
            ["ARB", "EXT", "ATI", "Ucall"].iter().fold(&*self.name, |name, end| name.trim_end_matches(end));
        if name.starts_with("glu") || name.starts_with("glassic") {
            return name;
        }
        let name = name.trim_end_matches('v');
        let letters = ["ub", "us", "ui", "b", "s", "i", "f", "d"];
        let name = letters.iter().find_map(|letters| name.strip_suffix(letters)).unwrap_or(name);
        name.trim_end_matches(['1', '2', '3', '4', 'N'])
    }
}
