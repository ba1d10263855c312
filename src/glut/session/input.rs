//! Hands what the screen reports to the window that it concerns, or to an open menu.

use glam::IVec2;

use super::{Session, WindowNumber};
use crate::platform::window::{Cursor, Event, ScreenEvent, WindowRequest};
use crate::queue::CanvasId;

#[derive(Debug, Default)]
pub struct Pointer {
    hovered: Option<WindowNumber>,
    /// The root that the pointer is in.
    pub inside: Option<WindowNumber>,
    /// A window keeps the pointer from a press until all buttons are released.
    dragging: Option<WindowNumber>,
    /// A bit for each button whose press a window was told of.
    held: u16,
    /// Its place within the root that it was last seen in.
    pub position: IVec2,
}

impl<T> Session<T> {
    pub(super) fn take_screen_event(&mut self, canvas: CanvasId, event: ScreenEvent) {
        let Some((id, _)) = self.windows.iter().find(|(_, window)| window.canvas.id == canvas) else {
            return;
        };
        let ScreenEvent::Event(event) = event else { return self.show_again(id) };
        match event {
            Event::Resized(size) => self.take_size(id, size),
            Event::Moved(position) => self.take_position(id, position),
            Event::Visibility(visibility) => self.take_visibility(id, visibility),
            Event::PointerInside(true) => {
                self.pointer.inside = Some(id);
                // If no motion follows, the pointer came in where it was last seen.
                if !matches!(
                    self.events.from_screen.front(),
                    Some((_, ScreenEvent::Event(Event::Motion { .. })))
                ) {
                    self.update_hover();
                }
            }
            Event::PointerInside(false) => {
                self.pointer.inside.take_if(|inside| *inside == id);
                self.update_hover();
            }
            Event::CloseRequested => self.events.push(id, event),
            _ => self.take_input(id, event),
        }
    }

    fn take_input(&mut self, root: WindowNumber, mut event: Event) {
        let Some(&mut position) = event.position_mut() else { return };
        // A key can go to another window than the one under the pointer.
        if self.pointer.inside.is_none_or(|inside| inside == root) {
            self.pointer.position = position;
        }
        if self.offer_to_menu(root, event) {
            return;
        }
        self.update_hover();
        let dragging =
            self.pointer.dragging.filter(|&id| self.window(id).is_some() && self.windows.root(id) == root);
        let id = dragging.unwrap_or_else(|| self.windows.window_at(root, position));
        if let Event::Button { button, is_pressed, .. } = event {
            // A window that closes during a drag is never sent the releases.
            let (held, bit) = (if dragging.is_some() { self.pointer.held } else { 0 }, 1 << button as u16);
            if is_pressed && let Some(menu) = self.menu_on(id, button) {
                if held == 0 {
                    self.open_menu(id, menu);
                }
                return;
            }
            // A menu takes the release that belongs to a press of its own.
            if !is_pressed && held & bit == 0 {
                return;
            }
            self.pointer.held = if is_pressed { held | bit } else { held & !bit };
            self.pointer.dragging = (self.pointer.held != 0).then_some(id);
        }
        event
            .position_mut()
            .into_iter()
            .for_each(|local| *local = position.saturating_sub(self.windows.offset(id)));
        self.events.push(id, event);
    }

    /// Reports the pointer's passing from one window to another, whichever of them moved.
    pub(super) fn update_hover(&mut self) {
        if self.menus.is_open() {
            return;
        }
        let id = self.pointer.inside.map(|root| self.windows.window_at(root, self.pointer.position));
        let previous = std::mem::replace(&mut self.pointer.hovered, id);
        if previous != id {
            previous.into_iter().for_each(|id| self.events.push(id, Event::PointerInside(false)));
            id.into_iter().for_each(|id| self.events.push(id, Event::PointerInside(true)));
            id.into_iter().for_each(|id| self.show_cursor(id));
        }
    }

    /// `None` stands for the parent's cursor.
    pub fn set_cursor(&mut self, id: WindowNumber, cursor: Option<Cursor>) {
        // Programs set it in every frame.
        if self.window_mut(id).is_some_and(|window| std::mem::replace(&mut window.cursor, cursor) != cursor) {
            self.show_cursor(
                self.pointer
                    .hovered
                    .filter(|&hovered| self.windows.root(hovered) == self.windows.root(id))
                    .unwrap_or(self.windows.root(id)),
            );
        }
    }

    /// Shows the cursor that belongs over the window, or over a menu if one is open.
    pub(super) fn show_cursor(&mut self, id: WindowNumber) {
        let cursor = self
            .windows
            .ancestors(id)
            .find_map(|(_, window)| window.cursor)
            .filter(|_| !self.menus.is_open());
        self.ask(self.windows.root(id), WindowRequest::Cursor(cursor.unwrap_or(Cursor::Arrow)));
    }
}
