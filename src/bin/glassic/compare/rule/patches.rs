//! Finds things that are missing, extra or of another colour.
//!
//! Rounding moves an edge or a line by at most a pixel, so it only gives a pixel a colour that the other
//! picture has next to it, or a blend of such colours. A pixel that has any other colour is a *stray*.

use super::Rule;
use super::pixels::{Area, Pair, PixelSet, Place};

/// The inside of a square of 4 by 4 pixels, which strays whatever surrounds the square.
const FEWEST_STRAYS: usize = 4;
/// A face that is seen edge-on can gain or lose a row of pixels by rounding. So in a picture that shows
/// rounding, a group that is nowhere two pixels thick needs this many.
const FEWEST_THIN_STRAYS: usize = 10;
/// Strays this far apart belong to one thing, such as a dotted line.
const REACH: usize = 2;
/// Drivers differ by up to this part of an edge's contrast in how they filter and smooth it.
const PARTS_OF_CONTRAST: u8 = 4;

pub fn is_stray(pair: &Pair, place: Place, rule: &Rule) -> bool {
    let around = Area::at(place).grown([1, 1], pair.size());
    // A shift brings any colour in from beyond the picture's edge.
    if rule.forgives_shifts && around.size() != [3, 3] {
        return false;
    }
    let (colors, ranges) = (pair.colors(place), [pair.range(0, around), pair.range(1, around)]);
    (0..3).any(|channel| {
        let contrast = |side: usize| ranges[side][1][channel] - ranges[side][0][channel];
        let excess = |side: usize| {
            let (level, [lowest, highest]) = (colors[side][channel], ranges[1 - side]);
            level.saturating_sub(highest[channel]) | lowest[channel].saturating_sub(level)
        };
        excess(0).max(excess(1))
            > rule.tolerance.saturating_add(contrast(0).min(contrast(1)) / PARTS_OF_CONTRAST)
    })
}

/// Takes the strays that belong with `start` out of the set.
fn take_group(strays: &mut PixelSet, start: Place, size: [usize; 2]) -> Vec<Place> {
    let (mut group, mut done) = (vec![start], 0);
    strays.remove(start);
    while let Some(&place) = group.get(done) {
        for neighbor in Area::at(place).grown([REACH; 2], size).places() {
            if strays.contains(neighbor) {
                strays.remove(neighbor);
                group.push(neighbor);
            }
        }
        done += 1;
    }
    group
}

fn is_thing(group: &[Place], shows_rounding: bool) -> bool {
    let is_corner =
        |&[x, y]: &Place| [[x + 1, y], [x, y + 1], [x + 1, y + 1]].iter().all(|it| group.contains(it));
    group.len() >= FEWEST_THIN_STRAYS
        || group.len() >= FEWEST_STRAYS && (!shows_rounding || group.iter().any(is_corner))
}

/// The thing with the most strays. `changed` holds the unlike pixels.
pub fn largest(pair: &Pair, changed: &PixelSet, rule: &Rule) -> Option<Area> {
    let mut strays = PixelSet::new(pair.size());
    changed.places().filter(|&place| is_stray(pair, place, rule)).for_each(|place| _ = strays.insert(place));
    let shows_rounding = changed.places().count() > 2 * strays.places().count();

    let (mut largest, mut most) = (None, 0);
    for start in changed.places() {
        if !strays.contains(start) {
            continue;
        }
        let group = take_group(&mut strays, start, pair.size());
        if group.len() > most && is_thing(&group, shows_rounding) {
            let mut area = Area::at(start);
            group.iter().for_each(|&place| area.include(place));
            (largest, most) = (Some(area), group.len());
        }
    }
    largest
}
