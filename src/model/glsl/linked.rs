//! What linking gives: the text of each stage, and the way back from the names that a driver reports.

use std::collections::HashMap;
use std::sync::Arc;

use super::built_in::lookups::Lookup;
use super::names;
use super::translation::{Stage, Usage};
use super::tree::Value;
use super::types::{Element, Sampler, Structures, Type};

#[derive(Debug, Default)]
pub struct Linked {
    pub vertex: Option<StageText>,
    pub fragment: Option<StageText>,
    /// Those that `main` can reach, built-in ones too. Each is a global that the renderer's shader has to fill.
    pub attributes: Vec<Attribute>,
    /// The names of the varyings that the fragment stage may read, and that no vertex shader mentions.
    pub unwritten_varyings: Vec<Arc<str>>,
    pub samplers: Vec<SamplerUniform>,
    /// The driver's name and the length of each uniform that has an initializer. Mesa keeps those active.
    pub initialized: Vec<(String, usize)>,
    pub(super) structures: Structures,
    /// The globals that a driver may report as uniforms, by its names for them.
    pub(super) uniforms: HashMap<String, UniformGlobal>,
}

#[derive(Debug)]
pub struct Attribute {
    pub name: Arc<str>,
    pub driver_name: String,
    pub type_name: String,
    /// The location, if the shader chooses it.
    pub location: Option<u32>,
    /// It is false if `gl_Position` certainly does not depend on it.
    pub may_move: bool,
}

#[derive(Debug)]
pub struct StageText {
    pub usage: Usage,
    /// The functions that the code calls, and that the renderer has to define before it.
    pub lookups: Vec<LookupFunction>,
    pub stage: Stage,
    pub(super) varyings: Vec<Varying>,
    pub(super) code: String,
}

/// A lookup in one sampler. It takes the arguments that follow the sampler.
#[derive(Debug)]
pub struct LookupFunction {
    pub name: String,
    pub lookup: Lookup,
    /// An index into [`Linked::samplers`], and one into that array.
    pub uniform: usize,
    pub element: usize,
}

/// A sampler or an array of them, taken out of any structure. The renderer declares it.
#[derive(Debug)]
pub struct SamplerUniform {
    pub driver_name: String,
    pub sampler: Sampler,
    /// `None` if it is no array.
    pub length: Option<usize>,
    /// The name that it would have had in its structure.
    pub(super) path: String,
}

#[derive(Debug)]
pub(super) struct Varying {
    /// The type and the name.
    pub declaration: String,
    pub is_centroid: bool,
    pub is_invariant: bool,
    pub is_written: bool,
}

/// What becomes of the varyings.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Varyings {
    Passed,
    /// The program's other stage is left out, so they are plain globals.
    Absent,
    /// Those of a fragment stage are uniforms, so that the driver says which of them are read.
    Probed,
}

impl StageText {
    pub fn text(&self, varyings: Varyings) -> String {
        let declare = |Varying { declaration, is_centroid, is_invariant, is_written }: &Varying| {
            let centroid = if *is_centroid { "centroid " } else { "" };
            let qualifiers = match (self.stage, varyings, is_invariant) {
                _ if varyings == Varyings::Absent => String::new(),
                (Stage::Vertex, _, true) => format!("invariant {centroid}out "),
                (Stage::Vertex, _, false) => format!("{centroid}out "),
                (_, Varyings::Probed, _) => "uniform ".to_owned(),
                _ if !is_written => String::new(),
                // GLSL 3.30 wants both stages to say it, and ES allows it only for outputs.
                (.., true) => format!("#ifndef GL_ES\ninvariant\n#endif\n{centroid}in "),
                (.., false) => format!("{centroid}in "),
            };
            format!("{qualifiers}{declaration};\n")
        };
        self.varyings.iter().map(declare).collect::<String>() + &self.code
    }
}

#[derive(Debug)]
pub(super) struct UniformGlobal {
    pub name: Arc<str>,
    pub of_type: Type,
    pub value: Option<Value>,
    /// Its place among the declarations of the program.
    pub rank: usize,
    pub is_packed: bool,
}

/// A uniform of a basic type or an array of them, as the user declared it.
#[derive(Debug)]
pub struct DeclaredUniform<'a> {
    /// The name of an array ends in `[0]`.
    pub name: String,
    pub type_name: String,
    /// Its initial components, and perhaps more. It is empty without an initializer.
    pub initial: &'a [f64],
    /// Sorts the uniforms as they were declared.
    pub order: (usize, usize),
    /// Its length, if the driver has its components in an array of vectors of four.
    pub packed_len: Option<usize>,
}

impl Linked {
    /// Finds a uniform that a driver calls active. It is `None` for one of the renderer's own.
    pub fn uniform(&self, driver_name: &str) -> Option<DeclaredUniform<'_>> {
        let stem = driver_name.trim_end_matches("[0]");
        let sampler = self.samplers.iter().find(|sampler| sampler.driver_name == stem);
        let (mut global, mut name, mut of_type, mut offset) = (None, String::new(), Type::VOID, 0_usize);
        for step in sampler.map_or(stem, |sampler| &sampler.path).split('.') {
            let (word, index) =
                step.strip_suffix(']').and_then(|step| step.split_once('[')).unwrap_or((step, ""));
            if global.is_none() {
                let found = *global.insert(self.uniforms.get(word)?);
                (name, of_type) = (found.name.to_string(), found.of_type);
            } else {
                let structure = self.structures.get(of_type)?;
                let place =
                    names::split(word).map(|(place, _)| place).or(structure.place_of(word).map(|it| it as _));
                let field = structure.fields.get(place?)?;
                (name, of_type) = (format!("{name}.{}", field.name), field.of_type);
                offset = offset.saturating_add(field.offset.components);
            }
            if let Ok(index) = index.parse::<usize>() {
                (name, of_type) = (format!("{name}[{index}]"), of_type.element_type());
                offset =
                    offset.saturating_add(index.saturating_mul(self.structures.size(of_type).components));
            }
        }
        // A structure keeps an integer in the place of each sampler, which is not the user's.
        if matches!(of_type.element, Element::Sampler(_)) != sampler.is_some() {
            return None;
        }
        Some(DeclaredUniform {
            name: if of_type.is_array() { name + "[0]" } else { name },
            type_name: self.structures.name(of_type.element_type()),
            initial: global?.value.as_deref().and_then(|value| value.get(offset..)).unwrap_or_default(),
            order: (global?.rank, offset),
            packed_len: global?.is_packed.then_some(of_type.count()),
        })
    }
}
