//! Textures, pixel rectangles, framebuffer objects and accumulation.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use glassic::FramebufferTarget::{Draw, DrawAndRead, Read};
use glassic::TextureTarget::{CubeMap, Rectangle, Texture1D, Texture2D, Texture3D};
use glassic::glam::{IVec4, UVec3, Vec2, Vec3, Vec4, uvec3, vec4};
use glassic::*;

use super::{BLACK, GREEN, RED, SIDE, centre, fill, give_up, window};

const BLUE: [u8; 4] = [0, 0, 255, 255];
const WHITE: [u8; 4] = [255; 4];

macro_rules! bits {
    ($info:expr) => {
        ($info.color_bits, $info.alpha_bits, $info.depth_bits, $info.stencil_bits)
    };
}

pub(super) fn kind<T>(outcome: Result<T>) -> Option<ErrorKind> {
    outcome.err().map(|error| error.kind())
}

fn rgba(size: [u32; 3], pixels: &[[u8; 4]]) -> Image<'_> {
    Image::layered(PixelFormat::Rgba, size, pixels.as_flattened()).unwrap()
}

fn new_texture(gl: &mut Context, target: TextureTarget) -> Result<Texture> {
    let texture = gl.create_texture()?;
    gl.bind_texture(target, Some(texture)).map(|()| texture)
}

/// Binds a new framebuffer object with a new renderbuffer at each of the first `colors` points.
fn offscreen(gl: &mut Context, format: SizedFormat, side: u32, colors: usize) -> Result<Framebuffer> {
    let framebuffer = gl.create_framebuffer()?;
    gl.bind_framebuffer(DrawAndRead, Some(framebuffer))?;
    for point in (0..colors).map(AttachmentPoint::Color) {
        let renderbuffer = gl.create_renderbuffer()?;
        gl.renderbuffer_storage(renderbuffer, format, [side; 2], 0)?;
        gl.attach(Draw, point, Some(Attachment::Renderbuffer(renderbuffer)))?;
    }
    Ok(framebuffer)
}

/// Draws red, green and blue into the first three pixels of the window.
fn draw_three_pixels(gl: &mut Context) -> Result {
    gl.window_position([0.0, 0.0]);
    gl.draw_pixels(&rgba([3, 1, 1], &[RED, GREEN, BLUE]))
}

#[test]
fn accumulation_follows_its_arithmetic() -> Result {
    assert_eq!(kind(window().gl().accumulate(1.0)), Some(ErrorKind::InvalidOperation));
    let mut window = Window::builder([SIDE; 2]).accumulation(true).headless().unwrap();
    let gl = window.gl();
    gl.clear_accum([0.0, 0.0, 0.2, 1.0]);
    gl.clear(Buffers::ACCUM);
    fill(gl, Vec3::X)?;
    gl.accumulate(0.4)?;
    gl.accum_return(1.0)?;
    assert_eq!(centre(gl), [102, 0, 51, 255]);

    fill(gl, Vec3::Y)?;
    gl.accum_load(0.8)?;
    gl.accum_multiply(0.25)?;
    gl.accum_add(0.1)?;
    gl.accum_return(2.0)?;
    assert_eq!(centre(gl)[..3], [51, 153, 51]);
    Ok(())
}

#[test]
fn sub_image_replaces_only_its_texels_in_each_kind_of_texture() -> Result {
    let mut window = window();
    let gl = window.gl();
    let kinds: [(TextureLevel, [u32; 3], [u32; 3]); 5] = [
        (Texture1D.into(), [4, 1, 1], [2, 0, 0]),
        (Texture2D.level(1), [2, 2, 1], [0, 1, 0]),
        (Rectangle.into(), [2, 2, 1], [0, 1, 0]),
        (Texture3D.into(), [2, 1, 2], [0, 0, 1]),
        (CubeFace::NegativeY.into(), [2, 2, 1], [0, 1, 0]),
    ];
    for (level, size, first) in kinds {
        gl.define_texture_image(level, BaseFormat::Rgba, &rgba(size, &[RED; 4]))?;
        gl.texture_sub_image(level, first, &rgba([1; 3], &[GREEN]))?;
        assert_eq!(gl.read_texture_image(level)?, [RED, RED, GREEN, RED], "{level:?}");
        assert_eq!(
            kind(gl.texture_sub_image(level, size, &rgba([1; 3], &[BLUE]))),
            Some(ErrorKind::InvalidValue)
        );
    }
    assert_eq!(kind(gl.read_texture_image(CubeFace::PositiveX)), Some(ErrorKind::InvalidOperation));
    assert_eq!(kind(gl.read_texture_image(CubeMap)), Some(ErrorKind::InvalidEnum));
    Ok(())
}

