//! Stands in for a system that has no port yet. It lists what a port has to provide.
//!
//! Invariant: a missing feature gives an error or a warning, and is never skipped in silence.

pub mod process;
pub mod window;
