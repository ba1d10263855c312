//! Opens, shows and closes the pop-up menu. Each of its panels is a layer of the window's picture.

use std::time::{Duration, Instant};

use rustc_hash::FxHashSet;

use super::{Session, SessionEvent, WindowNumber};
use crate::Context;
use crate::base::message;
use crate::glut::menu::{MenuList, MenuNumber, Menus, Outcome, Panel, Popup, paint};
use crate::model::state::Rect;
use crate::platform::window::{Event, Key, MouseButton};
use crate::queue::CanvasFormat;
use crate::render::Layer;
use crate::tools::frames::Pace;

/// The time that each row takes to scroll, while the pointer rests on a panel's arrow.
const SCROLL_INTERVAL: Duration = Duration::from_millis(70);

#[derive(Default)]
pub struct MenuState {
    lists: Menus,
    /// How many menus have ever been added. A number is never used again.
    count: usize,
    open: Option<OpenMenu>,
    /// The keys whose press a menu took, so that the program is not told of their release.
    taken_keys: FxHashSet<Key>,
}

impl MenuState {
    pub fn is_open(&self) -> bool {
        self.open.is_some()
    }

    /// Removes all menus, and numbers them from 1 again.
    pub fn clear(&mut self) {
        self.lists.clear();
        self.count = 0;
    }
}

struct OpenMenu {
    window: WindowNumber,
    popup: Popup,
    /// Whether the program may have changed a menu since the panels were laid out.
    is_stale: bool,
    scroll_pace: Pace,
    /// Each panel as it was painted, and the context that painted it.
    painted: Vec<(Panel, Context)>,
}

impl<T> Session<T> {
    pub fn menus(&self) -> &Menus {
        &self.menus.lists
    }

    /// Adds a menu without items.
    pub fn create_menu(&mut self) -> MenuNumber {
        self.menus.count += 1;
        let id = self.menus.count;
        self.menus_mut().insert(id, MenuList::default());
        id
    }

    /// Gives the button with GLUT's number `button` a menu, or none. Only the first three buttons can have one.
    pub fn attach_menu(&mut self, id: WindowNumber, button: usize, menu: Option<MenuNumber>) {
        self.windows
            .change(id, |window| window.menus.get_mut(button).into_iter().for_each(|slot| *slot = menu));
    }

    /// An open menu follows the change.
    pub fn menus_mut(&mut self) -> &mut Menus {
        self.menus.open.iter_mut().for_each(|open| open.is_stale = true);
        &mut self.menus.lists
    }

    pub(super) fn follow_menu_edits(&mut self) {
        let Some(open) = self.menus.open.as_mut().filter(|open| open.is_stale) else { return };
        let window = open.window;
        if open.popup.lay_out_again(&self.menus.lists) {
            self.repaint_menu()
        } else {
            self.close_menu_of(window)
        }
    }

    pub(super) fn next_menu_scroll(&self) -> Option<Instant> {
        let open = self.menus.open.as_ref()?;
        let is_over_it = self.pointer.inside == Some(self.windows.root(open.window));
        (is_over_it && open.popup.arrow_at(self.pointer.position).is_some()).then_some(open.scroll_pace.next)
    }

    pub(super) fn scroll_menu(&mut self, now: Instant) {
        if self.next_menu_scroll().is_some_and(|due| due <= now)
            && let Some(open) = &mut self.menus.open
            && let Some(rows) = open.popup.arrow_at(self.pointer.position)
        {
            open.popup.point_at(&self.menus.lists, self.pointer.position, rows);
            open.scroll_pace.beat(now, SCROLL_INTERVAL);
            self.repaint_menu();
        }
    }

    pub(super) fn menu_on(&self, id: WindowNumber, button: MouseButton) -> Option<MenuNumber> {
        (*self.window(id)?.menus.get(button as usize)?).filter(|menu| self.menus.lists.contains_key(menu))
    }

    pub(super) fn open_menu(&mut self, id: WindowNumber, menu: MenuNumber) {
        let room = self.windows[self.windows.root(id)].canvas.size;
        if let Some(popup) = Popup::open(&self.menus.lists, menu, self.pointer.position, room) {
            self.menus.open = Some(OpenMenu {
                window: id,
                popup,
                is_stale: false,
                scroll_pace: Pace::new(),
                painted: Vec::new(),
            });
            self.queue_menu_status(id, menu);
            self.repaint_menu();
        }
    }

    /// Returns whether a menu took the event. Keys that it has no use for are the program's.
    pub(super) fn offer_to_menu(&mut self, root: WindowNumber, event: Event) -> bool {
        if let Event::Key { key, is_pressed: false, .. } = event {
            return self.menus.taken_keys.remove(&key);
        }
        let Some(window) = self.menus.open.as_ref().map(|open| open.window) else { return false };
        let is_elsewhere = self.windows.root(window) != root;
        if let Event::Key { key, .. } = event {
            if is_elsewhere
                || !matches!(key, Key::Up | Key::Down | Key::Left | Key::Right | Key::ENTER | Key::ESCAPE)
            {
                return false;
            }
            self.menus.taken_keys.insert(key);
        }
        let outcome = match (event, &mut self.menus.open) {
            (Event::Button { is_pressed: true, .. }, _) if is_elsewhere => Outcome::Dismissed,
            (_, Some(open)) if !is_elsewhere => open.popup.react(&self.menus.lists, event),
            _ => return false,
        };
        match outcome {
            Outcome::StillOpen => self.repaint_menu(),
            Outcome::Dismissed => self.close_menu_of(window),
            Outcome::Chosen(menu, value) => {
                self.close_menu_of(window);
                self.events.ready.push_back(SessionEvent::Menu(window, menu, Event::MenuChosen(value)));
            }
        }
        true
    }

    pub(super) fn close_menu_of(&mut self, id: WindowNumber) {
        let is_within = |open: &OpenMenu| self.windows.ancestors(open.window).any(|(other, _)| other == id);
        let is_its_own = self.menus.open.as_ref().is_some_and(is_within);
        if let Some(open) = self.menus.open.take_if(|_| is_its_own) {
            self.queue_menu_status(open.window, open.popup.panels[0].menu);
            self.rearrange(self.windows.root(id));
            open.painted.iter().for_each(|(_, context)| self.screen.delete(context.canvas().id));
        }
    }

    pub(super) fn menu_layers(&self, root: WindowNumber) -> Vec<Layer> {
        let bounds = Rect::of_size(self.windows[root].canvas.size);
        let painted = self
            .menus
            .open
            .iter()
            .filter(|open| self.windows.root(open.window) == root)
            .flat_map(|open| &open.painted);
        painted
            .map(|(panel, context)| Layer { canvas: context.canvas().id, origin: panel.origin, bounds })
            .collect()
    }

    fn queue_menu_status(&mut self, id: WindowNumber, menu: MenuNumber) {
        let position = self.pointer.position.saturating_sub(self.windows.offset(id));
        let status = Event::MenuStatus { is_open: self.menus.is_open(), position };
        self.events.ready.push_back(SessionEvent::Menu(id, menu, status));
        self.show_cursor(id);
    }

    fn repaint_menu(&mut self) {
        let Some(open) = &mut self.menus.open else { return };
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
            self.menus.lists.get(&panel.menu).into_iter().for_each(|menu| paint(&mut context, menu, &panel));
            context.end_frame();
            open.painted.push((panel, context));
        }
        let window = open.window;
        self.rearrange(self.windows.root(window));
        stale.iter().for_each(|(_, context)| self.screen.delete(context.canvas().id));
    }
}
