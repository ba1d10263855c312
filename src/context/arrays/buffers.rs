//! Buffer objects. Their bytes stay in our memory, where draws read them as they read the program's.

use std::ops::{Bound, RangeBounds};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use bytemuck::{NoUninit, Pod};

use crate::base::memory::vec_with_capacity;
use crate::context::Context;
use crate::model::handles::reserve_unique;
use crate::model::state::{Buffer, BufferAccess, BufferTarget, BufferUsage, MapFlags, Mapping, State};
use crate::{Error, Result};

/// Vertices or indices that the context stores. It belongs to the context that made it.
///
/// [`Array::in_buffer`](crate::Array::in_buffer) and [`Indices::in_buffer`](crate::Indices::in_buffer) draw from
/// it. Offsets into it are always in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct BufferObject(pub(crate) u32);

/// A type without a size has no bytes.
pub(super) fn bytes_of<T: NoUninit>(values: &[T]) -> &[u8] {
    bytemuck::try_cast_slice(values).unwrap_or_default()
}

impl Context {
    /// Makes a buffer object that holds a copy of `data`: `glGenBuffers` and `glBufferData`.
    ///
    /// Only the bytes are kept, so name the type of literals: Rust takes a bare `0.0` for an `f64`.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context) -> glassic::Result {
    /// use glassic::{Array, Arrays, BufferUsage, Primitive};
    ///
    /// let buffer = gl.create_buffer(&[[0.0_f32, 0.0], [1.0, 0.0], [0.0, 1.0]], BufferUsage::StaticDraw)?;
    /// let triangle = Arrays::new().positions(Array::in_buffer::<[f32; 2]>(buffer, 0, 0));
    /// gl.draw_arrays(Primitive::Triangles, &triangle, 0..3)
    /// # }
    /// ```
    ///
    /// # Errors
    /// When `data` takes 2 GiB or more, or memory runs out.
    #[doc(alias = "glGenBuffers")]
    pub fn create_buffer<T: NoUninit>(&mut self, data: &[T], usage: BufferUsage) -> Result<BufferObject> {
        let name = reserve_unique(&mut self.state.buffers.lock().names, 1);
        let buffer = BufferObject(name.ok_or(Error::memory("no buffer name is free"))?);
        self.state.buffers.lock().objects.insert(buffer.0, Buffer::default());
        self.buffer_data(buffer, data, usage).inspect_err(|_| self.delete_buffer(buffer))?;
        Ok(buffer)
    }

    /// Frees a buffer object. Draws that read it are refused afterwards: `glDeleteBuffers`.
    #[doc(alias = "glDeleteBuffers")]
    pub fn delete_buffer(&mut self, buffer: BufferObject) {
        let State { vertex_arrays, arrays, buffers, .. } = &mut self.state;
        vertex_arrays.delete_buffer(arrays, &mut buffers.lock(), buffer.0);
    }

    /// Whether the buffer object has not been deleted: `glIsBuffer`.
    #[doc(alias = "glIsBuffer")]
    pub fn is_buffer(&self, buffer: BufferObject) -> bool {
        self.state.buffers.lock().exists(buffer.0)
    }

    /// Replaces all of a buffer object's contents, and its size: `glBufferData`.
    ///
    /// # Errors
    /// When the buffer was deleted, `data` takes 2 GiB or more, or memory runs out.
    #[doc(alias = "glBufferData")]
    pub fn buffer_data<T: NoUninit>(
        &mut self,
        buffer: BufferObject,
        data: &[T],
        usage: BufferUsage,
    ) -> Result {
        self.define_buffer(buffer, size_of_val(data), Some(bytes_of(data)), usage)
    }

    /// Overwrites a buffer object from `offset` on: `glBufferSubData`.
    ///
    /// # Errors
    /// When the buffer was deleted, or `data` reaches beyond its end.
    #[doc(alias = "glBufferSubData")]
    pub fn buffer_sub_data<T: NoUninit>(
        &mut self,
        buffer: BufferObject,
        offset: usize,
        data: &[T],
    ) -> Result {
        self.write_buffer_bytes(buffer, offset, size_of_val(data), |bytes| {
            bytes.copy_from_slice(bytes_of(data))
        })
    }

