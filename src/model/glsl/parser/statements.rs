//! Statements (GLSL 1.20, chapter 6). Branches that a constant condition rules out are checked, and then dropped.

use super::super::lexer::{Kind, Token};
use super::super::limits;
use super::super::log::{Location, Result};
use super::super::translation::Stage;
use super::super::tree::{Action, ExpressionId, Loop, Statement};
use super::super::types::Type;
use super::Parser;
use super::operators::Operator;

impl Parser<'_> {
    pub(super) fn push(&mut self, action: Action, at: Location) {
        self.statements.push(Statement { at, action });
    }

    /// Returns the statements that `rule` reads, instead of adding them to the current ones.
    pub(super) fn body(&mut self, rule: impl FnOnce(&mut Self) -> Result<()>) -> Result<Vec<Statement>> {
        let outer = std::mem::take(&mut self.statements);
        rule(self)?;
        Ok(std::mem::replace(&mut self.statements, outer))
    }

    fn branch(&mut self) -> Result<Vec<Statement>> {
        self.body(|parser| parser.scoped(Self::statement))
    }

    /// The statements after a `{`, and the `}`.
    pub(super) fn rest_of_block(&mut self) -> Result<()> {
        while !self.peek().is("}") && self.peek().kind != Kind::End {
            self.statement()?;
        }
        self.expect("}")
    }

    fn statement(&mut self) -> Result<()> {
        self.nested(|parser| match &*parser.peek().text {
            "{" => {
                parser.next();
                parser.scoped(Self::rest_of_block)
            }
            "if" => parser.selection(),
            "for" | "while" | "do" => parser.scoped(Self::iteration),
            "break" | "continue" | "discard" => parser.jump(),
            "return" => parser.return_statement(),
            _ => parser.simple_statement(),
        })
    }

    #[inline(never)]
    fn simple_statement(&mut self) -> Result<()> {
        if self.is_at_declaration() {
            return self.declaration();
        }
        let at = self.peek().at;
        if let Some(expression) = self.optional_expression(";")? {
            self.push(Action::Evaluate(expression), at);
        }
        Ok(())
    }

    fn optional_expression(&mut self, end: &str) -> Result<Option<ExpressionId>> {
        let expression = if self.peek().is(end) { None } else { Some(self.expression()?) };
        self.expect(end)?;
        Ok(expression)
    }

    #[inline(never)]
    fn bracketed_condition(&mut self) -> Result<ExpressionId> {
        self.expect("(")?;
        let (at, condition) = (self.peek().at, self.expression()?);
        self.expect(")")?;
        self.require_type(condition, Type::BOOL, "a condition", at)
    }

    /// Reads a chain of `else if` in a loop, so that it does not count as nesting.
    #[inline(never)]
    fn selection(&mut self) -> Result<()> {
        let (first, outer_branches) = (self.peek(), self.branches);
        let (mut branches, mut last) = (Vec::new(), Vec::new());
        loop {
            let condition = self.if_condition()?;
            branches.push((condition, self.branch()?));
            if !self.accept("else") {
                break;
            }
            if !self.peek().is("if") {
                last = self.branch()?;
                break;
            }
            self.branches += 1;
        }
        self.branches = outer_branches;
        self.push_selection(branches, last, first.at);
        Ok(())
    }

    #[inline(never)]
    fn if_condition(&mut self) -> Result<ExpressionId> {
        let keyword = self.next();
        if self.branches > limits::BRANCHES {
            return keyword.at.fail(format!("there are more than {} `else if' in a row", limits::BRANCHES));
        }
        self.bracketed_condition()
    }

    #[inline(never)]
    fn push_selection(
        &mut self,
        mut branches: Vec<(ExpressionId, Vec<Statement>)>,
        mut last: Vec<Statement>,
        at: Location,
    ) {
        branches.retain(|&(condition, _)| self.truth(condition) != Some(false));
        if let Some(certain) = branches.iter().position(|&(condition, _)| self.truth(condition).is_some()) {
            last = branches.split_off(certain).swap_remove(0).1;
        }
        if branches.is_empty() {
            self.statements.extend(last)
        } else {
            self.push(Action::If(branches, last), at)
        }
    }

    #[inline(never)]
    fn iteration(&mut self) -> Result<()> {
        let keyword = self.next();
        let mut found = self.loop_header(keyword)?;
        self.loops += 1;
        // The header and the body share their scope.
        found.body = if found.tests_last { self.branch()? } else { self.body(Self::statement)? };
        self.loops -= 1;
        if found.tests_last {
            self.expect("while")?;
            found.condition = Some(self.bracketed_condition()?);
            self.expect(";")?;
        }
        self.push(Action::Loop(found), keyword.at);
        Ok(())
    }

    /// What the header declares comes before the loop.
    #[inline(never)]
    fn loop_header(&mut self, keyword: &Token) -> Result<Box<Loop>> {
        let mut header = Loop { condition: None, step: None, body: Vec::new(), tests_last: keyword.is("do") };
        if keyword.is("while") {
            self.expect("(")?;
            header.condition = Some(self.loop_condition()?);
            self.expect(")")?;
        } else if keyword.is("for") {
            self.expect("(")?;
            self.simple_statement()?;
            header.condition = if self.peek().is(";") { None } else { Some(self.loop_condition()?) };
            self.expect(";")?;
            header.step = self.optional_expression(")")?;
        }
        Ok(Box::new(header))
    }

    /// A loop's condition may declare a variable, which it then assigns in each round.
    fn loop_condition(&mut self) -> Result<ExpressionId> {
        let at = self.peek().at;
        let condition = if self.is_at_declaration() {
            let (qualifiers, base) = (self.qualifiers()?, self.type_specifier()?);
            let (variable, Some(value)) = self.variable(qualifiers, base)? else {
                return at.fail("a variable that a condition declares needs an initializer");
            };
            if self.tree[variable].value.is_some() {
                value
            } else {
                self.push(Action::Declare(variable, None), at);
                let target = self.mention(variable);
                self.assign(Operator { text: "=", at }, [target, value])?
            }
        } else {
            self.expression()?
        };
        self.require_type(condition, Type::BOOL, "a condition", at)
    }

    #[inline(never)]
    fn jump(&mut self) -> Result<()> {
        let Token { text, at, .. } = self.next();
        let keyword = match &**text {
            "discard" if self.shader.stage == Stage::Vertex => {
                return at.fail("only a fragment shader can `discard'");
            }
            "discard" => "discard",
            _ if self.loops == 0 => return at.fail(format!("`{text}' can only be used in a loop")),
            "break" => "break",
            _ => "continue",
        };
        self.push(Action::Jump(keyword), *at);
        self.expect(";")
    }

    #[inline(never)]
    fn return_statement(&mut self) -> Result<()> {
        let (at, value) = (self.next().at, self.optional_expression(";")?);
        match (value, self.function.map_or(Type::VOID, |function| self.tree[function].result)) {
            (None, Type::VOID) => {}
            (Some(_), Type::VOID) => return at.fail("a `void' function cannot return a value"),
            (None, _) => return at.fail("this function must return a value"),
            (Some(value), result) => {
                _ = self.require_type(value, result, "the value that is returned", at)?
            }
        }
        self.has_return = true;
        self.push(Action::Return(value), at);
        Ok(())
    }
}
