//! How primitives become fragments.

use glam::{IVec2, UVec3, Vec4};

use super::pixel_buffers::{input, output};
use crate::abi::prelude::*;
use crate::model::pixel::{ImageLayout, PixelStore};
use crate::{Bitmap, PointProperty};

entry_points! {
    compiled glPointSize(size: GLfloat) => |gl| gl.point_size(size);
    compiled glPointParameter[ARB EXT]{f}(name: GLenum, value: T) => |gl| gl.point_parameter(point_property(name, Scalar(value))?);
    compiled glPointParameter[ARB EXT]{[f] v}(name: GLenum, values: In<T>) => |gl| gl.point_parameter(point_property(name, values)?);
    compiled glPointParameteri(name: GLenum, value: GLint) => |gl| gl.point_parameter(point_property(name, Scalar(value))?);
    compiled glPointParameteriv(name: GLenum, values: In<GLint>) => |gl| gl.point_parameter(point_property(name, values)?);
    compiled glLineWidth(width: GLfloat) => |gl| gl.line_width(width);
    compiled glLineStipple(factor: GLint, pattern: GLushort) => |gl| gl.line_stipple(factor, pattern);
    compiled glPolygonMode(face: GLenum, mode: GLenum) => |gl| gl.polygon_mode(typed(face)?, typed(mode)?);
    compiled glCullFace(mode: GLenum) => |gl| gl.cull_face(typed(mode)?);
    compiled glFrontFace(mode: GLenum) => |gl| gl.front_face(typed(mode)?);
    compiled glPolygonOffset(factor: GLfloat, units: GLfloat) => |gl| gl.polygon_offset(factor, units);
    // The extension's bias is a depth, not a number of steps.
    compiled glPolygonOffsetEXT(factor: GLfloat, bias: GLfloat) => |gl| gl.polygon_offset(factor, bias * (gl.draw_target().format.depth_bits as f32).exp2());
    compiled glPolygonStipple(mask: In<GLubyte>) => |gl| {
        let layout = stipple_layout(&gl.state().unpack)?;
        if let Some(memory) = input(gl, &mask, &layout)?.as_deref() {
            let is_set = |x: u32, y: usize| {
                let (byte, mask) = layout.bit(UVec3::new(x, y as u32, 0));
                u32::from(memory[byte] & mask != 0)
            };
            gl.polygon_stipple(std::array::from_fn(|y| (0..u32::BITS).fold(0, |row, x| row | is_set(x, y) << x)));
        }
    };
    immediate glGetPolygonStipple(mask: Out<GLubyte>) => |gl| {
        let layout = stipple_layout(&gl.state().pack)?;
        output(gl, mask, &layout, |gl, memory| {
            let Some(memory) = memory else { return Ok(()) };
            for (y, row) in (0..).zip(gl.get().polygon_stipple()) {
                layout.pack_row(UVec3::new(0, y, 0), &std::array::from_fn::<_, 32, _>(|x| Vec4::splat((row >> x & 1) as f32)), memory);
            }
            Ok(())
        })
    };
}

fn stipple_layout(store: &PixelStore) -> Argument<ImageLayout> {
    Bitmap::layout(IVec2::splat(32), store).map_err(BadArgument)
}

fn point_property(name: GLenum, values: impl Parameters) -> Argument<PointProperty> {
    Ok(match name {
        GL_POINT_SIZE_MIN => PointProperty::MinSize(values.float()?),
        GL_POINT_SIZE_MAX => PointProperty::MaxSize(values.float()?),
        GL_POINT_FADE_THRESHOLD_SIZE => PointProperty::FadeThreshold(values.float()?),
        GL_POINT_DISTANCE_ATTENUATION => PointProperty::Attenuation(floats(values.array::<3>()?).into()),
        GL_POINT_SPRITE_COORD_ORIGIN => PointProperty::SpriteOrigin(
            values.typed().or(Err(BadArgument(Error::value("the origin is no left corner"))))?,
        ),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
