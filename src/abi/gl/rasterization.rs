//! Switches, and how primitives become fragments and are tested and blended.

use crate::Capability;
use crate::abi::prelude::*;

entry_points! {
    compiled glEnable(cap: GLenum) => |gl| gl.enable(typed::<Capability>(cap)?);
    compiled glDisable(cap: GLenum) => |gl| gl.disable(typed::<Capability>(cap)?);
    immediate glIsEnabled(cap: GLenum) -> GLboolean => |gl| GLboolean::from(gl.is_enabled(typed::<Capability>(cap)?));
    compiled glHint(target: GLenum, mode: GLenum) => |gl| gl.hint(typed(target)?, typed(mode)?);
    compiled glPointSize(size: GLfloat) => |gl| gl.point_size(size);
    compiled glLineWidth(width: GLfloat) => |gl| gl.line_width(width);
    compiled glPolygonMode(face: GLenum, mode: GLenum) => |gl| gl.polygon_mode(typed(face)?, typed(mode)?);
    compiled glCullFace(mode: GLenum) => |gl| gl.cull_face(typed(mode)?);
    compiled glFrontFace(mode: GLenum) => |gl| gl.front_face(typed(mode)?);
    compiled glDepthFunc(func: GLenum) => |gl| gl.depth_func(typed(func)?);
    compiled glDepthMask(flag: GLboolean) => |gl| gl.depth_mask(flag != 0);
    compiled glBlendFunc(source: GLenum, destination: GLenum) => |gl| gl.blend_func(typed(source)?, typed(destination)?);
}
