//! What winit calls while its loop is pumped. It only takes notes, as the program must not be called from there.

use winit::application::ApplicationHandler;
use winit::error::OsError;
use winit::event::{DeviceEvent, DeviceId, WindowEvent};
use winit::event_loop::{ActiveEventLoop, DeviceEvents};
use winit::monitor::MonitorHandle;
use winit::window::{Window, WindowAttributes, WindowId};

use super::host::Outputs;
use super::native::NativeWindow;
use super::{ScreenEvent, system};
use crate::queue::CanvasId;

#[derive(Default)]
pub struct Handler {
    pub outputs: Outputs,
    pub windows: Vec<NativeWindow>,
    pub events: Vec<(CanvasId, ScreenEvent)>,
    pub monitor: Option<MonitorHandle>,
    /// Whether a window gets a scale above 1 on whichever monitor it appears.
    pub is_dense_everywhere: bool,
    /// Whether the next notch of the wheel only repeats the last one.
    is_wheel_releasing: bool,
    /// winit makes windows only from inside its loop.
    pub requested: Option<WindowAttributes>,
    pub created: Option<Result<Window, OsError>>,
}

impl ApplicationHandler for Handler {
    fn resumed(&mut self, event_loop: &ActiveEventLoop) {
        event_loop.listen_device_events(DeviceEvents::Always);
        self.monitor = event_loop.primary_monitor().or_else(|| event_loop.available_monitors().next());
        self.is_dense_everywhere =
            event_loop.available_monitors().map(|it| it.scale_factor() > 1.0).min() == Some(true);
    }

    fn about_to_wait(&mut self, event_loop: &ActiveEventLoop) {
        if let Some(attributes) = self.requested.take() {
            self.created = Some(event_loop.create_window(attributes));
        }
    }

    fn device_event(&mut self, _: &ActiveEventLoop, _: DeviceId, event: DeviceEvent) {
        self.is_wheel_releasing = system::is_wheel_release(&event);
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
    /// Lets `work` change a window and give events, and keeps the window's output in step.
    pub fn with_window(
        &mut self,
        is_wanted: impl Fn(&NativeWindow) -> bool,
        work: impl FnOnce(&mut NativeWindow, &mut dyn FnMut(ScreenEvent)),
    ) {
        let Some(native) = self.windows.iter_mut().find(|native| is_wanted(native)) else { return };
        let (canvas, before) = (native.canvas, (native.size, native.fit()));
        work(native, &mut |event| self.events.push((canvas, event)));
        if before != (native.size, native.fit()) {
            self.outputs
                .lock()
                .entry(canvas)
                .and_modify(|output| (output.size, output.fit) = (native.size, native.fit()));
        }
    }
}
