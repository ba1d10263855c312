//! Arrays for Rust: values that borrow slices or name buffer objects, and are passed to each draw.

use bytemuck::Pod;

use super::buffers::bytes_of;
use super::{ArrayElement, ArraySource, BufferObject, IndexType};
use crate::context::programs::checked_attribute;
use crate::model::state::{ArrayKind, ClientArrays, checked_unit};
use crate::{Error, Result};

/// Drivers take offsets, strides and vertex numbers as 32-bit integers.
const MAX_NUMBER: usize = i32::MAX as usize;

/// One attribute of many vertices, in a slice or in a buffer object.
///
/// A slice, an array or a `Vec` of any [`ArrayElement`] converts into one by reference.
#[derive(Clone, Copy, Debug)]
pub struct Array<'a> {
    /// An error waits here until the array is drawn.
    pub(super) source: Result<ArraySource>,
    /// 0 for a slice.
    pub(super) buffer: u32,
    /// The whole slice, including any other fields of its vertices.
    pub(super) bytes: &'a [u8],
    /// The number of elements. A buffer's size is only checked when it is drawn from.
    pub(super) len: usize,
}

fn source_of<E: ArrayElement>(address: usize, stride: usize) -> ArraySource {
    ArraySource { size: E::FORMAT.size, number: E::FORMAT.number, stride, address }
}

impl<'a> Array<'a> {
    /// One field of each of `vertices`, for interleaved data. `field` has to return a part of its argument.
    ///
    /// ```
    /// # fn example(gl: &mut glassic::Context) -> glassic::Result {
    /// use glassic::{Array, Arrays, Primitive};
    ///
    /// #[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
    /// #[repr(C)]
    /// struct Vertex {
    ///     position: [f32; 2],
    ///     color: [u8; 4],
    /// }
    ///
    /// let vertices = [Vertex { position: [0.5, 0.5], color: [255, 0, 0, 255] }];
    /// let arrays = Arrays::new()
    ///     .positions(Array::field(&vertices, |vertex| &vertex.position))
    ///     .colors(Array::field(&vertices, |vertex| &vertex.color));
    /// gl.draw_arrays(Primitive::Points, &arrays, 0..vertices.len())
    /// # }
    /// ```
    #[doc(alias = "glInterleavedArrays")]
    pub fn field<V: Pod, E: ArrayElement>(vertices: &'a [V], field: impl FnOnce(&V) -> &E) -> Self {
        let (sample, bytes) = (V::zeroed(), bytes_of(vertices));
        let offset = std::ptr::from_ref(field(&sample)).addr().wrapping_sub((&raw const sample).addr());
        let source = Error::value("the field is not a part of the vertex")
            .unless(offset.saturating_add(size_of::<E>()) <= size_of::<V>())
            .map(|()| source_of::<E>(bytes.as_ptr().addr() + offset, size_of::<V>()));
        Self { source, buffer: 0, bytes, len: vertices.len() }
    }

    /// Elements of type `E` in a buffer object. The first is at `offset` bytes, and each starts `stride` bytes
    /// after the one before it. With a stride of 0 they follow each other.
    #[doc(alias = "glBindBuffer")]
    pub fn in_buffer<E: ArrayElement>(buffer: BufferObject, offset: usize, stride: usize) -> Self {
        let source = Error::value("the offset or the stride is 2 GiB or more")
            .unless(offset.max(stride) <= MAX_NUMBER)
            .map(|()| source_of::<E>(offset, stride));
        Self { source, buffer: buffer.0, bytes: &[], len: usize::MAX }
    }
}

impl<'a, E: ArrayElement> From<&'a [E]> for Array<'a> {
    fn from(elements: &'a [E]) -> Self {
        let bytes = bytes_of(elements);
        Self { source: Ok(source_of::<E>(bytes.as_ptr().addr(), 0)), buffer: 0, bytes, len: elements.len() }
    }
}

