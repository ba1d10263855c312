//! The program's NURBS callbacks.

use super::callback::{Data, Untyped, call};
use super::codes::nurbs_code;
use crate::abi::prelude::*;
use crate::glu::nurbs::{NurbsError, Tessellation};

const GLU_NURBS_ERROR: GLenum = 100103;
const GLU_NURBS_BEGIN: GLenum = 100164;
const GLU_NURBS_END_DATA: GLenum = 100175;

/// The callbacks, in the order of their enums, which those of the `_DATA` forms follow.
#[derive(Clone, Copy)]
enum Role {
    Begin,
    Vertex,
    Normal,
    Color,
    TexCoord,
    End,
}

const ROLES: usize = Role::End as usize + 1;

#[derive(Clone, Copy, Default)]
pub struct Callbacks {
    error: Option<Untyped>,
    geometry: [Option<Untyped>; 2 * ROLES],
    pub data: Data,
}

impl Callbacks {
    pub fn set(&mut self, which: GLenum, callback: Option<Untyped>) -> Result<(), NurbsError> {
        match which {
            GLU_NURBS_ERROR => self.error = callback,
            GLU_NURBS_BEGIN..=GLU_NURBS_END_DATA => {
                self.geometry[(which - GLU_NURBS_BEGIN) as usize] = callback
            }
            _ => return Err(NurbsError::InvalidEnum),
        }
        Ok(())
    }

    pub fn report(&self, error: NurbsError) {
        call!([self.error, None], self.data, nurbs_code(error) => GLenum);
    }

    pub fn deliver(&self, tessellation: &Tessellation) {
        for (primitive, indices) in &tessellation.primitives {
            call!(self.forms(Role::Begin), self.data, primitive.to_gl() => GLenum);
            for sample in indices.iter().map(|&index| tessellation.samples[index as usize]) {
                let attributes = [
                    (Role::TexCoord, sample.tex_coord),
                    (Role::Color, sample.color),
                    (Role::Normal, sample.normal.map(|normal| normal.extend(0.0))),
                    (Role::Vertex, Some(sample.position.extend(1.0))),
                ];
                for (role, values) in attributes {
                    if let Some(mut values) = values.map(|values| values.to_array()) {
                        call!(self.forms(role), self.data, values.as_mut_ptr() => *mut GLfloat);
                    }
                }
            }
            self.end();
        }
    }

    fn forms(&self, role: Role) -> [Option<Untyped>; 2] {
        [0, ROLES].map(|first| self.geometry[first + role as usize])
    }

    fn end(&self) {
        call!(self.forms(Role::End), self.data);
    }
}
