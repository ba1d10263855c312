//! What to change for the next attempt to compile a unit, as learnt from the compiler's diagnostics.
//! Waiting for a diagnostic keeps these changes away from programs that are valid as they stand.

mod initial;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crate::catalog::known_names;
use crate::sources::file::SourceFile;
use crate::sources::unit::{self, Unit};
use crate::syntax::Language;
use crate::syntax::outline::{Declaration, Role};
use crate::syntax::tokens::{self, Kind, Token};
use crate::translate::conversions::{self, Cast};
use crate::translate::counters::{self, Escape};
use crate::translate::diagnostics::Diagnostic;
use crate::translate::rewrite;

/// Ends the new name of a global that the system also has.
pub const RENAMED: &str = "_glassic";

/// A function that turns a temporary into something that a reference binds to.
pub const LVALUE: &str = "lvalue_glassic";

const GLEW: &str = "compat/GL/glew.h";

/// DevIL defines it by itself only on Windows and macOS.
const USE_OPENGL: &str = "#define ILUT_USE_OPENGL\n";

const TEMPORARY: [&str; 3] =
    ["cannot bind non-const lvalue reference", "cannot bind to a temporary", "expects an lvalue"];

const CLASH: [&str; 11] = [
    "different kind of",
    "conflicting types",
    "conflicting declaration",
    "conflicts with",
    "ambiguating new declaration",
    "redefinition",
    "follows non-static declaration",
    "and later 'static'",
    "different exception specifier",
    "exception specification in declaration",
    "differ only in their return type",
];

pub const UNDECLARED: [&str; 13] = [
    "not declared",
    "not been declared",
    "undeclared",
    "implicit declaration",
    "does not name a",
    "unknown type name",
    "is not a member of 'std'",
    "no member named",
    "no template named",
    "no type named",
    "incomplete type",
    "undefined template",
    "no matching function",
];

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum LineEdit {
    /// The name is the program's global, and not the one that `using namespace std` brought in.
    MeanGlobal(String),
    /// The declaration has no type.
    AddInt,
    /// The name is that of a `for` loop's variable, which Visual C++ 6 let outlive the loop.
    CounterAfterLoop(String),
    /// `static` stands before a type that declares no variable.
    DropStatic,
    /// A plain `inline` function of C gets a body to link to, as it does from MSVC and older gcc.
    EmitInline,
    /// MSVC lets a reference that is not `const` take a temporary argument, of this function or of any.
    BindTemporaries(Option<String>),
    /// The global keeps its name here, but gets the symbol that it has in the units that rename it.
    RenameSymbol(String),
    /// The name is a member of one of the system's structures, and not the renamed global.
    KeepMember(String),
    /// gcc would convert the value by itself, as it would accept the next three.
    Cast(Cast),
    /// An array whose size is a variable is filled by `{0}`.
    ClearArray,
    /// A function's definition repeats the default values of its declaration.
    DropDefaults,
    /// The value of a `constexpr` variable comes from a function such as `sqrt`.
    ComputeAtRunTime,
}

#[derive(Clone, Default, PartialEq)]
pub struct Corrections {
    renamed: BTreeSet<String>,
    /// The headers to add, each spelled as it follows `#include`.
    headers: BTreeSet<String>,
    line_edits: BTreeSet<(PathBuf, usize, LineEdit)>,
    declares_extensions: bool,
    /// The first lines of the prelude.
    pub preamble: String,
    /// Whether operators and copy constructors get overloads that accept temporaries.
    pub has_operator_overloads: bool,
    /// The numbers of the files in which `long` has 4 bytes.
    pub narrowed_files: BTreeSet<usize>,
    /// The numbers of the files in which `long` has 8 bytes, though the compiler's has 4.
    pub widened_files: BTreeSet<usize>,
    /// Whether any of those files has a `long`.
    pub has_resized_type: bool,
    /// The numbers of the files that take their branches for Linux, though the compiler is for another system.
    pub files_for_linux: BTreeSet<usize>,
    /// The `void` functions of C that are called before they are declared, which only gcc forgives.
    early_calls: BTreeSet<String>,
    /// The types of `windows.h` that other headers and programs have their own meanings for.
    windows_types: BTreeSet<&'static str>,
    /// The GL functions that the unit assigns to, since they are pointers in GLEW.
    gl_pointers: BTreeSet<String>,
    /// Whether glm's types are left without a value, since a union has one as a member.
    pub leaves_glm_uninitialized: bool,
}

impl Corrections {
    pub fn renames(&self, name: &str) -> bool {
        self.renamed.contains(name) || self.windows_types.contains(name) || self.gl_pointers.contains(name)
    }

