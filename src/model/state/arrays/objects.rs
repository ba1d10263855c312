//! Vertex array objects. The bound one's contents are in [`ClientArrays`], and the others wait here.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{BufferObjects, BufferTarget, ClientArrays, Pointers, initial_pointers};
use crate::base::names::Names;
use crate::base::sweep::SweepBudget;
use crate::{Error, Result};

#[derive(Debug)]
struct UnboundObject {
    pointers: Pointers,
    elements: u32,
}

#[derive(Debug, Default)]
pub(crate) struct VertexArrays {
    pub names: Names,
    /// The objects that have been bound before, and are not bound now.
    unbound: FxHashMap<u32, UnboundObject>,
    /// Buffers that were deleted while an unbound object may have named them, with their sizes.
    orphans: Vec<(u32, usize)>,
    budget: SweepBudget,
}

impl VertexArrays {
    pub fn exists(&self, arrays: &ClientArrays, name: u32) -> bool {
        name != 0 && (name == arrays.object || self.unbound.contains_key(&name))
    }

    pub fn bind(&mut self, arrays: &mut ClientArrays, name: u32) -> Result {
        if name == arrays.object {
            return Ok(());
        }
        let mut object = match self.unbound.remove(&name) {
            Some(known) => known,
            None if self.names.contains(name) => UnboundObject { pointers: initial_pointers(), elements: 0 },
            None => return Err(Error::operation("glGenVertexArrays did not give out that name")),
        };
        std::mem::swap(&mut object.pointers, &mut arrays.pointers);
        std::mem::swap(&mut object.elements, &mut arrays.bound[BufferTarget::ElementArray as usize]);
        self.unbound.insert(std::mem::replace(&mut arrays.object, name), object);
        Ok(())
    }

    /// `name` is not 0.
    pub fn delete(&mut self, arrays: &mut ClientArrays, name: u32) -> Result {
        if name == arrays.object {
            self.bind(arrays, 0)?;
        }
        self.names.remove(name..=name);
        self.unbound.remove(&name);
        Ok(())
    }

    /// Unbinds a buffer and frees its name. Objects that are not bound keep its contents.
    pub fn delete_buffer(&mut self, arrays: &mut ClientArrays, buffers: &mut BufferObjects, name: u32) {
        buffers.names.remove(name..=name);
        let Some(buffer) = buffers.objects.get_mut(&name).filter(|buffer| !buffer.is_deleted) else { return };
        (buffer.is_deleted, buffer.mapping) = (true, None);
        arrays.bound.iter_mut().filter(|bound| **bound == name).for_each(|bound| *bound = 0);
        // An offset into the buffer must not be taken for an address.
        for pointer in arrays.pointers.iter_mut().filter(|pointer| pointer.buffer == name) {
            (pointer.buffer, pointer.address) = (0, 0);
        }
        self.orphans.push((name, buffer.bytes.len()));
        self.budget.add(buffer.bytes.len());
        if self.unbound.is_empty() || self.budget.is_spent() {
            self.sweep(arrays, buffers);
        }
    }

    fn sweep(&mut self, arrays: &ClientArrays, buffers: &mut BufferObjects) {
        let bound = (&arrays.pointers, arrays.bound[BufferTarget::ElementArray as usize]);
        let objects = self.unbound.values().map(|object| (&object.pointers, object.elements)).chain([bound]);
        let needed: FxHashSet<u32> = objects
            .flat_map(|(pointers, elements)| pointers.iter().map(|pointer| pointer.buffer).chain([elements]))
            .collect();
        for (name, bytes) in self.orphans.extract_if(.., |(name, _)| !needed.contains(name)) {
            self.budget.remove(bytes);
            // The program may have made a new buffer of that name.
            if !buffers.exists(name) {
                buffers.objects.remove(&name);
            }
        }
        self.budget.renew();
    }
}
