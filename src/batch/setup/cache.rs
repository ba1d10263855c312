//! Remembers the setups that the open queue holds, so that a draw under unchanged state derives none.

use rustc_hash::FxHashMap;

use super::DrawKind;
use crate::model::state::{BoundNames, State};
use crate::queue::{Canvas, Queue, Setup};

/// Its numbers are indices into the setups of one queue.
#[derive(Default)]
pub struct SetupCache {
    /// For each kind of draw, the setup that matches the state, if that is known.
    current: [Option<u32>; DrawKind::COUNT],
    /// The setups that were derived since anything but the texture bindings changed. Programs often switch
    /// between a few textures and change nothing else.
    by_bindings: FxHashMap<(DrawKind, BoundNames), u32>,
    /// Whether only the bindings have changed since a setup was last derived.
    is_only_rebound: bool,
}

impl SetupCache {
    #[inline]
    pub fn get(&self, kind: DrawKind) -> Option<u32> {
        self.current[kind as usize]
    }

    /// Finds the setup for the state in `queue`, or adds it there.
    #[inline(never)]
    pub fn derive(&mut self, queue: &mut Queue, state: &State, kind: DrawKind, canvas: &Canvas) -> u32 {
        let mut derive = || {
            let setup = Setup::new(state, kind, &canvas.target());
            queue.find_setup(&setup).unwrap_or_else(|| queue.push_setup(setup))
        };
        let index = if std::mem::replace(&mut self.is_only_rebound, true) {
            *self.by_bindings.entry((kind, *state.textures.bound_names)).or_insert_with(derive)
        } else {
            self.by_bindings.clear();
            derive()
        };
        *self.current[kind as usize].insert(index)
    }

    #[inline]
    pub fn note_new_bindings(&mut self) {
        self.current = Default::default();
    }

    #[inline]
    pub fn note_new_state(&mut self) {
        (self.current, self.is_only_rebound) = Default::default();
    }

    pub fn note_new_queue(&mut self) {
        self.note_new_state();
        self.by_bindings.clear();
    }

    #[inline]
    pub fn len(&self) -> usize {
        self.by_bindings.len()
    }
}
