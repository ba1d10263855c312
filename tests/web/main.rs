//! Builds web pages with `glassic build --target web`, and runs them. It needs `scripts/setup web`.

mod building;
mod contents;
mod image_libraries;
mod pages;
mod rust_programs;
mod same_as_native;

// The command's tests have the desk, of which these tests need only a part.
#[allow(dead_code)]
#[path = "../cli/desk.rs"]
mod desk;
