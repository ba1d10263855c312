//! Declarations of variables (GLSL 1.20, section 4.3).

use super::super::built_in::variables::TEX_COORD;
use super::super::lexer::{Kind, Token};
use super::super::log::Result;
use super::super::translation::{BuiltIns, Variable};
use super::super::words::Word;
use super::qualifiers::Storage;
use super::scopes::{Declared, Symbol};
use super::types::{Element, Type};
use super::{LateInitializer, Parser};

impl<'a> Parser<'a> {
    /// Whether a declaration begins here, and not an expression, which may begin with a constructor.
    pub(super) fn is_at_declaration(&self) -> bool {
        if self.is_at_qualifier() || self.peek().is("struct") {
            return true;
        }
        if self.named_type(self.peek()).is_none() {
            // Two names in a row can only be meant as a declaration, which gives the better message.
            return self.word(self.peek()) == Some(Word::Identifier) && self.peek_ahead(1).kind == Kind::Word;
        }
        let mut open_brackets = 0;
        let after_type = self.tokens[1..].iter().find(|token| {
            let was_inside = open_brackets > 0;
            open_brackets += i32::from(token.is("[")) - i32::from(token.is("]"));
            !was_inside && open_brackets <= 0
        });
        after_type.is_none_or(|token| !token.is("("))
    }

    /// Any declaration with its semicolon, or the definition of a function.
    pub(super) fn declaration(&mut self) -> Result<()> {
        if self.is_at_keyword("invariant") && self.word(self.peek_ahead(1)) == Some(Word::Identifier) {
            return self.invariant_declaration();
        }
        let start = self.output.mark();
        self.declaration_start = start;
        let location = self.location()?;
        let earlier = [self.usage.attributes.len(), self.usage.outputs.len()];
        let first = self.peek();
        let storage = self.qualifiers()?;
        let base = self.type_specifier()?;
        if self.peek().kind == Kind::Word && self.peek_ahead(1).is("(") {
            if storage != Storage::Plain {
                return first.at.fail(format!("a function's result cannot be `{}'", first.text));
            }
            return self.function(base, start);
        }
        if self.accept(";") {
            return Ok(());
        }
        let mut has_variables = false;
        loop {
            if self.peek().is(TEX_COORD) && self.scopes.is_global() {
                self.redeclare_tex_coords(storage, base)?;
            } else {
                if std::mem::replace(&mut has_variables, true) {
                    self.output.push(",", self.peek().at);
                }
                self.variable(storage, base)?;
            }
            if !self.peek().is(",") {
                break;
            }
            self.skip();
        }
        self.expect(";")?;
        let added =
            self.usage.attributes[earlier[0]..].iter_mut().chain(&mut self.usage.outputs[earlier[1]..]);
        added.for_each(|variable| variable.location = location);
        if !has_variables {
            self.output.drop_from(start);
        }
        Ok(())
    }

    /// A name, with its array size and initializer if it has them.
    pub(super) fn variable(&mut self, storage: Storage, base: Type<'a>) -> Result<()> {
        let name = self.new_name()?;
        self.write_name(name);
        let of_type = self.array_suffix(base)?;
        let start = self.output.mark();
        let is_initialized = self.accept("=");
        self.check_storage(name, storage, of_type, is_initialized)?;
        let mut value = None;
        if is_initialized {
            let initializer = self.assignment()?;
            self.check_whole_use(initializer, name.at)?;
            if storage == Storage::Constant && initializer.varies && !self.shader.dialect.is_120() {
                return name.at.fail(format!(
                    "the value of `{}' must be constant, and in GLSL 1.10 no call is",
                    name.text
                ));
            }
            if storage == Storage::Constant && of_type.element == Element::BuiltIn("int") {
                value = initializer.value;
            }
            if storage == Storage::Plain
                && self.scopes.is_global()
                && initializer.varies
                && !of_type.is_unsized
            {
                self.late_initializers.push(LateInitializer { name, start, end: self.output.mark() });
            }
        }
        let listed_at = self.list(name, storage, of_type);
        self.declare(name, Symbol::Variable(Declared { of_type, storage, value, listed_at }))
    }

    fn list(&mut self, name: &Token, storage: Storage, of_type: Type) -> Option<usize> {
        let list = match storage {
            Storage::Attribute => &mut self.usage.attributes,
            Storage::Varying => &mut self.usage.varyings,
            Storage::Output => {
                self.usage.written |= BuiltIns::FRAG_DATA;
                &mut self.usage.outputs
            }
            _ => return None,
        };
        if let Some(Symbol::Variable(earlier)) = self.scopes.find_in_innermost(&name.text)
            && earlier.storage == storage
        {
            return earlier.listed_at;
        }
        list.push(Variable {
            name: name.text.to_string(),
            type_name: of_type.built_in_name()?,
            is_used: false,
            location: None,
        });
        Some(list.len() - 1)
    }

    pub(super) fn declare(&mut self, name: &'a Token, symbol: Symbol<'a>) -> Result<()> {
        if self.scopes.is_global()
            && self.scopes.function(&name.text).is_some()
            && self.hides_functions(symbol)
        {
            return name.at.fail(format!("`{}' is already the name of a function", name.text));
        }
        self.scopes.declare(&name.text, symbol);
        Ok(())
    }

    /// Mesa keeps the variables of 1.10 apart from its functions, and shaders rely on that.
    pub(super) fn hides_functions(&self, symbol: Symbol) -> bool {
        self.shader.dialect.is_120() || matches!(symbol, Symbol::Structure(_))
    }

    /// The size only bounds what the shader may reach, because the wrapper shares the whole array.
    fn redeclare_tex_coords(&mut self, storage: Storage, base: Type) -> Result<()> {
        let at = self.skip().at;
        if storage != Storage::Varying || base.element != Element::BuiltIn("vec4") || !self.peek().is("[") {
            return at.fail("`gl_TexCoord' can be redeclared only as `varying vec4 gl_TexCoord[size]'");
        }
        let start = self.output.mark();
        self.copy();
        let size = if self.peek().is("]") { None } else { Some(self.assignment()?) };
        self.expect("]")?;
        self.output.drop_from(start);
        let Some(size) = size else { return Ok(()) };
        let elements = &mut self.usage.tex_coords;
        if size.varies {
            return at.fail("the size of `gl_TexCoord' must be constant");
        }
        let length = size.value.map_or(elements.length, |value| value.max(0).cast_unsigned());
        if elements.is_sized && length != elements.length {
            return at.fail("`gl_TexCoord' already has another size");
        }
        if !(1..=elements.length).contains(&length) {
            return at.fail(format!("the size of `gl_TexCoord' must be from 1 to {}", elements.length));
        }
        if elements.indexed.unbounded_shr(length) != 0 {
            return at.fail("`gl_TexCoord' is already used beyond this size");
        }
        (elements.length, elements.is_sized) = (length, true);
        Ok(())
    }
}
