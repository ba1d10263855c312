//! Real windows, through winit.
//!
//! winit's loop is pumped, never run: a GLUT program gets its window before any loop starts, and its
//! callbacks run after the pump has returned.

pub mod connection;
mod core_context;
mod driver;
mod handler;
mod host;
mod input;
mod native;
pub mod scale;

use std::collections::VecDeque;
use std::num::NonZeroU32;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};
use std::time::{Duration, Instant};

use glam::{IVec2, UVec2};
use glutin::config::{Config, ConfigSurfaceTypes};
use glutin::display::{Display, GetGlDisplay};
use glutin::prelude::*;
use glutin::surface::{SurfaceAttributesBuilder, SwapInterval, WindowSurface};
use raw_window_handle::HasWindowHandle;
use winit::event_loop::{EventLoop, EventLoopProxy};
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};
use winit::window::Window;

use self::connection::{Connection, Extras, Quirks, WindowChange};
pub use self::core_context::CoreContext;
pub use self::driver::headless_device;
use self::handler::Handler;
use self::host::Output;
use self::native::{NativeWindow, chosen_factor, scaled, shown_title};
use self::scale::{Monitor, Scale};
use super::error::GO_HEADLESS;
use super::{Event, ScreenConfig, ScreenEvent, WindowError, WindowRequest, WindowSpec, system};
use crate::base::message;
use crate::queue::CanvasId;
use crate::render::Device;

/// How long a window manager is given at first to do what it was asked.
const FIRST_WAIT_LIMIT: Duration = Duration::from_millis(500);

static INTERRUPTER: OnceLock<EventLoopProxy<()>> = OnceLock::new();

pub fn interrupt_wait() {
    INTERRUPTER.get().into_iter().for_each(|proxy| _ = proxy.send_event(()));
}

pub struct Desktop {
    pub device: Arc<Device>,
    /// Whether the connection to the display has broken.
    pub is_lost: bool,
    quirks: Quirks,
    monitor: Option<Monitor>,
    /// Whether the user or the program wants another rate than the display's.
    has_chosen_rate: bool,
    wait_limit: Duration,
    /// Wayland cannot hide a window, so it is closed, and made again from this.
    hidden: Vec<(CanvasId, WindowSpec)>,
    // The event loop owns the connection to the display, so it is dropped last.
    handler: Handler,
    extras: Option<Rc<dyn Extras>>,
    config: Config,
    event_loop: EventLoop<()>,
}

impl Desktop {
    pub fn connect(screen: &ScreenConfig) -> Result<Self, WindowError> {
        let Connection { event_loop, display, quirks, monitor, extras } = system::connect()?;
        let config = driver::choose_config(&display, ConfigSurfaceTypes::WINDOW)?;
        let handler = Handler::default();
        let device = driver::create_device(&config, screen, Some(handler.outputs.clone()))?;
        INTERRUPTER.get_or_init(|| event_loop.create_proxy());
        let mut desktop = Self {
            device,
            is_lost: false,
            quirks,
            monitor,
            has_chosen_rate: screen.has_chosen_rate,
            wait_limit: FIRST_WAIT_LIMIT,
            hidden: Vec::new(),
            handler,
            extras,
            config,
            event_loop,
        };
        desktop.pump(Some(Duration::ZERO));
        Ok(desktop)
    }

    pub fn display(&self) -> Display {
        self.config.display()
    }

    pub fn has_window_manager(&self) -> bool {
        self.extras.as_ref().is_none_or(|extras| extras.has_manager())
    }

    /// A chosen rate must not wait for the display, and Wayland would block a hidden window for good.
    pub fn paces_swaps(&self) -> bool {
        !self.has_chosen_rate && !self.quirks.blocks_hidden_swaps
    }

    pub fn set_has_chosen_rate(&mut self, has_chosen_rate: bool) {
        self.has_chosen_rate = has_chosen_rate;
        let mut outputs = self.handler.outputs.lock();
        for native in &self.handler.windows {
            let interval = self.swap_interval(&native.spec);
            outputs.entry(native.canvas).and_modify(|output| output.pending_interval = Some(interval));
        }
    }

    fn swap_interval(&self, spec: &WindowSpec) -> SwapInterval {
        // A flush must not wait for the display.
        let waits = spec.format.is_double_buffered && self.paces_swaps();
        if waits { SwapInterval::Wait(NonZeroU32::MIN) } else { SwapInterval::DontWait }
    }

