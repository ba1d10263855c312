//! What GLSL 1.10 and 1.20 declare for every shader.

pub mod functions;
pub mod lookups;
pub mod state;
pub mod variables;
