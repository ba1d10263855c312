//! Writes the list of functions in `docs/coverage.md` from the declarations, and holds it to the registry.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt::Write as _;
use std::{env, fs};

use roxmltree::{Document, Node};

use super::declare::EntryPoint;

const PAGE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/docs/coverage.md");
const MARKER: &str = "<!-- Generated from here on: GLASSIC_BLESS=1 cargo test --lib coverage -->\n";
/// Every function of this version and the earlier ones has to be exported.
const VERSION: &str = "2.1";

fn required_functions<'a>(feature: Node<'a, 'a>) -> BTreeSet<&'a str> {
    let for_desktop =
        |node: &Node| node.has_tag_name("require") && node.attribute("api").is_none_or(|api| api == "gl");
    let commands = feature.children().filter(for_desktop).flat_map(|require| require.children());
    commands.filter(|node| node.has_tag_name("command")).filter_map(|node| node.attribute("name")).collect()
}

/// The names, with those that no display list records in italics.
fn listed<'a>(entries: impl Iterator<Item = &'a EntryPoint>) -> String {
    let name = |entry: &EntryPoint| match entry.class {
        "immediate" if entry.name[2..].starts_with(char::is_uppercase) => format!("*{}*", entry.name),
        _ => entry.name.to_owned(),
    };
    let names: BTreeMap<&str, String> = entries.map(|entry| (entry.name, name(entry))).collect();
    names.into_values().collect::<Vec<_>>().join(", ")
}

fn generated() -> String {
    let registry = Document::parse(std::str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let entries = super::ENTRY_POINTS;
    let mut unlisted: BTreeMap<&str, &EntryPoint> =
        entries.all().into_iter().map(|entry| (entry.name, entry)).collect();
    let mut text = String::new();

    let is_covered = |node: &Node| {
        node.has_tag_name("feature")
            && node.attribute("api") == Some("gl")
            && node.attribute("number") <= Some(VERSION)
    };
    for version in registry.root_element().children().filter(is_covered) {
        let names = required_functions(version);
        let found = names
            .iter()
            .map(|name| unlisted.remove(name).unwrap_or_else(|| panic!("{name} is not exported")));
        let number = version.attribute("number").unwrap();
        writeln!(text, "\n### OpenGL {number}: all {}\n\n{}", names.len(), listed(found)).unwrap();
    }

    text += "\n### Extensions\n\n| Extension | Functions |\n|---|---|\n";
    for name in super::gl::EXTENSIONS.lines() {
        let extension = registry
            .descendants()
            .find(|node| node.has_tag_name("extension") && node.attribute("name") == Some(name));
        let functions = required_functions(extension.unwrap_or_else(|| panic!("the registry has no {name}")));
        writeln!(text, "| {name} | {} |", listed(functions.iter().filter_map(|name| unlisted.remove(name))))
            .unwrap();
    }

    let debug_output = ("Part of GL_KHR_debug, which is not announced", "glDebug");
    for (title, prefix) in [debug_output, ("GLUT", "glut"), ("GLU", "glu"), ("glassic/view.h", "glassic")] {
        let members: Vec<&EntryPoint> =
            unlisted.extract_if(.., |name, _| name.starts_with(prefix)).map(|(_, entry)| entry).collect();
        writeln!(text, "\n### {title}: {}\n\n{}", members.len(), listed(members.iter().copied())).unwrap();
    }
    assert!(unlisted.is_empty(), "no version or extension has {:?}", unlisted.keys());
    text
}

#[test]
fn the_coverage_page_lists_exactly_what_is_declared() {
    let page = fs::read_to_string(PAGE).unwrap();
    let (written, _) = page.split_once(MARKER).expect("the page has its marker");
    let expected = format!("{written}{MARKER}{}", generated());
    if env::var_os("GLASSIC_BLESS").is_some_and(|value| value == "1") {
        fs::write(PAGE, &expected).unwrap();
    }
    assert!(fs::read_to_string(PAGE).unwrap() == expected, "run GLASSIC_BLESS=1 cargo test --lib coverage");
}
