//! Display lists: their compiled form, and the table of them.

mod compiler;

use std::ops::RangeInclusive;
use std::sync::Arc;

pub(crate) use compiler::Compiler;
use rustc_hash::FxHashMap;

use crate::command::Command;
use crate::geometry::Mesh;
use crate::names::Names;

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
}

#[derive(Debug, Default)]
pub(crate) struct Lists {
    /// Includes names that were generated but never defined, which count as empty lists.
    pub names: Names,
    compiled: FxHashMap<u32, Arc<CompiledList>>,
}

impl Lists {
    pub fn get(&self, name: u32) -> Option<Arc<CompiledList>> {
        self.compiled.get(&name).cloned()
    }

    pub fn define(&mut self, name: u32, list: CompiledList) {
        self.names.insert(name..=name);
        self.compiled.insert(name, Arc::new(list));
    }

    pub fn delete(&mut self, names: RangeInclusive<u32>) {
        // Either side may be huge, so walk the smaller.
        if ((names.end() - names.start()) as usize) < self.compiled.len() {
            names.clone().for_each(|name| drop(self.compiled.remove(&name)));
        } else {
            self.compiled.retain(|name, _| !names.contains(name));
        }
        self.names.remove(names);
    }
}
