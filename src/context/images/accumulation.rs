//! The accumulation buffer (GL 1.5 §4.2.4). Core GL has none, so it is kept in our memory.

use glam::{Vec2, Vec4};

use crate::Context;
use crate::base::memory::{temporary_vec, vec_with_capacity};
use crate::batch::{ImageUse, Placement};
use crate::model::command::{Command, FragmentSetting};
use crate::model::pixel::{PixelFormat, Texels, color_bytes};
use crate::model::state::{AccumOp, Capability, Rect, RenderMode};
use crate::{Components, Error, Result};

/// The accumulation buffer sums several pictures, for motion blur, depth of field and soft edges.
///
/// It holds a colour for each pixel, with components from -1 to 1. Only a window that asked for one has it.
/// Each method here affects the scissor box if the scissor test is on, and otherwise every pixel.
///
/// ```no_run
/// # fn blur(gl: &mut glassic::Context, draw_scene: fn(&mut glassic::Context, u32)) -> glassic::Result {
/// gl.clear(glassic::Buffers::ACCUM);
/// for moment in 0..8 {
///     draw_scene(gl, moment);
///     gl.accumulate(1.0 / 8.0)?;
/// }
/// gl.accum_return(1.0)
/// # }
/// ```
impl Context {
    /// Sets the colour that clearing [`Buffers::ACCUM`](crate::Buffers::ACCUM) stores: `glClearAccum`.
    #[doc(alias = "glClearAccum")]
    pub fn clear_accum(&mut self, color: impl Components) {
        self.set_for_fragments(FragmentSetting::ClearAccumulation(color.to_vec4()));
    }

    /// Adds the picture in the read buffer, times `weight`, to the sums: `glAccum` with `GL_ACCUM`.
    ///
    /// # Errors
    /// When the window has no accumulation buffer, or a framebuffer object is bound.
    #[doc(alias = "glAccum")]
    pub fn accumulate(&mut self, weight: f32) -> Result {
        self.run(&Command::Accumulate(AccumOp::Accumulate, weight))
    }

    /// Replaces the sums by the picture in the read buffer, times `weight`: `glAccum` with `GL_LOAD`.
    ///
    /// # Errors
    /// As for [`Context::accumulate`].
    #[doc(alias = "glAccum")]
    pub fn accum_load(&mut self, weight: f32) -> Result {
        self.run(&Command::Accumulate(AccumOp::Load, weight))
    }

    /// Multiplies each component of the sums by `factor`: `glAccum` with `GL_MULT`.
    ///
    /// # Errors
    /// As for [`Context::accumulate`].
    #[doc(alias = "glAccum")]
    pub fn accum_multiply(&mut self, factor: f32) -> Result {
        self.run(&Command::Accumulate(AccumOp::Multiply, factor))
    }

    /// Adds `offset` to each component of the sums: `glAccum` with `GL_ADD`.
    ///
    /// # Errors
    /// As for [`Context::accumulate`].
    #[doc(alias = "glAccum")]
    pub fn accum_add(&mut self, offset: f32) -> Result {
        self.run(&Command::Accumulate(AccumOp::Add, offset))
    }

    /// Draws the sums, times `factor`, into the colour buffer: `glAccum` with `GL_RETURN`.
    ///
    /// # Errors
    /// As for [`Context::accumulate`].
    #[doc(alias = "glAccum")]
    pub fn accum_return(&mut self, factor: f32) -> Result {
        self.run(&Command::Accumulate(AccumOp::Return, factor))
    }

    pub(in crate::context) fn clear_accumulation(&mut self) -> Result {
        let value = self.state.pipeline.accum_clear_value;
        if let Some(area) = self.scissored_area().filter(|_| self.draw_target().format.has_accumulation) {
            self.sums(area)?.for_each(|sum| *sum = value);
        }
        Ok(())
    }

    pub(in crate::context) fn execute_accumulation(&mut self, operation: AccumOp, value: f32) -> Result {
        Error::operation("only a window that asked for it has an accumulation buffer").unless(
            self.canvas().format.has_accumulation
                && self.state.framebuffers.bound.iter().all(Option::is_none),
        )?;
        let Some(area) =
            self.scissored_area().filter(|_| self.state.pipeline.render_mode == RenderMode::Render)
        else {
            return Ok(());
        };
        let store = |sum: &mut Vec4, value: Vec4| *sum = value.clamp(Vec4::NEG_ONE, Vec4::ONE);
        match operation {
            AccumOp::Accumulate | AccumOp::Load => {
                let (pixels, kept) = (
                    self.read_image(&self.source_of(PixelFormat::Rgba)?, PixelFormat::Rgba, area)?,
                    f32::from(operation == AccumOp::Accumulate),
                );
                for (sum, pixel) in self.sums(area)?.zip(pixels.bytes.as_chunks::<4>().0) {
                    store(sum, *sum * kept + Vec4::from_array(pixel.map(f32::from)) * (value / 255.0));
                }
            }
            AccumOp::Multiply => self.sums(area)?.for_each(|sum| store(sum, *sum * value)),
            AccumOp::Add => self.sums(area)?.for_each(|sum| store(sum, *sum + value)),
            AccumOp::Return => {
                let mut colors = temporary_vec(area.size.x as usize * area.size.y as usize)?;
                colors.extend(self.sums(area)?.map(|sum| color_bytes(*sum * value)));
                let texels = Texels::of_colors(area.size, colors)?;
                let placement = Placement { corner: area.origin.as_vec2(), zoom: Vec2::ONE };
                self.batcher.draw_image(&mut self.state, texels, ImageUse::StoredColors, placement);
            }
        }
        Ok(())
    }

    fn scissored_area(&self) -> Option<Rect> {
        let whole = Rect::of_size(self.size());
        whole.intersection(if self.is_enabled(Capability::ScissorTest) {
            self.state.pipeline.scissor
        } else {
            whole
        })
    }

    /// The pixels of `area`, which lies within the framebuffer, bottom row first.
    fn sums(&mut self, area: Rect) -> Result<impl Iterator<Item = &mut Vec4>> {
        let [width, height] = self.size().to_array().map(|size| size as usize);
        if self.accumulation.len() != width * height {
            self.accumulation = vec_with_capacity(width * height)?;
            self.accumulation.resize(width * height, Vec4::ZERO);
        }
        let rows =
            self.accumulation.chunks_mut(width).skip(area.origin.y as usize).take(area.size.y as usize);
        Ok(rows.flat_map(move |row| &mut row[area.origin.x as usize..][..area.size.x as usize]))
    }
}
