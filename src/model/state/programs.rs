//! The program that a context uses, and the table of shaders and programs that it may share.

use std::sync::Arc;

use glam::Vec4;

use super::{TextureTarget, Tracked};
use crate::base::shared::Shared;
use crate::model::program::{Executable, ProgramObjects};

/// The program that a context draws with.
#[derive(Clone, Debug)]
pub(crate) struct InUse {
    pub name: u32,
    /// The executable stays in use even if the program is linked again and that fails.
    pub executable: Arc<Executable>,
    /// Whether samplers of different types name one unit, so that nothing can be drawn.
    pub has_conflict: bool,
    /// The unit and the target of each sampler, if the fixed fragment stage uses units beside them.
    pub samplers_beside_fixed: Vec<(usize, TextureTarget)>,
}

#[derive(Debug, Default)]
pub(crate) struct ProgramState {
    pub objects: Shared<ProgramObjects>,
    /// A change to its samplers counts as a change to this.
    pub in_use: Tracked<Option<InUse>>,
    /// Whether a uniform was set since a draw last looked.
    pub has_new_values: bool,
    /// What generic attribute 0 was last given outside a primitive. Since GL 3.1 it keeps a value like
    /// the others, and programs that let the linker choose locations rely on that.
    pub attribute_zero: Option<Vec4>,
}

impl ProgramState {
    #[inline]
    pub fn is_dirty(&self) -> bool {
        self.in_use.is_dirty()
    }

    #[inline]
    pub fn executable(&self) -> Option<&Arc<Executable>> {
        self.in_use.as_ref().map(|in_use| &in_use.executable)
    }

    pub fn has_vertex_shader(&self) -> bool {
        self.executable().is_some_and(|executable| executable.code.vertex.is_some())
    }

    /// The position of each vertex in a draw that has no array of positions.
    pub fn constant_position(&self) -> Vec4 {
        self.attribute_zero.unwrap_or(Vec4::W)
    }

    /// The name of the program in use, or 0.
    pub fn name_in_use(&self) -> u32 {
        self.in_use.as_ref().map_or(0, |in_use| in_use.name)
    }
}
