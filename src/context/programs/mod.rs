//! Shaders and programs: compiling, linking, choosing one, and giving it uniforms and attributes.
//!
//! Invariant: the context keeps the executable of the program in use, so deleting that program or failing to
//! link it again does not change what is drawn.

mod attributes;
mod current;
mod error;
mod linking;
mod reflection;
mod shaders;
mod uniforms;

pub(crate) use attributes::{checked_attribute, checked_attribute_size};
pub use error::ShaderError;
pub use linking::Program;
pub use reflection::{ProgramInfo, ShaderInfo, ShaderVariable};
pub use shaders::{Shader, ShaderStage};
pub use uniforms::{UniformLocation, UniformValue};

const NO_DRIVER: &str = "error: the driver has been unloaded\n";
