//! What the parser has seen a shader use.

use std::collections::{BTreeMap, BTreeSet};

use super::super::built_in::lookups::LookupUse;
use super::super::translation::{BuiltIns, Constants, Variable};

#[derive(Default)]
pub struct Usage<'a> {
    pub has_main: bool,
    pub used: BuiltIns,
    pub written: BuiltIns,
    /// This leaves out arguments that only some overloads write to.
    pub surely_written: BuiltIns,
    pub tex_coords: Elements,
    pub frag_data: Elements,
    pub multi_tex_coords: u8,
    pub attributes: Vec<Variable>,
    pub varyings: Vec<Variable>,
    pub outputs: Vec<Variable>,
    /// Every `gl_` name that the code mentions.
    pub built_in_names: BTreeSet<&'a str>,
    pub lookups: BTreeMap<&'a str, LookupUse<'a>>,
    pub calls_ftransform: bool,
    /// Whether an array that holds samplers has an index that is not constant.
    pub chooses_samplers: bool,
}

impl Usage<'_> {
    pub fn new(constants: &Constants) -> Self {
        Self {
            tex_coords: Elements { length: constants.texture_coords, ..Elements::default() },
            frag_data: Elements { length: constants.draw_buffers, is_sized: true, ..Elements::default() },
            ..Self::default()
        }
    }
}

/// The elements of a built-in array that the code may reach.
#[derive(Default)]
pub struct Elements {
    /// The size, or the largest that the array can still be given.
    pub length: u32,
    pub is_sized: bool,
    /// A bit for each constant index.
    pub indexed: u8,
    pub may_reach_any: bool,
}

impl Elements {
    pub fn mask(&self) -> u8 {
        if self.may_reach_any { !u8::MAX.unbounded_shl(self.length) } else { self.indexed }
    }
}
