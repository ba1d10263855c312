//! Vertices in the form that the vertex shader reads.
//!
//! A vertex is a run of `Vec4`s: its position, its colour, its normal with a [`Tag`] in w, then
//! whatever else its [`Layout`] names.

use glam::Vec4;

use crate::Result;
use crate::base::memory;
use crate::model::state::{Attribute, Attributes, Current};

/// What a vertex holds for a generic attribute that it takes from its row. A tag has no bits for those.
pub const INHERITED: Vec4 = Vec4::splat(f32::from_bits(0xff7f_a5c3));

/// Which row of the batch's table a vertex uses, and which attributes it takes from that row.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tag(u32);

impl Tag {
    const INHERITED_SHIFT: u32 = 16;
    const HIDDEN_EDGE: u32 = 1 << 31;

    pub fn new(slot: u16, inherited: Attributes) -> Self {
        Self(u32::from(slot) | (inherited & Attributes::CONVENTIONAL).bits() << Self::INHERITED_SHIFT)
    }

    pub fn of(vertex: &[Vec4]) -> Self {
        Self(vertex[Layout::NORMAL].w.to_bits())
    }

    pub fn write_to(self, vertex: &mut [Vec4]) {
        vertex[Layout::NORMAL].w = f32::from_bits(self.0);
    }

    pub fn slot(self) -> u16 {
        self.0 as u16
    }

    pub fn with_slot(self, slot: u16) -> Self {
        Self(self.0 & !u32::from(u16::MAX) | u32::from(slot))
    }

    /// The conventional attributes that a display list left to its caller.
    pub fn inherited(self) -> Attributes {
        Attributes::from_bits(self.0 >> Self::INHERITED_SHIFT) & Attributes::CONVENTIONAL
    }

    pub fn edge_flag(self) -> bool {
        self.0 & Self::HIDDEN_EDGE == 0
    }

    pub fn with_edge_flag(self, is_drawn: bool) -> Self {
        Self(self.0 & !Self::HIDDEN_EDGE | if is_drawn { 0 } else { Self::HIDDEN_EDGE })
    }
}

/// What each vertex holds beyond the three entries that all have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Layout {
    extras: Attributes,
    /// Entries of our own, after the extras: a bitmap's texel, or an expanded vertex's neighbours.
    pub auxiliaries: u8,
}

impl Layout {
    pub const POSITION: usize = 0;
    pub const COLOR: usize = 1;
    pub const NORMAL: usize = 2;
    const FIXED_ENTRIES: usize = 3;
    const FIXED: Attributes =
        Attributes::NONE.with(Attribute::COLOR).with(Attribute::NORMAL).with(Attribute::EDGE_FLAG);

    /// The smallest layout that holds `attributes`.
    pub fn holding(attributes: Attributes) -> Self {
        Self { extras: attributes & !Self::FIXED, auxiliaries: 0 }
    }

    pub fn with_auxiliaries(self, auxiliaries: u8) -> Self {
        Self { auxiliaries, ..self }
    }

    pub fn extras(self) -> Attributes {
        self.extras
    }

    /// The length of a vertex, in entries.
    pub fn stride(self) -> usize {
        self.first_auxiliary() + usize::from(self.auxiliaries)
    }

    pub fn byte_size(self) -> usize {
        self.stride() * size_of::<Vec4>()
    }

    pub fn first_auxiliary(self) -> usize {
        Self::FIXED_ENTRIES + self.extras.len()
    }

    /// Where one of the extras lies, if the layout has it.
    pub fn offset(self, attribute: Attribute) -> Option<usize> {
        self.extras.contains(attribute).then(|| Self::FIXED_ENTRIES + self.extras.rank(attribute))
    }
}

#[derive(Clone, Debug, Default)]
pub struct Vertices {
    layout: Layout,
    entries: Vec<Vec4>,
    count: u32,
}

impl Vertices {
    pub fn new(layout: Layout) -> Self {
        Self { layout, ..Self::default() }
    }

    pub fn layout(&self) -> Layout {
        self.layout
    }

    pub fn len(&self) -> u32 {
        self.count
    }

    pub fn entries(&self) -> &[Vec4] {
        &self.entries
    }

    pub fn get(&self, index: u32) -> &[Vec4] {
        let stride = self.layout.stride();
        &self.entries[index as usize * stride..][..stride]
    }

