//! Builds web pages with `glassic build --target web`, and runs them. It needs `scripts/setup web`.

mod pages;

// The command's tests have the desk, of which these tests need only a part.
#[allow(dead_code)]
#[path = "../cli/desk.rs"]
mod desk;
