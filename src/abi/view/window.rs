//! The viewport, and the whole way from object to window coordinates.

use glam::IVec2;

use super::prelude::*;
use crate::view::{Trace, Viewport};

/// `glassic_view_viewport`. Its size is signed, as `glViewport` takes it.
#[derive(Clone, Copy)]
#[repr(C)]
struct SignedViewport {
    origin: IVec2,
    size: IVec2,
    depth_range: [f32; 2],
}

fn read_viewport(viewport: In<SignedViewport>) -> Result<Viewport, Status> {
    let SignedViewport { origin, size, depth_range } = read(viewport)?;
    Ok(Viewport { origin, size: size.try_into().or(Err(Status::BAD_ARGUMENT))?, depth_range })
}

/// `glassic_view_pixel`
#[derive(Clone, Copy)]
#[repr(C)]
struct Pixel {
    is_inside: i32,
    place: IVec2,
}

/// `glassic_view_point_trace`
#[derive(Clone, Copy)]
#[repr(C)]
struct PointTrace {
    homogeneous: [[f32; 4]; 4],
    divided: [Vec3; 2],
    is_at_infinity: i32,
}

impl From<Trace> for PointTrace {
    fn from(Trace { object, world, eye, clip, device, window }: Trace) -> Self {
        Self {
            homogeneous: [object, world, eye, clip].map(Vec4::into),
            divided: [device, window].map(Option::unwrap_or_default),
            is_at_infinity: device.is_none().into(),
        }
    }
}

impl From<PointTrace> for Trace {
    fn from(trace: PointTrace) -> Self {
        let [object, world, eye, clip] = trace.homogeneous.map(Vec4::from);
        let [device, window] = trace.divided.map(|point| (trace.is_at_infinity == 0).then_some(point));
        Self { object, world, eye, clip, device, window }
    }
}

entry_points! {
    free glassic_view_viewport_matrix(viewport: In<SignedViewport>, matrix: Out<Mat4>) -> Status
        => |_| deliver(matrix, || Ok(read_viewport(viewport)?.matrix()));
    free glassic_view_to_window(viewport: In<SignedViewport>, device: In<Vec3>, window: Out<Vec3>) -> Status
        => |_| deliver(window, || Ok(read_viewport(viewport)?.to_window(read(device)?)));
    free glassic_view_to_device(viewport: In<SignedViewport>, window: In<Vec3>, device: Out<Vec3>) -> Status
        => |_| deliver(device, || Ok(read_viewport(viewport)?.to_device(read(window)?)?));
    free glassic_view_to_pixel(viewport: In<SignedViewport>, device: In<Vec2>, pixel: Out<Pixel>) -> Status
        => |_| deliver(pixel, || {
            let place = read_viewport(viewport)?.pixel(read(device)?);
            Ok(Pixel { is_inside: place.is_some().into(), place: place.unwrap_or_default() })
        });
    free glassic_view_project(
        object: In<Vec3>, modelview: In<Mat4>, projection: In<Mat4>,
        viewport: In<SignedViewport>, window: Out<Vec3>,
    ) -> Status
        => |_| deliver(window, || {
            Ok(view::project(read(object)?, read(modelview)?, read(projection)?, read_viewport(viewport)?)?)
        });
    free glassic_view_unproject(
        window: In<Vec3>, modelview: In<Mat4>, projection: In<Mat4>,
        viewport: In<SignedViewport>, object: Out<Vec3>,
    ) -> Status
        => |_| deliver(object, || {
            Ok(view::unproject(read(window)?, read(modelview)?, read(projection)?, read_viewport(viewport)?)?)
        });
    free glassic_view_trace(
        object: In<Vec3>, model: In<Mat4>, view: In<Mat4>, projection: In<Mat4>,
        viewport: In<SignedViewport>, trace: Out<PointTrace>,
    ) -> Status
        => |_| deliver(trace, || {
            let viewport = read_viewport(viewport)?;
            Ok(view::trace(read(object)?, read(model)?, read(view)?, read(projection)?, viewport)?.into())
        });
    free glassic_view_format_trace(trace: In<PointTrace>, text: Out<u8>, capacity: i32) -> Status
        => |_| attempt(|| {
            fill(text, capacity, format!("{}\0", Trace::from(read(trace)?)).as_bytes()).map(drop)
        });
}
