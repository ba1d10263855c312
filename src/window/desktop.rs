//! Real windows, through winit.
//!
//! winit's loop is pumped, never run: a GLUT program gets its window before any loop starts, and its
//! callbacks run after the pump has returned.

use std::collections::VecDeque;
use std::env;
use std::num::NonZeroU32;
use std::rc::Rc;
use std::sync::{Arc, OnceLock};
use std::thread;
use std::time::{Duration, Instant};

use glam::UVec2;
use glutin::api::egl::config::Config;
use glutin::api::egl::display::Display;
use glutin::config::ConfigSurfaceTypes;
use glutin::display::GetGlDisplay;
use glutin::prelude::*;
use glutin::surface::{SurfaceAttributesBuilder, SwapInterval, WindowSurface};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, XlibDisplayHandle};
use winit::application::ApplicationHandler;
use winit::error::OsError;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, DeviceEvents, EventLoop, EventLoopProxy};
use winit::monitor::MonitorHandle;
use winit::platform::pump_events::{EventLoopExtPumpEvents, PumpStatus};
use winit::platform::x11::{EventLoopBuilderExtX11, EventLoopExtX11, WindowAttributesExtX11};
use winit::window::{Window, WindowAttributes, WindowId};

use super::egl::{self, Output, Outputs};
use super::native::{NativeWindow, physical, scaled, whole_scale};
use super::x11::{Change, X11};
use super::{Event, Notice, WindowError, WindowRequest, Wish};
use crate::render::{CanvasId, Device};
use crate::{options, report};

const GO_HEADLESS: &str =
    "run it on a desktop, or without a window: --headless --screenshot picture.png (GLASSIC_HEADLESS=1)";

/// How long a window manager is given at first to do what it was asked.
const PATIENCE: Duration = Duration::from_millis(500);

static INTERRUPTER: OnceLock<EventLoopProxy<()>> = OnceLock::new();

/// Ends the present or the next wait for notices. Any thread may call it.
pub fn interrupt_wait() {
    INTERRUPTER.get().into_iter().for_each(|proxy| _ = proxy.send_event(()));
}

pub struct Desktop {
    pub device: Arc<Device>,
    /// Whether the connection to the display has broken.
    pub is_lost: bool,
    patience: Duration,
    /// Wayland cannot hide a window, so it is closed, and made again from this.
    put_away: Vec<(CanvasId, WindowRequest)>,
    // The event loop owns the connection to the display, so it is dropped last.
    handler: Handler,
    config: Config,
    event_loop: EventLoop<()>,
}

