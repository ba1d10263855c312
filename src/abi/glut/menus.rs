//! Building pop-up menus.

use std::ffi::{c_int, c_void};

use super::callbacks::{Callback, Function};
use super::fonts::bitmap_font;
use super::toolkit::Toolkit;
use crate::abi::prelude::*;
use crate::glut::{Choice, Item, MenuNumber};

/// What only a C program has of a menu.
#[derive(Default)]
pub struct MenuRecord {
    pub on_choice: Option<Callback>,
    pub on_destroy: Option<Callback>,
    data: usize,
}

entry_points! {
    toolkit glutCreateMenu(function: Function) -> c_int => |glut| create_menu(glut, Callback::new(function, None));
    toolkit glutCreateMenuUcall(function: Function, data: Out<c_void>) -> c_int => |glut| create_menu(glut, Callback::new(function, Some(data)));
    toolkit glutGetMenu() -> c_int => |glut| glut.current_menu as c_int;
    toolkit glutSetMenu(menu: c_int) => |glut| known_menu(glut, "glutSetMenu", menu).map_or((), |id| glut.current_menu = id);
    toolkit glutAddMenuEntry(label: Text, value: c_int) => |glut| add(glut, &label, Choice::Value(value));
    toolkit glutAddSubMenu(label: Text, menu: c_int) => |glut| known_menu(glut, "glutAddSubMenu", menu).map_or((), |id| add(glut, &label, Choice::Submenu(id)));
    toolkit glutChangeToMenuEntry(item: c_int, label: Text, value: c_int) => |glut| replace(glut, item, Some((label, Choice::Value(value))));
    toolkit glutChangeToSubMenu(item: c_int, label: Text, menu: c_int)
        => |glut| known_menu(glut, "glutChangeToSubMenu", menu).map_or((), |id| replace(glut, item, Some((label, Choice::Submenu(id)))));
    toolkit glutRemoveMenuItem(item: c_int) => |glut| replace(glut, item, None);
    toolkit glutAttachMenu(button: c_int) => |glut| attach(glut, button, Some(glut.current_menu).filter(|&menu| menu != 0));
    toolkit glutDetachMenu(button: c_int) => |glut| attach(glut, button, None);
    toolkit glutSetMenuFont(menu: c_int, font: In<GLvoid>) => |glut| {
        if let (Some(id), Some(font)) = (known_menu(glut, "glutSetMenuFont", menu), bitmap_font(font)) {
            glut.session().menus_mut().entry(id).and_modify(|menu| menu.font = font);
        }
    };
    toolkit glutGetMenuData() -> usize => |glut| glut.menus.get(&glut.current_menu).map_or(0, |menu| menu.data);
    toolkit glutSetMenuData(data: Out<c_void>) => |glut| glut.menus.get_mut(&glut.current_menu).map_or((), |menu| menu.data = data.address());
}

fn create_menu(glut: &mut Toolkit, on_choice: Option<Callback>) -> c_int {
    let id = glut.session().create_menu();
    glut.menus.insert(id, MenuRecord { on_choice, ..MenuRecord::default() });
    glut.current_menu = id;
    id as c_int
}

/// Makes the menu current if it has a destroy callback, and returns that with the menu that was current.
pub fn choose_for_destruction(glut: &mut Toolkit, number: c_int) -> Option<(Callback, MenuNumber)> {
    let id = usize::try_from(number).ok()?;
    let callback = glut.menus.get_mut(&id)?.on_destroy.take()?;
    Some((callback, std::mem::replace(&mut glut.current_menu, id)))
}

/// Buttons and items that still name it open nothing, as its number is never used again.
pub fn destroy_menu(glut: &mut Toolkit, number: c_int, current: Option<MenuNumber>) {
    glut.current_menu = current.unwrap_or(glut.current_menu);
    if let Some(id) = usize::try_from(number).ok().filter(|id| glut.menus.remove(id).is_some()) {
        glut.session().menus_mut().remove(&id);
        glut.current_menu *= usize::from(glut.current_menu != id);
    }
}

fn known_menu(glut: &mut Toolkit, call: &str, number: c_int) -> Option<MenuNumber> {
    let id = usize::try_from(number).ok().filter(|id| glut.menus.contains_key(id));
    if id.is_none() {
        glut.warn(call, format_args!("{call} is ignored: there is no menu {number}"));
    }
    id
}

fn items(glut: &mut Toolkit) -> Option<&mut Vec<Item>> {
    let id = glut.current_menu;
    if id == 0 {
        glut.warn("no-menu", "a GLUT call that needs a menu was made with none, and is ignored\n  help: call glutCreateMenu first");
    }
    Some(&mut glut.session.as_mut()?.menus_mut().get_mut(&id)?.items)
}

fn add(glut: &mut Toolkit, label: &Text, choice: Choice) {
    items(glut).into_iter().for_each(|items| items.push(Item::new(&label.decoded(), choice)));
}

/// Items count from 1.
fn replace(glut: &mut Toolkit, number: c_int, replacement: Option<(Text, Choice)>) {
    let Some(items) = items(glut) else { return };
    match usize::try_from(number).ok().filter(|number| (1..=items.len()).contains(number)) {
        Some(number) => drop(items.splice(
            number - 1..number,
            replacement.map(|(label, choice)| Item::new(&label.decoded(), choice)),
        )),
        None => {
            glut.warn("no-menu-item", format_args!("the menu has no item {number}, so the change is ignored"))
        }
    }
}

fn attach(glut: &mut Toolkit, button: c_int, menu: Option<MenuNumber>) {
    glut.with_window(|session, id| session.attach_menu(id, button as usize, menu));
}