/// The numbers of the vertices to draw, in a slice or in a buffer object.
///
/// A slice, an array or a `Vec` of any [`IndexType`] converts into one by reference.
#[derive(Clone, Copy, Debug)]
pub struct Indices<'a> {
    pub(super) array: Array<'a>,
    /// The highest index of a slice. It is found once, and not for each draw.
    pub(super) highest: Option<u32>,
}

impl Indices<'_> {
    /// `count` indices of type `I` in a buffer object, from `offset` bytes on.
    #[doc(alias = "glBindBuffer")]
    pub fn in_buffer<I: IndexType>(buffer: BufferObject, offset: usize, count: usize) -> Self {
        Self { array: Array { len: count, ..Array::in_buffer::<I>(buffer, offset, 0) }, highest: None }
    }
}

impl<'a, I: IndexType> From<&'a [I]> for Indices<'a> {
    fn from(indices: &'a [I]) -> Self {
        Self { array: indices.into(), highest: indices.iter().map(|&index| index.into()).max() }
    }
}

macro_rules! from_arrays_and_vectors {
    ($($type:ident of $element:ident),*) => {$(
        impl<'a, T: $element, const N: usize> From<&'a [T; N]> for $type<'a> {
            fn from(values: &'a [T; N]) -> Self {
                values.as_slice().into()
            }
        }

        impl<'a, T: $element> From<&'a Vec<T>> for $type<'a> {
            fn from(values: &'a Vec<T>) -> Self {
                values.as_slice().into()
            }
        }
    )*};
}

from_arrays_and_vectors!(Array of ArrayElement, Indices of IndexType);

/// The attribute that an array feeds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Slot {
    /// The number is the texture unit, for texture coordinates.
    Conventional(ArrayKind, usize),
    Generic(usize),
}

/// The arrays that a draw reads. An attribute without an array keeps its current value.
///
/// This value stands for all of C's client state. An array is enabled by being given, and a later one replaces
/// an earlier one for the same attribute. With buffer objects alone it is an `Arrays<'static>`, which can be kept
/// and serves as a vertex array object. An array that does not suit its attribute is refused by the draw.
///
/// ```
/// # #[cfg(feature = "window")] {
/// use glassic::{Arrays, Primitive};
/// # let mut window = glassic::Window::headless([8, 8])?;
/// # let gl = window.gl();
///
/// let corners = [[-1.0_f32, -1.0], [1.0, -1.0], [1.0, 1.0], [-1.0, 1.0]];
/// let colors = [[0_u8, 255, 0]; 4];
/// let square = Arrays::new().positions(&corners).colors(&colors);
/// gl.draw_elements(Primitive::Triangles, &square, &[0_u16, 1, 2, 0, 2, 3])?;
/// assert_eq!(gl.read_pixels([4, 4], [1, 1])?, [[0, 255, 0, 255]]);
/// # }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Arrays<'a> {
    given: Vec<(Slot, Array<'a>)>,
    /// The same arrays, as the context's state describes them.
    pub(super) state: ClientArrays,
    /// Why the first of the arrays in `given` was refused.
    error: Option<Error>,
}

impl<'a> Arrays<'a> {
    /// No arrays yet.
    #[doc(alias = "glGenVertexArrays", alias = "glEnableClientState", alias = "glDisableClientState")]
    #[doc(alias = "glEnableVertexAttribArray", alias = "glDisableVertexAttribArray")]
    pub fn new() -> Self {
        Self::default()
    }

