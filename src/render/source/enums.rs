//! Gives our GLSL the numbers of Rust's enums, so that no number is copied by hand.

use std::fmt::Debug;
use std::sync::LazyLock;

use crate::base::gl_enum::GlEnum;
use crate::model::geometry::Role;
use crate::model::state::{
    CombineFunction, CombineOperand, CombineSource, Comparison, FogMode, MaterialColors, TexGenMode,
};

/// `FogMode::Exp2` becomes `FogMode_Exp2`, and `FogMode_COUNT` is the number of variants.
pub static ENUM_MACROS: LazyLock<String> = LazyLock::new(|| {
    let flags = MaterialColors::all()
        .iter_names()
        .map(|(name, flag)| define("MaterialColors", name, flag.bits().into()));
    [
        variants("CombineFunction", CombineFunction::ALL),
        variants("CombineOperand", CombineOperand::ALL),
        variants("CombineSource", CombineSource::ALL),
        variants("Comparison", Comparison::ALL),
        variants("FogMode", FogMode::ALL),
        variants("Role", &Role::ALL),
        variants("TexGenMode", TexGenMode::ALL),
        flags.collect(),
    ]
    .concat()
});

/// `all` has to be in the order of the discriminants.
pub fn variants(name: &str, all: &[impl Debug]) -> String {
    let each = all.iter().enumerate().map(|(number, variant)| define(name, &format!("{variant:?}"), number));
    each.chain([define(name, "COUNT", all.len())]).collect()
}

fn define(name: &str, member: &str, value: usize) -> String {
    format!("#define {name}_{member} {value}\n")
}
