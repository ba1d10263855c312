//! Pop-up menus as values. Attaching one copies it into the session.

use super::Window;
use crate::glut::menu::MenuList;
use crate::glut::{Choice, Item, WindowNumber};
use crate::{BitmapFont, Error, MouseButton, Result};

const BUTTONS: [MouseButton; 3] = [MouseButton::Left, MouseButton::Middle, MouseButton::Right];

/// A pop-up menu, for [`Window::attach_menu`]. Choosing an entry sends its value in
/// [`Event::MenuChosen`](crate::Event::MenuChosen).
///
/// ```
/// use glassic::{Event, Menu, MouseButton, Window};
///
/// const QUIT: i32 = 0;
/// let colors = Menu::new().entry("Red", 1).entry("Green", 2);
/// let mut window = Window::headless([320, 240])?;
/// window.attach_menu(MouseButton::Right, &Menu::new().submenu("Colour", colors).entry("Quit", QUIT))?;
/// while let Some(event) = window.next_event() {
///     if event == Event::MenuChosen(QUIT) {
///         break;
///     }
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug)]
#[must_use]
pub struct Menu {
    /// The menu's own items come first, and then those of all its submenus. Here a submenu is named by its index.
    lists: Vec<MenuList>,
}

impl Default for Menu {
    fn default() -> Self {
        Self::new()
    }
}

impl Menu {
    /// Starts a menu that has no items. Such a menu does not open.
    #[doc(alias = "glutCreateMenu")]
    pub fn new() -> Self {
        Self { lists: vec![MenuList::default()] }
    }

    /// Adds an entry below the other items. A character beyond Latin-1 is shown as `?`.
    #[doc(alias = "glutAddMenuEntry")]
    pub fn entry(mut self, label: &str, value: i32) -> Self {
        self.lists[0].items.push(Item::new(label, Choice::Value(value)));
        self
    }

    /// Adds an item that opens another menu.
    #[doc(alias = "glutAddSubMenu")]
    pub fn submenu(mut self, label: &str, submenu: Self) -> Self {
        let start = self.lists.len();
        self.lists[0].items.push(Item::new(label, Choice::Submenu(start)));
        self.lists.extend(submenu.lists.into_iter().map(|list| list.renumbered(|index| start + index)));
        self
    }

    /// Sets the font of this menu, but not of its submenus. It starts as Helvetica at 12 points.
    #[doc(alias = "glutSetMenuFont")]
    pub fn font(mut self, font: BitmapFont) -> Self {
        self.lists[0].font = font;
        self
    }
}

impl Window {
    /// Makes a button open a copy of `menu`, in place of sending [`Event::Button`](crate::Event::Button).
    ///
    /// To change, add or remove items, attach the changed menu again. A menu that is open follows the change.
    ///
    /// # Errors
    /// When the button is not the left, the middle or the right one.
    #[doc(alias = "glutAttachMenu", alias = "glutChangeToMenuEntry", alias = "glutChangeToSubMenu")]
    #[doc(alias = "glutRemoveMenuItem")]
    pub fn attach_menu(&mut self, button: MouseButton, menu: &Menu) -> Result {
        Error::value("only the left, the middle and the right button open menus")
            .unless(BUTTONS.contains(&button))?;
        self.replace_menu(self.current, button, &menu.lists);
        Ok(())
    }

    /// Takes away the menu of a button, if it has one.
    #[doc(alias = "glutDetachMenu", alias = "glutDestroyMenu")]
    pub fn detach_menu(&mut self, button: MouseButton) {
        self.replace_menu(self.current, button, &[]);
    }

    pub(super) fn drop_menus_of(&mut self, window: WindowNumber) {
        BUTTONS.into_iter().for_each(|button| self.replace_menu(window, button, &[]));
    }

    /// The new lists take over the numbers of the old ones, so that an open menu stays open.
    fn replace_menu(&mut self, window: WindowNumber, button: MouseButton, lists: &[MenuList]) {
        let key = (window, button as usize);
        let mut numbers = self.menus.remove(&key).unwrap_or_default();
        numbers.iter().skip(lists.len()).for_each(|spare| _ = self.session.menus_mut().remove(spare));
        numbers.resize_with(lists.len(), || self.session.create_menu());
        for (&number, list) in numbers.iter().zip(lists) {
            self.session.menus_mut().insert(number, list.clone().renumbered(|index| numbers[index]));
        }
        self.session.attach_menu(window, button as usize, numbers.first().copied());
        if !numbers.is_empty() {
            self.menus.insert(key, numbers);
        }
    }
}
