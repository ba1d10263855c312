//! Finds the globals that `gl_Position` may depend on.
//!
//! A wide line is much faster if only the position moves its ends. Some drivers can say so, but ANGLE calls
//! every attribute active that the code mentions. This ignores the order of statements, so it may find too many.

use std::collections::{HashMap, HashSet};

use super::super::translation::{BuiltIns, Stage};
use super::super::tree::{Action, ExpressionId, Operation, Statement, VariableId};
use super::{Program, Unit};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Node {
    Global(usize),
    /// It has the signature of its function.
    Local(usize, VariableId),
    /// Whether a function runs and how far, and its arguments.
    Entry(usize),
    /// What a function returns, and leaves in its parameters.
    Exit(usize),
    /// A whole expression, or a loop.
    Numbered(usize),
}

#[derive(Default)]
struct Graph {
    /// What each node depends on.
    edges: HashMap<Node, Vec<Node>>,
    numbered: usize,
}

/// Where a statement stands.
#[derive(Clone, Copy)]
struct Place<'a> {
    unit: &'a Unit<'a>,
    signature: usize,
    /// What decides whether it runs, and whether its loop goes on.
    guard: Node,
    of_loop: Node,
}

impl<'a> Place<'a> {
    fn at_start(unit: &'a Unit<'a>, signature: usize) -> Self {
        Self { unit, signature, guard: Node::Entry(signature), of_loop: Node::Entry(signature) }
    }

    fn variable(self, id: VariableId) -> Node {
        self.unit.global(id).map_or(Node::Local(self.signature, id), Node::Global)
    }
}

/// `signatures` are the functions that the vertex stage can reach.
pub fn movers(program: &Program, signatures: &[usize]) -> HashSet<usize> {
    let mut graph = Graph::default();
    for unit in program.units_of(Stage::Vertex) {
        graph.add_statements(&unit.shader.initializers, Place::at_start(unit, usize::MAX));
    }
    for &signature in signatures {
        let Some((unit, function)) = program.definition(signature) else { continue };
        let place = Place::at_start(unit, signature);
        for parameter in function.parameters.iter().filter(|parameter| parameter.passing.writes()) {
            graph.add(Node::Exit(signature), place.variable(parameter.variable));
        }
        graph.add_statements(function.body.as_deref().unwrap_or_default(), place);
    }
    let is_position =
        |global: &super::Global| global.variable.built_in.is_some_and(|it| it.flag == BuiltIns::POSITION);
    let mut waiting: Vec<Node> =
        program.globals.iter().position(is_position).map(Node::Global).into_iter().collect();
    let mut found = HashSet::new();
    while let Some(node) = waiting.pop() {
        if let Node::Global(global) = node {
            found.insert(global);
        }
        waiting.extend(graph.edges.remove(&node).unwrap_or_default());
    }
    found
}

impl Graph {
    fn add(&mut self, node: Node, source: Node) {
        self.edges.entry(node).or_default().push(source);
    }

    fn node_under(&mut self, guard: Node) -> Node {
        self.numbered += 1;
        self.add(Node::Numbered(self.numbered), guard);
        Node::Numbered(self.numbered)
    }

    fn add_statements(&mut self, statements: &[Statement], place: Place) {
        for Statement { action, .. } in statements {
            match *action {
                Action::Declare(variable, Some(value)) => {
                    self.add_use(place.variable(variable), value, place)
                }
                Action::Declare(_, None) => {}
                Action::Evaluate(expression) => _ = self.add_expression(expression, place),
                Action::If(ref branches, ref last) => {
                    let mut inner = place;
                    for (condition, body) in branches {
                        inner.guard = self.add_expression(*condition, inner);
                        self.add_statements(body, inner);
                    }
                    self.add_statements(last, inner);
                }
                Action::Loop(ref found) => {
                    let of_loop = self.node_under(place.guard);
                    let inner = Place { guard: of_loop, of_loop, ..place };
                    found.condition.into_iter().for_each(|condition| self.add_use(of_loop, condition, inner));
                    found.step.into_iter().for_each(|step| _ = self.add_expression(step, inner));
                    self.add_statements(&found.body, inner);
                }
                Action::Jump(_) => self.add(place.of_loop, place.guard),
                Action::Return(value) => {
                    self.add(Node::Entry(place.signature), place.guard);
                    value
                        .into_iter()
                        .for_each(|value| self.add_use(Node::Exit(place.signature), value, place));
                }
            }
        }
    }

    fn add_use(&mut self, user: Node, expression: ExpressionId, place: Place) {
        let node = self.add_expression(expression, place);
        self.add(user, node);
    }

    /// All that an expression writes to depends on all that it mentions.
    #[inline(never)]
    fn add_expression(&mut self, root: ExpressionId, place: Place) -> Node {
        let (tree, node, mut waiting) = (place.unit.tree(), self.node_under(place.guard), vec![root]);
        while let Some(expression) = waiting.pop().map(|id| &tree[id]) {
            match expression.operation {
                Operation::Variable(variable) => self.add(node, place.variable(variable)),
                Operation::Call(callee) => {
                    self.add(Node::Entry(place.unit.signature(callee)), node);
                    self.add(node, Node::Exit(place.unit.signature(callee)));
                }
                _ => {}
            }
            for variable in
                tree.targets(expression).into_iter().filter_map(|target| tree.root_variable(target))
            {
                self.add(place.variable(variable), node);
            }
            waiting.extend(&expression.operands);
        }
        node
    }
}
