//! The images of textures.

use glam::IVec3;

use super::pixel_buffers::output;
use super::pixels::{framebuffer_source, image_layout, run_on_image};
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::model::command::{ImageAction, ImageCommand, ImageSource};
use crate::model::pixel::{BaseFormat, InternalFormat};
use crate::model::state::{ImageTarget, TextureTarget};

const NO_SUCH_TARGET: BadArgument = BadArgument(Error::enumeration("the call takes no such texture target"));
const NOT_COMPRESSED: Error = Error::operation("no texture is compressed");
const NO_COMPRESSED_FORMAT: BadArgument = BadArgument(Error::enumeration("no compressed format is offered"));

entry_points! {
    compiled glTexImage1D(target: GLenum, level: GLint, internal: GLint, width: GLsizei, border: GLint, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, definition(image(target, level, 1)?, internal as GLenum, border)?, [width, 1, 1], format, kind, pixels);
    compiled glTexImage2D(target: GLenum, level: GLint, internal: GLint, width: GLsizei, height: GLsizei, border: GLint, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, definition(image(target, level, 2)?, internal as GLenum, border)?, [width, height, 1], format, kind, pixels);
    compiled glTexImage3D(target: GLenum, level: GLint, internal: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, definition(image(target, level, 3)?, internal as GLenum, border)?, [width, height, depth], format, kind, pixels);
    compiled glTexImage3DEXT(target: GLenum, level: GLint, internal: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei, border: GLint, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, definition(image(target, level, 3)?, internal, border)?, [width, height, depth], format, kind, pixels);

    compiled glTexSubImage1D[EXT](target: GLenum, level: GLint, x: GLint, width: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, update(image(target, level, 1)?, [x, 0, 0])?, [width, 1, 1], format, kind, pixels);
    compiled glTexSubImage2D[EXT](target: GLenum, level: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, update(image(target, level, 2)?, [x, y, 0])?, [width, height, 1], format, kind, pixels);
    compiled glTexSubImage3D[EXT](target: GLenum, level: GLint, x: GLint, y: GLint, z: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>)
        => |gl| upload(gl, update(image(target, level, 3)?, [x, y, z])?, [width, height, depth], format, kind, pixels);

    compiled glCopyTexImage1D[EXT](target: GLenum, level: GLint, internal: GLenum, x: GLint, y: GLint, width: GLsizei, border: GLint)
        => |gl| copy(gl, copied_definition(image(target, level, 1)?, internal, border)?, [x, y, width, 1]);
    compiled glCopyTexImage2D[EXT](target: GLenum, level: GLint, internal: GLenum, x: GLint, y: GLint, width: GLsizei, height: GLsizei, border: GLint)
        => |gl| copy(gl, copied_definition(image(target, level, 2)?, internal, border)?, [x, y, width, height]);
    compiled glCopyTexSubImage1D[EXT](target: GLenum, level: GLint, x_offset: GLint, x: GLint, y: GLint, width: GLsizei)
        => |gl| copy(gl, update(image(target, level, 1)?, [x_offset, 0, 0])?, [x, y, width, 1]);
    compiled glCopyTexSubImage2D[EXT](target: GLenum, level: GLint, x_offset: GLint, y_offset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei)
        => |gl| copy(gl, update(image(target, level, 2)?, [x_offset, y_offset, 0])?, [x, y, width, height]);
    compiled glCopyTexSubImage3D[EXT](target: GLenum, level: GLint, x_offset: GLint, y_offset: GLint, z_offset: GLint, x: GLint, y: GLint, width: GLsizei, height: GLsizei)
        => |gl| copy(gl, update(image(target, level, 3)?, [x_offset, y_offset, z_offset])?, [x, y, width, height]);

    immediate glTexStorage1D(target: GLenum, levels: GLsizei, internal: GLenum, width: GLsizei) => |gl| storage(gl, target, levels, internal, &[width]);
    immediate glTexStorage2D(target: GLenum, levels: GLsizei, internal: GLenum, width: GLsizei, height: GLsizei)
        => |gl| storage(gl, target, levels, internal, &[width, height]);
    immediate glTexStorage3D(target: GLenum, levels: GLsizei, internal: GLenum, width: GLsizei, height: GLsizei, depth: GLsizei)
        => |gl| storage(gl, target, levels, internal, &[width, height, depth]);

    immediate glGetTexImage(target: GLenum, level: GLint, format: GLenum, kind: GLenum, pixels: Out<GLvoid>) => |gl| {
        let image = no_proxy(any_image(target, level)?)?;
        let size = gl.image_shape(image)?.map_or(IVec3::ZERO, |shape| image.outer_size(&shape).as_ivec3());
        let layout = image_layout(format, kind, size, image.target.dimensions(), &gl.state().pack)?;
        output(gl, pixels, &layout, |gl, memory| gl.read_texture(image, &layout, memory))
    };
    immediate glGetTexLevelParameter{[i f] v}(target: GLenum, level: GLint, name: GLenum, results: Out<T>) => |gl| {
        let image = any_image(target, level)?;
        level_value(gl, image, name)?.write_to(&results)
    };

    // GL 1.3 lets the list of compressed formats be empty, and then each of these is an error.
    compiled glCompressedTexImage1D[ARB](_target: GLenum, _level: GLint, _internal: GLenum, _width: GLsizei, _border: GLint, _size: GLsizei, _data: In<GLvoid>)
        => |_| Err::<(), _>(NO_COMPRESSED_FORMAT);
    compiled glCompressedTexImage2D[ARB](_target: GLenum, _level: GLint, _internal: GLenum, _width: GLsizei, _height: GLsizei, _border: GLint, _size: GLsizei, _data: In<GLvoid>)
        => |_| Err::<(), _>(NO_COMPRESSED_FORMAT);
    compiled glCompressedTexImage3D[ARB](_target: GLenum, _level: GLint, _internal: GLenum, _width: GLsizei, _height: GLsizei, _depth: GLsizei, _border: GLint, _size: GLsizei, _data: In<GLvoid>)
        => |_| Err::<(), _>(NO_COMPRESSED_FORMAT);
    compiled glCompressedTexSubImage1D[ARB](_target: GLenum, _level: GLint, _x: GLint, _width: GLsizei, _format: GLenum, _size: GLsizei, _data: In<GLvoid>)
        => |_| Err::<(), _>(NO_COMPRESSED_FORMAT);
    compiled glCompressedTexSubImage2D[ARB](_target: GLenum, _level: GLint, _x: GLint, _y: GLint, _width: GLsizei, _height: GLsizei, _format: GLenum, _size: GLsizei, _data: In<GLvoid>)
        => |_| Err::<(), _>(NO_COMPRESSED_FORMAT);
    compiled glCompressedTexSubImage3D[ARB](_target: GLenum, _level: GLint, _x: GLint, _y: GLint, _z: GLint, _width: GLsizei, _height: GLsizei, _depth: GLsizei, _format: GLenum, _size: GLsizei, _data: In<GLvoid>)
        => |_| Err::<(), _>(NO_COMPRESSED_FORMAT);
    immediate glGetCompressedTexImage[ARB](target: GLenum, level: GLint, _data: Out<GLvoid>)
        => |gl| gl.image_shape(no_proxy(any_image(target, level)?)?).and(Err::<(), _>(NOT_COMPRESSED));
}

