//! What linking makes: the code, the active variables, and the values of the uniforms.

use std::ops::Range;
use std::sync::{Mutex, MutexGuard, PoisonError};

use super::state_values::StateValue;
use super::{Code, Scalar, VariableType};
use crate::model::texture_target::{IMAGE_UNITS, TextureTarget};

/// Names an executable. It is unique in the process.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ExecutableId(pub(super) u32);

#[derive(Clone, Debug)]
pub struct ActiveAttribute {
    pub name: String,
    pub kind: VariableType,
    /// The location of its first column. A built-in attribute has none.
    pub location: Option<u32>,
}

/// A value of a basic type, or an array of them. A structure has one `Uniform` for each member.
#[derive(Clone, Debug)]
pub struct Uniform {
    /// The name of an array ends in `[0]`, as it does in the driver.
    pub name: String,
    pub driver_name: String,
    pub kind: VariableType,
    pub len: usize,
    /// Whether the driver has its components in an array of vectors of four.
    pub is_packed: bool,
    /// Where its components lie among the program's values.
    pub words: Range<usize>,
    /// The location of its first element. Built-in state has none.
    pub location: Option<u32>,
}

impl Uniform {
    pub fn is_array(&self) -> bool {
        self.name.ends_with(']')
    }
}

#[derive(Debug)]
pub struct Executable {
    pub id: ExecutableId,
    pub code: Code,
    /// Whether `gl_Position` depends on more of a vertex than [`Input::Position`](super::Input).
    pub moves_by_other_inputs: bool,
    pub attributes: Vec<ActiveAttribute>,
    pub uniforms: Vec<Uniform>,
    /// For each location, an index into `uniforms`.
    pub(super) locations: Vec<usize>,
    /// The uniforms that hold built-in state, by their index.
    pub state_values: Vec<(usize, StateValue)>,
    /// The bits of each component. Every context that uses the program sees the same ones.
    pub(super) values: Mutex<Vec<u32>>,
}

impl PartialEq for Executable {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

impl Executable {
    pub(super) fn values(&self) -> MutexGuard<'_, Vec<u32>> {
        self.values.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Appends the values of all uniforms. Those of the built-in state have yet to be filled in.
    pub fn append_values(&self, words: &mut Vec<u32>) {
        words.extend_from_slice(&self.values());
    }

    /// Whether its uniforms follow the current colour while that is in the material.
    pub fn reads_materials(&self) -> bool {
        self.state_values.iter().any(|(_, value)| value.is_of_material())
    }

    /// The uniform of each sampler, in the order of [`Self::for_each_sampler`].
    pub fn samplers(&self) -> impl Iterator<Item = &Uniform> {
        let uniforms = self.uniforms.iter().filter(|uniform| uniform.kind.scalar.target().is_some());
        uniforms.flat_map(|uniform| std::iter::repeat_n(uniform, uniform.len))
    }

    /// Calls `visit` with the type of each sampler and the unit that it names.
    pub fn for_each_sampler(&self, mut visit: impl FnMut(Scalar, usize)) {
        let values = self.values();
        for uniform in self.uniforms.iter().filter(|uniform| uniform.kind.scalar.target().is_some()) {
            values[uniform.words.clone()].iter().for_each(|&unit| visit(uniform.kind.scalar, unit as usize));
        }
    }

    /// The target that each unit is sampled for, or a unit that samplers of two types name.
    pub fn sampled_units(&self) -> Result<[Option<TextureTarget>; IMAGE_UNITS], usize> {
        // The targets cannot be read off the types afterwards: the optimiser would test the undefined half
        // of a `None`, which valgrind reports in users' programs.
        let (mut types, mut targets, mut conflict) = ([None; IMAGE_UNITS], [None; IMAGE_UNITS], None);
        self.for_each_sampler(|sampler, unit| {
            targets[unit] = sampler.target();
            if *types[unit].get_or_insert(sampler) != sampler {
                conflict = Some(unit);
            }
        });
        conflict.map_or(Ok(targets), Err)
    }
}
