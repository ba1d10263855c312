//! Pop-up menus: what they hold, how the user moves through them, and how they look.
//!
//! Invariant: a menu is drawn with a context of its own, so it never changes the program's state or picture.

mod paint;
mod popup;

use std::collections::BTreeMap;

pub use paint::paint;
pub use popup::{Outcome, Panel, Popup};

use crate::BitmapFont;

/// GLUT's number for a menu. The first is 1.
pub type MenuNumber = usize;
pub type Menus = BTreeMap<MenuNumber, MenuList>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Value(i32),
    Submenu(MenuNumber),
}

#[derive(Clone, Debug)]
pub struct Item {
    pub label: String,
    pub choice: Choice,
}

impl Item {
    /// The label is put on one line.
    pub fn new(label: &str, choice: Choice) -> Self {
        Self { label: label.replace(char::is_control, " "), choice }
    }
}

/// The items of one menu. A submenu is a list of its own.
#[derive(Clone, Debug)]
pub struct MenuList {
    pub items: Vec<Item>,
    pub font: BitmapFont,
}

impl MenuList {
    /// Gives each submenu that the list names another number.
    pub fn renumbered(mut self, renumber: impl Fn(MenuNumber) -> MenuNumber) -> Self {
        for item in &mut self.items {
            if let Choice::Submenu(number) = &mut item.choice {
                *number = renumber(*number);
            }
        }
        self
    }
}

impl Default for MenuList {
    fn default() -> Self {
        Self { items: Vec::new(), font: BitmapFont::Helvetica12 }
    }
}
