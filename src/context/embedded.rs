//! Legacy drawing on a glow context that the caller made.

#![allow(unsafe_code)]

use std::ffi::{CStr, c_void};
use std::sync::Arc;

use glam::UVec2;

use crate::base::message;
use crate::queue::Config;
use crate::render::{CallersHost, Device, LogicOpFunction, Renderer};
use crate::{Context, Error, Result};

/// The legacy pipeline inside an application that has its own window and its own modern drawing.
///
/// # Which GL state it disturbs
///
/// [`Embedded::draw`] draws into the framebuffer that is bound for drawing, and does not touch your
/// objects. Flat shading needs the provoking vertex to be the last, as it is initially, because glow
/// cannot set it. The context can be of OpenGL 3.3 or of OpenGL ES 3.0. The drawing depends on none
/// of the state below, as far as the context has that. Afterwards:
///
/// - the framebuffer bindings, the viewport, the scissor box and the clear colour are as you left them;
/// - these have **GL's initial values**, so set again those that you rely on: the program; the
///   vertex array; the array, copy, pixel and uniform buffer bindings (uniform binding points 0 and
///   1); the active texture, and the samplers and the 1D array, 2D, rectangle, 3D and cube map
///   textures of units 0 to 18; pixel storage; the depth range, line width, polygon mode and front
///   face; culling, polygon offset, sample coverage, stencil test, depth test and blending, with
///   their parameters; write masks; the other clear values;
/// - multisampling is **enabled**;
/// - these are **disabled**, and keep their parameters: scissor test, logic op, primitive restart,
///   rasteriser discard, clip distances, depth clamp, program point size, line and polygon smoothing,
///   sample mask, alpha to coverage, alpha to one, and sRGB conversion;
/// - the logic op is the one that was last drawn with;
/// - on ES, sRGB conversion is enabled, as it is there initially;
/// - everything else is untouched.
///
/// The legacy state, such as matrices, lights and lists, lasts from one call to the next.
///
/// ```no_run
/// # fn frame(driver: std::sync::Arc<glassic::glow::Context>) -> glassic::Result {
/// // SAFETY: the application keeps this context current.
/// let mut legacy = unsafe { glassic::Embedded::new(driver) }?;
/// legacy.draw([640, 480], |gl| {
///     gl.color([1.0, 0.5, 0.0]);
///     gl.rect([-0.5, -0.5], [0.5, 0.5]);
/// });
/// # Ok(()) }
/// ```
pub struct Embedded {
    context: Context,
    /// Safe code can swap the context for another, so the driver is not reached through that.
    device: Arc<Device>,
}

impl Embedded {
    /// Prepares to draw through `driver`. It disturbs state as [`Embedded::draw`] does.
    ///
    /// # Safety
    /// `driver` has to be the current context of this thread now, during every call of `draw`, and
    /// when the result is dropped.
    ///
    /// # Errors
    /// When the context is older than OpenGL 3.3, or than OpenGL ES 3.0.
    pub unsafe fn new(driver: Arc<glow::Context>) -> Result<Self> {
        // SAFETY: the caller's promise is the same, and null stands for no function.
        unsafe { Self::with_loader(driver, |_| std::ptr::null()) }
    }

    /// As [`Embedded::new`], with the function that `driver` was loaded through. It supplies what glow
    /// lacks, which is `glLogicOp`. Logic ops are then faster on desktop GL.
    ///
    /// # Safety
    /// As for [`Embedded::new`]. `load` has to give the address of the driver's function of that name, or null.
    ///
    /// # Errors
    /// When the context is older than OpenGL 3.3, or than OpenGL ES 3.0.
    pub unsafe fn with_loader(
        driver: Arc<glow::Context>,
        mut load: impl FnMut(&CStr) -> *const c_void,
    ) -> Result<Self> {
        // SAFETY: the caller vouches for the address, and null is `None`.
        let logic_op =
            unsafe { std::mem::transmute::<*const c_void, Option<LogicOpFunction>>(load(c"glLogicOp")) };
        const UNFIT: Error =
            Error::operation("the context cannot be used: OpenGL 3.3 or OpenGL ES 3.0 is needed");
        let device = Device::new(driver, Box::new(CallersHost), logic_op, Config::default())
            .inspect_err(|cause| message::warn_once("embedded", cause))
            .or(Err(UNFIT))?;
        let canvas = device.with_renderer(|renderer| {
            let canvas = renderer.borrow_framebuffer(None, UVec2::ZERO);
            renderer.return_framebuffer();
            canvas
        });
        Ok(Self { context: Context::new(Arc::clone(&device), canvas.ok_or(UNFIT)?), device })
    }

    /// Runs `draw`, and hands everything that it drew to the driver.
    ///
    /// `size` is that of the bound framebuffer in pixels. Whenever it changes, the legacy viewport is
    /// set to cover it. Make no GL calls of your own inside `draw`.
    pub fn draw<T>(&mut self, size: impl Into<UVec2>, draw: impl FnOnce(&mut Context) -> T) -> T {
        let (size, previous) = (size.into(), self.context.canvas());
        let borrow = |renderer: &mut Renderer| renderer.borrow_framebuffer(Some(previous.id), size);
        if let Some(canvas) = self.device.with_renderer(borrow) {
            self.context.retarget(canvas);
        }
        let lent = Lent(self);
        draw(&mut lent.0.context)
    }
}

impl std::fmt::Debug for Embedded {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Embedded").field("context", &self.context).finish_non_exhaustive()
    }
}

/// Gives the application its state back, even if its drawing panics.
struct Lent<'a>(&'a mut Embedded);

impl Drop for Lent<'_> {
    fn drop(&mut self) {
        self.0.context.end_frame();
        self.0.device.with_renderer(|renderer| renderer.return_framebuffer());
    }
}

impl Drop for Embedded {
    fn drop(&mut self) {
        self.device.with_renderer(|renderer| renderer.delete_everything());
        // A context that was swapped out of `draw` must not reach the driver later.
        self.device.close();
    }
}
