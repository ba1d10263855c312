//! Declarations of variables (GLSL 1.20, section 4.3).

use super::super::built_in::variables::TEX_COORD;
use super::super::lexer::{Kind, Token};
use super::super::log::{Location, Result};
use super::super::tree::{Action, ExpressionId, Operation, Qualifiers, Storage, Variable, VariableId};
use super::super::types::{Length, Type};
use super::super::words::Word;
use super::Parser;
use super::scopes::Symbol;

impl<'a> Parser<'a> {
    /// Whether a declaration begins here, and not an expression, which may begin with a constructor.
    pub(super) fn is_at_declaration(&self) -> bool {
        if self.is_at_qualifier() || self.peek().is("struct") {
            return true;
        }
        if !self.is_type_name(self.peek()) {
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
        let first = self.peek();
        let (qualifiers, base) = (self.qualifiers()?, self.type_specifier()?);
        if self.peek().kind == Kind::Word && self.peek_ahead(1).is("(") {
            if qualifiers.storage != Storage::Plain {
                return first.at.fail(format!("a function's result cannot be `{}'", first.text));
            }
            return self.function(base);
        }
        if self.accept(";") {
            return Ok(());
        }
        loop {
            if self.peek().is(TEX_COORD) && self.scopes.is_global() {
                self.redeclare_tex_coords(qualifiers.storage, base)?;
            } else {
                self.declare_variable(qualifiers, base)?;
            }
            if !self.accept(",") {
                return self.expect(";");
            }
        }
    }

    /// Reads one variable, and adds the statement that it needs when the shader runs, if any.
    fn declare_variable(&mut self, qualifiers: Qualifiers, base: Type) -> Result<()> {
        let (at, earlier) = (self.peek().at, self.tree.variables.len());
        let (id, initializer) = self.variable(qualifiers, base)?;
        let Variable { is_global, of_type, ref value, .. } = self.tree[id];
        match initializer {
            _ if value.is_some() => {}
            _ if !is_global && id.0 as usize >= earlier => self.push(Action::Declare(id, initializer), at),
            Some(initializer) => {
                let target = self.mention(id);
                let assignment =
                    self.operation(Operation::Assign("="), &[target, initializer], of_type, at)?;
                self.push(Action::Evaluate(assignment), at);
            }
            None => {}
        }
        Ok(())
    }

    /// A name, with its array size and initializer if it has them.
    pub(super) fn variable(
        &mut self,
        qualifiers: Qualifiers,
        base: Type,
    ) -> Result<(VariableId, Option<ExpressionId>)> {
        let (name, of_type) = (self.new_name()?, self.array_suffix(base)?);
        let is_initialized = self.accept("=");
        self.check_storage(name, qualifiers.storage, of_type, is_initialized)?;
        self.has_call = false;
        let given = if is_initialized { Some(self.assignment()?) } else { None };
        let mut variable = Variable::new(&name.text, of_type, qualifiers, self.scopes.is_global());
        let initializer =
            given.map(|given| self.check_initializer(&mut variable, given, name.at)).transpose()?;
        // An array without a size may be declared again with one.
        if let Some(Symbol::Variable(earlier)) = self.scopes.find_in_innermost(&name.text)
            && self.tree[earlier].of_type == (Type { length: Length::Open, ..of_type })
            && self.tree[earlier].qualifiers.storage == qualifiers.storage
            && of_type.is_array()
        {
            self.give_size(earlier, variable.of_type.length, name.at)?;
            self.tree[earlier].value = variable.value;
            return Ok((earlier, initializer));
        }
        let variable = variable.add_to(&mut self.tree);
        self.declare(name, Symbol::Variable(variable))?;
        Ok((variable, initializer))
    }

    /// Gives the variable its size and its value, where they follow from the initializer.
    #[inline(never)]
    fn check_initializer(
        &mut self,
        variable: &mut Variable,
        given: ExpressionId,
        at: Location,
    ) -> Result<ExpressionId> {
        self.check_whole_use(given, at)?;
        if variable.of_type.length == Length::Open && self.type_of(given).is_array() {
            variable.of_type.length = self.type_of(given).length;
        }
        let (name, storage) = (&variable.name, variable.qualifiers.storage);
        let initializer = self.convert(given, variable.of_type, &format!("the value of `{name}'"), at)?;
        let value = self.tree[initializer].value.clone();
        if storage == Storage::Constant && self.has_call && !self.shader.dialect.is_120() {
            return at.fail(format!("the value of `{name}' must be constant, and in GLSL 1.10 no call is"));
        }
        if storage != Storage::Plain && value.is_none() {
            return at.fail(format!("the value of `{name}' must be constant"));
        }
        variable.value = value.filter(|_| variable.is_global || storage == Storage::Constant);
        Ok(initializer)
    }

    fn give_size(&mut self, id: VariableId, length: Length, at: Location) -> Result<()> {
        let (largest, variable) = (self.largest_length(id).unwrap_or(u32::MAX), &mut self.tree[id]);
        let Length::Fixed(size) = length else { return Ok(()) };
        let name = &variable.name;
        if ![Length::Open, length].contains(&variable.of_type.length) {
            return at.fail(format!("`{name}' already has another size"));
        }
        if size > largest {
            return at.fail(format!("the size of `{name}' must be from 1 to {largest}"));
        }
        if variable.mentions.extent > size {
            return at.fail(format!("`{name}' is already used beyond this size"));
        }
        variable.of_type.length = length;
        Ok(())
    }

    pub(super) fn declare(&mut self, name: &'a Token, symbol: Symbol) -> Result<()> {
        let Token { text, at, .. } = name;
        if self.scopes.is_global() && !self.scopes.overloads(text).is_empty() && self.hides_functions(symbol)
        {
            return at.fail(format!("`{text}' is already the name of a function"));
        }
        if self.scopes.find_in_innermost(text).is_some() {
            return at.fail(format!("`{text}' is already declared in this scope"));
        }
        self.scopes.declare(text, symbol);
        Ok(())
    }

    /// Mesa keeps the variables of 1.10 apart from its functions, and shaders rely on that.
    pub(super) fn hides_functions(&self, symbol: Symbol) -> bool {
        self.shader.dialect.is_120() || matches!(symbol, Symbol::Structure(_))
    }

    #[inline(never)]
    fn redeclare_tex_coords(&mut self, storage: Storage, base: Type) -> Result<()> {
        let (at, of_type) = (self.next().at, self.array_suffix(base)?);
        let is_right =
            storage == Storage::Varying && of_type.element_type() == Type::floats(4) && of_type.is_array();
        match self.find_variable(TEX_COORD).filter(|_| is_right) {
            Some(variable) => self.give_size(variable, of_type.length, at),
            None => at.fail("`gl_TexCoord' can be redeclared only as `varying vec4 gl_TexCoord[size]'"),
        }
    }
}
