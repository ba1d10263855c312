//! Turns samplers into numbers.
//!
//! A lookup has to know its sampler, to do what the driver's samplers cannot. And drivers differ in how a sampler
//! may be indexed, passed on, or kept in a structure. So each sampler of a program gets a number, and the code has
//! integers where the user wrote samplers. Most lookups name their sampler, and call a function for that one.
//! The others call a *dispatcher*, which chooses such a function by the number. Inlining usually removes the choice.

use std::collections::BTreeMap;
use std::fmt::Write as _;

use super::super::built_in::lookups::Lookup;
use super::super::limits;
use super::super::linked::{LookupFunction, SamplerUniform};
use super::super::linker::{Program, Result};
use super::super::names::{self, Kind};
use super::super::tree::{ExpressionId, Operation, Storage, Variable};
use super::super::types::{Element, Type};
use super::Writer;
use super::declarations::for_each_leaf;

#[derive(Default)]
pub struct Samplers {
    pub uniforms: Vec<SamplerUniform>,
    /// For each number, an index into `uniforms` and one into that array.
    numbered: Vec<(usize, usize)>,
    /// The first number of each global that holds samplers.
    pub first: BTreeMap<usize, usize>,
}

impl Samplers {
    pub fn of(program: &Program) -> Result<Self> {
        let mut samplers = Self::default();
        for (place, global) in program.globals.iter().enumerate() {
            let Variable { name, of_type, mentions, .. } = &global.variable;
            let count = program.structures.size(*of_type).samplers;
            if count == 0 || mentions.all == 0 {
                continue;
            }
            if count > limits::SAMPLERS - samplers.numbered.len() {
                return Err(format!("the program has more than {} samplers", limits::SAMPLERS));
            }
            samplers.first.insert(place, samplers.numbered.len());
            let (whole, structures) =
                ((names::driver_name(Kind::Global, place, name), *of_type), &program.structures);
            let is_wanted = |part| structures.holds_samplers(part);
            for_each_leaf(structures, whole, &is_wanted, &mut |path, leaf| samplers.add(path, leaf));
        }
        Ok(samplers)
    }

    fn add(&mut self, path: String, of_type: Type) {
        let Element::Sampler(sampler) = of_type.element else { return };
        let (uniform, length) = (self.uniforms.len(), of_type.is_array().then_some(of_type.count()));
        self.numbered.extend((0..of_type.count()).map(|element| (uniform, element)));
        self.uniforms.push(SamplerUniform {
            driver_name: format!("glassic_sampler{uniform}"),
            sampler,
            length,
            path,
        });
    }
}

fn function_name(kind: usize, number: Option<usize>) -> String {
    format!("glassic_lookup{kind}{}", number.map_or(String::new(), |number| format!("_{number}")))
}

impl Writer<'_> {
    /// The number of a sampler that an expression names with constant indices.
    pub(super) fn sampler_number(&self, id: ExpressionId) -> Option<usize> {
        let tree = self.unit.tree();
        let first = *self.samplers.first.get(&self.unit.global(tree.root_variable(id)?)?)?;
        tree.path(id).try_fold(first, |number, part| {
            let operand = |nth: usize| &tree[part.operands[nth]];
            Some(match part.operation {
                Operation::Index => {
                    number
                        + operand(1).value.as_ref()?[0] as usize * tree.structures.size(part.of_type).samplers
                }
                Operation::Field(place) => {
                    number + tree.structures.fields(operand(0).of_type)[place as usize].offset.samplers
                }
                _ => number,
            })
        })
    }

    /// The function for a lookup in one sampler, or else the dispatcher.
    pub(super) fn lookup_name(&mut self, lookup: Lookup, number: Option<usize>) -> String {
        let lookups = &mut self.used.lookups;
        let kind = lookups.iter().position(|(known, _)| *known == lookup).unwrap_or_else(|| {
            lookups.push((lookup, Default::default()));
            lookups.len() - 1
        });
        lookups[kind].1.insert(number);
        function_name(kind, number)
    }

    pub(super) fn proxy_name(&self, place: usize) -> String {
        names::driver_name(Kind::Proxy, place, &self.global(place).name)
    }

    fn numbers(&self, place: usize) -> std::ops::Range<usize> {
        let first = self.samplers.first[&place];
        first..first + self.program.structures.size(self.global(place).of_type).samplers
    }

    /// Names a global whose samplers may be wanted.
    pub(super) fn use_with_samplers(&mut self, place: usize) -> Option<String> {
        let Variable { of_type, qualifiers, .. } = self.global(place);
        if qualifiers.storage != Storage::Uniform || !self.samplers.first.contains_key(&place) {
            return None;
        }
        if self.used.proxies.insert(place) {
            self.used.loose_samplers.extend(self.numbers(place));
            let size = self.program.structures.size(*of_type);
            self.used.globals.extend((size.components > size.samplers).then_some(place));
        }
        Some(self.proxy_name(place))
    }

    /// Statements that fill the proxies of uniforms with samplers.
    pub(super) fn number_samplers(&self) -> String {
        let mut text = String::new();
        for &place in self.used.proxies.difference(self.packed) {
            let (proxy, uniform) = (self.proxy_name(place), self.global_name(place));
            if self.used.globals.contains(&place) {
                _ = writeln!(text, "{proxy} = {uniform};");
            }
            for number in self.numbers(place) {
                let (index, element) = self.samplers.numbered[number];
                let SamplerUniform { path, length, .. } = &self.samplers.uniforms[index];
                let index = length.map_or(String::new(), |_| format!("[{element}]"));
                _ = writeln!(text, "{proxy}{}{index} = {number};", &path[uniform.len()..]);
            }
        }
        text
    }

    /// The functions that the renderer has to define, and the text of the dispatchers.
    pub(super) fn lookup_functions(&mut self) -> (Vec<LookupFunction>, String) {
        let (mut functions, mut text, samplers) = (Vec::new(), String::new(), self.samplers);
        for (kind, (lookup, mut numbers)) in std::mem::take(&mut self.used.lookups).into_iter().enumerate() {
            if numbers.remove(&None) {
                let suits = |&number: &usize| {
                    samplers.uniforms[samplers.numbered[number].0].sampler == lookup.sampler
                };
                let choices: Vec<usize> = self.used.loose_samplers.iter().copied().filter(suits).collect();
                text += &self.dispatcher(kind, lookup, &choices);
                numbers.extend(choices.into_iter().map(Some));
            }
            functions.extend(numbers.into_iter().flatten().map(|number| {
                let (uniform, element) = samplers.numbered[number];
                LookupFunction { name: function_name(kind, Some(number)), lookup, uniform, element }
            }));
        }
        (functions, text)
    }

    fn dispatcher(&mut self, kind: usize, lookup: Lookup, choices: &[usize]) -> String {
        let types = lookup.parameters();
        let names = &["number", "p", "a", "b"][..types.len()];
        let parameters: Vec<String> =
            types.iter().zip(names).map(|(&it, name)| self.declarator(it, name)).collect();
        let call =
            |&number: &usize| format!("{}({})", function_name(kind, Some(number)), names[1..].join(", "));
        let mut text = format!("vec4 {}({}) {{\n", function_name(kind, None), parameters.join(", "));
        for number in choices.iter().skip(1) {
            _ = writeln!(text, "if (number == {number}) return {};", call(number));
        }
        format!("{text}return {};\n}}\n", choices.first().map_or("vec4(0.0)".to_owned(), call))
    }
}
