//! Type specifiers, structures and array sizes (GLSL 1.20, section 4.1).

use super::super::built_in::state;
use super::super::lexer::{Kind, Token};
use super::super::log::{Location, Result};
use super::super::tree::{ExpressionId, Operation};
use super::super::types::{Length, Structure, Type};
use super::super::words::{self, Word};
use super::Parser;
use super::scopes::Symbol;

impl<'a> Parser<'a> {
    #[inline(never)]
    pub(super) fn is_type_name(&self, token: &Token) -> bool {
        matches!(self.word(token), Some(Word::Type(_)))
            || matches!(self.scopes.find(&token.text), Some(Symbol::Structure(_)))
            || state::members(&token.text).is_some()
    }

    pub(super) fn built_in_structure(&mut self, name: &'a str) -> Option<Type> {
        let members = state::members(name)?;
        if let Some(Symbol::Structure(known)) = self.scopes.find(name) {
            return Some(known);
        }
        let mut structure = Structure::named(name);
        for (type_name, member) in members {
            structure.add_field(member, Type::of_keyword(type_name), &self.tree.structures);
        }
        let of_type = self.tree.structures.add(structure);
        self.scopes.declare_built_in(name, Symbol::Structure(of_type));
        Some(of_type)
    }

    pub(super) fn type_specifier(&mut self) -> Result<Type> {
        let element = self.element_type()?;
        if self.peek().is("[") {
            self.require_120(self.peek().at, "an array size after a type")?;
        }
        self.array_suffix(element)
    }

    pub(super) fn element_type(&mut self) -> Result<Type> {
        if self.peek().is("struct") { self.structure() } else { self.type_name() }
    }

    #[inline(never)]
    fn type_name(&mut self) -> Result<Type> {
        let token @ Token { text, at, .. } = self.peek();
        let named = match (self.word(token), self.scopes.find(text)) {
            (Some(Word::Type(name)), _) => Type::of_keyword(name),
            (_, Some(Symbol::Structure(structure))) => structure,
            (Some(Word::Identifier), _) => (self.built_in_structure(text))
                .ok_or_else(|| at.error(format!("`{text}' is not a type{}", words::version_hint(text))))?,
            _ => return Err(self.unexpected("a type")),
        };
        self.next();
        Ok(named)
    }

    /// An optional `[size]` or `[]`.
    pub(super) fn array_suffix(&mut self, element: Type) -> Result<Type> {
        let open = self.peek();
        if !self.accept("[") {
            return Ok(element);
        }
        let size = if self.peek().is("]") { None } else { Some(self.assignment()?) };
        self.expect("]")?;
        self.array_of(element, size, open.at)
    }

    #[inline(never)]
    fn array_of(&self, element: Type, size: Option<ExpressionId>, at: Location) -> Result<Type> {
        let has_comma = |size| self.tree.path(size).any(|part| part.operation == Operation::Sequence);
        let length = match size.map(|size| self.integer_value(size).filter(|_| !has_comma(size))) {
            _ if element.is_array() || self.peek().is("[") => return at.fail("an array cannot hold arrays"),
            _ if element == Type::VOID => return at.fail("an array cannot hold `void'"),
            None => Length::Open,
            Some(Some(size @ 1..)) => Length::Fixed(size.cast_unsigned()),
            Some(Some(size)) => {
                return at.fail(format!("the size of an array must be positive, but is {size}"));
            }
            Some(None) => return at.fail("the size of an array must be a constant integer"),
        };
        Ok(Type { length, ..element })
    }

    #[inline(never)]
    fn structure(&mut self) -> Result<Type> {
        let keyword = self.next();
        let name = if self.peek().kind == Kind::Word { Some(self.new_name()?) } else { None };
        let mut structure = Box::new(Structure::named(name.map_or("", |name| &name.text)));
        self.expect("{")?;
        loop {
            self.nested(|parser| parser.members(&mut structure))?;
            if self.accept("}") {
                break;
            }
        }
        keyword.at.check_nesting(structure.depth, "structures")?;
        self.declare_structure(name, &mut structure)
    }

    #[inline(never)]
    fn declare_structure(&mut self, name: Option<&'a Token>, structure: &mut Structure) -> Result<Type> {
        // Shaders that are put together from pieces may repeat a definition.
        if let Some(Symbol::Structure(earlier)) =
            name.and_then(|name| self.scopes.find_in_innermost(&name.text))
            && let Some(known) = self.tree.structures.get(earlier)
            && known.identity() == structure.identity()
        {
            return Ok(earlier);
        }
        let of_type = self.tree.structures.add(std::mem::take(structure));
        name.map_or(Ok(()), |name| self.declare(name, Symbol::Structure(of_type)))?;
        Ok(of_type)
    }

    /// One line of members, such as `vec3 a, b[2];`.
    fn members(&mut self, structure: &mut Structure) -> Result<()> {
        if self.peek().is("struct") && self.shader.dialect.is_120() {
            return self.peek().at.fail("GLSL 1.20 does not allow a structure to be defined inside another");
        }
        let base = self.type_specifier()?;
        loop {
            self.member(base, structure)?;
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    #[inline(never)]
    fn member(&mut self, base: Type, structure: &mut Structure) -> Result<()> {
        let (Token { text: name, at, .. }, of_type) = (self.new_name()?, self.array_suffix(base)?);
        self.require_size(of_type, *at)?;
        if of_type == Type::VOID {
            return at.fail(format!("`{name}' cannot be `void'"));
        }
        if structure.place_of(name).is_some() {
            return at.fail(format!("the structure already has a field `{name}'"));
        }
        structure.add_field(name, of_type, &self.tree.structures);
        Ok(())
    }
}
