//! NURBS renderers. A callback may use or delete its renderer, so none runs while that is borrowed.

use std::ptr::NonNull;

use glam::{Mat4, Vec2};

use super::callback::{Data, Untyped};
use super::nurbs_callbacks::Callbacks;
use super::nurbs_maps::{Direction, read_curve, read_polyline, read_surface};
use super::nurbs_properties::{property, set_property};
use crate::abi::guard;
use crate::abi::prelude::*;
use crate::glu::nurbs::{Event, Job, NurbsError, Renderer, View};

#[derive(Default)]
struct Object {
    renderer: Renderer,
    callbacks: Callbacks,
}

/// `GLUnurbs *`: null, which every call ignores, or a renderer that has not been deleted.
#[repr(transparent)]
#[derive(Default)]
struct Nurbs(Option<NonNull<Object>>);

impl Nurbs {
    fn new() -> Self {
        Self(Some(Box::leak(Box::<Object>::default()).into()))
    }

    fn delete(self) {
        // SAFETY: the pointer is the box of `new`, and the program gives it up.
        drop(self.0.map(|object| unsafe { Box::from_raw(object.as_ptr()) }));
    }

    /// Makes a call, and then delivers what it led to.
    fn call(self, name: &'static str, body: impl FnOnce(&mut Object) -> Result<(), NurbsError>) {
        let Some(mut object) = self.0 else { return };
        // SAFETY: the renderer is alive, and this borrow ends before the first callback.
        let object = unsafe { object.as_mut() };
        if let Some(error) = guard::contain_panic(name, || body(object).err()) {
            object.renderer.report(error);
        }
        let (events, callbacks) = (object.renderer.take_events(), object.callbacks);
        for event in events {
            match event {
                Event::Error(error) => callbacks.report(error),
                Event::Finished(job) => run_job(name, *job, &callbacks),
            }
        }
    }

    fn describe(self, name: &'static str, step: impl FnOnce(&mut Renderer)) {
        self.call(name, |object| {
            step(&mut object.renderer);
            Ok(())
        });
    }
}

fn run_job(name: &'static str, mut job: Job, callbacks: &Callbacks) {
    if job.depends_on_context() {
        guard::compiled(name, |gl| {
            job.read_context(gl);
            Ok(())
        });
    }
    let (tessellation, error) = guard::contain_panic(name, || job.tessellate());
    if let Some(error) = error {
        callbacks.report(error.into());
    }
    if job.is_drawn() {
        guard::compiled(name, |gl| Ok(tessellation.draw(gl)?));
    } else {
        callbacks.deliver(&tessellation);
    }
}

fn read_view(modelview: In<GLfloat>, projection: In<GLfloat>, viewport: In<GLint>) -> Argument<View> {
    let [modelview, projection] =
        [modelview.array()?, projection.array()?].map(|entries| Mat4::from_cols_array(&entries));
    let [_, _, width, height] = viewport.array()?;
    Ok(View::new(modelview, projection, Vec2::new(width as f32, height as f32)))
}

entry_points! {
    free gluNewNurbsRenderer() -> Nurbs => |_| Nurbs::new();
    free gluDeleteNurbsRenderer(nurbs: Nurbs) => |_| nurbs.delete();

    calling gluNurbsProperty(nurbs: Nurbs, name: GLenum, value: GLfloat)
        => |_| nurbs.call("gluNurbsProperty", |object| set_property(&mut object.renderer.properties, name, value));
    calling gluGetNurbsProperty(nurbs: Nurbs, name: GLenum, out: Out<GLfloat>)
        => |_| nurbs.call("gluGetNurbsProperty", |object| {
            property(&object.renderer.properties, name).map(|value| out.write([value]))
        });
    calling gluLoadSamplingMatrices(nurbs: Nurbs, modelview: In<GLfloat>, projection: In<GLfloat>, viewport: In<GLint>)
        => |_| nurbs.call("gluLoadSamplingMatrices", |object| {
            let view = read_view(modelview, projection, viewport).or(Err(NurbsError::InvalidValue));
            view.map(|view| object.renderer.properties.view = view)
        });
    calling gluNurbsCallback(nurbs: Nurbs, which: GLenum, callback: Option<Untyped>)
        => |_| nurbs.call("gluNurbsCallback", |object| object.callbacks.set(which, callback));
    calling gluNurbsCallbackData[EXT](nurbs: Nurbs, data: Data)
        => |_| nurbs.call("gluNurbsCallbackData", |object| {
            object.callbacks.data = data;
            Ok(())
        });

    calling gluBeginCurve(nurbs: Nurbs) => |_| nurbs.describe("gluBeginCurve", Renderer::begin_curve);
    calling gluEndCurve(nurbs: Nurbs) => |_| nurbs.describe("gluEndCurve", Renderer::end_curve);
    calling gluNurbsCurve(
        nurbs: Nurbs, knot_count: GLint, knots: In<GLfloat>, stride: GLint, controls: In<GLfloat>, order: GLint, kind: GLenum,
    ) => |_| nurbs.describe("gluNurbsCurve", |renderer| {
        renderer.curve(read_curve(Direction { knot_count, knots, stride, order }, controls, kind));
    });

    calling gluBeginSurface(nurbs: Nurbs) => |_| nurbs.describe("gluBeginSurface", Renderer::begin_surface);
    calling gluEndSurface(nurbs: Nurbs) => |_| nurbs.describe("gluEndSurface", Renderer::end_surface);
    calling gluNurbsSurface(
        nurbs: Nurbs, u_count: GLint, u_knots: In<GLfloat>, v_count: GLint, v_knots: In<GLfloat>,
        u_stride: GLint, v_stride: GLint, controls: In<GLfloat>, u_order: GLint, v_order: GLint, kind: GLenum,
    ) => |_| nurbs.describe("gluNurbsSurface", |renderer| {
        let u = Direction { knot_count: u_count, knots: u_knots, stride: u_stride, order: u_order };
        let v = Direction { knot_count: v_count, knots: v_knots, stride: v_stride, order: v_order };
        renderer.surface(read_surface(u, v, controls, kind));
    });

    calling gluBeginTrim(nurbs: Nurbs) => |_| nurbs.describe("gluBeginTrim", Renderer::begin_trim);
    calling gluEndTrim(nurbs: Nurbs) => |_| nurbs.describe("gluEndTrim", Renderer::end_trim);
    calling gluPwlCurve(nurbs: Nurbs, count: GLint, points: In<GLfloat>, stride: GLint, kind: GLenum)
        => |_| nurbs.describe("gluPwlCurve", |renderer| renderer.polyline(read_polyline(count, points, stride, kind)));
}
