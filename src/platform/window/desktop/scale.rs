//! Converts between a program's pixels, the screen's pixels, and the units in which windows are measured.
//!
//! X11 measures windows in the screen's pixels. Wayland measures them in logical units, which are a
//! fraction more than a pixel at 125% or 150%, so that not every number of pixels can be had.

use glam::UVec2;
use winit::dpi::{LogicalSize, PhysicalSize, Size};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scale {
    /// The desktop's: 1.25 for 125%.
    pub factor: f64,
    pub is_logical: bool,
}

impl Scale {
    /// How many of the screen's pixels stand for one of a program's. Whole, so that pictures stay sharp,
    /// and rather too small, so that a window which fits the screen at its true scale still does.
    pub fn whole(self) -> u32 {
        (self.factor + 0.25).max(1.0) as u32
    }

    fn pixels_per_unit(self) -> f64 {
        if self.is_logical { self.factor } else { 1.0 }
    }

    pub fn pixels(self, units: UVec2) -> UVec2 {
        (units.as_dvec2() * self.pixels_per_unit()).round().as_uvec2().max(UVec2::ONE)
    }

    /// The smallest window that holds a picture of this size.
    pub fn units_for(self, picture: UVec2) -> UVec2 {
        let needed = picture.saturating_mul(UVec2::splat(self.whole()));
        let units = (needed.as_dvec2() / self.pixels_per_unit()).as_uvec2().max(UVec2::ONE);
        units.saturating_add(self.pixels(units).cmplt(needed).into())
    }

    /// The picture that fills a window.
    pub fn picture_in(self, units: UVec2) -> UVec2 {
        self.pixels(units).map(|side| side.div_ceil(self.whole()))
    }

    /// Works like [`Scale::picture_in`], but a window that is as near to `wanted` as it can be has that
    /// picture.
    pub fn picture_near(self, wanted: UVec2, units: UVec2) -> UVec2 {
        UVec2::select(self.units_for(wanted).cmpeq(units), wanted, self.picture_in(units))
    }

    /// What to ask winit for.
    pub fn window_size(self, picture: UVec2) -> Size {
        let UVec2 { x, y } = self.units_for(picture);
        if self.is_logical { LogicalSize::new(x, y).into() } else { PhysicalSize::new(x, y).into() }
    }

    /// Converts a size that winit reports.
    pub fn units_of(self, size: PhysicalSize<u32>) -> UVec2 {
        (UVec2::new(size.width, size.height).as_dvec2() / self.pixels_per_unit()).round().as_uvec2()
    }
}

/// A screen as its window system describes it.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Monitor {
    pub units: UVec2,
    /// What a window on it will get.
    pub scale: Scale,
    /// Whether a window's picture may have any number of pixels. If not, it has to wait for its scale.
    pub has_fractions: bool,
}

impl Monitor {
    /// The size in a program's pixels.
    pub fn size(self) -> UVec2 {
        self.scale.picture_in(self.units)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn wayland(factor: f64) -> Scale {
        Scale { factor, is_logical: true }
    }

    #[test]
    fn a_program_gets_the_size_that_it_asks_for_at_every_scale() {
        for scale in (120..=360).step_by(10).map(|parts| wayland(f64::from(parts) / 120.0)) {
            for wanted in (1..1300).map(|side| UVec2::new(side, 1300 - side)) {
                let units = scale.units_for(wanted);
                let pixels = scale.pixels(units);
                let spare = pixels.as_ivec2() - (wanted * scale.whole()).as_ivec2();
                assert!(spare.min_element() >= 0 && spare.max_element() < 3, "{scale:?} {wanted}");
                let reported = scale.units_of(PhysicalSize::new(pixels.x, pixels.y));
                assert_eq!(scale.picture_near(wanted, reported), wanted, "{scale:?}");
            }
        }
    }

    #[test]
    fn a_window_is_measured_in_logical_units_on_wayland_and_in_pixels_on_x11() {
        let picture = UVec2::new(640, 480);
        for (scale, units, pixels) in [
            (wayland(1.0), [640, 480], [640, 480]),
            (wayland(1.25), [512, 384], [640, 480]),
            (wayland(1.5), [427, 320], [641, 480]),
            (wayland(2.0), [640, 480], [1280, 960]),
            (Scale { factor: 1.5, is_logical: false }, [640, 480], [640, 480]),
            (Scale { factor: 1.75, is_logical: false }, [1280, 960], [1280, 960]),
        ] {
            assert_eq!(scale.units_for(picture), units.into());
            assert_eq!(scale.pixels(units.into()), pixels.into());
        }
        assert_eq!(wayland(1.5).picture_near(picture, UVec2::new(500, 320)), UVec2::new(750, 480));
    }
}
