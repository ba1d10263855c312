//! Copies between framebuffers, and from a framebuffer into a texture.
//!
//! ES blits only between different images, never into samples, and resolves only in place and within one format.
//! There a copy goes through a scratch framebuffer, from which it is blitted or else drawn.

use glam::{DVec2, IVec2, UVec3, Vec4};
use glow::HasContext;

use super::copier::Work;
use super::scratch::Scratch;
use super::targets::{Description, copy_between_bound};
use super::textures::{SCRATCH_UNIT, bind};
use super::{Readable, Renderer};
use crate::base::message;
use crate::model::command::Blit;
use crate::model::pixel::{InternalFormat, PixelFormat, Precision};
use crate::model::state::{
    Blend, Buffers, Comparison, ImageShape, ImageTarget, ObjectId, Rect, StencilOp, StencilTest,
    TextureTarget,
};
use crate::queue::{CanvasId, DriverCapabilities, DriverState, Multisample, Slots, Writes};

impl Renderer {
    /// Copies to where `writes` go. `fills_target` says whether that reaches every pixel there.
    pub fn blit(&mut self, source: Readable, id: CanvasId, writes: Writes, blit: Blit, fills_target: bool) {
        let is_from_elsewhere = matches!(source, Readable::Object(..));
        let fills_colors = fills_target && blit.buffers.contains(Buffers::COLOR);
        let settled = match writes.object {
            None => self.settle_back(id, is_from_elsewhere && fills_colors && writes.covers_back()),
            Some(_) => Ok(()),
        };
        let copied = settled.and_then(|()| {
            [source.object(), writes.object]
                .into_iter()
                .try_for_each(|object| self.fill_stand_ins(object))?;
            self.copy(source, id, writes, blit)?;
            self.empty_stand_ins(writes.object)
        });
        if let Err(cause) = copied {
            message::warn_once(
                "copy",
                format_args!("the driver ran out of resources, so a copy is missing: {cause}"),
            );
        }
    }

    pub(super) fn copy(
        &mut self,
        source: Readable,
        id: CanvasId,
        writes: Writes,
        blit: Blit,
    ) -> Result<(), String> {
        if self.limits.has(DriverCapabilities::ALL_COPIES) {
            self.bind_samples(source)?;
            return self.blit_from_bound(id, writes, blit);
        }
        let groups = [Buffers::COLOR, Buffers::DEPTH | Buffers::STENCIL].map(|group| group & blit.buffers);
        let is_drawn = |&buffers: &Buffers| buffers != Buffers::COLOR || writes.slots != Slots::default();
        (groups.into_iter().filter(|buffers| !buffers.is_empty()).filter(is_drawn))
            .try_for_each(|buffers| self.copy_one_image(source, id, writes, Blit { buffers, ..blit }))
    }

    fn blit_from_bound(&mut self, id: CanvasId, writes: Writes, blit: Blit) -> Result<(), String> {
        self.driver_state.set_writes(&self.gl, writes);
        self.choose_outputs(id, &writes)?;
        copy_between_bound(&self.gl, blit);
        Ok(())
    }

