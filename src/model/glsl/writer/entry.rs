//! `glassic_main`, which prepares the globals, calls the user's `main`, and hands on its results.
//!
//! ES allows a global only a constant initializer. Assigning even those here lets a vertex shader run several times.

use std::fmt::Write as _;

use super::super::built_in::variables::FRAG_DATA;
use super::super::linker::Result;
use super::super::names;
use super::super::translation::Stage;
use super::super::tree::{Storage, Variable};
use super::varyings::Interface;
use super::{Writer, check_length};

impl Writer<'_> {
    /// `start` is what [`Writer::write_functions`] returns.
    pub(super) fn entry(&mut self, start: &str, interface: &Interface) -> Result<String> {
        let (mut before, mut after) = (self.number_samplers() + &self.unpack_uniforms()?, String::new());
        for place in self.used.globals.clone() {
            let (Variable { name: user, of_type, qualifiers, built_in, value, .. }, name) =
                (self.global(place), self.global_name(place));
            match (qualifiers.storage, value, of_type.basic()) {
                (Storage::Plain, Some(value), _) => {
                    _ = writeln!(before, "{name} = {};", self.literal(*of_type, value)?)
                }
                (Storage::Output, _, Some(basic)) if built_in.is_none() => {
                    let (all, location) = (names::built_in_name(FRAG_DATA), qualifiers.location.unwrap_or(0));
                    _ = writeln!(after, "{all}[{location}].{} = {name};", &"xyzw"[..basic.components()]);
                }
                (storage, ..)
                    if built_in.is_some() && of_type.is_array() && !self.is_declared_outside(place) =>
                {
                    let all = names::built_in_name(user);
                    for index in 0..of_type.count() {
                        _ = writeln!(before, "{name}[{index}] = {all}[{index}];");
                        if storage == Storage::Output {
                            _ = writeln!(after, "{all}[{index}] = {name}[{index}];");
                        }
                    }
                }
                _ => {}
            }
            check_length(&before)?;
        }
        *(if self.stage() == Stage::Vertex { &mut after } else { &mut before }) +=
            &self.copy_packed(interface);
        Ok(format!("\nvoid glassic_main() {{\n{before}{start}{after}}}\n"))
    }
}
