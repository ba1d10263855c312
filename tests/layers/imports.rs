//! Reads which module uses which from the text of the source.

use std::fs;
use std::path::{Path, PathBuf};

pub type ModulePath = Vec<String>;

pub struct Module {
    pub file: PathBuf,
    /// From the root of its crate.
    pub path: ModulePath,
    pub text: String,
}

impl Module {
    /// Each path in the module that starts with `crate` or `super`, from the root of the crate.
    pub fn uses(&self) -> Vec<ModulePath> {
        // In an inline module of tests, `super` is the file itself.
        let (outer, tests) = self.text.split_once("\nmod tests {").unwrap_or((&self.text, ""));
        let inner = [self.path.clone(), vec!["tests".to_owned()]].concat();
        [paths(outer, &self.path), paths(tests, &inner)].concat()
    }
}

/// Every module of the crate whose root is in `folder`, apart from the folders `bin`.
pub fn modules(folder: &Path) -> Vec<Module> {
    let module = |file: PathBuf| {
        let name = file.strip_prefix(folder).unwrap().with_extension("");
        let parts = name.iter().map(|part| part.to_str().unwrap().to_owned());
        let path = parts.filter(|part| !["mod", "lib", "main"].contains(&part.as_str())).collect();
        Module { text: fs::read_to_string(&file).unwrap(), file, path }
    };
    files(folder).into_iter().map(module).collect()
}

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(_) if path.ends_with("bin") => Vec::new(),
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => path.extension().filter(|&it| it == "rs").map(|_| path.to_owned()).into_iter().collect(),
    }
}

/// Names, `::` and other single marks. Comments are left out.
pub fn tokens(text: &str) -> Vec<&str> {
    let is_name = |letter: char| letter.is_alphanumeric() || letter == '_';
    let mut tokens = Vec::new();
    for line in text.lines() {
        let mut rest = line.split("//").next().unwrap().trim_start();
        while let Some(first) = rest.chars().next() {
            let len = match first {
                _ if is_name(first) => rest.find(|letter| !is_name(letter)).unwrap_or(rest.len()),
                _ if rest.starts_with("::") => 2,
                _ => first.len_utf8(),
            };
            tokens.push(&rest[..len]);
            rest = rest[len..].trim_start();
        }
    }
    tokens
}

fn paths(text: &str, module: &[String]) -> Vec<ModulePath> {
    let (tokens, mut found) = (tokens(text), Vec::new());
    for (at, three) in tokens.windows(3).enumerate() {
        // `pub(in crate::x)` uses nothing.
        if !["::", "in"].contains(&three[0]) && ["crate", "super"].contains(&three[1]) && three[2] == "::" {
            expand(&mut &tokens[at + 1..], module.to_vec(), &mut found);
        }
    }
    found
}

/// Takes one tree such as `a::{b, c::d}` from `tokens`, and adds each of its paths after `prefix`.
pub fn expand(tokens: &mut &[&str], mut prefix: ModulePath, found: &mut Vec<ModulePath>) {
    match *tokens.split_off_first().unwrap() {
        "{" => {
            while tokens[0] != "}" {
                expand(tokens, prefix.clone(), found);
                let end = tokens.iter().position(|token| [",", "}"].contains(token)).unwrap();
                *tokens = &tokens[end + usize::from(tokens[end] == ",")..];
            }
            return *tokens = &tokens[1..];
        }
        "crate" => prefix.clear(),
        "super" => _ = prefix.pop(),
        "self" => {}
        name => prefix.push(name.to_owned()),
    }
    match tokens.strip_prefix(&["::"]) {
        Some(rest) => {
            *tokens = rest;
            expand(tokens, prefix, found)
        }
        None => found.push(prefix),
    }
}

#[test]
fn groups_and_relative_paths_are_resolved() {
    let text =
        "\nuse crate::{a::{self, B as C}, d}; // crate::no\npub(in crate::x) fn f() { super::super::e::g() }";
    let found: Vec<_> =
        paths(text, &["x", "y", "z"].map(String::from)).iter().map(|path| path.join(".")).collect();
    assert_eq!(found, ["a", "a.B", "d", "x.e.g"]);
}
