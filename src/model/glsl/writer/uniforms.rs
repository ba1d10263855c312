//! Packs arrays of uniforms that would not fit otherwise, and lists the uniforms that have initializers.
//!
//! OpenGL 2.1 counts uniforms by their components. ES gives each element a vector of its own, so
//! `float table[512]` needs twice the room that ES promises.

use std::collections::BTreeSet;

use super::super::linker::{Program, Result};
use super::super::translation::Constants;
use super::super::tree::{Storage, Variable};
use super::super::types::{Length, Type};
use super::Writer;
use super::helpers::Helper;

/// The array of vectors that holds the components of an array, if that makes it shorter.
pub fn packed_type(array: Type) -> Option<Type> {
    let element =
        array.element_type().basic().filter(|basic| basic.components() <= 2 && array.count() > 1)?;
    let length = Length::Fixed((array.count() * element.components()).div_ceil(4) as u32);
    Some(Type { length, ..Type::vector(element.scalar, 4) })
}

/// The globals to pack. There are none unless room is short, because packed ones are slower to read.
pub fn to_pack(program: &Program, constants: &Constants) -> BTreeSet<usize> {
    let is_read =
        |variable: &Variable| variable.qualifiers.storage == Storage::Uniform && variable.mentions.all > 0;
    let uniforms =
        || program.globals.iter().map(|global| &global.variable).enumerate().filter(|(_, it)| is_read(it));
    let vectors = |of_type: Type| match of_type.element_type().basic() {
        Some(basic) => of_type.count().saturating_mul(basic.columns.into()),
        None => program.structures.size(of_type).components,
    };
    let needed = uniforms().map(|(_, uniform)| vectors(uniform.of_type)).fold(0, usize::saturating_add);
    let room = constants.vertex_uniform_components.min(constants.fragment_uniform_components) as usize / 4;
    uniforms()
        .filter(|(_, it)| needed > room && packed_type(it.of_type).is_some())
        .map(|(place, _)| place)
        .collect()
}

/// The globals that are uniforms with initializers, as far as they would fit into a stage.
pub fn initialized(program: &Program, constants: &Constants) -> Vec<usize> {
    let mut room = constants.vertex_uniform_components as usize;
    let fits = |&place: &usize| {
        let Variable { qualifiers, value, .. } = &program.globals[place].variable;
        let value = value.as_ref().filter(|_| qualifiers.storage == Storage::Uniform);
        value.and_then(|value| room.checked_sub(value.len())).inspect(|&left| room = left).is_some()
    };
    (0..program.globals.len()).filter(fits).collect()
}

impl Writer<'_> {
    /// A function that takes an index, and returns that element of a packed array.
    pub(super) fn reader(&mut self, place: usize) -> Result<String> {
        self.used.globals.insert(place);
        self.helper(Helper::Reader(place), |writer, name| {
            let (array, element) = (writer.global_name(place), writer.global(place).of_type.element_type());
            let size = writer.program.structures.size(element).components;
            let components: Vec<String> =
                (0..size).map(|nth| format!("{array}[at >> 2][(at & 3) + {nth}]")).collect();
            let element = writer.type_name(element);
            format!(
                "{element} {name}(int index) {{ int at = index * {size}; return {element}({}); }}\n",
                components.join(", ")
            )
        })
    }

    /// Statements that fill the proxies of the packed arrays that are used as a whole.
    pub(super) fn unpack_uniforms(&mut self) -> Result<String> {
        let mut text = String::new();
        for &place in self.packed.intersection(&self.used.proxies.clone()) {
            let (proxy, reader, length) =
                (self.proxy_name(place), self.reader(place)?, self.global(place).of_type.count());
            text += &format!(
                "for (int index = 0; index < {length}; index++) {proxy}[index] = {reader}(index);\n"
            );
        }
        Ok(text)
    }
}
