//! Windows that the program draws into through the driver, with a core context.
//!
//! Each finished picture is copied to the window's canvas. From there on it is a window like any other,
//! with subwindows, menus and screenshots.

use super::{Session, WindowNumber, WindowState};
use crate::base::message;
use crate::platform::window::{CoreContext, CoreRequest, WindowError};
use crate::tools::screenshot;
use crate::{Image, PixelFormat};

impl<T> Session<T> {
    /// Gives a new window a core context: its own, or that of the window `sharing`.
    pub fn add_core_context(
        &mut self,
        id: WindowNumber,
        request: &CoreRequest,
        sharing: Option<WindowNumber>,
    ) -> Result<(), WindowError> {
        let shared =
            sharing.and_then(|other| self.window(other)?.core_context.as_ref()).map(CoreContext::shared);
        let context = shared.map_or_else(|| CoreContext::new(&self.screen, request), Ok)?;
        self.windows.change(id, |window| window.core_context = Some(context));
        Ok(())
    }

    /// Returns whether the window has a core context, which is then the driver's current one.
    pub fn activate_core_context(&mut self, id: WindowNumber) -> bool {
        let Some(WindowState { canvas, core_context: Some(core), .. }) = self.window_mut(id) else {
            return false;
        };
        let activated = core.make_current(canvas.size);
        activated
            .inspect_err(|cause| {
                message::warn_once("make-current", format_args!("the driver's context was lost: {cause}"))
            })
            .is_ok()
    }

    /// Puts what has been drawn into a single-buffered core window on show.
    pub fn flush_core_window(&mut self, id: WindowNumber) {
        let shows_flushes =
            |it: &WindowState| it.core_context.is_some() && !it.canvas.format.is_double_buffered;
        if self.window(id).is_some_and(shows_flushes) {
            self.copy_core_picture(id);
            self.context(id).into_iter().for_each(|context| context.flush());
        }
    }

    pub(super) fn copy_core_picture(&mut self, id: WindowNumber) -> Option<()> {
        let window = self.window_mut(id)?;
        let size = window.canvas.size;
        let pixels = screenshot::read_back(size, window.core_context.as_mut()?.picture(size)?)?.pixels;
        let context = self.context(id)?;
        context.cover_with_viewport();
        context.window_position([0.0, 0.0]);
        context.draw_pixels(&Image::new(PixelFormat::Rgba, size, pixels.as_flattened()).ok()?).ok()
    }
}
