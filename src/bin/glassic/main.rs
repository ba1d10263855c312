//! The `glassic` command.

fn main() {}