    pub fn size(&self) -> UVec2 {
        self.monitor().map_or(UVec2::ZERO, Monitor::size)
    }

    fn monitor(&self) -> Option<Monitor> {
        self.monitor.or_else(|| {
            let monitor = self.handler.monitor.as_ref()?;
            let factor = chosen_factor(monitor.scale_factor(), self.extras.as_deref());
            let scale = Scale { factor, is_logical: self.quirks.has_logical_units };
            Some(Monitor {
                units: scale.units_of(monitor.size()),
                scale,
                has_fractions: !self.quirks.has_logical_units,
            })
        })
    }

    pub fn has_lost_window(&self) -> bool {
        self.handler.windows.iter().any(NativeWindow::is_gone)
    }

    /// The number by which X11 knows a window.
    pub fn x_window(&self, canvas: CanvasId) -> Option<u64> {
        self.window(canvas).filter(|_| self.quirks.has_x11_numbers).map(|native| native.window.id().into())
    }

    pub fn refresh_interval(&self) -> Option<Duration> {
        let millihertz = self.handler.monitor.as_ref()?.refresh_rate_millihertz().filter(|&rate| rate > 0)?;
        Some(Duration::from_secs(1000) / millihertz)
    }

    pub fn create_window(&mut self, canvas: CanvasId, spec: &WindowSpec) -> Result<(), WindowError> {
        let failure = |cause: &dyn std::fmt::Display| {
            WindowError::new(format_args!("the window could not be made: {cause}"), GO_HEADLESS)
        };
        // The window has its final size and its frame from the start: a compositor repeats the size that it
        // first saw, whatever was asked for since. Weston does not, and needs the frame to wait for the scale.
        let monitor = self.monitor();
        let expected =
            monitor.map_or(Scale { factor: 1.0, is_logical: self.quirks.has_logical_units }, |it| it.scale);
        let has_late_frame = self.quirks.needs_scale_before_frame && expected.factor > 1.0;
        let mut attributes = Window::default_attributes()
            .with_title(shown_title(&spec.title))
            .with_visible(false)
            .with_decorations(!spec.is_borderless && !has_late_frame)
            .with_inner_size(expected.window_size(spec.size));
        if let Some(position) = spec.position {
            attributes = attributes.with_position(scaled(position, expected.whole()));
        }
        self.handler.requested = Some(system::suited_to(&self.config, attributes));
        self.pump(Some(Duration::ZERO));
        let created = self.handler.created.take().ok_or_else(|| failure(&"the display did not answer"))?;
        let window = Arc::new(created.map_err(|cause| failure(&cause))?);

        let handle = window.window_handle().map_err(|cause| failure(&cause))?.as_raw();
        let scale = match monitor {
            Some(Monitor { has_fractions: false, .. }) => Scale { factor: window.scale_factor(), ..expected },
            _ => expected,
        };
        let native = NativeWindow::new(Arc::clone(&window), canvas, spec, scale, self.extras.clone());
        let [width, height] =
            native.size.to_array().map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN));
        let surface_attributes =
            SurfaceAttributesBuilder::<WindowSurface>::new().build(handle, width, height);
        // SAFETY: the output keeps the window alive for as long as the surface.
        let surface =
            unsafe { self.config.display().create_window_surface(&self.config, &surface_attributes) }
                .map_err(|cause| failure(&cause))?;
        let output = Output {
            surface,
            size: native.size,
            surface_size: native.size,
            fit: native.fit(),
            pending_interval: Some(self.swap_interval(spec)),
            _window: window,
        };
        self.handler.outputs.lock().insert(canvas, output);
        self.handler.windows.push(native);
        self.ask(canvas, WindowRequest::Show);
        // On Wayland this pump draws the frame, and takes the size that a tiling compositor has chosen.
        self.pump(Some(Duration::ZERO));
        if scale != expected && (self.handler.is_dense_everywhere || has_late_frame) {
            self.learn_scale(canvas);
        }
        if let Some(native) = self.window(canvas).filter(|_| has_late_frame) {
            native.window.set_decorations(!spec.is_borderless);
            self.pump(Some(Duration::ZERO));
        }
        Ok(())
    }

    /// Older compositors tell a window its scale only once it shows a picture.
    fn learn_scale(&mut self, canvas: CanvasId) {
        self.device.show(canvas);
        self.pump_while(canvas, |native| native.scale.factor == 1.0);
    }

    /// Gives up on a window manager that takes too long, and then waits less for it in future.
    fn pump_while(&mut self, canvas: CanvasId, is_pending: impl Fn(&NativeWindow) -> bool) {
        let start = Instant::now();
        while !self.is_lost && self.window(canvas).is_some_and(&is_pending) {
            if start.elapsed() > self.wait_limit {
                self.wait_limit /= 2;
                return;
            }
            self.pump(Some(self.wait_limit / 50));
        }
    }

    /// Does nothing for a canvas without a window.
    pub fn close_window(&mut self, canvas: CanvasId) {
        self.hidden.retain(|&(other, _)| other != canvas);
        if self.handler.windows.iter().any(|native| native.canvas == canvas) {
            self.device.forget_window(canvas);
            self.handler.windows.retain(|native| native.canvas != canvas);
            self.pump(Some(Duration::ZERO));
        }
    }

    pub fn frame(&self, canvas: CanvasId) -> Option<IVec2> {
        self.window(canvas)?.frame()
    }

    pub fn position(&self, canvas: CanvasId) -> Option<IVec2> {
        self.window(canvas)?.position()
    }

    fn window(&self, canvas: CanvasId) -> Option<&NativeWindow> {
        self.handler.windows.iter().find(|native| native.canvas == canvas && !native.is_destroyed)
    }

    /// Returns when the request has had its effect, because the program may draw at once and then block.
    pub fn ask(&mut self, canvas: CanvasId, request: WindowRequest) {
        let Some(native) = self.window(canvas) else { return self.ask_of_hidden(canvas, request) };
        if matches!(request, WindowRequest::Hide) && self.quirks.cannot_hide_windows {
            let spec = native.spec.clone();
            self.close_window(canvas);
            return self.hidden.push((canvas, spec));
        }
        let size = native.size;
        self.handler.with_window(
            |native| native.canvas == canvas,
            |native, mut notify| native.apply(request, &self.device, &mut notify),
        );
        self.pump_while(canvas, |native| native.is_pending(request, size));
        if matches!(request, WindowRequest::Show) {
            self.window(canvas).into_iter().for_each(|native| native.borrow_focus(true));
        }
    }

    fn ask_of_hidden(&mut self, canvas: CanvasId, request: WindowRequest) {
        let Some(index) = self.hidden.iter().position(|&(other, _)| other == canvas) else { return };
        match request {
            WindowRequest::Title(title) => self.hidden[index].1.title = title.to_owned(),
            WindowRequest::Size(size) => {
                self.hidden[index].1.size = size;
                self.handler.events.push((canvas, ScreenEvent::Event(Event::Resized(size))));
            }
            WindowRequest::Show => {
                let (_, spec) = self.hidden.remove(index);
                self.create_window(canvas, &spec).unwrap_or_else(|error| message::warn_once("show", error));
            }
            _ => {}
        }
    }

    pub fn wait(&mut self, timeout: Option<Duration>, events: &mut VecDeque<(CanvasId, ScreenEvent)>) {
        let timeout = if self.handler.events.is_empty() { timeout } else { Some(Duration::ZERO) };
        self.pump(timeout);
        if let Some(extras) = &self.extras {
            // The event that ended the wait may not have reached both connections yet.
            if timeout != Some(Duration::ZERO) {
                extras.catch_up();
            }
            events.extend(extras.changes().into_iter().filter_map(|(window, change)| {
                let native = self.handler.windows.iter().find(|native| native.window.id() == window)?;
                let event = match change {
                    WindowChange::Visibility(visibility) => Event::Visibility(visibility),
                    WindowChange::Geometry => Event::Moved(native.position()?),
                };
                Some((native.canvas, ScreenEvent::Event(event)))
            }));
        }
        events.extend(self.handler.events.drain(..));
    }

    fn pump(&mut self, timeout: Option<Duration>) {
        // Nothing of ours asks the loop to exit.
        self.is_lost = self.is_lost
            || matches!(self.event_loop.pump_app_events(timeout, &mut self.handler), PumpStatus::Exit(_));
    }
}
