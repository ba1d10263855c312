//! Recording and replaying display lists.

use std::sync::Arc;

use glam::Vec4;

use super::Context;
use super::arrays::IndexType;
use crate::base::memory;
use crate::model::command::{Command, Setting};
use crate::model::geometry::Mesh;
use crate::model::handles::reserve_unique;
use crate::model::list::{
    CompiledList, Compiler, HARMLESS_CUT_OFFS, ListMode, MAX_NESTING, MAX_RECURSIVE_STEPS, MAX_STEPS, Step,
    TOO_MANY_STEPS,
};
use crate::model::state::{Attribute, RenderMode};
use crate::{Error, Result};

#[derive(Debug)]
pub(super) struct Recording {
    name: u32,
    mode: ListMode,
    /// An error says why the recording was abandoned, which `glEndList` reports (GL 1.5 §5.4).
    compiler: Result<Compiler>,
}

/// Recorded calls, whose geometry is uploaded once. It belongs to the context that recorded it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct DisplayList(pub(crate) u32);

impl Context {
    /// Records the calls that `record` makes, without executing them: `glNewList` and `glEndList`.
    ///
    /// Whatever the list does not set, such as a colour, comes from its caller.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut window = glassic::Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let square = gl.record_list(|gl| Ok(gl.rect([-1.0, -1.0], [1.0, 1.0])))?;
    /// gl.color([0.0, 1.0, 0.0]);
    /// gl.call_list(square)?;
    /// assert_eq!(gl.read_pixels([4, 4], [1, 1])?, [[0, 255, 0, 255]]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// When another list is being recorded, `record` fails, or memory runs out. No list is made then.
    #[doc(alias = "glNewList", alias = "glEndList")]
    pub fn record_list(&mut self, record: impl FnOnce(&mut Self) -> Result) -> Result<DisplayList> {
        let list = DisplayList(self.reserve_list_handles(1));
        let recorded = self.undoing_on_panic(|gl| gl.rerecord_list(list, record), |gl| gl.delete_list(list));
        recorded.inspect_err(|_| self.delete_list(list))?;
        Ok(list)
    }

    /// Replaces what `list` holds. Lists that call it draw the new contents from now on. A list that this context
    /// does not have is made anew.
    ///
    /// # Errors
    /// When another list is being recorded, `record` fails, or memory runs out. The list stays as it was then.
    #[doc(alias = "glNewList", alias = "glEndList")]
    pub fn rerecord_list(&mut self, list: DisplayList, record: impl FnOnce(&mut Self) -> Result) -> Result {
        self.define_list(list, ListMode::Compile, record)
    }

    /// As [`Context::rerecord_list`], but with [`ListMode::CompileAndExecute`] each call also takes effect at once:
    /// `glNewList` and `glEndList`.
    ///
    /// # Errors
    /// As [`Context::rerecord_list`]. What was executed before the failure is not undone.
    #[doc(alias = "glNewList", alias = "glEndList")]
    pub fn define_list(
        &mut self,
        list: DisplayList,
        mode: ListMode,
        record: impl FnOnce(&mut Self) -> Result,
    ) -> Result {
        self.new_list(list.0, mode)?;
        self.undoing_on_panic(record, |gl| gl.recording = None).inspect_err(|_| self.recording = None)?;
        self.end_list()
    }

    /// Executes a list: `glCallList`. Lists can call each other to a depth of 64.
    ///
    /// # Errors
    /// The first refusal of a call in the list. The calls after it are still executed.
    /// Nothing is executed if the list and those that it calls hold more than 2²⁶ commands, or 2¹⁶ if their
    /// calls multiply until that depth. Each 32 KiB of their vertices count as a command.
    #[doc(alias = "glCallList")]
    #[inline]
    pub fn call_list(&mut self, list: DisplayList) -> Result {
        self.run(&Command::CallList(list.0))
    }

