//! Polynomial maps, and evaluating them.

use std::sync::Arc;

use glam::{IVec2, Vec2, Vec4};

use super::value::Value;
use crate::abi::prelude::*;
use crate::model::command::Evaluation;
use crate::model::state::{GridAxis, Map, MapTarget};

entry_points! {
    compiled glMap1{f d}(target: GLenum, u1: T, u2: T, stride: GLint, order: GLint, points: In<T>)
        => |gl| gl.try_set(map(typed(target)?, &[(floats([u1, u2]), stride, order)], points)?);
    compiled glMap2{f d}(target: GLenum, u1: T, u2: T, u_stride: GLint, u_order: GLint, v1: T, v2: T, v_stride: GLint, v_order: GLint, points: In<T>)
        => |gl| gl.try_set(map(typed(target)?, &[(floats([u1, u2]), u_stride, u_order), (floats([v1, v2]), v_stride, v_order)], points)?);
    immediate glGetMap{[i f d] v}(target: GLenum, name: GLenum, results: Out<T>) => |gl| map_value(gl, typed(target)?, name)?.write_to(&results);
    compiled glMapGrid1{f d}(segments: GLint, u1: T, u2: T) => |gl| gl.try_set(Setting::CurveGrid(axis(segments, u1, u2)));
    compiled glMapGrid2{f d}(u_segments: GLint, u1: T, u2: T, v_segments: GLint, v1: T, v2: T)
        => |gl| gl.try_set(Setting::SurfaceGrid([axis(u_segments, u1, u2), axis(v_segments, v1, v2)]));

    vertex glEvalCoord{[1 2] [f d]}() => |gl, values| {
        gl.run(&Command::Evaluate(Evaluation::At { dimensions: values.len(), place: floats(values).to_vec4().truncate().truncate() }))
    };
    vertex glEvalPoint1(i: GLint) => |gl| gl.run(&Command::Evaluate(Evaluation::GridPoint { dimensions: 1, point: IVec2::new(i, 0) }));
    vertex glEvalPoint2(i: GLint, j: GLint) => |gl| gl.run(&Command::Evaluate(Evaluation::GridPoint { dimensions: 2, point: IVec2::new(i, j) }));
    compiled glEvalMesh1(mode: GLenum, i1: GLint, i2: GLint)
        => |gl| gl.run(&Command::Evaluate(Evaluation::Mesh { dimensions: 1, mode: typed(mode)?, first: IVec2::new(i1, 0), last: IVec2::new(i2, 0) }));
    compiled glEvalMesh2(mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint)
        => |gl| gl.run(&Command::Evaluate(Evaluation::Mesh { dimensions: 2, mode: typed(mode)?, first: IVec2::new(i1, j1), last: IVec2::new(i2, j2) }));
}

fn axis<T: Number>(segments: GLint, start: T, end: T) -> GridAxis {
    GridAxis { segments, start: start.to_f32(), end: end.to_f32() }
}

/// Each of `axes` has a domain, a stride and an order.
fn map<T: Number>(target: MapTarget, axes: &[([f32; 2], GLint, GLint)], values: In<T>) -> Argument<Setting> {
    let mut map = Map { orders: [1, 1], start: Vec2::ZERO, end: Vec2::ONE, points: Vec::new() };
    let mut strides = [0; 2];
    Error::enumeration("the map has another number of dimensions")
        .unless(target.dimensions() == axes.len())
        .map_err(BadArgument)?;
    for (nth, &([start, end], stride, order)) in axes.iter().enumerate() {
        (map.orders[nth], map.start[nth], map.end[nth]) =
            (Map::check(order, start, end).map_err(BadArgument)?, start, end);
        strides[nth] = count(stride)? as usize;
        Error::value("the stride is less than a point's size")
            .unless(strides[nth] >= target.components())
            .map_err(BadArgument)?;
    }
    for first in
        (0..map.orders[0]).flat_map(|u| (0..map.orders[1]).map(move |v| u * strides[0] + v * strides[1]))
    {
        let mut point = Vec4::W;
        for component in 0..target.components() {
            point[component] = values.get(first + component)?.to_f32();
        }
        map.points.push(point);
    }
    Ok(Setting::Map(target, Arc::new(map)))
}

fn map_value(gl: &Context, target: MapTarget, name: GLenum) -> Argument<Value> {
    let (map, axes) = (&gl.state.evaluators.maps[target as usize], 0..target.dimensions());
    Ok(match name {
        GL_COEFF => Value::list(
            map.points.iter().flat_map(|point| point.to_array().into_iter().take(target.components())),
        ),
        GL_ORDER => Value::list(axes.map(|axis| map.orders[axis] as u32)),
        GL_DOMAIN => Value::list(axes.flat_map(|axis| [map.start[axis], map.end[axis]])),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
