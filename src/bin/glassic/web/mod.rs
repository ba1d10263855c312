//! Builds a program as a web page, and installs the tools for that.
//!
//! C and C++ go through the same steps as for `glassic run`, with another target. A page is published, so it gets no
//! path of the builder's, and no file but those that the build lists.

mod crates;
mod data;
mod library;
pub mod options;
mod page;
mod rust;
pub mod setup;
mod tools;

use std::collections::HashMap;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use self::data::{Clues, Packer};
use self::options::PageOptions;
use self::page::{Page, SourceLine};
use self::tools::Tools;
use crate::base::failure::Failure;
use crate::base::log;
use crate::build::cache::CacheEntry;
use crate::build::{Built, Description, Program};
use crate::compiler::target::Target;
use crate::compiler::workspace::{self, Workspace};
use crate::link::wasm::lines;
use crate::sources::Reader;
use crate::translate::MARK_OF_WINDOWS;
use crate::written_for::System;

const MARK_OF_PAGE: &str = r#"<meta name="generator" content="glassic">"#;

/// A program as the linker has left it. The cache keeps this.
#[derive(Serialize, Deserialize)]
struct Linked {
    script: String,
    wasm: Vec<u8>,
    /// Its own sources and headers.
    files: Vec<PathBuf>,
    is_for_windows: bool,
}

impl Linked {
    fn read(script: &Path, files: Vec<PathBuf>, is_for_windows: bool) -> io::Result<Self> {
        Ok(Self {
            script: fs::read_to_string(script)?,
            wasm: fs::read(script.with_extension("wasm"))?,
            files,
            is_for_windows,
        })
    }
}

/// Whether the file is a page that an earlier build has saved.
pub fn is_page(path: &Path) -> bool {
    let mut start = Vec::new();
    path.is_file()
        && File::open(path).and_then(|file| file.take(1024).read_to_end(&mut start)).is_ok()
        && String::from_utf8_lossy(&start).contains(MARK_OF_PAGE)
}

pub fn build(description: &Description, options: &PageOptions) -> Result<Page, Failure> {
    let mut variables = options.variables(description.encoding)?;
    let reader = Reader::new(description.encoding)?;
    let rust_program = crates::Program::named_by(&description.sources)?;
    let sources = match &rust_program {
        Some(program) => vec![program.main_file.clone()],
        None => reader.program(&description.sources)?.into_iter().map(|source| source.file.path).collect(),
    };
    let folders = match &rust_program {
        Some(program) => vec![program.folder().into()],
        None => Vec::from_iter(sources.iter().filter_map(|source| source.parent()).map(Path::to_owned)),
    };
    let packer = Packer::new(&folders, &options.pack, &options.leave_out)?;
    let arguments = Vec::from_iter(options.arguments.iter().map(|it| packer.argument_in_page(it)));
    let clues_in = |files: &[PathBuf]| Clues::gather(files, &arguments, &reader);
    // Too much data is refused before the compiler runs, as far as these sources show it.
    packer.choose(&clues_in(&sources)?)?;

    let tools = Tools::locate()?;
    let target = tools.target(options.of_run.explain)?;
    let linked = match &rust_program {
        Some(program) => program.build(target)?,
        None => {
            compile(&Program::new(description, &sources, Target::Web(target), || library::find(&tools))?)?
        }
    };
    let choice = packer.choose(&clues_in(&linked.files)?)?;
    let files = choice.read()?;
    choice.print();

    variables.extend(linked.is_for_windows.then(|| (MARK_OF_WINDOWS.into(), "1".into())));
    let unreadable = || Failure::new("Emscripten's WebAssembly has an unknown form", "please report this");
    let (wasm, lines) = lines::split(&linked.wasm).ok_or_else(unreadable)?;
    Ok(Page {
        title: rust_program.map_or_else(|| name_of(&sources[0]), |program| program.name),
        script: linked.script,
        wasm,
        files,
        arguments,
        variables,
        lines: own_lines(lines, &linked.files, &folders[0]),
    })
}

fn compile(program: &Program) -> Result<Linked, Failure> {
    let entry = CacheEntry::new(program.key());
    if let Some(kept) = entry.as_ref().and_then(CacheEntry::fetch)
        && let Ok(linked) = postcard::from_bytes(&kept.program)
    {
        log::print(&kept.notes);
        return Ok(linked);
    }
    let workspace = Workspace::new()?;
    let Built { notes, executable } = program.build(&workspace);
    let executable = executable?;
    let linked = Linked::read(&executable.path, executable.files, executable.written_for == System::Windows);
    let linked = linked.map_err(workspace::unusable)?;
    // A path that is not UTF-8 cannot be kept.
    if let (Some(entry), Ok(bytes)) = (entry, postcard::to_stdvec(&linked)) {
        entry.store(Ok(bytes), &notes, &program.reader.inputs);
    }
    Ok(linked)
}

fn name_of(source: &Path) -> String {
    source.file_stem().unwrap_or_default().to_string_lossy().into()
}

/// The table for `--explain`. It names a file from the program's folder, and one outside by its name alone.
fn own_lines(lines: Vec<lines::Line>, files: &[PathBuf], folder: &Path) -> Vec<SourceLine> {
    let real = |path: &Path| Path::new(".").join(path).canonicalize().ok();
    let (files, folder) =
        (Vec::from_iter(files.iter().filter_map(|it| real(it))), real(folder).unwrap_or_default());
    let shown_name = |name: &String| {
        // Cargo runs the compiler in the crate's folder, or in that of its workspace.
        let mut places = [Path::new("")]
            .into_iter()
            .chain(folder.ancestors())
            .map(|it| it.join(name))
            .filter_map(|it| real(&it));
        let path = places.find(|path| files.contains(path))?;
        Some(
            path.strip_prefix(&folder)
                .ok()
                .or(path.file_name().map(Path::new))?
                .to_string_lossy()
                .into_owned(),
        )
    };
    let mut names = HashMap::new();
    let mut table = Vec::from_iter(lines.into_iter().map(|lines::Line { offset, place }| {
        let own = place
            .and_then(|(file, line)| Some((names.entry(file).or_insert_with_key(shown_name).clone()?, line)));
        let (file, line) = own.unwrap_or_default();
        SourceLine { offset, file, line }
    }));
    table.dedup_by(|later, earlier| (&later.file, later.line) == (&earlier.file, earlier.line));
    table
}