    /// Gives the positions: 2 to 4 of `i16`, `i32`, `f32` or `f64`.
    #[doc(alias = "glVertexPointer")]
    pub fn positions(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::Vertex, 0), array.into())
    }

    /// Gives the normals: 3 signed numbers. An integer's whole range stands for −1 to 1.
    #[doc(alias = "glNormalPointer")]
    pub fn normals(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::Normal, 0), array.into())
    }

    /// Gives the colours: 3 or 4 numbers. An unsigned integer's whole range stands for 0 to 1.
    #[doc(alias = "glColorPointer")]
    pub fn colors(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::Color, 0), array.into())
    }

    /// Gives the secondary colours: 3 numbers, read as colours are.
    #[doc(alias = "glSecondaryColorPointer")]
    pub fn secondary_colors(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::SecondaryColor, 0), array.into())
    }

    /// Gives the fog coordinates: one `f32` or `f64`.
    #[doc(alias = "glFogCoordPointer")]
    pub fn fog_coords(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::FogCoord, 0), array.into())
    }

    /// Gives the colours of colour-index mode: one `u8`, `i16`, `i32`, `f32` or `f64`.
    #[doc(alias = "glIndexPointer")]
    pub fn color_indices(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::Index, 0), array.into())
    }

    /// Gives the edge flags: one `bool` or `u8`.
    #[doc(alias = "glEdgeFlagPointer")]
    pub fn edge_flags(self, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::EdgeFlag, 0), array.into())
    }

    /// Gives the texture coordinates of the first unit: 1 to 4 of `i16`, `i32`, `f32` or `f64`.
    #[doc(alias = "glTexCoordPointer")]
    pub fn tex_coords(self, array: impl Into<Array<'a>>) -> Self {
        self.multi_tex_coords(0, array)
    }

    /// Gives the texture coordinates of unit 0 to 7.
    #[doc(alias = "glClientActiveTexture")]
    pub fn multi_tex_coords(self, unit: usize, array: impl Into<Array<'a>>) -> Self {
        self.with(Slot::Conventional(ArrayKind::TexCoord, unit), array.into())
    }

    /// Gives a vertex shader's attribute at `location`, from 0 to 15: 1 to 4 numbers. Location 0 takes the place
    /// of the positions. If `is_normalized`, an integer's whole range stands for 0 to 1, or for −1 to 1.
    #[doc(alias = "glVertexAttribPointer")]
    pub fn attribute(self, location: usize, array: impl Into<Array<'a>>, is_normalized: bool) -> Self {
        let mut arrays = self.with(Slot::Generic(location), array.into());
        if checked_attribute(location).is_ok() {
            arrays.state.generic_mut(location).is_normalized = is_normalized;
        }
        arrays
    }

    fn with(mut self, slot: Slot, array: Array<'a>) -> Self {
        self.given.retain(|&(other, _)| other != slot);
        let source = self.store(slot, &array).and(array.source);
        self.given.push((slot, Array { source, ..array }));
        Self { error: self.given.iter().find_map(|(_, array)| array.source.err()), ..self }
    }

    fn store(&mut self, slot: Slot, array: &Array) -> Result {
        let pointer = match slot {
            Slot::Conventional(kind, unit) => {
                self.state.active_unit = checked_unit(unit)?;
                array.source?.store_as(&mut self.state, kind, array.buffer)
            }
            Slot::Generic(index) => array.source?.store_as_generic(&mut self.state, index, array.buffer),
        };
        pointer.map(|pointer| pointer.is_enabled = true)
    }

    /// The bytes of each array. One in a buffer object has none.
    #[inline]
    pub(super) fn slices(&self) -> impl Iterator<Item = &'a [u8]> {
        self.given.iter().map(|(_, array)| array.bytes)
    }

    /// The number of elements in the shortest slice.
    fn len(&self) -> usize {
        self.given.iter().map(|(_, array)| array.len).min().unwrap_or(usize::MAX)
    }

    /// Checks that the arrays were accepted, and that each slice has the elements before `end`.
    pub(super) fn require_elements(&self, end: usize) -> Result {
        self.error.map_or(Ok(()), Err)?;
        Error::value("the draw reaches beyond an array's end").unless(end <= self.len().min(MAX_NUMBER))
    }
}