#[test]
fn cube_map_takes_its_faces_from_padded_layers() -> Result {
    let mut window = window();
    let gl = window.gl();
    let bytes: Vec<u8> = (0..21).collect();
    let layout = PixelLayout::layered(PixelFormat::Red, PixelType::UnsignedByte, [1, 1, 6]).aligned(4);
    gl.texture_image(CubeMap, 0, BaseFormat::Red, &Image::with_layout(layout, &bytes)?)?;
    assert_eq!(gl.read_texture_image(CubeFace::NegativeX)?, [[4, 0, 0, 255]]);
    assert_eq!(gl.read_texture_image(CubeFace::NegativeZ)?, [[20, 0, 0, 255]]);
    Ok(())
}

#[test]
fn layout_finds_pixels_as_the_storage_modes_do() -> Result {
    let mut window = window();
    let gl = window.gl();
    let mut reds = |layout: PixelLayout, bytes: &[u8]| -> Result<Vec<u8>> {
        gl.define_texture_image(Texture2D, BaseFormat::Red, &Image::with_layout(layout, bytes)?)?;
        Ok(gl.read_texture_image(Texture2D)?.iter().map(|texel| texel[0]).collect())
    };
    let bytes: Vec<u8> = (0..24).collect();
    // Rows of 5 bytes are padded to 8, and the last row needs no padding.
    let part = PixelLayout::new(PixelFormat::Red, PixelType::UnsignedByte, [2, 2])
        .within([5, 3], [1, 1, 0])
        .aligned(4);
    assert_eq!((part.byte_len()?, reds(part, &bytes)?), (19, vec![9, 10, 17, 18]));
    assert_eq!(kind(reds(part, &bytes[..18])), Some(ErrorKind::InvalidValue));
    assert_eq!(kind(reds(part.aligned(3), &bytes)), Some(ErrorKind::InvalidValue));
    let short = PixelLayout::new(PixelFormat::Red, PixelType::UnsignedShort, [1, 1]);
    assert_eq!(reds(short.swapped_bytes(true), &0x00ff_u16.to_ne_bytes())?, [254]);
    Ok(())
}

#[test]
fn stencil_indices_are_drawn_from_bits_in_either_order() -> Result {
    let bits = PixelLayout::new(PixelFormat::StencilIndex, PixelType::Bitmap, [3, 1]);
    let mut window = Window::builder([SIDE; 2]).stencil(true).headless().unwrap();
    let gl = window.gl();
    for (layout, expected) in [(bits, [1, 0, 0]), (bits.lowest_bit_first(true), [0, 1, 1])] {
        gl.draw_pixels(&Image::with_layout(layout, &[0b1000_0110_u8])?)?;
        assert_eq!(gl.read_stencil_indices([0, 0], [3, 1])?, expected);
    }
    Ok(())
}

