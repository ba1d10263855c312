//! Lets the driver read and write images where they lie, in the program's memory or in ours.

use glow::{HasContext, PixelPackData, PixelUnpackData};

use crate::base::gl_enum::GlEnum;
use crate::model::pixel::{ImageLayout, Pixels};

/// The driver's names for the alignment, the row length and the image height.
const UNPACK: [u32; 3] = [glow::UNPACK_ALIGNMENT, glow::UNPACK_ROW_LENGTH, glow::UNPACK_IMAGE_HEIGHT];
const PACK: [u32; 3] = [glow::PACK_ALIGNMENT, glow::PACK_ROW_LENGTH, glow::PACK_IMAGE_HEIGHT];

/// While `call` runs, the driver reads `pixels`, and no other byte, if it is given their size. `call`
/// gets their format, their type and their memory.
pub fn unpacking(gl: &glow::Context, pixels: &Pixels, call: impl FnOnce(u32, u32, PixelUnpackData)) {
    let Pixels { layout, bytes } = pixels;
    let data = PixelUnpackData::Slice(Some(&bytes[layout.extent()]));
    laid_out(gl, UNPACK, layout, || call(layout.format_name(), layout.kind.to_gl(), data));
}

/// Does what [`unpacking`] does, for an image that the driver writes.
pub fn packing(
    gl: &glow::Context,
    layout: &ImageLayout,
    memory: &mut [u8],
    call: impl FnOnce(u32, u32, PixelPackData),
) {
    let data = PixelPackData::Slice(Some(&mut memory[layout.extent()]));
    laid_out(gl, PACK, layout, || call(layout.format_name(), layout.kind.to_gl(), data));
}

/// Between calls, the driver's row length and image height are 0.
fn laid_out(
    gl: &glow::Context,
    [alignment, pitches @ ..]: [u32; 3],
    layout: &ImageLayout,
    call: impl FnOnce(),
) {
    // SAFETY: the context is current; the call takes plain values.
    let store = |name: u32, value: u32| unsafe { gl.pixel_store_i32(name, value.cast_signed()) };
    // One layer needs no image height, which ES lacks for reading.
    let padded =
        (0..1 + usize::from(layout.size.z > 1)).filter(|&axis| layout.pitch[axis] != layout.size[axis]);
    store(alignment, layout.alignment);
    padded.clone().for_each(|axis| store(pitches[axis], layout.pitch[axis]));
    call();
    padded.for_each(|axis| store(pitches[axis], 0));
}