    /// Copies the colours, or else the depths and the stencil indices.
    fn copy_one_image(
        &mut self,
        source: Readable,
        id: CanvasId,
        writes: Writes,
        blit: Blit,
    ) -> Result<(), String> {
        let (from, is_color) = (self.describe(source, blit.buffers), blit.buffers == Buffers::COLOR);
        let slots =
            writes.slots.into_iter().filter(Option::is_some).take(if is_color { usize::MAX } else { 0 });
        let targets: Vec<Description> = (slots.chain((!is_color).then_some(None)))
            .map(|slot| self.describe(Readable::drawn_by(id, &writes, slot), blit.buffers))
            .collect();
        let storage = |image: &Description| image.format.map(|format| format.for_es().storage);
        let converts = targets.iter().any(|to| storage(to) != storage(&from));
        let needs_drawing = targets.iter().any(|to| to.samples > 0) || converts && !is_color;
        let is_resolved_first = from.samples > 0 && (converts || blit.from != blit.to);
        if !(needs_drawing || is_resolved_first || targets.iter().any(|to| to.id == from.id)) {
            self.bind_samples(source)?;
            return self.blit_from_bound(id, writes, blit);
        }
        // A linear filter reads one pixel more all round.
        let [low, high] = [blit.from[0].min(blit.from[1]) - 1, blit.from[0].max(blit.from[1]) + 1];
        let read = Rect { origin: low, size: (high - low).as_uvec2() };
        let Some(area) = read.intersection(Rect::of_size(from.size)) else { return Ok(()) };
        let staged = self.stage(source, blit.buffers, area)?;
        if needs_drawing {
            return self
                .draw_copy(staged, blit, writes, |renderer, writes| renderer.choose_outputs(id, writes));
        }
        staged.bind_for_reading(&self.gl);
        self.blit_from_bound(id, writes, blit)
    }

    /// Does a blit from `staged` by drawing. `bind_target` binds the framebuffer that some writes go to.
    pub(super) fn draw_copy(
        &mut self,
        staged: Scratch,
        blit: Blit,
        writes: Writes,
        bind_target: impl Fn(&mut Self, &Writes) -> Result<(), String>,
    ) -> Result<(), String> {
        let Some((area, part)) =
            drawn_part(blit, staged.shape.size.as_dvec2(), self.limits.max_size.as_dvec2())
        else {
            return Ok(());
        };
        if blit.buffers.contains(Buffers::STENCIL) {
            self.draw_stencil_as_red(staged, Rect::of_size(staged.shape.size))?;
        }
        let [colors, depths] =
            [staged.color, staged.depths].map(|image| image.and_then(|image| image.as_texture()));
        // Without multisampling, llvmpipe of Mesa 22.3 gives a depth to only one sample of each pixel.
        let mut state =
            DriverState { multisample: Some(Multisample::default()), ..DriverState::filling(area, writes) };
        if blit.buffers == Buffers::COLOR {
            // The shader has one output.
            for slot in writes.slots.into_iter().flatten() {
                state.writes.slots = std::array::from_fn(|output| (output == 0).then_some(slot));
                bind_target(self, &state.writes)?;
                bind(&self.gl, SCRATCH_UNIT, glow::TEXTURE_2D, colors);
                self.fill(&state, Work::Colors, part, 0.0)?;
            }
            return Ok(());
        }
        (state.writes.slots, state.writes.color) = (Slots::default(), [false; 4]);
        bind_target(self, &state.writes)?;
        if blit.buffers.contains(Buffers::DEPTH) {
            bind(&self.gl, SCRATCH_UNIT, glow::TEXTURE_2D, depths);
            self.fill(&DriverState { depth: Some(Comparison::Always), ..state }, Work::Depths, part, 0.0)?;
        }
        if blit.buffers.contains(Buffers::STENCIL) {
            bind(&self.gl, SCRATCH_UNIT, glow::TEXTURE_2D, colors);
            for bit in DriverState::STENCIL_PASSES {
                self.fill(&state.storing_stencil_bit(bit), Work::StencilBit, part, bit.into())?;
            }
        }
        Ok(())
    }

    /// Draws the stencil indices in `area` of a scratch into its colours. Each pass adds one bit where the test finds it.
    pub(super) fn draw_stencil_as_red(&mut self, scratch: Scratch, area: Rect) -> Result<(), String> {
        self.clear_scratch_colors(scratch, area);
        let mut state =
            DriverState { blend: Some(Blend::ADDING), ..DriverState::filling(area, Writes::ANYWHERE) };
        for bit in (0..u8::BITS).map(|shift| 1_u8 << shift) {
            let (reference, value_mask, operations) = (bit.into(), bit.into(), [StencilOp::Keep; 3]);
            state.stencil =
                Some([StencilTest { comparison: Comparison::Equal, reference, value_mask, operations }; 2]);
            self.fill(&state, Work::Level, Vec4::ZERO, bit.into())?;
        }
        Ok(())
    }

