//! The tessellator's exports. Callbacks run from a copy while the object is not borrowed, so they may
//! use it or delete it.

use std::ptr::{NonNull, null_mut};

use glam::DVec3;

use super::callback::{Data, Untyped};
use super::codes::{GLU_INVALID_ENUM, GLU_INVALID_VALUE, tess_code};
use super::tess_callbacks::{Callbacks, TESSELLATOR};
use crate::abi::guard;
use crate::abi::prelude::*;
use crate::glu::tess::{PolygonBuilder, Properties, TessError, WindingRule};

const GLU_TESS_WINDING_ODD: GLenum = 100130;
const GLU_TESS_WINDING_RULE: GLenum = 100140;
const GLU_TESS_BOUNDARY_ONLY: GLenum = 100141;
const GLU_TESS_TOLERANCE: GLenum = 100142;

entry_points! {
    free gluNewTess() -> Handle => |_| Handle(Some(Box::leak(Box::<Object>::default()).into()));
    calling gluDeleteTess(tess: Handle) => |_| tess.delete();

    calling gluTessCallback(tess: Handle, name: GLenum, callback: Option<Untyped>) => |_| tess.attempt(|object| {
        *object.callbacks.named(name).ok_or(GLU_INVALID_ENUM)? = callback;
        Ok(())
    });
    calling gluTessProperty(tess: Handle, name: GLenum, value: GLdouble)
        => |_| tess.attempt(|object| set_property(&mut object.input.properties, name, value));
    calling gluGetTessProperty(tess: Handle, name: GLenum, result: Out<GLdouble>) => |_| tess.attempt(|object| {
        let value = property(&object.input.properties, name);
        result.write([value.unwrap_or(0.0)]);
        value.map(drop)
    });
    calling gluTessNormal(tess: Handle, x: GLdouble, y: GLdouble, z: GLdouble)
        => |_| tess.feed(|object| object.input.properties.normal = DVec3::new(x, y, z));

    calling gluTessBeginPolygon(tess: Handle, data: Data) => |_| tess.feed(|object| object.begin_polygon(data));
    calling gluTessBeginContour(tess: Handle) => |_| tess.feed(|object| object.input.begin_contour());
    calling gluTessVertex(tess: Handle, position: In<GLdouble>, data: Data) => |_| tess.attempt(|object| {
        object.input.vertex(position.array().or(Err(GLU_INVALID_VALUE))?.into(), data);
        Ok(())
    });
    calling gluTessEndContour(tess: Handle) => |_| tess.feed(|object| object.input.end_contour());
    calling gluTessEndPolygon(tess: Handle) => |_| tess.end_polygon(|_| {});

    // GLU 1.3 §5.7 defines the calls of GLU 1.0 by the newer ones, and ignores the type of a contour.
    calling gluBeginPolygon(tess: Handle) => |_| tess.feed(|object| {
        object.begin_polygon(null_mut());
        object.input.begin_contour();
    });
    calling gluNextContour(tess: Handle, _type: GLenum) => |_| tess.feed(|object| object.input.next_contour());
    calling gluEndPolygon(tess: Handle) => |_| tess.end_polygon(PolygonBuilder::end_contour);
}

#[derive(Default)]
struct Object {
    input: PolygonBuilder<Data>,
    callbacks: Callbacks,
    is_being_deleted: bool,
}

impl Object {
    fn begin_polygon(&mut self, data: Data) {
        self.input.begin_polygon();
        self.callbacks.polygon_data = data;
    }
}

/// `GLUtesselator *`. A call with a null one does nothing.
#[derive(Clone, Copy, Default)]
#[repr(transparent)]
struct Handle(Option<NonNull<Object>>);

impl Handle {
    /// Runs `body`, which must not call the program, and then reports the errors of the input.
    /// It also gives the callbacks as they were beforehand.
    fn with<T>(self, body: impl FnOnce(&mut Object) -> T) -> Option<(T, Callbacks)> {
        // SAFETY: it came from `gluNewTess` and is not deleted. The borrow ends before any callback.
        let object = unsafe { self.0?.as_mut() };
        let callbacks = object.callbacks;
        let result = guard::contain_panic(TESSELLATOR, || Some(body(object)));
        report(object.input.take_errors(), &callbacks);
        Some((result?, callbacks))
    }

    fn feed(self, body: impl FnOnce(&mut Object)) {
        self.with(body);
    }

    fn attempt(self, body: impl FnOnce(&mut Object) -> Result<(), GLenum>) {
        if let Some((Err(code), callbacks)) = self.with(body) {
            callbacks.error(code);
        }
    }

    fn end_polygon(self, prepare: impl FnOnce(&mut PolygonBuilder<Data>)) {
        let ended = self.with(|object| {
            prepare(&mut object.input);
            object.callbacks.polygon_data = null_mut();
            (object.input.end_polygon(), object.input.properties)
        });
        if let Some(((polygon, properties), mut callbacks)) = ended {
            report(polygon.tessellate(&properties, &mut callbacks).err(), &callbacks);
        }
    }

    fn delete(self) {
        // The error callback may use the object, or even delete it again, while it reports an open polygon.
        let was_being_deleted = self.with(|object| {
            object.input.abandon();
            std::mem::replace(&mut object.is_being_deleted, true)
        });
        if let (Some(object), Some((false, _))) = (self.0, was_being_deleted) {
            // SAFETY: `gluNewTess` leaked this box, and only the outermost deletion comes here.
            drop(unsafe { Box::from_raw(object.as_ptr()) });
        }
    }
}

fn report(errors: impl IntoIterator<Item = TessError>, callbacks: &Callbacks) {
    for error in errors {
        callbacks.error(tess_code(error));
    }
}

fn rule_value(rule: WindingRule) -> GLdouble {
    (GLU_TESS_WINDING_ODD + rule as GLenum).into()
}

fn property(properties: &Properties, name: GLenum) -> Result<GLdouble, GLenum> {
    match name {
        GLU_TESS_WINDING_RULE => Ok(rule_value(properties.winding_rule)),
        GLU_TESS_BOUNDARY_ONLY => Ok(properties.boundary_only.into()),
        GLU_TESS_TOLERANCE => Ok(properties.tolerance),
        _ => Err(GLU_INVALID_ENUM),
    }
}

fn set_property(properties: &mut Properties, name: GLenum, value: GLdouble) -> Result<(), GLenum> {
    match name {
        GLU_TESS_WINDING_RULE => {
            let rule = WindingRule::ALL.into_iter().find(|&rule| rule_value(rule) == value);
            properties.winding_rule = rule.ok_or(GLU_INVALID_VALUE)?;
        }
        GLU_TESS_BOUNDARY_ONLY => properties.boundary_only = value != 0.0,
        GLU_TESS_TOLERANCE if (0.0..=1.0).contains(&value) => properties.tolerance = value,
        GLU_TESS_TOLERANCE => return Err(GLU_INVALID_VALUE),
        _ => return Err(GLU_INVALID_ENUM),
    }
    Ok(())
}
