//! The translated shaders of a program, and where their attributes come from.

use std::sync::Arc;

use super::VariableType;
use crate::model::attribute::{Attribute, Attributes};
use crate::model::glsl::{BuiltIns, Stage, Translation};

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
    /// The name in the user's source.
    pub name: String,
    pub kind: VariableType,
    /// For each column, an index into [`Code::inputs`].
    pub columns: Vec<usize>,
}

/// All the shaders of one stage, with the sum of what they mention.
#[derive(Clone, Debug, Default)]
pub struct StageCode {
    pub shaders: Vec<Arc<Translation>>,
    pub used: BuiltIns,
    pub written: BuiltIns,
    pub tex_coords: u8,
    pub multi_tex_coords: u8,
}

impl StageCode {
    /// `None` if no shader is of that stage.
    pub(super) fn gather(stage: Stage, shaders: &[Arc<Translation>]) -> Option<Self> {
        let mut code = Self::default();
        for shader in shaders.iter().filter(|shader| shader.stage == stage) {
            code.shaders.push(Arc::clone(shader));
            code.used |= shader.used;
            code.written |= shader.written;
            code.tex_coords |= shader.tex_coords;
            code.multi_tex_coords |= shader.multi_tex_coords;
        }
        (!code.shaders.is_empty()).then_some(code)
    }

    pub(super) fn used_varyings(&self) -> impl Iterator<Item = &str> {
        let declared = self.shaders.iter().flat_map(|shader| &shader.varyings);
        declared.filter(|varying| varying.is_used).map(|varying| varying.name.as_str())
    }
}

/// The fixed function supplies a stage that is `None`.
#[derive(Clone, Debug, Default)]
pub struct Code {
    pub vertex: Option<StageCode>,
    pub fragment: Option<StageCode>,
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
