//! `glassic run` and `glassic exec`: start a program with the options that the user gave.
//!
//! Options reach the library only as environment variables, and the command ends with the program's own status.

pub mod exec;
mod options;
pub mod run;
