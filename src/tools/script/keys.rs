//! The names of keys and buttons.

use unicode_normalization::UnicodeNormalization;

use crate::{Key, Modifiers, MouseButton};

const NAMED_KEYS: [(&str, Key); 20] = [
    ("escape", Key::ESCAPE),
    ("esc", Key::ESCAPE),
    ("enter", Key::ENTER),
    ("return", Key::ENTER),
    ("space", Key::Character(' ')),
    ("tab", Key::Character('\t')),
    ("backspace", Key::Character('\x08')),
    ("delete", Key::Character('\x7f')),
    ("left", Key::Left),
    ("right", Key::Right),
    ("up", Key::Up),
    ("down", Key::Down),
    ("pageup", Key::PageUp),
    ("pagedown", Key::PageDown),
    ("home", Key::Home),
    ("end", Key::End),
    ("insert", Key::Insert),
    ("shift", Key::LeftShift),
    ("ctrl", Key::LeftControl),
    ("alt", Key::LeftAlt),
];

/// Splits `ctrl+alt+x`. The last part may be `+` itself.
fn with_modifiers(mut name: &str) -> (Modifiers, &str) {
    let mut modifiers = Modifiers::empty();
    while let Some((first, rest)) = name.split_once('+').filter(|(_, rest)| !rest.is_empty()) {
        modifiers |= match first.to_ascii_lowercase().as_str() {
            "shift" => Modifiers::SHIFT,
            "ctrl" | "control" => Modifiers::CONTROL,
            "alt" => Modifiers::ALT,
            _ => break,
        };
        name = rest;
    }
    (modifiers, name)
}

pub fn key(name: &str) -> Result<(Key, Modifiers), String> {
    let (modifiers, plain) = with_modifiers(name);
    if let Ok(character) = plain.nfc().collect::<String>().parse::<char>() {
        let typed = match character {
            letter if letter.is_ascii_alphabetic() && modifiers.contains(Modifiers::CONTROL) => {
                char::from(letter as u8 & 0x1f)
            }
            letter if modifiers.contains(Modifiers::SHIFT) => letter.to_ascii_uppercase(),
            other => other,
        };
        return Ok((Key::Character(typed), modifiers));
    }
    let plain = plain.to_ascii_lowercase().replace(['-', '_'], "");
    let function = plain.strip_prefix('f').and_then(|number| number.parse().ok());
    let named = NAMED_KEYS.iter().find(|(known, _)| *known == plain).map(|&(_, key)| key);
    let key = function.filter(|number| (1..=12).contains(number)).map(Key::Function).or(named);
    key.map(|key| (key, modifiers)).ok_or_else(|| {
        format!("{name:?} is not a key: give one character, or a name such as Escape, Left or F1; `type` takes text")
    })
}

pub fn button(name: &str) -> Result<(MouseButton, Modifiers), String> {
    let (modifiers, plain) = with_modifiers(name);
    match plain.to_ascii_lowercase().as_str() {
        "left" => Ok((MouseButton::Left, modifiers)),
        "middle" => Ok((MouseButton::Middle, modifiers)),
        "right" => Ok((MouseButton::Right, modifiers)),
        _ => Err(format!("{name:?} is not a button: give left, middle or right")),
    }
}