impl Desktop {
    pub fn connect() -> Result<Self, WindowError> {
        let (event_loop, display, x11) = open_displays()?;
        let config = egl::choose_config(&display, ConfigSurfaceTypes::WINDOW)?;
        let handler = Handler { x11: x11.map(Rc::new), ..Handler::default() };
        let device = egl::create_device(&config, Some(handler.outputs.clone()))?;
        INTERRUPTER.get_or_init(|| event_loop.create_proxy());
        let mut desktop = Self {
            device,
            is_lost: false,
            patience: PATIENCE,
            put_away: Vec::new(),
            handler,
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
        self.handler.x11.as_ref().is_none_or(|x11| x11.has_manager)
    }

    /// A chosen rate must not wait for the display, and Wayland would block a hidden window for good.
    pub fn paces_swaps(&self) -> bool {
        options::get().frame_interval.is_none() && self.event_loop.is_x11()
    }

    pub fn size(&self) -> UVec2 {
        self.handler.monitor.as_ref().map_or(UVec2::ZERO, |monitor| {
            UVec2::new(monitor.size().width, monitor.size().height) / self.scale()
        })
    }

    fn scale(&self) -> u32 {
        self.handler.monitor.as_ref().map_or(1, |monitor| whole_scale(monitor.scale_factor()))
    }

    pub fn refresh_interval(&self) -> Option<Duration> {
        let millihertz = self.handler.monitor.as_ref()?.refresh_rate_millihertz().filter(|&rate| rate > 0)?;
        Some(Duration::from_secs(1000) / millihertz)
    }

    pub fn create_window(&mut self, canvas: CanvasId, request: &WindowRequest) -> Result<(), WindowError> {
        let failure = |cause: &dyn std::fmt::Display| {
            WindowError::new(format_args!("the window could not be made: {cause}"), GO_HEADLESS)
        };
        // Wayland starts every window at scale 1, and says so when it knows better.
        let scale = if self.event_loop.is_x11() { self.scale() } else { 1 };
        let mut attributes = Window::default_attributes()
            .with_title(&request.title)
            .with_visible(false)
            .with_decorations(!request.is_borderless && scale == self.scale())
            .with_inner_size(physical(request.size * scale));
        if let Some(position) = request.position {
            attributes = attributes.with_position(scaled(position, scale));
        }
        if self.event_loop.is_x11() {
            attributes = attributes.with_x11_visual(self.config.native_visual());
        }
        self.handler.requested = Some(attributes);
        self.pump(Some(Duration::ZERO));
        let created = self.handler.created.take().ok_or_else(|| failure(&"the display did not answer"))?;
        let window = Arc::new(created.map_err(|cause| failure(&cause))?);

        let handle = window.window_handle().map_err(|cause| failure(&cause))?.as_raw();
        let [width, height] =
            (request.size * scale).to_array().map(|side| NonZeroU32::new(side).unwrap_or(NonZeroU32::MIN));
        let surface_attributes =
            SurfaceAttributesBuilder::<WindowSurface>::new().build(handle, width, height);
        // SAFETY: the output keeps the window alive for as long as the surface.
        let surface =
            unsafe { self.config.display().create_window_surface(&self.config, &surface_attributes) }
                .map_err(|cause| failure(&cause))?;
        // A flush must not wait for the display.
        let waits = request.format.is_double_buffered && self.paces_swaps();
        let interval = if waits { SwapInterval::Wait(NonZeroU32::MIN) } else { SwapInterval::DontWait };
        let native = NativeWindow::new(Arc::clone(&window), canvas, request, scale, self.handler.x11.clone());
        let output = Output {
            surface,
            size: native.size,
            surface_size: native.size,
            fit: native.fit(),
            pending_interval: Some(interval),
            _window: window,
        };
        self.handler.outputs.lock().insert(canvas, output);
        self.handler.windows.push(native);
        self.ask(canvas, Wish::Show);
        if scale != self.scale() {
            self.learn_scale(canvas);
        }
        // It draws the frame, on Wayland.
        self.pump(Some(Duration::ZERO));
        Ok(())
    }

    /// Wayland tells a window its scale once it shows a picture. The frame comes only then, because
    /// redrawing it at another scale can crash weston's software renderer.
    fn learn_scale(&mut self, canvas: CanvasId) {
        self.device.show(canvas);
        self.pump_while(canvas, |native| native.size == native.request.size);
        self.window(canvas)
            .into_iter()
            .for_each(|native| native.window.set_decorations(!native.request.is_borderless));
    }

    /// Gives up on a window manager that takes too long, and then waits less for it in future.
    fn pump_while(&mut self, canvas: CanvasId, is_pending: impl Fn(&NativeWindow) -> bool) {
        let start = Instant::now();
        while !self.is_lost && self.window(canvas).is_some_and(&is_pending) {
            if start.elapsed() > self.patience {
                self.patience /= 2;
                return;
            }
            self.pump(Some(self.patience / 50));
        }
    }

    /// Does nothing for a canvas without a window.
    pub fn close_window(&mut self, canvas: CanvasId) {
        self.put_away.retain(|&(other, _)| other != canvas);
        if self.window(canvas).is_some() {
            self.device.forget_window(canvas);
            self.handler.windows.retain(|native| native.canvas != canvas);
            self.pump(Some(Duration::ZERO));
        }
    }

    pub fn window(&self, canvas: CanvasId) -> Option<&NativeWindow> {
        self.handler.windows.iter().find(|native| native.canvas == canvas)
    }

    /// Returns when the wish has had its effect, because the program may draw at once and then block.
    pub fn ask(&mut self, canvas: CanvasId, wish: Wish) {
        let Some(native) = self.window(canvas) else { return self.ask_of_put_away(canvas, wish) };
        if matches!(wish, Wish::Hide) && !self.event_loop.is_x11() {
            let request = native.request.clone();
            self.close_window(canvas);
            return self.put_away.push((canvas, request));
        }
        let size = native.size;
        self.handler.with_window(
            |native| native.canvas == canvas,
            |native, mut notify| native.grant(wish, &self.device, &mut notify),
        );
        self.pump_while(canvas, |native| native.is_on_its_way(wish, size));
        if matches!(wish, Wish::Show) {
            self.window(canvas).into_iter().for_each(|native| native.borrow_focus(true));
        }
    }

    fn ask_of_put_away(&mut self, canvas: CanvasId, wish: Wish) {
        let Some(index) = self.put_away.iter().position(|&(other, _)| other == canvas) else { return };
        match wish {
            Wish::Title(title) => self.put_away[index].1.title = title.to_owned(),
            Wish::Size(size) => {
                self.put_away[index].1.size = size;
                self.handler.notices.push((canvas, Notice::Event(Event::Resized(size))));
            }
            Wish::Show => {
                let (_, request) = self.put_away.remove(index);
                self.create_window(canvas, &request).unwrap_or_else(|error| report::warn_once("show", error));
            }
            _ => {}
        }
    }

    pub fn wait(&mut self, timeout: Option<Duration>, notices: &mut VecDeque<(CanvasId, Notice)>) {
        let timeout = if self.handler.notices.is_empty() { timeout } else { Some(Duration::ZERO) };
        self.pump(timeout);
        if let Some(x11) = &self.handler.x11 {
            // The event that ended the wait may not have reached both connections yet.
            if timeout != Some(Duration::ZERO) {
                x11.catch_up();
            }
            notices.extend(x11.changes().filter_map(|(window, change)| {
                let native = self.handler.windows.iter().find(|native| native.x11_id() == window)?;
                let notice = match change {
                    Change::Visibility(visibility) => Notice::Visibility(visibility),
                    Change::Geometry => Notice::Moved(native.position()?),
                };
                Some((native.canvas, notice))
            }));
        }
        notices.extend(self.handler.notices.drain(..));
    }

    fn pump(&mut self, timeout: Option<Duration>) {
        // Nothing of ours asks the loop to exit.
        self.is_lost = self.is_lost
            || matches!(self.event_loop.pump_app_events(timeout, &mut self.handler), PumpStatus::Exit(_));
    }
}

fn open_displays() -> Result<(EventLoop<()>, Display, Option<X11>), WindowError> {
    let is_set = |name: &str| env::var_os(name).is_some_and(|value| !value.is_empty());
    let is_wayland = is_set("WAYLAND_DISPLAY") || is_set("WAYLAND_SOCKET");
    if !is_wayland && !is_set("DISPLAY") {
        return Err(WindowError::new(
            "there is no display: neither DISPLAY nor WAYLAND_DISPLAY is set",
            GO_HEADLESS,
        ));
    }
    // winit panics when this library is absent.
    if !is_wayland && !egl::is_loadable(c"libxkbcommon-x11.so.0") {
        let cure = "install it; on Debian: apt install libxkbcommon-x11-0";
        return Err(WindowError::new(
            "libxkbcommon-x11.so.0, which reads the keyboard, is not installed",
            cure,
        ));
    }
    // Loading the driver takes a while, and so does reading the keyboard's tables. On X11 the driver can
    // have a connection of its own, so both happen at once. But RenderDoc reads its capture key from the
    // connection that the driver is given.
    let x11 = (!is_wayland).then(X11::connect).flatten();
    let loading = x11.as_ref().filter(|_| !egl::is_under_renderdoc()).and_then(|&X11 { screen, .. }| {
        // SAFETY: the handle names no native display, so none has to stay alive.
        let open = move || unsafe { Display::new(XlibDisplayHandle::new(None, screen as _).into()) };
        thread::Builder::new().spawn(open).ok()
    });
    let event_loop = create_event_loop();
    let (loaded, event_loop) = (loading.and_then(|thread| thread.join().ok()?.ok()), event_loop?);
    let handle = event_loop.display_handle().map_err(|cause| WindowError::new(cause, GO_HEADLESS))?;
    // SAFETY: the event loop, which owns the native display, lives as long as the desktop.
    let display =
        loaded.map_or_else(|| unsafe { Display::new(handle.as_raw()) }, Ok).map_err(egl::no_driver)?;
    Ok((event_loop, display, x11))
}

fn create_event_loop() -> Result<EventLoop<()>, WindowError> {
    EventLoop::builder().with_any_thread(true).build().map_err(|cause| {
        // winit prefixes the place in its own sources, which helps nobody.
        let cause = cause.to_string();
        let reason = cause
            .strip_prefix("os error at ")
            .and_then(|rest| rest.split_once(": "))
            .map_or(&*cause, |(_, reason)| reason);
        WindowError::new(format_args!("the display could not be opened: {reason}"), GO_HEADLESS)
    })
}

#[derive(Default)]
struct Handler {
    outputs: Outputs,
    x11: Option<Rc<X11>>,
    windows: Vec<NativeWindow>,
    notices: Vec<(CanvasId, Notice)>,
    monitor: Option<MonitorHandle>,
    /// Where X11 has the wheel as buttons 4 to 7, winit reports a notch for their release as well.
    /// Only the raw event just before tells the two apart.
    is_wheel_releasing: bool,
    /// winit makes windows only from inside its loop.
    requested: Option<WindowAttributes>,
    created: Option<Result<Window, OsError>>,
}

impl ApplicationHandler for Handler {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        event_loop.listen_device_events(DeviceEvents::Always);
        self.monitor = event_loop.primary_monitor().or_else(|| event_loop.available_monitors().next());
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if let Some(attributes) = self.requested.take() {
            self.created = Some(event_loop.create_window(attributes));
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        self.is_wheel_releasing =
            matches!(event, DeviceEvent::Button { button: 4..=7, state: ElementState::Released });
    }

    fn window_event(&mut self, _: &ActiveEventLoop, id: WindowId, event: WindowEvent) {
        if !(self.is_wheel_releasing && matches!(event, WindowEvent::MouseWheel { .. })) {
            self.with_window(
                |native| native.window.id() == id,
                |native, mut notify| native.translate(event, &mut notify),
            );
        }
    }
}

impl Handler {
    /// Lets `work` change a window and give notices, and keeps the window's output in step.
    fn with_window(
        &mut self,
        is_wanted: impl Fn(&NativeWindow) -> bool,
        work: impl FnOnce(&mut NativeWindow, &mut dyn FnMut(Notice)),
    ) {
        let Some(native) = self.windows.iter_mut().find(|native| is_wanted(native)) else { return };
        let (canvas, before) = (native.canvas, (native.size, native.fit()));
        work(native, &mut |notice| self.notices.push((canvas, notice)));
        if before != (native.size, native.fit()) {
            self.outputs
                .lock()
                .entry(canvas)
                .and_modify(|output| (output.size, output.fit) = (native.size, native.fit()));
        }
    }
}