#[test]
fn float_and_integer_textures_keep_their_numbers() -> Result {
    let mut window = window();
    let gl = window.gl();
    let (floats, format) = (
        PixelLayout::new(PixelFormat::Rg, PixelType::Float, [1, 1]),
        BaseFormat::Rg.sized(ComponentType::Float32),
    );
    gl.define_texture_image(Texture2D, format, &Image::with_layout(floats, &[-2.5_f32, 1e6])?)?;
    let mut texel = [Vec2::ZERO];
    gl.read_texture_image_into(Texture2D, floats, &mut texel)?;
    assert_eq!(texel, [Vec2::new(-2.5, 1e6)]);
    let info = gl.texture_image_info(Texture2D)?.unwrap();
    assert_eq!((info.size, info.format, bits!(info)), (UVec3::ONE, format, ([32, 32, 0], 0, 0, 0)));
    assert_eq!(gl.texture_image_info(Texture2D.level(1))?, None);
    let wider = PixelLayout::new(PixelFormat::Red, PixelType::Float, [2, 1]);
    assert_eq!(kind(gl.read_texture_image_into(Texture2D, wider, &mut texel)), Some(ErrorKind::InvalidValue));

    let integers = PixelLayout::new(PixelFormat::Red, PixelType::Int, [1, 1]).of_integers();
    let (image, mut texel) = (Image::with_layout(integers, &[-123_456_789])?, [0]);
    assert_eq!(kind(gl.define_texture_image(Texture2D, format, &image)), Some(ErrorKind::InvalidOperation));
    assert_eq!(kind(gl.draw_pixels(&image)), Some(ErrorKind::InvalidOperation));
    gl.define_texture_image(Texture2D, BaseFormat::Red.sized(ComponentType::Int32), &image)?;
    gl.read_texture_image_into(Texture2D, integers, &mut texel)?;
    assert_eq!(texel, [-123_456_789]);
    Ok(())
}

#[test]
fn textures_are_copied_from_the_framebuffer() -> Result {
    let mut window = window();
    let gl = window.gl();
    draw_three_pixels(gl)?;
    gl.copy_texture_image(Texture2D, BaseFormat::Rgb, [0, 0], [2, 1])?;
    assert_eq!(gl.read_texture_image(Texture2D)?, [RED, GREEN]);
    gl.copy_texture_sub_image(Texture2D, [1, 0, 0], [2, 0], [1, 1])?;
    assert_eq!(gl.read_texture_image(Texture2D)?, [RED, BLUE]);

    assert_eq!(
        kind(gl.copy_texture_image(Texture3D, BaseFormat::Rgb, [0, 0], [1, 1])),
        Some(ErrorKind::InvalidEnum)
    );
    gl.allocate_texture_image(Texture3D, BaseFormat::Rgb, [1, 1, 2])?;
    gl.copy_texture_sub_image(Texture3D, [0, 0, 0], [2, 0], [1, 1])?;
    gl.copy_texture_sub_image(Texture3D, [0, 0, 1], [1, 0], [1, 1])?;
    assert_eq!(gl.read_texture_image(Texture3D)?, [BLUE, GREEN]);
    Ok(())
}

#[test]
fn storage_keeps_its_shape_and_mipmaps_average_it() -> Result {
    let mut window = window();
    let gl = window.gl();
    let refused = Some(ErrorKind::InvalidOperation);
    assert_eq!(
        kind(gl.texture_storage(Texture2D, 2, BaseFormat::Rgba, [2, 2, 1])),
        refused,
        "the default texture"
    );
    new_texture(gl, Texture2D)?;
    assert_eq!(
        kind(gl.texture_storage(Texture2D, 3, BaseFormat::Rgba, [2, 2, 1])),
        refused,
        "too many levels"
    );
    assert!(!gl.has_texture_storage(Texture2D));
    gl.texture_storage(Texture2D, 2, BaseFormat::Rgba, [2, 2, 1])?;
    assert!(gl.has_texture_storage(Texture2D));
    assert_eq!(kind(gl.allocate_texture_image(Texture2D, BaseFormat::Rgba, [4, 4, 1])), refused);

    gl.texture_sub_image(
        Texture2D,
        [0; 3],
        &rgba([2, 2, 1], &[[200, 0, 0, 255], BLACK, BLACK, [0, 80, 0, 255]]),
    )?;
    gl.generate_mipmaps(Texture2D)?;
    assert_eq!(gl.read_texture_image(Texture2D.level(1))?, [[50, 20, 0, 255]]);
    Ok(())
}

#[test]
fn supported_images_end_at_the_largest_size() {
    let mut window = window();
    let gl = window.gl();
    let side = gl.get().max_texture_size();
    assert!(side >= 1024, "GL 3.3 promises that much");
    assert!(gl.is_texture_image_supported(Texture2D, BaseFormat::Rgb, [side, 1, 1]));
    assert!(!gl.is_texture_image_supported(Texture2D, BaseFormat::Rgb, [side + 1, 1, 1]));
    assert!(!gl.is_texture_image_supported(Texture2D.level(1), BaseFormat::Rgb, [side, 1, 1]));
    assert!(!gl.is_texture_image_supported(CubeFace::PositiveX, BaseFormat::Rgb, [2, 1, 1]));
    assert!(!gl.is_texture_image_supported(Texture2D, BaseFormat::Stencil, [1; 3]));
}

