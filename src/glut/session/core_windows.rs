//! Windows that the program draws into through the driver, with a core context.
//!
//! Each finished picture is copied to the window's canvas. From there on it is a window like any other,
//! with subwindows, menus and screenshots.

use super::{Session, WindowId};
use crate::base::message;
use crate::platform::window::{CoreContext, CoreRequest, WindowError};
use crate::{Image, PixelFormat};

impl<T> Session<T> {
    /// Gives a new window a core context: its own, or that of the window `sharing`.
    pub fn add_core_context(
        &mut self,
        id: WindowId,
        request: &CoreRequest,
        sharing: Option<WindowId>,
    ) -> Result<(), WindowError> {
        let shared = sharing.and_then(|other| self.core_contexts.get(&other)).map(CoreContext::shared);
        self.core_contexts.insert(id, shared.map_or_else(|| CoreContext::new(&self.screen, request), Ok)?);
        Ok(())
    }

    /// Returns whether the window has a core context, which is then the driver's current one.
    pub fn activate_core_context(&mut self, id: WindowId) -> bool {
        let (Some(core), Some(window)) = (self.core_contexts.get_mut(&id), self.windows.get(&id)) else {
            return false;
        };
        let activated = core.make_current(window.canvas.size);
        activated
            .inspect_err(|cause| {
                message::warn_once("make-current", format_args!("the driver's context was lost: {cause}"))
            })
            .is_ok()
    }

    /// Puts what has been drawn into a single-buffered core window on show.
    pub fn flush_core_window(&mut self, id: WindowId) {
        if self.core_contexts.contains_key(&id)
            && self.window(id).is_some_and(|window| !window.canvas.format.is_double_buffered)
        {
            self.copy_core_picture(id);
            self.context(id).into_iter().for_each(|context| context.flush());
        }
    }

    pub(super) fn copy_core_picture(&mut self, id: WindowId) -> Option<()> {
        let size = self.window(id)?.canvas.size;
        let pixels = self.core_contexts.get_mut(&id)?.picture(size)?;
        let context = self.context(id)?;
        context.cover_with_viewport();
        context.window_position([0.0, 0.0]);
        context.draw_pixels(&Image::new(PixelFormat::Rgba, size, pixels.as_flattened()).ok()?).ok()
    }
}
