//! Clipping in homogeneous coordinates.

use super::prelude::*;
use crate::view::{ClippedSegment, Outcode};

const MAX_CORNERS: usize = 1 << 20;

/// `glassic_view_segment`. It holds arrays, because a `Vec4` would bring padding.
#[derive(Clone, Copy, Default)]
#[repr(C)]
struct Segment {
    is_visible: i32,
    parameters: [f32; 2],
    ends: [[f32; 4]; 2],
}

impl From<ClippedSegment> for Segment {
    fn from(ClippedSegment { parameters, ends }: ClippedSegment) -> Self {
        Self { is_visible: 1, parameters, ends: ends.map(Vec4::into) }
    }
}

fn read_polygon(vertices: In<Vec4>, count: i32) -> Result<Vec<Vec4>, Status> {
    let count =
        usize::try_from(count).ok().filter(|&count| count <= MAX_CORNERS).ok_or(Status::BAD_ARGUMENT)?;
    let bytes = vertices.bytes(count * size_of::<Vec4>()).ok_or(Status::NULL_POINTER)?;
    Ok(bytes.chunks(size_of::<Vec4>()).map(bytemuck::pod_read_unaligned).collect())
}

entry_points! {
    free glassic_view_boundary_coordinates(clip: In<Vec4>, coordinates: Out<[f32; 6]>) -> Status
        => |_| deliver(coordinates, || Ok(view::boundary_coordinates(read(clip)?)));
    free glassic_view_outcode(clip: In<Vec4>, outcode: Out<i32>) -> Status
        => |_| deliver(outcode, || Ok(Outcode::of(read(clip)?).bits().into()));
    free glassic_view_clip_segment(start: In<Vec4>, end: In<Vec4>, inside: Out<Segment>) -> Status
        => |_| deliver(inside, || {
            Ok(view::clip_segment(read(start)?, read(end)?)?.map(Segment::from).unwrap_or_default())
        });
    free glassic_view_clip_polygon(
        vertices: In<Vec4>, count: i32, clipped: Out<Vec4>, capacity: i32, clipped_count: Out<i32>,
    ) -> Status
        => |_| deliver(clipped_count, || {
            fill(clipped, capacity, &view::clip_polygon(&read_polygon(vertices, count)?)?)
        });
}
