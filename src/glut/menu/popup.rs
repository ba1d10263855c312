//! An open menu with its open submenus. They stay inside the window, so that they work alike on
//! every kind of screen; one that is too tall scrolls.

use glam::{IVec2, UVec2};

use super::{Choice, MenuList, MenuNumber, Menus};
use crate::platform::window::{Event, Key, MouseButton};

/// The space above the first row and below the last.
pub const PADDING: i32 = 6;
pub const LEFT_MARGIN: i32 = 12;
/// The right margin has room for a submenu's arrow.
pub const RIGHT_MARGIN: i32 = 26;
const MIN_WIDTH: i32 = 90;
/// A pointer that has moved no further than this was only clicked.
const CLICK_SLACK: i32 = 4;

fn row_height(menu: &MenuList) -> i32 {
    menu.font.line_height() as i32 + 6
}

/// One open menu. Its place counts from the window's top left corner.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Panel {
    pub menu: MenuNumber,
    pub origin: IVec2,
    pub size: IVec2,
    pub row_height: i32,
    /// The first item that shows, and how many do, of how many.
    pub first: usize,
    pub rows: usize,
    pub items: usize,
    pub highlighted: Option<usize>,
}

impl Panel {
    /// The panel's left edge goes to `corner` if there is room, or else its right edge to `other_side`.
    fn new(menus: &Menus, id: MenuNumber, corner: IVec2, other_side: i32, window: IVec2) -> Option<Self> {
        let menu = menus.get(&id).filter(|menu| !menu.items.is_empty())?;
        let (row_height, items) = (row_height(menu), menu.items.len());
        let text =
            menu.items.iter().map(|item| menu.font.width(&item.label)).max()?.min(window.x as u32) as i32;
        let rows = items.min(((window.y - 2 * PADDING) / row_height).max(1) as usize);
        let size = IVec2::new(
            (LEFT_MARGIN + text + RIGHT_MARGIN).max(MIN_WIDTH).min(window.x),
            rows as i32 * row_height + 2 * PADDING,
        );
        let x =
            if corner.x + size.x > window.x && other_side >= size.x { other_side - size.x } else { corner.x };
        let origin = corner.with_x(x).min(window - size).max(IVec2::ZERO);
        Some(Self { menu: id, origin, size, row_height, first: 0, rows, items, highlighted: None })
    }

    fn contains(&self, point: IVec2) -> bool {
        point.cmpge(self.origin).all() && point.cmplt(self.origin + self.size).all()
    }

    fn scroll(&mut self, rows: isize) {
        self.first = self.first.saturating_add_signed(rows).min(self.items - self.rows);
    }

    /// The row at a point, which is out of range above the first and below the last.
    fn row_at(&self, point: IVec2) -> i32 {
        (point.y - self.origin.y - PADDING).div_euclid(self.row_height)
    }

