//! Hands what the screen reports to the window that it concerns, or to an open menu.

use glam::IVec2;

use super::{Change, Occurrence, Session, WindowId};
use crate::render::CanvasId;
use crate::window::{Cursor, Event, Notice, Wish};

#[derive(Debug, Default)]
pub struct Pointer {
    hovered: Option<WindowId>,
    /// The root that the pointer has come into, at a place that has yet to be reported.
    entering: Option<WindowId>,
    /// A window keeps the pointer from a press until all buttons are released.
    dragging: Option<WindowId>,
    /// A bit for each button whose press a window was told of.
    held: u16,
    /// Within the root that it was last seen in.
    pub position: IVec2,
}

impl<T> Session<T> {
    pub(super) fn take_notice(&mut self, canvas: CanvasId, notice: Notice) {
        let Some((&id, window)) = self.windows.iter().find(|(_, window)| window.canvas.id == canvas) else {
            return;
        };
        match notice {
            // The canvas still has the picture, so the program need not be troubled.
            Notice::Exposed if window.is_due() => {}
            Notice::Exposed => self.screen.device().show(canvas),
            Notice::Covered(is_covered) => self.take_covering(id, is_covered),
            Notice::Moved(position) => self.take_position(id, position),
            Notice::Crossed(true) => {
                self.pointer.entering = Some(id);
                // If no motion follows, it came in where it was last seen.
                if !matches!(self.notices.front(), Some((_, Notice::Event(Event::Motion { .. })))) {
                    self.hover(Some(self.window_at(id, self.pointer.position)));
                }
            }
            Notice::Crossed(false) => self.hover(None),
            Notice::CloseRequested => self.ready.push_back(Occurrence::Change(id, Change::CloseRequested)),
            Notice::Event(Event::Resized(size)) => self.take_size(id, size),
            Notice::Event(event) => self.take_input(id, event),
        }
    }

    fn take_input(&mut self, root: WindowId, mut event: Event) {
        let Some(&mut position) = event.position_mut() else { return };
        self.pointer.position = position;
        if self.offer_to_menu(root, event) {
            return;
        }
        let id = self.pointer.dragging.unwrap_or_else(|| self.window_at(root, position));
        if self.pointer.hovered.is_some() || self.pointer.entering == Some(root) {
            self.hover(Some(id));
        }
        if let Event::Button { button, is_pressed, .. } = event {
            let bit = 1 << button as u16;
            // A menu takes the release that belongs to a press of its own.
            if if is_pressed {
                self.pointer.held == 0 && self.open_menu(id, button, position)
            } else {
                self.pointer.held & bit == 0
            } {
                return;
            }
            self.pointer.held = if is_pressed { self.pointer.held | bit } else { self.pointer.held & !bit };
            self.pointer.dragging = (self.pointer.held != 0).then_some(id);
        }
        event.position_mut().into_iter().for_each(|local| *local = position.saturating_sub(self.offset(id)));
        self.ready.push_back(Occurrence::Window(id, event));
    }

    fn hover(&mut self, id: Option<WindowId>) {
        self.pointer.entering = None;
        let previous = std::mem::replace(&mut self.pointer.hovered, id);
        if previous != id {
            let crossings = [(previous, false), (id, true)].into_iter();
            self.ready.extend(
                crossings
                    .filter_map(|(id, is_inward)| Some(Occurrence::Change(id?, Change::Crossed(is_inward)))),
            );
            id.into_iter().for_each(|id| self.show_cursor(id));
        }
    }

    /// `None` stands for the parent's.
    pub fn set_cursor(&mut self, id: WindowId, cursor: Option<Cursor>) {
        // Programs set it in every frame.
        if self.window_mut(id).is_some_and(|window| std::mem::replace(&mut window.cursor, cursor) != cursor) {
            self.show_cursor(
                self.pointer
                    .hovered
                    .filter(|&hovered| self.root(hovered) == self.root(id))
                    .unwrap_or(self.root(id)),
            );
        }
    }

    /// Shows the cursor that belongs over the window, or over a menu if one is open.
    pub(super) fn show_cursor(&mut self, id: WindowId) {
        let cursor =
            self.lineage(id).find_map(|(_, window)| window.cursor).filter(|_| self.open_menu.is_none());
        self.ask(self.root(id), Wish::Cursor(cursor.unwrap_or(Cursor::ARROW)));
    }
}
