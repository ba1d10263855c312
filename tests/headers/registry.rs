//! Reads desktop GL's versions and extensions from the Khronos registry.

use std::collections::HashMap;

use roxmltree::{Document, Node};

/// A version or an extension, with everything that it requires.
pub struct Feature {
    /// `GL_VERSION_1_2` or `GL_ARB_multitexture`.
    pub name: String,
    /// `None` for an extension.
    pub version: Option<(u32, u32)>,
    /// False for an extension that only OpenGL ES has.
    pub is_for_desktop: bool,
    /// Those that it names, beside those of its functions.
    pub types: Vec<Type>,
    pub constants: Vec<Constant>,
    pub functions: Vec<Function>,
}

#[derive(Clone)]
pub struct Type {
    pub name: String,
    /// A line of C.
    pub definition: String,
}

#[derive(Clone)]
pub struct Constant {
    pub name: String,
    pub value: String,
}

#[derive(Clone)]
pub struct Function {
    pub name: String,
    /// Ready to stand before the name: `void ` or `const GLubyte *`.
    pub result: String,
    /// As they stand between the parentheses of a C prototype.
    pub parameters: String,
    /// Of its result and its parameters.
    pub types: Vec<Type>,
}

impl Function {
    pub fn pointer_type(&self) -> String {
        format!("PFN{}PROC", self.name.to_uppercase())
    }
}

/// The versions in ascending order, then the extensions.
pub fn features() -> Vec<Feature> {
    let registry = Document::parse(str::from_utf8(khronos_api::GL_XML).unwrap()).unwrap();
    let root = registry.root_element();
    let types: HashMap<_, _> =
        members(root, "types", "type").filter_map(named_type).map(|it| (it.name.clone(), it)).collect();
    let constants: HashMap<_, _> = members(root, "enums", "enum")
        .map(constant)
        .map(|constant| (constant.name.clone(), constant))
        .collect();
    let functions: HashMap<_, _> = members(root, "commands", "command")
        .map(|node| function(node, &types))
        .map(|function| (function.name.clone(), function))
        .collect();

    children(root, "feature")
        .chain(members(root, "extensions", "extension"))
        .map(|node| Feature {
            name: name(node).to_owned(),
            version: node.attribute("number").map(version),
            is_for_desktop: node.attribute("supported").is_none_or(|it| it.split('|').any(|api| api == "gl")),
            types: members(node, "require", "type")
                .filter_map(|item| types.get(name(item)).cloned())
                .collect(),
            constants: members(node, "require", "enum").map(|item| constants[name(item)].clone()).collect(),
            functions: members(node, "require", "command")
                .map(|item| functions[name(item)].clone())
                .collect(),
        })
        .collect()
}

fn constant(node: Node) -> Constant {
    let suffix = node.attribute("type").unwrap_or_default();
    Constant { name: name(node).to_owned(), value: format!("{}{suffix}", node.attribute("value").unwrap()) }
}

/// `None` for an `#include`, and for `GLhandleARB`, which depends on the system.
fn named_type(node: Node) -> Option<Type> {
    let definition = text(node).replace("( *", "(*").replace(',', ", ");
    Some(Type { name: text(children(node, "name").next()?), definition })
}

fn function(node: Node, types: &HashMap<String, Type>) -> Function {
    let prototype = children(node, "proto").next().unwrap();
    let name = text(children(prototype, "name").next().unwrap());
    let parameters: Vec<_> = children(node, "param").map(text).collect();
    Function {
        result: text(prototype).strip_suffix(&name).unwrap().to_owned(),
        parameters: if parameters.is_empty() { "void".to_owned() } else { parameters.join(", ") },
        types: node
            .descendants()
            .filter(|part| part.has_tag_name("ptype"))
            .filter_map(|part| types.get(&text(part)).cloned())
            .collect(),
        name,
    }
}

fn version(number: &str) -> (u32, u32) {
    let (major, minor) = number.split_once('.').unwrap();
    (major.parse().unwrap(), minor.parse().unwrap())
}

/// The `tag` children of `parent`, less those that are only for GLES.
fn children<'a>(parent: Node<'a, 'a>, tag: &'static str) -> impl Iterator<Item = Node<'a, 'a>> {
    parent
        .children()
        .filter(move |node| node.has_tag_name(tag) && node.attribute("api").is_none_or(|api| api == "gl"))
}

fn members<'a>(
    parent: Node<'a, 'a>,
    group: &'static str,
    tag: &'static str,
) -> impl Iterator<Item = Node<'a, 'a>> {
    children(parent, group).flat_map(move |node| children(node, tag))
}

fn name<'a>(node: Node<'a, 'a>) -> &'a str {
    node.attribute("name").unwrap()
}

fn text(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}
