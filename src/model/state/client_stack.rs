//! Saving and restoring the client's groups of state (GL 2.1 §6.1.15).

use super::attribute_stack::{EMPTY, FULL};
use super::{ATTRIBUTE_STACK_DEPTH, BufferTarget, ClientArrays, PixelStore, State};
use crate::Result;

#[derive(Debug)]
pub(crate) struct SavedClientAttributes {
    pixel_store: Option<[PixelStore; 2]>,
    arrays: Option<ClientArrays>,
    bound: [u32; BufferTarget::COUNT],
}

impl State {
    pub fn push_client_attributes(&mut self, saves_pixel_store: bool, saves_arrays: bool) -> Result {
        FULL.unless(self.saved_client.len() < ATTRIBUTE_STACK_DEPTH)?;
        self.saved_client.push(SavedClientAttributes {
            pixel_store: saves_pixel_store.then_some([self.pack, self.unpack]),
            arrays: saves_arrays.then(|| self.arrays.clone()),
            bound: self.arrays.bound,
        });
        Ok(())
    }

    pub fn pop_client_attributes(&mut self) -> Result {
        const FOR_PIXELS: std::ops::RangeFrom<usize> = BufferTarget::PixelPack as usize..;
        let saved = self.saved_client.pop().ok_or(EMPTY)?;
        let for_pixels = if saved.pixel_store.is_some() { saved.bound } else { self.arrays.bound };
        if let Some(stores) = saved.pixel_store {
            [self.pack, self.unpack] = stores;
        }
        // Nothing is restored into a vertex array object that was deleted meanwhile.
        if let Some(arrays) = saved.arrays
            && self.vertex_arrays.bind(&mut self.arrays, arrays.object).is_ok()
        {
            self.arrays = arrays;
        }
        self.arrays.bound[FOR_PIXELS].copy_from_slice(&for_pixels[FOR_PIXELS]);
        let buffers = self.buffers.lock();
        let is_gone = |name: &&mut u32| !buffers.objects.contains_key(name);
        self.arrays.bound.iter_mut().filter(is_gone).for_each(|name| *name = 0);
        Ok(())
    }
}
