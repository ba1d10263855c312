//! Makes our events from what a keyboard and a pointer do.

use glam::{IVec2, Vec2};

use super::{Event, Key, Modifiers, MouseButton};

/// What earlier events of a window have said, which later ones leave out.
#[derive(Debug, Default)]
pub struct InputState {
    pub position: IVec2,
    pub is_inside: bool,
    /// Whether the pointer has come in, at a place that has yet to be reported.
    is_arriving: bool,
    pub modifiers: Modifiers,
    held_buttons: u16,
    unspent_scroll: Vec2,
}

impl InputState {
    pub fn key(&self, key: Key, is_pressed: bool, is_repeat: bool) -> Event {
        Event::Key { key, is_pressed, is_repeat, position: self.position, modifiers: self.modifiers }
    }

    pub fn button(&mut self, button: MouseButton, is_pressed: bool) -> Event {
        self.held_buttons =
            self.held_buttons & !(1 << button as u16) | u16::from(is_pressed) << button as u16;
        Event::Button { button, is_pressed, position: self.position, modifiers: self.modifiers }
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

    /// `turn` is in notches, upwards and to the left. A touchpad gives fractions, which add up.
    pub fn scroll(&mut self, turn: Vec2, emit: &mut impl FnMut(Event)) {
        self.unspent_scroll += turn;
        let notches = self.unspent_scroll.trunc();
        self.unspent_scroll -= notches;
        for (count, button) in [
            (notches.y, MouseButton::WheelUp),
            (-notches.y, MouseButton::WheelDown),
            (notches.x, MouseButton::WheelLeft),
            (-notches.x, MouseButton::WheelRight),
        ] {
            for is_pressed in [true, false].repeat(count as usize) {
                emit(self.button(button, is_pressed));
            }
        }
    }
}
