//! Real windows, through winit.
//!
//! winit's loop is pumped, never run: a GLUT program gets its window before any loop starts, and its
//! callbacks run after the pump has returned.

use std::collections::VecDeque;
use std::env;
use std::num::NonZeroU32;
use std::sync::Arc;
use std::time::Duration;

use glam::UVec2;
use glutin::api::egl::config::Config;
use glutin::api::egl::display::Display;
use glutin::config::ConfigSurfaceTypes;
use glutin::display::GetGlDisplay;
use glutin::platform::x11::X11GlConfigExt;
use glutin::prelude::*;
use glutin::surface::{SurfaceAttributesBuilder, SwapInterval, WindowSurface};
use raw_window_handle::{HasDisplayHandle, HasWindowHandle, RawWindowHandle};
use winit::application::ApplicationHandler;
use winit::dpi::PhysicalPosition;
use winit::error::OsError;
use winit::event::{DeviceEvent, DeviceId, ElementState, WindowEvent};
use winit::event_loop::{ActiveEventLoop, DeviceEvents, EventLoop};
use winit::monitor::MonitorHandle;
use winit::platform::pump_events::EventLoopExtPumpEvents;
use winit::platform::x11::{EventLoopBuilderExtX11, EventLoopExtX11, WindowAttributesExtX11};
use winit::window::{Window, WindowAttributes, WindowId};

use super::egl::{self, Output, Outputs};
use super::native::{NativeWindow, physical, whole_scale};
use super::{Notice, WindowError, WindowRequest, Wish};
use crate::options;
use crate::render::{CanvasId, Device};

const GO_HEADLESS: &str =
    "run it on a desktop, or without a window: --headless --screenshot picture.png (GLASSIC_HEADLESS=1)";

pub struct Desktop {
    // The event loop owns the connection to the display, so it is dropped last.
    handler: Handler,
    config: Config,
    event_loop: EventLoop<()>,
}

impl Desktop {
    pub fn connect() -> Result<(Self, Arc<Device>), WindowError> {
        let event_loop = create_event_loop()?;
        let handle = event_loop.display_handle().map_err(|cause| WindowError::new(cause, GO_HEADLESS))?;
        // SAFETY: the event loop, which owns the native display, lives as long as the desktop.
        let display = unsafe { Display::new(handle.as_raw()) }.map_err(egl::no_driver)?;
        let config = egl::choose_config(&display, ConfigSurfaceTypes::WINDOW)?;
        let handler = Handler::default();
        let device = egl::create_device(&config, Some(handler.outputs.clone()))?;
        let mut desktop = Self { handler, config, event_loop };
        desktop.pump(Some(Duration::ZERO));
        Ok((desktop, device))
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
            .with_decorations(!request.is_borderless)
            .with_inner_size(physical(request.size * scale));
        if let Some(position) = request.position {
            attributes = attributes.with_position(PhysicalPosition::<i32>::from(
                position.to_array().map(|place| place.saturating_mul(scale as i32)),
            ));
        }
        if let Some(visual) = self.config.x11_visual() {
            attributes = attributes.with_x11_visual(visual.visual_id() as _);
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
        // Neither a flush nor a chosen rate may wait for the display, and Wayland would block a hidden window for good.
        let waits = request.format.is_double_buffered
            && options::get().frame_interval.is_none()
            && !matches!(handle, RawWindowHandle::Wayland(_));
        let interval = if waits { SwapInterval::Wait(NonZeroU32::MIN) } else { SwapInterval::DontWait };
        let native = NativeWindow::new(Arc::clone(&window), canvas, request, scale);
        let output = Output {
            surface,
            size: native.size,
            fit: native.fit(),
            pending_interval: Some(interval),
            _window: window,
        };
        self.handler.outputs.lock().insert(canvas, output);
        self.handler.windows.push(native);
        Ok(())
    }

    /// The device has to have let go of its surface.
    pub fn close_window(&mut self, canvas: CanvasId) {
        self.handler.windows.retain(|native| native.canvas != canvas);
        self.pump(Some(Duration::ZERO));
    }

    pub fn window(&self, canvas: CanvasId) -> Option<&NativeWindow> {
        self.handler.windows.iter().find(|native| native.canvas == canvas)
    }

    pub fn ask(&mut self, canvas: CanvasId, wish: Wish) {
        self.handler.with_window(
            |native| native.canvas == canvas,
            |native, mut notify| native.grant(wish, &mut notify),
        );
    }

    pub fn wait(&mut self, timeout: Option<Duration>, notices: &mut VecDeque<(CanvasId, Notice)>) {
        self.pump(if self.handler.notices.is_empty() { timeout } else { Some(Duration::ZERO) });
        notices.extend(self.handler.notices.drain(..));
    }

    fn pump(&mut self, timeout: Option<Duration>) {
        // Nothing ever asks the loop to exit, so its status says nothing.
        let _ = self.event_loop.pump_app_events(timeout, &mut self.handler);
    }
}

fn create_event_loop() -> Result<EventLoop<()>, WindowError> {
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
