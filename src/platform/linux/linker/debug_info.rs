//! Finds the line of the user's source for an address, in the program's debug information.

use std::path::{Path, PathBuf};
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

use addr2line::Loader;
use rustc_hash::FxHashMap;

use super::modules::Module;
use crate::platform::process::{SourceLine, Stack};

/// Lines in the system's headers and in Rust's libraries are not the user's.
const FOREIGN: [&str; 4] = ["/usr/include/", "/usr/lib/", "/rustc/", "/registry/src/"];

/// The compiler records paths from here, and the user knows them from here.
static FIRST_FOLDER: LazyLock<PathBuf> = LazyLock::new(|| std::env::current_dir().unwrap_or_default());

/// This has to run before the program can change its working folder.
pub fn remember_first_folder() {
    LazyLock::force(&FIRST_FOLDER);
}

#[derive(Default)]
struct Resolver {
    loaders: FxHashMap<PathBuf, Option<Loader>>,
    known: FxHashMap<usize, Option<SourceLine>>,
}

fn resolver() -> MutexGuard<'static, Resolver> {
    static RESOLVER: LazyLock<Mutex<Resolver>> = LazyLock::new(Mutex::default);
    RESOLVER.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A function of the program, under the names that the linker uses.
pub struct Function {
    /// The one that has a frame on the stack.
    pub outermost: String,
    /// The innermost of the user's functions that was inlined into it, or else the same name.
    pub of_user: String,
    pub start: usize,
    pub is_in_program: bool,
}

/// Uses the symbol table, which a program has even without debug information.
pub fn function_at(address: usize) -> Option<Function> {
    let (module, mut resolver) = (Module::at(address)?, resolver());
    let (loader, probe) = (resolver.loader(&module)?, address.wrapping_sub(module.bias) as u64);
    let symbol = loader.find_symbol_info(probe)?;
    let inlined = loader.find_frames(probe).ok().and_then(|mut frames| {
        let mut frames = std::iter::from_fn(|| frames.next().ok()?);
        let frame = frames
            .find(|it| it.location.as_ref().and_then(|it| it.file).is_some_and(|it| !is_foreign(it)))?;
        Some(frame.function?.raw_name().ok()?.into_owned())
    });
    Some(Function {
        outermost: symbol.name().into(),
        of_user: inlined.unwrap_or_else(|| symbol.name().into()),
        start: module.bias.wrapping_add(symbol.address() as usize),
        is_in_program: module.is_program(),
    })
}

fn is_foreign(file: &str) -> bool {
    FOREIGN.iter().any(|part| file.contains(part))
}

pub fn source_line_at(address: usize) -> Option<SourceLine> {
    let mut resolver = resolver();
    if !resolver.known.contains_key(&address) {
        let found = resolver.users_line(address);
        resolver.known.insert(address, found);
    }
    resolver.known[&address].clone()
}

/// Whether the innermost line of the user's is a call into the shared library.
pub fn ends_in_our_call(Stack(addresses): &Stack) -> bool {
    let call = addresses.windows(2).find(|pair| source_line_at(pair[1]).is_some());
    let callee = call.and_then(|pair| Module::at(pair[0])).filter(|module| !module.is_program());
    callee.is_some() && callee == Module::ours()
}

impl Resolver {
    fn users_line(&mut self, address: usize) -> Option<SourceLine> {
        let module = Module::at(address)?;
        let own_sources = match Module::ours().is_some_and(|ours| ours == module) {
            true if module.is_program() => self.own_sources(&module),
            true => return None,
            false => None,
        };
        let is_users = |(file, _): &(PathBuf, u32)| {
            !is_foreign(&file.to_string_lossy())
                && own_sources.as_ref().is_none_or(|ours| !file.starts_with(ours))
        };
        let (file, line) = self.lines(&module, address).into_iter().find(is_users)?;
        let file: PathBuf = file.strip_prefix(&*FIRST_FOLDER).unwrap_or(&file).components().collect();
        Some(SourceLine { file: file.to_string_lossy().into_owned(), line })
    }

    /// Our `src`, as the debug information of an executable that includes us names it.
    fn own_sources(&mut self, program: &Module) -> Option<PathBuf> {
        let (this_file, _) = self.lines(program, (source_line_at as *const ()).addr()).pop()?;
        sources_around(&this_file).map(Path::to_owned)
    }

    fn loader(&mut self, module: &Module) -> Option<&Loader> {
        self.loaders.entry(module.path.clone()).or_insert_with(|| Loader::new(&module.path).ok()).as_ref()
    }

    /// An address has several lines where calls were inlined. The innermost comes first.
    fn lines(&mut self, module: &Module, address: usize) -> Vec<(PathBuf, u32)> {
        let probe = address.wrapping_sub(module.bias) as u64;
        let Some(mut frames) = self.loader(module).and_then(|loader| loader.find_frames(probe).ok()) else {
            return Vec::new();
        };
        let places = std::iter::from_fn(|| frames.next().ok()?).filter_map(|frame| frame.location);
        places.filter_map(|place| Some((place.file?.into(), place.line?))).collect()
    }
}

fn sources_around(file: &Path) -> Option<&Path> {
    file.ancestors().find(|folder| folder.ends_with("src"))
}

#[test]
fn own_sources_are_all_of_the_crates() {
    let root = Path::new("/home/src/glassic");
    assert_eq!(sources_around(&root.join(file!())), Some(&*root.join("src")));
}
