//! Writes each stage of a program as one text, which is both GLSL 3.30 and GLSL ES 3.00.
//!
//! It holds only what `main` can reach. Functions are written first, and note what they use. The declarations
//! that go before them follow from those notes.

mod declarations;
mod entry;
mod expressions;
mod helpers;
mod samplers;
mod statements;
mod uniforms;
mod varyings;

use std::collections::{BTreeSet, HashMap, HashSet};

use super::built_in::lookups::Lookup;
use super::limits;
use super::linked::{Attribute, Linked, StageText, UniformGlobal};
use super::linker::{Program, Result, Unit, movers};
use super::translation::{Constants, Stage};
use super::tree::{FunctionId, Storage, Variable};
use super::types::Type;
use samplers::Samplers;
use varyings::Interface;

/// WebGL refuses a tree more than 256 deep, so longer chains of operators or of `else if` are cut into runs.
const LONGEST_RUN: usize = 48;

pub fn write(program: &Program, constants: &Constants) -> Result<Linked> {
    let samplers = Samplers::of(program)?;
    let packed = uniforms::to_pack(program, constants);
    let mut linked = Linked { structures: program.structures.clone(), ..Linked::default() };
    let mut interface = Interface::default();
    // The fragment stage comes first, because it decides which varyings are passed.
    for stage in [Stage::Fragment, Stage::Vertex] {
        let (Some(usage), Some((unit, main))) = (program.usage(stage), program.main(stage)) else { continue };
        let mut writer = Writer {
            program,
            constants,
            samplers: &samplers,
            packed: &packed,
            unit,
            returns_bool: program.units_of(stage).any(|unit| unit.shader.has_void_operands),
            used: Used::default(),
            output: statements::Output::default(),
        };
        let start = writer.write_functions(main)?;
        match stage {
            Stage::Fragment => interface = writer.interface(usage),
            Stage::Vertex => writer.used.globals.extend(interface.passed()),
        }
        let entry = writer.entry(&start, &interface)?;
        let (lookups, dispatchers) = writer.lookup_functions();
        let varyings = writer.varyings(&interface);
        let code = [
            writer.declarations(&interface)?,
            dispatchers,
            std::mem::take(&mut writer.used.prototypes),
            std::mem::take(&mut writer.used.helpers),
            std::mem::take(&mut writer.output.text),
            entry,
        ];
        writer.add_variables_to(&mut linked);
        let text = Some(StageText { usage, lookups, stage, varyings, code: code.concat() });
        *(if stage == Stage::Vertex { &mut linked.vertex } else { &mut linked.fragment }) = text;
    }
    if linked.vertex.is_some() {
        let unwritten =
            interface.unwritten.iter().map(|&global| program.globals[global].variable.name.clone());
        linked.unwritten_varyings = unwritten.collect();
    }
    Ok(Linked { samplers: samplers.uniforms, ..linked })
}

struct Writer<'a> {
    program: &'a Program<'a>,
    constants: &'a Constants,
    samplers: &'a Samplers,
    /// The uniforms that are packed.
    packed: &'a BTreeSet<usize>,
    /// The shader that the current function is from.
    unit: &'a Unit<'a>,
    /// Whether `void` functions return a `bool`. WebGL allows `?:` and the comma no operand without a value.
    returns_bool: bool,
    used: Used,
    output: statements::Output,
}

/// What the text so far needs.
#[derive(Default)]
struct Used {
    /// The functions, in the order in which they are first called.
    signatures: Vec<usize>,
    has_signature: HashSet<usize>,
    prototypes: String,
    globals: BTreeSet<usize>,
    structures: BTreeSet<u32>,
    /// The uniforms that are used through a proxy, because they hold samplers or are packed.
    proxies: BTreeSet<usize>,
    /// The numbers of the samplers that are used as values, and not only named in lookups.
    loose_samplers: BTreeSet<usize>,
    /// Each kind of lookup, with the numbers of the samplers that it names. `None` stands for a computed one.
    lookups: Vec<(Lookup, BTreeSet<Option<usize>>)>,
    helpers: String,
    helper_names: HashMap<helpers::Helper, String>,
}

fn check_length(text: &str) -> Result<()> {
    if text.len() > limits::OUTPUT_BYTES {
        return Err(format!("the translation of a stage is longer than {} bytes", limits::OUTPUT_BYTES));
    }
    Ok(())
}

impl<'a> Writer<'a> {
    fn stage(&self) -> Stage {
        self.unit.shader.stage
    }

    fn global(&self, place: usize) -> &'a Variable {
        &self.program.globals[place].variable
    }

    /// Returns the statements that initialize the globals that are not constant, and then call `main`.
    fn write_functions(&mut self, main: FunctionId) -> Result<String> {
        let call = format!("\n{}();\n", self.callee(main)?);
        for unit in self.program.units_of(self.stage()) {
            self.unit = unit;
            self.statements(&unit.shader.initializers)?;
        }
        let start = std::mem::take(&mut self.output).text + &call;
        for next in 0.. {
            let Some(&signature) = self.used.signatures.get(next) else { break };
            self.function(signature)?;
        }
        Ok(start)
    }

    fn add_variables_to(&self, linked: &mut Linked) {
        let moving = (self.stage() == Stage::Vertex).then(|| movers(self.program, &self.used.signatures));
        let initialized = uniforms::initialized(self.program, self.constants);
        linked.initialized.clear();
        for &place in &initialized {
            let whole = (self.global_name(place), self.global(place).of_type);
            let mut add = |path: String, leaf: Type| linked.initialized.push((path, leaf.count()));
            declarations::for_each_leaf(&self.program.structures, whole, &|_| true, &mut add);
        }
        for &place in self.used.globals.iter().chain(self.samplers.first.keys()).chain(&initialized) {
            let (Variable { name, of_type, qualifiers, value, .. }, driver_name) =
                (self.global(place), self.global_name(place));
            match qualifiers.storage {
                Storage::Attribute => linked.attributes.push(Attribute {
                    name: name.clone(),
                    driver_name,
                    type_name: self.program.structures.name(*of_type),
                    location: qualifiers.location,
                    may_move: moving.as_ref().is_some_and(|moving| moving.contains(&place)),
                }),
                Storage::Uniform | Storage::Varying => {
                    let global = UniformGlobal {
                        name: name.clone(),
                        of_type: *of_type,
                        value: value.clone(),
                        rank: place,
                        is_packed: self.packed.contains(&place),
                    };
                    linked.uniforms.insert(driver_name, global);
                }
                _ => {}
            }
        }
    }
}