    /// Fills `data` from a buffer object, from `offset` on: `glGetBufferSubData`.
    ///
    /// # Errors
    /// When the buffer was deleted, or `data` reaches beyond its end.
    #[doc(alias = "glGetBufferSubData")]
    pub fn read_buffer_data_into<T: Pod>(
        &self,
        buffer: BufferObject,
        offset: usize,
        data: &mut [T],
    ) -> Result {
        let data: &mut [u8] = bytemuck::try_cast_slice_mut(data).unwrap_or_default();
        self.read_buffer_bytes(buffer, offset, data.len(), |bytes| data.copy_from_slice(bytes))
    }

    /// Lets `edit` read and change a range of a buffer object's bytes as values of `T`: `glMapBuffer` and
    /// `glUnmapBuffer`. If `edit` panics, the changes that it has made stay.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context, buffer: glassic::BufferObject) -> glassic::Result {
    /// gl.with_mapped_buffer(buffer, .., |points: &mut [[f32; 2]]| {
    ///     points.iter_mut().for_each(|[_, y]| *y += 0.5);
    /// })
    /// # }
    /// ```
    ///
    /// # Errors
    /// When the buffer was deleted, the range is not within it, or the range does not hold whole values.
    #[doc(alias = "glMapBuffer", alias = "glMapBufferRange", alias = "glUnmapBuffer")]
    #[doc(alias = "glFlushMappedBufferRange", alias = "glGetBufferPointer")]
    pub fn with_mapped_buffer<T: Pod, R>(
        &mut self,
        buffer: BufferObject,
        bytes: impl RangeBounds<usize>,
        edit: impl FnOnce(&mut [T]) -> R,
    ) -> Result<R> {
        let start = match bytes.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match bytes.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => self.buffer_size(buffer)?,
        };
        let len = end.checked_sub(start).ok_or(Error::value("the range ends before it starts"))?;
        Error::value("the range does not hold whole values")
            .unless(len.checked_rem(size_of::<T>()) == Some(0))?;
        self.write_buffer_bytes(buffer, start, len, |bytes| match bytemuck::try_cast_slice_mut(bytes) {
            Ok(values) => Ok(edit(values)),
            // The bytes are not aligned for `T`.
            Err(_) => {
                let mut values = vec_with_capacity(len / size_of::<T>())?;
                values.extend(bytes.chunks_exact(size_of::<T>()).map(bytemuck::pod_read_unaligned::<T>));
                let result = catch_unwind(AssertUnwindSafe(|| edit(&mut values)));
                bytes.copy_from_slice(bytes_of(&values));
                Ok(result.unwrap_or_else(|panic| resume_unwind(panic)))
            }
        })?
    }

    /// The size of a buffer object in bytes.
    ///
    /// # Errors
    /// When the buffer was deleted.
    #[doc(alias = "glGetBufferParameter")]
    pub fn buffer_size(&self, buffer: BufferObject) -> Result<usize> {
        self.inspect_buffer(buffer, |buffer| buffer.bytes.len())
    }

    /// The usage that a buffer object was last given.
    ///
    /// # Errors
    /// When the buffer was deleted.
    #[doc(alias = "glGetBufferParameter")]
    pub fn buffer_usage(&self, buffer: BufferObject) -> Result<BufferUsage> {
        self.inspect_buffer(buffer, |buffer| buffer.usage)
    }
}

/// The calls behind the methods above, and those for the bindings and the open mappings that only C has.
impl Context {
    fn with_buffer<T>(&self, buffer: BufferObject, work: impl FnOnce(&mut Buffer) -> Result<T>) -> Result<T> {
        let mut buffers = self.state.buffers.lock();
        work(buffers.objects.get_mut(&buffer.0).ok_or(Error::operation("the buffer was deleted"))?)
    }

    pub(crate) fn inspect_buffer<T>(
        &self,
        buffer: BufferObject,
        read: impl FnOnce(&Buffer) -> T,
    ) -> Result<T> {
        self.with_buffer(buffer, |buffer| Ok(read(buffer)))
    }

    /// Reserves `count` consecutive names, and returns the first.
    pub(crate) fn generate_buffers(&mut self, count: u32) -> Option<u32> {
        self.state.buffers.lock().names.reserve(count)
    }

