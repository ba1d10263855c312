//! Rectangles of pixels, and the mapping onto one.

use glam::{IVec2, UVec2, Vec4};

use crate::view::classic;

/// A rectangle of pixels. Its origin is its lower left corner.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Rect {
    pub origin: IVec2,
    pub size: UVec2,
}

impl Rect {
    pub fn of_size(size: UVec2) -> Self {
        Self { origin: IVec2::ZERO, size }
    }

    /// The smallest rectangle that holds both.
    pub fn union(self, other: Self) -> Self {
        let origin = self.origin.min(other.origin);
        Self { origin, size: self.end().max(other.end()).wrapping_sub(origin).as_uvec2() }
    }

    /// The corner opposite the origin.
    pub fn end(self) -> IVec2 {
        self.origin.saturating_add_unsigned(self.size)
    }

    /// The pixels that both hold, if any.
    pub fn intersection(self, other: Self) -> Option<Self> {
        let low = self.origin.max(other.origin);
        let high = self.end().min(other.end());
        low.cmplt(high).all().then(|| Self { origin: low, size: high.wrapping_sub(low).as_uvec2() })
    }
}

/// The mapping from normalised device coordinates to the window.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub area: Rect,
    /// The depths of the near and the far plane.
    pub depth_range: [f32; 2],
}

impl Viewport {
    pub fn covering(size: UVec2) -> Self {
        Self { area: Rect::of_size(size), depth_range: [0.0, 1.0] }
    }

    /// The window coordinates of a point in clip coordinates. Its w stays.
    pub fn window_position(&self, clip: Vec4) -> Vec4 {
        let mapping = classic::viewport(self.area.origin, self.area.size, self.depth_range);
        let scale = if clip.w == 0.0 { 1.0 } else { clip.w.recip() };
        mapping.transform_point3(clip.truncate() * scale).extend(clip.w)
    }
}

impl Default for Viewport {
    fn default() -> Self {
        Self::covering(UVec2::ZERO)
    }
}
