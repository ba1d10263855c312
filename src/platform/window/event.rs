//! Events in our own terms. They are public, so no type of winit's appears in them.

use glam::{IVec2, UVec2};

/// Something that a window has to react to. Positions are in pixels from its top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// It is time to draw a frame.
    Redraw,
    /// The window has this size now. It is also the first event.
    Resized(UVec2),
    /// A key went down, or up. A key that is held goes down repeatedly.
    #[non_exhaustive]
    Key {
        /// Which key.
        key: Key,
        /// Whether it went down.
        is_pressed: bool,
        /// Whether it went down again only because it is held.
        is_repeat: bool,
        /// Where the pointer is.
        position: IVec2,
        /// The modifier keys that are held.
        modifiers: Modifiers,
    },
    /// A mouse button went down, or up. A notch of the wheel does both.
    #[non_exhaustive]
    Button {
        /// Which button.
        button: MouseButton,
        /// Whether it went down.
        is_pressed: bool,
        /// Where the pointer is.
        position: IVec2,
        /// The modifier keys that are held.
        modifiers: Modifiers,
    },
    /// The pointer moved.
    #[non_exhaustive]
    Motion {
        /// Where it is now.
        position: IVec2,
        /// Whether a button is held.
        is_dragging: bool,
        /// The modifier keys that are held.
        modifiers: Modifiers,
    },
}

/// A key, by its meaning under the user's layout.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names are those on the keys")]
pub enum Key {
    /// A key that types this character. Escape, enter, tab, backspace and delete type control codes.
    Character(char),
    /// F1 is 1.
    Function(u8),
    Left,
    Up,
    Right,
    Down,
    PageUp,
    PageDown,
    Home,
    End,
    Insert,
    NumLock,
    LeftShift,
    RightShift,
    LeftControl,
    RightControl,
    LeftAlt,
    RightAlt,
    LeftSuper,
    RightSuper,
    /// The keypad's 5, without num lock.
    KeypadCenter,
    KeypadDelete,
}

impl Key {
    /// The escape key.
    pub const ESCAPE: Self = Self::Character('\x1b');
    /// The enter key.
    pub const ENTER: Self = Self::Character('\r');
}

impl Event {
    /// Where the pointer is, for events that say so.
    pub(crate) fn position_mut(&mut self) -> Option<&mut IVec2> {
        match self {
            Self::Key { position, .. } | Self::Button { position, .. } | Self::Motion { position, .. } => {
                Some(position)
            }
            Self::Redraw | Self::Resized(_) => None,
        }
    }
}

/// A button of the mouse, or a direction of its wheel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum MouseButton {
    // In the order of GLUT's numbers.
    Left,
    Middle,
    Right,
    WheelUp,
    WheelDown,
    WheelLeft,
    WheelRight,
    Back,
    Forward,
}

bitflags::bitflags! {
    /// Modifier keys. More may be added.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct Modifiers: u8 {
        /// Either shift key.
        const SHIFT = 1;
        /// Either control key.
        const CONTROL = 1 << 1;
        /// Either alt key.
        const ALT = 1 << 2;
        /// Either Windows or command key.
        const SUPER = 1 << 3;
    }
}
