//! Resizes images with a box filter (GLU 1.3 §4.1). It works row by row, so that no image is ever held
//! in floating point.

use glam::{UVec3, Vec4};

use crate::base::memory::{temporary_filled, temporary_vec};
use crate::model::pixel::{ImageLayout, PixelType, Pixels, rows};
use crate::{Error, Image, PixelElement, PixelLayout, Result};

/// How an image is enlarged. One that is reduced is always averaged by area.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Enlarging {
    /// A new pixel is the average of the area that it covers, so old pixels stay blocks.
    ByArea,
    /// Linear interpolation, in which opposite edges are neighbours.
    Smoothly,
}

/// The old pixels along one axis that new pixel `nth` is made of, each with its weight.
fn taps(nth: u32, old_len: u32, new_len: u32, enlarging: Enlarging) -> impl Iterator<Item = (u32, f32)> {
    // In these units an old pixel is `unit` long, and both ends of the box are whole numbers.
    let (old, new) = (i128::from(old_len), i128::from(new_len));
    let (unit, centre) = (2 * new, (2 * i128::from(nth) + 1) * old);
    let reach = if enlarging == Enlarging::Smoothly { old.max(new) } else { old };
    let (low, high) = (centre - reach, centre + reach);
    (low.div_euclid(unit)..=(high - 1).div_euclid(unit)).map(move |pixel| {
        let overlap = high.min((pixel + 1) * unit) - low.max(pixel * unit);
        (pixel.rem_euclid(old) as u32, overlap as f32 / (high - low) as f32)
    })
}

/// Resizes `image` into `result`, which `layout` describes: `gluScaleImage`. It needs no context.
///
/// An image is reduced by averaging, and enlarged by linear interpolation in which opposite edges are neighbours.
/// The two images have the same format, but their types may differ.
///
/// ```
/// use glassic::{Image, PixelFormat, PixelLayout, PixelType, glu};
///
/// let image = Image::new(PixelFormat::Luminance, [4, 1], &[0, 20, 100, 200])?;
/// let mut half = [0_u8; 2];
/// glu::scale_image(&image, PixelLayout::new(PixelFormat::Luminance, PixelType::UnsignedByte, [2, 1]), &mut half)?;
/// assert_eq!(half, [10, 150]);
/// # Ok::<(), glassic::Error>(())
/// ```
///
/// # Errors
/// When `image` is empty, the formats differ, either image holds integers, or `result` is too short or
/// [of another type](PixelElement).
#[doc(alias = "gluScaleImage")]
pub fn scale_image<T: PixelElement>(image: &Image, layout: PixelLayout, result: &mut [T]) -> Result {
    let (source, target) = (image.pixels(), layout.checked_for(result)?);
    let memory = bytemuck::try_cast_slice_mut(result).unwrap_or_default();
    source.layout.require_bounded().and(target.require_bounded())?;
    Error::value("the image is empty").unless(source.layout.size.min_element() > 0)?;
    Error::operation("scaling cannot change the format of an image")
        .unless(source.layout.format == target.format)?;
    if target.size.min_element() == 0 { Ok(()) } else { scale_into(&source, &target, memory) }
}

/// The work of `gluScaleImage`, for images that are not empty and have the same format.
pub fn scale_into(source: &Pixels, target: &ImageLayout, memory: &mut [u8]) -> Result {
    filter_into(source, target, memory, Enlarging::Smoothly)
}

/// Fills the pixels of `target` in `memory`, and no other byte.
fn filter_into(source: &Pixels, target: &ImageLayout, memory: &mut [u8], enlarging: Enlarging) -> Result {
    Error::operation("an image of integers cannot be scaled")
        .unless(!source.layout.is_integer && !target.is_integer)?;
    let (old, new) = (source.layout.size, target.size);
    let row = |size: UVec3| temporary_filled(Vec4::ZERO, size.x as usize);
    let (mut old_row, mut blend, mut new_row) = (row(old)?, row(old)?, row(new)?);
    // Each old pixel is in one box, but for those that the ends of a box cut.
    let mut row_taps = temporary_vec(old.x as usize + 2 * new.x as usize)?;
    for x in 0..new.x {
        row_taps.extend(
            taps(x, old.x, new.x, enlarging).map(|(from, weight)| (from as usize, x as usize, weight)),
        );
    }

    for row in rows(new) {
        blend.fill(Vec4::ZERO);
        for (z, layer_weight) in taps(row.z, old.z, new.z, enlarging) {
            for (y, weight) in taps(row.y, old.y, new.y, enlarging) {
                source.layout.unpack_row(UVec3::new(0, y, z), &source.bytes, &mut old_row);
                blend
                    .iter_mut()
                    .zip(&old_row)
                    .for_each(|(sum, &pixel)| *sum += pixel * (weight * layer_weight));
            }
        }
        new_row.fill(Vec4::ZERO);
        row_taps.iter().for_each(|&(from, to, weight)| new_row[to] += blend[from] * weight);
        new_row.iter_mut().for_each(|pixel| *pixel = storable(*pixel, target));
        target.pack_row(row, &new_row, memory);
    }
    Ok(())
}

/// A resized copy without padding, in the same format and type.
pub fn scaled(source: &Pixels, size: UVec3, enlarging: Enlarging) -> Result<Pixels<'static>> {
    let layout = ImageLayout::tight(source.layout.format, source.layout.kind, size)?;
    layout.require_bounded()?;
    let mut bytes = temporary_filled(0, layout.byte_len())?;
    filter_into(source, &layout, &mut bytes, enlarging)?;
    Ok(Pixels { layout, bytes: bytes.into() })
}

fn storable(pixel: Vec4, target: &ImageLayout) -> Vec4 {
    // An index is rounded down, and weights can add up to a little less than 1.
    const INDEX_SLACK: f32 = 1.0 + 1e-5;
    if target.format.is_index() && target.kind != PixelType::Float { pixel * INDEX_SLACK } else { pixel }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn weights(old_len: u32, new_len: u32, enlarging: Enlarging) -> Vec<Vec<(u32, f32)>> {
        (0..new_len).map(|nth| taps(nth, old_len, new_len, enlarging).collect()).collect()
    }

    #[test]
    fn reducing_averages_by_area() {
        let expected = [[(0, 0.4), (1, 0.4), (2, 0.2)], [(2, 0.2), (3, 0.4), (4, 0.4)]];
        assert_eq!(weights(5, 2, Enlarging::Smoothly), expected);
        assert_eq!(weights(5, 2, Enlarging::ByArea), expected);
    }

    #[test]
    fn only_smooth_enlarging_reaches_round_the_edge() {
        assert_eq!(weights(3, 4, Enlarging::Smoothly)[0], [(2, 0.125), (0, 0.875)]);
        assert_eq!(weights(3, 4, Enlarging::ByArea)[0], [(0, 1.0)]);
    }
}
