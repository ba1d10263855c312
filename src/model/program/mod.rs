//! The shaders and programs of GL 2.0, as far as they need no driver.
//!
//! Invariant: linking makes an [`Executable`] whose code never changes, so queued draws can keep it. Only the
//! values of its uniforms change.

mod attributes;
mod code;
mod executable;
mod link;
mod objects;
mod state_values;
mod types;
mod uniforms;

pub(crate) use code::{AttributeGlobal, Code, Input};
pub(crate) use executable::{Executable, ExecutableId, Uniform};
pub(crate) use link::{Probe, ReflectedUniform, Reflection, link};
pub(crate) use objects::{ActiveVariable, Object, ProgramObject, ProgramObjects, ShaderObject};
pub(crate) use state_values::{LightMember, MaterialMember, MatrixName, StateValue, VectorName};
pub(crate) use types::{Scalar, VariableType};
pub(crate) use uniforms::{UniformShape, UniformWrite};

/// A call about programs that a display list can hold.
#[derive(Clone, Debug)]
pub(crate) enum ProgramCommand {
    Use(u32),
    Uniform(UniformWrite, Box<[u8]>),
}
