//! What the `GLASSIC_*` variables ask for.

#[cfg(feature = "window")]
pub mod finding;
pub mod options;
#[cfg(feature = "window")]
pub mod screenshot;
#[cfg(feature = "window")]
pub mod script;
#[cfg(feature = "window")]
pub mod text;
#[cfg(feature = "window")]
pub mod watch;