    pub fn range(&self, range: std::ops::Range<u32>) -> impl Iterator<Item = &[Vec4]> {
        let stride = self.layout.stride();
        self.entries[range.start as usize * stride..range.end as usize * stride].chunks_exact(stride)
    }

    pub fn truncate(&mut self, count: u32) {
        self.count = self.count.min(count);
        self.entries.truncate(self.count as usize * self.layout.stride());
    }

    pub fn has_memory(&self) -> bool {
        self.entries.capacity() > 0
    }

    #[inline]
    pub fn reserve(&mut self, count: usize) -> Result {
        memory::reserve(&mut self.entries, count * self.layout.stride())
    }

    pub fn shrink_to_fit(&mut self) {
        self.entries.shrink_to_fit();
    }

    /// Appends a vertex with the layout's attributes from `values`, whose edge flag is not read.
    #[inline(always)]
    pub fn push(&mut self, position: Vec4, values: &Current, tag: Tag) {
        self.push_fixed(position, values, tag);
        for attribute in self.layout.extras.iter() {
            self.entries.push(values[attribute]);
        }
    }

    #[inline(always)]
    fn push_fixed(&mut self, position: Vec4, values: &Current, tag: Tag) {
        let mut fixed = [position, values.color(), values[Attribute::NORMAL]];
        tag.write_to(&mut fixed);
        self.entries.extend_from_slice(&fixed);
        self.count += 1;
    }

    /// Does what [`Vertices::push`] does, unless that would take more than a few instructions.
    #[inline(always)]
    pub fn try_push_plain(&mut self, position: Vec4, values: &Current, tag: Tag) -> bool {
        let is_plain = self.layout.extras.is_empty()
            && self.entries.capacity() - self.entries.len() >= Layout::FIXED_ENTRIES;
        if is_plain {
            self.push_fixed(position, values, tag);
        }
        is_plain
    }

    /// Completes the vertex pushed last, in a layout that has an auxiliary.
    #[inline(always)]
    pub fn push_auxiliary(&mut self, auxiliary: Vec4) {
        self.entries.push(auxiliary);
    }

    /// Appends a copy of a vertex that has the same extras, and returns it for adjustment.
    pub fn push_copy(&mut self, vertex: &[Vec4], auxiliaries: &[Vec4]) -> &mut [Vec4] {
        let start = self.entries.len();
        self.entries.extend_from_slice(vertex);
        self.entries.extend_from_slice(auxiliaries);
        self.count += 1;
        &mut self.entries[start..]
    }

    /// The attributes that a vertex has a value for.
    pub fn own_attributes(&self, index: u32) -> Attributes {
        let (vertex, extras) = (self.get(index), self.layout.extras);
        let is_inherited =
            |&generic: &Attribute| vertex[Layout::FIXED_ENTRIES + extras.rank(generic)] == INHERITED;
        let held = !Tag::of(vertex).inherited() & (extras | Layout::FIXED);
        (extras & Attributes::GENERIC).iter().filter(is_inherited).fold(held, Attributes::without)
    }

    /// The attributes of a vertex. Those that it inherits or lacks come from `fallback`.
    pub fn attributes(&self, index: u32, fallback: &Current) -> Current {
        let (vertex, mut values) = (self.get(index), *fallback);
        let tag = Tag::of(vertex);
        for attribute in self.own_attributes(index).iter() {
            values[attribute] = match attribute {
                Attribute::COLOR => vertex[Layout::COLOR],
                Attribute::NORMAL => vertex[Layout::NORMAL].with_w(0.0),
                Attribute::EDGE_FLAG => Vec4::X * f32::from(u8::from(tag.edge_flag())),
                extra => vertex[Layout::FIXED_ENTRIES + self.layout.extras.rank(extra)],
            };
        }
        values
    }

    /// Makes room for `attribute` in every vertex. Those already here have no value for it.
    pub fn widen(&mut self, attribute: Attribute) {
        let wider = Layout::holding(self.layout.extras.with(attribute));
        let Some(offset) = wider.offset(attribute).filter(|_| wider != self.layout) else { return };
        let mut entries = Vec::with_capacity(self.count as usize * wider.stride());
        for vertex in self.entries.chunks_exact(self.layout.stride()) {
            entries.extend(vertex[..offset].iter().chain([&INHERITED]).chain(&vertex[offset..]));
        }
        (self.layout, self.entries) = (wider, entries);
    }
}
