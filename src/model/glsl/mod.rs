//! Translates GLSL 1.10 and 1.20 to GLSL 3.30 core, without a driver.
//!
//! A translation is one shader object whose `main` is called `glassic_main`, and whose built-in variables
//! are plain globals. It is linked with a wrapper that has the real `main`, and that fills and reads them.
//! Syntax and scopes are checked here; types are left to the driver.

mod built_in;
mod lexer;
mod limits;
mod literals;
mod log;
mod names;
mod output;
mod parser;
mod preprocessor;
mod prologue;
#[cfg(test)]
mod tests;
mod translation;
mod words;

pub use built_in::lookups::SamplerMode;
pub use names::{driver_name, sampler_mode_macro, user_text};
pub use prologue::preamble;
pub use translation::{BuiltIns, Constants, Stage, Translation, Variable};

use log::{Result, Warnings};

/// Translates one shader, or returns its info log.
pub fn translate(stage: Stage, source: &[u8], constants: &Constants) -> Result<Translation, String> {
    let mut warnings = Warnings::default();
    match run(stage, source, constants, &mut warnings) {
        Ok(translation) => Ok(Translation { warnings: warnings.into_text(), ..translation }),
        Err(error) => Err(warnings.into_text() + error.text()),
    }
}

fn run(stage: Stage, source: &[u8], constants: &Constants, warnings: &mut Warnings) -> Result<Translation> {
    let (tokens, dialect) = preprocessor::run(source, warnings)?;
    let lookup_prefix = names::lookup_prefix(source);
    let shader = translation::Shader { stage, dialect, constants, lookup_prefix: &lookup_prefix };
    let (code, usage) = parser::parse(&tokens, shader, warnings)?;
    Ok(Translation {
        stage,
        version: dialect.version,
        text: prologue::prologue(shader, &usage) + &code + &prologue::epilogue(shader, &usage),
        warnings: String::new(),
        has_main: usage.has_main,
        used: usage.used,
        written: usage.written,
        tex_coords: usage.tex_coords.mask(),
        multi_tex_coords: usage.multi_tex_coords,
        frag_data: usage.frag_data.mask(),
        attributes: usage.attributes,
        varyings: usage.varyings,
        outputs: usage.outputs,
    })
}
