//! Holds the library's imports to its layers.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// A module may use those before it, and those that a `+` joins it to.
const LAYERS: &str = "view base model queue render+batch context glu platform+tools glut abi for_command";

fn files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => path.extension().filter(|&it| it == "rs").map(|_| path.to_owned()).into_iter().collect(),
    }
}

fn code(file: &Path) -> String {
    fs::read_to_string(file).unwrap().lines().flat_map(|line| line.split("//").next()).collect()
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').filter(|word| !word.is_empty())
}

/// What follows `crate::`: one name, or several in braces.
fn imports(code: &str) -> impl Iterator<Item = &str> {
    code.split("crate::").skip(1).flat_map(|path| match path.starts_with('{') {
        true => words(path.split(';').next().unwrap()).take(usize::MAX),
        false => words(path).take(1),
    })
}

#[test]
fn no_module_uses_a_higher_one() {
    let source = Path::new(env!("CARGO_MANIFEST_DIR")).join("src");
    let layers = LAYERS.split_whitespace().enumerate();
    let mut ranks: BTreeMap<_, _> =
        layers.flat_map(|(rank, layer)| words(layer).map(move |module| (module, rank))).collect();
    let root = code(&source.join("lib.rs"));
    for export in root.split("pub use ").skip(1).filter_map(|rest| rest.split(';').next()) {
        let mut names = words(export);
        if let Some(&rank) = names.next().and_then(|module| ranks.get(module)) {
            ranks.extend(names.filter(|name| name.starts_with(char::is_uppercase)).map(|name| (name, rank)));
        }
    }
    ranks.extend([("Context", ranks["context"]), ("Window", ranks["glut"])]);

    let mut upward = Vec::new();
    for file in files(&source) {
        let module = words(file.strip_prefix(&source).unwrap().to_str().unwrap()).next().unwrap();
        if !["bin", "lib"].contains(&module) {
            let (rank, code) = (ranks.get(module).expect("every module has a layer"), code(&file));
            let higher = imports(&code).filter(|name| ranks.get(name) > Some(rank));
            upward.extend(higher.map(|name| format!("{} uses {name}", file.display())));
        }
    }
    assert!(upward.is_empty(), "{upward:#?}");
}
