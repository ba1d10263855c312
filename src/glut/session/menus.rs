//! Opens, shows and closes the pop-up menu. Each of its panels is a layer of the window's picture.

use std::time::{Duration, Instant};

use super::pace::Pace;
use super::{Change, Occurrence, Session, WindowId};
use crate::Context;
use crate::base::message;
use crate::glut::menu::{MenuId, Menus, Outcome, Panel, Popup, paint};
use crate::model::state::Rect;
use crate::platform::window::{Event, Key, MouseButton};
use crate::queue::CanvasFormat;
use crate::render::Layer;

/// For each row, while the pointer rests on a panel's arrow.
const SCROLL_INTERVAL: Duration = Duration::from_millis(70);

pub struct OpenMenu {
    window: WindowId,
    popup: Popup,
    /// Whether the program may have changed a menu since the panels were laid out.
    is_stale: bool,
    scroll_pace: Pace,
    /// Each panel as it was painted, and the context that painted it.
    painted: Vec<(Panel, Context)>,
}

impl<T> Session<T> {
    pub fn menus(&self) -> &Menus {
        &self.menus
    }

    /// An open menu follows the change.
    pub fn menus_mut(&mut self) -> &mut Menus {
        self.open_menu.iter_mut().for_each(|open| open.is_stale = true);
        &mut self.menus
    }

    pub(super) fn follow_menu_edits(&mut self) {
        let Some(open) = self.open_menu.as_mut().filter(|open| open.is_stale) else { return };
        let window = open.window;
        if open.popup.lay_out_again(&self.menus) { self.repaint_menu() } else { self.close_menu_of(window) }
    }

    pub(super) fn next_menu_scroll(&self) -> Option<Instant> {
        let open = self.open_menu.as_ref()?;
        let is_over_it = self.pointer.inside == Some(self.root(open.window));
        (is_over_it && open.popup.arrow_at(self.pointer.position).is_some()).then_some(open.scroll_pace.next)
    }

    pub(super) fn scroll_menu(&mut self, now: Instant) {
        if self.next_menu_scroll().is_some_and(|due| due <= now)
            && let Some(open) = &mut self.open_menu
            && let Some(rows) = open.popup.arrow_at(self.pointer.position)
        {
            open.popup.point_at(&self.menus, self.pointer.position, rows);
            open.scroll_pace.beat(now, SCROLL_INTERVAL);
            self.repaint_menu();
        }
    }

    pub(super) fn menu_on(&self, id: WindowId, button: MouseButton) -> Option<MenuId> {
        (*self.window(id)?.menus.get(button as usize)?).filter(|menu| self.menus.contains_key(menu))
    }

    pub(super) fn open_menu(&mut self, id: WindowId, menu: MenuId) {
        let room = self.windows[&self.root(id)].canvas.size;
        if let Some(popup) = Popup::open(&self.menus, menu, self.pointer.position, room) {
            self.open_menu = Some(OpenMenu {
                window: id,
                popup,
                is_stale: false,
                scroll_pace: Pace::new(),
                painted: Vec::new(),
            });
            self.report_menu_use(id, menu);
            self.repaint_menu();
        }
    }

    /// Returns whether a menu took the event. Keys that it has no use for are the program's.
    pub(super) fn offer_to_menu(&mut self, root: WindowId, event: Event) -> bool {
        if let Event::Key { key, is_pressed: false, .. } = event {
            return self.keys_of_menu.remove(&key);
        }
        let Some(window) = self.open_menu.as_ref().map(|open| open.window) else { return false };
        let is_elsewhere = self.root(window) != root;
        if let Event::Key { key, .. } = event {
            if is_elsewhere
                || !matches!(key, Key::Up | Key::Down | Key::Left | Key::Right | Key::ENTER | Key::ESCAPE)
            {
                return false;
            }
            self.keys_of_menu.insert(key);
        }
        let outcome = match (event, &mut self.open_menu) {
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
        let is_within = |open: &OpenMenu| self.lineage(open.window).any(|(other, _)| other == id);
        let is_its_own = self.open_menu.as_ref().is_some_and(is_within);
        if let Some(open) = self.open_menu.take_if(|_| is_its_own) {
            self.report_menu_use(open.window, open.popup.panels[0].menu);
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

    fn report_menu_use(&mut self, id: WindowId, menu: MenuId) {
        let change = Change::MenuInUse(
            menu,
            self.open_menu.is_some(),
            self.pointer.position.saturating_sub(self.offset(id)),
        );
        self.ready.push_back(Occurrence::Change(id, change));
        self.show_cursor(id);
    }

    fn repaint_menu(&mut self) {
        let Some(open) = &mut self.open_menu else { return };
        let is_stale = std::mem::take(&mut open.is_stale);
        let kept = open
            .painted
            .iter()
            .zip(&open.popup.panels)
            .take_while(|((painted, _), panel)| !is_stale && painted == *panel)
            .count();
        let stale = open.painted.split_off(kept);
        for &panel in &open.popup.panels[kept..] {
            let canvas = self.screen.create_canvas(panel.size.as_uvec2(), CanvasFormat::default());
            let Ok(canvas) = canvas.inspect_err(|error| {
                message::warn_once("menu", format_args!("a menu cannot be shown: {error}"))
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
