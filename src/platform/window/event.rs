//! Events in our own terms. They are public, so no type of winit's appears in them.

use glam::{IVec2, UVec2};

/// Something that a window has to react to. Positions are in pixels from its top left corner.
///
/// Every window gets the first five. The others come only to a program that has asked for them.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Event {
    /// It is time to draw a frame.
    #[doc(alias = "glutDisplayFunc")]
    Redraw,
    /// The window has this size now. It is also the first event.
    #[doc(alias = "glutReshapeFunc")]
    Resized(UVec2),
    /// A key went down, or up. A key that is held goes down repeatedly.
    #[doc(
        alias = "glutKeyboardFunc",
        alias = "glutKeyboardUpFunc",
        alias = "glutSpecialFunc",
        alias = "glutSpecialUpFunc"
    )]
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
    #[doc(alias = "glutMouseFunc", alias = "glutMouseWheelFunc", alias = "glutMultiButtonFunc")]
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
    #[doc(
        alias = "glutMotionFunc",
        alias = "glutPassiveMotionFunc",
        alias = "glutMultiMotionFunc",
        alias = "glutMultiPassiveFunc"
    )]
    #[non_exhaustive]
    Motion {
        /// Where it is now.
        position: IVec2,
        /// Whether a button is held.
        is_dragging: bool,
        /// The modifier keys that are held.
        modifiers: Modifiers,
    },
    /// The user chose the entry with this value from a menu of [`Window::attach_menu`](crate::Window::attach_menu).
    MenuChosen(i32),
    /// A timer of [`Window::set_timer`](crate::Window::set_timer) has run out. This is its value.
    Timer(i32),
    /// Nothing else is due. [`Window::set_idle`](crate::Window::set_idle) asks for this event.
    Idle,
    /// The window's top left corner is here now: on the screen, or for a subwindow in its parent.
    /// [`OptionalEvents::MOVED`](crate::OptionalEvents::MOVED) asks for this event.
    #[doc(alias = "glutPositionFunc")]
    Moved(IVec2),
    /// So much of the window can be seen now.
    /// [`OptionalEvents::VISIBILITY`](crate::OptionalEvents::VISIBILITY) asks for this event.
    #[doc(alias = "glutVisibilityFunc", alias = "glutWindowStatusFunc")]
    Visibility(Visibility),
    /// The pointer came into the window (`true`), or left it.
    /// [`OptionalEvents::POINTER_INSIDE`](crate::OptionalEvents::POINTER_INSIDE) asks for this event.
    #[doc(alias = "glutEntryFunc", alias = "glutMultiEntryFunc")]
    PointerInside(bool),
    /// A menu opened or closed.
    /// [`OptionalEvents::MENU_STATUS`](crate::OptionalEvents::MENU_STATUS) asks for this event.
    #[doc(alias = "glutMenuStatusFunc", alias = "glutMenuStateFunc")]
    #[non_exhaustive]
    MenuStatus {
        /// Whether it opened.
        is_open: bool,
        /// Where the pointer is.
        position: IVec2,
    },
    /// The user wants to close the window, and the program decides what follows.
    /// [`OptionalEvents::CLOSE_REQUESTED`](crate::OptionalEvents::CLOSE_REQUESTED) asks for this event.
    #[doc(alias = "glutCloseFunc", alias = "glutWMCloseFunc")]
    CloseRequested,
}

/// How much of a window can be seen. Only X11 tells when another window covers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Visibility {
    // The order is that of GLUT's numbers.
    /// The window, or one that it lies in, is hidden or iconified.
    Hidden,
    /// All of it can be seen.
    Visible,
    /// Other windows cover a part of it.
    PartlyCovered,
    /// Other windows cover all of it.
    Covered,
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
    /// Where the pointer is, for an event of the keyboard or the mouse.
    pub(crate) fn position_mut(&mut self) -> Option<&mut IVec2> {
        match self {
            Self::Key { position, .. } | Self::Button { position, .. } | Self::Motion { position, .. } => {
                Some(position)
            }
            _ => None,
        }
    }
}

/// A button of the mouse, or a direction of its wheel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[allow(missing_docs, reason = "the names say it all")]
pub enum MouseButton {
    // The order is that of GLUT's numbers.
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
    #[doc(alias = "glutGetModifiers")]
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
