//! Holds the two interfaces together: each export has a safe item that names it, or a reason in `c_only.txt`.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

const SOURCE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/src");
const C_ONLY: &str = include_str!("c_only.txt");
/// These files list the public names.
const PUBLIC: [&str; 3] =
    [include_str!("../lib.rs"), include_str!("../glu/mod.rs"), include_str!("../view/mod.rs")];

/// What may follow a family's stem in an export's name, in this order.
const SUFFIXES: [&[&str]; 5] = [
    &["2x3", "2x4", "3x2", "3x4", "4x2", "4x3", "1", "2", "3", "4"],
    &["N"],
    &["ub", "us", "ui", "b", "s", "i", "f", "d"],
    &["v"],
    &["ARB", "EXT", "APPLE", "MESA", "NV", "ATI", "SGIS", "Ucall"],
];

fn is_of_family(export: &str, stem: &str) -> bool {
    let without = |rest: &str, choices: &&[&str]| -> usize {
        choices.iter().find(|choice| rest.starts_with(**choice)).map_or(0, |choice| choice.len())
    };
    let bare = |rest| SUFFIXES.iter().fold(rest, |rest: &str, choices| &rest[without(rest, choices)..]);
    export.strip_prefix(stem).is_some_and(|rest| bare(rest).is_empty())
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|letter: char| !letter.is_alphanumeric() && letter != '_').filter(|word| !word.is_empty())
}

/// The names in each `#[doc(alias = …)]` of `text` that stands on an item which users can reach.
fn aliases(text: &str, is_public: impl Fn(&str) -> bool) -> Vec<String> {
    let mut names = Vec::new();
    for (at, _) in text.match_indices("#[doc(") {
        let (attribute, rest) = text[at..].split_once(")]").unwrap();
        let item =
            rest.lines().map(str::trim).find(|line| line.starts_with(char::is_alphabetic)).unwrap_or("");
        // An indented item belongs to the type whose block it stands in.
        let owner =
            text[..at].lines().rev().find(|line| line.starts_with("impl") || line.contains("pub enum "));
        let is_reachable = match (text[..at].ends_with('\n'), owner) {
            (false, Some(owner)) => words(owner).any(&is_public),
            _ => words(item).any(&is_public),
        };
        if is_reachable && !item.starts_with("pub(") && !item.starts_with("fn ") {
            names.extend(attribute.split('"').skip(1).step_by(2).map(str::to_owned));
        }
    }
    names
}

fn aliases_in(path: &Path) -> Vec<String> {
    let exports = PUBLIC.iter().flat_map(|text| text.split("pub use ").skip(1));
    let public: BTreeSet<&str> =
        exports.flat_map(|export| words(export.split(';').next().unwrap())).collect();
    match fs::read_dir(path) {
        _ if path.ends_with("abi") => Vec::new(),
        Ok(entries) => entries.flat_map(|entry| aliases_in(&entry.unwrap().path())).collect(),
        Err(_) => aliases(&fs::read_to_string(path).unwrap(), |name| public.contains(name)),
    }
}

fn exports() -> Vec<&'static str> {
    super::ENTRY_POINTS.all().into_iter().map(|entry| entry.name).collect()
}

fn c_only<'a>() -> impl Iterator<Item = &'a str> {
    C_ONLY.lines().filter(|line| !line.starts_with('#')).flat_map(words)
}

#[test]
fn each_export_has_a_safe_item_or_a_reason() {
    let aliases = aliases_in(Path::new(SOURCE));
    let stems = || aliases.iter().map(String::as_str).chain(c_only());
    let mut lacking = exports();
    lacking.retain(|export| !stems().any(|stem| is_of_family(export, stem)));
    assert!(
        lacking.is_empty(),
        "give their safe methods a #[doc(alias)], or a reason in c_only.txt: {lacking:?}"
    );
}

#[test]
fn each_alias_and_each_reason_names_an_export_and_none_has_both() {
    let (aliases, exports) = (aliases_in(Path::new(SOURCE)), exports());
    let stems = aliases.iter().map(String::as_str).chain(c_only()).filter(|stem| stem.starts_with("gl"));
    let unknown: Vec<_> =
        stems.filter(|stem| !exports.iter().any(|export| is_of_family(export, stem))).collect();
    assert!(unknown.is_empty(), "{unknown:?}");
    assert_eq!(c_only().find(|name| aliases.iter().any(|alias| alias == name)), None);
}

#[test]
fn a_stem_covers_its_family_and_no_longer_name() {
    assert!(is_of_family("glVertexAttrib4NubvARB", "glVertexAttrib"));
    assert!(!is_of_family("glVertexAttrib4f", "glVertex"));
}

#[test]
fn an_alias_on_a_private_item_does_not_count() {
    let method = |owner: &str, visibility: &str| {
        let text =
            format!("impl {owner} {{\n    #[doc(alias = \"glFoo\")]\n    {visibility}fn foo() {{}}\n}}");
        aliases(&text, |name| name == "Context")
    };
    assert_eq!(method("Context", "pub "), ["glFoo"]);
    assert!(
        [method("Context", "pub(crate) "), method("Context", ""), method("Batcher", "pub ")]
            .concat()
            .is_empty()
    );
}
