//! Draws from Rust's [`Arrays`], once each element that the draw names is known to exist.

use std::ops::Range;

use super::{ArraySource, Arrays, ClientMemory, Indices};
use crate::context::{Context, PrimitiveBuilder, Refusal};
use crate::model::state::ArrayPointer;
use crate::{Error, Primitive, Result};

/// The slices of one draw. An address only picks one of them, and is never followed.
struct Slices<'a> {
    arrays: &'a Arrays<'a>,
    indices: &'a [u8],
}

impl ClientMemory for Slices<'_> {
    #[inline]
    fn bytes(&self, address: usize, range: Range<usize>) -> Option<&[u8]> {
        self.arrays
            .slices()
            .chain([self.indices])
            .find_map(|bytes| bytes.get(address.checked_sub(bytes.as_ptr().addr())?..)?.get(range.clone()))
    }
}

impl Context {
    /// Draws a primitive from the elements of `arrays` in `range`: `glDrawArrays`.
    ///
    /// A display list keeps a copy of the elements.
    ///
    /// # Errors
    /// When an array does not suit its attribute, the range reaches beyond an array's end, or a buffer object was
    /// deleted.
    #[doc(alias = "glDrawArrays", alias = "glBindVertexArray")]
    pub fn draw_arrays(&mut self, primitive: Primitive, arrays: &Arrays, range: Range<usize>) -> Result {
        self.multi_draw_arrays(primitive, arrays, &[range])
    }

    /// Draws one primitive for each of `ranges`: `glMultiDrawArrays`.
    ///
    /// # Errors
    /// As [`Context::draw_arrays`]. If a buffer object is too short, the ranges before that one are still drawn.
    #[doc(alias = "glMultiDrawArrays")]
    pub fn multi_draw_arrays(
        &mut self,
        primitive: Primitive,
        arrays: &Arrays,
        ranges: &[Range<usize>],
    ) -> Result {
        Error::value("the range ends before it starts")
            .unless(ranges.iter().all(|range| range.start <= range.end))?;
        arrays.require_elements(ranges.iter().map(|range| range.end).max().unwrap_or(0))?;
        let memory = Slices { arrays, indices: &[] };
        self.using_arrays(arrays, |gl| {
            ranges.iter().try_for_each(|range| {
                gl.draw_client_arrays(&memory, primitive, range.start as u32, range.len() as u32, None)
            })
        })
    }

    /// Draws a primitive from the elements of `arrays` that `indices` names: `glDrawElements`. The range that
    /// `glDrawRangeElements` is told is found here from the indices.
    ///
    /// # Errors
    /// When an array does not suit its attribute, an index is beyond an array's end, or a buffer object is too short
    /// or was deleted.
    #[doc(alias = "glDrawElements", alias = "glDrawRangeElements")]
    pub fn draw_elements<'a>(
        &mut self,
        primitive: Primitive,
        arrays: &Arrays,
        indices: impl Into<Indices<'a>>,
    ) -> Result {
        self.multi_draw_elements(primitive, arrays, &[indices.into()])
    }

    /// Draws one primitive for each of `lists`: `glMultiDrawElements`.
    ///
    /// # Errors
    /// As [`Context::draw_elements`]. If an array's buffer object is too short, the lists before that one are still
    /// drawn.
    #[doc(alias = "glMultiDrawElements")]
    pub fn multi_draw_elements(
        &mut self,
        primitive: Primitive,
        arrays: &Arrays,
        lists: &[Indices],
    ) -> Result {
        for indices in lists {
            let highest = self.highest_index(indices)?;
            arrays.require_elements(highest.map_or(0, |index| (index as usize).saturating_add(1)))?;
        }
        self.using_arrays(arrays, |gl| {
            lists.iter().try_for_each(|Indices { array, .. }| {
                let (source, len) = (array.source?, array.len.try_into().unwrap_or(u32::MAX));
                let pointer = ArrayPointer::of_indices(source.number, source.address, array.buffer);
                gl.draw_client_arrays(
                    &Slices { arrays, indices: array.bytes },
                    primitive,
                    0,
                    len,
                    Some(pointer),
                )
            })
        })
    }

    /// `None` if there are no indices.
    fn highest_index(&self, &Indices { array, highest }: &Indices) -> Result<Option<u32>> {
        let ArraySource { number, address, .. } = array.source?;
        if array.buffer == 0 || array.len == 0 {
            return Ok(highest);
        }
        let end = address.saturating_add(array.len.saturating_mul(number.byte_size()));
        let [_, highest] =
            self.state.buffers.lock().readable(array.buffer, end)?.index_bounds(address..end, number);
        Ok(Some(highest))
    }

    /// Puts `arrays` into the context's state for the time of `draw`.
    fn using_arrays(
        &mut self,
        arrays: &Arrays,
        draw: impl FnOnce(&mut Self) -> Result<(), Refusal>,
    ) -> Result {
        let saved = std::mem::replace(&mut *self.state.arrays.pointers, *arrays.state.pointers);
        let restore = |gl: &mut Self| {
            *gl.state.arrays.pointers = saved;
            Ok(())
        };
        self.closing(|gl| draw(gl).map_err(Refusal::into_error), restore)
    }
}

impl PrimitiveBuilder<'_> {
    /// Sets the current attributes from one element of each of `arrays`, and adds its vertex: `glArrayElement`.
    ///
    /// # Errors
    /// As [`Context::draw_arrays`].
    #[doc(alias = "glArrayElement")]
    pub fn array_element(&mut self, arrays: &Arrays, index: usize) -> Result<&mut Self> {
        arrays.require_elements(index.saturating_add(1))?;
        let memory = Slices { arrays, indices: &[] };
        self.context
            .add_array_element(&memory, Some(&arrays.state), index as u32)
            .map_err(|refused| refused.0)?;
        Ok(self)
    }
}