    /// Makes `count` empty lists that follow each other, for [`Context::call_lists`]: `glGenLists`.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context) -> glassic::Result {
    /// // A font in which each byte's glyph is a bar of that height.
    /// let glyphs = gl.create_lists(256)?;
    /// for (height, &glyph) in (0_u16..).zip(&glyphs) {
    ///     gl.rerecord_list(glyph, |gl| {
    ///         gl.rect([0.0, 0.0], [1.0, height.into()]);
    ///         Ok(gl.translate([2.0, 0.0, 0.0]))
    ///     })?;
    /// }
    /// gl.list_base(Some(glyphs[0]));
    /// gl.call_lists(b"bars")
    /// # }
    /// ```
    ///
    /// # Errors
    /// When that many names or memory for them cannot be found.
    #[doc(alias = "glGenLists")]
    pub fn create_lists(&mut self, count: u32) -> Result<Vec<DisplayList>> {
        Error::memory("a call makes at most 16,777,216 lists").unless(count <= 1 << 24)?;
        let mut lists = memory::vec_with_capacity(count as usize)?;
        let first = self.reserve_list_handles(count);
        Error::memory("too few names are free").unless(first != 0 || count == 0)?;
        lists.extend((0..count).map(|offset| DisplayList(first + offset)));
        Ok(lists)
    }

    /// Chooses the list that the offsets of [`Context::call_lists`] count from: `glListBase`. `None` is the
    /// initial state.
    #[doc(alias = "glListBase")]
    pub fn list_base(&mut self, base: Option<DisplayList>) {
        self.set(Setting::ListBase(base.map_or(0, |list| list.0)));
    }

    /// Executes the lists at `offsets` from the list base, in turn: `glCallLists`. An offset that names no list
    /// does nothing.
    ///
    /// # Errors
    /// As [`Context::call_list`], for all the lists together.
    #[doc(alias = "glCallLists")]
    pub fn call_lists(&mut self, offsets: &[impl IndexType]) -> Result {
        let mut widened = memory::temporary_vec(offsets.len())?;
        widened.extend(offsets.iter().map(|&offset| offset.into()));
        self.run(&Command::CallLists(widened.into()))
    }

    /// Whether the list has not been deleted: `glIsList`.
    #[doc(alias = "glIsList")]
    pub fn is_list(&self, list: DisplayList) -> bool {
        self.lists.lock().names.contains(list.0)
    }

    /// Frees a list. Calling it does nothing afterwards: `glDeleteLists`.
    #[doc(alias = "glDeleteLists")]
    pub fn delete_list(&mut self, list: DisplayList) {
        self.delete_lists(list.0, 1);
    }

    /// As [`Context::generate_lists`], with names that no other context has.
    fn reserve_list_handles(&mut self, count: u32) -> u32 {
        reserve_unique(&mut self.lists.lock().names, count).unwrap_or(0)
    }

    /// Reserves `count` consecutive names and returns the first, or 0 if there are not that many.
    pub(crate) fn generate_lists(&mut self, count: u32) -> u32 {
        self.lists.lock().names.reserve(count).unwrap_or(0)
    }

    pub(crate) fn delete_lists(&mut self, first: u32, count: u32) {
        if count > 0 {
            self.lists.lock().delete(first..=first.saturating_add(count - 1));
        }
    }

    pub(crate) fn new_list(&mut self, name: u32, mode: ListMode) -> Result {
        Error::value("0 is not a list's name").unless(name != 0)?;
        Error::operation("another list is being recorded").unless(self.recording.is_none())?;
        self.recording = Some(Box::new(Recording { name, mode, compiler: Ok(Compiler::default()) }));
        Ok(())
    }

    /// Only now does the new list replace one of the same name.
    pub(crate) fn end_list(&mut self) -> Result {
        let recording = self.recording.take().ok_or(Error::operation("no list is being recorded"))?;
        let list = recording.compiler?.finish(self.optimizations())?;
        self.lists.lock().define(recording.name, list)
    }

    /// Marks the open list as failed, because memory ran out for one of its calls. The old list of its name stays.
    pub(crate) fn abandon_recording(&mut self) {
        self.recording.iter_mut().for_each(|recording| recording.compiler = Err(memory::EXHAUSTED));
    }

    /// The list that is being recorded, and its mode.
    pub(crate) fn open_list(&self) -> Option<(DisplayList, ListMode)> {
        self.recording.as_ref().map(|recording| (DisplayList(recording.name), recording.mode))
    }

