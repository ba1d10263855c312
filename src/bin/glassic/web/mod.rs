//! `glassic build --target web`.

pub mod page;
