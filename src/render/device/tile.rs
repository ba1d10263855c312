//! A copy of the pixels around one that was read.
//!
//! A flood fill reads several neighbours after each flush. While that flush waits to be presented, each read from
//! the driver would have to take the context and let go of it again.

use glam::{IVec2, UVec2};

use crate::model::pixel::ImageLayout;
use crate::model::state::Rect;
use crate::render::{Readable, Renderer};

const SIDE: u32 = 16;

pub struct Tile {
    source: Readable,
    area: Rect,
    layout: ImageLayout,
    bytes: Vec<u8>,
}

impl Tile {
    /// `source` has the size `bounds`. `None` unless `wanted` is a single pixel.
    pub fn around(
        renderer: &mut Renderer,
        source: Readable,
        bounds: UVec2,
        pixel: IVec2,
        wanted: &ImageLayout,
    ) -> Option<Self> {
        let area = Rect { origin: pixel - SIDE as i32 / 2, size: UVec2::splat(SIDE) };
        let area = area.intersection(Rect::of_size(bounds)).filter(|_| is_plain_pixel(wanted))?;
        let layout = ImageLayout::tight(wanted.format, wanted.kind, area.size.extend(1)).ok()?;
        let mut bytes = vec![0; layout.byte_len()];
        renderer.read(source, area.origin, &layout, &mut bytes);
        Some(Self { source, area, layout, bytes })
    }

    /// `None` if it does not have the pixel in that form.
    pub fn pixel(&self, source: Readable, pixel: IVec2, wanted: &ImageLayout) -> Option<&[u8]> {
        let place = UVec2::try_from(pixel - self.area.origin).ok()?;
        let has_it = (source, wanted.format, wanted.kind)
            == (self.source, self.layout.format, self.layout.kind)
            && is_plain_pixel(wanted)
            && place.cmplt(self.area.size).all();
        has_it.then(|| &self.bytes[self.layout.part(place.extend(0), wanted.size).extent()])
    }
}

fn is_plain_pixel(layout: &ImageLayout) -> bool {
    layout.size == glam::UVec3::ONE && !layout.is_integer
}
