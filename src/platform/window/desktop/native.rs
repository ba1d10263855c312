//! One real window: what is asked of it, and what it reports, in a program's pixels.

use std::rc::Rc;
use std::sync::Arc;

use glam::{IVec2, UVec2, Vec2};
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::WindowEvent;
use winit::window::{CursorGrabMode, Fullscreen, Window, WindowId};

use super::connection::Extras;
use super::scale::Scale;
use super::{Event, ScreenEvent, WindowRequest, WindowSpec, input};
use crate::platform::window::Cursor;
use crate::platform::window::input::InputState;
use crate::queue::CanvasId;
use crate::render::{Device, Fit};

pub struct NativeWindow {
    pub window: Arc<Window>,
    pub canvas: CanvasId,
    /// The size in the screen's pixels.
    pub size: UVec2,
    /// The title and the picture's size in here are kept up to date.
    pub spec: WindowSpec,
    /// The picture's size that was last asked for. It comes back exactly when the window leaves the full screen.
    wanted: UVec2,
    pub scale: Scale,
    /// Whether another program has destroyed it. The server then refuses every request about it.
    pub is_destroyed: bool,
    extras: Option<Rc<dyn Extras>>,
    input: InputState,
}

impl NativeWindow {
    /// `window` was made to hold the picture of `spec` at `scale`.
    pub fn new(
        window: Arc<Window>,
        canvas: CanvasId,
        spec: &WindowSpec,
        scale: Scale,
        extras: Option<Rc<dyn Extras>>,
    ) -> Self {
        let (size, spec) = (scale.pixels(scale.units_for(spec.size)), spec.clone());
        let (input, wanted) = (InputState::default(), spec.size);
        let native = Self { window, canvas, size, spec, wanted, scale, is_destroyed: false, extras, input };
        native.with_extras(|extras, id| extras.watch(id));
        // A retained picture would cost an animation a copy of each frame.
        if !native.spec.format.is_double_buffered {
            native.with_extras(|extras, id| extras.retain(id, true));
        }
        native
    }

    fn with_extras<T>(&self, spec: impl FnOnce(&dyn Extras, WindowId) -> T) -> Option<T> {
        Some(spec(self.extras.as_deref()?, self.window.id()))
    }

    /// Asks the server, and so does not depend on events being read.
    pub fn is_gone(&self) -> bool {
        self.with_extras(|extras, id| extras.is_mapped(id)) == Some(None)
    }

    pub fn borrow_focus(&self, is_wanted: bool) {
        self.with_extras(|extras, id| extras.borrow_focus(id, is_wanted));
    }

    pub fn fit(&self) -> Fit {
        if !self.spec.is_stretched {
            return Fit { scale: self.scale.whole() as f32, offset: Vec2::ZERO };
        }
        let (window, picture) = (self.size.as_vec2(), self.spec.size.as_vec2());
        let scale = (window / picture).min_element();
        Fit { scale, offset: ((window - picture * scale) / 2.0).floor() }
    }

    /// The window's top left corner inside the frame, if the screen tells it.
    pub fn position(&self) -> Option<IVec2> {
        match &self.extras {
            // winit panics if the window has been destroyed.
            Some(extras) => extras.position(self.window.id()).map(|position| self.unscaled(position.into())),
            None => self.window.inner_position().ok().map(|position| self.unscaled(position)),
        }
    }

    pub fn frame(&self) -> Option<IVec2> {
        Some(self.position()? - self.unscaled(self.window.outer_position().ok()?))
    }

    fn unscaled(&self, position: PhysicalPosition<i32>) -> IVec2 {
        IVec2::new(position.x, position.y) / self.scale.whole() as i32
    }

    pub fn apply(&mut self, request: WindowRequest, device: &Device, notify: &mut impl FnMut(ScreenEvent)) {
        let window = &*self.window;
        match request {
            // Programs set it in every frame.
            WindowRequest::Title(title) if title == self.spec.title => {}
            WindowRequest::Title(title) => {
                window.set_title(&shown_title(title));
                self.spec.title = title.to_owned();
            }
            WindowRequest::Size(size) => {
                self.wanted = size;
                // Wayland resizes at once, and sends no event.
                if let Some(granted) = window.request_inner_size(self.scale.window_size(size)) {
                    self.take_size(granted, notify);
                }
            }
            WindowRequest::Position(position) => {
                window.set_outer_position(scaled(position, self.scale.whole()))
            }
            WindowRequest::Show => {
                window.set_visible(true);
                if window.is_minimized() == Some(true) {
                    window.set_minimized(false);
                }
            }
            WindowRequest::Hide => window.set_visible(false),
            WindowRequest::Iconify => window.set_minimized(true),
            WindowRequest::Raise => _ = self.with_extras(|extras, id| extras.restack(id, true)),
            WindowRequest::Lower => _ = self.with_extras(|extras, id| extras.restack(id, false)),
            WindowRequest::WatchCovering => _ = self.with_extras(|extras, id| extras.retain(id, false)),
            WindowRequest::FullScreen(is_on) => {
                window.set_fullscreen(is_on.then_some(Fullscreen::Borderless(None)))
            }
            WindowRequest::Cursor(Cursor::Hidden) => window.set_cursor_visible(false),
            WindowRequest::Cursor(cursor) => {
                window.set_cursor(cursor.icon());
                window.set_cursor_visible(true);
            }
            WindowRequest::Pointer(position) => self.warp_pointer(position, device, notify),
        }
    }

