//! The shapes of the pointer.

use cursor_icon::CursorIcon;

/// The shape that the pointer has over a window. The desktop's theme decides how each looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Cursor {
    /// The pointer is not drawn.
    Hidden,
    /// The usual arrow.
    Arrow,
    /// A pointing hand.
    Hand,
    /// A sign that forbids.
    NotAllowed,
    /// A question mark.
    Help,
    /// A sign that the program is working, and still takes input.
    Progress,
    /// A thick plus sign.
    Cell,
    /// A sign that the program is busy.
    Wait,
    /// The bar for selecting text.
    Text,
    /// A thin cross.
    Crosshair,
    /// An arrow that points up and down.
    UpDown,
    /// An arrow that points left and right.
    LeftRight,
    /// An arrow for moving a top edge.
    Top,
    /// An arrow for moving a bottom edge.
    Bottom,
    /// An arrow for moving a left edge.
    Left,
    /// An arrow for moving a right edge.
    Right,
    /// An arrow for moving a top left corner.
    TopLeft,
    /// An arrow for moving a top right corner.
    TopRight,
    /// An arrow for moving a bottom right corner.
    BottomRight,
    /// An arrow for moving a bottom left corner.
    BottomLeft,
}

impl Cursor {
    pub(in crate::platform) fn icon(self) -> CursorIcon {
        match self {
            Self::Hidden | Self::Arrow => CursorIcon::Default,
            Self::Hand => CursorIcon::Pointer,
            Self::NotAllowed => CursorIcon::NotAllowed,
            Self::Help => CursorIcon::Help,
            Self::Progress => CursorIcon::Progress,
            Self::Cell => CursorIcon::Cell,
            Self::Wait => CursorIcon::Wait,
            Self::Text => CursorIcon::Text,
            Self::Crosshair => CursorIcon::Crosshair,
            Self::UpDown => CursorIcon::NsResize,
            Self::LeftRight => CursorIcon::EwResize,
            Self::Top => CursorIcon::NResize,
            Self::Bottom => CursorIcon::SResize,
            Self::Left => CursorIcon::WResize,
            Self::Right => CursorIcon::EResize,
            Self::TopLeft => CursorIcon::NwResize,
            Self::TopRight => CursorIcon::NeResize,
            Self::BottomRight => CursorIcon::SeResize,
            Self::BottomLeft => CursorIcon::SwResize,
        }
    }
}
