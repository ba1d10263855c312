//! Translates winit's keyboard and mouse events into ours.

use glam::{IVec2, Vec2};
use winit::event::{self as native, ElementState, MouseScrollDelta, WindowEvent};
use winit::keyboard::{self, KeyLocation, NamedKey};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use super::{Event, Key, Modifiers, MouseButton};
use crate::render::Fit;

/// How far a touchpad scrolls for one notch of a wheel.
const PIXELS_PER_NOTCH: f32 = 40.0;

/// What earlier events of a window have said, which later ones leave out.
#[derive(Debug, Default)]
pub(super) struct InputState {
    pub position: IVec2,
    pub is_inside: bool,
    /// Whether the pointer has come in, at a place that has yet to be reported.
    is_arriving: bool,
    modifiers: Modifiers,
    held_buttons: u16,
    unspent_scroll: Vec2,
}

impl InputState {
    pub fn translate(&mut self, event: &WindowEvent, fit: Fit, emit: &mut impl FnMut(Event)) {
        let (position, modifiers) = (self.position, self.modifiers);
        match *event {
            WindowEvent::ModifiersChanged(changed) => {
                self.modifiers.set(Modifiers::SHIFT, changed.state().shift_key());
                self.modifiers.set(Modifiers::CONTROL, changed.state().control_key());
                self.modifiers.set(Modifiers::ALT, changed.state().alt_key());
                self.modifiers.set(Modifiers::SUPER, changed.state().super_key());
            }
            // winit invents key events when the focus changes; nobody typed those.
            WindowEvent::KeyboardInput { ref event, is_synthetic: false, .. } => {
                if let Some(key) = key(event) {
                    emit(Event::Key {
                        key,
                        is_pressed: event.state.is_pressed(),
                        is_repeat: event.repeat,
                        position,
                        modifiers,
                    });
                }
            }
            WindowEvent::CursorMoved { position: moved, .. } => {
                self.move_to(fit.to_picture(Vec2::new(moved.x as f32, moved.y as f32)), emit);
            }
            WindowEvent::MouseInput { state, button: native, .. } => {
                let Some(button) = button(native) else { return };
                let is_pressed = state == ElementState::Pressed;
                self.held_buttons =
                    self.held_buttons & !(1 << button as u16) | u16::from(is_pressed) << button as u16;
                emit(Event::Button { button, is_pressed, position, modifiers });
            }
            WindowEvent::MouseWheel { delta, .. } => self.scroll(delta, emit),
            _ => {}
        }
    }

    pub fn cross(&mut self, is_inward: bool) {
        (self.is_inside, self.is_arriving) = (is_inward, is_inward);
    }

    /// Motion within one of the picture's pixels is none. Nor is what winit reports with the focus,
    /// wherever the pointer is.
    pub fn move_to(&mut self, position: IVec2, emit: &mut impl FnMut(Event)) {
        let has_moved = std::mem::replace(&mut self.position, position) != position;
        if std::mem::take(&mut self.is_arriving) || has_moved && (self.is_inside || self.held_buttons != 0) {
            emit(Event::Motion { position, is_dragging: self.held_buttons != 0, modifiers: self.modifiers });
        }
    }

    fn scroll(&mut self, delta: MouseScrollDelta, emit: &mut impl FnMut(Event)) {
        self.unspent_scroll += match delta {
            MouseScrollDelta::LineDelta(x, y) => Vec2::new(x, y),
            MouseScrollDelta::PixelDelta(pixels) => {
                Vec2::new(pixels.x as f32, pixels.y as f32) / PIXELS_PER_NOTCH
            }
        };
        let notches = self.unspent_scroll.trunc();
        self.unspent_scroll -= notches;
        for (count, button) in [
            (notches.y, MouseButton::WheelUp),
            (-notches.y, MouseButton::WheelDown),
            (notches.x, MouseButton::WheelLeft),
            (-notches.x, MouseButton::WheelRight),
        ] {
            for is_pressed in [true, false].repeat(count as usize) {
                emit(Event::Button {
                    button,
                    is_pressed,
                    position: self.position,
                    modifiers: self.modifiers,
                });
            }
        }
    }
}

fn button(button: native::MouseButton) -> Option<MouseButton> {
    Some(match button {
        native::MouseButton::Left => MouseButton::Left,
        native::MouseButton::Middle => MouseButton::Middle,
        native::MouseButton::Right => MouseButton::Right,
        native::MouseButton::Back => MouseButton::Back,
        native::MouseButton::Forward => MouseButton::Forward,
        native::MouseButton::Other(_) => return None,
    })
}

fn key(event: &native::KeyEvent) -> Option<Key> {
    use NamedKey::*;
    const FUNCTION_KEYS: [NamedKey; 12] = [F1, F2, F3, F4, F5, F6, F7, F8, F9, F10, F11, F12];
    // This text has the control key applied, so that control-A is code 1, as on a terminal.
    let text = event.text_with_all_modifiers().or(event.logical_key.to_text());
    if let Some(character) = text.and_then(|text| text.chars().next()) {
        return Some(Key::Character(character));
    }
    let is_center = event.physical_key == keyboard::KeyCode::Numpad5;
    let keyboard::Key::Named(named) = event.logical_key else {
        return is_center.then_some(Key::KeypadCenter);
    };
    let sided = |left: Key, right: Key| if event.location == KeyLocation::Right { right } else { left };
    Some(match named {
        _ if is_center => Key::KeypadCenter,
        Super => sided(Key::LeftSuper, Key::RightSuper),
        Delete if event.location == KeyLocation::Numpad => Key::KeypadDelete,
        Delete => Key::Character('\x7f'),
        ArrowLeft => Key::Left,
        ArrowUp => Key::Up,
        ArrowRight => Key::Right,
        ArrowDown => Key::Down,
        PageUp => Key::PageUp,
        PageDown => Key::PageDown,
        Home => Key::Home,
        End => Key::End,
        Insert => Key::Insert,
        NumLock => Key::NumLock,
        Shift => sided(Key::LeftShift, Key::RightShift),
        Control => sided(Key::LeftControl, Key::RightControl),
        Alt => sided(Key::LeftAlt, Key::RightAlt),
        other => Key::Function(FUNCTION_KEYS.iter().position(|&function| function == other)? as u8 + 1),
    })
}
