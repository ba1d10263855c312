//! The lock around a renderer and its driver context, which the program's thread and the presenter share.
//!
//! While a picture is due and the lock is free, the context is current on no thread.

mod presenter;
mod tile;

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};

use glam::{IVec2, UVec2};

use self::presenter::Presenter;
use self::tile::Tile;
use super::{Limits, LogicOpFunction, Readable, Renderer};
use crate::Result;
use crate::base::memory;
use crate::model::pixel::ImageLayout;
use crate::queue::{CanvasId, Config, Queue, QueueSink, VertexOutputs};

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
    /// A browser shows pictures only while the program waits, so the two take turns on one thread. Such a host tells
    /// whether the program's turn is over, and calls [`Device::show_due`] before each wait.
    fn is_turn_over(&self) -> Option<bool> {
        None
    }
    /// Runs when the program has waited for the driver to give it pixels.
    fn after_reading(&mut self) {}
    /// Runs when all the pictures that were due have been presented.
    fn after_presenting(&mut self) {}
}

struct Shared {
    renderer: Renderer,
    host: Box<dyn Host>,
    presenter: Presenter,
    /// It is valid until anything else is asked of the renderer.
    tile: Option<Tile>,
    /// Whether the driver may have been unloaded.
    is_closed: bool,
}

impl Shared {
    /// Makes the context current, and draws the queues that flushes have left.
    fn activate(&mut self) {
        self.host.acquire();
        self.tile = None;
        for (canvas, queue) in self.presenter.take_deferred() {
            self.renderer.run(canvas, &queue);
        }
    }
}

pub struct Device {
    /// Only a unit test's device has none.
    shared: Option<Mutex<Shared>>,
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
            shared: Some(Mutex::new(Shared {
                renderer,
                host,
                presenter: Presenter::default(),
                tile: None,
                is_closed: false,
            })),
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
        Some(self.shared.as_ref()?.lock().unwrap_or_else(PoisonError::into_inner))
            .filter(|shared| !shared.is_closed)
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
        if shared.presenter.has_due() {
            shared.host.release();
        }
        Some(result)
    }

    /// Calls [`Renderer::read`] for a framebuffer of the size `bounds`, unless the tile has the pixel.
    pub fn read(
        &self,
        source: Readable,
        bounds: UVec2,
        origin: IVec2,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) {
        let Some(mut shared) = self.lock() else { return };
        if shared.host.is_turn_over() == Some(true) {
            shared.present_due();
        }
        if let Some(pixel) = shared.tile.as_ref().and_then(|tile| tile.pixel(source, origin, layout)) {
            return memory[layout.extent()].copy_from_slice(pixel);
        }
        shared.activate();
        shared.renderer.read(source, origin, layout, memory);
        shared.host.after_reading();
        if shared.presenter.has_due() {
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

    /// The thread that draws calls this before any exit handler runs. A driver may still be compiling or drawing on
    /// threads of its own, whose data its handlers are about to free.
    pub fn wait_for_driver(&self) {
        self.stop_presenter();
        self.with_renderer(Renderer::wait_until_idle);
    }
}

#[cfg(test)]
impl Device {
    /// A device that is closed from the start, for tests without a driver.
    pub fn without_driver(config: Config) -> Arc<Self> {
        Arc::new(Self {
            shared: None,
            wake_presenter: Condvar::new(),
            config,
            limits: Limits::minimal(),
            has_screen: false,
        })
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
