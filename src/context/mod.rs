//! The safe API, which is the implementation: the C exports only convert and call it.
//!
//! Only this folder can reach a context's batcher, or change its state. It lends the state to the batcher for a draw.
//!
//! Every call that a list can hold takes one path: it becomes a [`Command`], which is recorded if a
//! list is open, and executed unless the list only compiles.

mod arrays;
mod canvas;
mod debug_output;
mod drawing;
mod embedded;
mod execute;
mod getters;
pub(crate) mod images;
mod lists;
mod pipeline;
mod presentation;
pub(crate) mod programs;
mod queries;
mod refusal;
mod settings;
mod sharing;
mod source_bytes;
mod system;
#[cfg(test)]
mod tests;

use std::marker::PhantomData;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::Arc;

pub use arrays::{Array, ArrayElement, Arrays, BufferObject, IndexType, Indices};
pub(crate) use arrays::{ArraySource, ClientMemory, InterleavedFormat};
pub use drawing::PrimitiveBuilder;
pub use embedded::Embedded;
pub use getters::StateView;
pub(crate) use getters::Value;
pub(crate) use images::WINDOW_IS_BOUND;
pub use lists::DisplayList;
pub use queries::{FeedbackRecord, FeedbackVertex, Hit, Query};
pub(crate) use refusal::Refusal;
pub(crate) use sharing::ShareGroup;
pub(crate) use source_bytes::SourceBytes;

use self::arrays::ArrayCache;
use self::debug_output::DebugOutput;
use self::drawing::ShapeCache;
use self::lists::Recording;
use self::presentation::Presentation;
use self::queries::Queries;
use self::system::SizeSource;
use crate::base::optimizations::Optimizations;
use crate::base::shared::Shared;
use crate::batch::{Batcher, ObservedEvent, Observer};
use crate::model::command::{Command, Setting};
use crate::model::geometry::Generics;
use crate::model::list::Lists;
use crate::model::state::{Buffers, State};
use crate::queue::{Canvas, QueueSink};
use crate::render::Device;
use crate::{Error, Result};

/// The legacy pipeline: its state, its display lists, and the framebuffer that it draws into.
///
/// A `Window` or an [`Embedded`](crate::Embedded) lends one out. Each method is the GL call that it
/// names, and starts from GL's initial state. A method that GL can refuse returns a [`Result`], and a
/// refused call changes nothing. While a list is being recorded, calls are only stored, so most
/// errors come from [`Context::call_list`].
///
/// A handle, such as a [`Texture`](crate::Texture), belongs to the context that made it, and to those that share
/// its objects. Any other context treats it as a handle that has been deleted.
pub struct Context {
    state: State,
    batcher: Batcher,
    device: Arc<Device>,
    presentation: Presentation,
    lists: Shared<Lists>,
    recording: Option<Box<Recording>>,
    /// How many lists are being replayed.
    list_depth: u32,
    /// How many steps the outermost of those lists has taken so far.
    list_steps: u32,
    shapes: ShapeCache,
    array_cache: ArrayCache,
    /// Whether GLUT's solid shapes are drawn with their normals sticking out.
    shows_normals: bool,
    /// Where GLUT's shapes go besides the conventional attributes.
    shape_generics: Generics,
    queries: Queries,
    /// The accumulation buffer, bottom row first. It is empty until it is used.
    accumulation: Vec<glam::Vec4>,
    /// Tells the framebuffer's size, if the window system owns the framebuffer.
    size_source: Option<SizeSource>,
    /// What `glGetError` will report.
    first_error: Option<Error>,
    debug_output: DebugOutput,
    /// A driver's context is current on one thread.
    _not_send: PhantomData<*const ()>,
}

impl Context {
    pub(crate) fn new(device: Arc<Device>, canvas: Canvas) -> Self {
        Self::with_sink(device.clone(), device, canvas)
    }

    /// A context whose queues go to `sink` instead of the device, so that a test can read them.
    pub(crate) fn with_sink(device: Arc<Device>, sink: Arc<dyn QueueSink>, canvas: Canvas) -> Self {
        Self {
            state: State::new(canvas.size, canvas.format.is_double_buffered, canvas.format.is_indexed),
            batcher: Batcher::new(sink, canvas, device.limits().table_entries, device.config().optimizations),
            device,
            presentation: Presentation::default(),
            lists: Shared::default(),
            recording: None,
            list_depth: 0,
            list_steps: 0,
            shapes: ShapeCache::default(),
            array_cache: ArrayCache::default(),
            shows_normals: false,
            shape_generics: [None; 3],
            queries: Queries::default(),
            accumulation: Vec::new(),
            size_source: None,
            first_error: None,
            debug_output: DebugOutput::default(),
            _not_send: PhantomData,
        }
    }

