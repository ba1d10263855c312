//! A window's title, pointer, buffers and colour map, and the screen that it is on.

use std::time::Duration;

use glam::{IVec2, UVec2, Vec3};

use super::Window;
use crate::platform::window::WindowRequest;
use crate::{Cursor, Error, Result};

/// The buffers that a window has got. Each of red, green and blue has 8 bits, and so has a colour index.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct WindowFormat {
    /// Whether it has a back buffer.
    pub is_double_buffered: bool,
    /// Whether it is in colour-index mode.
    pub is_color_index: bool,
    /// The bits of alpha, or 0.
    pub alpha_bits: u32,
    /// The bits of the depth buffer, or 0.
    pub depth_bits: u32,
    /// The bits of the stencil buffer, or 0.
    pub stencil_bits: u32,
    /// The bits of each component in the accumulation buffer, or 0.
    pub accumulation_bits: u32,
    /// The samples in each pixel, or 0 without multisampling.
    pub samples: u32,
}

impl Window {
    /// Changes the text in the title bar, which also labels the window's icon.
    #[doc(alias = "glutSetWindowTitle", alias = "glutSetIconTitle")]
    pub fn set_title(&mut self, title: &str) {
        self.ask(WindowRequest::Title(title));
    }

    /// What [`Window::set_cursor`] has chosen.
    #[doc(alias = "glutGet")]
    pub fn cursor(&self) -> Option<Cursor> {
        self.state().cursor
    }

    /// Chooses the pointer's shape over this window. With `None`, as at first, a subwindow has its parent's, and
    /// a top-level window has the arrow.
    #[doc(alias = "glutSetCursor")]
    pub fn set_cursor(&mut self, cursor: impl Into<Option<Cursor>>) {
        self.session.set_cursor(self.current, cursor.into());
    }

    /// Moves the pointer to a place that counts from this window's top left corner. A headless window has no
    /// pointer to move, and some Wayland compositors refuse.
    #[doc(alias = "glutWarpPointer")]
    pub fn warp_pointer(&mut self, position: impl Into<IVec2>) {
        self.ask(WindowRequest::Pointer(position.into()));
    }

    /// The buffers that the window has.
    #[doc(alias = "glutGet")]
    pub fn format(&self) -> WindowFormat {
        let format = self.state().canvas.format;
        WindowFormat {
            is_double_buffered: format.is_double_buffered,
            is_color_index: format.is_indexed,
            alpha_bits: 8 * u32::from(format.has_alpha),
            depth_bits: format.depth_bits,
            stencil_bits: format.stencil_bits,
            accumulation_bits: format.accumulation_bits(),
            samples: format.samples,
        }
    }

    /// The 256 colours of a window in colour-index mode. Any other window has none.
    ///
    /// They start as black, red, green, yellow, blue, magenta, cyan and white, and then the grey of each index.
    #[doc(alias = "glutGetColor")]
    pub fn colors(&self) -> Vec<Vec3> {
        self.state().color_map.iter().flat_map(|map| (0..=u8::MAX).map(|index| map.color(index))).collect()
    }

    /// Changes the colours of the indices from `first` on. What is already drawn changes with them.
    ///
    /// # Errors
    /// When the window is not in colour-index mode, or the colours reach beyond index 255.
    #[doc(alias = "glutSetColor", alias = "glutCopyColormap")]
    pub fn set_colors(&mut self, first: u8, colors: &[Vec3]) -> Result {
        let indices = first..=u8::MAX;
        Error::value("a colour map has 256 colours").unless(colors.len() <= indices.len())?;
        let has_map = self.session.change_color_map(self.current, |map| {
            indices.zip(colors).for_each(|(index, &color)| map.set_color(index, color))
        });
        Error::operation("the window is not in colour-index mode").unless(has_map)
    }

    /// The size of the screen in a program's pixels. A headless screen has 1920 by 1080.
    #[doc(alias = "glutGet", alias = "glutGameModeGet")]
    pub fn screen_size(&self) -> UVec2 {
        self.session.screen().size()
    }

    /// The time between two refreshes of the display. A headless one has 60 in a second.
    #[doc(alias = "glutGameModeGet")]
    pub fn refresh_interval(&self) -> Duration {
        self.session.screen().refresh_interval()
    }

    /// The most samples in a pixel that [`WindowBuilder::samples`](crate::WindowBuilder::samples) can get.
    #[doc(alias = "glutGetModeValues")]
    pub fn max_samples(&self) -> u32 {
        self.session.screen().device().limits().max_samples
    }
}
