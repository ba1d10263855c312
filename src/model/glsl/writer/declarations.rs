//! Names, types, constants, and the declarations of structures and globals.

use std::fmt::Write as _;

use super::super::linker::Result;
use super::super::names::{self, Kind};
use super::super::tree::{Storage, Variable, VariableId};
use super::super::types::{Element, Length, Scalar, Structure, Structures, Type};
use super::uniforms::packed_type;
use super::varyings::Interface;
use super::{Writer, check_length};

pub fn member_name(structure: &Structure, place: usize) -> String {
    let name = &structure.fields[place].name;
    match names::NATIVE.contains(&&*structure.name) {
        true => name.to_string(),
        false => names::driver_name(Kind::Member, place, name),
    }
}

/// Calls `visit` with the path and the type of each part of a variable that is no structure, and that `is_wanted`
/// accepts together with all that holds it.
pub fn for_each_leaf(
    structures: &Structures,
    (path, of_type): (String, Type),
    is_wanted: &impl Fn(Type) -> bool,
    visit: &mut impl FnMut(String, Type),
) {
    let Some(structure) = structures.get(of_type.element_type()) else { return visit(path, of_type) };
    for index in 0..of_type.count() {
        let element = if of_type.is_array() { format!("{path}[{index}]") } else { path.clone() };
        for (place, field) in
            structure.fields.iter().enumerate().filter(|(_, field)| is_wanted(field.of_type))
        {
            let part = (format!("{element}.{}", member_name(structure, place)), field.of_type);
            for_each_leaf(structures, part, is_wanted, visit);
        }
    }
}

fn scalar(kind: Scalar, value: f64) -> String {
    let (integer, float) = (value as i32, value as f32);
    match kind {
        Scalar::Bool => (value != 0.0).to_string(),
        Scalar::Int if integer == i32::MIN => "(-2147483647 - 1)".to_owned(),
        Scalar::Int if integer < 0 => format!("({integer})"),
        Scalar::Int => integer.to_string(),
        Scalar::Float if !float.is_finite() => format!("uintBitsToFloat({}u)", float.to_bits()),
        Scalar::Float if float.is_sign_negative() => format!("({float:?})"),
        Scalar::Float => format!("{float:?}"),
    }
}

/// These take the program's types, and not a unit's.
impl Writer<'_> {
    pub(super) fn type_name(&mut self, of_type: Type) -> String {
        let element = match of_type.element {
            Element::Void => if self.returns_bool { "bool" } else { "void" }.to_owned(),
            Element::Basic(basic) => basic.name(),
            Element::Sampler(_) => "int".to_owned(),
            Element::Structure(index) => {
                self.used.structures.insert(index);
                names::driver_name(
                    Kind::Structure,
                    index as usize,
                    &self.program.structures.all[index as usize].name,
                )
            }
        };
        element + &of_type.length.suffix()
    }

    pub(super) fn declarator(&mut self, of_type: Type, name: &str) -> String {
        format!("{} {name}{}", self.type_name(of_type.element_type()), of_type.length.suffix())
    }

    pub(super) fn local_name(&self, id: VariableId) -> String {
        names::driver_name(Kind::Local, id.0 as usize, &self.unit.tree()[id].name)
    }

    pub(super) fn local_declarator(&mut self, id: VariableId) -> String {
        let Variable { mut of_type, mentions, .. } = self.unit.tree()[id];
        if of_type.length == Length::Open {
            of_type.length = Length::Fixed(mentions.extent.max(1));
        }
        self.declarator(self.unit.program_type(of_type), &self.local_name(id))
    }

    /// Whether the renderer's shader or the driver declares a global. They have all of `gl_TexCoord`, so code
    /// that relies on a smaller size gets an array of its own.
    pub(super) fn is_declared_outside(&self, place: usize) -> bool {
        let Variable { name, of_type, qualifiers, built_in, mentions, .. } = self.global(place);
        built_in.map_or(names::NATIVE.contains(&&**name), |built_in| {
            let is_resized =
                built_in.array_length(self.constants).is_some_and(|all| all as usize != of_type.count());
            qualifiers.storage != Storage::Attribute && !(is_resized && mentions.may_reach_any())
        })
    }

    pub(super) fn global_name(&self, place: usize) -> String {
        let name = &self.global(place).name;
        match self.is_declared_outside(place) {
            true => names::built_in_name(name),
            false => names::driver_name(Kind::Global, place, name),
        }
    }

    pub(super) fn literal(&mut self, of_type: Type, value: &[f64]) -> Result<String> {
        let mut text = String::new();
        self.write_literal(&mut text, of_type, value)?;
        Ok(text)
    }

    fn write_literal(&mut self, text: &mut String, of_type: Type, value: &[f64]) -> Result<()> {
        let (structures, basic) = (&self.program.structures, of_type.basic());
        if let Some(basic) = basic.filter(|basic| basic.is_scalar()) {
            text.push_str(&scalar(basic.scalar, value[0]));
            return check_length(text);
        }
        text.push_str(&self.type_name(of_type));
        let (fields, mut start) = (structures.fields(of_type), 0);
        let element = basic.map_or(of_type.element_type(), |basic| Type::vector(basic.scalar, 1));
        for nth in 0..basic.map_or(of_type.count().max(fields.len()), |basic| basic.components()) {
            let part = fields.get(nth).map_or(element, |field| field.of_type);
            text.push_str(if nth == 0 { "(" } else { ", " });
            self.write_literal(text, part, &value[start..])?;
            start += structures.size(part).components;
        }
        text.push(')');
        Ok(())
    }

    /// The structures and globals that are used. It comes after all else that names a type.
    pub(super) fn declarations(&mut self, interface: &Interface) -> Result<String> {
        let mut globals = String::new();
        for place in self.used.globals.clone() {
            if self.is_declared_outside(place) || interface.declares(place, self.stage()) {
                continue;
            }
            let Variable { of_type, qualifiers, value, .. } = self.global(place);
            let packed = packed_type(*of_type).filter(|_| self.packed.contains(&place));
            let declarator = self.declarator(packed.unwrap_or(*of_type), &self.global_name(place));
            _ = match (qualifiers.storage, value) {
                (Storage::Uniform, _) => writeln!(globals, "uniform {declarator};"),
                (Storage::Constant, Some(value)) => {
                    writeln!(globals, "const {declarator} = {};", self.literal(*of_type, value)?)
                }
                _ => writeln!(globals, "{declarator};"),
            };
            check_length(&globals)?;
        }
        for place in self.used.proxies.clone() {
            _ = writeln!(
                globals,
                "{};",
                self.declarator(self.global(place).of_type, &self.proxy_name(place))
            );
        }
        // A structure holds only earlier ones, so from the last one down each is met once.
        let mut pieces = vec![globals];
        while let Some(&index) = self.used.structures.last() {
            let structure = &self.program.structures.all[index as usize];
            let mut text = format!("struct {} {{", self.type_name(Type::single(Element::Structure(index))));
            for (place, field) in structure.fields.iter().enumerate() {
                _ = write!(text, " {};", self.declarator(field.of_type, &member_name(structure, place)));
            }
            pieces.extend((!names::NATIVE.contains(&&*structure.name)).then(|| text + " };\n"));
            self.used.structures.remove(&index);
        }
        Ok(pieces.into_iter().rev().collect())
    }
}
