//! Runs old OpenGL, GLU and GLUT code unchanged on core-profile GL.

// State that only C can ask about is still kept when the C exports are left out.
#![cfg_attr(not(feature = "c-abi"), allow(dead_code, unused_imports))]

#[macro_use]
mod gl_enum;

#[cfg(feature = "c-abi")]
mod abi;
mod batch;
mod command;
mod components;
mod context;
mod error;
mod geometry;
mod glu;
mod glut;
mod list;
mod names;
mod options;
mod pixel;
mod registry;
mod render;
mod report;
mod state;
pub mod view;
#[cfg(feature = "window")]
mod window;

pub use components::Components;
pub use context::{Context, PrimitiveBuilder};
pub use error::{Error, ErrorKind, Result};
pub use geometry::Primitive;
pub use glam;
pub use glut::BitmapFont;
pub use list::ListMode;
pub use pixel::{Bitmap, PixelFormat, PixelType};
pub use state::{
    BlendFactor, Buffers, Capability, Comparison, Face, Hint, HintTarget, Light, LightModel, LightProperty,
    MaterialColor, MaterialProperty, MatrixMode, PolygonMode, ShadeModel, Winding,
};
