//! Finds a letter that has become another.
//!
//! In a small font, every pixel of an 8 lies next to a pixel of a 3, so nothing strays. What tells it from
//! rounding is that no single shift turns one shape into the other. Drivers do reshape letters that are made
//! of lines, but then they disturb the letters beside it, and other lines, as well.

use std::collections::HashSet;

use super::pixels::{Area, Pair, PixelSet, Place, Rgb, distance};

/// GLUT's largest font is 24 pixels high, and its letters can touch. Larger letters leave strays.
const LARGEST: [usize; 2] = [96, 28];
/// Dots and commas say little about the text that they are in.
const FEWEST_PIXELS: usize = 7;
/// Whatever holds a square with this side is no letter.
const TOO_THICK: usize = 5;
/// The contrast between the ink and what is behind it, in levels.
const LEAST_CONTRAST: u8 = 32;
/// Rounding at one place moves one pixel, which changes two.
const FEWEST_CHANGED: usize = 3;
/// The fewest changed pixels that the best shift has to leave unexplained.
const FEWEST_UNEXPLAINED: usize = 2;
/// How far the same text reaches to either side, in heights of a letter.
const REACH: usize = 5;
/// Straight letters such as L and T often come out the same on two drivers.
const FEWEST_EXACT: usize = 3;

const SHIFTS: [[isize; 2]; 8] = [[1, 0], [-1, 0], [0, 1], [0, -1], [1, 1], [-1, -1], [1, -1], [-1, 1]];

/// A small, thin shape: pixels that touch, and that have the colour of the ink in either picture.
struct Glyph {
    ink: Rgb,
    area: Area,
    places: Vec<Place>,
}

struct Reader<'a> {
    pair: &'a Pair<'a>,
    tolerance: u8,
    /// The pixels of the shape that is being traced. Between shapes it is empty.
    traced: PixelSet,
}

impl Reader<'_> {
    /// Whether the pixel has the ink's colour, in the expected and in the actual picture.
    fn has_ink(&self, place: Place, ink: Rgb) -> [bool; 2] {
        let [expected, actual] = self.pair.colors(place);
        [distance(expected, ink) <= self.tolerance, distance(actual, ink) <= self.tolerance]
    }

    /// Gives up as soon as the shape proves to be no letter, with the pixels that it has met.
    fn trace(
        &mut self,
        start: Place,
        ink: Rgb,
        is_no_letter: impl Fn(Place, [bool; 2]) -> bool,
    ) -> Result<Glyph, Vec<Place>> {
        let (mut places, mut area, mut done) = (vec![start], Area::at(start), 0);
        self.traced.insert(start);
        while let Some(&place) = places.get(done) {
            area.include(place);
            let is_large = area.size()[0] > LARGEST[0] || area.size()[1] > LARGEST[1];
            if is_large
                || is_no_letter(place, self.has_ink(place, ink))
                || self.is_thick(place, ink)
                || self.fades(place, ink)
            {
                break;
            }
            for neighbor in SHIFTS.into_iter().filter_map(|shift| self.pair.beside(place, shift)) {
                if self.has_ink(neighbor, ink) != [false; 2] && self.traced.insert(neighbor) {
                    places.push(neighbor);
                }
            }
            done += 1;
        }
        places.iter().for_each(|&place| self.traced.remove(place));
        match done == places.len() && done >= FEWEST_PIXELS {
            true => Ok(Glyph { ink, area, places }),
            false => Err(places),
        }
    }

    fn is_thick(&self, place: Place, ink: Rgb) -> bool {
        let square = Area::at(place).grown([TOO_THICK / 2; 2], self.pair.size());
        (0..2).any(|side| square.places().all(|place| self.has_ink(place, ink)[side]))
    }

    /// Whether the ink shades into a similar colour here, as the streaks of a texture do.
    fn fades(&self, place: Place, ink: Rgb) -> bool {
        let is_similar =
            |color| distance(color, ink) > self.tolerance && distance(color, ink) <= LEAST_CONTRAST;
        let mut neighbors = SHIFTS[..4].iter().filter_map(|&shift| self.pair.beside(place, shift));
        neighbors.any(|neighbor| self.pair.colors(neighbor).into_iter().all(is_similar))
    }

    fn is_changed(&self, place: Place) -> bool {
        let [expected, actual] = self.pair.colors(place);
        distance(expected, actual) > self.tolerance.max(LEAST_CONTRAST)
    }

    /// A shift explains a pixel if its new colour came from one side and its old colour went to the other.
    fn explains(&self, [right, down]: [isize; 2], place: Place, ink: Rgb) -> bool {
        let beside = |shift| self.pair.beside(place, shift).map_or([false; 2], |it| self.has_ink(it, ink));
        self.has_ink(place, ink) == [beside([right, down])[1], beside([-right, -down])[0]]
    }

    fn changed_places(&self, glyph: &Glyph) -> impl Iterator<Item = Place> {
        glyph.places.iter().copied().filter(|&place| self.is_changed(place))
    }

    /// Whether no single shift explains the changes.
    fn is_reshaped(&self, glyph: &Glyph) -> bool {
        let unexplained =
            |shift| self.changed_places(glyph).filter(|&it| !self.explains(shift, it, glyph.ink)).count();
        self.changed_places(glyph).count() >= FEWEST_CHANGED
            && SHIFTS.into_iter().all(|shift| unexplained(shift) >= FEWEST_UNEXPLAINED)
    }

    /// Whether the changes stay unexplained even if each pixel may step aside in a direction of its own.
    fn has_other_strokes(&self, glyph: &Glyph) -> bool {
        let is_explained = |place| SHIFTS[..4].iter().any(|&shift| self.explains(shift, place, glyph.ink));
        self.changed_places(glyph).filter(|&place| !is_explained(place)).count() >= FEWEST_UNEXPLAINED
    }

    /// Whether most letters beside this one are the same in both pictures, as bitmaps are on any driver.
    fn is_in_exact_text(&mut self, glyph: &Glyph) -> bool {
        let line = glyph.area.grown([REACH * glyph.area.size()[1], 0], self.pair.size());
        let mut met: HashSet<_> = glyph.places.iter().copied().collect();
        let (mut exact, mut inexact) = (0, 0);
        for place in line.places() {
            if self.has_ink(place, glyph.ink) == [false; 2] || met.contains(&place) {
                continue;
            }
            let (is_glyph, places) = self
                .trace(place, glyph.ink, |_, _| false)
                .map_or_else(|places| (false, places), |it| (true, it.places));
            match places.iter().any(|&place| self.is_changed(place)) {
                true => inexact += 1,
                false => exact += usize::from(is_glyph),
            }
            met.extend(places);
        }
        exact >= FEWEST_EXACT && exact > inexact
    }

    /// Whether the pixel is part of a line that is one pixel wide, in either picture.
    fn is_on_thin_line(&self, place: Place) -> bool {
        let stands_out = |side: usize, shift| {
            self.pair.beside(place, shift).is_some_and(|neighbor| {
                distance(self.pair.colors(place)[side], self.pair.colors(neighbor)[side]) > self.tolerance
            })
        };
        (0..2).any(|side| SHIFTS[..4].chunks(2).any(|both| both.iter().all(|&shift| stands_out(side, shift))))
    }
}

