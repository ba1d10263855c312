//! Expressions (GLSL 1.20, chapter 5). Chains of operators are read in loops, so only brackets recurse.

use super::super::lexer::{Kind, Token};
use super::super::literals;
use super::super::log::Result;
use super::super::words::Word;
use super::Parser;
use super::operands::Operand;
use super::scopes::Writes;

pub const RESERVED_OPERATORS: &[&str] =
    &["%", "~", "<<", ">>", "&", "|", "^", "%=", "<<=", ">>=", "&=", "|=", "^="];

/// How tightly a binary operator binds.
fn precedence(operator: &str) -> Option<u8> {
    Some(match operator {
        "||" => 1,
        "^^" => 2,
        "&&" => 3,
        "==" | "!=" => 4,
        "<" | ">" | "<=" | ">=" => 5,
        "+" | "-" => 6,
        "*" | "/" => 7,
        _ => return None,
    })
}

fn fold(left: i32, operator: &str, right: i32) -> Option<i32> {
    match operator {
        "+" => left.checked_add(right),
        "-" => left.checked_sub(right),
        "*" => left.checked_mul(right),
        "/" => left.checked_div(right),
        _ => None,
    }
}

impl<'a> Parser<'a> {
    pub(super) fn expression(&mut self) -> Result<Operand<'a>> {
        let mut sequence = self.assignment()?;
        while self.peek().is(",") {
            let comma = self.copy();
            sequence = sequence.with(self.assignment()?).result(comma.at)?;
        }
        Ok(sequence)
    }

    /// An expression without a comma at its top.
    pub(super) fn assignment(&mut self) -> Result<Operand<'a>> {
        self.nested(|parser| {
            let mut chain: Option<Operand> = None;
            loop {
                let operand = parser.binary()?;
                let operator = parser.peek();
                let link = match (&*operator.text, chain) {
                    ("?", _) => operand.with(parser.first_choice()?),
                    ("=" | "+=" | "-=" | "*=" | "/=", _) => parser.assign_to(operand)?,
                    (_, None) => return Ok(operand),
                    (_, Some(chain)) => {
                        parser.check_whole_use(operand, operator.at)?;
                        // These operators group from the right, so the last operand is the deepest.
                        let height = chain.height + operand.height;
                        return Operand { height, ..chain.with(operand) }.result(operator.at);
                    }
                };
                chain = Some(chain.unwrap_or_default().with(link).result(operator.at)?);
            }
        })
    }

    /// `? value :`
    fn first_choice(&mut self) -> Result<Operand<'a>> {
        let operator = self.copy();
        let choice = self.expression()?;
        self.check_whole_use(choice, operator.at)?;
        self.expect(":")?;
        Ok(choice)
    }

    /// Reads an operator that changes `target`.
    fn assign_to(&mut self, target: Operand<'a>) -> Result<Operand<'a>> {
        let operator = self.copy();
        self.check_whole_use(target, operator.at)?;
        self.note_write(target, Writes::Always)?;
        Ok(Operand { varies: true, ..target })
    }

    fn binary(&mut self) -> Result<Operand<'a>> {
        let mut waiting: Vec<(Operand, &Token)> = Vec::new();
        loop {
            let mut right = self.unary()?;
            let next = precedence(&self.peek().text);
            while let Some((left, operator)) =
                waiting.pop_if(|(_, operator)| precedence(&operator.text) >= next)
            {
                right = self.combine(left, operator, right)?;
            }
            if next.is_none() {
                return Ok(right);
            }
            waiting.push((right, self.copy()));
        }
    }

    fn combine(&self, left: Operand<'a>, operator: &Token, right: Operand<'a>) -> Result<Operand<'a>> {
        if operator.is("==") || operator.is("!=") {
            self.check_whole_use(left, operator.at)?;
            self.check_whole_use(right, operator.at)?;
        }
        let value = left.value.zip(right.value).and_then(|(left, right)| fold(left, &operator.text, right));
        Ok(Operand { value, ..left.with(right).result(operator.at)? })
    }

    fn unary(&mut self) -> Result<Operand<'a>> {
        let mut operators = Vec::new();
        while matches!(&*self.peek().text, "+" | "-" | "!" | "++" | "--") {
            operators.push(self.copy());
        }
        let mut operand = self.primary()?;
        while let Some(longer) = self.postfix(operand)? {
            operand = longer;
        }
        for operator in operators.into_iter().rev() {
            if operator.is("++") || operator.is("--") {
                self.note_write(operand, Writes::Always)?;
            }
            let value = operand.value.and_then(|value| fold(0, &operator.text, value));
            operand = Operand { value, ..operand.result(operator.at)? };
        }
        Ok(operand)
    }

    fn postfix(&mut self, operand: Operand<'a>) -> Result<Option<Operand<'a>>> {
        let Token { text, at, .. } = self.peek();
        match &**text {
            "[" => {
                let index = self.index()?;
                self.usage.chooses_samplers |= operand.holds_samplers && index.varies;
                operand.part(index, *at).map(Some)
            }
            "." => self.selector(operand).map(Some),
            "++" | "--" => self.assign_to(operand)?.result(*at).map(Some),
            _ => Ok(None),
        }
    }

    pub(super) fn index(&mut self) -> Result<Operand<'a>> {
        self.copy();
        let index = self.expression()?;
        self.expect("]")?;
        Ok(index)
    }

    /// `.field`, `.xyz` or `.length()`.
    fn selector(&mut self, operand: Operand<'a>) -> Result<Operand<'a>> {
        self.copy();
        let name = self.identifier()?;
        if !self.peek().is("(") {
            self.write_name(name);
            return operand.part(Operand::default(), name.at);
        }
        if !name.is("length") {
            return name.at.fail(format!("there is no method `{}'", name.text));
        }
        self.require_120(name.at, "the method `length'")?;
        self.output.push("length", name.at);
        self.copy();
        self.expect(")")?;
        Ok(Operand { varies: false, ..operand.result(name.at)? })
    }

    fn primary(&mut self) -> Result<Operand<'a>> {
        let token = self.peek();
        if token.kind == Kind::Number {
            self.number()
        } else if self.accept("true") || self.accept("false") {
            Ok(Operand::default())
        } else if self.accept("(") {
            let inner = self.expression()?;
            self.expect(")")?;
            Ok(inner)
        } else if self.named_type(token).is_some() {
            self.constructor()
        } else if self.word(token) != Some(Word::Identifier) {
            Err(self.unexpected("an expression"))
        } else if self.peek_ahead(1).is("(") {
            self.call()
        } else {
            self.reference()
        }
    }

    fn number(&mut self) -> Result<Operand<'a>> {
        let Token { text, at, .. } = self.peek();
        if let Some(value) = literals::integer(text) {
            // This is only a warning before GLSL 1.30, so the driver must not see it.
            if u32::try_from(value).is_err() {
                self.warnings.add(*at, format!("`{text}' does not fit in 32 bits"));
                self.replace(format!("{:#x}", value as u32));
            } else {
                self.copy();
            }
            return Ok(Operand { value: Some(value as i32), ..Operand::default() });
        }
        let without_suffix = text.strip_suffix(['f', 'F']);
        if !literals::is_float(without_suffix.unwrap_or(text)) {
            return at.fail(format!("`{text}' is not a number in GLSL 1.10 or 1.20"));
        }
        if without_suffix.is_some() && !self.shader.dialect.is_120() {
            self.warnings.add(*at, format!("the suffix of `{text}' needs `#version 120'"));
        }
        self.copy();
        Ok(Operand::default())
    }
}
