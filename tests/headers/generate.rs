//! Makes the text of the generated headers from the registry and the library's exports.

use std::collections::{BTreeSet, HashSet};

use crate::glew;
use crate::registry::{self, Feature, Function, Type};

/// The extensions that the library implements. It must export all of their functions.
const EXTENSIONS: &str = include_str!("../../src/abi/gl/extensions.txt");
/// Debian's `gl.h` declares these too, so programs call them without `GL_GLEXT_PROTOTYPES`.
const EXTENSION_IN_GL_H: &str = "GL_ARB_multitexture";
const FUNCTIONS_IN_GL_H: [&str; 2] = ["glBlendColor", "glBlendEquation"];

/// As in Debian's headers, later versions are in `glext.h`.
const LAST_VERSION_IN_GL_H: (u32, u32) = (1, 3);
/// Of later versions, the library exports only some functions.
const LAST_IMPLEMENTED_VERSION: (u32, u32) = (2, 1);

const GL: &str = include_str!("templates/gl.h.in");
const GLEXT: &str = include_str!("templates/glext.h.in");

const NOTICE: &str = "   Generated: do not edit. Run `GLASSIC_BLESS=1 cargo test --test headers` instead.
   Names, values and signatures come from the OpenGL API registry (gl.xml),
   Copyright (c) 2013-2018 The Khronos Group Inc., under the Apache License, Version 2.0.";

/// The path in `include` and the text of each generated header.
pub fn headers(exports: &BTreeSet<String>) -> [(&'static str, String); 5] {
    let features = registry::features();
    let extensions = EXTENSIONS.lines().map(|name| complete_extension(&features, name, exports));
    let versions = features.iter().filter(|feature| feature.version.is_some());

    let typedefs = GL.lines().chain(GLEXT.lines()).filter(|line| line.starts_with("typedef"));
    let mut writer = Writer { written: typedefs.filter_map(|line| line.rsplit([' ', ';']).nth(1)).collect() };
    let [mut gl, mut glext, mut rest]: [Parts; 3] = Default::default();
    for feature in versions.clone().chain(extensions) {
        writer.add_implemented(if is_in_gl_h(feature) { &mut gl } else { &mut glext }, feature, exports);
    }
    versions.for_each(|version| writer.add_rest(&mut rest, version));
    let core = rest.fill(include_str!("templates/core_gl.h.in"));
    for extension in features.iter().filter(|it| it.version.is_none() && it.is_for_desktop) {
        writer.add_rest(&mut rest, extension);
    }

    let glew = include_str!("templates/glew_names.h.in").replace("@NAMES@\n", &glew::names(&features));
    [
        ("GL/gl.h", gl.fill(GL)),
        ("GL/glext.h", glext.fill(GLEXT)),
        ("glassic/glext_rest.h", rest.fill(include_str!("templates/glext_rest.h.in"))),
        ("compat/core_gl.h", core),
        ("compat/glew_names.h", glew),
    ]
    .map(|(path, text)| (path, text.replace("@NOTICE@", NOTICE)))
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

/// What goes into a template.
#[derive(Default)]
struct Parts {
    sections: String,
    /// Those that need `GL_GLEXT_PROTOTYPES`. They stand apart, so that a later `#include` can still add them.
    prototypes: String,
}

impl Parts {
    fn fill(&self, template: &str) -> String {
        template.replace("@SECTIONS@\n", &self.sections).replace("@PROTOTYPES@\n", &self.prototypes)
    }

    fn add_prototypes(&mut self, feature: &Feature, functions: &[&Function]) {
        if !functions.is_empty() {
            self.prototypes += &format!("/* {} */\n{}\n", feature.name, prototypes(functions));
        }
    }
}

/// Writes each name once, under the first feature that requires it.
struct Writer<'a> {
    written: HashSet<&'a str>,
}

impl<'a> Writer<'a> {
    fn add_implemented(&mut self, parts: &mut Parts, feature: &'a Feature, exports: &BTreeSet<String>) {
        let is_whole = feature.version.is_none_or(|version| version <= LAST_IMPLEMENTED_VERSION);
        let constants = if is_whole { self.constants(feature) } else { String::new() };
        let functions = self.functions(feature, |name| exports.contains(name));
        let (visible, optional): (Vec<_>, Vec<_>) =
            functions.iter().partition(|it| is_in_gl_h(feature) || FUNCTIONS_IN_GL_H.contains(&&*it.name));
        let types = self.types(functions.iter().flat_map(|it| &it.types));

        let blocks = [constants, types, prototypes(&visible), pointer_types(&functions)];
        let body: String = blocks.into_iter().filter(|it| !it.is_empty()).map(|it| it + "\n").collect();
        if !body.is_empty() {
            parts.sections += &format!("/* {} */\n\n{body}", feature.name);
        }
        parts.add_prototypes(feature, &optional);
    }

    /// As in Khronos's header, a section gives way to any other header that has declared its feature.
    fn add_rest(&mut self, parts: &mut Parts, feature: &'a Feature) {
        if self.written.contains(&*feature.name) {
            return;
        }
        let functions = self.functions(feature, |_| true);
        let types = self.types(feature.types.iter().chain(functions.iter().flat_map(|it| &it.types)));
        let body = self.constants(feature) + &types + &pointer_types(&functions);
        parts.sections += &format!("#ifndef {}\n{body}#endif\n\n", feature.name);
        parts.add_prototypes(feature, &functions);
    }

    /// The first is the macro that announces the feature.
    fn constants(&mut self, feature: &'a Feature) -> String {
        self.written.insert(&feature.name);
        // GL 1.0 is older than that custom.
        let announcement = (feature.version != Some((1, 0))).then(|| format!("#define {} 1\n", feature.name));
        let new = feature.constants.iter().filter(|constant| self.written.insert(&constant.name));
        announcement
            .into_iter()
            .chain(new.map(|it| format!("#define {:<39} {}\n", it.name, it.value)))
            .collect()
    }

    fn types(&mut self, types: impl Iterator<Item = &'a Type>) -> String {
        types.filter(|it| self.written.insert(&it.name)).map(|it| format!("{}\n", it.definition)).collect()
    }

    fn functions(&mut self, feature: &'a Feature, is_wanted: impl Fn(&str) -> bool) -> Vec<&'a Function> {
        feature.functions.iter().filter(|it| is_wanted(&it.name) && self.written.insert(&it.name)).collect()
    }
}

fn prototypes(functions: &[&Function]) -> String {
    functions.iter().map(|it| format!("{}{}({});\n", it.result, it.name, it.parameters)).collect()
}

fn pointer_types(functions: &[&Function]) -> String {
    let line =
        |it: &&Function| format!("typedef {}(*{})({});\n", it.result, it.pointer_type(), it.parameters);
    functions.iter().map(line).collect()
}
