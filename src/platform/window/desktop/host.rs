//! Lends the driver's context to a device, and presents its canvases to the surfaces of their windows.

use std::num::NonZeroU32;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use glam::UVec2;
use glutin::context::PossiblyCurrentContext;
use glutin::prelude::*;
use glutin::surface::{Surface, SwapInterval, WindowSurface};
use rustc_hash::FxHashMap;

use super::system::make_current_surfaceless;
use crate::base::message;
use crate::platform::window::PresentHook;
use crate::queue::CanvasId;
use crate::render::{Fit, Host, Renderer};

pub struct Output {
    pub surface: Surface<WindowSurface>,
    pub size: UVec2,
    /// The size that the surface was last given.
    pub surface_size: UVec2,
    pub fit: Fit,
    /// The interval that the surface has yet to be given, which needs it to be current.
    pub pending_interval: Option<SwapInterval>,
    /// The surface must not outlive the window.
    pub _window: Arc<winit::window::Window>,
}

/// The surface of each canvas. The desktop adds them, and the host presents to them.
#[derive(Clone, Default)]
pub struct Outputs(Arc<Mutex<FxHashMap<CanvasId, Output>>>);

impl Outputs {
    pub fn lock(&self) -> MutexGuard<'_, FxHashMap<CanvasId, Output>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Binding {
    Released,
    Surfaceless,
    Surface(CanvasId),
}

pub struct GlutinHost {
    context: PossiblyCurrentContext,
    binding: Binding,
    /// `None` when headless.
    outputs: Option<Outputs>,
    before_present: Option<PresentHook>,
}

// SAFETY: the device's lock lets one thread at a time use the host, and the device releases the
// context before another thread may acquire it.
unsafe impl Send for GlutinHost {}

impl GlutinHost {
    /// The context has to be current, without a surface.
    pub fn new(
        context: PossiblyCurrentContext,
        outputs: Option<Outputs>,
        before_present: Option<PresentHook>,
    ) -> Self {
        Self { context, binding: Binding::Surfaceless, outputs, before_present }
    }

    fn bind(
        &mut self,
        binding: Binding,
        call: impl FnOnce(&PossiblyCurrentContext) -> glutin::error::Result<()>,
    ) {
        match call(&self.context) {
            Ok(()) => self.binding = binding,
            Err(cause) => {
                message::warn_once("make-current", format_args!("the driver's context was lost: {cause}"))
            }
        }
    }
}

impl Host for GlutinHost {
    fn acquire(&mut self) {
        // Asking the driver as well covers a program that has made a context of its own current since.
        if self.binding == Binding::Released || !self.context.is_current() {
            self.bind(Binding::Surfaceless, make_current_surfaceless);
        }
    }

    fn release(&mut self) {
        if self.binding != Binding::Released {
            self.bind(Binding::Released, PossiblyCurrentContext::make_not_current_in_place);
        }
    }

    fn forget(&mut self, canvas: CanvasId) {
        self.bind(Binding::Surfaceless, make_current_surfaceless);
        self.outputs.iter().for_each(|outputs| drop(outputs.lock().remove(&canvas)));
    }

    fn has_screen(&self) -> bool {
        self.outputs.is_some() || self.before_present.is_some()
    }

    fn present(&mut self, renderer: &mut Renderer, canvas: CanvasId) {
        self.before_present.into_iter().for_each(|hook| hook(renderer, canvas));
        let Some(outputs) = self.outputs.clone() else { return };
        let mut outputs = outputs.lock();
        let Some(output) = outputs.get_mut(&canvas) else { return };
        if std::mem::replace(&mut output.surface_size, output.size) != output.size
            && let [Some(width), Some(height)] = output.size.to_array().map(NonZeroU32::new)
        {
            // On Wayland, a surface that stays current keeps a buffer of its old size.
            self.bind(Binding::Surfaceless, make_current_surfaceless);
            output.surface.resize(&self.context, width, height);
        }
        if self.binding != Binding::Surface(canvas) {
            self.bind(Binding::Surface(canvas), |context| context.make_current(&output.surface));
            // A context's first surface sets its viewport and its scissor box.
            renderer.forget_driver_state();
        }
        if let Some(interval) = output.pending_interval.take() {
            // A driver that refuses keeps its own interval, which shows the same pictures.
            let _ = output.surface.set_swap_interval(&self.context, interval);
        }
        let copied = renderer.copy_to_window(canvas, output.size, output.fit);
        if let Err(cause) = copied
            .and_then(|()| output.surface.swap_buffers(&self.context).map_err(|cause| cause.to_string()))
        {
            message::warn_once("swap", format_args!("the window could not be updated: {cause}"));
        }
    }
}
