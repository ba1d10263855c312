//! Runs C programs on glassic and judges them by Mesa, the specification or a calculation by hand.
//! One binary holds every topic, because linking is slow. See `docs/testing.md`.

mod callbacks;
mod capabilities;
mod cases;
mod color_index;
mod comparison;
mod counts;
#[cfg(feature = "window")]
mod embedded;
mod es;
mod examples;
mod frame_rates;
mod fuzz;
mod habits;
mod limits;
mod menus;
mod optimizations;
mod presentation;
mod random_matrices;
mod random_streams;
mod running;
#[cfg(feature = "window")]
mod rust_api;
mod support;
mod valgrind;
mod view;
mod wayland;
mod windows;
