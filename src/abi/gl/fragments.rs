//! Fog, and how fragments are tested and blended.

use crate::FogProperty;
use crate::abi::prelude::*;

entry_points! {
    compiled glFog{i f}(name: GLenum, value: T) => |gl| gl.fog(fog_property(name, Scalar(value))?);
    compiled glFog{[i f] v}(name: GLenum, values: In<T>) => |gl| gl.fog(fog_property(name, values)?);
    compiled glScissor(x: GLint, y: GLint, width: GLsizei, height: GLsizei) => |gl| gl.scissor(x, y, width, height);
    compiled glSampleCoverage[ARB](value: GLfloat, invert: GLboolean) => |gl| gl.sample_coverage(value, invert != 0);
    compiled glAlphaFunc(func: GLenum, reference: GLfloat) => |gl| gl.alpha_func(typed(func)?, reference);
    compiled glStencilFunc(func: GLenum, reference: GLint, mask: GLuint) => |gl| gl.stencil_func(typed(func)?, reference, mask);
    compiled glStencilOp(fail: GLenum, depth_fail: GLenum, pass: GLenum) => |gl| gl.stencil_op(typed(fail)?, typed(depth_fail)?, typed(pass)?);
    compiled glStencilFuncSeparate(face: GLenum, func: GLenum, reference: GLint, value_mask: GLuint)
        => |gl| gl.stencil_func_separate(typed(face)?, typed(func)?, reference, value_mask);
    compiled glStencilOpSeparate(face: GLenum, fail: GLenum, depth_fail: GLenum, pass: GLenum)
        => |gl| gl.stencil_op_separate(typed(face)?, typed(fail)?, typed(depth_fail)?, typed(pass)?);
    compiled glStencilMaskSeparate(face: GLenum, mask: GLuint) => |gl| gl.stencil_mask_separate(typed(face)?, mask);
    compiled glDepthFunc(func: GLenum) => |gl| gl.depth_func(typed(func)?);
    compiled glBlendFunc(source: GLenum, destination: GLenum) => |gl| gl.blend_func(typed(source)?, typed(destination)?);
    compiled glBlendFuncSeparate[EXT](source: GLenum, destination: GLenum, source_alpha: GLenum, destination_alpha: GLenum)
        => |gl| gl.blend_func_separate([typed(source)?, typed(destination)?], [typed(source_alpha)?, typed(destination_alpha)?]);
    compiled glBlendEquation[EXT](mode: GLenum) => |gl| gl.blend_equation(typed(mode)?);
    compiled glBlendEquationSeparate[EXT](color: GLenum, alpha: GLenum) => |gl| gl.blend_equation_separate(typed(color)?, typed(alpha)?);
    compiled glBlendColor[EXT](red: GLfloat, green: GLfloat, blue: GLfloat, alpha: GLfloat) => |gl| gl.blend_color([red, green, blue, alpha]);
    compiled glLogicOp(operation: GLenum) => |gl| gl.logic_op(typed(operation)?);
}

fn fog_property(name: GLenum, values: impl Parameters) -> Argument<FogProperty> {
    Ok(match name {
        GL_FOG_MODE => FogProperty::Mode(values.typed()?),
        GL_FOG_DENSITY => FogProperty::Density(values.float()?),
        GL_FOG_START => FogProperty::Start(values.float()?),
        GL_FOG_END => FogProperty::End(values.float()?),
        GL_FOG_COLOR => FogProperty::Color(values.color()?),
        GL_FOG_INDEX => FogProperty::Index(values.float()?),
        GL_FOG_COORD_SRC => FogProperty::Source(values.typed()?),
        _ => return Err(UNKNOWN_PROPERTY),
    })
}
