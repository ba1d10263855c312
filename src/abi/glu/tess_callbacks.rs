//! The program's tessellation callbacks. Where both forms of one are set, the `_DATA` form is called.

use std::ptr::null_mut;

use glam::DVec3;

use super::callback::{Data, Untyped, call};
use crate::Primitive;
use crate::abi::guard;
use crate::abi::prelude::*;
use crate::glu::tess::Client;

/// What a message about a panic names.
pub const TESSELLATOR: &str = "the tessellator";

/// `GLU_TESS_BEGIN`. The other callbacks follow it in the order of `Kind`, and then their `_DATA` forms.
const FIRST_NAME: GLenum = 100100;
const KINDS: usize = 6;

#[derive(Clone, Copy)]
enum Kind {
    Begin,
    Vertex,
    End,
    Error,
    EdgeFlag,
    Combine,
}

#[derive(Clone, Copy, Default)]
pub struct Callbacks {
    functions: [Option<Untyped>; 2 * KINDS],
    pub polygon_data: Data,
}

impl Callbacks {
    pub fn named(&mut self, name: GLenum) -> Option<&mut Option<Untyped>> {
        self.functions.get_mut(name.checked_sub(FIRST_NAME)? as usize)
    }

    pub fn error(&self, code: GLenum) {
        call!(self.forms(Kind::Error), self.polygon_data, code => GLenum);
    }

    fn forms(&self, kind: Kind) -> [Option<Untyped>; 2] {
        [0, KINDS].map(|first| self.functions[first + kind as usize])
    }
}

impl Client<Data> for Callbacks {
    fn compute<T>(work: impl FnOnce() -> T) -> Option<T> {
        guard::contain_panic(TESSELLATOR, || Some(work()))
    }

    fn combine(&mut self, position: DVec3, mut sources: [Data; 4], mut weights: [f32; 4]) -> Option<Data> {
        let (mut position, mut combined) = (position.to_array(), null_mut());
        call!(
            self.forms(Kind::Combine),
            self.polygon_data,
            position.as_mut_ptr() => *mut GLdouble,
            sources.as_mut_ptr() => *mut Data,
            weights.as_mut_ptr() => *mut GLfloat,
            &raw mut combined => *mut Data
        );
        (!combined.is_null()).then_some(combined)
    }

    fn wants_edge_flags(&self) -> bool {
        self.forms(Kind::EdgeFlag).iter().any(Option::is_some)
    }

    fn begin(&mut self, primitive: Primitive) {
        call!(self.forms(Kind::Begin), self.polygon_data, primitive.to_gl() => GLenum);
    }

    fn edge_flag(&mut self, is_boundary: bool) {
        call!(self.forms(Kind::EdgeFlag), self.polygon_data, is_boundary.into() => GLboolean);
    }

    fn vertex(&mut self, data: Data) {
        call!(self.forms(Kind::Vertex), self.polygon_data, data => Data);
    }

    fn end(&mut self) {
        call!(self.forms(Kind::End), self.polygon_data);
    }
}
