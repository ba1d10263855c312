//! Arguments that a call is likely to accept. Without them, hardly a call would get past its enums.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use roxmltree::{Document, Node};

use super::declarations::{Function, is_in_word, items_in_parentheses, words};
use crate::support::ROOT;

/// A C expression for each argument.
pub type Example = Vec<String>;

/// The calls in `tests/c`, by family and number of arguments, as far as their arguments are constants.
pub fn examples<'a>(
    functions: &'a [Function],
    constants: &BTreeSet<String>,
) -> BTreeMap<(&'a str, usize), BTreeSet<Example>> {
    let by_name: BTreeMap<&str, &Function> =
        functions.iter().map(|function| (&*function.name, function)).collect();
    let mut examples = BTreeMap::<_, BTreeSet<_>>::new();
    let paths = fs::read_dir(format!("{ROOT}/tests/c")).unwrap().map(|entry| entry.unwrap().path());
    for source in paths.filter(|path| path.is_file()).map(|path| fs::read_to_string(path).unwrap()) {
        for (index, _) in source.match_indices('(') {
            let name = source[..index].rsplit(|character| !is_in_word(character)).next().unwrap();
            let Some(function) = by_name.get(name) else { continue };
            let arguments = items_in_parentheses(&source[index + 1..]).unwrap_or_default();
            let example: Example = arguments.iter().map(|argument| hint(argument, constants)).collect();
            if example.len() == function.parameters.len() && example.iter().any(|hint| hint != "ANY") {
                examples.entry((function.family(), example.len())).or_default().insert(example);
            }
        }
    }
    examples
}

fn hint(argument: &str, constants: &BTreeSet<String>) -> String {
    let named: Vec<&str> = words(argument).filter(|&word| constants.contains(word)).collect();
    match (named.first(), argument.parse::<u8>()) {
        (Some(_), _) if argument.contains('|') => named.join("|"),
        (Some(&first), _) => first.to_owned(),
        (None, Ok(number)) => number.to_string(),
        (None, Err(_)) => "ANY".to_owned(),
    }
}

/// The Khronos registry's groups of constants.
pub struct Groups {
    /// Only those that our headers have.
    pub members: BTreeMap<String, Vec<String>>,
    /// By function and position.
    pub of_parameter: BTreeMap<(String, usize), String>,
}

pub fn groups(constants: &BTreeSet<String>) -> Groups {
    fn children<'a>(parent: Node<'a, 'a>, tag: &'a str) -> impl Iterator<Item = Node<'a, 'a>> {
        parent.children().filter(move |node| node.has_tag_name(tag))
    }
    let registry = Document::parse(str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let section =
        |outer, inner| children(registry.root_element(), outer).flat_map(move |node| children(node, inner));
    let name = |node: Node| node.attribute("name").unwrap().to_owned();
    let members: BTreeMap<String, Vec<String>> = section("groups", "group")
        .map(|group| {
            (name(group), children(group, "enum").map(name).filter(|name| constants.contains(name)).collect())
        })
        .filter(|(_, members): &(_, Vec<_>)| !members.is_empty())
        .collect();
    let mut of_parameter = BTreeMap::new();
    for command in section("commands", "command") {
        let function = command.descendants().find(|node| node.has_tag_name("name")).unwrap().text().unwrap();
        for (position, parameter) in children(command, "param").enumerate() {
            let group = parameter.attribute("group").filter(|&group| members.contains_key(group));
            of_parameter.extend(group.map(|group| ((function.to_owned(), position), group.to_owned())));
        }
    }
    Groups { members, of_parameter }
}
