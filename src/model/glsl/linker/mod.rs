//! Joins the shaders of a program, with the checks of GLSL 1.20, sections 4.2, 4.3 and 6.1.
//!
//! The trees stay as they are. Each gets tables that lead from its structures, globals and functions to the program's.

mod dependencies;
mod functions;
mod globals;

use std::collections::HashMap;
use std::sync::Arc;

pub use dependencies::movers;
pub use globals::Global;

use super::translation::{BuiltIns, Stage, Translation, Usage};
use super::tree::{Function, FunctionId, Tree, VariableId};
use super::types::{Element, Structure, Structures, Type};

/// The error is a message for the link log.
pub type Result<T> = std::result::Result<T, String>;

/// One shader of a program.
pub struct Unit<'a> {
    pub shader: &'a Translation,
    /// The program's element for each of its structures.
    structures: Vec<Element>,
    /// The program's global for each of its variables.
    globals: Vec<Option<usize>>,
    /// The program's signature for each of its functions.
    signatures: Vec<usize>,
}

impl<'a> Unit<'a> {
    pub fn tree(&self) -> &'a Tree {
        &self.shader.tree
    }

    pub fn program_type(&self, of_type: Type) -> Type {
        match of_type.element {
            Element::Structure(index) => Type { element: self.structures[index as usize], ..of_type },
            _ => of_type,
        }
    }

    pub fn global(&self, variable: VariableId) -> Option<usize> {
        self.globals[variable.0 as usize]
    }

    pub fn signature(&self, function: FunctionId) -> usize {
        self.signatures[function.0 as usize]
    }
}

#[derive(Default)]
pub struct Program<'a> {
    /// The vertex shaders come first, and in each stage the one that defines `main`.
    pub units: Vec<Unit<'a>>,
    pub structures: Structures,
    pub globals: Vec<Global>,
    /// For each signature of a stage, the unit that defines it and the definition.
    definitions: Vec<Option<(usize, &'a Function)>>,
}

pub fn join(shaders: &[Arc<Translation>]) -> Result<Program<'_>> {
    let mut shaders: Vec<&Translation> = shaders.iter().map(Arc::as_ref).collect();
    shaders.sort_by_key(|shader| (shader.stage as u8, functions::main_of(shader).is_none()));
    let (mut program, mut known) = (Program::default(), HashMap::new());
    for shader in shaders {
        let mut unit = Unit { shader, structures: Vec::new(), globals: Vec::new(), signatures: Vec::new() };
        for own in &shader.tree.structures.all {
            let mut structure = Structure::named(&own.name);
            for field in &own.fields {
                structure.add_field(&field.name, unit.program_type(field.of_type), &program.structures);
            }
            let of_type =
                known.entry(structure.identity()).or_insert_with(|| program.structures.add(structure));
            unit.structures.push(of_type.element);
        }
        program.units.push(unit);
    }
    program.join_functions()?;
    program.join_globals()?;
    program.check_outputs()?;
    Ok(program)
}

impl<'a> Program<'a> {
    pub fn units_of(&self, stage: Stage) -> impl Iterator<Item = &Unit<'a>> {
        self.units.iter().filter(move |unit| unit.shader.stage == stage)
    }

    /// `None` if no shader is of that stage.
    pub fn usage(&self, stage: Stage) -> Option<Usage> {
        self.units_of(stage).map(|unit| unit.shader.usage).reduce(|all, more| Usage {
            used: all.used | more.used,
            written: all.written | more.written,
            tex_coords: all.tex_coords | more.tex_coords,
        })
    }

    fn check_outputs(&self) -> Result<()> {
        if self.usage(Stage::Vertex).is_some_and(|usage| !usage.written.contains(BuiltIns::POSITION)) {
            return Err("no vertex shader writes `gl_Position`".into());
        }
        let both = BuiltIns::FRAG_COLOR | BuiltIns::FRAG_DATA;
        if self.usage(Stage::Fragment).is_some_and(|usage| usage.written.contains(both)) {
            return Err("the fragment shaders write both `gl_FragColor` and `gl_FragData`".into());
        }
        Ok(())
    }
}