/// `changed` holds the unlike pixels.
pub fn first_changed(pair: &Pair, changed: &PixelSet, tolerance: u8) -> Option<Area> {
    let mut reader = Reader { pair, tolerance, traced: PixelSet::new(pair.size()) };
    // For each picture, the pixels whose colour in it has been traced.
    let mut met = [PixelSet::new(pair.size()), PixelSet::new(pair.size())];
    let (mut covered, mut reshaped) = (PixelSet::new(pair.size()), Vec::new());
    for (start, side) in changed.places().flat_map(|place| [(place, 0), (place, 1)]) {
        if met[side].contains(start) || !reader.is_changed(start) {
            continue;
        }
        let ink = pair.colors(start)[side];
        // A shape that was met before and has more pixels was given up, and is not traced again.
        let was_met =
            |place, has_ink: [bool; 2]| (0..2).any(|side| has_ink[side] && met[side].contains(place));
        let traced = reader.trace(start, ink, was_met);
        for &place in traced.as_ref().map_or_else(|places| places, |glyph| &glyph.places) {
            for (met, _) in met.iter_mut().zip(reader.has_ink(place, ink)).filter(|(_, has_ink)| *has_ink) {
                met.insert(place);
            }
        }
        let Some(glyph) = traced.ok().filter(|glyph| reader.is_reshaped(glyph)) else { continue };
        if reader.is_in_exact_text(&glyph) {
            return Some(glyph.area);
        }
        // The margin takes in the dot of an i.
        glyph.area.grown([1, 3], pair.size()).places().for_each(|place| _ = covered.insert(place));
        reshaped.push((glyph.area, reader.has_other_strokes(&glyph)));
    }
    // Where no other line was rounded differently, rounding did not reshape a letter either.
    let &(area, _) =
        reshaped.iter().find(|&&(_, has_other_strokes)| has_other_strokes || reshaped.len() == 1)?;
    changed.places().all(|place| covered.contains(place) || !reader.is_on_thin_line(place)).then_some(area)
}
