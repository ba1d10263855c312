//! Selection: which named objects lie in the view volume (GL 1.5 §5.2).

use crate::Result;
use crate::base::memory;
use crate::context::Context;
use crate::model::command::Command;
use crate::model::state::{NameChange, RenderMode};

/// Something that [`Context::select`] found in the view volume. It stands for all that was drawn between two
/// changes of the name stack.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Hit {
    /// The name stack at that time, outermost name first.
    pub names: Vec<u32>,
    /// The window depth of its nearest point, from 0 to 1.
    pub near: f32,
    /// The window depth of its farthest point.
    pub far: f32,
}

impl Hit {
    /// The hit that comes nearest to the eye, which is the one to pick. Of equals it is the first.
    pub fn nearest(hits: &[Self]) -> Option<&Self> {
        hits.iter().min_by(|a, b| a.near.total_cmp(&b.near))
    }

    /// Reads the words of a selection buffer.
    fn read_all(mut words: &[u32]) -> Result<Vec<Self>> {
        let mut hits = Vec::new();
        while let Some((&[count, near, far], rest)) = words.split_first_chunk()
            && let Some((stack, rest)) = rest.split_at_checked(count as usize)
        {
            let [near, far] = [near, far].map(|depth| (f64::from(depth) / f64::from(u32::MAX)) as f32);
            let mut names = memory::vec_with_capacity(stack.len())?;
            names.extend_from_slice(stack);
            memory::push(&mut hits, Self { names, near, far })?;
            words = rest;
        }
        Ok(hits)
    }
}

impl Context {
    /// Runs `draw` without changing the picture, and returns what fell into the view volume, in drawing order.
    ///
    /// To pick what is under the pointer, first narrow the projection to a few pixels around it. The name
    /// stack starts empty.
    ///
    /// ```
    /// # #[cfg(feature = "window")] {
    /// # let mut window = glassic::Window::headless([8, 8])?;
    /// # let gl = window.gl();
    /// let hits = gl.select(|gl| {
    ///     gl.with_name(1, |gl| Ok(gl.rect([5.0, 5.0], [6.0, 6.0])))?;
    ///     gl.with_name(2, |gl| Ok(gl.rect([0.0, 0.0], [0.5, 0.5])))
    /// })?;
    /// assert_eq!(glassic::Hit::nearest(&hits).unwrap().names, [2]);
    /// # }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// When selection or feedback is already under way, a list is being recorded, `draw` fails, or memory runs out.
    #[doc(alias = "glRenderMode", alias = "glSelectBuffer")]
    pub fn select(&mut self, draw: impl FnOnce(&mut Self) -> Result) -> Result<Vec<Hit>> {
        Hit::read_all(&self.gather(RenderMode::Select, draw)?)
    }

    /// Runs `body` with `name` on top of the name stack, and takes it off even if `body` fails or panics.
    ///
    /// The name stack is ignored outside [`Context::select`], so one function can serve drawing and picking.
    ///
    /// # Errors
    /// When the stack is full, or `body` fails.
    #[doc(alias = "glPushName", alias = "glPopName")]
    pub fn with_name<T>(&mut self, name: u32, body: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        self.push_name(name)?;
        self.closing(body, Self::pop_name)
    }

    /// Puts a name on the name stack: `glPushName`.
    ///
    /// # Errors
    /// When the stack is full. It holds 64 names.
    #[doc(alias = "glPushName")]
    pub fn push_name(&mut self, name: u32) -> Result {
        self.run(&Command::Names(NameChange::Push(name)))
    }

    /// Takes the top name off the name stack: `glPopName`.
    ///
    /// # Errors
    /// When the stack is empty.
    #[doc(alias = "glPopName")]
    pub fn pop_name(&mut self) -> Result {
        self.run(&Command::Names(NameChange::Pop))
    }

    /// Replaces the top name of the name stack: `glLoadName`.
    ///
    /// # Errors
    /// When the stack is empty.
    #[doc(alias = "glLoadName")]
    pub fn load_name(&mut self, name: u32) -> Result {
        self.run(&Command::Names(NameChange::Load(name)))
    }

    /// Empties the name stack: `glInitNames`.
    #[doc(alias = "glInitNames")]
    pub fn init_names(&mut self) {
        self.run_infallible(&Command::Names(NameChange::Clear));
    }

    pub(in crate::context) fn change_names(&mut self, change: NameChange) -> Result {
        match self.state.pipeline.render_mode {
            RenderMode::Select => self.state.selection.change_names(change),
            _ => Ok(()),
        }
    }
}
