//! Generic vertex attributes: their locations, their current values and their arrays.

use glam::Vec4;

use super::Program;
use crate::context::ArraySource;
use crate::model::state::{Attribute, BufferTarget, GENERIC_ATTRIBUTES};
use crate::{Components, Context, Error, PrimitiveBuilder, Result};

#[inline(always)]
pub(crate) fn checked_attribute(index: usize) -> Result<usize> {
    Error::value("there are 16 generic attributes").unless(index < GENERIC_ATTRIBUTES).map(|()| index)
}

pub(crate) fn checked_attribute_size(size: usize) -> Result<usize> {
    Error::value("an attribute has 1 to 4 components").unless((1..=4).contains(&size)).map(|()| size)
}

impl Context {
    /// Chooses location 0 to 15 for an attribute, from the program's next link on: `glBindAttribLocation`.
    ///
    /// # Errors
    /// When there is no such program or location, or the name is that of a built-in attribute.
    #[doc(alias = "glBindAttribLocation")]
    pub fn bind_attribute_location(&mut self, program: Program, location: usize, name: &str) -> Result {
        let mut objects = self.state.programs.objects.lock();
        let program = objects.get_mut(program.0)?.program_mut()?;
        Error::operation("a built-in attribute has no location").unless(!name.starts_with("gl_"))?;
        program.bindings.insert(name.to_owned(), checked_attribute(location)? as u32);
        Ok(())
    }

    /// The location of an attribute, or `None` if the program makes no use of it: `glGetAttribLocation`. A matrix
    /// takes one location for each column.
    ///
    /// # Errors
    /// When there is no such program, or its last link failed.
    #[doc(alias = "glGetAttribLocation")]
    pub fn attribute_location(&self, program: Program, name: &str) -> Result<Option<usize>> {
        let executable = self.executable_of(program)?;
        let attribute = executable.attributes.iter().find(|attribute| attribute.name == name);
        Ok(attribute.and_then(|attribute| attribute.location).map(|location| location as usize))
    }

    /// Sets a generic attribute for what is drawn next: `glVertexAttrib`. Location 0 is a vertex's position, so
    /// within a primitive it adds a vertex.
    ///
    /// # Errors
    /// When the location is not 0 to 15.
    #[doc(alias = "glVertexAttrib")]
    #[inline]
    pub fn vertex_attribute(&mut self, location: usize, value: impl Components) -> Result {
        self.generic_attribute(checked_attribute(location)?, value.to_vec4());
        Ok(())
    }

    /// The value of a generic attribute: `GL_CURRENT_VERTEX_ATTRIB`.
    ///
    /// # Errors
    /// When the location is not 1 to 15.
    #[doc(alias = "glGetVertexAttrib")]
    pub fn current_vertex_attribute(&self, location: usize) -> Result<Vec4> {
        let attribute = Attribute::generic(checked_attribute(location)?);
        Ok(self.state.current[attribute.ok_or(Error::operation("attribute 0 has no current value"))?])
    }

    /// `glVertexAttribPointer`, for an `index` and a size that have been checked.
    pub(crate) fn set_attribute_array(&mut self, index: usize, source: ArraySource, is_normalized: bool) {
        let buffer = self.state.arrays.bound[BufferTarget::Array as usize];
        let array = self.state.arrays.generic_mut(index);
        source.store(array, buffer);
        array.is_normalized = is_normalized;
    }

    pub(crate) fn enable_attribute_array(&mut self, index: usize, is_enabled: bool) -> Result {
        self.state.arrays.generic_mut(checked_attribute(index)?).is_enabled = is_enabled;
        Ok(())
    }
}

impl PrimitiveBuilder<'_> {
    /// As [`Context::vertex_attribute`].
    ///
    /// # Errors
    /// When the location is not 0 to 15.
    #[doc(alias = "glVertexAttrib")]
    #[inline]
    pub fn vertex_attribute(&mut self, location: usize, value: impl Components) -> Result<&mut Self> {
        self.context.vertex_attribute(location, value)?;
        Ok(self)
    }
}
