//! What is known about an expression without its type, and the checks on using it.

use super::super::built_in::variables::BuiltInVariable;
use super::super::lexer::Token;
use super::super::limits;
use super::super::log::{Location, Result};
use super::super::translation::{BuiltIns, Stage};
use super::Parser;
use super::qualifiers::Storage;
use super::scopes::{Symbol, Writes};

#[derive(Clone, Copy, Default)]
pub struct Operand<'a> {
    /// The variable that this is, or is a part of.
    pub variable: Option<&'a Token>,
    /// The value of a constant integer, if simple arithmetic gives it.
    pub value: Option<i32>,
    /// Whether it is certainly no constant expression.
    pub varies: bool,
    pub shape: Shape,
    /// Whether the variable that it is a part of holds samplers.
    pub holds_samplers: bool,
    /// The height of the driver's tree for it.
    pub height: u16,
}

/// What 1.10 restricts the use of, as far as a variable's declaration shows it.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Shape {
    #[default]
    Other,
    Matrix,
    Array,
}

impl Operand<'_> {
    /// The result of an operator with this operand.
    pub fn result(self, at: Location) -> Result<Self> {
        if usize::from(self.height) >= limits::EXPRESSION_HEIGHT {
            let limit = limits::EXPRESSION_HEIGHT;
            return at.fail(format!("this expression chains more than {limit} operators; split it up"));
        }
        Ok(Self { varies: self.varies, height: self.height + 1, ..Self::default() })
    }

    /// Stands for two operands of one operator.
    pub fn with(self, other: Self) -> Self {
        Self { varies: self.varies || other.varies, height: self.height.max(other.height), ..Self::default() }
    }

    /// An element or a field of this.
    pub fn part(self, index: Self, at: Location) -> Result<Self> {
        Ok(Self {
            variable: self.variable,
            holds_samplers: self.holds_samplers,
            ..self.with(index).result(at)?
        })
    }
}

impl Parser<'_> {
    /// Checks an operand that is assigned, compared or selected as a whole.
    pub(super) fn check_whole_use(&self, operand: Operand, at: Location) -> Result<()> {
        if operand.shape == Shape::Array {
            self.require_120(at, "assigning or comparing a whole array")?;
        }
        Ok(())
    }

    /// Inputs may be plain globals to the driver, so it cannot be left to protect them.
    pub(super) fn note_write(&mut self, target: Operand, writes: Writes) -> Result<()> {
        let Some(Token { text: name, at, .. }) = target.variable.filter(|_| writes != Writes::Never) else {
            return Ok(());
        };
        let stage = self.shader.stage;
        let (is_input, flag) = match (self.scopes.find(name), BuiltInVariable::find(name, stage)) {
            (Some(Symbol::Variable(declared)), _) => {
                let input = if stage == Stage::Vertex { Storage::Attribute } else { Storage::Varying };
                (declared.storage == input, BuiltIns::empty())
            }
            (_, Some(built_in)) => (!built_in.is_output, built_in.flag),
            _ => return Ok(()),
        };
        if !is_input {
            self.usage.written |= flag;
        }
        if writes == Writes::Maybe {
            return Ok(());
        }
        if is_input {
            return at.fail(format!("`{name}' is read-only in a {} shader", stage.name()));
        }
        self.usage.surely_written |= flag;
        if self.usage.surely_written.contains(BuiltIns::FRAG_COLOR | BuiltIns::FRAG_DATA) {
            return at.fail("a shader cannot write to both `gl_FragColor' and `gl_FragData'");
        }
        Ok(())
    }
}
