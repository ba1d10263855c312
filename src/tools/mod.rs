//! What the `GLASSIC_*` variables ask for.

pub mod finding;
pub mod options;
pub mod screenshot;
pub mod script;
pub mod text;
pub mod watch;
