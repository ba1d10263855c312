//! The matrix stacks, the viewport and the clip planes.

use glam::Mat4;

use super::value::Value;
use crate::abi::prelude::*;

entry_points! {
    compiled glMatrixMode(mode: GLenum) => |gl| gl.matrix_mode(typed(mode)?);
    compiled glPushMatrix() => |gl| gl.push_matrix();
    compiled glPopMatrix() => |gl| gl.pop_matrix();
    compiled glLoadIdentity() => |gl| gl.load_identity();
    compiled glLoadMatrix{f d}(m: In<T>) => |gl| gl.load_matrix(matrix(m)?);
    compiled glMultMatrix{f d}(m: In<T>) => |gl| gl.mult_matrix(matrix(m)?);
    compiled glLoadTransposeMatrix[ARB]{f d}(m: In<T>) => |gl| gl.load_matrix(matrix(m)?.transpose());
    compiled glMultTransposeMatrix[ARB]{f d}(m: In<T>) => |gl| gl.mult_matrix(matrix(m)?.transpose());
    compiled glTranslate{f d}(x: T, y: T, z: T) => |gl| gl.translate(floats([x, y, z]));
    compiled glScale{f d}(x: T, y: T, z: T) => |gl| gl.scale(floats([x, y, z]));
    compiled glRotate{f d}(angle: T, x: T, y: T, z: T) => |gl| gl.rotate(angle.to_f32(), floats([x, y, z]));
    compiled glOrtho(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble, near: GLdouble, far: GLdouble)
        => |gl| gl.ortho(left as f32, right as f32, bottom as f32, top as f32, near as f32, far as f32);
    compiled glFrustum(left: GLdouble, right: GLdouble, bottom: GLdouble, top: GLdouble, near: GLdouble, far: GLdouble)
        => |gl| gl.frustum(left as f32, right as f32, bottom as f32, top as f32, near as f32, far as f32);
    compiled glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) => |gl| gl.viewport(x, y, width, height);
    compiled glDepthRange(near: GLdouble, far: GLdouble) => |gl| gl.depth_range(near, far);
    compiled glClipPlane(plane: GLenum, equation: In<GLdouble>) => |gl| gl.clip_plane(plane_index(plane), equation.vector()?);
    immediate glGetClipPlane(plane: GLenum, equation: Out<GLdouble>)
        => |gl| Value::from(gl.get().clip_plane(plane_index(plane)).or(Err(UNKNOWN_PROPERTY))?).write_to(&equation);
}

fn plane_index(plane: GLenum) -> usize {
    plane.wrapping_sub(GL_CLIP_PLANE0) as usize
}

#[inline]
fn matrix<T: Number>(columns: In<T>) -> Argument<Mat4> {
    Ok(Mat4::from_cols_array(&floats(columns.array()?)))
}