    /// Whether a request that was granted when the window had the size `before` has yet to show.
    pub fn is_pending(&self, request: WindowRequest, before: UVec2) -> bool {
        let is_managed = self.extras.as_ref().is_none_or(|extras| extras.has_manager());
        match request {
            WindowRequest::Size(size) => self.size == before && self.spec.size != size,
            WindowRequest::FullScreen(_) => self.size == before && is_managed,
            WindowRequest::Show => {
                self.with_extras(|extras, id| extras.is_mapped(id)).flatten() == Some(false)
            }
            _ => false,
        }
    }

    /// Wayland moves only a locked pointer, and does not report it. Where even that is refused, the
    /// pointer stays.
    fn warp_pointer(&mut self, position: IVec2, device: &Device, notify: &mut impl FnMut(ScreenEvent)) {
        let target = scaled(self.fit().centre_in_window(position), 1);
        if self.window.set_cursor_position(target).is_err()
            && self.window.set_cursor_grab(CursorGrabMode::Locked).is_ok()
        {
            if self.window.set_cursor_position(target).is_ok() {
                // The place counts only if a picture comes while the lock lasts.
                device.show(self.canvas);
                self.input.move_to(position, &mut |event| notify(ScreenEvent::Event(event)));
            }
            let _ = self.window.set_cursor_grab(CursorGrabMode::None);
        }
    }

    pub fn translate(&mut self, event: WindowEvent, notify: &mut impl FnMut(ScreenEvent)) {
        match event {
            WindowEvent::RedrawRequested => notify(ScreenEvent::Exposed),
            WindowEvent::CloseRequested => notify(ScreenEvent::Event(Event::CloseRequested)),
            WindowEvent::Destroyed => {
                self.is_destroyed = true;
                notify(ScreenEvent::Event(Event::CloseRequested));
            }
            WindowEvent::CursorEntered { .. } => self.take_crossing(true, notify),
            WindowEvent::CursorLeft { .. } => self.take_crossing(false, notify),
            WindowEvent::Resized(size) => self.take_size(size, notify),
            WindowEvent::ScaleFactorChanged { scale_factor, mut inner_size_writer } => {
                self.wanted = self.spec.size;
                self.scale.factor = chosen_factor(scale_factor, self.extras.as_deref());
                let UVec2 { x, y } = self.scale.pixels(self.scale.units_for(self.spec.size));
                // If the window cannot keep the picture's size, its next resize says so.
                let _ = inner_size_writer.request_inner_size(PhysicalSize::new(x, y));
            }
            other => {
                // A key comes with the pointer's place, which is reported only while it is inside.
                if matches!(other, WindowEvent::KeyboardInput { .. })
                    && !self.input.is_inside
                    && let Some(pointer) = self.with_extras(|extras, id| extras.pointer(id)).flatten()
                {
                    self.input.position = self.fit().to_picture(pointer.into());
                }
                let fit = self.fit();
                input::translate(&mut self.input, &other, fit, &mut |event| {
                    notify(ScreenEvent::Event(event))
                });
            }
        }
    }

    fn take_crossing(&mut self, is_inward: bool, notify: &mut impl FnMut(ScreenEvent)) {
        self.input.cross(is_inward);
        self.borrow_focus(is_inward);
        notify(ScreenEvent::Event(Event::PointerInside(is_inward)));
    }

    fn take_size(&mut self, size: PhysicalSize<u32>, notify: &mut impl FnMut(ScreenEvent)) {
        // winit counts with a scale of 1 until the compositor has confirmed ours.
        let units = Scale { factor: self.window.scale_factor(), ..self.scale }.units_of(size);
        self.size = self.scale.pixels(units);
        if !self.spec.is_stretched {
            self.spec.size = self.scale.picture_near(self.wanted, units);
            notify(ScreenEvent::Event(Event::Resized(self.spec.size)));
        }
        notify(ScreenEvent::Exposed);
    }
}

/// The scale that winit reports, unless it is a guess. That would double windows on a small 1080p panel.
pub fn chosen_factor(reported: f64, extras: Option<&dyn Extras>) -> f64 {
    if reported == 1.0 || extras.is_none_or(Extras::has_chosen_scale) { reported } else { 1.0 }
}

/// On X11, winit panics if a title holds the character 0.
pub fn shown_title(title: &str) -> String {
    title.replace('\0', " ")
}

pub fn scaled(position: IVec2, scale: u32) -> PhysicalPosition<i32> {
    position.saturating_mul(IVec2::splat(scale as i32)).to_array().into()
}
