//! Makes the text of `compat/core_gl.h` from the registry.

use std::collections::HashSet;

use crate::generate::NOTICE;
use crate::registry::{self, Function};

pub const PATH: &str = "compat/core_gl.h";
const FIRST_VERSION: (u32, u32) = (3, 0);

/// It repeats what `glext.h` may have too, in the same words, as C allows.
pub fn header() -> String {
    let (mut sections, mut written) = (String::new(), HashSet::new());
    for feature in registry::features().into_iter().filter(|feature| feature.version.is_some()) {
        let mut section = format!("#define {} 1\n", feature.name);
        for constant in feature.constants.iter().filter(|it| written.insert(it.name.clone())) {
            section += &format!("#define {} {}\n", constant.name, constant.value);
        }
        for Function { name, result, parameters } in &feature.functions {
            if written.insert(name.clone()) {
                section += &format!("{result}{name}({parameters});\n");
            }
        }
        if feature.version >= Some(FIRST_VERSION) {
            sections += &format!("{section}\n");
        }
    }
    include_str!("core_gl.h.in").replace("@NOTICE@", NOTICE).replace("@SECTIONS@\n", &sections)
}
