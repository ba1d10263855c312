//! Translates winit's keyboard and mouse events into ours.

use glam::Vec2;
use winit::event::{self as native, MouseScrollDelta, WindowEvent};
use winit::keyboard::{self, KeyLocation, NamedKey};
use winit::platform::modifier_supplement::KeyEventExtModifierSupplement;

use crate::platform::window::input::InputState;
use crate::platform::window::{Event, Key, Modifiers, MouseButton};
use crate::render::Fit;

/// How far a touchpad scrolls for one notch of a wheel.
const PIXELS_PER_NOTCH: f32 = 40.0;

pub fn translate(input: &mut InputState, event: &WindowEvent, fit: Fit, emit: &mut impl FnMut(Event)) {
    match *event {
        WindowEvent::ModifiersChanged(changed) => {
            input.modifiers.set(Modifiers::SHIFT, changed.state().shift_key());
            input.modifiers.set(Modifiers::CONTROL, changed.state().control_key());
            input.modifiers.set(Modifiers::ALT, changed.state().alt_key());
            input.modifiers.set(Modifiers::SUPER, changed.state().super_key());
        }
        // winit invents key events when the focus changes; nobody typed those.
        WindowEvent::KeyboardInput { ref event, is_synthetic: false, .. } => {
            key(event)
                .into_iter()
                .for_each(|key| emit(input.key(key, event.state.is_pressed(), event.repeat)));
        }
        WindowEvent::CursorMoved { position: moved, .. } => {
            input.move_to(fit.to_picture(Vec2::new(moved.x as f32, moved.y as f32)), emit);
        }
        WindowEvent::MouseInput { state, button: native, .. } => {
            button(native).into_iter().for_each(|button| emit(input.button(button, state.is_pressed())));
        }
        WindowEvent::MouseWheel { delta: MouseScrollDelta::LineDelta(x, y), .. } => {
            input.scroll(Vec2::new(x, y), emit);
        }
        WindowEvent::MouseWheel { delta: MouseScrollDelta::PixelDelta(pixels), .. } => {
            input.scroll(Vec2::new(pixels.x as f32, pixels.y as f32) / PIXELS_PER_NOTCH, emit);
        }
        _ => {}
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
