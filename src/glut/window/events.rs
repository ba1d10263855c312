//! The loop of a Rust program: events, redraws, timers and idle time.

use std::task::Poll;
use std::time::Duration;

use super::Window;
use crate::Event;
use crate::glut::{Session, SessionEvent, WindowNumber};
use crate::platform::window::WindowRequest;

bitflags::bitflags! {
    /// The events that a program gets only through [`Window::set_optional_events`]. More may be added.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    pub struct OptionalEvents: u32 {
        /// [`Event::Moved`]. A new window then tells its position before its size.
        const MOVED = 1;
        /// [`Event::Visibility`].
        const VISIBILITY = 1 << 1;
        /// [`Event::PointerInside`].
        const POINTER_INSIDE = 1 << 2;
        /// [`Event::MenuStatus`].
        const MENU_STATUS = 1 << 3;
        /// [`Event::CloseRequested`]. The user's request to close a window then no longer ends the events.
        const CLOSE_REQUESTED = 1 << 4;
    }
}

impl Window {
    /// Waits for the next event. What was drawn in answer to [`Event::Redraw`] is shown first.
    ///
    /// The viewport already covers the window when [`Event::Resized`] arrives. `None` means that the
    /// program should end: `GLASSIC_FRAMES` frames are drawn, a headless window has nothing more to
    /// draw, or the user closed the window. To end sooner, stop calling this.
    #[doc(alias = "glutMainLoop", alias = "glutLeaveMainLoop")]
    pub fn next_event(&mut self) -> Option<Event> {
        loop {
            if let Poll::Ready(event) = self.next_in_round(Session::next) {
                return event;
            }
        }
    }

    /// Works like [`Window::next_event`], for a program with a loop of its own, but never waits.
    ///
    /// `Pending` ends one round of input, timers and redraws. There is no idle time between rounds, so
    /// [`Window::set_idle`] and [`Window::set_animating`] have no effect here.
    ///
    /// ```no_run
    /// use std::task::Poll;
    ///
    /// let mut window = glassic::Window::open("own loop", [640, 480])?;
    /// loop {
    ///     match window.poll_event() {
    ///         Poll::Ready(Some(event)) => println!("{event:?}"),
    ///         Poll::Ready(None) => break,
    ///         // Advance the simulation here.
    ///         Poll::Pending => window.request_redraw(),
    ///     }
    /// }
    /// # Ok::<(), glassic::WindowError>(())
    /// ```
    #[doc(alias = "glutMainLoopEvent")]
    pub fn poll_event(&mut self) -> Poll<Option<Event>> {
        self.next_in_round(Session::poll)
    }

    fn next_in_round(
        &mut self,
        next: fn(&mut Session<i32>) -> Option<SessionEvent<i32>>,
    ) -> Poll<Option<Event>> {
        self.show_redrawn();
        self.session.set_wants_idle(self.wants_idle || !self.animating.is_empty());
        while let Some(event) = next(&mut self.session) {
            match event {
                SessionEvent::Window(id, event) | SessionEvent::Menu(id, _, event)
                    if self.wants(id, event) =>
                {
                    self.prepare_for(id, event);
                    return Poll::Ready(Some(event));
                }
                SessionEvent::Window(_, Event::CloseRequested) => break,
                SessionEvent::Timer(value) => return Poll::Ready(Some(Event::Timer(value))),
                SessionEvent::Idle => {
                    self.animating.iter().for_each(|&id| self.session.request_redraw(id));
                    if self.wants_idle {
                        return Poll::Ready(Some(Event::Idle));
                    }
                }
                SessionEvent::EndOfRound => return Poll::Pending,
                SessionEvent::Created(_) | SessionEvent::Window(..) | SessionEvent::Menu(..) => {}
            }
        }
        Poll::Ready(None)
    }

