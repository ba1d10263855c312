//! Builds a Rust program for the web, with cargo.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde::Deserialize;

use super::Linked;
use super::rust::{Rust, TRIPLE};
use super::tools::{self, Tools};
use crate::base::failure::Failure;
use crate::compiler::dependencies;
use crate::compiler::target::{Target, Web};
use crate::compiler::workspace::{self, Workspace};
use crate::syntax::Language;

const MANIFEST: &str = "Cargo.toml";

/// With link-time optimisation, every program would compile the whole library again.
const PROFILE: &str = "glassic-web";
const SETTINGS: [&str; 5] =
    ["inherits='release'", "opt-level='s'", "lto='off'", "debug=false", "panic='unwind'"];

/// Cargo also links glassic as a shared library, which nothing uses. Emscripten would refuse the names of its exports,
/// so every link stops after the linker proper, and [`finish_link`] does the rest for the program alone.
const FOR_ALL_CRATES: [&str; 2] = ["-Clink-arg=-O0", "-Clink-arg=--oformat=bare"];
/// Rust would export each function of glassic that has a name in C, and so keep all of them in the page.
const FOR_PROGRAM: [&str; 1] = ["-Clink-arg=-sEXPORTED_FUNCTIONS=_main"];

#[derive(Deserialize)]
struct Metadata {
    packages: Vec<Package>,
    workspace_root: PathBuf,
    target_directory: PathBuf,
}

#[derive(Deserialize)]
struct Package {
    name: String,
    manifest_path: PathBuf,
    default_run: Option<String>,
    targets: Vec<CargoTarget>,
    dependencies: Vec<Dependency>,
}

#[derive(Deserialize)]
struct Dependency {
    path: Option<PathBuf>,
}

#[derive(Deserialize)]
struct CargoTarget {
    name: String,
    kind: Vec<String>,
    src_path: PathBuf,
    #[serde(default, rename = "required-features")]
    required_features: Vec<String>,
}

#[derive(Deserialize)]
struct Artifact {
    executable: PathBuf,
}

/// A binary or an example of a crate.
pub struct Program {
    pub name: String,
    pub main_file: PathBuf,
    manifest: PathBuf,
    /// The folder in which cargo runs the compiler.
    workspace: PathBuf,
    /// What selects it on cargo's command line.
    selection: Vec<String>,
    /// The folders whose paths would otherwise be in the page.
    folders: Vec<PathBuf>,
    rust: Rust,
}

impl Program {
    /// `None` if the sources are not Rust.
    pub fn named_by(sources: &[PathBuf]) -> Result<Option<Self>, Failure> {
        let is_file = |path: &Path| path.extension().is_some_and(|it| it == "rs");
        let is_rust =
            |path: &&PathBuf| is_file(path) || path.ends_with(MANIFEST) || path.join(MANIFEST).is_file();
        let Some(source) = sources.iter().find(is_rust) else { return Ok(None) };
        if sources.len() > 1 {
            let help = "name only the crate's folder, its Cargo.toml, or the program's main file";
            return Err(Failure::new(
                format!("{} is Rust, and takes no other source", source.display()),
                help,
            ));
        }
        let path = source.canonicalize().map_err(|error| Failure::unreadable(source, &error))?;
        let manifest =
            path.ancestors().map(|it| it.join(MANIFEST)).find(|it| it.is_file()).ok_or_else(|| {
                Failure::new(
                    format!("{} is in no crate", source.display()),
                    "make one with `cargo init`, and add glassic to it",
                )
            })?;

        let rust = Rust::find(&Tools::locate()?)
            .ok_or_else(|| tools::not_set_up("Rust's library for WebAssembly"))?;
        let mut cargo = rust.cargo();
        cargo.args(["metadata", "--no-deps", "--format-version=1", "--manifest-path"]).arg(&manifest);
        let metadata: Metadata =
            serde_json::from_slice(&output_of(&mut cargo, source)?).map_err(unknown_answer)?;
        let (package, target) = choose(&metadata, &manifest, is_file(&path).then_some(&path), source)?;

        let mut selection = vec![format!("--{}={}", target.kind[0], target.name)];
        selection.push(format!("--features={}", target.required_features.join(",")));
        // Our own default features include the command.
        selection.extend((package.name == env!("CARGO_PKG_NAME")).then(|| "--no-default-features".into()));
        let dependencies = package.dependencies.iter().filter_map(|it| it.path.clone());
        let folders = dependencies
            .chain([metadata.workspace_root.clone(), metadata.target_directory.clone()])
            .collect();
        let (name, main_file) = (target.name.clone(), target.src_path.clone());
        Ok(Some(Self {
            name,
            main_file,
            manifest: package.manifest_path.clone(),
            workspace: metadata.workspace_root.clone(),
            selection,
            folders,
            rust,
        }))
    }

    pub fn folder(&self) -> &Path {
        self.manifest.parent().unwrap_or(&self.manifest)
    }

