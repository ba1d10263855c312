//! The quadrics' exports. The error callback runs while nothing is borrowed, so it may call GL and GLU.

use std::ptr::NonNull;

use super::codes::{GLU_INVALID_ENUM, GLU_INVALID_VALUE};
use crate::abi::guard;
use crate::abi::prelude::*;
use crate::base::message;
use crate::model::shapes::quadric::{DrawStyle, Normals, Quadric, Surface};

const GLU_SMOOTH: GLenum = 100000;
const GLU_POINT: GLenum = 100010;
const GLU_OUTSIDE: GLenum = 100020;
const GLU_ERROR: GLenum = 100103;

type ErrorCallback = unsafe extern "C-unwind" fn(GLenum);

entry_points! {
    free gluNewQuadric() -> Handle => |_| Handle(Some(Box::leak(Box::<Object>::default()).into()));
    free gluDeleteQuadric(quadric: Handle) => |_| quadric.delete();

    calling gluQuadricCallback(quadric: Handle, name: GLenum, callback: Option<ErrorCallback>) => |_| quadric.attempt(|object| {
        object.on_error = choice(name, GLU_ERROR, [callback])?;
        Ok(())
    });
    calling gluQuadricDrawStyle(quadric: Handle, style: GLenum) => |_| quadric.attempt(|object| {
        let styles = [DrawStyle::Points, DrawStyle::Lines, DrawStyle::Fill, DrawStyle::Silhouette];
        object.quadric.style = choice(style, GLU_POINT, styles)?;
        Ok(())
    });
    calling gluQuadricNormals(quadric: Handle, normals: GLenum) => |_| quadric.attempt(|object| {
        object.quadric.normals = choice(normals, GLU_SMOOTH, [Normals::Smooth, Normals::Flat, Normals::None])?;
        Ok(())
    });
    calling gluQuadricOrientation(quadric: Handle, orientation: GLenum) => |_| quadric.attempt(|object| {
        object.quadric.faces_inwards = choice(orientation, GLU_OUTSIDE, [false, true])?;
        Ok(())
    });
    calling gluQuadricTexture(quadric: Handle, has_tex_coords: GLboolean) => |_| quadric.attempt(|object| {
        object.quadric.has_tex_coords = has_tex_coords != 0;
        Ok(())
    });

    calling gluSphere(quadric: Handle, radius: GLdouble, slices: GLint, stacks: GLint)
        => |_| quadric.draw("gluSphere", Surface::sphere(radius as f32, slices, stacks));
    calling gluCylinder(quadric: Handle, base: GLdouble, top: GLdouble, height: GLdouble, slices: GLint, stacks: GLint)
        => |_| quadric.draw("gluCylinder", Surface::cylinder([base as f32, top as f32], height as f32, slices, stacks));
    calling gluDisk(quadric: Handle, inner: GLdouble, outer: GLdouble, slices: GLint, loops: GLint)
        => |_| quadric.draw("gluDisk", Surface::disk([inner as f32, outer as f32], 0.0, 360.0, slices, loops));
    calling gluPartialDisk(
        quadric: Handle, inner: GLdouble, outer: GLdouble, slices: GLint, loops: GLint, start: GLdouble, sweep: GLdouble,
    ) => |_| {
        let disk = Surface::disk([inner as f32, outer as f32], start as f32, sweep as f32, slices, loops);
        quadric.draw("gluPartialDisk", disk)
    };
}

/// What `value` stands for, where `meanings` are those of consecutive constants from `first` on.
fn choice<T: Copy, const N: usize>(value: GLenum, first: GLenum, meanings: [T; N]) -> Result<T, GLenum> {
    meanings.get(value.wrapping_sub(first) as usize).copied().ok_or(GLU_INVALID_ENUM)
}

#[derive(Default)]
struct Object {
    quadric: Quadric,
    on_error: Option<ErrorCallback>,
}

/// `GLUquadric *`
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
struct Handle(Option<NonNull<Object>>);

impl Handle {
    /// Runs `body`, which must not call the program, and then reports its error.
    fn attempt(self, body: impl FnOnce(&mut Object) -> Result<(), GLenum>) {
        let Some(mut object) = self.0 else {
            return message::warn_once(
                "null-quadric",
                "a quadric is null, so the call is ignored\n  help: make it with gluNewQuadric first",
            );
        };
        // SAFETY: it came from `gluNewQuadric` and is not deleted. The borrow ends before the callback.
        let object = unsafe { object.as_mut() };
        let error = guard::contain_panic("a quadric", || body(object).err());
        if let (Some(code), Some(callback)) = (error, object.on_error) {
            // SAFETY: GLU 1.3 §6.2 gives the callback this signature.
            unsafe { callback(code) };
        }
    }

    fn draw(self, name: &'static str, surface: Result<Surface, Error>) {
        self.attempt(|object| {
            let surface = surface.or(Err(GLU_INVALID_VALUE))?;
            guard::compiled(name, |gl| Ok(gl.quadric(object.quadric, surface)?));
            Ok(())
        });
    }

    fn delete(self) {
        if let Some(object) = self.0 {
            // SAFETY: `gluNewQuadric` leaked this box, and the program gives it up here.
            drop(unsafe { Box::from_raw(object.as_ptr()) });
        }
    }
}
