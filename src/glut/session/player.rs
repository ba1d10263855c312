//! Plays the input script, as if its events came from the screen.

use std::collections::VecDeque;
use std::time::{Duration, Instant};

use glam::IVec2;
use unicode_normalization::UnicodeNormalization;

use super::{Session, SessionEvent, WindowNumber};
use crate::base::message;
use crate::glut::menu::{Choice, Item, MenuNumber};
use crate::platform::clock;
use crate::platform::window::{Event, Modifiers, WindowError, WindowRequest};
use crate::tools::frames::LastActivity;
use crate::tools::options;
use crate::tools::script::{self, Action, Step};

/// The pause after each event. A user is no quicker, and a program that acts in a timer gets the time to do so.
const BETWEEN_EVENTS: Duration = Duration::from_millis(50);

pub struct Player {
    steps: VecDeque<Step>,
    /// The line of the step that was taken last.
    line: usize,
    /// The next step waits for this time, and for this many frames in all.
    due: Instant,
    due_frames: u64,
    /// The window that gets the events. `None` stands for the one that a screenshot shows.
    window: Option<WindowNumber>,
    position: IVec2,
    /// The modifiers of the button that is held, if one is.
    dragging: Option<Modifiers>,
}

impl Player {
    pub fn load() -> Result<Option<Self>, WindowError> {
        let Some(path) = options::get().input() else { return Ok(None) };
        Ok(Some(Self {
            steps: script::read(path).map_err(|faults| WindowError::new(faults, script::HELP))?.into(),
            line: 0,
            due: clock::now(),
            due_frames: 1,
            window: None,
            position: IVec2::ZERO,
            dragging: None,
        }))
    }

    /// When the next step is due. `None` while it waits for frames.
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
        let is_due =
            |player: &mut Player| player.deadline(self.frames.cycle.frames()).is_some_and(|due| due <= now);
        // The option is a constant in a web page, which thus leaves out the player's code.
        let Some(mut player) = options::get().input().and(self.player.take_if(is_due)) else { return false };
        self.frames.last_activity = LastActivity::now();
        let Some(Step { line, action }) = player.steps.pop_front() else { return true };
        player.line = line;
        if let Err(cause) = self.act(&mut player, action, now) {
            message::say(format_args!("error: line {line} of the input script: {cause}"));
            self.frames.cycle.note_failure();
        }
        self.player = Some(player);
        false
    }

    fn act(&mut self, player: &mut Player, action: Action, now: Instant) -> Result<(), String> {
        let root = player
            .window
            .filter(|&id| self.window(id).is_some())
            .or_else(|| self.windows.screenshot_window());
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
                    self.send(root, Event::PointerInside(true));
                }
                let (is_dragging, modifiers) =
                    (player.dragging.is_some(), player.dragging.unwrap_or(Modifiers::empty()));
                self.send(root, Event::Motion { position, is_dragging, modifiers })
            }
            Action::Menu(labels) => self.choose(root, position, &labels)?,
            Action::Resize(size) => self.ask(root, WindowRequest::Size(size)),
            Action::Window(id) => {
                self.window(id).ok_or_else(|| format!("there is no window {id}"))?;
                player.window = Some(self.windows.root(id));
            }
            Action::Wait(_) => {}
            Action::WaitFrames(count) => player.due_frames = self.frames.cycle.frames() + count,
            Action::Screenshot(path) => {
                let picture = self.windows.picture(root).ok_or("the window has no picture")?;
                picture.save_png(&path).map_err(|cause| format!("{path:?} could not be written: {cause}"))?
            }
        }
        Ok(())
    }

    fn send(&mut self, root: WindowNumber, event: Event) {
        self.events.simulate(self.windows[root].canvas.id, event);
    }

    /// Looks in the menus of the window under the pointer, and then in those of the other windows under the same root.
    fn choose(&mut self, root: WindowNumber, pointer: IVec2, labels: &[String]) -> Result<(), String> {
        let windows =
            std::iter::once(self.windows.window_at(root, pointer)).chain(self.windows.subtree(root));
        let attached =
            windows.flat_map(|id| self.windows[id].menus.into_iter().flatten().map(move |menu| (id, menu)));
        let mut attempts: Vec<_> = attached.map(|(id, menu)| (id, menu, self.entry(menu, labels))).collect();
        attempts.sort_by_key(|(_, _, found)| found.is_err());
        let (id, outermost, found) = attempts.into_iter().next().ok_or("the window has no menu")?;
        let (menu, value) = found?;
        self.close_menu_of(root);
        let position = pointer.saturating_sub(self.windows.offset(id));
        let status =
            |is_open: bool| SessionEvent::Menu(id, outermost, Event::MenuStatus { is_open, position });
        self.events.ready.extend([
            status(true),
            status(false),
            SessionEvent::Menu(id, menu, Event::MenuChosen(value)),
        ]);
        Ok(())
    }

    /// The menu that holds the entry, and its value.
    fn entry(&self, menu: MenuNumber, labels: &[String]) -> Result<(MenuNumber, i32), String> {
        let items = self.menus().get(&menu).map_or(&[][..], |menu| &menu.items);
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