    pub(super) fn build(&self, target: Web) -> Result<Linked, Failure> {
        let folders = Vec::from_iter(self.folders.iter().map(PathBuf::as_path));
        let mut cargo = self.rust.compile(&folders, &FOR_ALL_CRATES);
        let linker = format!("CARGO_TARGET_{}_LINKER", TRIPLE.to_uppercase().replace('-', "_"));
        cargo.env(linker, target.emscripten.driver(Language::Cpp)).envs(target.emscripten.variables());
        cargo.args(SETTINGS.map(|setting| format!("--config=profile.{PROFILE}.{setting}")));
        cargo.args(["--profile", PROFILE, "--message-format=json-render-diagnostics"]).args(&self.selection);
        // Only the program itself gets what follows, so its dependencies serve the next program too.
        cargo.current_dir(self.folder()).arg("--").args(FOR_PROGRAM);
        cargo.args(
            target
                .keeps_lines
                .then_some(["-Cdebuginfo=line-tables-only", "-Cstrip=none"])
                .into_iter()
                .flatten(),
        );
        target.link_arguments.iter().for_each(|it| _ = cargo.arg(format!("-Clink-arg={}", it.display())));

        let messages = output_of(&mut cargo, &self.main_file)?;
        let mut artifacts =
            messages.split(|&byte| byte == b'\n').filter_map(|line| serde_json::from_slice(line).ok());
        let Some(Artifact { executable }) = artifacts.next_back() else {
            return Err(unknown_answer("no executable"));
        };
        let rule = fs::read(executable.with_extension("d"))
            .map_err(|error| Failure::unreadable(&executable, &error))?;
        let mut files =
            Vec::from_iter(dependencies::files(&rule).iter().map(|file| self.workspace.join(file)));
        let own_folder = self.main_file.parent().unwrap_or(self.folder());
        files.retain(|file| file.starts_with(own_folder) && file.extension().is_some_and(|it| it == "rs"));
        finish_link(&executable, target, files)
    }
}

/// Has Emscripten write the JavaScript for the WebAssembly that cargo has left in `module`.
fn finish_link(module: &Path, web: Web, files: Vec<PathBuf>) -> Result<Linked, Failure> {
    let workspace = Workspace::new()?;
    let link_arguments = web.link_arguments.clone();
    let target = Target::Web(web);
    let (bare, script) = (workspace.path().join("bare.wasm"), workspace.path().join(target.output_name()));
    fs::copy(module, &bare).map_err(workspace::unusable)?;
    let choice = target.compiler(Language::Cpp);
    let mut command = choice.command();
    command.args(["--post-link", "-Wno-experimental"]).arg(bare).args(link_arguments).arg("-o").arg(&script);
    let outcome = choice.run(command)?;
    if !outcome.is_success {
        return Err(Failure::new(
            format!("the program did not link:\n{}", outcome.messages.trim_end()),
            "mend the first error above",
        ));
    }
    Linked::read(&script, files, false).map_err(workspace::unusable)
}

/// The program whose main file is `file`, or else the one that `cargo run` would take for `manifest`.
fn choose<'a>(
    metadata: &'a Metadata,
    manifest: &Path,
    file: Option<&PathBuf>,
    source: &Path,
) -> Result<(&'a Package, &'a CargoTarget), Failure> {
    // The manifest of a workspace may have no package.
    let is_package = metadata.packages.iter().any(|it| it.manifest_path == manifest);
    let packages = metadata.packages.iter().filter(|it| !is_package || it.manifest_path == manifest);
    let mut all =
        Vec::from_iter(packages.flat_map(|package| package.targets.iter().map(move |it| (package, it))));
    all.retain(|(_, target)| target.kind == ["bin"] || target.kind == ["example"]);
    let is_meant = |(package, target): &&(&Package, &CargoTarget)| match file {
        Some(file) => target.src_path.canonicalize().is_ok_and(|it| it == *file),
        None => {
            target.kind == ["bin"] && package.default_run.as_ref().is_none_or(|name| *name == target.name)
        }
    };
    if let [one] = Vec::from_iter(all.iter().filter(is_meant))[..] {
        return Ok(*one);
    }
    let line = |(_, it): &(_, &CargoTarget)| {
        format!(
            "\n       {}",
            it.src_path.strip_prefix(&metadata.workspace_root).unwrap_or(&it.src_path).display()
        )
    };
    Err(match all.is_empty() {
        true => Failure::new(
            format!("the crate of {} has no binary and no example", source.display()),
            "add src/main.rs",
        ),
        false => Failure::new(
            format!(
                "{} does not name one program, and the crate has these:{}",
                source.display(),
                String::from_iter(all.iter().map(line))
            ),
            "name the main file of the one to build",
        ),
    })
}

/// The user sees cargo's own messages.
fn output_of(cargo: &mut Command, source: &Path) -> Result<Vec<u8>, Failure> {
    let output = cargo
        .stdin(Stdio::null())
        .stderr(Stdio::inherit())
        .output()
        .map_err(|_| tools::not_set_up("cargo"))?;
    let help = "mend the first error above; a page needs a program that uses glassic's `Window`";
    output
        .status
        .success()
        .then_some(output.stdout)
        .ok_or_else(|| Failure::new(format!("{} did not build", source.display()), help))
}

fn unknown_answer(cause: impl ToString) -> Failure {
    Failure::new(format!("cannot read cargo's answer: {}", cause.to_string()), "please report this")
}
