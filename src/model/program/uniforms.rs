//! Finding, setting and reading a program's uniforms (GL 2.1 §2.15.3).

use super::{Executable, ExecutableId, Scalar, Uniform};
use crate::model::texture_target::IMAGE_UNITS;
use crate::{Error, Result};

/// What the name of a `glUniform*` call says about each element.
#[derive(Clone, Copy, Debug)]
pub struct UniformShape {
    pub is_float: bool,
    pub columns: u8,
    pub rows: u8,
}

impl UniformShape {
    pub fn byte_size(self) -> usize {
        usize::from(self.columns * self.rows) * size_of::<u32>()
    }
}

/// A `glUniform*` call, without its values.
#[derive(Clone, Copy, Debug)]
pub struct UniformWrite {
    pub location: i32,
    /// The executable that the location was found in. C's locations are bare numbers, which suit any.
    pub owner: Option<ExecutableId>,
    pub shape: UniformShape,
    /// Whether a matrix is given row by row.
    pub is_transposed: bool,
}

impl UniformWrite {
    /// A write to this location is ignored.
    pub const NO_LOCATION: i32 = -1;
}

impl Uniform {
    /// Refuses values of another type. A `bool` takes floats and integers alike.
    #[inline]
    pub fn require_shape(&self, shape: UniformShape) -> Result {
        let is_of_its_type = match self.kind.scalar {
            Scalar::Bool => true,
            scalar => shape.is_float == (scalar == Scalar::Float),
        };
        Error::operation("the uniform has another type")
            .unless(is_of_its_type && (shape.columns, shape.rows) == (self.kind.columns, self.kind.rows))
    }
}

impl Executable {
    /// The location of a uniform, or of an element such as `weights[2]`.
    pub fn uniform_location(&self, name: &str) -> Option<u32> {
        let located = |stem: &str, element: Option<usize>| {
            let uniform = self.uniforms.iter().find(|uniform| match uniform.name.strip_suffix("[0]") {
                Some(array) => array == stem,
                None => uniform.name == stem && element.is_none(),
            })?;
            let element = Some(element.unwrap_or(0)).filter(|&element| element < uniform.len)?;
            Some(uniform.location? + element as u32)
        };
        located(name, None).or_else(|| {
            let (stem, index) = name.strip_suffix(']')?.rsplit_once('[')?;
            let element = index.parse::<usize>().ok().filter(|element| element.to_string() == index)?;
            located(stem, Some(element))
        })
    }

    /// Refuses a location that was found in another executable.
    #[inline]
    pub fn require_owner(&self, owner: Option<ExecutableId>) -> Result {
        Error::operation("the location is from another program, or from an earlier link")
            .unless(owner.is_none_or(|owner| owner == self.id))
    }

    /// The uniform at a location, and where among the values the element there starts.
    #[inline]
    pub fn element(&self, location: i32) -> Result<(&Uniform, usize)> {
        let index = usize::try_from(location).ok().and_then(|location| self.locations.get(location));
        let uniform = &self.uniforms[*index.ok_or(Error::operation("the program has no such location"))?];
        let element = location as usize - uniform.location.unwrap_or(0) as usize;
        Ok((uniform, uniform.words.start + element * uniform.kind.components()))
    }

    pub fn uniform_value(&self, location: i32) -> Result<Vec<f64>> {
        let (uniform, start) = self.element(location)?;
        let number = |&word: &u32| match uniform.kind.scalar {
            Scalar::Float => f64::from(f32::from_bits(word)),
            _ => f64::from(word.cast_signed()),
        };
        Ok(self.values()[start..][..uniform.kind.components()].iter().map(number).collect())
    }

    /// `bytes` holds whole elements. Returns whether a sampler now names another unit.
    #[inline]
    pub fn set_uniform(&self, write: UniformWrite, bytes: &[u8]) -> Result<bool> {
        if write.location == UniformWrite::NO_LOCATION {
            return Ok(false);
        }
        self.require_owner(write.owner)?;
        let ((uniform, start), shape) = (self.element(write.location)?, write.shape);
        uniform.require_shape(shape)?;
        Error::operation("the uniform is no array")
            .unless(bytes.len() <= shape.byte_size() || uniform.is_array())?;

        let given = bytes.as_chunks::<4>().0;
        let given = &given[..given.len().min(uniform.words.end - start)];
        let word = |index: usize| u32::from_ne_bytes(given[index]);
        let mut values = self.values();
        let stored = &mut values[start..][..given.len()];
        match uniform.kind.scalar {
            Scalar::Sampler(_) | Scalar::ShadowSampler(_) => {
                Error::value("there is no such texture unit")
                    .unless((0..given.len()).all(|index| (word(index) as usize) < IMAGE_UNITS))?;
                let is_changed = stored.iter().enumerate().any(|(index, &unit)| unit != word(index));
                bytemuck::cast_slice_mut(stored).copy_from_slice(given);
                return Ok(is_changed);
            }
            Scalar::Bool => {
                let is_true =
                    |word: u32| if shape.is_float { f32::from_bits(word) != 0.0 } else { word != 0 };
                stored.iter_mut().enumerate().for_each(|(index, flag)| *flag = is_true(word(index)).into());
            }
            _ if write.is_transposed => {
                let (columns, rows) = (usize::from(shape.columns), usize::from(shape.rows));
                for (index, component) in stored.iter_mut().enumerate() {
                    let within = index % (columns * rows);
                    *component = word(index - within + within % rows * columns + within / rows);
                }
            }
            _ => bytemuck::cast_slice_mut(stored).copy_from_slice(given),
        }
        Ok(false)
    }
}
