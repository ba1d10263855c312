//! Reads pixels from a canvas or a framebuffer object.
//!
//! ES reads colours in one layout for each kind of numbers, which we convert. It reads no depths or stencil indices,
//! so there they are drawn as colours first.

use glam::{IVec2, UVec2, UVec3, Vec4};
use glow::HasContext;

use super::copier::Work;
use super::scratch::{Purpose, Shape};
use super::textures::{SCRATCH_UNIT, bind};
use super::transfers::packing;
use super::{Readable, Renderer, text};
use crate::base::message;
use crate::model::pixel::{ImageLayout, InternalFormat, PixelFormat, PixelType, Precision, Texels, rows};
use crate::model::state::{Buffers, Rect};
use crate::queue::{DriverCapabilities, DriverState, Writes};

/// Floats are sampled in squares of this size, as each pixel takes 16 bytes.
const TILE: u32 = 256;

impl Renderer {
    /// Reads the pixels from `origin` on, which have to exist, in a layout that a desktop driver has.
    pub fn read(&mut self, source: Readable, origin: IVec2, layout: &ImageLayout, memory: &mut [u8]) {
        if let Err(cause) =
            self.fill_stand_ins(source.object()).and_then(|()| self.try_read(source, origin, layout, memory))
        {
            message::warn_once("read", format_args!("pixels could not be read: {cause}"));
        }
    }

    pub(super) fn try_read(
        &mut self,
        source: Readable,
        origin: IVec2,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) -> Result<(), String> {
        let (area, is_color) = (Rect { origin, size: layout.size.truncate() }, layout.format.is_color());
        if !is_color && !self.limits.has(DriverCapabilities::DEPTH_READS) {
            return self.read_by_drawing(source, area, layout, memory);
        }
        self.bind_for_reading(source, layout.format, area)?;
        let is_converted = is_color && !self.limits.has(DriverCapabilities::ALL_FORMATS);
        let Some(format) = is_converted.then(|| self.describe(source, Buffers::COLOR).format).flatten()
        else {
            read_bound(&self.gl, origin, layout, memory);
            return Ok(());
        };
        let kind = match (format.precision, format.for_es().kind) {
            (Precision::Integer, _) => PixelType::Int,
            (Precision::UnsignedInteger, _) => PixelType::UnsignedInt,
            (Precision::Bytes, _) => PixelType::UnsignedByte,
            (_, kind) => kind,
        };
        let has_spare_alpha = format.has_spare_alpha_in_es();
        if (layout.format, layout.kind, kind) == (PixelFormat::Rgba, kind, PixelType::UnsignedByte)
            && !has_spare_alpha
        {
            read_bound(&self.gl, origin, layout, memory);
            return Ok(());
        }
        let mut colors = Texels::blank(PixelFormat::Rgba, kind, layout.size).map_err(text)?;
        colors.layout.is_integer = format.precision.is_integer();
        read_bound(&self.gl, origin, &colors.layout, colors.bytes.to_mut());
        if has_spare_alpha {
            colors.make_opaque();
        }
        colors.convert_into(layout, memory);
        Ok(())
    }

    /// Reads depths, stencil indices or both.
    fn read_by_drawing(
        &mut self,
        source: Readable,
        area: Rect,
        layout: &ImageLayout,
        memory: &mut [u8],
    ) -> Result<(), String> {
        let staged = self.stage(source, Buffers::holding(layout.format), area)?;
        let mut indices = None;
        if layout.format.has_stencil() {
            self.draw_stencil_as_red(staged, area)?;
            staged.bind_for_reading(&self.gl);
            let indices = indices.insert(
                Texels::blank(PixelFormat::Rgba, PixelType::UnsignedByte, layout.size).map_err(text)?,
            );
            read_bound(&self.gl, area.origin, &indices.layout, indices.bytes.to_mut());
        }
        let index_at =
            |pixel: UVec3| indices.as_ref().map_or(0.0, |it| it.bytes[it.layout.span(pixel, 1).start].into());
        if !layout.format.has_depth() {
            for row in rows(layout.size) {
                let pixels: Vec<Vec4> =
                    (0..layout.size.x).map(|x| Vec4::splat(index_at(row.with_x(x)))).collect();
                layout.pack_row(row, &pixels, memory);
            }
            return Ok(());
        }
        let bind_depths = |renderer: &mut Self| {
            bind(
                &renderer.gl,
                SCRATCH_UNIT,
                glow::TEXTURE_2D,
                staged.depths.and_then(|image| image.as_texture()),
            );
            Ok(())
        };
        self.sample_floats((Work::Bits, 0.0), staged.shape.size, area, bind_depths, |first, depths| {
            let mut pixels = vec![Vec4::ZERO; depths.layout.size.x as usize];
            for row in rows(depths.layout.size) {
                let first = first.extend(0) + row;
                depths.layout.unpack_row(row, &depths.bytes, &mut pixels);
                (first.x..).zip(&mut pixels).for_each(|(x, pixel)| pixel.y = index_at(first.with_x(x)));
                layout.pack_row(first, &pixels, memory);
            }
        })
    }

    /// Samples `area` of an image of `size`, which `bind_image` binds in [`SCRATCH_UNIT`]. `take` gets each tile as
    /// RGBA floats, with its place within the area.
    pub(super) fn sample_floats(
        &mut self,
        (work, number): (Work, f32),
        size: UVec2,
        area: Rect,
        bind_image: impl FnOnce(&mut Self) -> Result<(), String>,
        mut take: impl FnMut(UVec2, Texels),
    ) -> Result<(), String> {
        let color = Some(InternalFormat::known(glow::RGBA32UI));
        let shape = Shape { size: UVec2::splat(TILE), color, depths: None, samples: 0 };
        let scratch = self.scratches.get(&self.gl, Purpose::Bits, shape)?;
        scratch.bind_for_drawing(&self.gl);
        scratch.bind_for_reading(&self.gl);
        bind_image(self)?;
        for y in (0..area.size.y).step_by(TILE as usize) {
            for first in (0..area.size.x).step_by(TILE as usize).map(|x| UVec2::new(x, y)) {
                let tile = (area.size - first).min(shape.size);
                let [corner, extent] =
                    [area.origin.as_uvec2() + first, tile].map(|it| it.as_vec2() / size.as_vec2());
                self.fill(
                    &DriverState::filling(Rect::of_size(tile), Writes::ANYWHERE),
                    work,
                    (corner, extent).into(),
                    number,
                )?;
                let mut texels = Texels::blank_integers(tile.extend(1), false).map_err(text)?;
                read_bound(&self.gl, IVec2::ZERO, &texels.layout, texels.bytes.to_mut());
                (texels.layout.kind, texels.layout.is_integer) = (PixelType::Float, false);
                take(first, texels);
            }
        }
        Ok(())
    }
}

/// Reads from the framebuffer that is bound for reading, in a layout that the driver has for it.
pub fn read_bound(gl: &glow::Context, origin: IVec2, layout: &ImageLayout, memory: &mut [u8]) {
    let [width, height, _] = layout.size.as_ivec3().into();
    // SAFETY: the context is current, and the size is the layout's.
    packing(gl, layout, memory, |format, kind, data| unsafe {
        gl.read_pixels(origin.x, origin.y, width, height, format, kind, data)
    });
}
