//! What GLUT needs of X11 and winit leaves out, over a connection of our own.
//!
//! Each request here only refines what winit does, so one that fails is left undone.

use x11rb::CURRENT_TIME;
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    self, AtomEnum, BackingStore, ChangeWindowAttributesAux, ConfigureWindowAux, ConnectionExt, EventMask,
    InputFocus, MapState, StackMode, Window,
};
use x11rb::rust_connection::RustConnection;

use super::Visibility;

pub enum Change {
    Visibility(Visibility),
    Geometry,
}

pub struct X11 {
    connection: RustConnection,
    pub screen: usize,
    /// Whether a window manager looks after the focus and after windows that fill the screen.
    pub has_manager: bool,
}

impl X11 {
    pub fn connect() -> Option<Self> {
        let (connection, screen) = x11rb::connect(None).ok()?;
        let root = connection.setup().roots.get(screen)?.root;
        let mark = connection.intern_atom(false, b"_NET_SUPPORTING_WM_CHECK").ok()?.reply().ok()?.atom;
        let marks = connection.get_property(false, root, mark, AtomEnum::WINDOW, 0, 1).ok()?.reply().ok()?;
        // A manager that has ended can leave its mark behind.
        let listened_for = connection.get_window_attributes(root).ok()?.reply().ok()?.all_event_masks;
        let has_manager = marks.value_len > 0 && listened_for.contains(EventMask::SUBSTRUCTURE_REDIRECT);
        Some(Self { connection, screen, has_manager })
    }

    /// Has the window's visibility and place reported from now on.
    pub fn watch(&self, window: Window) {
        let events = EventMask::STRUCTURE_NOTIFY | EventMask::VISIBILITY_CHANGE;
        self.change(window, &ChangeWindowAttributesAux::new().event_mask(events));
    }

    /// A retained picture survives being covered even while the program blocks in a callback.
    pub fn retain(&self, window: Window, is_on: bool) {
        let store = if is_on { BackingStore::WHEN_MAPPED } else { BackingStore::NOT_USEFUL };
        self.change(window, &ChangeWindowAttributesAux::new().backing_store(store));
    }

    fn change(&self, window: Window, attributes: &ChangeWindowAttributesAux) {
        let _ = self.connection.change_window_attributes(window, attributes);
        self.catch_up();
    }

    /// Waits until the server has done all that was asked, and sent all that it has to tell.
    pub fn catch_up(&self) {
        self.focus();
    }

    pub fn changes(&self) -> impl Iterator<Item = (Window, Change)> {
        std::iter::from_fn(|| self.connection.poll_for_event().ok()?).filter_map(|event| match event {
            Event::ConfigureNotify(event) => Some((event.window, Change::Geometry)),
            Event::UnmapNotify(event) => Some((event.window, Change::Visibility(Visibility::Hidden))),
            Event::VisibilityNotify(event) => {
                let visibility = match event.state {
                    xproto::Visibility::UNOBSCURED => Visibility::Visible,
                    xproto::Visibility::PARTIALLY_OBSCURED => Visibility::PartlyCovered,
                    _ => Visibility::Covered,
                };
                Some((event.window, Change::Visibility(visibility)))
            }
            _ => None,
        })
    }

    pub fn is_mapped(&self, window: Window) -> Option<bool> {
        Some(
            self.connection.get_window_attributes(window).ok()?.reply().ok()?.map_state == MapState::VIEWABLE,
        )
    }

    pub fn restack(&self, window: Window, is_upward: bool) {
        let mode = if is_upward { StackMode::ABOVE } else { StackMode::BELOW };
        let _ = self.connection.configure_window(window, &ConfigureWindowAux::new().stack_mode(mode));
        self.catch_up();
    }

    /// From the window's top left corner.
    pub fn pointer(&self, window: Window) -> Option<[f32; 2]> {
        let pointer = self.connection.query_pointer(window).ok()?.reply().ok()?;
        Some([pointer.win_x.into(), pointer.win_y.into()])
    }

    /// Without a manager, keys go to the window under the pointer, but winit drops them unless that has
    /// the focus. So a window borrows it, until the pointer leaves. A focus that somebody chose is kept.
    pub fn borrow_focus(&self, window: Window, is_wanted: bool) {
        let pointer_root = Window::from(InputFocus::POINTER_ROOT);
        let Some((owner, is_borrowed)) = (!self.has_manager).then(|| self.focus()).flatten() else { return };
        let next = match is_wanted {
            true if is_borrowed || owner == pointer_root => window,
            false if is_borrowed && owner == window => pointer_root,
            _ => return,
        };
        let _ = self.connection.set_input_focus(InputFocus::POINTER_ROOT, next, CURRENT_TIME);
        self.catch_up();
    }

    /// Its owner, and whether it will go back to following the pointer.
    fn focus(&self) -> Option<(Window, bool)> {
        let focus = self.connection.get_input_focus().ok()?.reply().ok()?;
        Some((focus.focus, focus.revert_to == InputFocus::POINTER_ROOT))
    }
}
