//! Expressions. They are written from a stack of pieces, because a chain of operators may be very deep.

use std::borrow::Cow;

use super::super::built_in::functions::FTRANSFORM;
use super::super::linker::Result;
use super::super::tree::{Expression, ExpressionId, Operation, VariableId};
use super::super::types::{Element, Type};
use super::declarations::member_name;
use super::{LONGEST_RUN, Writer};

enum Piece {
    Text(Cow<'static, str>),
    Whole(ExpressionId),
    /// Only a part without samplers will be taken from it, so a uniform needs no proxy.
    Container(ExpressionId),
}

use Piece::{Container, Whole};

fn text(text: impl Into<Cow<'static, str>>) -> Piece {
    Piece::Text(text.into())
}

fn call(name: impl Into<Cow<'static, str>>, arguments: &[ExpressionId]) -> Vec<Piece> {
    let arguments = arguments.iter().flat_map(|&argument| [text(", "), Whole(argument)]).skip(1);
    [text(name), text("(")].into_iter().chain(arguments).chain([text(")")]).collect()
}

impl Writer<'_> {
    pub(super) fn expression(&mut self, root: ExpressionId) -> Result<()> {
        let mut waiting = vec![Whole(root)];
        while let Some(piece) = waiting.pop() {
            match piece {
                Piece::Text(text) => self.put(&text)?,
                Whole(id) => waiting.extend(self.pieces(id, false)?.into_iter().rev()),
                Container(id) => waiting.extend(self.pieces(id, true)?.into_iter().rev()),
            }
        }
        Ok(())
    }

    fn type_of(&self, id: ExpressionId) -> Type {
        self.unit.program_type(self.unit.tree()[id].of_type)
    }

    fn pieces(&mut self, id: ExpressionId, is_container: bool) -> Result<Vec<Piece>> {
        let (tree, of_type) = (self.unit.tree(), self.type_of(id));
        let Expression { operation, operands, value, .. } = &tree[id];
        // A constant array or structure keeps its name, as it may be large and often used.
        if let Some(value) = value.as_ref().filter(|_| !of_type.is_aggregate()) {
            return Ok(vec![text(self.literal(of_type, value)?)]);
        }
        if matches!(of_type.element, Element::Sampler(_))
            && !of_type.is_array()
            && let Some(number) = self.sampler_number(id)
        {
            self.used.loose_samplers.insert(number);
            return Ok(vec![text(number.to_string())]);
        }
        let operand = |nth: usize| Whole(operands[nth]);
        let wants_samplers = !is_container && self.program.structures.holds_samplers(of_type);
        let whole = || if wants_samplers { operand(0) } else { Container(operands[0]) };
        Ok(match *operation {
            Operation::Literal => Vec::new(),
            Operation::Variable(variable) => vec![text(self.variable(variable, wants_samplers))],
            Operation::Brackets => vec![text("("), whole(), text(")")],
            Operation::Unary(operator) | Operation::Step { operator, is_prefix: true } => {
                vec![text(" "), text(operator), operand(0)]
            }
            Operation::Step { operator, is_prefix: false } => vec![operand(0), text(operator)],
            Operation::Binary(_) => self.chain(id)?,
            Operation::Assign(operator) => {
                vec![operand(0), text(" "), text(operator), text(" "), operand(1)]
            }
            Operation::Choice => match &tree[operands[0]].value {
                Some(condition) => {
                    vec![text("("), operand(if condition[0] == 0.0 { 2 } else { 1 }), text(")")]
                }
                None => {
                    self.select(of_type, [("", operands[0]), (" ? ", operands[1]), (" : ", operands[2])])?
                }
            },
            Operation::Sequence => {
                let inner = self.select(of_type, [("(", operands[0]), (", ", operands[1])])?;
                inner.into_iter().chain([text(")")]).collect()
            }
            Operation::Index => {
                match tree.whole_variable(operands[0]).and_then(|array| self.unit.global(array)) {
                    Some(place) if self.packed.contains(&place) => call(self.reader(place)?, &operands[1..]),
                    _ => vec![whole(), text("["), operand(1), text("]")],
                }
            }
            Operation::Field(place) => {
                let structure = self.program.structures.get(self.type_of(operands[0]));
                let name = structure.map(|structure| member_name(structure, place as usize));
                vec![whole(), text("."), text(name.unwrap_or_default())]
            }
            Operation::Swizzle(chosen) => {
                let chosen = &chosen[..self.program.structures.size(of_type).components];
                let letters: String =
                    chosen.iter().map(|&nth| ['x', 'y', 'z', 'w'][usize::from(nth)]).collect();
                vec![operand(0), text("."), text(letters)]
            }
            Operation::Construct => call(self.type_name(of_type), operands),
            Operation::Call(function) => {
                let given: Vec<Type> = operands.iter().map(|&argument| self.type_of(argument)).collect();
                let is_exact =
                    tree[function].parameter_types().eq(operands.iter().map(|&it| tree[it].of_type));
                call(if is_exact { self.callee(function)? } else { self.adapter(function, given)? }, operands)
            }
            Operation::BuiltIn(FTRANSFORM) => call("glassic_ftransform", operands),
            Operation::BuiltIn(name) if name.starts_with("noise") => {
                call(self.noise(name, self.type_of(operands[0]), of_type)?, operands)
            }
            Operation::BuiltIn(name) => call(name, operands),
            Operation::Lookup(lookup) => {
                let number = self.sampler_number(operands[0]);
                call(self.lookup_name(lookup, number), &operands[usize::from(number.is_some())..])
            }
        })
    }

