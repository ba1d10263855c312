//! Checks and stores where the arrays are, and keeps the client state that only C programs have.

use std::ops::RangeInclusive;

use crate::base::gl_enum::GlEnum;
use crate::context::Context;
use crate::context::programs::{checked_attribute, checked_attribute_size};
use crate::model::state::{ArrayKind, ArrayPointer, BufferTarget, ClientArrays, NumberType, State};
use crate::{Error, Result};

/// The arguments of `glVertexPointer` and its like.
#[derive(Clone, Copy, Debug)]
pub(crate) struct ArraySource {
    /// The number of components.
    pub size: usize,
    pub number: NumberType,
    /// 0 for elements that follow each other.
    pub stride: usize,
    /// An address in the program's memory, or an offset into a buffer.
    pub address: usize,
}

/// One of the layouts of `glInterleavedArrays` (GL 1.5 table 2.5).
#[derive(Clone, Copy, Debug)]
pub(crate) struct InterleavedFormat {
    /// The components of the texture coordinates, the colour, the normal and the position; 0 for none.
    pub sizes: [usize; 4],
    /// Whether colours are bytes. All other numbers are floats.
    pub has_byte_colors: bool,
}

/// The sizes and the types that an array can have (GL 1.5 table 2.4).
fn allowed(kind: ArrayKind) -> (RangeInclusive<usize>, &'static [NumberType]) {
    use NumberType::*;
    match kind {
        ArrayKind::Vertex => (2..=4, &[Short, Int, Float, Double]),
        ArrayKind::Normal => (3..=3, &[Byte, Short, Int, Float, Double]),
        ArrayKind::Color => (3..=4, NumberType::ALL),
        ArrayKind::SecondaryColor => (3..=3, NumberType::ALL),
        ArrayKind::FogCoord => (1..=1, &[Float, Double]),
        ArrayKind::Index => (1..=1, &[UnsignedByte, Short, Int, Float, Double]),
        ArrayKind::EdgeFlag => (1..=1, &[UnsignedByte]),
        ArrayKind::TexCoord => (1..=4, &[Short, Int, Float, Double]),
    }
}

impl ArraySource {
    pub(in crate::context) fn store(self, pointer: &mut ArrayPointer, buffer: u32) {
        let Self { size, number, stride, address } = self;
        *pointer = ArrayPointer { size, number, stride, address, buffer, static_count: 0, ..*pointer };
    }

    /// Makes this the array of `kind`, in `buffer` unless that is 0.
    pub(super) fn store_as(
        self,
        arrays: &mut ClientArrays,
        kind: ArrayKind,
        buffer: u32,
    ) -> Result<&mut ArrayPointer> {
        let ((sizes, numbers), pointer) = (allowed(kind), arrays.get_mut(kind));
        Error::enumeration("the array cannot have that type").unless(numbers.contains(&self.number))?;
        Error::value("the array cannot have that size").unless(sizes.contains(&self.size))?;
        self.store(pointer, buffer);
        Ok(pointer)
    }

    /// Makes this the array of a generic attribute, in `buffer` unless that is 0.
    pub(super) fn store_as_generic(
        self,
        arrays: &mut ClientArrays,
        index: usize,
        buffer: u32,
    ) -> Result<&mut ArrayPointer> {
        checked_attribute(index)?;
        checked_attribute_size(self.size)?;
        let pointer = arrays.generic_mut(index);
        self.store(pointer, buffer);
        Ok(pointer)
    }
}

impl Context {
    /// `glVertexPointer` and its like. `static_count` is the count of `EXT_vertex_array`.
    pub(crate) fn set_array(&mut self, kind: ArrayKind, source: ArraySource, static_count: u32) -> Result {
        let buffer = self.state.arrays.bound[BufferTarget::Array as usize];
        source.store_as(&mut self.state.arrays, kind, buffer)?.static_count = static_count;
        Ok(())
    }

    pub(crate) fn set_array_enabled(&mut self, kind: ArrayKind, is_on: bool) {
        self.state.arrays.get_mut(kind).is_enabled = is_on;
    }

    /// `unit` is one that has texture coordinates.
    pub(crate) fn set_client_active_texture(&mut self, unit: usize) {
        self.state.arrays.active_unit = unit;
    }

    pub(crate) fn set_interleaved_arrays(
        &mut self,
        format: InterleavedFormat,
        stride: usize,
        mut address: usize,
    ) -> Result {
        const KINDS: [ArrayKind; 4] =
            [ArrayKind::TexCoord, ArrayKind::Color, ArrayKind::Normal, ArrayKind::Vertex];
        let number = |kind: ArrayKind| match kind == ArrayKind::Color && format.has_byte_colors {
            true => NumberType::UnsignedByte,
            false => NumberType::Float,
        };
        let parts = KINDS.into_iter().zip(format.sizes).filter(|&(_, size)| size > 0);
        let bytes = |(kind, size): (ArrayKind, usize)| size * number(kind).byte_size();
        let stride = if stride == 0 { parts.clone().map(bytes).sum() } else { stride };
        // A null pointer has to stay one in every array, so that none is read.
        let is_null = address == 0 && self.state.arrays.bound[BufferTarget::Array as usize] == 0;
        ArrayKind::ALL.iter().for_each(|&kind| self.set_array_enabled(kind, false));
        for (kind, size) in parts {
            self.set_array(kind, ArraySource { size, number: number(kind), stride, address }, 0)?;
            self.set_array_enabled(kind, true);
            if !is_null {
                address = address.wrapping_add(bytes((kind, size)));
            }
        }
        Ok(())
    }

    /// The lock promises that elements stay as they are. The cache has no use for that, so it is only remembered.
    pub(crate) fn lock_arrays(&mut self, first: i32, len: i32) -> Result {
        Error::value("the range to lock is empty or negative").unless(first >= 0 && len > 0)?;
        Error::operation("the arrays are locked already").unless(self.state.arrays.locked.is_none())?;
        self.state.arrays.locked = Some([first, len]);
        Ok(())
    }

    pub(crate) fn unlock_arrays(&mut self) -> Result {
        Error::operation("the arrays are not locked").unless(self.state.arrays.locked.take().is_some())
    }

    /// Reserves `count` consecutive names, and returns the first.
    pub(crate) fn generate_vertex_arrays(&mut self, count: u32) -> Option<u32> {
        self.state.vertex_arrays.names.reserve(count)
    }

    pub(crate) fn is_vertex_array(&self, name: u32) -> bool {
        self.state.vertex_arrays.exists(&self.state.arrays, name)
    }

    pub(crate) fn bind_vertex_array(&mut self, name: u32) -> Result {
        let State { vertex_arrays, arrays, .. } = &mut self.state;
        vertex_arrays.bind(arrays, name)
    }

    /// `name` is not 0.
    pub(crate) fn delete_vertex_array(&mut self, name: u32) -> Result {
        let State { vertex_arrays, arrays, .. } = &mut self.state;
        vertex_arrays.delete(arrays, name)
    }

    pub(crate) fn push_client_attributes(&mut self, saves_pixel_store: bool, saves_arrays: bool) -> Result {
        self.state.push_client_attributes(saves_pixel_store, saves_arrays)
    }

    pub(crate) fn pop_client_attributes(&mut self) -> Result {
        self.state.pop_client_attributes()
    }
}
