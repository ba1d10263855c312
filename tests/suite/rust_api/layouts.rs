//! The slices that a `PixelLayout` can describe.

use glassic::glam::{Vec3, Vec4};
use glassic::*;

use super::images::kind;
use super::{BLACK, RED, window};

const REFUSED: Option<ErrorKind> = Some(ErrorKind::InvalidValue);

fn one_pixel(kind: PixelType) -> PixelLayout {
    PixelLayout::new(PixelFormat::Rgb, kind, [1, 1])
}

#[test]
fn bare_float_literals_are_drawn_as_floats() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.draw_pixels(&Image::with_layout(one_pixel(PixelType::Float), &[1.0, 0.0, 0.0])?)?;
    assert_eq!(gl.read_pixels([0, 0], [1, 1])?, [RED]);
    Ok(())
}

#[test]
fn a_slice_holds_bytes_or_the_numbers_of_its_pixel_type() -> Result {
    let [bytes, ints, floats] = [PixelType::UnsignedByte, PixelType::Int, PixelType::Float].map(one_pixel);
    let image = Image::with_layout(floats, &[0_u8; 12])?;
    Image::with_layout(floats, &[Vec3::X])?;
    Image::with_layout(one_pixel(PixelType::HalfFloat), &[[0_u16; 3]])?;
    let mut window = window();
    let gl = window.gl();
    gl.texture_image(TextureTarget::Texture2D, 0, BaseFormat::Rgb, &image)?;
    let outcomes = [
        Image::with_layout(bytes, &[255, 0, 0]).map(drop),
        Image::with_layout(floats, &[1, 0, 0]).map(drop),
        Image::with_layout(ints, &[Vec4::X]).map(drop),
        gl.read_pixels_into([0, 0], bytes, &mut [0.0; 3]),
        gl.read_texture_image_into(TextureTarget::Texture2D, ints, &mut [0_u16; 6]),
        glu::scale_image(&image, floats, &mut [0_u32; 3]),
    ];
    assert_eq!(outcomes.map(kind), [REFUSED; 6]);
    Ok(())
}

#[test]
fn a_bitmap_is_cut_out_of_padded_rows_in_either_bit_order() -> Result {
    let layout = |size| PixelLayout::layered(PixelFormat::ColorIndex, PixelType::Bitmap, size);
    let bitmap = |layout, bytes| Bitmap::with_layout(layout, [0.0; 2], [0.0; 2], bytes);
    // The pixels are the second and the third of each row.
    let (part, rows) =
        (layout([2, 2, 1]).within([8, 2], [1, 0, 0]).aligned(2), [0b0100_0100, 0xff, 0b0110_0010]);
    let mut window = window();
    let gl = window.gl();
    gl.color(Vec3::X);
    gl.window_position([0.0, 0.0]);
    for (is_lowest_first, expected) in [(false, [RED, BLACK, RED, RED]), (true, [BLACK, RED, RED, BLACK])] {
        gl.clear(Buffers::COLOR);
        gl.bitmap(&bitmap(part.lowest_bit_first(is_lowest_first), &rows)?);
        assert_eq!(gl.read_pixels([0, 0], [2, 2])?, expected);
    }
    for layout in
        [layout([8, 4, 1]), layout([1, 1, 0]), layout([1, 1, 2]), one_pixel(PixelType::UnsignedByte)]
    {
        assert_eq!(kind(bitmap(layout, &rows)), REFUSED);
    }
    Ok(())
}
