//! Constructors (GLSL 1.20, section 5.4).

use super::super::log::{Location, Result};
use super::super::tree::{ExpressionId, Operation};
use super::super::types::{Basic, Length, Type};
use super::Parser;

impl Parser<'_> {
    #[inline(never)]
    pub(super) fn constructor(&mut self) -> Result<ExpressionId> {
        let name = self.peek();
        if self.peek_ahead(1).is("[") {
            self.require_120(name.at, "an array's constructor")?;
        }
        let of_type = self.type_specifier()?;
        let arguments = self.arguments()?;
        self.construct(of_type, arguments, name.at)
    }

    #[inline(never)]
    fn construct(
        &mut self,
        mut of_type: Type,
        mut arguments: Vec<ExpressionId>,
        at: Location,
    ) -> Result<ExpressionId> {
        if of_type.length == Length::Open {
            of_type.length = Length::Fixed(arguments.len().max(1) as u32);
        }
        let structures = &self.tree.structures;
        if of_type == Type::VOID || structures.holds_samplers(of_type) {
            return at.fail(format!("the type `{}' has no constructor", self.name_of(of_type)));
        }
        if let Some(basic) = of_type.basic() {
            self.check_components(basic, &arguments, at)?;
            return self.operation(Operation::Construct, &arguments, of_type, at);
        }
        let count = if of_type.is_array() { of_type.count() } else { structures.fields(of_type).len() };
        if arguments.len() != count {
            let (name, given) = (self.name_of(of_type), arguments.len());
            return at.fail(format!(
                "the constructor of `{name}' takes {count} argument(s), but is given {given}"
            ));
        }
        for (nth, argument) in arguments.iter_mut().enumerate() {
            let field = self.tree.structures.fields(of_type).get(nth);
            let wanted = field.map_or(of_type.element_type(), |field| field.of_type);
            *argument =
                self.convert(*argument, wanted, &format!("argument {} of this constructor", nth + 1), at)?;
        }
        self.operation(Operation::Construct, &arguments, of_type, at)
    }

    fn check_components(&self, wanted: Basic, arguments: &[ExpressionId], at: Location) -> Result<()> {
        let fail = |problem: &str| at.fail(format!("the constructor of `{}' {problem}", wanted.name()));
        let given: Option<Vec<Basic>> =
            arguments.iter().map(|&argument| self.type_of(argument).basic()).collect();
        let Some(given) = given else { return fail("takes only scalars, vectors and matrices") };
        let total: usize = given.iter().map(|argument| argument.components()).sum();
        match given[..] {
            [only] if wanted.is_matrix() && only.is_matrix() => {
                match self.tree.whole_variable(arguments[0]) {
                    Some(_) => self.require_120(at, "constructing a matrix from a matrix"),
                    None => Ok(()),
                }
            }
            [only] if only.is_scalar() => Ok(()),
            _ if wanted.is_matrix() && given.iter().any(|argument| argument.is_matrix()) => {
                fail("takes nothing else beside a matrix")
            }
            _ if total < wanted.components() => fail("is given too few components"),
            [.., last] if total - last.components() >= wanted.components() => {
                fail("is given too many arguments")
            }
            _ => Ok(()),
        }
    }
}
