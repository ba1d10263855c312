//! Polynomial maps, and evaluating them.

use glam::{IVec2, Vec4, Vec4Swizzles};

use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::state::{Map, MapTarget};

entry_points! {
    compiled glMap1{f d}(target: GLenum, u1: T, u2: T, stride: GLint, order: GLint, points: In<T>)
        => |gl| set_map(gl, typed(target)?, [(floats([u1, u2]), stride, order)], points);
    compiled glMap2{f d}(target: GLenum, u1: T, u2: T, u_stride: GLint, u_order: GLint, v1: T, v2: T, v_stride: GLint, v_order: GLint, points: In<T>)
        => |gl| set_map(gl, typed(target)?, [(floats([u1, u2]), u_stride, u_order), (floats([v1, v2]), v_stride, v_order)], points);
    immediate glGetMap{[i f d] v}(target: GLenum, name: GLenum, results: Out<T>) => |gl| map_value(gl, typed(target)?, name)?.write_to(&results);
    compiled glMapGrid1{f d}(segments: GLint, u1: T, u2: T) => |gl| gl.map_grid1(segment_count(segments), u1.to_f32()..=u2.to_f32());
    compiled glMapGrid2{f d}(u_segments: GLint, u1: T, u2: T, v_segments: GLint, v1: T, v2: T)
        => |gl| gl.map_grid2([u_segments, v_segments].map(segment_count), u1.to_f32()..=u2.to_f32(), v1.to_f32()..=v2.to_f32());

    vertex glEvalCoord{[1 2] [f d]}() => |gl, values| gl.eval_coord(values.len(), floats(values).to_vec4().xy());
    vertex glEvalPoint1(i: GLint) => |gl| gl.eval_point(1, IVec2::new(i, 0));
    vertex glEvalPoint2(i: GLint, j: GLint) => |gl| gl.eval_point(2, IVec2::new(i, j));
    compiled glEvalMesh1(mode: GLenum, i1: GLint, i2: GLint) => |gl| gl.eval_mesh1(typed(mode)?, i1..=i2);
    compiled glEvalMesh2(mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint) => |gl| gl.eval_mesh2(typed(mode)?, i1..=i2, j1..=j2);
}

/// Each of `axes` has a domain, a stride and an order.
fn set_map<T: Number, const N: usize>(
    gl: &mut Context,
    target: MapTarget,
    axes: [([f32; 2], GLint, GLint); N],
    values: In<T>,
) -> Result<(), Refusal> {
    let point = |indices: [usize; 2]| -> Argument<Vec4> {
        let (mut first, mut point) = (0, Vec4::W);
        for ((_, stride, _), index) in axes.into_iter().zip(indices) {
            let stride = count(stride)? as usize;
            Error::value("the stride is less than a point's size")
                .unless(stride >= target.components())
                .map_err(BadArgument)?;
            first += index * stride;
        }
        for component in 0..target.components() {
            point[component] = values.get(first + component)?.to_f32();
        }
        Ok(point)
    };
    let axes = axes.map(|(domain, _, order)| (domain, order.try_into().unwrap_or(0)));
    let map = Map::new(target, &axes, |indices| point(indices).map_err(|BadArgument(error)| error));
    Ok(gl.set_map(target, map.map_err(BadArgument)?)?)
}

fn map_value(gl: &Context, target: MapTarget, name: GLenum) -> Argument<Value> {
    let (map, axes) = (&gl.state().evaluators.maps[target as usize], 0..target.dimensions());
    Ok(match name {
        GL_COEFF => Value::list(
            map.points.iter().flat_map(|point| point.to_array().into_iter().take(target.components())),
        ),
        GL_ORDER => Value::list(axes.map(|axis| map.orders[axis] as u32)),
        GL_DOMAIN => Value::list(axes.flat_map(|axis| [map.start[axis], map.end[axis]])),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}

/// A negative count is refused as 0 is.
fn segment_count(segments: GLint) -> u32 {
    segments.try_into().unwrap_or(0)
}
