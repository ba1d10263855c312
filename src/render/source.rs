//! Makes the text of a shader: constants from its key, then the fixed GLSL.

mod enums;
mod lookups;
mod prelude;
mod units;
mod user;
mod user_lookups;

pub use self::enums::variants;
use self::prelude::Prelude;
pub use self::prelude::header;
pub use self::user::{input_name, kept_outputs, probe_sources};
use super::Limits;
use super::driver::Workarounds;
use crate::model::program::Executable;
use crate::model::state::Attributes;
use crate::queue::{RowLayout, ShaderKey};

macro_rules! includes {
    ($($name:literal),*) => {
        [$((concat!("#include \"", $name, "\""), include_str!(concat!("shaders/", $name)))),*]
    };
}

/// A file comes before those that it includes.
const INCLUDES: [(&str, &str); 9] = includes!(
    "rows.glsl",
    "user_fragment.glsl",
    "varyings.glsl",
    "raster.glsl",
    "lighting.glsl",
    "coordinates.glsl",
    "texturing.glsl",
    "units.glsl",
    "outputs.glsl"
);

const VERTEX: &str = include_str!("shaders/vertex.glsl");
const FRAGMENT: &str = include_str!("shaders/fragment.glsl");

fn assembled(prelude: &Prelude, body: &str) -> String {
    INCLUDES
        .iter()
        .chain(&[("#include \"unit lookups\"", prelude.unit_lookups.as_str())])
        .fold(prelude.text.clone() + body, |text, (directive, included)| text.replace(directive, included))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ProgramKey {
    pub shader: ShaderKey,
    pub row: RowLayout,
    /// The attributes that follow the matrices in each row.
    pub inherited: Attributes,
    pub workarounds: Workarounds,
}

impl ProgramKey {
    /// `user` is the program that the key names. The vertex stage comes first.
    pub fn sources(&self, user: Option<&Executable>, limits: &Limits) -> [String; 2] {
        match user {
            Some(executable) => user::variant_sources(self, executable, limits),
            None => [VERTEX, FRAGMENT].map(|body| assembled(&self.prelude(limits), body)),
        }
    }
}

fn list(items: &[impl ToString]) -> String {
    items.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ")
}