    fn wants(&self, id: WindowNumber, event: Event) -> bool {
        self.optional_events.contains(match event {
            Event::Key { is_repeat: true, .. } => {
                return self.repeats_keys && !self.ignoring_key_repeat.contains(&id);
            }
            Event::Moved(_) => OptionalEvents::MOVED,
            Event::Visibility(_) => OptionalEvents::VISIBILITY,
            Event::PointerInside(_) => OptionalEvents::POINTER_INSIDE,
            Event::MenuStatus { .. } => OptionalEvents::MENU_STATUS,
            Event::CloseRequested => OptionalEvents::CLOSE_REQUESTED,
            _ => return true,
        })
    }

    fn prepare_for(&mut self, id: WindowNumber, event: Event) {
        // A menu also closes because its window has.
        if self.session.window(id).is_some() {
            self.current = id;
        }
        match event {
            Event::Redraw => self.redrawing = Some(id),
            Event::Resized(_) => self.gl().cover_with_viewport(),
            _ => {}
        }
    }

    pub(super) fn show_redrawn(&mut self) {
        self.redrawing.take().into_iter().for_each(|id| self.session.swap_buffers(id));
    }

    /// Shows what has been drawn now. A redraw needs no such call: it is for drawing in answer to another
    /// event, or for showing several pictures in one redraw. A redraw that calls it is not swapped again.
    #[doc(alias = "glutSwapBuffers")]
    pub fn swap_buffers(&mut self) {
        self.redrawing.take_if(|id| *id == self.current);
        self.session.swap_buffers(self.current);
    }

    /// Makes each frame of all the windows last this many refreshes of the display. It starts as 1, and 0 lifts
    /// the limit. `GLASSIC_FPS` comes first.
    pub fn set_swap_interval(&mut self, refreshes: u8) {
        self.session.set_swap_interval(refreshes.into());
    }

    /// Asks for one [`Event::Redraw`].
    #[doc(alias = "glutPostRedisplay", alias = "glutPostWindowRedisplay")]
    pub fn request_redraw(&mut self) {
        self.session.request_redraw(self.current);
    }

    /// While this is on, [`Event::Redraw`] arrives at the display's rate.
    pub fn set_animating(&mut self, is_animating: bool) {
        match is_animating {
            true => self.animating.insert(self.current),
            false => self.animating.remove(&self.current),
        };
    }

    /// While this is on, [`Event::Idle`] arrives whenever nothing else is due. After a frame, it waits for the
    /// display's next refresh.
    #[doc(alias = "glutIdleFunc")]
    pub fn set_idle(&mut self, is_on: bool) {
        self.wants_idle = is_on;
    }

    /// Asks for one [`Event::Timer`] with `value`, after `delay` or 49 days, whichever is shorter. Timers that
    /// are due at the same time arrive in the order in which they were set.
    #[doc(alias = "glutTimerFunc")]
    pub fn set_timer(&mut self, delay: Duration, value: i32) {
        self.session.set_timer(delay, value);
    }

    /// Chooses whether a key that is held goes down repeatedly, in all the windows. It starts as `true`.
    #[doc(alias = "glutSetKeyRepeat")]
    pub fn set_key_repeat(&mut self, is_on: bool) {
        self.repeats_keys = is_on;
    }

    /// While this is on, a key that is held goes down only once in this window. Other windows are not affected.
    #[doc(alias = "glutIgnoreKeyRepeat")]
    pub fn ignore_key_repeat(&mut self, is_ignored: bool) {
        match is_ignored {
            true => self.ignoring_key_repeat.insert(self.current),
            false => self.ignoring_key_repeat.remove(&self.current),
        };
    }

    /// Chooses which optional events arrive, for all the windows. At first none does.
    pub fn set_optional_events(&mut self, events: OptionalEvents) {
        self.optional_events = events;
        self.session.window_numbers().into_iter().for_each(|id| self.watch_covering(id));
    }

    /// The screen tells that a window is covered only if it is asked to.
    pub(super) fn watch_covering(&mut self, id: WindowNumber) {
        if self.optional_events.contains(OptionalEvents::VISIBILITY) {
            self.session.ask(id, WindowRequest::WatchCovering);
        }
    }
}