#[test]
fn each_unit_reports_its_own_state() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.active_texture(2)?;
    let texture = gl.create_texture()?;
    assert!(gl.is_texture(texture));
    gl.bind_texture(Texture2D, Some(texture))?;
    gl.texture_parameter(Texture2D, TextureProperty::WrapT(Wrap::ClampToEdge))?;
    gl.texture_parameter(Texture2D, TextureProperty::IntegerBorderColor(IVec4::new(-1, 2, 3, 4)))?;
    gl.texture_environment(EnvironmentProperty::Scale(Combined::Alpha, 4.0))?;
    gl.texture_environment(EnvironmentProperty::CoordReplace(true))?;
    gl.translate(Vec3::X);
    gl.tex_gen(Coordinate::T, TexGenProperty::EyePlane(Vec4::X))?;

    assert_eq!(
        (gl.active_unit(), gl.bound_texture(Texture2D), gl.is_texture(texture)),
        (2, Some(texture), true)
    );
    let parameters = gl.texture_parameters(Texture2D);
    assert_eq!(parameters.wrap, [Wrap::Repeat, Wrap::ClampToEdge, Wrap::Repeat]);
    assert_eq!(parameters.integer_border_color(), IVec4::new(-1, 2, 3, 4));
    assert_eq!(gl.texture_environment_state().combiners.map(|combiner| combiner.scale), [1, 4]);
    assert_eq!(
        (gl.is_coord_replaced()?, gl.tex_gen_state(Coordinate::T)?.eye_plane),
        (true, vec4(1.0, 0.0, 0.0, -1.0))
    );

    gl.active_image_unit(15)?;
    assert_eq!((gl.active_unit(), gl.bound_texture(Texture2D)), (15, None));
    assert_eq!(kind(gl.tex_gen_state(Coordinate::T)), Some(ErrorKind::InvalidOperation));
    assert_eq!(kind(gl.active_image_unit(16)), Some(ErrorKind::InvalidEnum));
    gl.delete_texture(texture);
    assert!(!gl.is_texture(texture));
    Ok(())
}

#[test]
fn sampler_overrides_wrapping_but_not_the_swizzle() -> Result {
    let mut window = window();
    let gl = window.gl();
    let nearest = [TextureProperty::MinFilter(Filter::Nearest), TextureProperty::MagFilter(Filter::Nearest)];
    let (sampler, swizzle) = (
        gl.create_sampler()?,
        TextureProperty::Swizzle([Swizzle::Zero, Swizzle::Green, Swizzle::Red, Swizzle::One]),
    );
    for filter in nearest {
        gl.texture_parameter(Texture2D, filter).and(gl.sampler_parameter(sampler, filter))?;
    }
    gl.texture_image(Texture2D, 0, BaseFormat::Rgb, &rgba([2, 1, 1], &[RED, GREEN]))?;
    gl.texture_parameter(Texture2D, swizzle)?;
    assert_eq!(kind(gl.sampler_parameter(sampler, swizzle)), Some(ErrorKind::InvalidEnum));
    gl.sampler_parameter(sampler, TextureProperty::WrapS(Wrap::ClampToEdge))?;
    assert_eq!(gl.sampler_parameters(sampler)?.wrap[0], Wrap::ClampToEdge);
    gl.enable(Texture2D);
    gl.tex_coord([1.25, 0.5]);

    gl.bind_sampler(0, Some(sampler))?;
    fill(gl, Vec3::ONE)?;
    assert_eq!((centre(gl), gl.bound_sampler(), gl.is_sampler(sampler)), (GREEN, Some(sampler), true));
    gl.delete_sampler(sampler);
    fill(gl, Vec3::ONE)?;
    assert_eq!((centre(gl), gl.bound_sampler(), gl.is_sampler(sampler)), (BLUE, None, false));
    assert_eq!(kind(gl.bind_sampler(0, Some(sampler))), Some(ErrorKind::InvalidOperation));
    Ok(())
}