    fn variable(&mut self, id: VariableId, wants_samplers: bool) -> String {
        let Some(place) = self.unit.global(id) else { return self.local_name(id) };
        if self.packed.contains(&place) {
            self.used.proxies.insert(place);
            return self.proxy_name(place);
        }
        wants_samplers.then(|| self.use_with_samplers(place)).flatten().unwrap_or_else(|| {
            self.used.globals.insert(place);
            self.global_name(place)
        })
    }

    /// Binary operators that each have the one before as their left operand, such as `a * b + c - d`.
    /// A long chain becomes `(t = a * b + c, t - d)`.
    fn chain(&mut self, last: ExpressionId) -> Result<Vec<Piece>> {
        let (tree, mut first, mut links) = (self.unit.tree(), last, Vec::new());
        while let Expression { operation: Operation::Binary(operator), operands, value: None, .. } =
            &tree[first]
        {
            links.push((first, *operator, operands[1]));
            first = operands[0];
        }
        links.reverse();
        let is_long = links.len() > LONGEST_RUN;
        let (mut pieces, mut start) = (Vec::from_iter(is_long.then(|| text("("))), Some(Whole(first)));
        for run in links.chunks(LONGEST_RUN) {
            let (end, ..) = run[run.len() - 1];
            let partial = (end != last).then(|| self.partial(self.type_of(end))).transpose()?;
            pieces.extend(partial.iter().map(|name| text(format!("{name} = "))).chain(start));
            pieces.extend(
                run.iter()
                    .flat_map(|&(_, operator, right)| [text(" "), text(operator), text(" "), Whole(right)]),
            );
            pieces.extend(is_long.then(|| text(if end == last { ")" } else { ", " })));
            start = partial.map(text);
        }
        Ok(pieces)
    }

    /// The operands of `?:` or a comma, each after its punctuation. Arrays and structures go through a holder.
    fn select<const N: usize>(
        &mut self,
        result: Type,
        operands: [(&'static str, ExpressionId); N],
    ) -> Result<Vec<Piece>> {
        let mut pieces = Vec::new();
        for (punctuation, operand) in operands {
            let of_type = self.type_of(operand);
            pieces.push(text(punctuation));
            match of_type.is_aggregate() {
                true => pieces.extend(call(self.holder(of_type)? + "_put", &[operand])),
                false => pieces.push(Whole(operand)),
            }
        }
        if result.is_aggregate() {
            pieces.insert(0, text(self.holder(result)? + "_take("));
            pieces.push(text(")"));
        }
        Ok(pieces)
    }
}
