//! Adds expressions to the tree, and checks the ways in which they are used.

use super::super::log::{Location, Result};
use super::super::translation::{BuiltIns, Stage};
use super::super::tree::{Expression, ExpressionId, Operation, Storage, Value};
use super::super::types::{Length, Type};
use super::super::{constant, limits};
use super::Parser;

impl Parser<'_> {
    /// Adds an expression without operands.
    pub(super) fn leaf(&mut self, operation: Operation, of_type: Type, value: Option<Value>) -> ExpressionId {
        Expression { operation, operands: Vec::new(), of_type, value, height: 0, has_effects: false }
            .add_to(&mut self.tree)
    }

    pub(super) fn literal(&mut self, of_type: Type, value: impl Into<f64>) -> ExpressionId {
        self.leaf(Operation::Literal, of_type, Some([value.into()].into()))
    }

    /// Adds an operation whose types have been checked, and computes it if it is constant.
    #[inline(never)]
    pub(super) fn operation(
        &mut self,
        operation: Operation,
        operands: &[ExpressionId],
        of_type: Type,
        at: Location,
    ) -> Result<ExpressionId> {
        let inner = || operands.iter().map(|&operand| &self.tree[operand]);
        let height = inner().map(|operand| operand.height).max().unwrap_or(0)
            + u16::from(operation != Operation::Brackets);
        if usize::from(height) > limits::EXPRESSION_HEIGHT {
            let limit = limits::EXPRESSION_HEIGHT;
            return at.fail(format!("this expression chains more than {limit} operators; split it up"));
        }
        let has_effects =
            matches!(operation, Operation::Assign(_) | Operation::Step { .. } | Operation::Call(_))
                || inner().any(|operand| operand.has_effects);
        if inner().all(|operand| operand.value.is_some()) {
            let is_comparison = matches!(operation, Operation::Binary(_));
            self.count_constant(if is_comparison { self.type_of(operands[0]) } else { of_type }, at)?;
        }
        let mut expression =
            Expression { operation, operands: operands.into(), of_type, value: None, height, has_effects };
        expression.value = constant::evaluate(&expression, &self.tree).map(Value::from);
        for target in self.tree.targets(&expression) {
            self.note_write(target, at)?;
        }
        Ok(expression.add_to(&mut self.tree))
    }

    /// A few lines could otherwise double a constant until it fills the memory.
    fn count_constant(&mut self, of_type: Type, at: Location) -> Result<()> {
        let components =
            if of_type.is_aggregate() { self.tree.structures.size(of_type).components } else { 0 };
        self.constant_components = self.constant_components.saturating_add(components);
        if self.constant_components > limits::CONSTANT_COMPONENTS {
            let limit = limits::CONSTANT_COMPONENTS;
            return at.fail(format!("the constant arrays and structures have more than {limit} components"));
        }
        Ok(())
    }

    /// The value of a constant `int`.
    pub(super) fn integer_value(&self, expression: ExpressionId) -> Option<i32> {
        let Expression { value, of_type, .. } = &self.tree[expression];
        value.as_ref().filter(|_| *of_type == Type::INT).map(|value| value[0] as i32)
    }

    /// The value of a constant condition.
    pub(super) fn truth(&self, condition: ExpressionId) -> Option<bool> {
        self.tree[condition].value.as_ref().map(|value| value[0] != 0.0)
    }

    /// Writes out the implicit conversion that `what` needs in order to have the `wanted` type.
    pub(super) fn convert(
        &mut self,
        given: ExpressionId,
        wanted: Type,
        what: &str,
        at: Location,
    ) -> Result<ExpressionId> {
        if self.type_of(given) != wanted && self.type_of(given).converts_to(wanted) {
            return self.operation(Operation::Construct, &[given], wanted, at);
        }
        self.require_type(given, wanted, what, at)
    }

    #[inline(never)]
    pub(super) fn require_type(
        &self,
        given: ExpressionId,
        wanted: Type,
        what: &str,
        at: Location,
    ) -> Result<ExpressionId> {
        if self.type_of(given) != wanted {
            let [wanted, given] = [wanted, self.type_of(given)].map(|of_type| self.name_of(of_type));
            return at.fail(format!("{what} must be of type `{wanted}', but is of type `{given}'"));
        }
        Ok(given)
    }

    /// Checks an operand that is assigned, compared or selected as a whole.
    pub(super) fn check_whole_use(&self, operand: ExpressionId, at: Location) -> Result<()> {
        let of_type = self.type_of(operand);
        if self.tree.structures.holds_samplers(of_type) {
            return at.fail("a sampler cannot be assigned, compared or selected");
        }
        if of_type.is_array() && self.tree.whole_variable(operand).is_some() {
            self.require_120(at, "assigning or comparing a whole array")?;
        }
        self.require_size(of_type, at)
    }

    pub(super) fn require_size(&self, of_type: Type, at: Location) -> Result<()> {
        if of_type.length == Length::Open { at.fail("this array needs a size") } else { Ok(()) }
    }

    fn note_write(&mut self, target: ExpressionId, at: Location) -> Result<()> {
        let Some(variable) = self.tree.root_variable(target).map(|variable| &self.tree[variable]) else {
            return at.fail("only a variable or a part of one can be written to");
        };
        let repeats_component = |part: &Expression| match (part.operation, part.of_type.basic()) {
            (Operation::Swizzle(chosen), Some(basic)) => {
                (1..basic.components()).any(|nth| chosen[..nth].contains(&chosen[nth]))
            }
            _ => false,
        };
        if self.tree.path(target).any(repeats_component) {
            return at.fail("a swizzle that repeats a component cannot be written to");
        }
        let stage = self.shader.stage;
        match (variable.qualifiers.storage, stage) {
            (Storage::Plain | Storage::Output, _) | (Storage::Varying, Stage::Vertex) => {}
            _ => return at.fail(format!("`{}' is read-only in this {} shader", variable.name, stage.name())),
        }
        self.written |= variable.built_in.map_or(BuiltIns::empty(), |built_in| built_in.flag);
        if self.written.contains(BuiltIns::FRAG_COLOR | BuiltIns::FRAG_DATA) {
            return at.fail("a shader cannot write to both `gl_FragColor' and `gl_FragData'");
        }
        Ok(())
    }
}