#[test]
fn pixels_are_read_in_any_format_and_only_within_the_framebuffer() -> Result {
    let mut window = window();
    let gl = window.gl();
    draw_three_pixels(gl)?;
    let mut packed = [7_u16; 3];
    gl.read_pixels_into(
        [-1, 0],
        PixelLayout::new(PixelFormat::Rgb, PixelType::UnsignedShort565, [3, 1]),
        &mut packed,
    )?;
    assert_eq!(packed, [7, 0xf800, 0x07e0]);

    gl.clear_depth(0.25);
    gl.clear(Buffers::DEPTH);
    assert!(gl.read_depths([3, 4], [2, 1])?.iter().map(|depth| (depth - 0.25).abs() < 1e-4).eq([true; 2]));
    Ok(())
}

#[test]
fn copied_pixels_are_zoomed() -> Result {
    let mut window = window();
    let gl = window.gl();
    draw_three_pixels(gl)?;
    gl.window_position([0.0, 4.0]);
    gl.pixel_zoom([2.0, 1.0]);
    gl.copy_pixels([1, 0], [2, 1], Buffers::COLOR)?;
    assert_eq!(gl.read_pixels([0, 4], [5, 1])?, [GREEN, GREEN, BLUE, BLUE, BLACK]);
    assert_eq!(
        kind(gl.copy_pixels([0, 0], [1, 1], Buffers::COLOR | Buffers::DEPTH)),
        Some(ErrorKind::InvalidEnum)
    );
    Ok(())
}

#[test]
fn transfer_scales_biases_and_maps_what_is_drawn() -> Result {
    let mut window = window();
    let gl = window.gl();
    let drawn = |gl: &mut Context| -> Result<[u8; 4]> {
        gl.draw_pixels(&rgba([1; 3], &[WHITE]))?;
        gl.with_attributes(Groups::PIXEL_MODE, |gl| {
            gl.pixel_transfer(TransferProperty::ColorScale(Vec4::ONE));
            gl.pixel_transfer(TransferProperty::ColorBias(Vec4::ZERO));
            gl.pixel_transfer(TransferProperty::MapColor(false));
            Ok(gl.read_pixels([0, 0], [1, 1])?[0])
        })
    };
    gl.pixel_transfer(TransferProperty::ColorScale(vec4(0.2, 0.0, 1.0, 1.0)));
    gl.pixel_transfer(TransferProperty::ColorBias(vec4(0.0, 0.4, 0.0, 0.0)));
    assert_eq!(drawn(gl)?, [51, 102, 255, 255]);

    // Red is nearest to entry 1 of 6. The initial maps have the single entry 0.
    gl.pixel_map(PixelMap::Red, &[0.0, 0.8, 0.0, 0.0, 0.0, 7.0])?;
    gl.pixel_transfer(TransferProperty::MapColor(true));
    assert_eq!(drawn(gl)?[..3], [204, 0, 0]);
    assert_eq!(gl.pixel_map_entries(PixelMap::Red), [0.0, 0.8, 0.0, 0.0, 0.0, 1.0]);
    assert_eq!(kind(gl.pixel_map(PixelMap::Stencil, &[0.0; 3])), Some(ErrorKind::InvalidValue));
    assert_eq!(kind(gl.pixel_map(PixelMap::Red, &[])), Some(ErrorKind::InvalidValue));

    use TransferProperty::*;
    [DepthScale(2.0), DepthBias(3.0), IndexShift(-4), IndexOffset(5)]
        .into_iter()
        .for_each(|change| gl.pixel_transfer(change));
    let state = gl.pixel_transfer_state();
    assert_eq!((state.color_scale.x, state.color_bias.y, state.zoom), (0.2, 0.4, Vec2::ONE));
    assert_eq!(
        (state.depth_scale, state.depth_bias, state.index_shift, state.index_offset),
        (2.0, 3.0, -4, 5)
    );
    assert_eq!((state.maps_colors, state.maps_stencil), (true, false));
    gl.pixel_transfer(MapStencil(true));
    assert!(gl.pixel_transfer_state().maps_stencil);
    Ok(())
}

