//! Keeps llvmpipe's rasteriser busy.
//!
//! It shades vertices on the calling thread, while the threads that fill pixels wait for a flush. So
//! a large draw is cut into pieces, and work is flushed as it accumulates. Both then run at once.

use std::ops::Range;

use glow::HasContext;

/// Points, lines or triangles.
const ELEMENTS_PER_FLUSH: usize = 4096;
/// Until the flush, llvmpipe keeps a large copy of its state for each draw, however small.
const ELEMENTS_PER_DRAW: usize = 32;
const MOST_PIECES: usize = 4;

pub struct Overlap {
    is_on: bool,
    unflushed: usize,
}

impl Overlap {
    pub fn new(is_on: bool) -> Self {
        Self { is_on, unflushed: 0 }
    }

    /// The elements and the instances of each piece of a draw, in their order.
    pub fn pieces(
        &self,
        elements: u32,
        instances: u32,
    ) -> impl Iterator<Item = (Range<u32>, Range<u32>)> + use<> {
        let most = if self.is_on { MOST_PIECES } else { 1 };
        let wanted = (elements as usize * instances as usize / ELEMENTS_PER_FLUSH).clamp(1, most);
        let whole = if instances > 1 { instances } else { elements };
        let len = whole.div_ceil(wanted as u32).max(1);
        (0..whole).step_by(len as usize).map(move |start| {
            let piece = start..whole.min(start + len);
            if instances > 1 { (0..elements, piece) } else { (piece, 0..instances) }
        })
    }

    pub fn note(&mut self, gl: &glow::Context, elements: usize) {
        self.unflushed += elements.max(ELEMENTS_PER_DRAW);
        if self.is_on && self.unflushed >= ELEMENTS_PER_FLUSH {
            self.unflushed = 0;
            // SAFETY: the context is current.
            unsafe { gl.flush() };
        }
    }
}