    /// Copies `area` into an image of a texture, at `first`. Returns `false` if the driver cannot, and the pixels have
    /// to go through our memory.
    pub fn copy_to_texture(
        &mut self,
        (source, area): (Readable, Rect),
        id: ObjectId,
        (image, shape): (ImageTarget, ImageShape),
        first: UVec3,
    ) -> Result<bool, String> {
        let format = shape.format.base.pixel_format();
        if self.limits.has(DriverCapabilities::ALL_COPIES | DriverCapabilities::ALL_FORMATS) {
            return self.copy_into_bound_texture((source, area), format, id, image, first).map(|()| true);
        }
        self.fill_stand_ins(source.object())?;
        let buffers = Buffers::holding(format);
        // A blit would convert sRGB, keep a spare alpha, and not clamp what a normalised format holds as floats.
        let is_plain = |format: InternalFormat| {
            let is_unclamped = format.for_es().holds_floats() && format.precision != Precision::Float;
            !(format.is_srgb() || format.has_spare_alpha_in_es() || is_unclamped)
        };
        let formats = [self.describe(source, buffers).format, Some(shape.format)];
        if !formats.into_iter().all(|format| format.is_some_and(is_plain))
            || !self.attach_own(id, image, shape, first.z)?
        {
            return Ok(false);
        }
        let corner: IVec2 = first.truncate().as_ivec2();
        let blit = Blit { to: [corner, corner + area.size.as_ivec2()], ..Blit::in_place(area, buffers) };
        self.copy(source, CanvasId::UNUSED, Writes::of_own_framebuffer(buffers), blit).map(|()| true)
    }

    fn copy_into_bound_texture(
        &mut self,
        (source, area): (Readable, Rect),
        format: PixelFormat,
        id: ObjectId,
        image: ImageTarget,
        first: UVec3,
    ) -> Result<(), String> {
        self.bind_for_reading(source, format, area)?;
        self.textures.open(&self.gl, id, image.target, None)?;
        let (target, level) = (self.textures.face_target(image.target, image.face), image.level as i32);
        let ([x, y, z], from, [width, height]) =
            (first.as_ivec3().into(), area.origin, area.size.as_ivec2().into());
        // SAFETY: the context is current; the calls take plain values.
        unsafe {
            match image.target {
                TextureTarget::Texture3D => {
                    self.gl.copy_tex_sub_image_3d(target, level, x, y, z, from.x, from.y, width, height)
                }
                _ => self.gl.copy_tex_sub_image_2d(target, level, x, y, from.x, from.y, width, height),
            }
        }
        Ok(())
    }
}

/// The pixels that a blit writes from a source of this size, up to `limit`, and what they read in texture coordinates.
fn drawn_part(blit: Blit, source: DVec2, limit: DVec2) -> Option<(Rect, Vec4)> {
    let ([from, from_end], [to, to_end]) =
        (blit.from.map(|it| it.as_dvec2()), blit.to.map(|it| it.as_dvec2()));
    let scale = Some((from_end - from) / (to_end - to))
        .filter(|scale| scale.is_finite() && scale.recip().is_finite())?;
    let [a, b] = [DVec2::ZERO, source].map(|edge| (to + (edge - from) / scale).round());
    let (low, high) =
        (a.min(b).max(to.min(to_end)).max(DVec2::ZERO), a.max(b).min(to.max(to_end)).min(limit));
    let [corner, size] = [from + (low - to) * scale, (high - low) * scale].map(|it| (it / source).as_vec2());
    low.cmplt(high)
        .all()
        .then(|| (Rect { origin: low.as_ivec2(), size: (high - low).as_uvec2() }, (corner, size).into()))
}