#[test]
fn status_says_what_a_framebuffer_lacks() -> Result {
    let mut window = window();
    let gl = window.gl();
    assert_eq!(gl.framebuffer_status(Draw), FramebufferStatus::Complete);
    assert_eq!(kind(gl.attach(Draw, AttachmentPoint::Depth, None)), Some(ErrorKind::InvalidOperation));
    offscreen(gl, BaseFormat::Rgba.into(), 4, 0)?;
    assert_eq!(gl.framebuffer_status(Draw), FramebufferStatus::MissingAttachment);
    assert_eq!(kind(gl.read_pixels([0, 0], [1, 1])), Some(ErrorKind::InvalidFramebufferOperation));

    let depths = gl.create_renderbuffer()?;
    gl.attach(Draw, AttachmentPoint::DepthStencil, Some(Attachment::Renderbuffer(depths)))?;
    assert_eq!(
        (gl.framebuffer_status(Draw), gl.renderbuffer_info(depths)?),
        (FramebufferStatus::IncompleteAttachment, None)
    );
    gl.renderbuffer_storage(depths, BaseFormat::DepthStencil, [4, 2], 0)?;
    assert_eq!(gl.framebuffer_status(Draw), FramebufferStatus::IncompleteDrawBuffer);
    gl.draw_buffers(&[])?;
    assert_eq!(gl.framebuffer_status(Draw), FramebufferStatus::IncompleteReadBuffer);
    gl.read_buffer(ColorBuffer::None)?;
    assert_eq!(gl.framebuffer_status(Read), FramebufferStatus::Complete);

    let info = gl.attachment_info(Draw, AttachmentPoint::Stencil)?.unwrap();
    assert_eq!((info.size, bits!(info), info.samples), (uvec3(4, 2, 1), ([0; 3], 0, 24, 8), 0));
    assert_eq!(gl.renderbuffer_info(depths)?, Some(info));
    assert_eq!((gl.framebuffer_info().size.to_array(), bits!(gl.framebuffer_info())), ([4, 2], bits!(info)));
    assert!(gl.is_renderbuffer(depths));
    gl.delete_renderbuffer(depths);
    assert_eq!((gl.is_renderbuffer(depths), gl.attachment(Draw, AttachmentPoint::Depth)?), (false, None));
    Ok(())
}

#[test]
fn drawing_reaches_the_attached_face_or_layer() -> Result {
    let mut window = window();
    let gl = window.gl();
    offscreen(gl, BaseFormat::Rgba.into(), 1, 0)?;
    let (cube, volume, point) =
        (new_texture(gl, CubeMap)?, new_texture(gl, Texture3D)?, AttachmentPoint::Color(0));
    gl.texture_image(CubeMap, 0, BaseFormat::Rgb, &rgba([1, 1, 6], &[RED; 6]))?;
    gl.texture_image(Texture3D, 0, BaseFormat::Rgb, &rgba([1, 1, 2], &[RED; 2]))?;
    let (face, layer) =
        (CubeFace::PositiveZ.level(0), Attachment::TextureLayer { texture: volume, level: 0, layer: 1 });
    for attachment in [Attachment::Texture(cube, face), layer] {
        gl.attach(Draw, point, Some(attachment))?;
        assert_eq!(gl.attachment(Draw, point)?, Some(attachment));
        fill(gl, Vec3::Y)?;
    }
    assert_eq!([gl.read_texture_image(face)?, gl.read_texture_image(CubeFace::NegativeZ)?], [[GREEN], [RED]]);
    assert_eq!(gl.read_texture_image(Texture3D)?, [RED, GREEN]);

    let refused = Some(ErrorKind::InvalidOperation);
    assert_eq!(kind(gl.attach(Draw, point, Some(Attachment::Texture(cube, Texture2D.into())))), refused);
    assert_eq!(kind(gl.attach(Draw, AttachmentPoint::Color(8), None)), refused);
    Ok(())
}

