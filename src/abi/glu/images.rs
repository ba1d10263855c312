//! Image scaling and mipmaps. Each call returns 0 or a GLU error; what GL refuses is a GL error.

use glam::{IVec2, IVec3};

use super::codes::*;
use crate::ErrorKind;
use crate::abi::gl::texture_images::image;
use crate::abi::guard;
use crate::abi::prelude::*;
use crate::glu::mipmaps::{Levels, require_texels};
use crate::glu::scale::scale_into;
use crate::model::pixel::{ImageLayout, InternalFormat, PixelFormat, PixelType, Pixels};

entry_points! {
    free gluScaleImage(
        format: GLenum, width: GLsizei, height: GLsizei, kind: GLenum, pixels: In<GLvoid>,
        new_width: GLsizei, new_height: GLsizei, new_kind: GLenum, result: Out<GLvoid>,
    ) -> GLint => |_| status(scale(format, [IVec2::new(width, height), IVec2::new(new_width, new_height)], [kind, new_kind], pixels, result));

    free gluBuild1DMipmaps(target: GLenum, internal: GLint, width: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>) -> GLint
        => |_| status(build("gluBuild1DMipmaps", (target, internal), &[width], (format, kind, pixels), None));
    free gluBuild2DMipmaps(target: GLenum, internal: GLint, width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>) -> GLint
        => |_| status(build("gluBuild2DMipmaps", (target, internal), &[width, height], (format, kind, pixels), None));
    free gluBuild3DMipmaps(
        target: GLenum, internal: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, kind: GLenum, pixels: In<GLvoid>,
    ) -> GLint => |_| status(build("gluBuild3DMipmaps", (target, internal), &[width, height, depth], (format, kind, pixels), None));

    free gluBuild1DMipmapLevels(
        target: GLenum, internal: GLint, width: GLsizei, format: GLenum, kind: GLenum,
        level: GLint, base: GLint, max: GLint, pixels: In<GLvoid>,
    ) -> GLint => |_| status(build("gluBuild1DMipmapLevels", (target, internal), &[width], (format, kind, pixels), Some([level, base, max])));
    free gluBuild2DMipmapLevels(
        target: GLenum, internal: GLint, width: GLsizei, height: GLsizei, format: GLenum, kind: GLenum,
        level: GLint, base: GLint, max: GLint, pixels: In<GLvoid>,
    ) -> GLint => |_| status(build("gluBuild2DMipmapLevels", (target, internal), &[width, height], (format, kind, pixels), Some([level, base, max])));
    free gluBuild3DMipmapLevels(
        target: GLenum, internal: GLint, width: GLsizei, height: GLsizei, depth: GLsizei, format: GLenum, kind: GLenum,
        level: GLint, base: GLint, max: GLint, pixels: In<GLvoid>,
    ) -> GLint => |_| status(build("gluBuild3DMipmapLevels", (target, internal), &[width, height, depth], (format, kind, pixels), Some([level, base, max])));
}

/// One of GLU's error codes.
struct Failure(GLenum);

const INVALID_VALUE: Failure = Failure(GLU_INVALID_VALUE);

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self(match error.kind() {
            ErrorKind::InvalidEnum => GLU_INVALID_ENUM,
            ErrorKind::InvalidValue => GLU_INVALID_VALUE,
            ErrorKind::OutOfMemory => GLU_OUT_OF_MEMORY,
            _ => GLU_INVALID_OPERATION,
        })
    }
}

impl From<BadArgument> for Failure {
    fn from(BadArgument(error): BadArgument) -> Self {
        error.into()
    }
}

fn status(outcome: Result<(), Failure>) -> GLint {
    outcome.map_or_else(|Failure(code)| code.cast_signed(), |()| 0)
}

/// Fails if there is no context, or between `glBegin` and `glEnd`.
fn ask<T>(name: &'static str, question: impl FnOnce(&Context) -> T) -> Result<T, Failure> {
    guard::immediate(name, |gl| Ok(Some(question(gl)))).ok_or(Failure(GLU_INVALID_OPERATION))
}

fn borrowed(layout: ImageLayout, pixels: &In<GLvoid>) -> Result<Pixels<'_>, Failure> {
    Ok(Pixels { layout, bytes: pixels.bytes(layout.byte_len()).ok_or(INVALID_VALUE)?.into() })
}

/// Each pair has a value for the old image and one for the new image.
fn scale(
    format: GLenum,
    sizes: [IVec2; 2],
    kinds: [GLenum; 2],
    pixels: In<GLvoid>,
    mut result: Out<GLvoid>,
) -> Result<(), Failure> {
    if sizes.iter().any(|size| size.x == 0 || size.y == 0) {
        return Ok(());
    }
    if sizes.iter().any(|size| size.min_element() < 0) {
        return Err(INVALID_VALUE);
    }
    let (unpack, pack) = ask("gluScaleImage", |gl| (gl.state().unpack, gl.state().pack))?;
    let old = ImageLayout::new_2d(typed(format)?, typed(kinds[0])?, sizes[0], &unpack)?;
    let new = ImageLayout::new_2d(old.format, typed(kinds[1])?, sizes[1], &pack)?;
    new.require_bounded()?;
    // The source is copied, because programs scale an image into its own memory.
    let source = borrowed(old, &pixels)?.to_packed()?;
    Ok(scale_into(&source, &new, result.bytes(new.byte_len()).ok_or(INVALID_VALUE)?)?)
}

/// `sides` has one for each dimension. `range` is the image's level, and the first and the last to load.
fn build(
    name: &'static str,
    (target, internal): (GLenum, GLint),
    sides: &[GLsizei],
    (format, kind, pixels): (GLenum, GLenum, In<GLvoid>),
    range: Option<[GLint; 3]>,
) -> Result<(), Failure> {
    let (dimensions, format, kind) = (sides.len(), typed::<PixelFormat>(format)?, typed::<PixelType>(kind)?);
    require_texels(format)?;
    let size = IVec3::from_array(std::array::from_fn(|axis| sides.get(axis).copied().unwrap_or(1)));
    let (store, max_side) = ask(name, |gl| {
        // With a bad target only the GL error is left to give, for which one texel is enough.
        (gl.state().unpack, image(target, 0, dimensions).map_or(1, |image| gl.max_texture_size(image.target)))
    })?;
    let layout = match dimensions {
        3 => ImageLayout::new(format, kind, size, &store)?,
        _ => ImageLayout::new_2d(format, kind, size.truncate(), &store)?,
    };
    let levels = Levels::new(&layout, max_side, range.map(|[level, base, max]| (level, base..=max)))?;
    // What GL refuses is a GL error, and the other levels are still tried.
    let load = |level, pixels: &Pixels| {
        guard::compiled(name, |gl| {
            let image = image(target, level, dimensions)?;
            Ok(gl.load_mipmap_level(image, InternalFormat::from_gl(internal.cast_unsigned())?, pixels)?)
        });
        Ok(())
    };
    Ok(levels.build(borrowed(layout, &pixels)?, dimensions, load)?)
}
