//! The types that follow a caller's pointers.
//!
//! Safe Rust cannot make these types: they arrive as the arguments of exports. The specification
//! of each call says how many elements the caller has to provide, and an entry point asks for no
//! more than that. This is the contract that the safety comments refer to.

use std::ffi::{CStr, c_char};

use super::guard::Argument;
use super::watched::Shown;
use crate::Error;
use crate::base::error::BadArgument;
use crate::base::memory::temporary_vec;

const NULL: BadArgument = BadArgument(Error::value("a pointer is null"));

/// `const T *`
#[repr(transparent)]
pub struct In<T>(*const T);

impl<T> Clone for In<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for In<T> {}

impl<T> In<T> {
    pub fn address(self) -> usize {
        self.0.expose_provenance()
    }

    /// The first `len` bytes, or `None` for a null pointer.
    pub fn bytes(&self, len: usize) -> Option<&[u8]> {
        // SAFETY: by the contract they are readable, and they do not change during the call.
        (!self.0.is_null()).then(|| unsafe { std::slice::from_raw_parts(self.0.cast(), len) })
    }
}

impl In<c_char> {
    /// The text without its closing zero, or `None` for a null pointer.
    pub fn until_zero(&self) -> Option<&[u8]> {
        // SAFETY: by the contract the text is ended by a zero.
        (!self.0.is_null()).then(|| unsafe { CStr::from_ptr(self.0) }.to_bytes())
    }
}

impl<T: Copy> In<T> {
    #[inline(always)]
    pub fn array<const N: usize>(self) -> Argument<[T; N]> {
        if self.0.is_null() {
            return Err(NULL);
        }
        // SAFETY: by the contract there are N elements. Packed structs can misalign them.
        Ok(unsafe { self.0.cast::<[T; N]>().read_unaligned() })
    }

    /// As [`In::array`], one element at a time. Programs fill an array just before they pass it, and a
    /// wider load would have to wait until all those stores are complete.
    #[inline(always)]
    pub fn components<const N: usize>(self) -> Argument<[T; N]> {
        #[derive(Clone, Copy)]
        #[repr(C, packed)]
        struct Unaligned<T>(T);
        if self.0.is_null() {
            return Err(NULL);
        }
        // SAFETY: by the contract there are N elements, and the wrapper needs no alignment.
        Ok(std::array::from_fn(|nth| unsafe { self.0.add(nth).cast::<Unaligned<T>>().read_volatile() }.0))
    }

    /// The element at `index`.
    pub fn get(self, index: usize) -> Argument<T> {
        if self.0.is_null() {
            Err(NULL)
        } else {
            Self(self.0.wrapping_add(index)).array().map(|[element]| element)
        }
    }

    /// The first `len` elements. With `len` 0 the pointer may be null.
    pub fn to_vec(self, len: usize) -> Argument<Vec<T>> {
        let mut elements = temporary_vec(len).map_err(BadArgument)?;
        for index in 0..len {
            elements.push(self.get(index)?);
        }
        Ok(elements)
    }
}

/// Bytes of an array that the program has named in an earlier call, or `None` if its pointer was null.
///
/// # Safety
/// The specification has to oblige the program to keep them readable for the present call, and the
/// result must not outlast that call.
pub unsafe fn remembered_bytes<'a>(address: usize, bytes: std::ops::Range<usize>) -> Option<&'a [u8]> {
    let first: *const u8 =
        std::ptr::with_exposed_provenance(address.checked_add(bytes.start).filter(|_| address != 0)?);
    // SAFETY: the caller vouches for the bytes.
    Some(unsafe { std::slice::from_raw_parts(first, bytes.len()) })
}

impl<T> Shown for In<T> {
    fn number(&self) -> f64 {
        self.0.number()
    }
}

impl<T> Shown for Out<T> {
    fn number(&self) -> f64 {
        self.0.number()
    }
}

impl Shown for Text {
    fn number(&self) -> f64 {
        self.0.number()
    }
}

/// `T *`
#[repr(transparent)]
pub struct Out<T>(*mut T);

impl<T> Default for Out<T> {
    fn default() -> Self {
        Self(std::ptr::null_mut())
    }
}

impl<T> Out<T> {
    /// # Safety
    /// The memory at `address` has to have room for whatever is written through the result.
    pub unsafe fn at(address: usize) -> Self {
        Self(std::ptr::with_exposed_provenance_mut(address))
    }

    /// The same pointer as an input, for an argument that is read as well as written.
    pub fn as_input(&self) -> In<T> {
        In(self.0)
    }

    pub fn address(&self) -> usize {
        self.0.expose_provenance()
    }

    pub fn is_null(&self) -> bool {
        self.0.is_null()
    }
}

impl<T: Copy> Out<T> {
    /// Stores `values`, or nothing through a null pointer.
    pub fn write(&self, values: impl IntoIterator<Item = T>) {
        for (index, value) in values.into_iter().enumerate().filter(|_| !self.0.is_null()) {
            // SAFETY: by the contract there is room for all of them.
            unsafe { self.0.add(index).write_unaligned(value) };
        }
    }
}

impl<T> Out<T> {
    /// The first `len` bytes, or `None` for a null pointer.
    pub fn bytes(&mut self, len: usize) -> Option<&mut [u8]> {
        // SAFETY: by the contract they are writable, and nothing else uses them during the call.
        (!self.0.is_null()).then(|| unsafe { std::slice::from_raw_parts_mut(self.0.cast(), len) })
    }
}

/// `const char *`, ended by a zero.
#[repr(transparent)]
pub struct Text(*const c_char);

impl Text {
    /// # Safety
    /// `text` has to be null, or ended by a zero and readable for as long as the result is used.
    pub unsafe fn at(text: *const c_char) -> Self {
        Self(text)
    }

    pub const fn from_static(text: &'static CStr) -> Self {
        Self(text.as_ptr())
    }

    /// A null pointer counts as empty text.
    pub fn bytes(&self) -> &[u8] {
        // SAFETY: by the contract the text is ended by a zero.
        if self.0.is_null() { &[] } else { unsafe { CStr::from_ptr(self.0) }.to_bytes() }
    }

    /// Reads the text as UTF-8 if it is valid, and else as Latin-1.
    pub fn decoded(&self) -> String {
        let bytes = self.bytes();
        std::str::from_utf8(bytes)
            .map_or_else(|_| bytes.iter().copied().map(char::from).collect(), str::to_owned)
    }
}

impl Default for Text {
    fn default() -> Self {
        Self(std::ptr::null())
    }
}