    /// Binding a name for the first time makes its buffer.
    pub(crate) fn bind_buffer(&mut self, target: BufferTarget, name: u32) {
        let mut buffers = self.state.buffers.lock();
        if name != 0 && !buffers.exists(name) {
            buffers.names.insert(name..=name);
            buffers.objects.insert(name, Buffer::default());
        }
        self.state.arrays.bound[target as usize] = name;
    }

    pub(crate) fn bound_buffer(&self, target: BufferTarget) -> Result<BufferObject> {
        let name = self.state.arrays.bound[target as usize];
        Error::operation("no buffer is bound").unless(name != 0).map(|()| BufferObject(name))
    }

    /// Gives the buffer `len` bytes, which are undefined without `data`.
    pub(crate) fn define_buffer(
        &mut self,
        buffer: BufferObject,
        len: usize,
        data: Option<&[u8]>,
        usage: BufferUsage,
    ) -> Result {
        self.with_buffer(buffer, |buffer| buffer.define(len, data, usage))
    }

    /// Calls `write` only once the range has passed its checks.
    pub(crate) fn write_buffer_bytes<T>(
        &mut self,
        buffer: BufferObject,
        offset: usize,
        len: usize,
        write: impl FnOnce(&mut [u8]) -> T,
    ) -> Result<T> {
        self.with_buffer(buffer, |buffer| Ok(write(buffer.bytes_mut(buffer.unmapped_range(offset, len)?))))
    }

    /// Calls `read` only once the range has passed its checks.
    pub(crate) fn read_buffer_bytes(
        &self,
        buffer: BufferObject,
        offset: usize,
        len: usize,
        read: impl FnOnce(&[u8]),
    ) -> Result {
        self.with_buffer(buffer, |buffer| {
            buffer.unmapped_range(offset, len).map(|range| read(&buffer.bytes[range]))
        })
    }

    /// Maps all of the buffer, and returns its address.
    pub(crate) fn map_buffer(&mut self, buffer: BufferObject, access: BufferAccess) -> Result<usize> {
        self.with_buffer(buffer, |buffer| {
            let range = buffer.unmapped_range(0, buffer.bytes.len())?;
            Ok(map(buffer, access, Mapping { range, flags: access.flags() }))
        })
    }

    /// Maps `len` bytes from `offset` on, and returns their address.
    pub(crate) fn map_buffer_range(
        &mut self,
        buffer: BufferObject,
        offset: usize,
        len: usize,
        flags: MapFlags,
    ) -> Result<usize> {
        self.with_buffer(buffer, |buffer| {
            let (range, access) = (buffer.unmapped_range(offset, len)?, flags.access()?);
            Error::operation("the range is empty").unless(len > 0)?;
            Ok(map(buffer, access, Mapping { range, flags }))
        })
    }

    /// The whole mapping counts as written, so a flush is only checked. `end` counts from the mapping's start.
    pub(crate) fn flush_mapped_buffer(&self, buffer: BufferObject, end: usize) -> Result {
        self.with_buffer(buffer, |buffer| {
            let mapping =
                buffer.mapping.as_ref().filter(|mapping| mapping.flags.contains(MapFlags::FLUSH_EXPLICIT));
            let mapping =
                mapping.ok_or(Error::operation("the buffer is not mapped for explicit flushing"))?;
            Error::value("the range reaches beyond the mapping's end").unless(end <= mapping.range.len())
        })
    }

    pub(crate) fn unmap_buffer(&mut self, buffer: BufferObject) -> Result {
        self.with_buffer(buffer, |buffer| {
            Error::operation("the buffer is not mapped").unless(buffer.mapping.take().is_some())
        })
    }

    /// 0 if the buffer is not mapped.
    pub(crate) fn mapped_address(&self, buffer: BufferObject) -> Result<usize> {
        self.with_buffer(buffer, |buffer| Ok(buffer.mapped_address()))
    }
}

fn map(buffer: &mut Buffer, access: BufferAccess, mapping: Mapping) -> usize {
    if access != BufferAccess::ReadOnly {
        buffer.bytes_mut(mapping.range.clone());
    }
    (buffer.access, buffer.mapping) = (access, Some(mapping));
    buffer.mapped_address()
}
