//! Two pictures laid on each other, and sets and rectangles of their pixels.

use std::fmt;
use std::iter;

pub type Rgb = [u8; 3];

/// A column, and a row from the top.
pub type Place = [usize; 2];

/// The difference of two colours, in levels of the channel that differs most.
pub fn distance(a: Rgb, b: Rgb) -> u8 {
    a[0].abs_diff(b[0]).max(a[1].abs_diff(b[1])).max(a[2].abs_diff(b[2]))
}

/// An expected and an actual picture, which share their top left corner.
pub struct Pair<'a> {
    pictures: [&'a [Rgb]; 2],
    widths: [usize; 2],
    size: [usize; 2],
}

impl<'a> Pair<'a> {
    /// The pixels run from the top row down.
    pub fn new(pictures: [&'a [Rgb]; 2], widths: [usize; 2]) -> Self {
        let [first, second] = [0, 1].map(|side| pictures[side].len() / widths[side].max(1));
        Self { pictures, widths, size: [widths[0].min(widths[1]), first.min(second)] }
    }

    /// The size of the part that both pictures have.
    pub fn size(&self) -> [usize; 2] {
        self.size
    }

    pub(super) fn expected(&self) -> &[Rgb] {
        self.pictures[0]
    }

    pub fn colors(&self, [x, y]: Place) -> [Rgb; 2] {
        [self.pictures[0][y * self.widths[0] + x], self.pictures[1][y * self.widths[1] + x]]
    }

    pub(super) fn row(&self, y: usize) -> impl Iterator<Item = (Rgb, Rgb)> {
        let row = |side: usize| self.pictures[side][y * self.widths[side]..][..self.size[0]].iter().copied();
        row(0).zip(row(1))
    }

    /// The lowest and the highest level of each channel, in one of the pictures.
    pub(super) fn range(&self, side: usize, area: Area) -> [Rgb; 2] {
        let (mut lowest, mut highest) = ([u8::MAX; 3], [0; 3]);
        for y in area.first[1]..area.last[1] + 1 {
            let start = y * self.widths[side];
            for &[red, green, blue] in &self.pictures[side][start + area.first[0]..start + area.last[0] + 1] {
                lowest = [lowest[0].min(red), lowest[1].min(green), lowest[2].min(blue)];
                highest = [highest[0].max(red), highest[1].max(green), highest[2].max(blue)];
            }
        }
        [lowest, highest]
    }

    /// `None` beyond the edge.
    pub(super) fn beside(&self, [x, y]: Place, [right, down]: [isize; 2]) -> Option<Place> {
        let place = [x.checked_add_signed(right)?, y.checked_add_signed(down)?];
        (place[0] < self.size[0] && place[1] < self.size[1]).then_some(place)
    }
}

/// A rectangle that includes both of its corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Area {
    pub first: Place,
    pub last: Place,
}

impl Area {
    pub(super) fn at(place: Place) -> Self {
        Self { first: place, last: place }
    }

    pub(super) fn include(&mut self, [x, y]: Place) {
        self.first = [self.first[0].min(x), self.first[1].min(y)];
        self.last = [self.last[0].max(x), self.last[1].max(y)];
    }

    pub fn size(&self) -> [usize; 2] {
        [self.last[0] + 1 - self.first[0], self.last[1] + 1 - self.first[1]]
    }

    /// The same rectangle with a margin at the sides and one above and below, as far as a picture of that size reaches.
    pub fn grown(&self, margin: [usize; 2], size: [usize; 2]) -> Self {
        let first = [self.first[0].saturating_sub(margin[0]), self.first[1].saturating_sub(margin[1])];
        let last = [(self.last[0] + margin[0]).min(size[0] - 1), (self.last[1] + margin[1]).min(size[1] - 1)];
        Self { first, last }
    }

    pub fn places(self) -> impl Iterator<Item = Place> {
        (self.first[1]..self.last[1] + 1)
            .flat_map(move |y| (self.first[0]..self.last[0] + 1).map(move |x| [x, y]))
    }
}

impl fmt::Display for Area {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let ([width, height], [x, y]) = (self.size(), self.first);
        write!(formatter, "{width} by {height} pixels, {x} from the left and {y} from the top")
    }
}

/// One bit for each pixel.
pub struct PixelSet {
    words: Vec<u64>,
    width: usize,
}

impl PixelSet {
    pub fn new([width, height]: [usize; 2]) -> Self {
        Self { words: vec![0; (width * height).div_ceil(64)], width }
    }

    fn bit(&self, [x, y]: Place) -> (usize, u64) {
        let index = y * self.width + x;
        (index / 64, 1 << (index % 64))
    }

    pub fn contains(&self, place: Place) -> bool {
        let (word, bit) = self.bit(place);
        self.words[word] & bit != 0
    }

    /// Returns whether the pixel is new to the set.
    pub fn insert(&mut self, place: Place) -> bool {
        let ((word, bit), is_new) = (self.bit(place), !self.contains(place));
        self.words[word] |= bit;
        is_new
    }

    pub fn remove(&mut self, place: Place) {
        let (word, bit) = self.bit(place);
        self.words[word] &= !bit;
    }

    /// The pixels come in reading order.
    pub fn places(&self) -> impl Iterator<Item = Place> {
        let indices = self.words.iter().enumerate().flat_map(|(index, &word)| {
            let rests = iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
            rests.take_while(|&rest| rest != 0).map(move |rest| 64 * index + rest.trailing_zeros() as usize)
        });
        indices.map(|index| [index % self.width, index / self.width])
    }
}
