//! Shares the driver's context between the program's thread and one that shows flushed drawing.
//!
//! A flush per pixel must not cost a present per pixel, yet what was flushed has to reach the screen
//! even if the program then sleeps. So a flush that comes too soon after a present only parks its
//! queue and lets go of the context. Whichever thread needs the context next draws what is parked.
//! Invariant: while a present is due and the lock is free, the context is current on no thread.

mod tile;

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use glam::{IVec2, UVec2};

use self::tile::Tile;
use super::{Limits, LogicOpFunction, Readable, Renderer};
use crate::Result;
use crate::base::config::{Config, Optimizations};
use crate::base::memory;
use crate::base::poll;
use crate::model::pixel::ImageLayout;
use crate::queue::{CanvasFormat, CanvasId, Queue, QueueSink, VertexOutputs};

const PRESENT_INTERVAL: Duration = Duration::from_micros(16_667);
/// Beyond this the program's thread draws the parked queues itself, which bounds their memory.
const MAX_PARKED_BYTES: usize = 1 << 20;
/// The driver compiles shaders on the calling thread's stack.
const PRESENTER_STACK_BYTES: usize = 8 << 20;

/// Whoever owns the driver's context and the screen.
pub trait Host: Send {
    /// Makes the context current on this thread, unless it is.
    fn acquire(&mut self);
    /// Makes the context current on no thread.
    fn release(&mut self);
    /// Whether there is anywhere to present to.
    fn has_screen(&self) -> bool;
    /// Puts the picture of `canvas` on the screen, if it has a window.
    fn present(&mut self, renderer: &mut Renderer, canvas: CanvasId);
    /// Lets go of the window of `canvas`, if it has one.
    fn forget(&mut self, _canvas: CanvasId) {}
}

struct Shared {
    renderer: Renderer,
    host: Box<dyn Host>,
    parked: Vec<(CanvasId, Queue)>,
    parked_bytes: usize,
    due: Vec<CanvasId>,
    /// Until anything else is asked of the renderer.
    tile: Option<Tile>,
    last_present: Option<Instant>,
    presenter: Presenter,
    presenter_thread: Option<JoinHandle<()>>,
    /// Whether the driver may have been unloaded.
    is_closed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Presenter {
    NotStarted,
    Running,
    /// Every flush is presented at once.
    Unavailable,
}

impl Shared {
    fn activate(&mut self) {
        self.host.acquire();
        (self.parked_bytes, self.tile) = (0, None);
        for (canvas, queue) in self.parked.drain(..) {
            self.renderer.run(canvas, &queue);
        }
    }

    /// Programs flush after each pixel, which must not cost a draw each.
    fn park(&mut self, canvas: CanvasId, queue: &mut Queue) {
        self.tile = None;
        self.parked_bytes += queue.byte_size();
        let may_merge = self.renderer.config.optimizations.contains(Optimizations::BATCHING);
        if !self
            .parked
            .last_mut()
            .is_some_and(|(target, last)| may_merge && *target == canvas && last.absorb(queue))
        {
            self.parked.push((canvas, std::mem::take(queue)));
        }
    }

    fn present_due(&mut self) {
        self.activate();
        for canvas in self.due.drain(..) {
            // Its window may have been destroyed while it waited.
            if self.renderer.has_canvas(canvas) {
                self.host.present(&mut self.renderer, canvas);
            }
        }
        self.last_present = Some(Instant::now());
    }

    fn time_to_present(&self) -> Duration {
        self.last_present.map_or(Duration::ZERO, |last| PRESENT_INTERVAL.saturating_sub(last.elapsed()))
    }

    fn mark_due(&mut self, canvas: CanvasId) {
        let canvas = self.renderer.root_of(canvas);
        if !self.due.contains(&canvas) {
            self.due.push(canvas);
        }
    }
}

pub struct Device {
    shared: Mutex<Shared>,
    wake_presenter: Condvar,
    config: Config,
    limits: Limits,
    has_screen: bool,
}

impl Device {
    pub fn new(
        gl: Arc<glow::Context>,
        mut host: Box<dyn Host>,
        logic_op: Option<LogicOpFunction>,
        config: Config,
    ) -> Result<Arc<Self>, String> {
        host.acquire();
        let renderer = Renderer::new(gl, logic_op, config)?;
        Ok(Arc::new(Self {
            config,
            limits: renderer.limits().clone(),
            has_screen: host.has_screen(),
            shared: Mutex::new(Shared {
                renderer,
                host,
                parked: Vec::new(),
                parked_bytes: 0,
                due: Vec::new(),
                tile: None,
                last_present: None,
                presenter: Presenter::NotStarted,
                presenter_thread: None,
                is_closed: false,
            }),
            wake_presenter: Condvar::new(),
        }))
    }

    pub fn config(&self) -> Config {
        self.config
    }

    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub fn has_screen(&self) -> bool {
        self.has_screen
    }

    fn lock(&self) -> Option<MutexGuard<'_, Shared>> {
        // A panic leaves at worst a frame half drawn.
        Some(self.shared.lock().unwrap_or_else(PoisonError::into_inner)).filter(|shared| !shared.is_closed)
    }

    /// Leaves the driver alone for good: whatever is drawn from now on is dropped.
    pub fn close(&self) {
        self.stop_presenter();
        if let Some(mut shared) = self.lock() {
            shared.is_closed = true;
        }
    }

