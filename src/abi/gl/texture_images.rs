//! The images of textures.

use glam::IVec3;

use super::pixels::{framebuffer_source, source};
use super::value::Value;
use crate::abi::guard::Refusal;
use crate::abi::prelude::*;
use crate::command::{ImageAction, ImageCommand, ImageSource};
use crate::pixel::{BaseFormat, ImageLayout, InternalFormat};
use crate::state::{ImageShape, ImageTarget, PixelStore, TextureTarget};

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

    immediate glGetTexImage(target: GLenum, level: GLint, format: GLenum, kind: GLenum, pixels: Out<GLvoid>) => |gl| {
        let (image, mut pixels) = (real(any_image(target, level)?)?, pixels);
        let size = gl.image_shape(image)?.map_or(IVec3::ZERO, |shape| image.outer_size(&shape).as_ivec3());
        let layout = layout(image, size, format, kind, &gl.state.pack)?;
        gl.read_texture(image, &layout, pixels.bytes(layout.byte_len()))
    };
    immediate glGetTexLevelParameter{[i f] v}(target: GLenum, level: GLint, name: GLenum, results: Out<T>) => |gl| {
        let image = any_image(target, level)?;
        level_value(image, gl.image_shape(image)?, name)?.write_to(&results)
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
        => |gl| gl.image_shape(real(any_image(target, level)?)?).and(Err::<(), _>(NOT_COMPRESSED));
}

fn any_image(name: GLenum, level: GLint) -> Argument<ImageTarget> {
    let (target, face, is_proxy) = match name {
        GL_TEXTURE_1D | GL_TEXTURE_2D | GL_TEXTURE_3D => (typed(name)?, 0, false),
        GL_TEXTURE_CUBE_MAP_POSITIVE_X..=GL_TEXTURE_CUBE_MAP_NEGATIVE_Z => {
            (TextureTarget::CubeMap, name - GL_TEXTURE_CUBE_MAP_POSITIVE_X, false)
        }
        GL_PROXY_TEXTURE_1D => (TextureTarget::Texture1D, 0, true),
        GL_PROXY_TEXTURE_2D => (TextureTarget::Texture2D, 0, true),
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

fn real(image: ImageTarget) -> Argument<ImageTarget> {
    if image.is_proxy { Err(NO_SUCH_TARGET) } else { Ok(image) }
}

/// An image, and what is to be done to it.
type Action = (ImageTarget, ImageAction);

fn definition(image: ImageTarget, internal: GLenum, border: GLint) -> Argument<Action> {
    Ok((image, ImageAction::DefineTexture { image, format: InternalFormat::from_gl(internal)?, border }))
}

fn copied_definition(image: ImageTarget, internal: GLenum, border: GLint) -> Argument<Action> {
    let action = definition(real(image)?, internal, border).ok().filter(|_| internal > 4);
    action.ok_or(BadArgument(Error::enumeration("a copy cannot have that internal format")))
}

fn update(image: ImageTarget, offset: [GLint; 3]) -> Argument<Action> {
    Ok((real(image)?, ImageAction::UpdateTexture { image, offset: offset.into() }))
}

fn layout(
    image: ImageTarget,
    size: IVec3,
    format: GLenum,
    kind: GLenum,
    store: &PixelStore,
) -> Argument<ImageLayout> {
    let store = match image.target {
        TextureTarget::Texture3D => *store,
        _ => PixelStore { image_height: 0, skip_images: 0, ..*store },
    };
    ImageLayout::new(typed(format)?, typed(kind)?, size, &store).map_err(BadArgument)
}

fn upload(
    gl: &mut Context,
    (image, action): Action,
    size: [GLsizei; 3],
    format: GLenum,
    kind: GLenum,
    pixels: In<GLvoid>,
) -> Result<(), Refusal> {
    // Memory of a size that is sure to be refused is never looked at, not even to copy it into a list.
    let refused = (gl.max_texture_size(image.target) + 3) as i32;
    let size = IVec3::from(size).min(IVec3::splat(refused));
    let layout = layout(image, size, format, kind, &gl.state.unpack)?;
    let source = if image.is_proxy || size.max_element() == refused {
        ImageSource::Absent(layout)
    } else {
        source(layout, &pixels)
    };
    Ok(gl.run_image(&ImageCommand { source, action })?)
}

fn copy(gl: &mut Context, (_, action): Action, [x, y, width, height]: [GLint; 4]) -> Result<(), Refusal> {
    Ok(gl.run_image(&ImageCommand { source: framebuffer_source(x, y, width, height)?, action })?)
}

fn level_value(image: ImageTarget, shape: Option<ImageShape>, name: GLenum) -> Result<Value, Refusal> {
    use BaseFormat::*;
    let size = shape.map(|shape| image.outer_size(&shape)).unwrap_or_default();
    let bits = |count: u32, formats: &[BaseFormat]| {
        if shape.is_some_and(|shape| formats.contains(&shape.format.base)) { count } else { 0 }
    };
    Ok(Value::from(match name {
        GL_TEXTURE_WIDTH => size.x,
        GL_TEXTURE_HEIGHT => size.y,
        GL_TEXTURE_DEPTH => size.z,
        GL_TEXTURE_BORDER => shape.map_or(0, |shape| shape.border),
        GL_TEXTURE_INTERNAL_FORMAT => shape.map_or(1, |shape| shape.format.name),
        GL_TEXTURE_RED_SIZE | GL_TEXTURE_GREEN_SIZE | GL_TEXTURE_BLUE_SIZE => bits(8, &[Rgb, Rgba]),
        GL_TEXTURE_ALPHA_SIZE => bits(8, &[Alpha, LuminanceAlpha, Rgba]),
        GL_TEXTURE_LUMINANCE_SIZE => bits(8, &[Luminance, LuminanceAlpha]),
        GL_TEXTURE_INTENSITY_SIZE => bits(8, &[Intensity]),
        GL_TEXTURE_DEPTH_SIZE => bits(24, &[Depth]),
        GL_TEXTURE_COMPRESSED => 0,
        GL_TEXTURE_COMPRESSED_IMAGE_SIZE => return Err(NOT_COMPRESSED.into()),
        _ => return Err(UNKNOWN_PROPERTY.into()),
    }))
}
