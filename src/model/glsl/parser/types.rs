//! Type specifiers, structures and array sizes (GLSL 1.20, section 4.1).

use super::super::built_in::state::{self, State};
use super::super::lexer::{Kind, Token};
use super::super::log::Result;
use super::super::names;
use super::super::words::{self, Word};
use super::Parser;
use super::scopes::Symbol;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Element<'a> {
    BuiltIn(&'static str),
    Structure(&'a str),
}

#[derive(Clone, Copy)]
pub struct Type<'a> {
    pub element: Element<'a>,
    pub is_array: bool,
    /// Whether it is an array whose size is left open.
    pub is_unsized: bool,
    pub holds_samplers: bool,
    /// How many structures deep it is.
    depth: u8,
}

impl<'a> Type<'a> {
    fn new(element: Element<'a>) -> Self {
        let holds_samplers = matches!(element, Element::BuiltIn(name) if name.starts_with("sampler"));
        Self { element, is_array: false, is_unsized: false, holds_samplers, depth: 0 }
    }

    pub fn built_in_name(self) -> Option<&'static str> {
        match self.element {
            Element::BuiltIn(name) => Some(name),
            Element::Structure(_) => None,
        }
    }

    pub fn element_name(self) -> &'a str {
        let (Element::BuiltIn(name) | Element::Structure(name)) = self.element;
        name
    }
}

impl<'a> Parser<'a> {
    /// The type that `token` names here.
    pub(super) fn named_type(&self, token: &'a Token) -> Option<Type<'a>> {
        match (self.word(token)?, self.scopes.find(&token.text)) {
            (Word::Type(name), _) => Some(Type::new(Element::BuiltIn(name))),
            (_, Some(Symbol::Structure(structure))) => Some(structure),
            _ if token.text.starts_with("gl_") => {
                matches!(state::find(&token.text, self.shader.constants)?, State::Structure)
                    .then(|| Type::new(Element::Structure(&token.text)))
            }
            _ => None,
        }
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type<'a>> {
        let element = self.element_type()?;
        if self.peek().is("[") {
            self.require_120(self.peek().at, "an array size after a type")?;
        }
        self.array_suffix(element)
    }

    pub(super) fn element_type(&mut self) -> Result<Type<'a>> {
        if self.peek().is("struct") { self.structure(None) } else { self.type_name() }
    }

    fn type_name(&mut self) -> Result<Type<'a>> {
        let token = self.peek();
        let Some(named) = self.named_type(token) else {
            if self.word(token) != Some(Word::Identifier) {
                return Err(self.unexpected("a type"));
            }
            return token.at.fail(format!(
                "`{}' is not a type{}",
                token.text,
                words::version_hint(&token.text)
            ));
        };
        match named.element {
            Element::BuiltIn(name) => self.replace(names::type_name(name)),
            Element::Structure(name) => {
                if name.starts_with("gl_") {
                    self.usage.built_in_names.insert(name);
                }
                self.replace(names::driver_name(name))
            }
        };
        Ok(named)
    }

    /// An optional `[size]` or `[]`.
    pub(super) fn array_suffix(&mut self, element: Type<'a>) -> Result<Type<'a>> {
        if !self.peek().is("[") {
            return Ok(element);
        }
        let is_unsized = self.peek_ahead(1).is("]");
        let open = self.copy();
        if !is_unsized {
            self.assignment()?;
        }
        self.expect("]")?;
        if element.is_array || self.peek().is("[") {
            return open.at.fail("an array cannot hold arrays");
        }
        Ok(Type { is_array: true, is_unsized, ..element })
    }

    fn structure(&mut self, spare_name: Option<&str>) -> Result<Type<'a>> {
        let keyword = self.copy();
        let name = if self.peek().kind == Kind::Word { Some(self.new_name()?) } else { None };
        match name {
            Some(name) => self.write_name(name),
            None => self.output.push(spare_name.unwrap_or_default().to_owned(), keyword.at),
        }
        let mut structure = Type::new(Element::Structure(name.map_or("", |name| &name.text)));
        self.expect("{")?;
        loop {
            self.nested(|parser| parser.members(&mut structure))?;
            if self.accept("}") {
                break;
            }
        }
        keyword.at.check_nesting(structure.depth.into(), "structures")?;
        if let Some(name) = name {
            self.declare(name, Symbol::Structure(structure))?;
        }
        Ok(structure)
    }

    /// One line of members, such as `vec3 a, b[2];`.
    fn members(&mut self, structure: &mut Type<'a>) -> Result<()> {
        let base = if self.peek().is("struct") { self.embedded_structure()? } else { self.type_specifier()? };
        structure.holds_samplers |= base.holds_samplers;
        structure.depth = structure.depth.max(base.depth + 1);
        loop {
            let name = self.new_name()?;
            self.write_name(name);
            self.array_suffix(base)?;
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    /// Only 1.10 has these, so each is moved ahead of the declaration that holds it.
    fn embedded_structure(&mut self) -> Result<Type<'a>> {
        let at = self.peek().at;
        if self.shader.dialect.is_120() {
            return at.fail("GLSL 1.20 does not allow a structure to be defined inside another");
        }
        let start = self.output.mark();
        let spare_name = format!("glassic_structure{}", self.tokens.len());
        let embedded = self.structure(Some(&spare_name))?;
        self.output.push(";", at);
        self.output.hoist(start, self.declaration_start);
        let name = embedded.element_name();
        self.output.push(if name.is_empty() { spare_name } else { names::driver_name(name) }, at);
        Ok(embedded)
    }
}