    /// `None` once the device is closed.
    pub fn with_renderer<T>(&self, work: impl FnOnce(&mut Renderer) -> T) -> Option<T> {
        let mut shared = self.lock()?;
        shared.activate();
        let result = work(&mut shared.renderer);
        if !shared.due.is_empty() {
            shared.host.release();
        }
        Some(result)
    }

    /// As [`Renderer::read`], from a framebuffer of the size `bounds`.
    pub fn read(
        &self,
        source: Readable,
        bounds: UVec2,
        origin: IVec2,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) {
        let Some(mut shared) = self.lock() else { return };
        if let Some(pixel) = shared.tile.as_ref().and_then(|tile| tile.pixel(source, origin, layout)) {
            return memory[layout.extent()].copy_from_slice(pixel);
        }
        shared.activate();
        shared.renderer.read(source, origin, layout, memory);
        if !shared.due.is_empty() {
            shared.tile = Tile::around(&mut shared.renderer, source, bounds, origin, layout);
            shared.host.release();
        }
    }

    pub fn swap_buffers(self: &Arc<Self>, canvas: CanvasId) {
        let is_subwindow = self.with_renderer(|renderer| {
            renderer.swap(canvas);
            renderer.root_of(canvas) != canvas
        });
        // Each subwindow swaps once a frame, and they must not each wait for the display.
        if is_subwindow == Some(true) && self.has_screen {
            self.show_soon(canvas, None)
        } else {
            self.show(canvas)
        }
    }

    /// Lets any thread be the next to draw.
    pub fn release(&self) {
        self.lock().into_iter().for_each(|mut shared| shared.host.release());
    }

    /// Stops presenting `canvas`, so that its window can be closed.
    pub fn forget_window(&self, canvas: CanvasId) {
        if let Some(mut shared) = self.lock() {
            shared.activate();
            shared.host.forget(canvas);
            shared.host.release();
        }
    }

    /// Presents `canvas` now, as it is.
    pub fn show(&self, canvas: CanvasId) {
        let Some(mut shared) = self.lock() else { return };
        shared.mark_due(canvas);
        shared.present_due();
    }

    /// Draws `queue` and presents `canvas`, within one frame of the display. It may take the queue.
    pub fn show_soon(self: &Arc<Self>, canvas: CanvasId, queue: Option<&mut Queue>) {
        let Some(mut shared) = self.lock() else { return };
        let was_idle = shared.due.is_empty();
        shared.mark_due(canvas);
        let is_deferred = !shared.time_to_present().is_zero() && self.start_presenter(&mut shared);
        match queue {
            Some(queue) if is_deferred && shared.parked_bytes < MAX_PARKED_BYTES => {
                shared.park(canvas, queue);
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

    /// From any thread: gives what was flushed the time to be presented. Returns `false` if the device is stuck.
    pub fn wait_until_shown(&self) -> bool {
        poll::comes_true(|| self.shared.try_lock().is_ok_and(|shared| shared.due.is_empty()))
    }

    /// Presents what is due and leaves the driver to the calling thread from now on. The process
    /// must not end while another thread is inside the driver.
    pub fn stop_presenter(&self) {
        let Some(mut shared) = self.lock() else { return };
        shared.presenter = Presenter::Unavailable;
        if !shared.due.is_empty() {
            shared.present_due();
        }
        let thread = shared.presenter_thread.take();
        drop(shared);
        self.wake_presenter.notify_one();
        // As it ends, the driver frees what it kept for it, which the driver's exit handlers would free too.
        thread.into_iter().for_each(|thread| _ = thread.join());
    }

    /// For the thread that draws, before any exit handler runs. A driver may still be compiling or drawing on
    /// threads of its own, whose data its handlers are about to free.
    pub fn wait_for_driver(&self) {
        self.stop_presenter();
        self.with_renderer(|renderer| {
            // Zink 22 returns from glFinish too early unless there is new work, and a new canvas is cleared.
            // Reading pixels would also wait, but Mesa then frees a table before the program's handlers run.
            let canvas = renderer.create_canvas(UVec2::ONE, CanvasFormat::default());
            renderer.finish();
            canvas.into_iter().for_each(|canvas| renderer.delete_canvas(canvas.id));
        });
    }

    fn start_presenter(self: &Arc<Self>, shared: &mut Shared) -> bool {
        if shared.presenter == Presenter::NotStarted {
            let device = Arc::clone(self);
            let builder =
                thread::Builder::new().name("glassic-present".into()).stack_size(PRESENTER_STACK_BYTES);
            shared.presenter_thread = builder.spawn(move || device.present_when_due()).ok();
            let is_started = shared.presenter_thread.is_some();
            shared.presenter = if is_started { Presenter::Running } else { Presenter::Unavailable };
        }
        shared.presenter == Presenter::Running
    }

    fn present_when_due(&self) {
        let Some(mut shared) = self.lock() else { return };
        while shared.presenter == Presenter::Running {
            let wait = shared.time_to_present();
            if shared.due.is_empty() {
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

impl QueueSink for Device {
    fn draw(&self, canvas: CanvasId, queue: &Queue) -> Result {
        memory::EXHAUSTED.unless(self.with_renderer(|renderer| renderer.run(canvas, queue)) != Some(false))
    }

    fn run_vertex_shader(&self, canvas: CanvasId, queue: &Queue) -> Vec<VertexOutputs> {
        let run = |renderer: &mut Renderer| {
            renderer.run(canvas, queue);
            renderer.take_vertex_outputs()
        };
        self.with_renderer(run).unwrap_or_default()
    }
}
