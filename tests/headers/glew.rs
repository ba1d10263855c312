//! Makes the macros of `compat/glew_names.h`.

use std::collections::BTreeSet;

use crate::registry::Feature;

/// GLEW reaches the functions of later versions through pointers, whose names programs use too.
const LAST_VERSION_WITHOUT_POINTERS: (u32, u32) = (1, 1);
/// Old programs ask for these extensions, which the registry never took in.
pub const UNREGISTERED: [&str; 2] = ["GL_EXT_texture_edge_clamp", "GL_EXT_texture_rectangle"];

/// GLEW has flags for the extensions of OpenGL ES too.
pub fn names(features: &[Feature]) -> String {
    let flags: Vec<_> =
        features.iter().map(|it| it.name.as_str()).chain(["GL_VERSION_1_2_1"]).chain(UNREGISTERED).collect();
    let mut text = format!("#define GLASSIC_GLEW_FLAGS {}\n#define GLASSIC_GLEW_NAMES", flags.len());
    text.extend(flags.iter().map(|name| format!(" \\\n    \"{name}\",")));
    text += "\n\n";
    for (index, name) in flags.iter().map(|name| &name["GL_".len()..]).enumerate() {
        text += &format!("#define __GLEW_{name} glassic_glew_flags()[{index}]\n");
        text += &format!("#define GLEW_{name} GLEW_GET_VAR(__GLEW_{name})\n");
    }

    let functions = |is_early: bool| -> BTreeSet<&str> {
        let is_chosen = |it: &&Feature| {
            it.is_for_desktop && it.version.is_some_and(|it| it <= LAST_VERSION_WITHOUT_POINTERS) == is_early
        };
        features.iter().filter(is_chosen).flat_map(|it| &it.functions).map(|it| it.name.as_str()).collect()
    };
    text += "\n";
    for name in &functions(false) - &functions(true) {
        text += &format!("#define __glew{} {name}\n", &name["gl".len()..]);
    }
    text
}
