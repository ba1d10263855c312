//! The program's tessellation callbacks. Where both forms of one are set, the `_DATA` form is called.

use std::mem::transmute;
use std::ptr::null_mut;

use glam::DVec3;

use crate::Primitive;
use crate::abi::prelude::*;
use crate::glu::tess::Client;

/// A pointer of the program's, which is handed back and never followed.
pub type Data = *mut GLvoid;
/// `_GLUfuncptr`
pub type Untyped = unsafe extern "C-unwind" fn();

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

macro_rules! call {
    ($callbacks:ident.$kind:ident($($argument:expr => $type:ty),*)) => {
        match $callbacks.forms(Kind::$kind) {
            // SAFETY: GLU 1.3 §5.3 gives the callback of this name this signature.
            [_, Some(function)] => unsafe {
                transmute::<Untyped, unsafe extern "C-unwind" fn($($type,)* Data)>(function)(
                    $($argument,)* $callbacks.polygon_data
                )
            },
            // SAFETY: likewise.
            [Some(function), None] => unsafe {
                transmute::<Untyped, unsafe extern "C-unwind" fn($($type),*)>(function)($($argument),*)
            },
            [None, None] => {}
        }
    };
}

impl Callbacks {
    pub fn named(&mut self, name: GLenum) -> Option<&mut Option<Untyped>> {
        self.functions.get_mut(name.checked_sub(FIRST_NAME)? as usize)
    }

    pub fn error(&self, code: GLenum) {
        call!(self.Error(code => GLenum));
    }

    fn forms(&self, kind: Kind) -> [Option<Untyped>; 2] {
        [0, KINDS].map(|first| self.functions[first + kind as usize])
    }
}

impl Client<Data> for Callbacks {
    fn combine(&mut self, position: DVec3, mut sources: [Data; 4], mut weights: [f32; 4]) -> Option<Data> {
        let (mut position, mut combined) = (position.to_array(), null_mut());
        call!(self.Combine(
            position.as_mut_ptr() => *mut GLdouble,
            sources.as_mut_ptr() => *mut Data,
            weights.as_mut_ptr() => *mut GLfloat,
            &raw mut combined => *mut Data
        ));
        (!combined.is_null()).then_some(combined)
    }

    fn wants_edge_flags(&self) -> bool {
        self.forms(Kind::EdgeFlag).iter().any(Option::is_some)
    }

    fn begin(&mut self, primitive: Primitive) {
        call!(self.Begin(primitive.to_gl() => GLenum));
    }

    fn edge_flag(&mut self, is_boundary: bool) {
        call!(self.EdgeFlag(is_boundary.into() => GLboolean));
    }

    fn vertex(&mut self, data: Data) {
        call!(self.Vertex(data => Data));
    }

    #[expect(clippy::useless_transmute, reason = "this callback happens to have the untyped signature")]
    fn end(&mut self) {
        call!(self.End());
    }
}
