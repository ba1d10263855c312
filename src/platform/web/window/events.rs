//! Translates the page's events into ours.

use glam::Vec2;

use crate::platform::web::page::{self, RawEvent};
use crate::platform::window::input::InputState;
use crate::platform::window::{Event, Key, Modifiers, MouseButton, ScreenEvent, Visibility};

/// The order is that of `KINDS` in `events.js`.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Exposed,
    /// `x` and `y` are the size.
    Resized,
    Shown,
    Hidden,
    CloseRequested,
    Entered,
    Left,
    /// `x` and `y` are the pointer's place in the picture.
    Motion,
    /// `detail` is the button, as the browser numbers it.
    ButtonDown,
    ButtonUp,
    /// `x` and `y` are notches, to the right and downwards.
    Wheel,
    /// `key` and `detail` are the key's name and location, as the browser gives them.
    KeyDown,
    KeyRepeat,
    KeyUp,
}

const KINDS: [Kind; 14] = {
    use Kind::*;
    [
        Exposed,
        Resized,
        Shown,
        Hidden,
        CloseRequested,
        Entered,
        Left,
        Motion,
        ButtonDown,
        ButtonUp,
        Wheel,
        KeyDown,
        KeyRepeat,
        KeyUp,
    ]
};
const BUTTONS: [MouseButton; 5] =
    [MouseButton::Left, MouseButton::Middle, MouseButton::Right, MouseButton::Back, MouseButton::Forward];
const RIGHT_SIDE: u32 = 2;
const KEYPAD: u32 = 3;

pub fn translate(raw: &RawEvent, input: &mut InputState, notify: &mut impl FnMut(ScreenEvent)) {
    let Some(&kind) = KINDS.get(raw.kind as usize) else { return };
    let point = Vec2::new(raw.x, raw.y);
    input.modifiers = Modifiers::from_bits_truncate(raw.modifiers as u8);
    let mut emit = |event| notify(ScreenEvent::Event(event));
    match kind {
        Kind::Exposed => notify(ScreenEvent::Exposed),
        Kind::Resized => emit(Event::Resized(point.as_uvec2())),
        Kind::Shown => emit(Event::Visibility(Visibility::Visible)),
        Kind::Hidden => emit(Event::Visibility(Visibility::Hidden)),
        Kind::CloseRequested => emit(Event::CloseRequested),
        Kind::Entered | Kind::Left => {
            input.cross(kind == Kind::Entered);
            emit(Event::PointerInside(kind == Kind::Entered));
        }
        Kind::Motion => input.move_to(point.floor().as_ivec2(), &mut emit),
        Kind::ButtonDown | Kind::ButtonUp => {
            let button = BUTTONS.get(raw.detail as usize);
            button.into_iter().for_each(|&button| emit(input.button(button, kind == Kind::ButtonDown)));
        }
        Kind::Wheel => input.scroll(-point, &mut emit),
        Kind::KeyDown | Kind::KeyRepeat | Kind::KeyUp => {
            let key = key(page::text_of(&raw.key), raw.detail, input.modifiers);
            key.into_iter()
                .for_each(|key| emit(input.key(key, kind != Kind::KeyUp, kind == Kind::KeyRepeat)));
        }
    }
}

fn key(name: &str, location: u32, modifiers: Modifiers) -> Option<Key> {
    if let Ok(character) = name.parse::<char>() {
        // Control-A is code 1, as on a terminal.
        let is_control_code = modifiers.contains(Modifiers::CONTROL) && matches!(character, ' ' | '@'..='~');
        return Some(Key::Character(if is_control_code {
            char::from(character as u8 & 0x1f)
        } else {
            character
        }));
    }
    let sided = |left: Key, right: Key| if location == RIGHT_SIDE { right } else { left };
    Some(match name {
        "Escape" => Key::ESCAPE,
        "Enter" => Key::ENTER,
        "Tab" => Key::Character('\t'),
        "Backspace" => Key::Character('\x08'),
        "Delete" if location == KEYPAD => Key::KeypadDelete,
        "Delete" => Key::Character('\x7f'),
        "Clear" => Key::KeypadCenter,
        "ArrowLeft" => Key::Left,
        "ArrowUp" => Key::Up,
        "ArrowRight" => Key::Right,
        "ArrowDown" => Key::Down,
        "PageUp" => Key::PageUp,
        "PageDown" => Key::PageDown,
        "Home" => Key::Home,
        "End" => Key::End,
        "Insert" => Key::Insert,
        "NumLock" => Key::NumLock,
        "Shift" => sided(Key::LeftShift, Key::RightShift),
        "Control" => sided(Key::LeftControl, Key::RightControl),
        "Alt" => sided(Key::LeftAlt, Key::RightAlt),
        "Meta" => sided(Key::LeftSuper, Key::RightSuper),
        _ => Key::Function(name.strip_prefix('F')?.parse().ok().filter(|number| (1..=12).contains(number))?),
    })
}
