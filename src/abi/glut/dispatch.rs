//! Turns what the session reports into the calls that freeglut would make.

use std::ffi::c_int;

use super::callbacks::{Arguments, Callback, CallbackKind};
use super::constants::*;
use super::toolkit::Toolkit;
use super::windows::schedule_destruction;
use crate::glut::{MenuNumber, SessionEvent, WindowNumber};
use crate::platform::window::{Event, Key, Modifiers, MouseButton, Visibility};

/// What the multi-pointer callbacks call the one pointer that we know: X11's number for it.
const POINTER: c_int = 2;

pub struct Timer {
    pub callback: Callback,
    pub value: c_int,
}

/// One of the program's callbacks, with the arguments that it takes.
pub struct Call {
    pub callback: Callback,
    pub arguments: Arguments,
}

/// Something that the loop has to do.
pub enum Step {
    Call(Call),
    /// Makes a window current and calls its callback, if it has one by then.
    CallWindow(WindowNumber, CallbackKind, Arguments),
    /// Works like `CallWindow` without arguments, and then makes the earlier window current again.
    CallWindowAndRestore(WindowNumber, CallbackKind),
    ChooseWindow(WindowNumber),
    ChooseMenu(MenuNumber),
    Destroy(WindowNumber),
}

impl Toolkit {
    pub fn queue_call(&mut self, callback: Option<Callback>, integers: &[c_int]) {
        self.steps.extend(callback.map(|callback| {
            Step::Call(Call { callback, arguments: Arguments::Integers(integers.to_vec()) })
        }));
    }

    pub fn queue_for(&mut self, id: WindowNumber, kind: CallbackKind, integers: &[c_int]) {
        self.steps.push_back(Step::CallWindow(id, kind, Arguments::Integers(integers.to_vec())));
    }

    pub fn queue_and_restore(&mut self, id: WindowNumber, kind: CallbackKind) {
        self.steps.push_back(Step::CallWindowAndRestore(id, kind));
    }

    /// Does queued steps until one calls the program.
    pub fn next_queued_call(&mut self) -> Option<Call> {
        loop {
            match self.steps.pop_front()? {
                Step::Call(call) => return Some(call),
                Step::CallWindow(id, kind, arguments) => {
                    let window = self
                        .windows
                        .get(&id)
                        .filter(|window| !window.is_closing || kind == CallbackKind::Close);
                    if let Some(callback) = window.and_then(|window| window.callbacks[kind as usize]) {
                        self.current_window = id;
                        return Some(Call { callback, arguments });
                    }
                }
                Step::CallWindowAndRestore(id, kind) => {
                    self.steps.push_front(Step::ChooseWindow(self.current_window));
                    self.steps.push_front(Step::CallWindow(id, kind, Arguments::Integers(Vec::new())));
                }
                Step::ChooseWindow(id) if self.is_open(id) => self.current_window = id,
                Step::ChooseWindow(_) => {}
                Step::ChooseMenu(id) => self.current_menu = id,
                Step::Destroy(id) => {
                    self.windows.remove(&id);
                    self.session().destroy_window(id);
                    self.current_window *= usize::from(self.current_window != id);
                }
            }
        }
    }

    pub fn queue_reaction(&mut self, event: SessionEvent<Timer>) {
        match event {
            SessionEvent::Created(id) => self.queue_for(id, CallbackKind::InitContext, &[]),
            SessionEvent::Window(id, event) => self.queue_event(id, event),
            SessionEvent::Menu(id, menu, event) => self.queue_menu_event(id, menu, event),
            SessionEvent::Timer(timer) => self.queue_global(Some(timer.callback), &[timer.value]),
            SessionEvent::Idle => self.queue_global(self.idle, &[]),
            SessionEvent::EndOfRound => {}
        }
    }

    /// A callback that belongs to no window still counts on one being current.
    fn queue_global(&mut self, callback: Option<Callback>, integers: &[c_int]) {
        if self.current_window == 0 {
            self.current_window = self.windows.keys().next().copied().unwrap_or(0);
        }
        self.queue_call(callback, integers);
    }

    fn has_callback(&self, id: WindowNumber, kind: CallbackKind) -> bool {
        self.windows.get(&id).is_some_and(|window| window.callbacks[kind as usize].is_some())
    }