fn any_image(name: GLenum, level: GLint) -> Argument<ImageTarget> {
    let (target, face, is_proxy) = match name {
        GL_TEXTURE_1D | GL_TEXTURE_2D | GL_TEXTURE_RECTANGLE | GL_TEXTURE_3D => (typed(name)?, 0, false),
        GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
            (TextureTarget::CubeMap, name - GL_TEXTURE_CUBE_MAP_POSITIVE_X, false)
        }
        GL_PROXY_TEXTURE_1D => (TextureTarget::Texture1D, 0, true),
        GL_PROXY_TEXTURE_2D => (TextureTarget::Texture2D, 0, true),
        GL_PROXY_TEXTURE_RECTANGLE => (TextureTarget::Rectangle, 0, true),
        GL_PROXY_TEXTURE_3D => (TextureTarget::Texture3D, 0, true),
        GL_PROXY_TEXTURE_CUBE_MAP => (TextureTarget::CubeMap, 0, true),
        _ => return Err(NO_SUCH_TARGET),
    };
    Ok(ImageTarget { target, face: face as usize, level: count(level)?, is_proxy })
}

pub(in crate::abi) fn image(name: GLenum, level: GLint, dimensions: usize) -> Argument<ImageTarget> {
    any_image(name, level).and_then(|image| {
        if image.target.dimensions() == dimensions { Ok(image) } else { Err(NO_SUCH_TARGET) }
    })
}

pub(super) fn no_proxy(image: ImageTarget) -> Argument<ImageTarget> {
    if image.is_proxy { Err(NO_SUCH_TARGET) } else { Ok(image) }
}

/// An image, and the action on it.
type Action = (ImageTarget, ImageAction);

fn definition(image: ImageTarget, internal: GLenum, border: GLint) -> Argument<Action> {
    Ok((image, ImageAction::DefineTexture { image, format: InternalFormat::from_gl(internal)?, border }))
}

fn copied_definition(image: ImageTarget, internal: GLenum, border: GLint) -> Argument<Action> {
    let action = definition(no_proxy(image)?, internal, border).ok().filter(|_| internal > 4);
    action.ok_or(BadArgument(Error::enumeration("a copy cannot have that internal format")))
}

fn update(image: ImageTarget, offset: [GLint; 3]) -> Argument<Action> {
    Ok((no_proxy(image)?, ImageAction::UpdateTexture { image, offset: offset.into() }))
}

