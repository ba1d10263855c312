//! Display lists: their compiled form, and the table of them.
//!
//! A compiled list never changes, and names the lists that it calls. So redefining one invalidates nothing.

mod call_limit;
mod compiler;
mod size_limit;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;
use std::sync::Arc;

use call_limit::Forecasts;
pub(crate) use call_limit::{HARMLESS_CUT_OFFS, MAX_RECURSIVE_STEPS, MAX_STEPS, TOO_MANY_STEPS};
pub(crate) use compiler::Compiler;
use rustc_hash::FxHashMap;

use crate::Result;
use crate::base::memory;
use crate::base::names::Names;
use crate::model::command::Command;
use crate::model::geometry::Mesh;

pub(crate) const MAX_NESTING: u32 = 64;

gl_enum! {
    /// Whether the calls that a list records also take effect at once.
    pub enum ListMode {
        Compile = GL_COMPILE,
        CompileAndExecute = GL_COMPILE_AND_EXECUTE,
    }
}

#[derive(Debug)]
pub(crate) enum Step {
    Run(Command),
    /// Draws this part of the list's mesh.
    Draw(u32),
}

/// All of a list's geometry in one mesh, and what to do between its parts.
#[derive(Debug)]
pub(crate) struct CompiledList {
    pub steps: Box<[Step]>,
    pub mesh: Arc<Mesh>,
    /// Whether any step [affects which lists are called](Step::affects_calls).
    pub affects_calls: bool,
    /// What a call counts towards [`MAX_STEPS`], without the lists that it calls.
    pub cost: u32,
}

type Table = FxHashMap<u32, Arc<CompiledList>>;

#[derive(Debug, Default)]
pub(crate) struct Lists {
    /// This includes names that were generated but never defined, which count as empty lists.
    pub names: Names,
    compiled: Table,
    forecasts: Forecasts,
}

impl Lists {
    pub fn get(&self, name: u32) -> Option<Arc<CompiledList>> {
        self.compiled.get(&name).cloned()
    }

    pub fn define(&mut self, name: u32, list: CompiledList) -> Result {
        self.compiled.try_reserve(1).or(Err(memory::EXHAUSTED))?;
        self.names.insert(name..=name);
        self.compiled.insert(name, Arc::new(list));
        self.forecasts = Forecasts::default();
        Ok(())
    }

    pub fn delete(&mut self, names: RangeInclusive<u32>) {
        // Either side may be huge, so walk the smaller.
        if ((names.end() - names.start()) as usize) < self.compiled.len() {
            names.clone().for_each(|name| drop(self.compiled.remove(&name)));
        } else {
            self.compiled.retain(|name, _| !names.contains(name));
        }
        self.names.remove(names);
        self.forecasts = Forecasts::default();
    }
}
