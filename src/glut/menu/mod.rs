//! Pop-up menus: what they hold, how the user moves through them, and how they look.

mod paint;
mod popup;

use std::collections::BTreeMap;

pub use paint::paint;
pub use popup::{Outcome, Panel, Popup};

use crate::BitmapFont;

/// GLUT's number for a menu. The first is 1.
pub type MenuId = usize;
pub type Menus = BTreeMap<MenuId, Menu>;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Value(i32),
    Submenu(MenuId),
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

#[derive(Clone, Debug)]
pub struct Menu {
    pub items: Vec<Item>,
    pub font: BitmapFont,
}

impl Default for Menu {
    fn default() -> Self {
        Self { items: Vec::new(), font: BitmapFont::Helvetica12 }
    }
}