    /// The program's functions that have taken the place of the system's.
    pub fn renamed_functions<'a>(&self, file: &'a SourceFile) -> Vec<&'a Declaration> {
        let is_renamed = |it: &&Declaration| {
            it.role == Role::Function && it.class.is_none() && self.renamed.contains(&it.name)
        };
        file.outline.declarations.iter().filter(is_renamed).collect()
    }

    /// The result is empty unless the compiler has missed one of the variables.
    pub fn escaping_counters<'a>(&self, file: &SourceFile, code: &[Token<'a>]) -> Vec<Escape<'a>> {
        let reported = Vec::from_iter(self.line_edits(&file.path).filter_map(|(line, edit)| match edit {
            LineEdit::CounterAfterLoop(name) => Some((name.as_str(), line)),
            _ => None,
        }));
        if reported.is_empty() { Vec::new() } else { counters::escapes(code, &reported) }
    }

    pub fn line_edits(&self, file: &Path) -> impl Iterator<Item = (usize, &LineEdit)> {
        self.line_edits.iter().filter(move |(path, ..)| path == file).map(|(_, line, edit)| (*line, edit))
    }

    /// What goes before the source's first line.
    pub fn prelude(&self) -> String {
        let extensions = self.declares_extensions.then(|| "#define GL_GLEXT_PROTOTYPES\n".to_owned());
        let binds = self.line_edits.iter().any(|(.., edit)| matches!(edit, LineEdit::BindTemporaries(_)));
        let lvalue =
            binds.then(|| format!("template <class T> T &{LVALUE}(const T &it) {{ return (T &)it; }}\n"));
        let pointer = |name: &String| {
            format!(
                "#include {}\n__attribute__((weak)) __typeof__(&{name}) {name}{RENAMED} = {name};\n",
                unit::our_include(GLEW)
            )
        };
        [self.preamble.clone()]
            .into_iter()
            .chain(extensions)
            .chain(lvalue)
            .chain(self.early_calls.iter().map(|name| format!("void {name}();\n")))
            .chain(self.windows_types.iter().map(|name| format!("typedef unsigned char {name}{RENAMED};\n")))
            .chain(self.headers.iter().map(|name| format!("#include {name}\n")))
            .chain(self.gl_pointers.iter().map(pointer))
            .collect()
    }

    pub fn learn(&mut self, diagnostic: &Diagnostic, unit: &Unit, language: Language) {
        let users_file = |name: &str| unit.files.iter().find(|file| file.path.to_string_lossy() == name);
        let places: Vec<_> =
            diagnostic.places.iter().filter_map(|(name, line)| Some((users_file(name)?, *line))).collect();
        let involves_system = places.len() < diagnostic.places.len();
        if diagnostic.is_error {
            self.rename(diagnostic, &places, diagnostic.says(&CLASH) && involves_system);
        }
        let is_about_a_union =
            diagnostic.says(&["union", "anonymous aggregate"]) || diagnostic.notes.contains("variant");
        self.leaves_glm_uninitialized |=
            is_about_a_union && unit.files.iter().flat_map(|it| &it.includes).any(|it| it.contains("glm"));
        let Some(&(file, line)) = places.first() else { return };

        let subject = diagnostic.subject();
        let mut edit = |edit| self.line_edits.insert((file.path.clone(), line, edit));
        let is_no_member = |name: &&str| diagnostic.says(&[&format!("no member named '{name}{RENAMED}'")]);
        if let Some(name) = self
            .renamed
            .iter()
            .map(String::as_str)
            .chain(self.windows_types.iter().copied())
            .find(is_no_member)
        {
            edit(LineEdit::KeepMember(name.into()));
        } else if diagnostic.says(&["reference to"])
            && diagnostic.says(&["is ambiguous"])
            && unit.declares(subject)
        {
            edit(LineEdit::MeanGlobal(subject.into()));
        } else if diagnostic.says(&["a type specifier is required"])
            || (diagnostic.says(&["does not name a type"]) && lacks_type(file, line, subject))
        {
            edit(LineEdit::AddInt);
        } else if diagnostic.says(&["conflicting types"])
            && diagnostic.is_error
            && diagnostic.notes.contains("previous implicit declaration")
            && file
                .tokens()
                .windows(2)
                .any(|it| it[1].line == line && it[1].text == subject && it[0].text.ends_with("void"))
        {
            self.early_calls.insert(subject.into());
        } else if let Some(cast) =
            conversions::cast_for(diagnostic, file, line).filter(|_| diagnostic.is_error)
        {
            edit(LineEdit::Cast(cast));
        } else if diagnostic.says(&["variable-sized object may not be initialized"])
            && language == Language::Cpp
        {
            edit(LineEdit::ClearArray);
        } else if diagnostic.says(&["redefinition of default argument"]) {
            edit(LineEdit::DropDefaults);
        } else if diagnostic.says(&["constexpr variable"]) && diagnostic.says(&["by a constant expression"]) {
            edit(LineEdit::ComputeAtRunTime);
        } else if diagnostic.says(&["a storage class can only be specified for objects"]) {
            edit(LineEdit::DropStatic);
        } else if diagnostic.says(&TEMPORARY) || TEMPORARY.iter().any(|it| diagnostic.notes.contains(it)) {
            // Wrapping arguments changes only this line, so it is tried first.
            let tokens = file.tokens();
            let callees =
                Vec::from_iter(rewrite::computed_arguments(&tokens, line).into_iter().map(|it| it.0));
            // Another call on the line may have an overload that a bound temporary would select.
            let named = callees.iter().find(|callee| diagnostic.mentions(callee)).map(|it| it.to_string());
            self.has_operator_overloads |= !edit(LineEdit::BindTemporaries(named)) || callees.is_empty();
        } else if diagnostic.says(&UNDECLARED) {
            // The first place can be in a macro, and a later one where that is used.
            let is_after_its_loop = |&&(file, line): &&(&SourceFile, usize)| {
                let edit = LineEdit::CounterAfterLoop(subject.into());
                if self.line_edits(&file.path).any(|(earlier, it)| earlier <= line && *it == edit) {
                    return true;
                }
                let escapes = counters::escapes(&tokens::code(&file.tokens()), &[(subject, line)]);
                escapes.iter().any(|it| it.name == subject && it.use_line <= line)
            };
            match places.iter().find(is_after_its_loop) {
                Some((file, line)) => {
                    self.line_edits.insert((
                        file.path.clone(),
                        *line,
                        LineEdit::CounterAfterLoop(subject.into()),
                    ));
                }
                None => self.declare(subject, diagnostic.says(&["'std'"]), unit, language),
            }
        }

        // A word such as `CALLBACK` or `__int64` causes a syntax error that does not name it.
        if diagnostic.is_error {
            let words = file.tokens().into_iter().filter(|it| it.line == line && it.kind == Kind::Word);
            let unknown = words.filter(|word| !unit.declares(word.text));
            self.headers.extend(
                unknown.filter_map(|it| known_names::compatibility_header(it.text)).map(unit::our_include),
            );
        }
    }

    fn rename(&mut self, diagnostic: &Diagnostic, places: &[(&SourceFile, usize)], is_clash: bool) {
        for (file, line) in places {
            for declared in
                file.outline.declarations.iter().filter(|it| it.line == *line && it.role != Role::Macro)
            {
                // MSVC leaves `M_PI` free for a constant of the program's own.
                let is_macro_here = declared.name.starts_with("M_") && declared.role == Role::Variable;
                let is_nameless_function = diagnostic.subject().is_empty() && declared.role == Role::Function;
                if is_macro_here
                    || (is_clash && (diagnostic.mentions(&declared.name) || is_nameless_function))
                {
                    self.renamed.insert(declared.name.clone());
                }
            }
        }
    }

    /// `subject` is a name, or a phrase such as `std::stringstream text` or `max(int&, float&)`.
    fn declare(&mut self, subject: &str, is_sought_in_std: bool, unit: &Unit, language: Language) {
        let mut words = subject.split(|it| !tokens::is_word_character(it));
        let Some(name) = words.find(|word| !matches!(*word, "" | "std")) else { return };
        // A project's own glext.h leaves out the versions that our gl.h has announced.
        let is_declared_by = |number: &usize| unit.files[*number].outline.declares(name);
        if unit.declares(name)
            && (!known_names::is_gl_function(name) || unit.own_files().iter().any(is_declared_by))
        {
            return;
        }
        if known_names::is_extension(name) {
            self.declares_extensions = true;
        } else if known_names::is_of_rest_of_registry(name) {
            self.declares_extensions |= name.starts_with("gl");
            self.headers.insert(unit::our_include("GL/glext.h"));
        } else if name.starts_with("ilutGL") && !self.preamble.contains(USE_OPENGL) {
            self.preamble += USE_OPENGL;
        }
        let is_qualified = is_sought_in_std || subject.contains("std::");
        if !is_qualified && (name == "byte" || name == "boolean") && unit.includes_ours("compat/windows.h") {
            self.windows_types.insert(if name == "byte" { "byte" } else { "boolean" });
        }
        let ours = known_names::our_header(name).filter(|_| !is_qualified).map(unit::our_include);
        self.headers.extend(ours);
        let standard = known_names::standard_header(name, language);
        let standard = standard.map(|it| if is_qualified { known_names::in_std(it) } else { it.into() });
        self.headers.extend(standard.map(|header| format!("<{header}>")));
    }
}

/// Whether the declaration has no type, such as `const SIDES = 4;`.
fn lacks_type(file: &SourceFile, line: usize, name: &str) -> bool {
    let on_line: Vec<_> = file.tokens().into_iter().filter(|it| it.line == line).map(|it| it.text).collect();
    on_line.windows(3).any(
        |it| matches!(it, ["const" | "static" | "extern", found, "=" | ";" | "," | "["] if *found == name),
    )
}
