//! Makes the text of `gl.h` and `glext.h` from the registry and the library's exports.

use std::collections::{BTreeSet, HashSet};

use crate::registry::{self, Feature};

/// The extensions that `glext.h` announces. The library must export all of their functions.
const EXTENSIONS: &str = include_str!("../../src/abi/gl/extensions.txt");
/// Debian's `gl.h` declares these too, so programs call them without `GL_GLEXT_PROTOTYPES`.
const EXTENSION_IN_GL_H: &str = "GL_ARB_multitexture";
const FUNCTIONS_IN_GL_H: [&str; 2] = ["glBlendColor", "glBlendEquation"];

/// As in Debian's headers, later versions are in `glext.h`.
const LAST_VERSION_IN_GL_H: (u32, u32) = (1, 3);
/// Later versions contribute only the functions that the library exports.
const LAST_VERSION_WITH_CONSTANTS: (u32, u32) = (2, 1);

pub const NOTICE: &str = "   Generated: do not edit. Run `GLASSIC_BLESS=1 cargo test --test headers` instead.
   Names, values and signatures come from the OpenGL API registry (gl.xml),
   Copyright (c) 2013-2018 The Khronos Group Inc., under the Apache License, Version 2.0.";

/// The name and the text of each generated header.
pub fn headers(exports: &BTreeSet<String>) -> [(&'static str, String); 2] {
    let features = registry::features();
    let extensions = EXTENSIONS.lines().map(|name| complete_extension(&features, name, exports));
    let versions = features.iter().filter(|feature| feature.version.is_some());

    let mut writer = SectionWriter { exports, written: HashSet::new() };
    let (mut gl, mut glext) = (String::new(), String::new());
    for feature in versions.chain(extensions) {
        let header = if is_in_gl_h(feature) { &mut gl } else { &mut glext };
        *header += &writer.section(feature);
    }

    let fill =
        |template: &str, sections| template.replace("@NOTICE@", NOTICE).replace("@SECTIONS@\n", sections);
    [("gl.h", fill(include_str!("gl.h.in"), &gl)), ("glext.h", fill(include_str!("glext.h.in"), &glext))]
}

fn complete_extension<'a>(features: &'a [Feature], name: &str, exports: &BTreeSet<String>) -> &'a Feature {
    let extension = features.iter().find(|feature| feature.name == name);
    let extension = extension.unwrap_or_else(|| panic!("the registry has no {name}"));
    for function in &extension.functions {
        assert!(exports.contains(&function.name), "{name} needs {}, which is not exported", function.name);
    }
    extension
}

fn is_in_gl_h(feature: &Feature) -> bool {
    feature.name == EXTENSION_IN_GL_H
        || feature.version.is_some_and(|version| version <= LAST_VERSION_IN_GL_H)
}

/// Writes each name once, under the first feature that requires it.
struct SectionWriter<'a> {
    exports: &'a BTreeSet<String>,
    written: HashSet<&'a str>,
}

impl<'a> SectionWriter<'a> {
    fn section(&mut self, feature: &'a Feature) -> String {
        let body = self.constants(feature) + &self.functions(feature);
        if body.is_empty() { body } else { format!("/* {} */\n\n{body}", feature.name) }
    }

    fn constants(&mut self, feature: &'a Feature) -> String {
        if feature.version.is_some_and(|version| version > LAST_VERSION_WITH_CONSTANTS) {
            return String::new();
        }
        let mut text = String::new();
        // GL 1.0 is older than the custom of announcing a version with a macro.
        if feature.version != Some((1, 0)) {
            text += &format!("#define {} 1\n", feature.name);
        }
        for constant in feature.constants.iter().filter(|constant| self.written.insert(&constant.name)) {
            text += &format!("#define {:<39} {}\n", constant.name, constant.value);
        }
        text + "\n"
    }

    fn functions(&mut self, feature: &'a Feature) -> String {
        let [mut visible, mut optional, mut pointer_types]: [String; 3] = Default::default();
        for registry::Function { name, result, parameters } in &feature.functions {
            if self.exports.contains(name) && self.written.insert(name) {
                let is_visible = is_in_gl_h(feature) || FUNCTIONS_IN_GL_H.contains(&name.as_str());
                *if is_visible { &mut visible } else { &mut optional } +=
                    &format!("{result}{name}({parameters});\n");
                pointer_types +=
                    &format!("typedef {result}(*PFN{}PROC)({parameters});\n", name.to_uppercase());
            }
        }
        if !optional.is_empty() {
            visible += &format!("#ifdef GL_GLEXT_PROTOTYPES\n{optional}#endif\n");
        }
        if visible.is_empty() { visible } else { format!("{visible}\n{pointer_types}\n") }
    }
}
