//! The exports for shaders, programs and their variables.
//!
//! Invariant: these only convert arguments and results. The work is done in `context/programs/`.

mod attributes;
mod objects;
mod queries;
mod uniforms;

pub use self::queries::program_value;
use crate::abi::declare::Entries;

pub const ENTRY_POINTS: Entries = Entries::Group(&[
    attributes::ENTRY_POINTS,
    objects::ENTRY_POINTS,
    queries::ENTRY_POINTS,
    uniforms::ENTRY_POINTS,
]);
