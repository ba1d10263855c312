//! One real window: what is asked of it, and what it reports, in a program's pixels.

use std::sync::Arc;

use glam::{IVec2, UVec2, Vec2};
use winit::dpi::{PhysicalPosition, PhysicalSize};
use winit::event::WindowEvent;
use winit::window::{CursorGrabMode, CursorIcon, Fullscreen, Window, WindowLevel};

use super::input::InputState;
use super::{Cursor, Event, Notice, WindowRequest, Wish};
use crate::render::{CanvasId, Fit};

/// How many of the screen's pixels stand for one of a program's. Whole, so that pictures stay sharp.
pub fn whole_scale(factor: f64) -> u32 {
    factor.round().max(1.0) as u32
}

pub struct NativeWindow {
    pub window: Arc<Window>,
    pub canvas: CanvasId,
    /// In the screen's pixels.
    pub size: UVec2,
    picture: UVec2,
    scale: u32,
    is_stretched: bool,
    input: InputState,
}

impl NativeWindow {
    /// `window` was made `scale` times as large as `request` says.
    pub fn new(window: Arc<Window>, canvas: CanvasId, request: &WindowRequest, scale: u32) -> Self {
        let (picture, is_stretched) = (request.size, request.is_stretched);
        Self {
            window,
            canvas,
            size: picture * scale,
            picture,
            scale,
            is_stretched,
            input: InputState::default(),
        }
    }

    pub fn fit(&self) -> Fit {
        if !self.is_stretched {
            return Fit { scale: self.scale as f32, offset: Vec2::ZERO };
        }
        let scale = (self.size.as_vec2() / self.picture.as_vec2()).min_element();
        Fit { scale, offset: ((self.size.as_vec2() - self.picture.as_vec2() * scale) / 2.0).floor() }
    }

    /// Of its top left corner inside the frame, where the screen tells.
    pub fn position(&self) -> Option<IVec2> {
        self.window.inner_position().ok().map(|position| self.unscaled(position))
    }

    pub fn frame(&self) -> Option<IVec2> {
        Some(self.position()? - self.unscaled(self.window.outer_position().ok()?))
    }

    fn unscaled(&self, position: PhysicalPosition<i32>) -> IVec2 {
        IVec2::new(position.x, position.y) / self.scale as i32
    }

    pub fn grant(&mut self, wish: Wish, notify: &mut impl FnMut(Notice)) {
        let window = &*self.window;
        match wish {
            Wish::Title(title) => window.set_title(title),
            Wish::Size(size) => {
                // Wayland resizes at once, and sends no event.
                if let Some(granted) = window.request_inner_size(physical(size * self.scale)) {
                    self.take_size(granted, notify);
                }
            }
            Wish::Position(position) => window.set_outer_position(PhysicalPosition::<i32>::from(
                position.saturating_mul(IVec2::splat(self.scale as i32)).to_array(),
            )),
            Wish::Show => {
                window.set_visible(true);
                window.set_minimized(false);
            }
            Wish::Hide => window.set_visible(false),
            Wish::Iconify => window.set_minimized(true),
            Wish::Raise => window.focus_window(),
            Wish::Lower => [WindowLevel::AlwaysOnBottom, WindowLevel::Normal]
                .into_iter()
                .for_each(|level| window.set_window_level(level)),
            Wish::FullScreen(is_on) => window.set_fullscreen(is_on.then_some(Fullscreen::Borderless(None))),
            Wish::Cursor(Cursor::Hidden) => window.set_cursor_visible(false),
            Wish::Cursor(Cursor::Named(name)) => {
                window.set_cursor(name.parse::<CursorIcon>().unwrap_or_default());
                window.set_cursor_visible(true);
            }
            Wish::Pointer(position) => {
                self.warp_pointer(PhysicalPosition::from(self.fit().to_window(position).to_array()))
            }
        }
    }

    /// Wayland moves only a locked pointer. Where even that is refused, the pointer stays.
    fn warp_pointer(&self, position: PhysicalPosition<i32>) {
        if self.window.set_cursor_position(position).is_err()
            && self.window.set_cursor_grab(CursorGrabMode::Locked).is_ok()
        {
            let _ = self.window.set_cursor_position(position);
            let _ = self.window.set_cursor_grab(CursorGrabMode::None);
        }
    }

    pub fn translate(&mut self, event: WindowEvent, notify: &mut impl FnMut(Notice)) {
        match event {
            WindowEvent::RedrawRequested => notify(Notice::Exposed),
            WindowEvent::CloseRequested => notify(Notice::CloseRequested),
            WindowEvent::Occluded(is_covered) => notify(Notice::Covered(is_covered)),
            WindowEvent::Moved(position) => notify(Notice::Moved(self.unscaled(position))),
            WindowEvent::CursorEntered { .. } => notify(Notice::Crossed(true)),
            WindowEvent::CursorLeft { .. } => notify(Notice::Crossed(false)),
            WindowEvent::Resized(size) => self.take_size(size, notify),
            WindowEvent::ScaleFactorChanged { scale_factor, mut inner_size_writer } => {
                self.scale = whole_scale(scale_factor);
                // If the window cannot keep the picture's size, its next resize says so.
                let _ = inner_size_writer.request_inner_size(physical(self.picture * self.scale));
            }
            other => self.input.translate(&other, self.fit(), &mut |event| notify(Notice::Event(event))),
        }
    }

    fn take_size(&mut self, size: PhysicalSize<u32>, notify: &mut impl FnMut(Notice)) {
        self.size = UVec2::new(size.width, size.height).max(UVec2::ONE);
        if !self.is_stretched {
            self.picture = self.size.map(|side| side.div_ceil(self.scale));
            notify(Notice::Event(Event::Resized(self.picture)));
        }
        notify(Notice::Exposed);
    }
}

pub fn physical(size: UVec2) -> PhysicalSize<u32> {
    PhysicalSize::new(size.x, size.y)
}