#[test]
fn draw_buffers_choose_attachments_and_reading_has_their_size() -> Result {
    let mut window = window();
    let gl = window.gl();
    offscreen(gl, BaseFormat::Rgba.into(), 2 * SIDE, 3)?;
    let buffers = [ColorBuffer::Attachment0, ColorBuffer::Attachment1, ColorBuffer::Attachment2];
    for (chosen, color) in [(&buffers[..], Vec3::X), (&buffers[1..], Vec3::Z)] {
        gl.draw_buffers(chosen)?;
        gl.clear_color(color);
        gl.clear(Buffers::COLOR);
    }
    assert_eq!(gl.current_draw_buffers()[..3], [buffers[1], buffers[2], ColorBuffer::None]);
    for (buffer, expected) in buffers.into_iter().zip([RED, BLUE, BLUE]) {
        gl.read_buffer(buffer)?;
        assert_eq!(
            (gl.current_read_buffer(), gl.read_pixels([2 * SIDE - 1; 2], [1, 1])?),
            (buffer, vec![expected])
        );
    }
    assert_eq!(kind(gl.draw_buffers(&[ColorBuffer::None; 9])), Some(ErrorKind::InvalidValue));
    Ok(())
}

#[test]
fn integer_framebuffer_is_cleared_to_whole_numbers() -> Result {
    let mut window = window();
    let gl = window.gl();
    offscreen(gl, BaseFormat::Rgba.sized(ComponentType::Int32), 1, 1)?;
    assert!(gl.framebuffer_info().holds_integers && gl.framebuffer_info().signed_components == [true; 4]);
    gl.clear_color_integers([-1, 0, 70_000, i32::MAX]);
    gl.clear(Buffers::COLOR);
    let mut pixel = [0; 4];
    gl.read_pixels_into(
        [0, 0],
        PixelLayout::new(PixelFormat::Rgba, PixelType::Int, [1, 1]).of_integers(),
        &mut pixel,
    )?;
    assert_eq!(pixel, [-1, 0, 70_000, i32::MAX]);
    Ok(())
}

#[test]
fn blit_scales_and_mirrors() -> Result {
    let mut window = window();
    let gl = window.gl();
    offscreen(gl, BaseFormat::Rgba.into(), 4, 1)?;
    draw_three_pixels(gl)?;
    gl.bind_framebuffer(Draw, None)?;
    let (from, to) = ([[0, 0], [2, 1]], [[4, 0], [0, 1]]);
    gl.blit_framebuffer(from, to, Buffers::COLOR, Filter::Nearest)?;
    assert_eq!(
        kind(gl.blit_framebuffer(from, to, Buffers::ACCUM, Filter::Nearest)),
        Some(ErrorKind::InvalidValue)
    );
    assert_eq!(
        kind(gl.blit_framebuffer(from, to, Buffers::COLOR, Filter::LinearMipmapLinear)),
        Some(ErrorKind::InvalidEnum)
    );
    gl.bind_framebuffer(Read, None)?;
    assert_eq!(gl.read_pixels([0, 0], [5, 1])?, [GREEN, GREEN, RED, RED, BLACK]);
    Ok(())
}

#[test]
fn with_framebuffer_restores_both_bindings_however_its_body_ends() -> Result {
    let mut window = window();
    let gl = window.gl();
    let [outer, inner] = [(); 2].map(|()| offscreen(gl, BaseFormat::Rgba.into(), 4, 1).unwrap());
    gl.bind_framebuffer(Draw, None).and(gl.bind_framebuffer(Read, Some(outer)))?;
    let bindings = |gl: &Context| [Draw, Read].map(|target| gl.bound_framebuffer(target));
    assert_eq!(gl.with_framebuffer(inner, |gl| Ok(bindings(gl)))?, [Some(inner); 2]);
    assert_eq!(gl.with_framebuffer(inner, |_| give_up()), give_up());
    let panicking = || gl.with_framebuffer(inner, |_| -> Result { resume_unwind(Box::new(())) });
    assert!(catch_unwind(AssertUnwindSafe(panicking)).is_err());
    assert_eq!(bindings(gl), [None, Some(outer)]);
    assert_eq!(
        kind(gl.record_list(|gl| gl.with_framebuffer(inner, |_| Ok(())))),
        Some(ErrorKind::InvalidOperation)
    );

    gl.with_framebuffer(inner, |gl| {
        gl.delete_framebuffer(outer);
        Ok(())
    })?;
    assert_eq!((bindings(gl), gl.is_framebuffer(outer), gl.is_framebuffer(inner)), ([None; 2], false, true));
    assert_eq!(kind(gl.bind_framebuffer(Draw, Some(outer))), Some(ErrorKind::InvalidOperation));
    Ok(())
}

