//! Runs old OpenGL, GLU and GLUT code unchanged on core-profile GL, and offers the same pipeline to
//! Rust as a safe API.
//!
//! | To | Use | Feature |
//! |---|---|---|
//! | draw with the classic pipeline | [`Context`] | |
//! | get one in a window, or headless | `Window` | `window` |
//! | get one on your own `glow` context | [`Embedded`] | |
//! | draw quadrics, concave polygons and NURBS | [`glu`] | |
//! | compute cameras, projections and clipping | [`view`] | |
//! | link C or C++ code | `libglassic.so`, `libglassic.a` | `c-abi` |
//!
//! Search this reference for a C name, such as `glFrustum`, to find its method.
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
// A page leaves out what GLX, EGL, the watchdog and the command use.
#![cfg_attr(target_os = "emscripten", allow(dead_code, unused_imports))]

#[macro_use]
mod base;

#[cfg(feature = "c-abi")]
mod abi;
mod batch;
mod context;
#[cfg(all(feature = "cli", not(target_os = "emscripten")))]
#[doc(hidden)]
#[allow(missing_docs)]
pub mod for_command;
pub mod glu;
mod glut;
mod model;
#[cfg(feature = "window")]
mod platform;
mod queue;
mod render;
#[cfg(feature = "window")]
mod tools;
pub mod view;

pub use base::components::Components;
pub use base::error::{Error, ErrorKind, Result};
pub use bytemuck;
pub use context::images::{
    Attachment, AttachmentPoint, Framebuffer, FramebufferInfo, FramebufferStatus, FramebufferTarget,
    ImageInfo, Renderbuffer, Sampler, Texture, TransferProperty, TransferState,
};
pub use context::programs::{
    Program, ProgramInfo, Shader, ShaderError, ShaderInfo, ShaderStage, ShaderVariable, UniformLocation,
    UniformValue,
};
pub use context::{
    Array, ArrayElement, Arrays, BufferObject, Context, DisplayList, Embedded, FeedbackRecord,
    FeedbackVertex, Hit, IndexType, Indices, PrimitiveBuilder, Query, StateView,
};
pub use glam;
pub use glow;
pub use glut::{BitmapFont, StrokeFont};
#[cfg(feature = "window")]
pub use glut::{Menu, OptionalEvents, Window, WindowBuilder, WindowFormat, WindowId};
pub use model::geometry::Primitive;
pub use model::list::ListMode;
pub use model::pixel::{
    BaseFormat, Bitmap, ComponentType, Image, PixelElement, PixelFormat, PixelLayout, PixelMap, PixelType,
    SizedFormat,
};
pub use model::shapes::Shape;
pub use model::state::{
    BlendEquation, BlendFactor, BufferUsage, Buffers, Capability, ColorBuffer, CombineFunction,
    CombineOperand, CombineSource, Combined, Combiner, CompareMode, Comparison, Coordinate, CubeFace,
    DepthTextureMode, Environment, EnvironmentProperty, Face, Filter, FogMode, FogProperty, FogSource,
    Groups, Hint, HintTarget, Light, LightModel, LightProperty, LightSource, LogicOp, MapKind, Material,
    MaterialColor, MaterialProperty, MatrixMode, PointProperty, PolygonMode, RenderMode, ShadeModel,
    SpriteOrigin, StencilOp, Swizzle, TexGen, TexGenMode, TexGenProperty, TextureFunction, TextureLevel,
    TextureParameters, TextureProperty, TextureTarget, Winding, Wrap,
};
#[cfg(feature = "window")]
pub use platform::window::{Cursor, Event, Key, Modifiers, MouseButton, Visibility, WindowError};
