//! Functions and their statements, each on the line that it came from.

use std::fmt::Write as _;

use super::super::linker::Result;
use super::super::log::Location;
use super::super::names::{self, Kind};
use super::super::tree::{Action, ExpressionId, FunctionId, Loop, Statement};
use super::{LONGEST_RUN, Writer, check_length};

/// A longer gap is bridged by `#line`.
const MOST_BLANK_LINES: u32 = 8;

#[derive(Default)]
pub struct Output {
    pub text: String,
    last: Option<Location>,
}

impl Output {
    #[inline(never)]
    fn move_to(&mut self, at: Location) {
        let same_source = self.last.replace(at).filter(|last| last.source == at.source);
        match same_source.and_then(|last| at.line.checked_sub(last.line)) {
            Some(0) => self.text.push(' '),
            Some(gap @ ..=MOST_BLANK_LINES) => self.text.extend((0..gap).map(|_| '\n')),
            // In GLSL 3.30 and in ES the number is that of the line after the directive.
            _ => _ = write!(self.text, "\n#line {} {}\n", at.line, at.source),
        }
    }
}

impl Writer<'_> {
    pub(super) fn put(&mut self, text: &str) -> Result<()> {
        self.output.text += text;
        check_length(&self.output.text)
    }

    /// Names a function of the current unit, whose definition will then be written.
    pub(super) fn callee(&mut self, id: FunctionId) -> Result<String> {
        self.program.check_callee(self.unit, id)?;
        let signature = self.unit.signature(id);
        if self.used.has_signature.insert(signature) {
            self.used.signatures.push(signature);
        }
        Ok(names::driver_name(Kind::Function, signature, &self.unit.tree()[id].name))
    }

    pub(super) fn function(&mut self, signature: usize) -> Result<()> {
        let Some((unit, function)) = self.program.definition(signature) else { return Ok(()) };
        self.unit = unit;
        let parameters: Vec<String> = (function.parameters.iter())
            .map(|parameter| {
                parameter.passing.qualifier().to_owned() + &self.local_declarator(parameter.variable)
            })
            .collect();
        let result = self.type_name(unit.program_type(function.result));
        let name = names::driver_name(Kind::Function, signature, &function.name);
        let header = format!("{result} {name}({})", parameters.join(", "));
        _ = writeln!(self.used.prototypes, "{header};");
        self.output.move_to(function.at);
        self.put(&(header + " {"))?;
        let body = function.body.as_deref().unwrap_or_default();
        self.statements(body)?;
        // The only `return` may have stood in a branch that was dropped.
        if result != "void" && !matches!(body.last(), Some(Statement { action: Action::Return(_), .. })) {
            self.put(&format!(" {result} undefined; return undefined;"))?;
        }
        self.put(" }")
    }

    pub(super) fn statements(&mut self, statements: &[Statement]) -> Result<()> {
        for Statement { at, action } in statements {
            self.output.move_to(*at);
            match action {
                Action::If(branches, last) => self.selection(branches, last)?,
                Action::Loop(found) => self.iteration(found)?,
                simple => self.simple_statement(simple)?,
            }
        }
        Ok(())
    }

    fn selection(&mut self, branches: &[(ExpressionId, Vec<Statement>)], last: &[Statement]) -> Result<()> {
        let is_long = branches.len() > LONGEST_RUN;
        for (nth, (condition, body)) in branches.iter().enumerate() {
            let opening = match nth {
                0 if is_long => "{ bool is_open = false; { if (",
                0 => "if (",
                _ if nth % LONGEST_RUN == 0 => {
                    " else { is_open = true; } } if (is_open) { is_open = false; if ("
                }
                _ => " else if (",
            };
            self.between(opening, Some(*condition), ")")?;
            self.block(body)?;
        }
        if !last.is_empty() {
            self.put(" else")?;
            self.block(last)?;
        }
        self.put(if is_long { " } }" } else { "" })
    }

    fn block(&mut self, statements: &[Statement]) -> Result<()> {
        self.put(" {")?;
        self.statements(statements)?;
        self.put(" }")
    }

    #[inline(never)]
    fn between(&mut self, before: &str, expression: Option<ExpressionId>, after: &str) -> Result<()> {
        self.put(before)?;
        expression.map_or(Ok(()), |expression| self.expression(expression))?;
        self.put(after)
    }

    fn iteration(&mut self, Loop { condition, step, body, tests_last }: &Loop) -> Result<()> {
        if *tests_last {
            self.put("do")?;
            self.block(body)?;
            return self.between(" while (", *condition, ");");
        }
        self.between("for (; ", *condition, "; ")?;
        self.between("", *step, ")")?;
        self.block(body)
    }

    #[inline(never)]
    fn simple_statement(&mut self, action: &Action) -> Result<()> {
        match *action {
            Action::Declare(variable, value) => {
                let start = self.local_declarator(variable) + value.map_or("", |_| " = ");
                self.between(&start, value, ";")
            }
            Action::Evaluate(expression) => self.between("", Some(expression), ";"),
            Action::Jump(keyword) => self.between(keyword, None, ";"),
            Action::Return(None) if self.returns_bool => self.put("return true;"),
            Action::Return(value) => self.between("return ", value, ";"),
            Action::If(..) | Action::Loop(_) => Ok(()),
        }
    }
}