    /// Whether an open list takes calls without executing them.
    pub(super) fn only_records(&self) -> bool {
        self.open_list().is_some_and(|(_, mode)| mode == ListMode::Compile)
    }

    /// Passes a call to the compiler, and says whether the call is also to be executed.
    #[inline]
    fn compile(&mut self, feed: impl FnOnce(&mut Compiler) -> Result) -> bool {
        self.recording.as_mut().is_none_or(|recording| {
            if let Ok(Err(error)) = recording.compiler.as_mut().map(feed) {
                recording.compiler = Err(error);
            }
            recording.mode == ListMode::CompileAndExecute
        })
    }

    #[inline(never)]
    pub(super) fn record(&mut self, command: &Command) -> Result {
        if self.compile(|compiler| compiler.record(command)) { self.execute(command) } else { Ok(()) }
    }

    #[inline(never)]
    pub(super) fn record_vertex(&mut self, position: Vec4) {
        if self.compile(|compiler| compiler.vertex(position)) {
            self.batcher.vertex(&mut self.state, position);
        }
    }

    #[inline(never)]
    pub(super) fn record_attribute(&mut self, attribute: Attribute, value: Vec4) {
        if self.compile(|compiler| compiler.attribute(attribute, value)) {
            self.store_attribute(attribute, value);
        }
    }

    /// Finds the list that a call is to run, if any, and counts its steps towards the limit.
    #[inline]
    fn list_to_run(&mut self, name: u32, is_single_call: bool) -> Result<Option<Arc<CompiledList>>> {
        let mut lists = self.lists.lock();
        let list = lists.get(name).filter(|_| self.list_depth < MAX_NESTING);
        if self.list_depth == 0 && is_single_call {
            let calls_no_list = list.as_ref().is_none_or(|list| !list.affects_calls);
            TOO_MANY_STEPS
                .unless(calls_no_list || lists.are_within_limit(0, &[name], self.state.list_base))?;
            self.list_steps = 0;
        }
        // The forecast can be wrong, so the steps are counted too.
        self.list_steps = self.list_steps.saturating_add(list.as_ref().map_or(1, |list| list.cost));
        if self.list_depth >= MAX_NESTING
            && self.list_steps > MAX_RECURSIVE_STEPS
            && lists.get(name).is_some_and(|list| list.affects_calls)
        {
            self.list_steps = self.list_steps.saturating_add(MAX_STEPS / (2 * HARMLESS_CUT_OFFS));
        }
        TOO_MANY_STEPS.unless(self.list_steps <= MAX_STEPS).map(|()| list)
    }

    /// A refused step does not stop the list; the first refusal is the result. A list of `glCallList`
    /// has the limit on steps to itself (`is_single_call`), and those of one `glCallLists` share it.
    #[inline(never)]
    pub(super) fn replay(&mut self, name: u32, is_single_call: bool) -> Result {
        let Some(list) = self.list_to_run(name, is_single_call)? else { return Ok(()) };
        let mut outcome = Ok(());
        self.list_depth += 1;
        for step in &list.steps {
            let result = match *step {
                Step::Run(ref command) => self.execute(command),
                Step::Draw(part) => self.draw_list_part(&list.mesh, part),
            };
            if result.is_err() && outcome.is_ok() {
                outcome = result;
            }
        }
        self.list_depth -= 1;
        outcome
    }

    #[inline]
    fn draw_list_part(&mut self, mesh: &Arc<Mesh>, part: u32) -> Result {
        self.require_outside_primitive()?;
        self.require_drawable()?;
        match self.state.has_uniforms_following_color()
            && self.state.pipeline.render_mode == RenderMode::Render
        {
            true => self.batcher.draw_part_by_color(&mut self.state, mesh, part),
            false => self.batcher.draw_part(&mut self.state, mesh, part),
        }
        Ok(())
    }

    pub(super) fn replay_each(&mut self, offsets: &[u32]) -> Result {
        let (base, mut outcome) = (self.state.list_base, Ok(()));
        if self.list_depth == 0 {
            TOO_MANY_STEPS.unless(self.lists.lock().are_within_limit(base, offsets, base))?;
            self.list_steps = 0;
        }
        for offset in offsets {
            outcome = outcome.and(self.replay(base.wrapping_add(*offset), false));
        }
        outcome
    }
}