    /// A read-only view, for the layers above.
    #[inline(always)]
    pub(crate) fn state(&self) -> &State {
        &self.state
    }

    pub(crate) fn optimizations(&self) -> Optimizations {
        self.device.config().optimizations
    }

    /// Returns the observer that the context had.
    pub(crate) fn replace_observer(&mut self, observer: Option<Observer>) -> Option<Observer> {
        self.batcher.observation.replace(observer)
    }

    pub(crate) fn is_observed(&self) -> bool {
        self.batcher.observation.is_on()
    }

    /// Records the command if a list is open, and executes it unless that list only compiles.
    #[inline(always)]
    pub(crate) fn run(&mut self, command: &Command) -> Result {
        if self.recording.is_some() { self.record(command) } else { self.execute(command) }
    }

    /// Whether a call may skip its [`Command`]: no list records it, and no primitive refuses it.
    #[inline(always)]
    pub(crate) fn executes_at_once(&self) -> bool {
        self.recording.is_none() && !self.batcher.is_in_primitive()
    }

    /// Runs a command for a method that returns no `Result`. An error goes to [`Context::take_error`].
    #[inline(always)]
    pub(crate) fn run_infallible(&mut self, command: &Command) {
        if let Err(error) = self.run(command) {
            self.note_error(error);
        }
    }

    pub(crate) fn set(&mut self, setting: Setting) {
        self.run_infallible(&Command::Set(setting));
    }

    pub(crate) fn try_set(&mut self, setting: Setting) -> Result {
        self.run(&Command::Set(setting))
    }

    /// Runs the application's `body`, and `undo` only if that panics. An application that catches the panic
    /// then finds no pair of calls left open.
    pub(crate) fn undoing_on_panic<T>(
        &mut self,
        body: impl FnOnce(&mut Self) -> T,
        undo: impl FnOnce(&mut Self),
    ) -> T {
        catch_unwind(AssertUnwindSafe(|| body(self))).unwrap_or_else(|panic| {
            undo(self);
            resume_unwind(panic)
        })
    }

    /// Runs the application's `body` and then `close`, even if `body` fails or panics. The first error is the result.
    #[inline]
    pub(crate) fn closing<T>(
        &mut self,
        body: impl FnOnce(&mut Self) -> Result<T>,
        close: impl Fn(&mut Self) -> Result,
    ) -> Result<T> {
        let result = self.undoing_on_panic(body, |gl| _ = close(gl));
        let closed = close(self);
        result.and_then(|value| closed.map(|()| value))
    }

    /// The check that opens every call which is never recorded.
    pub(crate) fn require_outside_primitive(&self) -> Result {
        Error::INSIDE_PRIMITIVE.unless(!self.batcher.is_in_primitive())
    }

    /// Refuses a Rust call that acts at once on what a recorded call, such as a binding, was meant to choose.
    fn require_executing(&self) -> Result {
        Error::operation("a list cannot hold the call, and the calls before it have only been recorded")
            .unless(!self.only_records())
    }

    /// Keeps the first error until it is taken, and tells the observer and the debug callback of each.
    #[cold]
    pub(crate) fn note_error(&mut self, error: Error) {
        self.first_error.get_or_insert(error);
        self.notify(ObservedEvent::Refusal(error));
        self.debug_output.send(error);
    }

    #[inline(always)]
    pub(crate) fn notify(&mut self, event: ObservedEvent) {
        if let ObservedEvent::Clear(buffers) = event {
            self.presentation.color_clears += u64::from(buffers.contains(Buffers::COLOR));
        }
        self.batcher.notify(&self.state, event);
    }

    /// Returns the first error that no method could return, and forgets it: `glGetError`.
    ///
    /// A method without a [`Result`] can still fail. [`Context::draw`] does if the bound framebuffer object is
    /// incomplete, for instance.
    #[doc(alias = "glGetError")]
    pub fn take_error(&mut self) -> Option<Error> {
        self.first_error.take().or_else(|| self.batcher.deferred_error.take())
    }
}

impl std::fmt::Debug for Context {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Context").field("size", &self.size()).finish_non_exhaustive()
    }
}
