//! What GLUT needs of X11 and winit leaves out, over a connection of our own.

use winit::event::{DeviceEvent, ElementState};
use winit::window::WindowId;
use x11rb::CURRENT_TIME;
use x11rb::connection::Connection;
use x11rb::protocol::Event;
use x11rb::protocol::xproto::{
    self, Atom, AtomEnum, BackingStore, ChangeWindowAttributesAux, ConfigureWindowAux, ConnectionExt,
    EventMask, InputFocus, MapState, StackMode, Window,
};
use x11rb::rust_connection::RustConnection;

use crate::platform::window::Visibility;
use crate::platform::window::desktop::connection::{Extras, WindowChange};

pub struct X11 {
    connection: RustConnection,
    pub screen: usize,
    has_manager: bool,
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

    fn change(&self, window: Window, attributes: &ChangeWindowAttributesAux) {
        let _ = self.connection.change_window_attributes(window, attributes);
        self.catch_up();
    }

    fn atom(&self, name: &str) -> Option<Atom> {
        Some(self.connection.intern_atom(false, name.as_bytes()).ok()?.reply().ok()?.atom)
    }

    fn property(&self, window: Window, name: &str) -> Option<Vec<u8>> {
        let asked =
            self.connection.get_property(false, window, self.atom(name)?, AtomEnum::ANY, 0, u32::MAX / 4);
        Some(asked.ok()?.reply().ok()?.value)
    }

    /// What the desktop's settings daemon publishes.
    fn settings(&self) -> Option<Vec<u8>> {
        let selection = self.atom(&format!("_XSETTINGS_S{}", self.screen))?;
        let daemon = self.connection.get_selection_owner(selection).ok()?.reply().ok()?.owner;
        self.property(daemon, "_XSETTINGS_SETTINGS")
    }

    /// The window that has the focus, and whether the focus will go back to following the pointer.
    fn focus(&self) -> Option<(Window, bool)> {
        let focus = self.connection.get_input_focus().ok()?.reply().ok()?;
        Some((focus.focus, focus.revert_to == InputFocus::POINTER_ROOT))
    }
}

impl Extras for X11 {
    fn has_manager(&self) -> bool {
        self.has_manager
    }

    fn has_chosen_scale(&self) -> bool {
        let resources = self.property(self.connection.setup().roots[0].root, "RESOURCE_MANAGER");
        std::env::var_os("WINIT_X11_SCALE_FACTOR").is_some_and(|value| !value.is_empty())
            || sets_density(&resources.unwrap_or_default(), &self.settings().unwrap_or_default())
    }

    fn watch(&self, window: WindowId) {
        let events = EventMask::STRUCTURE_NOTIFY | EventMask::VISIBILITY_CHANGE;
        self.change(number(window), &ChangeWindowAttributesAux::new().event_mask(events));
    }

    fn retain(&self, window: WindowId, is_on: bool) {
        let store = if is_on { BackingStore::WHEN_MAPPED } else { BackingStore::NOT_USEFUL };
        self.change(number(window), &ChangeWindowAttributesAux::new().backing_store(store));
    }

    fn catch_up(&self) {
        self.focus();
    }

    fn changes(&self) -> Vec<(WindowId, WindowChange)> {
        let changes =
            std::iter::from_fn(|| self.connection.poll_for_event().ok()?).filter_map(|event| match event {
                Event::ConfigureNotify(event) => Some((event.window, WindowChange::Geometry)),
                Event::UnmapNotify(event) => {
                    Some((event.window, WindowChange::Visibility(Visibility::Hidden)))
                }
                Event::VisibilityNotify(event) => {
                    let visibility = match event.state {
                        xproto::Visibility::UNOBSCURED => Visibility::Visible,
                        xproto::Visibility::PARTIALLY_OBSCURED => Visibility::PartlyCovered,
                        _ => Visibility::Covered,
                    };
                    Some((event.window, WindowChange::Visibility(visibility)))
                }
                _ => None,
            });
        changes.map(|(window, change)| (u64::from(window).into(), change)).collect()
    }

    fn is_mapped(&self, window: WindowId) -> Option<bool> {
        Some(
            self.connection.get_window_attributes(number(window)).ok()?.reply().ok()?.map_state
                == MapState::VIEWABLE,
        )
    }

    fn position(&self, window: WindowId) -> Option<[i32; 2]> {
        let root = self.connection.setup().roots[self.screen].root;
        let place = self.connection.translate_coordinates(number(window), root, 0, 0).ok()?.reply().ok()?;
        Some([place.dst_x.into(), place.dst_y.into()])
    }

    fn restack(&self, window: WindowId, is_upward: bool) {
        let mode = if is_upward { StackMode::ABOVE } else { StackMode::BELOW };
        let _ = self.connection.configure_window(number(window), &ConfigureWindowAux::new().stack_mode(mode));
        self.catch_up();
    }

    fn pointer(&self, window: WindowId) -> Option<[f32; 2]> {
        let pointer = self.connection.query_pointer(number(window)).ok()?.reply().ok()?;
        Some([pointer.win_x.into(), pointer.win_y.into()])
    }

    /// Without a manager, keys go to the window under the pointer, but winit drops them unless that has
    /// the focus. So a window borrows it, until the pointer leaves. A focus that somebody chose is kept.
    fn borrow_focus(&self, window: WindowId, is_wanted: bool) {
        let (window, pointer_root) = (number(window), Window::from(InputFocus::POINTER_ROOT));
        let Some((owner, is_borrowed)) = (!self.has_manager).then(|| self.focus()).flatten() else { return };
        let next = match is_wanted {
            true if is_borrowed || owner == pointer_root => window,
            false if is_borrowed && owner == window => pointer_root,
            _ => return,
        };
        let _ = self.connection.set_input_focus(InputFocus::POINTER_ROOT, next, CURRENT_TIME);
        self.catch_up();
    }
}

/// Where X11 has the wheel as buttons 4 to 7, winit reports a notch for their release as well. Only the raw
/// event just before tells the two apart.
pub fn is_wheel_release(event: &DeviceEvent) -> bool {
    matches!(event, DeviceEvent::Button { button: 4..=7, state: ElementState::Released })
}

fn sets_density(resources: &[u8], settings: &[u8]) -> bool {
    let is_density = |name: &str| matches!(name.trim(), "Xft.dpi" | "Xft*dpi" | "*dpi" | "*.dpi");
    String::from_utf8_lossy(resources).lines().filter_map(|line| line.split(':').next()).any(is_density)
        || String::from_utf8_lossy(settings).contains("Xft/DPI")
}

/// winit's identifiers are the server's.
fn number(window: WindowId) -> Window {
    u64::from(window) as Window
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_scale_is_chosen_only_by_a_resource_or_a_setting_for_the_density() {
        assert!(sets_density(b"Xcursor.size:\t48\nXft.dpi:\t192\n", b""));
        assert!(sets_density(b"", b"\0\0\x07\0Xft/DPI\0\0\0\0\0\0\0\x03\0"));
        assert!(!sets_density(b"Xft.hinting:\t1\nrofi.dpi:\t192\n", b"\0\0\x08\0Xft/RGBA"));
        assert!(!sets_density(b"", b""));
    }
}
