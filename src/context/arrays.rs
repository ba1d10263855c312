//! Drawing from arrays, directly or into a list.

use glam::Vec4;

use super::Context;
use crate::batch::Elements;
use crate::model::command::Command;
use crate::model::state::{ArrayPointer, Attributes, Current};
use crate::{Primitive, Result};

impl Context {
    /// The attributes whose arrays a draw of `primitive` has to read. Programs leave others enabled
    /// that point at freed memory, and drivers let them.
    pub(crate) fn attributes_needed(&mut self, primitive: Primitive) -> Result<Attributes> {
        if self.recording.is_some() {
            return Ok(Attributes::ALL);
        }
        self.require_outside_primitive()?;
        self.require_drawable()?;
        Ok(self.batcher.attributes_read(&mut self.state, primitive))
    }

    /// Lets the driver read the arrays itself, and says whether it can.
    #[inline]
    pub(crate) fn draw_from_buffers(
        &mut self,
        primitive: Primitive,
        first: u32,
        len: u32,
        indices: Option<&ArrayPointer>,
    ) -> Result<bool> {
        if !self.executes_at_once() {
            return Ok(false);
        }
        self.require_drawable()?;
        self.batcher.draw_from_buffers(&mut self.state, primitive, first..first + len, indices)
    }

    /// Draws one primitive, after [`Context::attributes_needed`] has allowed it. `fetch` returns a
    /// vertex's position and stores its `supplied` attributes.
    pub(crate) fn draw_elements(
        &mut self,
        elements: Elements,
        supplied: Attributes,
        fetch: impl FnMut(u32, &mut Current) -> Vec4,
    ) -> Result {
        if self.recording.is_none() {
            self.batcher.draw_elements(&mut self.state, elements, fetch);
            return Ok(());
        }
        elements.claim_mesh(supplied)?;
        self.record(&Command::Shape(elements.to_mesh(supplied, fetch)))
    }
}
