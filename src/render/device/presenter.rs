//! Shows flushed drawing within one frame of the display, from a thread of its own if need be.
//!
//! A flush for each pixel must not cost a present for each pixel, yet what was flushed has to reach the screen
//! even if the program then sleeps. So a flush that comes too soon after a present only leaves its queue here,
//! and lets go of the context. Whichever thread needs the context next draws the queues that were left.

use std::sync::{Arc, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use super::{Device, Shared};
use crate::base::optimizations::Optimizations;
use crate::base::poll;
use crate::queue::{CanvasId, Queue};

const PRESENT_INTERVAL: Duration = Duration::from_micros(16_667);
/// Beyond this the program's thread draws the deferred queues itself, which bounds their memory.
const MAX_DEFERRED_BYTES: usize = 1 << 20;
/// The driver compiles shaders on the calling thread's stack.
const PRESENTER_STACK_BYTES: usize = 8 << 20;

#[derive(Default)]
pub struct Presenter {
    deferred: Vec<(CanvasId, Queue)>,
    deferred_bytes: usize,
    /// The canvases that wait to be shown.
    due: Vec<CanvasId>,
    last_present: Option<Instant>,
    status: Status,
    thread: Option<JoinHandle<()>>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq)]
enum Status {
    #[default]
    NotStarted,
    Running,
    /// There is no thread, so every flush is presented at once.
    Unavailable,
}

impl Presenter {
    pub fn has_due(&self) -> bool {
        !self.due.is_empty()
    }

    pub fn take_deferred(&mut self) -> impl Iterator<Item = (CanvasId, Queue)> {
        self.deferred_bytes = 0;
        self.deferred.drain(..)
    }
}

impl Shared {
    /// Programs flush after each pixel, which must not cost a draw each.
    fn defer(&mut self, canvas: CanvasId, queue: &mut Queue) {
        self.tile = None;
        self.presenter.deferred_bytes += queue.byte_size();
        let may_merge = self.renderer.config.optimizations.contains(Optimizations::BATCHING);
        if !self
            .presenter
            .deferred
            .last_mut()
            .is_some_and(|(target, last)| may_merge && *target == canvas && last.absorb(queue))
        {
            self.presenter.deferred.push((canvas, std::mem::take(queue)));
        }
    }

    pub(super) fn present_due(&mut self) {
        self.activate();
        for canvas in self.presenter.due.drain(..) {
            // Its window may have been destroyed while it waited.
            if self.renderer.has_canvas(canvas) {
                self.host.present(&mut self.renderer, canvas);
            }
        }
        self.presenter.last_present = Some(Instant::now());
        self.host.after_presenting();
    }

    fn time_to_present(&self) -> Duration {
        self.presenter
            .last_present
            .map_or(Duration::ZERO, |last| PRESENT_INTERVAL.saturating_sub(last.elapsed()))
    }

    fn mark_due(&mut self, canvas: CanvasId) {
        let canvas = self.renderer.root_of(canvas);
        if !self.presenter.due.contains(&canvas) {
            self.presenter.due.push(canvas);
        }
    }
}

impl Device {
    /// Presents `canvas` now, as it is.
    pub fn show(&self, canvas: CanvasId) {
        let Some(mut shared) = self.lock() else { return };
        shared.mark_due(canvas);
        shared.present_due();
    }

    /// Draws `queue` and presents `canvas`, within one frame of the display. It may take the queue.
    pub fn show_soon(self: &Arc<Self>, canvas: CanvasId, queue: Option<&mut Queue>) {
        let Some(mut shared) = self.lock() else { return };
        let was_idle = shared.presenter.due.is_empty();
        shared.mark_due(canvas);
        let is_deferred = match shared.host.is_turn_over() {
            Some(is_over) => !is_over && shared.presenter.status != Status::Unavailable,
            None => !shared.time_to_present().is_zero() && self.start_presenter(&mut shared),
        };
        match queue {
            Some(queue) if is_deferred && shared.presenter.deferred_bytes < MAX_DEFERRED_BYTES => {
                shared.defer(canvas, queue);
            }
            Some(queue) => {
                shared.activate();
                shared.renderer.run(canvas, queue);
            }
            None => {}
        }
        if !is_deferred {
            return shared.present_due();
        }
        shared.host.release();
        if was_idle {
            self.wake_presenter.notify_one();
        }
    }

    /// Presents what has been flushed, unless the caller is in the midst of using the device.
    #[cfg(target_os = "emscripten")]
    pub fn show_due(&self) {
        let shared = self.shared.as_ref().and_then(|shared| shared.try_lock().ok());
        if let Some(mut shared) = shared.filter(|shared| !shared.is_closed && shared.presenter.has_due()) {
            shared.present_due();
        }
    }

    /// Waits, on any thread, until what was flushed is on show. Returns `false` if the device is stuck.
    pub fn wait_until_shown(&self) -> bool {
        poll::wait_until(|| {
            self.shared
                .iter()
                .all(|shared| shared.try_lock().is_ok_and(|shared| shared.presenter.due.is_empty()))
        })
    }

    /// Presents what is due and leaves the driver to the calling thread from now on. The process
    /// must not end while another thread is inside the driver.
    pub fn stop_presenter(&self) {
        let Some(mut shared) = self.lock() else { return };
        shared.presenter.status = Status::Unavailable;
        if !shared.presenter.due.is_empty() {
            shared.present_due();
        }
        let thread = shared.presenter.thread.take();
        drop(shared);
        self.wake_presenter.notify_one();
        // As it ends, the driver frees what it kept for it, which the driver's exit handlers would free too.
        thread.into_iter().for_each(|thread| _ = thread.join());
    }

    fn start_presenter(self: &Arc<Self>, shared: &mut Shared) -> bool {
        if shared.presenter.status == Status::NotStarted {
            let device = Arc::clone(self);
            let builder =
                thread::Builder::new().name("glassic-present".into()).stack_size(PRESENTER_STACK_BYTES);
            shared.presenter.thread = builder.spawn(move || device.present_when_due()).ok();
            let is_started = shared.presenter.thread.is_some();
            shared.presenter.status = if is_started { Status::Running } else { Status::Unavailable };
        }
        shared.presenter.status == Status::Running
    }

    fn present_when_due(&self) {
        let Some(mut shared) = self.lock() else { return };
        while shared.presenter.status == Status::Running {
            let wait = shared.time_to_present();
            if shared.presenter.due.is_empty() {
                shared = self.wake_presenter.wait(shared).unwrap_or_else(PoisonError::into_inner);
            } else if wait.is_zero() {
                shared.present_due();
                shared.host.release();
            } else {
                shared =
                    self.wake_presenter.wait_timeout(shared, wait).unwrap_or_else(PoisonError::into_inner).0;
            }
        }
    }
}
