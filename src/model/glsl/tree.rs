//! A shader as the parser leaves it: every name resolved, every expression typed, every conversion explicit.
//!
//! Expressions refer to each other by index, so that a long chain of them needs no recursion, not even to be dropped.

use std::ops::{Index, IndexMut};
use std::sync::Arc;

use super::built_in::lookups::Lookup;
use super::built_in::variables::BuiltInVariable;
use super::log::Location;
use super::types::{Structures, Type};

/// The components of a constant in order, and those of a matrix by columns. An `f64` holds any scalar exactly.
pub type Value = Arc<[f64]>;

#[derive(Debug, Default)]
pub struct Tree {
    pub structures: Structures,
    /// Locals and parameters too, in the order of their declarations.
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    pub expressions: Vec<Expression>,
}

macro_rules! ids {
    ($($id:ident: $item:ident in $list:ident,)*) => {$(
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub struct $id(pub u32);

        impl Index<$id> for Tree {
            type Output = $item;

            fn index(&self, id: $id) -> &$item {
                &self.$list[id.0 as usize]
            }
        }

        impl IndexMut<$id> for Tree {
            fn index_mut(&mut self, id: $id) -> &mut $item {
                &mut self.$list[id.0 as usize]
            }
        }

        impl $item {
            pub fn add_to(self, tree: &mut Tree) -> $id {
                tree.$list.push(self);
                $id(tree.$list.len() as u32 - 1)
            }
        }
    )*};
}