/// `sides` has one length for each dimension.
fn storage(
    gl: &mut Context,
    target: GLenum,
    levels: GLsizei,
    internal: GLenum,
    sides: &[GLsizei],
) -> Result<(), Refusal> {
    let first_face = match target {
        GL_TEXTURE_CUBE_MAP => GL_TEXTURE_CUBE_MAP_POSITIVE_X,
        GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => Err(NO_SUCH_TARGET)?,
        other => other,
    };
    let (base, format) =
        (image(first_face, 0, sides.len())?, InternalFormat::of_immutable_texture(internal)?);
    let side = |axis: usize| count(sides.get(axis).copied().unwrap_or(1));
    Ok(gl.define_texture_storage(base, count(levels)?, format, [side(0)?, side(1)?, side(2)?].into())?)
}

fn upload(
    gl: &mut Context,
    (image, action): Action,
    size: [GLsizei; 3],
    format: GLenum,
    kind: GLenum,
    pixels: In<GLvoid>,
) -> Result<(), Refusal> {
    let (size, has_pixels) = gl.size_to_upload(image, size.into());
    let layout_of = |size| image_layout(format, kind, size, image.target.dimensions(), &gl.state().unpack);
    if !has_pixels {
        // No memory is read, so the size need not fit into addresses, which may have only 32 bits.
        let mut layout = layout_of(size.min(glam::IVec3::ONE))?;
        layout.size = size.as_uvec3();
        return Ok(gl.run_image(&ImageCommand { source: ImageSource::Absent(layout), action })?);
    }
    let layout = layout_of(size)?;
    run_on_image(gl, action, layout, pixels)
}

fn copy(gl: &mut Context, (_, action): Action, [x, y, width, height]: [GLint; 4]) -> Result<(), Refusal> {
    Ok(gl.run_image(&ImageCommand { source: framebuffer_source(x, y, width, height)?, action })?)
}

fn level_value(gl: &Context, image: ImageTarget, name: GLenum) -> Result<Value, Refusal> {
    let shape = gl.image_shape(image)?;
    let (size, format) =
        (shape.map(|shape| image.outer_size(&shape)).unwrap_or_default(), shape.map(|shape| shape.format));
    let bits = |name: GLenum| format.map_or(0, |format| component_bits(gl, format, name));
    let type_of = |size: GLenum| {
        format.filter(|_| bits(size) > 0).map_or(GL_NONE, |format| format.precision.component_type())
    };
    Ok(Value::from(match name {
        GL_TEXTURE_WIDTH => size.x,
        GL_TEXTURE_HEIGHT => size.y,
        GL_TEXTURE_DEPTH => size.z,
        GL_TEXTURE_BORDER => shape.map_or(0, |shape| shape.border),
        GL_TEXTURE_INTERNAL_FORMAT => format.map_or(1, |format| format.name),
        GL_TEXTURE_RED_SIZE..=GL_TEXTURE_INTENSITY_SIZE | GL_TEXTURE_DEPTH_SIZE | GL_TEXTURE_STENCIL_SIZE => {
            bits(name)
        }
        GL_TEXTURE_SHARED_SIZE => 5 * u32::from(format.is_some_and(|format| format.storage == GL_RGB9_E5)),
        GL_TEXTURE_RED_TYPE..=GL_TEXTURE_INTENSITY_TYPE => {
            type_of(name - GL_TEXTURE_RED_TYPE + GL_TEXTURE_RED_SIZE)
        }
        GL_TEXTURE_DEPTH_TYPE => type_of(GL_TEXTURE_DEPTH_SIZE),
        GL_TEXTURE_COMPRESSED => 0,
        GL_TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(NOT_COMPRESSED.into()),
        _ => return Err(UNKNOWN_PROPERTY.into()),
    }))
}

/// `name` is `GL_TEXTURE_RED_SIZE` or one of its like.
fn component_bits(gl: &Context, format: InternalFormat, name: GLenum) -> u32 {
    let [red, green, blue, alpha, depth, stencil] = gl.texture_bits(format);
    let name_of_red = match format.base {
        BaseFormat::Luminance | BaseFormat::LuminanceAlpha => GL_TEXTURE_LUMINANCE_SIZE,
        BaseFormat::Intensity => GL_TEXTURE_INTENSITY_SIZE,
        _ => GL_TEXTURE_RED_SIZE,
    };
    match name {
        GL_TEXTURE_GREEN_SIZE => green,
        GL_TEXTURE_BLUE_SIZE => blue,
        GL_TEXTURE_ALPHA_SIZE => alpha,
        GL_TEXTURE_DEPTH_SIZE => depth,
        GL_TEXTURE_STENCIL_SIZE => stencil,
        _ => red * u32::from(name == name_of_red),
    }
}
