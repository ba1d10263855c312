//! Statements (GLSL 1.20, chapter 6).

use super::super::lexer::Kind;
use super::super::limits;
use super::super::log::Result;
use super::super::translation::Stage;
use super::Parser;

impl Parser<'_> {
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
                parser.copy();
                parser.scoped(Self::rest_of_block)
            }
            "if" => parser.selection(),
            "for" => parser.scoped(Self::for_loop),
            "while" => parser.scoped(Self::while_loop),
            "do" => parser.do_loop(),
            "break" | "continue" | "discard" | "return" => parser.jump(),
            _ => parser.simple_statement(),
        })
    }

    fn simple_statement(&mut self) -> Result<()> {
        if self.is_at_declaration() { self.declaration() } else { self.optional_expression(";") }
    }

    fn optional_expression(&mut self, end: &str) -> Result<()> {
        if !self.peek().is(end) {
            self.expression()?;
        }
        self.expect(end)
    }

    fn bracketed_expression(&mut self) -> Result<()> {
        self.expect("(")?;
        self.expression()?;
        self.expect(")")
    }

    /// Reads a chain of `else if` in a loop, so that it does not count as nesting.
    fn selection(&mut self) -> Result<()> {
        let outer_branches = self.branches;
        loop {
            let keyword = self.copy();
            if self.branches > limits::BRANCHES {
                return keyword
                    .at
                    .fail(format!("there are more than {} `else if' in a row", limits::BRANCHES));
            }
            self.bracketed_expression()?;
            self.scoped(Self::statement)?;
            if !self.accept("else") {
                break;
            }
            if !self.peek().is("if") {
                self.scoped(Self::statement)?;
                break;
            }
            self.branches += 1;
        }
        self.branches = outer_branches;
        Ok(())
    }

    fn for_loop(&mut self) -> Result<()> {
        self.copy();
        self.expect("(")?;
        self.simple_statement()?;
        if !self.peek().is(";") {
            self.condition()?;
        }
        self.expect(";")?;
        self.optional_expression(")")?;
        self.statement()
    }

    fn while_loop(&mut self) -> Result<()> {
        self.copy();
        self.expect("(")?;
        self.condition()?;
        self.expect(")")?;
        self.statement()
    }

    fn do_loop(&mut self) -> Result<()> {
        self.copy();
        self.scoped(Self::statement)?;
        self.expect("while")?;
        self.bracketed_expression()?;
        self.expect(";")
    }

    /// A loop's condition may declare a variable.
    fn condition(&mut self) -> Result<()> {
        if !self.is_at_declaration() {
            return self.expression().map(drop);
        }
        let storage = self.qualifiers()?;
        let base = self.type_specifier()?;
        self.variable(storage, base)
    }

    fn jump(&mut self) -> Result<()> {
        let keyword = self.copy();
        if keyword.is("discard") && self.shader.stage == Stage::Vertex {
            return keyword.at.fail("only a fragment shader can `discard'");
        }
        if keyword.is("return") { self.optional_expression(";") } else { self.expect(";") }
    }
}
