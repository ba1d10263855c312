//! Holds the source to the structure that `docs/architecture.md` describes.

mod imports;

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use imports::{Module, ModulePath, expand, modules, tokens};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");
const MANUAL: &str = include_str!("../../docs/architecture.md");

fn library() -> Vec<Module> {
    modules(&Path::new(ROOT).join("src"))
}

fn command() -> Vec<Module> {
    modules(&Path::new(ROOT).join("src/bin/glassic"))
}

/// The folders of `src`, in the order of the manual's map.
fn layers() -> Vec<&'static str> {
    let map = MANUAL.split("## The map").nth(1).unwrap().split("\n#").next().unwrap();
    map.lines().filter_map(|row| Some(row.strip_prefix("| `")?.split_once("/` |")?.0)).collect()
}

/// Which child of `parent` uses which other one, with a file that does so.
fn edges<'a>(modules: &'a [Module], parent: &[&str]) -> BTreeMap<(String, String), &'a Path> {
    let root = tokens(&modules.iter().find(|module| module.path.is_empty()).unwrap().text);
    let mut exported = Vec::new();
    for at in (2..root.len()).filter(|&at| root[at - 2..at] == ["pub", "use"]) {
        expand(&mut &root[at..], Vec::new(), &mut exported);
    }
    let origin =
        |path: ModulePath| exported.iter().find(|it| it.last() == path.first()).cloned().unwrap_or(path);
    let child = |path: &[String]| path.get(parent.len()).filter(|_| path[..parent.len()] == *parent).cloned();
    let mut edges = BTreeMap::new();
    for module in modules {
        let Some(user) = child(&module.path) else { continue };
        for used in module.uses().into_iter().filter_map(|path| child(&origin(path))) {
            if used != user {
                edges.insert((user.clone(), used), module.file.as_path());
            }
        }
    }
    edges
}

#[test]
fn each_folder_uses_only_those_above_it_in_the_map() {
    let (library, layers) = (library(), layers());
    let rank = |name: &str| layers.iter().position(|&layer| layer == name);
    let mut edges = edges(&library, &[]);
    assert!(edges.contains_key(&("abi".to_owned(), "context".to_owned())));
    edges
        .retain(|(user, used), _| user != "for_command" && (rank(user).is_none() || rank(used) > rank(user)));
    assert!(edges.is_empty(), "{edges:#?}");
}

#[test]
fn each_folder_of_the_command_uses_only_those_that_main_lists_before_it() {
    let command = command();
    let main = &command.iter().find(|module| module.path.is_empty()).unwrap().text;
    let rank = |name: &str| main.find(&format!("mod {name};"));
    let mut edges = edges(&command, &[]);
    assert!(edges.contains_key(&("build".to_owned(), "link".to_owned())));
    edges.retain(|(user, used), _| rank(used) > rank(user));
    assert!(edges.is_empty(), "{edges:#?}");
}

#[test]
fn only_the_folders_for_the_linker_read_elf_files() {
    let readers = library()
        .into_iter()
        .chain(command())
        .filter(|module| tokens(&module.text).windows(2).any(|two| two == ["object", "::"]));
    let folders: BTreeSet<_> = readers.map(|module| module.file.parent().unwrap().to_owned()).collect();
    let expected =
        ["src/bin/glassic/link", "src/platform/linux/linker"].map(|folder| Path::new(ROOT).join(folder));
    assert_eq!(folders, expected.into());
}

#[test]
fn the_parts_of_a_folder_form_no_cycle() {
    let library = library();
    for parent in ["model", "tools"] {
        let mut edges = edges(&library, &[parent]);
        assert!(!edges.is_empty());
        // An edge to a part that uses nothing, or from one that nothing uses, lies on no cycle.
        for _ in 0..edges.len() {
            let (users, used): (BTreeSet<_>, BTreeSet<_>) = edges.keys().cloned().unzip();
            edges.retain(|(from, to), _| users.contains(to) && used.contains(from));
        }
        assert!(edges.is_empty(), "{edges:#?}");
    }
}

#[test]
fn each_folder_opens_with_its_job_and_its_invariant() {
    let is_bare = |module: &Module| {
        let opening: Vec<&str> = module.text.lines().map_while(|line| line.strip_prefix("//!")).collect();
        let is_main_folder = module.path.len() == 1 && module.file.ends_with("mod.rs");
        opening.is_empty() || is_main_folder && !opening.contains(&"")
    };
    let bare: Vec<_> =
        library().into_iter().chain(command()).filter(is_bare).map(|module| module.file).collect();
    assert!(bare.is_empty(), "{bare:#?}");
}

#[test]
fn nothing_below_the_tools_reads_an_option() {
    let layers = layers();
    let below = &layers[..layers.iter().position(|&layer| layer == "tools").unwrap()];
    let reads_option = |module: &Module| {
        module.path.first().is_some_and(|folder| below.contains(&folder.as_str()))
            && module.text.contains("env::var")
            && module.text.contains("GLASSIC_")
    };
    let readers: Vec<_> = library().into_iter().filter(reads_option).map(|module| module.file).collect();
    assert!(readers.is_empty(), "{readers:#?}");
}
