//! Opens, shows and closes the pop-up menu. Each of its panels is a layer of the window's picture.

use glam::IVec2;

use super::{Change, Occurrence, Session, WindowId};
use crate::glut::menu::{Outcome, Panel, Popup, paint};
use crate::render::{CanvasFormat, Layer};
use crate::state::Rect;
use crate::window::{Event, MouseButton};
use crate::{Context, report};

pub struct OpenMenu {
    window: WindowId,
    popup: Popup,
    /// Each panel as it was painted, and the context that painted it.
    painted: Vec<(Panel, Context)>,
}

impl<T> Session<T> {
    /// Opens the menu of a button, if it has one. `pointer` is within the window's root.
    pub(super) fn open_menu(&mut self, id: WindowId, button: MouseButton, pointer: IVec2) -> bool {
        let menu = self.window(id).and_then(|window| *window.menus.get(button as usize)?);
        let Some(popup) = menu.and_then(|menu| {
            Popup::open(&self.menus, menu, pointer, self.windows[&self.root(id)].canvas.size)
        }) else {
            return false;
        };
        self.open_menu = Some(OpenMenu { window: id, popup, painted: Vec::new() });
        self.report_menu_use(id);
        self.repaint_menu();
        true
    }

    /// Returns whether an open menu took the event.
    pub(super) fn offer_to_menu(&mut self, root: WindowId, event: Event) -> bool {
        let Some(window) = self.open_menu.as_ref().map(|open| open.window) else { return false };
        let is_elsewhere = self.root(window) != root;
        let outcome = match (event, &mut self.open_menu) {
            // The program saw the key go down.
            (Event::Key { is_pressed: false, .. }, _) => return false,
            (Event::Button { is_pressed: true, .. }, _) if is_elsewhere => Outcome::Dismissed,
            (_, Some(open)) if !is_elsewhere => open.popup.react(&self.menus, event),
            _ => return false,
        };
        match outcome {
            Outcome::StillOpen => self.repaint_menu(),
            Outcome::Dismissed => self.close_menu_of(window),
            Outcome::Chosen(menu, value) => {
                self.close_menu_of(window);
                self.ready.push_back(Occurrence::Change(window, Change::MenuChosen(menu, value)));
            }
        }
        true
    }

    pub(super) fn close_menu_of(&mut self, id: WindowId) {
        let is_its_own =
            self.open_menu.as_ref().is_some_and(|open| open.window == id || self.root(open.window) == id);
        if let Some(open) = self.open_menu.take_if(|_| is_its_own) {
            self.report_menu_use(open.window);
            self.rearrange(self.root(id));
            open.painted.iter().for_each(|(_, context)| self.screen.delete(context.canvas().id));
        }
    }

    pub(super) fn menu_layers(&self, root: WindowId) -> Vec<Layer> {
        let bounds = Rect::of_size(self.windows[&root].canvas.size);
        let painted = self
            .open_menu
            .iter()
            .filter(|open| self.root(open.window) == root)
            .flat_map(|open| &open.painted);
        painted
            .map(|(panel, context)| Layer { canvas: context.canvas().id, origin: panel.origin, bounds })
            .collect()
    }

    fn report_menu_use(&mut self, id: WindowId) {
        let change = Change::MenuInUse(
            self.open_menu.is_some(),
            self.pointer.position.saturating_sub(self.offset(id)),
        );
        self.ready.push_back(Occurrence::Change(id, change));
        self.show_cursor(id);
    }

    fn repaint_menu(&mut self) {
        let Some(open) = &mut self.open_menu else { return };
        let kept = open
            .painted
            .iter()
            .zip(&open.popup.panels)
            .take_while(|((painted, _), panel)| painted == *panel)
            .count();
        let stale = open.painted.split_off(kept);
        for &panel in &open.popup.panels[kept..] {
            let canvas = self.screen.create_canvas(panel.size.as_uvec2(), CanvasFormat::default());
            let Ok(canvas) = canvas.inspect_err(|error| {
                report::warn_once("menu", format_args!("a menu cannot be shown: {error}"))
            }) else {
                break;
            };
            let mut context = Context::new(self.screen.device().clone(), canvas);
            self.menus.get(&panel.menu).into_iter().for_each(|menu| paint(&mut context, menu, &panel));
            context.end_frame();
            open.painted.push((panel, context));
        }
        let window = open.window;
        self.rearrange(self.root(window));
        stale.iter().for_each(|(_, context)| self.screen.delete(context.canvas().id));
    }
}
