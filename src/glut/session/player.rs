//! Plays the input script, as if its events came from the screen.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use glam::IVec2;
use unicode_normalization::UnicodeNormalization;

use super::patience::Activity;
use super::{Change, Occurrence, Session, WindowId};
use crate::base::message;
use crate::glut::menu::{Choice, Item, MenuId};
use crate::platform::clock;
use crate::platform::window::{Event, Modifiers, Notice, WindowError, WindowRequest};
use crate::tools::options;
use crate::tools::script::{self, Action, Step};

/// After each event. A user is no quicker, and programs that act in a timer have time to.
const BETWEEN_EVENTS: Duration = Duration::from_millis(50);

pub struct Player {
    steps: VecDeque<Step>,
    /// Of the step that was taken last.
    line: usize,
    /// The next step waits for this time, and for this many frames in all.
    due: Instant,
    due_frames: u64,
    /// `None` for the one that a screenshot shows.
    window: Option<WindowId>,
    position: IVec2,
    /// The modifiers of the button that is held, if one is.
    dragging: Option<Modifiers>,
}

impl Player {
    pub fn load() -> Result<Option<Self>, WindowError> {
        let Some(path) = &options::get().input else { return Ok(None) };
        Ok(Some(Self {
            steps: script::read(path).map_err(|faults| WindowError::new(faults, script::CURE))?.into(),
            line: 0,
            due: clock::now(),
            due_frames: 1,
            window: None,
            position: IVec2::ZERO,
            dragging: None,
        }))
    }

    /// `None` while it waits for frames.
    pub fn deadline(&self, frames: u64) -> Option<Instant> {
        (frames >= self.due_frames).then_some(self.due)
    }

    pub fn stop_waiting_for_frames(&mut self) {
        self.due_frames = 0;
    }

    /// The rest of the last line does not count: a key that ends the program is never released.
    pub fn warn_of_rest(&self) {
        if let Some(Step { line, .. }) = self.steps.iter().find(|step| step.line != self.line) {
            message::say(format_args!("warning: the run ended before line {line} of the input script"));
        }
    }
}

impl<T> Session<T> {
    /// Takes the next step if it is due. Returns whether the script has just come to its end.
    pub(super) fn play(&mut self, now: Instant) -> bool {
        let is_due = |player: &mut Player| player.deadline(self.frames).is_some_and(|due| due <= now);
        let Some(mut player) = self.player.take_if(is_due) else { return false };
        self.last_activity = Activity::now();
        let Some(Step { line, action }) = player.steps.pop_front() else { return true };
        player.line = line;
        if let Err(cause) = self.act(&mut player, action, now) {
            message::say(format_args!("error: line {line} of the input script: {cause}"));
            self.has_failed = true;
        }
        self.player = Some(player);
        false
    }

    fn act(&mut self, player: &mut Player, action: Action, now: Instant) -> Result<(), String> {
        let root = player.window.filter(|&id| self.window(id).is_some()).or_else(|| self.foremost_window());
        let root = root.ok_or("there is no window")?;
        player.due = match action {
            Action::Wait(duration) => now + duration,
            Action::WaitFrames(_) | Action::Window(_) | Action::Screenshot(_) => now,
            _ => now + BETWEEN_EVENTS,
        };
        let position = player.position;
        match action {
            Action::Key { key, modifiers, is_pressed } => {
                self.send(root, Event::Key { key, is_pressed, is_repeat: false, position, modifiers })
            }
            Action::Button { button, modifiers, is_pressed } => {
                player.dragging = is_pressed.then_some(modifiers);
                self.send(root, Event::Button { button, is_pressed, position, modifiers })
            }
            Action::Move(position) => {
                player.position = position;
                if self.pointer.inside != Some(root) {
                    self.notices.push_back((self.windows[&root].canvas.id, Notice::Crossed(true)));
                }
                let (is_dragging, modifiers) =
                    (player.dragging.is_some(), player.dragging.unwrap_or(Modifiers::empty()));
                self.send(root, Event::Motion { position, is_dragging, modifiers })
            }
            Action::Menu(labels) => self.choose(root, position, &labels)?,
            Action::Resize(size) => self.ask(root, WindowRequest::Size(size)),
            Action::Window(id) => {
                self.window(id).ok_or_else(|| format!("there is no window {id}"))?;
                player.window = Some(self.root(id));
            }
            Action::Wait(_) => {}
            Action::WaitFrames(count) => player.due_frames = self.frames + count,
            Action::Screenshot(path) => {
                let picture = self.picture(root).ok_or("the window has no picture")?;
                picture.save_png(&path).map_err(|cause| format!("{path:?} could not be written: {cause}"))?
            }
        }
        Ok(())
    }

    fn send(&mut self, root: WindowId, event: Event) {
        self.notices.push_back((self.windows[&root].canvas.id, Notice::Event(event)));
    }

    /// Looks in the menus of the window under the pointer, and then in those of the rest of its family.
    fn choose(&mut self, root: WindowId, pointer: IVec2, labels: &[String]) -> Result<(), String> {
        let windows = std::iter::once(self.window_at(root, pointer)).chain(self.family(root));
        let attached =
            windows.flat_map(|id| self.windows[&id].menus.into_iter().flatten().map(move |menu| (id, menu)));
        let mut attempts: Vec<_> = attached.map(|(id, menu)| (id, menu, self.entry(menu, labels))).collect();
        attempts.sort_by_key(|(_, _, found)| found.is_err());
        let (id, outermost, found) = attempts.into_iter().next().ok_or("the window has no menu")?;
        let (menu, value) = found?;
        self.close_menu_of(root);
        let in_use =
            |is_open: bool| Change::MenuInUse(outermost, is_open, pointer.saturating_sub(self.offset(id)));
        let changes = [in_use(true), in_use(false), Change::MenuChosen(menu, value)];
        self.ready.extend(changes.map(|change| Occurrence::Change(id, change)));
        Ok(())
    }

    /// The menu that holds the entry, and its value.
    fn entry(&self, menu: MenuId, labels: &[String]) -> Result<(MenuId, i32), String> {
        let items = self.menus.get(&menu).map_or(&[][..], |menu| &menu.items);
        let offered = || items.iter().map(|item| format!("{:?}", item.label)).collect::<Vec<_>>().join(", ");
        let Some((label, rest)) = labels.split_first() else {
            return Err(format!("that is a submenu: add `>` and one of {}", offered()));
        };
        let find = |form: &dyn Fn(&str) -> String| items.iter().find(|item| form(&item.label) == form(label));
        match (find(&as_read).or_else(|| find(&|text| as_read(text).to_lowercase())), rest) {
            (Some(&Item { choice: Choice::Value(value), .. }), []) => Ok((menu, value)),
            (Some(&Item { choice: Choice::Submenu(inner), .. }), _) => self.entry(inner, rest),
            (Some(_), _) => Err(format!("{label:?} has no submenu")),
            (None, _) => Err(format!("the menu has no {label:?}, only {}", offered())),
        }
    }
}

/// Programs pad their labels with spaces, and some editors save an accent apart from its letter.
fn as_read(label: &str) -> String {
    label.split_whitespace().collect::<Vec<_>>().join(" ").nfc().collect()
}