    /// The distance from the panel's top to that of an item's row.
    pub fn top_of(&self, item: usize) -> i32 {
        PADDING + (item as i32 - self.first as i32) * self.row_height
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Outcome {
    StillOpen,
    Dismissed,
    Chosen(MenuNumber, i32),
}

#[derive(Clone, Debug)]
pub struct Popup {
    /// The menu, then the submenu of each panel's highlighted item.
    pub panels: Vec<Panel>,
    window: IVec2,
    /// Where the pointer lay when the menu opened or a key moved through it, until the pointer moves.
    resting_at: Option<IVec2>,
    /// Whether the button that opened it is still down.
    is_held_open: bool,
}

impl Popup {
    /// `None` if the menu has nothing to show.
    pub fn open(menus: &Menus, id: MenuNumber, pointer: IVec2, window: UVec2) -> Option<Self> {
        let window = window.as_ivec2();
        Some(Self {
            panels: vec![Panel::new(menus, id, pointer, 0, window)?],
            window,
            resting_at: Some(pointer),
            is_held_open: true,
        })
    }

    /// Fits the panels to menus that have changed. Returns whether anything is left to show.
    pub fn lay_out_again(&mut self, menus: &Menus) -> bool {
        let before = self.panels.clone();
        let Some(root) = Panel::new(menus, before[0].menu, before[0].origin, 0, self.window) else {
            return false;
        };
        self.panels = vec![root];
        for (level, old) in before.into_iter().enumerate() {
            let Some(panel) = self.panels.get_mut(level).filter(|panel| panel.menu == old.menu) else {
                break;
            };
            panel.scroll(old.first as isize);
            let item = old.highlighted.filter(|&item| item < panel.items);
            self.highlight(menus, level, item);
        }
        true
    }

    /// An item is chosen by a button's release, so both a click and press-drag-release work.
    pub fn react(&mut self, menus: &Menus, event: Event) -> Outcome {
        match event {
            Event::Motion { position, .. } => {
                self.resting_at
                    .take_if(|resting_at| (position - *resting_at).abs().max_element() > CLICK_SLACK);
                if self.resting_at.is_none() {
                    self.point_at(menus, position, 0);
                }
            }
            Event::Button {
                button: button @ (MouseButton::WheelUp | MouseButton::WheelDown),
                is_pressed,
                position,
                ..
            } => {
                self.point_at(
                    menus,
                    position,
                    isize::from(is_pressed) * if button == MouseButton::WheelUp { -1 } else { 1 },
                );
            }
            Event::Button { button: MouseButton::WheelLeft | MouseButton::WheelRight, .. } => {}
            Event::Button { is_pressed, position, .. } => {
                let was_held_open = std::mem::take(&mut self.is_held_open);
                if self.resting_at.take().is_some() && !is_pressed {
                    return Outcome::StillOpen;
                }
                match self.point_at(menus, position, 0) {
                    None if is_pressed || was_held_open => return Outcome::Dismissed,
                    Some(level) if !is_pressed => return self.outcome_of(menus, level),
                    _ => {}
                }
            }
            Event::Key { key, is_pressed: true, position, .. } => return self.press(menus, key, position),
            _ => {}
        }
        Outcome::StillOpen
    }

    /// The rows to scroll by, if the pointer is on an arrow at a panel's top or bottom.
    pub fn arrow_at(&self, pointer: IVec2) -> Option<isize> {
        let panel = self
            .panels
            .iter()
            .rfind(|panel| panel.contains(pointer))
            .filter(|_| self.resting_at.is_none())?;
        match panel.row_at(pointer) {
            ..0 => (panel.first > 0).then_some(-1),
            row => (row as usize >= panel.rows && panel.first + panel.rows < panel.items).then_some(1),
        }
    }

    /// Scrolls the panel under the pointer, highlights the item there, and returns the panel's level.
    pub fn point_at(&mut self, menus: &Menus, pointer: IVec2, scroll: isize) -> Option<usize> {
        let Some(level) = self.panels.iter().rposition(|panel| panel.contains(pointer)) else {
            self.panels.last_mut()?.highlighted = None;
            return None;
        };
        let panel = &mut self.panels[level];
        let on_item = usize::try_from(panel.row_at(pointer)).ok().filter(|&row| row < panel.rows);
        panel.scroll(scroll);
        let item = on_item.map(|row| panel.first + row);
        self.highlight(menus, level, item);
        Some(level)
    }

    fn highlight(&mut self, menus: &Menus, level: usize, item: Option<usize>) {
        self.panels.truncate(level + 1);
        self.panels[level].highlighted = item;
        if let (Some(item), Some(Choice::Submenu(submenu))) = (item, self.choice(menus, level)) {
            let panel = self.panels[level];
            let corner = panel.origin + IVec2::new(panel.size.x - 1, panel.top_of(item) - PADDING);
            self.panels.extend(Panel::new(menus, submenu, corner, panel.origin.x + 1, self.window));
        }
    }

    fn choice(&self, menus: &Menus, level: usize) -> Option<Choice> {
        let panel = &self.panels[level];
        Some(menus.get(&panel.menu)?.items.get(panel.highlighted?)?.choice)
    }

    fn outcome_of(&self, menus: &Menus, level: usize) -> Outcome {
        match self.choice(menus, level) {
            Some(Choice::Value(value)) => Outcome::Chosen(self.panels[level].menu, value),
            _ => Outcome::StillOpen,
        }
    }

    fn press(&mut self, menus: &Menus, key: Key, pointer: IVec2) -> Outcome {
        let level = self.panels.iter().rposition(|panel| panel.highlighted.is_some()).unwrap_or(0);
        let (has_submenu, panel) = (level + 1 < self.panels.len(), &mut self.panels[level]);
        match key {
            Key::ESCAPE => return Outcome::Dismissed,
            Key::Right | Key::ENTER if has_submenu => self.highlight(menus, level + 1, Some(0)),
            Key::ENTER => return self.outcome_of(menus, level),
            Key::Left if level > 0 => self.highlight(menus, level, None),
            Key::Up | Key::Down => {
                let item = match key {
                    Key::Down => panel.highlighted.map_or(0, |item| item + 1),
                    _ => panel.highlighted.unwrap_or(0) + panel.items - 1,
                } % panel.items;
                panel.first = panel.first.clamp((item + 1).saturating_sub(panel.rows), item);
                self.highlight(menus, level, Some(item));
                // A pointer that lies on an arrow must not scroll the item away.
                self.resting_at = Some(pointer);
            }
            _ => {}
        }
        Outcome::StillOpen
    }
}
