//! Copying between framebuffers.

use glam::{IVec2, UVec2};

use super::reading::ReadSource;
use crate::Context;
use crate::model::command::{Blit, Command};
use crate::model::pixel::Precision;
use crate::model::state::*;
use crate::queue::{CanvasFormat, Slots, Writes};
use crate::{Error, Result};

pub(crate) const NO_SUCH_FILTER: Error = Error::enumeration("a copy has no such filter");

impl Context {
    /// Copies a rectangle from the read framebuffer to the draw framebuffer: `glBlitFramebuffer`.
    ///
    /// `from` and `to` are each two opposite corners, so a copy can scale and mirror. A copy from a multisampled
    /// framebuffer averages its samples.
    ///
    /// # Errors
    /// When a framebuffer is not complete, `filter` is not [`Filter::Nearest`] or [`Filter::Linear`], anything but
    /// plain colours is to be interpolated, samples are to be scaled, or the framebuffers hold samples, depths or
    /// integers in different ways.
    #[doc(alias = "glBlitFramebuffer")]
    pub fn blit_framebuffer(
        &mut self,
        from: [impl Into<IVec2>; 2],
        to: [impl Into<IVec2>; 2],
        buffers: Buffers,
        filter: Filter,
    ) -> Result {
        self.run(&Command::Blit(Blit { from: from.map(Into::into), to: to.map(Into::into), buffers, filter }))
    }

    pub(in crate::context) fn blit(&mut self, mut blit: Blit) -> Result {
        NO_SUCH_FILTER.unless(!blit.filter.uses_mipmaps())?;
        Error::value("the mask has a bit that names no buffer to copy")
            .unless((Buffers::COLOR | Buffers::DEPTH | Buffers::STENCIL).contains(blit.buffers))?;
        self.require_complete_draw_framebuffer()?;
        let (source, target) = (self.read_source()?, self.draw_target());
        Error::operation("only colours can be interpolated")
            .unless(blit.filter == Filter::Nearest || Buffers::COLOR.contains(blit.buffers))?;
        let samples = [source.format.samples, target.format.samples];
        let extent = |[first, end]: [IVec2; 2]| [first.x.abs_diff(end.x), first.y.abs_diff(end.y)];
        Error::operation("the framebuffers have different numbers of samples")
            .unless(samples.contains(&0) || samples[0] == samples[1])?;
        Error::operation("samples cannot be scaled")
            .unless(samples == [0; 2] || extent(blit.from) == extent(blit.to))?;
        blit.buffers &= source.buffers() & target.format.buffers();
        if blit.buffers.contains(Buffers::COLOR)
            && target.object.is_none_or(|object| object.slots != Slots::default())
        {
            Error::operation("integers are copied only to their like, and as they are").unless(
                source.precision().converts_to(self.color_precision())
                    && (blit.filter == Filter::Nearest || !source.precision().is_integer()),
            )?;
        }
        if blit.buffers.intersects(Buffers::DEPTH | Buffers::STENCIL) {
            self.require_same_depths(&source, blit.buffers)?;
        }
        if !blit.buffers.is_empty()
            && self.state.pipeline.render_mode == RenderMode::Render
            && let Some(blit) = clipped_to_driver_range(blit, source.size, target.size)
        {
            self.copy_from(&source, blit);
        }
        Ok(())
    }

    fn copy_from(&mut self, source: &ReadSource, blit: Blit) {
        self.batcher.submit();
        let (writes, target) = (Writes::unmasked(&self.state.pipeline, &self.canvas()), self.draw_target());
        let is_whole =
            |[a, b]: [IVec2; 2], size: UVec2| a.min(b) == IVec2::ZERO && a.max(b) == size.as_ivec2();
        let fills_target = is_whole(blit.from, source.size) && is_whole(blit.to, target.size);
        self.device
            .with_renderer(|renderer| renderer.blit(source.readable, target.id, writes, blit, fills_target));
        self.presentation.is_front_changed |= writes.sides[0];
    }

    /// If depths and stencil indices share an image, the depths have to match even when only the indices are
    /// copied.
    fn require_same_depths(&self, source: &ReadSource, buffers: Buffers) -> Result {
        let point = if buffers.contains(Buffers::DEPTH) { DEPTH_POINT } else { STENCIL_POINT };
        let depths = |image: Option<AttachedImage>, window: CanvasFormat| match image {
            Some(AttachedImage { format, .. }) => (format.depth_bits(), format.precision == Precision::Float),
            None => (window.depth_bits, false),
        };
        let object = self.state.framebuffers.object(Role::Draw);
        let drawn = object.and_then(|object| object.lock().attachments[point].as_ref()?.image());
        let (from, to) = (depths(source.images[point], source.format), depths(drawn, self.canvas().format));
        Error::operation("the framebuffers hold depths in different formats")
            .unless(from == to || from.0.min(to.0) == 0)
    }
}

/// Drivers hold corners and extents in 16 bits, and crash beyond them. Such a blit is cut down to what lies
/// within both framebuffers, in whole pixels. `None` if that is nothing.
fn clipped_to_driver_range(mut blit: Blit, source: UVec2, target: UVec2) -> Option<Blit> {
    for axis in 0..2 {
        let [from, to] = [blit.from, blit.to].map(|corners| corners.map(|corner| f64::from(corner[axis])));
        let fits = |[first, end]: [f64; 2]| {
            [first, end, end - first].iter().all(|number| number.abs() <= i16::MAX.into())
        };
        if fits(from) && fits(to) {
            continue;
        }
        let scale = Some((from[1] - from[0]) / (to[1] - to[0])).filter(|scale| scale.is_normal())?;
        let in_target = |place: f64| place.clamp(0.0, target[axis].into());
        let read =
            to.map(|place| (from[0] + (in_target(place) - to[0]) * scale).clamp(0.0, source[axis].into()));
        let drawn = read.map(|place| in_target(to[0] + (place - from[0]) / scale).round());
        if drawn[0] == drawn[1] {
            return None;
        }
        for end in 0..2 {
            let outwards = if read[end] < read[1 - end] { f64::floor } else { f64::ceil };
            (blit.from[end][axis], blit.to[end][axis]) = (outwards(read[end]) as i32, drawn[end] as i32);
        }
    }
    Some(blit)
}