#[test]
fn image_without_layers_draws_nothing() -> Result {
    let mut window = window();
    let gl = window.gl();
    gl.draw_pixels(&Image::layered(PixelFormat::Rgb, [4, 4, 0], &[])?)?;
    assert_eq!(gl.read_pixels([0, 0], [1, 1])?, [BLACK]);
    Ok(())
}

#[test]
fn extreme_sizes_and_places_are_refused_or_clipped() -> Result {
    const NUMBERS: [u32; 5] = [0, 1, 1 << 20, i32::MAX as u32, u32::MAX];
    let mut window = window();
    let gl = window.gl();
    let (renderbuffer, format) = (gl.create_renderbuffer()?, BaseFormat::Rgba);
    new_texture(gl, Texture3D)?;
    gl.texture_storage(Texture3D, 1, format, [1; 3])?;
    for index in 0..NUMBERS.len().pow(3) {
        let numbers = UVec3::from([1, 5, 25].map(|step| NUMBERS[index / step % 5]));
        let (flat, is_huge) = (numbers.truncate(), numbers.max_element() > 1);
        let one = PixelLayout::new(PixelFormat::Rgba, PixelType::UnsignedByte, [1, 1]);
        let layered = PixelLayout::layered(PixelFormat::Rgba, PixelType::UnsignedByte, numbers);
        let must_refuse_huge = [
            gl.allocate_texture_image(Texture2D, format, numbers),
            gl.texture_storage(CubeMap, numbers.z, format, flat.extend(1)),
            gl.texture_sub_image(Texture3D, numbers, &rgba([1; 3], &[RED])),
            gl.copy_texture_image(Texture2D.level(numbers.z), format, [0, 0], flat),
            gl.copy_texture_sub_image(Texture3D, [0, 0, numbers.z], [0, 0], flat),
            gl.renderbuffer_storage(renderbuffer, format, flat, numbers.z),
            gl.read_texture_image_into(Texture3D, layered, &mut [BLACK]),
        ];
        assert!(!is_huge || must_refuse_huge.iter().all(Result::is_err), "{numbers}: {must_refuse_huge:?}");

        // Whether these are refused depends on more than one number, but none may touch its guard pixel.
        for layout in
            [layered, layered.within([1, 1], [0; 3]), one.within(flat, numbers), one.within(flat, [0; 3])]
        {
            let mut pixels = [BLACK, BLUE];
            _ = gl.read_pixels_into(flat.as_ivec2(), layout, &mut pixels[..1]);
            _ = gl.read_texture_image_into(Texture3D, layout, &mut pixels[..1]);
            if let Ok(image) = Image::with_layout(layout, &pixels[..1]) {
                _ = (gl.draw_pixels(&image), gl.texture_image(CubeMap, 0, format, &image));
                _ = gl.record_list(|gl| gl.texture_sub_image(Texture3D, [0; 3], &image));
            }
            assert_eq!(pixels[1], BLUE);
        }
        gl.copy_pixels(flat.as_ivec2(), [numbers.z; 2], Buffers::COLOR)?;
    }
    Ok(())
}

#[test]
fn texture_calls_that_act_at_once_are_refused_while_a_list_only_compiles() -> Result {
    let mut window = window();
    let gl = window.gl();
    let (list, other) = (gl.create_lists(1)?[0], gl.create_texture()?);
    let bound = new_texture(gl, Texture2D)?;
    for (mode, expected) in
        [(ListMode::Compile, Some(ErrorKind::InvalidOperation)), (ListMode::CompileAndExecute, None)]
    {
        gl.define_list(list, mode, |gl| {
            gl.bind_texture(Texture2D, Some(other))?;
            assert_eq!(kind(gl.texture_storage(Texture2D, 2, BaseFormat::Rgba, [2, 2, 1])), expected);
            assert_eq!(kind(gl.generate_mipmaps(Texture2D)), expected);
            Ok(())
        })?;
    }
    assert!(gl.has_texture_storage(Texture2D));
    gl.bind_texture(Texture2D, Some(bound))?;
    assert!(!gl.has_texture_storage(Texture2D));
    Ok(())
}
