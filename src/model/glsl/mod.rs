//! Translates GLSL 1.10 and 1.20 to what GLSL 3.30 and GLSL ES 3.00 have in common, without a driver.
//!
//! [`translate`] checks one shader and makes a tree of it. [`link`] joins the trees of a program, and writes one
//! text for each stage. That text defines `glassic_main`, and its built-in variables are plain globals. The
//! renderer puts it inside a shader of its own, which has the real `main`, and which fills and reads them.

mod built_in;
mod constant;
mod lexer;
mod limits;
mod linked;
mod linker;
mod literals;
mod log;
mod names;
mod parser;
mod preprocessor;
#[cfg(test)]
mod tests;
mod translation;
mod tree;
mod types;
mod words;
mod writer;

use std::sync::Arc;

pub use built_in::lookups::{Level, Lookup};
pub use linked::{Linked, LookupFunction, SamplerUniform, StageText, Varyings};
pub use names::{built_in_name, user_text};
pub use translation::{BuiltIns, Constants, Stage, Translation, Usage};

use log::{Result, Warnings};

/// Checks one shader, or returns its info log.
pub fn translate(stage: Stage, source: &[u8], constants: &Constants) -> Result<Translation, String> {
    let mut warnings = Warnings::default();
    let parsed = preprocessor::run(source, &mut warnings).and_then(|(tokens, dialect)| {
        parser::parse(&tokens, translation::Shader { stage, dialect, constants }, &mut warnings)
    });
    match parsed {
        Ok(translation) => Ok(Translation { warnings: warnings.into_text(), ..translation }),
        Err(error) => Err(warnings.into_text() + error.text()),
    }
}

/// Joins the shaders of a program, or returns its info log.
pub fn link(shaders: &[Arc<Translation>], constants: &Constants) -> Result<Linked, String> {
    let linked = linker::join(shaders).and_then(|program| writer::write(&program, constants));
    linked.map_err(|message| format!("error: {message}\n"))
}
