//! What the session has to tell its caller, and what waits to be told.

use std::collections::VecDeque;

use super::WindowNumber;
use crate::glut::MenuNumber;
use crate::platform::window::{Event, ScreenEvent};
use crate::queue::CanvasId;

/// What the caller has to react to. `T` is what it attached to a timer.
#[derive(Debug)]
pub enum SessionEvent<T> {
    /// The window is new. This comes after its first size.
    Created(WindowNumber),
    Window(WindowNumber, Event),
    /// The event is [`Event::MenuStatus`] or [`Event::MenuChosen`], and concerns this menu.
    Menu(WindowNumber, MenuNumber, Event),
    Timer(T),
    Idle,
    EndOfRound,
}

pub struct EventQueue<T> {
    /// The events that the caller gets next.
    pub ready: VecDeque<SessionEvent<T>>,
    /// The events whose window or menu has yet to be found. Each waits until `ready` is empty, because the
    /// reaction to one event can change where the next one goes.
    pub from_screen: VecDeque<(CanvasId, ScreenEvent)>,
}

impl<T> EventQueue<T> {
    pub fn new() -> Self {
        Self { ready: VecDeque::new(), from_screen: VecDeque::new() }
    }

    pub fn is_empty(&self) -> bool {
        self.ready.is_empty() && self.from_screen.is_empty()
    }

    pub fn is_redraw_next(&self) -> bool {
        matches!(self.ready.front(), Some(SessionEvent::Window(_, Event::Redraw)))
    }

    pub fn push(&mut self, id: WindowNumber, event: Event) {
        self.ready.push_back(SessionEvent::Window(id, event));
    }

    /// Adds an event as if the screen had sent it.
    pub fn simulate(&mut self, canvas: CanvasId, event: Event) {
        self.from_screen.push_back((canvas, ScreenEvent::Event(event)));
    }

    /// Drops the events of a window that is gone.
    pub fn forget(&mut self, id: WindowNumber) {
        self.ready.retain(|event| match *event {
            // Programs pause while a menu is open, so they have to learn that it has closed.
            SessionEvent::Menu(_, _, Event::MenuStatus { .. }) => true,
            SessionEvent::Created(of) | SessionEvent::Window(of, _) | SessionEvent::Menu(of, ..) => of != id,
            SessionEvent::Timer(_) | SessionEvent::Idle | SessionEvent::EndOfRound => true,
        });
    }
}
