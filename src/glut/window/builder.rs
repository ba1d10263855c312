//! What a program asks of a window before it is made: its buffers, its title and its place.

use glam::{IVec2, UVec2};

use super::{Window, WindowId};
use crate::platform::window::{WindowError, WindowSpec};
use crate::queue::CanvasFormat;
use crate::tools::frames::Role;

/// The buffers and the place of a window that is yet to be made. [`Window::builder`] starts one.
///
/// Unless a method says otherwise, the window is double-buffered, and has red, green and blue, a depth
/// buffer and a stencil buffer.
///
/// ```
/// use glassic::Window;
///
/// let window = Window::builder([320, 240]).accumulation(true).samples(4).headless()?;
/// # Ok::<(), glassic::WindowError>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct WindowBuilder {
    pub(super) spec: WindowSpec,
    pub(super) sharing: Option<WindowId>,
}

impl Window {
    /// Starts to describe a window of `size` pixels. A side of 0 counts as 1.
    #[doc(alias = "glutInitWindowSize", alias = "glutInitDisplayMode", alias = "glutInitDisplayString")]
    pub fn builder(size: impl Into<UVec2>) -> WindowBuilder {
        let format = CanvasFormat {
            is_double_buffered: true,
            depth_bits: 24,
            stencil_bits: 8,
            ..CanvasFormat::default()
        };
        let size = size.into().max(UVec2::ONE);
        WindowBuilder { spec: WindowSpec { size, format, ..WindowSpec::default() }, sharing: None }
    }
}

impl WindowBuilder {
    /// Sets the text in the title bar.
    pub fn title(mut self, title: &str) -> Self {
        self.spec.title = title.to_owned();
        self
    }

    /// Places the window's top left corner on the screen, or for a subwindow in its parent. Without this, the
    /// desktop chooses, and a subwindow starts at (0, 0). Wayland always chooses for itself.
    #[doc(alias = "glutInitWindowPosition")]
    pub fn position(mut self, position: impl Into<IVec2>) -> Self {
        self.spec.position = Some(position.into());
        self
    }

    /// Leaves out the title bar and the frame.
    pub fn borderless(mut self, is_on: bool) -> Self {
        self.spec.is_borderless = is_on;
        self
    }

    /// With `false`, the window has only a front buffer, and drawing shows as it is flushed.
    pub fn double_buffered(mut self, is_on: bool) -> Self {
        self.spec.format.is_double_buffered = is_on;
        self
    }

    /// Chooses whether the window has a depth buffer.
    pub fn depth(mut self, is_on: bool) -> Self {
        self.spec.format.depth_bits = 24 * u32::from(is_on);
        self
    }

    /// Chooses whether the window has a stencil buffer.
    pub fn stencil(mut self, is_on: bool) -> Self {
        self.spec.format.stencil_bits = 8 * u32::from(is_on);
        self
    }

    /// Chooses whether the colour buffers store alpha.
    pub fn alpha(mut self, is_on: bool) -> Self {
        self.spec.format.has_alpha = is_on;
        self
    }

    /// Chooses whether the window has an accumulation buffer.
    pub fn accumulation(mut self, is_on: bool) -> Self {
        self.spec.format.has_accumulation = is_on;
        self
    }

    /// Asks for multisampling with `count` samples in each pixel, or as many as the driver has. 0 turns it
    /// off. A window in colour-index mode never has it.
    pub fn samples(mut self, count: u32) -> Self {
        self.spec.format.samples = count;
        self
    }

    /// Chooses colour-index mode, in which each pixel holds an index into a map of 256 colours.
    pub fn color_index(mut self, is_on: bool) -> Self {
        self.spec.format.is_indexed = is_on;
        self
    }

    /// Chooses game mode: the picture keeps its size, and is stretched over the whole screen in its own
    /// proportions. That lasts until the window is closed. A subwindow ignores it.
    #[doc(alias = "glutEnterGameMode", alias = "glutGameModeString")]
    pub fn game_mode(mut self, is_on: bool) -> Self {
        self.spec.is_stretched = is_on;
        self
    }

    /// Makes the new window draw with the [`Context`](crate::Context) of another, and so with its state, lists
    /// and textures. This is for [`Window::add_window`] and [`Window::add_subwindow`]. The viewport is part of
    /// that state, so set it in each redraw. Each window keeps its own buffers, the accumulation buffer among them.
    ///
    /// The two windows have to agree in [`WindowBuilder::double_buffered`] and in [`WindowBuilder::color_index`].
    #[doc(alias = "glutSetOption")]
    pub fn share_context(mut self, with: WindowId) -> Self {
        self.sharing = Some(with);
        self
    }

    /// Opens the window, or a headless one if `GLASSIC_HEADLESS` is set.
    ///
    /// # Errors
    /// When there is no display or no OpenGL 3.3 driver, or the size is beyond the driver's limit.
    #[doc(alias = "glutCreateWindow")]
    pub fn open(self) -> Result<Window, WindowError> {
        Window::new(self, Role::Main, None)
    }

    /// Opens the window so that it appears nowhere and needs no display.
    ///
    /// # Errors
    /// When there is no OpenGL 3.3 driver, or the size is beyond the driver's limit.
    pub fn headless(self) -> Result<Window, WindowError> {
        Window::new(self, Role::Offscreen, None)
    }
}
