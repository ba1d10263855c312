//! Runs old OpenGL, GLU and GLUT code unchanged on core-profile GL, and offers the same pipeline to
//! Rust as a safe API.
//!
//! | To | Use | Feature |
//! |---|---|---|
//! | draw with the classic pipeline | [`Context`] | |
//! | get one in a window, or headless | `Window` | `window` |
//! | get one on your own `glow` context | [`Embedded`] | |
//! | compute cameras, projections and clipping | [`view`] | |
//! | link C or C++ code | `libglassic.so`, `libglassic.a` | `c-abi` |
//!
//! ```
//! # #[cfg(feature = "window")] {
//! use glassic::{Buffers, Primitive, Window};
//!
//! let mut window = Window::headless([64, 64])?;
//! let gl = window.gl();
//! gl.clear(Buffers::COLOR);
//! gl.with_matrix(|gl| {
//!     gl.rotate(90.0, [0.0, 0.0, 1.0]);
//!     gl.draw(Primitive::Triangles, |triangle| {
//!         triangle.color([1.0, 0.0, 0.0]);
//!         triangle.vertex([0.0, -1.0]).vertex([1.0, 0.0]).vertex([0.0, 1.0]);
//!     });
//!     Ok(())
//! })?;
//! // The triangle points up.
//! assert_eq!(gl.read_pixels([32, 48], [1, 1])?, [[255, 0, 0, 255]]);
//! assert_eq!(gl.read_pixels([32, 16], [1, 1])?, [[0, 0, 0, 255]]);
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

// State that only C can ask about is still kept when the C exports are left out.
#![cfg_attr(not(feature = "c-abi"), allow(dead_code, unused_imports))]

#[macro_use]
mod gl_enum;

#[cfg(feature = "c-abi")]
mod abi;
mod batch;
mod cache;
#[cfg(feature = "window")]
mod capture;
#[cfg(feature = "window")]
mod clock;
mod command;
mod components;
mod context;
mod embedded;
mod error;
#[cfg(feature = "window")]
mod finding;
mod geometry;
mod glsl;
mod glu;
mod glut;
mod list;
mod memory;
mod names;
mod options;
mod pixel;
mod poll;
#[cfg(feature = "window")]
mod process;
mod program;
mod registry;
mod render;
mod report;
#[cfg(feature = "window")]
mod script;
mod shapes;
mod shared;
mod state;
mod sweep;
#[cfg(feature = "window")]
mod text;
pub mod view;
#[cfg(feature = "window")]
mod watch;
#[cfg(feature = "window")]
mod whole_file;
#[cfg(feature = "window")]
mod window;

/// What the `glassic` command shares with the library. It is no part of the API, and may change in any release.
#[cfg(feature = "cli")]
#[doc(hidden)]
#[allow(missing_docs)]
pub mod for_command {
    pub use crate::capture::save_png;
    pub use crate::finding::{
        BUILD_IS_REPORTED, print_unanswered_timeout, set_build_notes, write_message, write_report,
    };
    pub use crate::glut::open_beside;
    pub use crate::options::seconds;
    pub use crate::process::supervise;
    pub use crate::script::{CURE as SCRIPT_CURE, check as check_script};
    pub use crate::text::{
        Decoded, VARIABLE as ENCODING_VARIABLE, code_page_from_environment, decode, describe_guess,
        encoding_named,
    };
    pub use crate::watch::inspect::scene;

    pub fn driver_name(gl: &crate::Context) -> String {
        gl.device().limits().renderer.clone()
    }
}

pub use components::Components;
pub use context::{Context, DisplayList, PrimitiveBuilder, Texture};
pub use embedded::Embedded;
pub use error::{Error, ErrorKind, Result};
pub use geometry::Primitive;
pub use glam;
pub use glow;
#[cfg(feature = "window")]
pub use glut::Window;
pub use glut::{BitmapFont, StrokeFont};
pub use pixel::{BaseFormat, Bitmap, Image, PixelFormat};
pub use shapes::Shape;
pub use state::{
    BlendEquation, BlendFactor, Buffers, Capability, ColorBuffer, CombineFunction, CombineOperand,
    CombineSource, Combined, CompareMode, Comparison, Coordinate, DepthTextureMode, EnvironmentProperty,
    Face, Filter, FogMode, FogProperty, FogSource, Groups, Hint, HintTarget, Light, LightModel,
    LightProperty, LogicOp, MaterialColor, MaterialProperty, MatrixMode, PointProperty, PolygonMode,
    ShadeModel, SpriteOrigin, StencilOp, TexGenMode, TexGenProperty, TextureFunction, TextureProperty,
    TextureTarget, Winding, Wrap,
};
#[cfg(feature = "window")]
pub use window::{Event, Key, Modifiers, MouseButton, WindowError};
