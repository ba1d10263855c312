//! What the `GLASSIC_*` variables and the command's options ask for.
//!
//! | Module | Job |
//! |---|---|
//! | `options` | reads the variables |
//! | `text` | decodes source files and scripts |
//! | `script` | parses `--input` |
//! | `finding` | prints findings, and writes `--report` |
//! | `screenshot` | `--screenshot` and `--record` |
//! | `calls` | knows the program's calls, and where they stand in its source |
//! | `explain` | `--explain` |
//! | `inspect` | the program's side of `--inspect` |
//! | `watchdog` | `--timeout`, and crashes |
//! | `observer` | connects a context to `explain` and `inspect` |
//! | `frames` | the frame cycle |
//!
//! Invariant: each module uses only those above it in the table, and none changes what a program draws.

pub mod calls;
pub mod explain;
pub mod finding;
pub mod frames;
pub mod inspect;
pub mod observer;
pub mod options;
pub mod screenshot;
pub mod script;
pub mod text;
pub mod watchdog;
