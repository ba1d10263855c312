//! Tables of what exists outside the user's program: our headers, other libraries, and the names that they declare.
//!
//! The tables are inside the executable, so the command works from any folder.

pub mod headers;
pub mod known_names;
pub mod packages;
pub mod pages;
