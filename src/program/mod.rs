//! The shaders and programs of GL 2.0.

use crate::names::Names;
use crate::shared::Shared;
use crate::state::Tracked;

/// A call about programs that a display list can hold.
#[derive(Clone, Debug)]
pub(crate) enum ProgramCommand {
    Use(u32),
}

/// Shaders and programs have one space of names.
#[derive(Debug, Default)]
pub(crate) struct ProgramObjects {
    pub names: Names,
}

#[derive(Debug, Default)]
pub(crate) struct ProgramState {
    pub objects: Shared<ProgramObjects>,
    pub current: Tracked<u32>,
}

impl ProgramState {
    #[inline]
    pub fn is_touched(&self) -> bool {
        self.current.is_touched()
    }
}