ids! {
    VariableId: Variable in variables,
    FunctionId: Function in functions,
    ExpressionId: Expression in expressions,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Storage {
    Plain,
    Constant,
    Uniform,
    Attribute,
    Varying,
    /// A `const` parameter, or a built-in input of a fragment shader.
    ReadOnly,
    /// An output of a fragment shader, or a built-in one of either stage.
    Output,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Qualifiers {
    pub storage: Storage,
    pub is_invariant: bool,
    pub is_centroid: bool,
    /// The location of an attribute or an output, if the shader chooses it.
    pub location: Option<u32>,
}

impl From<Storage> for Qualifiers {
    fn from(storage: Storage) -> Self {
        Self { storage, is_invariant: false, is_centroid: false, location: None }
    }
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: Arc<str>,
    pub of_type: Type,
    pub qualifiers: Qualifiers,
    pub is_global: bool,
    pub built_in: Option<&'static BuiltInVariable>,
    /// The value of a constant, or the initial one of a global.
    pub value: Option<Value>,
    pub mentions: Mentions,
}

impl Variable {
    pub fn new(name: &str, of_type: Type, qualifiers: impl Into<Qualifiers>, is_global: bool) -> Self {
        let (name, qualifiers) = (name.into(), qualifiers.into());
        Self {
            name,
            of_type,
            qualifiers,
            is_global,
            built_in: None,
            value: None,
            mentions: Mentions::default(),
        }
    }
}

/// How the code uses a variable.
#[derive(Clone, Copy, Debug, Default)]
pub struct Mentions {
    pub all: u32,
    /// Those that have a constant index, or that only ask for the length.
    pub bounded: u32,
    /// One more than the highest constant index.
    pub extent: u32,
    /// A bit for each constant index below 8.
    pub low_indices: u8,
}

impl Mentions {
    pub fn may_reach_any(self) -> bool {
        self.all > self.bounded
    }
}

#[derive(Debug)]
pub struct Function {
    pub name: Arc<str>,
    pub at: Location,
    pub result: Type,
    pub parameters: Vec<Parameter>,
    pub body: Option<Vec<Statement>>,
    pub calls: Vec<FunctionId>,
}

impl Function {
    pub fn parameter_types(&self) -> impl Iterator<Item = Type> {
        self.parameters.iter().map(|parameter| parameter.of_type)
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Parameter {
    pub of_type: Type,
    pub passing: Passing,
    pub variable: VariableId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Passing {
    In,
    ConstIn,
    Out,
    InOut,
}

impl Passing {
    pub fn writes(self) -> bool {
        matches!(self, Self::Out | Self::InOut)
    }
}

#[derive(Debug)]
pub struct Statement {
    pub at: Location,
    pub action: Action,
}

/// There are no blocks: each variable gets a name of its own, so the statements of a block join those around it.
#[derive(Debug)]
pub enum Action {
    Declare(VariableId, Option<ExpressionId>),
    Evaluate(ExpressionId),
    /// A chain of `else if`, and the last `else`.
    If(Vec<(ExpressionId, Vec<Statement>)>, Vec<Statement>),
    Loop(Box<Loop>),
    /// `break`, `continue` or `discard`.
    Jump(&'static str),
    Return(Option<ExpressionId>),
}

#[derive(Debug)]
pub struct Loop {
    pub condition: Option<ExpressionId>,
    pub step: Option<ExpressionId>,
    pub body: Vec<Statement>,
    /// It is a `do` loop.
    pub tests_last: bool,
}

#[derive(Debug)]
pub struct Expression {
    pub operation: Operation,
    pub operands: Vec<ExpressionId>,
    pub of_type: Type,
    /// It is set for a constant expression.
    pub value: Option<Value>,
    /// The height of the driver's tree for it.
    pub height: u16,
    /// Whether it assigns, or calls a function of the user's.
    pub has_effects: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operation {
    Literal,
    Variable(VariableId),
    /// The user's brackets. They are kept, so that writing needs no precedences.
    Brackets,
    /// `+`, `-` or `!`.
    Unary(&'static str),
    /// `++` or `--`.
    Step {
        operator: &'static str,
        is_prefix: bool,
    },
    Binary(&'static str),
    Assign(&'static str),
    /// `?:`
    Choice,
    /// The comma operator.
    Sequence,
    Index,
    Field(u32),
    /// The components that are chosen. The type says how many count.
    Swizzle([u8; 4]),
    /// A constructor, or a conversion.
    Construct,
    Call(FunctionId),
    BuiltIn(&'static str),
    Lookup(Lookup),
}

impl Operation {
    /// Whether its result is its first operand, or a part of that.
    pub fn selects(self) -> bool {
        matches!(self, Self::Brackets | Self::Index | Self::Field(_) | Self::Swizzle(_))
    }
}

impl Tree {
    /// The expression, then what it is a part of, and so on.
    pub fn path(&self, id: ExpressionId) -> impl Iterator<Item = &Expression> {
        std::iter::successors(Some(&self[id]), |part| {
            part.operation.selects().then(|| &self[part.operands[0]])
        })
    }

    /// The variable that an expression is, or is a part of.
    pub fn root_variable(&self, id: ExpressionId) -> Option<VariableId> {
        if let Operation::Variable(variable) = self.path(id).last()?.operation {
            Some(variable)
        } else {
            None
        }
    }

    /// The variable that an expression is, apart from brackets.
    pub fn whole_variable(&self, id: ExpressionId) -> Option<VariableId> {
        let inner = self.path(id).find(|part| part.operation != Operation::Brackets)?;
        if let Operation::Variable(variable) = inner.operation { Some(variable) } else { None }
    }

    /// The operands that an expression itself writes to.
    pub fn targets(&self, expression: &Expression) -> Vec<ExpressionId> {
        match expression.operation {
            Operation::Assign(_) | Operation::Step { .. } => vec![expression.operands[0]],
            Operation::Call(function) => (expression.operands.iter().zip(&self[function].parameters))
                .filter_map(|(&argument, parameter)| parameter.passing.writes().then_some(argument))
                .collect(),
            _ => Vec::new(),
        }
    }
}

/// A function that calls itself, directly or not. `calls` lists the functions that each one calls.
pub fn find_recursion(calls: &[Vec<usize>]) -> Option<usize> {
    let (mut is_open, mut next_call) = (vec![false; calls.len()], vec![0; calls.len()]);
    for first in 0..calls.len() {
        let mut open = vec![first];
        while let Some(&caller) = open.last() {
            let callee = calls[caller].get(next_call[caller]).copied();
            is_open[caller] = callee.is_some();
            match callee {
                Some(callee) if is_open[callee] => return Some(callee),
                Some(callee) => {
                    next_call[caller] += 1;
                    open.push(callee);
                }
                None => _ = open.pop(),
            }
        }
    }
    None
}
