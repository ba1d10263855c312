//! Lends a WebGL 2 context to a device, and presents its canvases to the page's windows.

use std::ffi::{CStr, c_char, c_void};
use std::sync::atomic::AtomicU32;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::{Arc, Mutex, PoisonError};

use glam::Vec2;

use crate::base::message;
use crate::platform::web::page::{self, Waker};
use crate::platform::web::turns;
use crate::platform::window::{PresentHook, ScreenConfig, WindowError};
use crate::queue::CanvasId;
use crate::render::{Device, Fit, Host, Renderer};

unsafe extern "C" {
    fn emscripten_webgl_get_proc_address(name: *const c_char) -> *const c_void;
    fn emscripten_glGetBufferSubData(target: u32, offset: isize, size: isize, data: *mut c_void);
}

/// The windows whose pictures wait for the display.
#[derive(Clone, Default)]
pub struct PacedWindows(Arc<Mutex<Vec<CanvasId>>>);

impl PacedWindows {
    pub fn set(&self, canvases: impl Iterator<Item = CanvasId>) {
        *self.0.lock().unwrap_or_else(PoisonError::into_inner) = canvases.collect();
    }

    fn contains(&self, canvas: CanvasId) -> bool {
        self.0.lock().is_ok_and(|canvases| canvases.contains(&canvas))
    }
}

struct PageHost {
    context: u32,
    /// `None` when headless.
    paced: Option<PacedWindows>,
    before_present: Option<PresentHook>,
}

/// The context that Emscripten's functions act on, or 0.
static CURRENT: AtomicU32 = AtomicU32::new(0);

impl Host for PageHost {
    fn acquire(&mut self) {
        if CURRENT.swap(self.context, Relaxed) != self.context {
            page::glassic_make_current(self.context);
        }
    }

    /// There is no other thread to leave it to.
    fn release(&mut self) {}

    fn has_screen(&self) -> bool {
        self.paced.is_some() || self.before_present.is_some()
    }

    fn present(&mut self, renderer: &mut Renderer, canvas: CanvasId) {
        self.before_present.into_iter().for_each(|hook| hook(renderer, canvas));
        let Some(paced) = &self.paced else { return };
        if paced.contains(canvas) && page::glassic_is_unpainted(canvas.0) {
            turns::wait(None, Waker::Paint);
        }
        // The browser scales the picture.
        let size = renderer.size_of(canvas);
        if page::glassic_begin_picture(canvas.0, size.x, size.y) {
            if let Err(cause) = renderer.copy_to_window(canvas, size, Fit { scale: 1.0, offset: Vec2::ZERO })
            {
                message::warn_once("swap", format_args!("the window could not be updated: {cause}"));
            }
            page::glassic_end_picture(canvas.0);
        }
    }

    fn is_turn_over(&self) -> Option<bool> {
        Some(turns::is_over())
    }

    fn after_reading(&mut self) {
        turns::lengthen();
    }

    fn after_presenting(&mut self) {
        turns::end_if_over();
    }
}

/// A browser allows a page only a few contexts.
impl Drop for PageHost {
    fn drop(&mut self) {
        CURRENT.store(0, Relaxed);
        page::glassic_delete_context(self.context);
    }
}

fn load(name: &CStr) -> *const c_void {
    match name.to_bytes() {
        // Emscripten lists only the functions of OpenGL ES, and WebGL has this one in place of mapping.
        b"glGetBufferSubData" => emscripten_glGetBufferSubData as *const c_void,
        // SAFETY: the name is a C string.
        _ => unsafe { emscripten_webgl_get_proc_address(name.as_ptr()) },
    }
}

pub fn create_device(screen: &ScreenConfig, paced: Option<PacedWindows>) -> Result<Arc<Device>, WindowError> {
    let failure = |cause: &str| {
        WindowError::new(cause, "switch on the browser's graphics acceleration, or try another browser")
    };
    let context = page::glassic_create_context(paced.is_some());
    if context == 0 {
        return Err(failure("the browser gives no WebGL 2 context"));
    }
    let mut host = PageHost { context, paced, before_present: screen.before_present };
    host.acquire();
    // SAFETY: the context is current. Emscripten gives WebGL's functions, never our exports of the same names.
    let gl = unsafe { glow::Context::from_loader_function_cstr(load) };
    Device::new(Arc::new(gl), Box::new(host), None, screen.device).map_err(|cause| failure(&cause))
}

/// A context whose pictures appear nowhere.
pub fn headless_device(screen: &ScreenConfig) -> Result<Arc<Device>, WindowError> {
    create_device(screen, None)
}