    fn queue_event(&mut self, id: WindowNumber, event: Event) {
        match event {
            Event::Redraw => self.queue_and_restore(id, CallbackKind::Display),
            Event::Resized(size) if self.has_callback(id, CallbackKind::Reshape) => {
                self.queue_for(id, CallbackKind::Reshape, &size.as_ivec2().to_array())
            }
            Event::Resized(size) => {
                self.current_window = id;
                if self.session().activate_core_context(id) {
                    crate::abi::system::glut_windows::set_core_viewport(size);
                }
                self.session().context(id).into_iter().for_each(|context| context.cover_with_viewport())
            }
            Event::Key { key, is_pressed, is_repeat, position, modifiers } => {
                let ignores_repeat = self.key_repeat == GLUT_KEY_REPEAT_OFF
                    || self.windows.get(&id).is_some_and(|window| window.ignores_key_repeat);
                // Caps lock counts as shift.
                let is_shifted = matches!(key, Key::Character(character) if character.is_uppercase());
                self.modifiers = modifiers | if is_shifted { Modifiers::SHIFT } else { Modifiers::empty() };
                // On X11, a repeat is a release and a press.
                let states: &[bool] = if !is_repeat {
                    &[is_pressed]
                } else if ignores_repeat {
                    &[]
                } else {
                    &[false, true]
                };
                self.steps.extend(
                    states.iter().filter_map(|&is_pressed| key_step(id, key, is_pressed, position.into())),
                );
            }
            Event::Button { button, is_pressed, position, modifiers } => {
                self.modifiers = modifiers;
                self.queue_button(id, button, is_pressed, position.into());
            }
            Event::Motion { position, is_dragging, modifiers } => {
                self.modifiers = modifiers;
                let (multi, plain) = if is_dragging {
                    (CallbackKind::MultiMotion, CallbackKind::Motion)
                } else {
                    (CallbackKind::MultiPassive, CallbackKind::PassiveMotion)
                };
                self.queue_for(id, multi, &[POINTER, position.x, position.y]);
                self.queue_for(id, plain, &position.to_array());
            }
            Event::Moved(position) => self.queue_for(id, CallbackKind::Position, &position.to_array()),
            Event::Visibility(visibility) => {
                let is_in_sight = matches!(visibility, Visibility::Visible | Visibility::PartlyCovered);
                self.queue_for(id, CallbackKind::Visibility, &[is_in_sight.into()]);
                self.queue_for(id, CallbackKind::WindowStatus, &[visibility as c_int]);
            }
            Event::PointerInside(is_inward) => {
                self.queue_for(id, CallbackKind::MultiEntry, &[POINTER, is_inward.into()]);
                self.queue_for(id, CallbackKind::Entry, &[is_inward.into()]);
            }
            Event::CloseRequested => {
                schedule_destruction(self, id);
                self.is_closed_by_user |= self.settings.option(GLUT_ACTION_ON_WINDOW_CLOSE)
                    != Some(GLUT_ACTION_CONTINUE_EXECUTION as c_int);
            }
            // The session sends these in its other variants.
            Event::MenuChosen(_) | Event::MenuStatus { .. } | Event::Timer(_) | Event::Idle => {}
        }
    }

    fn queue_button(&mut self, id: WindowNumber, button: MouseButton, is_pressed: bool, [x, y]: [c_int; 2]) {
        let (number, state) = (button as c_int, if is_pressed { GLUT_DOWN } else { GLUT_UP } as c_int);
        self.queue_for(id, CallbackKind::MultiButton, &[POINTER, x, y, number, state]);
        let notch = number - MouseButton::WheelUp as c_int;
        if !((0..2).contains(&notch) && self.has_callback(id, CallbackKind::MouseWheel)) {
            self.queue_for(id, CallbackKind::Mouse, &[number, state, x, y]);
        } else if is_pressed {
            self.queue_for(id, CallbackKind::MouseWheel, &[0, 1 - 2 * notch, x, y]);
        }
    }

    fn queue_menu_event(&mut self, id: WindowNumber, menu: MenuNumber, event: Event) {
        match event {
            Event::MenuStatus { is_open, position } => {
                // A menu also closes because its window is destroyed.
                if self.is_open(id) {
                    self.current_window = id;
                }
                if self.menus.contains_key(&menu) {
                    self.current_menu = menu;
                }
                self.queue_call(self.menu_state, &[is_open.into()]);
                self.queue_call(self.menu_status, &[is_open.into(), position.x, position.y]);
            }
            // The status callback, which came first, may have destroyed the menu.
            Event::MenuChosen(value) if self.menus.contains_key(&menu) => {
                (self.current_window, self.current_menu) = (id, menu);
                self.queue_call(self.menus.get(&menu).and_then(|menu| menu.on_choice), &[value]);
            }
            _ => {}
        }
    }
}

fn key_step(id: WindowNumber, key: Key, is_pressed: bool, [x, y]: [c_int; 2]) -> Option<Step> {
    let special = match key {
        Key::Character(character) => {
            let kind = if is_pressed { CallbackKind::Keyboard } else { CallbackKind::KeyboardUp };
            return Some(Step::CallWindow(
                id,
                kind,
                Arguments::Character(character.try_into().ok()?, [x, y]),
            ));
        }
        Key::Function(number) => number.into(),
        Key::Left => GLUT_KEY_LEFT,
        Key::Up => GLUT_KEY_UP,
        Key::Right => GLUT_KEY_RIGHT,
        Key::Down => GLUT_KEY_DOWN,
        Key::PageUp => GLUT_KEY_PAGE_UP,
        Key::PageDown => GLUT_KEY_PAGE_DOWN,
        Key::Home => GLUT_KEY_HOME,
        Key::End => GLUT_KEY_END,
        Key::Insert => GLUT_KEY_INSERT,
        Key::NumLock => GLUT_KEY_NUM_LOCK,
        Key::KeypadCenter => GLUT_KEY_BEGIN,
        Key::KeypadDelete => GLUT_KEY_DELETE,
        Key::LeftShift => GLUT_KEY_SHIFT_L,
        Key::RightShift => GLUT_KEY_SHIFT_R,
        Key::LeftControl => GLUT_KEY_CTRL_L,
        Key::RightControl => GLUT_KEY_CTRL_R,
        Key::LeftAlt => GLUT_KEY_ALT_L,
        Key::RightAlt => GLUT_KEY_ALT_R,
        Key::LeftSuper => GLUT_KEY_SUPER_L,
        Key::RightSuper => GLUT_KEY_SUPER_R,
    };
    let kind = if is_pressed { CallbackKind::Special } else { CallbackKind::SpecialUp };
    Some(Step::CallWindow(id, kind, Arguments::Integers(vec![special as c_int, x, y])))
}
