//! The linked shaders of a program, and where their attributes come from.

use std::sync::Arc;

use super::VariableType;
use crate::model::attribute::{Attribute, Attributes};
use crate::model::glsl::{Linked, Usage};

/// Something that each vertex supplies to a vertex shader.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// The position, which is also generic attribute 0.
    Position,
    Attribute(Attribute),
}

impl Input {
    pub fn generic(index: usize) -> Self {
        Attribute::generic(index).map_or(Self::Position, Self::Attribute)
    }
}

/// An attribute of the user's vertex shader. It is a global, which is given its value before `main` runs.
#[derive(Clone, Debug)]
pub struct AttributeGlobal {
    pub driver_name: String,
    pub kind: VariableType,
    /// For each column, an index into [`Code::inputs`].
    pub columns: Vec<usize>,
}

/// The fixed function supplies a stage that is `None`.
#[derive(Clone, Debug, Default)]
pub struct Code {
    pub vertex: Option<Usage>,
    pub fragment: Option<Usage>,
    pub linked: Arc<Linked>,
    /// The driver reads each at the location that is its index.
    pub inputs: Vec<Input>,
    pub feeds: Vec<AttributeGlobal>,
}

impl Code {
    /// What the vertex shader reads, besides the position.
    pub fn attributes(&self) -> Attributes {
        self.inputs.iter().fold(Attributes::NONE, |read, input| match *input {
            Input::Position => read,
            Input::Attribute(attribute) => read.with(attribute),
        })
    }
}
